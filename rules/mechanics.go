package rules

import (
	"iter"
	"math/bits"
	"strings"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// MechanismKind is "rack", "belt", "screw", "conveyor", "hoist" or "table".
type MechanismKind = mechanism.Kind

// MotionLaw is "triangle", "thirds", "sine", "cycloid", "poly5", "modified_sine" or "modified_trapezoid".
type MotionLaw = mechanism.Law

// Mechanics is a load given by masses and a stroke. Masses are in kg, lengths in
// mm and angles in degrees. Its ramps, rests and turning parts are those of [Axis].
type Mechanics struct {
	Kind Input[MechanismKind]

	Mass, Payload, Counterweight Number
	Diameter, Feed               Number // Feed is the travel of one turn
	Radius                       Number // of gyration, of a table's payload
	Incline, Friction            Number
	ProcessForce                 Number // N
	Efficiency                   Number // %
	HelixAngle                   Number
	Pretension                   Number // N in one span

	Travel, Angle Number // one stroke
	VMax, Accel   Number // m/s, m/s²
	TMove         Number
	Motion        Input[MotionLaw]

	Preset Part // as in Axis
}

// Part names one input of [Mechanics] beside its kind, or several joined with |.
type Part uint32

const (
	mass Part = 1 << iota
	payload
	counterweight
	diameter
	feed
	radius
	incline
	friction
	processForce
	efficiency
	helixAngle
	pretension
	travel
	angle
	vMax
	accel
	tMove
	motionLaw

	// AllParts holds every part.
	AllParts = motionLaw<<1 - 1
)

var partNames = strings.Fields(`mass payload counterweight diameter feed radius incline friction F_process efficiency
	helix_angle pretension travel angle v_max accel t_move motion`)

// String returns the column name of a single part.
func (p Part) String() string { return partNames[bits.TrailingZeros32(uint32(p))] }

// Each yields the single parts in p.
func (p Part) Each() iter.Seq[Part] {
	return func(yield func(Part) bool) {
		for rest := p; rest != 0 && yield(rest&-rest); {
			rest &= rest - 1
		}
	}
}

// Number returns the input of a single part; nil for the motion law.
func (m *Mechanics) Number(part Part) *Number { return m.numbers()[bits.TrailingZeros32(uint32(part))] }

func (m *Mechanics) numbers() [18]*Number {
	return [...]*Number{
		&m.Mass, &m.Payload, &m.Counterweight, &m.Diameter, &m.Feed, &m.Radius, &m.Incline, &m.Friction, &m.ProcessForce, &m.Efficiency,
		&m.HelixAngle, &m.Pretension, &m.Travel, &m.Angle, &m.VMax, &m.Accel, &m.TMove, nil,
	}
}

func (m *Mechanics) state(part Part) *State {
	if part == motionLaw {
		return &m.Motion.State
	}
	return &m.Number(part).State
}

// partsIn returns the parts that are in that state.
func (m *Mechanics) partsIn(state State) (parts Part) {
	for i, number := range m.numbers() {
		if (number == nil && m.Motion.State == state) || (number != nil && number.State == state) {
			parts |= 1 << i
		}
	}
	return parts
}

// inputs is a set of both an axis's fields and a mechanism's parts.
type inputs struct {
	fields Field
	parts  Part
}

func (in inputs) refs() (refs []Ref) {
	for part := range in.parts.Each() {
		refs = append(refs, Ref{Field: Mechanism, Part: part})
	}
	for field := range in.fields.Each() {
		refs = append(refs, Ref{Field: field})
	}
	return refs
}

func (in inputs) without(other inputs) inputs {
	return inputs{in.fields &^ other.fields, in.parts &^ other.parts}
}
func (in inputs) within(other inputs) inputs {
	return inputs{in.fields & other.fields, in.parts & other.parts}
}
func (in inputs) count() int { return in.fields.count() + bits.OnesCount32(uint32(in.parts)) }
