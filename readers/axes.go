package readers

import (
	"cmp"
	"errors"
	"slices"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/rules"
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
	bare       []*binding // for each kind, a column without a unit whose axes have been handed on
	waiting    []*binding // those of a table that has had no axis yet
	strayTold  bool
}

func (r *sheetReader) run() error {
	err := r.walk(r.sheet, handlers{table: r.table, axis: r.record, line: r.line})
	if t := r.axis.Table; r.pending && r.Unterminated && r.length < t.width && r.list != nil {
		r.list.warn(message.At(t.layout.At(r.axis.record, r.length).String(), message.MaybeCutOff()))
	}
	if flushErr := r.flush(); !errors.Is(flushErr, errStop) {
		return cmp.Or(err, flushErr)
	}
	return err
}

func (r *sheetReader) flush() error {
	if !r.pending {
		return nil
	}
	r.pending = false
	if r.axis.Table.inline {
		r.axis.settleInline()
	}
	r.applyDefaults(&r.axis)
	r.axis.heedStatements()
	return r.emit(&r.axis)
}

func (r *sheetReader) table(t *Table) error {
	switch {
	case t.IsCycle && !r.sheet.hasCycles:
		return message.At(t.place(t.bindings[0].at), message.LateCycleTable(layout.HeadRows))
	case !t.IsCycle && r.list != nil:
		r.list.Tables = append(r.list.Tables, t)
	}
	if err := r.takeNotes(func() { r.sheet.notes.readCaptions(t.layout) }); err != nil {
		return err
	}
	for _, b := range t.bindings {
		if b.Kind != "" && b.Stated == "" && b.unitIndex == 0 && !slices.ContainsFunc(r.bare, func(other *binding) bool { return other.Kind == b.Kind }) {
			r.waiting = append(r.waiting, b)
		}
	}
	return r.flush()
}

// takeNotes refuses a note on units that comes too late for the axes that it puts in doubt.
func (r *sheetReader) takeNotes(take func()) error {
	known := len(r.sheet.notes.units)
	take()
	for _, b := range r.bare {
		if note := noteOn(r.sheet.notes.units[known:], b.Kind); note != nil {
			return message.At(Cell{"", r.sheet.Name, note.at.Row, note.at.Column}.From(""), message.LateUnit(note.unit, b.text, b.name()))
		}
	}
	return nil
}

func (r *sheetReader) record(t *Table, record *grid.Row) error {
	if t.IsCycle {
		return nil
	}
	r.bare, r.waiting = append(r.bare, r.waiting...), nil
	if r.pending && r.IsText && t == r.axis.Table && r.length < t.width && t.continues(r.length, record, true) {
		r.axis.breakOff()
		return nil
	}
	if r.pending && t.inline && t == r.axis.Table {
		if r.read(&r.next, t, record); r.axis.goesOnIn(&r.next) {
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

func (r *Row) breakOff() {
	r.Doubts = slices.DeleteFunc(r.Doubts, func(p rules.Problem) bool { return p.Kind == rules.ShiftedRow })
	if !slices.ContainsFunc(r.Problems, func(p rules.Problem) bool { return p.Kind == rules.ShiftedRow }) {
		r.Problems = append(r.Problems, rules.Problem{Kind: rules.ShiftedRow, Ref: rules.Ref{Field: rules.Name}})
	}
}

func (r *sheetReader) line(t *Table, row *grid.Row, below []grid.Row) error {
	isOurs := func(column int) bool { return t != nil && t.column(column).ours }
	if row.Number > layout.HeadRows {
		if err := r.takeNotes(func() { r.sheet.notes.readLine(row, isOurs) }); err != nil {
			return err
		}
	}
	if t != nil && !t.IsCycle {
		r.lineOf(t, row)
	} else if filled := layout.Filled(row); len(filled) == 1 && machineLabel.MatchString(row.Cell(filled[0]).Trimmed()) {
		r.section = machineLabel.ReplaceAllString(row.Cell(filled[0]).Trimmed(), "")
	}
	column := layout.Designation(row)
	if column == 0 || isOurs(column) {
		return nil
	}
	if stray := r.strayAxis(r.sheet, row, column, below); stray != nil {
		return cmp.Or(r.flush(), r.emit(stray))
	}
	if r.list != nil && !r.strayTold {
		r.list.warn(message.At(Cell{"", r.sheet.Name, row.Number, column}.From(""), message.StrayDrive(row.Cell(column).Trimmed())))
	}
	r.strayTold = r.strayTold || t == nil
	return nil
}

// lineOf handles a row of an axis table that is no axis.
func (r *sheetReader) lineOf(t *Table, row *grid.Row) {
	if r.pending && r.IsText && t == r.axis.Table && t.continues(r.length, row, false) {
		r.axis.breakOff()
	}
	if name, labelled := t.sectionName(row); name != "" && (labelled || r.sectioned || r.axes == 0) {
		r.section, r.sectioned = name, true
	}
	if r.list != nil && slices.ContainsFunc(layout.Filled(row), func(column int) bool { return !t.column(column).ours }) {
		r.list.OtherLines++
	}
}
