// Package mechanism turns masses and strokes into cycles at the gear output. Each kind of mechanism
// has a file that holds its inputs, its physics and its lines of calculation; the other files never
// ask which kind they deal with. Units are SI, with angles in rad. An unknown value is NaN.
package mechanism

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// Mechanism is what a drive moves, and how, over the ranges of its blanks.
type Mechanism struct {
	Stroke stroke.Stated

	kind  *kind
	span  span
	shown drivetrain // what a calculation shows: the full load, with its blanks at their hardest
}

// Shaping holds the inputs that a finding on a mechanism may point at.
var Shaping = input.OfMechanics.Plus(input.OfStage).With(input.LoadShare).Plus(ofKinds.Among(input.Further))

// ofKinds holds the inputs that at least one kind takes.
var ofKinds = func() (all input.Set) {
	for _, k := range kinds {
		all = all.Plus(k.takes).Plus(k.forShaft)
	}
	return all
}()

// Inputs returns all that say something of a mechanism.
func Inputs() input.Set { return Shaping.With(input.Orientation, input.Drives) }

func newMechanism(k *kind, stated stroke.Stated, s span) *Mechanism {
	shown := s.hard
	if s.open.Has(input.Incline) {
		shown.incline = worstIncline(&shown)
	}
	return &Mechanism{Stroke: stated, kind: k, span: s, shown: s.drivetrains(&shown)[0]}
}

// Cycles returns the load with its blanks at one end.
func (m *Mechanism) Cycles(end blanks.End) cycle.Load {
	if end == blanks.Favourable {
		return m.span.mildest()
	}
	return m.span.hardest()
}

// States splits a mechanism that goes through several states into one for each, so that the figures
// of one state do not meet those of another in a check. It returns nil where there is only one.
func (m *Mechanism) States() (states []*Mechanism) {
	count := len(m.span.bodies(m.shown.values))
	if count == 1 {
		return nil
	}
	for i := range count {
		one := m.span
		one.bodies = func(v *values) []body { return m.span.bodies(v)[i : i+1] }
		states = append(states, newMechanism(m.kind, m.Stroke, one))
	}
	return states
}

// Open returns the blanks that stand for a range.
func (m *Mechanism) Open() input.Set { return m.span.open }

// OpenFor returns the blanks that can change one side of the load.
func (m *Mechanism) OpenFor(aspect input.Aspect) input.Set {
	switch aspect {
	case input.Speeds:
		return m.Open().Among(input.SetOf(input.Motion, input.TRest, input.Mode))
	case input.Torques:
		return m.Open().Minus(m.kind.forShaft)
	default:
		return m.Open()
	}
}

// Optional returns the inputs whose blank counts as none.
func (m *Mechanism) Optional() input.Set { return m.kind.optional }

// Mass returns what one drive moves, in kg.
func (m *Mechanism) Mass() float64 { return m.shown.values.moved() }

// Lifts reports whether the load rises.
func (m *Mechanism) Lifts() bool { return m.shown.lifts }

// Share returns the part of the load that one drive takes, at one end of its range.
func (m *Mechanism) Share(end blanks.End) float64 {
	return end.Pick(m.span.mild.share, m.span.hard.share)
}

// HoldingTorque returns the most that the load exerts on the gear output at rest.
func (m *Mechanism) HoldingTorque() float64 { return m.span.holdingTorque(*m.shown.values) }

// LargestPull returns |Ft| on the steepest ramp, with the full load against it.
func (m *Mechanism) LargestPull() float64 { return m.shown.largestPull() }

// Offset returns how far from the shaft's axis the axial force acts, in mm.
// Where isOpen is set, it may be anything from 0 up to that.
func (m *Mechanism) Offset() (offset float64, isOpen bool) {
	return m.shown.shaft.offset, m.shown.shaft.offsetIsOpen
}
