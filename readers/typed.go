package readers

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/rules"
)

// Source returns the opened file. It is for the writers of this module.
func (l *List) Source() *table.File { return l.source.File }

// TypedRows visits the rows of a text file with its numbers as [grid.Number]
// cells. It is for the writers of this module.
//
// Names stay text. In a column that is not read, a number must come back as it
// was typed, so 007, 1.10 and long part numbers stay text too.
func (l *List) TypedRows(visit func(row *table.Row, isHeader bool) error) error {
	return l.TypedSheet(0, func(row *grid.Row, isHeader bool) error { return visit((*table.Row)(row), isHeader) })
}

// TypedSheet does the same for any sheet of a file that is no xlsx workbook. A
// row whose shift would not show there stays text, so that a check of the workbook finds it again.
func (l *List) TypedSheet(index int, visit func(row *grid.Row, isHeader bool) error) error {
	sh := l.source.sheets[index]
	var tables []*Table
	broken := map[int]bool{}
	r := sheetReader{source: l.source, sheet: sh, emit: func(axis *Row) error {
		if slices.ContainsFunc(axis.Problems, func(p rules.Problem) bool { return p.Kind == rules.ShiftedRow }) {
			broken[axis.Line] = true
		}
		return nil
	}}
	err := cmp.Or(l.source.walk(sh, handlers{table: func(t *Table) error {
		tables = append(tables, t)
		return nil
	}}), r.run())
	var typed grid.Row
	for row, rowErr := range sh.Rows {
		if err = cmp.Or(err, rowErr); err != nil {
			return err
		}
		for len(tables) > 1 && tables[1].HeaderRow <= row.Number {
			tables = tables[1:]
		}
		typed, typed.Cells = *row, append(typed.Cells[:0], row.Cells...)
		if len(tables) > 0 && row.Number >= tables[0].HeaderRow && (!broken[row.Number] || tables[0].overflows(row)) {
			l.typeNumbers(tables[0], &typed)
		}
		err = visit(&typed, len(tables) > 0 && row.Number == tables[0].HeaderRow && !tables[0].Vertical)
	}
	return err
}

func (l *List) typeNumbers(t *Table, row *grid.Row) {
	if (t.IsCycle && l.source.IsText && t.isShifted(row)) || (t.Vertical && row.Number > t.LastRow) {
		return
	}
	for i := range row.Cells {
		cell, b := &row.Cells[i], t.column(i+1)
		if t.Vertical {
			b = t.column(row.Number - t.HeaderRow + 1)
		}
		switch {
		case cell.Kind != grid.Text || cell.Text == "":
		case b.Kind != "":
			if figure, unitText, problem := l.source.convention.Plain(cell); problem == "" && unitText == "" {
				cell.Text, cell.Kind = strconv.FormatFloat(figure, 'g', -1, 64), grid.Number
			}
		case b.column == nil && l.isCarriedNumber(cell):
			cell.Text, cell.Kind = strings.Replace(cell.Text, ",", ".", 1), grid.Number
		}
	}
}

// isCarriedNumber holds for a text that a spreadsheet shows unchanged as a number.
func (l *List) isCarriedNumber(cell *grid.Cell) bool {
	const shownDigits = 11 // beyond, a spreadsheet switches to an exponent
	n := number.Parse(cell.Text)
	if n.Fits == 0 || n.Ambiguous() || len(cell.Text) > shownDigits || cell.Text == "-0" {
		return false
	}
	return strconv.FormatFloat(n.Value(n.Fits), 'f', -1, 64) == strings.Replace(cell.Text, ",", ".", 1) &&
		(n.Fits == number.Either || n.Fits == l.source.convention.Forced || n.Fits == l.source.convention.Evidence())
}
