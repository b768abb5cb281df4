package layout

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// scopeExport recognises a TwinCAT Scope file. Each cell "Name" stands over a time
// column in ms, which serves the channels up to the next one. Rows of attributes follow.
func scopeExport(head []grid.Row) *block {
	const timeMark, mostAttributes = "Name", 40
	for i := range head[:min(len(head), mostAttributes)] {
		attributes := head[i+1 : min(len(head), i+mostAttributes)]
		attributes = attributes[:max(0, slices.IndexFunc(attributes, func(row grid.Row) bool { return IsFigure(row.Cell(1)) }))]
		named := func(start string) int {
			return slices.IndexFunc(attributes, func(row grid.Row) bool { return strings.HasPrefix(row.Cell(1).Text, start) })
		}
		if head[i].Cell(1).Text != timeMark || named("SampleTime") < 0 || named(timeMark) >= 0 {
			continue
		}
		t := &Table{HeaderRow: head[i].Number, Scope: true}
		for _, column := range Filled(&head[i]) {
			l := Label{Index: column, Text: head[i].Cell(column).Trimmed(), At: ooxml.Position{Row: t.HeaderRow, Column: column}}
			if l.Text == timeMark {
				l.Text = "time [ms]"
			} else if units := named("Unit"); units >= 0 && attributes[units].Cell(column).Text != "(None)" {
				l.add(Caption{Text: attributes[units].Cell(column).Trimmed(), At: ooxml.Position{Row: attributes[units].Number, Column: column}, Under: true}, true)
			}
			t.Labels = append(t.Labels, l)
		}
		return &block{Table: t, first: head[0].Number, last: attributes[len(attributes)-1].Number}
	}
	return nil
}
