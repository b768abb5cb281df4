package readers

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// sheetReader turns the records of one sheet into axes. It holds each back until
// the next record shows whether more of it follows.
type sheetReader struct {
	*source
	sheet   *sheet
	list    *List // gets the tables, warnings and counts; nil while only counting
	emit    func(*Row) error
	onTable func(*Table) // may be nil

	axis, next Row
	pending    bool
	length     int // of the pending axis's row
	section    string
	sectioned  bool // a section row stood before the first axis
	axes       int
	skipped    skips
	parted     *partedTrails // only while a census is taken
}

func (r *sheetReader) run() error {
	err := r.walk(r.sheet, handlers{table: r.table, axis: r.record, line: r.line, skip: r.skip})
	if r.list != nil {
		r.list.Warnings = append(r.list.Warnings, r.skipped.warnings(r.sheet)...)
	}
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
	r.axis.readLines(r.covers)
	r.axis.doubtSideTables(r.sheets)
	r.applyDefaults(&r.axis)
	return r.emit(&r.axis)
}

func (r *sheetReader) table(t *Table) error {
	if r.onTable != nil {
		r.onTable(t)
	}
	switch {
	case t.IsCycle && !r.sheet.hasCycles:
		return message.At(t.place(t.schema.Read[0].At), message.LateCycleTable(aheadRows))
	case !t.IsCycle && r.list != nil:
		r.list.Tables = append(r.list.Tables, t)
	}
	if t.HeaderRow > aheadRows {
		var late prose.Notes
		late.ReadTable(t.schema.Layout, t.isNoLoad)
		return cmp.Or(r.flush(), r.refuseLate(&late))
	}
	return r.flush()
}

// refuseLate refuses a text that comes too late for the axes that it may speak for.
func (r *sheetReader) refuseLate(late *prose.Notes) error {
	switch {
	case len(late.Units) > 0:
		return message.At(r.sheet.place(late.Units[0].At), message.LateText(aheadRows))
	case len(late.Lines) > 0:
		return message.At(r.sheet.place(late.Lines[0].At), message.LateText(aheadRows))
	default:
		return nil
	}
}

func (r *sheetReader) record(t *Table, record *grid.Row) error {
	if t.IsCycle {
		r.skip(t.schema, record)
		return nil
	}
	if r.holdsAxisOf(t) && t.usage.shape.isRestOfRow(r.length, record) {
		r.axis.breakOff()
		r.skipOthers(record, nil, "")
		return nil
	}
	if r.holdsAxisOf(t) && t.schema.Kind == schema.AxesWithSegments {
		r.read(&r.next, t, record)
		if r.axis.goesOnIn(&r.next) {
			r.skipOthers(record, t.schema, r.axis.Drive)
			return r.axis.join(&r.next, record)
		}
	}
	if err := r.flush(); err != nil {
		return err
	}
	r.read(&r.axis, t, record)
	r.skipOthers(record, t.schema, r.axis.Drive)
	r.pending, r.length, r.axes = true, len(record.Cells), r.axes+1
	r.axis.Machine = cmp.Or(r.axis.Machine, r.section)
	return nil
}

func (r *sheetReader) skip(s *schema.Schema, record *grid.Row) { r.skipOthers(record, s, "") }

func (r *sheetReader) line(t *Table, row *grid.Row, below []grid.Row) error {
	if row.Number > aheadRows {
		var late prose.Notes
		late.ReadLine(row, placement(t, row))
		if err := r.refuseLate(&late); err != nil {
			return err
		}
	}
	if t != nil && !t.IsCycle {
		r.parted.noteLine(t, row)
		r.lineOf(t, row)
	} else if name := machineNamedIn(row); name != "" {
		r.section = name
	}
	column := schema.Designation(row)
	if column == 0 || t.isOurs(column) {
		return nil
	}
	stray := r.strayAxis(r.sheet, row, column, below)
	if stray == nil {
		r.skipOthers(row, nil, "")
		return nil
	}
	r.skipOthers(row, nil, stray.Drive)
	return cmp.Or(r.flush(), r.emit(stray))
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

// machineNamedIn reads "Machine: B" in a title block, in one cell or in two.
func machineNamedIn(row *grid.Row) string {
	filled := layout.Filled(row)
	if len(filled) == 0 {
		return ""
	}
	label := row.Cell(filled[0]).Trimmed()
	switch name, labelled := vocabulary.CutMachineLabel(label); {
	case labelled && len(filled) == 1:
		return name
	case labelled && name == "" && strings.HasSuffix(label, ":"):
		return strings.Clone(shownName(row.Cell(filled[1])))
	default:
		return ""
	}
}
