package advice

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/judge"
)

// Question is a blank to ask for.
type Question struct {
	input.Ref
	Typical *Assumption  // nil where it has none
	Edge    input.Number // the least favourable value with which the axis passes, if the other answers are typical
}

// inquiry tries an axis with some of its typical values.
type inquiry struct {
	judge  *judge.Judge
	axis   *input.Axis
	result *judge.Result
	advice *Advice
}

// fewestQuestions leaves out one typical value after the other, for as long as the axis stays settled.
func (q inquiry) fewestQuestions() (questions []Question) {
	asked := q.firstChoice()
	for i := 0; i < len(asked); {
		fewer := slices.Delete(slices.Clone(asked), i, i+1)
		if q.mayBeLeftOut(asked[i]) && q.isSettledBy(fewer) {
			asked = fewer
		} else {
			i++
		}
	}
	hasEdges := q.advice.Outlook != judge.Skipped && q.advice.Typical.Result.Figures.Rating != nil
	for i := range slices.Backward(asked) {
		question := Question{Ref: asked[i].Ref, Typical: &asked[i]}
		if hasEdges && limit.Finite(asked[i].Value) {
			question.Edge = q.edge(asked[i])
		}
		questions = append(questions, question)
	}
	return questions
}

// firstChoice returns typical values that settle the axis, as few as can be told without a trial for each.
func (q inquiry) firstChoice() []Assumption {
	all, waiting := q.advice.Typical.Assumed, q.result.Questions()
	awaited := slices.DeleteFunc(slices.Clone(all), func(a Assumption) bool { return !slices.Contains(waiting, a.Ref) })
	needed := slices.DeleteFunc(slices.Clone(awaited), q.mayBeLeftOut)
	switch {
	case q.isSettledBy(needed):
		return needed
	case len(awaited) == len(all) || q.isSettledBy(awaited):
		return awaited
	default:
		return slices.Clone(all)
	}
}

// mayBeLeftOut spares a trial: no check passes while a lever has no end.
func (q inquiry) mayBeLeftOut(a Assumption) bool {
	return q.advice.Outlook != judge.Pass || input.At(a.Ref) != input.X2 || !(q.result.Figures.F2rad > 0)
}

// isSettledBy reports whether some typical values settle the axis as far as all of them do.
func (q inquiry) isSettledBy(assumptions []Assumption) bool {
	target := &q.advice.Typical.Result
	if len(assumptions) == 0 {
		return isAsSettledAs(q.result, target)
	}
	tried := q.judge.Check(assuming(q.axis, assumptions...))
	if q.advice.Outlook == judge.Pass {
		return passes(&tried)
	}
	return isAsSettledAs(&tried, target)
}

// isAsSettledAs reports whether a result fails as the other does, or leaves no more open.
func isAsSettledAs(r, other *judge.Result) bool {
	if len(r.Problems) > len(other.Problems) {
		return false
	}
	if other.Verdict == judge.Fail {
		return r.Verdict == judge.Fail
	}
	for i := range r.Findings {
		if r.Findings[i].Status == judge.Incomplete && other.Findings[i].Status != judge.Incomplete {
			return false
		}
	}
	return true
}

// passes reports whether a result has no problem and no check beyond a warning.
// Doubts and the demands of strict checking do not count, since no typical value can settle them.
func passes(r *judge.Result) bool {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status >= judge.Incomplete && f.Reason != judge.MissingInputs {
			return false
		}
	}
	return len(r.Problems) == 0 && judge.FiguresOf(r).Load().Unsettled().IsEmpty()
}
