package rules

import "math"

const (
	maxAltitude = 1000 // m
	maxNBRDuty  = 60   // %
	narrowSwing = 20   // ± degrees
	partSwing   = 90   // ± degrees
)

var conditionRules = []*Rule{
	{
		ID: "conditions.ambient", Module: Conditions, Unit: "°C", Runs: "ambient given", Ours: true,
		Note:  "Fails outside 0 to 40 °C, where the ratings do not hold.",
		needs: Ambient, run: ambientInRange,
	},
	{
		ID: "conditions.altitude", Module: Conditions, Unit: "m", Runs: "altitude given", Ours: true,
		Note:  "Fails above 1000 m, where the ratings do not hold.",
		needs: Altitude,
		run:   func(f *Figures) outcome { return compare(f.axis.Altitude.Value, maxAltitude) },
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
		Note:  "Warns for NBR above 60 % duty: FKM is recommended.",
		needs: Seal, also: "{ED}",
		run: func(f *Figures) outcome {
			if f.axis.Seal.Value == NBR && !within(f.ED, maxNBRDuty) {
				return outcome{none, none, Warn, AboveAdvisoryLimit}
			}
			return outcome{none, none, Pass, WithinLimit}
		},
	},
	{
		ID: "conditions.swing", Module: Conditions, Unit: "°", Runs: "swing_angle given",
		Note:  "Warns at ±20° or less. Up to ±90° it passes, with advice on the position of the output shaft.",
		needs: SwingAngle, run: swingWideEnough,
	},
	{
		ID: "conditions.backlash", Module: Conditions, Unit: "arcmin", Runs: "backlash_max given", Ours: true,
		Note:  "Fails if the row's backlash is above backlash_max.",
		needs: BacklashMax, rated: true,
		run: func(f *Figures) outcome { return compare(f.Rating.Backlash, f.axis.BacklashMax.Value) },
	},
	{
		ID: "conditions.inertia_ratio", Module: Conditions, Runs: "inertia_ratio_max given, with a move or mechanism", Ours: true,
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
	if coldest < minAmbient {
		return outcome{coldest, minAmbient, Fail, AboveLimit}
	}
	return compare(ambient, maxAmbient)
}

// swingWideEnough does not ask for the mode: an axis that swings reverses.
func swingWideEnough(f *Figures) outcome {
	o := outcome{math.Abs(f.axis.SwingAngle.Value), none, Pass, WithinLimit}
	switch {
	case within(o.actual, narrowSwing):
		return o.as(Warn, AboveAdvisoryLimit)
	case within(o.actual, partSwing):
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
