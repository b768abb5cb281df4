package readers

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// read fills r from a record of a table.
func (s *source) read(r *Row, t *Table, record *grid.Row) {
	*r = Row{Table: t, Line: record.Number, Hidden: record.Hidden || t.hidden, record: record.Number, Struck: t.isStruck(record)}
	if t.Vertical {
		r.Column, r.Line = record.Number, r.Anchor().Row
	}
	notes := t.notesFor(record)
	for _, b := range t.bindings {
		cell := record.Cell(b.index)
		if cell.IsBlank() || (cell.Kind == grid.Text && b.column.Field > rules.Name && vocabulary.IsBlank(cell.Trimmed())) {
			continue
		}
		if cell.Struck && !r.Struck && b.column.Field > rules.Drive {
			r.Doubts = append(r.Doubts, rules.Problem{Kind: rules.StruckOut, Ref: r.unreadAt(t.cell(t.layout.At(r.record, b.index)), b.text), Text: cell.Trimmed()})
			continue
		}
		if last := len(r.origins) - 1; b.column.isSegment() && (last < 0 || int(r.origins[last].segment) != b.Segment) {
			r.Segments, r.origins = append(r.Segments, rules.Segment{}), append(r.origins, origin{t, int32(record.Number), int32(b.Segment)})
		}
		beside := ""
		if unitCell := record.Cell(b.unitIndex); b.unitIndex > 0 && unitCell.Merge != grid.FromLeft && !vocabulary.IsBlank(unitCell.Trimmed()) {
			beside = unitCell.Trimmed()
		}
		if r.store(b, cell, beside, notes, &s.convention); cell.Worked {
			r.Worked = append(r.Worked, t.cell(t.layout.At(r.record, b.index)))
		}
	}
	r.Drive, r.mergedDrive = t.driveText(record), record.Cell(max(t.drive.whole, t.drive.gear)).Merge == grid.FromAbove
	r.checkDriveColumns(record)
	r.accountForTheRest(record)
	r.checkLength(record, s.IsText)
}

// isStruck reports a record whose every input is struck through.
func (t *Table) isStruck(record *grid.Row) (struck bool) {
	for _, b := range t.bindings {
		if cell := record.Cell(b.index); cell.Struck {
			struck = true
		} else if !cell.IsBlank() && b.column.Field > rules.Name && cell.Merge == grid.Own {
			return false
		}
	}
	return struck
}

// store reads one filled cell. That of a segment goes into the last one.
func (r *Row) store(b *binding, cell *grid.Cell, besideUnit string, notes []unitNote, c *value.Convention) {
	ref := b.column.ref()
	var problem *rules.Problem
	switch {
	case b.Kind != "":
		if b.column.isSegment() {
			ref.Segment = len(r.Segments) - 1
		}
		problem = r.storeNumber(b, ref, cell, besideUnit, notes, c)
	case ref.Field == rules.Machine:
		r.Machine = shownName(cell)
	case ref.Field == rules.Name:
		r.Name = shownName(cell)
	case ref.Field == rules.Drive:
		if r.Drive = cell.Trimmed(); cell.Kind >= grid.Error {
			problem = &rules.Problem{Kind: value.Unreadable(cell), Text: cell.Trimmed()}
		} else if cell.Struck && !r.Struck {
			problem = &rules.Problem{Kind: rules.StruckOut, Text: cell.Trimmed()}
		}
	case cell.Kind >= grid.Date:
		r.setChoice(b.column, rules.Input[int]{State: rules.Unknown})
		problem = &rules.Problem{Kind: value.Unreadable(cell), Text: cell.Trimmed()}
	default:
		choice := b.choose(cell.Trimmed())
		if choice.State != rules.Blank {
			r.setChoice(b.column, choice)
		}
		if choice.State == rules.Unknown {
			problem = &rules.Problem{Kind: rules.UnknownChoice, Text: cell.Trimmed()}
		}
	}
	if problem != nil {
		problem.Ref = ref
		r.Problems = append(r.Problems, *problem)
	}
}

// choose remembers the few words that a column has.
func (b *binding) choose(text string) rules.Input[int] {
	const remembered = 16
	for i := range b.chosen {
		if b.chosen[i].text == text {
			return b.chosen[i].Input
		}
	}
	choice := b.column.choose(text)
	if len(b.chosen) < remembered {
		b.chosen = append(b.chosen, chosenWord{strings.Clone(text), choice})
	}
	return choice
}

type chosenWord struct {
	text string
	rules.Input[int]
}

// number returns the place of a numeric input.
func (r *Row) number(ref rules.Ref) *rules.Number {
	switch {
	case ref.Part != 0:
		return r.mechanics().Number(ref.Part)
	case ref.Field.Has(rules.SegmentFields):
		return r.Segments[ref.Segment].Number(ref.Field)
	default:
		return r.Number(ref.Field)
	}
}

func (r *Row) storeNumber(b *binding, ref rules.Ref, cell *grid.Cell, besideUnit string, notes []unitNote, c *value.Convention) *rules.Problem {
	reading, problem := b.Read(cell, besideUnit, c)
	if problem == nil && reading.Unit == nil && reading.Value != 0 {
		r.Bare |= ref.Field
		if note := cmp.Or(b.unitNote, noteOn(notes, b.Kind)); note != nil {
			problem = &rules.Problem{Kind: rules.UnitElsewhere, Text: note.unit, Hints: []string{note.at.String(), b.text}}
		} else if b.oddOneOut != "" {
			r.Doubts = append(r.Doubts, rules.Problem{Kind: rules.UnitElsewhere, Ref: ref, Text: b.oddOneOut})
		}
	}
	if problem != nil {
		*r.number(ref) = rules.Number{State: rules.Unknown}
		return problem
	}
	if *r.number(ref) = rules.Of(reading.Value); ref.Field == rules.Ambient {
		r.Coldest = reading.Low
	}
	return nil
}

// shownName undoes the 17 digits with which Excel stores an axis named 1.1.
func shownName(cell *grid.Cell) string {
	if cell.Kind == grid.Number {
		if value, err := strconv.ParseFloat(cell.Text, 64); err == nil {
			return strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	return cell.Trimmed()
}

// checkDriveColumns reports a further column that contradicts the drive column.
func (r *Row) checkDriveColumns(record *grid.Row) {
	columns := r.Table.drive
	if columns.whole == 0 || columns.gear+columns.motor+columns.rival == 0 {
		return
	}
	drive, err := catalog.Builtin().Find(r.Drive)
	if err != nil {
		return
	}
	gear, motor := record.Cell(columns.gear).Trimmed(), record.Cell(columns.motor).Trimmed()
	for _, text := range []string{gear + " " + drive.Motor, drive.Gear + " " + motor, record.Cell(columns.rival).Trimmed()} {
		if other, err := catalog.Builtin().Find(text); err == nil && other.Name != drive.Name {
			r.Problems = append(r.Problems, rules.Problem{Kind: rules.TwoDrives, Ref: rules.Ref{Field: rules.Drive}, Text: other.Name})
			return
		}
	}
}
