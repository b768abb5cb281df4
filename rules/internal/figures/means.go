package figures

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// operatingPoint holds what the cycles say about speeds, torques and duty.
type operatingPoint struct {
	n2m, n2max, m2eq, m2eff, m2acc, m2NOT, ed derived
}

// setMeansAndPeaks works out speeds, torques and duty.
func (f *Figures) setMeansAndPeaks() {
	var point operatingPoint
	if f.cycles != nil {
		point = f.pointOfCycles()
		f.Cycle = f.cycles.Listed
		f.leaveOpen(f.cycles.Torques.Among(input.SetOf(input.MHold, input.Mode)))
		f.open = f.open.Plus(input.Mechanism.If(!f.load.Open().IsEmpty()))
	}
	f.N2max = f.peak(input.N2max, point.n2max, input.N2m)
	f.N2m = f.mean(input.N2m, point.n2m, f.N2max, input.N2max)
	f.M2acc = f.peak(input.M2acc, point.m2acc, input.M2eq, input.M2eff)
	f.M2eff = f.mean(input.M2eff, point.m2eff, f.M2acc, input.M2acc)
	f.ED = f.merge(input.ED, point.ed, bounds{ceiling: 100})
	f.M2eq = f.mean(input.M2eq, point.m2eq, f.highestM2eq(), input.M2acc)
	// A move may have no rest, or a brake in it. The gear unit bears what is held all the same.
	if f.load.IsHeld() || (f.load.Form == load.AsMove && f.load.IsGiven(input.MHold)) {
		f.addHeldLoad()
	}
	if f.load.Has(input.M2NOT, input.TStop) {
		f.M2NOT = f.peak(input.M2NOT, point.m2NOT)
	}
}

// addHeldLoad raises the peak to a torque that the gear unit holds at rest.
func (f *Figures) addHeldLoad() {
	held := f.orEndless(f.load.Size(input.MHold))
	if held > f.M2acc {
		f.M2acc = held
		f.origins.set(input.M2acc, input.MHold.Alone())
	}
}

// highestM2eq is M2acc or, where the other five figures of an operating point are
// typed, at most ∛(M2acc·M2eff²·n2max / (n2m·ED/100)).
func (f *Figures) highestM2eq() float64 {
	others := input.SetOf(input.N2m, input.N2max, input.M2eff, input.M2acc, input.ED)
	isOnlyBlank := !f.load.Has(input.M2eq) && f.load.Given().Covers(others)
	if f.cycles != nil || !isOnlyBlank || f.N2m*f.M2eff*f.ED == 0 {
		return f.M2acc
	}
	return min(f.M2acc, math.Cbrt(f.M2acc*f.M2eff*f.M2eff*f.N2max/(f.N2m*f.ED/100)))
}

// pointOfCycles applies the catalog's formulas:
//
//	n2m = Σ|n|t / Σt,  M2eff = √(Σt·M² / Σt),  M2eq = ∛(Σ|n|t|M|³ / Σ|n|t)
func (f *Figures) pointOfCycles() operatingPoint {
	c, family := f.cycles, f.Constants()
	return operatingPoint{
		n2m:   f.largest(c.Speeds, func(s *cycle.Sums) cycle.Peak { return cycle.Of(s.Travel / speedTime(s, family)) }),
		n2max: f.largest(c.Speeds, func(s *cycle.Sums) cycle.Peak { return s.Speed }),
		m2eq:  f.largest(c.Torques, func(s *cycle.Sums) cycle.Peak { return s.Torque.Mean(s.Travel) }),
		m2eff: f.largest(c.Torques, func(s *cycle.Sums) cycle.Peak { return cycle.Of(math.Sqrt(s.Squares / s.Time)) }),
		m2acc: f.largest(c.Torques, func(s *cycle.Sums) cycle.Peak { return s.Torque.Peak }),
		ed:    f.largest(c.Times, func(*cycle.Sums) cycle.Peak { return cycle.Of(100 * c.Duty(family.DutyWindow)) }),
		m2NOT: f.stopping(func(p *cycle.Phase) float64 { return p.Torque }),
	}
}

// speedTime is the time over which the mean speed is taken: all of it, or the
// moving time alone once that reaches the family's figure.
func speedTime(s *cycle.Sums, family *catalog.Family) float64 {
	if limit.Within(family.RestRuleFrom, s.Moving) {
		return s.Moving
	}
	return s.Time
}

// HoldingTorque returns the torque at the output, in Nm, that the load exerts at rest.
func (f *Figures) HoldingTorque() (torque float64) {
	switch {
	case f.load == nil:
		return 0
	case f.load.Mechanism != nil:
		return f.load.Mechanism.HoldingTorque(f.end)
	case f.load.IsGiven(input.MHold):
		torque = f.load.Size(input.MHold)
	}
	for _, phase := range f.Cycle {
		if phase.Speed == 0 && math.Abs(phase.Torque) > torque {
			torque = math.Abs(phase.Torque)
		}
	}
	return torque
}
