// Package conversion takes in the other ways to say an input, such as teeth and pitch for a feed.
// Each becomes that input before anything else reads it, and findings point at the cells that it came from.
package conversion

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// Conversion is one other way to say an input.
type Conversion struct {
	From []input.ID
	To   input.ID

	value func(in *stated.Inputs) float64
	adds  bool // to a typed value; else the two must agree
}

// The conversions that hold on any axis.
var (
	wheelRadius = &Conversion{
		From: []input.ID{input.WheelRadius}, To: input.Diameter,
		value: func(in *stated.Inputs) float64 { return 2 * in.Value(input.WheelRadius) },
	}
	stations = &Conversion{
		From: []input.ID{input.Stations}, To: input.Angle,
		value: func(in *stated.Inputs) float64 { return 360 / in.Value(input.Stations) },
	}
	pieces = &Conversion{
		From: []input.ID{input.PieceMass, input.Pieces}, To: input.Payload, adds: true,
		value: func(in *stated.Inputs) float64 { return in.Value(input.Pieces) * in.Value(input.PieceMass) },
	}
	gd2 = &Conversion{
		From: []input.ID{input.GD2}, To: input.JLoad,
		value: func(in *stated.Inputs) float64 { return in.Value(input.GD2) / 4 },
	}
)

// The conversions that a kind of mechanism may ask for.
var (
	// TeethAndPitch gives the feed of a wheel.
	TeethAndPitch = &Conversion{
		From: []input.ID{input.Teeth, input.Pitch}, To: input.Feed,
		value: func(in *stated.Inputs) float64 { return in.Value(input.Teeth) * in.Value(input.Pitch) },
	}
	// TeethAndModule gives the diameter of a pinion. A blank helix angle counts as 0 here.
	TeethAndModule = &Conversion{
		From: []input.ID{input.Teeth, input.Module}, To: input.Diameter,
		value: func(in *stated.Inputs) float64 {
			return in.Value(input.Teeth) * in.Value(input.Module) / math.Cos(in.Value(input.HelixAngle)*cycle.Degree)
		},
	}
	// PitchAsLead gives the feed of a screw with one thread.
	PitchAsLead = &Conversion{
		From: []input.ID{input.Pitch}, To: input.Feed,
		value: func(in *stated.Inputs) float64 { return in.Value(input.Pitch) },
	}
)

// InertiaAtMotor returns the conversion of J1_load into an inertia at the output of a drive with this ratio.
func InertiaAtMotor(to input.ID, ratio float64) *Conversion {
	const squareCentimetre = 1e-4
	return &Conversion{
		From: []input.ID{input.J1Load}, To: to,
		value: func(in *stated.Inputs) float64 { return in.Value(input.J1Load) * squareCentimetre * ratio * ratio },
	}
}

// ApplyGeneral applies the conversions that hold on any axis.
func ApplyGeneral(d *stated.Draft) {
	if d.Typed().Has(pieces.From...) && d.Has(input.Mechanism, input.Mass, input.Payload) {
		d.Require(input.SetOf(pieces.From...), input.MissingInLoad)
	}
	for _, c := range []*Conversion{wheelRadius, stations, pieces, gd2} {
		c.Apply(d)
	}
}

// IsStated reports whether an axis has all the inputs to convert.
func (c *Conversion) IsStated(in *stated.Inputs) bool {
	return in.Filled().Covers(input.SetOf(c.From...))
}

// Apply gives the input its value. Where it is typed too, the two must agree. What is only preset gives way.
func (c *Conversion) Apply(d *stated.Draft) {
	if !c.IsStated(&d.Inputs) {
		return
	}
	value, isTyped := c.value(&d.Inputs), d.Typed().Has(c.To)
	isOwn := d.Typed().Has(c.From...)
	switch {
	case c.adds && d.Has(c.To):
		d.Validate(c.To.Alone())
		d.Derive(c.To, stated.NumberOf(d.Value(c.To)+value), slices.Concat([]input.ID{c.To}, c.From)...)
	case isTyped && isOwn:
		d.Agree(c.To, value, 0)
		d.Redirect(c.To, slices.Concat([]input.ID{c.To}, c.From)...)
	case !isTyped && isOwn:
		d.Derive(c.To, stated.NumberOf(value), c.From...)
		d.Unpreset(c.To)
	case !d.Has(c.To):
		d.Derive(c.To, stated.NumberOf(value), c.From...)
	}
}
