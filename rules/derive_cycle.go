package rules

import (
	"math"
	"strconv"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/move"
	"github.com/axischeck/axischeck/rules/internal/segments"
	"github.com/axischeck/axischeck/rules/internal/trace"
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
	if s.kind != moveLoad && s.kind != segmentLoad {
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
		return &load{Load: segments.Load(cycle.Cycle{{Time: cycle.Day, Speed: valueOrNaN(s.N2), Torque: valueOrNaN(s.M2)}}, 0), times: N2, speeds: N2, torques: M2}
	case segmentLoad:
		return &load{Load: s.segmentCycle(e), times: SegmentTime, speeds: SegmentSpeed, torques: SegmentTorque}
	case moveLoad:
		m := s.move(e)
		holds := m.Returns || (m.Rest != 0 && !m.BrakeAtRest)
		return &load{Load: m.Cycle(), times: TRun | TRest, speeds: N2max, torques: JLoad | MLoad | TAcc | TDec | MHold.when(holds && m.Hold != 0) | Mode.when(m.Returns && m.Hold != 0)}
	case mechanismLoad:
		stroke := Mechanism | N2max&s.given
		return &load{Load: s.mechanism.Cycle(), times: Mechanism | s.given&(TRun|TRest), speeds: stroke, torques: Mechanism | s.given&(JLoad|MLoad|TAcc|TDec)}
	default:
		anything := cycle.Cycle{{Time: none, Speed: none, Torque: none, Axial: none, Radial: none, Ramp: none, Driven: true}}
		stated := (s.given | s.unknown) & (MoveFields | SegmentFields | N2 | M2 | Mechanism)
		return &load{Load: cycle.Load{Cycles: []cycle.Cycle{anything}, HasAxial: s.has(SegmentAxial), HasRadial: s.has(SegmentRadial)}, times: stated, speeds: stated, torques: stated}
	}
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
		Accelerate: valueOrNaN(s.TAcc), Run: valueOrNaN(s.TRun), Brake: valueOrNaN(s.TDec), Rest: valueOrNaN(s.TRest), Stop: valueOrNaN(s.TStop),
		Returns: s.Mode == Of(Reversing) || (s.Mode.State != Given && e == unfavourable), BrakeAtRest: s.BrakeAtRest == Of(true),
	}
	if s.MHold.State == Blank {
		m.Hold = e.pick(0, math.Abs(m.Load))
	}
	return m
}

// record is the torque that a trace recorded at the motor.
type record struct {
	peak  float64
	rotor *cycle.Rotor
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

func (s *subject) readTrace(windings []*catalog.Rating) {
	t := s.Trace
	samples := trace.Samples{Time: t.Time, Speed: t.Speed, Torque: t.Torque, Axial: t.Axial, Radial: t.Radial}
	if t.Speed == nil {
		samples.Speed = trace.Speeds(t.Time, t.Position)
	}
	speedAtMotor := t.SpeedAtMotor && t.Speed != nil
	if (speedAtMotor || t.TorqueAtMotor) && len(windings) == 0 {
		s.kind = unclearLoad
		return
	}
	switch {
	case t.TorqueAtMotor && !speedAtMotor:
		samples.Speed = scaled(samples.Speed, windings[0].I)
	case speedAtMotor && !t.TorqueAtMotor:
		samples.Speed = scaled(samples.Speed, 1/windings[0].I)
	}
	if t.TorqueAtMotor {
		atMotor, _ := s.fitted(samples)
		s.recorded = &record{atMotor.Cycles[0].Sum().Torque.Value, atMotor.Cycles[0].Rotor()}
		samples = samples.AtOutput(windings[0].I, windings[0].Eta, windings[0].J1*j1Unit)
	}
	atOutput, fits := s.fitted(samples)
	s.loads[unfavourable] = (&load{Load: atOutput, times: SegmentTime | TCycle&s.given, speeds: SegmentSpeed, torques: SegmentTorque}).prepared(traceLoad)
	if !fits {
		moving := strconv.FormatFloat(s.loads[unfavourable].sums[0].Moving, 'g', 4, 64)
		s.reject(&s.TCycle.State, Problem{Kind: OutOfRange, Ref: Ref{Field: TCycle}, Hints: []string{"≥ " + moving + " s"}})
	}
}

func (s *subject) fitted(samples trace.Samples) (l cycle.Load, fits bool) {
	l = samples.Load()
	fits = s.TCycle.State != Given || trace.Fit(&l, s.TCycle.Value)
	return l, fits
}

func scaled(values []float64, factor float64) []float64 {
	result := make([]float64, len(values))
	for i, value := range values {
		result[i] = value * factor
	}
	return result
}
