package explain

import (
	"math"
	"regexp"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/move"
)

// Formula is an expression with its symbols in braces, such as "{n2m*} · {i}".
// A star marks the application's figure, as opposed to the catalog's.
type Formula string

var symbolPattern = regexp.MustCompile(`\{[^}]+\}`)

// String returns the formula in symbols.
func (t Formula) String() string {
	return strings.NewReplacer("{M_op,gear}", "M_op", "{", "", "}", "").Replace(string(t))
}

// Fill returns the formula with the numbers of an evaluation in place of its symbols.
func (t Formula) Fill(f *Figures, format func(float64) string) string {
	return symbolPattern.ReplaceAllStringFunc(string(t), func(symbol string) string {
		return format(valueOf(symbol[1:len(symbol)-1], Plain(f)))
	})
}

// valueOf returns the value of a figure, of a mechanism's symbol or of an input. It is NaN for any other name.
func valueOf(symbol string, f *figures.Figures) float64 {
	if value, isFigure := symbols[symbol]; isFigure {
		return value(f)
	}
	l := f.Load()
	if l.Mechanism != nil {
		if value, isKnown := l.Mechanism.Symbol(symbol); isKnown {
			return value
		}
	}
	if id := input.Named(symbol).Input(); id.IsNumber() && !input.OfSegment.Has(id) {
		return l.Value(id)
	}
	return math.NaN()
}

var symbols = map[string]func(*figures.Figures) float64{
	"n2m*":          func(f *figures.Figures) float64 { return f.N2m },
	"n2max*":        func(f *figures.Figures) float64 { return f.N2max },
	"n1m*":          func(f *figures.Figures) float64 { return f.N1m },
	"n1max*":        func(f *figures.Figures) float64 { return f.N1max },
	"M2eq*":         func(f *figures.Figures) float64 { return f.M2eq },
	"M2eff*":        func(f *figures.Figures) float64 { return f.M2eff },
	"M2eff,motor*":  func(f *figures.Figures) float64 { return f.M2effMotor },
	"M2acc*":        func(f *figures.Figures) float64 { return f.M2acc },
	"M2NOT*":        func(f *figures.Figures) float64 { return f.M2NOT },
	"M1peak*":       func(f *figures.Figures) float64 { return f.MotorPeak },
	"ED":            func(f *figures.Figures) float64 { return f.ED },
	"F2ax*":         func(f *figures.Figures) float64 { return f.F2ax },
	"F2ax,eq*":      func(f *figures.Figures) float64 { return f.F2axEq },
	"F2ax,checked*": (*figures.Figures).CheckedAxial,
	"F2ax,NOT*":     func(f *figures.Figures) float64 { return f.F2axNOT },
	"F2rad*":        func(f *figures.Figures) float64 { return f.F2rad },
	"F2rad,eq*":     func(f *figures.Figures) float64 { return f.F2radEq },
	"F2rad,NOT*":    func(f *figures.Figures) float64 { return f.F2radNOT },
	"x2":            func(f *figures.Figures) float64 { return f.X2 },
	"y2":            func(f *figures.Figures) float64 { return f.Y2 },
	"M2k*":          func(f *figures.Figures) float64 { return f.M2k },
	"M2k,eq*":       func(f *figures.Figures) float64 { return f.M2kEq },
	"M2k,NOT*":      func(f *figures.Figures) float64 { return f.M2kNOT },
	"L10h*":         (*figures.Figures).RequiredLife,
	"L10h,class":    (*figures.Figures).LifeClass,

	"fB_T":      func(f *figures.Figures) float64 { return f.FBT },
	"fB_op":     func(f *figures.Figures) float64 { return f.FBop },
	"fB_t":      func(f *figures.Figures) float64 { return f.FBt },
	"fB_ZB":     func(f *figures.Figures) float64 { return f.FBZB },
	"a_thEL":    func(f *figures.Figures) float64 { return f.AthEL },
	"d":         func(f *figures.Figures) float64 { return f.D },
	"K":         func(f *figures.Figures) float64 { return f.K },
	"K0":        func(f *figures.Figures) float64 { return f.Family.K0 },
	"p":         func(f *figures.Figures) float64 { return f.Family.SpeedExponent },
	"M_op":      func(f *figures.Figures) float64 { return f.MOp },
	"M_op,gear": func(f *figures.Figures) float64 { return f.MOpGear },

	"i":        func(f *figures.Figures) float64 { return f.Motor().I },
	"η":        func(f *figures.Figures) float64 { return f.Motor().Eta },
	"n1N":      func(f *figures.Figures) float64 { return f.Motor().N1N },
	"n1maxDB":  func(f *figures.Figures) float64 { return f.N1maxDB },
	"n1maxZB":  func(f *figures.Figures) float64 { return f.Rating.N1maxZB },
	"M2N":      func(f *figures.Figures) float64 { return f.Motor().M2N },
	"M20":      func(f *figures.Figures) float64 { return f.Motor().M20 },
	"S":        func(f *figures.Figures) float64 { return f.Rating.S },
	"a_th":     func(f *figures.Figures) float64 { return f.Rating.Ath },
	"M2acc":    func(f *figures.Figures) float64 { return f.Rating.M2acc },
	"M2NOT":    func(f *figures.Figures) float64 { return f.Rating.M2NOT },
	"Mmax":     func(f *figures.Figures) float64 { return f.Motor().Mmax },
	"J1":       func(f *figures.Figures) float64 { return f.Motor().J1 * drive.J1Unit },
	"z2":       func(f *figures.Figures) float64 { return f.Shaft.Z2 },
	"F2ax100":  func(f *figures.Figures) float64 { return f.Shaft.F2ax100 },
	"F2rad100": func(f *figures.Figures) float64 { return f.Shaft.F2rad100 },
	"F2radacc": func(f *figures.Figures) float64 { return f.Shaft.F2radAcc },
	"M2k100":   func(f *figures.Figures) float64 { return f.Shaft.M2k100 },
	"M2kacc":   func(f *figures.Figures) float64 { return f.Shaft.M2kAcc },

	"M_acc":        func(f *figures.Figures) float64 { return moveOf(f).AcceleratingTorque() },
	"M_dec":        func(f *figures.Figures) float64 { return moveOf(f).BrakingTorque() },
	"M_back":       func(f *figures.Figures) float64 { return moveOf(f).Back().Load },
	"Σt":           func(f *figures.Figures) float64 { return timing(f).Time },
	"Σt,moving":    func(f *figures.Figures) float64 { return timing(f).Moving },
	"Σ|n|t":        func(f *figures.Figures) float64 { return timing(f).Travel },
	"ΣtM²":         largestSum(func(s *cycle.Sums) float64 { return s.Squares }),
	"Σ|n|t|M|³":    largestSum(func(s *cycle.Sums) float64 { return s.Torque.Cubes }),
	"Σ|n|t|Fax|³":  largestSum(func(s *cycle.Sums) float64 { return s.Axial.Cubes }),
	"Σ|n|t|Frad|³": largestSum(func(s *cycle.Sums) float64 { return s.Radial.Cubes }),

	"M_held*": (*figures.Figures).HeldTorque,
	"M_load*": (*figures.Figures).LoadTorque,
	"λ_B":     (*figures.Figures).LoadShareOfInertia,
	"J*":      (*figures.Figures).Inertia,
	"SF":      func(f *figures.Figures) float64 { return f.ServiceFactor },
	"n1_lim":  (*figures.Figures).MotorSpeedLimit,
}

func moveOf(f *figures.Figures) move.Move { return f.Load().Move(f.End()) }

// timing returns the sums of the first cycle, whose times and speeds all cycles of a load share.
func timing(f *figures.Figures) *cycle.Sums {
	if f.Cycles() == nil {
		return new(cycle.Sums)
	}
	return &f.Cycles().Sums[0]
}

// largestSum returns the symbol that is the largest of one sum over all cycles.
func largestSum(sum func(*cycle.Sums) float64) func(*figures.Figures) float64 {
	return func(f *figures.Figures) (largest float64) {
		if c := f.Cycles(); c != nil {
			for i := range c.Sums {
				largest = max(largest, sum(&c.Sums[i]))
			}
		}
		return largest
	}
}
