package layout

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
)

// timeMark stands over each time column of a TwinCAT Scope file. That column serves the channels up to the next one.
const timeMark = "Name"

// scopeExport recognises such a file. Rows of attributes follow its header.
func scopeExport(head []grid.Row) *block {
	const mostAttributes = 40
	for i := range head[:min(len(head), mostAttributes)] {
		following := head[i+1 : min(len(head), i+mostAttributes)]
		firstSample := slices.IndexFunc(following, func(row grid.Row) bool { return IsFigure(row.Cell(1)) })
		attributes := following[:max(0, firstSample)]
		isLastHeader := head[i].Cell(1).Text == timeMark && attribute(attributes, timeMark) == nil
		if isLastHeader && attribute(attributes, "SampleTime") != nil {
			t := scopeTable(&head[i], attribute(attributes, "Unit"))
			return &block{Table: t, first: head[0].Number, last: attributes[len(attributes)-1].Number}
		}
	}
	return nil
}

func attribute(rows []grid.Row, start string) *grid.Row {
	for i := range rows {
		if strings.HasPrefix(rows[i].Cell(1).Text, start) {
			return &rows[i]
		}
	}
	return nil
}

func scopeTable(header, asides *grid.Row) *Table {
	t := &Table{HeaderRow: header.Number, Scope: true}
	for _, column := range Filled(header) {
		l := Label{Index: column, Text: header.Cell(column).Trimmed(), At: at(header, column)}
		l.Clock = l.Text == timeMark
		if !l.Clock && asides != nil && asides.Cell(column).Text != "(None)" {
			l.add(Caption{Text: asides.Cell(column).Trimmed(), At: at(asides, column), Under: true}, true)
		}
		t.Labels = append(t.Labels, l)
	}
	return t
}
