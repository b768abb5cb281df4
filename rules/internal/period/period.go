// Package period works out what follows from the time of one whole cycle: the rest between
// strokes, and the number of load changes.
package period

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// TakeRate lets a rate of cycles stand in for the period, or holds it against a typed one.
func TakeRate(d *stated.Draft) {
	switch {
	case !d.Has(input.CycleRate):
	case d.IsGiven(input.TCycle) && !d.Presets().Has(input.TCycle):
		d.Agree(input.CycleRate, cycle.Minute/d.Value(input.TCycle), 0)
	case !d.Unknown().Has(input.TCycle):
		d.Derive(input.TCycle, stated.NumberOf(cycle.Minute/d.Value(input.CycleRate)), input.CycleRate)
		d.Unpreset(input.TCycle)
	}
}

// TellsRest reports whether the rest follows from an input other than t_rest.
func TellsRest(in *stated.Inputs) bool {
	return in.Has(input.TCycle, input.StrokeRate) || in.Value(input.LoadChanges) != 0
}

// SettleRest works the rest out for a cycle of so many strokes. Of a typed and a derived rest, the shorter counts.
func SettleRest(d *stated.Draft, strokeTime, strokes float64) {
	var period float64
	var source input.ID
	switch {
	case d.Typed().Has(input.TCycle) || (d.Has(input.TCycle) && !d.Typed().Has(input.StrokeRate)):
		if d.Typed().Has(input.StrokeRate) {
			d.Agree(input.StrokeRate, strokes*cycle.Minute/d.Value(input.TCycle), 0)
		}
		period, source = d.Value(input.TCycle), input.TCycle
	case d.Has(input.StrokeRate):
		period, source = strokes*cycle.Minute/d.Value(input.StrokeRate), input.StrokeRate
	case TellsRest(&d.Inputs) &&
		(!d.Has(input.TRest) || (d.Presets().Has(input.TRest) && d.Typed().Has(input.LoadChanges))):
		period, source = strokes*cycle.Hour/d.Value(input.LoadChanges), input.LoadChanges
	default:
		return
	}
	isTyped, typed := d.Typed().Has(input.TRest), d.Value(input.TRest)
	if isTyped && holdsOneStroke(period, strokeTime, typed) && source == input.TCycle {
		return
	}
	rest := max(0, period/strokes-strokeTime)
	if isTooShort(period, strokes*strokeTime) {
		d.Report(source, shortPeriod(period, strokes*strokeTime))
		rest = math.NaN()
	}
	if !isTyped || rest < typed {
		d.Derive(input.TRest, stated.NumberOf(rest), source)
	}
}

// RestIfReversing returns the rest of an axis that was settled for one stroke a cycle, if it makes two.
// Only a period then leaves less. It is negative where the period cannot hold two.
func RestIfReversing(in *stated.Inputs, strokeTime float64) float64 {
	rest, period, source := in.Value(input.TRest), in.Value(input.TCycle), in.Source(input.TRest)
	isTypedForOneStroke := source == input.TRest && holdsOneStroke(period, strokeTime, rest)
	switch {
	case !in.Has(input.TCycle) || source == input.StrokeRate || isTypedForOneStroke:
		return rest
	case isTooShort(period, 2*strokeTime):
		return -1
	default:
		return min(rest, max(0, period/2-strokeTime))
	}
}

func holdsOneStroke(period, strokeTime, rest float64) bool {
	return math.Abs(strokeTime+rest-period) <= stated.SameFigure*period
}

// MustHold reports a problem if the period is too short for what happens in it.
func MustHold(d *stated.Draft, needed float64) {
	if d.Has(input.TCycle) {
		mustHold(d, input.TCycle, d.Value(input.TCycle), needed)
	}
}

// MustHoldInTwoStrokes reports a problem if a rate of strokes is too high for a cycle, even if that has two.
func MustHoldInTwoStrokes(d *stated.Draft, needed float64) {
	mustHold(d, input.StrokeRate, 2*cycle.Minute/d.Value(input.StrokeRate), needed)
}

// MustHoldEachStart reports a problem if the load changes follow each other faster than their ramps allow.
func MustHoldEachStart(d *stated.Draft, ramps float64) {
	mustHold(d, input.LoadChanges, cycle.Hour/d.Value(input.LoadChanges), ramps)
}

func mustHold(d *stated.Draft, source input.ID, period, needed float64) {
	if isTooShort(period, needed) {
		d.Report(source, shortPeriod(period, needed))
	}
}

// StrokesByMode returns how many strokes a cycle has, where only the mode tells.
func StrokesByMode(in *stated.Inputs) float64 {
	if in.RunsIn(input.Reversing) {
		return 2
	}
	return 1
}

// StartsOften reports whether an axis starts too often to be taken for a steady load.
// The load changes of one that is said to run continuously are no starts.
func StartsOften(in *stated.Inputs) bool {
	const shortestSteady = cycle.Minute
	hasShortPeriod := in.Has(input.TCycle) && in.Value(input.TCycle) < shortestSteady
	countsStarts := in.Typed().Has(input.LoadChanges) && !in.RunsIn(input.Continuous)
	return hasShortPeriod || in.Value(input.StrokeRate) > cycle.Minute/shortestSteady ||
		(countsStarts && in.Value(input.LoadChanges) > cycle.Hour/shortestSteady)
}

// CountLoadChanges takes each stroke for one load change, where the load shows none of its own.
func CountLoadChanges(d *stated.Draft, strokesInCycle float64) {
	count := func(source input.ID, changes float64) {
		if d.Has(source) && (!d.Has(input.LoadChanges) || changes > d.Value(input.LoadChanges)) {
			d.Derive(input.LoadChanges, stated.NumberOf(changes), source)
		}
	}
	count(input.TCycle, strokesInCycle*cycle.Hour/d.Value(input.TCycle))
	count(input.StrokeRate, cycle.Hour/cycle.Minute*d.Value(input.StrokeRate))
}

func isTooShort(period, needed float64) bool { return period < (1-stated.SameFigure)*needed }

func shortPeriod(period, needed float64) input.Problem {
	return input.Problem{Kind: input.ShortPeriod, Hints: []string{stated.Hint(period), stated.Hint(needed)}}
}
