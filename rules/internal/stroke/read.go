package stroke

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// Axis says how an axis carries out its stroke.
type Axis struct {
	*Terms
	Lever       float64 // the stroke for each radian of the mechanism's shaft
	Gearing     float64 // turns of the gear output for one of that shaft
	MayBeSteady bool    // a speed alone is then a stroke without an end
}

// Stated is a stroke with the inputs that state it.
type Stated struct {
	Stroke
	*Specification
	LawIsOpen bool // the law is blank, and the Stroke follows the hardest

	axis Axis
}

// Read works the stroke out. It asks for what is missing, and holds every further input against it.
func Read(d *stated.Draft, axis Axis) Stated {
	s := Stated{Specification: chooseSpecification(d, axis), axis: axis}
	s.LawIsOpen = s.Inputs.Has(input.Motion) && !d.Has(input.Motion)
	d.Require(s.Inputs.Without(input.Motion), input.MissingInLoad)
	s.rejectImpossibleInputs(d)

	s.Stroke = s.stroke(s.figures(&d.Inputs, s.Inputs), s.law(&d.Inputs))
	switch {
	case !s.IsSteady && min(s.Accelerate, s.Brake) <= 0:
		d.Reject(s.Inputs.First(), input.Problem{Kind: input.ImpossibleStroke})
		s.Stroke = unknown()
	case !s.LawIsOpen:
		s.holdAgainstInputs(d)
	}
	return s
}

// chooseSpecification goes by the axis's own inputs. It takes presets only where those
// fall short, and drops the presets that it does not take.
func chooseSpecification(d *stated.Draft, axis Axis) *Specification {
	telling := Inputs.With(input.N2max, input.TRest)
	typed := d.Typed().Among(telling)
	presets := d.Presets().Among(Inputs)
	startsOften := d.Has(input.TCycle, input.StrokeRate) || period.StartsOften(&d.Inputs)
	hasOnlySpeed := typed.Without(input.N2max) == steadily.Inputs && !startsOften
	hasNoRamps := !d.Has(input.TAcc, input.TDec, input.Accel)
	if (axis.MayBeSteady && hasOnlySpeed) || (axis.runsAllDay && hasNoRamps) {
		d.Drop(presets)
		return steadily
	}
	chosen, isWhole := axis.nearest(typed)
	if !isWhole {
		chosen, _ = axis.nearest(d.Filled().Among(telling))
	}
	d.Drop(presets.Minus(chosen.Inputs))
	return chosen
}

func (s *Stated) rejectImpossibleInputs(d *stated.Draft) {
	hasTimes := d.IsGiven(input.TMove) && d.Given().Has(input.TAcc, input.TDec)
	ramps := d.Number(input.TAcc).Value + d.Number(input.TDec).Value
	if hasTimes && !limit.Within(ramps, d.Value(input.TMove)) {
		d.Reject(input.TMove, stated.OutOfRange("≥ t_acc + t_dec"))
	}
	if speed := s.axis.speed; s.Inputs.Has(speed) && d.Number(speed) == input.Of(0.0) {
		d.Reject(speed, stated.OutOfRange("> 0"))
	}
}

func (s *Stated) holdAgainstInputs(d *stated.Draft) {
	if !s.Inputs.Has(input.Accel) { // a short stroke does not reach the speed that it may
		d.Agree(s.axis.speed, s.TypedSpeed(), 0)
	}
	d.Agree(input.N2max, s.TopSpeed/s.axis.Lever*s.axis.Gearing*30/math.Pi, 0)
	if !s.axis.runsAllDay {
		d.Agree(s.axis.length, s.Length/s.axis.toLength, 0)
	}
	d.Agree(input.TMove, s.Time, 0)
	d.Agree(input.Accel, s.Acceleration, 0)
	d.Agree(input.TAcc, s.Accelerate, 0)
	d.Agree(input.TDec, s.Brake, 0)
	d.Agree(input.TRun, s.Run, s.Time/1000)
}

// figures converts some of the inputs to SI.
func (s *Stated) figures(in *stated.Inputs, used input.Set) figures {
	value := func(id input.ID) float64 {
		if !used.Has(id) {
			return math.NaN()
		}
		return in.Size(id)
	}
	return figures{
		Length:       value(s.axis.length) * s.axis.toLength,
		Speed:        value(s.axis.speed) * s.speedFactor(),
		Acceleration: value(input.Accel),
		Time:         value(input.TMove),
		Accelerate:   value(input.TAcc),
		Run:          value(input.TRun),
		Brake:        value(input.TDec),
	}
}

// law returns "" for one that is not known.
func (s *Stated) law(in *stated.Inputs) input.Law {
	switch {
	case s.LawIsOpen:
		return HardestLaw
	case in.IsGiven(input.Motion):
		return in.Axis.Mechanics.Motion.Value
	default:
		return ""
	}
}

// speedFactor converts the typed top speed to that of the stroke.
func (s *Stated) speedFactor() float64 {
	if s.axis.Turns {
		return s.axis.toSpeed / s.axis.Gearing
	}
	return s.axis.toSpeed
}

// TypedSpeed returns the top speed as a list would state it.
func (s *Stated) TypedSpeed() float64 { return s.TopSpeed / s.speedFactor() }

// Turns reports whether the stroke is an angle.
func (s *Stated) Turns() bool { return s.axis.Turns }

// EvenRamp returns the time of each ramp if both are equal: a third of the stroke's, unless a top speed is stated.
func (s *Stated) EvenRamp(in *stated.Inputs) float64 {
	f := s.figures(in, input.All)
	if !(f.Speed > 0) {
		return f.Time / 3
	}
	return min(f.Time-f.Length/f.Speed, f.Time/2)
}
