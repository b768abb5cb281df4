package advice_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// tilting is a rule of the test's own: M2k = F2rad·(x2 + 97)/1000 ≤ 300 Nm.
var tilting = judge.Declare(judge.Shaft, []judge.Check{{
	ID: "test", Reads: source.M2k, Takes: judge.GearUnit,
	Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2k, 300) },
}})

func advise(inputs string, own *input.Axis) *advice.Advice {
	j := &judge.Judge{Rules: tilting, Catalog: axistest.Catalog, WarnShare: 1}
	axis := axistest.Axis(inputs)
	result := j.Check(axis)
	return advice.Adviser{Judge: j, Own: own}.Advise(axis, &result)
}

func TestTheQuestionSaysUpToWhichValueTheAxisPasses(t *testing.T) {
	for _, c := range []struct {
		force   string
		own     *input.Axis
		outlook judge.Status
		edge    float64
	}{
		{"F2rad=2000", nil, judge.Pass, 53},
		{"F2rad=2500", nil, judge.Fail, 23},
		{"F2rad=2500", axistest.Axis("x2=20"), judge.Pass, 23},
	} {
		a := advise(c.force, c.own)
		if a.Outlook != c.outlook || len(a.Questions) != 1 || a.Questions[0].Ref != input.X2.Ref() {
			t.Fatalf("%s: %+v", c.force, a)
		}
		axistest.Near(t, "the edge", a.Questions[0].Edge.Value, c.edge)
	}
}

func TestThereIsNoOutlookPastAMistake(t *testing.T) {
	if a := advise("F2rad=2000 ED=140", nil); a.Outlook != judge.Skipped {
		t.Errorf("the outlook is %v", a.Outlook)
	}
	if a := advise("F2rad=2000 x2=10", nil); a != nil {
		t.Errorf("an axis that passes has the advice %+v", a)
	}
}
