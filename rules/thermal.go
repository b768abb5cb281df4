package rules

import "math"

// thermalDuty is the duty in % above which the gear unit's heat is checked.
const thermalDuty = 50

var thermalRules = []*Rule{
	{
		ID: "thermal.gear", Module: Thermal, Unit: "Nm",
		Actual: "{M2eff*}", Limit: "{M_op,gear} · {i} · {K}", Runs: "ED > 50 %",
		Note:    "K ≤ 0 fails, with limit 0.",
		applies: func(f *Figures) bool { return !within(f.ED, thermalDuty) },
		run:     gearHeat,
	},
	{
		ID: "thermal.motor", Module: Thermal, Unit: "Nm", Ours: true,
		Actual: "{M2eff,motor*}", Limit: "{M_op} · {i} · {η}", Runs: "always",
		Note: "Takes the worst duty window of a long cycle, and in a move the rotor's inertia.",
		run:  motorHeat,
	},
}

func gearHeat(f *Figures) outcome {
	uses := M2eff | N2m | f.lowering(Ambient|Mounting) | ED.when(f.trace.open.Has(ED)) |
		MOp.when(!f.OnTwinRow && (!f.MOpEstimated || f.estimateIsRange()))
	if f.K <= 0 {
		return outcome{f.M2eff, 0, uses, Fail, NoThermalReserve}
	}
	return compare(f.M2eff, f.MOpGear*f.Rating.I*f.K, uses)
}

func motorHeat(f *Figures) outcome {
	uses := M2eff | N2m.when(f.MOpEstimated) | MOp.when(!f.MOpEstimated || f.estimateIsRange())
	return compare(f.M2effMotor, f.MOp*f.Rating.I*f.Rating.Eta, uses)
}

// rateThermal works out M_op and
//
//	K = K0 − a_th/1000 · a_thEL · fB_T · (n1m/1000)^p.
func (f *Figures) rateThermal() {
	f.K = f.Family.K0 - f.Rating.Ath/1000*f.AthEL*f.FBT*math.Pow(f.N1m/1000, f.Family.SpeedExponent)
	estimate := f.estimateMOp()
	if f.OnTwinRow && f.end == favourable {
		// The fan adds an unknown amount to the twin's torque and cooling.
		estimate, f.K = endless, f.Family.K0
	}
	f.MOp, f.MOpEstimated = estimate, f.axis.MOp.State == Blank
	if f.MOpEstimated {
		f.trace.open |= MOp
	} else {
		f.MOp = f.ranged(MOp, endless, 0)
	}
	f.MOpGear = f.MOp
	if f.OnTwinRow {
		f.MOpGear = estimate
	}
}

// estimateMOp interpolates the motor's continuous torque between standstill
// and rated speed: (M20 + (M2N − M20)·n1m/n1N) / (i·η). Above the rated speed
// it lies anywhere between 0 and the rated torque.
func (f *Figures) estimateMOp() float64 {
	r := f.Rating
	output := r.M20 + (r.M2N-r.M20)*f.N1m/r.N1N
	switch {
	case !within(f.N1m, r.N1N):
		output = f.end.pick(r.M2N, 0)
	case r.M2N > r.M20 && f.trace.expand(N2m).Has(f.trace.open):
		// An added row may rise with speed, which swaps the ends of an open n2m.
		output = f.end.pick(r.M2N, r.M20)
	}
	return output / (r.I * r.Eta)
}

func (f *Figures) estimateIsRange() bool { return f.OnTwinRow || !within(f.N1m, f.Rating.N1N) }

// ThermalLimits returns the RMS torques that the gear unit and the motor would
// bear at another mean speed, all else being equal. The figures need a rating.
func (f *Figures) ThermalLimits(n2m float64) (gear, motor float64) {
	other, scratch := *f, *f.trace
	other.N2m, other.trace = n2m, &scratch
	other.rate(f.Rating)
	return gearHeat(&other).limit, motorHeat(&other).limit
}
