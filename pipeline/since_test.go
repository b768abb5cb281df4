package pipeline_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func TestAConfirmationIsTakenOverUntilItsCellChanges(t *testing.T) {
	list := func(remark string) string {
		return testkit.Write(t, "list.csv", testkit.Lines(testkit.Header+",remark", testkit.Passing+","+remark))
	}
	since := pipeline.Earlier{Path: list("3:1 belt stage")}
	doubted := run(t, pipeline.Options{}, since.Path).axes[0]
	since.Answers = []readers.Answer{
		{Kind: readers.ForDoubt, Subject: doubted.DoubtKey(&doubted.Result.Doubts[0]), Text: "yes"},
	}
	for remark, want := range map[string]rules.Status{"3:1 belt stage": rules.Pass, "5:1 belt stage": rules.Warn} {
		axis := run(t, pipeline.Options{Since: since}, list(remark)).axes[0]
		if axis.Result.Verdict != want || axis.Revision.Earlier.Result.Verdict != rules.Pass {
			t.Errorf("%s: %s, and was %s", remark, axis.Result.Verdict, axis.Revision.Earlier.Result.Verdict)
		}
	}
}

func TestNoListDiffersFromItself(t *testing.T) {
	for _, path := range typicalLists(t) {
		for _, axis := range run(t, pipeline.Options{Since: pipeline.Earlier{Path: path}}, path).axes {
			if r := axis.Revision; r.Earlier == nil || r.Changes != nil ||
				r.Earlier.Result.Verdict != axis.Result.Verdict {
				t.Errorf("%s, %s: %+v", path, axis.Name, r.Changes)
			}
		}
	}
}

func TestASegmentAndANamesakeAreCompared(t *testing.T) {
	list := func(first, second string) string {
		return testkit.Write(t, "list.csv", testkit.Lines("axis,drive,t_1,n2_1,M2_1,t_2",
			"X,PH522F0250 EZ401U,1,50,"+first+",2", "X,PH522F0250 EZ401U,1,50,"+second+",2"))
	}
	axes := run(t, pipeline.Options{Since: pipeline.Earlier{Path: list("10", "20")}}, list("20", "30")).axes
	moved, changed := axes[0].Revision.Changes, axes[1].Revision.Changes
	if moved != nil || len(changed) != 1 || changed[0].Old.Number.Value != 10 || changed[0].New.Number.Value != 30 {
		t.Errorf("%+v and %+v", moved, changed)
	}
}
