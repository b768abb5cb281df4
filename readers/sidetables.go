package readers

import (
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file doubts the loads in a small table beside the list, such as "Axis | E-stop torque".
// It has too few of our labels to be a table of axes, but it speaks of them by their names.

// sideTables holds those of one sheet.
type sideTables struct {
	loads      []sideColumn // of the last header
	nameColumn int          // 0 unless that header is one of such a table
	byAxis     map[string][]sideFigure
}

type sideColumn struct {
	label string
	index int
}

type sideFigure struct {
	text string // with its label
	at   Cell
}

func (t *sideTables) noteLabels(labels []string) {
	t.loads, t.nameColumn = nil, 0
	for i, label := range labels {
		switch meaning := named(label, vocabulary.AnyAxis); {
		case meaning.Input.IsFigure() || meaning.Class == vocabulary.Load:
			t.loads = append(t.loads, sideColumn{label, i + 1})
		case t.nameColumn == 0 && meaning.Input.Is(input.Name):
			t.nameColumn = i + 1
		}
	}
}

// noteLine takes a line without a figure for a header.
func (t *sideTables) noteLine(sheet string, line *grid.Row) {
	const mostAxes = 1000
	if line.Number > layout.HeadRows || len(layout.Filled(line)) < 2 {
		return
	}
	if layout.Figures(line, 1) == 0 {
		labels := make([]string, len(line.Cells))
		for i := range labels {
			labels[i] = strings.Clone(line.Cells[i].Trimmed())
		}
		t.noteLabels(labels)
		return
	}
	if t.nameColumn == 0 || len(t.byAxis) == mostAxes {
		return
	}
	name := decision.NameKey("", line.Cell(t.nameColumn).Trimmed())
	for _, c := range t.loads {
		if cell := line.Cell(c.index); layout.IsFigure(cell) {
			at := Cell{Sheet: sheet, Row: line.Number, Column: c.index}
			t.byAxis[name] = append(t.byAxis[name], sideFigure{c.label + ": " + cell.Trimmed(), at})
		}
	}
}

func (r *Row) doubtSideTables(sheets []*sheet) {
	for _, sh := range sheets {
		if len(sh.side.byAxis) == 0 || r.Name == "" {
			continue
		}
		for _, figure := range sh.side.byAxis[decision.NameKey("", r.Name)] {
			r.doubtText(figure.text, figure.at)
		}
	}
}
