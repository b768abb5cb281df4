package load

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// The inputs that put a load on the output shaft, outside an emergency stop.
var (
	Axial   = input.SetOf(input.F2ax, input.F2axEq, input.SegmentAxial)
	Radial  = input.SetOf(input.F2rad, input.F2radEq, input.SegmentRadial)
	Tilting = Axial.Plus(Radial).With(input.M2k, input.M2kEq)
)

// doubtStage doubts a stage beside figures for the output: they may be meant at the load.
func doubtStage(d *stated.Draft) {
	hasMove := !d.Has(input.Mechanism) && d.Has(input.JLoad, input.MLoad, input.JTotal, input.GD2)
	isAtOutput := hasMove || d.Has(input.M2acc, input.M2eq, input.M2eff, input.M2) || len(d.Axis.Segments) > 0
	if isAtOutput && mechanism.HasStage(&d.Inputs) {
		d.Doubt(d.Filled().Among(input.OfStage).First(), input.StageBesideLoad, input.None)
	}
}

// settleDoubts adds the doubts that only the whole load shows, and drops those that it clears.
func (l *Load) settleDoubts(d *stated.Draft) {
	if l.Form == Unclear {
		return
	}
	l.doubtUnused(d)
	if l.Form == AsMove {
		doubtMove(d)
	}
	if l.Form == AsSegments && l.IsGiven(input.JTotal) && l.rampsNeedMoreTorque() {
		d.Doubt(d.Source(input.JTotal), input.UnusedInput, input.None)
	}
	if !l.mayMakeTwoStrokes() {
		d.Axis.Doubts = slices.DeleteFunc(slices.Clone(d.Axis.Doubts), func(p input.Problem) bool {
			return p.Kind == input.StrokesOrCycles
		})
	}
}

// doubtUnused doubts inputs that only make sense beside another, which the axis lacks.
func (l *Load) doubtUnused(d *stated.Draft) {
	doubt := func(id, lacking input.ID, isUnused bool) {
		if isUnused && d.IsGiven(id) && d.Typed().Has(id) && d.Value(id) != 0 {
			d.Doubt(id, input.UnusedInput, lacking)
		}
	}
	doubt(input.X2, input.F2rad, !d.HasAny(Radial.With(input.F2radNOT)))
	doubt(input.Y2, input.F2ax, !l.usesOffset())
	doubt(input.L10hRequired, input.F2rad, !d.HasAny(Tilting) && !d.IsYes(input.Supported) &&
		!d.IsYes(input.StageSupported))
}

// rampsNeedMoreTorque reports whether the typed inertia takes well more on a ramp than any segment has.
func (l *Load) rampsNeedMoreTorque() bool {
	const mostHelpFromLoad = 2
	var ramp, torque float64
	for _, phase := range l.Cycles(blanks.Unfavourable).Cycles[0] {
		ramp, torque = max(ramp, math.Abs(phase.Ramp)), max(torque, math.Abs(phase.Torque))
	}
	return ramp*l.Value(input.JTotal) > mostHelpFromLoad*torque
}

// usesOffset reports whether y2 is the lever of anything.
func (l *Load) usesOffset() bool {
	return l.HasAny(Axial.With(input.F2axNOT)) || (l.Mechanism != nil && l.Mechanism.Shaping().Has(input.Y2))
}

// mayMakeTwoStrokes reports whether a cycle may be more than a single stroke.
func (l *Load) mayMakeTwoStrokes() bool {
	return l.HasStroke() && (l.Returns() || l.Open().Has(input.Mode) || (l.Form == AsMove && !l.IsGiven(input.Mode)))
}

func doubtMove(d *stated.Draft) {
	if d.RunsIn(input.Reversing) && holdsMoreThanItMoves(&d.Inputs) {
		d.Doubt(input.MHold, input.LoweringStroke, input.MLoad)
	}
	if d.Number(input.JLoad) == input.Of(0.0) { // it may be a small one that a cell shows rounded
		d.Doubt(d.Source(input.JLoad), input.ZeroInertia, input.None)
	}
}

// holdsMoreThanItMoves reports whether the load torque seems to be that of the stroke which lowers.
func holdsMoreThanItMoves(in *stated.Inputs) bool {
	const mostWhenLifting = 1.25
	moving := in.Value(input.MLoad)
	return moving > 0 && in.IsGiven(input.MHold) && !limit.Within(in.Size(input.MHold), mostWhenLifting*moving)
}
