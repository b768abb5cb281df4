package explain

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// motorSteps gives the figures that depend on the winding.
func (c calculation) motorSteps() []Step {
	steps := []Step{c.formula("n1m*", "{n2m*} · {i}", "rpm"), c.formula("n1max*", "{n2max*} · {i}", "rpm")}
	steps = append(steps, c.thermalSteps()...)
	steps = append(steps, c.motorHeatStep())
	if c.HasRamps() || c.Load().Has(input.M1max) {
		steps = append(steps, c.motorPeakStep())
	}
	if c.InertiaRatio > 0 {
		ratio := Step{"λ", "{J*} / ({i}^2 · {J1})", c.InertiaRatio, "", ByFormula}
		if c.Load().Form == load.AsMove {
			ratio.Formula = "{J_load} / ({i}^2 · {J1})"
		}
		steps = append(steps, ratio)
	}
	if c.Load().Has(input.BrakeTorque) && c.Load().TellsInertia() && c.Rating != nil {
		steps = append(steps, c.formula("λ_B", "{J*} / ({J*} + {J1} · {i}^2)", ""))
	}
	return steps
}

func (c calculation) thermalSteps() (steps []Step) {
	estimate := Step{
		"M_op", "({M20} + ({M2N} − {M20}) · {n1m*} / {n1N}) / ({i} · {η})", c.EstimatedMOp(), "Nm", Estimate,
	}
	if !limit.Within(c.N1m, c.Motor().N1N) {
		estimate = estimate.from(WorstCase)
	}
	if !c.MOpEstimated {
		steps = append(steps, c.unlessTyped(input.MOp, c.formula("M_op", "", "Nm").from(AsTyped)))
		estimate.Symbol = "M_op,gear"
	}
	if c.MOpEstimated || c.OnTwinRow {
		steps = append(steps, estimate)
	}
	if c.HeatsGear() && c.Rating != nil {
		steps = append(steps, c.formula("K", "{K0} − {a_th} / 1000 · {a_thEL} · {fB_T} · ({n1m*} / 1000)^{p}", ""))
	}
	return steps
}

func (c calculation) motorHeatStep() Step {
	step := c.formula("M2eff,motor*", "{M2eff*}", "Nm")
	switch {
	case c.Load().Has(input.M1eff):
		return step.from(LargerOfTwo)
	case c.Load().Recorded != nil:
		return step.from(Recorded)
	case c.M2effMotor > c.M2eff && c.isLongCycle():
		return step.from(WorstWindow)
	case c.M2effMotor > c.M2eff:
		return step.from(WithRotor)
	default:
		return step
	}
}

func (c calculation) motorPeakStep() Step {
	step := c.formula("M1peak*", "max(abs({M_acc}) / ({i} · {η}) + {J1} · {n1max*} / (9.55 · {t_acc}); "+
		"abs({M_dec}) / ({i} · {η}) + {J1} · {n1max*} / (9.55 · {t_dec}))", "Nm")
	switch {
	case c.Load().Has(input.M1max):
		return step.from(LargerOfTwo)
	case c.Load().Recorded != nil:
		return step.from(Recorded)
	case c.Load().Form == load.AsMove && !c.hasReturnStroke() && c.Rating != nil:
		return step
	default:
		return step.from(WithRotor)
	}
}

// shaftSteps gives the forces, the tilting moments and the bearing's life.
func (c calculation) shaftSteps() (steps []Step) {
	l := c.Load()
	if l.HasAny(load.Axial) {
		steps = append(steps, c.peak(input.F2ax, "F2ax*", "N"),
			c.cubicMean(input.F2axEq, "F2ax,eq*", "∛({Σ|n|t|Fax|³} / {Σ|n|t})", "N"))
	}
	if l.HasAny(load.Radial) {
		steps = append(steps, c.peak(input.F2rad, "F2rad*", "N"),
			c.cubicMean(input.F2radEq, "F2rad,eq*", "∛({Σ|n|t|Frad|³} / {Σ|n|t})", "N"))
	}
	if l.HasAny(load.Tilting) {
		steps = append(steps, c.tiltingSteps()...)
	}
	if l.Has(input.F2axNOT, input.F2radNOT) {
		steps = append(steps,
			c.formula("M2k,NOT*", "(2 · {F2ax,NOT*} · {y2} + {F2rad,NOT*} · ({x2} + {z2})) / 1000", "Nm"))
	}
	return steps
}

func (c calculation) tiltingSteps() (steps []Step) {
	peak := c.formula("M2k*", "(2 · {F2ax*} · {y2} + {F2rad*} · ({x2} + {z2})) / 1000", "Nm")
	mean := c.formula("M2k,eq*", "(2 · {F2ax,eq*} · {y2} + {F2rad,eq*} · ({x2} + {z2})) / 1000", "Nm")
	if c.M2k != c.Tilting(c.F2ax, c.F2rad) {
		peak = peak.from(Largest)
	}
	if c.M2kEq != c.Tilting(c.F2axEq, c.F2radEq) {
		mean = mean.from(BySegment)
	}
	if c.Load().Has(input.M2k, input.M2kEq) {
		peak, mean = peak.from(LargerOfTwo), mean.from(LargerOfTwo)
	}
	if c.D > 1 {
		steps = append(steps, c.formula("d", "∛({n2m*} / 100)", ""))
	}
	return append(steps, peak, mean,
		Step{"r", "{M2k100} / {d} / {M2k,eq*}", c.LifeRatio(), "", ByFormula},
		c.formula("L10h,class", "", "h").from(FromTable))
}
