package readers

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/schema"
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

	record         int
	mergedDrive    bool     // its drive is merged from the row above
	origins        []origin // one for each segment or sample
	unread         []unreadCell
	stated         []statedInput
	filled, asked  input.Set      // the inputs in its own cells, and those of them that a check has asked for
	trail          decision.Trail // that an earlier check has left
	trailOwner     decision.Owner
	proposals      []*decision.Proposal
	proposed, said input.Set // as in [decision.Effects]
	texts          []string  // its own remarks
	mentions       []mention
	shared         []*Answer         // for several axes, that have given it a value
	decided        *decision.Effects // nil where no decision bears on it
	namesakes      int               // before it in its list
	noted          []*schema.Column
	quantity       string
	power          string // what a noted column of that holds
}

// origin is where a segment was read.
type origin struct {
	table           *Table
	record, segment int32 // the latter as in its column's meaning; 0 in a cycle table
}

// unreadCell is a cell that is no input, with the header over it.
type unreadCell struct {
	Cell
	header string
}

// column returns the column of an input, or nil, and the record that it was read from.
func (r *Row) column(ref rules.Ref) (*schema.Column, origin) {
	at := origin{table: r.Table, record: int32(r.record)}
	if input.OfSegment.Has(input.At(ref)) {
		if ref.Segment >= len(r.origins) {
			return nil, at
		}
		at = r.origins[ref.Segment]
	}
	if at.table == nil || at.table.schema == nil {
		return nil, at
	}
	s := at.table.schema
	c := s.For(input.At(ref), int(at.segment))
	if c == nil && s.Kind == schema.AxesWithSegments {
		c = s.For(inSegment[input.At(ref)], int(at.segment))
	}
	return c, at
}

// inSegment names the column that serves an axis which has its segments under it.
var inSegment = map[input.ID]input.ID{
	input.N2: input.SegmentSpeed, input.M2: input.SegmentTorque, input.F2ax: input.SegmentAxial,
	input.F2rad: input.SegmentRadial,
}

// Cell returns the cell of an input, if the list has a column for it.
func (r *Row) Cell(ref rules.Ref) (Cell, bool) {
	if ref.Field == rules.Unread && ref.Segment < len(r.unread) {
		return r.unread[ref.Segment].Cell, true
	}
	for _, stated := range r.stated {
		if stated.ref == ref {
			return stated.cell, true
		}
	}
	c, at := r.column(ref)
	if c == nil {
		return Cell{}, false
	}
	return at.table.cellOf(int(at.record), c.Index), true
}

// Header returns the customer's own label for an input, or "".
func (r *Row) Header(ref rules.Ref) string {
	if ref.Field == rules.Unread && ref.Segment < len(r.unread) {
		return r.unread[ref.Segment].header
	}
	c, _ := r.column(ref)
	switch {
	case c == nil:
		return ""
	case c.Grouped:
		return c.Label.Groups[0] + " / " + c.Text
	default:
		return c.Text
	}
}

// Anchor is the cell that stands for the whole axis: that of its drive, if it has one.
func (r *Row) Anchor() Cell {
	for _, id := range []input.ID{input.Drive, input.Name} {
		if cell, ok := r.Cell(id.Ref()); ok {
			return cell
		}
	}
	if r.Table.schema == nil {
		return r.unread[0].Cell
	}
	return r.Table.cellOf(r.record, r.Table.schema.Read[0].Index)
}

// ColumnName returns the contract name of an input, with the number that its
// segment has in the header. For a cell that is no input, it is that header.
func (r *Row) ColumnName(ref rules.Ref) string {
	if c, _ := r.column(ref); c != nil && input.OfSegment.Has(input.At(ref)) {
		return c.Name()
	}
	if ref.Field == rules.Unread {
		return cmp.Or(r.Header(ref), ref.String())
	}
	if input.OfSegment.Has(input.At(ref)) && ref.Segment < len(r.origins) && r.origins[ref.Segment].segment > 0 {
		return ref.String() + "_" + strconv.Itoa(int(r.origins[ref.Segment].segment)-1)
	}
	return ref.String()
}

// unreadAt returns a reference to a cell that is no input.
func (r *Row) unreadAt(cell Cell, header string) rules.Ref {
	r.unread = append(r.unread, unreadCell{cell, header})
	return rules.Ref{Field: rules.Unread, Segment: len(r.unread) - 1}
}

// unreadIn does the same for a cell of a column.
func (r *Row) unreadIn(c *schema.Column, record int) rules.Ref {
	return r.unreadAt(r.Table.cellOf(record, c.Index), c.Text)
}

func (r *Row) report(problem rules.Problem) { r.Problems = append(r.Problems, problem) }

func (r *Row) doubt(doubt rules.Problem) { r.Doubts = append(r.Doubts, doubt) }

func hasKind(problems []rules.Problem, kind rules.ProblemKind) bool {
	return slices.ContainsFunc(problems, func(p rules.Problem) bool { return p.Kind == kind })
}

// doubtOnce spares an axis the same doubt on each of its segments.
func (r *Row) doubtOnce(doubt rules.Problem) {
	if !hasKind(r.Doubts, doubt.Kind) {
		r.doubt(doubt)
	}
}
