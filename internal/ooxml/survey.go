package ooxml

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"

	"github.com/axischeck/axischeck/internal/message"
)

const (
	maxCells = 40_000_000
	maxRowMB = 4
	// An empty cell with a format counts as in use up to this column; beyond,
	// it is taken for a format on the whole row.
	maxFormattedColumn = 250
)

// CellKind says what a cell holds, which its raw value does not tell.
type CellKind uint8

// The kinds of cell.
const (
	NumberCell CellKind = iota
	TextCell
	BooleanCell
	DateCell
	ErrorCell
	UncachedCell // a formula without a result
	blankCell
)

// Survey holds a sheet's values, and all else that is needed to read or patch it.
type Survey struct {
	Frame      *Node      // the sheet's document without its rows
	Rows       []RowFacts // those with a filled cell, in order
	Merges     []Range
	LastColumn int // the last one with a cell or a merge

	Formulas []Formula             // every cell that has one, in order
	Masters  map[Position]bool     // the cells whose formula others share
	Arrays   []Range               // of array formulas without a result
	Shared   map[Position]Position // for a shared formula without a result, the cell that it was written for
}

// Formula is a cell that has one. Cells that share a formula have the text of the first.
type Formula struct {
	Position
	Text string
}

// RowFacts describes a row that has filled cells.
type RowFacts struct {
	Number int32
	Hidden bool
	Cells  []CellFacts

	values string // of its cells, back to back
}

// CellFacts describes a filled cell.
type CellFacts struct {
	Column uint16
	Style  uint16
	Kind   CellKind

	listed bool   // among the workbook's texts
	length uint16 // of the value in its row
	at     uint32 // in the row, or in that list
}

// Value returns what a cell of the row holds; for a formula without a result, the
// formula. Runs are nil unless the text has formatting of its own.
func (w *Workbook) Value(row *RowFacts, cell CellFacts) (string, []Run) {
	if cell.listed {
		return w.texts[cell.at], w.runs[cell.at]
	}
	return row.values[cell.at : cell.at+uint32(cell.length)], nil
}

// Cell returns the facts about a cell, if it is filled.
func (s *Survey) Cell(p Position) (CellFacts, bool) {
	for _, row := range s.RowsIn(p.Row, p.Row) {
		for _, cell := range row.Cells {
			if int(cell.Column) == p.Column {
				return cell, true
			}
		}
	}
	return CellFacts{}, false
}

// RowsIn returns the filled rows from first to last.
func (s *Survey) RowsIn(first, last int) []RowFacts {
	after := func(number int) int {
		return sort.Search(len(s.Rows), func(i int) bool { return int(s.Rows[i].Number) > number })
	}
	return s.Rows[after(first-1):after(max(first-1, last))]
}

// Cursor follows the rows and cells of a sheet, which need not state their place.
type Cursor struct{ Position }

// EnterRow moves to the row with the given r attribute.
func (c *Cursor) EnterRow(r []byte) error {
	row := c.Row + 1
	if r != nil {
		row = Index(r)
	}
	if row > MaxRows {
		return message.Exceeds(MaxRows, message.Rows)
	}
	if row <= c.Row {
		return fmt.Errorf("row %.12q is out of order", r)
	}
	c.Position = Position{Row: row}
	return nil
}

// EnterCell moves to the cell with the given r attribute.
func (c *Cursor) EnterCell(r []byte) error {
	next := Position{c.Row, c.Column + 1}
	if r != nil {
		next = ParsePosition(r)
	}
	if next.Column > MaxColumns || (next.Column == 0 && len(r) > 3) {
		return message.Exceeds(MaxColumns, message.Columns)
	}
	if next.Column <= c.Column || next.Row != c.Row {
		return fmt.Errorf("cell %.12q is out of order", r)
	}
	c.Position = next
	return nil
}

// HasFormula reports whether a cell has one.
func (s *Survey) HasFormula(p Position) bool {
	_, found := slices.BinarySearchFunc(s.Formulas, p, func(f Formula, p Position) int {
		return cmp.Or(f.Row-p.Row, f.Column-p.Column)
	})
	return found
}

// Text returns what a cell of a surveyed sheet holds.
func (w *Workbook) Text(sheet *Sheet, p Position) (text string) {
	if cell, filled := sheet.Survey.Cell(p); filled {
		text, _ = w.Value(&sheet.Survey.RowsIn(p.Row, p.Row)[0], cell)
	}
	return text
}

// IsPlaceholder is the one rule, for every format, on what a formula has stored. Nothing is
// no result. Where the file awaits its calculation, neither is 0 or an empty text: programs
// that cannot calculate store these.
func IsPlaceholder(stored string, isText, awaitsCalculation bool) bool {
	if isText {
		return stored == "" && awaitsCalculation
	}
	value, err := strconv.ParseFloat(stored, 64)
	return stored == "" || (awaitsCalculation && err == nil && value == 0)
}
