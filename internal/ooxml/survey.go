package ooxml

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"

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

// Survey holds the facts about a sheet that reading its values does not give.
type Survey struct {
	Frame      *Node      // the sheet's document without its rows
	Rows       []RowFacts // those with a filled cell, in order
	Merges     []Range
	LastColumn int // the last one with a cell or a merge

	cuts []cut // the start of each slice of rows, then the end of the last
}

// RowFacts describes a row that has filled cells.
type RowFacts struct {
	Number int32
	Hidden bool
	Cells  []CellFacts
}

// CellFacts describes a filled cell.
type CellFacts struct {
	Column uint16
	Style  uint16
	Kind   CellKind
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

type surveyor struct {
	*Scanner
	workbook *Workbook
	survey   Survey
	cursor   Cursor
	cells    []CellFacts
	// Programs that cannot calculate store 0 for every formula, and ask for a
	// full calculation when the file is opened.
	zeroIsPlaceholder bool
}

// Survey reads a sheet to its end, and so proves that it is whole.
func (w *Workbook) Survey(ctx context.Context, sheet *Sheet) error {
	part, err := w.Open(sheet.Part)
	if err != nil {
		return err
	}
	defer part.Close()
	s := surveyor{Scanner: NewScanner(part), workbook: w, zeroIsPlaceholder: w.Document.Root().Child("calcPr").Is("fullCalcOnLoad")}
	if err := s.sheet(ctx); err != nil {
		if _, worded := errors.AsType[message.Text](err); worded || ctx.Err() != nil {
			return err
		}
		if errors.Is(err, errLongToken) {
			return message.Exceeds(maxRowMB, message.RowLength)
		}
		return damaged(sheet.Name, err)
	}
	sheet.Survey = &s.survey
	return nil
}

func (s *surveyor) sheet(ctx context.Context) (err error) {
	var frame []byte
	for s.Next() {
		if frame = append(frame, s.Raw...); len(frame) > maxPartMB<<20 {
			return message.Exceeds(maxPartMB, message.PartSize)
		}
		if s.Kind == Start && s.Depth() == 2 && string(s.Name) == "sheetData" {
			if err := s.rows(ctx); err != nil {
				return err
			}
			frame = append(frame, s.Raw...)
		}
	}
	if s.Err() != nil {
		return s.Err()
	}
	if s.survey.Frame, err = Parse(frame); err != nil {
		return err
	}
	lists := slices.DeleteFunc(slices.Collect(s.survey.Frame.Descendants()), func(n *Node) bool { return n.Name != "sheetData" })
	if len(lists) != 1 || lists[0] != s.survey.Frame.Root().Child("sheetData") || slices.Contains(frame, 0) {
		return errors.New("it is not a worksheet")
	}
	for merge := range s.survey.Frame.Root().Child("mergeCells").All("mergeCell") {
		if area := ParseRange(merge.Get("ref")); area.From.Row > 0 && area.From.Column > 0 && area.Contains(area.To) {
			s.survey.Merges = append(s.survey.Merges, area)
			if area.To.Column <= maxFormattedColumn {
				s.survey.LastColumn = max(s.survey.LastColumn, area.To.Column)
			}
		}
	}
	return nil
}

func (s *surveyor) rows(ctx context.Context) error {
	last, width := cut{offset: s.Offset()}, 0
	s.survey.cuts = append(s.survey.cuts, last)
	for s.Next() && s.Depth() >= 2 {
		if !s.Opens("row") {
			s.Skip()
		} else if err := cmp.Or(ctx.Err(), s.row()); err != nil {
			return err
		}
		width += s.cursor.Column
		if length := s.Offset() - last.offset; length > maxRowMB<<20 {
			return message.Exceeds(maxRowMB, message.RowLength)
		} else if length >= sliceSize || width >= sliceSize {
			last, width = cut{s.Offset(), s.cursor.Row}, 0
			s.survey.cuts = append(s.survey.cuts, last)
		}
	}
	s.survey.cuts = append(s.survey.cuts, cut{s.Offset() - int64(len(s.Raw)), s.cursor.Row})
	return s.Err()
}

func (s *surveyor) row() error {
	attributes := s.Attributes()
	if err := s.cursor.EnterRow(attributes.Get("r")); err != nil || s.Kind == Empty {
		return err
	}
	hidden, stored := IsTrue(attributes.Get("hidden")), 0
	s.cells = s.cells[:0]
	for s.Next() && s.Depth() >= 3 {
		if stored++; !s.Opens("c") {
			s.Skip()
		} else if err := s.cell(); err != nil {
			return err
		}
	}
	// Empty cells and the gaps between cells cost time too, if less.
	cost := max(len(s.cells), stored/2)
	if len(s.cells) > 0 {
		cost = max(cost, int(s.cells[len(s.cells)-1].Column)/10)
		s.survey.Rows = append(s.survey.Rows, RowFacts{int32(s.cursor.Row), hidden, slices.Clone(s.cells)})
	}
	if s.workbook.cells += cost; s.workbook.cells > maxCells {
		return message.Exceeds(maxCells, message.Cells)
	}
	return nil
}

func (s *surveyor) cell() error {
	var reference []byte
	style, kind, shared := 0, NumberCell, false
	for name, value, rest := s.Attributes().Cut(); name != nil; name, value, rest = rest.Cut() {
		switch string(name) {
		case "r":
			reference = value
		case "s":
			style = Index(value)
		case "t":
			kind, shared = kindOf(value), string(value) == "s"
		}
	}
	if err := s.cursor.EnterCell(reference); err != nil {
		return err
	}
	if kind = s.content(kind, shared); kind != blankCell {
		s.cells = append(s.cells, CellFacts{uint16(s.cursor.Column), uint16(min(max(style, 0), math.MaxUint16)), kind})
	}
	if kind != blankCell || (style > 0 && s.cursor.Column <= maxFormattedColumn) {
		s.survey.LastColumn = max(s.survey.LastColumn, s.cursor.Column)
	}
	return nil
}

func kindOf(t []byte) CellKind {
	switch string(t) {
	case "n":
		return NumberCell
	case "b":
		return BooleanCell
	case "d":
		return DateCell
	case "e":
		return ErrorCell
	default:
		return TextCell
	}
}

// content reads a cell to its end and corrects the kind that it claims.
func (s *surveyor) content(kind CellKind, shared bool) CellKind {
	var formula, stored, filled, zero bool
	if s.Kind == Empty {
		return blankCell
	}
	for s.Next() && s.Depth() >= 4 {
		switch {
		case s.Opens("v"):
			stored = true
			if s.Kind == Start && s.Next() && s.Kind == Text {
				filled, zero = true, string(s.Raw) == "0"
				if index := Index(s.Raw); shared && index >= 0 && index < len(s.workbook.emptyStrings) {
					filled = !s.workbook.emptyStrings[index]
				} else if shared {
					kind = ErrorCell
				}
			}
		case s.Opens("is"):
			stored, filled = true, hasText(s.Scanner)
		default:
			formula = formula || s.Opens("f")
			s.Skip()
		}
	}
	switch {
	case formula && (!stored || (kind != TextCell && (!filled || (zero && s.zeroIsPlaceholder)))):
		return UncachedCell
	case !filled:
		return blankCell
	default:
		return kind
	}
}
