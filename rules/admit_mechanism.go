package rules

import (
	"math"
	"strconv"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// The inputs that describe a stroke, and all that only a mechanism or a move uses.
var (
	strokeInputs    = inputs{TAcc | TRun | TDec, travel | angle | vMax | accel | tMove | motionLaw}
	mechanismInputs = inputs{MoveFields, AllParts}
)

// usable returns what a kind of mechanism can make use of.
func usable(kind MechanismKind) inputs {
	linear := mechanismInputs.without(inputs{MLoad | MHold, radius | angle | helixAngle | pretension})
	switch kind {
	case mechanism.Rack:
		linear.parts |= helixAngle
	case mechanism.Belt, mechanism.Conveyor:
		linear.parts |= pretension
	case mechanism.Screw, mechanism.Hoist:
	case mechanism.Table:
		return inputs{MoveFields &^ MHold, mass | payload | diameter | radius | angle | tMove | motionLaw}
	default:
		return inputs{}
	}
	return linear
}

// filled returns the inputs that are not blank.
func (s *subject) filled() inputs {
	return inputs{s.given | s.unknown, AllParts &^ s.Mechanics.partsIn(Blank)}
}

func (s *subject) state(ref Ref) *State {
	switch {
	case ref.Part != 0:
		return s.Mechanics.state(ref.Part)
	case ref.Field == Mode:
		return &s.Mode.State
	default:
		return &s.Number(ref.Field).State
	}
}

// input returns the number behind a reference that is no segment's.
func (a *Axis) input(ref Ref) *Number {
	if ref.Part != 0 {
		return a.Mechanics.Number(ref.Part)
	}
	return a.Number(ref.Field)
}

func (s *subject) drop(dropped inputs) {
	for _, ref := range dropped.refs() {
		*s.state(ref) = Blank
	}
	s.given, s.unknown = s.given&^dropped.fields, s.unknown&^dropped.fields
}

func (s *subject) ask(needed inputs) {
	for _, ref := range needed.without(s.filled()).refs() {
		s.reject(s.state(ref), Problem{Kind: MissingInLoad, Ref: ref})
	}
}

// admitMechanism checks the inputs of a mechanism, and makes those unknown that it lacks.
func (s *subject) admitMechanism() {
	m := new(*s.Mechanics)
	s.Mechanics = m
	if m.Kind.State == Blank {
		s.admitWithoutKind()
		return
	}
	s.kind = mechanismLoad
	if m.Kind.State == Given && usable(m.Kind.Value) == (inputs{}) {
		s.reject(&m.Kind.State, Problem{Kind: UnknownChoice, Ref: Ref{Field: Mechanism}, Text: string(m.Kind.Value)})
	}
	if s.note(Mechanism, m.Kind.State); m.Kind.State == Unknown {
		s.kind = unclearLoad
		return
	}
	s.admitParts()
	s.ask(s.needed())
	s.mechanism = s.assemble(s.admitStroke())
	if m.partsIn(Unknown) != 0 {
		s.unknown |= Mechanism
	}
}

// admitWithoutKind asks for the kind, unless the axis has its load from elsewhere.
func (s *subject) admitWithoutKind() {
	stated := s.filled().parts &^ s.Mechanics.Preset
	switch {
	case stated == 0:
	case s.has(M2acc|M2eq|M2eff|M2|MLoad) || len(s.Segments) > 0 || s.Trace != nil:
		s.doubt(Problem{Kind: UnusedInput, Ref: Ref{Field: Mechanism, Part: stated & -stated}, Other: Mechanism})
	default:
		s.kind = unclearLoad
		s.reject(&s.Mechanics.Kind.State, Problem{Kind: MissingInLoad, Ref: Ref{Field: Mechanism}})
	}
}

func (s *subject) admitParts() {
	m := s.Mechanics
	foreign := s.filled().within(mechanismInputs).without(usable(m.Kind.Value))
	s.drop(foreign.within(inputs{s.Preset, m.Preset}))
	if m.Kind.Value == mechanism.Table && s.Preset.Has(Y2) {
		s.drop(inputs{fields: Y2})
	}
	for _, ref := range foreign.refs() {
		if number := s.input(ref); number != nil && *number == Of(0.0) {
			s.drop(inputs{ref.Field &^ Mechanism, ref.Part})
		} else if *s.state(ref) == Given {
			s.reject(s.state(ref), Problem{Kind: NotOfMechanism, Ref: ref})
		}
	}
	if m.Motion.State == Given && !m.Motion.Value.Known() {
		s.reject(&m.Motion.State, Problem{Kind: UnknownChoice, Ref: Ref{Field: Mechanism, Part: motionLaw}, Text: string(m.Motion.Value)})
	}
	for part := range (m.partsIn(Given) &^ motionLaw).Each() {
		if allowed, ok := partInRange(part, m.Number(part).Value); !ok {
			s.reject(m.state(part), Problem{Kind: OutOfRange, Ref: Ref{Field: Mechanism, Part: part}, Hints: []string{allowed}})
		}
	}
	if m.Kind.Value == mechanism.Hoist {
		if m.Incline.Value != 0 && m.Preset&incline == 0 {
			s.agree(Ref{Field: Mechanism, Part: incline}, 90, 0)
		}
		m.Incline.Value = 90
	}
	if m.Kind.Value != mechanism.Screw && s.filled().parts&(diameter|feed) == diameter|feed {
		s.settleFeed()
	}
}

func (s *subject) settleFeed() {
	if m := s.Mechanics; m.Preset&(diameter|feed) != 0 {
		preset := m.Preset & (diameter | feed)
		s.drop(inputs{parts: preset & -preset})
	} else {
		s.agree(Ref{Field: Mechanism, Part: feed}, math.Pi*valueOrNaN(m.Diameter), 0)
	}
}

func partInRange(part Part, value float64) (allowed string, ok bool) {
	switch {
	case !(math.Abs(value) < implausible):
		return "< 10¹²", false
	case part == incline:
		return "−90 … 90°", math.Abs(value) <= 90
	case part == helixAngle:
		return "−45 … 45°", math.Abs(value) <= 45
	case part == efficiency:
		return "> 0 … 100 %", value > 0 && within(value, 100)
	case part&(mass|payload|counterweight|friction|processForce|pretension) != 0:
		return "≥ 0", value >= 0
	default:
		return "> 0", value > 1/implausible
	}
}

// agree rejects an input that is more than 2 % from what the others give.
func (s *subject) agree(ref Ref, derived, slack float64) {
	const tolerated = 0.02
	if typed := s.input(ref); typed.State == Given && math.Abs(math.Abs(typed.Value)-derived) > tolerated*max(derived, math.Abs(typed.Value))+slack {
		s.reject(&typed.State, Problem{Kind: Disagreement, Ref: ref, Hints: []string{strconv.FormatFloat(derived, 'g', 6, 64)}})
	}
}

// needed lists what the mechanism needs beside its motion.
func (s *subject) needed() inputs {
	m := s.Mechanics
	if m.Kind.Value == mechanism.Table {
		if valueOrNaN(m.Payload) != 0 {
			return inputs{MLoad, mass | diameter | radius}
		}
		return inputs{MLoad, mass | diameter}
	}
	needed := inputs{Mode.when(m.Kind.Value == mechanism.Conveyor), mass | efficiency}
	if m.Kind.Value == mechanism.Screw {
		needed.fields, needed.parts = JLoad, needed.parts|feed
	} else if m.Feed.State == Blank {
		needed.parts |= diameter
	}
	if m.Kind.Value != mechanism.Hoist {
		needed.parts |= incline
	}
	if math.Abs(m.Incline.Value) != 90 {
		needed.parts |= friction
	}
	if s.Supported != Of(true) {
		needed.parts |= usable(m.Kind.Value).parts & (helixAngle | pretension)
	}
	return needed
}

// assemble converts the inputs to SI.
func (s *subject) assemble(stroke mechanism.Stroke) *mechanism.Mechanism {
	const mm, degree = 1e-3, math.Pi / 180
	m := s.Mechanics
	built := &mechanism.Mechanism{
		Kind: m.Kind.Value, Mass: valueOrNaN(m.Mass), Payload: valueOrNaN(m.Payload), Counterweight: valueOrNaN(m.Counterweight),
		Inertia: valueOrNaN(s.JLoad), Radius: s.lever(), Incline: valueOrNaN(m.Incline) * degree, Friction: valueOrNaN(m.Friction),
		Process: valueOrNaN(m.ProcessForce), Efficiency: valueOrNaN(m.Efficiency) / 100, Helix: math.Abs(valueOrNaN(m.HelixAngle)) * degree,
		Pretension: valueOrNaN(m.Pretension), Gyration: valueOrNaN(m.Radius) * mm, FrictionTorque: math.Abs(valueOrNaN(s.MLoad)),
		Supported: s.Supported == Of(true), BrakeAtRest: s.BrakeAtRest == Of(true),
		Stroke: stroke, Returns: m.Kind.Value != mechanism.Table, Rest: valueOrNaN(s.TRest), Stop: valueOrNaN(s.TStop),
	}
	switch m.Kind.Value {
	case mechanism.Hoist:
		built.Incline = 90 * degree
	case mechanism.Conveyor:
		built.Returns = s.Mode == Of(Reversing)
	}
	return built
}

// lever is r in m: diameter/2 or feed/2π.
func (s *subject) lever() float64 {
	if m := s.Mechanics; m.Kind.Value == mechanism.Screw || m.Diameter.State == Blank || m.Feed.State == Unknown {
		return valueOrNaN(m.Feed) / (2000 * math.Pi)
	}
	return valueOrNaN(s.Mechanics.Diameter) / 2000
}
