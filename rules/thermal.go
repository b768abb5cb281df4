package rules

import (
	"fmt"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// thermalRules follow the catalog's project configuration, on the thermal limit.
var thermalRules = judge.Declare(Thermal, []judge.Check{
	{
		ID: "thermal.gear", Unit: "Nm", Runs: fmt.Sprintf("ED > %d %%", limit.ThermalDuty),
		Actual: "{M2eff*}", Limit: "{M_op,gear} · {i} · {K}",
		Note:    "K ≤ 0 fails, with limit 0.",
		Applies: (*figures.Figures).HeatsGear,
		Reads:   source.All(source.Of(input.M2eff), source.MOpGear, source.K, source.Duty), IsLasting: true,
		Run: gearHeat,
	},
	{
		ID: "thermal.motor", Unit: "Nm", Runs: "always", Ours: true,
		Actual: "{M2eff,motor*}", Limit: "{M_op} · {i} · {η}",
		Note:  "Takes the worst duty window of a long cycle, and the rotor's inertia on ramps.",
		Reads: source.All(source.Of(input.M2eff, input.M1eff), source.MOp), Takes: judge.Motor, IsLasting: true,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2effMotor, f.MotorHeatLimit()) },
	},
	{
		ID: "thermal.standstill", Unit: "Nm", Runs: "M_hold beside typed torques, and no brake at rest", Ours: true,
		Actual: "{M_held*}", Limit: "{M20}",
		Note:    "The stalled motor must hold the load for any time.",
		Applies: func(f *figures.Figures) bool { return f.Load().IsHeld() && !f.Load().IsYes(input.BrakeAtRest) },
		Reads:   source.Held, Takes: judge.Motor,
		Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.HeldTorque(), f.StallLimit()) },
	},
})

func gearHeat(f *figures.Figures) judge.Outcome {
	o := judge.Compare(f.M2eff, f.GearHeatLimit())
	if f.K <= 0 {
		return o.As(Fail, NoThermalReserve)
	}
	return o
}
