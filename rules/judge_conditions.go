package rules

import (
	"fmt"
	"math"

	"github.com/axischeck/axischeck/internal/limit"
)

// conditionRules follow the conditions under which the catalog states its ratings, and its advice on seals and swings.
var conditionRules = []*Rule{
	{
		ID: "conditions.ambient", Module: Conditions, Unit: "°C", Runs: "ambient given", Ours: true,
		Note: fmt.Sprintf("Fails outside %d to %d °C, where the ratings do not hold.", limit.MinAmbient,
			limit.MaxAmbient),
		needs: Ambient, run: ambientInRange,
	},
	{
		ID: "conditions.altitude", Module: Conditions, Unit: "m", Runs: "altitude given", Ours: true,
		Note:  fmt.Sprintf("Fails above %d m, where the ratings do not hold.", limit.MaxAltitude),
		needs: Altitude,
		run:   func(f *Figures) outcome { return compare(f.axis.Altitude.Value, limit.MaxAltitude) },
	},
	{
		ID: "conditions.atex", Module: Conditions, Runs: "atex given",
		Note:  "Fails if explosion protection is required: no family is offered for it.",
		needs: ATEX,
		run: func(f *Figures) outcome {
			if f.axis.ATEX.Value {
				return outcome{none, none, Fail, AboveLimit}
			}
			return outcome{none, none, Pass, WithinLimit}
		},
	},
	{
		ID: "conditions.seal", Module: Conditions, Runs: "seal given",
		Note:  fmt.Sprintf("Warns for NBR above %d %% duty: FKM is recommended.", limit.NBRDuty),
		needs: Seal, also: "{ED}",
		run: func(f *Figures) outcome {
			if f.axis.Seal.Value == NBR && !within(f.ED, limit.NBRDuty) {
				return outcome{none, none, Warn, AboveAdvisoryLimit}
			}
			return outcome{none, none, Pass, WithinLimit}
		},
	},
	{
		ID: "conditions.swing", Module: Conditions, Unit: "°", Runs: "swing_angle given",
		Note: fmt.Sprintf("Warns at ±%d° or less. Up to ±%d° it passes, with advice on the position of the "+
			"output shaft.", limit.NarrowSwing, limit.PartSwing),
		needs: SwingAngle, run: swingWideEnough,
	},
	{
		ID: "conditions.backlash", Module: Conditions, Unit: "arcmin", Runs: "backlash_max given", Ours: true,
		Note:  "Fails if the row's backlash is above backlash_max.",
		needs: BacklashMax, rated: true,
		run: func(f *Figures) outcome { return compare(f.Rating.Backlash, f.axis.BacklashMax.Value) },
	},
	{
		ID: "conditions.inertia_ratio", Module: Conditions, Runs: "inertia_ratio_max given, with a move or mechanism",
		Ours:  true,
		Note:  "Warns above inertia_ratio_max.",
		needs: InertiaRatioMax, rated: true, also: "{λ}", run: inertiaMatches,
		applies: func(f *Figures) bool { return f.axis.kind == moveLoad || f.axis.kind == mechanismLoad },
	},
}

func ambientInRange(f *Figures) outcome {
	ambient := f.axis.Ambient.Value
	coldest := ambient
	if f.axis.Coldest.State == Given {
		coldest = min(coldest, f.axis.Coldest.Value)
	}
	if coldest < limit.MinAmbient {
		return outcome{coldest, limit.MinAmbient, Fail, AboveLimit}
	}
	return compare(ambient, limit.MaxAmbient)
}

// swingWideEnough does not ask for the mode: an axis that swings reverses.
func swingWideEnough(f *Figures) outcome {
	o := outcome{math.Abs(f.axis.SwingAngle.Value), none, Pass, WithinLimit}
	switch {
	case within(o.actual, limit.NarrowSwing):
		return o.as(Warn, AboveAdvisoryLimit)
	case within(o.actual, limit.PartSwing):
		return o.as(Pass, ShaftPositionMatters)
	default:
		return o
	}
}

func inertiaMatches(f *Figures) outcome {
	o := compare(f.InertiaRatio, f.axis.InertiaRatioMax.Value)
	switch {
	case math.IsNaN(f.load.Inertia):
		return outcome{none, o.limit, Incomplete, OpenInputs}
	case o.status == Fail:
		return o.as(Warn, AboveAdvisoryLimit)
	default:
		return o
	}
}
