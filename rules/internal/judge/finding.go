package judge

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
)

// Finding is the result of one rule.
type Finding struct {
	Rule   *Rule
	Status Status
	Reason Reason

	// Actual and Limit are those of the unfavourable end: NaN where the finding
	// has no such figure, +Inf where a blank leaves it without an end.
	Actual, Limit float64

	Fields  input.Field      // the given inputs behind the finding
	Open    input.Field      // the blank or unknown inputs that leave it a range
	Figures *explain.Figures // what it was worked out from

	given, open input.Set // Fields and Open, which cannot name every input
	best        *figures.Figures
}

func (f *Finding) setGiven(ids input.Set) { f.given, f.Fields = ids, ids.Fields() }

func (f *Finding) setOpen(ids input.Set) { f.open, f.Open = ids, ids.Fields() }

// waitFor makes the finding incomplete until these inputs are settled.
func (f *Finding) waitFor(ids input.Set, reason Reason) {
	f.Status, f.Reason = Incomplete, reason
	f.setOpen(ids)
}

func (f *Finding) isWorseThan(other *Finding) bool {
	return f.Status > other.Status || (f.Status == other.Status && f.Utilization() > other.Utilization())
}

// Utilization is Actual over Limit, or NaN where that has no meaning.
func (f *Finding) Utilization() float64 {
	switch {
	case f.Rule.Module == Conditions:
		return NoFigure
	case f.Limit == 0 && f.Actual == 0 && f.Status < Incomplete:
		return 0
	default:
		return f.Actual / f.Limit
	}
}

// AtBest returns the finding's figures at the favourable end of its blanks.
// Only a failed or incomplete finding has been worked out there.
func (f *Finding) AtBest() (actual, limit float64, figures *explain.Figures) {
	if f.best == nil {
		return f.Actual, f.Limit, f.Figures
	}
	o := f.Rule.check.Run(f.best)
	return o.Actual, o.Limit, explain.Of(f.best)
}

// Quoted returns the figures to tell: those of the unfavourable end or, for a
// failure that has no end there, those of the favourable one.
func (f *Finding) Quoted() (actual, most float64, figures *explain.Figures) {
	if f.Status == Fail && !limit.Finite(f.Utilization()) {
		return f.AtBest()
	}
	return f.Actual, f.Limit, f.Figures
}

// WouldPassAtMotor reports whether a top speed fails by far, and would pass if it were the motor's.
func (f *Finding) WouldPassAtMotor() bool {
	const byFar = 3
	isTyped := f.given.Has(input.N2max, input.N2, input.SegmentSpeed)
	if f.Rule.Module != Speed || !f.Rule.check.IsPeak || f.Status != Fail || !isTyped {
		return false
	}
	actual, most, figures := f.Quoted()
	return actual > byFar*most && limit.Within(actual/explain.Plain(figures).Motor().I, most)
}
