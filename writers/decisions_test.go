package writers_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers"
)

func with(answers ...readers.Answer) writers.Settings {
	settings := english
	settings.Options.Read.Answers = answers
	return settings
}

func checkAgain(t *testing.T, path string) *keeper {
	t.Helper()
	return tryAnnotate(t, path, t.TempDir(), english)
}

func (k *keeper) says(t *testing.T, verdict string, parts ...string) {
	t.Helper()
	equal(t, strings.Join(verdicts(k), " "), verdict)
	kit.Contains(t, open(t, k.file.Output).text("Axes"), parts...)
}

var harderPeak = readers.Answer{Kind: readers.ForCorrection, Subject: "M2acc", Scope: "Saw\nX", Text: "238"}

func TestACorrectionWinsOverItsCellUntilThatChanges(t *testing.T) {
	path := annotate(t, kit.AxisList(kit.Header, kit.Passing).Save(t), with(harderPeak))
	again := checkAgain(t, path)
	again.says(t, "fail", "Corrected: M2acc 150 Nm → 238 Nm")
	b := open(t, again.file.Output)
	equal(t, b.value("Axes", "M2"), "150")
	kit.Contains(t, b.notes("Axes")["M2"], "Corrected on the sheet")
	kit.Contains(t, b.text(asking), "which value holds in place of 150 Nm?", "|238|")
	json, _ := report(t, writers.JSON, english, "", path)
	kit.Contains(t, json, `"corrections":[{"column":"M2acc","cell":"M2","old":150,"new":238}]`)

	changed := checkAgain(t, b.save(b.SetCellInt("Axes", "M2", 160)))
	checkAgain(t, changed.file.Output).
		says(t, "pass", "No longer applies: M2acc was corrected to 238 while the list had 150")
}

func TestACorrectionStaysWithItsAxisAmongNamesakes(t *testing.T) {
	slower := strings.Replace(kit.Passing, ",110,", ",100,", 1)
	old := annotate(t, kit.AxisList(kit.Header, kit.Passing, slower).Save(t), with(harderPeak))
	since := english
	since.Options.Since.Path = old
	tryAnnotate(t, kit.AxisList(kit.Header, slower, kit.Passing).Save(t), t.TempDir(), since).says(t, "pass fail")

	renamed := strings.Replace(kit.Passing, ",X,", ",Z,", 1)
	tryAnnotate(t, kit.AxisList(kit.Header, renamed).Save(t), t.TempDir(), since).
		says(t, "incomplete", "An answer has no effect")
}

func TestARevisionHearsOfACorrectionThatItsWorkbookHasLost(t *testing.T) {
	list := kit.AxisList(kit.Header, kit.Passing).Save(t)
	path, since := annotate(t, list, with(harderPeak)), english
	b := open(t, path)
	since.Options.Since.Path = b.save(b.SetCellInt("Axes", "M2", 151))
	tryAnnotate(t, list, t.TempDir(), since).says(t, "fail", "Corrected: M2acc 150 Nm → 238 Nm")

	b = open(t, path)
	since.Options.Since.Path = b.save(b.SetCellStr(asking, "D5", ""))
	warnings := tryAnnotate(t, list, t.TempDir(), since).file.Warnings
	kit.Contains(t, fmt.Sprint(warnings), `the answer "238" has been cleared`)
}

func TestACorrectionIsNotLostWhenTheAxesAreRenumbered(t *testing.T) {
	path := annotate(t, kit.AxisList(kit.Header, kit.Passing).Save(t), with(harderPeak))
	b := open(t, path)
	twin := b.rows("Axes")[1][:19]
	checkAgain(t, b.save(b.SetSheetRow("Axes", "A3", &twin), b.SetCellStr("Axes", "B2", "Y"))).
		says(t, "incomplete fail")

	since := english
	since.Options.Since.Path = path
	first, second := strings.Replace(kit.Passing, ",150,", ",90,", 1), strings.Replace(kit.Passing, ",X,", ",Y,", 1)
	tryAnnotate(t, kit.AxisList(kit.Header, first, second).Save(t), t.TempDir(), since).
		says(t, "incomplete incomplete", "An answer has no effect")
}

func TestAnAxisWithoutANameIsMatchedOnlyByAllItsInputs(t *testing.T) {
	unnamed := strings.NewReplacer("Saw,X", ",", ",20,10", ",,10").Replace(kit.Passing)
	other := strings.Replace(unnamed, ",1500,", ",1400,", 1)
	first := checkAgain(t, kit.AxisList(kit.Header, unnamed).Save(t))
	since := english
	since.Options.Since.Path = answer(t, first, map[rules.Field]string{rules.X2: "20"})
	tryAnnotate(t, kit.AxisList(kit.Header, other, unnamed).Save(t), t.TempDir(), since).says(t, "incomplete pass")
}

func TestAnAnswerInTheCustomersOwnColumnIsTakenOver(t *testing.T) {
	list := kit.AxisList("axis,drive,n1N,mechanism,mass,diameter,incline,friction,efficiency,supported,travel,t_move,"+
		"motion,t_rest", "M,PH422F0250 EZ401U,3000,rack,,100,0,0.02,95,yes,500,2,thirds,2").Save(t)
	b := open(t, annotate(t, list, english))
	answered := b.save(b.SetCellInt("Axes", "E2", 300))
	for _, old := range []string{answered, annotate(t, answered, english)} {
		since := english
		since.Options.Since.Path = old
		tryAnnotate(t, list, t.TempDir(), since).says(t, "pass", "Taken over from the earlier revision: mass 300 kg")
	}
}

func TestAnAnswerInItsCellLapsesWithItsBasisUntilItIsConfirmed(t *testing.T) {
	lines := []string{
		"axis,drive,n1N,mechanism,mass,diameter,incline,efficiency,supported,travel,t_move,motion,t_rest",
		"M,PH422F0250 EZ401U,3000,rack,300,100,0,95,yes,500,2,thirds,2",
	}
	friction := readers.Answer{Kind: readers.ForAxis, Subject: "friction", Scope: "\nM", Text: "0.02"}
	for kindCell, lines := range map[string][]string{"D2": lines, "B4": transposed(lines)} {
		b := open(t, annotate(t, kit.AxisList(lines...).Save(t), with(friction)))
		changed := checkAgain(t, checkAgain(t, b.save(b.SetCellStr("Axes", kindCell, "conveyor"))).file.Output)
		changed.says(t, "incomplete", `0.02 was answered for the mechanism "rack"`)

		b = open(t, changed.file.Output)
		confirmed := checkAgain(t, b.save(b.onSheet(asking, map[string][2]string{"still hold": {"As meant"}})...))
		checkAgain(t, confirmed.file.Output).says(t, "pass")
	}
}

func TestAMeanLapsesWhenAnotherLoadChanges(t *testing.T) {
	open := strings.Replace(kit.Passing, ",55,42.5,", ",,,", 1)
	since := english
	since.Options.Since.Path = annotate(t, kit.AxisList(kit.Header, open).Save(t),
		with(readers.Answer{Kind: readers.ForAxis, Subject: "M2eff", Scope: "Saw\nX", Text: "42.5"}))
	warmer, harder := strings.Replace(open, ",25,", ",30,", 1), strings.Replace(open, ",150,", ",170,", 1)
	tryAnnotate(t, kit.AxisList(kit.Header, warmer).Save(t), t.TempDir(), since).says(t, "pass", "Taken over")
	tryAnnotate(t, kit.AxisList(kit.Header, harder).Save(t), t.TempDir(), since).
		says(t, "incomplete", "was answered for other loads")
}

func TestAChosenDriveGivesWayToANewOneInTheListAndItsDropDownIsRenewed(t *testing.T) {
	b := open(t, annotate(t, kit.AxisList(kit.Header, kit.Failing).Save(t), english))
	offers, err := b.GetDataValidations("Axes")
	kit.Must(t, err)
	harder := open(t, annotate(t, b.save(b.SetCellInt("Axes", "M2", 390)), english))
	renewed, err := harder.GetDataValidations("Axes")
	kit.Must(t, err)
	if len(renewed) != 1 || renewed[0].Formula1 == offers[0].Formula1 {
		t.Errorf("%d drop-downs, the first with %s", len(renewed), renewed[0].Formula1)
	}

	chosen := b.save(b.SetCellInt("Axes", "M2", 238), b.SetCellStr("Axes", "T2", "PH522F0250 EZ501U"))
	b = open(t, annotate(t, chosen, english))
	checkAgain(t, b.save(b.SetCellStr("Axes", "C2", "PH422F0250 EZ401U"))).
		says(t, "fail", "PH522F0250 EZ501U was chosen in place of PH522F0250 EZ401U")
}

func TestABlueCellIsUnlockedAsLongAsItIsBlue(t *testing.T) {
	list := kit.Rows(kit.Header, strings.Replace(kit.Passing, ",20,10", ",,10", 1)) + `<sheetProtection sheet="1"/>`
	b := open(t, annotate(t, kit.Workbook(kit.Sheet{Name: "Axes", XML: list}).Save(t), english))
	equal(t, b.style("Axes", "R2").Protection.Locked, false)
	b = open(t, annotate(t, b.save(b.SetCellInt("Axes", "R2", 20)), english))
	equal(t, *b.style("Axes", "R2").Protection, excelize.Protection{Locked: true})
}

func TestLinesThatDisagreeOrNameNoQuestionAreKeptUntilTheyAreCleared(t *testing.T) {
	hours := readers.Answer{Kind: readers.ForMachine, Subject: "hours_per_day", Scope: "Saw", Text: "8"}
	path := annotate(t, kit.AxisList(kit.Header, strings.Replace(kit.Passing, ",16,", ",,", 1)).Save(t), with(hours))
	b := open(t, path)
	disputed := b.save(b.DuplicateRow(asking, 5), b.SetCellInt(asking, "D6", 24))
	b = open(t, path)
	stray := b.save(b.SetCellStr(asking, "D9", "55 °C in summer"))
	for path, text := range map[string]string{disputed: "24", stray: "55 °C in summer"} {
		again := checkAgain(t, checkAgain(t, path).file.Output)
		again.says(t, "incomplete", "An answer has no effect")
		kept := inHand{book: open(t, again.file.Output)}
		checkAgain(t, kept.save(kept.replace(asking, text, ""))).says(t, "pass")
	}
}

func TestAnAnswerFollowsTheNameThatItsLineShows(t *testing.T) {
	ambient := readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "70"}
	list := kit.AxisList(kit.Header, strings.Replace(kit.Passing, ",25,", ",,", 1)).Save(t)
	b := open(t, annotate(t, list, with(ambient)))
	renamed := checkAgain(t, b.save(b.SetCellStr("Axes", "A2", "Saw 2")))
	renamed.says(t, "incomplete", `An answer has no effect: "Ambient temperature 70" for "Saw"`)
	kept := inHand{book: open(t, renamed.file.Output)}
	checkAgain(t, kept.save(kept.replace(asking, "Saw", "Saw 2"))).says(t, "fail")
}

func TestAClearedAnswerIsToldOf(t *testing.T) {
	ambient := readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "70"}
	list := kit.AxisList(kit.Header, strings.Replace(kit.Passing, ",25,", ",,", 1)).Save(t)
	b := open(t, annotate(t, list, with(ambient)))
	cleared := checkAgain(t, b.save(b.SetCellStr(asking, "D5", "")))
	cleared.says(t, "pass")
	kit.Contains(t, fmt.Sprint(cleared.file.Warnings), `Check questions!D5: the answer "70" has been cleared`)
}

func TestAClearedUnitIsToldOf(t *testing.T) {
	force := readers.Answer{Kind: readers.ForColumn, Subject: "Zork", Text: "F2rad", Unit: "kN"}
	list := kit.AxisList(strings.Replace(kit.Header, "F2rad", "Zork", 1), kit.Passing).Save(t)
	b := open(t, annotate(t, list, with(force)))
	cleared := checkAgain(t, b.save(b.SetCellStr(asking, "E5", "")))
	kit.Contains(t, fmt.Sprint(cleared.file.Warnings), `the answer "[kN]" has been cleared`)
}

func TestAChosenDriveWhoseColumnIsDeletedIsToldOf(t *testing.T) {
	chosen := readers.Answer{Kind: readers.ForAxis, Subject: "chosen_drive", Scope: "Saw\nX", Text: "PH321F0050 EZ301U"}
	list := kit.AxisList(kit.Header, kit.Passing).Save(t)
	b, since := open(t, annotate(t, list, with(chosen))), english
	column, err := excelize.ColumnNumberToName(1 + slices.Index(b.rows("Axes")[1], chosen.Text))
	since.Options.Since.Path = b.save(err, b.RemoveCol("Axes", column))
	const told = `"chosen_drive = PH321F0050 EZ301U" has been cleared`
	kit.Contains(t, fmt.Sprint(checkAgain(t, since.Options.Since.Path).file.Warnings), told)
	kit.Contains(t, fmt.Sprint(tryAnnotate(t, list, t.TempDir(), since).file.Warnings), told)
}

func TestALaterRevisionSaysAllThatTheEarlierOneSaysOfItsAnswers(t *testing.T) {
	chosen := readers.Answer{Kind: readers.ForAxis, Subject: "chosen_drive", Scope: "Saw\nX", Text: "PH321F0050 EZ301U"}
	ambient := readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "30"}
	row := strings.Replace(kit.Passing, ",25,", ",,", 1)
	old := annotate(t, kit.AxisList(kit.Header, row).Save(t), with(chosen, ambient))
	since := func(edited, row string) *keeper {
		settings := english
		settings.Options.Since.Path = edited
		return tryAnnotate(t, kit.AxisList(kit.Header, row).Save(t), t.TempDir(), settings)
	}
	equal(t, len(since(old, row).file.Warnings), 0)

	b := open(t, old)
	copied, err := b.NewSheet("Backup")
	questions, _ := b.GetSheetIndex(asking)
	warnings := since(b.save(err, b.CopySheet(questions, copied)), row).file.Warnings
	kit.Contains(t, fmt.Sprint(warnings), `the sheet "Backup" is a copy`)

	b = open(t, old)
	warnings = since(b.save(b.SetCellStr("Axes", "AZ2", "PH421F0050 EZ402U")), row).file.Warnings
	kit.Contains(t, fmt.Sprint(warnings), `Axes!AZ2: "PH421F0050 EZ402U" looks like a drive`)

	const named = "PH522F0250 EZ501U"
	b = open(t, old)
	since(b.save(b.SetCellStr("Axes", "C2", named)), strings.Replace(row, "PH522F0250 EZ401U", named, 1)).
		says(t, "pass", "No longer applies: PH321F0050 EZ301U was chosen in place of PH522F0250 EZ401U")
}

func TestAnswersThatHaveChangedPlacesAreToldOf(t *testing.T) {
	saw := strings.Replace(strings.Replace(kit.Passing, ",25,", ",,", 1), ",150,", ",,", 1)
	list := kit.AxisList(kit.Header, saw, strings.Replace(saw, "Saw", "Mill", 1)).Save(t)
	path := annotate(t, list, with(
		readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "20"},
		readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Mill", Text: "35"},
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\nX", Text: "150"},
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Mill\nX", Text: "160"}))
	after := func(sheet, one, other, forOther string) string {
		b := open(t, path)
		edited := b.save(b.SetCellStr(sheet, one, b.value(sheet, other)), b.SetCellStr(sheet, other, forOther))
		return fmt.Sprint(checkAgain(t, edited).file.Warnings)
	}
	kit.Contains(t, after("Axes", "M2", "M3", "150"), `M2: the answer was "M2acc = 150"`, "M3: the answer was")
	kit.Contains(t, after(asking, "D5", "D6", "20"), `D5: the answer was "20"`, "D6: the answer was")

	b := open(t, path)
	merged := checkAgain(t, b.save(b.MergeCell("Axes", "M2", "M3")))
	kit.Contains(t, fmt.Sprint(merged.file.Warnings), `M3: the answer was "M2acc = 160"`)
	equal(t, len(checkAgain(t, merged.file.Output).file.Warnings), 0)
}

func TestMeaningsAndUnitsThatHaveChangedPlacesAreToldOf(t *testing.T) {
	header := strings.NewReplacer("F2rad", "Zork", "F2ax", "Blip").Replace(kit.Header)
	path := annotate(t, kit.AxisList(header, kit.Passing).Save(t), with(
		readers.Answer{Kind: readers.ForColumn, Subject: "Blip", Text: "F2ax", Unit: "daN"},
		readers.Answer{Kind: readers.ForColumn, Subject: "Zork", Text: "F2rad", Unit: "N"}))
	equal(t, len(checkAgain(t, annotate(t, path, german)).file.Warnings), 0)
	for _, column := range []string{"D", "E"} {
		b, one, other := open(t, path), column+"5", column+"6"
		first, second := b.value(asking, one), b.value(asking, other)
		swapped := b.save(b.SetCellStr(asking, one, second), b.SetCellStr(asking, other, first))
		kit.Contains(t, fmt.Sprint(checkAgain(t, swapped).file.Warnings), "D5: the answer was", "D6: the answer was")
	}
}

func TestAnAnswerThatHasGoneAstrayHoldsBackALaterRevision(t *testing.T) {
	x := strings.Replace(kit.Passing, ",150,", ",,", 1)
	y := strings.NewReplacer(",X,", ",Y,", ",110,", ",100,").Replace(x)
	list := kit.AxisList(kit.Header, x, y).Save(t)
	b := open(t, annotate(t, list, with(
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\nX", Text: "238"},
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\nY", Text: "150"})))
	since := english
	since.Options.Since.Path = b.save(b.SetCellStr("Axes", "B2", "Y"), b.SetCellStr("Axes", "B3", "X"),
		b.SetCellInt("Axes", "J2", 100), b.SetCellInt("Axes", "J3", 110))
	later := tryAnnotate(t, list, t.TempDir(), since)
	later.says(t, "incomplete incomplete", "seems to be another axis's")
	checkAgain(t, later.file.Output).says(t, "incomplete incomplete", "Still open")
}

func TestAValueForAllAxesHidesNoAnswer(t *testing.T) {
	row := strings.NewReplacer(",25,", ",,", ",150,", ",,").Replace(kit.Passing)
	list := kit.AxisList(kit.Header, row).Save(t)
	old := annotate(t, list, with(
		readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "30"},
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\nX", Text: "238"}))
	set := english
	set.Options.Read.Set = []readers.Default{{Column: "ambient", Value: "20"}, {Column: "M2acc", Value: "150"}}
	b := open(t, old)
	cleared := tryAnnotate(t, b.save(b.SetCellStr("Axes", "M2", "")), t.TempDir(), set)
	kit.Contains(t, fmt.Sprint(cleared.file.Warnings), `Axes!M2: the answer "M2acc = 238" has been cleared`,
		`the answer "ambient = 30" for "Saw" has no effect`)

	set.Options.Since.Path = old
	tryAnnotate(t, list, t.TempDir(), set).says(t, "fail")
}

func TestClearedAnswersThatAreNotNamedAreCounted(t *testing.T) {
	lines, answers := []string{kit.Header}, []readers.Answer(nil)
	for i := range 30 {
		name := fmt.Sprint("A", i)
		lines = append(lines, strings.NewReplacer(",X,", ","+name+",", ",150,", ",,").Replace(kit.Passing))
		answers = append(answers,
			readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\n" + name, Text: "150"})
	}
	b := open(t, annotate(t, kit.AxisList(lines...).Save(t), with(answers...)))
	cleared := checkAgain(t, b.save(b.SetSheetCol("Axes", "M2", new(make([]string, 30)))))
	kit.Contains(t, fmt.Sprint(cleared.file.Warnings), "have been cleared or changed, from Axes!M22 on: 10")
}

func TestAnAxisThatHasLostItsMachineIsToldOfInALaterRevision(t *testing.T) {
	ambient := readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "45"}
	x := strings.Replace(kit.Passing, ",25,", ",,", 1)
	y := strings.NewReplacer(",X,", ",Y,", ",110,", ",100,").Replace(x)
	since := english
	since.Options.Since.Path = annotate(t, kit.AxisList(kit.Header, x, y).Save(t), with(ambient))
	later := tryAnnotate(t, kit.AxisList(kit.Header, x, strings.TrimPrefix(y, "Saw")).Save(t), t.TempDir(), since)
	kit.Contains(t, fmt.Sprint(later.file.Warnings), "were not taken over", "Saw Y")
	equal(t, len(tryAnnotate(t, kit.AxisList(kit.Header, x).Save(t), t.TempDir(), since).file.Warnings), 0)
}

func TestAFigureThatIsTypedBesideItsBlueCellIsToldOf(t *testing.T) {
	path := annotate(t, kit.AxisList(kit.Header+",Zork", kit.Passing+",7").Save(t), english)
	equal(t, strings.Contains(fmt.Sprint(checkAgain(t, path).file.Warnings), "does not stand"), false)
	for _, cell := range []string{"C5", "E5"} {
		b := open(t, path)
		warnings := checkAgain(t, b.save(b.SetCellStr(asking, cell, "45 °C"))).file.Warnings
		kit.Contains(t, fmt.Sprint(warnings), cell+`: "45 °C" does not stand in the column for answers`)
	}
}

func TestTheSheetOfQuestionsIsKnownByItsHeadsAlone(t *testing.T) {
	path := annotate(t, kit.AxisList(kit.Header+",Zork", kit.Passing+",9000").Save(t), english)
	b := open(t, path)
	answer := b.SetCellStr(asking, "D5", "does not act on the drive")
	renamed := b.save(answer, b.SetCellStr(asking, "A1", "Ours"),
		b.InsertRows(asking, 1, 25), b.SetSheetName(asking, "A"))
	checkAgain(t, renamed).says(t, "pass")

	b = open(t, path)
	_, err := b.NewSheet("Pasted")
	pasted := b.save(err, b.SetSheetRow("Pasted", "A1", &b.rows(asking)[3]))
	kit.Contains(t, fmt.Sprint(checkAgain(t, pasted).file.Warnings), `the sheet "Pasted" is a copy`)
}

func TestAMeaningThatAFlagOverrulesIsToldOf(t *testing.T) {
	list := kit.AxisList(strings.Replace(kit.Header, "F2rad", "Zork", 1), kit.Passing).Save(t)
	old := annotate(t, list, with(readers.Answer{Kind: readers.ForColumn, Subject: "Zork", Text: "F2rad"}))
	warnings := func(path, since, meaning string) string {
		mapped := english
		mapped.Options.Since.Path = since
		mapped.Options.Read.Map = []readers.Mapping{{Header: "Zork", Column: meaning}}
		return fmt.Sprint(tryAnnotate(t, path, t.TempDir(), mapped).file.Warnings)
	}
	kit.Contains(t, warnings(old, "", "ignore"), `for "Zork" has no effect`)
	kit.Contains(t, warnings(list, old, "ignore"), `for "Zork" has no effect`)
	equal(t, warnings(old, "", "F2rad"), "[]")
}

func TestTheHeadingStaysUnlessAnotherIsGiven(t *testing.T) {
	first, second := english, german
	first.Heading, second.Heading = writers.Heading{Project: "Line 4", Date: "May"}, writers.Heading{Date: "June"}
	path := annotate(t, annotate(t, kit.AxisList(kit.Header, kit.Passing).Save(t), first), second)
	kit.Contains(t, open(t, path).text("Prüfübersicht"), "Projekt|Line 4", "Datum|June")
}

func TestAListStaysTheCustomersWhenQuestionsArePastedIntoIt(t *testing.T) {
	const title = "axischeck · Questions for you"
	for _, lines := range [][]string{{kit.Header, kit.Failing, "", title}, {title, "", kit.Header, kit.Failing}} {
		checkAgain(t, kit.AxisList(lines...).Save(t)).says(t, "fail", title)
	}
}

func TestCorrectingTheDriveOfAnUnnamedAxisKeepsItsKey(t *testing.T) {
	const drive, other = "PH522F0250 EZ401U", "PH522F0250 EZ501U"
	unnamed := strings.Replace(kit.Passing, "Saw,X", ",", 1)
	list := kit.AxisList(kit.Header, unnamed, strings.Replace(unnamed, drive, other, 1)).Save(t)
	key := checkAgain(t, list).axes[0].Key()
	correction := readers.Answer{Kind: readers.ForCorrection, Subject: "drive", Scope: key, Text: other}
	first := tryAnnotate(t, list, t.TempDir(), with(correction)).axes[0]
	equal(t, [2]string{first.Drive, first.Key()}, [2]string{other, key})
}

func TestAMeanLapsesWhenAnAnsweredLoadChanges(t *testing.T) {
	list := kit.AxisList(kit.Header, strings.Replace(kit.Passing, ",55,42.5,150,", ",,,,", 1)).Save(t)
	b := open(t, annotate(t, list, with(
		readers.Answer{Kind: readers.ForAxis, Subject: "M2eff", Scope: "Saw\nX", Text: "42.5"},
		readers.Answer{Kind: readers.ForAxis, Subject: "M2acc", Scope: "Saw\nX", Text: "150"})))
	since := english
	since.Options.Since.Path = b.Path
	stated := kit.AxisList(kit.Header, strings.Replace(kit.Passing, ",55,42.5,", ",,,", 1)).Save(t)
	tryAnnotate(t, stated, t.TempDir(), since).says(t, "pass")
	checkAgain(t, b.save(b.SetCellInt("Axes", "M2", 170))).says(t, "incomplete", "was answered for other loads")
}

func TestADriveThatWasAskedForIsTakenOver(t *testing.T) {
	list := kit.AxisList("axis,n2,M2", "X,40,20").Save(t)
	first := checkAgain(t, list)
	since := english
	since.Options.Since.Path = answer(t, first, map[rules.Field]string{rules.Drive: "PH522F0250 EZ401U"})
	equal(t, tryAnnotate(t, list, t.TempDir(), since).axes[0].Drive, "PH522F0250 EZ401U")
}

func TestACorrectionOfTheWorkbookCanBeTakenBack(t *testing.T) {
	path, blank := annotate(t, kit.AxisList(kit.Header, kit.Passing).Save(t), with(harderPeak)), harderPeak
	blank.Text = ""
	checkAgain(t, annotate(t, path, with(blank))).says(t, "pass")
}

func TestAProgramsAnswersForOtherListsAreNotMissed(t *testing.T) {
	k := tryAnnotate(t, kit.AxisList(kit.Header, kit.Passing).Save(t), t.TempDir(), with(
		readers.Answer{Kind: readers.ForColumn, Subject: "Zorg", Text: "M2k"},
		readers.Answer{Kind: readers.ForMachine, Subject: "altitude", Scope: "Drill", Text: "3000"}))
	equal(t, fmt.Sprint(verdicts(k), k.file.Warnings), "[pass] []")
}

func TestASortOfOnlySomeColumnsIsNoticed(t *testing.T) {
	header, row := strings.Replace(kit.Header, ",x2", "", 1), strings.Replace(kit.Passing, ",20,10", ",10", 1)
	path := annotate(t, kit.AxisList(header, row, strings.Replace(row, ",X,", ",Y,", 1)).Save(t), with(
		readers.Answer{Kind: readers.ForAxis, Subject: "x2", Scope: "Saw\nX", Text: "20"},
		readers.Answer{Kind: readers.ForAxis, Subject: "x2", Scope: "Saw\nY", Text: "900"}))
	swapped := func(width int) *keeper {
		b := open(t, path)
		rows := b.rows("Axes")
		first, second := rows[1][:width], rows[2][:width]
		once := checkAgain(t, b.save(b.SetSheetRow("Axes", "A2", &second), b.SetSheetRow("Axes", "A3", &first)))
		return checkAgain(t, once.file.Output)
	}
	const own, visible = 18, 28
	swapped(own).says(t, "incomplete incomplete", "20 mm seems to be another axis's", "this one had 900 mm")
	swapped(visible).says(t, "fail pass")
}

func TestAnAnswerDoesNotPassToTheAxisThatMovesUpToIt(t *testing.T) {
	for header, row := range map[string]string{
		strings.Replace(kit.Header, ",x2", "", 1): strings.Replace(kit.Passing, ",20,10", ",10", 1),
		kit.Header: strings.Replace(kit.Passing, ",20,10", ",,10", 1),
	} {
		b := open(t, annotate(t, kit.AxisList(header, row, strings.Replace(row, ",X,", ",Y,", 1)).Save(t), with(
			readers.Answer{Kind: readers.ForAxis, Subject: "x2", Scope: "Saw\nX", Text: "20"},
			readers.Answer{Kind: readers.ForAxis, Subject: "x2", Scope: "Saw\nY", Text: "900"})))
		swapped := checkAgain(t, b.save(b.SetCellStr("Axes", "B2", "Y"), b.SetCellStr("Axes", "B3", "X")))
		swapped.says(t, "incomplete incomplete", "20 mm seems to be another axis's")

		blanks := make([]string, strings.Count(header, ",")+1)
		checkAgain(t, b.save(b.SetSheetRow("Axes", "A3", &blanks))).
			says(t, "incomplete", "20 mm seems to be another axis's")
	}
}

func TestAnAnswerDoesNotPassToTheAxisThatIsTypedOverItsRow(t *testing.T) {
	header, row := strings.Replace(kit.Header, ",x2", "", 1), strings.Replace(kit.Passing, ",20,10", ",10", 1)
	path := annotate(t, kit.AxisList(header, row).Save(t),
		with(readers.Answer{Kind: readers.ForAxis, Subject: "x2", Scope: "Saw\nX", Text: "20"}))
	for cells, want := range map[string]string{"B2": "pass", "Q2": "pass", "B2 Q2": "incomplete"} {
		b := open(t, path)
		for cell := range strings.FieldsSeq(cells) {
			kit.Must(t, b.SetCellInt("Axes", cell, 1400))
		}
		checkAgain(t, checkAgain(t, b.save()).file.Output).says(t, want)
	}
}

func TestAnAnnotatedListThatIsSavedAsCSVReadsAsBefore(t *testing.T) {
	lines := []string{strings.Replace(kit.Header, ",x2", "", 1), strings.Replace(kit.Passing, ",20,10", ",10", 1)}
	for _, lines := range [][]string{lines, transposed(lines)} {
		first := checkAgain(t, kit.AxisList(lines...).Save(t))
		answered := inHand{book: open(t, answer(t, first, map[rules.Field]string{rules.X2: "20"}))}
		checkAgain(t, answered.saveAsCSV()).says(t, "pass")
	}
}

func TestARevisionIsHeldBackAsItsWorkbookIs(t *testing.T) {
	plain := kit.AxisList(kit.Header, kit.Passing).Save(t)
	b := open(t, annotate(t, plain, with(harderPeak)))
	withColumn := annotate(t, kit.AxisList(kit.Header+",Zorg", kit.Passing+",900").Save(t),
		with(readers.Answer{Kind: readers.ForColumn, Subject: "Zorg", Text: "M2k"}))
	for _, old := range []string{b.save(b.DeleteSheet(asking)), withColumn} {
		since := english
		since.Options.Since.Path = old
		revised := tryAnnotate(t, plain, t.TempDir(), since)
		revised.says(t, "incomplete", "An answer has no effect")
		checkAgain(t, revised.file.Output).says(t, "incomplete")
	}
}

func TestAColumnThatAFlagSetAsideIsReadAgainWithoutIt(t *testing.T) {
	flagged := english
	flagged.Options.Read.Map = []readers.Mapping{{Header: "x2 [mm]", Column: "ignore"}}
	list := kit.AxisList(strings.Replace(kit.Header, "x2", "x2 [mm]", 1), kit.Passing).Save(t)
	checkAgain(t, annotate(t, list, flagged)).says(t, "pass")
}

func TestAnUnnamedAxisDoesNotInheritTheAnswerOfADeletedOne(t *testing.T) {
	header := strings.Replace(kit.Header, ",x2", "", 1)
	row := strings.NewReplacer(",20,10", ",10", "Saw,X", ",").Replace(kit.Passing)
	first := checkAgain(t, kit.AxisList(header, row, strings.Replace(row, ",1500,", ",1400,", 1)).Save(t))
	b := open(t, annotate(t, answer(t, first, map[rules.Field]string{rules.X2: "20"}), english))
	shifted := b.save(b.SetCellInt("Axes", "Q2", 1400), b.RemoveRow("Axes", 3))
	checkAgain(t, shifted).says(t, "incomplete", "seems to be another axis's")
}

func TestAMachineThatIsTypedOverDoesNotLoseItsAnswerToAnother(t *testing.T) {
	row := strings.Replace(kit.Passing, ",25,", ",,", 1)
	b := open(t, annotate(t, kit.AxisList(kit.Header, row, strings.Replace(row, "Saw,X", "Oven,Y", 1)).Save(t), with(
		readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Saw", Text: "20"},
		readers.Answer{Kind: readers.ForMachine, Subject: "ambient", Scope: "Oven", Text: "70"})))
	checkAgain(t, checkAgain(t, b.save(b.SetCellStr("Axes", "A3", "Saw"))).file.Output).says(t, "pass incomplete")
}
