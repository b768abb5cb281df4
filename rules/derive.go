package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

// end selects one end of the range that every blank leaves open. All figures
// are worked out once for each end, so that no rule has to know about blanks.
type end uint8

const (
	unfavourable end = iota
	favourable
)

func (e end) pick(best, worst float64) float64 {
	if e == unfavourable {
		return worst
	}
	return best
}

var endless = math.Inf(1)

// Figures are the loads and factors of an axis on one winding, with all blanks
// at the same end of their ranges. A figure without an end is +Inf. Units are
// those of [Axis].
type Figures struct {
	Family *catalog.Family // nil for an unknown drive
	Shaft  *catalog.Shaft  // nil for an unknown drive
	Rating *catalog.Rating // nil without a rating row

	Cycle []Phase // the segments, or those that a move stands for

	N2m, N2max, M2eq, M2eff, M2acc, M2NOT, ED float64
	F2ax, F2axEq, F2axNOT                     float64
	F2rad, F2radEq, F2radNOT                  float64
	X2, Y2                                    float64
	M2k, M2kEq, M2kNOT                        float64 // tilting moments

	FBT   float64 // temperature factor
	FBop  float64 // operating-mode factor
	FBt   float64 // running-time factor
	FBZB  float64 // load-change factor
	AthEL float64 // mounting factor
	D     float64 // speed factor of the shaft loads

	ServiceFactor float64       // 1 unless typed
	Mode          OperatingMode // the higher of the typed one and what the motion shows
	LoadChanges   float64       // the same, in 1/h

	// The rest needs a rating; the motor's figures are also known without one.
	N1m, N1max   float64
	N1maxDB      float64 // for this mounting
	K            float64 // thermal factor
	MOp          float64 // typed, or else the estimate
	MOpGear      float64 // what the gear's thermal limit is based on
	M2effMotor   float64 // M2eff as the motor feels it: worst window, rotor included
	MotorPeak    float64 // the motor's peak torque on the ramps
	InertiaRatio float64 // J_load/(i²·J1); 0 without a move or mechanism

	MOpEstimated bool
	OnTwinRow    bool // a ventilated motor on the row of its convection twin

	end        end
	ventilated bool
	axis       *subject
	sources    *sources
	load       *load
	motor      *catalog.Rating // Rating or, without one, what the motor alone tells
}

// unknownFamily stands in for the cycle constants of a drive that is not known.
var unknownFamily = catalog.Family{DutyWindow: endless, RestRuleFrom: endless}

// resolve works out everything that does not depend on the rating row.
func (f *Figures) resolve() {
	f.sources.open = f.axis.unknown
	family := f.Family
	if family == nil {
		family = &unknownFamily
	}
	f.resolveLoad(family)
	f.resolveForces()
	f.resolveFactors(family)
}

// ranged returns the size of an input, or one end of its declared range if it has no value.
func (f *Figures) ranged(field Field) float64 {
	return f.rangedOver(field, definitions.of(field).blank)
}

func (f *Figures) rangedOver(field Field, blank span) float64 {
	if number := f.axis.Number(field); number.State == Given {
		return math.Abs(number.Value)
	}
	f.sources.open |= field
	return f.end.pick(blank.best, blank.worst)
}

// derivation is a figure that follows from the cycle.
type derivation struct {
	Number
	from Field // the inputs to point at
}

// merge returns the larger of a typed and a derived figure, at least floor.
// If neither gives a value, or one is unknown, the figure ranges up to ceiling.
// bounds are the inputs behind floor or ceiling.
func (f *Figures) merge(field Field, d derivation, floor, ceiling float64, bounds Field) float64 {
	typed := *f.axis.Number(field)
	size := 0.0
	if typed.State == Given {
		size = math.Abs(typed.Value)
		if d.State == Blank {
			return size
		}
	}
	value := max(size, d.Value, floor)
	sources := field.when(typed.State == Unknown || size >= value) | d.from.when(d.Value >= value)
	switch {
	case d.State == Unknown:
		sources |= f.axis.unknown & (MoveFields | N2max | SegmentTime | SegmentSpeed | N2 | d.from)
	case typed.State == Blank && d.State == Blank:
		f.sources.open |= field
		sources = field | bounds
	case typed.State != Unknown:
		f.sources.replace(field, sources|bounds.when(floor > d.Value))
		return value
	}
	f.sources.replace(field, sources)
	return f.end.pick(value, max(value, ceiling))
}

// peak resolves a peak, which is at least its typed means and has no upper end.
func (f *Figures) peak(field Field, d derivation, means Field) float64 {
	means &= f.axis.given
	floor := 0.0
	for mean := range means.Each() {
		floor = max(floor, math.Abs(f.axis.Number(mean).Value))
	}
	return f.merge(field, d, floor, endless, means)
}

// mean resolves a mean, which lies between 0 and its peak.
func (f *Figures) mean(field Field, d derivation, peak float64, peakField Field) float64 {
	return f.merge(field, d, 0, peak, peakField)
}

// orEndless turns an unknown value into the range from 0 up.
func (f *Figures) orEndless(value float64) float64 {
	if math.IsNaN(value) {
		return f.end.pick(0, endless)
	}
	return value
}

// Knows reports whether the axis has the figure F2ax, F2rad or M2k at all. One that it lacks is 0.
func (f *Figures) Knows(figure Field) bool {
	switch figure {
	case F2ax:
		return f.axis.has(axialFields)
	case F2rad:
		return f.axis.has(radialFields)
	default:
		return f.axis.has(tiltingFields)
	}
}
