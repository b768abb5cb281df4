package writers_test

import (
	"fmt"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

// ownWords has a column that nobody knows, a remark that raises a doubt, and no hours a day.
var ownWords = []string{
	"machine,axis,drive,n1N,ambient,n2m,n2max,M2eq,M2eff,M2acc,ED,x2,Zorg,Blip,Remark",
	"Saw,X,PH522F0250 EZ401U,3000,20,50,100,192,20,195,40,20,1.5,7,zorking 300 N",
	"Saw,Y,PH522F0250 EZ401U,3000,20,50,100,192,20,195,40,20,2.5,8,",
}

// onSheet answers the lines of the sheet of questions whose subject or question has one of the texts.
func (b book) onSheet(sheet string, answers map[string][2]string) (changes []error) {
	for i, row := range b.rows(sheet) {
		for text, answer := range answers {
			if len(row) == 6 && strings.Contains(row[0]+row[1], text) {
				changes = append(changes, b.SetCellStr(sheet, fmt.Sprint("D", i+1), answer[0]))
				if answer[1] != "" {
					changes = append(changes, b.SetCellStr(sheet, fmt.Sprint("E", i+1), answer[1]))
				}
			}
		}
	}
	return changes
}

func verdicts(k *keeper) (all []string) {
	for _, axis := range k.axes {
		all = append(all, axis.Result.Verdict.String())
	}
	return all
}

func TestTheSheetOfQuestionsSettlesAListForGood(t *testing.T) {
	for name, lines := range map[string][]string{
		"rows": ownWords, "columns": transposed(ownWords), "form": transposed(ownWords[:2]),
	} {
		t.Run(name, func(t *testing.T) {
			first := tryAnnotate(t, kit.AxisList(lines...).Save(t), t.TempDir(), german)
			equal(t, fmt.Sprintf("%s %s", first.file.Unread[0].Header, first.file.Unread[0].Cell.From("")),
				"Zorg Prüffragen!D8")
			equal(t, first.axes[0].Questions[0].Cell.From(""), "Prüffragen!D5")
			b := open(t, first.file.Output)
			path := b.save(b.onSheet("Prüffragen", map[string][2]string{
				"Wie viele Stunden": {"8"}, "Zorg": {"Radialkraft", "kN"}, "Blip": {"wirkt nicht auf den Antrieb"},
				"300 N": {"So gemeint"},
			})...)
			for range 3 {
				again := tryAnnotate(t, path, t.TempDir(), english)
				x := again.axes[0]
				equal(t, fmt.Sprint(x.F2rad.Value, x.HoursPerDay.Value, len(x.Result.Doubts), again.file.Warnings),
					"1500 8 0 []")
				equal(t, x.Result.Verdict < rules.Incomplete, true)
				path = again.file.Output
				kit.Contains(t, open(t, path).text("Check summary"), `Set aside by an answer: the column "Blip"`,
					"Confirmed by an answer: Saw / X")
			}
		})
	}
}

func TestAConfirmationLapsesWhenItsCellChangesAndIsKept(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(kit.Header+",Remark", kit.Passing+",zorking 300 N").Save(t), english))
	confirmed := tryAnnotate(t, b.save(b.onSheet("Check questions", map[string][2]string{"300 N": {"As meant"}})...),
		t.TempDir(), english)
	equal(t, fmt.Sprint(verdicts(confirmed)), "[pass]")

	b = open(t, confirmed.file.Output)
	changed := tryAnnotate(t, b.save(b.SetCellStr("Axes", "T2", "zorking 900 N")), t.TempDir(), english)
	equal(t, fmt.Sprint(verdicts(changed), changed.file.Answers), "[warn] []")
	kit.Contains(t, open(t, changed.file.Output).text("Check questions"), "No longer applies", "900 N")

	b = open(t, changed.file.Output)
	refused := tryAnnotate(t, b.save(b.onSheet("Check questions", map[string][2]string{"900 N": {"no"}})...),
		t.TempDir(), english)
	equal(t, fmt.Sprint(verdicts(refused), len(refused.file.Warnings)), "[warn] 1")
}

func TestFlagsWinOverAnswers(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(ownWords...).Save(t), english))
	path := b.save(b.onSheet("Check questions",
		map[string][2]string{"How many hours": {"8"}, "Zorg": {"F2rad [kN]"}})...)
	flagged := english
	flagged.Options.Read.Set = []readers.Default{{Column: "hours_per_day", Value: "7"}}
	flagged.Options.Read.Map = []readers.Mapping{{Header: "Zorg", Column: "F2rad [daN]"}}
	x := tryAnnotate(t, path, t.TempDir(), flagged).axes[0]
	equal(t, fmt.Sprint(x.F2rad.Value, x.HoursPerDay.Value), "15 7")
}

func TestADriveIsChosenFromTheSuggestions(t *testing.T) {
	for _, settings := range []writers.Settings{english, german} {
		b := open(t, annotate(t, kit.AxisList(kit.Header, kit.Failing).Save(t), settings))
		lists, err := b.GetDataValidations("Axes")
		kit.Must(t, err)
		choice, _, _ := strings.Cut(strings.Trim(lists[0].Formula1, `"`), ",")
		again := tryAnnotate(t, b.save(b.SetCellStr("Axes", lists[0].Sqref[:2], choice)), t.TempDir(), english)
		equal(t, fmt.Sprint(verdicts(again), again.file.Warnings), "[pass] []")
		kit.Contains(t, open(t, again.file.Output).text("Axes"),
			"Checked with PH522F0250 EZ501U in place of PH522F0250 EZ401U")
	}
}

func TestAnAxisThatNeedsATypicalValueWarnsAndListsIt(t *testing.T) {
	assuming := english
	assuming.Options.AssumeTypical = true
	k := tryAnnotate(t, kit.AxisList(mixed...).Save(t), t.TempDir(), assuming)
	equal(t, fmt.Sprint(verdicts(k)), "[pass fail warn warn]")
	b := open(t, k.file.Output)
	kit.Contains(t, b.text("Axes"), "Typical values were assumed: x2 40 mm")
	equal(t, b.value("Axes", "R4"), "")
}
