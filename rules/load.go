package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

// derivedLoad holds what a cycle says about the operating point. Without a
// cycle all of it is blank.
type derivedLoad struct {
	n2m, n2max, m2eq, m2eff, m2acc, m2NOT, ed derivation
}

// resolveLoad works out speeds, torques and duty.
func (f *Figures) resolveLoad(family *catalog.Family) {
	var d derivedLoad
	if f.axis.isMove {
		d = f.deriveFromMove(family)
	} else if len(f.axis.Segments) > 0 {
		f.Cycle = cycleOf(f.axis.Segments)
		d = derive(f.Cycle, family, SegmentTime, SegmentSpeed, SegmentTorque)
		f.worstRMS = f.windowRMS(f.Cycle, family)
	}
	f.N2max = f.peak(N2max, d.n2max, N2m)
	f.N2m = f.mean(N2m, d.n2m, f.N2max, N2max)
	f.M2acc = f.peak(M2acc, d.m2acc, M2eq|M2eff)
	f.M2eq = f.mean(M2eq, d.m2eq, f.M2acc, M2acc)
	f.M2eff = f.mean(M2eff, d.m2eff, f.M2acc, M2acc)
	f.ED = f.mean(ED, d.ed, 100, 0)
	if f.axis.has(M2NOT | TStop) {
		f.M2NOT = f.peak(M2NOT, d.m2NOT, 0)
	}
}

// derive applies the cycle formulas:
//
//	n2m = Σ|n|t / Σt,  M2eff = √(Σt·M² / Σt),  M2eq = ∛(Σ|n|t|M|³ / Σ|n|t)
//
// The fields name the inputs behind the cycle's times, speeds and torques.
func derive(c cycle, family *catalog.Family, times, speeds, torques Field) derivedLoad {
	return derivedLoad{
		n2m:   derivation{derived(c.integral(absoluteSpeed) / c.speedTime(family.RestRuleFrom)), speeds},
		n2max: derivation{c.peak(speedOf), speeds},
		m2eq:  derivation{c.cubicMean(torqueOf), torques},
		m2eff: derivation{derived(math.Sqrt(c.integral(squaredTorque) / c.integral(one))), torques},
		m2acc: derivation{c.peak(torqueOf), torques},
		ed:    derivation{derived(100 * c.windowMean(motion, family.DutyWindow)), times},
	}
}

func (f *Figures) deriveFromMove(family *catalog.Family) derivedLoad {
	m := f.axis.move(f.end)
	f.Cycle = m.cycle()
	const ramps = JLoad | MLoad | TAcc | TDec
	d := derive(f.Cycle, family, TRun|TRest, N2max, ramps)
	d.n2max.Value = max(d.n2max.Value, derived(math.Abs(m.speed)).Value)
	if m.rest != 0 {
		d.m2eff.from |= MHold
		d.m2acc.from |= MHold.when(!(math.Abs(m.hold) < d.m2acc.Value))
		f.trace.open |= MHold.when(f.axis.MHold.State == Blank)
	}
	if f.axis.has(TStop) {
		d.m2NOT = derivation{derived(m.emergencyTorque()), JLoad | MLoad | TStop}
	}
	if len(f.axis.Segments) > 0 {
		// It is not known which of the two loads is meant.
		for _, figure := range []*derivation{&d.n2m, &d.n2max, &d.m2eq, &d.m2eff, &d.m2acc, &d.ed} {
			figure.Number = Number{State: Unknown}
		}
	}
	return d
}

// rate works out the figures that depend on the rating row.
func (f *Figures) rate(r *catalog.Rating) {
	f.Rating = r
	f.OnTwinRow = f.ventilated && !r.Ventilated()
	f.N1m, f.N1max = f.N2m*r.I, f.N2max*r.I
	f.N1maxDB = r.N1maxDBH
	if f.AthEL > 1 {
		f.N1maxDB = r.N1maxDBV
	}
	f.rateThermal()

	if f.axis.isMove {
		m, j1 := f.axis.move(f.end), r.J1*1e-4
		f.MotorPeak = f.orEndless(m.motorTorque(r.I, r.Eta, j1))
		f.InertiaRatio = derived(m.inertia / (r.I * r.I * j1)).Value
		m.inertia += j1 * r.I * r.I * r.Eta
		f.worstRMS = f.windowRMS(m.cycle(), f.Family)
	}
	f.M2effMotor = max(f.M2eff, f.worstRMS)
}

// windowRMS is the largest RMS torque in any duty window.
func (f *Figures) windowRMS(c cycle, family *catalog.Family) float64 {
	return f.orEndless(math.Sqrt(c.windowMean(squaredTorque, family.DutyWindow)))
}

// orEndless turns an unknown value into the range from 0 up.
func (f *Figures) orEndless(value float64) float64 {
	if math.IsNaN(value) {
		return f.end.pick(0, endless)
	}
	return value
}
