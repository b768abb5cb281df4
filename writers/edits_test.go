package writers_test

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/signature"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

const asking = "Check questions"

// truth is what a customer means for one axis. Its top speed tells it from the others, whatever it is called.
type truth struct{ hours, force, lever float64 }

// inHand is a workbook with its answers, in the hands of a customer who edits it.
type inHand struct {
	book
	*rand.Rand
	truths    map[float64]truth
	questions string // the name of that sheet
	done      []string
}

// answeredJob checks an invented list of three machines, and answers all that it is asked.
func answeredJob(t *testing.T, random *rand.Rand) *inHand {
	t.Helper()
	r := &inHand{Rand: random, truths: map[float64]truth{}, questions: asking}
	lines := []string{"machine,axis,drive,n1N,ambient,mode,n2m,n2max,M2eq,M2eff,M2acc,ED,Zorg,Remark"}
	answers := map[string][2]string{"Zorg": {"F2rad", "kN"}, "Takterei": {"cyclic"}, "300 N": {"As meant"}}
	hours := []float64{8, 16, 24}
	random.Shuffle(len(hours), reflect.Swapper(hours))
	for i, machine := range []string{"Saw", "Drill", "Mill"} {
		answers[machine+"How many"] = [2]string{fmt.Sprint(hours[i])}
		for j, name := range []string{"X", "Y"} {
			speed, force := float64(100+2*i+j), float64(1+random.IntN(3))
			r.truths[speed] = truth{hours[i], 1000 * force, float64(10 + 40*random.IntN(5))}
			lines = append(lines, fmt.Sprintf("%s,%s,PH522F0250 EZ401U,3000,20,%s,50,%g,185,20,190,40,%g,%s",
				machine, name, []string{"cyclic", "Takterei"}[j], speed, force,
				[]string{"", "zorking 300 N"}[random.IntN(2)]))
		}
	}
	b := open(t, annotate(t, kit.AxisList(lines...).Save(t), english))
	second := tryAnnotate(t, b.save(b.onSheet(asking, answers)...), t.TempDir(), english)
	r.book = open(t, second.file.Output)
	for _, axis := range second.axes {
		want := r.truths[axis.N2max.Value]
		if want.lever = 0; len(axis.Questions) > 0 {
			want.lever = r.truths[axis.N2max.Value].lever
			kit.Must(t, r.SetCellFloat("Axes", axis.Questions[0].Cell.Name(), want.lever, -1, 64))
		}
		r.truths[axis.N2max.Value] = want
	}
	return r
}

func (r *inHand) row(sheet string) int { return 2 + r.IntN(len(r.rows(sheet))-1) }

// answerRow is a line of the sheet of questions that has an answer.
func (r *inHand) answerRow() int {
	var rows []int
	for i, row := range r.rows(r.questions) {
		if slices.ContainsFunc(row, signature.LooksLikeKey) {
			rows = append(rows, i+1)
		}
	}
	return rows[r.IntN(len(rows))]
}

// shuffle is any sort of some rows, over their first columns.
func (r *inHand) shuffle(sheet string, first, last, width int) error {
	rows := r.rows(sheet)[first-1 : last]
	r.Shuffle(len(rows), reflect.Swapper(rows))
	for i, row := range rows {
		row = append(row, make([]string, width)...)[:width]
		if err := r.SetSheetRow(sheet, fmt.Sprint("A", first+i), &row); err != nil {
			return err
		}
	}
	return nil
}

func (r *inHand) replace(sheet, old, text string) (err error) {
	for i, row := range r.rows(sheet) {
		if j := slices.Index(row, old); j >= 0 {
			cell, _ := excelize.CoordinatesToCellName(j+1, i+1)
			err = cmp.Or(err, r.SetCellStr(sheet, cell, text))
		}
	}
	return err
}

func (r *inHand) lastAnswerRow() (last int) {
	for i, row := range r.rows(r.questions) {
		if slices.ContainsFunc(row, signature.LooksLikeKey) {
			last = i + 1
		}
	}
	return last
}

func (r *inHand) column() string { return string(rune('A' + r.IntN(6))) }

// edit is something that people do to a workbook. One that is harmless must change no result.
type edit struct {
	name       string
	isHarmless bool
	do         func(*inHand) error
}

var edits = []edit{
	{"a row above the title", true, func(r *inHand) error { return r.InsertRows(r.questions, 1, 1+r.IntN(3)) }},
	{"a row between lines", true, func(r *inHand) error { return r.InsertRows(r.questions, r.answerRow(), 1) }},
	{"a column among the questions", true, func(r *inHand) error { return r.InsertCols(r.questions, r.column(), 1) }},
	{"a column in the list", true, func(r *inHand) error { return r.InsertCols("Axes", r.column(), 1) }},
	{"a sort of the visible columns", true, func(r *inHand) error {
		width := slices.IndexFunc(r.rows(r.questions)[r.answerRow()-1], signature.LooksLikeKey)
		return r.shuffle(r.questions, r.answerRow(), r.lastAnswerRow(), width)
	}},
	{"a sort of whole lines", true, func(r *inHand) error {
		return r.shuffle(r.questions, r.answerRow(), r.lastAnswerRow(), 12)
	}},
	{"a sort of the list", true, func(r *inHand) error { return r.shuffle("Axes", 2, len(r.rows("Axes")), 40) }},
	{"a copied line", true, func(r *inHand) error { return r.DuplicateRow(r.questions, r.answerRow()) }},
	{"another letter case", true, func(r *inHand) error { return r.replace("Axes", "Saw", "SAW") }},
	{"a renamed sheet", true, func(r *inHand) error {
		old := r.questions
		r.questions = "Our answers"
		return r.SetSheetName(old, r.questions)
	}},
	{"a backup with other answers", true, func(r *inHand) error {
		if r.questions != asking {
			return nil
		}
		from, _ := r.GetSheetIndex(asking)
		to, err := r.NewSheet("Backup")
		return cmp.Or(err, r.CopySheet(from, to), r.replace("Backup", "24", "8"))
	}},
	{"a deleted line", false, func(r *inHand) error { return r.RemoveRow(r.questions, r.answerRow()) }},
	{"a deleted axis", false, func(r *inHand) error { return r.RemoveRow("Axes", r.row("Axes")) }},
	{"a copied axis", false, func(r *inHand) error { return r.DuplicateRow("Axes", r.row("Axes")) }},
	{"a renamed machine", false, func(r *inHand) error { return r.replace("Axes", "Drill", "Drill 2") }},
	{"a renamed axis", false, func(r *inHand) error { return r.replace("Axes", "X", "Z") }},
	{"a renamed header", false, func(r *inHand) error { return r.replace("Axes", "Zorg", "Zorg new") }},
	{"a moved line", true, func(r *inHand) error {
		from := r.answerRow()
		return cmp.Or(r.DuplicateRowTo(r.questions, from, r.lastAnswerRow()+1), r.RemoveRow(r.questions, from))
	}},
}

// endings are the ways in which the workbook comes back.
var endings = []edit{
	{"", true, func(*inHand) error { return nil }},
	{"", true, func(*inHand) error { return nil }},
	{"without the sheet of questions", false, func(r *inHand) error {
		return cmp.Or(r.DeleteSheet(r.questions), r.DeleteSheet("Backup")) // else that one would count
	}},
	{"without the hidden keys", false, func(r *inHand) error {
		keys := slices.IndexFunc(r.rows(r.questions)[r.answerRow()-1], signature.LooksLikeKey)
		return r.RemoveCol(r.questions, string(rune('A'+keys)))
	}},
	{"as CSV", false, func(*inHand) error { return nil }},
}

func (r *inHand) saveAsCSV() string {
	var text strings.Builder
	rows := r.rows("Axes")
	width := len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) }))
	for i := range rows {
		rows[i] = append(rows[i], make([]string, width)...)[:width]
	}
	kit.Must(r.t, csv.NewWriter(&text).WriteAll(rows))
	return kit.Write(r.t, "list.csv", text.String())
}

func verdictsBySpeed(k *keeper) map[float64]rules.Status {
	verdicts := map[float64]rules.Status{}
	for _, axis := range k.axes {
		verdicts[axis.N2max.Value] = axis.Result.Verdict
	}
	return verdicts
}

func TestAfterAnyOrdinaryEditAnAnswerStaysOrIsReported(t *testing.T) {
	for seed := range uint64(50) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			r := answeredJob(t, rand.New(rand.NewPCG(seed, 1)))
			before, isHarmless := verdictsBySpeed(tryAnnotate(t, r.save(), t.TempDir(), english)), true
			var chosen []edit
			for range 1 + r.IntN(3) {
				chosen = append(chosen, edits[r.IntN(len(edits))])
			}
			for _, e := range append(chosen, endings[r.IntN(len(endings))]) {
				kit.Must(t, e.do(r))
				r.done, isHarmless = append(r.done, e.name), isHarmless && e.isHarmless
			}
			path := r.save()
			if slices.Contains(r.done, "as CSV") {
				path = r.saveAsCSV()
			}
			for range 2 { // what one check reports, the next must not pass over
				after := tryAnnotate(t, path, t.TempDir(), german)
				kit.Must(t, after.file.Err)
				for _, axis := range after.axes {
					r.holdAgainstTruth(axis, before[axis.N2max.Value], isHarmless)
				}
				path = after.file.Output
			}
		})
	}
}

func (r *inHand) holdAgainstTruth(axis *pipeline.Axis, before rules.Status, isHarmless bool) {
	want, verdict := r.truths[axis.N2max.Value], axis.Result.Verdict
	got := truth{axis.HoursPerDay.Value, axis.F2rad.Value, axis.X2.Value}
	isSwapped := func(got, want float64) bool { return got != 0 && got != want }
	switch {
	case isSwapped(got.hours, want.hours), isSwapped(got.force, want.force), isSwapped(got.lever, want.lever):
		r.t.Errorf("%q: %s has another answer: %v, want %v", r.done, axis.Key(), got, want)
	case isHarmless && (got != want || verdict != before):
		r.t.Errorf("%q: %s is %s with %v, and was %s with %v", r.done, axis.Key(), verdict, got, before, want)
	case got != want && len(axis.Result.Problems) == 0:
		r.t.Errorf("%q: %s has lost an answer in silence: %v, want %v", r.done, axis.Key(), got, want)
	case verdict < before && verdict < rules.Incomplete:
		r.t.Errorf("%q: %s was %s, and is %s", r.done, axis.Key(), before, verdict)
	}
}
