package rules

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// torqueRules follow the catalog's project configuration, on the output torques.
var torqueRules = judge.Declare(Torque, []judge.Check{
	{
		ID: "torque.acceleration", Unit: "Nm", Runs: "always",
		Actual: "{M2acc*}", Limit: "{M2acc} / ({fB_ZB} · {SF})",
		Note:  "The catalog lists fB_ZB; that it applies here is ours, as is the service factor SF.",
		Reads: source.All(source.Of(input.M2acc, input.ServiceFactor), source.FBZB), IsPeak: true,
		Run: func(f *figures.Figures) judge.Outcome {
			return judge.Compare(f.M2acc, f.Rating.M2acc/(f.FBZB*f.ServiceFactor))
		},
	},
	{
		ID: "torque.equivalent", Unit: "Nm", Runs: "always",
		Actual: "{M2eq*}", Limit: "{M2N} · {S} / ({fB_op} · {fB_t} · {SF})",
		Reads: source.All(source.Of(input.M2eq, input.ServiceFactor), source.FBop, source.FBt),
		Run: func(f *figures.Figures) judge.Outcome {
			return judge.Compare(f.M2eq, f.Rating.M2N*f.Rating.S/(f.FBop*f.FBt*f.ServiceFactor))
		},
	},
	{
		ID: "torque.emergency", Unit: "Nm", Runs: "M2NOT or t_stop given",
		Actual: "{M2NOT*}", Limit: "{M2NOT}",
		Note:  "The rating is good for 1000 load changes.",
		Needs: input.SetOf(input.M2NOT, input.TStop), Demands: input.M2NOT.Alone(),
		Reads: source.Of(input.M2NOT),
		Run:   func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2NOT, f.Rating.M2NOT) },
	},
	{
		ID: "torque.motor", Unit: "Nm", Runs: "the load has ramps, or M1max given",
		Actual: "{M1peak*}", Limit: "{Mmax}",
		Note:    "Mmax is the least peak torque that the selection tables imply (ours).",
		Applies: hasMotorPeak,
		Reads:   source.All(source.Of(input.M1max), source.MotorPeak), Takes: judge.Motor,
		Run: motorPeakTorque,
	},
})

func hasMotorPeak(f *figures.Figures) bool { return f.HasRamps() || f.Load().Has(input.M1max) }

func motorPeakTorque(f *figures.Figures) judge.Outcome {
	if f.Motor().Mmax == 0 {
		return judge.Outcome{Actual: f.MotorPeak, Limit: judge.NoFigure, Status: Incomplete, Reason: NoMotorData}
	}
	return judge.Compare(f.MotorPeak, f.Motor().Mmax)
}
