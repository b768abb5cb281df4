package schema

import (
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file proposes a meaning for each column that may be a load or a condition, and that is not known.

// proposals holds them by the index of their columns.
type proposals struct {
	byColumn map[int]*decision.Proposal
	// everyday holds the unknown columns that the examples show to be no load. They need no person's word.
	everyday   map[int]vocabulary.Class
	isComplete bool // with them, the table has a whole load
}

func (s *Schema) propose(facts Facts) proposals {
	p := proposals{byColumn: map[int]*decision.Proposal{}, everyday: map[int]vocabulary.Class{}}
	if s.Kind == Cycles || s.Kind == Ratings || s.Layout.Scope {
		return p
	}
	s.proposeSegments(&p)
	s.proposeUnsure(&p)
	s.proposeOtherSide(&p, facts.MotorSide)
	var columns []*open
	var known input.Set
	for i := range s.Columns {
		const most = 150
		switch c := &s.Columns[i]; {
		case p.byColumn[c.Index] != nil:
			known = known.With(input.Named(p.byColumn[c.Index].Text))
		case c.Input != nil:
			known = known.With(c.Input.ID.Input())
		case c.mayGetProposal() && len(columns) < most:
			if o := s.openColumn(c); o.mayBeInput() {
				o.rank(facts.Remembered)
				columns = append(columns, o)
			}
		}
	}
	chosen := s.choose(columns, known)
	s.proposeLoneMass(&p, chosen.inputs())
	for _, o := range columns {
		s.settle(&p, o, chosen)
	}
	p.isComplete = chosen.lacks() == 0
	return p
}

func (c *Column) mayGetProposal() bool {
	saysEnough := len(c.Text) > 1 || (c.Text != "" && c.hasUnit)
	return c.IsOpen() && saysEnough && !c.IsAnswer && c.Feeds == 0 && c.repeats == 0 && c.Reason != ByValues &&
		!vocabulary.IsRating(c.Text)
}

// mayBeInput spares the examples a column that is known to be harmless, unless its unit is a mechanism's.
func (o *open) mayBeInput() bool {
	switch fate := o.Fate(); {
	case len(o.figures)+len(o.words) == 0:
		return false
	case fate == Harmless:
		return o.isMass() && o.holdsFigures()
	case fate == Noted:
		return false
	default:
		return fate != Prose || o.holdsFigures()
	}
}

// settle turns the choice for a column into its proposal.
func (s *Schema) settle(p *proposals, o *open, chosen *choice) {
	const surelyEveryday = 0.55
	noInput := o.best(isNoInput)
	meant, adds := chosen.meaning[o], false
	if meant == nil {
		meant, adds = s.sharedMeaning(o, chosen), true
	}
	isLoad := o.Fate() == UnreadLoad || unit.IsLoad(o.unit)
	switch {
	case meant != nil && o.Fate() == Harmless && !chosen.form.inputs.Has(input.Mass):
	case meant != nil && meant.input.Is(input.TCycle) && o.unit != "" && vocabulary.IsOfOneStroke(o.Text):
		p.add(o.Column, s.proposalFor(o.Column, input.StrokeRate.String(), "", []string{meant.Meaning}))
	case meant != nil:
		proposal := s.proposalFor(o.Column, meant.Meaning, meant.unit, o.others(meant))
		if proposal != nil && adds {
			proposal.Text = decision.AddTo + proposal.Text
		}
		p.add(o.Column, proposal)
	case !isLoad && o.Fate() == Unread && o.unit == "" && !vocabulary.IsPer(o.Text) && noInput.Value >= surelyEveryday:
		p.everyday[o.Index] = classes[noInput.Meaning]
	case isLoad && o.holdsFigures() && s.mayBeSetAside(o, chosen):
		p.add(o.Column, s.proposalFor(o.Column, decision.Ignore, "", o.others(nil)))
	}
}

var classes = map[string]vocabulary.Class{
	examples.Harmless: vocabulary.Harmless, examples.Quantity: vocabulary.Harmless, examples.Noted: vocabulary.Noted,
	examples.Power: vocabulary.Power,
}

func (p *proposals) add(c *Column, proposal *decision.Proposal) {
	if proposal != nil {
		p.byColumn[c.Index] = proposal
	}
}

// sharedMeaning returns the input that a further column adds to. That is a part of a sum, or
// a column of a mixed list that is filled only where the other is not.
func (s *Schema) sharedMeaning(o *open, chosen *choice) *candidate {
	meant := o.best(func(c *candidate) bool { return c.input.IsFigure() && chosen.inputs().Has(c.input.ID) })
	if meant == nil || meant.Value <= o.bar() || !o.isNearBest(meant) {
		return nil
	}
	isPart := input.Sums.Has(meant.input.ID) && !vocabulary.IsPer(o.Text) && !vocabulary.MentionsTotal(o.Text)
	if holder := s.holderOf(meant.input.ID, chosen); isPart || (holder != nil && s.neverMeet(o.Column, holder)) {
		return meant
	}
	return nil
}

func (s *Schema) holderOf(id input.ID, chosen *choice) *Column {
	for o, meant := range chosen.meaning {
		if meant.input.ID == id {
			return o.Column
		}
	}
	return s.column(id)
}

func (s *Schema) neverMeet(a, b *Column) bool {
	return !slices.ContainsFunc(s.Layout.Sample, func(row grid.Row) bool {
		return layout.IsFigure(row.Cell(a.Index)) && layout.IsFigure(row.Cell(b.Index))
	})
}

// mayBeSetAside leaves a torque, a force, a speed, a mass or an inertia unread, unless it resembles a rating.
// One yes takes all proposals, so none may drop a load.
func (s *Schema) mayBeSetAside(o *open, chosen *choice) bool {
	const plainly, lead = 0.3, 1.5
	top, meant := &o.candidates[0], o.best(func(c *candidate) bool { return c.input != nil })
	switch {
	case o.Reason == ByRival, o.isMoved:
		return false
	case top.input == nil && top.Value >= plainly && (meant == nil || top.Value >= lead*meant.Value):
		return true
	case meant == nil || !chosen.inputs().Has(meant.input.ID):
		return false
	}
	isOfMotion := slices.Contains([]unit.Kind{unit.Time, unit.Length, unit.Angle, unit.Share}, meant.input.Kind)
	return o.unit != "" && isOfMotion && chosen.lacks() == 0
}

// others lists the next two meanings.
func (o *open) others(meant *candidate) (names []string) {
	const most = 2
	for i := range o.candidates {
		if c := &o.candidates[i]; c != meant && c.input != nil && len(names) < most {
			names = append(names, c.Meaning)
		}
	}
	return names
}

// proposalFor returns nil for a column that no decision could tell from another.
func (s *Schema) proposalFor(c *Column, meaning, unitText string, others []string) *decision.Proposal {
	name := s.NameOf(c)
	isNamesake := func(other Column) bool {
		return other.Index != c.Index && decision.SameLabel(s.NameOf(&other), name)
	}
	if s.labelCounts[decision.LabelKey(c.Text)] > 1 && slices.ContainsFunc(s.Columns, isNamesake) {
		return nil
	}
	d := decision.Decision{Kind: decision.ForColumn, Subject: name, Text: meaning, Unit: unitText}
	d.Source = decision.Proposed
	return &decision.Proposal{Decision: d, Others: others}
}

// NameOf returns a column's label, after its group or its symbol where another column has the same.
func (s *Schema) NameOf(c *Column) string {
	if group := s.GroupOf(c); group != "" {
		return group + " / " + c.Text
	}
	return c.Text
}

// GroupOf returns what tells a column from another with the same label, or "".
func (s *Schema) GroupOf(c *Column) string {
	if s.labelCounts == nil {
		s.labelCounts = map[string]int{}
		for i := range s.Columns {
			s.labelCounts[decision.LabelKey(s.Columns[i].Text)]++
		}
	}
	if groups := c.groups(); s.labelCounts[decision.LabelKey(c.Text)] > 1 && len(groups) > 0 {
		return groups[0]
	}
	return ""
}

// groups lists the texts by which a decision may name a label more closely.
func (c *Column) groups() []string {
	if c.Label.Symbol == "" {
		return c.Label.Groups
	}
	return append([]string{c.Label.Symbol}, c.Label.Groups...)
}
