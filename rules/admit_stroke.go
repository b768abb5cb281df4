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
	eased  *Definition // the input that makes the stroke gentler, or nil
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

func byLawAndSpeed(s statedStroke) mechanism.Stroke {
	s.time = 1
	s.time = byLaw(s).TopSpeed / s.speed
	return byLaw(s)
}

// withOtherTrapezoids adds each further set of inputs that determines one, and has none to spare.
func (t strokeTerms) withOtherTrapezoids() strokeTerms {
	terms := []*Definition{rampUp, rampDown, t.length, t.speed, moveTime, runTime}
	if t.speed != topSpeed {
		terms = append(terms, acceleration)
	}
	sample := statedStroke{length: 2, speed: 1, acceleration: 2, time: 2.5, accelerate: 0.5, run: 1.5, brake: 0.5}
	for picks := range 1 << len(terms) {
		w := new(way)
		for i, d := range terms {
			if picks&(1<<i) != 0 {
				w.inputs = w.inputs.with(d)
			}
		}
		w.stroke = func(s statedStroke) mechanism.Stroke { return t.trapezoid(s, w.inputs).Solve() }
		if w.inputs.has(acceleration) {
			w.eased = acceleration
		} else if w.inputs.has(rampUp) && w.inputs.has(rampDown) {
			w.eased = rampUp
		}
		isCovered := slices.ContainsFunc(t.ways, func(known *way) bool {
			return known.inputs.without(w.inputs).isEmpty()
		})
		if stroke := w.stroke(sample); !isCovered && finite(stroke.Length) {
			t.ways = append(t.ways, w)
		}
	}
	return t
}

// trapezoid keeps the figures of some inputs.
func (t *strokeTerms) trapezoid(s statedStroke, kept inputs) mechanism.Trapezoid {
	of := func(d *Definition, value float64) float64 {
		if kept.has(d) {
			return value
		}
		return none
	}
	return mechanism.Trapezoid{
		Length: of(t.length, s.length), Speed: of(t.speed, s.speed), Acceleration: of(acceleration, s.acceleration),
		Time: of(moveTime, s.time), Accelerate: of(rampUp, s.accelerate), Run: of(runTime, s.run),
		Brake: of(rampDown, s.brake),
	}
}

var steadily = &way{allOf("v_max"), rampUp, func(s statedStroke) mechanism.Stroke { return mechanism.Steady(s.speed) }}

// strokeTerms are the inputs that stand for a stroke's length and top speed, with their factors to SI.
type strokeTerms struct {
	length, speed     *Definition
	toLength, toSpeed float64
	ways              []*way
}

var (
	linearTerms = strokeTerms{named("travel"), named("v_max"), millimetre, 1, []*way{
		{allOf("travel t_move motion"), moveTime, byLaw},
		{allOf("v_max t_acc t_run t_dec"), rampUp, byRamps},
		{allOf("travel t_move t_acc t_dec"), moveTime, byTime},
		{allOf("travel v_max accel"), acceleration, byLimits},
		{allOf("travel v_max motion"), nil, byLawAndSpeed},
	}}.withOtherTrapezoids()
	rotaryTerms = strokeTerms{named("angle"), topSpeed, degree, math.Pi / 30, []*way{
		{allOf("angle t_move motion"), moveTime, byLaw},
		{allOf("n2max t_acc t_run t_dec"), rampUp, byRamps},
		{allOf("angle t_move t_acc t_dec"), moveTime, byTime},
		{allOf("angle n2max motion"), nil, byLawAndSpeed},
	}}.withOtherTrapezoids()
)

// nearestWay returns the first way that is whole. Else it is the one that lacks the fewest inputs,
// and then leaves the fewest unused. A named motion law is always followed.
func (t *strokeTerms) nearestWay(filled inputs) (nearest *way, isWhole bool) {
	least := math.MaxInt
	for _, w := range t.ways {
		lacksBoth := w != t.ways[0] && w.inputs.has(motionLaw) && !filled.has(motionLaw) // the law and the time
		if lacksBoth || (filled.has(motionLaw) && !w.inputs.has(motionLaw)) {
			continue
		}
		lacking, unused := w.inputs.without(filled).count(), filled.without(w.inputs).count()
		if lacking == 0 {
			return w, true
		}
		if distance := lacking*filled.count() + lacking + unused; distance < least {
			nearest, least = w, distance
		}
	}
	return nearest, false
}

// chooseWay goes by the axis's own inputs, and takes presets only where those fall short.
func (s *subject) chooseWay() *way {
	filled := strokeInputs.with(topSpeed).with(restTime).filled(&s.Axis)
	own := filled.without(filled.preset(&s.Axis))
	presets := filled.without(own).within(strokeInputs)
	hasOnlySpeed := own.within(strokeInputs.with(restTime)) == steadily.inputs && !s.has(TCycle)
	if s.model.Runs == mechanism.AsModeSays && hasOnlySpeed {
		s.drop(presets)
		return steadily
	}
	chosen, isWhole := s.model.nearestWay(own)
	if !isWhole {
		chosen, _ = s.model.nearestWay(filled)
	}
	s.drop(presets.without(chosen.inputs))
	s.ask(chosen.inputs)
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
	if !stroke.IsSteady() && min(stroke.Accelerate, stroke.Brake) <= 0 {
		blamed := s.way.inputs.first()
		s.reject(blamed.state(&s.Axis), Problem{Kind: ImpossibleStroke, Ref: blamed.Ref})
		return mechanism.ByRamps(none, none, none, none)
	}
	if s.open.has(motionLaw) {
		return stroke
	}
	if !s.way.inputs.has(acceleration) { // a short stroke does not reach the speed that it may
		s.agree(terms.speed, stroke.TopSpeed/s.toSpeed(), 0)
	}
	if !s.model.Turns {
		s.agree(topSpeed, stroke.TopSpeed/s.lever()*s.gearing()*30/math.Pi, 0)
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
	law := m.Motion
	if s.open.has(motionLaw) {
		law = Of(mechanism.HardestLaw)
	}
	return statedStroke{
		length:       valueOrNaN(*s.input(terms.length)) * terms.toLength,
		speed:        math.Abs(valueOrNaN(*s.input(terms.speed))) * s.toSpeed(),
		acceleration: valueOrNaN(m.Accel),
		time:         valueOrNaN(m.TMove),
		accelerate:   valueOrNaN(s.TAcc),
		run:          valueOrNaN(s.TRun),
		brake:        valueOrNaN(s.TDec),
		law:          law,
	}
}

// toSpeed is the factor from the typed top speed to the stroke's. That of a table is typed for the gear output.
func (s *subject) toSpeed() float64 {
	if s.model.Turns {
		return s.model.toSpeed / s.gearing()
	}
	return s.model.toSpeed
}
