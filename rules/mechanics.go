package rules

import (
	"iter"
	"math/bits"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// MechanismKind is one of the words of the input "mechanism", such as "rack".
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

// AllParts holds every part. Later inputs of a mechanism are [Further] ones.
const AllParts Part = 1<<18 - 1

// String returns the column name of a single part.
func (p Part) String() string { return definitions.byPart[p.index()].Name }

func (p Part) index() int { return bits.TrailingZeros32(uint32(p)) }

// Each yields the single parts in p.
func (p Part) Each() iter.Seq[Part] {
	return func(yield func(Part) bool) {
		for rest := p; rest != 0 && yield(rest&-rest); {
			rest &= rest - 1
		}
	}
}

// Number returns the input of a single part; nil for the motion law.
func (m *Mechanics) Number(part Part) *Number {
	if kept := definitions.byPart[part.index()].part; kept != nil {
		return kept(m)
	}
	return nil
}
