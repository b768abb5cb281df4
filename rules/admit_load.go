package rules

// admitLoad settles in which way the load is given, and checks it.
func (s *subject) admitLoad() {
	if s.has(N2) && s.has(TAcc|TDec) && !s.has(N2max|M2) {
		s.adopt(N2max, s.N2, field(N2))
		s.drop(inputs{}.with(definitions.of(N2)))
	}
	if s.Mechanics != nil {
		s.admitMechanism()
	}
	if len(s.Segments) > 0 {
		s.admitSegments()
		s.claim(segmentLoad, Mechanism)
	}
	if s.Trace != nil {
		s.admitTrace()
	}
	if stated := s.stated(MoveFields); stated != 0 && !s.has(Mechanism) && s.claim(moveLoad, stated.first()) {
		s.require(MissingInMove, (MoveFields|N2max)&^(MHold|TStop|TRest.when(s.tellsRest())))
		s.settleRest(valueOrNaN(s.TAcc)+valueOrNaN(s.TRun)+valueOrNaN(s.TDec), 1)
	}
	if stated := s.stated(N2 | M2); stated != 0 && s.claim(steadyLoad, stated.first()) {
		s.require(MissingInLoad, N2|M2)
	}
	s.admitPeriod()
}

// claim settles the kind of load. If the axis has one already, it is not known which is meant.
func (s *subject) claim(kind loadKind, at Field) bool {
	switch {
	case s.kind == pointLoad:
		s.kind = kind
		return true
	case s.kind == segmentLoad && kind == moveLoad:
		s.report(Problem{Kind: MoveAndSegments, Ref: Ref{Field: at}})
	case s.kind != unclearLoad:
		s.report(Problem{Kind: TwoLoads, Ref: Ref{Field: at}})
	}
	s.kind = unclearLoad
	return false
}

func (s *subject) require(kind ProblemKind, fields Field) {
	for field := range (fields &^ s.stated(fields)).Each() {
		s.reject(&s.Number(field).State, Problem{Kind: kind, Ref: Ref{Field: field}})
	}
}

func (s *subject) admitSegments() {
	lasts := false
	for i := range s.Segments {
		segment := &s.Segments[i]
		for field := range SegmentFields.Each() {
			s.admitNumber(definitions.of(field), Ref{Field: field, Segment: i}, segment.Number(field))
		}
		missing := SegmentTime.when(segment.Time.State == Blank) |
			SegmentSpeed.when(segment.Speed.State == Blank && segment.Torque.State != Blank) |
			SegmentTorque.when(segment.Torque.State == Blank && segment.Speed.State != Blank)
		for field := range missing.Each() {
			s.reject(&segment.Number(field).State, Problem{Kind: MissingInSegment, Ref: Ref{Field: field, Segment: i}})
		}
		lasts = lasts || segment.Time != Of(0.0)
	}
	if !lasts || !s.has(SegmentSpeed) {
		first := &s.Segments[0]
		s.reject(&first.Time.State, Problem{Kind: EmptyCycle, Ref: Ref{Field: SegmentTime}})
		if !s.has(SegmentSpeed) {
			first.Speed.State, first.Torque.State = Unknown, Unknown
			s.unknown |= SegmentSpeed | SegmentTorque
		}
	}
}

func (s *subject) admitTrace() {
	t := s.Trace
	s.given |= SegmentTime | SegmentSpeed | SegmentTorque | SegmentAxial.when(t.Axial != nil) |
		SegmentRadial.when(t.Radial != nil)
	if problem := traceProblem(t); problem != nil {
		s.report(*problem)
		s.kind, s.Trace = unclearLoad, nil
		return
	}
	s.claim(traceLoad, SegmentTime)
}

// column returns a trace's values for one of the segment fields.
func (t *Trace) column(field Field) []float64 {
	if field == SegmentSpeed && t.Speed == nil {
		return t.Position
	}
	return [...][]float64{t.Time, t.Speed, t.Torque, t.Axial, t.Radial}[field.index()-SegmentTime.index()]
}

func traceProblem(t *Trace) *Problem {
	for field := range SegmentFields.Each() {
		values := t.column(field)
		leftOut := values == nil && field.Has(SegmentAxial|SegmentRadial)
		if len(t.Time) < 2 || (len(values) != len(t.Time) && !leftOut) {
			return &Problem{Kind: IncompleteTrace, Ref: Ref{Field: SegmentTime}}
		}
		for i, value := range values {
			if !plausible.admits(value) {
				return new(outOfRange(Ref{Field: field, Segment: i}, plausible.text))
			}
			if field == SegmentTime && i > 0 && value <= values[i-1] {
				return &Problem{Kind: FallingTime, Ref: Ref{Field: field, Segment: i}}
			}
		}
	}
	return nil
}
