package figures

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/blanks"
)

const (
	shaftRatingSpeed  = 100 // rpm
	unfavourableAthEL = 1.1
)

// setFactors looks up the catalog's factors, which lower the limits.
func (f *Figures) setFactors() {
	f.leaveOpen(input.SetOf(input.Ambient, input.HoursPerDay, input.LoadChanges, input.Mode, input.Mounting))
	family := f.Constants()

	f.FBT = f.temperatureFactor()
	f.FBt = band(f.sizeOf(input.HoursPerDay), 8, 16, [3]float64{1.00, 1.15, 1.20})
	f.AthEL = f.mountingFactor()

	f.Mode = max(f.statedMode(), f.LeastMode())
	f.FBop = modeFactor(family, f.Mode)

	f.LoadChanges = max(f.sizeOf(input.LoadChanges), f.cycles.LeastChanges())
	f.FBZB = 1
	if !limit.Within(f.LoadChanges, limit.FewLoadChanges) {
		f.FBZB = family.FBZB
	}

	f.ServiceFactor = 1
	if f.load.Has(input.ServiceFactor) {
		f.ServiceFactor = f.sizeOf(input.ServiceFactor)
	}

	f.D = 1
	if f.N2m > shaftRatingSpeed {
		f.D = math.Cbrt(f.N2m / shaftRatingSpeed)
	}
}

func (f *Figures) temperatureFactor() float64 {
	ambient := f.sizeOf(input.Ambient)
	if f.load.IsGiven(input.Ambient) {
		ambient = f.load.Value(input.Ambient) // with its sign
	}
	if f.ventilated {
		return band(ambient, 20, 30, [3]float64{0.9, 1.0, 1.15})
	}
	return band(ambient, 20, 30, [3]float64{1.0, 1.1, 1.25})
}

func (f *Figures) mountingFactor() float64 {
	unfavourable, isGiven := f.Constants().Unfavourable, f.load.IsGiven(input.Mounting)
	switch {
	case isGiven && unfavourable.Has(f.load.Axis.Mounting.Value):
		return unfavourableAthEL
	case !isGiven && unfavourable != 0:
		return f.end.Pick(1, unfavourableAthEL)
	default:
		return 1
	}
}

func (f *Figures) statedMode() input.OperatingMode {
	switch {
	case f.load.IsGiven(input.Mode):
		return f.load.Axis.Mode.Value
	case f.end == blanks.Favourable:
		return input.Continuous
	default:
		return input.Reversing
	}
}

// LeastMode returns the operating mode that the motion shows, whatever is typed.
func (f *Figures) LeastMode() input.OperatingMode {
	return f.cycles.LeastMode(f.Constants().DutyWindow)
}

// band is a step function whose steps include their upper edge.
func band(value, firstEdge, secondEdge float64, factors [3]float64) float64 {
	switch {
	case limit.Within(value, firstEdge):
		return factors[0]
	case limit.Within(value, secondEdge):
		return factors[1]
	default:
		return factors[2]
	}
}

func modeFactor(family *catalog.Family, mode input.OperatingMode) float64 {
	switch mode {
	case input.Continuous:
		return family.FBopContinuous
	case input.Cyclic:
		return family.FBopCyclic
	default:
		return family.FBopReversing
	}
}
