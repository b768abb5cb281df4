package load_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/load"
)

const (
	move = "J_load=0.955 n2max=100 M_load=30 t_acc=0.5 t_run=1 t_dec=0.5 t_rest=2 "
	rack = "mechanism=rack mass=100 diameter=100 incline=0 efficiency=100 helix_angle=0 v_max=1 " +
		"t_acc=0.5 t_run=1 t_dec=0.5 t_rest=2 "
)

func of(inputs string) *load.Load {
	l, _ := load.Of(axistest.Axis(inputs), axistest.Catalog())
	return l
}

func TestTheInputsSettleTheForm(t *testing.T) {
	for inputs, want := range map[string]load.Form{
		"n2m=50 M2acc=80": load.AsPoint, "n2=50 M2=80": load.AsSteady, move: load.AsMove, rack: load.AsMechanism,
		move + "n2=50 M2=80": load.Unclear, "mass=100": load.Unclear, "mechanism=?": load.Unclear,
	} {
		if got := of(inputs).Form; got != want {
			t.Errorf("%s: the form is %d, want %d", inputs, got, want)
		}
	}
}

func TestABlankGivesOtherCyclesAtEachEnd(t *testing.T) {
	l := of(rack)
	axistest.Same(t, "open", l.Open(), input.Friction)
	axistest.Near(t, "the least peak", l.Cycles(blanks.Favourable).Sums[0].Torque.Value, 0.05*100*2)
	axistest.Near(t, "the highest peak", l.Cycles(blanks.Unfavourable).Sums[0].Torque.Value, 0.05*100*(2+0.35*9.81))
	axistest.Same(t, "implied", l.Implied(), input.SegmentRadial)
}

func TestAReversingMoveHasACycleForEachWay(t *testing.T) {
	sums := of(move + "mode=reversing M_hold=40").Cycles(blanks.Unfavourable).Sums
	axistest.Near(t, "the peak on the way out", sums[0].Torque.Value, 30+20)
	axistest.Near(t, "the peak on the way back", sums[1].Torque.Value, 80-30+20)
}

func TestFiguresAtTheMotorComeToTheOutput(t *testing.T) {
	l := of("n1max=2000 M1max=10")
	axistest.Near(t, "n2max", l.Value(input.N2max), 200)
	axistest.Near(t, "M2acc", l.Value(input.M2acc), 90)
	if l.Source(input.M2acc) != input.M1max || l.WithoutDrive().Has(input.M1max) || !l.Has(input.M1max) {
		t.Error("the motor's torque is not kept apart")
	}
}
