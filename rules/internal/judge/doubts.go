package judge

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// This file holds the doubts that need no key word: a figure that is far too small
// or too large for its drive may have been typed in another unit, or for the other side.

// stallTorque doubts a typed M_op that is far above the highest estimate on every winding.
func stallTorque(trials []*Trial) []input.Problem {
	isPlausible := func(t *Trial) bool {
		if t.Motor() == nil || !t.Load().IsGiven(input.MOp) {
			return true
		}
		return limit.Within(t.MOp, drive.TorqueAllowance(t.OnTwinRow)*t.atBest().EstimatedMOp())
	}
	if slices.ContainsFunc(trials, isPlausible) {
		return nil
	}
	return []input.Problem{{Kind: input.StallTorque, Ref: input.MOp.Ref()}}
}

// smallFigures doubts a force without a unit that is tiny beside its rating and
// would not pass in kN, and likewise a lever in m.
func (j *Judge) smallFigures(t *Trial) (doubts []input.Problem) {
	small := tinyBesideShaft(t)
	if small.IsEmpty() || !j.isWorseInThousands(t, small) {
		return nil
	}
	// Blame those that do it alone; if none does, all of them.
	guilty := small.Where(func(id input.ID) bool { return j.isWorseInThousands(t, id.Alone()) })
	for _, ref := range refsTo(t.Load(), largestSegment, slices.Collect(cmp.Or(guilty, small).All())) {
		doubts = append(doubts, input.Problem{Kind: input.SmallFigure, Ref: ref})
	}
	return doubts
}

// tinyBesideShaft returns the tiny forces and levers among those that were typed without a unit.
func tinyBesideShaft(t *Trial) input.Set {
	const tiny = 0.005
	l, shaft := t.Load(), t.Shaft
	if shaft == nil {
		return input.Set{}
	}
	var small input.Set
	under := func(id input.ID, size, bound float64) { small = small.Plus(id.If(size > 0 && size < bound)) }
	under(input.F2ax, l.Size(input.F2ax), tiny*shaft.F2ax100)
	under(input.F2rad, l.Size(input.F2rad), tiny*shaft.F2radAcc)
	under(input.F2axNOT, l.Size(input.F2axNOT), tiny*limit.EmergencyFactor*shaft.F2ax100)
	under(input.F2radNOT, l.Size(input.F2radNOT), tiny*limit.EmergencyFactor*shaft.F2rad100)
	under(input.X2, l.Size(input.X2), 1)
	under(input.Y2, l.Size(input.Y2), 1)
	if l.Form == load.AsSegments {
		sums := &t.Cycles().Sums[0]
		under(input.SegmentAxial, sums.Axial.Value, tiny*shaft.F2ax100)
		under(input.SegmentRadial, sums.Radial.Value, tiny*shaft.F2radAcc)
	}
	return small.Among(input.InFields(l.Axis.Bare)).Among(l.Given()).Minus(l.Presets())
}

// isWorseInThousands reports whether a check of the shaft fares worse with these inputs a thousand times as large.
func (j *Judge) isWorseInThousands(t *Trial, ids input.Set) bool {
	l := t.Load()
	means := input.F2axEq.If(ids.Has(input.F2ax)).Plus(input.F2radEq.If(ids.Has(input.F2rad)))
	scaled := l.Scaled(ids.Plus(means.Among(input.InFields(l.Axis.Bare))), 1000)
	return j.isWorse(NewTrial(scaled, t.unit), t, Shaft|Bearing, Pass)
}

var outputTorques = input.SetOf(input.M2acc, input.M2eq, input.M2eff, input.M2, input.M2NOT, input.SegmentTorque)

// motorSideTorque doubts a peak torque that names no side and is tiny beside the drive's rating,
// if the axis would not pass with its torques at the motor.
func (j *Judge) motorSideTorque(t *Trial) []input.Problem {
	const tiny = 0.1
	l, row := t.Load(), t.Rating
	unsided := outputTorques.Among(input.InFields(l.Axis.Unsided)).Among(l.Given()).Minus(l.Presets())
	peak := unsided.Among(t.Behind(input.M2acc.Alone())).First()
	if peak == input.None || row == nil || !(leastPeak(t.Figures) < tiny*row.M2acc) {
		return nil
	}
	atMotor := NewTrial(l.Scaled(unsided, row.I*row.Eta), t.unit)
	atMotor.Rate(row)
	if !j.isWorse(atMotor, t, Torque|Thermal, Incomplete) {
		return nil
	}
	return []input.Problem{{Kind: input.MotorSide, Ref: refsTo(l, largestSegment, []input.ID{peak})[0]}}
}

// leastPeak is the peak torque or, where that is open, the largest torque that is typed.
func leastPeak(f *figures.Figures) float64 {
	if limit.Finite(f.M2acc) {
		return f.M2acc
	}
	axis := &f.Load().Axis
	return max(math.Abs(axis.M2eq.Value), math.Abs(axis.M2eff.Value))
}

// isWorse reports whether a check of these modules is worse than before, and at least of that status.
func (j *Judge) isWorse(now, before *Trial, modules Module, least Status) bool {
	return slices.ContainsFunc(j.Rules, func(rule *Rule) bool {
		if rule.Module&modules == 0 {
			return false
		}
		status := j.Run(rule, now).Status
		return status >= least && status > j.Run(rule, before).Status
	})
}

// unconfirmed leaves out the doubts that a person has settled.
func unconfirmed(l *load.Load, doubts []input.Problem) []input.Problem {
	return slices.DeleteFunc(doubts, func(doubt input.Problem) bool {
		return slices.ContainsFunc(l.Axis.Confirmed, func(c input.Problem) bool {
			return c.Kind == doubt.Kind && c.Ref == doubt.Ref
		})
	})
}
