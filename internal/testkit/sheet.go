package testkit

import (
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
)

// Grid makes a sheet of lines with | between their cells, and returns its rows too.
// A cell "<" is merged with the one on its left.
func Grid(lines ...string) (*grid.Sheet, []grid.Row) {
	var rows []grid.Row
	for i, line := range lines {
		row := grid.Row{Number: i + 1}
		for j, text := range strings.Split(line, "|") {
			cell := grid.Cell{Text: text}
			if text == "<" {
				cell = grid.Cell{Text: row.Cells[j-1].Text, Merge: grid.FromLeft}
			}
			row.Cells = append(row.Cells, cell)
		}
		if line != "" {
			rows = append(rows, row)
		}
	}
	each := func(yield func(*grid.Row, error) bool) {
		for i := range rows {
			if !yield(&rows[i], nil) {
				return
			}
		}
	}
	return &grid.Sheet{Rows: each}, rows
}
