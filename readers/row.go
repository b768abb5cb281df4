package readers

import (
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/rules"
)

// Row is an axis with the cells that it came from.
type Row struct {
	rules.Axis
	Table   *Table
	Line    int         // the row number that the user sees
	Hidden  bool        // the row or its sheet is hidden or filtered out
	Assumed rules.Field // filled from Options.Set

	origins []origin // one for each segment
}

// origin is where a segment was read.
type origin struct {
	table   *Table
	line    int
	segment int // its number in the header; 0 in a cycle table
}

// Cell returns the cell of an input, if the list has a column for it.
func (r *Row) Cell(ref rules.Ref) (Cell, bool) {
	at := origin{table: r.Table, line: r.Line}
	if ref.Field.Has(rules.SegmentFields) {
		if ref.Segment >= len(r.origins) {
			return Cell{}, false
		}
		at = r.origins[ref.Segment]
	}
	if at.table == nil {
		return Cell{}, false
	}
	if ref.Field == rules.Drive {
		column := at.table.driveColumn()
		return at.table.cell(at.line, column), column > 0
	}
	for i := range at.table.bindings {
		if b := &at.table.bindings[i]; b.column.Field == ref.Field && b.segment == at.segment {
			return at.table.cell(at.line, b.index), true
		}
	}
	return Cell{}, false
}

// Anchor is the cell that stands for the whole axis: that of its drive, if it has one.
func (r *Row) Anchor() Cell {
	for _, field := range []rules.Field{rules.Drive, rules.Name} {
		if cell, ok := r.Cell(rules.Ref{Field: field}); ok {
			return cell
		}
	}
	return r.Table.cell(r.Line, r.Table.bindings[0].index)
}

// ColumnName returns the contract name of an input, with the number that its
// segment has in the header.
func (r *Row) ColumnName(ref rules.Ref) string {
	h := heading{column: ColumnOf(ref.Field)}
	if h.column.isSegment() && ref.Segment < len(r.origins) {
		h.segment = r.origins[ref.Segment].segment
	}
	return h.name()
}

func (t *Table) driveColumn() int {
	for _, column := range t.drive {
		if column > 0 {
			return column
		}
	}
	return 0
}

// driveText is the designation of a row: that of the drive column, or else gear and motor.
func (t *Table) driveText(row *table.Row) string {
	drive := row.Cell(t.drive[wholeDrive]).Trimmed()
	if t.drive[gearPart] == 0 && t.drive[motorPart] == 0 {
		return drive
	}
	if _, err := catalog.Parse(drive); err == nil {
		return drive
	}
	if drive == "" {
		drive = row.Cell(t.drive[gearPart]).Trimmed()
	}
	return strings.TrimSpace(drive + " " + row.Cell(t.drive[motorPart]).Trimmed())
}

var totalWords = regexp.MustCompile(`(?i)^((sub|grand )?totals?|sum|(zwischen|gesamt)?summe|gesamt)\b`)

// startsTotal spares the pattern for a designation, which starts with P.
func startsTotal(text string) bool { return text[0]|0x20 != 'p' && totalWords.MatchString(text) }

// isAxis tells an axis from the other lines of a bill of materials: it has a
// drive designation or load data.
func (t *Table) isAxis(row *table.Row) bool {
	named, hasWords := false, false
	for i := range t.bindings {
		b := &t.bindings[i]
		cell := row.Cell(b.index)
		switch {
		case cell.IsBlank():
		case b.column.Field == rules.Drive && cell.Kind >= table.Error:
			return true
		case b.column.Field.Has(rules.Drive | rules.Name):
			named = named || cell.Merge != table.FromLeft
		case !b.column.Field.Has(rules.LoadFields) || (cell.Merge == table.FromLeft && cell.Kind == table.Text):
		case cell.Kind != table.Text || number.Parse(cell.Trimmed()).Fits != 0:
			return !t.isTotal(row)
		default:
			hasWords = hasWords || !isPlaceholder(cell.Trimmed())
		}
	}
	return (named && hasWords && !t.isTotal(row)) || catalog.ResemblesDesignation(t.driveText(row))
}

// isTotal reports a line that sums up the columns above it.
func (t *Table) isTotal(row *table.Row) bool {
	if drive := t.driveText(row); drive != "" && !startsTotal(drive) {
		return false
	}
	for i := range row.Cells {
		if !row.Cells[i].IsBlank() && row.Cells[i].Merge == table.Own {
			return startsTotal(row.Cells[i].Trimmed())
		}
	}
	return false
}

// read fills r from a row of an axis table.
func (s *source) read(r *Row, t *Table, row *table.Row) {
	*r = Row{Table: t, Line: row.Number, Hidden: row.Hidden || t.hidden}
	var filled rules.Field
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
		if unitCell := row.Cell(b.unitIndex); unitCell.Merge != table.FromLeft {
			beside = unitCell.Trimmed()
		}
		r.store(b, cell, beside, &s.convention)
		filled |= b.column.Field
	}
	r.Drive = t.driveText(row)
	r.checkDriveColumns(row)
	r.checkShift(row)
	if !t.IsCycle {
		s.applyDefaults(r, filled)
	}
}

// store reads one filled cell. That of a segment goes into the last one.
func (r *Row) store(b *binding, cell *table.Cell, besideUnit string, c *convention) {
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
		if target.Value, problem = b.number(cell, besideUnit, c); problem != nil {
			target.State = rules.Unknown
		}
	case ref.Field == rules.Machine:
		r.Machine = cell.Trimmed()
	case ref.Field == rules.Name:
		r.Name = cell.Trimmed()
	case ref.Field == rules.Drive:
		if r.Drive = cell.Trimmed(); cell.Kind >= table.Error {
			problem = &rules.Problem{Kind: unreadable(cell), Text: cell.Trimmed()}
		}
	case cell.Kind >= table.Date:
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

// applyDefaults leaves the fields of a move to rows that have one: elsewhere
// they would turn a sound load into half a move.
func (s *source) applyDefaults(r *Row, filled rules.Field) {
	isMove := filled.Has(rules.MoveFields)
	for i := range s.defaults {
		p := &s.defaults[i]
		if field := p.column.Field; !(filled | r.Assumed).Has(field) && (isMove || !field.Has(rules.MoveFields)) {
			r.store(&p.binding, &p.cell, "", s.presetConvention())
			r.Assumed |= field
		}
	}
}

// checkDriveColumns reports a gear or motor column that contradicts the drive column.
func (r *Row) checkDriveColumns(row *table.Row) {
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

// checkShift catches a row of a text file that an unquoted decimal comma has
// pushed to the right. A remark after the last column is no such thing.
func (r *Row) checkShift(row *table.Row) {
	t := r.Table
	if t.width == 0 || len(row.Cells) <= t.width {
		return
	}
	isNumber := func(cell table.Cell) bool { n := number.Parse(cell.Trimmed()); return n.Fits != 0 && n.Rest == "" }
	extra := row.Cells[t.width:]
	last := t.Headers[len(t.Headers)-1]
	pushedOut := last.Field == "" && isNumber(*row.Cell(last.Column)) && !extra[0].IsBlank()
	if pushedOut || slices.ContainsFunc(extra, isNumber) {
		r.Problems = append(r.Problems, rules.Problem{Kind: rules.ShiftedRow, Ref: rules.Ref{Field: rules.Name}})
	}
}
