package readers

import (
	"errors"
	"sync"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
)

// source is a file with the settings under which it is read.
type source struct {
	*table.File
	*settings
	convention convention
	external   string // the name under which the file of --cycles is cited
}

func newSource(file *table.File, s *settings) *source {
	src := &source{File: file, settings: s}
	src.convention = convention{forced: s.mark, evidence: sync.OnceValue(src.decimalEvidence)}
	return src
}

// rowRole is what a row is to its sheet.
type rowRole uint8

const (
	outsideRow rowRole = iota // above the first header
	headerRow
	unitRow
	bodyRow
)

// visitor is called for each row. A table's units are final from its first axis on.
type visitor func(role rowRole, t *Table, row *table.Row) error

// errStop ends a walk early without a failure.
var errStop = errors.New("stop")

// walk finds the tables of a sheet and hands each row to visit.
func (s *source) walk(sheet *table.Sheet, visit visitor) error {
	w := walker{source: s, sheet: sheet}
	for row, err := range sheet.Rows {
		if err == nil {
			var role rowRole
			if role, err = w.classify(row); err == nil {
				err = visit(role, w.current, row)
			}
		}
		if errors.Is(err, errStop) {
			break
		}
		if err != nil {
			return err
		}
	}
	return nil
}

type walker struct {
	*source
	sheet            *table.Sheet
	current, earlier *Table
	fresh            bool      // no axis under the current header yet
	above            table.Row // the last row, unless it was data
}

func (w *walker) classify(row *table.Row) (rowRole, error) {
	if !w.fresh && w.current != nil && w.isPlainlyData(row) {
		w.above.Number = 0
		return bodyRow, nil
	}
	defer func() { w.above = table.Row{Number: row.Number, Cells: append(w.above.Cells[:0], row.Cells...)} }()

	header := w.readHeader(row, w.current != nil)
	// Merged header cells reach into the row of units, and make it look like a header.
	if t := w.current; t != nil && (header == nil || (w.fresh && len(header.bindings) < len(t.bindings))) {
		switch hasUnits, describes, named := t.captions(row); {
		case w.fresh && (hasUnits || describes):
			t.UnitRow = row.Number
			t.applyUnits(row, false)
			return unitRow, nil
		case hasUnits && !named:
			w.current = t.continuedAt(row)
			return headerRow, nil
		}
	}
	switch {
	case header != nil:
		w.begin(header)
		return headerRow, nil
	case w.current == nil:
		return outsideRow, nil
	case w.fresh && w.current.isAxis(row):
		w.fresh = false
		if w.earlier != nil && w.current.UnitRow == 0 {
			w.current.inheritUnits(w.earlier)
		}
		return bodyRow, w.current.checkColumns()
	default:
		return bodyRow, nil
	}
}

// isPlainlyData spares most rows the search for a header.
func (w *walker) isPlainlyData(row *table.Row) bool {
	numbers := 0
	for i := range w.current.bindings {
		b := &w.current.bindings[i]
		if text := row.Cell(b.index).Text; b.column.kind != "" && text != "" && text[0] >= '0' && text[0] <= '9' {
			if numbers++; numbers == 3 {
				return true
			}
		}
	}
	return catalog.ResemblesDesignation(w.current.driveText(row))
}

func (w *walker) begin(t *Table) {
	t.File, t.Sheet, t.hidden = w.external, w.sheet.Name, w.sheet.Hidden
	if !w.WasText {
		t.width = 0
	}
	if w.above.Number == t.HeaderRow-1 {
		t.applyUnits(&w.above, true)
	}
	t.finish()
	w.earlier, w.current, w.fresh = w.current, t, true
}

// decimalEvidence collects the decimal marks that the file's numbers prove.
// Only columns that are read count: a position number 1.2 proves nothing.
func (s *source) decimalEvidence() (proven number.Mark) {
	for _, sheet := range s.Sheets {
		err := s.walk(sheet, func(role rowRole, t *Table, row *table.Row) error {
			for i := 0; role == bodyRow && i < len(t.bindings); i++ {
				if b := &t.bindings[i]; b.column.kind != "" && mayProveMore(row.Cell(b.index).Text, proven) {
					proven |= proof(row.Cell(b.index))
				}
			}
			if proven == number.Either {
				return errStop
			}
			return nil
		})
		if err != nil {
			return number.Either // the reading proper will meet the same error
		}
	}
	return proven
}

// mayProveMore spares most cells the parsing: once a mark is proven, a number
// that holds nothing else, and that only once, cannot speak for the other.
func mayProveMore(text string, proven number.Mark) bool {
	marks := 0
	for i := range len(text) {
		if c := text[i]; (c == '.' && proven == number.Point) || (c == ',' && proven == number.Comma) {
			marks++
		} else if c == '.' || c == ',' {
			return true
		}
	}
	return marks > 1
}

// proof returns the one decimal mark under which a text is a number, if there is just one.
func proof(cell *table.Cell) number.Mark {
	if cell.Kind != table.Text || len(cell.Text) < 2 {
		return 0
	}
	n := number.Parse(cell.Trimmed())
	if n.Fits == number.Either {
		return 0
	}
	if n.Rest != "" {
		if _, known := unit.Find(n.Rest, ""); !known { // a date such as "1. Mai"
			return 0
		}
	}
	return n.Fits
}
