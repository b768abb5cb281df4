package rules

import (
	"cmp"
	"math"
	"slices"
)

// Advice says how an incomplete axis would end, and what to ask about it.
type Advice struct {
	// Outlook is Pass or Fail, as the axis would end with typical values. It is Skipped where they
	// do not settle it, and while a load is unread or unreadable. It is no verdict.
	Outlook Status
	Typical *Typical // nil if no blank has a typical value
	// Questions would settle the axis if their answers were typical, and none of them can be left out.
	Questions []Question
	// OnlyShaftIsOpen tells that bearings of the mechanism's own would settle it too.
	OnlyShaftIsOpen bool
}

// Question is a blank to ask for.
type Question struct {
	Ref
	Typical *Assumption // nil where it has none
	Edge    Number      // the least favourable value with which the axis passes, if the other answers are typical
}

// Advise works out the outlook and the questions for the axis that gave result. Only an incomplete one has any.
func (c *Checker) Advise(axis *Axis, result *Result) *Advice {
	if result.Verdict != Incomplete {
		return nil
	}
	advice := &Advice{Typical: c.WithTypical(axis, result), OnlyShaftIsOpen: result.waitsOnlyForShaft()}
	rest := result
	if t := advice.Typical; t != nil {
		rest = &t.Result
		isSound := !slices.ContainsFunc(result.Problems, func(p Problem) bool { return !p.IsBlank() })
		if isSound && rest.Verdict == Fail {
			advice.Outlook = Fail
		} else if isSound && rest.Verdict < Incomplete {
			advice.Outlook = Pass
		}
		advice.Questions = c.fewestQuestions(axis, result, advice)
	}
	for _, blank := range rest.Questions() {
		isMissing := slices.ContainsFunc(rest.Problems, func(p Problem) bool { return p.Ref == blank })
		if isMissing || (advice.Outlook != Fail && !rest.mayNotNeed(blank)) {
			advice.Questions = append(advice.Questions, Question{Ref: blank})
		}
	}
	return advice
}

// mayNotNeed reports a blank that matters only to a load near its limit, while the load itself is not known.
func (r *Result) mayNotNeed(blank Ref) bool {
	const ofTheLoad = Mechanism | MoveFields | SegmentFields | N2 | M2 | N2m | N2max | M2eff | M2acc
	return blank.Field.Has(MOp|N1Lim|MHold) && r.Figures.axis.unknown.Has(ofTheLoad)
}

func (r *Result) waitsOnlyForShaft() bool {
	var waiting Module
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status == Incomplete {
			waiting |= f.Rule.Module
		}
	}
	s := r.Figures.axis
	isOwnForce := s.kind == mechanismLoad && s.Supported.State == Blank && !s.has(F2ax|F2rad)
	return isOwnForce && waiting != 0 && waiting&^(Shaft|Bearing) == 0
}

// undecided has a bit for each incomplete check.
func (r *Result) undecided() (checks uint64) {
	for i := range r.Findings {
		if r.Findings[i].Status == Incomplete {
			checks |= 1 << i
		}
	}
	return checks
}

// isAsSettledAs reports a result that fails as the other does, or that leaves no more open.
func (r *Result) isAsSettledAs(other *Result) bool {
	if len(r.Problems) > len(other.Problems) {
		return false
	}
	if other.Verdict == Fail {
		return r.Verdict == Fail
	}
	return r.undecided()&^other.undecided() == 0
}

// fewestQuestions leaves out one typical value after the other, for as long as the axis stays settled.
func (c *Checker) fewestQuestions(axis *Axis, result *Result, advice *Advice) (questions []Question) {
	target, waiting, p := &advice.Typical.Result, result.Questions(), c.borrowProber()
	defer p.giveBack()
	asked := slices.DeleteFunc(slices.Clone(advice.Typical.Assumed), func(a Assumption) bool {
		return !slices.Contains(waiting, a.Ref)
	})
	settles := func(assumptions []Assumption) bool {
		if len(assumptions) == 0 {
			return result.isAsSettledAs(target)
		}
		if advice.Outlook == Pass {
			p.load(assuming(axis, assumptions))
			passes, _ := p.passes()
			return passes
		}
		tried := p.check(assuming(axis, assumptions))
		return tried.isAsSettledAs(target)
	}
	mayBeLeftOut := func(a Assumption) bool { return !a.isNeeded(result, advice) }
	if least := slices.DeleteFunc(slices.Clone(asked), mayBeLeftOut); settles(least) {
		asked = least // as on most axes, which spares them a trial for each blank
	} else if len(asked) < len(advice.Typical.Assumed) && !settles(asked) {
		asked = slices.Clone(advice.Typical.Assumed)
	}
	for i := 0; i < len(asked); {
		if fewer := slices.Delete(slices.Clone(asked), i, i+1); mayBeLeftOut(asked[i]) && settles(fewer) {
			asked = fewer
		} else {
			i++
		}
	}
	for i := range slices.Backward(asked) {
		q := Question{Ref: asked[i].Ref, Typical: &asked[i]}
		if advice.Outlook != Skipped && finite(asked[i].Value) && target.Figures.Rating != nil {
			q.Edge = p.edge(advice, asked[i], result.Figures.axis)
		}
		questions = append(questions, q)
	}
	return questions
}

// edge searches the numbers of two digits for the last with which the axis passes.
func (p *prober) edge(advice *Advice, a Assumption, s *subject) Number {
	from, to := s.rangeOf(a.input)
	if a.input.Rising == a.input.Falling || a.Field.Has(TAcc|TDec) {
		return Number{}
	}
	// A range without an end, or one that starts at 0, is searched over this factor.
	const reach = 100
	scale := cmp.Or(a.Value, 10)
	if !(from > scale/reach) {
		from = scale / reach
	}
	if !(to < scale*reach) {
		to = scale * reach
	}
	try := p.vary(advice.Typical.Axis, a)
	mild, hard := rungOf(from), rungOf(to)+1
	if a.input.Falling {
		mild, hard = rungOf(to), rungOf(from)-1
	}
	typical := trial{rungOf(max(a.Value, from)), math.Log(advice.Typical.Result.highestUtilization())}
	passing, failing := typical, trial{hard, none}
	guess := hard.value() // many an axis passes over all of the range
	if advice.Outlook == Fail {
		var passes bool
		if passing, passes = try(mild); !passes {
			return Number{}
		}
		failing, guess = typical, crossing(passing, typical)
	}
	last := lastPassing(passing, failing, guess, try)
	if max(last-hard, hard-last) == 1 { // it passes over all of the range
		return Number{}
	}
	if last == typical.rung { // the typical value may lie between two numbers
		if _, passes := try(last); !passes {
			return Number{}
		}
	}
	return Of(last.value())
}

func (r *Result) highestUtilization() (highest float64) {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Rule.measuresLoad() && f.Utilization() > highest {
			highest = f.Utilization()
		}
	}
	return highest
}

// isNeeded spares a trial: no check passes while a lever has no end.
func (a *Assumption) isNeeded(result *Result, advice *Advice) bool {
	return advice.Outlook == Pass && a.Field == X2 && result.Figures.F2rad > 0
}
