package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// force is one of the two shaft forces, as inputs and as a cycle holds it.
type force struct {
	peak, mean, emergency, bySegment input.ID

	inSums  func(*cycle.Sums) *cycle.Cubic
	inPhase func(*cycle.Phase) float64
}

var (
	axialForce = &force{
		peak: input.F2ax, mean: input.F2axEq, emergency: input.F2axNOT, bySegment: input.SegmentAxial,
		inSums:  func(s *cycle.Sums) *cycle.Cubic { return &s.Axial },
		inPhase: func(p *cycle.Phase) float64 { return p.Axial },
	}
	radialForce = &force{
		peak: input.F2rad, mean: input.F2radEq, emergency: input.F2radNOT, bySegment: input.SegmentRadial,
		inSums:  func(s *cycle.Sums) *cycle.Cubic { return &s.Radial },
		inPhase: func(p *cycle.Phase) float64 { return p.Radial },
	}
)

// setForces works out the shaft forces and tilting moments. A force that is not given at all is 0.
func (f *Figures) setForces() {
	f.F2ax, f.F2axEq, f.F2axNOT = f.sizesOf(axialForce)
	f.F2rad, f.F2radEq, f.F2radNOT = f.sizesOf(radialForce)
	f.X2 = f.sizeOf(input.X2)
	f.leaveOpen(input.X2.Alone())
	f.setOffset()
	if f.Shaft == nil {
		return
	}
	f.M2k = f.Tilting(f.F2ax, f.F2rad)
	f.M2kEq = f.Tilting(f.F2axEq, f.F2radEq)
	f.M2kNOT = f.Tilting(f.F2axNOT, f.F2radNOT)
	if f.load.Has(input.SegmentAxial, input.SegmentRadial) {
		f.tiltBySegment()
	}
	if f.load.Has(input.M2k, input.M2kEq) {
		typed := f.peak(input.M2k, derived{}, input.M2kEq)
		f.M2k = max(f.M2k, typed)
		f.M2kEq = max(f.M2kEq, f.mean(input.M2kEq, derived{}, typed, input.M2k))
	}
}

// inCycles returns the peak and the cubic mean that a force has in the cycles.
func (f *Figures) inCycles(q *force) (peak, mean derived) {
	if !f.load.Has(q.bySegment) {
		return peak, mean
	}
	from := q.bySegment.Alone()
	if f.load.Form == load.AsMechanism {
		from = input.Mechanism.Alone()
	}
	peak = f.largest(from, func(s *cycle.Sums) cycle.Peak { return q.inSums(s).Peak })
	mean = f.largest(from, func(s *cycle.Sums) cycle.Peak { return q.inSums(s).Mean(s.Travel) })
	return peak, mean
}

func (f *Figures) sizesOf(q *force) (peak, mean, emergency float64) {
	if f.load.Has(q.peak, q.mean, q.bySegment) {
		derivedPeak, derivedMean := f.inCycles(q)
		peak = f.peak(q.peak, derivedPeak, q.mean)
		if q == radialForce && f.cycles != nil && f.cycles.RadialIsFloor {
			mean = max(derivedMean.Value, f.mean(q.mean, derived{}, peak, q.peak))
		} else {
			mean = f.mean(q.mean, derivedMean, peak, q.peak)
		}
	}
	if f.load.Implied().Has(q.emergency) {
		emergency = f.peak(q.emergency, f.stopping(q.inPhase))
	} else if f.load.Has(q.emergency) {
		emergency = f.sizeOf(q.emergency)
	}
	return peak, mean, emergency
}

// setOffset works out y2. A mechanism that pushes along the shaft tells where it does.
func (f *Figures) setOffset() {
	own, isOpen := endless, true
	if f.load.Implied().Has(input.SegmentAxial) {
		own, isOpen = f.load.Mechanism.Offset()
		own = f.orEndless(own)
	}
	switch {
	case isOpen:
		f.Y2 = f.sizeWithin(input.Y2, input.Range{Worst: own})
		f.leaveOpen(input.Y2.Alone())
	case f.load.Has(input.Y2):
		f.Y2 = max(own, f.sizeOf(input.Y2))
	default:
		f.Y2 = own
	}
}

// Tilting returns the moment of two forces: M2k = (2·F2ax·y2 + F2rad·(x2 + z2)) / 1000.
func (f *Figures) Tilting(axial, radial float64) float64 {
	return (2*cycle.Product(axial, f.Y2) + cycle.Product(radial, f.X2+f.Shaft.Z2)) / 1000
}

// tiltBySegment replaces the moments from the overall forces by those of the
// segments. A typed force that exceeds its segments keeps the overall moment
// in play, since nothing says in which segment it acts.
func (f *Figures) tiltBySegment() {
	var peak, mean float64
	for i, c := range f.cycles.Cycles {
		moment := f.tiltingOver(c)
		own := moment.Mean(f.cycles.Sums[i].Travel)
		if own.Unknown {
			own.Value = f.end.Pick(0, moment.Value)
		}
		peak = f.cycles.Either(peak, moment.Value, i == 0)
		mean = f.cycles.Either(mean, own.Value, i == 0)
	}
	axialPeak, axialMean := f.inCycles(axialForce)
	radialPeak, radialMean := f.inCycles(radialForce)
	if !exceeds(f.F2ax, axialPeak) && !exceeds(f.F2rad, radialPeak) {
		f.M2k = peak
	}
	if exceeds(f.F2axEq, axialMean) || exceeds(f.F2radEq, radialMean) {
		mean = max(mean, f.M2kEq)
	}
	f.M2kEq = mean
}

func exceeds(figure float64, d derived) bool {
	return d.State != input.Blank && !limit.Within(figure, d.Value)
}

func (f *Figures) tiltingOver(c cycle.Cycle) (moment cycle.Cubic) {
	byAxial, byRadial := f.load.Has(input.SegmentAxial), f.load.Has(input.SegmentRadial)
	for i := range c {
		p, axial, radial := &c[i], f.F2ax, f.F2rad
		if byAxial {
			axial = f.orEndless(math.Abs(p.Axial))
		}
		if byRadial {
			radial = f.orEndless(math.Abs(p.Radial))
		}
		moment.Add(f.Tilting(axial, radial), math.Abs(p.Speed)*p.Time)
	}
	return moment
}

// CheckedAxial returns the axial force that the family's catalog holds against its rating.
func (f *Figures) CheckedAxial() float64 {
	if f.Family.ChecksPeakAxial {
		return f.F2ax
	}
	return f.F2axEq
}

// RatedTilting returns M2kN, the permitted tilting moment at the mean speed.
func (f *Figures) RatedTilting() float64 { return f.Shaft.M2k100 / f.D }
