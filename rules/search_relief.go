package rules

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// Relief is the value of one input from which on a mechanism's failed checks pass.
// With a longer t_acc, t_dec is at least as long; with a longer t_move, the ramps grow in step.
type Relief struct {
	Ref
	Value float64
}

// reliefs finds the largest load and the gentlest change of motion that pass.
func (c *Checker) reliefs(axis *Axis, result *Result) (found []Relief) {
	s := result.Figures.axis
	if s.kind != mechanismLoad || s.unknown != 0 || result.Verdict != Fail {
		return nil
	}
	for _, candidates := range [][]Ref{
		{{Field: Mechanism, Part: payload}, {Field: Mechanism, Part: mass}},
		{[...]Ref{byLaw: {Field: Mechanism, Part: tMove}, byRamps: {Field: TAcc}, byTime: {Field: Mechanism, Part: tMove}, byLimits: {Field: Mechanism, Part: accel}, steadily: {Field: TAcc}}[s.way]},
	} {
		for _, ref := range candidates {
			if value, ok := c.relieve(axis, result, ref); ok {
				found = append(found, Relief{ref, value})
				break
			}
		}
	}
	return found
}

// relieve searches the numbers of two digits between the input and a hundredth of it,
// or for a time a hundred times it. What it returns has been checked.
func (c *Checker) relieve(axis *Axis, result *Result, ref Ref) (float64, bool) {
	const perDecade = 90
	s := result.Figures.axis
	now := s.input(ref).Value
	if ref.Field == TAcc {
		now = min(now, s.TDec.Value)
	}
	if s.input(ref).State != Given || now == 0 {
		return 0, false
	}
	value := func(step int) float64 {
		decade := int(math.Floor(float64(step) / perDecade))
		digits := float64(10 + step - decade*perDecade)
		if decade < 1 {
			return digits / math.Pow10(1-decade)
		}
		return digits * math.Pow10(decade-1)
	}
	stepOf := func(value float64) int {
		decade := math.Floor(math.Log10(value))
		return int(decade)*perDecade + int(value/math.Pow(10, decade-1)) - 10
	}
	failing := stepOf(now)
	passing := failing + 2*perDecade
	if ref.Field != TAcc && ref.Part != tMove {
		failing, passing = failing+1, failing-2*perDecade
	}
	passes, below := c.clears(s.changed(axis, ref, value(passing)), result)
	above := c.excess(result, result)
	for tries := 0; passes && math.Abs(float64(passing-failing)) > 1; tries++ {
		next := (passing + failing) >> 1
		// Loads go with a power of the input, so a few guesses mostly spare the halving.
		if guess := stepOf(value(failing) * math.Pow(value(passing)/value(failing), above/(above-below))); tries < 6 && above > 0 && below < 0 {
			next = min(max(guess, min(passing, failing)+1), max(passing, failing)-1)
		}
		if cleared, excess := c.clears(s.changed(axis, ref, value(next)), result); cleared {
			passing, below = next, excess
		} else {
			failing, above = next, excess
		}
	}
	return value(passing), passes
}

// excess is the logarithm of how far the checks that failed before now stand above a warning.
func (c *Checker) excess(now, before *Result) float64 {
	highest := 0.0
	for i := range now.Findings {
		if before.Findings[i].Status == Fail {
			highest = max(highest, now.Findings[i].Utilization())
		}
	}
	return math.Log(highest / c.warnShare)
}

// changed returns the axis with another value for one input, and without the
// inputs that only repeated the old stroke.
func (s *subject) changed(axis *Axis, ref Ref, value float64) *Axis {
	a := *axis
	a.Mechanics = new(*s.Mechanics)
	switch {
	case ref.Part == mass || ref.Part == payload:
		*a.input(ref) = Of(value)
		return &a
	case ref.Part == tMove:
		a.TAcc.Value, a.TDec.Value = a.TAcc.Value*value/s.Mechanics.TMove.Value, a.TDec.Value*value/s.Mechanics.TMove.Value
	case ref.Field == TAcc:
		a.TDec.Value, value = max(a.TDec.Value, value), max(a.TAcc.Value, value)
	}
	*a.input(ref) = Of(value)
	ways := linearWays
	if a.Mechanics.Kind.Value == mechanism.Table {
		ways = rotaryWays
	}
	for _, repeated := range (inputs{strokeInputs.fields | N2max, strokeInputs.parts &^ motionLaw}).without(ways[s.way]).refs() {
		*a.input(repeated) = Number{}
	}
	return &a
}

// clears reports whether the checks that failed now pass, and no other has become worse than a warning.
func (c *Checker) clears(axis *Axis, before *Result) (_ bool, excess float64) {
	after := c.Check(axis)
	for i := range after.Findings {
		was, now := before.Findings[i].Status, &after.Findings[i]
		if now.Status == Fail || now.Status > max(was, Warn) || (was == Fail && (now.Status == Incomplete || now.Reason == NearLimit)) {
			return false, c.excess(&after, before)
		}
	}
	return len(after.Problems) <= len(before.Problems), c.excess(&after, before)
}
