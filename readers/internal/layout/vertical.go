package layout

import (
	"maps"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
)

// labelRow is a row that has a known label, and values to the right of it.
type labelRow struct {
	index int // in the head
	Sense
	figures int
}

// verticalBlocks finds forms, and tables with one axis a column. Their labels stand
// under each other in the column that has the most.
func (p *Plan) verticalBlocks(head []grid.Row) (blocks []block) {
	byColumn, isHeader := p.labelRows(head)
	column := 0
	for _, other := range slices.Sorted(maps.Keys(byColumn)) {
		if len(byColumn[other]) > len(byColumn[column]) {
			column = other
		}
	}
	column = p.firstPane(head, byColumn, column)
	floor := 0
	groups := splitForms(byColumn[column], isHeader)
	for i, labels := range groups {
		ceiling := len(head)
		if i+1 < len(groups) {
			ceiling = groups[i+1][0].index
		}
		first := p.namesAbove(head, labels[0].index, floor, column, isHeader)
		from, to := topOfBlock(head, first, floor, column, isHeader), labels[len(labels)-1].index+1
		for to < ceiling && !isHeader[to] && goesOn(&head[to], &head[to-1], column, 3) {
			to++
		}
		from += p.titleRows(head[from:to], column)
		if b, ok := p.formsIn(head[from:to], column, slices.Contains(isHeader[:from], true)); ok {
			b.IsLast = i == len(groups)-1 && !slices.Contains(isHeader[to:], true)
			for j := range b.beside {
				b.beside[j].IsLast = b.IsLast
			}
			blocks, floor = append(blocks, b), to
		}
	}
	return blocks
}

// titleRows counts the lines such as "Ambient | 35 °C" above the names of several axes. They speak
// for all of those, and not for the one in whose column they happen to stand.
func (p *Plan) titleRows(rows []grid.Row, column int) int {
	values := func(row *grid.Row) []int {
		return slices.DeleteFunc(Filled(row), func(c int) bool { return c <= column || p.sense(row.Cell(c)).Aside })
	}
	namesSeveral := func(row grid.Row) bool {
		isOther := func(c int) bool { return !p.judge.NamesRecord(row.Cell(c).Text) }
		return len(slices.DeleteFunc(values(&row), isOther)) > 1
	}
	first := slices.IndexFunc(rows, func(row grid.Row) bool { return len(values(&row)) > 1 })
	if first <= 0 || hasFigure(&rows[first]) || !slices.ContainsFunc(rows[first:], namesSeveral) {
		return 0
	}
	return first
}

// firstPane goes left to a column of labels that has values of its own.
func (p *Plan) firstPane(head []grid.Row, byColumn map[int][]labelRow, column int) int {
	for _, other := range slices.Sorted(maps.Keys(byColumn)) {
		if other+1 < column && len(byColumn[other]) >= 3 &&
			len(p.cutPane(head, 1, column-1, other).values.columns) > 0 {
			return other
		}
	}
	return column
}

// namesAbove goes up from the first known label to a row of designations that belongs to the same block, if any does.
func (p *Plan) namesAbove(head []grid.Row, first, floor, column int, isHeader []bool) int {
	for at := first; at > floor && !isHeader[at-1] && goesOn(&head[at-1], &head[at], column, 1); at-- {
		if above := &head[at-1]; p.hasName(above) && !hasFigure(above) {
			return at - 1
		}
	}
	return first
}

// topOfBlock goes up over labels that are not known, as far as a row that names the columns.
func topOfBlock(head []grid.Row, from, floor, column int, isHeader []bool) int {
	for from > floor && !isHeader[from-1] && goesOn(&head[from-1], &head[from], column, 1) {
		from--
		if len(Filled(&head[from])) > 1 && !hasFigure(&head[from]) {
			break
		}
	}
	if from > floor && namesColumnsOf(&head[from-1], &head[from], column) {
		isHeader[from-1] = false // names such as "Nozzle lift" may have made it look like one
		return from - 1
	}
	return from
}

// namesColumnsOf reports a row with words over each of several codes in the next, such as drawing numbers.
func namesColumnsOf(row, next *grid.Row, column int) bool {
	codes := slices.DeleteFunc(Filled(next), func(c int) bool { return c <= column })
	isUnnamed := func(c int) bool {
		return row.Cell(c).IsBlank() || !strings.ContainsAny(next.Cell(c).Text, "0123456789")
	}
	return len(codes) > 1 && row.Number == next.Number-1 && !hasFigure(row) && !hasFigure(next) &&
		!slices.ContainsFunc(codes, isUnnamed)
}

// labelRows finds the rows with a known label, by its column, and those that head a table of one axis a row.
func (p *Plan) labelRows(head []grid.Row) (byColumn map[int][]labelRow, isHeader []bool) {
	byColumn, isHeader = map[int][]labelRow{}, make([]bool, len(head))
	underHeader := false
	for i := range head {
		row := &head[i]
		labels, _ := p.census(row)
		isHeader[i] = labels >= 3 && Figures(row, 2) < 2 && p.heads(row, Setting{InTable: true})
		if isHeader[i] {
			underHeader = true
			continue
		}
		if underHeader && p.hasName(row) && Figures(row, 2) >= 2 { // an axis, though it be named Feed or Hub
			continue
		}
		for _, column := range p.leadingTexts(row) {
			if sense := p.sense(row.Cell(column)); sense.Key != "" && !sense.Aside {
				byColumn[column] = append(byColumn[column],
					labelRow{i, sense, Figures(&grid.Row{Cells: row.Cells[column:]}, 1)})
			}
		}
	}
	return byColumn, isHeader
}

// leadingTexts lists the columns of a row before its first number or name.
func (p *Plan) leadingTexts(row *grid.Row) (columns []int) {
	const furthest = 4
	for i := 0; i < len(row.Cells) && len(columns) < furthest; i++ {
		switch cell := &row.Cells[i]; {
		case cell.IsBlank() || cell.Merge != grid.Own:
		case IsFigure(cell) && len(columns) == 0: // the number of the line
		case IsFigure(cell) || p.judge.NamesRecord(cell.Text):
			return columns
		default:
			columns = append(columns, i+1)
		}
	}
	return columns
}

// goesOn reports a row with a label that is near enough to a block to belong to it.
func goesOn(row, neighbour *grid.Row, column, gap int) bool {
	distance := max(row.Number-neighbour.Number, neighbour.Number-row.Number)
	return distance <= gap && slices.ContainsFunc(Filled(row), func(c int) bool { return c <= column })
}

// splitForms starts a new form after a table's header, and where the labels start over.
func splitForms(labels []labelRow, isHeader []bool) (forms [][]labelRow) {
	start := 0
	for i, l := range labels {
		form := labels[start:i]
		if i > 0 && (startsOver(form, labels[i:]) || slices.Contains(isHeader[labels[i-1].index:l.index], true)) {
			forms, start = append(forms, form), i
		}
	}
	if len(labels) > 0 {
		forms = append(forms, labels[start:])
	}
	return forms
}

// startsOver reports a second form: one of the first names repeats. That its first
// figure repeats too tells it from a section headed "Motor".
func startsOver(form, rest []labelRow) bool {
	has := func(rows []labelRow, key string) bool {
		return slices.ContainsFunc(rows, func(l labelRow) bool { return l.Key == key })
	}
	isFilledIn := slices.ContainsFunc(form, func(l labelRow) bool { return l.Figure && l.figures > 0 })
	if rest[0].Figure || !isFilledIn || !has(form[:min(len(form), 3)], rest[0].Key) {
		return false
	}
	first := slices.IndexFunc(rest, func(l labelRow) bool { return l.Figure })
	return first >= 0 && has(form, rest[first].Key)
}
