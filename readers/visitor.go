package readers

import (
	"errors"
	"slices"

	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// handlers get what is on a sheet. Any may be nil.
type handlers struct {
	table func(t *Table) error
	axis  func(t *Table, record *grid.Row) error
	// line gets any other row. The table is nil outside one.
	line func(t *Table, row *grid.Row, below []grid.Row) error
	// foreign gets the labels of a table that is none of ours, by column. Its records are lines.
	foreign func(labels []string)
	// skip gets a record that is neither: of ratings, or a column that is no axis.
	skip func(s *schema.Schema, record *grid.Row)
}

func (s *source) walk(sh *sheet, h handlers) error { return s.visit(sh, sh.plan.Walk, h) }

func (s *source) visit(sh *sheet, walk func(layout.Visitor) error, h handlers) error {
	if err := walk(&visitor{source: s, sheet: sh, handlers: h}); !errors.Is(err, errStop) {
		return err
	}
	return nil
}

// visitor has each table's schema decided, and tells the records that are axes from those that are not.
type visitor struct {
	*source
	sheet    *sheet
	handlers handlers
	schema   *schema.Schema // of the table that the records belong to
	current  *Table         // nil unless that is one of ours
	above    []grid.Cell
}

func (v *visitor) Table(l *layout.Table) (err error) {
	v.current, v.above = nil, v.above[:0]
	v.schema, err = schema.Of(schema.Facts{
		Table: l, Earlier: v.schema, Legend: v.sheet.legend, Sheet: v.sheet.Name,
		Decisions: v.record, UnitNotes: v.sheet.notes.Units, MotorSide: v.sheet.notes.MotorSide(),
		Remembered: v.examples, IsLenient: v.sheet.isLenient, HasCycles: v.hasCycles(),
		HasMechanism: slices.ContainsFunc(v.defaults, preset.isMechanism), InCycleFile: v.external != "",
	})
	if err == nil && v.schema.Kind == schema.Foreign && !l.Vertical && v.handlers.foreign != nil {
		v.handlers.foreign((&Table{schema: v.schema}).Labels())
	}
	if err != nil || v.schema.Kind == schema.Foreign || v.schema.Kind == schema.Ratings {
		return err
	}
	v.current = v.newTable(v.schema)
	if v.handlers.table == nil {
		return nil
	}
	return v.handlers.table(v.current)
}

func (v *visitor) newTable(s *schema.Schema) *Table {
	l := s.Layout
	t := &Table{
		File: v.external, Sheet: v.sheet.Name, IsCycle: s.Kind == schema.Cycles, schema: s,
		HeaderRow: l.HeaderRow, UnitRow: l.LastHeaderRow, Vertical: l.Vertical, LastRow: l.LastRow,
		usage: &usage{
			quantity: quantityColumn(s), hidden: v.sheet.Hidden, notes: v.sheet.notes, cellNotes: v.sheet.Notes,
			remarks: map[string]*prose.Said{}, words: make([]wordCache, len(s.Columns)),
			trailColumn: trailColumn(s), trailRow: v.sheet.trails.of(s),
			phases: s.Phases(), ends: map[string]bool{}, topSpeeds: map[int32]float64{},
		},
	}
	if v.WasText && !l.Vertical {
		t.usage.shape = measure(s, v.IsText)
	}
	return t
}

func (v *visitor) Record(record *grid.Row) error {
	t := v.current
	if t != nil && !v.schema.Layout.Scope {
		record = v.withoutDittos(record)
	}
	switch {
	case t != nil && v.schema.IsAxis(record):
		if v.handlers.axis != nil {
			return v.handlers.axis(t, record)
		}
	case v.schema.Kind == schema.Ratings || v.schema.Layout.Vertical:
		if v.handlers.skip != nil {
			v.handlers.skip(v.schema, record)
		}
	case v.handlers.line != nil:
		return v.handlers.line(t, record, nil)
	}
	return nil
}

func (v *visitor) Line(row *grid.Row, below []grid.Row) error {
	v.current, v.schema = nil, nil
	if v.handlers.line == nil || isResultRow(row) {
		return nil
	}
	return v.handlers.line(nil, row, below)
}

// isResultRow reports one that an earlier check has put under a form.
func isResultRow(row *grid.Row) bool {
	filled := layout.Filled(row)
	return len(filled) > 0 && signature.Column(row.Cell(filled[0]).Text) >= 0
}

// withoutDittos puts the cell above in place of each ditto mark. Among units, that mark is an inch.
func (v *visitor) withoutDittos(record *grid.Row) *grid.Row {
	for i := range record.Cells[:min(len(record.Cells), len(v.above))] {
		isDitto := vocabulary.IsDitto(record.Cells[i].Text) && v.schema.Column(i+1).Reason != schema.ByNeighbour
		if isDitto && v.above[i].Text != "" {
			record = &grid.Row{Number: record.Number, Hidden: record.Hidden, Cells: slices.Clone(record.Cells)}
			record.Cells[i] = v.above[i]
		}
	}
	v.above = append(v.above[:0], record.Cells...)
	return record
}
