package readers

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// Row is an axis with the cells that it came from.
type Row struct {
	rules.Axis
	Table   *Table
	Line    int         // the row number that the user sees; in a vertical table, the designation's
	Hidden  bool        // the row or its sheet is hidden or filtered out
	Assumed rules.Field // filled from Options.Set

	Column int    // of the axis in a vertical table; else 0
	Struck bool   // all of it is struck through
	Worked []Cell // formulas that were saved without a result, and that we worked out

	record      int
	mergedDrive bool     // its drive is merged from the row above
	origins     []origin // one for each segment or sample
	unread      []unreadCell
}

// origin is where a segment was read.
type origin struct {
	table           *Table
	record, segment int32 // the latter as in its heading; 0 in a cycle table
}

// unreadCell is a cell that is no input, with the header over it.
type unreadCell struct {
	Cell
	header string
}

func (r *Row) binding(ref rules.Ref) (*binding, origin) {
	at := origin{table: r.Table, record: int32(r.record)}
	if ref.Field.Has(rules.SegmentFields) {
		if ref.Segment >= len(r.origins) {
			return nil, at
		}
		at = r.origins[ref.Segment]
	}
	if at.table == nil || at.table.reading == nil {
		return nil, at
	}
	key := input{rules.Ref{Field: ref.Field, Part: ref.Part}, int(at.segment)}
	if at.table.byInput[key] == nil && at.table.inline {
		key.Field = segmentFieldOf[key.Field]
	}
	return at.table.byInput[key], at
}

// segmentFieldOf names the column that serves an axis which has its segments under it.
var segmentFieldOf = map[rules.Field]rules.Field{
	rules.N2: rules.SegmentSpeed, rules.M2: rules.SegmentTorque, rules.F2ax: rules.SegmentAxial, rules.F2rad: rules.SegmentRadial,
}

// Cell returns the cell of an input, if the list has a column for it.
func (r *Row) Cell(ref rules.Ref) (Cell, bool) {
	if ref.Field == rules.Unread && ref.Segment < len(r.unread) {
		return r.unread[ref.Segment].Cell, true
	}
	b, at := r.binding(ref)
	if b == nil {
		return Cell{}, false
	}
	return at.table.cell(at.table.layout.At(int(at.record), b.index)), true
}

// Header returns the customer's own label for an input, or "".
func (r *Row) Header(ref rules.Ref) string {
	if ref.Field == rules.Unread && ref.Segment < len(r.unread) {
		return r.unread[ref.Segment].header
	}
	b, _ := r.binding(ref)
	switch {
	case b == nil:
		return ""
	case b.Grouped:
		return b.label.Groups[0] + " / " + b.text
	default:
		return b.text
	}
}

// Anchor is the cell that stands for the whole axis: that of its drive, if it has one.
func (r *Row) Anchor() Cell {
	for _, field := range []rules.Field{rules.Drive, rules.Name} {
		if cell, ok := r.Cell(rules.Ref{Field: field}); ok {
			return cell
		}
	}
	if r.Table.reading == nil {
		return r.unread[0].Cell
	}
	return r.Table.cell(r.Table.layout.At(r.record, r.Table.bindings[0].index))
}

// ColumnName returns the contract name of an input, with the number that its
// segment has in the header. For a cell that is no input, it is that header.
func (r *Row) ColumnName(ref rules.Ref) string {
	if b, _ := r.binding(ref); b != nil && ref.Field.Has(rules.SegmentFields) {
		return b.name()
	}
	if ref.Field == rules.Unread {
		return cmp.Or(r.Header(ref), ref.String())
	}
	if ref.Field.Has(rules.SegmentFields) && ref.Segment < len(r.origins) && r.origins[ref.Segment].segment > 0 {
		return ref.String() + "_" + strconv.Itoa(int(r.origins[ref.Segment].segment)-1)
	}
	return ref.String()
}

// unreadAt returns a reference to a cell that is no input.
func (r *Row) unreadAt(cell Cell, header string) rules.Ref {
	r.unread = append(r.unread, unreadCell{cell, header})
	return rules.Ref{Field: rules.Unread, Segment: len(r.unread) - 1}
}

// driveText is the designation of a record: that of the drive column, or else gear and motor.
func (t *Table) driveText(record *grid.Row) string {
	text := func(index int) string {
		if cell := record.Cell(index); !vocabulary.IsBlank(cell.Trimmed()) {
			return cell.Trimmed()
		}
		return ""
	}
	drive := text(t.drive.whole)
	if t.drive.gear == 0 && t.drive.motor == 0 {
		return drive
	}
	if drive != "" {
		if _, err := catalog.Builtin().Find(drive); err == nil {
			return drive
		}
	}
	if gear := text(t.drive.gear); drive == "" || (!catalog.ResemblesDesignation(drive) && catalog.ResemblesDesignation(gear)) {
		drive = gear
	}
	return strings.TrimSpace(drive + " " + text(t.drive.motor))
}
