package rules

import (
	"fmt"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// conditionRules follow the conditions under which the catalog states its ratings, and its advice on seals and swings.
var conditionRules = judge.Declare(Conditions, []judge.Check{
	{
		ID: "conditions.ambient", Unit: "°C", Runs: "ambient given", Ours: true,
		Note: fmt.Sprintf("Fails outside %d to %d °C, where the ratings do not hold.", limit.MinAmbient,
			limit.MaxAmbient),
		Needs: input.Ambient.Alone(), Takes: judge.NoDrive,
		Run: ambientInRange,
	},
	{
		ID: "conditions.altitude", Unit: "m", Runs: "altitude given", Ours: true,
		Note:  fmt.Sprintf("Fails above %d m, where the ratings do not hold.", limit.MaxAltitude),
		Needs: input.Altitude.Alone(), Takes: judge.NoDrive,
		Run: func(f *figures.Figures) judge.Outcome {
			return judge.Compare(f.Load().Value(input.Altitude), limit.MaxAltitude)
		},
	},
	{
		ID: "conditions.atex", Runs: "atex given",
		Note:  "Fails if explosion protection is required: no family is offered for it.",
		Needs: input.ATEX.Alone(), Takes: judge.NoDrive,
		Run: noExplosionProtection,
	},
	{
		ID: "conditions.seal", Runs: "seal given",
		Note:  fmt.Sprintf("Warns for NBR above %d %% duty: FKM is recommended.", limit.NBRDuty),
		Needs: input.Seal.Alone(), Reads: source.Duty, Takes: judge.NoDrive,
		Run: sealBearsDuty,
	},
	{
		ID: "conditions.swing", Unit: "°", Runs: "swing_angle given, or an angle that reverses",
		Note: fmt.Sprintf("Warns at ±%d° or less. Up to ±%d° it passes, with advice on the position of the "+
			"output shaft.", limit.NarrowSwing, limit.PartSwing),
		Needs: input.SwingAngle.Alone(), Takes: judge.NoDrive,
		Run: swingWideEnough,
	},
	{
		ID: "conditions.backlash", Unit: "arcmin", Runs: "backlash_max given", Ours: true,
		Note:  "Fails if the row's backlash is above backlash_max.",
		Needs: input.BacklashMax.Alone(),
		Run: func(f *figures.Figures) judge.Outcome {
			return judge.Compare(f.Rating.Backlash, f.Load().Value(input.BacklashMax))
		},
	},
	{
		ID: "conditions.inertia_ratio", Runs: "inertia_ratio_max given, with a known inertia", Ours: true,
		Note:    "Warns above inertia_ratio_max.",
		Needs:   input.InertiaRatioMax.Alone(),
		Applies: func(f *figures.Figures) bool { return f.Load().TellsInertia() },
		Reads:   source.Inertia,
		Run:     inertiaMatches,
	},
	{
		ID: "conditions.stiffness", Unit: "Nm/arcmin", Runs: "stiffness_min given", Ours: true,
		Note:  "Fails if stiffness_min is above the row's C2.",
		Needs: input.StiffnessMin.Alone(),
		Run: func(f *figures.Figures) judge.Outcome {
			return judge.Compare(f.Load().Value(input.StiffnessMin), f.Rating.C2)
		},
	},
	{
		ID: "conditions.protection", Runs: "protection given", Ours: true,
		Note: "The gear unit has IP65, and the motor IP56 or, as an option, IP66. Digit by digit, up to IP55 passes, " +
			"and up to IP65 with that option. IP56 and IP66 warn, and more fails.",
		Needs: input.Protection.Alone(), Takes: judge.NoDrive,
		Run: protectionSuffices,
	},
})

// protectionSuffices holds each digit of an IP code against the gear unit's IP65 and the motor's IP56 or IP66.
func protectionSuffices(f *figures.Figures) judge.Outcome {
	code := int(f.Load().Value(input.Protection))
	switch dust, water := code/10, code%10; {
	case water > 6:
		return judge.WithoutFigures(Fail, AboveLimit)
	case water == 6:
		return judge.WithoutFigures(Warn, AboveAdvisoryLimit)
	case dust == 6:
		return judge.WithoutFigures(Pass, NeedsOption)
	default:
		return judge.WithoutFigures(Pass, WithinLimit)
	}
}

func ambientInRange(f *figures.Figures) judge.Outcome {
	axis := &f.Load().Axis
	coldest := axis.Ambient.Value
	if axis.Coldest.State == Given {
		coldest = min(coldest, axis.Coldest.Value)
	}
	if coldest < limit.MinAmbient {
		return judge.Outcome{Actual: coldest, Limit: limit.MinAmbient, Status: Fail, Reason: AboveLimit}
	}
	return judge.Compare(axis.Ambient.Value, limit.MaxAmbient)
}

func noExplosionProtection(f *figures.Figures) judge.Outcome {
	if f.Load().IsYes(input.ATEX) {
		return judge.WithoutFigures(Fail, AboveLimit)
	}
	return judge.WithoutFigures(Pass, WithinLimit)
}

func sealBearsDuty(f *figures.Figures) judge.Outcome {
	if f.Load().Axis.Seal.Value == NBR && !limit.Within(f.ED, limit.NBRDuty) {
		return judge.WithoutFigures(Warn, AboveAdvisoryLimit)
	}
	return judge.WithoutFigures(Pass, WithinLimit)
}

// swingWideEnough does not ask for the mode: an axis that swings reverses.
func swingWideEnough(f *figures.Figures) judge.Outcome {
	o := judge.WithoutFigures(Pass, WithinLimit)
	o.Actual = f.Load().Size(input.SwingAngle)
	switch {
	case limit.Within(o.Actual, limit.NarrowSwing):
		return o.As(Warn, AboveAdvisoryLimit)
	case limit.Within(o.Actual, limit.PartSwing):
		return o.As(Pass, ShaftPositionMatters)
	default:
		return o
	}
}

func inertiaMatches(f *figures.Figures) judge.Outcome {
	o := judge.Compare(f.InertiaRatio, f.Load().Value(input.InertiaRatioMax))
	switch {
	case math.IsNaN(f.Inertia()):
		o.Actual = judge.NoFigure
		return o.As(Incomplete, OpenInputs)
	case o.Status == Fail:
		return o.As(Warn, AboveAdvisoryLimit)
	default:
		return o
	}
}
