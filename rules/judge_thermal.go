package rules

import (
	"fmt"
	"math"

	"github.com/axischeck/axischeck/internal/limit"
)

// thermalRules follow the catalog's project configuration, on the thermal limit.
var thermalRules = []*Rule{
	{
		ID: "thermal.gear", Module: Thermal, Unit: "Nm",
		Actual: "{M2eff*}", Limit: "{M_op,gear} · {i} · {K}", Runs: fmt.Sprintf("ED > %d %%", limit.ThermalDuty),
		Note:    "K ≤ 0 fails, with limit 0.",
		applies: heatsGear, also: "{ED}", run: gearHeat,
	},
	{
		ID: "thermal.motor", Module: Thermal, Unit: "Nm", Ours: true,
		Actual: "{M2eff,motor*}", Limit: "{M_op} · {i} · {η}", Runs: "always",
		Note:  "Takes the worst duty window of a long cycle, and the rotor's inertia on ramps.",
		cites: rmsMotorTorque, motor: true, run: motorHeat,
	},
}

func heatsGear(f *Figures) bool { return !within(f.ED, limit.ThermalDuty) }

// thermalFactor is K = K0 − a_th/1000 · a_thEL · fB_T · (n1m/1000)^p.
func (f *Figures) thermalFactor() float64 { return f.Family.K0 - f.Rating.Ath*f.heating() }

func (f *Figures) heating() float64 {
	return f.AthEL * f.FBT * math.Pow(f.N1m/1000, f.Family.SpeedExponent) / 1000
}

func gearHeat(f *Figures) outcome {
	if f.K <= 0 {
		return outcome{f.M2eff, 0, Fail, NoThermalReserve}
	}
	return compare(f.M2eff, f.MOpGear*f.Rating.I*f.K)
}

func motorHeat(f *Figures) outcome { return compare(f.M2effMotor, f.MOp*f.motor.I*f.motor.Eta) }
