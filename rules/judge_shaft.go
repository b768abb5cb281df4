package rules

// shaftRules follow the catalog's project configuration, on the permitted shaft loads.
var shaftRules = []*Rule{
	{
		ID: "shaft.axial", Module: Shaft, Unit: "N",
		Actual: "{F2ax,checked*}", Limit: "{F2ax100} / {d}", Runs: "axial force given",
		Note:  "The equivalent force for PH, PHV and PHK; the peak for PKX and (ours) PHQK.",
		needs: axialFields, demanded: F2ax,
		run: func(f *Figures) outcome { return compare(f.checkedAxial(), f.Shaft.F2ax100/f.D) },
	},
	{
		ID: "shaft.axial_peak", Module: Shaft, Unit: "N", Ours: true, Advisory: true,
		Actual: "{F2ax*}", Limit: "{F2ax100}", Runs: "axial force given",
		Note:  "Above it warn; above twice it fail.",
		needs: axialFields, demanded: F2ax, peak: true,
		run: func(f *Figures) outcome {
			o := compare(f.F2ax, f.Shaft.F2ax100)
			if o.status == Fail && within(o.actual, emergencyFactor*o.limit) {
				return o.as(Warn, AboveAdvisoryLimit)
			}
			return o
		},
	},
	{
		ID: "shaft.radial_peak", Module: Shaft, Unit: "N",
		Actual: "{F2rad*}", Limit: "{F2radacc}", Runs: "radial force given",
		needs: radialFields, demanded: F2rad, peak: true,
		run: func(f *Figures) outcome { return compare(f.F2rad, f.Shaft.F2radAcc) },
	},
	{
		ID: "shaft.radial_equivalent", Module: Shaft, Unit: "N",
		Actual: "{F2rad,eq*}", Limit: "{F2rad100} / {d}", Runs: "radial force given",
		needs: radialFields, demanded: F2rad,
		run: func(f *Figures) outcome { return compare(f.F2radEq, f.Shaft.F2rad100/f.D) },
	},
	{
		ID: "shaft.tilting_peak", Module: Shaft, Unit: "Nm",
		Actual: "{M2k*}", Limit: "{M2kacc}", Runs: "a force or tilting moment given",
		needs: tiltingFields, demanded: F2ax | F2rad,
		run: func(f *Figures) outcome { return compare(f.M2k, f.Shaft.M2kAcc) },
	},
	{
		ID: "shaft.tilting_equivalent", Module: Shaft, Unit: "Nm",
		Actual: "{M2k,eq*}", Limit: "{M2k100} / {d}", Runs: "a force or tilting moment given",
		needs: tiltingFields, demanded: F2ax | F2rad,
		run: func(f *Figures) outcome { return compare(f.M2kEq, f.ratedTilting()) },
	},
	{
		ID: "shaft.emergency_axial", Module: Shaft, Unit: "N",
		Actual: "{F2ax,NOT*}", Limit: "2 · {F2ax100}", Runs: "F2ax_NOT given",
		needs: F2axNOT,
		run:   func(f *Figures) outcome { return compare(f.F2axNOT, emergencyFactor*f.Shaft.F2ax100) },
	},
	{
		ID: "shaft.emergency_radial", Module: Shaft, Unit: "N",
		Actual: "{F2rad,NOT*}", Limit: "2 · {F2rad100}", Runs: "F2rad_NOT given",
		needs: F2radNOT,
		run:   func(f *Figures) outcome { return compare(f.F2radNOT, emergencyFactor*f.Shaft.F2rad100) },
	},
	{
		ID: "shaft.emergency_tilting", Module: Shaft, Unit: "Nm",
		Actual: "{M2k,NOT*}", Limit: "2 · {M2k100}", Runs: "either of those given",
		needs: F2axNOT | F2radNOT,
		run:   func(f *Figures) outcome { return compare(f.M2kNOT, emergencyFactor*f.Shaft.M2k100) },
	},
}

// emergencyFactor is how far an emergency stop may exceed the ratings at 100 rpm.
const emergencyFactor = 2

func (f *Figures) checkedAxial() float64 {
	if f.Family.ChecksPeakAxial {
		return f.F2ax
	}
	return f.F2axEq
}

// ratedTilting is M2kN, the permitted tilting moment at the mean speed.
func (f *Figures) ratedTilting() float64 { return f.Shaft.M2k100 / f.D }
