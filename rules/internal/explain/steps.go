package explain

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Step is one figure on the way from the inputs to the checks.
type Step struct {
	Symbol  string
	Formula Formula // empty where Origin says it all
	Value   float64
	Unit    string
	Origin  Origin
}

// Origin says how a [Step] came by its value.
type Origin uint8

// The origins.
const (
	ByFormula     Origin = iota
	AsTyped              // typed, and not below what the cycle gives
	WorstCase            // the unfavourable end of a blank or unknown input
	Largest              // the largest of the cycle
	BySegment            // the cubic mean of the moments of the segments
	WorstWindow          // the largest in any duty window
	WithRotor            // the ramps also carry the rotor
	Estimate             // our estimate in place of the motor's curve
	FromTable            // a class of the catalog
	ReturnStroke         // the load of a reversing move on its way back
	EmergencyStop        // a mechanism's stop from its top speed
	FromStroke           // follows from the way in which the stroke is given
	Recorded             // at the motor, by a trace
	LargerOfTwo          // the larger of the typed and the derived figure
	OfOneDrive           // the share by which masses and forces are multiplied
	FromPeriod           // what the period leaves after the strokes
	Converted            // an input that the list says in another way, as by teeth and pitch
)

// Steps lists the derived figures in the order in which they are worked out.
// The values are those that the rules used.
func (f *Figures) Steps() []Step {
	c := calculation{Plain(f)}
	steps := slices.Concat(c.formSteps(), c.pointSteps())
	if c.Motor() != nil {
		steps = append(steps, c.motorSteps()...)
	}
	if c.Shaft != nil {
		steps = append(steps, c.shaftSteps()...)
	}
	return steps
}

// calculation writes out the steps of some figures.
type calculation struct{ *figures.Figures }

// formula returns the step in which a formula gives a symbol its value.
func (c calculation) formula(symbol string, formula Formula, unit string) Step {
	return Step{symbol, formula, valueOf(symbol, c.Figures), unit, ByFormula}
}

// from returns the step with another origin in place of its formula.
func (s Step) from(origin Origin) Step {
	s.Formula, s.Origin = "", origin
	return s
}

// fromMotor holds the formula by which each figure at the motor becomes the output's.
var fromMotor = map[input.ID]Formula{
	input.N1m:   "abs({n1m}) / {i}",
	input.N1max: "abs({n1max}) / {i}",
	input.M1eff: "min(abs({M1eff}) · {i} · {η}; {M2acc*})",
	input.M1max: "abs({M1max}) · {i} · {η}",
}

var ofCycle = input.OfSegment.Plus(input.OfMove).With(input.Mechanism, input.N2, input.M2)

// unlessTyped returns the step by which a cycle gives a figure, unless the figure has its value from elsewhere.
func (c calculation) unlessTyped(id input.ID, step Step) Step {
	l, behind := c.Load(), c.Behind(id.Alone())
	converted := fromMotor[l.Source(id)]
	if l.Source(id) == input.M1max && l.Value(input.M1max) < 0 {
		converted = "abs({M1max}) · {i} / {η}"
	}
	isOfCycle := behind.Overlaps(ofCycle.Plus(input.N2max.If(l.Form == load.AsMove)))
	switch {
	case behind.Overlaps(c.Open().Without(input.MHold, input.Mode)) || !limit.Finite(step.Value):
		return step.from(WorstCase)
	case behind.Has(id) && converted != "" && c.Motor() != nil:
		return c.formula(step.Symbol, converted, step.Unit)
	case behind == input.MHold.Alone():
		return step.from(AsTyped)
	case l.Source(id) == input.Angle:
		return step.from(FromStroke)
	case (behind.Has(id) && l.IsGiven(id)) || !isOfCycle:
		return step.from(AsTyped)
	default:
		return step
	}
}

// peak returns the step of a figure that is the largest of the cycle.
func (c calculation) peak(id input.ID, symbol, unit string) Step {
	return c.unlessTyped(id, c.formula(symbol, "", unit).from(Largest))
}

// cubicMean returns the step of a cubic mean, which falls back on the peak if nothing moves.
func (c calculation) cubicMean(id input.ID, symbol string, formula Formula, unit string) Step {
	if timing(c.Figures).Travel == 0 {
		return c.peak(id, symbol, unit)
	}
	return c.unlessTyped(id, c.formula(symbol, formula, unit))
}

func (c calculation) isLongCycle() bool {
	return c.Cycles() != nil && c.Cycles().IsLong(c.Constants().DutyWindow)
}

// hasReturnStroke reports whether the load is a move that also runs back.
func (c calculation) hasReturnStroke() bool {
	return c.Load().Form == load.AsMove && len(c.Cycles().Cycles) > 1
}
