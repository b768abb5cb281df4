package readers

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file serves an axis that has its segments in the rows under it.

// goesOnIn reports a row that has a segment, and names no other axis.
func (r *Row) goesOnIn(next *Row) bool {
	same := func(own, other string) bool { return other == "" || other == own }
	namesNoOther := same(r.Drive, next.Drive) && same(r.Name, next.Name) && same(r.Machine, next.Machine)
	switch {
	case len(next.Segments) == 0 || !namesNoOther:
		return false
	case next.Drive == "":
		return true
	case len(r.Segments) == 0:
		return false
	default: // a row that repeats the drive may be another axis of the same type
		return next.mergedDrive || (next.Name != "" && r.Segments[0].Time.State != rules.Blank)
	}
}

// join takes over the segment of the next row. Any other input there must repeat the axis's own.
func (r *Row) join(next *Row, record *grid.Row) error {
	for _, c := range r.Table.schema.Read {
		if !c.Input.Identifies() && !c.Input.IsSegment() && r.isContradictedBy(next, c.Input) {
			text := record.Cell(c.Index).Trimmed()
			r.report(rules.Problem{Kind: rules.UnreadLoad, Ref: r.unreadIn(c, record.Number), Text: text})
		}
	}
	r.adopt(next, func(segment int) int { return len(r.Segments) + segment })
	r.Segments, r.origins = append(r.Segments, next.Segments...), append(r.origins, next.origins...)
	if len(r.Segments) > maxSegments {
		return message.At(r.Anchor().From(""), message.Exceeds(maxSegments, message.Segments))
	}
	return nil
}

func (r *Row) isContradictedBy(next *Row, input *vocabulary.Column) bool {
	switch {
	case input.ID.State(&next.Axis) == rules.Blank:
		return false
	case input.IsFigure():
		return *input.ID.Number(&next.Axis) != *input.ID.Number(&r.Axis)
	default:
		return input.ID.Choice(&next.Axis) != input.ID.Choice(&r.Axis)
	}
}

// adopt takes over what was noted on another row's segments and unread cells.
func (r *Row) adopt(from *Row, place func(segment int) int) {
	r.Problems = r.appendAdopted(r.Problems, from.Problems, from, place)
	r.Doubts = r.appendAdopted(r.Doubts, from.Doubts, from, place)
	r.Bare |= from.Bare & rules.SegmentFields
	r.Unsided |= from.Unsided & rules.SegmentFields
	room := max(0, maxWarnings-len(r.Worked))
	r.Worked = append(r.Worked, from.Worked[:min(len(from.Worked), room)]...)
}

// appendAdopted takes one unread cell for each column, which is enough.
func (r *Row) appendAdopted(own, others []rules.Problem, from *Row, place func(int) int) []rules.Problem {
	for _, p := range others {
		switch {
		case len(own) >= maxWarnings:
		case p.Field.Has(rules.SegmentFields | rules.Name):
			p.Field, p.Segment = cmp.Or(p.Field&rules.SegmentFields, rules.SegmentTime), place(p.Segment)
			own = append(own, p)
		case p.Field == rules.Unread && (!r.hasUnreadIn(from.unread[p.Segment].Cell) || !hasKind(own, p.Kind)):
			cell := from.unread[p.Segment]
			p.Ref = r.unreadAt(cell.Cell, cell.header)
			own = append(own, p)
		}
	}
	return own
}

// hasUnreadIn reports an unread cell in the column of another.
func (r *Row) hasUnreadIn(other Cell) bool {
	return slices.ContainsFunc(r.unread, func(own unreadCell) bool {
		return own.Column == other.Column && own.Sheet == other.Sheet
	})
}

// settleInline takes what stands only on the axis's own row to be the axis's: a force
// there acts in every segment, and a single speed and torque without a time are a steady load.
func (r *Row) settleInline() {
	isSteady := len(r.Segments) == 1 && r.Segments[0].Time.State == rules.Blank
	for id := range input.SetOf(input.N2, input.M2).If(isSteady).With(input.F2ax, input.F2rad).All() {
		r.lift(id)
	}
	if len(r.Segments) == 1 && r.Segments[0] == (rules.Segment{}) {
		r.Segments = nil
	}
	r.dropTotal()
	if risesLikeStamps(len(r.Segments), func(i int) float64 { return r.Segments[i].Time.Value }) {
		r.rejectDurations()
	}
}

// lift gives the axis a value that only its first segment has.
func (r *Row) lift(id input.ID) {
	own := inSegment[id]
	hasOwn := func(s rules.Segment) bool { return own.InSegment(&s).State != rules.Blank }
	if len(r.Segments) == 0 || id.State(&r.Axis) != rules.Blank || slices.ContainsFunc(r.Segments[1:], hasOwn) {
		return
	}
	first := own.InSegment(&r.Segments[0])
	*id.Number(&r.Axis), *first = *first, rules.Number{}
	if r.Unsided.Has(own.Field()) {
		r.Unsided |= id.Field()
	}
	if r.Bare.Has(own.Field()) {
		r.Bare |= id.Field()
	}
}

// dropTotal takes away a last segment that is the cycle's total without saying so: it has only
// a time, that time is the sum of the others, and a real pause before it is written with zeros.
func (r *Row) dropTotal() {
	last := len(r.Segments) - 1
	if last < 2 || r.Segments[last] != (rules.Segment{Time: rules.Of(r.Segments[last].Time.Value)}) {
		return
	}
	sum, hasPause := 0.0, false
	for _, s := range r.Segments[:last] {
		sum, hasPause = sum+s.Time.Value, hasPause || s.Speed == rules.Of(0.0)
	}
	if hasPause && math.Abs(r.Segments[last].Time.Value-sum) <= 1e-3*sum {
		r.Segments = r.Segments[:last]
	}
}
