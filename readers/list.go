// Package readers finds the axes in a workbook or a text file, and keeps the
// cell that each value came from.
//
// It never guesses. A cell that can be read in two ways, or not at all, becomes
// an unknown input with a [rules.Problem]; it affects its own axis only.
package readers

import (
	"context"
	"errors"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const maxWarnings = 50

// List is an opened axis list. Its exported fields are complete once
// [List.Rows] has run to its end.
type List struct {
	Tables     []*Table
	Warnings   []error
	OtherLines int // lines of a bill of materials that are no axis

	source              *source
	cycles              *cycles // nil without a cycle table
	warningsBeforeTable int
}

// Open opens a list and reads its cycles. Reading stops when ctx is done.
func Open(ctx context.Context, path string, options Options) (*List, error) {
	s, err := options.compile()
	if err != nil {
		return nil, err
	}
	file, err := table.Open(ctx, path, s.headerScore)
	if err != nil {
		return nil, err
	}
	l := &List{source: newSource(file, s)}
	if err = l.checkSheetName(); err == nil {
		err = l.loadCycles(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return l, nil
}

// Close releases the file.
func (l *List) Close() error { return l.source.Close() }

func (s *settings) headerScore(cells []grid.Cell) (score int) {
	for _, cell := range cells {
		text := cell.Text
		text = strings.TrimSpace(text)
		// Under the wrong delimiter a whole header is one cell, which may pass for a column with a remark.
		if _, ok, _ := s.match(text, true); ok && !strings.ContainsAny(text, ";\t") {
			score++
		}
	}
	return score
}

func (s *source) selects(sheet *grid.Sheet) bool {
	return s.Sheet == "" || s.Workbook == nil || strings.EqualFold(sheet.Name, s.Sheet)
}

func (l *List) checkSheetName() error {
	if slices.ContainsFunc(l.source.Sheets, l.source.selects) || l.source.Sheet == "" {
		return nil
	}
	var names []string
	for _, sheet := range l.source.Sheets {
		names = append(names, sheet.Name)
	}
	return message.NoSuchSheet(l.source.Sheet, strings.Join(names, ", "))
}

func (l *List) loadCycles(ctx context.Context) error {
	own, err := l.source.readAhead()
	if err != nil || (!own && l.source.Cycles == "") {
		return err
	}
	l.cycles = &cycles{byName: map[axisKey]*cycleRows{}}
	if err := l.cycles.collect(l.source, l.addTable); err != nil {
		return err
	}
	if l.source.Cycles != "" {
		if err := l.loadCycleFile(ctx); err != nil {
			return message.At(l.source.Cycles, err)
		}
	}
	// Axes on sheets that are not checked still claim their cycles.
	var axis Row
	for _, sheet := range l.source.Sheets {
		err := l.source.walk(sheet, func(role rowRole, t *Table, row *grid.Row) error {
			if role == axisRow && !t.IsCycle {
				l.source.read(&axis, t, row)
				for _, group := range l.cycles.matching(&axis) {
					group.claims++
				}
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (l *List) loadCycleFile(ctx context.Context) error {
	file, err := table.Open(ctx, l.source.Cycles, l.source.headerScore)
	if err != nil {
		return err
	}
	defer file.Close()
	external, before := newSource(file, l.source.settings), l.cycles.count
	external.external = filepath.Base(l.source.Cycles)
	if _, err := external.readAhead(); err != nil {
		return err
	}
	if err := l.cycles.collect(external, l.addTable); err != nil || l.cycles.count > before {
		return err
	}
	return message.NoCycleTable()
}

// addTable notes a header. One right above it only named groups of columns, and is dropped.
func (l *List) addTable(t *Table) {
	var last Table
	if n := len(l.Tables); n > 0 && l.Tables[n-1].File == t.File && l.Tables[n-1].Sheet == t.Sheet {
		if last = *l.Tables[n-1]; last.HeaderRow == t.HeaderRow-1 {
			l.Tables, l.Warnings, last = l.Tables[:n-1], l.Warnings[:l.warningsBeforeTable], Table{}
		}
	}
	l.Tables, l.warningsBeforeTable = append(l.Tables, t), len(l.Warnings)
	if !slices.EqualFunc(last.Headers, t.Headers, func(a, b Header) bool { return a.Text == b.Text }) {
		for _, warning := range t.warnings() {
			l.warn(warning)
		}
	}
}

func (l *List) warn(warning error) {
	if len(l.Warnings) < maxWarnings {
		l.Warnings = append(l.Warnings, warning)
	}
}

// Rows yields the axes in the order of the file, then any cycle that belongs to
// none, then any error. A list without an axis is an error. A row is valid
// until the next is read; copy the struct to keep it. Call Rows once.
func (l *List) Rows() iter.Seq2[*Row, error] {
	return func(yield func(*Row, error) bool) {
		found, stopped := false, false
		emit := func(row *Row) bool {
			found, stopped = true, !yield(row, nil)
			return !stopped
		}
		for _, sheet := range l.source.Sheets {
			if err := l.readSheet(sheet, emit); err != nil {
				yield(nil, err)
				return
			}
			if stopped {
				return
			}
		}
		switch {
		case !slices.ContainsFunc(l.Tables, func(t *Table) bool { return !t.IsCycle }):
			yield(nil, message.NoAxisTable())
		case !found:
			yield(nil, message.NoAxis())
		case l.cycles != nil:
			for _, orphan := range l.cycles.orphans() {
				if !emit(&orphan) {
					return
				}
			}
		}
	}
}

func (l *List) readSheet(sheet *grid.Sheet, emit func(*Row) bool) error {
	if !l.source.selects(sheet) {
		return nil
	}
	var axis Row
	var cutOff Cell
	warned := false
	err := l.source.walk(sheet, func(role rowRole, t *Table, row *grid.Row) error {
		cutOff.Row = 0
		switch {
		case role == headerRow && t.IsCycle && l.cycles == nil:
			return message.At(t.place(row.Number, t.Headers[0].Column), message.LateCycleTable(topRows))
		case role == headerRow && !t.IsCycle:
			l.addTable(t)
		case role == axisRow && !t.IsCycle:
			if l.source.read(&axis, t, row); l.cycles != nil {
				l.cycles.attach(&axis)
			}
			if len(row.Cells) < t.width {
				cutOff = t.cell(row.Number, len(row.Cells))
			}
			if !emit(&axis) {
				return errStop
			}
		case role == outsideRow || (role == otherRow && !t.IsCycle):
			if role == otherRow && !isEmpty(row) {
				l.OtherLines++
			}
			if column := strayDrive(row); column > 0 && !warned && !t.isResultColumn(column) {
				l.warn(message.At(Cell{"", sheet.Name, row.Number, column}.From(""), message.StrayDrive(row.Cell(column).Trimmed())))
				warned = role == outsideRow
			}
		}
		return nil
	})
	if l.source.Unterminated && cutOff.Row > 0 {
		l.warn(message.At(cutOff.Name(), message.MaybeCutOff()))
	}
	return err
}

func isEmpty(row *grid.Row) bool {
	return !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return !c.IsBlank() && c.Merge == grid.Own })
}
