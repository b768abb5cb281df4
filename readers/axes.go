package readers

import (
	"cmp"
	"errors"
	"slices"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
)

// sheetReader turns the records of one sheet into axes. It holds each back until
// the next record shows whether more of it follows.
type sheetReader struct {
	*source
	sheet *sheet
	list  *List // gets the tables, warnings and counts; nil while only counting
	emit  func(*Row) error

	axis, next Row
	pending    bool
	length     int // of the pending axis's row
	section    string
	sectioned  bool // a section row stood before the first axis
	axes       int
	bare       []*schema.Column // for each kind, a column without a unit whose axes have been handed on
	waiting    []*schema.Column // those of a table that has had no axis yet
	strayTold  bool
}

func (r *sheetReader) run() error {
	err := r.walk(r.sheet, handlers{table: r.table, axis: r.record, line: r.line})
	if t := r.axis.Table; r.pending && r.Unterminated && r.length < t.usage.shape.width {
		r.list.warn(message.At(t.cellOf(r.axis.record, r.length).Name(), message.MaybeCutOff()))
	}
	if flushErr := r.flush(); !errors.Is(flushErr, errStop) {
		return cmp.Or(err, flushErr)
	}
	return err
}

func (r *sheetReader) holdsAxisOf(t *Table) bool { return r.pending && t == r.axis.Table }

func (r *sheetReader) flush() error {
	if !r.pending {
		return nil
	}
	r.pending = false
	if r.axis.Table.schema.Kind == schema.AxesWithSegments {
		r.axis.settleInline()
	}
	r.applyDefaults(&r.axis)
	r.axis.heedStatements()
	return r.emit(&r.axis)
}

func (r *sheetReader) table(t *Table) error {
	switch {
	case t.IsCycle && !r.sheet.hasCycles:
		return message.At(t.place(t.schema.Read[0].At), message.LateCycleTable(layout.HeadRows))
	case !t.IsCycle && r.list != nil:
		r.list.Tables = append(r.list.Tables, t)
	}
	if err := r.takeNotes(func() { r.sheet.notes.ReadCaptions(t.schema.Layout) }); err != nil {
		return err
	}
	for _, c := range t.schema.Read {
		isBare := c.Input.IsFigure() && c.Numbers.Stated == "" && c.Numbers.UnitColumn == 0
		ofItsKind := func(other *schema.Column) bool { return other.Input.Kind == c.Input.Kind }
		if isBare && !slices.ContainsFunc(r.bare, ofItsKind) {
			r.waiting = append(r.waiting, c)
		}
	}
	return r.flush()
}

// takeNotes refuses a note on units that comes too late for the axes that it puts in doubt.
func (r *sheetReader) takeNotes(take func()) error {
	known := len(r.sheet.notes.Units)
	take()
	for _, c := range r.bare {
		if note := r.sheet.notes.Units[known:].On(c.Input.Kind); note != nil {
			return message.At(r.sheet.place(note.At), message.LateUnit(note.Unit, c.Text, c.Name()))
		}
	}
	return nil
}

func (r *sheetReader) record(t *Table, record *grid.Row) error {
	if t.IsCycle {
		return nil
	}
	r.bare, r.waiting = append(r.bare, r.waiting...), nil
	if r.holdsAxisOf(t) && t.usage.shape.isRestOfRow(r.length, record) {
		r.axis.breakOff()
		return nil
	}
	if r.holdsAxisOf(t) && t.schema.Kind == schema.AxesWithSegments {
		r.read(&r.next, t, record)
		if r.axis.goesOnIn(&r.next) {
			return r.axis.join(&r.next, record)
		}
	}
	if err := r.flush(); err != nil {
		return err
	}
	r.read(&r.axis, t, record)
	r.pending, r.length, r.axes = true, len(record.Cells), r.axes+1
	r.axis.Machine = cmp.Or(r.axis.Machine, r.section)
	return nil
}

func (r *sheetReader) line(t *Table, row *grid.Row, below []grid.Row) error {
	if row.Number > layout.HeadRows {
		if err := r.takeNotes(func() { r.sheet.notes.ReadLine(row, t.isOurs) }); err != nil {
			return err
		}
	}
	if t != nil && !t.IsCycle {
		r.lineOf(t, row)
	} else if filled := layout.Filled(row); len(filled) == 1 {
		if name, labelled := vocabulary.CutMachineLabel(row.Cell(filled[0]).Trimmed()); labelled {
			r.section = name
		}
	}
	column := schema.Designation(row)
	if column == 0 || t.isOurs(column) {
		return nil
	}
	if stray := r.strayAxis(r.sheet, row, column, below); stray != nil {
		return cmp.Or(r.flush(), r.emit(stray))
	}
	if !r.strayTold {
		place := r.sheet.place(ooxml.Position{Row: row.Number, Column: column})
		r.list.warn(message.At(place, message.StrayDrive(row.Cell(column).Trimmed())))
	}
	r.strayTold = r.strayTold || t == nil
	return nil
}

// lineOf handles a row of an axis table that is no axis.
func (r *sheetReader) lineOf(t *Table, row *grid.Row) {
	if r.holdsAxisOf(t) && t.usage.shape.mayBeRestOfRow(r.length, row) {
		r.axis.breakOff()
	}
	hasSections := r.sectioned || r.axes == 0
	if name, labelled := t.schema.SectionName(row); name != "" && (labelled || hasSections) {
		r.section, r.sectioned = name, true
	}
	if r.list != nil && slices.ContainsFunc(layout.Filled(row), func(column int) bool { return !t.isOurs(column) }) {
		r.list.OtherLines++
	}
}
