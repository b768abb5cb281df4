package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
)

// LifeRatio returns the reserve on the tilting moment: r = M2kN / equivalent M2k.
func (f *Figures) LifeRatio() float64 {
	switch f.M2kEq {
	case 0:
		return endless
	case endless:
		return 0
	default:
		return f.RatedTilting() / f.M2kEq
	}
}

// LifeClass returns the life of the bearing in hours that the catalog assures at up to 40 % duty.
func (f *Figures) LifeClass() float64 {
	switch r := f.LifeRatio(); {
	case !limit.Within(r, limit.TopLife.Reserve):
		return limit.TopLife.Hours
	case !limit.Within(r, limit.MiddleLife.Reserve):
		return limit.MiddleLife.Hours
	case limit.Within(limit.LowestLife.Reserve, r):
		return limit.LowestLife.Hours
	default:
		return 0
	}
}

// RequiredLife returns the life in hours that the axis asks for, or NaN if it asks for none.
func (f *Figures) RequiredLife() float64 {
	if !f.load.Has(input.L10hRequired) {
		return math.NaN()
	}
	return f.sizeOf(input.L10hRequired)
}
