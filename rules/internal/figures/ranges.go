package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// sizeOf returns the size of an input, or one end of its declared range if it has no value.
func (f *Figures) sizeOf(id input.ID) float64 { return f.sizeWithin(id, id.Spec().Blank) }

func (f *Figures) sizeWithin(id input.ID, blank input.Range) float64 {
	if f.load.IsGiven(id) {
		return f.load.Size(id)
	}
	return f.end.Pick(blank.Best, blank.Worst)
}

// leaveOpen notes the inputs among ids that have no value as open.
func (f *Figures) leaveOpen(ids input.Set) { f.open = f.open.Plus(ids.Minus(f.load.Given())) }

// orEndless turns an unknown value into the range from 0 up.
func (f *Figures) orEndless(value float64) float64 {
	if math.IsNaN(value) {
		return f.end.Pick(0, endless)
	}
	return value
}

// derived is a figure that follows from the cycles. It is blank where there are none.
type derived struct {
	input.Number
	from input.Set // the inputs to point at
}

// bounds are what other figures allow a figure to be.
type bounds struct {
	floor, ceiling float64
	from           input.Set
}

// peak returns a peak, which is at least its typed means and has no upper end.
func (f *Figures) peak(id input.ID, d derived, means ...input.ID) float64 {
	b := bounds{ceiling: endless, from: f.load.Given().Among(input.SetOf(means...))}
	for mean := range b.from.All() {
		b.floor = max(b.floor, f.load.Size(mean))
	}
	return f.merge(id, d, b)
}

// mean returns a mean, which lies between 0 and the highest that its peak allows.
func (f *Figures) mean(id input.ID, d derived, highest float64, peak input.ID) float64 {
	return f.merge(id, d, bounds{ceiling: highest, from: peak.Alone()})
}

// ofTiming holds the inputs that, when they are unknown, leave every figure of a cycle unknown.
var ofTiming = input.OfMove.With(input.N2max, input.SegmentTime, input.SegmentSpeed, input.N2)

// merge returns the larger of a typed and a derived figure. If neither has a value,
// or one is unknown, the figure is a range within its bounds.
func (f *Figures) merge(id input.ID, d derived, b bounds) float64 {
	typed, size := f.load.Number(id), 0.0
	if typed.State == input.Given {
		size = math.Abs(typed.Value)
		if d.State == input.Blank {
			return size
		}
	}
	least := max(size, d.Value, b.floor)
	behind := id.If(typed.State == input.Unknown || size >= least).Plus(d.from.If(d.Value >= least))
	switch {
	case d.State == input.Unknown:
		behind = behind.Plus(f.load.Unsettled().Among(ofTiming.Plus(d.from)))
	case typed.State == input.Blank && d.State == input.Blank:
		f.leaveOpen(id.Alone())
		behind = b.from.With(id)
	case typed.State != input.Unknown:
		f.origins.set(id, behind.Plus(b.from.If(b.floor > d.Value)))
		return least
	}
	f.origins.set(id, behind)
	return f.end.Pick(least, max(least, b.ceiling))
}

// largest takes a figure from each of the cycles.
func (f *Figures) largest(from input.Set, figure func(*cycle.Sums) cycle.Peak) derived {
	d := derived{input.Of(0.0), from}
	for i := range f.cycles.Sums {
		peak := figure(&f.cycles.Sums[i])
		d.Value = f.cycles.Either(d.Value, peak.Value, i == 0)
		if peak.Unknown {
			d.State = input.Unknown
		}
	}
	return d
}

// stopping takes a figure from the emergency stop, if the load has one.
func (f *Figures) stopping(figure func(*cycle.Phase) float64) derived {
	if f.cycles == nil || f.cycles.Stop == nil {
		return derived{}
	}
	from := f.cycles.Torques.Without(input.TAcc, input.TDec).With(input.TStop)
	return f.largest(from, func(*cycle.Sums) cycle.Peak { return cycle.Of(figure(f.cycles.Stop)) })
}
