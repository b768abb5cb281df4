package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/rules"
)

// This file holds what a row was last checked with against what its file has now.

// noteMissing asks again for what the row was checked with, and the file no longer has. What a person
// has cleared is only told of.
func (a *applier) noteMissing() {
	for _, step := range a.row.trail {
		was, line := &step.Decision, a.lineFor(&step.Decision)
		a.noteChanged(was, line)
		switch {
		case a.hasLeftItsCell(was):
			text := strings.TrimPrefix(was.Text, decision.Unreadable)
			a.tellCleared(a.row.Anchor().From(""), was.Subject+" = "+text)
		case !a.isStillNeeded(was):
			a.noteOvertaken(step)
			if line != nil && line.Text == was.Text && line.Unit == "" {
				a.tellCleared(placeOf(line), was.Unit)
			}
		case line != nil && !line.IsGiven() && (!step.IsMissing || line.Source == Fresh):
			a.tellCleared(placeOf(line), strings.TrimSpace(was.Text+" "+was.Unit))
		default:
			step.IsMissing = true
			a.Trail = append(a.Trail, step)
			a.askAgain(decision.Trouble{Decision: *was, Standing: decision.Missing})
		}
	}
}

// tellCleared warns once, however many axes were checked with the text. A line without a place was cleared on the page.
func (a *applier) tellCleared(place, text string) {
	if place != "" && text != "" && !a.list.cleared[place+text] {
		a.list.cleared[place+text] = true
		a.list.warn(message.At(place, message.ClearedAnswer(text)))
	}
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

// hasLeftItsCell reports an answer of the trail whose cell is blank or gone, with no decision behind that.
func (a *applier) hasLeftItsCell(d *Answer) bool {
	isOnIt := func(other *Answer) bool { return other.Subject == d.Subject }
	hasLapsed := slices.ContainsFunc(a.Troubles, func(t decision.Trouble) bool { return isOnIt(&t.Decision) })
	return d.Kind == ForAxis && d.Text != "" && input.Named(d.Subject).State(&a.row.Axis) == rules.Blank &&
		!hasLapsed && !slices.ContainsFunc(a.own, isOnIt)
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
