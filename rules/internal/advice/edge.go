package advice

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/threshold"
)

// edge returns the last value of a blank with which the axis passes, if the other answers are typical.
// It is blank where all values pass or none does, and where neither end is the harder one.
func (q inquiry) edge(a Assumption) input.Number {
	id := input.At(a.Ref)
	if id.Spec().Rising == id.Spec().Falling || id == input.TAcc || id == input.TDec {
		return input.Number{}
	}
	from, to := q.searchRange(id, a.Value)
	mildest, beyond := threshold.Below(from), threshold.Below(to)+1
	if id.Spec().Falling {
		mildest, beyond = threshold.Below(to), threshold.Below(from)-1
	}
	test := q.testOf(a)
	typical := pointOf(threshold.Below(max(a.Value, from)), &q.advice.Typical.Result)

	var last threshold.Number
	if q.advice.Outlook == judge.Pass {
		// Many an axis passes over all of the range, so its end is the first guess.
		last = threshold.LastPassing(typical, threshold.Point{Number: beyond, Excess: math.NaN()}, beyond.Value(), test)
	} else {
		passing, passes := test(mildest)
		if !passes {
			return input.Number{}
		}
		last = threshold.LastPassing(passing, typical, threshold.Crossing(passing, typical), test)
	}
	if last != beyond && last.IsNextTo(beyond) {
		return input.Number{}
	}
	if last == typical.Number { // the typical value may lie between two numbers
		if _, passes := test(last); !passes {
			return input.Number{}
		}
	}
	return input.Of(last.Value())
}

// searchRange returns a blank's range. One without an end, or that starts at 0, is cut to a factor from the typical.
func (q inquiry) searchRange(id input.ID, typical float64) (from, to float64) {
	const reach = 100
	scale := cmp.Or(typical, 10)
	from, to = judge.FiguresOf(q.result).Load().Range(id)
	if !(from > scale/reach) {
		from = scale / reach
	}
	if !(to < scale*reach) {
		to = scale * reach
	}
	return from, to
}

// testOf returns the test of other values in place of one typical value.
func (q inquiry) testOf(a Assumption) threshold.Test {
	return func(at threshold.Number) (threshold.Point, bool) {
		a.Value = at.Value()
		tried := q.judge.Check(assuming(q.advice.Typical.Axis, a))
		return pointOf(at, &tried), passes(&tried)
	}
}

func pointOf(at threshold.Number, r *judge.Result) threshold.Point {
	return threshold.Point{Number: at, Excess: math.Log(judge.HighestUtilization(r))}
}
