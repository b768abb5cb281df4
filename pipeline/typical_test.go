package pipeline_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// difference names the first check in which an axis differs from its twin, or the first cell that was not understood.
func difference(axis, twin *pipeline.Axis) string {
	for _, p := range axis.Result.Problems {
		if p.Field == rules.Unread {
			return axis.Header(p.Ref) + " is not read"
		}
	}
	isNear := func(a, b float64) bool {
		return a == b || math.Abs(a-b) <= 0.005*math.Abs(b) || (math.IsNaN(a) && math.IsNaN(b))
	}
	for i, want := range twin.Result.Findings {
		if got := axis.Result.Findings[i]; got.Status != want.Status || !isNear(got.Actual, want.Actual) ||
			!isNear(got.Limit, want.Limit) {
			return fmt.Sprintf("%s is %v with %g, want %v with %g", want.Rule.ID, got.Status, got.Actual, want.Status,
				want.Actual)
		}
	}
	if axis.Result.Verdict < twin.Result.Verdict {
		return "it is judged more mildly"
	}
	return ""
}

func typicalLists(t *testing.T) []string {
	t.Helper()
	lists, err := filepath.Glob("testdata/typical/[0-9]*")
	if err != nil || len(lists) == 0 {
		t.Fatal("no typical lists", err)
	}
	return lists
}

func TestTypicalListsGiveTheFiguresOfTheirTwins(t *testing.T) {
	for _, path := range typicalLists(t) {
		name := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		axes, twins := run(t, pipeline.Options{}, path).axes,
			run(t, pipeline.Options{}, "testdata/typical/clean/"+name+".csv").axes
		if len(axes) != len(twins) {
			t.Fatalf("%s: %d axes, want %d", name, len(axes), len(twins))
		}
		for i, axis := range axes {
			if found := difference(axis, twins[i]); found != "" || axis.Name != twins[i].Name {
				t.Errorf("%s, %s: %s", name, axis.Name, found)
			}
		}
	}
}

// stated lists the inputs that an axis has.
func stated(axis *pipeline.Axis) (inputs []string) {
	for _, d := range rules.Inputs() {
		if d.State(&axis.Axis) != rules.Given || d.Unit == "" || d.Name == "incline" || d.Name == "stage_ratio" {
			continue
		}
		inputs = append(inputs, fmt.Sprintf("%s=%.3g", d.Name, d.Number(&axis.Axis).Value))
	}
	if axis.Mechanics != nil {
		inputs = append(inputs, string(axis.Mechanics.Kind.Value), string(axis.Mechanics.Motion.Value))
	}
	return inputs
}

func TestListsInTheirWritersOwnWords(t *testing.T) {
	const drive = "PH522F0250 EZ401U"
	for _, block := range strings.Split(strings.TrimSpace(kit.Read(t, "testdata/typical/wordings.txt")), "\n\n")[1:] {
		list, meant, _ := strings.Cut(strings.ReplaceAll(block, "@", drive), "\n= ")
		header, values := "drive", drive
		for pair := range strings.FieldsSeq(meant) {
			name, value, _ := strings.Cut(pair, "=")
			header, values = header+","+name, values+","+value
		}
		options := pipeline.Options{NoSuggest: true}
		twin := run(t, options, kit.Write(t, "twin.csv", kit.Lines(header, values))).axes[0]
		axes := run(t, options, kit.Write(t, "list.csv", list+"\n")).axes
		if len(axes) != 1 {
			t.Errorf("%.50q: %d axes", list, len(axes))
			continue
		}
		got, want := fmt.Sprint(stated(axes[0])), fmt.Sprint(stated(twin))
		if found := difference(axes[0], twin); found != "" || got != want ||
			slices.ContainsFunc(axes[0].Doubts, isUnread) {
			t.Errorf("%.50q: %s; %s; got %s, want %s", list, found, summary(axes), got, want)
		}
	}
}

func TestEverydayColumnsLeaveASoundAxisItsPass(t *testing.T) {
	extras, err := csv.NewReader(strings.NewReader(kit.Read(t, "testdata/typical/extras.csv"))).ReadAll()
	kit.Must(t, err)
	for _, extra := range extras[1:] {
		list := kit.Lines(kit.Header+`,"`+extra[0]+`"`, kit.Passing+`,"`+extra[1]+`"`)
		if axis := run(t, pipeline.Options{}, kit.Write(t, "list.csv", list)).
			axes[0]; axis.Result.Verdict != rules.Pass {
			t.Errorf("%s: %v", extra, axis.Result.Verdict)
		}
	}
}

func TestWhatIsNotedOrGuessedShowsOnTheRow(t *testing.T) {
	check := func(header, values string) *pipeline.Axis {
		return run(t, pipeline.Options{},
			kit.Write(t, "list.csv", kit.Lines("drive,"+header, "PH522F0250 EZ401U,"+values))).axes[0]
	}
	if got := fmt.Sprint(check("n2,M2,Power [kW],Noise [dB]", "40,20,1,60").Noted()); got != "[Power [kW] Noise [dB]]" {
		t.Errorf("noted: %s", got)
	}
	for want, axis := range map[rules.ProblemKind]*pipeline.Axis{
		rules.UnreadColumn: check("n2max,Power [kW]", "40,1"),
		rules.UnknownWord:  check("n2max,Knife peak torque [Nm]", "40,９０"),
	} {
		if len(axis.Doubts) != 1 || axis.Doubts[0].Kind != want ||
			(want == rules.UnknownWord && axis.M2acc != rules.Of(90.0)) {
			t.Errorf("%v, want %s", axis.Doubts, want)
		}
	}
	if twice := check("n2max,Knife peak torque [Nm],Anvil peak torque [Nm]",
		"40,90,80"); twice.M2acc.State != rules.Blank {
		t.Error("one of two guesses was read")
	}
}

func isUnread(doubt rules.Problem) bool { return doubt.Field == rules.Unread }

func TestNearlyEveryTypicalAxisHasAVerdictOrAnOutlookAndFewQuestions(t *testing.T) {
	var axes, answered, questions int
	for _, axis := range run(t, pipeline.Options{}, typicalLists(t)...).axes {
		axes, questions = axes+1, questions+len(axis.Questions)
		if outlook, _ := axis.Outlook(); outlook != rules.Skipped || axis.Result.Verdict != rules.Incomplete {
			answered++
		}
	}
	if t.Log(axes, answered, questions); 10*answered < 9*axes || 2*questions > 5*axes {
		t.Errorf("%d of %d axes have an answer, with %d questions", answered, axes, questions)
	}
}
