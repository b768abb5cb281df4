package rules

import (
	"fmt"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// speedRules follow the catalog's project configuration, on the input speeds.
var speedRules = judge.Declare(Speed, []judge.Check{
	{
		ID: "speed.average", Unit: "rpm", Runs: "always",
		Actual: "{n2m*} · {i}", Limit: "{n1maxDB} / {fB_T}",
		Reads: source.All(source.Of(input.N2m), source.N1maxDB, source.FBT), IsLasting: true,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.N1m, f.N1maxDB/f.FBT) },
	},
	{
		ID: "speed.peak", Unit: "rpm", Runs: "always",
		Actual: "{n2max*} · {i}", Limit: "{n1maxZB} / {fB_T}",
		Note:  "With segments of changing speed and no n2max: warn if twice the speed would fail (ours).",
		Reads: source.All(source.Of(input.N2max), source.FBT), IsPeak: true,
		Run: peakSpeed,
	},
	{
		ID: "speed.motor", Unit: "rpm", Runs: "always", Ours: true, Advisory: true,
		Actual: "{n2max*} · {i}", Limit: "{n1_lim}",
		Note: "Above a typed n1_lim, fail. Without one the limit is n1N: above it warn; " +
			fmt.Sprintf("incomplete above %g times it, or above %g times it with a peak torque above the rated one.",
				limit.FieldWeakening, limit.LoadedFieldWeakening),
		Reads: source.Of(input.N2max, input.N1Lim), IsPeak: true, Takes: judge.Motor,
		Run: motorSpeed,
	},
})

// peakSpeed distrusts segments without n2max: they hold mean speeds, and a
// triangular move peaks at twice its mean.
func peakSpeed(f *figures.Figures) judge.Outcome {
	o := judge.Compare(f.N1max, f.Rating.N1maxZB/f.FBT)
	hasOnlyMeans := f.Load().Form == load.AsSegments && f.HasRamps() && !f.Load().Has(input.N2max)
	if o.Status == Pass && hasOnlyMeans && !limit.Within(2*o.Actual, o.Limit) {
		return o.As(Warn, MeanSpeedsOnly)
	}
	return o
}

// motorSpeed trusts a motor somewhat above its rated speed, but less so where it must also give its peak torque.
func motorSpeed(f *figures.Figures) judge.Outcome {
	motor, trusted := f.Motor(), limit.FieldWeakening
	if hasMotorPeak(f) && !limit.Within(f.MotorPeak, motor.M2N/(motor.I*motor.Eta)) {
		trusted = limit.LoadedFieldWeakening
	}
	switch o := judge.Compare(f.N1max, f.MotorSpeedLimit()); {
	case o.Status == Pass || f.Load().Has(input.N1Lim):
		return o
	case limit.Within(o.Actual, trusted*o.Limit):
		return o.As(Warn, AboveAdvisoryLimit)
	default:
		return o.As(Incomplete, BeyondMotorCurve)
	}
}
