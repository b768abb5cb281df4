package schema

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file tells a table of mechanisms from others, and settles what only such a table has.

// describesMotion reports a table of mechanisms that has no column for their kind, or one of moves by their angles.
func (s *Schema) describesMotion(labels []candidates) (movesMass, turnsInertia bool) {
	mayHave := func(ids ...input.ID) bool {
		return slices.ContainsFunc(labels, func(l candidates) bool { return l.ofMechanism.Input.Is(ids...) })
	}
	hasLinearSpeed := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofMechanism.Input.Is(input.VMax) && l.ofAxis.Input == nil
	})
	hasTorque := s.Has(input.M2acc, input.M2eff, input.M2eq, input.M2, input.SegmentTorque, input.M1max, input.M1eff,
		input.JLoad)
	hasStroke := mayHave(input.Travel, input.Angle, input.Stations, input.ArmLength) || hasLinearSpeed ||
		(mayHave(input.TMove) && !hasTorque)
	isWholeMove := s.Has(input.N2max, input.N2, input.SegmentSpeed) && s.Has(input.TRun)
	hasWeb := mayHave(input.Tension) && mayHave(input.Diameter, input.CoreDiameter)
	return (hasStroke && mayHave(input.Mass, input.Payload)) || hasWeb, mayHave(input.JLoad) &&
		mayHave(input.Angle, input.TMove) &&
		!isWholeMove
}

// findMechanism reports whether the table names one. A label other than the column's
// own name needs values to prove it, and a vague one a mass too: a BOM's "Mechanics" stays what it was.
func (s *Schema) findMechanism(labels []candidates, movesMass bool) bool {
	hasMass := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofAxis.Input == nil && l.ofMechanism.Input.Is(input.Mass)
	})
	for i := range s.Columns {
		c := &s.Columns[i]
		switch {
		case c.Input.Is(input.Mechanism) && !c.isMapped() && s.holding(c, vocabulary.IsOrientation).every():
			c.leaveUnread(vocabulary.Unknown, ByValues)
		case c.Input.Is(input.Mechanism):
			kinds := s.holding(c, namesMechanism)
			if kinds.any() || c.isMapped() || (c.Exact && (kinds.all == 0 || hasMass)) {
				return true
			}
			c.leaveUnread(vocabulary.Unknown, ByLabel)
		case hasMass && s.mayNameMechanism(c) && s.holding(c, namesMechanism).most(),
			movesMass && s.holdsOnlyKinds(c):
			c.become(input.Mechanism)
			return true
		}
	}
	return false
}

// namesMechanism also holds for one that is not calculated here: its row has to say so.
func namesMechanism(text string) bool {
	return wordOf(input.Mechanism, rules.Given)(text) || vocabulary.NamesLackingKind(text)
}

func (s *Schema) holdsOnlyKinds(c *Column) bool {
	isFree := c.IsOpen() || s.isSpareName(c)
	return isFree && !s.Has(input.Mechanism) && s.holding(c, wordOf(input.Mechanism, rules.Given)).every()
}

func (s *Schema) mayNameMechanism(c *Column) bool {
	isFree := c.IsOpen() || c.Input.Is(input.Mode, input.Drive)
	return isFree && vocabulary.NamesKindOfThing(c.Label.Text) && !s.Has(input.Mechanism)
}

// holdsMoves reports loads that are given by their inertia. They need no mechanism, whatever they are called.
func (s *Schema) holdsMoves() bool { return s.Has(input.JLoad) && !s.Has(input.Mass, input.Payload) }

// settleMechanism takes a load beside a carriage for its payload. Beside a screw, a thrust is the
// process force and a pitch the lead.
func (s *Schema) settleMechanism() {
	masses := countOf(s.Columns, func(c Column) bool { return c.Input.Is(input.Mass) })
	hasScrew := slices.ContainsFunc(s.Columns, func(c Column) bool {
		return c.mentions("screw") || (c.Input.Is(input.Mechanism) && s.holding(&c, vocabulary.IsScrew).any())
	})
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case masses == 2 && c.Input.Is(input.Mass) && c.isOpenToNeighbours() && c.mentions("load") &&
			!s.Has(input.Payload):
			c.settleAs(input.Payload)
		case hasScrew && c.Input.Is(input.F2ax, input.SegmentAxial) && !c.Exact && !c.Sided &&
			!s.Has(input.ProcessForce, input.M2acc, input.M2, input.SegmentTorque):
			c.settleAs(input.ProcessForce)
		case hasScrew && c.IsOpen() && c.mentions("pitch") && !s.Has(input.Feed):
			asLead := c.Label
			asLead.Text = "screw " + asLead.Text
			if m := vocabulary.Read(asLead, s.scope); m.Input.Is(input.Feed) {
				c.reading = reading{m, ByTable}
			}
		}
	}
}

// findNamedKinds notes the kind of mechanism that a label speaks of, as "Pinion diameter" does.
func (s *Schema) findNamedKinds() {
	if own := s.column(input.Mechanism); (own != nil && !own.IsAnswer) || s.holdsMoves() {
		return
	}
	for i := range s.Columns {
		if c := &s.Columns[i]; !c.IsAnswer &&
			c.Input.Is(input.ArmLength, input.CoreDiameter, input.Diameter, input.Feed, input.ScrewLength, input.VMax,
				input.Angle, input.HelixAngle,
				input.Mass, input.Payload) {
			c.Names = vocabulary.KindNamedBy(c.Label)
		}
	}
}

// findOrientation reads a column that holds nothing but "horizontal" and "vertical".
func (s *Schema) findOrientation() {
	s.giveToFirst(input.Orientation, func(c *Column) bool {
		isFree := c.IsOpen() || (c.Input.Is(input.Mounting, input.Incline) && !c.isMapped()) || s.isSpareName(c)
		return isFree && !c.mentions("gear motor shaft") && s.holding(c, vocabulary.IsOrientation).any() &&
			s.holding(c, maySayOrientation).every()
	})
}

func maySayOrientation(text string) bool {
	return vocabulary.IsOrientation(text) || examples.Says("orientation", text) != ""
}

// TellsOrientation reports a "vertical" among the mountings of mechanisms.
func (s *Schema) TellsOrientation(c *Column, text string) bool {
	isFree := s.scope&vocabulary.Mechanisms != 0 && !s.Has(input.Orientation)
	return isFree && vocabulary.IsOrientation(text) && !c.mentions("gear motor shaft")
}
