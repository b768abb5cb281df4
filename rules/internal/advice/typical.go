package advice

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Assumption is a typical value for a blank.
type Assumption struct {
	input.Ref
	Value float64 // NaN for a word, and for a stage whose pull is left out
	Word  string  // one of the input's words
}

func leavesOutStage(a Assumption) bool {
	return input.At(a.Ref) == input.StageDiameter && math.IsNaN(a.Value)
}

// assuming returns a copy of an axis with values for some of its blanks.
func assuming(axis *input.Axis, assumptions ...Assumption) *input.Axis {
	other := input.Copy(axis)
	for _, a := range assumptions {
		switch id := input.At(a.Ref); {
		case a.Word != "":
			id.Choose(&other, input.Of(slices.Index(id.Spec().Words, a.Word)))
		case leavesOutStage(a):
			other.StageSupported = input.Of(true)
		default:
			*id.Number(&other) = input.Of(a.Value)
		}
	}
	return &other
}

// Typical is an axis with typical values in its blanks.
type Typical struct {
	Axis    *input.Axis
	Result  judge.Result
	Assumed []Assumption // those that are easiest to ask for come last
}

// WithTypical fills the blanks that bear on a result with typical values. It returns nil if none has one.
func (a Adviser) WithTypical(axis *input.Axis, result *judge.Result) *Typical {
	const longestChain = 4 // as from t_acc over t_dec and t_rest to the pretension
	t := &Typical{Axis: axis, Result: *result}
	var assumed input.Set
	for range longestChain {
		more := a.nextValues(fillable(&t.Result).Minus(assumed), &t.Result)
		if len(more) == 0 {
			break
		}
		for _, one := range more {
			assumed = assumed.With(input.At(one.Ref))
		}
		t.Assumed = append(t.Assumed, more...)
		t.Axis = assuming(axis, t.Assumed...)
		t.Result = a.Judge.Check(t.Axis)
	}
	if t.Assumed == nil {
		return nil
	}
	slices.SortFunc(t.Assumed, func(a, b Assumption) int {
		return blanks.Ease(input.At(a.Ref)) - blanks.Ease(input.At(b.Ref))
	})
	return t
}

// fillable returns the blanks that bear on the axis's checks or, without a drive, on those of any drive.
func fillable(r *judge.Result) input.Set {
	f := judge.FiguresOf(r)
	l := f.Load()
	found := judge.Blanks(r).Plus(l.Open())
	for i := range r.Problems {
		if p := &r.Problems[i]; p.IsBlank() {
			found = found.With(input.At(p.Ref))
		}
	}
	open := f.Open().Among(input.ED.If(found.Has(input.N2m, input.M2eq, input.M2eff)))
	if f.Rating == nil || r.Verdict == judge.Fail {
		idleLevers := input.X2.If(!l.HasAny(load.Radial)).Plus(input.Y2.If(!l.HasAny(load.Axial)))
		open = f.Open().Minus(idleLevers)
	}
	return found.Plus(l.Blanks(open))
}

// followsFromMotion holds the inputs whose typical values need the rest of the motion to be settled.
var followsFromMotion = input.SetOf(input.Pretension, input.LoadChanges)

// nextValues returns the typical values that can be told so far.
func (a Adviser) nextValues(ids input.Set, r *judge.Result) []Assumption {
	if found := a.valuesOf(ids.Minus(followsFromMotion), r); found != nil {
		return found
	}
	return a.valuesOf(ids.Among(followsFromMotion), r)
}

func (a Adviser) valuesOf(ids input.Set, r *judge.Result) (found []Assumption) {
	for id := range ids.All() {
		if value, exists := a.valueOf(id, r); exists {
			found = append(found, Assumption{id.Ref(), value.Value, value.Word})
		}
	}
	return found
}

// valueOf returns a firm's own value for a blank, or else ours.
func (a Adviser) valueOf(id input.ID, r *judge.Result) (_ blanks.Typical, exists bool) {
	f := judge.FiguresOf(r)
	value, isListed := f.Load().Typical(id)
	if !isListed || !takesTypical(id, f.Load()) {
		return value, false
	}
	switch isOwn := a.Own != nil && id.State(a.Own) == input.Given; {
	case isOwn && id.IsChoice():
		value.Word = id.Spec().Words[max(0, id.Choice(a.Own).Value)]
	case isOwn:
		value.Value = id.Number(a.Own).Value
	case id == input.StageDiameter:
		return value, true
	default:
		value = fitToLoad(id, value, f)
	}
	if id == input.N1N {
		value.Value = listedOrLowest(r.Drive, value.Value)
	}
	_, isAdmitted := id.Admits(value.Value)
	return value, value.Word != "" || isAdmitted
}

// takesTypical leaves out the times of which only a stroke, or running on without a stop, says what is typical.
func takesTypical(id input.ID, l *load.Load) bool {
	switch id {
	case input.TAcc:
		return l.Stroke() != nil
	case input.TRun:
		return l.RunsIn(input.Continuous)
	case input.TRest:
		return l.RunsIn(input.Continuous) || l.Form == load.AsMechanism
	case input.LoadChanges:
		return !l.Unknown().Has(input.TRest)
	default:
		return true
	}
}

// fitToLoad replaces a listed value where the load itself says what is typical.
func fitToLoad(id input.ID, value blanks.Typical, f *figures.Figures) blanks.Typical {
	l := f.Load()
	switch {
	case id == input.Mode && l.Form != load.AsPoint:
		value.Word = id.Spec().Words[l.Cycles(blanks.Favourable).LeastMode(f.Constants().DutyWindow)]
	case id == input.LoadChanges && l.Form != load.AsPoint:
		value.Value = math.Floor(f.Cycles().LeastChanges())
	case id == input.TRest && l.Form != load.AsMechanism:
		value.Value = 0
	case id == input.ED && l.RunsIn(input.Continuous):
		value.Value = 100
	case (id == input.M2eq || id == input.M2eff) && l.IsGiven(input.M2acc):
		value.Value = min(value.Value, l.Size(input.M2acc))
	}
	return value
}

// listedOrLowest returns a rated speed that the drive is made with, or +Inf if it has none.
func listedOrLowest(d catalog.Drive, speed float64) float64 {
	windings := d.Ratings
	if len(windings) == 0 && d.Family != nil {
		windings = d.MotorSide()
	}
	lowest := math.Inf(1)
	for _, r := range windings {
		if drive.SameWinding(r.N1N, speed) {
			return r.N1N
		}
		lowest = min(lowest, r.N1N)
	}
	return lowest
}
