package readers

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/rules"
)

// This file serves an axis that has its segments in the rows under it.

// goesOnIn reports a row that names no other axis.
func (r *Row) goesOnIn(next *Row) bool {
	same := func(own, other string) bool { return other == "" || other == own }
	return len(next.Segments) > 0 && (len(r.Segments) > 0 || next.Drive == "") && same(r.Drive, next.Drive) && same(r.Name, next.Name) && same(r.Machine, next.Machine) &&
		(next.Drive == "" || (next.Name != "" && r.Segments[0].Time.State != rules.Blank) || next.mergedDrive)
}

// join takes over the segment of the next row. Any other input there must repeat the axis's own.
func (r *Row) join(next *Row, record *grid.Row) error {
	t := r.Table
	for _, b := range t.bindings {
		if cell := record.Cell(b.index); b.column.Field > rules.Drive && !b.column.isSegment() && !cell.IsBlank() && !r.repeats(next, b) {
			ref := r.unreadAt(t.cell(t.layout.At(record.Number, b.index)), b.text)
			r.Problems = append(r.Problems, rules.Problem{Kind: rules.UnreadLoad, Ref: ref, Text: cell.Trimmed()})
		}
	}
	r.appendSegments(next)
	if len(r.Segments) > maxSegments {
		return message.At(r.Anchor().From(""), message.Exceeds(maxSegments, message.Segments))
	}
	return nil
}

func (r *Row) repeats(next *Row, b *binding) bool {
	if b.Kind != "" {
		return next.number(b.column.ref()).State == rules.Blank || *next.number(b.column.ref()) == *r.number(b.column.ref())
	}
	blankOr := func(state rules.State, same bool) bool { return state == rules.Blank || same }
	return blankOr(next.Mounting.State, next.Mounting == r.Mounting) && blankOr(next.Mode.State, next.Mode == r.Mode) &&
		blankOr(next.ATEX.State, next.ATEX == r.ATEX) && blankOr(next.Seal.State, next.Seal == r.Seal)
}

// appendSegments takes over the segments of another row, with what was noted on them.
func (r *Row) appendSegments(from *Row) {
	r.adopt(from, func(segment int) int { return len(r.Segments) + segment })
	r.Segments, r.origins = append(r.Segments, from.Segments...), append(r.origins, from.origins...)
}

// adopt takes over another row's problems and doubts on segments and on unread
// cells. Of the latter, one for each column is enough.
func (r *Row) adopt(from *Row, place func(segment int) int) {
	move := func(to []rules.Problem, problems []rules.Problem) []rules.Problem {
		for _, p := range problems {
			switch {
			case p.Field == rules.Unread:
				cell := from.unread[p.Segment]
				if slices.ContainsFunc(r.unread, func(known unreadCell) bool { return known.Column == cell.Column && known.Sheet == cell.Sheet }) &&
					slices.ContainsFunc(to, func(known rules.Problem) bool { return known.Kind == p.Kind }) {
					continue
				}
				p.Ref = r.unreadAt(cell.Cell, cell.header)
			case p.Field.Has(rules.SegmentFields | rules.Name):
				p.Field, p.Segment = cmp.Or(p.Field&rules.SegmentFields, rules.SegmentTime), place(p.Segment)
			default:
				continue
			}
			if len(to) < maxWarnings {
				to = append(to, p)
			}
		}
		return to
	}
	r.Problems, r.Doubts, r.Bare = move(r.Problems, from.Problems), move(r.Doubts, from.Doubts), r.Bare|from.Bare&rules.SegmentFields
	r.Worked = append(r.Worked, from.Worked[:min(len(from.Worked), max(0, maxWarnings-len(r.Worked)))]...)
}

// settleInline takes what stands only on the axis's own row to be the axis's: a force
// there acts in every segment, and a single speed and torque without a time are a steady load.
func (r *Row) settleInline() {
	lifted := rules.F2ax | rules.F2rad
	if len(r.Segments) == 1 && r.Segments[0].Time.State == rules.Blank {
		lifted |= rules.N2 | rules.M2
	}
	for field := range lifted.Each() {
		own := segmentFieldOf[field]
		if len(r.Segments) == 0 || r.Number(field).State != rules.Blank ||
			slices.ContainsFunc(r.Segments[1:], func(s rules.Segment) bool { return s.Number(own).State != rules.Blank }) {
			continue
		}
		*r.Number(field), *r.Segments[0].Number(own) = *r.Segments[0].Number(own), rules.Number{}
		if r.Bare.Has(own) {
			r.Bare |= field
		}
	}
	if len(r.Segments) == 1 && r.Segments[0] == (rules.Segment{}) {
		r.Segments = nil
	}
	if risesLikeStamps(len(r.Segments), func(i int) float64 { return r.Segments[i].Time.Value }) {
		r.rejectDurations()
	}
}
