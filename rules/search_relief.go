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

// rung counts the numbers of two digits: 1.0, 1.1 … 9.9, 10, 11 …
type rung int

const rungsPerDecade = 90

// rungOf rounds down.
func rungOf(value float64) rung {
	decade := math.Floor(math.Log10(value))
	return rung(decade)*rungsPerDecade + rung(value/math.Pow(10, decade-1)) - 10
}

func (r rung) value() float64 {
	decade := int(math.Floor(float64(r) / rungsPerDecade))
	digits := float64(10 + int(r) - decade*rungsPerDecade)
	if decade < 1 {
		return digits / math.Pow10(1-decade)
	}
	return digits * math.Pow10(decade-1)
}

// trial is a value with how far the failed checks then stand above a warning.
type trial struct {
	rung
	excess float64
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
	if d.Unit != moveTime.Unit {
		failing.rung, mildest = failing.rung+1, failing.rung-2*rungsPerDecade
	}
	passing, passes := try(mildest)
	if !passes {
		return 0, false
	}
	return lastPassing(passing, failing, try).value(), true
}

// lastPassing narrows the two down until they are neighbours.
func lastPassing(passing, failing trial, try func(rung) (trial, bool)) rung {
	for tries := 0; max(passing.rung-failing.rung, failing.rung-passing.rung) > 1; tries++ {
		if next, passes := try(nextRung(passing, failing, tries)); passes {
			passing = next
		} else {
			failing = next
		}
	}
	return passing.rung
}

// nextRung lies between the two. Loads go with a power of the input, so a few guesses mostly spare the halving.
func nextRung(passing, failing trial, tries int) rung {
	const guesses = 6
	if tries >= guesses || !(failing.excess > 0 && passing.excess < 0) {
		return (passing.rung + failing.rung) >> 1
	}
	share := failing.excess / (failing.excess - passing.excess)
	guess := rungOf(failing.value() * math.Pow(passing.value()/failing.value(), share))
	return min(max(guess, min(passing.rung, failing.rung)+1), max(passing.rung, failing.rung)-1)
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
