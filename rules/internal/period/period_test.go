package period_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

func TestTheRestIsWhatTwoStrokesLeaveOfThePeriod(t *testing.T) {
	for inputs, want := range map[string]float64{
		"t_cycle=10": 3, "cycle_rate=6": 3, "load_changes=720": 3, "t_cycle=10 t_rest=1": 1, "t_cycle=10 t_rest=5": 3,
	} {
		d := stated.NewDraft(axistest.Axis(inputs))
		period.TakeRate(d)
		period.SettleRest(d, 2, 2)
		axistest.Near(t, inputs, d.Value(input.TRest), want)
	}
}

func TestAPeriodThatIsTooShortIsAProblemOfItsOwnCell(t *testing.T) {
	d := stated.NewDraft(axistest.Axis("cycle_rate=20"))
	period.TakeRate(d)
	period.SettleRest(d, 2, 2)
	if p := d.Axis.Problems; len(p) != 1 || p[0].Kind != input.ShortPeriod || p[0].Ref != input.CycleRate.Ref() {
		t.Errorf("the problems are %v", p)
	}
	axistest.Same(t, "unknown", d.Unknown(), input.TRest)
}
