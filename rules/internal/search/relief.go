package search

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/stroke"
	"github.com/axischeck/axischeck/rules/internal/threshold"
)

// Relief is the value of one input from which on a mechanism's failed checks pass.
// With a longer t_acc, t_dec is at least as long; with a longer t_move, the ramps grow in step.
type Relief struct {
	input.Ref
	Value float64
}

// easing tries a failing mechanism with milder inputs.
type easing struct {
	judge  *judge.Judge
	axis   *input.Axis
	result *judge.Result
	load   *load.Load
}

// reliefs finds the largest load and the gentlest change of motion that pass.
func reliefs(j *judge.Judge, axis *input.Axis, result *judge.Result) (found []Relief) {
	l := judge.FiguresOf(result).Load()
	if l.Form != load.AsMechanism || !l.Unsettled().IsEmpty() || result.Verdict != judge.Fail {
		return nil
	}
	e := easing{j, axis, result, l}
	for _, alternatives := range [][]input.ID{{input.Payload, input.Mass}, {l.Stroke().Eased}} {
		for _, id := range alternatives {
			if value, helps := e.relieve(id); helps {
				found = append(found, Relief{id.Ref(), value})
				break
			}
		}
	}
	return found
}

// relieve searches between the input and a hundredth of it or, for a time,
// a hundred times it. What it returns has been checked.
func (e easing) relieve(id input.ID) (value float64, helps bool) {
	if !e.load.IsGiven(id) || !slices.Equal(e.load.Sources(id), []input.ID{id}) {
		return 0, false
	}
	now := e.load.Value(id)
	if id == input.TAcc {
		now = min(now, e.load.Value(input.TDec))
	}
	if now == 0 {
		return 0, false
	}
	test := func(at threshold.Number) (threshold.Point, bool) {
		after := e.judge.Check(e.changed(id, at.Value()))
		return threshold.Point{Number: at, Excess: e.excess(&after)}, e.isClearedIn(&after)
	}

	// A load goes with a mass or an acceleration, and with the inverse square of a time.
	const twoDecades = 2 * threshold.PerDecade
	failing := threshold.Point{Number: threshold.Below(now) + 1, Excess: e.excess(e.result)}
	mildest, power := threshold.Below(now)-twoDecades, 1.0
	if id.Spec().Falling {
		failing.Number = threshold.Below(now)
		mildest, power = failing.Number+twoDecades, -2
	}
	passing, passes := test(mildest)
	if !passes {
		return 0, false
	}
	return threshold.LastPassing(passing, failing, now*math.Exp(-failing.Excess/power), test).Value(), true
}

// excess is the logarithm of how far the checks that failed at first stand above a warning in a result.
func (e easing) excess(result *judge.Result) float64 {
	highest := 0.0
	for i := range result.Findings {
		if e.result.Findings[i].Status == judge.Fail {
			highest = max(highest, result.Findings[i].Utilization())
		}
	}
	return math.Log(highest / e.judge.WarnShare)
}

// changed returns the axis with another value for one input, and without the
// inputs that only repeated the old stroke.
func (e easing) changed(id input.ID, value float64) *input.Axis {
	a := *e.axis
	a.Mechanics = new(*e.axis.Mechanics)
	switch id {
	case input.Mass, input.Payload:
		*id.Number(&a) = input.Of(value)
		return &a
	case input.TMove:
		a.TAcc.Value = a.TAcc.Value * value / e.load.Value(input.TMove)
		a.TDec.Value = a.TDec.Value * value / e.load.Value(input.TMove)
	case input.TAcc:
		a.TDec.Value = max(a.TDec.Value, value)
		value = max(a.TAcc.Value, value)
	}
	*id.Number(&a) = input.Of(value)
	for repeated := range stroke.Inputs.With(input.N2max).Minus(e.load.Stroke().Inputs).All() {
		repeated.SetState(&a, input.Blank)
	}
	return &a
}

// isClearedIn reports whether the checks that failed now pass, and no other has become worse than a warning.
func (e easing) isClearedIn(after *judge.Result) bool {
	for i := range after.Findings {
		was, now := e.result.Findings[i].Status, &after.Findings[i]
		lingers := was == judge.Fail && (now.Status >= judge.Incomplete || now.Reason == judge.NearLimit)
		if lingers || now.Status > max(was, judge.Warn) {
			return false
		}
	}
	return len(after.Problems) <= len(e.result.Problems)
}
