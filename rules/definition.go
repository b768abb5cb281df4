package rules

import (
	"math"
	"slices"
)

// Definition declares one input of an axis, and reaches its value.
type Definition struct {
	Name        string // of its column
	Ref         Ref
	Unit        string   // "1" for a plain number, and "" for a text or a word
	Words       []string // the values of an input that takes one of a few
	Title, Help string   // in English
	IsLoad      bool     // a value in it makes a row an axis, even without a drive
	Rising      bool     // a larger value is never milder
	Falling     bool     // a smaller one is never milder
	IsBound     bool     // it is itself a bound, so that "max." or "min." before it adds nothing
	OfMechanism bool     // it is a further input that only a mechanism has

	valid  validity
	blank  span   // its range, where it has no value
	weighs Module // of a mechanism's input: the modules whose findings point at it

	// One of these says where the value is kept.
	text    func(*Axis) *string
	number  func(*Axis) *Number
	part    func(*Mechanics) *Number
	segment func(*Segment) *Number
	choice  *choice

	place int // in a set of inputs
}

// Inputs lists the inputs of an axis, then those of a segment and of a trace.
func Inputs() []*Definition { return slices.Clone(definitions.all) }

// State tells whether the axis has a value for an input that is no segment's.
func (d *Definition) State(a *Axis) State {
	switch {
	case d.Ref.Field == Mechanism && a.Mechanics == nil, d.segment != nil:
		return Blank
	case d.text == nil:
		return *d.state(a)
	case *d.text(a) == "":
		return Blank
	default:
		return Given
	}
}

// Number returns the place of a numeric input, or nil. A segment's is that of the
// axis's last segment. An axis without Mechanics gets them if the input is kept there.
func (d *Definition) Number(a *Axis) *Number {
	switch {
	case d.number != nil:
		return d.number(a)
	case d.part != nil:
		return d.part(a.mechanics())
	case d.segment != nil && len(a.Segments) > 0:
		return d.segment(&a.Segments[len(a.Segments)-1])
	default:
		return nil
	}
}

// Choice returns the place of the axis's value among the Words.
func (d *Definition) Choice(a *Axis) Input[int] {
	state := d.State(a)
	if d.choice == nil || state == Blank {
		return Input[int]{}
	}
	return Input[int]{Value: max(0, d.choice.place(a)), State: state}
}

// Choose gives the axis the value at a place among the Words.
func (d *Definition) Choose(a *Axis, choice Input[int]) {
	if d.Ref.Field == Mechanism {
		a.mechanics()
	}
	d.choice.set(a, choice)
}

func (d *Definition) state(a *Axis) *State {
	if d.choice != nil {
		return d.choice.state(a)
	}
	return &d.Number(a).State
}

// IsPreset reports a value that was not typed for this axis, but assumed for all.
func (d *Definition) IsPreset(a *Axis) bool {
	switch {
	case d.Ref.Input != "":
		return slices.Contains(a.Presets, d.Name)
	case d.Ref.Part != 0:
		return a.Mechanics != nil && a.Mechanics.Preset&d.Ref.Part != 0
	default:
		return a.Preset.Has(d.Ref.Field)
	}
}

func (a *Axis) mechanics() *Mechanics {
	if a.Mechanics == nil {
		a.Mechanics = new(Mechanics)
	}
	return a.Mechanics
}

// choice reaches an input that takes one of a few values, by their places.
type choice struct {
	state func(*Axis) *State
	place func(*Axis) int // -1 for a value that is not offered
	set   func(*Axis, Input[int])
}

func oneOf[T comparable](kept func(*Axis) *Input[T], values ...T) *choice {
	return &choice{
		state: func(a *Axis) *State { return &kept(a).State },
		place: func(a *Axis) int { return slices.Index(values, kept(a).Value) },
		set:   func(a *Axis, chosen Input[int]) { *kept(a) = Input[T]{values[chosen.Value], chosen.State} },
	}
}

var noOrYes = []string{"no", "yes"}

func spelt[T ~string](values []T) (words []string) {
	for _, value := range values {
		words = append(words, string(value))
	}
	return words
}

func field(f Field) Ref { return Ref{Field: f} }

// part is a released input of [Mechanics], by the place of its bit.
func part(bit int) Ref { return Ref{Field: Mechanism, Part: 1 << bit} }

// The modules that a mechanism loads by its torque, and by its force.
const (
	byTorque = Torque | Thermal | Conditions
	byForce  = byTorque | Shaft | Bearing
)

// span is a range, from its favourable end to its unfavourable one.
type span struct{ best, worst float64 }

// validity says which values an input can have. Its zero value admits any.
type validity struct {
	admits func(float64) bool
	text   string
}

// implausible is beyond any figure of a machine, and keeps cubes finite.
const implausible = 1e12

var (
	plausible   = validity{func(value float64) bool { return math.Abs(value) < implausible }, "< 10¹²"}
	positive    = above(0, "> 0")
	divisor     = above(1/implausible, "> 0")
	notNegative = between(0, endless, "≥ 0")
	wholeNumber = validity{func(value float64) bool { return value >= 1 && value == math.Trunc(value) }, "1, 2, 3 …"}
	someShare   = validity{func(value float64) bool { return value > 0 && within(value, 100) }, "> 0 … 100 %"}
)

func above(bound float64, text string) validity {
	return validity{func(value float64) bool { return value > bound }, text}
}

func between(low, high float64, text string) validity {
	return validity{func(value float64) bool { return value >= low && within(value, high) }, text}
}

// refusal says what is allowed if the value is not, and is empty otherwise.
func (d *Definition) refusal(value float64) string {
	switch {
	case !plausible.admits(value):
		return plausible.text
	case d.valid.admits != nil && !d.valid.admits(value):
		return d.valid.text
	default:
		return ""
	}
}
