package layout

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// table gathers the labels of a header, each with what stands over and under it.
func (h *header) table(sample []grid.Row) *Table {
	t := &Table{HeaderRow: h.row.Number, Sample: sample, Width: len(h.row.Cells)}
	slices.Reverse(h.above) // the nearest first
	rows, width := slices.Concat(h.above, h.under), t.Width
	for _, row := range rows {
		width = max(width, len(row.Cells))
		if row.Number > t.HeaderRow {
			t.LastHeaderRow = row.Number
		}
	}
	spread := make([]Caption, len(rows))
	for column := 1; column <= width; column++ {
		if l := h.label(column, rows, spread); l.Text != "" {
			t.Labels = append(t.Labels, l)
		}
	}
	return t
}

// label keeps in spread, for each row, the caption from further left that may reach this far.
func (h *header) label(column int, rows []*grid.Row, spread []Caption) Label {
	cell := h.row.Cell(column)
	l := Label{Index: column, Text: cell.Trimmed(), At: at(h.row, column), Extends: cell.Merge == grid.FromLeft}
	for i, row := range rows {
		c := Caption{Text: row.Cell(column).Trimmed(), At: at(row, column), Under: row.Number > h.row.Number}
		own := row.Cell(column).Merge == grid.Own
		switch {
		case c.Text != "" && own:
			l.add(c, own)
			spread[i] = c
			spread[i].Spread = true
		case c.Text != "":
			l.add(c, own)
			spread[i] = Caption{}
		case spread[i].Text != "" && l.Text != "":
			l.Captions = append(l.Captions, spread[i])
		}
	}
	if IsAdded(l.Text) { // none of the customer's groups reaches over it
		l.Captions = nil
	}
	return l
}

func at(row *grid.Row, column int) ooxml.Position {
	return ooxml.Position{Row: row.Number, Column: column}
}

// add makes a caption the label itself where the header row has none.
func (l *Label) add(c Caption, own bool) {
	switch {
	case c.Text == "" || c.Text == l.Text:
	case l.Text == "" && own:
		l.Text, l.At = c.Text, c.At
	default:
		l.Captions, l.Extends = append(l.Captions, c), l.Extends && !own
	}
}

// continuedAt returns the table as it goes on under a new row of asides.
func (t *Table) continuedAt(row *grid.Row, sample []grid.Row) *Table {
	next := *t
	next.HeaderRow, next.LastHeaderRow, next.Labels = row.Number, 0, slices.Clone(t.Labels)
	next.Sample = slices.Concat(t.Sample[:min(len(t.Sample), sampleRows)], sample)
	for i := range next.Labels {
		l := &next.Labels[i]
		if text := row.Cell(l.Index).Trimmed(); text != "" && !IsAdded(text) {
			l.Later = text
		}
	}
	return &next
}

// IsAdded reports the title of a column that a check has added.
func IsAdded(text string) bool {
	return strings.Contains(text, signature.HelpMark) || signature.Column(text) >= 0
}
