package rules

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

const (
	axialFields   = F2ax | F2axEq | SegmentAxial
	radialFields  = F2rad | F2radEq | SegmentRadial
	tiltingFields = axialFields | radialFields | M2k | M2kEq
)

// force is one of the two shaft forces, as inputs and as a cycle holds it.
type force struct {
	peak, mean, emergency, bySegment Field
	in                               func(*cycle.Sums) *cycle.Cubic
	inPhase                          func(*cycle.Phase) float64
}

var (
	axialForce = force{F2ax, F2axEq, F2axNOT, SegmentAxial,
		func(s *cycle.Sums) *cycle.Cubic { return &s.Axial }, func(p *cycle.Phase) float64 { return p.Axial }}
	radialForce = force{F2rad, F2radEq, F2radNOT, SegmentRadial,
		func(s *cycle.Sums) *cycle.Cubic { return &s.Radial }, func(p *cycle.Phase) float64 { return p.Radial }}
)

// resolveForces works out the shaft forces and tilting moments. A force that
// is not given at all is 0.
func (f *Figures) resolveForces() {
	f.F2ax, f.F2axEq, f.F2axNOT = f.resolveForce(&axialForce)
	f.F2rad, f.F2radEq, f.F2radNOT = f.resolveForce(&radialForce)
	f.X2, f.Y2 = f.ranged(X2), f.offset()
	if f.Shaft == nil {
		return
	}
	f.M2k = f.tilting(f.F2ax, f.F2rad)
	f.M2kEq = f.tilting(f.F2axEq, f.F2radEq)
	f.M2kNOT = f.tilting(f.F2axNOT, f.F2radNOT)
	if f.axis.has(SegmentAxial | SegmentRadial) {
		f.tiltBySegment()
	}
	if f.axis.has(M2k | M2kEq) {
		typed := f.peak(M2k, derivation{}, M2kEq)
		f.M2k, f.M2kEq = max(f.M2k, typed), max(f.M2kEq, f.mean(M2kEq, derivation{}, typed, M2k))
	}
}

// derived returns the peak and the cubic mean of a force that the cycle has.
func (f *Figures) derived(q *force) (peak, mean derivation) {
	if !f.axis.has(q.bySegment) {
		return peak, mean
	}
	from := q.bySegment
	if f.axis.kind == mechanismLoad {
		from = Mechanism
	}
	return f.load.largest(from, func(s *cycle.Sums) cycle.Peak { return q.in(s).Peak }),
		f.load.largest(from, func(s *cycle.Sums) cycle.Peak { return q.in(s).Mean(s.Travel) })
}

func (f *Figures) resolveForce(q *force) (peak, mean, emergency float64) {
	if f.axis.has(q.peak | q.mean | q.bySegment) {
		derivedPeak, derivedMean := f.derived(q)
		peak = f.peak(q.peak, derivedPeak, q.mean)
		mean = f.mean(q.mean, derivedMean, peak, q.peak)
	}
	if f.axis.implied.Has(q.emergency) {
		emergency = f.peak(q.emergency, f.load.stopping(q.inPhase), 0)
	} else if f.axis.has(q.emergency) {
		emergency = f.ranged(q.emergency)
	}
	return peak, mean, emergency
}

// offset is y2. A mechanism that pushes along the shaft tells where it does.
func (f *Figures) offset() float64 {
	if !f.axis.implied.Has(SegmentAxial) {
		return f.ranged(Y2)
	}
	m, own := f.axis.mechanism, 0.0 // the hardest, which only widens a range
	if m.OffsetBound != nil && m.Payload != 0 {
		return f.rangedOver(Y2, span{0, f.orEndless(m.OffsetBound(m))})
	}
	if m.Offset != nil {
		own = f.orEndless(m.Offset(m))
	}
	if f.axis.has(Y2) {
		return max(own, f.ranged(Y2))
	}
	return own
}

// tilting is M2k = (2·F2ax·y2 + F2rad·(x2 + z2)) / 1000.
func (f *Figures) tilting(axial, radial float64) float64 {
	return (2*cycle.Product(axial, f.Y2) + cycle.Product(radial, f.X2+f.Shaft.Z2)) / 1000
}

// tiltBySegment replaces the moments from the overall forces by those of the
// segments. A typed force that exceeds its segments keeps the overall moment
// in play, since nothing says in which segment it acts.
func (f *Figures) tiltBySegment() {
	var peak, mean float64
	for i, c := range f.load.Cycles {
		moment := f.tiltingOver(c)
		own := moment.Mean(f.load.sums[i].Travel)
		if own.Unknown {
			own.Value = f.end.pick(0, moment.Value)
		}
		peak, mean = f.load.Either(peak, moment.Value, i == 0), f.load.Either(mean, own.Value, i == 0)
	}
	axialPeak, axialMean := f.derived(&axialForce)
	radialPeak, radialMean := f.derived(&radialForce)
	exceeds := func(figure float64, d derivation) bool { return d.State != Blank && !within(figure, d.Value) }
	if !exceeds(f.F2ax, axialPeak) && !exceeds(f.F2rad, radialPeak) {
		f.M2k = peak
	}
	if exceeds(f.F2axEq, axialMean) || exceeds(f.F2radEq, radialMean) {
		mean = max(mean, f.M2kEq)
	}
	f.M2kEq = mean
}

func (f *Figures) tiltingOver(c cycle.Cycle) (moment cycle.Cubic) {
	byAxial, byRadial := f.axis.has(SegmentAxial), f.axis.has(SegmentRadial)
	for i := range c {
		p, axial, radial := &c[i], f.F2ax, f.F2rad
		if byAxial {
			axial = f.orEndless(math.Abs(p.Axial))
		}
		if byRadial {
			radial = f.orEndless(math.Abs(p.Radial))
		}
		moment.Add(f.tilting(axial, radial), math.Abs(p.Speed)*p.Time)
	}
	return moment
}
