package readers

import (
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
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
	segment int // as in its heading; 0 in a cycle table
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
func (t *Table) driveText(row *grid.Row) string {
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
