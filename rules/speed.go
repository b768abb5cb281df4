package rules

var speedRules = []*Rule{
	{
		ID: "speed.average", Module: Speed, Unit: "rpm",
		Actual: "{n2m*} · {i}", Limit: "{n1maxDB} / {fB_T}", Runs: "always",
		run: func(f *Figures) outcome {
			mounting := Mounting.when(f.N1maxDB < f.Rating.N1maxDBH)
			return compare(f.N1m, f.N1maxDB/f.FBT, N2m|mounting|f.lowering(Ambient))
		},
	},
	{
		ID: "speed.peak", Module: Speed, Unit: "rpm",
		Actual: "{n2max*} · {i}", Limit: "{n1maxZB} / {fB_T}", Runs: "always",
		Note: "With segments and no n2max: warn if twice the speed would fail (ours).",
		peak: true, run: peakSpeed,
	},
	{
		ID: "speed.motor", Module: Speed, Unit: "rpm", Ours: true, Advisory: true,
		Actual: "{n2max*} · {i}", Limit: "{n1N}", Runs: "always",
		Note: "Above it warn, never fail: the motor's torque falls off there.",
		peak: true,
		run: func(f *Figures) outcome {
			o := compare(f.N1max, f.Rating.N1N, N2max)
			if o.status == Fail {
				return o.as(Warn, AboveAdvisoryLimit)
			}
			return o
		},
	},
}

// peakSpeed distrusts segments without n2max: they hold mean speeds, and a
// triangular move peaks at twice its mean.
func peakSpeed(f *Figures) outcome {
	o := compare(f.N1max, f.Rating.N1maxZB/f.FBT, N2max|f.lowering(Ambient))
	if o.status == Pass && len(f.axis.Segments) > 0 && !f.axis.has(N2max) && !within(2*o.actual, o.limit) {
		return o.as(Warn, MeanSpeedsOnly)
	}
	return o
}
