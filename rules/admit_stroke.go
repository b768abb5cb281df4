package rules

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// way is one of the ways to give a stroke.
type way uint8

const (
	byLaw way = iota
	byRamps
	byTime
	byLimits
	steadily
)

// strokeTerms are the inputs that stand for a stroke's length and top speed, with their factors to SI.
type strokeTerms struct {
	length, speed     Ref
	toLength, toSpeed float64
}

var (
	linearTerms = strokeTerms{Ref{Field: Mechanism, Part: travel}, Ref{Field: Mechanism, Part: vMax}, 1e-3, 1}
	rotaryTerms = strokeTerms{Ref{Field: Mechanism, Part: angle}, Ref{Field: N2max}, math.Pi / 180, math.Pi / 30}

	linearWays = []inputs{
		byLaw: {0, travel | tMove | motionLaw}, byRamps: {TAcc | TRun | TDec, vMax}, byTime: {TAcc | TDec, travel | tMove}, byLimits: {0, travel | vMax | accel},
	}
	rotaryWays = []inputs{byLaw: {0, angle | tMove | motionLaw}, byRamps: {N2max | TAcc | TRun | TDec, 0}, byTime: {TAcc | TDec, angle | tMove}}
)

// nearestWay returns the way that lacks the fewest inputs. A named motion law is always followed.
func nearestWay(ways []inputs, filled inputs) (nearest way, lacking int) {
	lacking = math.MaxInt
	for w, needed := range ways {
		if missing := needed.without(filled).count(); missing < lacking {
			nearest, lacking = way(w), missing
		}
		if filled.parts&motionLaw != 0 {
			break
		}
	}
	return nearest, lacking
}

// chooseWay goes by the axis's own inputs, and takes presets only where those fall short.
func (s *subject) chooseWay(ways []inputs) way {
	preset := inputs{s.Preset, s.Mechanics.Preset}
	own := s.filled().without(preset)
	if s.Mechanics.Kind.Value == mechanism.Conveyor && own.within(strokeInputs) == (inputs{parts: vMax}) && !own.fields.Has(TRest) {
		s.drop(preset.within(strokeInputs).within(s.filled()))
		return steadily
	}
	w, lacking := nearestWay(ways, own)
	if lacking > 0 {
		w, _ = nearestWay(ways, s.filled())
	}
	s.drop(preset.within(strokeInputs).within(s.filled()).without(ways[w]))
	s.ask(inputs{ways[w].fields | TRest, ways[w].parts})
	return w
}

// admitStroke works the stroke out, and holds every further input against it.
func (s *subject) admitStroke() mechanism.Stroke {
	m, terms, ways := s.Mechanics, linearTerms, linearWays
	if m.Kind.Value == mechanism.Table {
		terms, ways = rotaryTerms, rotaryWays
	}
	s.way = s.chooseWay(ways)
	if !within(s.TAcc.Value+s.TDec.Value, m.TMove.Value) && m.TMove.State == Given && s.given.Has(TAcc|TDec) {
		s.reject(&m.TMove.State, Problem{Kind: OutOfRange, Ref: Ref{Field: Mechanism, Part: tMove}, Hints: []string{"≥ t_acc + t_dec"}})
	}
	if s.way == byRamps && *s.input(terms.speed) == Of(0.0) {
		s.reject(s.state(terms.speed), Problem{Kind: OutOfRange, Ref: terms.speed, Hints: []string{"> 0"}})
	}
	stroke := s.stroke(terms)
	if s.way != byLimits {
		s.agree(terms.speed, stroke.TopSpeed/terms.toSpeed, 0)
	}
	if m.Kind.Value != mechanism.Table {
		s.agree(Ref{Field: N2max}, stroke.TopSpeed/s.lever()*30/math.Pi, 0)
	}
	s.agree(terms.length, stroke.Length/terms.toLength, 0)
	s.agree(Ref{Field: Mechanism, Part: tMove}, stroke.Time, 0)
	s.agree(Ref{Field: Mechanism, Part: accel}, stroke.Acceleration, 0)
	s.agree(Ref{Field: TAcc}, stroke.Accelerate, 0)
	s.agree(Ref{Field: TDec}, stroke.Brake, 0)
	s.agree(Ref{Field: TRun}, stroke.Run, stroke.Time/1000)
	return stroke
}

func (s *subject) stroke(terms strokeTerms) mechanism.Stroke {
	m := s.Mechanics
	length, speed := valueOrNaN(*s.input(terms.length))*terms.toLength, math.Abs(valueOrNaN(*s.input(terms.speed)))*terms.toSpeed
	switch {
	case s.way == steadily:
		return mechanism.Steady(speed)
	case s.way == byRamps:
		return mechanism.ByRamps(speed, valueOrNaN(s.TAcc), valueOrNaN(s.TRun), valueOrNaN(s.TDec))
	case s.way == byTime:
		return mechanism.ByTime(length, valueOrNaN(m.TMove), valueOrNaN(s.TAcc), valueOrNaN(s.TDec))
	case s.way == byLimits:
		return mechanism.ByLimits(length, speed, valueOrNaN(m.Accel))
	case m.Motion.State == Given:
		return mechanism.ByLaw(length, valueOrNaN(m.TMove), m.Motion.Value)
	default:
		return mechanism.ByRamps(none, none, none, none)
	}
}
