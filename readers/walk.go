package readers

import (
	"errors"
	"slices"
	"sync"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/readers/internal/number"
)

// source is a file with the settings under which it is read.
type source struct {
	*table.File
	*settings
	convention convention
	external   string // the name under which the file of --cycles is cited
	sheetNotes map[*table.Sheet][]unitNote
}

func newSource(file *table.File, s *settings) *source {
	src := &source{File: file, settings: s, sheetNotes: map[*table.Sheet][]unitNote{}}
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
type visitor func(role rowRole, t *Table, row *table.Row) error

// errStop ends a walk early without a failure.
var errStop = errors.New("stop")

// readAhead notes what the top of each sheet says about units, and reports
// whether one has a cycle table.
func (s *source) readAhead() (hasCycles bool, err error) {
	for _, sheet := range s.Sheets {
		var notes, withHeader []unitNote
		headerAt := -1
		err := s.walk(sheet, func(role rowRole, t *Table, row *table.Row) error {
			switch role {
			case axisRow:
			case headerRow:
				if row.Number == headerAt+1 { // the row above only named groups of columns
					notes = withHeader
				}
				withHeader, headerAt = t.appendLineNotes(slices.Clip(notes), row), row.Number
				hasCycles = hasCycles || t.IsCycle
			default:
				notes = t.appendLineNotes(notes, row)
			}
			if row.Number >= topRows {
				return errStop
			}
			return nil
		})
		if err != nil && s.selects(sheet) {
			return false, err
		}
		s.sheetNotes[sheet] = slices.Clip(notes)
	}
	return hasCycles, nil
}

// walk finds the tables of a sheet and hands each row to visit.
func (s *source) walk(sheet *table.Sheet, visit visitor) error {
	w := walker{source: s, sheet: sheet, notes: s.sheetNotes[sheet]}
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
	notes            []unitNote
	current, earlier *Table
	fresh            bool      // no axis under the current header yet
	above            table.Row // the last row, unless it was data
}

func (w *walker) classify(row *table.Row) (rowRole, error) {
	if !w.fresh && w.current != nil && w.isPlainlyData(row) {
		w.above.Number = 0
		return w.bodyRole(row)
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
		return outsideRow, w.takeLateNotes(row)
	case w.fresh && w.current.isAxis(row):
		w.fresh = false
		if w.earlier != nil && w.current.UnitRow == 0 {
			w.current.inheritUnits(w.earlier)
		}
		return axisRow, w.current.checkColumns()
	default:
		return w.bodyRole(row)
	}
}

func (w *walker) bodyRole(row *table.Row) (rowRole, error) {
	if w.current.isAxis(row) {
		return axisRow, nil
	}
	return otherRow, w.takeLateNotes(row)
}

// takeLateNotes reads a line that readAhead did not reach. It is an error if it
// puts axes in doubt, since those have been handed on by now.
func (w *walker) takeLateNotes(row *table.Row) error {
	if row.Number <= topRows {
		return nil
	}
	known := len(w.notes)
	if w.notes = w.current.appendLineNotes(w.notes, row); w.current == nil {
		return nil
	}
	for _, b := range w.current.bindings {
		if note := noteOn(w.notes[known:], b.column.kind); note != nil && b.unit == "" && b.unitIndex == 0 {
			return message.At(w.current.place(row.Number, note.at.Column), message.LateUnit(note.unit, b.header, b.name()))
		}
	}
	return nil
}

// isPlainlyData spares most rows the search for a header.
func (w *walker) isPlainlyData(row *table.Row) bool {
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
	t.remarks, t.notes = t.remarkColumns(), w.notes
	w.earlier, w.current, w.fresh = w.current, t, true
}
