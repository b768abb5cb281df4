package explain_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

func of(inputs string) *explain.Figures {
	l, d := load.Of(axistest.Axis(inputs), axistest.Catalog())
	f := figures.Of(l, &d.Designation, blanks.Unfavourable)
	f.Rate(d.Windings[0])
	return explain.Of(f)
}

const move = "J_load=0.955 n2max=100 M_load=30 M_hold=0 t_acc=0.5 t_run=1 t_dec=0.5 t_rest=2 mode=cyclic "

func TestAFormulaIsFilledWithFiguresRatingsAndInputs(t *testing.T) {
	const formula explain.Formula = "{n2m*} · {i} + {t_acc} + {no such symbol}"
	if got := formula.Fill(of(move), func(v float64) string { return fmt.Sprint(v) }); got != "37.5 · 10 + 0.5 + NaN" {
		t.Error(got)
	}
}

func TestAStepSaysWhereItsValueCameFrom(t *testing.T) {
	for inputs, want := range map[string]explain.Origin{
		move: explain.Largest, move + "M2acc=60": explain.AsTyped, "M2eff=40": explain.WorstCase,
		"M1max=10": explain.ByFormula,
	} {
		steps := of(inputs).Steps()
		peak := steps[slices.IndexFunc(steps, func(s explain.Step) bool { return s.Symbol == "M2acc*" })]
		if peak.Origin != want || (peak.Formula != "") != (want == explain.ByFormula) {
			t.Errorf("%s: %+v", inputs, peak)
		}
	}
}

func TestTheCourseHasTheCornersOfTheRamps(t *testing.T) {
	var corners []string
	for p := range of(move).Course() {
		corners = append(corners, fmt.Sprintf("%g:%.0f", p.Time, math.Abs(p.Speed)))
	}
	if got := strings.Join(corners, " "); got != "0:0 0.5:100 0.5:100 1.5:100 1.5:100 2:0 2:0 4:0" {
		t.Error(got)
	}
}
