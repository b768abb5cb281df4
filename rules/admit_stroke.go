package rules

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

var (
	moveTime     = named("t_move")
	acceleration = named("accel")
	rampUp       = named("t_acc")
	runTime      = named("t_run")
	rampDown     = named("t_dec")
	restTime     = named("t_rest")
	topSpeed     = named("n2max")

	strokeInputs = allOf("t_acc t_run t_dec travel angle v_max accel t_move motion")
)

// way is one of the ways to give a stroke.
type way struct {
	inputs inputs
	eased  *Definition // the input that makes the stroke gentler
	stroke func(statedStroke) mechanism.Stroke
}

// statedStroke holds the inputs of a stroke in SI units. An unknown one is NaN.
type statedStroke struct {
	length, speed, acceleration  float64
	time, accelerate, run, brake float64
	law                          Input[MotionLaw]
}

func byLaw(s statedStroke) mechanism.Stroke {
	if s.law.State != Given {
		return mechanism.ByRamps(none, none, none, none)
	}
	return mechanism.ByLaw(s.length, s.time, s.law.Value)
}

func byRamps(s statedStroke) mechanism.Stroke {
	return mechanism.ByRamps(s.speed, s.accelerate, s.run, s.brake)
}

func byTime(s statedStroke) mechanism.Stroke {
	return mechanism.ByTime(s.length, s.time, s.accelerate, s.brake)
}

func byLimits(s statedStroke) mechanism.Stroke {
	return mechanism.ByLimits(s.length, s.speed, s.acceleration)
}

var steadily = &way{allOf("v_max"), rampUp, func(s statedStroke) mechanism.Stroke { return mechanism.Steady(s.speed) }}

// strokeTerms are the inputs that stand for a stroke's length and top speed, with their factors to SI.
type strokeTerms struct {
	length, speed     *Definition
	toLength, toSpeed float64
	ways              []*way // the first is that of a motion law
}

var (
	linearTerms = strokeTerms{named("travel"), named("v_max"), millimetre, 1, []*way{
		{allOf("travel t_move motion"), moveTime, byLaw},
		{allOf("v_max t_acc t_run t_dec"), rampUp, byRamps},
		{allOf("travel t_move t_acc t_dec"), moveTime, byTime},
		{allOf("travel v_max accel"), acceleration, byLimits},
	}}
	rotaryTerms = strokeTerms{named("angle"), topSpeed, degree, math.Pi / 30, []*way{
		{allOf("angle t_move motion"), moveTime, byLaw},
		{allOf("n2max t_acc t_run t_dec"), rampUp, byRamps},
		{allOf("angle t_move t_acc t_dec"), moveTime, byTime},
	}}
)

// nearestWay returns the way that lacks the fewest inputs. A named motion law is always followed.
func (t *strokeTerms) nearestWay(filled inputs) (nearest *way, isWhole bool) {
	lacking := func(w *way) int { return w.inputs.without(filled).count() }
	nearest = t.ways[0]
	if !filled.has(motionLaw) {
		nearest = slices.MinFunc(t.ways, func(a, b *way) int { return lacking(a) - lacking(b) })
	}
	return nearest, lacking(nearest) == 0
}

// chooseWay goes by the axis's own inputs, and takes presets only where those fall short.
func (s *subject) chooseWay() *way {
	filled := strokeInputs.with(topSpeed).with(restTime).filled(&s.Axis)
	own := filled.without(filled.preset(&s.Axis))
	presets := filled.without(own).within(strokeInputs)
	if s.model.Runs == mechanism.AsModeSays && own.within(strokeInputs.with(restTime)) == steadily.inputs {
		s.drop(presets)
		return steadily
	}
	chosen, isWhole := s.model.nearestWay(own)
	if !isWhole {
		chosen, _ = s.model.nearestWay(filled)
	}
	s.drop(presets.without(chosen.inputs))
	s.ask(chosen.inputs.with(restTime))
	return chosen
}

// admitStroke works the stroke out, and holds every further input against it.
func (s *subject) admitStroke() mechanism.Stroke {
	m, terms := s.Mechanics, s.model.strokeTerms
	s.way = s.chooseWay()
	hasTimes := m.TMove.State == Given && s.given.Has(TAcc|TDec)
	if hasTimes && !within(s.TAcc.Value+s.TDec.Value, m.TMove.Value) {
		s.reject(&m.TMove.State, outOfRange(moveTime.Ref, "≥ t_acc + t_dec"))
	}
	if speed := s.input(terms.speed); s.way.inputs.has(terms.speed) && *speed == Of(0.0) {
		s.reject(&speed.State, outOfRange(terms.speed.Ref, positive.text))
	}
	stroke := s.way.stroke(s.statedStroke())
	if !s.way.inputs.has(acceleration) { // a short stroke does not reach the speed that it may
		s.agree(terms.speed, stroke.TopSpeed/terms.toSpeed, 0)
	}
	if !s.model.Turns {
		s.agree(topSpeed, stroke.TopSpeed/s.lever()*30/math.Pi, 0)
	}
	s.agree(terms.length, stroke.Length/terms.toLength, 0)
	s.agree(moveTime, stroke.Time, 0)
	s.agree(acceleration, stroke.Acceleration, 0)
	s.agree(rampUp, stroke.Accelerate, 0)
	s.agree(rampDown, stroke.Brake, 0)
	s.agree(runTime, stroke.Run, stroke.Time/1000)
	return stroke
}

func (s *subject) statedStroke() statedStroke {
	m, terms := s.Mechanics, s.model.strokeTerms
	return statedStroke{
		length:       valueOrNaN(*s.input(terms.length)) * terms.toLength,
		speed:        math.Abs(valueOrNaN(*s.input(terms.speed))) * terms.toSpeed,
		acceleration: valueOrNaN(m.Accel),
		time:         valueOrNaN(m.TMove),
		accelerate:   valueOrNaN(s.TAcc),
		run:          valueOrNaN(s.TRun),
		brake:        valueOrNaN(s.TDec),
		law:          m.Motion,
	}
}
