package readers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file tells of answers that have been cleared or changed since the last check.
// A sort, a shift or a merge of their cells does that as easily as a person who means it.

// edits holds the answers that differ from the trail, each once, however many axes were checked with it.
type edits struct {
	all  []edit
	seen map[edit]bool
}

type edit struct {
	cell     string
	was, now string // spelt so that they can be compared
	shown    string // what was there, for a person
}

func (e *edits) note(one edit) {
	isMended := one.now != "" && strings.HasPrefix(one.was, decision.Unreadable) // as we asked
	if one.was == one.now || one.was == "" || isMended || e.seen[one] {
		return
	}
	if e.seen == nil {
		e.seen = map[edit]bool{}
	}
	e.all, e.seen[one] = append(e.all, one), true
}

// noteEdits holds the row's trail against the cells and lines that it came from.
func (a *applier) noteEdits() {
	for i := range a.row.trail {
		step := &a.row.trail[i]
		if step.Kind == ForAxis {
			a.noteEditedCell(&step.Decision)
		} else if line := a.lineFor(&step.Decision); line != nil && placeOf(line) != "" && !step.IsMissing {
			a.noteEditedLine(&step.Decision, line)
		}
	}
}

// noteEditedCell leaves alone an answer that has lapsed, or that a person has just replaced.
func (a *applier) noteEditedCell(was *Answer) {
	r, id := a.row, input.Named(was.Subject)
	isOnIt := func(other *Answer) bool { return other.Subject == was.Subject }
	hasLapsed := slices.ContainsFunc(a.Troubles, func(t decision.Trouble) bool { return isOnIt(&t.Decision) })
	if hasLapsed || slices.ContainsFunc(a.own, isOnIt) {
		return
	}
	cell := r.Anchor()
	if c, at := r.column(id.Ref()); c != nil {
		cell = at.table.cellOf(int(at.record), c.Index)
	}
	one := edit{cell: cell.From(""), was: was.Text}
	one.shown = was.Subject + " = " + strings.TrimPrefix(was.Text, decision.Unreadable)
	if r.filled.Has(id) {
		one.now = a.facts.Held(id)
	}
	if one.now == "" || decision.Holds(was, &a.facts) {
		a.list.edits.note(one)
	}
}

func (a *applier) noteEditedLine(was, line *Answer) {
	cell, shown := placeOf(line), withUnit(was)
	switch {
	case !line.IsGiven() && !a.isStillNeeded(was):
	case line.Text != was.Text:
		before, now := a.sense(was), a.sense(line)
		a.list.edits.note(edit{cell: cell, was: before, now: now, shown: shown})
	case line.Text != "":
		shown = "[" + was.Unit + "]"
		a.list.edits.note(edit{cell: cell, was: was.Unit, now: line.Unit, shown: shown})
	}
}

// sense spells an answer without its unit, the same in any language.
func (a *applier) sense(d *Answer) string {
	bare, id := *d, input.Named(d.Subject)
	bare.Unit = ""
	switch {
	case d.Text == "":
		return ""
	case d.Kind == ForColumn:
		if meaning := named(d.Text, vocabulary.AnyAxis); meaning.Input != nil {
			return meaning.Name()
		}
		return bare.Mapping().Column
	case id.IsChoice() && vocabulary.For(id).Place(d.Text).State == rules.Given, givesValue(d):
		return cmp.Or(a.heldBy(&bare), d.Text)
	default:
		return d.Text
	}
}

func (e *edits) warnings() (warnings []error) {
	const named = 20
	for _, one := range e.all[:min(len(e.all), named)] {
		warning := message.ChangedAnswer(one.shown)
		if one.now == "" {
			warning = message.ClearedAnswer(one.shown)
		}
		warnings = append(warnings, message.At(one.cell, warning))
	}
	if len(e.all) > named {
		warnings = append(warnings, message.MoreEditedAnswers(len(e.all)-named, e.all[named].cell))
	}
	return warnings
}
