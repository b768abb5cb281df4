package rules

import (
	"fmt"

	"github.com/axischeck/axischeck/internal/limit"
)

// speedRules follow the catalog's project configuration, on the input speeds.
var speedRules = []*Rule{
	{
		ID: "speed.average", Module: Speed, Unit: "rpm",
		Actual: "{n2m*} · {i}", Limit: "{n1maxDB} / {fB_T}", Runs: "always",
		run: func(f *Figures) outcome { return compare(f.N1m, f.N1maxDB/f.FBT) },
	},
	{
		ID: "speed.peak", Module: Speed, Unit: "rpm",
		Actual: "{n2max*} · {i}", Limit: "{n1maxZB} / {fB_T}", Runs: "always",
		Note: "With segments of changing speed and no n2max: warn if twice the speed would fail (ours).",
		peak: true, run: peakSpeed,
	},
	{
		ID: "speed.motor", Module: Speed, Unit: "rpm", Ours: true, Advisory: true,
		Actual: "{n2max*} · {i}", Limit: "{n1_lim}", Runs: "always",
		Note: "Above a typed n1_lim, fail. Without one the limit is n1N: above it warn, " +
			fmt.Sprintf("above %g times it incomplete.", limit.FieldWeakening),
		peak: true, motor: true, run: motorSpeed,
	},
}

// peakSpeed distrusts segments without n2max: they hold mean speeds, and a
// triangular move peaks at twice its mean.
func peakSpeed(f *Figures) outcome {
	o := compare(f.N1max, f.Rating.N1maxZB/f.FBT)
	hasOnlyMeans := f.axis.kind == segmentLoad && f.hasRamps() && !f.axis.has(N2max)
	if o.status == Pass && hasOnlyMeans && !within(2*o.actual, o.limit) {
		return o.as(Warn, MeanSpeedsOnly)
	}
	return o
}

func (f *Figures) motorSpeedLimit() float64 {
	if f.axis.has(N1Lim) {
		return f.ranged(N1Lim)
	}
	return f.motor.N1N
}

func motorSpeed(f *Figures) outcome {
	switch o := compare(f.N1max, f.motorSpeedLimit()); {
	case o.status == Pass || f.axis.has(N1Lim):
		return o
	case within(o.actual, limit.FieldWeakening*o.limit):
		return o.as(Warn, AboveAdvisoryLimit)
	default:
		return o.as(Incomplete, BeyondMotorCurve)
	}
}
