package mechanism

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// values are a mechanism's inputs at one point of their ranges, in SI units and for one drive.
// The members are those that a [span] varies. A kind gets its other inputs from [values.of].
type values struct {
	mass, payload, counterweight float64
	friction, frictionTorque     float64
	process                      float64 // a force against the motion
	efficiency                   float64
	incline                      float64
	bulge                        float64 // how far sin α and cos α stand outside their arc
	turningInertia               float64 // at the gear output
	stage                        stage
	// These select a case of a blank that has no hardest end.
	takesPivotAsUpright, takesTeethAsStraight bool

	stroke  stroke.Stroke
	returns bool
	rest    float64

	share float64 // of the load that one drive takes
	in    *stated.Inputs
	open  input.Set
	end   blanks.End
}

// valuesAt converts the inputs, with the open ones at one end. It leaves the motion to the caller.
func valuesAt(in *stated.Inputs, open input.Set, end blanks.End) values {
	v := values{in: in, open: open, end: end}
	v.share = cmp.Or(v.of(input.LoadShare)/100, 1)
	v.mass = v.share * v.of(input.Mass)
	v.payload = v.share * v.of(input.Payload)
	v.counterweight = v.share * v.of(input.Counterweight)
	v.process = v.share * v.of(input.ProcessForce)
	v.frictionTorque = v.share * math.Abs(v.of(input.MLoad))
	v.friction = v.of(input.Friction)
	v.efficiency = v.of(input.Efficiency) / 100
	v.incline = v.of(input.Incline) * cycle.Degree
	v.turningInertia = max(v.of(input.JLoad), screwInertia(in))
	v.stage = stageOf(&v)
	return v
}

// of returns an input in the unit of its column: 0 for a blank without a range, and NaN if it is unknown.
func (v *values) of(id input.ID) float64 {
	if v.open.Has(id) {
		return blanks.At(id, v.in, v.end)
	}
	return v.in.Value(id)
}

// moved returns the mass with its payload.
func (v *values) moved() float64 { return v.mass + v.payload }

// wheelRadius returns half the diameter in m or, where the feed says it instead, feed/2π.
func (v *values) wheelRadius() float64 {
	if !v.in.Has(input.Diameter) || v.in.Unknown().Has(input.Feed) {
		return v.leadRadius()
	}
	return v.of(input.Diameter) / 2000
}

// leadRadius returns feed/2π in m.
func (v *values) leadRadius() float64 { return v.of(input.Feed) / (2000 * math.Pi) }
