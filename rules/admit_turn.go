package rules

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

var (
	turnAngle  = named("angle")
	turnInputs = allOf("angle t_move motion")

	// turning stands in for the mechanism of a move that is given by its angle.
	turning = &model{
		Model:       &mechanism.Model{Runs: mechanism.OneWay, Turns: true},
		strokeTerms: rotaryTerms.withRampsFirst(),
	}
)

// withRampsFirst puts the motion laws last, so that a blank one is never assumed: the ramps are asked for.
func (t strokeTerms) withRampsFirst() *strokeTerms {
	t.ways = slices.SortedStableFunc(slices.Values(t.ways), func(a, b *way) int {
		return cmp.Compare(count(a.inputs.has(motionLaw)), count(b.inputs.has(motionLaw)))
	})
	return &t
}

// isTurn reports an inertia with an angle to turn through, and no mechanism.
func (s *subject) isTurn() bool {
	m := s.Mechanics
	return m.Kind.State == Blank && s.has(JLoad) && m.Angle.State != Blank && !turnAngle.IsPreset(&s.Axis)
}

// admitTurn works out those figures of a move that follow from its angle and its other times.
func (s *subject) admitTurn() {
	s.model = turning
	s.admitNumber(turnAngle, turnAngle.Ref, &s.Mechanics.Angle)
	s.admitNumber(moveTime, moveTime.Ref, &s.Mechanics.TMove)
	s.dropSmoothLaw()
	stroke := s.admitStroke()
	s.deriveFromAngle(N2max, stroke.TopSpeed/s.toSpeed())
	s.deriveFromAngle(TAcc, stroke.Accelerate)
	s.deriveFromAngle(TRun, stroke.Run)
	s.deriveFromAngle(TDec, stroke.Brake)
	s.given, s.unknown = s.given&^Mechanism, s.unknown&^Mechanism
}

func (s *subject) deriveFromAngle(field Field, value float64) {
	if !s.has(field) {
		s.adopt(field, numberOf(value), turnAngle.Ref)
	}
}

// dropSmoothLaw keeps only a law with straight ramps, since a move has no others.
func (s *subject) dropSmoothLaw() {
	law := s.Mechanics.Motion
	if law.State != Given || law.Value == mechanism.Triangle || law.Value == mechanism.Thirds {
		return
	}
	if !motionLaw.IsPreset(&s.Axis) {
		s.doubt(Problem{Kind: UnusedInput, Ref: motionLaw.Ref, Other: Mechanism})
	}
	s.drop(inputs{}.with(motionLaw))
}
