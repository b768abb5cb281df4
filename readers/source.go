package readers

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// source is a file with the settings under which it is read.
type source struct {
	*table.File
	*settings
	convention value.Convention
	external   string // the name under which a file of cycles is cited
	sheets     []*sheet
}

// sheet is one with what its top shows.
type sheet struct {
	*grid.Sheet
	plan      *layout.Plan
	legend    map[string]string
	notes     *notes
	hasCycles bool
}

func openSource(ctx context.Context, path, external string, s *settings) (*source, error) {
	file, err := table.Open(ctx, path, s.headerScore)
	if err != nil {
		return nil, err
	}
	src := &source{File: file, settings: s, external: external}
	src.convention = value.Convention{Forced: s.mark, Evidence: sync.OnceValue(src.decimalEvidence)}
	for _, each := range file.Sheets {
		if err := src.readAhead(each); err != nil && src.selects(each) {
			return nil, errors.Join(err, file.Close())
		}
	}
	return src, nil
}

func (s *source) selects(sheet *grid.Sheet) bool {
	return s.Sheet == "" || s.IsText || s.external != "" || strings.EqualFold(sheet.Name, s.Sheet)
}

// errStop ends a walk early without a failure.
var errStop = errors.New("stop")

// readAhead plans a sheet, and gathers the notes near its top.
func (s *source) readAhead(whole *grid.Sheet) error {
	head, err := layout.Head(whole)
	sh := &sheet{Sheet: whole, legend: layout.Legend(head), notes: new(notes)}
	maps.DeleteFunc(sh.legend, func(label, meaning string) bool { return !explains(label, meaning) })
	sh.plan = layout.NewPlan(whole, head, func(text string) layout.Sense { return s.sense(cmp.Or(sh.legend[text], text)) })
	s.sheets = append(s.sheets, sh)
	return cmp.Or(err, s.visit(sh, sh.plan.WalkHead, handlers{
		table: func(t *Table) error {
			sh.hasCycles = sh.hasCycles || t.IsCycle
			sh.notes.readCaptions(t.layout)
			return nil
		},
		line: func(t *Table, row *grid.Row, _ []grid.Row) error {
			sh.notes.readLine(row, func(column int) bool { return t != nil && t.column(column).ours })
			return nil
		},
	}))
}

// handlers get what is on a sheet. Any may be nil.
type handlers struct {
	table func(t *Table) error
	axis  func(t *Table, record *grid.Row) error
	// line gets any other row. The table is nil outside one.
	line func(t *Table, row *grid.Row, below []grid.Row) error
}

func (s *source) walk(sh *sheet, h handlers) error { return s.visit(sh, sh.plan.Walk, h) }

func (s *source) visit(sh *sheet, walk func(layout.Visitor) error, h handlers) error {
	if err := walk(&visitor{source: s, sheet: sh, handlers: h}); !errors.Is(err, errStop) {
		return err
	}
	return nil
}

// visitor tells the records that are axes from those that are not.
type visitor struct {
	*source
	sheet    *sheet
	handlers handlers
	current  *Table
	above    []grid.Cell
}

func (v *visitor) Table(l *layout.Table) (err error) {
	if v.current, err = v.bind(l, v.sheet); err != nil || v.current == nil || v.handlers.table == nil {
		return err
	}
	v.above = v.above[:0]
	return v.handlers.table(v.current)
}

func (v *visitor) Record(record *grid.Row) error {
	t := v.current
	if t != nil && !t.layout.Scope {
		record = v.withoutDittos(record)
	}
	switch {
	case t != nil && t.isAxis(record):
		if v.handlers.axis != nil {
			return v.handlers.axis(t, record)
		}
	case v.handlers.line != nil && (t == nil || !t.Vertical):
		return v.handlers.line(t, record, nil)
	}
	return nil
}

func (v *visitor) Line(row *grid.Row, below []grid.Row) error {
	if v.current = nil; v.handlers.line == nil {
		return nil
	}
	return v.handlers.line(nil, row, below)
}

// withoutDittos puts the cell above in place of each ditto mark.
func (v *visitor) withoutDittos(record *grid.Row) *grid.Row {
	const longest = len("ditto.")
	for i := range record.Cells[:min(len(record.Cells), len(v.above))] {
		if text := record.Cells[i].Text; len(text) <= longest && vocabulary.IsDitto(text) &&
			v.above[i].Text != "" && !v.current.column(i+1).holdsUnits {
			record = &grid.Row{Number: record.Number, Hidden: record.Hidden, Cells: slices.Clone(record.Cells)}
			record.Cells[i] = v.above[i]
		}
	}
	v.above = append(v.above[:0], record.Cells...)
	return record
}

// decimalEvidence collects the decimal marks that the file's numbers prove.
// Only columns that are read count: a position number 1.2 proves nothing.
func (s *source) decimalEvidence() (proven number.Mark) {
	for _, sh := range s.sheets {
		err := s.walk(sh, handlers{axis: func(t *Table, record *grid.Row) error {
			before := proven
			for _, b := range t.bindings {
				if cell := record.Cell(b.index); b.Kind != "" && value.MayProveMore(cell.Text, proven) {
					proven |= value.Proof(cell)
				}
			}
			if proven == number.Either || (proven != before && sh.HasOnlyMark != nil && sh.HasOnlyMark(proven.Sign())) {
				return errStop
			}
			return nil
		}})
		if err != nil {
			return number.Either // the reading proper will meet the same error
		}
	}
	return proven
}
