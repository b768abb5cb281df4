package mechanism

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Span is a mechanism whose blanks each leave a range. Most of them are hardest at one end. The
// others are flagged, and are worked out at the few points that enclose all of their range.
type Span struct {
	Mild, Hard Mechanism // the same where nothing is open

	OpenIncline bool // from 0 up to that of Hard
	OpenLosses  bool // friction, an efficiency, or the share of one drive
	OpenLaw     bool
	OpenRest    bool
	// ReturningRest is set for a conveyor that may also reverse: it is its rest if it does.
	ReturningRest *float64

	Store *cycle.Store // nil for a load that is kept
}

// Hardest returns cycles of which the largest figures are reached or exceeded nowhere else in the ranges.
func (s *Span) Hardest() cycle.Load {
	hard := s.Hard
	courses := s.courses(hard)
	slices.Reverse(courses) // the first gives the mode and the starts
	load := courses[0].emptyLoad()
	load.Cycles = make([]cycle.Cycle, 0, 4)
	for _, course := range courses {
		s.addAll(&load, s.hardPoints(course))
	}
	return load
}

func (s *Span) addAll(load *cycle.Load, points []Mechanism) {
	for i := range points {
		points[i].addTo(load, s.Store)
	}
}

func (s *Span) courses(m Mechanism) []Mechanism {
	if s.ReturningRest == nil {
		return []Mechanism{m}
	}
	returning := m
	if returning.Returns = true; !s.OpenRest {
		returning.Rest = *s.ReturningRest
	}
	return []Mechanism{m, returning}
}

// hardPoints has the full load first. Each comes with and without the payload, and also with no
// process force and half the least friction: the light load can be the worse one.
func (s *Span) hardPoints(m Mechanism) []Mechanism {
	points := append(make([]Mechanism, 0, 4), m)
	if s.OpenIncline {
		points = m.aroundTheArc()
	}
	if m.Process != 0 || m.Friction != 0 || m.FrictionTorque != 0 || s.OpenLosses || s.OpenIncline {
		points = s.appendLight(points, m)
	}
	if s.OpenRest && m.Incline != 0 && !m.BrakeAtRest { // a long rest heats a motor that holds a load
		holding := m
		holding.Rest = cycle.Day
		points = append(points, holding)
	}
	if m.Payload != 0 {
		for _, empty := range points {
			empty.Payload = 0
			points = append(points, empty)
		}
	}
	return points
}

func (s *Span) appendLight(points []Mechanism, m Mechanism) []Mechanism {
	first := len(points)
	m.Process, m.Friction, m.FrictionTorque = 0, s.Mild.Friction/2, s.Mild.FrictionTorque/2
	points = append(points, m)
	if s.OpenLosses && m.Inertia != 0 { // the losses and the load help to brake the turning parts
		m.Efficiency, m.Stage = s.Mild.Efficiency, s.Mild.Stage
		if points = append(points, m); s.Mild.Mass != m.Mass {
			m.Mass, m.Payload, m.Counterweight = s.Mild.Mass, s.Mild.Payload, s.Mild.Counterweight
			points = append(points, m)
		}
	}
	for _, level := range points[first:] {
		if level.Incline = 0; s.OpenIncline {
			points = append(points, level)
		}
	}
	return points
}

// aroundTheArc stands for all inclines up to the mechanism's. Weight and drag are largest together where
// tan α = 1/μ. The tangents there and at both ends enclose the arc of sin α and cos α.
func (m Mechanism) aroundTheArc() []Mechanism {
	top, worst := m.Incline, m.WorstIncline()
	between := func(from, to float64) Mechanism {
		corner := m
		corner.Incline, corner.bulge = (from+to)/2, 1/math.Cos((to-from)/2)-1
		return corner
	}
	points := append(make([]Mechanism, 0, 16), between(worst, worst), between(0, worst), between(worst, top))
	if top < math.Pi/2 {
		points = append(points, m)
	}
	return points
}

// WorstIncline is the one up to the mechanism's own at which it takes the most force.
func (m Mechanism) WorstIncline() float64 {
	moved := m.Mass + m.Payload
	return min(m.Incline, math.Atan2(math.Abs(moved-m.Counterweight), m.Friction*moved))
}

// HardestLaw is at least as hard as any other in every figure.
const HardestLaw = Cycloid

// mildestLaws have the least acceleration, the least top speed and the least heat.
var mildestLaws = []Law{Triangle, Thirds, Sine}

// Mildest returns a load whose figures are undercut nowhere in the ranges.
func (s *Span) Mildest() cycle.Load {
	mild := s.Mild
	if s.OpenIncline {
		mild.Friction *= math.Cos(s.Hard.Incline)
	}
	if s.OpenLosses || s.OpenIncline {
		mild.Stroke = mild.Stroke.withGentleBrake()
	}
	if s.OpenRest {
		mild.Rest = cycle.Day
	}
	if !s.OpenLaw && !s.OpenRest && s.ReturningRest == nil {
		return mild.Cycle()
	}
	load := mild.emptyLoad()
	load.IsLeast, load.MayRestLong = true, s.OpenRest
	for _, course := range s.courses(mild) {
		s.addAll(&load, s.mildPoints(course))
	}
	return load
}

func (s *Span) mildPoints(m Mechanism) []Mechanism {
	points := []Mechanism{m}
	if s.OpenLaw {
		points = make([]Mechanism, 0, len(mildestLaws))
		for _, law := range mildestLaws {
			m.Stroke = ByLaw(s.Mild.Stroke.Length, s.Mild.Stroke.Time, law)
			points = append(points, m)
		}
	}
	if s.OpenRest && m.Incline != 0 { // to run may take less than to hold
		for _, restless := range points {
			restless.Rest = 0
			points = append(points, restless)
		}
	}
	return points
}

// withGentleBrake brakes no harder than it speeds up, since friction would help a harder brake.
func (s Stroke) withGentleBrake() Stroke {
	if s.Brake < s.Accelerate {
		s.instants = slices.Clone(s.instants)
		s.instants[len(s.instants)-1].acceleration = -s.Acceleration
	}
	return s
}
