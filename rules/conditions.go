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
		run:   func(f *Figures) outcome { return compare(f.axis.Altitude.Value, maxAltitude, Altitude) },
	},
	{
		ID: "conditions.atex", Module: Conditions, Runs: "atex given",
		Note:  "Fails if explosion protection is required: no family is offered for it.",
		needs: ATEX,
		run: func(f *Figures) outcome {
			if f.axis.ATEX.Value {
				return outcome{none, none, ATEX, Fail, AboveLimit}
			}
			return outcome{none, none, ATEX, Pass, WithinLimit}
		},
	},
	{
		ID: "conditions.seal", Module: Conditions, Runs: "seal given",
		Note:  "Warns for NBR above 60 % duty: FKM is recommended.",
		needs: Seal,
		run: func(f *Figures) outcome {
			if f.axis.Seal.Value == NBR && !within(f.ED, maxNBRDuty) {
				return outcome{none, none, Seal | ED, Warn, AboveAdvisoryLimit}
			}
			return outcome{none, none, Seal, Pass, WithinLimit}
		},
	},
	{
		ID: "conditions.swing", Module: Conditions, Unit: "°", Runs: "swing_angle given",
		Note:  "Warns at ±20° or less. Up to ±90° it passes, with advice on the position of the output shaft.",
		needs: SwingAngle, run: swingWideEnough,
	},
}

func ambientInRange(f *Figures) outcome {
	ambient := f.axis.Ambient.Value
	if ambient < minAmbient {
		return outcome{ambient, minAmbient, Ambient, Fail, AboveLimit}
	}
	return compare(ambient, maxAmbient, Ambient)
}

// swingWideEnough does not ask for the mode: an axis that swings reverses.
func swingWideEnough(f *Figures) outcome {
	o := outcome{math.Abs(f.axis.SwingAngle.Value), none, SwingAngle, Pass, WithinLimit}
	switch {
	case within(o.actual, narrowSwing):
		return o.as(Warn, AboveAdvisoryLimit)
	case within(o.actual, partSwing):
		return o.as(Pass, ShaftPositionMatters)
	default:
		return o
	}
}
