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

var armKind = kind{
	stroke: stroke.Rotary, course: outAndBack,
	takes: input.SetOf(input.Mass, input.Payload, input.ArmLength, input.Radius, input.Pivot, input.StartAngle,
		input.MLoad, input.JLoad),
	optional: input.SetOf(input.Payload, input.JLoad, input.Supported, input.BrakeAtRest),
	settle:   settleArm,
	bodies:   func(v *values) []body { return []body{newArm(v)} },
	// A level pivot takes more torque, and an upright one has an axial force.
	cases: func(v values) []values {
		if v.open.Has(input.Pivot) {
			upright := v
			upright.takesPivotAsUpright = true
			return []values{v, upright}
		}
		return []values{v}
	},
}

// settleArm needs a length or a radius. Where it starts, and which way it goes from there,
// matter only about a level pivot.
func settleArm(d *stated.Draft) input.Set {
	liftsAgainstPreset := d.Typed().Has(input.StartAngle) && d.IsYes(input.Pivot)
	d.Drop(d.Presets().Among(input.Pivot.If(liftsAgainstPreset).With(input.Y2)))
	if d.IsGiven(input.Radius) && d.Value(input.Radius) < d.Value(input.ArmLength)/4 {
		d.Doubt(input.Radius, input.NearPivot, input.ArmLength) // it may be the payload's own radius
	}
	return settlePivot(d).With(input.Mass, input.MLoad, input.Pivot).
		Plus(d.Filled().Among(input.SetOf(input.ArmLength, input.Radius))).
		Plus(input.Radius.If(!d.Has(input.ArmLength))).
		Plus(input.StartAngle.If(!d.IsYes(input.Pivot))).
		Plus(input.Angle.If(!d.IsYes(input.Pivot) && d.Has(input.StartAngle)))
}

// arm is an even bar with a payload on it. Without a length, all its mass sits with the payload.
type arm struct {
	rotor
	length, radius float64
	start          float64 // its angle above level where the way out starts
	direction      float64 // 1 if that angle grows on the way out, else −1
}

func newArm(v *values) *arm {
	a := &arm{
		rotor:  rotor{values: v, isLevel: !v.in.IsYes(input.Pivot) && !v.takesPivotAsUpright},
		length: v.of(input.ArmLength) * cycle.Millimetre,
		start:  v.in.Value(input.StartAngle) * cycle.Degree, direction: math.Copysign(1, v.in.Value(input.Angle)),
	}
	a.radius = cmp.Or(v.of(input.Radius)*cycle.Millimetre, a.length)
	atRadius := v.payload
	if a.length == 0 {
		atRadius = v.moved()
	}
	a.inertia = v.mass*a.length*a.length/3 + atRadius*a.radius*a.radius
	a.unbalance = v.mass*a.length/2 + atRadius*a.radius
	return a
}

// startsAnywhere reports whether gravity acts from an angle that is not known.
func (a *arm) startsAnywhere() bool { return a.isLevel && a.open.Has(input.StartAngle) }

func (a *arm) properties() properties {
	p := properties{inertia: a.inertia, lever: 1, efficiency: 1, lifts: a.isLevel}
	switch {
	case !a.startsAnywhere():
	case a.end == blanks.Unfavourable:
		p.weightAngle = alwaysAdverse
	default:
		p.weightAngle = alwaysHelpful
	}
	return p
}

func (a *arm) angleAt(at stroke.Instant) float64 { return a.start + a.direction*at.Position }

func (a *arm) resistance(at stroke.Instant) (weight, drag float64) {
	if a.startsAnywhere() || !a.isLevel {
		return a.weight(), a.frictionTorque
	}
	return a.direction * a.weight() * math.Cos(a.angleAt(at)), a.frictionTorque
}

func (a *arm) shaftLoad() shaftLoad {
	if a.isLevel {
		return a.levelShaftLoad()
	}
	return shaftLoad{
		axial: a.axialWeight(), radial: shaftForce{swirlFormula, a.swirl},
		offset: 1000 * cycle.Product(a.unbalance, 1/a.moved()),
	}
}

func (a *arm) lines(out effort) []Line {
	inertia, unbalance := "{mass} · {L}^2 / 3 + {payload} · {radius}^2", "{mass} · {L} / 2 + {payload} · {radius}"
	if a.length == 0 {
		inertia, unbalance = "{m} · {radius}^2", "{m} · {radius}"
	}
	lines := []Line{{"m", "{mass} + {payload}", "kg"}, {"U", unbalance, "kg·m"}}
	switch {
	case a.startsAnywhere():
		lines = append(lines, Line{"M_weight", "{g} · {U}", "Nm"})
	case a.isLevel && a.direction < 0:
		lines = append(lines, Line{"φ", "", "°"}, Line{"M_weight", "−{g} · {U} · {cos φ}", "Nm"})
	case a.isLevel:
		lines = append(lines, Line{"φ", "", "°"}, Line{"M_weight", "{g} · {U} · {cos φ}", "Nm"})
	}
	return append(lines, a.turningLines(inertia, out)...)
}

func (a *arm) symbol(name string, out effort) (float64, bool) {
	switch name {
	case "L":
		return a.length, true
	case "radius":
		return a.radius, true
	case "φ":
		return a.angleAt(out.Instant) / cycle.Degree, true
	case "cos φ":
		return math.Round(math.Cos(a.angleAt(out.Instant))*1e12) / 1e12, true // so that upright shows as 0
	default:
		return a.rotor.symbol(name, out)
	}
}
