package rules

var torqueRules = []*Rule{
	{
		ID: "torque.acceleration", Module: Torque, Unit: "Nm",
		Actual: "{M2acc*}", Limit: "{M2acc} / {fB_ZB}", Runs: "always",
		Note: "The catalog lists fB_ZB; that it applies here is ours.",
		peak: true,
		run: func(f *Figures) outcome {
			return compare(f.M2acc, f.Rating.M2acc/f.FBZB, M2acc|f.lowering(LoadChanges))
		},
	},
	{
		ID: "torque.equivalent", Module: Torque, Unit: "Nm",
		Actual: "{M2eq*}", Limit: "{M2N} · {S} / ({fB_op} · {fB_t})", Runs: "always",
		run: func(f *Figures) outcome {
			return compare(f.M2eq, f.Rating.M2N*f.Rating.S/(f.FBop*f.FBt), M2eq|f.lowering(Mode|HoursPerDay))
		},
	},
	{
		ID: "torque.emergency", Module: Torque, Unit: "Nm",
		Actual: "{M2NOT*}", Limit: "{M2NOT}", Runs: "M2NOT or t_stop given",
		Note:  "The rating is good for 1000 load changes.",
		needs: M2NOT | TStop, demanded: M2NOT,
		run: func(f *Figures) outcome { return compare(f.M2NOT, f.Rating.M2NOT, M2NOT) },
	},
	{
		ID: "torque.motor", Module: Torque, Unit: "Nm",
		Actual: "{M1peak*}", Limit: "{Mmax}", Runs: "a move",
		Note:  "Mmax is the least peak torque that the selection tables imply (ours).",
		needs: MoveFields, run: motorPeakTorque,
	},
}

func motorPeakTorque(f *Figures) outcome {
	o := compare(f.MotorPeak, f.Rating.Mmax, JLoad|MLoad|TAcc|TDec|N2max&f.axis.unknown)
	if f.Rating.Mmax == 0 {
		o.limit = none
		return o.as(Incomplete, NoMotorData)
	}
	return o
}
