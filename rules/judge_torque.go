package rules

// torqueRules follow the catalog's project configuration, on the output torques.
var torqueRules = []*Rule{
	{
		ID: "torque.acceleration", Module: Torque, Unit: "Nm",
		Actual: "{M2acc*}", Limit: "{M2acc} / ({fB_ZB} · {SF})", Runs: "always",
		Note: "The catalog lists fB_ZB; that it applies here is ours, as is the service factor SF.",
		peak: true,
		run:  func(f *Figures) outcome { return compare(f.M2acc, f.Rating.M2acc/(f.FBZB*f.ServiceFactor)) },
	},
	{
		ID: "torque.equivalent", Module: Torque, Unit: "Nm",
		Actual: "{M2eq*}", Limit: "{M2N} · {S} / ({fB_op} · {fB_t} · {SF})", Runs: "always",
		run: func(f *Figures) outcome {
			return compare(f.M2eq, f.Rating.M2N*f.Rating.S/(f.FBop*f.FBt*f.ServiceFactor))
		},
	},
	{
		ID: "torque.emergency", Module: Torque, Unit: "Nm",
		Actual: "{M2NOT*}", Limit: "{M2NOT}", Runs: "M2NOT or t_stop given",
		Note:  "The rating is good for 1000 load changes.",
		needs: M2NOT | TStop, demanded: M2NOT,
		run: func(f *Figures) outcome { return compare(f.M2NOT, f.Rating.M2NOT) },
	},
	{
		ID: "torque.motor", Module: Torque, Unit: "Nm",
		Actual: "{M1peak*}", Limit: "{Mmax}", Runs: "the load has ramps, or M1max given",
		Note:    "Mmax is the least peak torque that the selection tables imply (ours).",
		applies: func(f *Figures) bool { return f.hasRamps() || f.axis.M1max.State != Blank },
		cites:   peakMotorTorque, motor: true, run: motorPeakTorque,
	},
}

func motorPeakTorque(f *Figures) outcome {
	if f.motor.Mmax == 0 {
		return outcome{f.MotorPeak, none, Incomplete, NoMotorData}
	}
	return compare(f.MotorPeak, f.motor.Mmax)
}
