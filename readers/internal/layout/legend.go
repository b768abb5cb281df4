package layout

import (
	"regexp"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
)

var (
	legendEntry = regexp.MustCompile(`(?:^|[;,\n|]|:\s|\s{2,})\s*([\pL][\pL\d_.*]{0,11}(?: \pL{1,6})?)\s*(?:=|:|–|…)\s`)
	legendWord  = regexp.MustCompile(`(?i)^\s*(legende?|key|zeichenerklärung|abkürzungen|abbreviations)\s*:`)
)

// Legend collects what the sheet says its own short labels mean: "Mb = peak torque",
// or the two in neighbouring cells. Only labels that head a column with at least three others count.
func Legend(head []grid.Row) map[string]string {
	labels, legend := possibleLabels(head), map[string]string{}
	define := func(row *grid.Row, label, meaning string) {
		if at, heads := labels[label]; heads && at != row.Number && len(meaning) > len(label) && meaning[0] > '9' {
			legend[label] = meaning
		}
	}
	for i := 0; i < len(head) && len(labels) > 0; i++ {
		row := &head[i]
		if isData(row) {
			continue
		}
		var texts []string
		for _, column := range Filled(row) {
			text := legendWord.ReplaceAllString(row.Cell(column).Trimmed(), "")
			entries := legendEntry.FindAllStringSubmatchIndex(text, -1)
			for j, at := range entries {
				end := len(text)
				if j+1 < len(entries) {
					end = entries[j+1][0]
				}
				define(row, text[at[2]:at[3]], strings.TrimSpace(text[at[1]:end]))
			}
			if text = strings.TrimSpace(text); text != "" && text != "=" {
				texts = append(texts, text)
			}
		}
		if len(texts) == 3 {
			texts = []string{texts[0], texts[1] + " [" + strings.Trim(texts[2], "[]") + "]"}
		}
		if len(texts) == 2 && Figures(row, 1) == 0 {
			define(row, texts[0], texts[1])
		}
	}
	return legend
}

// possibleLabels gives the row of each text that may head a column.
func possibleLabels(head []grid.Row) map[string]int {
	labels := map[string]int{}
	for i := range head {
		if row := &head[i]; !isData(row) && len(Filled(row)) > 3 {
			for _, column := range Filled(row) {
				labels[row.Cell(column).Trimmed()] = row.Number
			}
		}
	}
	return labels
}
