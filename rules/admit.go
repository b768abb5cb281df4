package rules

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// subject is a private copy of an axis in which every impossible input has
// become unknown.
type subject struct {
	Axis
	given, unknown Field
	implied        Field // not typed, but brought along by the load

	kind      loadKind
	mechanism *mechanism.Mechanism
	way       way
	loads     [2]*load // by end
	recorded  *record  // of a trace at the motor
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

// implausible is beyond any figure of a machine, and keeps cubes finite.
const implausible = 1e12

// admit validates the loads and conditions of the axis.
func (s *subject) admit(axis *Axis) {
	s.Axis = *axis
	s.Problems, s.Doubts = slices.Clip(s.Problems), slices.Clip(s.Doubts)
	s.Segments = slices.Clone(s.Segments)
	for field := range numberFields.Each() {
		if number := s.Number(field); number.State != Blank {
			s.admitNumber(Ref{Field: field}, number)
		}
	}
	if s.Mounting.State == Given && (s.Mounting.Value < 1 || s.Mounting.Value > 6) {
		s.Mounting.State = Unknown
		s.report(Problem{Kind: OutOfRange, Ref: Ref{Field: Mounting}, Hints: []string{"EL1 … EL6"}})
	}
	s.note(Mounting, s.Mounting.State)
	s.note(Mode, s.Mode.State)
	s.note(ATEX, s.ATEX.State)
	s.note(Seal, s.Seal.State)

	s.note(BrakeAtRest, s.BrakeAtRest.State)
	s.note(Supported, s.Supported.State)
	s.admitLoad()
	s.admitMeans(M2k, M2kEq)
	s.admitMeans(N2max, N2m)
	s.admitMeans(M2acc, M2eq|M2eff)
	s.admitMeans(F2ax, F2axEq)
	s.admitMeans(F2rad, F2radEq)
}

func (s *subject) has(fields Field) bool { return (s.given | s.unknown | s.implied).Has(fields) }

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

func (s *subject) report(problem Problem) { s.Problems = append(s.Problems, problem) }

func (s *subject) doubt(doubt Problem) { s.Doubts = append(s.Doubts, doubt) }

func (s *subject) reject(state *State, problem Problem) {
	*state = Unknown
	s.given &^= problem.Field &^ (SegmentFields | Mechanism)
	s.unknown |= problem.Field
	s.report(problem)
}

func (s *subject) admitNumber(ref Ref, number *Number) {
	if number.State == Given {
		if allowed, ok := inRange(ref.Field, number.Value); !ok {
			s.reject(&number.State, Problem{Kind: OutOfRange, Ref: ref, Hints: []string{allowed}})
		}
	}
	s.note(ref.Field, number.State)
}

func inRange(field Field, value float64) (allowed string, ok bool) {
	switch {
	case !(math.Abs(value) < implausible):
		return "< 10¹²", false
	case field == ED:
		return "0 … 100 %", value >= 0 && within(value, 100)
	case field == HoursPerDay:
		return "0 … 24 h", value >= 0 && within(value, 24)
	case field == Ambient:
		return "> −273 °C", value > -273
	case field == ServiceFactor:
		return "≥ 1", value >= 1
	case field.Has(N1N | TAcc | TDec | TStop | Ratio | N1Lim | BacklashMax | InertiaRatioMax | TCycle):
		return "> 0", value > 0
	case field.Has(LoadChanges | L10hRequired | JLoad | TRun | TRest | SegmentTime):
		return "≥ 0", value >= 0
	default:
		return "", true
	}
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
