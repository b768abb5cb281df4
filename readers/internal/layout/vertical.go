package layout

import (
	"maps"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/ooxml"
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
	floor := 0
	groups := splitForms(byColumn[column], isHeader)
	for i, labels := range groups {
		ceiling := len(head)
		if i+1 < len(groups) {
			ceiling = groups[i+1][0].index
		}
		from, to := labels[0].index, labels[len(labels)-1].index+1
		for from > floor && !isHeader[from-1] && goesOn(&head[from-1], &head[from], column, 1) {
			if from--; len(Filled(&head[from])) > 1 && Figures(&head[from], 1) == 0 {
				break
			}
		}
		for to < ceiling && !isHeader[to] && goesOn(&head[to], &head[to-1], column, 3) {
			to++
		}
		if b, ok := p.verticalBlock(head[from:to], column, labels, slices.Contains(isHeader[:from], true)); ok {
			b.IsLast = i == len(groups)-1 && !slices.Contains(isHeader[to:], true)
			blocks, floor = append(blocks, b), to
		}
	}
	return blocks
}

// labelRows finds the rows with a known label, by its column, and those that head a table of one axis a row.
func (p *Plan) labelRows(head []grid.Row) (byColumn map[int][]labelRow, isHeader []bool) {
	byColumn, isHeader = map[int][]labelRow{}, make([]bool, len(head))
	underHeader := false
	for i := range head {
		row := &head[i]
		if isHeader[i] = p.rate(row).columns >= 3 && p.rate(row).heads(true, false); isHeader[i] {
			underHeader = true
			continue
		}
		if underHeader && Designation(row) > 0 && Figures(row, 2) >= 2 { // an axis, though it be named Feed or Hub
			continue
		}
		for _, column := range leadingTexts(row) {
			if sense := p.sense(row.Cell(column).Trimmed()); sense.Column != "" && !sense.Unit {
				byColumn[column] = append(byColumn[column], labelRow{i, sense, Figures(&grid.Row{Cells: row.Cells[column:]}, 1)})
			}
		}
	}
	return byColumn, isHeader
}

// leadingTexts lists the columns of a row before its first number or designation.
func leadingTexts(row *grid.Row) (columns []int) {
	const furthest = 4
	for i := 0; i < len(row.Cells) && len(columns) < furthest; i++ {
		switch cell := &row.Cells[i]; {
		case cell.IsBlank() || cell.Merge != grid.Own:
		case IsFigure(cell) && len(columns) == 0: // the number of the line
		case IsFigure(cell) || catalog.ResemblesDesignation(cell.Text):
			return columns
		default:
			columns = append(columns, i+1)
		}
	}
	return columns
}

// goesOn reports a row with a label that is near enough to a block to belong to it.
func goesOn(row, neighbour *grid.Row, column, gap int) bool {
	return max(row.Number-neighbour.Number, neighbour.Number-row.Number) <= gap && slices.ContainsFunc(Filled(row), func(c int) bool { return c <= column })
}

// splitForms starts a new form after a table's header, and where the labels start over.
func splitForms(labels []labelRow, isHeader []bool) (forms [][]labelRow) {
	start := 0
	for i, l := range labels {
		form := labels[start:i]
		repeats := !l.Figure && slices.ContainsFunc(form, func(earlier labelRow) bool { return earlier.figures > 0 && earlier.Figure }) &&
			slices.ContainsFunc(form[:min(len(form), 3)], func(earlier labelRow) bool { return earlier.Column == l.Column }) && startsOver(form, labels[i:])
		if i > 0 && (repeats || slices.Contains(isHeader[labels[i-1].index:l.index], true)) {
			forms, start = append(forms, form), i
		}
	}
	if len(labels) > 0 {
		forms = append(forms, labels[start:])
	}
	return forms
}

// startsOver tells a second form from a section headed "Motor": its first figure repeats too.
func startsOver(form, rest []labelRow) bool {
	first := slices.IndexFunc(rest, func(l labelRow) bool { return l.Figure })
	return first >= 0 && slices.ContainsFunc(form, func(l labelRow) bool { return l.Column == rest[first].Column })
}

// valueColumns lists the columns right of the labels that have a designation, or a number beside the label of one.
func (p *Plan) valueColumns(rows []grid.Row, column int) (columns []int, drives, figures int) {
	isValue := map[int]bool{}
	for i := range rows {
		sense, counted := p.sense(rows[i].Cell(column).Trimmed()), false
		for _, c := range Filled(&rows[i]) {
			switch cell := rows[i].Cell(c); {
			case c <= column || sense.Ours:
			case cell.Kind == grid.Text && !sense.Figure && catalog.ResemblesDesignation(cell.Text):
				isValue[c], drives = true, drives+1
			case sense.Figure && IsFigure(cell):
				isValue[c], figures, counted = true, figures+one(!counted), true
			}
		}
	}
	return slices.Sorted(maps.Keys(isValue)), drives, figures
}

func (p *Plan) verticalBlock(rows []grid.Row, column int, labels []labelRow, underTable bool) (block, bool) {
	values, drives, figures := p.valueColumns(rows, column)
	hasLoads := slices.ContainsFunc(labels, func(l labelRow) bool { return l.Load && l.figures > 0 })
	byDrives, byLoads := drives > 0 && figures > 0 && len(labels) >= 3, figures >= 3 && hasLoads && !underTable
	if !byDrives && !byLoads {
		return block{}, false
	}
	first, last := rows[0].Number, rows[len(rows)-1].Number
	t := &Table{HeaderRow: first, LastRow: last, Vertical: true}
	records := make([]grid.Row, len(values))
	for i, value := range values {
		records[i] = grid.Row{Number: value, Cells: make([]grid.Cell, last-first+1)}
	}
	var section []Caption
	for i := range rows {
		row, index := &rows[i], rows[i].Number-first+1
		l, filled := verticalLabel(row, column, values), Filled(row)
		if len(filled) == 0 {
			continue
		}
		if len(filled) == 1 && filled[0] <= column && p.headsSection(l.Text) {
			section = []Caption{{Text: l.Text, At: l.At}}
			t.Notes = append(t.Notes, section...)
			continue
		}
		l.Index, l.Captions = index, append(l.Captions, section...)
		l.Heads = i == 0 && len(values) > 1 && Figures(row, 1) == 0 && p.sense(l.Text).Column == ""
		if isAdded(l.Text) {
			l.Captions = nil
		}
		t.Labels = append(t.Labels, l)
		for j, value := range values {
			if cell := row.Cell(value); cell.Merge != grid.FromLeft || j > 0 || row.Cell(column+1).Text != row.Cell(column).Text {
				records[j].Cells[index-1] = *cell
			}
		}
	}
	t.Sample = records[:min(len(records), sampleRows)]
	return block{t, first, last, records}, true
}

// headsSection tells a heading from the label of a value that was left blank.
func (p *Plan) headsSection(text string) bool {
	sense := p.sense(text)
	return !sense.Ours && (sense.Column == "" || sense.Drive || sense.Cycle)
}

func verticalLabel(row *grid.Row, column int, values []int) (l Label) {
	l.At = ooxml.Position{Row: row.Number, Column: column}
	l.Text = row.Cell(column).Trimmed()
	for c := 1; c <= len(row.Cells); c++ {
		cell := row.Cell(c)
		if _, isValue := slices.BinarySearch(values, c); !isValue && c != column && cell.Kind == grid.Text && cell.Merge != grid.FromLeft && !IsFigure(cell) {
			l.add(Caption{Text: cell.Trimmed(), At: ooxml.Position{Row: row.Number, Column: c}, Beside: cell.Merge == grid.Own, Under: c > values[0]}, true)
		}
	}
	return l
}
