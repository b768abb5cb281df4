package load

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// situational holds the inputs that only some loads have a use for. Every other one enters a check on any axis.
var situational = input.OnlyOfMechanism.Plus(input.OfStage).With(
	input.StageSupported, input.Supported, input.LoadShare, input.BrakeAtRest, input.TRest, input.TCycle,
	input.CycleRate, input.StrokeRate, input.X2, input.Y2, input.L10hRequired, input.InertiaRatioMax, input.ED,
	input.Mode)

// Idle returns the inputs that are typed for the axis and have no effect on it, so that its row can say so.
// It leaves out those that a problem or a doubt speaks of.
func (l *Load) Idle() input.Set {
	if l.Form == Unclear {
		return input.Set{}
	}
	idle := l.Typed().Among(l.Given()).Among(situational).Minus(l.Behind(l.used()))
	for _, p := range slices.Concat(l.Axis.Problems, l.Axis.Doubts) {
		idle = idle.Without(input.At(p.Ref))
	}
	return idle.Where(func(id input.ID) bool { return slices.Contains(l.Sources(id), id) })
}

// used returns the situational inputs that this load has a use for.
func (l *Load) used() input.Set {
	used := input.X2.If(l.HasAny(Radial.With(input.F2radNOT))).
		Plus(input.Y2.If(l.usesOffset())).
		Plus(input.L10hRequired.If(l.HasAny(Tilting))).
		Plus(input.InertiaRatioMax.If(l.TellsInertia())).
		Plus(input.BrakeAtRest.If(l.IsHeld())).
		Plus(input.Angle.If(l.RunsIn(input.Reversing))).
		Plus(input.ED.If(!l.runsAllDay())).
		Plus(input.Mode.If(!l.overrulesMode()))
	switch l.Form {
	case AsMechanism:
		used = used.Plus(l.Mechanism.Uses(l.Inputs))
	case AsMove:
		used = used.With(input.TRest, input.TCycle, input.StrokeRate, input.BrakeAtRest).
			Plus(ofTurn.With(input.StageRatio).If(l.turn != nil))
	case AsPoint, AsSteady:
		used = used.With(input.TCycle, input.StrokeRate)
	default:
		used = used.With(input.TCycle)
	}
	return used.Plus(input.CycleRate.If(used.Has(input.TCycle)))
}

func (l *Load) runsAllDay() bool {
	return l.Form == AsSteady || (l.Mechanism != nil && l.Mechanism.Stroke.IsSteady)
}

// overrulesMode reports whether a mechanism shows that it reverses, although a milder mode is typed.
func (l *Load) overrulesMode() bool {
	const shortestDutyWindow = 10 * cycle.Minute
	return l.Form == AsMechanism && l.Has(input.Mode) && !l.RunsIn(input.Reversing) &&
		l.Cycles(blanks.Favourable).LeastMode(shortestDutyWindow) == input.Reversing
}
