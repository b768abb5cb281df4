package readers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file sees to it that an axis does not pass beside a decision that may be meant for it, and has no effect.

var troubleKinds = map[decision.Standing]rules.ProblemKind{
	decision.Unusable: input.UnplacedAnswer, decision.Unplaced: input.UnplacedAnswer,
	decision.Lapsed: input.LapsedAnswer, decision.Missing: input.MissingAnswer,
}

// raise makes a problem of a trouble, once for each input.
func (a *applier) raise(t decision.Trouble, ref rules.Ref) {
	const most = 10
	isSame := func(other decision.Trouble) bool { return other.Ref == ref }
	if (len(a.Troubles) < most || len(a.row.Problems) == 0) && !slices.ContainsFunc(a.Troubles, isSame) {
		t.Ref = ref
		a.Troubles = append(a.Troubles, t)
		a.row.report(rules.Problem{Kind: troubleKinds[t.Standing], Ref: ref, Text: t.Text})
	}
}

// raiseOnAxis does so for a trouble that has no input.
func (a *applier) raiseOnAxis(t decision.Trouble) {
	isSame := func(other decision.Trouble) bool {
		return decision.MatterOf(&other.Decision) == decision.MatterOf(&t.Decision)
	}
	if !slices.ContainsFunc(a.Troubles, isSame) {
		a.raise(t, a.row.unreadAt(a.row.Anchor(), ""))
	}
}

// reask raises a trouble that a new answer for the blank settles.
func (a *applier) reask(t decision.Trouble) {
	id := input.Named(t.Subject)
	a.raise(t, id.Ref())
	a.Reasked = a.Reasked.With(id)
}

// correctionOf returns the axis's own for an input, or nil. It may be blank.
func (a *applier) correctionOf(subject string) *Answer {
	for _, d := range a.own {
		if d.Kind == ForCorrection && d.Subject == subject {
			return d
		}
	}
	return nil
}

// noteUnplacedCorrections comes before any correction, as it goes by what the cells hold.
func (a *applier) noteUnplacedCorrections() {
	for _, d := range a.record.StrayCorrections(&a.Axis, a.asListed) {
		if a.correctionOf(d.Subject) == nil {
			a.raise(decision.Trouble{Decision: *d, Standing: decision.Unplaced}, input.Named(d.Subject).Ref())
		}
	}
}

func (a *applier) noteUnplaced() {
	r := a.row
	for _, d := range a.record.StrayAnswers(&a.Axis, &a.facts) {
		t := decision.Trouble{Decision: *d, Standing: decision.Unplaced}
		if givesValue(d) {
			a.reask(t)
		} else if d.Kind != ForColumn || a.mayBeMilderWithout(d) {
			a.raiseOnAxis(t)
		}
	}
	for _, cell := range r.unread {
		d := a.record.On(&Answer{Kind: ForColumn, Subject: cell.header})
		if d != nil && a.record.Standing(d) == decision.Unusable && !hasKind(r.Problems, rules.UnreadLoad) {
			a.raiseOnAxis(decision.Trouble{Decision: *d, Standing: decision.Unusable})
		}
	}
}

// mayBeMilderWithout reports whether the axis may be read too mildly without a decision on a column: it has
// no column for that input, or one in no stated unit.
func (a *applier) mayBeMilderWithout(d *Answer) bool {
	r := a.row
	meaning := named(strings.TrimPrefix(d.Mapping().Column, decision.AddTo), vocabulary.AnyAxis)
	if d.SetsAside() || meaning.Input.Identifies() {
		return false
	}
	c := r.Table.columnFor(meaning)
	switch {
	case c == nil:
		return true
	case strings.HasPrefix(d.Mapping().Column, decision.AddTo):
		return true
	case c.Decided.Decision != nil:
		return false
	default:
		return len(meaning.Units) > 0 && c.Numbers.Unit == nil
	}
}

// columnFor returns nil for a meaning that the table lacks.
func (t *Table) columnFor(meaning vocabulary.Meaning) *schema.Column {
	if t.schema == nil || meaning.Input == nil {
		return nil
	}
	return t.schema.For(meaning.Input.ID.Input(), meaning.Segment)
}

func isOpenMatter(p rules.Problem) bool {
	return p.Kind == rules.UnknownChoice || p.Kind == input.ContradictedUnit || p.Kind == rules.UnitElsewhere ||
		p.Kind == rules.WrongUnit || p.Kind == rules.ConflictingUnits
}

func hasOpenMatter(r *Row) bool { return slices.ContainsFunc(r.Problems, isOpenMatter) }

// noteOpenMatters offers to say what a word means, and to overrule a unit that stands outside a label.
func (a *applier) noteOpenMatters() {
	r := a.row
	for _, p := range r.Problems {
		c, _ := r.column(p.Ref)
		if c == nil || !isOpenMatter(p) || a.InCells.Has(input.At(p.Ref)) || a.isCorrected(input.At(p.Ref)) {
			continue
		}
		noteOfSheet := cmp.Or(c.Numbers.UnitNote, r.Table.usage.notes.Units.On(c.Numbers.Kind))
		column := Answer{Kind: ForColumn, Scope: r.ColumnName(p.Ref)}
		switch {
		case p.Kind == rules.UnknownChoice:
			a.Open = append(a.Open, Answer{Kind: ForWord, Subject: p.String(), Scope: p.Text})
			continue
		case p.Kind == input.ContradictedUnit:
			column.Subject = p.Hints[1]
		case c.Outside != "":
			column.Subject = decision.WithUnit(r.Header(p.Ref), c.Outside)
		case p.Kind == rules.UnitElsewhere && noteOfSheet != nil:
			column.Subject = decision.WithUnit(r.Header(p.Ref), p.Text)
		default:
			continue
		}
		a.Open = append(a.Open, column)
	}
}
