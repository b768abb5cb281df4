package html

import (
	"math"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/report"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// AxisView is an axis with all its texts, ready for the template.
type AxisView struct {
	L                          words.Language
	Rank                       int
	Class, Verdict, Outlook    string
	Name, Drive, Place, Briefs string
	Cells                      []Bar
	Life, LifeKey              string

	Items    []itemView
	Remedy   []string
	Bars     []Bar
	Plots    []plot
	Sections []words.Section
}

type itemView struct{ Class, Status, Text string }

// Bar shows a utilisation.
type Bar struct {
	Class, Title, Text, Figures string
	Key                         float64 // for sorting
	Width                       int     // %
}

// NewBar returns the bar of a check with that status.
func NewBar(l words.Language, status rules.Status, utilization float64) Bar {
	const endless = 1e9
	if status == rules.Incomplete || !(utilization >= 0) {
		return Bar{Class: status.String(), Text: "–", Key: -1}
	}
	return Bar{
		Class: status.String(), Text: l.Percent(utilization), Key: min(utilization, endless),
		Width: int(min(utilization, 1) * 100),
	}
}

// NewRowView returns what the axis shows in a row of a table.
func NewRowView(l words.Language, axis *report.Axis) AxisView {
	result, items := &axis.Result, words.Items(axis.Axis)
	l = l.For(axis.Axis)
	v := AxisView{
		L: l, Rank: int(result.Verdict), Class: result.Verdict.String(), Verdict: l.Verdict(result.Verdict),
		Name: l.Name(axis.Axis), Drive: axis.DriveName(), Place: l.Place(axis.Path, axis.Axis),
		Outlook: l.Outlook(axis.Axis),
		Life:    "–", LifeKey: "-1",
	}
	briefs := l.Briefs(axis.Axis, items)
	if v.Outlook != "" {
		briefs = briefs[1:]
	}
	if v.Briefs = strings.Join(briefs, "; "); axis.Standing.AllKnown() {
		v.Briefs += l.T(" (known)")
	}
	for _, module := range words.LoadModules {
		status := rules.Skipped
		governing, utilization := axis.Shown().Governing(module)
		if governing != nil {
			status = governing.Status
		}
		v.Cells = append(v.Cells, NewBar(l, status, utilization))
	}
	if life := result.AssuredLife(); life > 0 {
		v.Life, v.LifeKey = l.Life(life), strconv.Itoa(int(life))
	} else if life == 0 {
		v.Life, v.LifeKey = l.T("none"), "0"
	}
	return v
}

// NewAxisView adds the findings in full, the plots and the calculation.
func NewAxisView(l words.Language, axis *report.Axis) AxisView {
	v, result := NewRowView(l, axis), &axis.Result
	l = v.L
	v.Remedy, v.Plots, v.Sections = l.Remedy(axis.Axis), plots(l, result), l.Explain(axis.Axis)
	for _, item := range words.Items(axis.Axis) {
		v.Items = append(v.Items, itemView{item.Status.String(), l.Verdict(item.Status), l.Item(axis.Axis, item)})
	}
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Status != rules.Skipped && f.Rule.Limit != "" &&
			(f.Rule.Module != rules.Bearing || !math.IsNaN(f.Actual)) {
			actual, limit, utilization := words.Item{Finding: f}.Figures()
			b := NewBar(l, f.Status, utilization)
			if b.Title, b.Figures = l.Check(f.Rule), l.Status(f.Status); f.Status != rules.Incomplete {
				own, _ := l.Express(actual, f.Rule.Unit)
				b.Figures = l.Number(own) + " / " + l.Quantity(limit, f.Rule.Unit)
				if f.Rule.Module == rules.Bearing {
					b.Figures = l.Number(own) + " / " + l.Life(limit)
				}
			}
			v.Bars = append(v.Bars, b)
		}
	}
	return v
}
