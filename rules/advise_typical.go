package rules

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/catalog"
)

// Assumption is a typical value for a blank.
type Assumption struct {
	Ref
	Value float64 // NaN for a word, and for a stage whose pull is left out
	Word  string  // one of the input's words

	input *Definition
}

func (a *Assumption) applyTo(axis *Axis) {
	switch {
	case a.Word != "":
		a.input.Choose(axis, Of(slices.Index(a.input.Words, a.Word)))
	case math.IsNaN(a.Value):
		axis.Supported = Of(true)
	default:
		*a.input.Number(axis) = Of(a.Value)
	}
}

// assuming returns a copy of an axis with values for some of its blanks.
func assuming(axis *Axis, assumptions []Assumption) *Axis {
	other := *axis
	if axis.Mechanics != nil {
		other.Mechanics = new(*axis.Mechanics)
	}
	for i := range assumptions {
		assumptions[i].applyTo(&other)
	}
	return &other
}

// Typical is an axis with typical values in its blanks.
type Typical struct {
	Axis    *Axis
	Result  Result
	Assumed []Assumption // in the order of ranges.csv
}

// WithTypical fills the blanks that bear on a result with typical values. It returns nil if none has one.
func (c *Checker) WithTypical(axis *Axis, result *Result) *Typical {
	const longestChain = 4 // as from t_acc over t_dec and t_rest to the pretension
	t := &Typical{Axis: axis, Result: *result}
	for range longestChain {
		more := c.typicalValues(&t.Result, t.Assumed)
		if len(more) == 0 {
			break
		}
		t.Assumed = append(t.Assumed, more...)
		t.Axis = assuming(axis, t.Assumed)
		t.Result = c.Check(t.Axis)
	}
	if t.Assumed == nil {
		return nil
	}
	slices.SortFunc(t.Assumed, func(a, b Assumption) int { return usualOrder[a.input] - usualOrder[b.input] })
	return t
}

var usualOrder = func() map[*Definition]int {
	order := map[*Definition]int{}
	for i, u := range usuals {
		order[u.input] = i
	}
	return order
}()

// HasTypical reports an input for whose blank a typical value can stand in.
func (d *Definition) HasTypical() bool {
	_, has := usualOrder[d]
	return has
}

// lateInputs have typical values that follow from the motion, once the rest of it is settled.
var lateInputs = allOf("pretension load_changes")

// typicalValues returns those that can be told of a result's blanks.
func (c *Checker) typicalValues(result *Result, known []Assumption) (found []Assumption) {
	blanks := result.fillable()
	for _, a := range known {
		blanks = blanks.without(inputs{}.with(a.input))
	}
	for _, stage := range []inputs{blanks.without(lateInputs), blanks.within(lateInputs)} {
		for d := range stage.each() {
			if a, ok := c.typicalOf(d, result); ok {
				found = append(found, a)
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// fillable returns the blanks that bear on the axis's checks or, without a drive, on those of any drive.
func (r *Result) fillable() inputs {
	s := r.Figures.axis
	blanks := r.openInputs(Pass).plus(s.open)
	for i := range r.Problems {
		if p := &r.Problems[i]; p.IsBlank() && !p.Field.Has(SegmentFields) {
			blanks = blanks.with(named(p.String()))
		}
	}
	needsDuty := blanks.has(definitions.of(N2m)) || blanks.has(definitions.of(M2eq)) ||
		blanks.has(definitions.of(M2eff))
	open := r.Figures.sources.open & ED.when(needsDuty)
	if r.Figures.Rating == nil || r.Verdict == Fail {
		open |= r.Figures.sources.open &^ (X2.when(!s.has(radialFields)) | Y2.when(!s.has(axialFields)))
	}
	return blanks.plus((&Finding{Rule: allRules[0], Open: open}).blanks(s))
}

// typicalOf returns a firm's own value for a blank, or else ours.
func (c *Checker) typicalOf(d *Definition, result *Result) (Assumption, bool) {
	s, a := result.Figures.axis, Assumption{Ref: d.Ref, Value: none, input: d}
	u := s.usualFor(d)
	if u == nil || !s.takesTypical(d) {
		return a, false
	}
	switch isOwn := c.typical != nil && d.State(c.typical) == Given; {
	case isOwn && d.Words != nil:
		a.Word = d.Words[d.Choice(c.typical).Value]
	case d == operatingMode && s.kind != pointLoad:
		a.Word = d.Words[s.load(favourable).leastMode(cmp.Or(result.Figures.Family, &unknownFamily))]
	case d.Words != nil:
		a.Word = u.word
	case isOwn:
		a.Value = d.Number(c.typical).Value
	case d == stageDiameter:
		return a, true
	default:
		a.Value = s.typicalNumber(u, result)
	}
	if d.Ref.Field == N1N {
		a.Value = listedOrLowest(result.Drive, a.Value)
	}
	return a, a.Word != "" || (finite(a.Value) && d.refusal(a.Value) == "")
}

// takesTypical leaves out the times of which only a stroke, or running on without a stop, says what is usual.
func (s *subject) takesTypical(d *Definition) bool {
	runsOn := s.Mode == Of(Continuous)
	switch d.Ref.Field {
	case TAcc:
		return s.model != nil
	case TRun:
		return runsOn
	case TRest:
		return runsOn || s.kind == mechanismLoad
	case LoadChanges:
		return !s.unknown.Has(TRest)
	default:
		return true
	}
}

func (s *subject) typicalNumber(u *usual, result *Result) float64 {
	field := u.input.Ref.Field
	if field == TRest && s.kind != mechanismLoad {
		return 0
	}
	switch basis := u.times(s); {
	case field == ED && s.Mode == Of(Continuous):
		return 100
	case field == LoadChanges && s.kind != pointLoad:
		return math.Floor(result.Figures.load.leastChanges())
	case field.Has(M2eq|M2eff) && s.M2acc.State == Given:
		return min(rounded(u.typical*basis), sizeOf(s.M2acc))
	case basis == 1 || field == TDec:
		return u.typical * basis
	default:
		return rounded(u.typical * basis)
	}
}

// rounded keeps three digits, as a person would type them.
func rounded(value float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64) // it reads what it writes
	return short
}

func listedOrLowest(drive catalog.Drive, speed float64) float64 {
	windings := drive.Ratings
	if len(windings) == 0 && drive.Family != nil {
		windings = drive.MotorSide()
	}
	lowest := endless
	for _, r := range windings {
		if sameWinding(r.N1N, speed) {
			return r.N1N
		}
		lowest = min(lowest, r.N1N)
	}
	return lowest
}
