package layout

import (
	"slices"
	"sort"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/value"
)

// census counts the different known labels of a row, and its asides.
func (p *Plan) census(row *grid.Row) (labels, asides int) {
	if p.isData(row) {
		return 0, 0
	}
	keys := map[string]bool{}
	for _, column := range Filled(row) {
		sense := p.sense(row.Cell(column))
		if sense.Aside {
			asides++
		}
		if sense.Key != "" {
			keys[sense.Key] = true
		}
	}
	return len(keys), asides
}

func (p *Plan) heads(row *grid.Row, where Setting) bool {
	if p.isData(row) {
		return false
	}
	var texts []string
	for _, column := range Filled(row) {
		texts = append(texts, row.Cell(column).Trimmed())
	}
	return p.judge.Heads(texts, where)
}

func hasFigure(row *grid.Row) bool { return Figures(row, 1) > 0 }

// header is the rows at the front of the queue that label the records after them.
type header struct {
	row          *grid.Row
	above, under []*grid.Row
	banners      []*grid.Row // between it and the first record
	length       int
}

// findHeader returns nil unless the first row in the queue goes with a header.
func (w *walker) findHeader() *header {
	rows := w.queue[:min(len(w.queue), blockRows)]
	if len(w.blocks) > 0 {
		rows = rows[:sort.Search(len(rows), func(i int) bool { return rows[i].Number >= w.blocks[0].first })]
	}
	best := w.bestHeader(rows)
	if best < 0 || best > captionRows {
		return nil
	}
	h := &header{row: &rows[best], length: best + 1}
	if !w.takeAbove(h, rows[:best]) {
		return nil
	}
	w.takeUnder(h, rows)
	return h
}

// bestHeader takes, among the rows before the next record, the one that has the most known labels.
func (w *walker) bestHeader(rows []grid.Row) int {
	where := Setting{InTable: w.table != nil}
	where.OverRecords = slices.ContainsFunc(rows, func(row grid.Row) bool { return w.hasName(&row) })
	best, most := -1, 0
	for i := range rows {
		row := &rows[i]
		if w.isData(row) || (best >= 0 && (row.Number > rows[i-1].Number+1 || hasFigure(row))) {
			break
		}
		where.RightOverRecords = best < 0 && !where.InTable && w.labelsEachCell(row, rows[i+1:])
		if labels, _ := w.census(row); labels >= most && w.heads(row, where) {
			best, most = i, labels
		} else if best >= 0 && best == i-1 && w.divides(row, &rows[best]) {
			best = i
		}
	}
	return best
}

// labelsEachCell reports a row of words, each over a cell of the first record under it.
func (w *walker) labelsEachCell(row *grid.Row, under []grid.Row) bool {
	first := slices.IndexFunc(under, func(next grid.Row) bool { return w.isData(&next) })
	if first < 0 || first > 1 || hasFigure(row) {
		return false
	}
	if first == 1 { // that row must only add to the labels
		if _, asides := w.census(&under[0]); 2*asides < len(Filled(&under[0])) {
			return false
		}
	}
	record := &under[first]
	isBare := func(column int) bool { return row.Cell(column).IsBlank() }
	hasLoad := func(column int) bool { return value.HasLoad(record.Cell(column)) }
	hasLoads := Figures(record, 2) == 2 || slices.ContainsFunc(Filled(record), hasLoad)
	return w.hasName(record) && hasLoads && !slices.ContainsFunc(Filled(record), isBare)
}

// takeAbove reports whether all the rows above a header go with it.
func (w *walker) takeAbove(h *header, rows []grid.Row) bool {
	for i := range rows {
		switch filled := len(Filled(&rows[i])); {
		case w.captions(&rows[i], h.row, len(rows)-i):
			h.above = append(h.above, &rows[i])
		case len(rows) == 1 && filled == 1 && w.table != nil: // it may name a machine
			h.banners = append(h.banners, &rows[i])
		case filled > 0 || i == 0:
			return false
		}
	}
	return true
}

func (w *walker) takeUnder(h *header, rows []grid.Row) {
	for i := h.length; i < len(rows) && !w.isData(&rows[i]); i++ {
		if w.describes(&rows[i], h.row) {
			for j := h.length; j < i; j++ {
				h.banners = append(h.banners, &rows[j])
			}
			h.under, h.length = append(h.under, &rows[i]), i+1
		} else if len(Filled(&rows[i])) > 1 {
			return
		}
	}
}

// captions reports a row of groups right above a header, or one of asides near it.
func (w *walker) captions(row, header *grid.Row, distance int) bool {
	filled := Filled(row)
	if len(filled) == 0 || hasFigure(row) {
		return false
	}
	if _, asides := w.census(row); asides*2 > len(filled) {
		return header.Number-row.Number <= captionRows
	}
	isTitle := len(filled) == 1 && filled[0] <= Filled(header)[0]
	return header.Number-row.Number == distance && !isTitle
}

// describes reports a row under a header that has asides, further labels or descriptions.
func (w *walker) describes(row, header *grid.Row) bool {
	filled := Filled(row)
	if len(filled) == 0 || hasFigure(row) {
		return false
	}
	if labels, asides := w.census(row); asides > 0 || labels > 1 {
		return true
	}
	hasName := slices.ContainsFunc(filled, func(column int) bool { return w.headsNames(header, column) })
	return !hasName || hasOwnPhrases(row, filled)
}

// headsNames reports a column in which a record has a name or another word.
func (w *walker) headsNames(header *grid.Row, column int) bool {
	over := w.sense(header.Cell(column))
	isGroup := header.Cell(column).Merge == grid.FromLeft || header.Cell(column+1).Merge == grid.FromLeft
	return column == Filled(header)[0] || (over.Key != "" && !over.Figure && !isGroup)
}

// hasOwnPhrases tells descriptions, which differ, from "to be defined", which repeats.
func hasOwnPhrases(row *grid.Row, filled []int) bool {
	const longestWord = 8
	phrases := map[string]bool{}
	for _, column := range filled {
		if text := row.Cell(column).Trimmed(); len(text) > longestWord || strings.Count(text, " ") > 1 {
			phrases[text] = true
		}
	}
	return len(phrases) > 2 && 2*len(phrases) > len(filled)
}

// isLaterAside reports a row further down a table that adds to its labels anew.
func (w *walker) isLaterAside(row *grid.Row) bool {
	if w.table.Scope || hasFigure(row) {
		return false
	}
	_, asides := w.census(row)
	theirs := slices.DeleteFunc(Filled(row), func(column int) bool { return IsAdded(row.Cell(column).Text) })
	addsTo := func(l Label) bool { return w.judge.Sense(l.Text).Figure && w.sense(row.Cell(l.Index)).Aside }
	return asides > 0 && asides >= len(theirs)-1 && slices.ContainsFunc(w.table.Labels, addsTo)
}

// divides reports a row that gives each column of a group its own label: one under
// a merged group, or two under the gaps between groups.
func (w *walker) divides(row, groups *grid.Row) bool {
	underGaps := 0
	for _, column := range Filled(row) {
		switch over := groups.Cell(column); {
		case column <= Filled(groups)[0] || w.sense(row.Cell(column)).Aside:
		case over.Merge == grid.FromLeft:
			return true
		case over.IsBlank():
			underGaps++
		}
	}
	return underGaps >= 2
}
