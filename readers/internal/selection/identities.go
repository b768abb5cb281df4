package selection

import (
	"math"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
)

const (
	speedTolerance  = 0.002 // beside the rounding of the printed figure
	torqueTolerance = 0.015
	// A lost decimal mark makes a figure ten times as large. No sound one is this far from its like.
	farFactor = 6
)

var ratedSpeeds = []float64{2000, 3000, 4000, 4500, 6000}

func show(value float64) string { return strconv.FormatFloat(math.Round(value*100)/100, 'f', -1, 64) }

func stated(formula string, value float64) string { return formula + " = " + show(value) }

func (f figure) isAbout(value, tolerance float64) bool {
	return math.Abs(f.value-value) <= f.rounding()+tolerance*value
}

// winding is the group's rated speed, or else the one that n2N·i gives.
func (r *row) winding() (float64, error) {
	n2N, i := r.figures["n2N"], r.rating.I
	fits := func(n1N float64) bool { return n2N.isAbout(n1N/i, speedTolerance) }
	if r.head.n1N > 0 && !fits(r.head.n1N) {
		return 0, message.Misfit(stated("n2N·i", n2N.value*i), "≈", stated("n1N", r.head.n1N))
	} else if r.head.n1N > 0 {
		return r.head.n1N, nil
	}
	fitting := slices.DeleteFunc(slices.Clone(ratedSpeeds), func(n1N float64) bool { return !fits(n1N) })
	if len(fitting) != 1 {
		return 0, message.NoWinding(show(n2N.value * i))
	}
	return fitting[0], nil
}

func (r *row) fitsRatio() error {
	if i, printed := r.figures["i"]; printed && !i.isAbout(r.rating.I, 1e-4) {
		return message.Misfit(stated("i", i.value), "≈", "i_exact = "+r.figures["i_exact"].text)
	}
	return nil
}

// fitsMotor holds the output torques to those that the built-in rows show for the motor.
func (r *row) fitsMotor() error {
	rating, sides := r.rating, r.designation.MotorSide()
	at := slices.IndexFunc(sides, func(side *catalog.Rating) bool { return side.N1N == rating.N1N })
	if r.unheld = at < 0 || r.designation.Ventilated(); r.unheld {
		return nil
	}
	exact := rating.I / sides[at].I
	if known := sides[at].M2N * exact; !r.figures["M2N"].isAbout(known, torqueTolerance) {
		return message.Misfit(stated("M2N", rating.M2N), "≈", stated("MN("+rating.Motor+")·i·η", known))
	}
	if known := sides[at].M20 * exact; !r.figures["M20"].isAbout(known, torqueTolerance) {
		return message.Misfit(stated("M20", rating.M20), "≈", stated("M0("+rating.Motor+")·i·η", known))
	}
	return nil
}

func (r *row) fitsLimits() error {
	rating := r.rating
	nominal, groupMost := rating.M2N*(rating.S-r.figures["S"].rounding()), r.head.m2accMax
	if groupMost == 0 {
		groupMost = math.Inf(1)
	}
	for _, pair := range []struct {
		lesser  string
		low     float64
		greater string
		high    float64
	}{
		{"M2N", rating.M2N, "M20", rating.M20},
		{"M2N·S", nominal, "M2NOT", rating.M2NOT},
		{"M2N·S", nominal, "M2acc,max", groupMost},
		{"M2acc", rating.M2acc, "M2NOT", rating.M2NOT},
		{"M2acc", rating.M2acc, "M2acc,max", groupMost},
		{"M2NOT", rating.M2NOT, "10·M2N·S", 10 * nominal},
		{"M2NOT", rating.M2NOT, "4·M2acc,max", 4 * groupMost},
		{"n1maxDB", rating.N1maxDBH, "n1maxZB", rating.N1maxZB},
		{"n1maxZB", rating.N1maxZB, "4·n1maxDB", 4 * rating.N1maxDBH},
	} {
		if pair.low > pair.high {
			return message.Misfit(stated(pair.lesser, pair.low), "≤", stated(pair.greater, pair.high))
		}
	}
	return nil
}

// gearFigures hardly depend on the motor, so a gear unit's rows bear one another out.
var gearFigures = []struct {
	column string
	of     func(*row) float64
}{
	{"a_th", func(r *row) float64 { return r.figures["a_th"].value / r.figures["M2N"].value }},
	{"n1maxZB", func(r *row) float64 { return r.figures["n1maxZB"].value }},
	{"backlash", func(r *row) float64 { return r.figures["backlash"].value }},
	{"C2", func(r *row) float64 { return r.figures["C2"].value }},
	{"mass", func(r *row) float64 { return r.figures["mass"].value }},
}

// fitsSiblings wants each such figure near that of at least half of the others.
func (r *row) fitsSiblings(siblings []*row) error {
	for _, figure := range gearFigures {
		far := 0
		for _, other := range siblings {
			if ratio := figure.of(r) / figure.of(other); ratio > farFactor || ratio < 1.0/farFactor {
				far++
			}
		}
		if 2*far > len(siblings)-1 {
			return message.UnlikeSiblings(figure.column)
		}
	}
	return nil
}
