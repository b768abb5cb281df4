package writers_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

// Copying the worked examples into the input sheets is filling the template in.
func TestTheTemplateFilledWithItsExamplesPasses(t *testing.T) {
	for _, language := range []writers.Language{writers.English, writers.German} {
		var content bytes.Buffer
		kit.Must(t, writers.Template(&content, catalog.Builtin(), language))
		path := kit.Write(t, "template.xlsx", content.Bytes())
		kit.Contains(t, fmt.Sprint(tryAnnotate(t, path, t.TempDir(), english).file.Err), "no axis found")

		b := open(t, path)
		sheets := b.GetSheetList()
		lists, err := b.GetDataValidations(sheets[len(sheets)-3])
		changes, examples, drives := []error{err}, b.rows(sheets[len(sheets)-2]), b.rows(sheets[len(sheets)-1])
		equal(t, lists[0].Sqref+" "+lists[0].Formula1[strings.IndexByte(lists[0].Formula1, '!'):]+" "+
			lists[1].Formula1, fmt.Sprintf(`C4:C2000 !$A$2:$A$%d "EL1,EL2,EL3,EL4,EL5,EL6"`, len(drives)))
		for i, row := range examples {
			if len(row) != 1 || !slices.Contains(sheets, row[0]) {
				continue
			}
			for j, first := i+4, len(b.rows(row[0]))+1; j < len(examples) && len(examples[j]) > 0; j, first = j+1,
				first+1 {
				changes = append(changes, b.SetSheetRow(row[0], fmt.Sprint("A", first), &examples[j]))
			}
		}
		k := tryAnnotate(t, b.save(changes...), t.TempDir(), english)
		if k.file.Err != nil || len(k.file.Warnings) > 0 || len(k.axes) != 9 || len(k.axes[8].Segments) != 4 {
			t.Fatalf("%s: %d axes, %+v", language, len(k.axes), k.file)
		}
		for _, axis := range k.axes {
			equal(t, fmt.Sprint(axis.Name, axis.Result.Verdict), fmt.Sprint(axis.Name, rules.Pass))
		}
		equal(t, len(k.file.Tables), len(sheets)-3)
		for _, table := range k.file.Tables {
			equal(t, table.Sheet+fmt.Sprint(table.Ignored()), table.Sheet+"[]")
		}
	}
}

func TestAnExportReadsBackAsItWas(t *testing.T) {
	builtin := catalog.Builtin().Ratings()
	for _, format := range []writers.Format{writers.CSV, writers.XLSX} {
		for _, language := range []writers.Language{writers.English, writers.German} {
			var content bytes.Buffer
			kit.Must(t, writers.ExportRatings(&content, format, builtin, language))
			back, err := readers.ReadRatings(t.Context(), kit.Write(t, "ratings."+string(format), content.Bytes()),
				readers.DecimalFromFile)
			kit.Must(t, err)
			figures := func(r *catalog.Rating) string {
				return fmt.Sprint(r, r.N1N, r.I, r.Eta, r.M2N, r.M20, r.S, r.Ath, r.M2acc, r.M2NOT, r.N1maxDBH,
					r.N1maxDBV, r.N1maxZB, r.J1, r.Backlash, r.C2, r.Mass)
			}
			equal(t, slices.EqualFunc(back, builtin, func(a, b *catalog.Rating) bool {
				return figures(a) == figures(b)
			}), true)
		}
	}
}

func TestExplainWritesOutEveryAxis(t *testing.T) {
	var all strings.Builder
	for _, path := range everyKindOfList(t) {
		for _, axis := range tryAnnotate(t, path, t.TempDir(), english).axes {
			kit.Must(t, writers.Explain(&all, path, axis, writers.English, writers.Terminal{}))
		}
	}
	kit.Contains(t, all.String(), "238 Nm  [O8, Acceleration torque]", "n2m* · i = 45 · 25 = 1125 rpm",
		"limit: M2acc / (fB_ZB · SF) = 200 / (1 · 1) = 200 Nm",
		"fB_T    1.1  [ambient temperature 25 °C, family PH]", "[estimated (ours)]", "[not known: the worst case]",
		"[from Cycles!C5]", "source: 442437 (2017)")
	equal(t, strings.Contains(all.String(), "{"), false)
}
