package layout

import (
	"slices"
	"sort"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// rating counts what a row has of a header.
type rating struct {
	columns, figures, cycle, units, ratings int
	drive                                   bool
}

func (p *Plan) rate(row *grid.Row) (r rating) {
	if isData(row) {
		return r
	}
	seen := map[string]bool{}
	for _, column := range Filled(row) {
		sense := p.sense(row.Cell(column).Trimmed())
		r.units, r.ratings = r.units+one(sense.Unit), r.ratings+one(sense.Rating)
		if sense.Column != "" && !seen[sense.Column] {
			seen[sense.Column] = true
			r.columns, r.figures, r.cycle, r.drive = r.columns+1, r.figures+one(sense.Figure), r.cycle+one(sense.Cycle), r.drive || sense.Drive
		}
	}
	return r
}

func one(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

// heads reports a header. Inside a table it takes more, so that a line
// "Motor | Getriebe" is none. Designations below stand in for a drive label.
func (r rating) heads(inside, overDrives bool) bool {
	switch {
	case r.cycle >= 2 || r.ratings >= 3:
		return true
	case r.drive:
		return r.columns >= 2+one(inside)
	default:
		return r.figures > 0 && r.columns >= 3-one(overDrives && !inside)
	}
}

// header is the rows at the front of the queue that label the records after them.
type header struct {
	rating
	row          *grid.Row
	above, under []*grid.Row
	banners      []*grid.Row // between it and the first record
	length       int
}

// findHeader takes, among the rows before the next record, the one that names the
// most columns. It returns nil unless the first row in the queue goes with it.
func (w *walker) findHeader() *header {
	rows := w.queue[:min(len(w.queue), blockRows)]
	if len(w.blocks) > 0 {
		rows = rows[:sort.Search(len(rows), func(i int) bool { return rows[i].Number >= w.blocks[0].first })]
	}
	overDrives := slices.ContainsFunc(rows, func(row grid.Row) bool { return Designation(&row) > 0 })
	best, h := -1, new(header)
	for i := 0; i < len(rows) && !isData(&rows[i]) && (best < 0 || (rows[i].Number == rows[i-1].Number+1 && Figures(&rows[i], 1) == 0)); i++ {
		if r := w.rate(&rows[i]); r.heads(w.table != nil, overDrives) && r.columns >= h.columns {
			best, h.rating, h.row = i, r, &rows[i]
		} else if best >= 0 && best == i-1 && w.divides(&rows[i], h.row) {
			best, h.row = i, &rows[i]
		}
	}
	if best < 0 || best > captionRows {
		return nil
	}
	for i := range best {
		switch filled := Filled(&rows[i]); {
		case w.captions(&rows[i], h.row, best-i):
			h.above = append(h.above, &rows[i])
		case i == 0 && len(filled) == 1 && best == 1 && w.table != nil: // it may name a machine
			h.banners = append(h.banners, &rows[i])
		case len(filled) > 0 || i == 0:
			return nil
		}
	}
	h.length = best + 1
	for i := best + 1; i < len(rows) && !isData(&rows[i]); i++ {
		switch filled := Filled(&rows[i]); {
		case w.describes(&rows[i], h.row):
			for j := h.length; j < i; j++ {
				h.banners = append(h.banners, &rows[j])
			}
			h.under, h.length = append(h.under, &rows[i]), i+1
		case len(filled) > 1:
			return h
		}
	}
	return h
}

// captions reports a row of groups right above a header, or one of units near it.
func (w *walker) captions(row, header *grid.Row, distance int) bool {
	filled := Filled(row)
	if len(filled) == 0 || Figures(row, 1) > 0 {
		return false
	}
	if w.rate(row).units*2 > len(filled) {
		return header.Number-row.Number <= captionRows
	}
	isTitle := len(filled) == 1 && filled[0] <= Filled(header)[0]
	return header.Number-row.Number == distance && !isTitle
}

// describes reports a row under a header that has units, further labels or
// descriptions. Descriptions differ, whereas "to be defined" repeats.
func (w *walker) describes(row, header *grid.Row) bool {
	filled := Filled(row)
	if len(filled) == 0 || Figures(row, 1) > 0 {
		return false
	}
	phrases, named := map[string]bool{}, false
	for _, column := range filled {
		text, over := row.Cell(column).Trimmed(), w.sense(header.Cell(column).Trimmed())
		named = named || column == Filled(header)[0] || (over.Column != "" && !over.Figure && header.Cell(column+1).Merge != grid.FromLeft && header.Cell(column).Merge != grid.FromLeft)
		if len(text) > 8 || strings.Count(text, " ") > 1 {
			phrases[text] = true
		}
	}
	r := w.rate(row)
	return r.units > 0 || r.columns > 1 || !named || (len(phrases) > 2 && 2*len(phrases) > len(filled))
}

// isUnitRow reports new units further down a table.
func (w *walker) isUnitRow(row *grid.Row) bool {
	units := w.rate(row).units
	theirs := slices.DeleteFunc(Filled(row), func(column int) bool { return isAdded(row.Cell(column).Text) })
	return !w.table.Scope && units > 0 && units >= len(theirs)-1 && Figures(row, 1) == 0 && slices.ContainsFunc(w.table.Labels, func(l Label) bool {
		return w.sense(l.Text).Figure && w.sense(row.Cell(l.Index).Trimmed()).Unit
	})
}

func (h *header) table(sample []grid.Row) *Table {
	t := &Table{HeaderRow: h.row.Number, Sample: sample, Width: len(h.row.Cells)}
	slices.Reverse(h.above) // the nearest first
	rows, width := slices.Concat(h.above, h.under), t.Width
	for _, row := range rows {
		if width = max(width, len(row.Cells)); row.Number > t.HeaderRow {
			t.UnitRow = row.Number
		}
	}
	spread := make([]Caption, len(rows))
	for column := 1; column <= width; column++ {
		cell := h.row.Cell(column)
		l := Label{Index: column, Text: cell.Trimmed(), At: ooxml.Position{Row: h.row.Number, Column: column}, Extends: cell.Merge == grid.FromLeft}
		for i, row := range rows {
			c := Caption{Text: row.Cell(column).Trimmed(), At: ooxml.Position{Row: row.Number, Column: column}, Under: row.Number > h.row.Number}
			switch own := row.Cell(column).Merge == grid.Own; {
			case c.Text != "":
				l.add(c, own)
				if c.Spread, spread[i] = true, (Caption{}); own {
					spread[i] = c
				}
			case spread[i].Text != "" && l.Text != "":
				l.Captions = append(l.Captions, spread[i])
			}
		}
		if isAdded(l.Text) { // none of the customer's groups reaches over it
			l.Captions = nil
		}
		if l.Text != "" {
			t.Labels = append(t.Labels, l)
		}
	}
	return t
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

// continuedAt returns the table as it goes on under a new row of units.
func (t *Table) continuedAt(row *grid.Row, sample []grid.Row) *Table {
	next := *t
	next.HeaderRow, next.UnitRow, next.Sample, next.Labels = row.Number, 0, slices.Concat(t.Sample[:min(len(t.Sample), sampleRows)], sample), slices.Clone(t.Labels)
	for i := range next.Labels {
		l := &next.Labels[i]
		if text := row.Cell(l.Index).Trimmed(); text != "" && !isAdded(text) {
			l.Unit = text
		}
	}
	return &next
}

// inherit serves a header that is repeated without its captions.
func (t *Table) inherit(earlier *Table) {
	if earlier == nil || slices.ContainsFunc(t.Labels, func(l Label) bool { return len(l.Captions) > 0 }) {
		return
	}
	same := 0
	for same < min(len(t.Labels), len(earlier.Labels)) && t.Labels[same].Index == earlier.Labels[same].Index && t.Labels[same].Text == earlier.Labels[same].Text {
		same++
	}
	// Either may go on with columns that a check has added.
	for i := 0; i < same && (same == len(t.Labels) || isAdded(t.Labels[same].Text)); i++ {
		t.Labels[i].Captions, t.Labels[i].Unit = earlier.Labels[i].Captions, earlier.Labels[i].Unit
	}
}

// isAdded reports the title of a column that a check has added.
func isAdded(text string) bool {
	return strings.Contains(text, signature.HelpMark) || signature.Column(text) >= 0
}

// divides reports a row that gives each column of a group its own label.
func (w *walker) divides(row, groups *grid.Row) bool {
	evidence := 0
	for _, column := range Filled(row) {
		if over := groups.Cell(column); column > Filled(groups)[0] && !w.sense(row.Cell(column).Trimmed()).Unit {
			evidence += 2*one(over.Merge == grid.FromLeft) + one(over.IsBlank())
		}
	}
	return evidence >= 2
}
