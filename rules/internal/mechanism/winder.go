package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var winderKind = kind{
	stroke: stroke.OfWeb, course: allDay,
	takes: input.SetOf(input.Tension, input.CoreDiameter, input.Diameter, input.Payload, input.Mass, input.MLoad,
		input.JLoad),
	optional: input.SetOf(input.Mass, input.MLoad, input.JLoad, input.Supported),
	settle:   settleWinder,
	bodies:   diameters,
}

var rollerKind = kind{
	stroke: stroke.OfWeb, course: allDay,
	takes:    input.SetOf(input.Tension, input.Diameter, input.Payload, input.Mass, input.MLoad, input.JLoad),
	optional: input.SetOf(input.Payload, input.MLoad, input.JLoad, input.Supported),
	settle:   settleRoller,
	bodies: func(v *values) []body {
		diameter := v.of(input.Diameter) * cycle.Millimetre
		return []body{&roller{roll{values: v, diameter: diameter, inertia: v.moved() * diameter * diameter / 4}}}
	},
}

func settleWinder(d *stated.Draft) input.Set {
	if d.IsGiven(input.Diameter) && d.Value(input.CoreDiameter) >= d.Value(input.Diameter) {
		d.Reject(input.CoreDiameter, stated.OutOfRange("< "+stated.Hint(d.Value(input.Diameter))+" mm"))
		d.Distrust(input.Diameter)
	}
	return settleWeb(d).With(input.CoreDiameter, input.Payload)
}

// settleWeb needs the ramps and the period of a roll that does not simply run on. Its shaft must be level.
func settleWeb(d *stated.Draft) input.Set {
	if d.IsYes(input.Pivot) && d.Typed().Has(input.Pivot) && bearsOnGearShaft(&d.Inputs) {
		d.Reject(input.Pivot, input.Problem{Kind: input.NotOfMechanism})
	}
	stops := d.Typed().Has(input.TRest) || (d.Typed().Has(input.Mode) && !d.RunsIn(input.Continuous))
	d.Drop(d.Presets().Among(input.LoadChanges.If(stops)))
	period.CountLoadChanges(d, period.StrokesByMode(&d.Inputs))
	period.MustHoldEachStart(d, d.Value(input.TAcc)+d.Value(input.TDec))
	lacksPeriod := stops && d.Value(input.LoadChanges) == 0
	needsRamps := (period.StartsOften(&d.Inputs) || lacksPeriod) && !d.Has(input.Accel)
	return input.SetOf(input.Tension, input.Diameter).
		Plus(input.TCycle.If(lacksPeriod)).
		Plus(input.SetOf(input.TAcc, input.TDec).If(needsRamps))
}

// settleRoller asks for the shaft force, since the difference of two tensions does not tell their sum.
// The mass matters only on a ramp, or to a check of the inertia.
func settleRoller(d *stated.Draft) input.Set {
	d.Drop(d.Presets().Among(input.F2rad.Alone()))
	needed := settleWeb(d)
	needsInertia := needed.Has(input.TAcc) ||
		d.Has(input.TAcc, input.TDec, input.Accel, input.TStop, input.BrakeTorque, input.InertiaRatioMax)
	hasOtherInertia := d.Value(input.Payload) != 0 || d.Value(input.JTotal) != 0
	return needed.Plus(input.F2rad.If(bearsOnGearShaft(&d.Inputs))).
		Plus(input.Mass.If(d.Has(input.Mass) || (needsInertia && !hasOtherInertia)))
}

// roll is a cylinder that a web runs over at one diameter x. The web may pull or be pulled,
// so tension, friction and the ramps all count against the drive:
//
//	M = T·x/2 + M_load + J·2·a/x
type roll struct {
	*values
	diameter, inertia float64
	state             State
}

func (r *roll) tension() float64 { return r.share * r.of(input.Tension) }

func (r *roll) properties() properties {
	lever := r.diameter / 2
	return properties{inertia: r.inertia / (lever * lever), lever: lever, efficiency: 1, isUniform: true,
		state: r.state}
}

func (r *roll) resistance(stroke.Instant) (weight, drag float64) {
	return 0, r.tension() + r.frictionTorque/(r.diameter/2)
}

// webLines goes from the web to the torque. own is the formula of the roll's inertia about its axis.
func (r *roll) webLines(own string) []Line {
	inertia := "{J_turning} + " + own
	torque := "{T} · {x} / 2 + {M_friction} + {J} · 2 · {a} / {x}"
	if r.stage.exists {
		inertia = "{J_turning} + (" + own + ") / {u}^2"
		torque = "({T} · {x} / 2 + {M_friction} + ({J} − {J_turning}) · {u}^2 · 2 · {a} / {x}) / ({u} · {η_stage}) + " +
			"{J_turning} · {u} · 2 · {a} / {x}"
	}
	return []Line{
		{"x", "", "m"}, {"v", "", "m/s"}, {"a", "", "m/s²"}, {"J", inertia, "kg·m²"}, {"M2,out", torque, "Nm"},
	}
}

func (r *roll) symbol(name string, _ effort) (float64, bool) {
	switch name {
	case "x":
		return r.diameter, true
	case "T":
		return r.tension(), true
	default:
		return 0, false
	}
}

// roller is a driven tube of one diameter.
type roller struct{ roll }

// shaftLoad is only the least that a typed force must cover: the pull of the web, and the roller's weight.
func (r *roller) shaftLoad() shaftLoad {
	return shaftLoad{radialIsFloor: true, radial: shaftForce{
		"max({T}; {m} · {g})", func(effort) float64 { return max(r.tension(), r.moved()*cycle.Gravity) },
	}}
}

func (r *roller) lines(effort) []Line { return r.webLines("({mass} + {payload}) · {x}^2 / 4") }

// winder is a roll that is driven or braked at its centre, at one moment of its growth.
type winder struct {
	roll
	core  float64 // its diameter
	wound float64 // the mass of the web on it
}

// diameters returns the winder at diameters from the full roll down to the core, in equal ratios.
// One more is where the first tenth of the web's length ends.
func diameters(v *values) []body {
	const steps, briefShare = 12, 0.1
	core, full := v.of(input.CoreDiameter)*cycle.Millimetre, v.of(input.Diameter)*cycle.Millimetre
	area := full*full - core*core
	firstLasting := math.Sqrt(core*core + briefShare*area)
	at := func(x float64) body {
		wound := v.payload * (x*x - core*core) / area
		inertia := v.mass*core*core/4 + wound*(x*x+core*core)/8
		return &winder{roll{v, x, inertia, State{x / cycle.Millimetre, x < firstLasting}}, core, wound}
	}
	bodies := []body{at(full), at(firstLasting), at(core)}
	for i := 1; i < steps; i++ {
		bodies = append(bodies, at(core*math.Pow(full/core, float64(i)/steps)))
	}
	return bodies
}

func (w *winder) shaftLoad() shaftLoad {
	return shaftLoad{radial: shaftForce{
		"({mass} + {m_web}) · {g} + {T}", func(effort) float64 { return (w.mass+w.wound)*cycle.Gravity + w.tension() },
	}}
}

func (w *winder) lines(effort) []Line {
	return w.webLines("{mass} · {d_core}^2 / 4 + {m_web} · ({x}^2 + {d_core}^2) / 8")
}

func (w *winder) symbol(name string, out effort) (float64, bool) {
	switch name {
	case "d_core":
		return w.core, true
	case "m_web":
		return w.wound, true
	default:
		return w.roll.symbol(name, out)
	}
}
