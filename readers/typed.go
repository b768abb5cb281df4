package readers

import (
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
)

// Source returns the opened file. It is for the writers of this module.
func (l *List) Source() *table.File { return l.source.File }

// TypedRows visits the rows of a text file with its numbers as [grid.Number]
// cells. It is for the writers of this module.
//
// Names stay text. In a column that is not read, a number must come back as it
// was typed, so 007, 1.10 and long part numbers stay text too.
func (l *List) TypedRows(visit func(row *grid.Row, isHeader bool) error) error {
	var typed grid.Row
	return l.source.walk(l.source.Sheets[0], func(role rowRole, t *Table, row *grid.Row) error {
		typed.Number, typed.Cells = row.Number, append(typed.Cells[:0], row.Cells...)
		// A shifted row stays text, so that a check of its workbook finds it again.
		if !role.inBody() || t.isShifted(row) {
			return visit(&typed, role == headerRow)
		}
		for i, cell := range row.Cells {
			if l.isCarriedNumber(&cell) {
				typed.Cells[i] = grid.Cell{Text: strings.Replace(cell.Text, ",", ".", 1), Kind: grid.Number}
			}
		}
		for i := range t.bindings {
			b := &t.bindings[i]
			if b.index > len(row.Cells) {
				continue
			}
			cell := row.Cells[b.index-1]
			if b.column.kind != "" {
				if value, unitText, problem := l.source.convention.plain(&cell); problem == "" && unitText == "" {
					cell = grid.Cell{Text: strconv.FormatFloat(value, 'g', -1, 64), Kind: grid.Number}
				}
			}
			typed.Cells[b.index-1] = cell
		}
		return visit(&typed, false)
	})
}

// isCarriedNumber holds for a text that a spreadsheet shows unchanged as a number.
func (l *List) isCarriedNumber(cell *grid.Cell) bool {
	const shownDigits = 11 // beyond, a spreadsheet switches to an exponent
	n := number.Parse(cell.Text)
	if n.Fits == 0 || n.Ambiguous() || len(cell.Text) > shownDigits || cell.Text == "-0" {
		return false
	}
	return strconv.FormatFloat(n.Value(n.Fits), 'f', -1, 64) == strings.Replace(cell.Text, ",", ".", 1) &&
		(n.Fits == number.Either || n.Fits == l.source.convention.forced || n.Fits == l.source.convention.evidence())
}
