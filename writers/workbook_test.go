package writers_test

import (
	"crypto/sha256"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers"
)

// mixed has a passing, a failing (M3), an incomplete (R4) and a warning (M5) axis.
var mixed = []string{
	kit.Header, kit.Passing, kit.Failing, strings.Replace(kit.Passing, ",20,10", ",,10", 1),
	strings.Replace(kit.Passing, ",150,", ",190,", 1),
}

func TestMarksNotesAndColumns(t *testing.T) {
	for _, path := range []string{list(t, mixed...), kit.AxisList(mixed...).Save(t)} {
		before := kit.Read(t, path)
		b := open(t, annotate(t, path, english))
		equal(t, kit.Read(t, path), before)
		equal(t, fmt.Sprint(b.GetSheetList()), "[Axes Check summary Check findings Check calculation]")
		equal(t, [4]string{b.fill("Axes", "M2"), b.fill("Axes", "M3"), b.fill("Axes", "R4"), b.fill("Axes", "M5")},
			[4]string{"", red, blue, amber})

		notes := b.notes("Axes")
		equal(t, len(notes), 3)
		kit.Contains(t, notes["M3"],
			"Fail: Acceleration torque 238 Nm exceeds the permitted 200 Nm (119 %). Lengthen the ramps")
		kit.Contains(t, notes["R4"], "How far from the shaft shoulder", "Typical: 40 mm. It passes up to")

		rows := b.rows("Axes")
		equal(t, rows[0][20]+rows[1][20]+rows[2][20]+rows[3][20]+rows[4][20], "Check: verdictPassFailIncompleteWarn")
		equal(t, strings.Join(rows[2][22:23], "")+"|"+rows[2][25]+"|"+rows[2][26]+"|"+rows[3][24][:4],
			"1.19|30000|Acceleration torque 238 Nm > 200 Nm|0.50") // the open shaft shows its outlook
		kit.Contains(t, rows[2][27]+rows[2][28], "altitude", "PH522F0250 EZ501U (3000 rpm): motor EZ401U → EZ501U")
		bars, err := b.GetConditionalFormats("Axes")
		kit.Must(t, err)
		equal(t, bars["W2:W5"][0].Type, "data_bar")
	}
}

func TestTheAddedSheets(t *testing.T) {
	settings := english
	settings.Options.Read.Set = []readers.Default{{Column: "altitude", Value: "400"}}
	b := open(t, annotate(t, kit.Write(t, "line4.csv", kit.Lines(mixed...)), settings))
	kit.Contains(t, b.text("Check summary"), "4 axes: 1 fail, 1 incomplete, 1 warn, 1 pass",
		"not the manufacturer's approval", "not affiliated with STOBER",
		"Saw|4|1|1|1|1", "Saw / Y\nPH522F0250 EZ401U||Fail|1.19|Acceleration torque", "Red cell", "Altitude = 400",
		"442437", "axischeck 1.2.3", "line4.csv",
		fmt.Sprintf("%x", sha256.Sum256([]byte(kit.Lines(mixed...)))), "class 12.9 screws")

	var statuses []string
	for _, row := range b.rows("Check findings")[2:] {
		statuses = append(statuses, row[0])
	}
	equal(t, fmt.Sprint(statuses), "[Fail Incomplete Warn]")
	_, target, err := b.GetCellHyperLink("Check findings", "E3")
	kit.Must(t, err)
	equal(t, target, "'Axes'!M3")
	equal(t, strings.Count(b.value("Check findings", "K3"), "• Would pass: "), 3)

	calculation := b.rows("Check calculation")
	for title, want := range map[string]string{
		"fB_T": "1.1", "i": "25", "Acceleration torque: actual [Nm]": "238", "Acceleration torque: limit [Nm]": "200",
		"Motor torque is": "estimated",
	} {
		equal(t, calculation[3][slices.Index(calculation[1], title)], want)
	}
	for _, sheet := range b.GetSheetList() {
		panes, err := b.GetPanes(sheet)
		kit.Must(t, err)
		equal(t, panes.Freeze, true)
	}
}

func TestGerman(t *testing.T) {
	b := open(t, annotate(t, sample, german))
	equal(t, fmt.Sprint(b.GetSheetList()[2:]), "[Prüfübersicht Prüfbefunde Prüfberechnung]")
	text := b.text("Prüfübersicht") + b.text("Prüfbefunde") + b.text("Prüfberechnung") + fmt.Sprint(b.notes("Axes"))
	kit.Contains(t, text+b.text("Axes"), "Prüfung: Ergebnis", "Nicht bestanden",
		"Faktor 1,1 (Umgebungstemperatur 30 °C)", "6250 1/min")
	for _, word := range []string{" the ", " and ", " of ", "limit", "Fail", "Pass|", " rpm "} {
		if strings.Contains(text, word) {
			t.Errorf("English left: %q", word)
		}
	}
}

func TestAWorkbookFromTextHasRealNumbersAndKeepsPartNumbers(t *testing.T) {
	path := annotate(t, list(t, "Auftrag", "axis;drive;F2rad;n2m;part;long;pos;qty;price",
		"12;PH522F0250 EZ401U;1.500;7,5;007;123456789012345678;1.10;3;2,5"), english)
	b := open(t, path)
	var got []string
	for _, column := range "ACDEFGHI" {
		kind, err := b.GetCellType("Axes", string(column)+"3")
		kit.Must(t, err)
		if got = append(got, b.value("Axes", string(column)+"3")); kind == excelize.CellTypeInlineString {
			got[len(got)-1] += "(text)"
		}
	}
	equal(t, strings.Join(got, " "), "12(text) 1500 7.5 007(text) 123456789012345678(text) 1.10(text) 3 2.5")
	kit.Contains(t, kit.Unzip(t, path)[kit.FirstSheet], `ySplit="2"`, `<autoFilter ref="A2:W3"`)
}

var hostileNames = []string{
	`=HYPERLINK("http://example.invalid","x")`, "+1", "@SUM(A1)", "a<b>&c</b>", "bell\x07\x1b[31m\x7f", "_x000D_",
	"_x005F_x000D_", "two\nlines", "x;=1+1", "</noscript><script>",
}

func hostileList(t *testing.T) string {
	t.Helper()
	var content strings.Builder
	w := csv.NewWriter(&content)
	kit.Must(t, w.Write(strings.Split(kit.Header, ",")))
	for _, name := range hostileNames {
		kit.Must(t, w.Write(append([]string{name, name}, strings.Split(kit.Failing, ",")[2:]...)))
	}
	w.Flush()
	return kit.Write(t, "list.csv", content.String())
}

func TestTextStaysTextInWorkbooks(t *testing.T) {
	path := annotate(t, hostileList(t), english)
	overview, _ := report(t, writers.XLSX, english, "", hostileList(t))
	annotated, all := open(t, path), open(t, kit.Write(t, "overview.xlsx", overview))
	for i, name := range hostileNames {
		for _, got := range []string{
			annotated.rows("Axes")[1+i][1], annotated.rows("Check findings")[2+i][2],
			annotated.rows("Check calculation")[2+i][1], all.rows("Axes")[2+i][4],
		} {
			if got != name {
				t.Errorf("%q came back as %q", name, got)
			}
		}
	}
	for name, content := range kit.Unzip(t, path) {
		if strings.Contains(content, "<f>") {
			t.Errorf("%s has a formula", name)
		}
	}
}

func TestFindingsMarkTheCellThatShows(t *testing.T) {
	axes := kit.Rows("axis,drive,ambient", "X,PH522F0250 EZ401U,50", "Y,PH522F0250 EZ401U") +
		`<mergeCells><mergeCell ref="C2:C3"/></mergeCells>`
	path := kit.Workbook(kit.Sheet{Name: "A's", XML: axes},
		kit.Sheet{Name: "Cycles", XML: kit.Rows("axis,t,n2,M2", "X,0.1,9,300", "X,90,9,5", "Y,1,9,5")}).Save(t)
	b := open(t, annotate(t, path, english))
	equal(t, [2]string{b.fill("A's", "C2"), b.fill("Cycles", "D2")}, [2]string{red, red})
	equal(t, len(b.notes("A's")), 1)
	equal(t, len(b.rows("Cycles")[0]), 4)
}

func TestResultColumnsGoRightOfCharts(t *testing.T) {
	b := open(t, kit.AxisList(mixed...).With("styles", "styleSheet", "").Save(t))
	chart := &excelize.Chart{Type: excelize.Line, Series: []excelize.ChartSeries{{Values: "Axes!$M$2:$M$5"}}}
	header := open(t, annotate(t, b.save(b.AddChart("Axes", "U1", chart)), english)).rows("Axes")[0]
	if column := slices.Index(header, "Check: verdict") + 1; column < 29 {
		t.Errorf("the verdict is in column %d, under the chart", column)
	}
}

func TestASheetWithoutRoomStillGetsItsMarks(t *testing.T) {
	path := kit.AxisList(mixed...).Replace(t, kit.FirstSheet, "</row>", `<c r="XFD1"><v>1</v></c></row>`).Save(t)
	file := tryAnnotate(t, path, t.TempDir(), english).file
	kit.Contains(t, fmt.Sprint(file.Warnings), "no free columns")
	kit.Contains(t, open(t, file.Output).notes("Axes")["M3"], "238 Nm")
}

func TestNotesAreCappedButFillsAndFindingsAreNot(t *testing.T) {
	const count = 10_003
	settings := english
	settings.Options.NoSuggest = true
	lines := append([]string{kit.Header}, slices.Repeat([]string{mixed[4]}, count-1)...)
	file := tryAnnotate(t, list(t, append(lines, kit.Failing)...), t.TempDir(), settings).file
	kit.Contains(t, fmt.Sprint(file.Warnings), "notes were capped at 10000")
	parts := kit.Unzip(t, file.Output)
	equal(t, strings.Count(parts["xl/comments1.xml"], "<comment "), 10_000)
	equal(t, strings.Count(parts["xl/worksheets/sheet3.xml"], "<hyperlink "), count)
	kit.Contains(t, parts["xl/comments1.xml"], fmt.Sprintf(`ref="M%d"`, count+1)) // the failure, though it comes last
	kit.Contains(t, parts["xl/worksheets/sheet2.xml"], "Notes were capped")
	styleOf := func(cell string) string {
		_, after, _ := strings.Cut(parts[kit.FirstSheet], `<c r="`+cell+`" s="`)
		return after[:strings.IndexByte(after, '"')]
	}
	equal(t, styleOf(fmt.Sprint("M", count)), styleOf("M2"))
}

func TestAFailedWriteLeavesTheEarlierOutputWhole(t *testing.T) {
	out := t.TempDir()
	target := filepath.Join(out, "list.checked.xlsx")
	kit.Must(t, os.MkdirAll(filepath.Join(target, "in the way"), 0o777))
	k := tryAnnotate(t, list(t, mixed...), out, english)
	kit.Contains(t, fmt.Sprint(k.file.Err), "cannot write", "list.checked.xlsx", "open in Excel")
	left, err := os.ReadDir(out)
	kit.Must(t, err)
	equal(t, [2]int{len(left), len(k.axes)}, [2]int{1, 4})
}
