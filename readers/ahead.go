package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
)

// aheadRows is how far a sheet is searched for cycles and for text, before its first axis is handed on.
const aheadRows = 100_000

// readAhead plans a sheet, and gathers the text around its tables.
func (s *source) readAhead(whole *grid.Sheet, isLenient bool) (*sheet, error) {
	if whole.Ours {
		whole = &grid.Sheet{Name: whole.Name, Ours: true, Rows: func(func(*grid.Row, error) bool) {}}
	}
	head, err := layout.Head(whole)
	judge, legend := s.judge.For(head)
	if isLenient {
		judge = judge.Lenient()
	}
	sh := &sheet{
		Sheet: whole, plan: layout.NewPlan(whole, head, judge), legend: legend, notes: new(prose.Notes),
		trails: findFootTrails(head), isLenient: isLenient, isShort: len(head) < coverRows,
		side: sideTables{byAxis: map[string][]sideFigure{}},
	}
	walk := func(v layout.Visitor) error { return sh.plan.WalkAhead(v, aheadRows) }
	// An error further down is told when the reading proper meets it, after the axes above it.
	noting := handlers{table: sh.noteTable, axis: sh.noteAxis, line: sh.noteLine, foreign: sh.side.noteLabels}
	_ = s.visit(sh, walk, noting)
	sh.notes.End()
	return sh, err
}

// lookAgain plans a sheet anew with the labels that only resemble ours, where the known ones may have
// missed a table or a part of a form. That plan stays if it reads more. Any other short sheet may be a cover.
func (s *source) lookAgain() {
	hasTables := slices.ContainsFunc(s.sheets, func(sh *sheet) bool { return sh.hasTables })
	for i, sh := range s.sheets {
		mayHaveMore := sh.hasDesignation || (sh.hasForm && sh.hasLooseFigures) || (!hasTables && s.external == "")
		if mayHaveMore && !sh.Ours && !sh.hasCycles {
			if other, err := s.readAhead(sh.Sheet, true); err == nil && other.figures > sh.figures {
				s.sheets[i] = other
			}
		}
		if sh := s.sheets[i]; !sh.hasTables && !sh.Hidden && sh.isShort && !sh.hasRecords && len(sh.notes.Lines) > 0 {
			s.covers = append(s.covers, sh)
		}
	}
}

// coverRows tells a cover sheet from a table of another kind.
const coverRows = 60

func (sh *sheet) noteTable(t *Table) error {
	sh.side.noteLabels(nil)
	sh.hasCycles, sh.hasTables = sh.hasCycles || t.IsCycle, true
	sh.isChecked = sh.isChecked || len(sh.trails.rows) > 0 ||
		slices.ContainsFunc(t.schema.Columns, func(c schema.Column) bool { return c.IsOurs() || c.IsAnswer })
	const mostLabels = 1000
	for i := range t.schema.Columns {
		if c := &t.schema.Columns[i]; c.Text != "" && !c.IsOurs() && !c.IsAnswer && len(sh.labels) < mostLabels {
			sh.labels = append(sh.labels, c.Text)
		}
	}
	sh.notes.ReadTable(t.schema.Layout, t.isNoLoad)
	for _, note := range notesIn(sh.Notes, t.HeaderRow, max(t.HeaderRow, t.UnitRow, t.LastRow)) {
		if !t.Vertical || (note.At.Column == t.schema.Read[0].At.Column && len(t.schema.Layout.Sample) > 1) {
			sh.notes.Units = sh.notes.Units.WithCellNote(note)
			sh.notes.ReadForTable(note.Text, note.At)
		}
	}
	return nil
}

func (sh *sheet) noteAxis(t *Table, record *grid.Row) error {
	sh.countFigures(t, record)
	if t.Vertical {
		sh.notes.Axis(t.LastRow)
		sh.trails.noteForm(t)
	} else {
		sh.notes.Axis(record.Number)
	}
	return nil
}

func (sh *sheet) countFigures(t *Table, record *grid.Row) {
	if !t.Vertical && record.Number > layout.HeadRows {
		return
	}
	sh.hasForm = sh.hasForm || t.Vertical
	for i := range record.Cells {
		switch c := t.schema.Column(i + 1); {
		case c.Input.Holds(input.Drive) && !record.Cells[i].IsBlank():
			sh.figures++
		case !layout.IsFigure(&record.Cells[i]):
		case c.Input.IsFigure():
			sh.figures++
			sh.hasLooseFigures = sh.hasLooseFigures || c.Proposal != nil
		case c.IsOpen() && !c.Class.IsHarmless():
			sh.hasLooseFigures = true
		}
	}
}

func (sh *sheet) noteLine(t *Table, row *grid.Row, _ []grid.Row) error {
	if t == nil && row.Number <= layout.HeadRows {
		const several = 3
		figures := layout.Figures(row, several)
		sh.hasDesignation = sh.hasDesignation || schema.Designation(row) > 0
		sh.hasLooseFigures, sh.hasRecords = sh.hasLooseFigures || figures > 0, sh.hasRecords || figures == several
	}
	sh.side.noteLine(sh.Name, row)
	if t != nil && t.IsCycle && t.schema.IsTotal(row) {
		return nil
	}
	if notes := notesIn(sh.Notes, row.Number, row.Number); len(notes) > 0 {
		row = withNotes(row, notes)
	}
	sh.notes.ReadLine(row, placement(t, row))
	return nil
}

// withNotes returns a line with the notes on its cells in their texts.
func withNotes(row *grid.Row, notes []grid.Note) *grid.Row {
	noted := &grid.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}
	for _, note := range notes {
		cell := &noted.Cells[min(note.At.Column, len(noted.Cells))-1]
		*cell = grid.Cell{Text: cell.Text + "\n" + note.Text}
	}
	return noted
}

// placement takes a row of a table for an item if it has several cells and no sentence, or a number
// in a harmless column.
func placement(t *Table, row *grid.Row) prose.Placement {
	const wordsInASentence = 5
	where := prose.Placement{IsBanner: true, IsOurs: t.isOurs}
	filled := slices.DeleteFunc(layout.Filled(row), t.isOurs)
	if t == nil || len(filled) == 0 {
		return where
	}
	isCounted := slices.ContainsFunc(filled, func(column int) bool {
		return layout.IsFigure(row.Cell(column)) && t.schema.Column(column).Fate() == schema.Harmless
	})
	hasSentence := slices.ContainsFunc(filled, func(column int) bool {
		return len(strings.Fields(row.Cell(column).Text)) >= wordsInASentence
	})
	where.IsBanner = t.schema.IsBanner(row, filled[0])
	where.IsItem = len(filled) > 1 && (isCounted || !where.IsBanner || (len(filled) > 2 && !hasSentence))
	return where
}

// isNoLoad reports a column that is read, and holds neither a load nor a name.
func (t *Table) isNoLoad(column int) bool {
	meant := t.schema.Column(column).Input
	return meant != nil && !meant.IsLoad && !meant.Is(input.Name, input.Machine, input.Drive)
}
