package writers_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

func returned(name string) string { return filepath.Join("testdata", "returned", name+".xlsx") }

func recheck(t *testing.T, name string, settings writers.Settings) (before, after kit.Parts) {
	t.Helper()
	return kit.Unzip(t, returned(name)), kit.Unzip(t, annotate(t, returned(name), settings))
}

func TestAFormulaOnOurResultsIsRecalculated(t *testing.T) {
	_, after := recheck(t, "stale-count", english)
	kit.Contains(t, after["xl/workbook.xml"], `fullCalcOnLoad="1"`)
	kit.Contains(t, after["xl/worksheets/sheet2.xml"], `"Fail")</f></c>`)

	withZero := after.Replace(t, kit.FirstSheet, "<v>25</v>", "<f>VLOOKUP(1,Mine!A:B,2)</f><v>0</v>").Save(t)
	axis := tryAnnotate(t, withZero, t.TempDir(), english).axes[0]
	equal(t, fmt.Sprint(axis.Problems, axis.Ambient == rules.Of(0.0)), "[] true")
}

func TestOnlyFormulasOnOurResultsLoseTheirStoredResult(t *testing.T) {
	for formula, want := range map[string]string{
		"Axes!Q2": "lost", "SUM('Check findings'!G:G)": "lost", "MAX(axes!$R$2:$S$9)": "lost",
		"List[Check: verdict]":   "lost",
		"VLOOKUP(A1,Axes!A:Z,3)": "recalculated", "Q2+LOG10(Axes!P2)": "untouched", "SUM(Axes!A:P)": "untouched",
	} {
		parts := kit.Unzip(t, returned("stale-count")).Replace(t, "xl/worksheets/sheet2.xml",
			`COUNTIF(Axes!Q:Q,"Fail")`, formula)
		after, got := kit.Unzip(t, annotate(t, parts.Save(t), english)), "untouched"
		if !strings.Contains(after["xl/worksheets/sheet2.xml"], "</f><v>") {
			got = "lost"
		} else if strings.Contains(after["xl/workbook.xml"], "fullCalcOnLoad") {
			got = "recalculated"
		}
		equal(t, formula+" "+got, formula+" "+want)
	}
}

func TestFormulasUnderOurColumnsStay(t *testing.T) {
	formulas := regexp.MustCompile(`<f[ >].*?(/>|</f>)`)
	for _, name := range []string{"totals-row", "shared-formula"} {
		before, after := recheck(t, name, english)
		want := formulas.FindAllString(before[kit.FirstSheet], -1)
		equal(t, len(want) > 0, true)
		equal(t, fmt.Sprint(formulas.FindAllString(after[kit.FirstSheet], -1)), fmt.Sprint(want))
	}
}

func TestASheetThatIsReferredToKeepsItsName(t *testing.T) {
	b := open(t, annotate(t, returned("renamed-sheet"), german))
	equal(t, fmt.Sprint(b.GetSheetList()), "[Axes Mine Prüfübersicht Check findings Prüfberechnung]")
}

func TestOurSheetStaysWhileAFormulaNamesItsTable(t *testing.T) {
	file := tryAnnotate(t, returned("table-on-findings"), t.TempDir(), english).file
	kit.Contains(t, fmt.Sprint(file.Warnings), "still shows an earlier check")
	kit.Contains(t, fmt.Sprint(kit.Unzip(t, file.Output)), "tables/table")
}

func TestAnUnusedTableOnOurSheetGoesWithAWarning(t *testing.T) {
	parts := kit.Unzip(t, returned("table-on-findings"))
	for name := range parts {
		parts[name] = strings.ReplaceAll(parts[name], "Table1[Status]", "A1:A2")
	}
	file := tryAnnotate(t, parts.Save(t), t.TempDir(), english).file
	kit.Contains(t, fmt.Sprint(file.Warnings), `"Check findings" was made anew`)
	equal(t, strings.Contains(fmt.Sprint(kit.Unzip(t, file.Output)), "tables/table"), false)
}

func TestMacrosStillFindOurSheet(t *testing.T) {
	before, after := recheck(t, "codename", english)
	names := regexp.MustCompile(`<sheetPr[^>]* codeName="[^"]+"`)
	equal(t, len(names.FindAllString(fmt.Sprint(before), -1)) > 0, true)
	equal(t, len(names.FindAllString(fmt.Sprint(after), -1)), len(names.FindAllString(fmt.Sprint(before), -1)))
}

func TestOurTextLeavesAThreadAndTheRepliesStay(t *testing.T) {
	before, after := recheck(t, "threaded", english)
	const thread = "xl/threadedComments/threadedComment1.xml"
	texts := regexp.MustCompile(`(?s)<text>.*?</text>`).FindAllString(before[thread], -1)
	kit.Contains(t, texts[0], "Fail")
	kit.Contains(t, after[thread], texts[1:]...)
	equal(t, strings.Contains(after[thread]+after["xl/comments1.xml"], "Fail"), false)
}

func TestOddPackagesComeBackValid(t *testing.T) {
	_, after := recheck(t, "no-rels-default", english)
	kit.Contains(t, after["[Content_Types].xml"], `Extension="rels"`)

	before, after := recheck(t, "alternate-xf", english)
	equal(t, strings.Count(after["xl/styles.xml"], "<mc:AlternateContent"),
		strings.Count(before["xl/styles.xml"], "<mc:AlternateContent"))

	kit.Contains(t, fmt.Sprint(tryAnnotate(t, returned("styles-65425"), t.TempDir(), english).file.Err),
		"65430 cell formats")

	archive, err := zip.OpenReader(annotate(t, returned("zip64"), english))
	kit.Must(t, err)
	defer archive.Close()
	for _, entry := range archive.File {
		equal(t, bytes.HasPrefix(entry.Extra, []byte{1, 0}), false)
	}
}

func TestTheirPagePrintsAsBeforeAndNotesStandAtTheirCells(t *testing.T) {
	_, after := recheck(t, "fit-width", english)
	kit.Contains(t, after["xl/workbook.xml"], `"_xlnm.Print_Area" localSheetId="0">'Axes'!$A:$`)
	for name, content := range after {
		if strings.HasSuffix(name, ".vml") {
			equal(t, strings.Count(content, "<x:Anchor>"), strings.Count(content, `ObjectType="Note"`))
		}
	}
}

func TestASharedWorkbookIsWarnedOf(t *testing.T) {
	parts := kit.AxisList(mixed...).With("revisionHeaders", "headers", "")
	kit.Contains(t, fmt.Sprint(tryAnnotate(t, parts.Save(t), t.TempDir(), english).file.Warnings), "shared")
}

func TestOurColumnsLeaveAnEmptyCellThatAFormulaNames(t *testing.T) {
	parts := kit.AxisList(mixed...).Replace(t, kit.FirstSheet, "<v>238</v>", `<f>IF(V1="",238,1)</f><v>238</v>`)
	equal(t, slices.Index(open(t, annotate(t, parts.Save(t), english)).rows("Axes")[0], "Check: verdict")+1, 24)
}
