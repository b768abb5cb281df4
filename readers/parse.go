package readers

import (
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/rules"
)

// read fills r from a row of an axis table.
func (s *source) read(r *Row, t *Table, row *grid.Row) {
	*r = Row{Table: t, Line: row.Number, Hidden: row.Hidden || t.hidden}
	var filled rules.Field
	notes := t.notesFor(row)
	for i := range t.bindings {
		b := &t.bindings[i]
		cell := row.Cell(b.index)
		if cell.IsBlank() {
			continue
		}
		if last := len(r.origins) - 1; b.column.isSegment() && (last < 0 || r.origins[last].segment != b.segment) {
			r.Segments, r.origins = append(r.Segments, rules.Segment{}), append(r.origins, origin{t, row.Number, b.segment})
		}
		beside := ""
		if unitCell := row.Cell(b.unitIndex); unitCell.Merge != grid.FromLeft {
			beside = unitCell.Trimmed()
		}
		r.store(b, cell, beside, notes, &s.convention)
		filled |= b.column.Field
	}
	r.Drive = t.driveText(row)
	r.checkDriveColumns(row)
	if t.isShifted(row) {
		r.Problems = append(r.Problems, rules.Problem{Kind: rules.ShiftedRow, Ref: rules.Ref{Field: rules.Name}})
	}
	if !t.IsCycle {
		s.applyDefaults(r, filled)
	}
}

// store reads one filled cell. That of a segment goes into the last one.
func (r *Row) store(b *binding, cell *grid.Cell, besideUnit string, notes []unitNote, c *convention) {
	ref := rules.Ref{Field: b.column.Field}
	var problem *rules.Problem
	switch {
	case b.column.kind != "":
		target := r.Number(ref.Field)
		if target == nil {
			ref.Segment = len(r.Segments) - 1
			target = r.Segments[ref.Segment].Number(ref.Field)
		}
		target.State = rules.Given
		if target.Value, problem = b.number(cell, besideUnit, notes, c); problem != nil {
			target.State = rules.Unknown
		}
	case ref.Field == rules.Machine:
		r.Machine = shownName(cell)
	case ref.Field == rules.Name:
		r.Name = shownName(cell)
	case ref.Field == rules.Drive:
		if r.Drive = cell.Trimmed(); cell.Kind >= grid.Error {
			problem = &rules.Problem{Kind: unreadable(cell), Text: cell.Trimmed()}
		}
	case cell.Kind >= grid.Date:
		setChoice(&r.Axis, ref.Field, "")
		problem = &rules.Problem{Kind: unreadable(cell), Text: cell.Trimmed()}
	case !setChoice(&r.Axis, ref.Field, cell.Trimmed()):
		problem = &rules.Problem{Kind: rules.UnknownChoice, Text: cell.Trimmed()}
	}
	if problem != nil {
		problem.Ref = ref
		r.Problems = append(r.Problems, *problem)
	}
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

// applyDefaults leaves the fields of a move to rows that have one: elsewhere
// they would turn a sound load into half a move.
func (s *source) applyDefaults(r *Row, filled rules.Field) {
	isMove := filled.Has(rules.MoveFields)
	for i := range s.defaults {
		p := &s.defaults[i]
		if field := p.column.Field; !(filled | r.Assumed).Has(field) && (isMove || !field.Has(rules.MoveFields)) {
			r.store(&p.binding, &p.cell, "", nil, s.presetConvention())
			r.Assumed |= field
		}
	}
}

// checkDriveColumns reports a gear or motor column that contradicts the drive column.
func (r *Row) checkDriveColumns(row *grid.Row) {
	columns := r.Table.drive
	if columns[wholeDrive] == 0 || columns[gearPart]+columns[motorPart] == 0 {
		return
	}
	drive, err := catalog.Parse(r.Drive)
	if err != nil {
		return
	}
	gear, motor := row.Cell(columns[gearPart]).Trimmed(), row.Cell(columns[motorPart]).Trimmed()
	for _, text := range []string{gear + " " + drive.Motor, drive.Gear + " " + motor} {
		if other, err := catalog.Parse(text); err == nil && other.String() != drive.String() {
			r.Problems = append(r.Problems, rules.Problem{Kind: rules.TwoDrives, Ref: rules.Ref{Field: rules.Drive}, Text: other.String()})
			return
		}
	}
}

// isShifted catches a row of a text file that an unquoted decimal comma has
// pushed to the right. A remark after the last column is no such thing.
func (t *Table) isShifted(row *grid.Row) bool {
	if t.width == 0 || len(row.Cells) <= t.width {
		return false
	}
	isNumber := func(cell grid.Cell) bool { return cell.Kind == grid.Text && number.Parse(cell.Trimmed()).IsBare() }
	last, extra := t.Headers[0], row.Cells[t.width:]
	for _, h := range t.Headers {
		if h.Column > t.width { // the result columns
			extra = extra[:min(len(extra), h.Column-1-t.width)]
			break
		}
		last = h
	}
	pushedOut := last.Field == "" && isNumber(*row.Cell(last.Column)) && len(extra) > 0 && !extra[0].IsBlank()
	return pushedOut || slices.ContainsFunc(extra, isNumber)
}
