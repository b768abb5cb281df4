package rules

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// subject is a private copy of an axis in which every impossible input has
// become unknown.
type subject struct {
	Axis
	given, unknown Field
	implied        Field // not typed, but brought along by the load
	standIns       []standIn

	kind      loadKind
	span      *mechanism.Span
	mechanism *mechanism.Mechanism // at its hardest
	open      inputs               // its blanks that have a range
	model     *model
	way       *way
	loads     [2]*load     // by end
	recorded  *record      // of a trace at the motor
	store     *cycle.Store // nil unless the axis is only tried
}

// loadKind says in which way an axis gives its load.
type loadKind uint8

const (
	pointLoad loadKind = iota
	steadyLoad
	segmentLoad
	moveLoad
	mechanismLoad
	traceLoad
	unclearLoad // in two ways, or in one that cannot be read
)

// admitInputs validates each input by itself.
func (s *subject) admitInputs(axis *Axis) {
	s.Axis = *axis
	s.Problems, s.Doubts = slices.Clip(s.Problems), slices.Clip(s.Doubts)
	s.Segments = slices.Clone(s.Segments)
	for d := range axisNumbers.each() {
		if number := d.number(&s.Axis); number.State != Blank {
			s.admitNumber(d, d.Ref, number)
		}
	}
	for d := range axisChoices.each() {
		s.admitChoice(d)
	}
}

// admitTogether works out what the inputs say together, and holds them against each other.
func (s *subject) admitTogether(windings []*catalog.Rating) {
	s.doubtStage()
	s.admitAtMotor(windings)
	s.admitCycleRate()
	s.admitLoad()
	s.admitMeans(M2k, M2kEq)
	s.admitMeans(N2max, N2m)
	s.admitMeans(M2acc, M2eq|M2eff)
	s.admitMeans(F2ax, F2axEq)
	s.admitMeans(F2rad, F2radEq)
}

func (s *subject) has(fields Field) bool { return (s.given | s.unknown | s.implied).Has(fields) }

// stated keeps the fields that are not blank.
func (s *subject) stated(fields Field) Field { return (s.given | s.unknown) & fields }

// bestVerdict is the best that the axis can get, whatever the rules say.
func (s *subject) bestVerdict(doubts []Problem, strict bool) Status {
	switch {
	case len(s.Problems) > 0 || s.unknown != 0 || (strict && len(doubts) > 0):
		return Incomplete
	case len(doubts) > 0:
		return Warn
	default:
		return Pass
	}
}

func (s *subject) note(field Field, state State) {
	s.given |= field.when(state == Given)
	s.unknown |= field.when(state == Unknown)
}

func (s *subject) report(problem Problem) {
	problem.Ref = s.cite(problem.Ref)
	s.Problems = append(s.Problems, problem)
}

func (s *subject) doubt(doubt Problem) { s.Doubts = append(s.Doubts, doubt) }

// sharedFields each stand for several inputs.
const sharedFields = SegmentFields | Mechanism | Further

// reject makes an input unknown.
func (s *subject) reject(state *State, problem Problem) {
	*state = Unknown
	s.given &^= problem.Field &^ sharedFields
	s.unknown |= problem.Field
	s.report(problem)
}

func (s *subject) admitNumber(d *Definition, ref Ref, number *Number) {
	if allowed := d.refusal(number.Value); number.State == Given && allowed != "" {
		s.reject(&number.State, outOfRange(ref, allowed))
	}
	s.note(ref.Field, number.State)
}

func (s *subject) admitChoice(d *Definition) {
	state := d.state(&s.Axis)
	if *state == Given && d.choice.place(&s.Axis) < 0 {
		s.reject(state, outOfRange(d.Ref, d.Words[0]+" … "+d.Words[len(d.Words)-1]))
	}
	s.note(d.Ref.Field, *state)
}

func outOfRange(ref Ref, allowed string) Problem {
	return Problem{Kind: OutOfRange, Ref: ref, Hints: []string{allowed}}
}

// admitMeans rejects a mean above its peak, and the peak with it: either may
// be the wrong one.
func (s *subject) admitMeans(peakField, means Field) {
	peak := s.Number(peakField)
	if peak.State != Given {
		return
	}
	for field := range (means & s.given).Each() {
		if mean := s.Number(field); !within(math.Abs(mean.Value), math.Abs(peak.Value)) {
			s.reject(&mean.State, Problem{Kind: MeanAbovePeak, Ref: Ref{Field: field}, Other: peakField})
			peak.State = Unknown
			s.given &^= peakField
			s.unknown |= peakField
		}
	}
}

// standIn is an input from which a field has its value.
type standIn struct {
	field Field
	input Ref
}

// adopt gives a field the value that follows from another input.
func (s *subject) adopt(field Field, value Number, from Ref) {
	*s.Number(field) = value
	s.given, s.unknown = s.given&^field, s.unknown&^field
	s.note(field, value.State)
	s.standIns = append(s.standIns, standIn{field, s.cite(from)})
}

// cite returns the input to point at for a field: its own, or the one that stands in for it.
func (s *subject) cite(ref Ref) Ref {
	for _, other := range s.standIns {
		if other.field == ref.Field {
			return other.input
		}
	}
	return ref
}

// numberOf is unknown for NaN.
func numberOf(value float64) Number {
	if math.IsNaN(value) {
		return Number{State: Unknown}
	}
	return Of(value)
}
