package writers_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	kit "github.com/axischeck/axischeck/internal/testkit"
)

// customerBook has its own fill, format and note on the failing cell M3.
func customerBook(t *testing.T) string {
	t.Helper()
	b := book{excelize.NewFile(), t}
	b.Path = "list.xlsx"
	changes := []error{b.SetSheetName("Sheet1", "Axes")}
	for i, line := range mixed {
		changes = append(changes, b.SetSheetRow("Axes", fmt.Sprint("A", i+1), new(strings.Split(line, ","))))
	}
	style, err := b.NewStyle(&excelize.Style{
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"CCFFCC"}},
		Font: &excelize.Font{Italic: true}, NumFmt: 2,
		Border: []excelize.Border{{Type: "left", Style: 2, Color: "000000"}},
	})
	return b.save(append(changes, err, b.SetCellStyle("Axes", "M3", "M3", style),
		b.AddComment("Axes", excelize.Comment{Cell: "M3", Author: "Buyer", Text: "Measured"}))...)
}

func TestAMarkKeepsTheCellsFormatAndNote(t *testing.T) {
	b := open(t, annotate(t, customerBook(t), english))
	style := b.style("Axes", "M3")
	equal(t, fmt.Sprintf("%v %v %d %d", style.Fill.Color, style.Font.Italic, style.NumFmt, len(style.Border)),
		"["+red+"] true 2 1")
	kit.Contains(t, b.notes("Axes")["M3"], "Measured\n\n— axischeck —\nFail: Acceleration torque")
}

func TestCorrectionsClearOurMarksAndKeepTheirAdditions(t *testing.T) {
	b := open(t, annotate(t, customerBook(t), english))
	_, err := b.NewSheet("Replies")
	returned := b.save(err,
		b.SetCellInt("Axes", "M3", 150), b.SetCellInt("Axes", "R4", 20), b.SetCellInt("Axes", "M2", 250),
		b.SetSheetRow("Axes", "A5", new(make([]string, 19))), // an axis is withdrawn
		b.SetCellStr("Axes", "AD1", "Reply"), b.SetCellStr("Axes", "AD3", "Ramp lengthened"),
		b.SetCellStr("Axes", "U9", "See our mail"))
	again := open(t, annotate(t, returned, german))

	equal(t, fmt.Sprint(again.GetSheetList()), "[Axes Prüfübersicht Prüfbefunde Prüfberechnung Replies]")
	equal(t, [4]string{
		again.fill("Axes", "M2"), again.fill("Axes", "M3"), again.fill("Axes", "R4"), again.fill("Axes", "M5"),
	}, [4]string{red, "CCFFCC", "", ""})
	notes := again.notes("Axes")
	equal(t, fmt.Sprint(len(notes), notes["M3"]), "2Measured")
	rows := again.rows("Axes")
	equal(t, fmt.Sprint(rows[0][20], rows[1][20], rows[2][20], again.value("Axes", "U5"), len(rows[0])),
		"Prüfung: ErgebnisNicht bestandenBestanden31")
	equal(t, rows[2][29]+"; "+rows[8][20], "Ramp lengthened; See our mail")
	bars, err := again.GetConditionalFormats("Axes")
	kit.Must(t, err)
	equal(t, len(bars), 4)
}

func TestAReplyInsideOurNoteAndANewFillAreKept(t *testing.T) {
	parts := kit.Unzip(t, annotate(t, kit.AxisList(kit.Header, kit.Failing).Save(t), english))
	b := open(t, parts.Replace(t, "xl/comments1.xml", "———</t></r>", "———</t></r><r><t>\nNow 150</t></r>").Save(t))
	green, err := b.NewStyle(&excelize.Style{
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"00FF00"}},
	})
	again := open(t,
		annotate(t, b.save(err, b.SetCellInt("Axes", "M2", 150), b.SetCellStyle("Axes", "M2", "M2", green)), english))
	equal(t, again.notes("Axes")["M2"]+" "+again.fill("Axes", "M2"), "Now 150 00FF00")
}

func TestTheLastNoteTakesItsPartsWithIt(t *testing.T) {
	parts := kit.Unzip(t, annotate(t, kit.AxisList(kit.Header, kit.Failing).Save(t), english))
	all := fmt.Sprint(kit.Unzip(t,
		annotate(t, parts.Replace(t, kit.FirstSheet, "<v>238</v>", "<v>150</v>").Save(t), english)))
	for _, trace := range []string{"comments", "vmlDrawing", "legacyDrawing"} {
		equal(t, strings.Contains(all, trace), false)
	}
}

func TestARenamedSheetOfOursIsKeptAndNotRead(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(mixed...).Save(t), english))
	k := tryAnnotate(t, b.save(b.SetSheetName("Check calculation", "May")), t.TempDir(), english)
	equal(t, len(k.axes), 4)
	equal(t, fmt.Sprint(open(t, k.file.Output).GetSheetList()),
		"[Axes Check summary Check findings May Check calculation]")
}

func TestAnOutputThatWouldBeItsInputAsksForOut(t *testing.T) {
	path := annotate(t, sample, english)
	before := kit.Read(t, path)
	for _, out := range []string{"", filepath.Dir(path)} {
		kit.Contains(t, fmt.Sprint(tryAnnotate(t, path, out, english).file.Err), "--out")
	}
	equal(t, kit.Read(t, path) == before, true)
}

// The stored file stands for those that users keep: it is never made anew.
func TestAWorkbookOfTheFirstReleaseIsStillKnown(t *testing.T) {
	b := open(t, "testdata/v1.checked.xlsx")
	again := open(t, annotate(t, b.save(b.SetCellInt("Axes", "M3", 150)), english))
	equal(t, fmt.Sprintf("%d %d %s %s", len(again.GetSheetList()), len(again.rows("Axes")[0]),
		again.fill("Axes", "M3"), again.notes("Axes")["M3"]), "4 28 CCFFCC Measured")
}

func TestAFormulaInAReplacedCellLeavesNoStaleCalculationChain(t *testing.T) {
	for entry, kept := range map[string]bool{
		`<c r="A9" i="1"/>`: true, `<c r="A9" i="1"/><c r="U2"/>`: false, `<c r="N5" i="3"/>`: false,
	} {
		parts := kit.Unzip(t, annotate(t, kit.AxisList(mixed...).Save(t), english)).With("calcChain", "calcChain",
			entry)
		equal(t, strings.Contains(fmt.Sprint(kit.Unzip(t, annotate(t, parts.Save(t), english))), "calcChain"), kept)
	}
}

func TestTitlesInsideAnExcelTableKeepTheirText(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(mixed...).Save(t), german))
	again := open(t, annotate(t, b.save(b.AddTable("Axes", &excelize.Table{Range: "A1:U5"})), english))
	equal(t, again.value("Axes", "U1")+"; "+again.value("Axes", "V1"), "Prüfung: Ergebnis; Check: speed utilisation")
}

func TestAShiftedRowStaysAProblemUntilItIsMended(t *testing.T) {
	path := annotate(t,
		list(t, kit.Header, kit.Passing+",,a remark", strings.Replace(kit.Passing, ",20,10", ",20,5,10", 1)), english)
	verdicts := func(path string) string {
		axes := tryAnnotate(t, path, t.TempDir(), english).axes
		return fmt.Sprint(axes[0].Result.Verdict, axes[1].Result.Verdict)
	}
	equal(t, verdicts(path), "pass incomplete")
	b := open(t, path)
	equal(t, verdicts(b.save(b.SetCellStr("Axes", "T3", ""))), "pass pass")
}
