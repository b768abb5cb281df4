package schema

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file tells a table of mechanisms from others, and settles what only such a table has.

// describesMotion reports a table of mechanisms that has no column for their kind, or one of moves by their angles.
func (s *Schema) describesMotion(labels []candidates) (movesMass, turnsInertia bool) {
	possible := s.possibleInputs(labels)
	mayHave := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return possible[vocabulary.Named(name)] })
	}
	hasLinearSpeed := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofMechanism.Input.Is("v_max") && l.ofAxis.Input == nil
	})
	hasTorque := s.Has("M2acc", "M2eff", "M2eq", "M2", "M1max", "M1eff", "J_load")
	hasStroke := mayHave("travel", "angle") || hasLinearSpeed || (mayHave("t_move") && !hasTorque)
	isWholeMove := s.Has("n2max", "n2") && s.Has("t_run")
	return hasStroke && mayHave("mass", "payload"), mayHave("J_load") && mayHave("angle", "t_move") && !isWholeMove
}

// possibleInputs lists what the labels would be read, or guessed, as in a table of mechanisms.
func (s *Schema) possibleInputs(labels []candidates) map[*vocabulary.Column]bool {
	possible := map[*vocabulary.Column]bool{}
	for i, l := range labels {
		m := l.ofMechanism.Meaning
		if m.Input == nil && !m.Class.IsHarmless() {
			m = vocabulary.Guess(s.Columns[i].Label, vocabulary.AnyAxis)
		}
		possible[m.Input] = true
	}
	return possible
}

// findMechanism reports whether the table names one. A label other than the column's
// own name needs values to prove it, and a vague one a mass too: a BOM's "Mechanics" stays what it was.
func (s *Schema) findMechanism(labels []candidates, movesMass bool) bool {
	hasMass := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofAxis.Input == nil && l.ofMechanism.Input.Is("mass")
	})
	for i := range s.Columns {
		c := &s.Columns[i]
		switch {
		case c.Input.Is("mechanism"):
			kinds := s.holding(c, wordOf("mechanism", rules.Given))
			if kinds.any() || c.isMapped() || (c.Exact && (kinds.all == 0 || hasMass)) {
				return true
			}
			c.leaveUnread(vocabulary.Unknown, ByLabel)
		case hasMass && s.mayNameMechanism(c) && s.holding(c, wordOf("mechanism", rules.Given)).most(),
			movesMass && s.holdsOnlyKinds(c):
			c.become("mechanism")
			return true
		}
	}
	return false
}

func (s *Schema) holdsOnlyKinds(c *Column) bool {
	isFree := c.IsOpen() || s.isSpareName(c)
	return isFree && !s.Has("mechanism") && s.holding(c, wordOf("mechanism", rules.Given)).every()
}

func (s *Schema) mayNameMechanism(c *Column) bool {
	isFree := c.IsOpen() || c.Input.Is("mode", "drive")
	return isFree && vocabulary.NamesKindOfThing(c.Label.Text) && !s.Has("mechanism")
}

// holdsMoves reports loads that are given by their inertia. They need no mechanism, whatever they are called.
func (s *Schema) holdsMoves() bool { return s.Has("J_load") && !s.Has("mass", "payload") }

// settleMechanism takes a load beside a carriage for its payload. Beside a screw, a thrust is the
// process force and a pitch the lead.
func (s *Schema) settleMechanism() {
	masses := countOf(s.Columns, func(c Column) bool { return c.Input.Is("mass") })
	hasScrew := slices.ContainsFunc(s.Columns, func(c Column) bool {
		return c.mentions("screw") || (c.Input.Is("mechanism") && s.holding(&c, isScrew).any())
	})
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case masses == 2 && c.Input.Is("mass") && c.isOpenToNeighbours() && c.mentions("load") && !s.Has("payload"):
			c.settleAs("payload")
		case hasScrew && c.Input.Is("F2ax") && !c.Exact && !c.Sided && !s.Has("F_process", "M2acc", "M2"):
			c.settleAs("F_process")
		case hasScrew && c.IsOpen() && c.mentions("pitch") && !s.Has("feed"):
			asLead := c.Label
			asLead.Text = "screw " + asLead.Text
			if m := vocabulary.Read(asLead, s.scope); m.Input.Is("feed") {
				c.verdict = verdict{m, ByTable}
			}
		}
	}
}

func isScrew(text string) bool {
	kind, _ := vocabulary.Choice("mechanism", text)
	return strings.HasSuffix(kind, "screw")
}

// findNamedKinds notes the kind of mechanism that a label speaks of, as "Pinion diameter" does.
func (s *Schema) findNamedKinds() {
	if own := s.column("mechanism"); (own != nil && !own.IsAnswer) || s.holdsMoves() {
		return
	}
	for i := range s.Columns {
		if c := &s.Columns[i]; !c.IsAnswer &&
			c.Input.Is("diameter", "feed", "screw_length", "v_max", "angle", "helix_angle", "mass", "payload") {
			c.Names = vocabulary.KindNamedBy(c.Label)
		}
	}
}

// findOrientation reads a column that holds nothing but "horizontal" and "vertical".
func (s *Schema) findOrientation() {
	s.giveToFirst("orientation", func(c *Column) bool {
		isFree := c.IsOpen() || (c.Input.Is("mounting", "incline") && !c.isMapped()) || s.isSpareName(c)
		return isFree && !c.mentions("gear motor shaft") && s.holding(c, vocabulary.IsOrientation).every()
	})
}

// TellsOrientation reports a "vertical" among the mountings of mechanisms.
func (s *Schema) TellsOrientation(c *Column, text string) bool {
	isFree := s.scope&vocabulary.Mechanisms != 0 && !s.Has("orientation")
	return isFree && vocabulary.IsOrientation(text) && !c.mentions("gear motor shaft")
}
