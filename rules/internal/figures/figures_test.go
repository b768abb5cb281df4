package figures_test

import (
	"math"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

func of(inputs string, end blanks.End) *figures.Figures {
	l, d := load.Of(axistest.Axis(inputs), axistest.Catalog())
	f := figures.Of(l, &d.Designation, end)
	f.Rate(d.Windings[0])
	return f
}

// It ramps with 0.955·100 / (9.55·0.5) = 20 Nm.
const move = "J_load=0.955 n2max=100 M_load=30 M_hold=0 t_acc=0.5 t_run=1 t_dec=0.5 t_rest=2 mode=cyclic "

func TestAMoveGivesItsMeansAndPeaks(t *testing.T) {
	f := of(move+"F2rad=1000 x2=53", blanks.Unfavourable)
	axistest.Near(t, "n2m", f.N2m, (25+100+25)/4.0)
	axistest.Near(t, "M2acc", f.M2acc, 50)
	axistest.Near(t, "M2eff", f.M2eff, math.Sqrt((0.5*2500+900+0.5*100)/4))
	axistest.Near(t, "M2eq", f.M2eq, math.Cbrt((25*125000+100*27000+25*1000)/150.0))
	axistest.Near(t, "ED", f.ED, 50)
	axistest.Near(t, "M2k", f.M2k, 150)
	axistest.Near(t, "the motor's peak", f.MotorPeak, 50/9.0+0.001*1000/(9.55*0.5))
	axistest.Near(t, "M_op", f.MOp, (120-30*375/3000.0)/9)
}

func TestABlankLiesBetweenWhatTheOthersAllow(t *testing.T) {
	const point = "n2max=200 M2eff=40 F2rad=1000"
	best, worst := of(point, blanks.Favourable), of(point, blanks.Unfavourable)
	for name, c := range map[string]struct{ atBest, atWorst, least, most float64 }{
		"n2m":   {best.N2m, worst.N2m, 0, 200},
		"M2acc": {best.M2acc, worst.M2acc, 40, math.Inf(1)},
		"M2k":   {best.M2k, worst.M2k, 97, math.Inf(1)},
		"fB_T":  {best.FBT, worst.FBT, 1, 1.25},
	} {
		axistest.Near(t, name+" at best", c.atBest, c.least)
		axistest.Near(t, name+" at worst", c.atWorst, c.most)
	}
}

func TestAFigureKnowsTheInputsBehindIt(t *testing.T) {
	peak := input.M2acc.Alone()
	axistest.Same(t, "of a move", of(move, blanks.Unfavourable).Behind(peak),
		input.JLoad, input.MLoad, input.TAcc, input.TDec)
	axistest.Same(t, "typed above it", of(move+"M2acc=60", blanks.Unfavourable).Behind(peak), input.M2acc)
	axistest.Same(t, "blank", of("M2eff=40", blanks.Unfavourable).Behind(peak), input.M2acc, input.M2eff)
}
