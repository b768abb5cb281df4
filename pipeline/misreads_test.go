package pipeline_test

import (
	"encoding/csv"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

func TestCustomersOwnListsGiveTheCleanResults(t *testing.T) {
	paths, _ := filepath.Glob("testdata/customers/*")
	if len(paths) < 12 {
		t.Fatalf("only %d files", len(paths))
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { sameResults(t, path, cleanList) })
	}
}

// summary gives each axis's verdict, with the cell and kind of its first problem or doubt.
func summary(axes []*pipeline.Axis) string {
	var all []string
	for _, axis := range axes {
		text := axis.Name + " " + axis.Result.Verdict.String()
		if noted := slices.Concat(axis.Result.Problems, axis.Result.Doubts); len(noted) > 0 {
			cell, _ := axis.Cell(noted[0].Ref)
			text += " " + cell.Name() + " " + string(noted[0].Kind)
		}
		all = append(all, text)
	}
	return strings.Join(all, ", ")
}

// Every other file of the folder gives the clean results.
var misreads = map[string]string{
	"drive-with-two-motors.csv":                       "X pass, Y incomplete C3 unknown_drive, Z pass",
	"formula-array-over-column.xlsx":                  "Tisch incomplete Q6 no_formula_result",
	"formula-blank-equals-empty-text.xlsx":            "Hub pass, Tisch incomplete Q6 no_formula_result",
	"formulas-on-stored-results.xlsx":                 "f0 fail, f1 fail, f2 fail, f3 fail, f4 fail",
	"formulas-without-results.xlsx":                   "f0 incomplete N2 no_formula_result",
	"merged-unit-cell-saved-as-csv.csv":               "Tisch incomplete Q7 unit_elsewhere",
	"motor-side-group-header.xlsx":                    "X fail",
	"second-sheet-transposed.xlsx":                    "X pass, Z pass, Hub pass, Band pass, Y fail, Tisch fail",
	"segments-as-rows.xlsx":                           "X ",
	"superscript-footnote-on-value.xlsx":              "X incomplete M2 raised_text, Y fail",
	"superscript-power-of-ten.xlsx":                   "Tisch incomplete Q6 raised_text",
	"unquoted-line-break-before-forces.csv":           "Hub pass, Tisch incomplete B6 shifted_row, Band pass",
	"unquoted-thousands-comma-before-note-column.csv": "Hub pass, Tisch incomplete B6 shifted_row, Band pass",
}

func TestFilesThatInviteAMisreading(t *testing.T) {
	paths, _ := filepath.Glob("testdata/misreads/*")
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			want, differs := misreads[filepath.Base(path)]
			if !differs {
				sameResults(t, path, cleanList)
				return
			}
			kit.Contains(t, summary(run(t, pipeline.Options{}, path).axes), want)
		})
	}
	if axes := run(t, pipeline.Options{}, "testdata/misreads/segments-as-rows.xlsx").axes; len(axes) != 1 ||
		len(axes[0].Segments) != 4 || len(axes[0].Result.Problems) > 0 {
		t.Errorf("want one axis with four segments: %s", summary(axes))
	}
	for _, axis := range run(t, pipeline.Options{}, "testdata/misreads/formulas-on-stored-results.xlsx").axes {
		if axis.M2acc != rules.Of(450.0) || len(axis.Worked) != 1 {
			t.Errorf("%s: %v, worked out %v", axis.Name, axis.M2acc, axis.Worked)
		}
	}
	for _, axis := range run(t, pipeline.Options{}, "testdata/misreads/formulas-without-results.xlsx").axes {
		if axis.M2acc.State != rules.Unknown {
			t.Errorf("%s: %v", axis.Name, axis.M2acc)
		}
	}
}

// The headers are model-labelled.
func TestAFurtherColumnCostsAPassOnlyIfItMayBeALoad(t *testing.T) {
	rows, err := csv.NewReader(strings.NewReader(kit.Read(t, "testdata/headers.csv"))).ReadAll()
	kit.Must(t, err)
	changesNothing := []string{"Schaltungen/h", "Starts/hr"} // read, but PH has no factor for load changes
	for _, row := range rows[1:] {
		header, value, harmless := row[0], row[1], row[2] == "harmless" || slices.Contains(changesNothing, row[0])
		path := kit.Write(t, "list.csv", kit.Lines(kit.Header+`,"`+header+`"`, kit.Passing+`,"`+value+`"`))
		if axes := run(t, pipeline.Options{}, path).axes; len(axes) != 1 ||
			(axes[0].Result.Verdict == rules.Pass) != harmless {
			t.Errorf("%s = %s: %s", header, value, summary(axes))
		}
	}
}
