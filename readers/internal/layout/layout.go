// Package layout finds the tables on a sheet, which way they run, and which
// cells label a value. Rows, columns and forms come out alike: as labels, and
// records that have a cell for each.
package layout

import (
	"slices"
	"unicode/utf8"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
)

// Sense is all that the layout needs to know of a text.
type Sense struct {
	Column              string // the same for two labels of one column; "" for none
	Drive, Figure, Load bool   // what that column is
	Cycle               bool   // it may be a segment's time, speed or torque
	Unit                bool   // the text is only a unit
	Rating              bool   // only a table of ratings has it
	Ours                bool   // a title of our results
}

// Senser tells the sense of a text.
type Senser func(text string) Sense

// Caption is a text that goes with a label: a group, a unit, a symbol or a description.
type Caption struct {
	Text   string
	At     ooxml.Position
	Spread bool // it stands further left, and nothing says how far it reaches
	Under  bool
	Beside bool
}

// Label heads one cell of each record.
type Label struct {
	Index    int // in a record, from 1
	Text     string
	At       ooxml.Position
	Captions []Caption
	Unit     string // from a later row of units; it replaces any other
	Heads    bool   // the row over the columns of a vertical table
	Extends  bool   // it is only the label before it, merged
}

// Table is a set of labels. Its records follow.
type Table struct {
	Labels             []Label
	HeaderRow, UnitRow int
	Sample             []grid.Row // its first records

	// Vertical tells that a record is a column, and Number is that column's.
	// Its cells are those of the rows from HeaderRow to LastRow.
	Vertical bool
	LastRow  int
	IsLast   bool      // no other table stands under it
	Notes    []Caption // the headings of its sections

	Width int  // the cells of the header row
	Scope bool // an oscilloscope's export
}

// At returns the place of a record's cell.
func (t *Table) At(record, index int) ooxml.Position {
	if t.Vertical {
		return ooxml.Position{Row: t.HeaderRow + index - 1, Column: record}
	}
	return ooxml.Position{Row: record, Column: index}
}

// Visitor gets what is on a sheet, from top to bottom. A row is valid only during the call.
type Visitor interface {
	Table(table *Table) error
	// Record is any row under the labels of a table, or a column beside them.
	Record(record *grid.Row) error
	// Line is a row that belongs to no table; below holds the next ones.
	Line(row *grid.Row, below []grid.Row) error
}

// HeadRows is how far a sheet is searched for columns, forms and legends.
const HeadRows = 1000

// Head returns copies of the first rows of a sheet.
func Head(sheet *grid.Sheet) (rows []grid.Row, err error) {
	for row, err := range sheet.Rows {
		if err != nil || row.Number > HeadRows {
			return rows, err
		}
		rows = append(rows, clone(row))
	}
	return rows, nil
}

func clone(row *grid.Row) grid.Row {
	copied := *row
	copied.Cells = slices.Clone(row.Cells)
	return copied
}

// IsFigure reports a cell that is a number, with or without a unit.
func IsFigure(cell *grid.Cell) bool {
	if cell.Kind != grid.Text {
		return cell.Kind == grid.Number || cell.Kind == grid.NoResult
	}
	text := cell.Trimmed()
	if text == "" || text[0] > '9' && text[0] < utf8.RuneSelf {
		return false
	}
	n := number.Parse(text)
	return n.Fits != 0 && (n.Rest == "" || (len(n.Rest) <= len("lbf·in") && n.Rest[0] != '/' && n.Rest[0] != '-' && n.Rest[0] != ')'))
}

// Figures counts the numbers in a row, up to most.
func Figures(row *grid.Row, most int) (count int) {
	for i := 0; i < len(row.Cells) && count < most; i++ {
		if cell := &row.Cells[i]; cell.Merge != grid.FromLeft && IsFigure(cell) {
			count++
		}
	}
	return count
}

// Designation returns the first column of a row that has one, or 0.
func Designation(row *grid.Row) int {
	return 1 + slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Kind == grid.Text && catalog.ResemblesDesignation(c.Text) })
}

// Filled lists the columns of a row that have a text of their own.
func Filled(row *grid.Row) (columns []int) {
	for i := range row.Cells {
		if cell := &row.Cells[i]; cell.Merge == grid.Own && !cell.IsBlank() {
			columns = append(columns, i+1)
		}
	}
	return columns
}
