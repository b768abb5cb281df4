package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/rules"
)

// accountForTheRest makes sure that nothing on the record which may be a load goes unmentioned.
func (r *Row) accountForTheRest(record *grid.Row) {
	for i := range record.Cells {
		cell := &record.Cells[i]
		if cell.Text == "" || cell.Merge == grid.FromLeft || (cell.Struck && !r.Struck) {
			continue
		}
		if c := r.Table.schema.Column(i + 1); c.IsOpen() {
			r.raise(c, c.Concern(record), cell)
		}
	}
}

func (r *Row) raise(c *schema.Column, kind rules.ProblemKind, cell *grid.Cell) {
	if kind == "" {
		return
	}
	problem := rules.Problem{Kind: kind, Ref: r.unreadIn(c, r.record), Text: cell.Trimmed()}
	r.Table.usage.count(c.Index, problem.Text)
	if kind == rules.UnreadLoad {
		r.report(problem)
	} else {
		r.doubt(problem)
	}
}

func (u *usage) count(index int, sample string) {
	u.unread = append(u.unread, make([]tally, max(0, index-len(u.unread)))...)
	raised := &u.unread[index-1]
	if raised.axes == 0 {
		raised.sample = strings.Clone(sample)
	}
	raised.axes++
}

// unitNotes returns the notes on units that hold for a record: those of the sheet, and those in its own remarks.
func (t *Table) unitNotes(record *grid.Row) prose.UnitNotes {
	notes := slices.Clip(t.usage.notes.Units)
	for i := range record.Cells {
		text := record.Cells[i].Text
		if text == "" {
			continue
		}
		switch c := t.schema.Column(i + 1); {
		case !c.IsOpen():
		case c.SpeaksOfUnits:
			notes = notes.With(text, c.Text+" ", t.schema.Layout.At(record.Number, c.Index))
		case strings.ContainsAny(text, " [(:"):
			notes = notes.With(text, "", t.schema.Layout.At(record.Number, c.Index))
		}
	}
	return notes
}

// heedStatements doubts a blank for which a title or a footnote has a value.
func (r *Row) heedStatements() {
	for _, s := range r.Table.usage.notes.Statements {
		if s.Input.State(&r.Axis) == rules.Blank || r.Assumed.Has(s.Input.Ref.Field) {
			r.doubt(rules.Problem{Kind: rules.UnreadColumn, Ref: r.unreadAt(r.Table.cell(s.At), ""), Text: s.Text})
		}
	}
}

// strayFigures is how many numbers beside a designation make it an axis.
const strayFigures = 5

// strayAxis returns the axis that a designation outside any table stands for, if
// it has figures beside it or under it.
func (s *source) strayAxis(sheet *sheet, row *grid.Row, column int, below []grid.Row) *Row {
	under := 0
	for i := range below {
		if layout.IsFigure(below[i].Cell(column)) {
			under++
		}
	}
	if max(layout.Figures(row, strayFigures), under) < strayFigures {
		return nil
	}
	r := &Row{Table: &Table{File: s.external, Sheet: sheet.Name}, Line: row.Number, Hidden: row.Hidden || sheet.Hidden}
	r.Drive = row.Cell(column).Trimmed()
	ref := r.unreadAt(Cell{s.external, sheet.Name, row.Number, column}, "")
	r.report(rules.Problem{Kind: rules.StrayAxis, Ref: ref, Text: r.Drive})
	return r
}
