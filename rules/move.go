package rules

import (
	"math"
	"slices"
)

// rpmPerRadian is 60/2π as the catalog rounds it.
const rpmPerRadian = 9.55

// move is a trapezoidal profile. An unknown value is NaN.
type move struct {
	inertia, speed, load, hold float64
	accelerate, run, brake     float64
	rest, stop                 float64
}

func (s *subject) move(e end) move {
	m := move{
		inertia: valueOrNaN(s.JLoad), speed: valueOrNaN(s.N2max), load: valueOrNaN(s.MLoad), hold: valueOrNaN(s.MHold),
		accelerate: valueOrNaN(s.TAcc), run: valueOrNaN(s.TRun), brake: valueOrNaN(s.TDec),
		rest: valueOrNaN(s.TRest), stop: valueOrNaN(s.TStop),
	}
	if s.MHold.State == Blank {
		m.hold = e.pick(0, math.Abs(m.load))
	}
	return m
}

// rampTorque is T(t) = J·n / (9.55·t).
func rampTorque(inertia, speed, time float64) float64 {
	return inertia * speed / (rpmPerRadian * time)
}

func (m move) acceleratingTorque() float64 {
	return m.load + rampTorque(m.inertia, m.speed, m.accelerate)
}

func (m move) brakingTorque() float64 { return m.load - rampTorque(m.inertia, m.speed, m.brake) }

func (m move) emergencyTorque() float64 {
	return math.Abs(rampTorque(m.inertia, m.speed, m.stop)) + math.Abs(m.load)
}

func (m move) cycle() cycle {
	return slices.DeleteFunc(cycle{
		{Time: m.accelerate, Speed: m.speed / 2, Torque: m.acceleratingTorque()},
		{Time: m.run, Speed: m.speed, Torque: m.load},
		{Time: m.brake, Speed: m.speed / 2, Torque: m.brakingTorque()},
		{Time: m.rest, Torque: m.hold},
	}, func(p Phase) bool { return p.Time == 0 })
}

// motorTorque is the larger, over both ramps, of |M|/(i·η) + J1·n1/(9.55·t),
// with J1 in kg·m².
func (m move) motorTorque(ratio, eta, j1 float64) float64 {
	n1 := math.Abs(m.speed) * ratio
	return max(
		math.Abs(m.acceleratingTorque())/(ratio*eta)+rampTorque(j1, n1, m.accelerate),
		math.Abs(m.brakingTorque())/(ratio*eta)+rampTorque(j1, n1, m.brake))
}
