package rules

import (
	"fmt"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// brakeRules are ours. They hold the motor's brake against the load, and the gear unit against the brake.
var brakeRules = judge.Declare(Brake, []judge.Check{
	{
		ID: "brake.hold", Unit: "Nm", Runs: "brake_torque given", Ours: true,
		Actual: Formula(fmt.Sprintf("%g · {M_held*} / {i}", limit.LeastBrakeReserve)), Limit: "{brake_torque}",
		Note: fmt.Sprintf("M_held* is the largest torque of gravity. Warns if the brake has less than %g times it.",
			limit.SafeBrakeReserve),
		Needs: input.BrakeTorque.Alone(),
		Reads: source.Held, Takes: judge.Motor,
		Run: brakeHolds,
	},
	{
		ID: "brake.stop", Unit: "Nm", Runs: "brake_torque given, with a known inertia", Ours: true,
		Actual: "{λ_B} · {brake_torque} · {i} / {η} + (1 − {λ_B}) · {M_load*}", Limit: "{M2NOT}",
		Note:    "λ_B = J/(J + J1·i²), with all of the load's inertia J at the output.",
		Needs:   input.BrakeTorque.Alone(),
		Applies: func(f *figures.Figures) bool { return f.Load().TellsInertia() },
		Reads:   source.All(source.Inertia, source.LoadTorque),
		Run:     func(f *figures.Figures) judge.Outcome { return judge.Compare(f.BrakedTorque(), f.Rating.M2NOT) },
	},
})

func brakeHolds(f *figures.Figures) judge.Outcome {
	atMotor, brake := f.HeldTorque()/f.Motor().I, f.Load().Value(input.BrakeTorque)
	o := judge.Compare(limit.LeastBrakeReserve*atMotor, brake)
	if o.Status == Pass && !limit.Within(limit.SafeBrakeReserve*atMotor, brake) {
		return o.As(Warn, AboveAdvisoryLimit)
	}
	return o
}
