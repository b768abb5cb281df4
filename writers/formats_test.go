package writers_test

import (
	"path/filepath"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// oddFiles are invented. Each gives its axes' verdicts with the first problem's cell, or its error.
var oddFiles = map[string]string{
	"format-conditional-first.xlsx":    "X pass, Tisch fail",
	"format-scale-after-literal.xlsx":  "X pass, Tisch fail",
	"formula-empty.ods":                "X incomplete N2",
	"formula-zero.xls":                 "T incomplete P2",
	"html-class-repeated.xls":          "X pass, Tisch fail",
	"html-frameset.xls":                "in a folder beside it",
	"html-german-format-code.xls":      "X pass, Tisch fail",
	"html-hidden-span.xls":             "X pass",
	"html-input.xls":                   "X fail",
	"html-line-through-none-cell.xls":  "X pass, Tisch fail",
	"html-nested.xls":                  "X fail",
	"html-no-tr.xls":                   "X pass, Y fail",
	"html-open-tag.xls":                "X pass, Y fail",
	"html-overlapping-merges.xls":      "X pass, Tisch fail",
	"html-rowspan-past-table.xls":      "X pass, Tisch fail",
	"html-rowspan-zero.xls":            "A fail, Tisch fail",
	"html-start.xls":                   "X pass, Y fail",
	"html-unit-format.xls":             "X fail",
	"merged-header-offset.xls":         "X fail",
	"ods-5000-empty-sheets.ods":        "limit of 1000 sheets",
	"ods-apostrophe-in-sheet-name.ods": "X pass, C pass",
	"ods-error-stored-as-zero.ods":     "X pass, Tisch incomplete Q3",
	"ods-long-text-repeated.ods":       "limit of 8 MB of text",
	"ods-returned-with-our-sheets.ods": "X pass, Tisch fail",
	"ods-row-style.ods":                "X fail",
	"ods-string-value.ods":             "X fail",
	"table-ignored-answer.xlsx":        "X pass, Tisch fail",
	"table-on-unit-row.xlsx":           "X pass, Tisch fail",
	"table-removed-but-named.xlsx":     "X pass, Tisch fail",
	"table-title-other-case.xlsx":      "X pass, Tisch fail",
	"trace-own-title.xlsx":             "X fail",
	"trace-snake-unit.xlsx":            "X fail",
	"xls-1904.xls":                     "X pass",
	"xls-biff8-in-book-stream.xls":     "X pass, Tisch fail",
	"xls-formula-blank.xls":            "X incomplete N2",
	"xls-formula-placeholder-zero.xls": "X pass, Tisch incomplete Q3",
	"xls-note-lost.xls":                "X pass",
}

func oddFile(name string) string { return filepath.Join("testdata", "formats", name) }

func verdictsOf(k *keeper) string {
	var all []string
	for _, axis := range k.axes {
		text := axis.Name + " " + axis.Result.Verdict.String()
		if problems := axis.Result.Problems; len(problems) > 0 {
			cell, _ := axis.Cell(problems[0].Ref)
			text += " " + cell.Name()
		}
		all = append(all, text)
	}
	return strings.Join(all, ", ")
}

func TestOddFilesAreReadAndComeBackSound(t *testing.T) {
	settings := english
	settings.Options.Read.Map = []readers.Mapping{
		{Header: "Equivalent axial force", Column: "ignore"}, {Header: "Motor_Speed_rad_s", Column: "n1"},
	}
	for name, want := range oddFiles {
		t.Run(name, func(t *testing.T) {
			k := tryAnnotate(t, oddFile(name), t.TempDir(), settings)
			if k.file.Err != nil {
				kit.Contains(t, k.file.Err.Error(), want)
				return
			}
			equal(t, verdictsOf(k), want)
			if !strings.Contains(want, "incomplete") { // a formula does not come over into a new workbook
				equal(t, verdictsOf(tryAnnotate(t, k.file.Output, t.TempDir(), settings)), want)
			}
		})
	}
}

func TestTheFiguresOfOddFiles(t *testing.T) {
	for name, want := range map[string]float64{
		"format-conditional-first.xlsx": 15500, "format-scale-after-literal.xlsx": 15500,
		"html-german-format-code.xls": 15500, "html-hidden-span.xls": 1500,
	} {
		axes := tryAnnotate(t, oddFile(name), t.TempDir(), english).axes
		equal(t, axes[len(axes)-1].F2rad, rules.Of(want))
	}
	for _, name := range []string{
		"html-input.xls", "html-unit-format.xls", "ods-row-style.ods", "ods-string-value.ods",
	} {
		equal(t, tryAnnotate(t, oddFile(name), t.TempDir(), english).axes[0].M2NOT, rules.Of(900.0))
	}
}

func TestNotesAndDatesComeOverIntoTheNewWorkbook(t *testing.T) {
	first := annotate(t, oddFile("xls-note-lost.xls"), english)
	for _, path := range []string{first, annotate(t, first, english)} {
		b := open(t, path)
		equal(t, b.notes(b.GetSheetName(0))["L2"], "measured on site")
	}
	b := open(t, annotate(t, oddFile("xls-1904.xls"), english))
	equal(t, b.value(b.GetSheetName(0), "S2"), "45356") // 5 March 2024
}

func TestOurSheetInAnotherFormatIsReplaced(t *testing.T) {
	b := open(t, annotate(t, oddFile("ods-returned-with-our-sheets.ods"), english))
	equal(t, strings.Join(b.GetSheetList(), "|"), "Axes|Check summary|Check findings|Check calculation")
}
