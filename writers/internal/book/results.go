package book

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/fit"
	"github.com/axischeck/axischeck/writers/internal/patch"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// The places of the result columns in signature.Columns.
const (
	firstUtilizationColumn = 1
	firstTextColumn        = 6
	resultColumns          = len(signature.Columns)
)

// resultRow is what the result columns show for one axis.
type resultRow struct {
	line        int
	verdict     rules.Status
	utilization [len(words.LoadModules)]float64
	life        float64
	texts       [resultColumns - firstTextColumn]string
}

func (a *Annotator) addResult(axis *pipeline.Axis, items []words.Item) {
	if axis.Table.IsCycle {
		return
	}
	result := &axis.Result
	row := resultRow{line: axis.Line, verdict: result.Verdict, life: result.AssuredLife()}
	for i, module := range words.LoadModules {
		row.utilization[i] = result.Utilization(module)
	}
	skipped := words.SkippedSet(result)
	if _, known := a.notChecked[skipped]; !known {
		a.notChecked[skipped] = a.NotChecked(result)
	}
	row.texts = [...]string{strings.Join(a.Briefs(axis, items), "\n"), a.notChecked[skipped], a.RemedyBrief(axis)}
	a.results[axis.Table] = append(a.results[axis.Table], row)
}

func (a *Annotator) columnWidths(tables []*placedTable) (widths [resultColumns]int) {
	const widestText = 96
	for place, title := range signature.Columns {
		widths[place] = 16
		if a.German {
			widths[place] = 22
		}
		if place >= firstTextColumn {
			widths[place] = utf8.RuneCountInString(a.Title(title)) + 4
		}
	}
	for _, t := range tables {
		for i := range t.rows {
			for j, text := range t.rows[i].texts {
				for line := range strings.SplitSeq(text, "\n") {
					widths[firstTextColumn+j] = max(widths[firstTextColumn+j], min(utf8.RuneCountInString(line)+2, widestText))
				}
			}
		}
	}
	return widths
}

func (a *Annotator) fillColumns(sheet *patch.Sheet, survey *ooxml.Survey, tables []*placedTable) {
	widths := a.columnWidths(tables)
	bars := map[int]ooxml.Range{}
	for _, t := range tables {
		t.header = a.document.Styles.LikeHeader(headerStyle(survey, t.Table))
		for place, column := range t.columns {
			t.titles[place] = a.columnTitle(sheet, t, place)
			sheet.Own(column, float64(widths[place]))
			if place >= firstUtilizationColumn && place < firstUtilizationColumn+len(words.LoadModules) && len(t.rows) > 0 {
				first := cmp.Or(bars[column].From.Row, t.rows[0].line)
				bars[column] = ooxml.Range{From: ooxml.Position{Row: first, Column: column}, To: ooxml.Position{Row: t.lastRow(), Column: column}}
			}
		}
	}
	sheet.SetDataBars(slices.SortedFunc(maps.Values(bars), func(a, b ooxml.Range) int { return a.From.Column - b.From.Column }))

	var cells []patch.Cell
	sheet.Results = func(number int) (_ []patch.Cell, lines int) {
		for len(tables) > 1 && tables[1].HeaderRow <= number {
			tables = tables[1:]
		}
		t := tables[0]
		switch cells = cells[:0]; {
		case number == t.HeaderRow:
			for _, title := range t.titles {
				cells, lines = append(cells, patch.Text(title, t.header)), 2
			}
		case number == t.UnitRow:
			cells = slices.Repeat([]patch.Cell{patch.Text("", t.header)}, resultColumns)
		case len(t.rows) > 0 && t.rows[0].line == number:
			cells, lines = a.resultCells(cells, &t.rows[0], widths)
			t.rows = t.rows[1:]
		}
		for place := range cells {
			cells[place].Column = t.columns[place]
		}
		slices.SortFunc(cells, func(a, b patch.Cell) int { return a.Column - b.Column })
		return cells, lines
	}
}

// columnTitle keeps a title in another language once the customer has taken the
// column into an Excel table: Excel wants it to match the table's own record.
func (a *Annotator) columnTitle(sheet *patch.Sheet, t *placedTable, place int) string {
	title := a.Title(signature.Columns[place])
	for _, h := range t.Headers {
		if h.Column == t.columns[place] && h.Text != title && sheet.InTable(ooxml.Position{Row: t.HeaderRow, Column: h.Column}) {
			return h.Text
		}
	}
	return title
}

// headerStyle is the format of the last header that is read.
func headerStyle(survey *ooxml.Survey, t *readers.Table) int {
	for _, h := range slices.Backward(t.Headers) {
		if cell, filled := survey.Cell(ooxml.Position{Row: t.HeaderRow, Column: h.Column}); filled && h.Field != "" {
			return int(cell.Style)
		}
	}
	return 0
}

func (a *Annotator) resultCells(cells []patch.Cell, row *resultRow, widths [resultColumns]int) (_ []patch.Cell, lines int) {
	cells = append(cells, a.verdict(row.verdict))
	for _, utilization := range row.utilization {
		cells = append(cells, a.looks.share(utilization))
	}
	life := patch.Number(words.WholeHours(row.life), a.looks.life)
	if row.life == 0 {
		life = patch.Text(a.T("none", "keine"), a.looks.right)
	}
	cells = append(cells, life)
	for i, text := range row.texts {
		cells, lines = append(cells, a.text(text)), max(lines, fit.Lines(text, widths[firstTextColumn+i]-2))
	}
	return cells, lines
}
