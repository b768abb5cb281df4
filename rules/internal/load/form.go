package load

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

var (
	ofSteady = input.SetOf(input.N2, input.M2)
	// ofMotion holds the inputs that only a move has. A holding torque may stand beside any load.
	ofMotion = input.OfMove.Without(input.MHold)
)

// settleForm finds out in which form the load is given, and validates the inputs of that form.
func (l *Load) settleForm(d *stated.Draft) {
	takeSpeedBesideRamps(d)
	if d.Axis.Mechanics != nil || d.Typed().Overlaps(ofSomeKind) {
		l.readMechanics(d)
	}
	if len(d.Axis.Segments) > 0 {
		holdInPauses(d)
		validateSegments(d)
		l.claim(d, AsSegments, input.Mechanism)
	}
	if d.Axis.Trace != nil {
		l.claimTrace(d)
	}
	isOnlyHeld := !d.HasAny(ofMotion) && hasFigures(&d.Inputs)
	if filled := d.Filled().Among(input.OfMove); !filled.IsEmpty() && !isOnlyHeld && !d.Has(input.Mechanism) {
		l.claim(d, AsMove, filled.First())
	}
	if l.Form == AsMove {
		settleMove(d)
	}
	if filled := d.Filled().Among(ofSteady); !filled.IsEmpty() {
		l.claim(d, AsSteady, filled.First())
	}
	if l.Form == AsSteady {
		d.Require(ofSteady, input.MissingInLoad)
	}

	switch l.Form {
	case AsSegments:
		period.MustHold(d, segmentsTime(&d.Inputs))
		period.MustHoldInTwoStrokes(d, segmentsTime(&d.Inputs))
	case AsPoint, AsSteady:
		period.CountLoadChanges(d, 1)
	}
}

// claim settles the form. If the load has one already, it is not known which is meant, and blamed gets the problem.
func (l *Load) claim(d *stated.Draft, form Form, blamed input.ID) {
	switch {
	case l.Form == AsPoint:
		l.Form = form
		return
	case l.Form == AsSegments && form == AsMove:
		d.Report(blamed, input.Problem{Kind: input.MoveAndSegments})
	case l.Form != Unclear:
		d.Report(blamed, input.Problem{Kind: input.TwoLoads})
	}
	l.Form = Unclear
}

// ofSomeKind holds the inputs that are a sign of a mechanism, even where none is named.
var ofSomeKind = input.OfMechanics.With(input.Tension, input.CoreDiameter, input.ArmLength)

// readMechanics reads a mechanism, or the angle of a move.
func (l *Load) readMechanics(d *stated.Draft) {
	if d.Has(input.Mechanism) {
		l.Mechanism = mechanism.Read(d)
		l.Form = AsMechanism
		if l.Mechanism == nil {
			l.Form = Unclear
		}
		return
	}
	var used input.Set
	if d.Has(input.JLoad) && d.Typed().Has(input.Angle) {
		l.turn = readTurn(d)
		used = ofTurn
	}
	unused := d.Typed().Among(ofSomeKind).Minus(used).Minus(input.Angle.If(d.RunsIn(input.Reversing) &&
		hasFigures(&d.Inputs)))
	switch {
	case unused.IsEmpty():
	case hasTorques(&d.Inputs):
		d.Doubt(d.Source(unused.First()), input.UnusedInput, input.Mechanism)
	default:
		l.Form = Unclear
		d.Reject(input.Mechanism, input.Problem{Kind: input.MissingInLoad})
	}
}

// hasTorques reports whether an axis has its load from elsewhere than a mechanism.
func hasTorques(in *stated.Inputs) bool { return in.Has(input.MLoad) || hasFigures(in) }

// hasFigures reports whether an axis has its load from elsewhere than a mechanism or a move.
func hasFigures(in *stated.Inputs) bool {
	return in.Has(input.M2acc, input.M2eq, input.M2eff, input.M2) || len(in.Axis.Segments) > 0 || in.Axis.Trace != nil
}

// takeSwing lets the angle of an axis that turns out and back say how far the output swings to either side.
// Of that and a typed swing, the narrower counts.
func (l *Load) takeSwing(d *stated.Draft) {
	angle, source := d.Size(input.Angle), input.Angle
	if s := l.Stroke(); s != nil && s.Turns() {
		angle, source = s.Length/cycle.Degree, s.Inputs.Among(input.SetOf(input.Angle, input.N2max)).First()
	}
	if angle == 0 || !l.Returns() {
		return
	}
	swing := mechanism.Gearing(&d.Inputs) * angle / 2
	if d.Size(input.SwingAngle) > 2*swing*(1+stated.SameFigure) { // even if it is typed from end to end
		d.Agree(input.SwingAngle, swing, 0)
		return
	}
	if limit.Finite(swing) && (!d.Has(input.SwingAngle) || d.Size(input.SwingAngle) > swing*(1+stated.SameFigure)) {
		d.Derive(input.SwingAngle, input.Of(swing), source)
	}
}

// Returns reports whether the load is known to run out and back.
func (l *Load) Returns() bool {
	if l.Mechanism != nil {
		return l.Mechanism.Returns()
	}
	return l.RunsIn(input.Reversing)
}
