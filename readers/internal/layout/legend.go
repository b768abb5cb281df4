package layout

import (
	"regexp"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

var (
	legendEntry = regexp.MustCompile(`(?:^|[;,\n|]|:\s|\s{2,})\s*([\pL][\pL\d_.*]{0,11}(?: \pL{1,6})?)\s*(?:=|:|–|…)\s`)
	legendWord  = regexp.MustCompile(`(?i)^\s*` + data.List("legend").Pattern() + `\s*:`)
)

// Legend collects what the sheet says its own short labels mean: "Mb = peak torque",
// or the two in neighbouring cells. Only labels that head a column with at least three others count.
func Legend(head []grid.Row, judge Judge) map[string]string {
	p := &Plan{judge: judge}
	labels, legend := p.possibleLabels(head), map[string]string{}
	for i := 0; i < len(head) && len(labels) > 0; i++ {
		if p.isData(&head[i]) {
			continue
		}
		for _, e := range entriesIn(&head[i]) {
			labelRow, heads := labels[e.label]
			isWordy := len(e.meaning) > len(e.label) && e.meaning[0] > '9'
			if heads && labelRow != head[i].Number && isWordy {
				legend[e.label] = e.meaning
			}
		}
	}
	return legend
}

type entry struct{ label, meaning string }

// entriesIn finds those within the cells of a row, and the one that its two or three cells may make.
func entriesIn(row *grid.Row) (entries []entry) {
	var texts []string
	for _, column := range Filled(row) {
		text := legendWord.ReplaceAllString(row.Cell(column).Trimmed(), "")
		entries = append(entries, entriesOf(text)...)
		if text = strings.TrimSpace(text); text != "" && text != "=" {
			texts = append(texts, text)
		}
	}
	if len(texts) == 3 {
		texts = []string{texts[0], texts[1] + " [" + strings.Trim(texts[2], "[]") + "]"}
	}
	if len(texts) == 2 && !hasFigure(row) {
		entries = append(entries, entry{texts[0], texts[1]})
	}
	return entries
}

func entriesOf(text string) (entries []entry) {
	starts := legendEntry.FindAllStringSubmatchIndex(text, -1)
	for i, start := range starts {
		end := len(text)
		if i+1 < len(starts) {
			end = starts[i+1][0]
		}
		entries = append(entries, entry{text[start[2]:start[3]], strings.TrimSpace(text[start[1]:end])})
	}
	return entries
}

// possibleLabels gives the row of each text that may head a column.
func (p *Plan) possibleLabels(head []grid.Row) map[string]int {
	labels := map[string]int{}
	for i := range head {
		if row := &head[i]; !p.isData(row) && len(Filled(row)) > 3 {
			for _, column := range Filled(row) {
				labels[row.Cell(column).Trimmed()] = row.Number
			}
		}
	}
	return labels
}
