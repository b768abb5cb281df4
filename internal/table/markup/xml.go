package markup

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

type xmlReader struct {
	*ooxml.Scanner
	b       *grid.Builder
	styles  map[string]grid.Style
	style   string // that is being defined
	columns []string
	at      ooxml.Position
	below   covered
	row     string // the style of the row

	calculated bool // a spreadsheet program has saved it, with the state of its windows
}

func readXML(b *grid.Builder, content io.Reader) error {
	r := &xmlReader{Scanner: ooxml.NewScanner(content), b: b, styles: map[string]grid.Style{}, below: covered{}}
	for b.Err() == nil && r.Next() {
		if r.Kind == ooxml.Start || r.Kind == ooxml.Empty {
			r.element()
		}
	}
	return r.Err()
}

func (r *xmlReader) get(name string) string {
	return cmp.Or(ooxml.Unescape(r.Attributes().Get(":"+name)), ooxml.Unescape(r.Attributes().Get(name)))
}

func (r *xmlReader) number(name string) int { return max(0, ooxml.Index([]byte(r.get(name)))) }

func (r *xmlReader) element() {
	switch style := r.styles[r.style]; string(r.Name) {
	case "ExcelWorkbook":
		r.calculated = true
	case "Style":
		r.style = r.get("ID")
		r.styles[r.style] = r.styles[r.get("Parent")]
	case "NumberFormat":
		r.styles[r.style] = grid.Style{Format: parseFormat(r.get("Format")), Struck: style.Struck}
	case "Font":
		r.styles[r.style] = grid.Style{Format: style.Format, Struck: r.get("StrikeThrough") == "1"}
	case "Worksheet":
		r.b.Start(r.get("Name"), false)
		r.at, r.columns, r.below = ooxml.Position{}, nil, covered{}
	case "Visible":
		if r.Next() && len(r.b.Sheets) > 0 {
			r.b.Sheets[len(r.b.Sheets)-1].Hidden = bytes.HasSuffix(r.Raw, []byte("Hidden"))
		}
	case "Column":
		r.columns = append(r.columns,
			make([]string, min(max(0, r.number("Index")-1-len(r.columns)), ooxml.MaxColumns))...)
		r.columns = append(r.columns,
			slices.Repeat([]string{r.get("StyleID")}, min(1+r.number("Span"), ooxml.MaxColumns))...)
		r.columns = r.columns[:min(len(r.columns), ooxml.MaxColumns)]
	case "Row":
		r.at, r.row = ooxml.Position{Row: cmp.Or(r.number("Index"), r.at.Row+1)}, r.get("StyleID")
		if r.get("Hidden") == "1" && r.Kind == ooxml.Start {
			r.b.Hide(r.at.Row)
		}
		if r.Kind == ooxml.Empty {
			r.at.Row += r.number("Span")
		}
	case "Cell":
		r.cell()
	case "ConditionalFormatting", "DataValidation", "PivotTable", "PivotCache":
		r.Skip()
	}
}

var xmlKinds = map[string]grid.Kind{
	"Number": grid.Number, "Boolean": grid.Boolean, "DateTime": grid.Date, "Error": grid.Error,
}

func (r *xmlReader) cell() {
	r.at.Column = cmp.Or(r.number("Index"), r.below.next(r.at))
	name, across, formula := cmp.Or(r.get("StyleID"), r.row), r.number("MergeAcross"), r.get("Formula")
	if name == "" && r.at.Column <= len(r.columns) {
		name = r.columns[r.at.Column-1]
	}
	r.b.Merge(r.at, 1+r.number("MergeDown"), 1+across)
	r.below.add(r.at, 1+r.number("MergeDown"), 1+across)
	style, cell := r.styles[name], grid.Cell{Kind: grid.Number}
	for depth, inside := r.Depth(), r.Kind == ooxml.Start; inside && r.Next() && r.Depth() >= depth; {
		switch {
		case r.Opens("Data"):
			kind := xmlKinds[r.get("Type")]
			cell = grid.FromRuns(r.runs(), false)
			cell.Kind = kind
		case r.Opens("Comment"):
			r.b.Note(r.at, grid.FromRuns(r.runs(), false).Text)
		default:
			r.Skip()
		}
	}
	if formula != "" {
		cell = cell.AsResult(formula, !r.calculated)
	}
	style.Apply(&cell)
	r.b.Set(r.at, cell)
	r.at.Column += across
}

func (r *xmlReader) runs() (runs []grid.Run) {
	var m marking
	for depth, inside := r.Depth(), r.Kind == ooxml.Start; inside && r.Next() && r.Depth() >= depth; {
		switch r.Kind {
		case ooxml.Text:
			runs = append(runs, m.run(ooxml.Unescape(r.Raw)))
		case ooxml.Start:
			m.follow(string(r.Name), 1)
		case ooxml.End:
			m.follow(string(r.Name), -1)
		default:
		}
	}
	return runs
}

// marking follows the elements that strike or raise text within a cell.
type marking struct{ struck, raised int }

func (m *marking) follow(tag string, step int) {
	switch strings.ToLower(tag) {
	case "s", "strike", "del":
		m.struck = max(0, m.struck+step)
	case "sup":
		m.raised = max(0, m.raised+step)
	}
}

func (m *marking) run(text string) grid.Run {
	return grid.Run{Text: text, Struck: m.struck > 0, Raised: m.raised > 0}
}
