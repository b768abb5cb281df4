package advice

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Spread says how far an outlook can be trusted. A load is the highest utilisation, so 1 is the limit.
type Spread struct {
	// Least and Most are the loads with all blanks at the mild and at the hard end of what is usual for them.
	Least, Most float64
	// IsClose tells that those ends disagree, or that the typical load is within a tenth of the limit.
	IsClose bool
	// Deciding is the check that fails with typical values or, if none does, that comes nearest to it.
	Deciding *judge.Rule
	// LeavesOutShaft tells that a force on the shaft, or its lever, is not known and has no typical value.
	LeavesOutShaft bool
	// LeavesOutCurve tells that the motor runs so fast that only its curve can say what torque it has left.
	LeavesOutCurve bool
}

// isNearLimit does not hold where the axis fails anyway, for something that the load does not measure.
func isNearLimit(load float64, mildest *judge.Result) bool {
	const near = 0.1
	return math.Abs(load-1) <= near && !failsBesideLoad(mildest)
}

func (a Adviser) spread(axis *input.Axis, t *Typical) Spread {
	mild, hard := a.usualEnds(t)
	atMild, atHard := a.Judge.Check(assuming(axis, mild...)), a.Judge.Check(assuming(axis, hard...))
	typical := loadOf(&t.Result)
	s := Spread{
		Least:          min(loadOf(&atMild), typical, loadOf(&atHard)),
		Most:           max(loadOf(&atMild), typical, loadOf(&atHard)),
		LeavesOutShaft: slices.ContainsFunc(t.Assumed, leavesOutStage),
	}
	if t.Result.Verdict == judge.Fail {
		s.IsClose = atMild.Verdict != judge.Fail || atHard.Verdict != judge.Fail
	} else {
		s.IsClose = !passes(&atMild) || !passes(&atHard)
	}
	s.IsClose = s.IsClose || isNearLimit(typical, &atMild)
	s.Deciding = deciding(&t.Result)
	if s.IsClose && t.Result.Verdict != judge.Fail && !passes(&atHard) {
		s.Deciding = deciding(&atHard)
	}
	return s
}

// usualEnds returns the typical values with each at one end of its usual span. A firm's own value has no span.
func (a Adviser) usualEnds(t *Typical) (mild, hard []Assumption) {
	mild, hard = slices.Clone(t.Assumed), slices.Clone(t.Assumed)
	l := judge.FiguresOf(&t.Result).Load()
	for i, one := range t.Assumed {
		id := input.At(one.Ref)
		isOwn := a.Own != nil && id.State(a.Own) == input.Given
		if least, most, exists := l.Usual(id); exists && !isOwn && (id != input.TRest || l.Form == load.AsMechanism) {
			mild[i].Value, mild[i].Word = least.Value, least.Word
			hard[i].Value, hard[i].Word = most.Value, most.Word
		}
	}
	return mild, hard
}

// loadOf returns the highest utilisation of a result or, where a check is open, the highest that has an end.
func loadOf(r *judge.Result) float64 {
	if governing := r.Utilization(judge.LoadModules); !math.IsNaN(governing) {
		return governing
	}
	highest := 0.0
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Rule.Module&judge.LoadModules != 0 && !f.Rule.Advisory && limit.Finite(f.Utilization()) {
			highest = max(highest, f.Utilization())
		}
	}
	return highest
}

// failsBesideLoad reports whether a check fails that the load does not measure, as the bearing's life is.
func failsBesideLoad(r *judge.Result) bool {
	return judge.ModulesWith(judge.Fail, r)&^judge.LoadModules != 0
}

// deciding returns the rule of the worst finding that keeps a result from passing, or else of the highest load.
func deciding(r *judge.Result) *judge.Rule {
	governing, _ := r.Governing(judge.LoadModules)
	worst := governing
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status >= judge.Incomplete && (worst == nil || f.Status > worst.Status) {
			worst = f
		}
	}
	if worst == nil {
		return nil
	}
	return worst.Rule
}
