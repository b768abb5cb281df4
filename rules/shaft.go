package rules

var shaftRules = []*Rule{
	{
		ID: "shaft.axial", Module: Shaft, Unit: "N",
		Actual: "{F2ax,checked*}", Limit: "{F2ax100} / {d}", Runs: "axial force given",
		Note:  "The equivalent force for PH, PHV and PHK; the peak for PKX and (ours) PHQK.",
		needs: axialFields, demanded: F2ax,
		run: func(f *Figures) outcome {
			force, field := f.checkedAxial()
			return compare(force, f.Shaft.F2ax100/f.D, field|f.lowering(N2m))
		},
	},
	{
		ID: "shaft.axial_peak", Module: Shaft, Unit: "N", Ours: true, Advisory: true,
		Actual: "{F2ax*}", Limit: "{F2ax100}", Runs: "axial force given",
		Note:  "Above it warn; above twice it fail.",
		needs: axialFields, demanded: F2ax, peak: true,
		run: func(f *Figures) outcome {
			o := compare(f.F2ax, f.Shaft.F2ax100, F2ax)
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
		run: func(f *Figures) outcome { return compare(f.F2rad, f.Shaft.F2radAcc, F2rad) },
	},
	{
		ID: "shaft.radial_equivalent", Module: Shaft, Unit: "N",
		Actual: "{F2rad,eq*}", Limit: "{F2rad100} / {d}", Runs: "radial force given",
		needs: radialFields, demanded: F2rad,
		run: func(f *Figures) outcome {
			return compare(f.F2radEq, f.Shaft.F2rad100/f.D, F2radEq|f.lowering(N2m))
		},
	},
	{
		ID: "shaft.tilting_peak", Module: Shaft, Unit: "Nm",
		Actual: "{M2k*}", Limit: "{M2kacc}", Runs: "either force given",
		needs: axialFields | radialFields, demanded: F2ax | F2rad,
		run: func(f *Figures) outcome {
			return compare(f.M2k, f.Shaft.M2kAcc, f.tiltingInputs(F2ax, F2rad))
		},
	},
	{
		ID: "shaft.tilting_equivalent", Module: Shaft, Unit: "Nm",
		Actual: "{M2k,eq*}", Limit: "{M2k100} / {d}", Runs: "either force given",
		needs: axialFields | radialFields, demanded: F2ax | F2rad,
		run: func(f *Figures) outcome {
			return compare(f.M2kEq, f.ratedTilting(), f.equivalentTiltingInputs())
		},
	},
	{
		ID: "shaft.emergency_axial", Module: Shaft, Unit: "N",
		Actual: "{F2ax,NOT*}", Limit: "2 · {F2ax100}", Runs: "F2ax_NOT given",
		needs: F2axNOT,
		run:   func(f *Figures) outcome { return compare(f.F2axNOT, emergencyFactor*f.Shaft.F2ax100, F2axNOT) },
	},
	{
		ID: "shaft.emergency_radial", Module: Shaft, Unit: "N",
		Actual: "{F2rad,NOT*}", Limit: "2 · {F2rad100}", Runs: "F2rad_NOT given",
		needs: F2radNOT,
		run:   func(f *Figures) outcome { return compare(f.F2radNOT, emergencyFactor*f.Shaft.F2rad100, F2radNOT) },
	},
	{
		ID: "shaft.emergency_tilting", Module: Shaft, Unit: "Nm",
		Actual: "{M2k,NOT*}", Limit: "2 · {M2k100}", Runs: "either of those given",
		needs: F2axNOT | F2radNOT,
		run: func(f *Figures) outcome {
			return compare(f.M2kNOT, emergencyFactor*f.Shaft.M2k100, F2axNOT|F2radNOT|levers(f.F2axNOT, f.F2radNOT))
		},
	},
}

// emergencyFactor is how far an emergency stop may exceed the ratings at 100 rpm.
const emergencyFactor = 2

func (f *Figures) checkedAxial() (float64, Field) {
	if f.Family.ChecksPeakAxial {
		return f.F2ax, F2ax
	}
	return f.F2axEq, F2axEq
}

// ratedTilting is M2kN, the permitted tilting moment at the mean speed.
func (f *Figures) ratedTilting() float64 { return f.Shaft.M2k100 / f.D }

// tiltingInputs leaves out an axial force that has no lever.
func (f *Figures) tiltingInputs(axial, radial Field) Field {
	return (axial | Y2.when(f.F2ax > 0)).when(f.Y2 > 0) | radial | X2.when(f.F2rad > 0)
}

func (f *Figures) equivalentTiltingInputs() Field {
	axial, radial := F2axEq, F2radEq
	// Beside a force by segment, the other force acts with its peak.
	if f.axis.has(SegmentRadial) && !f.axis.has(SegmentAxial) {
		axial = F2ax
	} else if f.axis.has(SegmentAxial) && !f.axis.has(SegmentRadial) {
		radial = F2rad
	}
	return f.tiltingInputs(axial, radial) | f.lowering(N2m)
}
