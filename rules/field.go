package rules

import (
	"cmp"
	"iter"
	"math/bits"
)

// Field names one input of an axis, or several joined with |.
type Field uint64

// The inputs of an axis. [Axis] and [Segment] give their meaning and units.
// This list is closed: every later input is a [Further] one.
const (
	Machine Field = 1 << iota
	Name
	Drive
	N1N
	Mounting
	Ambient
	Altitude
	Mode
	HoursPerDay
	LoadChanges
	L10hRequired
	ATEX
	Seal
	SwingAngle
	MOp
	N2m
	N2max
	M2eq
	M2eff
	M2acc
	M2NOT
	ED
	JLoad
	MLoad
	MHold
	TAcc
	TRun
	TDec
	TRest
	TStop
	F2ax
	F2rad
	F2axEq
	F2radEq
	F2axNOT
	F2radNOT
	X2
	Y2
	SegmentTime
	SegmentSpeed
	SegmentTorque
	SegmentAxial
	SegmentRadial
	N2
	M2
	M2k
	M2kEq
	Ratio
	ServiceFactor
	N1Lim
	BacklashMax
	InertiaRatioMax
	TCycle
	BrakeAtRest
	Supported
	Mechanism // its kind, or with a [Part] one of its inputs
	Unread    // a cell that is no input; [Ref.Segment] tells those of an axis apart
	Further   // any input that has no field of its own; [Ref.Input] names it
)

// Groups of fields.
const (
	MoveFields    = JLoad | MLoad | MHold | TAcc | TRun | TDec | TRest | TStop
	SegmentFields = SegmentTime | SegmentSpeed | SegmentTorque | SegmentAxial | SegmentRadial
	LoadFields    = N2m | N2max | M2eq | M2eff | M2acc | M2NOT | ED |
		F2ax | F2rad | F2axEq | F2radEq | F2axNOT | F2radNOT | MoveFields | SegmentFields
)

// String returns the column name of a single field.
func (f Field) String() string {
	switch first := f.first(); {
	case first == Unread:
		return "unread"
	case definitions.of(first) != nil:
		return definitions.of(first).Name
	default:
		return ""
	}
}

// Has reports whether f holds any of the given fields.
func (f Field) Has(fields Field) bool { return f&fields != 0 }

// Each yields the single fields in f, in the order of their declaration.
func (f Field) Each() iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for rest := f; rest != 0; rest &= rest - 1 {
			if !yield(rest & -rest) {
				return
			}
		}
	}
}

func (f Field) index() int   { return bits.TrailingZeros64(uint64(f)) }
func (f Field) first() Field { return f & -f }

func (f Field) count() int { return bits.OnesCount64(uint64(f)) }

// when returns f if the condition holds, and no field otherwise.
func (f Field) when(condition bool) Field {
	if condition {
		return f
	}
	return 0
}

// refs lists the single fields.
func (f Field) refs() (refs []Ref) {
	for single := range f.Each() {
		refs = append(refs, field(single))
	}
	return refs
}

// Ref points at one input. For the segment fields, Segment indexes
// [Axis.Segments] or the samples of [Axis.Trace].
type Ref struct {
	Field   Field
	Segment int
	Part    Part   // with the field [Mechanism]
	Input   string // with the field [Further]
}

// String returns the input's column name.
func (r Ref) String() string {
	if r.Part != 0 {
		return r.Part.String()
	}
	return cmp.Or(r.Input, r.Field.String())
}
