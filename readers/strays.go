package readers

import (
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file sees to it that every designation ends as an axis, or as a skip that is named.

// strayFigures is how many numbers beside a designation make it an axis.
const strayFigures = 5

// strayAxis returns the axis that a designation outside any table stands for, if
// it has figures beside it or under it.
func (s *source) strayAxis(sheet *sheet, row *grid.Row, column int, below []grid.Row) *Row {
	under := 0
	for i := range below {
		if layout.IsFigure(below[i].Cell(column)) {
			under++
		}
	}
	if max(layout.Figures(row, strayFigures), under) < strayFigures {
		return nil
	}
	r := &Row{Table: &Table{File: s.external, Sheet: sheet.Name}, Line: row.Number, Hidden: row.Hidden || sheet.Hidden}
	r.Drive = row.Cell(column).Trimmed()
	ref := r.unreadAt(Cell{s.external, sheet.Name, row.Number, column}, "")
	r.report(rules.Problem{Kind: rules.StrayAxis, Ref: ref, Text: r.Drive})
	return r
}

// skips are the designations of a sheet that are no axis's drive. Those close under each other are told as one.
type skips struct {
	runs     []*skipRun
	byColumn map[int]*skipRun
}

type skipRun struct {
	at             ooxml.Position
	first          string
	count, lastRow int
}

func (s *skips) add(at ooxml.Position, text string) {
	run := s.byColumn[at.Column]
	isNear := run != nil && at.Row == run.lastRow+1
	if run == nil || (!isNear && len(s.runs) < maxWarnings) {
		run = &skipRun{at: at, first: strings.Clone(text)}
		if s.byColumn == nil {
			s.byColumn = map[int]*skipRun{}
		}
		s.runs, s.byColumn[at.Column] = append(s.runs, run), run
	}
	run.count, run.lastRow = run.count+1, at.Row
}

// warnings are not capped: the number of columns bounds them.
func (s *skips) warnings(sh *sheet) (warnings []error) {
	for _, run := range s.runs {
		text := message.StrayDrive(run.first)
		if run.count > 1 {
			text = message.StrayDrives(run.count, run.lastRow, run.first)
		}
		warnings = append(warnings, message.At(sh.place(run.at), text))
	}
	return warnings
}

// skipOthers names the designations of a row or record, other than those of the drive that was read from it.
// s is nil for a row that belongs to no table.
func (r *sheetReader) skipOthers(record *grid.Row, s *schema.Schema, drive string) {
	for i := 0; i < len(record.Cells) && r.list != nil; i++ {
		cell, at := &record.Cells[i], ooxml.Position{Row: record.Number, Column: i + 1}
		if cell.Kind != grid.Text || cell.Merge != grid.Own || !mayHoldDesignation(cell.Text) {
			continue
		}
		if s != nil {
			c := s.Column(i + 1)
			if c.IsOurs() || c.Input.Is(input.ChosenDrive) || (drive != "" && c.Input.Holds(input.Drive)) {
				continue
			}
			at = s.Layout.At(record.Number, i+1)
		}
		if catalog.ResemblesDesignation(cell.Text) && !repeats(cell.Text, drive) {
			r.skipped.add(at, cell.Trimmed())
		}
	}
}

// repeats reports a text that names the drive again, or a half of it.
func repeats(text, drive string) bool {
	isDrive := catalog.ResemblesDesignation(drive)
	text, drive = vocabulary.Fold(text), vocabulary.Fold(drive)
	return isDrive && (strings.Contains(text, drive) || strings.Contains(drive, text))
}

// mayHoldDesignation spares nearly all cells the patterns: each designation has a P or an E, and digits after it.
func mayHoldDesignation(text string) bool {
	const shortest = len("PH522")
	for i := 0; i+shortest <= len(text); i++ {
		if first, second := text[i]|0x20, text[i+1]|0x20; (first == 'p' && text[i+1] != '-') ||
			(first == 'e' && second == 'z') {
			return strings.ContainsAny(text[i:], "0123456789")
		}
	}
	return false
}
