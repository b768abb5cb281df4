package rules_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/rules"
)

// The formulas are only text, so a spreadsheet engine proves that they say what the code does.
func TestEveryFormulaGivesItsFigure(t *testing.T) {
	sheet := excelize.NewFile()
	defer sheet.Close()
	spelling := strings.NewReplacer("·", "*", "−", "-", ";", ",", "√", "SQRT", "abs", "ABS", "max", "MAX", "min",
		"MIN", " ", "")
	seen := map[rules.Formula]bool{}
	verify := func(t *rapid.T, formula rules.Formula, f *rules.Figures, want float64) {
		expression := spelling.Replace(formula.Fill(f, func(v float64) string {
			return "(" + strconv.FormatFloat(v, 'f', -1, 64) + ")"
		}))
		if formula == "" || math.IsNaN(want) || strings.Contains(expression, "Inf") ||
			strings.Contains(expression, "/(0)") {
			return
		}
		if cubed, ok := strings.CutPrefix(expression, "∛"); ok {
			expression = cubed + "^(1/3)"
		}
		_ = sheet.SetCellFormula("Sheet1", "A1", expression)
		text, err := sheet.CalcCellValue("Sheet1", "A1", excelize.Options{RawCellValue: true})
		if got, _ := strconv.ParseFloat(text, 64); err != nil || math.Abs(got-want) > 1e-9*max(1, math.Abs(want)) {
			t.Fatalf("%s = %s = %s (%v), but the figure is %g", formula, expression, text, err, want)
		}
		seen[formula] = true
	}
	rapid.Check(t, func(t *rapid.T) {
		axis := with(drawAxis(t), rules.F2axNOT|rules.F2radNOT, of(100))
		if rapid.Bool().Draw(t, "mechanism") {
			axis = drawMechanism(t)
		}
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
