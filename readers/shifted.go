package readers

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/rules"
)

// This file catches the rows of a text file that a stray separator or line break has shifted.

// measure learns how long the rows are meant to be.
func (t *Table) measure(isText bool) {
	t.width = t.layout.Width
	if ours := slices.IndexFunc(t.columns, func(b binding) bool { return b.ours || b.isAnswer }); ours > 0 {
		t.width = ours
	}
	for !isText && t.width > 1 && t.column(t.width).text == "" {
		t.width--
	}
	fitting, rows := 0, 0
	for i := range t.layout.Sample {
		if row := &t.layout.Sample[i]; t.isAxis(row) {
			fitting, rows = fitting+one(len(row.Cells) == t.width), rows+1
		}
	}
	t.regular = fitting > 0 && 2*fitting >= rows
}

func isBareNumber(cell grid.Cell) bool {
	return cell.Kind == grid.Text && number.Parse(cell.Trimmed()).IsBare()
}

// isShifted reports a row that has been pushed to the right. A remark after the last column is no such thing.
func (t *Table) isShifted(record *grid.Row) bool {
	if t.width == 0 || len(record.Cells) <= t.width {
		return false
	}
	extra := record.Cells[t.width:]
	if slices.ContainsFunc(extra, isBareNumber) {
		return true
	}
	last := t.column(t.width)
	pushedOut := last.column == nil && isBareNumber(record.Cells[t.width-1])
	return pushedOut && (len(extra) == 1 || !extra[0].IsBlank()) && (t.regular || !extra[0].IsBlank() || len(t.layout.Sample) == 1) ||
		t.regular && len(extra) == 1 && extra[0].IsBlank() && t.drive != driveColumns{} && !record.Cells[t.width-1].IsBlank()
}

// overflows reports a number right after the last header, which shows a shift in a workbook too.
func (t *Table) overflows(record *grid.Row) bool {
	for index := t.width + 1; index <= len(record.Cells) && t.column(index).text == ""; index++ {
		if cell := record.Cell(index); cell.Kind == grid.Number || isBareNumber(*cell) {
			return true
		}
	}
	return false
}

// keptAsText reports a row in the workbook of a text file that was left as text because it was shifted.
func (t *Table) keptAsText(record *grid.Row) bool {
	lead := 0
	for _, b := range t.bindings {
		if cell := record.Cell(b.index); b.Kind != "" {
			lead += one(isBareNumber(*cell) && !number.Parse(cell.Trimmed()).Ambiguous()) - one(cell.Kind == grid.Number)
		}
	}
	return lead > 1
}

func (r *Row) checkLength(record *grid.Row, isText bool) {
	shifted := rules.Problem{Kind: rules.ShiftedRow, Ref: rules.Ref{Field: rules.Name}}
	switch t, last := r.Table, len(record.Cells); {
	case t.width == 0:
	case isText && t.isShifted(record), !isText && (t.overflows(record) || t.keptAsText(record)):
		r.Problems = append(r.Problems, shifted)
	// A program that drops empty cells at the end leaves none there.
	case isText && t.regular && !t.IsCycle && last < t.width && record.Cells[last-1].Text == "":
		r.Doubts = append(r.Doubts, shifted)
	}
}

// continues reports a line that is the rest of a short row before it.
func (t *Table) continues(length int, line *grid.Row, isAxis bool) bool {
	if isAxis {
		return length+len(line.Cells)-1 == t.width && !catalog.ResemblesDesignation(t.driveText(line))
	}
	return length < t.width && length+len(line.Cells)-1 <= t.width && layout.Figures(line, 1) > 0 && !t.isTotal(line)
}
