package stroke

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Inputs holds all that can state a stroke, beside the top speed at the gear output.
var Inputs = input.SetOf(input.TAcc, input.TRun, input.TDec, input.Travel, input.Angle, input.VMax, input.Accel,
	input.TMove, input.Motion)

// Specification is a set of inputs that determines a stroke, and has none to spare.
type Specification struct {
	Inputs input.Set
	Eased  input.ID // the input that makes the stroke gentler; None if no single one does

	stroke func(figures, input.Law) Stroke
}

// Terms are the inputs in which a kind of motion states its stroke.
type Terms struct {
	Turns bool // the stroke is an angle, and its top speed is typed for the gear output

	length, speed     input.ID
	toLength, toSpeed float64          // the factors to SI
	runsAllDay        bool             // its ramps may be left out
	specifications    []*Specification // the first that is whole counts
}

// The terms.
var (
	// Linear is a stroke in mm at a speed in m/s.
	Linear = &Terms{
		length: input.Travel, speed: input.VMax, toLength: cycle.Millimetre, toSpeed: 1,
		specifications: slices.Concat(
			[]*Specification{byLaw(input.Travel), byRamps(input.VMax), byTime(input.Travel), byLimits},
			[]*Specification{byLawAndSpeed(input.Travel, input.VMax)},
			otherTrapezoids(input.Travel, input.VMax), byAcceleration),
	}

	// Rotary is a stroke in degrees at a speed in rpm.
	Rotary = rotary(slices.Concat(
		[]*Specification{byLaw(input.Angle), byRamps(input.N2max), byTime(input.Angle)},
		[]*Specification{byLawAndSpeed(input.Angle, input.N2max)},
		otherTrapezoids(input.Angle, input.N2max)))

	// OfWeb is a web that runs all day at a speed in m/s, with or without its ramps.
	OfWeb = &Terms{
		speed: input.VMax, toSpeed: 1, toLength: 1, runsAllDay: true,
		specifications: []*Specification{
			{input.SetOf(input.VMax, input.TAcc, input.TDec), input.TAcc, func(f figures, _ input.Law) Stroke {
				return Ramped(f.Speed, f.Accelerate, f.Brake)
			}},
			{input.SetOf(input.VMax, input.Accel), input.Accel, func(f figures, _ input.Law) Stroke {
				return Ramped(f.Speed, f.Speed/f.Acceleration, f.Speed/f.Acceleration)
			}},
		},
	}

	// OfMove is like Rotary, but its laws come last: a blank law is never assumed, and the ramps are asked for.
	OfMove = rotary(slices.Concat(
		[]*Specification{byRamps(input.N2max), byTime(input.Angle)},
		otherTrapezoids(input.Angle, input.N2max),
		[]*Specification{byLaw(input.Angle), byLawAndSpeed(input.Angle, input.N2max)}))
)

func rotary(specifications []*Specification) *Terms {
	return &Terms{
		Turns: true, length: input.Angle, speed: input.N2max, toLength: cycle.Degree, toSpeed: math.Pi / 30,
		specifications: specifications,
	}
}

// Inputs returns all that a stroke in these terms can use.
func (t *Terms) Inputs() (all input.Set) {
	for _, s := range t.specifications {
		all = all.Plus(s.Inputs)
	}
	return all
}

func byLaw(length input.ID) *Specification {
	return &Specification{input.SetOf(length, input.TMove, input.Motion), input.TMove, followLaw}
}

func followLaw(f figures, law input.Law) Stroke {
	if law == "" {
		return unknown()
	}
	return ByLaw(f.Length, f.Time, law)
}

func byLawAndSpeed(length, speed input.ID) *Specification {
	return &Specification{input.SetOf(length, speed, input.Motion), input.None, func(f figures, law input.Law) Stroke {
		inOneSecond := followLaw(figures{Length: f.Length, Time: 1}, law)
		f.Time = inOneSecond.TopSpeed / f.Speed
		return followLaw(f, law)
	}}
}

func byRamps(speed input.ID) *Specification {
	return &Specification{
		input.SetOf(speed, input.TAcc, input.TRun, input.TDec), input.TAcc,
		func(f figures, _ input.Law) Stroke { return ByRamps(f.Speed, f.Accelerate, f.Run, f.Brake) },
	}
}

func byTime(length input.ID) *Specification {
	return &Specification{
		input.SetOf(length, input.TMove, input.TAcc, input.TDec), input.TMove,
		func(f figures, _ input.Law) Stroke { return ByTime(f.Length, f.Time, f.Accelerate, f.Brake) },
	}
}

var byLimits = &Specification{
	input.SetOf(input.Travel, input.VMax, input.Accel), input.Accel,
	func(f figures, _ input.Law) Stroke { return ByLimits(f.Length, f.Speed, f.Acceleration) },
}

var steadily = &Specification{
	input.VMax.Alone(), input.TAcc,
	func(f figures, _ input.Law) Stroke { return Steady(f.Speed) },
}

// otherTrapezoids lists the further sets of four figures that determine a trapezoid.
func otherTrapezoids(length, speed input.ID) []*Specification {
	const up, run, down, time = input.TAcc, input.TRun, input.TDec, input.TMove
	return []*Specification{
		solved(up, length, speed, up, down),
		solved(up, speed, time, up, down),
		solved(input.None, length, speed, time, up),
		solved(input.None, length, speed, time, down),
		solved(up, length, up, run, down),
		solved(input.None, length, speed, up, run),
		solved(input.None, length, speed, run, down),
		solved(input.None, length, time, up, run),
		solved(input.None, length, time, run, down),
		solved(input.None, speed, time, up, run),
		solved(input.None, speed, time, run, down),
	}
}

// byAcceleration lists the pairs of figures that determine a trapezoid beside the acceleration of both ramps.
var byAcceleration = []*Specification{
	accelerated(input.Travel, input.TAcc),
	accelerated(input.Travel, input.TDec),
	accelerated(input.TMove, input.TAcc),
	accelerated(input.TMove, input.TDec),
	accelerated(input.Travel, input.TMove),
	accelerated(input.VMax, input.TMove),
	accelerated(input.TAcc, input.TRun),
	accelerated(input.TRun, input.TDec),
	accelerated(input.Travel, input.TRun),
	accelerated(input.VMax, input.TRun),
	accelerated(input.TMove, input.TRun),
}

func accelerated(a, b input.ID) *Specification { return solved(input.Accel, input.Accel, a, b) }

func solved(eased input.ID, inputs ...input.ID) *Specification {
	return &Specification{input.SetOf(inputs...), eased, func(f figures, _ input.Law) Stroke { return f.solve() }}
}

// nearest returns the first specification that is whole. Else it is the one that lacks the fewest
// inputs, and then leaves the fewest unused. A named motion law is always followed.
func (t *Terms) nearest(filled input.Set) (nearest *Specification, isWhole bool) {
	least, hasLaw := math.MaxInt, filled.Has(input.Motion) && !t.runsAllDay
	for i, s := range t.specifications {
		// Only the first may leave its law blank: the others would then lack the time too.
		leavesLawBlank := i == 0 && !hasLaw
		if s.Inputs.Has(input.Motion) != hasLaw && !leavesLawBlank {
			continue
		}
		lacking, unused := s.Inputs.Minus(filled).Len(), filled.Minus(s.Inputs).Len()
		if lacking == 0 {
			return s, true
		}
		if distance := lacking*(filled.Len()+1) + unused; distance < least {
			nearest, least = s, distance
		}
	}
	return nearest, false
}
