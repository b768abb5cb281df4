package book

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/patch"
)

// figureColumn is a derived figure or factor on the calculation sheet.
type figureColumn struct {
	symbol, unit string
	needsRating  bool
	value        func(*rules.Figures) float64
}

var figureColumns = []figureColumn{
	{"n1N", "rpm", true, func(f *rules.Figures) float64 { return f.Rating.N1N }},
	{"i", "", true, func(f *rules.Figures) float64 { return f.Rating.I }},
	{"η", "", true, func(f *rules.Figures) float64 { return f.Rating.Eta }},
	{"n2m*", "rpm", false, func(f *rules.Figures) float64 { return f.N2m }},
	{"n2max*", "rpm", false, func(f *rules.Figures) float64 { return f.N2max }},
	{"M2eq*", "Nm", false, func(f *rules.Figures) float64 { return f.M2eq }},
	{"M2eff*", "Nm", false, func(f *rules.Figures) float64 { return f.M2eff }},
	{"M2acc*", "Nm", false, func(f *rules.Figures) float64 { return f.M2acc }},
	{"ED", "%", false, func(f *rules.Figures) float64 { return f.ED }},
	{"fB_T", "", false, func(f *rules.Figures) float64 { return f.FBT }},
	{"fB_op", "", false, func(f *rules.Figures) float64 { return f.FBop }},
	{"fB_t", "", false, func(f *rules.Figures) float64 { return f.FBt }},
	{"fB_ZB", "", false, func(f *rules.Figures) float64 { return f.FBZB }},
	{"a_thEL", "", false, func(f *rules.Figures) float64 { return f.AthEL }},
	{"d", "", false, func(f *rules.Figures) float64 { return f.D }},
	{"K", "", true, func(f *rules.Figures) float64 { return f.K }},
	{"M_op", "Nm", true, func(f *rules.Figures) float64 { return f.MOp }},
	{"J_load/(i²·J1)", "", true, func(f *rules.Figures) float64 {
		if f.InertiaRatio == 0 {
			return math.NaN()
		}
		return f.InertiaRatio
	}},
}

// comparisons are the rules that have an actual figure and a limit.
var comparisons = slices.DeleteFunc(rules.All(), func(r *rules.Rule) bool { return r.Limit == "" })

func (a *Annotator) startCalculation() {
	const upToTheDuty = 16
	widths := []float64{20, 22, 18, 42, 22, 22, 17}
	titles := []string{a.T("Machine"), a.T("Axis"), a.T("Verdict"), a.T("Drive"),
		a.T("Place"), a.T("Ratings from"), a.T("Motor torque is")}
	withUnit := func(title, unit string) string {
		if unit == "" {
			return title
		}
		return title + " [" + a.Unit(unit) + "]"
	}
	for _, column := range figureColumns {
		widths, titles = append(widths, float64(max(10, len(column.symbol)))),
			append(titles, withUnit(a.Symbols(column.symbol), column.unit))
	}
	for _, rule := range comparisons {
		width, title := 18.0, a.Check(rule)
		if !a.IsEnglish() {
			width = 24
		}
		actual, limit := a.T("actual"), a.T("limit")
		if rule.Module == rules.Bearing {
			actual, limit = a.T("required"), a.T("by the catalog")
		}
		widths, titles = append(widths, width, width),
			append(titles, withUnit(title+": "+actual, rule.Unit), withUnit(title+": "+limit, rule.Unit))
	}
	a.calculation = a.document.NewSheet(patch.Layout{
		Widths: widths, HeaderRows: 2, FrozenColumns: 2, PrintedColumns: upToTheDuty, Filter: true,
		Replaces: a.earlier[calculationSheet],
	})
	a.title(a.calculation, "Calculation (where an input is blank: the worst case, or empty if it has no end)")
	a.header(a.calculation, titles...)
}

func (a *Annotator) addCalculation(axis *pipeline.Axis) {
	result, figures := &axis.Result, axis.Result.Figures
	origin := ""
	if figures.MOpEstimated {
		origin = a.T("estimated")
	} else if figures.Rating != nil {
		origin = a.T("given")
	}
	cells := append(a.cells[:0], a.text(axis.Machine), a.text(axis.Name), a.verdict(result.Verdict),
		a.text(axis.DriveName()),
		a.text(a.Place("", axis)), a.text(a.Source(result.Drive)), a.text(origin))
	for _, column := range figureColumns {
		value := math.NaN()
		if figures.Rating != nil || (!column.needsRating && figures.Family != nil) {
			value = column.value(figures)
		}
		if column.unit == "" {
			cells = append(cells, patch.Number(value, a.looks.factor))
		} else {
			cells = append(cells, a.looks.figure(value))
		}
	}
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Rule.Limit != "" {
			cells = append(cells, a.looks.figure(f.Actual), a.looks.figure(f.Limit))
		}
	}
	a.cells = cells
	a.full[calculationSheet] = !a.calculation.Add(cells...)
}
