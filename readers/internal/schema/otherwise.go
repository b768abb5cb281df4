package schema

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file reads the columns that say an input in another way than its own column does.

// findWeights reads a force under a label that says weight as the mass that it is.
func (s *Schema) findWeights() {
	for i := range s.Columns {
		c := &s.Columns[i]
		isOpenForce := c.IsOpen() && c.Reason == ByLabel && slices.Contains(unit.Kinds(c.statedUnit()), unit.Force)
		if !isOpenForce || !vocabulary.SaysWeight(c.Text) {
			continue
		}
		inKilograms := vocabulary.WithoutUnit(c.Label)
		inKilograms.Unit = string(unit.Mass)
		if m := vocabulary.Read(inKilograms, s.scope); m.Input.IsFigure() && m.Input.Kind == unit.Mass {
			m.Units = []string{c.statedUnit()}
			c.reading = reading{m, ByLabel}
		}
	}
}

// settleOtherWays reads what a neighbour gives another sense. Beside a count, a part's mass may be that of
// one. Beside a core, a roll's mass is the payload. Beside teeth, a pitch is theirs.
func (s *Schema) settleOtherWays() {
	payloads := countOf(s.Columns, func(c Column) bool { return c.Input.Is(input.Payload) })
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case payloads == 1 && c.isPartOfPayload() && !c.Exact && vocabulary.MentionsPiece(c.Text) &&
			s.Has(input.Stations, input.Pieces) && !s.Has(input.PieceMass):
			c.settleAs(input.PieceMass)
		case c.Input.Is(input.Mass) && c.isOpenToNeighbours() && c.mentions("wheel winding") &&
			s.Has(input.CoreDiameter) && !s.Has(input.Payload):
			c.settleAs(input.Payload)
		case c.Input == nil && c.Reason == ByLabel && c.mentions("division") && s.Has(input.Teeth) &&
			!s.Has(input.Pitch) && unit.Measures(c.statedUnit(), unit.Length):
			m := vocabulary.Meaning{Input: vocabulary.For(input.Pitch), Units: []string{c.statedUnit()}}
			c.reading = reading{m, ByTable}
		}
	}
}

// isPartOfPayload reports a label such as "Gripper" or "Product", and none that may hold the others too.
func (c *Column) isPartOfPayload() bool {
	return c.Input.Is(input.Payload) && c.isOpenToNeighbours() && !c.mentions("including") &&
		!vocabulary.MentionsTotal(c.Text)
}

// findTotalInertia keeps an inertia that is called a total from being added to its parts.
func (s *Schema) findTotalInertia() {
	inertias := countOf(s.Columns, func(c Column) bool { return c.Input.Is(input.JLoad) })
	hasParts := inertias > 1 || s.Has(input.Mass, input.Payload)
	for i := range s.Columns {
		c := &s.Columns[i]
		isTotal := c.Input.Is(input.JLoad) && c.isOpenToNeighbours() && vocabulary.MentionsTotal(c.Text)
		if isTotal && hasParts && !s.Has(input.JTotal) {
			c.settleAs(input.JTotal)
		}
	}
	// Beside torques that are worked out already, nothing is left to accelerate.
	isWorkedOut := s.Has(input.M2acc, input.M1max) && !s.Has(input.TAcc, input.TMove, input.MLoad, input.JTotal)
	if c := s.column(input.JLoad); isWorkedOut && !hasParts && c.isOpenToNeighbours() {
		c.settleAs(input.JTotal)
		c.isUnsure = true
	}
}

// findPivot reads a column that holds nothing but planes, or the directions of a shaft that is no gear unit's.
func (s *Schema) findPivot() {
	s.giveToFirst(input.Pivot, func(c *Column) bool {
		isOfShaft := c.mentions("pivot shaft") && !c.mentions("gear motor")
		isFree := c.IsOpen() || (c.Input.Is(input.SwingAngle, input.Orientation, input.Mounting) && !c.isMapped())
		return isFree && (s.holding(c, vocabulary.IsPlane).every() ||
			(isOfShaft && c.IsOpen() && s.holding(c, vocabulary.IsOrientation).every()))
	})
}

// Word returns what a cell says under its label: a "vertical" under "Plane of motion" is no vertical pivot.
func (c *Column) Word(text string) string {
	if c.Input.Is(input.Pivot) && vocabulary.SaysPlane(c.Text) && vocabulary.IsOrientation(text) {
		return vocabulary.OrientationIn(text) + " plane"
	}
	return text
}

// MayCountStrokes reports whether a rate of cycles stands under a label that may mean single strokes.
func (c *Column) MayCountStrokes() bool {
	return c.Input.Is(input.CycleRate) && !c.isMapped() && vocabulary.MayCountStrokes(c.Text+" "+c.Numbers.Stated)
}
