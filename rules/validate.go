package rules

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
)

// subject is a private copy of an axis in which every impossible input has
// become unknown.
type subject struct {
	Axis
	given, unknown Field
	isMove         bool
}

// implausible is beyond any figure of a machine, and keeps cubes finite.
const implausible = 1e12

// admit validates the loads and conditions of the axis.
func (s *subject) admit(axis *Axis) {
	s.Axis = *axis
	s.Problems = slices.Clip(s.Problems)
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

	s.admitMove()
	s.admitSegments()
	s.admitMeans(N2max, N2m)
	s.admitMeans(M2acc, M2eq|M2eff)
	s.admitMeans(F2ax, F2axEq)
	s.admitMeans(F2rad, F2radEq)
}

func (s *subject) has(fields Field) bool { return (s.given | s.unknown).Has(fields) }

// bestVerdict is the best that the axis can get, whatever the rules say.
func (s *subject) bestVerdict() Status {
	if len(s.Problems) > 0 || s.unknown != 0 {
		return Incomplete
	}
	return Pass
}

func (s *subject) note(field Field, state State) {
	s.given |= field.when(state == Given)
	s.unknown |= field.when(state == Unknown)
}

func (s *subject) report(problem Problem) { s.Problems = append(s.Problems, problem) }

func (s *subject) reject(number *Number, problem Problem) {
	number.State = Unknown
	s.given &^= problem.Field &^ SegmentFields
	s.unknown |= problem.Field
	s.report(problem)
}

func (s *subject) admitNumber(ref Ref, number *Number) {
	if number.State == Given {
		if allowed, ok := inRange(ref.Field, number.Value); !ok {
			s.reject(number, Problem{Kind: OutOfRange, Ref: ref, Hints: []string{allowed}})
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
	case field.Has(N1N | TAcc | TDec | TStop):
		return "> 0", value > 0
	case field.Has(LoadChanges | L10hRequired | JLoad | TRun | TRest | SegmentTime):
		return "≥ 0", value >= 0
	default:
		return "", true
	}
}

func (s *subject) admitMove() {
	if !s.has(MoveFields) {
		return
	}
	s.isMove = true
	if len(s.Segments) > 0 {
		first := (s.given | s.unknown) & MoveFields
		s.report(Problem{Kind: MoveAndSegments, Ref: Ref{Field: first & -first}})
	}
	for field := range ((MoveFields | N2max) &^ (MHold | TStop)).Each() {
		switch number := s.Number(field); {
		case number.State != Blank:
		case len(s.Segments) > 0: // one problem says it all
			number.State = Unknown
			s.unknown |= field
		default:
			s.reject(number, Problem{Kind: MissingInMove, Ref: Ref{Field: field}})
		}
	}
}

func (s *subject) admitSegments() {
	lasts := false
	for i := range s.Segments {
		segment := &s.Segments[i]
		for field := range SegmentFields.Each() {
			s.admitNumber(Ref{field, i}, segment.Number(field))
		}
		missing := SegmentTime.when(segment.Time.State == Blank) |
			SegmentSpeed.when(segment.Speed.State == Blank && segment.Torque.State != Blank) |
			SegmentTorque.when(segment.Torque.State == Blank && segment.Speed.State != Blank)
		for field := range missing.Each() {
			s.reject(segment.Number(field), Problem{Kind: MissingInSegment, Ref: Ref{field, i}})
		}
		lasts = lasts || segment.Time != Of(0.0)
	}
	if len(s.Segments) > 0 && (!lasts || !s.has(SegmentSpeed)) {
		first := &s.Segments[0]
		s.reject(&first.Time, Problem{Kind: EmptyCycle, Ref: Ref{Field: SegmentTime}})
		if !s.has(SegmentSpeed) {
			first.Speed.State, first.Torque.State = Unknown, Unknown
			s.unknown |= SegmentSpeed | SegmentTorque
		}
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
			s.reject(mean, Problem{Kind: MeanAbovePeak, Ref: Ref{Field: field}, Other: peakField})
			peak.State = Unknown
			s.given &^= peakField
			s.unknown |= peakField
		}
	}
}

// findDrive looks the drive up and keeps the windings that n1N leaves open.
func (s *subject) findDrive(ratings *catalog.Catalog) catalog.Drive {
	drive, err := ratings.Find(s.Drive)
	at := Ref{Field: Drive}
	switch {
	case err != nil && slices.ContainsFunc(s.Problems, func(p Problem) bool { return p.Field.Has(Drive) || p.Kind == OrphanCycle }):
	case err != nil && strings.TrimSpace(s.Drive) == "":
		s.report(Problem{Kind: NoDrive, Ref: at})
	case errors.Is(err, catalog.ErrUnsupported):
		s.report(Problem{Kind: UnsupportedDrive, Ref: at, Text: s.Drive})
	case err != nil:
		s.report(Problem{Kind: UnknownDrive, Ref: at, Text: s.Drive, Hints: ratings.Nearest(s.Drive)})
	case s.N1N.State == Given && len(drive.Ratings) > 0:
		for i, rating := range drive.Ratings {
			// Wide enough for a speed that was typed in rad/s.
			if math.Abs(rating.N1N-s.N1N.Value) <= 1e-3*rating.N1N {
				drive.Ratings = drive.Ratings[i : i+1]
				return drive
			}
		}
		var listed []string
		for _, rating := range drive.Ratings {
			listed = append(listed, strconv.FormatFloat(rating.N1N, 'f', -1, 64))
		}
		s.reject(&s.N1N, Problem{Kind: UnlistedWinding, Ref: Ref{Field: N1N}, Hints: listed})
	}
	return drive
}
