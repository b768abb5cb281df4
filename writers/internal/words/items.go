package words

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Item is one thing to tell about an axis: a finding or an input problem.
type Item struct {
	Status  rules.Status
	Finding *rules.Finding // nil for a problem
	Problem *rules.Problem
}

// Items lists what keeps an axis from a clean pass, worst first. The checks that
// all wait for one missing drive or rating row are told once.
func Items(axis *pipeline.Axis) (items []Item) {
	result := &axis.Result
	if result.Verdict == rules.Pass {
		return nil
	}
	for i := range result.Problems {
		items = append(items, Item{Status: rules.Incomplete, Problem: &result.Problems[i]})
	}
	toldOfRating := false
	for i := range result.Findings {
		f := &result.Findings[i]
		if f.Status >= rules.Warn && f.Reason != rules.DriveUnknown && (f.Reason != rules.NoRating || !toldOfRating) {
			items = append(items, Item{Status: f.Status, Finding: f})
			toldOfRating = toldOfRating || f.Reason == rules.NoRating
		}
	}
	slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(b.Status, a.Status) })
	return items
}

// ID is the id of the item's check, or "input" for a problem.
func (item Item) ID() string {
	switch {
	case item.Finding == nil:
		return "input"
	case item.Finding.Reason == rules.NoRating:
		return "speed.* torque.* thermal.*"
	default:
		return item.Finding.Rule.ID
	}
}

// Figures returns the figures that the item's message quotes; NaN where it has none.
func (item Item) Figures() (actual, limit, utilization float64) {
	if item.Finding == nil {
		return math.NaN(), math.NaN(), math.NaN()
	}
	actual, limit, _ = item.Finding.Quoted()
	if item.Finding.Rule.Module == rules.Conditions {
		return actual, limit, math.NaN()
	}
	return actual, limit, actual / limit
}

// Cells lists the cells behind an item, as far as the list has them. Where it
// has no column for what would settle a finding, they are the given ones.
func (item Item) Cells(axis *pipeline.Axis) []readers.Cell {
	if p := item.Problem; p != nil {
		return cellsOf(axis, []rules.Ref{p.Ref, {Field: p.Other}})
	}
	if cells := cellsOf(axis, item.Finding.Refs()); cells != nil {
		return cells
	}
	return cellsOf(axis, item.Finding.GivenRefs())
}

func cellsOf(axis *pipeline.Axis, refs []rules.Ref) (cells []readers.Cell) {
	for _, ref := range refs {
		if cell, ok := axis.Cell(ref); ok {
			cells = append(cells, cell)
		}
	}
	return cells
}

// ItemTitle names what an item is about.
func (l Language) ItemTitle(item Item) string {
	switch {
	case item.Finding == nil:
		return l.T("Input", "Eingabe")
	case item.Finding.Reason == rules.NoRating:
		return l.T("Speed, torque and thermal checks", "Drehzahl-, Moment- und Wärmeprüfung")
	default:
		return l.Check(item.Finding.Rule)
	}
}

// Item says an item in full.
func (l Language) Item(axis *pipeline.Axis, item Item) string {
	switch {
	case item.Finding == nil:
		return l.Problem(axis, item.Problem)
	case item.Finding.Reason == rules.NoRating:
		return l.noRating(axis)
	default:
		return l.Finding(axis, item.Finding)
	}
}

// Briefs says the items in a few words each. Open inputs are named once.
func (l Language) Briefs(axis *pipeline.Axis, items []Item) (briefs []string) {
	var mend []string
	var open, faulty rules.Field
	for _, item := range items {
		switch f := item.Finding; {
		case f == nil:
			if !faulty.Has(item.Problem.Field) {
				mend = append(mend, axis.ColumnName(item.Problem.Ref))
			}
			faulty |= item.Problem.Field | item.Problem.Other
		case f.Reason == rules.NoRating:
			briefs = append(briefs, l.T("No ratings for this drive", "Keine Kennwerte für diesen Antrieb"))
		case f.Status == rules.Incomplete && !f.Open.Has(rules.Drive):
			open |= f.Open
		default:
			briefs = append(briefs, l.Brief(f))
		}
	}
	if len(mend) > 0 {
		briefs = append(briefs, l.T("Input problem: ", "Eingabefehler: ")+strings.Join(mend, ", "))
	}
	var missing []string
	for field := range (open &^ faulty &^ rules.SegmentFields).Each() {
		missing = append(missing, field.String())
	}
	if len(missing) > 0 {
		briefs = append(briefs, l.T("Missing: ", "Es fehlt: ")+strings.Join(missing, ", "))
	}
	return briefs
}

// Name is an axis's machine and name, or its row if it has neither.
func (l Language) Name(axis *pipeline.Axis) string {
	switch {
	case axis.Machine != "" && axis.Name != "":
		return axis.Machine + " / " + axis.Name
	case axis.Name != "":
		return axis.Name
	default:
		return strings.TrimPrefix(axis.Machine+" / ", " / ") + l.T("row ", "Zeile ") + strconv.Itoa(axis.Line)
	}
}

// Place says where an axis stands, after the name of its file if that is given.
func (l Language) Place(path string, axis *pipeline.Axis) string {
	parts := []string{cmp.Or(axis.Table.File, path), axis.Table.Sheet, l.T("row ", "Zeile ") + strconv.Itoa(axis.Line)}
	if axis.Hidden {
		parts = append(parts, l.T("hidden", "ausgeblendet"))
	}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

// Columns says, for each distinct table, which columns were used and which ignored.
func (l Language) Columns(tables []*readers.Table) (lines []string) {
	const most = 20
	for _, t := range tables {
		var used []string
		for _, h := range t.Headers {
			if h.Field == "" {
				continue
			}
			text := oneLine(h.Text)
			if text != h.Field {
				text += " = " + h.Field
			}
			if h.Unit != "" && !strings.Contains(h.Text, h.Unit) {
				text += " [" + h.Unit + "]"
			}
			used = append(used, text)
		}
		place := ""
		if name := strings.TrimSpace(t.File + " " + t.Sheet); name != "" {
			place = " (" + name + ")"
		}
		told := []string{l.T("Columns used{0}: ", "Gelesene Spalten{0}: ", place) + strings.Join(used, ", ")}
		if ignored := t.Ignored(); len(ignored) > 0 {
			told = append(told, l.T("Columns ignored{0}: ", "Nicht gelesene Spalten{0}: ", place)+oneLine(strings.Join(ignored, ", ")))
		}
		for _, line := range told {
			if len(lines) < most && !slices.Contains(lines, line) {
				lines = append(lines, line)
			}
		}
	}
	return lines
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// Source says where a drive's ratings came from; "" if it has none.
func Source(drive catalog.Drive) string {
	if len(drive.Ratings) == 1 && drive.Ratings[0].Motor == drive.Motor {
		return drive.Ratings[0].Source
	}
	var sources []string
	for _, rating := range drive.Ratings {
		source := rating.Source
		if rating.Motor != drive.Motor {
			source += ", " + rating.Motor
		}
		sources = append(sources, source)
	}
	return strings.Join(slices.Compact(sources), "; ")
}
