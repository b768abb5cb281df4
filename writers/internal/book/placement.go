package book

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
)

// placedTable is a table with the columns that its results go to.
type placedTable struct {
	*readers.Table
	columns [resultColumns]int
	rows    []resultRow
	titles  [resultColumns]string
	header  int // the cell format of our titles
}

// placeResults gives every sheet with a table its result columns. That also
// clears the marks of an earlier check from a sheet that now has none.
func (a *Annotator) placeResults() error {
	for _, source := range a.workbook.Sheets {
		var tables []*placedTable
		read := false
		for _, t := range a.list.Tables {
			if t.File == "" && a.source(t.Sheet) == source {
				if read = true; !t.IsCycle && (len(a.results[t]) > 0 || earlierColumns(t) != [resultColumns]int{}) {
					tables = append(tables, &placedTable{Table: t, rows: a.results[t]})
				}
			}
		}
		if !read {
			continue
		}
		sheet, err := a.document.Sheet(source)
		if err != nil {
			return err
		}
		if !chooseColumns(tables, source.Survey, sheet.FreeColumn()) {
			a.warn(message.NoRoomForColumns(source.Name))
		} else if len(tables) > 0 {
			a.fillColumns(sheet, source.Survey, tables)
		}
	}
	return nil
}

func earlierColumns(t *readers.Table) (columns [resultColumns]int) {
	for _, h := range slices.Backward(t.Headers) {
		if place := signature.Column(h.Text); place >= 0 {
			columns[place] = h.Column
		}
	}
	return columns
}

// chooseColumns keeps the columns of an earlier check where they are, so that
// whatever the customer has put beside them stays put. The tables of a sheet
// share their columns where they can.
func chooseColumns(tables []*placedTable, survey *ooxml.Survey, free int) (fits bool) {
	var shared [resultColumns]int
	for _, t := range tables {
		t.columns = earlierColumns(t.Table)
		for place, column := range t.columns {
			shared[place] = cmp.Or(shared[place], column)
		}
	}
	for _, t := range tables {
		for place := range t.columns {
			if t.columns[place] > 0 {
				continue
			}
			if shared[place] == 0 || t.occupies(survey, shared[place]) {
				shared[place] = free
				free++
			}
			if t.columns[place] = shared[place]; shared[place] > ooxml.MaxColumns {
				return false
			}
		}
	}
	return true
}

func (t *placedTable) lastRow() int {
	if len(t.rows) == 0 {
		return t.HeaderRow
	}
	return t.rows[len(t.rows)-1].line
}

func (t *placedTable) occupies(survey *ooxml.Survey, column int) bool {
	return slices.ContainsFunc(survey.RowsIn(t.HeaderRow, t.lastRow()), func(row ooxml.RowFacts) bool {
		return slices.ContainsFunc(row.Cells, func(cell ooxml.CellFacts) bool { return int(cell.Column) == column })
	})
}
