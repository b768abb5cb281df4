// Package advice is the stage after the verdict of an incomplete axis. It says how the
// axis would end with typical values in its blanks, and which of them to ask for.
package advice

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// Adviser gives advice under the settings of a judge.
type Adviser struct {
	Judge *judge.Judge
	Own   *input.Axis // holds a firm's own typical values; nil for none
}

// Advice says how an incomplete axis would end, and what to ask about it.
type Advice struct {
	// Outlook is Pass or Fail, as the axis would end with typical values. It is Skipped where they
	// do not settle it, and while a load is unread or unreadable. It is no verdict.
	Outlook judge.Status
	Typical *Typical // nil if there is no outlook, and no blank has a typical value
	// Questions would settle the axis if their answers were typical, and none of them can be left out.
	Questions []Question
	// OnlyShaftIsOpen tells that bearings of the mechanism's own, or of its stage's, would settle it too.
	OnlyShaftIsOpen bool
	Bearings        input.Ref // the input that says so

	Spread Spread // of an outlook
}

// Advise works out the outlook and the questions for the axis that gave result. Only an incomplete one has any.
func (a Adviser) Advise(axis *input.Axis, result *judge.Result) *Advice {
	if result.Verdict != judge.Incomplete {
		return nil
	}
	advice := &Advice{Typical: a.WithTypical(axis, result), Bearings: bearingsOf(result).Ref()}
	advice.OnlyShaftIsOpen = waitsOnlyForShaft(result)
	rest := result
	if advice.Typical != nil {
		rest = &advice.Typical.Result
		advice.Outlook = outlook(result, rest)
		if advice.Outlook != judge.Skipped {
			advice.Spread = a.spread(axis, advice.Typical)
		}
		advice.Questions = inquiry{a.Judge, axis, result, advice}.fewestQuestions()
	}
	for _, blank := range slices.Concat(rest.Questions(), leverForSizing(rest)) {
		isMissing := slices.ContainsFunc(rest.Problems, func(p input.Problem) bool { return p.Ref == blank })
		if isMissing || (advice.Outlook != judge.Fail && !mayNotMatter(input.At(blank), rest)) {
			advice.Questions = append(advice.Questions, Question{Ref: blank})
		}
	}
	if len(rest.Problems) == 0 && rest.Verdict == judge.Incomplete {
		a.leaveOut(advice, axis, rest)
	}
	return advice
}

// leaveOut gives an outlook on all else, where the shaft or the motor's curve waits for a blank
// that has no typical value. That far above its rated speed, a motor may well fall short.
func (a Adviser) leaveOut(advice *Advice, axis *input.Axis, rest *judge.Result) {
	var assumed, spared []Assumption
	if advice.Typical != nil {
		assumed = advice.Typical.Assumed
	}
	waiting := judge.ModulesWith(judge.Incomplete, rest)
	isShaft := waiting&(judge.Shaft|judge.Bearing) != 0 && hasOwnForces(rest)
	isCurve := slices.Contains(rest.Questions(), input.N1Lim.Ref())
	if isShaft {
		spared = append(spared, Assumption{Ref: advice.Bearings, Word: "yes"})
	}
	if isCurve {
		spared = append(spared, Assumption{Ref: input.N1Lim.Ref(), Value: 2 * judge.FiguresOf(rest).N1max})
	}
	if spared == nil {
		return
	}
	axis = assuming(axis, spared...)
	typical := &Typical{Axis: assuming(axis, assumed...), Assumed: assumed}
	typical.Result = a.Judge.Check(typical.Axis)
	if typical.Result.Verdict <= judge.Warn {
		spread := a.spread(axis, typical)
		spread.LeavesOutShaft, spread.LeavesOutCurve = spread.LeavesOutShaft || isShaft, isCurve
		spread.IsClose = spread.IsClose || isCurve
		advice.Outlook, advice.Typical, advice.Spread = judge.Pass, typical, spread
	}
}

// Settled returns the advice on a result that has needed no typical value, but may not count as a verdict yet.
func Settled(axis *input.Axis, result *judge.Result) *Advice {
	load := loadOf(result)
	return &Advice{
		Outlook: outlook(result, result), Typical: &Typical{Axis: axis, Result: *result},
		Spread: Spread{Least: load, Most: load, IsClose: isNearLimit(load, result), Deciding: deciding(result)},
	}
}

func outlook(result, typical *judge.Result) judge.Status {
	needsCorrection := slices.ContainsFunc(result.Problems, func(p input.Problem) bool { return !p.IsBlank() })
	switch {
	case needsCorrection || typical.Verdict == judge.Incomplete:
		return judge.Skipped
	case typical.Verdict == judge.Fail:
		return judge.Fail
	default:
		return judge.Pass
	}
}

var (
	ofLoad = input.OfMove.Plus(input.OfSegment).
		With(input.Mechanism, input.N2, input.M2, input.N2m, input.N2max, input.M2eff, input.M2acc)
	// mattersNearLimit holds the blanks that matter only to a load near its limit.
	mattersNearLimit = input.SetOf(input.MOp, input.N1Lim, input.MHold)
)

// mayNotMatter reports whether it is too early to ask for a blank, as the load itself is not known.
func mayNotMatter(blank input.ID, r *judge.Result) bool {
	return mattersNearLimit.Has(blank) && judge.FiguresOf(r).Load().Unsettled().Overlaps(ofLoad)
}

// bearingsOf returns the input that takes the forces off the gear shaft.
func bearingsOf(r *judge.Result) input.ID {
	if mechanism.HasStage(judge.FiguresOf(r).Load().Inputs) {
		return input.StageSupported
	}
	return input.Supported
}

func waitsOnlyForShaft(r *judge.Result) bool {
	waiting := judge.ModulesWith(judge.Incomplete, r)
	return hasOwnForces(r) && waiting != 0 && waiting&^(judge.Shaft|judge.Bearing) == 0
}

// hasOwnForces reports a mechanism whose forces bearings of its own could take off the shaft.
func hasOwnForces(r *judge.Result) bool {
	l := judge.FiguresOf(r).Load()
	return l.Form == load.AsMechanism && !l.Has(bearingsOf(r)) && !l.Given().Has(input.F2ax, input.F2rad)
}

// leverForSizing asks for x2 where no check can, as there is no drive. No drive bears a force at any distance.
func leverForSizing(r *judge.Result) []input.Ref {
	l := judge.FiguresOf(r).Load()
	return input.X2.If(judge.LacksDrive(r) && l.HasAny(load.Radial) && !l.Has(input.X2)).Refs()
}
