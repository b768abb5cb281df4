package rules

import (
	"math"
	"strings"

	"github.com/axischeck/axischeck/internal/lazy"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Formula is an expression with its symbols in braces, such as "{n2m*} · {i}".
// A star marks the application's figure, as opposed to the catalog's.
type Formula string

var symbolPattern = lazy.Pattern(`\{[^}]+\}`)

// String returns the formula in symbols.
func (t Formula) String() string {
	return strings.NewReplacer("{M_op,gear}", "M_op", "{", "", "}", "").Replace(string(t))
}

// Fill returns the formula with the numbers of an evaluation in place of its symbols.
func (t Formula) Fill(f *Figures, format func(float64) string) string {
	return symbolPattern().ReplaceAllStringFunc(string(t), func(symbol string) string {
		return format(f.symbol(symbol[1 : len(symbol)-1]))
	})
}

func (f *Figures) symbol(name string) float64 {
	if value, ok := symbols[name]; ok {
		return value(f)
	}
	if value, ok := mechanismSymbols[name]; ok && f.axis.mechanism != nil {
		return value(f.axis.mechanism)
	}
	for d := range axisNumbers.each() {
		if d.Name == name {
			return valueOrNaN(*f.axis.input(d))
		}
	}
	return none
}

var symbols = map[string]func(*Figures) float64{
	"n2m*":          func(f *Figures) float64 { return f.N2m },
	"n2max*":        func(f *Figures) float64 { return f.N2max },
	"n1m*":          func(f *Figures) float64 { return f.N1m },
	"n1max*":        func(f *Figures) float64 { return f.N1max },
	"M2eq*":         func(f *Figures) float64 { return f.M2eq },
	"M2eff*":        func(f *Figures) float64 { return f.M2eff },
	"M2eff,motor*":  func(f *Figures) float64 { return f.M2effMotor },
	"M2acc*":        func(f *Figures) float64 { return f.M2acc },
	"M2NOT*":        func(f *Figures) float64 { return f.M2NOT },
	"M1peak*":       func(f *Figures) float64 { return f.MotorPeak },
	"ED":            func(f *Figures) float64 { return f.ED },
	"F2ax*":         func(f *Figures) float64 { return f.F2ax },
	"F2ax,eq*":      func(f *Figures) float64 { return f.F2axEq },
	"F2ax,checked*": func(f *Figures) float64 { return f.checkedAxial() },
	"F2ax,NOT*":     func(f *Figures) float64 { return f.F2axNOT },
	"F2rad*":        func(f *Figures) float64 { return f.F2rad },
	"F2rad,eq*":     func(f *Figures) float64 { return f.F2radEq },
	"F2rad,NOT*":    func(f *Figures) float64 { return f.F2radNOT },
	"x2":            func(f *Figures) float64 { return f.X2 },
	"y2":            func(f *Figures) float64 { return f.Y2 },
	"M2k*":          func(f *Figures) float64 { return f.M2k },
	"M2k,eq*":       func(f *Figures) float64 { return f.M2kEq },
	"M2k,NOT*":      func(f *Figures) float64 { return f.M2kNOT },
	"L10h*":         func(f *Figures) float64 { return bearingLife(f).actual },
	"L10h,class":    (*Figures).lifeClass,

	"fB_T":      func(f *Figures) float64 { return f.FBT },
	"fB_op":     func(f *Figures) float64 { return f.FBop },
	"fB_t":      func(f *Figures) float64 { return f.FBt },
	"fB_ZB":     func(f *Figures) float64 { return f.FBZB },
	"a_thEL":    func(f *Figures) float64 { return f.AthEL },
	"d":         func(f *Figures) float64 { return f.D },
	"K":         func(f *Figures) float64 { return f.K },
	"K0":        func(f *Figures) float64 { return f.Family.K0 },
	"p":         func(f *Figures) float64 { return f.Family.SpeedExponent },
	"M_op":      func(f *Figures) float64 { return f.MOp },
	"M_op,gear": func(f *Figures) float64 { return f.MOpGear },

	"i":        func(f *Figures) float64 { return f.motor.I },
	"η":        func(f *Figures) float64 { return f.motor.Eta },
	"n1N":      func(f *Figures) float64 { return f.motor.N1N },
	"n1maxDB":  func(f *Figures) float64 { return f.N1maxDB },
	"n1maxZB":  func(f *Figures) float64 { return f.Rating.N1maxZB },
	"M2N":      func(f *Figures) float64 { return f.motor.M2N },
	"M20":      func(f *Figures) float64 { return f.motor.M20 },
	"S":        func(f *Figures) float64 { return f.Rating.S },
	"a_th":     func(f *Figures) float64 { return f.Rating.Ath },
	"M2acc":    func(f *Figures) float64 { return f.Rating.M2acc },
	"M2NOT":    func(f *Figures) float64 { return f.Rating.M2NOT },
	"Mmax":     func(f *Figures) float64 { return f.motor.Mmax },
	"J1":       func(f *Figures) float64 { return f.motor.J1 * j1Unit },
	"z2":       func(f *Figures) float64 { return f.Shaft.Z2 },
	"F2ax100":  func(f *Figures) float64 { return f.Shaft.F2ax100 },
	"F2rad100": func(f *Figures) float64 { return f.Shaft.F2rad100 },
	"F2radacc": func(f *Figures) float64 { return f.Shaft.F2radAcc },
	"M2k100":   func(f *Figures) float64 { return f.Shaft.M2k100 },
	"M2kacc":   func(f *Figures) float64 { return f.Shaft.M2kAcc },

	"M_acc":     func(f *Figures) float64 { return f.axis.move(f.end).AcceleratingTorque() },
	"M_dec":     func(f *Figures) float64 { return f.axis.move(f.end).BrakingTorque() },
	"M_back":    func(f *Figures) float64 { return f.axis.move(f.end).Back().Load },
	"Σt":        func(f *Figures) float64 { return f.sums().Time },
	"Σt,moving": func(f *Figures) float64 { return f.sums().Moving },
	"Σ|n|t":     func(f *Figures) float64 { return f.sums().Travel },
	"ΣtM²":      func(f *Figures) float64 { return f.largestSum(func(s *cycle.Sums) float64 { return s.Squares }) },
	"Σ|n|t|M|³": func(f *Figures) float64 {
		return f.largestSum(func(s *cycle.Sums) float64 { return s.Torque.Cubes })
	},
	"Σ|n|t|Fax|³": func(f *Figures) float64 {
		return f.largestSum(func(s *cycle.Sums) float64 { return s.Axial.Cubes })
	},
	"Σ|n|t|Frad|³": func(f *Figures) float64 {
		return f.largestSum(func(s *cycle.Sums) float64 { return s.Radial.Cubes })
	},

	"π/32":    func(*Figures) float64 { return math.Pi / 32 },
	"d_screw": func(f *Figures) float64 { return valueOrNaN(f.axis.Mechanics.Diameter) * millimetre },
	"SF":      func(f *Figures) float64 { return f.ServiceFactor },
	"n1_lim":  (*Figures).motorSpeedLimit,
}

// sums has the times and speeds, which all cycles of a load share.
func (f *Figures) sums() *cycle.Sums {
	if f.load == nil {
		return new(cycle.Sums)
	}
	return &f.load.sums[0]
}

func (f *Figures) largestSum(of func(*cycle.Sums) float64) (largest float64) {
	for i := 0; f.load != nil && i < len(f.load.sums); i++ {
		largest = max(largest, of(&f.load.sums[i]))
	}
	return largest
}

// finite reports whether a figure is a number with an end.
func finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }
