package writers_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

// unsettled passes if it runs cyclically and its force is close to the flange.
var unsettled = []string{
	"axis,drive,n1N,mounting,ambient,hours_per_day,load_changes,n2m,n2max,M2eq,M2eff,M2acc,ED,F2rad",
	"X,PH821F0070 K202VF0340 EZ401U,3000,EL1,25,16,600,5,10,612,300,700,40,1500",
	"Y,PH522F0250 EZ401U,3000,EL1,25,16,600,55,110,20,20,150,40,",
}

// answer fills in what a check asked for, in the cells that it names.
func answer(t *testing.T, k *keeper, answers map[rules.Field]string) string {
	t.Helper()
	b := open(t, k.file.Output)
	var changes []error
	for _, axis := range k.axes {
		for _, q := range axis.Questions {
			cell, err := excelize.CoordinatesToCellName(q.Cell.Column, q.Cell.Row)
			equal(t, b.fill("Axes", cell), blue)
			changes = append(changes, err, b.SetCellStr("Axes", cell, answers[q.Field]))
		}
	}
	return b.save(changes...)
}

func transposed(lines []string) (turned []string) {
	for i, line := range lines {
		for j, cell := range strings.Split(line, ",") {
			if i == 0 {
				turned = append(turned, cell)
			} else {
				turned[j] += "," + cell
			}
		}
	}
	return turned
}

func TestAnswersSettleAnAxisAndStay(t *testing.T) {
	for name, lines := range map[string][]string{
		"rows": unsettled, "columns": transposed(unsettled), "form": transposed(unsettled[:2]),
	} {
		for _, settings := range []writers.Settings{english, german} {
			t.Run(name, func(t *testing.T) {
				first := tryAnnotate(t, kit.AxisList(lines...).Save(t), t.TempDir(), settings)
				equal(t, fmt.Sprint(first.axes[0].Result.Verdict, len(first.axes[0].Questions)), "incomplete 2")
				path := answer(t, first, map[rules.Field]string{rules.Mode: "Zyklusbetrieb", rules.X2: "20"})
				for range 3 {
					again := tryAnnotate(t, path, t.TempDir(), english)
					equal(t, len(again.axes), len(first.axes))
					for _, axis := range again.axes {
						equal(t, fmt.Sprint(axis.Result.Verdict, axis.Questions), "pass []")
					}
					path = again.file.Output
				}
				equal(t, strings.Count(open(t, path).text("Axes"), "Pass"), len(first.axes))
			})
		}
	}
}

func TestAQuestionIsAskedOnceAndOnlyWhereItMatters(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(unsettled...).Save(t), german))
	var blues []string
	for cell := range strings.FieldsSeq("N2 O2 P2 N3 O3 P3 J2 K2") {
		if b.fill("Axes", cell) == blue {
			blues = append(blues, cell)
		}
	}
	equal(t, fmt.Sprint(blues), "[O2 P2]")
	equal(t, len(b.rows("Prüfbefunde")), 2+2)
	kit.Contains(t, b.value("Axes", "O1")+b.value("Axes", "P1"), "Betriebsart", "[mm]\n» ")
	equal(t, b.value("Prüfübersicht", "A2"), "Bitte 2 Antworten eintragen.")
	lists, err := b.GetDataValidations("Axes")
	kit.Must(t, err)
	kit.Contains(t, lists[0].Formula1, "Zyklusbetrieb")
}

func TestAnImperialListIsAskedAndAnsweredInItsUnits(t *testing.T) {
	header := strings.NewReplacer("M2eq", "M2eq [in-lb]", "M2eff", "M2eff [in-lb]", "M2acc", "M2acc [in-lb]", "F2rad",
		"F2rad [lbf],mode").Replace(unsettled[0])
	first := tryAnnotate(t,
		kit.AxisList(header, "X,PH522F0250 EZ401U,3000,EL1,25,16,600,55,110,300,300,2100,40,340,cyclic",
			"Y,PH522F0250 EZ401U,3000,EL1,25,16,600,55,110,300,300,1000,40,340,cyclic").Save(t),
		t.TempDir(), english)
	b := open(t, first.file.Output)
	kit.Contains(t, b.value("Axes", "Q1"), "[in]")
	kit.Contains(t, b.notes("Axes")["L2"], "2100 lbf·in [237 Nm]")
	equal(t, tryAnnotate(t, answer(t, first, map[rules.Field]string{rules.X2: "2"}), t.TempDir(), english).
		axes[1].X2.Value, 50.8)
}

func TestTheCustomerReadsNoFlagAndNoNameOfOurs(t *testing.T) {
	ours := regexp.MustCompile(`--[a-z]{3,}|\b(hours_per_day|load_changes|swing_angle|L10h_required|F2(ax|rad)_eq|` +
		`t_(acc|dec|run|rest|stop))\b|axischeck (catalog|columns|explain)`)
	customers, _ := filepath.Glob(kit.Root("pipeline", "testdata", "customers", "*"))
	misreads, _ := filepath.Glob(kit.Root("pipeline", "testdata", "misreads", "*.csv"))
	sparse := list(t, "Achse;Antrieb;Spitzenmoment [Nm];Radialkraft [N];Axialkraft [N]",
		"a;PH522F0250 EZ401U;190;3000;900", "b;P731SGSS0050 KX701VF0010 MF EZ703U;5", "c;PH522F0250;1", "d;;50")
	for _, path := range slices.Concat(customers, misreads, []string{sparse}) {
		for _, settings := range []writers.Settings{english, german} {
			file := tryAnnotate(t, path, t.TempDir(), settings).file
			if file.Err != nil {
				continue
			}
			b := open(t, file.Output)
			sheets := b.GetSheetList()
			page, _ := report(t, writers.HTML, settings, "", path)
			_, page, _ = strings.Cut(page, "</style>")
			own := b.text(sheets[0])
			for _, word := range ours.FindAllString(b.shown(sheets[max(1, len(sheets)-4):len(sheets)-1])+
				fmt.Sprint(b.notes(sheets[0]))+page, -1) {
				if !strings.Contains(own, word) || word[0] == '-' {
					t.Errorf("%s: %q", path, word)
				}
			}
		}
	}
}

func TestASortKeepsAVerdictBesideItsAxis(t *testing.T) {
	filtered := func(area string) book {
		return open(t, annotate(t,
			kit.Workbook(kit.Sheet{Name: "Axes", XML: kit.Rows(mixed...) + `<autoFilter ref="` + area + `"/>`}).
				Save(t), english))
	}
	kit.Contains(t, kit.Unzip(t, filtered("A1:S5").Path)[kit.FirstSheet], `<autoFilter ref="A1:AC5"`)
	equal(t, strings.Join(filtered("A1:P5").rows("Axes")[2][20:22], " "), "Saw / Y Fail")

	b := open(t, kit.AxisList(mixed...).With("styles", "styleSheet", "").Save(t))
	tabled := annotate(t, b.save(b.AddTable("Axes", &excelize.Table{Range: "A1:S5"})), english)
	for _, path := range []string{tabled, annotate(t, tabled, german)} {
		kit.Contains(t, kit.Unzip(t, path)["xl/tables/table1.xml"], `ref="A1:AC5"`, `count="29"`,
			`name="Check: suggested drive"`)
	}
}

func TestNewWorkbooksHaveSortedColumnsAndNoPrivacyFilter(t *testing.T) {
	parts := kit.Unzip(t, annotate(t, list(t, mixed...), english))
	var firsts []int
	for column := range tree(t, parts[kit.FirstSheet]).Child("cols").All("col") {
		firsts = append(firsts, column.Index("min"))
	}
	equal(t, fmt.Sprint(len(firsts), slices.IsSorted(firsts),
		strings.Contains(parts["xl/workbook.xml"], "filterPrivacy")), "29 true false")
}

// shown is the text of some sheets, without their hidden columns.
func (b book) shown(sheets []string) (text string) {
	for _, sheet := range sheets {
		for _, row := range b.rows(sheet) {
			if visible, _ := b.GetColVisible(sheet, "F"); !visible {
				row = row[:min(len(row), 5)]
			}
			text += strings.Join(row, "|") + "\n"
		}
	}
	return text
}
