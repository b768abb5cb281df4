package schema

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file proposes another meaning for a label that is known, but that the rest of the sheet contradicts.

// atTheMotor pairs the loads at the output with those at the motor. A cubic mean has none there.
var atTheMotor = map[input.ID]string{
	input.M2eff: "M1eff", input.M2acc: "M1max", input.M2eq: decision.Ignore, input.N2m: "n1m", input.N2max: "n1max",
	input.JLoad: "J1_load", input.JTotal: "J1_load",
}

var quantityWords = map[unit.Kind]string{unit.Torque: "torque", unit.Speed: "speed", unit.Inertia: "inertia"}

// proposeOtherSide moves a load to the motor, where a text on the sheet or the examples put it.
func (s *Schema) proposeOtherSide(p *proposals, note string) {
	speaksOfAll := note != "" && !vocabulary.Mentions(note, "torque speed inertia")
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.Input == nil || c.Segment > 0 || c.isMapped() || c.IsAnswer || atTheMotor[c.Input.ID] == "" {
			continue
		}
		other := atTheMotor[c.Input.ID]
		isNamed := vocabulary.Mentions(note, quantityWords[c.Input.Kind])
		isNoted := (isNamed && c.Exact) || ((isNamed || speaksOfAll) && !c.mentions("output"))
		if (isNoted || s.plainlyMeans(c, other)) && !s.Has(input.Named(other)) {
			p.add(c, s.proposalFor(c, other, "", []string{c.Input.Name}))
		}
	}
}

// proposeUnsure asks for a person's word where the neighbours have given a label another sense than its own.
func (s *Schema) proposeUnsure(p *proposals) {
	for i := range s.Columns {
		if c := &s.Columns[i]; c.isUnsure && c.Input != nil {
			own := vocabulary.Read(c.Label, vocabulary.AnyAxis)
			p.add(c, s.proposalFor(c, c.Input.Name, "", []string{cmp.Or(own.Input, c.Input).Name}))
		}
	}
}

// plainlyMeans reports a label that is plainly of another meaning than it was read as.
func (s *Schema) plainlyMeans(c *Column, meaning string) bool {
	const plainly, lead = 0.6, 1.1
	text, _ := vocabulary.Split(c.Label)
	switch {
	case vocabulary.EndsInInput(text), vocabulary.MaySpeakOfMotor(c.Label) && !c.Exact && !c.Sided:
		return true
	case c.Exact || c.mentions("output") || c.Input.Kind != unit.Inertia:
		return false
	}
	scores := examples.RankLabel(text)
	if len(scores) < 2 || scores[0].Meaning != meaning || scores[0].Value < max(plainly, lead*scores[1].Value) {
		return false
	}
	return s.openColumn(c).findLikelySize(&candidate{input: vocabulary.For(input.Named(meaning))})
}

// proposeLoneMass takes a payload for the whole mass, where the table has no other and its label may be either.
func (s *Schema) proposeLoneMass(p *proposals, given input.Set) {
	const share = 0.25
	c := s.column(input.Payload)
	if given.Has(input.Mass) || given.Has(input.Tension, input.ArmLength, input.Radius) ||
		!c.isOpenToNeighbours() || !given.Has(input.Mechanism) {
		return
	}
	if scores := s.openColumn(c).scores(nil); scores["mass"].Value > share*scores["payload"].Value {
		p.add(c, s.proposalFor(c, "mass", "", []string{c.Input.Name}))
	}
}

var numberLabels = []string{"n", "nr", "no", "num", "nummer", "number"}

// isRunningNumber reports a first column such as "N." over 1, 2, 3 or 10, 20, 30.
func (s *Schema) isRunningNumber(c *Column) bool {
	cells := slices.DeleteFunc(valuesOf(s.Layout.Sample, c.Index).cells(), func(cell *grid.Cell) bool {
		return !layout.IsFigure(cell)
	})
	if s.Layout.Vertical || len(cells) == 0 || c.hasUnit || !slices.Contains(numberLabels, vocabulary.Fold(c.Text)) {
		return false
	}
	step, _ := strconv.Atoi(strings.TrimSuffix(cells[0].Trimmed(), "."))
	for i, cell := range cells {
		if count, err := strconv.Atoi(strings.TrimSuffix(cell.Trimmed(), ".")); err != nil || count != (i+1)*step {
			return false
		}
	}
	isFirst := c.Index == s.Layout.Labels[0].Index
	return isFirst && (step == 1 || (step == 10 && len(cells) > 2))
}
