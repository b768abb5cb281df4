package judge_test

import (
	"fmt"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// meanTorque is a rule of the test's own: M2eff ≤ 100 Nm.
var meanTorque = judge.Declare(judge.Torque, []judge.Check{{
	ID: "test", Reads: source.Of(input.M2eff),
	Needs: input.SetOf(input.M2eff, input.M2acc), Demands: input.M2eff.Alone(),
	Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2eff, 100) },
}})

func check(axis *input.Axis, strict bool) judge.Result {
	j := judge.Judge{Rules: meanTorque, Catalog: axistest.Catalog, WarnShare: 0.9, Strict: strict}
	return j.Check(axis)
}

func TestARuleIsJudgedAtBothEndsOfTheBlanks(t *testing.T) {
	for inputs, want := range map[string]struct {
		status judge.Status
		cells  string
	}{
		"":                 {judge.Skipped, "[]"},
		"M2eff=90":         {judge.Pass, "[M2eff]"},
		"M2eff=91":         {judge.Warn, "[M2eff]"},
		"M2eff=101":        {judge.Fail, "[M2eff]"},
		"M2acc=80":         {judge.Pass, "[M2acc]"},
		"M2acc=200":        {judge.Incomplete, "[M2eff]"},
		"M2acc=80 M2eff=?": {judge.Pass, "[M2eff]"},
		"M1eff=20":         {judge.Fail, "[M1eff]"},
	} {
		f := check(axistest.Axis(inputs), false).Findings[0]
		if cells := fmt.Sprint(f.Refs()); f.Status != want.status || cells != want.cells {
			t.Errorf("%s: %v at %s, want %v", inputs, f.Status, cells, want)
		}
	}
}

func TestNoVerdictPassesWhatWasNotUnderstood(t *testing.T) {
	doubted, noDrive := axistest.Axis("M2eff=50"), axistest.Axis("M2eff=50")
	doubted.Doubts = []input.Problem{{Kind: input.UnreadColumn}}
	noDrive.Drive = ""
	for name, c := range map[string]struct {
		axis              *input.Axis
		lenient, strictly judge.Status
	}{
		"a sound axis":       {axistest.Axis("M2eff=50"), judge.Pass, judge.Pass},
		"an unreadable cell": {axistest.Axis("M2eff=50 x2=?"), judge.Incomplete, judge.Incomplete},
		"a doubt":            {doubted, judge.Warn, judge.Incomplete},
		"no drive":           {noDrive, judge.Incomplete, judge.Incomplete},
		"a skipped check":    {axistest.Axis(""), judge.Pass, judge.Incomplete},
	} {
		lenient, strictly := check(c.axis, false).Verdict, check(c.axis, true).Verdict
		if lenient != c.lenient || strictly != c.strictly {
			t.Errorf("%s: %v, and strictly %v", name, lenient, strictly)
		}
	}
}
