package load

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
	"github.com/axischeck/axischeck/rules/internal/move"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// takeSpeedBesideRamps takes a lone speed beside ramps for the top speed.
func takeSpeedBesideRamps(d *stated.Draft) {
	if d.Has(input.N2) && d.Has(input.TAcc, input.TDec) && !d.Has(input.N2max, input.M2) {
		d.Derive(input.N2max, d.Number(input.N2), input.N2)
		d.Drop(input.N2.Alone())
	}
}

func settleMove(d *stated.Draft) {
	needed := input.SetOf(input.N2max, input.JLoad, input.MLoad, input.TAcc, input.TRun, input.TDec)
	d.Require(needed.Plus(input.TRest.If(!period.TellsRest(&d.Inputs))), input.MissingInMove)
	d.TakeSwingAsReversing()
	period.SettleRest(d, moveTime(&d.Inputs), period.StrokesByMode(&d.Inputs))
}

func moveTime(in *stated.Inputs) float64 {
	return in.Value(input.TAcc) + in.Value(input.TRun) + in.Value(input.TDec)
}

// ofTurn holds the inputs of a mechanism that also serve a move.
var ofTurn = input.SetOf(input.Angle, input.TMove, input.Motion)

// readTurn works out those figures of a move that follow from its angle and its other times.
func readTurn(d *stated.Draft) *stroke.Stated {
	d.Validate(ofTurn)
	dropSmoothLaw(d)
	turn := stroke.Read(d, stroke.Axis{Terms: stroke.OfMove, Lever: 1, Gearing: mechanism.Gearing(&d.Inputs)})
	derive := func(id input.ID, value float64) {
		if !d.Has(id) {
			d.Derive(id, stated.NumberOf(value), input.Angle)
		}
	}
	derive(input.N2max, turn.TypedSpeed())
	derive(input.TAcc, turn.Accelerate)
	derive(input.TRun, turn.Run)
	derive(input.TDec, turn.Brake)
	return &turn
}

// dropSmoothLaw keeps only a law with straight ramps, since a move has no others.
func dropSmoothLaw(d *stated.Draft) {
	law := d.Axis.Mechanics.Motion.Value
	if !d.IsGiven(input.Motion) || law == input.Triangle || law == input.Thirds {
		return
	}
	if d.Typed().Has(input.Motion) {
		d.Doubt(input.Motion, input.UnusedInput, input.Mechanism)
	}
	d.Drop(input.Motion.Alone())
}

// Move returns the inputs of a move, with its blanks at one end.
func (l *Load) Move(end blanks.End) move.Move {
	m := move.Move{
		Inertia: l.Value(input.JLoad), Speed: l.Value(input.N2max),
		Load: l.Value(input.MLoad), Hold: l.Value(input.MHold),
		Accelerate: l.Value(input.TAcc), Run: l.Value(input.TRun), Brake: l.Value(input.TDec),
		Rest: l.Value(input.TRest), Stop: l.Value(input.TStop),
		Returns:     l.RunsIn(input.Reversing) || (!l.IsGiven(input.Mode) && end == blanks.Unfavourable),
		BrakeAtRest: l.IsYes(input.BrakeAtRest),
	}
	if m.Returns && l.restDependsOnMode() {
		m.Rest = period.RestIfReversing(l.Inputs, moveTime(l.Inputs))
	}
	if !l.Has(input.MHold) {
		m.Hold = end.Pick(0, math.Abs(m.Load))
	}
	return m
}

// restDependsOnMode reports whether the period of a move may hold a second stroke, since its mode is not given.
func (l *Load) restDependsOnMode() bool {
	rest := period.RestIfReversing(l.Inputs, moveTime(l.Inputs))
	return !l.IsGiven(input.Mode) && rest >= 0 && rest < l.Value(input.TRest)
}

func (l *Load) moveCycles(end blanks.End) *Cycles {
	m := l.Move(end)
	c := &Cycles{
		Load:    m.Cycle(),
		Times:   input.SetOf(input.TRun, input.TRest),
		Speeds:  input.N2max.Alone(),
		Torques: input.SetOf(input.JLoad, input.MLoad, input.TAcc, input.TDec),
	}
	if l.restDependsOnMode() {
		c.Times, c.Speeds, c.Torques = c.Times.With(input.Mode), c.Speeds.With(input.Mode), c.Torques.With(input.Mode)
	}
	if m.Hold != 0 {
		holdsAtRest := m.Rest != 0 && !m.BrakeAtRest
		c.Torques = c.Torques.Plus(input.MHold.If(m.Returns || holdsAtRest)).Plus(input.Mode.If(m.Returns))
	}
	return c
}
