package stated_test

import (
	"math"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

func TestAnImpossibleValueBecomesUnknownInTheDraftOnly(t *testing.T) {
	axis := axistest.Axis("ED=140 n2m=50 M2acc=?")
	d := stated.NewDraft(axis)
	axistest.Same(t, "given", d.Given(), input.N2m)
	axistest.Same(t, "unknown", d.Unknown(), input.ED, input.M2acc)
	if len(d.Axis.Problems) != 1 || d.Axis.Problems[0].Ref != input.ED.Ref() || !math.IsNaN(d.Value(input.ED)) {
		t.Errorf("the problems are %v", d.Axis.Problems)
	}
	if axis.ED != input.Of(140.0) || axis.Problems != nil {
		t.Error("the axis has changed")
	}
}

func TestAProblemPointsAtTheCellThatAValueCameFrom(t *testing.T) {
	d := stated.NewDraft(axistest.Axis("cycle_rate=10"))
	d.Derive(input.TCycle, input.Of(6.0), input.CycleRate)
	d.Derive(input.TRest, input.Of(2.0), input.TCycle)
	d.Agree(input.TRest, 2.03, 0)
	d.Agree(input.TRest, 2.1, 0)
	if p := d.Axis.Problems; len(p) != 1 || p[0].Ref != input.CycleRate.Ref() || p[0].Hints != nil {
		t.Errorf("the problems are %v", p)
	}
}

func TestAnEditLeavesItsInputsAsTheyAre(t *testing.T) {
	before := stated.NewDraft(axistest.Axis("mass=5 n2m=50"))
	d := before.Edit()
	d.Drop(input.SetOf(input.Mass, input.N2m))
	d.Require(input.Mass.Alone(), input.MissingInLoad)
	if before.Value(input.Mass) != 5 || !before.IsGiven(input.N2m) || len(before.Axis.Problems) > 0 {
		t.Errorf("they have become %+v", before.Axis)
	}
}
