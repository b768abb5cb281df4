package rules_test

import (
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/axistest"
)

// The formulas are only text, so a spreadsheet engine proves that they say what the code does.
func TestEveryFormulaGivesItsFigure(t *testing.T) {
	sheet := excelize.NewFile()
	defer sheet.Close()
	seen := map[rules.Formula]bool{}
	verify := func(t *rapid.T, formula rules.Formula, f *rules.Figures, want float64) {
		filled := formula.Fill(f, axistest.Operand)
		if formula == "" || math.IsNaN(want) || strings.Contains(filled, "Inf") || strings.Contains(filled, "/ (0)") {
			return
		}
		if got, err := axistest.Evaluate(sheet, filled); err != nil ||
			math.Abs(got-want) > 1e-9*max(1, math.Abs(want)) {
			t.Fatalf("%s = %s = %g (%v), but the figure is %g", formula, filled, got, err, want)
		}
		seen[formula] = true
	}
	rapid.Check(t, func(t *rapid.T) {
		axis := drawForEveryCheck(t)
		result := builtin.Check(&axis)
		for _, step := range result.Figures.Steps() {
			verify(t, step.Formula, result.Figures, step.Value)
		}
		for _, f := range result.Findings {
			verify(t, f.Rule.Actual, f.Figures, f.Actual)
			if f.Figures.K > 0 {
				verify(t, f.Rule.Limit, f.Figures, f.Limit)
			}
		}
	})
	for _, rule := range rules.All() {
		if rule.Limit != "" && (!seen[rule.Actual] || !seen[rule.Limit]) {
			t.Errorf("the formulas of %s were never tried", rule.ID)
		}
	}
}

func drawForEveryCheck(t *rapid.T) rules.Axis {
	if rapid.Bool().Draw(t, "mechanism") {
		axis := drawMechanism(t)
		axis.BrakeTorque = share(t, 20)
		return axis
	}
	axis := with(drawAxis(t), rules.F2axNOT|rules.F2radNOT, of(100))
	if axis.M2eff.State == rules.Given {
		axis.MHold = share(t, 50)
	}
	return axis
}
