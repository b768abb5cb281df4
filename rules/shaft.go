package rules

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/source"
)

var eitherForce = input.SetOf(input.F2ax, input.F2rad)

// shaftRules follow the catalog's project configuration, on the permitted shaft loads.
var shaftRules = judge.Declare(Shaft, []judge.Check{
	{
		ID: "shaft.axial", Unit: "N", Runs: "axial force given",
		Actual: "{F2ax,checked*}", Limit: "{F2ax100} / {d}",
		Note:  "The equivalent force for PH, PHV and PHK; the peak for PKX and (ours) PHQK.",
		Needs: load.Axial, Demands: input.F2ax.Alone(),
		Reads: source.All(source.CheckedAxial, source.D), Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.CheckedAxial(), f.Shaft.F2ax100/f.D) },
	},
	{
		ID: "shaft.axial_peak", Unit: "N", Runs: "axial force given", Ours: true, Advisory: true,
		Actual: "{F2ax*}", Limit: "{F2ax100}",
		Note:  "Above it warn; above twice it fail.",
		Needs: load.Axial, Demands: input.F2ax.Alone(),
		Reads: source.Of(input.F2ax), IsPeak: true, Takes: judge.GearUnit,
		Run: peakAxialForce,
	},
	{
		ID: "shaft.radial_peak", Unit: "N", Runs: "radial force given",
		Actual: "{F2rad*}", Limit: "{F2radacc}",
		Needs: load.Radial, Demands: input.F2rad.Alone(),
		Reads: source.Of(input.F2rad), IsPeak: true, Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.F2rad, f.Shaft.F2radAcc) },
	},
	{
		ID: "shaft.radial_equivalent", Unit: "N", Runs: "radial force given",
		Actual: "{F2rad,eq*}", Limit: "{F2rad100} / {d}",
		Needs: load.Radial, Demands: input.F2rad.Alone(),
		Reads: source.All(source.Of(input.F2radEq), source.D), Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.F2radEq, f.Shaft.F2rad100/f.D) },
	},
	{
		ID: "shaft.tilting_peak", Unit: "Nm", Runs: "a force or tilting moment given",
		Actual: "{M2k*}", Limit: "{M2kacc}",
		Needs: load.Tilting, Demands: eitherForce,
		Reads: source.M2k, Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2k, f.Shaft.M2kAcc) },
	},
	{
		ID: "shaft.tilting_equivalent", Unit: "Nm", Runs: "a force or tilting moment given",
		Actual: "{M2k,eq*}", Limit: "{M2k100} / {d}",
		Needs: load.Tilting, Demands: eitherForce,
		Reads: source.All(source.M2kEq, source.D), Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2kEq, f.RatedTilting()) },
	},
	{
		ID: "shaft.emergency_axial", Unit: "N", Runs: "F2ax_NOT given",
		Actual: "{F2ax,NOT*}", Limit: "2 · {F2ax100}",
		Needs: input.F2axNOT.Alone(),
		Reads: source.Of(input.F2axNOT), Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return inEmergency(f.F2axNOT, f.Shaft.F2ax100) },
	},
	{
		ID: "shaft.emergency_radial", Unit: "N", Runs: "F2rad_NOT given",
		Actual: "{F2rad,NOT*}", Limit: "2 · {F2rad100}",
		Needs: input.F2radNOT.Alone(),
		Reads: source.Of(input.F2radNOT), Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return inEmergency(f.F2radNOT, f.Shaft.F2rad100) },
	},
	{
		ID: "shaft.emergency_tilting", Unit: "Nm", Runs: "either of those given",
		Actual: "{M2k,NOT*}", Limit: "2 · {M2k100}",
		Needs: input.SetOf(input.F2axNOT, input.F2radNOT),
		Reads: source.M2kNOT, Takes: judge.GearUnit,
		Run: func(f *figures.Figures) judge.Outcome { return inEmergency(f.M2kNOT, f.Shaft.M2k100) },
	},
})

func inEmergency(actual, rating float64) judge.Outcome {
	return judge.Compare(actual, limit.EmergencyFactor*rating)
}

func peakAxialForce(f *figures.Figures) judge.Outcome {
	o := judge.Compare(f.F2ax, f.Shaft.F2ax100)
	if o.Status == Fail && inEmergency(o.Actual, o.Limit).Status == Pass {
		return o.As(Warn, AboveAdvisoryLimit)
	}
	return o
}
