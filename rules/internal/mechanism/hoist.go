package mechanism

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var hoistKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes.With(input.Reeving), optional: carriageOptional.With(input.Reeving),
	settle: settleHoist,
	bodies: func(v *values) []body {
		reeving := cmp.Or(v.of(input.Reeving), 1)
		h := &hoist{newCarriage(v, v.wheelRadius()/reeving, upright*cycle.Degree), reeving}
		h.rises = true
		return []body{h}
	},
}

// settleHoist rejects what says that it is not upright. An incline of 0 is taken for a blank.
func settleHoist(d *stated.Draft) input.Set {
	if d.Typed().Has(input.Incline) && d.Value(input.Incline) != 0 {
		d.Agree(input.Incline, upright, 0)
	}
	if d.Typed().Has(input.Feed) && d.IsGiven(input.Reeving) && d.Value(input.Reeving) != 1 {
		d.Doubt(input.Feed, input.FeedBesideReeving, input.Reeving)
	}
	needed := settleWheel(d).With(input.Mass, input.Efficiency).
		Plus(d.Filled().Among(input.SetOf(input.Incline, input.Orientation)))
	switch {
	case !contradictsOrientation(d, upright):
	case d.IsGiven(input.Incline):
		rejectIncline(d)
	default:
		d.Reject(input.Orientation, input.Problem{Kind: input.NotOfMechanism})
	}
	return needed
}

// hoist is a mass on a rope or a chain, with the counterweight on the other side of its drum.
type hoist struct {
	carriage
	reeving float64
}

func (h *hoist) shaftLoad() shaftLoad {
	formula := "abs({Ft}) + 2 · {c} · ({g} + {a})"
	if h.reeving != 1 {
		formula = "(" + formula + ") / {reeving}"
	}
	return shaftLoad{radial: shaftForce{formula, func(e effort) float64 {
		return (math.Abs(e.driving) + 2*h.counterweight*(cycle.Gravity+math.Abs(e.Acceleration))) / h.reeving
	}}}
}
