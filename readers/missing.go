package readers

import (
	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
)

// This file holds what a row was last checked with against what its file has now.

// noteMissing asks again for what the row was checked with, and the file no longer has.
func (a *applier) noteMissing() {
	for _, step := range a.row.trail {
		if !a.isStillNeeded(&step.Decision) {
			a.noteOvertaken(step)
		} else if !a.isCleared(&step) {
			step.IsMissing = true
			a.Trail = append(a.Trail, step)
			a.askAgain(decision.Trouble{Decision: step.Decision, Standing: decision.Missing})
		}
	}
}

// isCleared reports a line that a person has emptied. One that we wrote blank, to ask again, is not.
func (a *applier) isCleared(step *decision.Step) bool {
	line := a.lineFor(&step.Decision)
	return line != nil && !line.IsGiven() && (!step.IsMissing || line.Source == Fresh)
}

// noteOvertaken tells of a decision that the row was checked with, and that has lost its subject while
// the row has got another value: from another machine, or in its corrected cell.
func (a *applier) noteOvertaken(step decision.Step) {
	id, line := input.Named(step.Subject), a.record.On(&step.Decision)
	switch {
	case a.record.Standing(line) != decision.Unplaced:
	case step.Kind == ForMachine && a.OfMachine.Has(id):
		a.Trail = append(a.Trail, step)
		a.raise(decision.Trouble{Decision: *line, Standing: decision.Unplaced}, id.Ref())
	case step.Kind == ForCorrection && a.correctionOf(step.Subject) == nil:
		a.Trail = append(a.Trail, step)
		a.Troubles = append(a.Troubles,
			decision.Trouble{Decision: *line, Standing: decision.Lapsed, Changed: decision.OnCell})
	}
}

func (a *applier) isStillNeeded(d *Answer) bool {
	id, line := input.Named(d.Subject), a.record.On(d)
	isKept := line != nil && line.IsGiven()
	switch d.Kind {
	case ForMachine, decision.ForAll:
		return id.State(&a.row.Axis) == rules.Blank && isUsable(d) && (!isKept || d.Kind == ForMachine)
	case ForColumn:
		return !isKept && a.mayBeMilderWithout(d)
	case ForCorrection:
		own := a.correctionOf(d.Subject)
		return (own == nil || !own.IsGiven()) && isUsable(d) && decision.Holds(d, a.asListed(id))
	default:
		return false
	}
}

func (a *applier) askAgain(t decision.Trouble) {
	blank := Answer{Kind: t.Kind, Subject: t.Subject, Scope: t.Scope}
	switch id := input.Named(t.Subject); t.Kind {
	case ForColumn:
		a.raiseOnAxis(t)
		a.Open = append(a.Open, blank)
	case ForCorrection:
		a.raise(t, id.Ref())
		blank.Scope, blank.Unit = a.list.census.Scope(&a.Axis), t.Unit
		a.Open = append(a.Open, decision.MadeOn(blank, a.asListed(id)))
	default:
		a.reask(t)
	}
}

// lineFor returns what the record now has on the matter of a step of the trail, or nil.
func (a *applier) lineFor(step *Answer) *Answer {
	if step.Kind == ForCorrection {
		return a.correctionOf(step.Subject)
	}
	return a.record.On(step)
}
