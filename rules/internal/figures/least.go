package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
)

// LeastRatings are the lowest ratings with which a drive without a row would pass.
// A figure is NaN where its check does not run, and +Inf where a blank leaves it open.
type LeastRatings struct {
	M2acc, M2NS, M2NOT float64 // M2NS is M2N·S
	N1maxDB, N1maxZB   float64
	Ath                float64 // the largest that passes; not above 0 if none does
}

// Least returns the least ratings that a drive of this ratio needs.
func (f *Figures) Least(ratio float64) LeastRatings {
	least := LeastRatings{
		M2acc:   f.M2acc * f.FBZB * f.ServiceFactor,
		M2NS:    f.M2eq * f.FBop * f.FBt * f.ServiceFactor,
		M2NOT:   math.NaN(),
		N1maxDB: f.N2m * ratio * f.FBT,
		N1maxZB: f.N2max * ratio * f.FBT,
		Ath:     math.NaN(),
	}
	if f.load.Has(input.M2NOT, input.TStop) {
		least.M2NOT = f.M2NOT
	}
	if f.HeatsGear() && f.motor != nil {
		least.Ath = (f.Family.K0 - f.M2eff/(f.MOpGear*ratio)) / f.heating()
	}
	return least
}
