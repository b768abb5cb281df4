package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// carriage is a mass on a straight guide. Every linear kind is one, with a shaft load of its own.
//
//	F = (m + c)·a ± (m − c)·g·sin α + friction·m·g·cos α + F_process
type carriage struct {
	*values
	radius       float64 // the travel for each radian
	angle        float64 // of the guide
	weight, drag float64
	rises        bool
}

var (
	carriageTakes = input.SetOf(input.Mass, input.Payload, input.Counterweight, input.Diameter, input.Feed,
		input.Incline, input.Friction, input.ProcessForce, input.Efficiency, input.JLoad)
	carriageOptional = input.SetOf(input.Payload, input.Counterweight, input.ProcessForce, input.JLoad,
		input.Supported, input.BrakeAtRest)
)

// upright is the incline of a vertical axis, in degrees.
const upright = 90

// onIncline returns the carriage on a guide of the stated incline.
func onIncline(v *values, radius float64) carriage {
	c := newCarriage(v, radius, v.incline)
	c.rises = v.in.Number(input.Incline).Value > 0
	return c
}

func newCarriage(v *values, radius, angle float64) carriage {
	sin, cos := math.Sincos(angle)
	sin, cos = sin*(1+v.bulge), cos*(1+v.bulge)
	return carriage{
		values: v, radius: radius, angle: angle,
		weight: (v.moved() - v.counterweight) * cycle.Gravity * sin,
		drag:   v.friction*v.moved()*cycle.Gravity*cos + v.process,
	}
}

func (c *carriage) properties() properties {
	return properties{
		inertia: c.moved() + c.counterweight, lever: c.radius, efficiency: c.efficiency,
		isUniform: true, lifts: c.rises,
	}
}

func (c *carriage) resistance(stroke.Instant) (weight, drag float64) { return c.weight, c.drag }

func (c *carriage) lines(out effort) []Line {
	const force = "({m} + {c}) · {a} + ({m} − {c}) · {g} · {sin α} + {friction} · {m} · {g} · {cos α} + {F_process}"
	inertia := "{J_turning} + ({m} + {c}) · {r_m}^2"
	driving := "{F} / {η_m}"
	torque := "{r_m} · {Ft} + {J_turning} · {a} / {r_m}"
	if c.stage.exists {
		inertia = "{J_turning} + ({m} + {c}) · ({r_m} / {u})^2"
		driving = "{F} / ({η_m} · {η_stage})"
		torque = "{r_m} / {u} · {Ft} + {J_turning} · {a} · {u} / {r_m}"
	}
	if out.force < 0 {
		driving = "{F}"
	}
	lines := []Line{{"m", "{mass} + {payload}", "kg"}, {"r_m", "", "m"}, {"v", "", "m/s"}, {"a", "", "m/s²"}}
	if c.in.Has(input.ScrewLength) {
		lines = append(lines, screwInertiaLine)
	}
	return append(lines,
		Line{"J", inertia, "kg·m²"}, Line{"F", force, "N"}, Line{"Ft", driving, "N"}, Line{"M2,out", torque, "Nm"})
}

func (c *carriage) symbol(name string, _ effort) (float64, bool) {
	switch name {
	case "r_m":
		return c.radius, true
	case "sin α":
		return math.Sin(c.angle), true
	case "cos α":
		return math.Round(math.Cos(c.angle)*1e12) / 1e12, true // so that upright shows as 0
	case "π/32":
		return math.Pi / 32, true
	case "d_screw":
		return c.of(input.Diameter) * cycle.Millimetre, true
	default:
		return 0, false
	}
}

// settleOnWheel settles a carriage on an incline that a pinion, a pulley or a wheel drives.
func settleOnWheel(d *stated.Draft) input.Set {
	needed := settleWheel(d)
	return needed.Plus(settleGuide(d))
}

// settleWheel holds a feed against the diameter, either of which will do. One that is only preset gives way.
func settleWheel(d *stated.Draft) (needed input.Set) {
	conversion.TeethAndPitch.Apply(d)
	conversion.TeethAndModule.Apply(d)
	return settleFeed(d)
}

func settleFeed(d *stated.Draft) (needed input.Set) {
	both := input.SetOf(input.Diameter, input.Feed)
	switch preset := both.Among(d.Presets()).First(); {
	case !d.Filled().Covers(both):
	case preset != input.None:
		d.Drop(preset.Alone())
	default:
		d.Agree(input.Feed, math.Pi*d.Value(input.Diameter), 0)
	}
	return both.Among(d.Filled()).Plus(input.Diameter.If(!d.Has(input.Feed)))
}

// settleGuide takes "horizontal" and "vertical" for the incline, or holds a typed incline against them.
func settleGuide(d *stated.Draft) (needed input.Set) {
	switch hasOwnIncline := d.Typed().Has(input.Incline) || d.Unknown().Has(input.Incline); {
	case !d.Has(input.Orientation):
	case !hasOwnIncline:
		d.Set(input.Incline, orientationAsIncline(d))
	case d.IsGiven(input.Incline) && contradictsOrientation(d, d.Size(input.Incline)):
		rejectIncline(d)
	}
	isUpright := math.Abs(d.Number(input.Incline).Value) == upright
	return input.Friction.If(!isUpright).Plus(input.Orientation.If(d.Has(input.Orientation))).
		With(input.Mass, input.Efficiency, input.Incline)
}

func orientationAsIncline(d *stated.Draft) input.Number {
	incline := input.Number{State: d.Axis.Vertical.State}
	if d.Axis.Vertical.Value {
		incline.Value = upright
	}
	return incline
}

func contradictsOrientation(d *stated.Draft, incline float64) bool {
	isTyped := d.IsGiven(input.Orientation) && d.Typed().Has(input.Orientation)
	return isTyped && incline != orientationAsIncline(d).Value
}

func rejectIncline(d *stated.Draft) {
	meant := stated.Hint(orientationAsIncline(d).Value)
	d.Reject(input.Incline, input.Problem{Kind: input.Disagreement, Hints: []string{meant}})
}
