package page

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/html"
	"github.com/axischeck/axischeck/writers/internal/report"
)

const rowsAPage = 100

// Totals counts the axes by verdict.
func (v view) Totals() []html.Total { return html.Totals(v.Language, tallyOf(v.Shown)) }

// Modules names the columns of the bars.
func (v view) Modules() []string { return html.Modules(v.Language) }

type rowView struct {
	html.AxisView
	Link string
}

// tableView is one page of the axes, worst first.
type tableView struct {
	Rows           []rowView
	Position       string
	Earlier, Later string // links
}

func (v view) axisLink(at int) string { return v.Link("axis") + "&axis=" + strconv.Itoa(at) }

// worstFirst returns the places of the axes that a test and the filter let through.
func (v view) worstFirst(wanted func(*pipeline.Axis) bool) (places []int) {
	axes, terms := v.Shown.Axes, strings.Fields(strings.ToLower(v.Filter))
	loads := make([]float64, len(axes))
	for i, axis := range axes {
		text := ""
		if terms != nil {
			text = strings.ToLower(v.Name(axis) + " " + axis.DriveName() + " " + v.Status(axis.Result.Verdict))
		}
		if wanted(axis) &&
			!slices.ContainsFunc(terms, func(term string) bool { return !strings.Contains(text, term) }) {
			places, loads[i] = append(places, i), highest(axis)
		}
	}
	slices.SortStableFunc(places, func(a, b int) int {
		return cmp.Or(cmp.Compare(axes[b].Result.Verdict, axes[a].Result.Verdict), cmp.Compare(loads[b], loads[a]))
	})
	return places
}

// highest is the utilisation of an axis or, where that is open, that of its outlook.
func highest(axis *pipeline.Axis) float64 {
	if outlook, utilization := axis.Outlook(); outlook != rules.Skipped {
		return utilization
	}
	return axis.Result.Utilization(rules.LoadModules)
}

// Results returns the page of the table that is shown.
func (v view) Results() (table tableView) {
	places := v.worstFirst(func(*pipeline.Axis) bool { return true })
	from := min(v.Page*rowsAPage, len(places))
	to := min(from+rowsAPage, len(places))
	for _, at := range places[from:to] {
		table.Rows = append(table.Rows,
			rowView{html.NewRowView(v.Language, &report.Axis{Axis: v.Shown.Axes[at]}), v.axisLink(at)})
	}
	table.Position = v.T("%s to %s of %s", v.Count(min(from+1, to)), v.Count(to), v.Count(len(places)))
	link := v.Link("results") + "&filter=" + url.QueryEscape(v.Filter) + "&page="
	if from > 0 {
		table.Earlier = link + strconv.Itoa(v.Page-1)
	}
	if to < len(places) {
		table.Later = link + strconv.Itoa(v.Page+1)
	}
	return table
}

// Detail returns the one axis that is shown.
func (v view) Detail() html.AxisView {
	return html.NewAxisView(v.Language, &report.Axis{Axis: v.Shown.Axes[v.AxisAt]})
}
