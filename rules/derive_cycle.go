package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/move"
	"github.com/axischeck/axischeck/rules/internal/segments"
)

// Phase is a segment as it enters the formulas: a blank is 0 and an unknown
// value is NaN.
type Phase struct {
	Time, Speed, Torque, Axial, Radial float64
}

// load is an axis's load as a cycle, with the inputs behind it and all that does
// not depend on the drive. An operating point has none.
type load struct {
	cycle.Load
	times, speeds, torques Field

	sums   []cycle.Sums // of each cycle
	rotors []*cycle.Rotor
	duties map[float64]float64 // by window
	shown  []Phase
}

func valueOrNaN(n Number) float64 {
	switch n.State {
	case Given:
		return n.Value
	case Unknown:
		return math.NaN()
	default:
		return 0
	}
}

// load returns the load with its blanks at one end.
func (s *subject) load(e end) *load {
	if s.kind != moveLoad && s.kind != segmentLoad && s.open.isEmpty() {
		e = unfavourable
	}
	if s.loads[e] == nil && s.kind != pointLoad {
		s.loads[e] = s.describe(e).prepared(s.kind)
	}
	return s.loads[e]
}

func (s *subject) describe(e end) *load {
	switch s.kind {
	case steadyLoad:
		allDay := cycle.Cycle{{Time: cycle.Day, Speed: valueOrNaN(s.N2), Torque: valueOrNaN(s.M2)}}
		return &load{Load: segments.Load(allDay, 0), times: N2, speeds: N2, torques: M2}
	case segmentLoad:
		return &load{Load: s.segmentCycle(e), times: SegmentTime, speeds: SegmentSpeed, torques: SegmentTorque}
	case moveLoad:
		return describeMove(s.move(e))
	case mechanismLoad:
		span := s.span.Hardest
		if e == favourable {
			span = s.span.Mildest
		}
		return &load{
			Load:    span(),
			times:   Mechanism | s.given&(TRun|TRest),
			speeds:  Mechanism | s.given&N2max,
			torques: Mechanism | s.given&(JLoad|MLoad|TAcc|TDec),
		}
	default:
		return s.describeUnclear()
	}
}

func describeMove(m move.Move) *load {
	l := &load{Load: m.Cycle(), times: TRun | TRest, speeds: N2max, torques: JLoad | MLoad | TAcc | TDec}
	if m.Hold != 0 {
		holdsAtRest := m.Rest != 0 && !m.BrakeAtRest
		l.torques |= MHold.when(m.Returns || holdsAtRest) | Mode.when(m.Returns)
	}
	return l
}

// describeUnclear is a load that may be anything.
func (s *subject) describeUnclear() *load {
	stated := s.stated(MoveFields | SegmentFields | N2 | M2 | Mechanism)
	l := &load{times: stated, speeds: stated, torques: stated}
	anything := cycle.Phase{Time: none, Speed: none, Torque: none, Axial: none, Radial: none, Ramp: none, Driven: true}
	l.Cycles, l.HasAxial, l.HasRadial = []cycle.Cycle{{anything}}, s.has(SegmentAxial), s.has(SegmentRadial)
	return l
}

func (l *load) prepared(kind loadKind) *load {
	l.sums, l.rotors = make([]cycle.Sums, len(l.Cycles)), make([]*cycle.Rotor, len(l.Cycles))
	for i, c := range l.Cycles {
		l.sums[i], l.rotors[i] = c.Sum(), c.Rotor()
	}
	for i := 0; i < len(l.Cycles[0]) && kind <= moveLoad; i++ {
		if p := l.Cycles[0][i]; p.Time != 0 || kind != moveLoad {
			l.shown = append(l.shown, Phase{p.Time, p.Speed, p.Torque, p.Axial, p.Radial})
		}
	}
	return l
}

func (s *subject) segmentCycle(e end) cycle.Load {
	phases := make(cycle.Cycle, len(s.Segments))
	for i, segment := range s.Segments {
		phases[i] = cycle.Phase{
			Time: valueOrNaN(segment.Time), Speed: valueOrNaN(segment.Speed), Torque: valueOrNaN(segment.Torque),
			Axial: valueOrNaN(segment.Axial), Radial: valueOrNaN(segment.Radial),
		}
	}
	top := e.pick(0, endless)
	if s.N2max.State == Given {
		top = math.Abs(s.N2max.Value)
	}
	l := segments.Load(phases, top)
	l.HasAxial, l.HasRadial = s.has(SegmentAxial), s.has(SegmentRadial)
	return l
}

func (s *subject) move(e end) move.Move {
	m := move.Move{
		Inertia: valueOrNaN(s.JLoad), Speed: valueOrNaN(s.N2max), Load: valueOrNaN(s.MLoad), Hold: valueOrNaN(s.MHold),
		Accelerate: valueOrNaN(s.TAcc), Run: valueOrNaN(s.TRun), Brake: valueOrNaN(s.TDec), Rest: valueOrNaN(s.TRest),
		Stop:        valueOrNaN(s.TStop),
		Returns:     s.Mode == Of(Reversing) || (s.Mode.State != Given && e == unfavourable),
		BrakeAtRest: s.BrakeAtRest == Of(true),
	}
	if s.MHold.State == Blank {
		m.Hold = e.pick(0, math.Abs(m.Load))
	}
	return m
}

// settleLoad does what needs the drive, and notes the forces that the load brings along.
func (s *subject) settleLoad(windings []*catalog.Rating) {
	if s.kind == traceLoad {
		s.readTrace(windings)
	}
	if s.kind == mechanismLoad {
		l := s.load(unfavourable)
		s.implied = SegmentAxial.when(l.HasAxial) | SegmentRadial.when(l.HasRadial) |
			F2axNOT.when(l.HasAxial && l.Stop != nil) | F2radNOT.when(l.HasRadial && l.Stop != nil)
	}
}
