package rules

import (
	"math"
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
	p := c.borrowProber()
	defer p.giveBack()
	for _, alternatives := range [][]*Definition{{payload, mass}, {s.way.eased}} {
		for _, d := range alternatives {
			if value, ok := p.relieve(axis, result, d); ok {
				found = append(found, Relief{d.Ref, value})
				break
			}
		}
	}
	return found
}

// relieve searches the numbers of two digits between the input and a hundredth of it,
// or for a time a hundred times it. What it returns has been checked.
func (p *prober) relieve(axis *Axis, result *Result, d *Definition) (float64, bool) {
	if d == nil {
		return 0, false
	}
	s := result.Figures.axis
	now := s.input(d).Value
	if d == rampUp {
		now = min(now, s.TDec.Value)
	}
	if s.input(d).State != Given || now == 0 {
		return 0, false
	}
	try := func(at rung) (trial, bool) {
		cleared, excess := p.clears(s.changed(axis, d, at.value()), result)
		return trial{at, excess}, cleared
	}
	failing, mildest := trial{rungOf(now), p.excess(result, result)}, rungOf(now)+2*rungsPerDecade
	power := -2.0 // of a time, in an acceleration
	if d.Unit != moveTime.Unit {
		failing.rung, mildest, power = failing.rung+1, failing.rung-2*rungsPerDecade, 1
	}
	passing, passes := try(mildest)
	if !passes {
		return 0, false
	}
	return lastPassing(passing, failing, now*math.Exp(-failing.excess/power), try).value(), true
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
func (s *subject) changed(axis *Axis, d *Definition, value float64) *Axis {
	a := *axis
	a.Mechanics = new(*s.Mechanics)
	switch d {
	case mass, payload:
		*d.Number(&a) = Of(value)
		return &a
	case moveTime:
		a.TAcc.Value = a.TAcc.Value * value / s.Mechanics.TMove.Value
		a.TDec.Value = a.TDec.Value * value / s.Mechanics.TMove.Value
	case rampUp:
		a.TDec.Value, value = max(a.TDec.Value, value), max(a.TAcc.Value, value)
	}
	*d.Number(&a) = Of(value)
	for repeated := range strokeInputs.with(topSpeed).without(s.way.inputs).each() {
		*repeated.state(&a) = Blank
	}
	return &a
}

// clears reports whether the checks that failed now pass, and no other has become worse than a warning.
func (p *prober) clears(axis *Axis, before *Result) (_ bool, excess float64) {
	after := p.check(axis)
	excess = p.excess(&after, before)
	for i := range after.Findings {
		was, now := before.Findings[i].Status, &after.Findings[i]
		lingers := was == Fail && (now.Status >= Incomplete || now.Reason == NearLimit)
		if lingers || now.Status > max(was, Warn) {
			return false, excess
		}
	}
	return len(after.Problems) <= len(before.Problems), excess
}
