package pipeline_test

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
)

func cleanRows(t *testing.T) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(kit.Read(t, cleanList))).ReadAll()
	kit.Must(t, err)
	return rows
}

func saveRows(t *testing.T, rows [][]string) string {
	t.Helper()
	var content strings.Builder
	kit.Must(t, csv.NewWriter(&content).WriteAll(rows))
	return kit.Write(t, "list.csv", content.String())
}

func turned(rows [][]string) [][]string {
	columns := make([][]string, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			columns[i] = append(columns[i], cell)
		}
	}
	return columns
}

func toImperial(column, text string) string {
	value, _ := strconv.ParseFloat(text, 64)
	switch {
	case column == "ambient":
		value = value*1.8 + 32
	case column[0] == 'M':
		value /= 0.112984829
	case column[0] == 'F':
		value /= 4.448221615
	case column == "x2" || column == "y2":
		value /= 25.4
	default:
		return text
	}
	return strconv.FormatFloat(value, 'f', 4, 64)
}

func TestOtherWordingsGiveTheCleanResultsInRowsAndInColumns(t *testing.T) {
	for line := range strings.Lines(kit.Read(t, "testdata/wordings.txt")) {
		if line[0] == '#' {
			continue
		}
		words, rows := strings.Split(strings.TrimSpace(line), "|"), cleanRows(t)
		for _, row := range rows[1:] {
			row[6] = words[len(row)+slices.Index([]string{"cyclic", "reversing", "continuous"}, row[6])]
			for i := 0; i < len(row) && strings.Contains(words[5], "F"); i++ {
				row[i] = toImperial(rows[0][i], row[i])
			}
		}
		copy(rows[0], words)
		t.Run(words[2], func(t *testing.T) {
			sameResults(t, saveRows(t, rows), cleanList)
			sameResults(t, saveRows(t, turned(rows)), cleanList)
		})
	}
}
