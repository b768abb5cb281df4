// Package stated keeps the inputs of an axis while they are validated and held against each other.
// A [Draft] takes those changes. The later stages get its [Inputs], which they can only read.
package stated

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
)

// Inputs is a private copy of an axis, in which every impossible value has become unknown.
type Inputs struct {
	Axis input.Axis

	given, unknown, presets input.Set
	implied                 input.Set // not typed, but brought along by the load
	standIns                []standIn
}

// standIn records that an input has its value from others. A problem points at the first.
type standIn struct {
	input   input.ID
	sources []input.ID
}

// Given returns the numbers and choices that have a value.
func (in *Inputs) Given() input.Set { return in.given }

// Unknown returns the inputs that cannot be read, are impossible, or are needed and missing.
func (in *Inputs) Unknown() input.Set { return in.unknown }

// Filled returns the inputs that are given or unknown.
func (in *Inputs) Filled() input.Set { return in.given.Plus(in.unknown) }

// Presets returns the inputs that were not typed for this axis, but assumed for all.
func (in *Inputs) Presets() input.Set { return in.presets }

// Typed returns the filled inputs that are no presets.
func (in *Inputs) Typed() input.Set { return in.Filled().Minus(in.presets) }

// Implied returns the inputs that the load brings along, such as the forces of a mechanism.
func (in *Inputs) Implied() input.Set { return in.implied }

// Has reports whether at least one of the inputs is filled or implied.
func (in *Inputs) Has(ids ...input.ID) bool { return in.HasAny(input.SetOf(ids...)) }

// HasAny is like [Inputs.Has] for a set.
func (in *Inputs) HasAny(ids input.Set) bool { return in.Filled().Plus(in.implied).Overlaps(ids) }

// IsGiven reports whether an input has a value.
func (in *Inputs) IsGiven(id input.ID) bool { return in.given.Has(id) }

// Number returns a numeric input with its state.
func (in *Inputs) Number(id input.ID) input.Number {
	if in.Axis.Mechanics == nil && input.OfMechanics.Has(id) {
		return input.Number{}
	}
	return *id.Number(&in.Axis)
}

// Value returns a numeric input as it enters a formula: 0 if it is blank, and NaN if it is unknown.
func (in *Inputs) Value(id input.ID) float64 { return ValueOf(in.Number(id)) }

// Size returns the [Inputs.Value] without its sign.
func (in *Inputs) Size(id input.ID) float64 { return math.Abs(in.Value(id)) }

// IsYes reports whether an input that takes yes or no is given as yes.
func (in *Inputs) IsYes(id input.ID) bool { return id.Choice(&in.Axis) == input.Of(1) }

// RunsIn reports whether the axis names this operating mode.
func (in *Inputs) RunsIn(mode input.OperatingMode) bool { return in.Axis.Mode == input.Of(mode) }

// Source returns the input to point at for a value: its own, or the first that it was worked out from.
func (in *Inputs) Source(id input.ID) input.ID { return in.Sources(id)[0] }

// Sources returns all the inputs that a value was worked out from, or else the input itself.
func (in *Inputs) Sources(id input.ID) []input.ID {
	for _, s := range slices.Backward(in.standIns) {
		if s.input == id {
			return s.sources
		}
	}
	return []input.ID{id}
}

// Behind returns a set with all the inputs that its values were worked out from.
func (in *Inputs) Behind(ids input.Set) input.Set {
	for _, s := range slices.Backward(in.standIns) {
		if ids.Has(s.input) {
			ids = ids.With(s.sources...)
		}
	}
	return ids
}

// ValueOf returns a number as it enters a formula: 0 if it is blank, and NaN if it is unknown.
func ValueOf(n input.Number) float64 {
	switch n.State {
	case input.Given:
		return n.Value
	case input.Unknown:
		return math.NaN()
	default:
		return 0
	}
}

// NumberOf returns a given number, or an unknown one for NaN.
func NumberOf(value float64) input.Number {
	if math.IsNaN(value) {
		return input.Number{State: input.Unknown}
	}
	return input.Of(value)
}
