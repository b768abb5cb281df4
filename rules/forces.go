package rules

import "math"

const (
	axialFields  = F2ax | F2axEq | SegmentAxial
	radialFields = F2rad | F2radEq | SegmentRadial
)

// resolveForces works out the shaft forces and tilting moments. A force that
// is not given at all is 0.
func (f *Figures) resolveForces() {
	var segments cycle
	if f.axis.has(SegmentAxial | SegmentRadial) {
		segments = cycleOf(f.axis.Segments)
	}
	f.F2ax, f.F2axEq = f.force(F2ax, F2axEq, SegmentAxial, segments, axialOf)
	f.F2rad, f.F2radEq = f.force(F2rad, F2radEq, SegmentRadial, segments, radialOf)
	if f.axis.has(F2axNOT) {
		f.F2axNOT = f.ranged(F2axNOT, 0, endless)
	}
	if f.axis.has(F2radNOT) {
		f.F2radNOT = f.ranged(F2radNOT, 0, endless)
	}
	f.X2, f.Y2 = f.ranged(X2, 0, endless), f.ranged(Y2, 0, endless)
	if f.Shaft == nil {
		return
	}
	f.M2k = f.tilting(f.F2ax, f.F2rad)
	f.M2kEq = f.tilting(f.F2axEq, f.F2radEq)
	f.M2kNOT = f.tilting(f.F2axNOT, f.F2radNOT)
	if segments != nil {
		f.tiltBySegment(segments)
	}
}

func (f *Figures) force(peakField, meanField, segmentField Field, segments cycle, q quantity) (peak, mean float64) {
	if !f.axis.has(peakField | meanField | segmentField) {
		return 0, 0
	}
	var derivedPeak, derivedMean derivation
	if f.axis.has(segmentField) {
		derivedPeak = derivation{segments.peak(q), segmentField}
		derivedMean = derivation{segments.cubicMean(q), segmentField}
	}
	peak = f.peak(peakField, derivedPeak, meanField)
	return peak, f.mean(meanField, derivedMean, peak, peakField)
}

// tilting is M2k = (2·F2ax·y2 + F2rad·(x2 + z2)) / 1000.
func (f *Figures) tilting(axial, radial float64) float64 {
	return (2*product(axial, f.Y2) + product(radial, f.X2+f.Shaft.Z2)) / 1000
}

// tiltBySegment replaces the moments from the overall forces by those of the
// segments. A typed force that exceeds its segments keeps the overall moment
// in play, since nothing says in which segment it acts.
func (f *Figures) tiltBySegment(segments cycle) {
	moment := func(p Phase) float64 {
		axial, radial := f.F2ax, f.F2rad
		if f.axis.has(SegmentAxial) {
			axial = f.orEndless(math.Abs(p.Axial))
		}
		if f.axis.has(SegmentRadial) {
			radial = f.orEndless(math.Abs(p.Radial))
		}
		return f.tilting(axial, radial)
	}
	exceeds := func(figure float64, field Field, bySegment Number) bool {
		return f.axis.has(field) && !within(figure, bySegment.Value)
	}
	if !exceeds(f.F2ax, SegmentAxial, segments.peak(axialOf)) && !exceeds(f.F2rad, SegmentRadial, segments.peak(radialOf)) {
		f.M2k = segments.peak(moment).Value
	}
	mean := segments.cubicMean(moment)
	if mean.State == Unknown {
		mean.Value = f.end.pick(0, f.M2k)
	}
	if exceeds(f.F2axEq, SegmentAxial, segments.cubicMean(axialOf)) || exceeds(f.F2radEq, SegmentRadial, segments.cubicMean(radialOf)) {
		mean.Value = max(mean.Value, f.M2kEq)
	}
	f.M2kEq = mean.Value
}

// levers names the distances that matter for the given forces.
func levers(axial, radial float64) Field { return Y2.when(axial > 0) | X2.when(radial > 0) }
