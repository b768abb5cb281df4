package readers

import (
	"errors"
	"slices"
	"sync"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
)

// source is a file with the settings under which it is read.
type source struct {
	*table.File
	*settings
	convention convention
	external   string // the name under which the file of --cycles is cited
	sheetNotes map[*grid.Sheet][]unitNote
}

func newSource(file *table.File, s *settings) *source {
	src := &source{File: file, settings: s, sheetNotes: map[*grid.Sheet][]unitNote{}}
	src.convention = convention{forced: s.mark, evidence: sync.OnceValue(src.decimalEvidence)}
	return src
}

// rowRole is what a row is to its sheet.
type rowRole uint8

const (
	outsideRow rowRole = iota // above the first header
	headerRow
	unitRow
	axisRow  // or a segment, in a cycle table
	otherRow // any other line under a header
)

func (r rowRole) inBody() bool { return r == axisRow || r == otherRow }

// topRows is how far each sheet is read ahead, for cycle tables and unit notes.
const topRows = 200

// visitor is called for each row. A table's units are final from its first axis on.
type visitor func(role rowRole, t *Table, row *grid.Row) error

// errStop ends a walk early without a failure.
var errStop = errors.New("stop")

// readAhead notes what the top of each sheet says about units, and reports
// whether one has a cycle table.
func (s *source) readAhead() (hasCycles bool, err error) {
	for _, sheet := range s.Sheets {
		w := walker{source: s, sheet: sheet, readingAhead: true}
		err := w.run(func(role rowRole, t *Table, row *grid.Row) error {
			hasCycles = hasCycles || (role == headerRow && t.IsCycle)
			if row.Number >= topRows {
				return errStop
			}
			return nil
		})
		if err != nil && s.selects(sheet) {
			return false, err
		}
		s.sheetNotes[sheet] = slices.Clip(w.notes.found)
	}
	return hasCycles, nil
}

// walk finds the tables of a sheet and hands each row to visit.
func (s *source) walk(sheet *grid.Sheet, visit visitor) error {
	w := walker{source: s, sheet: sheet, notes: noteTaker{found: s.sheetNotes[sheet]}}
	return w.run(visit)
}

type walker struct {
	*source
	sheet            *grid.Sheet
	notes            noteTaker
	readingAhead     bool // no axis is handed on, so no note is too late
	current, earlier *Table
	fresh            bool     // no axis under the current header yet
	above            grid.Row // the last row, unless it was data
}

func (w *walker) run(visit visitor) error {
	for row, err := range w.sheet.Rows {
		if err == nil {
			err = w.step(row, visit)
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

func (w *walker) step(row *grid.Row, visit visitor) error {
	role, err := w.classify(row)
	if err == nil && role != axisRow {
		err = w.notes.take(role, w.current, row)
	}
	if err != nil {
		return err
	}
	return visit(role, w.current, row)
}

func (w *walker) classify(row *grid.Row) (rowRole, error) {
	if !w.fresh && w.current != nil && w.isPlainlyData(row) {
		w.above.Number = 0
		return w.bodyRole(row), nil
	}
	defer func() { w.above = grid.Row{Number: row.Number, Cells: append(w.above.Cells[:0], row.Cells...)} }()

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
		if !w.readingAhead {
			w.notes.handOn(w.current)
		}
		return axisRow, w.current.checkColumns()
	default:
		return w.bodyRole(row), nil
	}
}

func (w *walker) bodyRole(row *grid.Row) rowRole {
	if w.current.isAxis(row) {
		return axisRow
	}
	return otherRow
}

// isPlainlyData spares most rows the search for a header.
func (w *walker) isPlainlyData(row *grid.Row) bool {
	numbers := 0
	for i := range w.current.bindings {
		b := &w.current.bindings[i]
		if text := row.Cell(b.index).Text; b.column.kind != "" && text != "" && number.IsDigit(text[0]) && number.IsDigit(text[len(text)-1]) { // not 1/min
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
	t.remarks = t.remarkColumns()
	w.earlier, w.current, w.fresh = w.current, t, true
}
