package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

const (
	maxLoadChanges    = 1000 // 1/h without fB_ZB
	shaftRatingSpeed  = 100  // rpm
	unfavourableAthEL = 1.1
)

// resolveFactors looks up the factors that lower the limits.
func (f *Figures) resolveFactors(family *catalog.Family) {
	a := f.axis
	f.sources.open |= (Mode | Mounting) &^ a.given

	ambient := f.ranged(Ambient)
	if a.Ambient.State == Given {
		ambient = a.Ambient.Value // with its sign
	}
	f.FBT = band(ambient, 20, 30, [3]float64{1.0, 1.1, 1.25})
	if f.ventilated {
		f.FBT = band(ambient, 20, 30, [3]float64{0.9, 1.0, 1.15})
	}
	f.FBt = band(f.ranged(HoursPerDay), 8, 16, [3]float64{1.00, 1.15, 1.20})

	f.Mode = a.Mode.Value
	if a.Mode.State != Given {
		f.Mode = OperatingMode(f.end.pick(float64(Continuous), float64(Reversing)))
	}
	f.Mode = max(f.Mode, f.load.leastMode(family))
	f.FBop = modeFactor(family, f.Mode)

	f.ServiceFactor = 1
	if a.has(ServiceFactor) {
		f.ServiceFactor = f.ranged(ServiceFactor)
	}

	f.FBZB, f.LoadChanges = 1, max(f.ranged(LoadChanges), f.load.leastChanges())
	if !within(f.LoadChanges, maxLoadChanges) {
		f.FBZB = family.FBZB
	}

	f.AthEL = 1
	if a.Mounting.State == Given && family.Unfavourable.Has(a.Mounting.Value) {
		f.AthEL = unfavourableAthEL
	} else if a.Mounting.State != Given && family.Unfavourable != 0 {
		f.AthEL = f.end.pick(1, unfavourableAthEL)
	}

	f.D = 1
	if f.N2m > shaftRatingSpeed {
		f.D = math.Cbrt(f.N2m / shaftRatingSpeed)
	}
}

// band is a step function whose steps include their upper edge.
func band(value, firstEdge, secondEdge float64, factors [3]float64) float64 {
	switch {
	case within(value, firstEdge):
		return factors[0]
	case within(value, secondEdge):
		return factors[1]
	default:
		return factors[2]
	}
}

func modeFactor(family *catalog.Family, mode OperatingMode) float64 {
	switch mode {
	case Continuous:
		return family.FBopContinuous
	case Cyclic:
		return family.FBopCyclic
	default:
		return family.FBopReversing
	}
}
