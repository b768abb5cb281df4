package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// rotor is what a table and an arm share: masses that turn about a pivot, and may not be balanced.
//
//	M = J·ω′ + M_load against the motion + g·U·cos φ      the last term only about a level pivot
type rotor struct {
	*values
	inertia   float64
	unbalance float64 // U = Σ m·r, in kg·m
	isLevel   bool    // its pivot is horizontal
}

// settlePivot asks for the pivot where "vertical" may mean either it or the plane of the motion.
func settlePivot(d *stated.Draft) (needed input.Set) {
	isAmbiguous := d.Typed().Has(input.Orientation) && !d.Typed().Has(input.Pivot) && d.Axis.Vertical != input.Of(false)
	if isAmbiguous {
		d.Drop(input.Pivot.Alone())
		d.Require(input.Pivot.Alone(), input.MissingInLoad)
	}
	return input.Orientation.If(isAmbiguous).Plus(input.Pivot.If(d.Has(input.Pivot)))
}

// mayBeLevel also holds for a pivot that cannot be read.
func mayBeLevel(in *stated.Inputs) bool { return in.Has(input.Pivot) && !in.IsYes(input.Pivot) }

// weight returns g·U, the torque of the weight where it is largest. It is NaN while the pivot is not known.
func (r *rotor) weight() float64 {
	switch {
	case r.in.Unknown().Has(input.Pivot):
		return math.NaN()
	case r.isLevel:
		return cycle.Gravity * r.unbalance
	default:
		return 0
	}
}

// swirl returns the force that keeps the unbalance on its circle.
func (r *rotor) swirl(e effort) float64 {
	return r.unbalance * math.Hypot(e.Speed*e.Speed, e.Acceleration)
}

const swirlFormula = "{U} · √({ω}^4 + {a}^2)"

// levelShaftLoad is that of a level shaft, across which both the weight and the unbalance pull.
func (r *rotor) levelShaftLoad() shaftLoad {
	return shaftLoad{radial: shaftForce{
		"{m} · {g} + " + swirlFormula, func(e effort) float64 { return r.moved()*cycle.Gravity + r.swirl(e) },
	}}
}

// axialWeight is the force on an upright shaft.
func (r *rotor) axialWeight() shaftForce {
	return shaftForce{"{m} · {g}", func(effort) float64 { return r.moved() * cycle.Gravity }}
}

// turningLines goes from the stroke to the torque. own is the formula of the rotor's inertia about its pivot.
func (r *rotor) turningLines(own string, out effort) []Line {
	load := "{M_friction}"
	if r.isLevel {
		load = "({M_friction} + {M_weight})"
	}
	inertia, torque := "{J_turning} + "+own, "{J} · {a} + "+load
	if r.stage.exists {
		losses := " / {η_stage}"
		if out.force < 0 {
			losses = ""
		}
		inertia = "{J_turning} + (" + own + ") / {u}^2"
		torque = "(({J} − {J_turning}) · {u} · {a} + " + load + " / {u})" + losses + " + {J_turning} · {u} · {a}"
	}
	return []Line{{"v", "", "rad/s"}, {"a", "", "rad/s²"}, {"J", inertia, "kg·m²"}, {"M2,out", torque, "Nm"}}
}

func (r *rotor) symbol(name string, out effort) (float64, bool) {
	switch name {
	case "U":
		return r.unbalance, true
	case "ω":
		return out.Speed, true
	case "M_weight":
		return out.force - r.inertia*out.Acceleration - r.frictionTorque, true
	default:
		return 0, false
	}
}
