package grid

import (
	"cmp"
	"slices"
	"sort"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Merges gives every cell of a merged range the value that the user sees there.
type Merges struct {
	waiting []ooxml.Range // by first row
	active  []activeMerge
}

type activeMerge struct {
	ooxml.Range
	value Cell
}

// maxMergeWidth bounds the work for a title that is merged across the whole sheet.
const maxMergeWidth = 256

// NewMerges starts at the top of a sheet.
func NewMerges(ranges []ooxml.Range) *Merges {
	return &Merges{
		waiting: slices.SortedFunc(slices.Values(ranges), func(a, b ooxml.Range) int {
			return cmp.Compare(a.From.Row, b.From.Row)
		}),
	}
}

// Spread fills in the next row.
func (m *Merges) Spread(row *Row) {
	for ; len(m.waiting) > 0 && m.waiting[0].From.Row <= row.Number; m.waiting = m.waiting[1:] {
		if area := m.waiting[0]; area.From.Row == row.Number && !row.Cell(area.From.Column).IsBlank() {
			m.active = append(m.active, activeMerge{area, *row.Cell(area.From.Column)})
		}
	}
	m.active = slices.DeleteFunc(m.active, func(merge activeMerge) bool { return merge.To.Row < row.Number })
	for _, merge := range m.active {
		last := min(merge.To.Column, merge.From.Column+maxMergeWidth)
		row.Cells = append(row.Cells, make([]Cell, max(0, last-len(row.Cells)))...)
		for column := merge.From.Column; column <= last; column++ {
			cell := merge.value
			if column > merge.From.Column {
				cell.Merge = FromLeft
			} else if row.Number > merge.From.Row {
				cell.Merge = FromAbove
			}
			row.Cells[column-1] = cell
		}
	}
}

// withoutOverlaps leaves out each range that shares a cell with one above it or to its left, as Excel would refuse it.
func withoutOverlaps(ranges []ooxml.Range) (kept []ooxml.Range) {
	slices.SortStableFunc(ranges, func(a, b ooxml.Range) int {
		return cmp.Or(a.From.Row-b.From.Row, a.From.Column-b.From.Column)
	})
	var open []ooxml.Range // by column; they are apart, since all reach into the current row
	row := 0
	for _, area := range ranges {
		if area.From.Row > row {
			row = area.From.Row
			open = slices.DeleteFunc(open, func(other ooxml.Range) bool { return other.To.Row < row })
		}
		next := sort.Search(len(open), func(i int) bool { return open[i].To.Column >= area.From.Column })
		if next == len(open) || !open[next].Overlaps(area) {
			kept, open = append(kept, area), slices.Insert(open, next, area)
		}
	}
	return kept
}
