package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// Read validates the inputs of an axis's mechanism, and asks for those that it lacks.
// It returns nil if the kind is not known.
func Read(d *stated.Draft) *Mechanism {
	rejectUnknownWord(d, input.Mechanism, string(d.Axis.Mechanics.Kind.Value))
	if !d.IsGiven(input.Mechanism) {
		return nil
	}
	return kinds[input.KindOf(&d.Axis)].read(d)
}

func (k *kind) read(d *stated.Draft) *Mechanism {
	k.rejectForeignInputs(d)
	rejectUnknownWord(d, input.Motion, string(d.Axis.Mechanics.Motion.Value))
	d.Validate(input.OfMechanics)
	needed := k.settle(d)
	settleShare(d)
	open := ask(d, needed.Plus(k.neededBeyondItself(&d.Inputs)))

	motion := stroke.Read(d, stroke.Axis{
		Terms: k.stroke, Lever: k.leastLever(&d.Inputs, open), Gearing: Gearing(&d.Inputs),
		MayBeSteady: k.course == asModeSays,
	})
	open = open.Plus(input.Motion.If(motion.LawIsOpen))
	if !motion.IsSteady {
		open = open.Plus(ask(d, input.TRest.If(!period.TellsRest(&d.Inputs))))
		period.SettleRest(d, motion.Time, k.strokesInCycle(&d.Inputs))
	}
	if starts := d.Value(input.LoadChanges); motion.IsSteady && motion.Acceleration > 0 && starts > 0 {
		motion.Stroke = motion.Restarting(cycle.Hour / starts)
	}
	k.doubtTotalInertia(d, open)
	return newMechanism(k, needed, motion, k.spanOf(&d.Inputs, open, motion.Stroke))
}

// leastLever returns the lever at which the gear output turns fastest.
func (k *kind) leastLever(in *stated.Inputs, open input.Set) float64 {
	hard, least := valuesAt(in, open, blanks.Unfavourable), math.Inf(1)
	for _, b := range k.bodies(&hard) {
		least = min(least, b.properties().lever)
	}
	return least
}

// inertiaOfParts returns what the gear output feels with the full load, without a typed total.
func (k *kind) inertiaOfParts(v *values) float64 {
	t := newDrivetrain(v, k.bodies(v)[0])
	return t.totalInertia()
}

// doubtTotalInertia doubts a total that is well above its parts: the rest may be a mass, with a weight and a force.
func (k *kind) doubtTotalInertia(d *stated.Draft, open input.Set) {
	const mostUnexplained = 1.25
	if !d.IsGiven(input.JTotal) {
		return
	}
	hard := valuesAt(&d.Inputs, open, blanks.Unfavourable)
	if parts := k.inertiaOfParts(&hard); parts > 0 && d.Value(input.JTotal) > mostUnexplained*parts {
		d.Doubt(d.Source(input.JTotal), input.TotalAboveParts, input.None)
	}
}

func rejectUnknownWord(d *stated.Draft, id input.ID, word string) {
	if d.IsGiven(id) && id.Choice(&d.Axis).Value < 0 {
		d.Reject(id, input.Problem{Kind: input.UnknownChoice, Text: word})
	}
}

// harmless holds the inputs that describe a part which any machine may have. They are no sign of a wrong kind.
var harmless = input.SetOf(input.Teeth, input.Pitch, input.Module, input.Pivot, input.Orientation, input.WheelCount)

// rejectForeignInputs rejects what only another kind, or a move, has a use for. A preset or a 0 is only dropped.
func (k *kind) rejectForeignInputs(d *stated.Draft) {
	usable := k.takes.Plus(k.forShaft).Plus(k.stroke.Inputs()).With(input.TRest, input.TStop)
	foreign := input.OfMechanics.Plus(input.OfMove).Plus(ofKinds).Minus(usable).Minus(harmless)
	foreign = foreign.Minus(input.StartAngle.If(d.Value(input.StartAngle) == 0)) // that 0 may be meant, so it stays
	d.Drop(foreign.Among(d.Presets()))
	for id := range foreign.Among(d.Given()).All() {
		if id.IsNumber() && d.Value(id) == 0 {
			d.Drop(id.Alone())
		} else {
			d.Reject(id, input.Problem{Kind: input.NotOfMechanism})
		}
	}
}

// hasSeveralDrives also holds for a number of drives that cannot be read.
func hasSeveralDrives(in *stated.Inputs) bool {
	return in.Has(input.Drives) && in.Value(input.Drives) != 1
}

// settleShare rejects a share that would leave some of the load to no drive.
func settleShare(d *stated.Draft) {
	if !d.IsGiven(input.LoadShare) {
		return
	}
	equalShare := 100 / d.Value(input.Drives)
	switch {
	case !hasSeveralDrives(&d.Inputs) && d.Presets().Has(input.LoadShare):
		d.Drop(input.LoadShare.Alone())
	case !d.Has(input.Drives) && d.Value(input.LoadShare) < 100:
		d.Require(input.Drives.Alone(), input.MissingInLoad)
	case d.IsGiven(input.Drives) && d.Value(input.LoadShare) < (1-stated.SameFigure)*equalShare:
		d.Reject(input.LoadShare, stated.OutOfRange("≥ "+stated.Hint(math.Floor(equalShare))+" %"))
	}
}

// neededBeyondItself returns the inputs that say how the mechanism reaches the gear shaft.
func (k *kind) neededBeyondItself(in *stated.Inputs) input.Set {
	share := input.LoadShare.If(hasSeveralDrives(in))
	if HasStage(in) {
		return share.Plus(neededForStage(in))
	}
	return share.Plus(k.forShaft.If(!in.IsYes(input.Supported)))
}

// ask returns the needed blanks that have a range, and rejects the others.
func ask(d *stated.Draft, needed input.Set) (open input.Set) {
	open = needed.Minus(d.Filled()).Where(func(id input.ID) bool { return blanks.HasRange(id, &d.Inputs) })
	d.Require(needed.Minus(open), input.MissingInLoad)
	return open
}

func (k *kind) returns(in *stated.Inputs) bool {
	return k.course == outAndBack || (k.course != allDay && in.RunsIn(input.Reversing))
}

func (k *kind) strokesInCycle(in *stated.Inputs) float64 {
	if k.returns(in) {
		return 2
	}
	return 1
}

func (k *kind) spanOf(in *stated.Inputs, open input.Set, motion stroke.Stroke) span {
	at := func(end blanks.End) values {
		v := valuesAt(in, open, end)
		if in.Has(input.JTotal) {
			v.turningInertia += max(0, in.Value(input.JTotal)-k.inertiaOfParts(&v))
		}
		v.stroke = motion
		v.returns = k.returns(in)
		v.rest = in.Value(input.TRest)
		return v
	}
	return span{
		bodies: k.bodies, cases: k.cases, mild: at(blanks.Favourable), hard: at(blanks.Unfavourable), open: open,
		returningRest: max(0, period.RestIfReversing(in, motion.Time)),
	}
}
