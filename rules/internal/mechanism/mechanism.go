// Package mechanism turns masses and strokes into cycles at the gear output. Each kind of mechanism
// has a file that holds its inputs, its physics and its lines of calculation; the other files never
// ask which kind they deal with. Units are SI, with angles in rad. An unknown value is NaN.
package mechanism

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// Mechanism is what a drive moves, and how, over the ranges of its blanks.
type Mechanism struct {
	Stroke stroke.Stated
	State  State // set for each of [Mechanism.States]

	kind   *kind
	needed input.Set
	span   span
	shown  drivetrain // what a calculation shows: the full load, with its blanks at their hardest
}

// ofKinds holds the inputs that at least one kind takes.
var ofKinds = func() (all input.Set) {
	for _, k := range kinds {
		all = all.Plus(k.takes).Plus(k.forShaft)
	}
	return all
}()

// shaping holds the inputs that a finding on any mechanism may point at.
var shaping = input.OfMechanics.Plus(input.OfStage).With(input.LoadShare, input.JTotal).
	Plus(ofKinds.Among(input.Further))

// Shaping returns the inputs that a finding on the mechanism may point at.
func (m *Mechanism) Shaping() input.Set { return shaping.Plus(m.needed.Among(input.Y2.Alone())) }

func newMechanism(k *kind, needed input.Set, stated stroke.Stated, s span) *Mechanism {
	shown := s.hard
	if s.open.Has(input.Incline) {
		shown.incline = worstIncline(&shown)
	}
	return &Mechanism{Stroke: stated, kind: k, needed: needed, span: s, shown: s.drivetrains(&shown)[0]}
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
		state := newMechanism(m.kind, m.needed, m.Stroke, one)
		state.State = state.shown.state
		states = append(states, state)
	}
	return states
}

// Open returns the blanks that stand for a range.
func (m *Mechanism) Open() input.Set { return m.span.open }

// OpenFor returns the blanks that can change one side of the load.
func (m *Mechanism) OpenFor(aspect input.Aspect) input.Set {
	switch aspect {
	case input.Speeds:
		return m.Open().Among(input.SetOf(input.Motion, input.TRest, input.Mode).Plus(m.needed.Among(m.kind.forShaft)))
	case input.Torques:
		return m.Open().Minus(m.kind.forShaft.Minus(m.needed))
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

// HoldingTorque returns the most that the load exerts on the gear output at rest, with its blanks at one end.
func (m *Mechanism) HoldingTorque(end blanks.End) float64 {
	if end == blanks.Favourable {
		return m.span.holdingTorque(m.span.mild)
	}
	return m.span.holdingTorque(m.span.hard)
}

// Returns reports whether the mechanism is known to run out and back.
func (m *Mechanism) Returns() bool { return m.span.hard.returns }

// LargestPull returns |Ft| on the steepest ramp, with the full load against it.
func (m *Mechanism) LargestPull() float64 { return m.shown.largestPull() }

// Offset returns how far from the shaft's axis the axial force acts, in mm.
// Where isOpen is set, it may be anything from 0 up to that.
func (m *Mechanism) Offset() (offset float64, isOpen bool) {
	for _, t := range m.span.drivetrainsOf(*m.shown.values) {
		offset = max(offset, t.shaft.offset)
		isOpen = isOpen || t.shaft.offsetIsOpen
	}
	return offset, isOpen
}

// Uses returns the inputs that shape the load of this mechanism, among those that only some loads have a use for.
func (m *Mechanism) Uses(in *stated.Inputs) input.Set {
	used := m.needed.Plus(m.kind.optional).Plus(m.kind.stroke.Inputs()).Plus(m.kind.neededBeyondItself(in)).
		Without(input.BrakeAtRest, input.Supported).
		With(input.Mechanism, input.TStop, input.JTotal, input.LoadShare)
	hasPeriod := !m.Stroke.IsSteady || m.kind.course == allDay
	holdsAtRest := !m.Stroke.IsSteady && in.Has(input.BrakeAtRest) && m.HoldingTorque(blanks.Unfavourable) != 0
	return used.Plus(input.SetOf(input.TRest, input.TCycle, input.StrokeRate).If(hasPeriod)).
		Plus(input.BrakeAtRest.If(holdsAtRest)).
		Plus(input.StageSupported.If(HasStage(in))).
		Plus(input.Supported.If(!HasStage(in)))
}
