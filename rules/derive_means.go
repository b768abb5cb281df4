package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// derivedLoad holds what a cycle says about the operating point. Without a
// cycle all of it is blank.
type derivedLoad struct {
	n2m, n2max, m2eq, m2eff, m2acc, m2NOT, ed derivation
}

// resolveLoad works out speeds, torques and duty.
func (f *Figures) resolveLoad(family *catalog.Family) {
	var d derivedLoad
	if f.load = f.axis.load(f.end); f.load != nil {
		d, f.Cycle = f.load.derive(family), f.load.shown
		f.sources.open |= f.load.torques&(MHold|Mode)&^f.axis.given | Mechanism.when(!f.axis.open.isEmpty())
	}
	f.N2max = f.peak(N2max, d.n2max, N2m)
	f.N2m = f.mean(N2m, d.n2m, f.N2max, N2max)
	f.M2acc = f.peak(M2acc, d.m2acc, M2eq|M2eff)
	f.M2eff = f.mean(M2eff, d.m2eff, f.M2acc, M2acc)
	f.ED = f.mean(ED, d.ed, 100, 0)
	f.M2eq = f.mean(M2eq, d.m2eq, f.highestM2eq(), M2acc)
	if f.axis.has(M2NOT | TStop) {
		f.M2NOT = f.peak(M2NOT, d.m2NOT, 0)
	}
}

// highestM2eq is M2acc or, where the other five figures of an operating point are
// typed, at most ∛(M2acc·M2eff²·n2max / (n2m·ED/100)).
func (f *Figures) highestM2eq() float64 {
	const others = N2m | N2max | M2eff | M2acc | ED
	onlyBlank := f.axis.M2eq.State == Blank && f.axis.given&others == others
	if f.load != nil || !onlyBlank || f.N2m*f.M2eff*f.ED == 0 {
		return f.M2acc
	}
	return min(f.M2acc, math.Cbrt(f.M2acc*f.M2eff*f.M2eff*f.N2max/(f.N2m*f.ED/100)))
}

// largest takes a figure from each of the load's cycles.
func (l *load) largest(from Field, figure func(*cycle.Sums) cycle.Peak) derivation {
	d := derivation{Of(0.0), from}
	for i := range l.sums {
		peak := figure(&l.sums[i])
		if d.Value = l.Either(d.Value, peak.Value, i == 0); peak.Unknown {
			d.State = Unknown
		}
	}
	return d
}

// stopping takes a figure from the emergency stop, if the load has one.
func (l *load) stopping(figure func(*cycle.Phase) float64) derivation {
	if l == nil || l.Stop == nil {
		return derivation{}
	}
	return l.largest(l.torques&^(TAcc|TDec)|TStop, func(*cycle.Sums) cycle.Peak { return cycle.Of(figure(l.Stop)) })
}

// derive applies the cycle formulas:
//
//	n2m = Σ|n|t / Σt,  M2eff = √(Σt·M² / Σt),  M2eq = ∛(Σ|n|t|M|³ / Σ|n|t)
func (l *load) derive(family *catalog.Family) derivedLoad {
	return derivedLoad{
		n2m:   l.largest(l.speeds, func(s *cycle.Sums) cycle.Peak { return cycle.Of(s.Travel / speedTime(s, family)) }),
		n2max: l.largest(l.speeds, func(s *cycle.Sums) cycle.Peak { return s.Speed }),
		m2eq:  l.largest(l.torques, func(s *cycle.Sums) cycle.Peak { return s.Torque.Mean(s.Travel) }),
		m2eff: l.largest(l.torques, func(s *cycle.Sums) cycle.Peak { return cycle.Of(math.Sqrt(s.Squares / s.Time)) }),
		m2acc: l.largest(l.torques, func(s *cycle.Sums) cycle.Peak { return s.Torque.Peak }),
		ed:    l.largest(l.times, func(*cycle.Sums) cycle.Peak { return cycle.Of(100 * l.duty(family.DutyWindow)) }),
		m2NOT: l.stopping(func(p *cycle.Phase) float64 { return p.Torque }),
	}
}

// speedTime is the time over which the mean speed is taken: all of it, or the
// moving time alone once that reaches the family's figure.
func speedTime(s *cycle.Sums, family *catalog.Family) float64 {
	if within(family.RestRuleFrom, s.Moving) {
		return s.Moving
	}
	return s.Time
}

// isLong reports a cycle that is longer than the duty window.
func (l *load) isLong(window float64) bool { return l.sums[0].Time > window*(1+tolerance) }

// duty is the same for all cycles of a load.
func (l *load) duty(window float64) float64 {
	if s := &l.sums[0]; !l.isLong(window) || math.IsNaN(s.Moving) {
		return s.Moving / s.Time
	}
	if l.duties == nil {
		l.duties = map[float64]float64{}
	}
	if _, known := l.duties[window]; !known {
		l.duties[window] = l.Cycles[0].Duty(window)
	}
	return l.duties[window]
}

// leastMode and leastChanges are what the motion shows, whatever is typed.
func (l *load) leastMode(family *catalog.Family) OperatingMode {
	if l == nil || (l.isLong(family.DutyWindow) && !l.ModeHolds) {
		return Continuous
	}
	return OperatingMode(l.Mode)
}

func (l *load) leastChanges() float64 {
	if l == nil || !(l.sums[0].Time > 0) {
		return 0
	}
	return 3600 * float64(l.Starts) / l.sums[0].Time
}
