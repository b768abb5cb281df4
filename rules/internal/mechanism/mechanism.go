// Package mechanism turns masses and strokes into a cycle at the gear output.
// Its units are SI, with angles in rad. An unknown value is NaN.
package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Gravity is g in m/s².
const Gravity = 9.81

// pressureAngle is that of a rack's teeth.
const pressureAngle = 20 * math.Pi / 180

// Mechanism is what a drive moves, and how.
type Mechanism struct {
	*Model
	Mass, Payload, Counterweight float64
	Inertia                      float64 // of the turning parts, at the gear output

	Radius            float64 // travel for each radian; of a table, that of its disc
	Incline, Friction float64
	Process           float64 // a force against the motion
	Efficiency        float64
	Helix, Pretension float64

	Gyration       float64 // of a table's payload
	FrictionTorque float64 // of a table

	Stage *Stage // nil without one

	Supported, BrakeAtRest bool

	Stroke  Stroke
	Returns bool // out and back
	Rest    float64
	Stop    float64 // 0 without an emergency stop

	bulge float64 // of a point that stands outside the arc of the inclines
}

// Cycle works out the motion of a mechanism that leaves nothing open.
func (m Mechanism) Cycle() cycle.Load { return (&Span{Mild: m, Hard: m}).Hardest() }

func (m *Mechanism) emptyLoad() cycle.Load {
	load := cycle.Load{Inertia: m.TotalInertia(), Mode: cycle.Cyclic, ModeHolds: true, Starts: 1}
	axial, radial := m.ShaftForces()
	load.HasAxial, load.HasRadial = axial != nil, radial != nil
	switch {
	case m.Stroke.steady:
		load.Mode, load.Starts = cycle.Continuous, 0
	case m.Returns:
		load.Mode, load.Starts = cycle.Reversing, 2
	}
	return load
}

// addTo gives a load the mechanism's cycles and its emergency stop.
func (m *Mechanism) addTo(load *cycle.Load, store *cycle.Store) {
	p := m.physics()
	// Only the first is shown, and half of a mirrored one gives the same figures.
	returns := m.Returns && (len(load.Cycles) == 0 || !p.isMirrored())
	load.Cycles = p.appendCycles(load.Cycles, returns, store)
	if m.Stop == 0 || (load.IsLeast && load.Stop != nil && m.Stroke.TopSpeed > load.Stop.Speed) {
		return
	}
	if load.Stop == nil || load.IsLeast {
		load.Stop = &cycle.Phase{Speed: m.Stroke.TopSpeed}
	}
	p.stopHarder(load.Stop)
}

// LargestPull is |Ft| on the steepest ramp, with the full load against it.
func (m Mechanism) LargestPull() (largest float64) {
	p := m.physics()
	for _, at := range m.Stroke.instants {
		largest = max(largest, (p.mass*math.Abs(at.acceleration)+math.Abs(p.weight)+p.drag)/p.eta)
	}
	return largest
}

// stopHarder raises stop to a stop from the top speed, with weight and drag against it.
func (p *physics) stopHarder(stop *cycle.Phase) {
	force := p.mass*p.Stroke.TopSpeed/p.Stop + math.Abs(p.weight) + p.drag
	own := p.phase(force, p.Stroke.TopSpeed/p.Stop)
	stop.Torque = max(stop.Torque, own.Torque)
	stop.Axial, stop.Radial = max(stop.Axial, own.Axial), max(stop.Radial, own.Radial)
}

// TotalInertia is all that the gear output feels.
func (m *Mechanism) TotalInertia() float64 {
	p := m.physics()
	return m.Inertia + p.mass*p.r*p.r
}

// Outward returns the force F at the highest acceleration on the way out with
// the full load, and the phase that it gives.
func (m Mechanism) Outward() (force float64, phase cycle.Phase) {
	p, a := m.physics(), m.Stroke.Acceleration
	force = p.mass*a + p.weight + p.drag
	return force, p.phase(force, a)
}

// HoldingTorque is the most that the load exerts on the output at rest, with its payload or without.
func (m Mechanism) HoldingTorque() float64 {
	loaded := m.physics()
	m.Payload = 0
	return loaded.r * max(math.Abs(loaded.weight), math.Abs(m.physics().weight))
}

// physics holds the terms of
//
//	F = (m + c)·a + d·(m − c)·g·sin α + friction·m·g·cos α + F_process.
//
// A table fits it with r = 1: its mass is its own inertia, and its drag its friction torque.
// A stage of ratio u makes r into r/u.
type physics struct {
	*Mechanism
	mass, weight, drag   float64
	r, eta               float64
	axial, radial        *ShaftForce
	toothForce, tanHelix float64 // of a rack: its radial and axial force for each N along it
}

func (m *Mechanism) physics() physics {
	stage := m.Gearing()
	p := physics{Mechanism: m, r: 1 / stage.Ratio, eta: stage.Efficiency}
	p.axial, p.radial = m.ShaftForces()
	if m.Turns {
		p.mass = m.Mass*m.Radius*m.Radius/2 + cycle.Product(m.Payload, m.Gyration*m.Gyration)
		p.drag = m.FrictionTorque
		return p
	}
	moved := m.Mass + m.Payload
	sin, cos := math.Sincos(m.Incline)
	sin, cos = sin*(1+m.bulge), cos*(1+m.bulge)
	p.r, p.eta = p.r*m.Radius, p.eta*m.Efficiency
	p.mass = moved + m.Counterweight
	p.weight = (moved - m.Counterweight) * Gravity * sin
	p.drag = m.Friction*moved*Gravity*cos + m.Process
	p.toothForce, p.tanHelix = math.Hypot(1, math.Tan(pressureAngle)/math.Cos(m.Helix)), math.Tan(m.Helix)
	return p
}

// isMirrored reports a way back that loads the drive as the way out does, in a cycle too short for any
// family's duty window or rest rule.
func (p *physics) isMirrored() bool {
	const shortestRestRule = 360 // s
	return p.weight == 0 && 2*(p.Stroke.Time+p.Rest) < shortestRestRule
}

// appendCycles adds one cycle; a steady conveyor that reverses has one for each way.
func (p *physics) appendCycles(cycles []cycle.Cycle, returns bool, store *cycle.Store) []cycle.Cycle {
	size := len(p.Stroke.instants) + 1
	switch {
	case !returns:
		return append(cycles, p.appendStroke(store.New(size), 1))
	case p.Stroke.steady:
		return append(cycles, p.appendStroke(nil, 1), p.appendStroke(nil, -1))
	default:
		return append(cycles, p.appendStroke(p.appendStroke(store.New(2*size), 1), -1))
	}
}

func (p *physics) appendStroke(c cycle.Cycle, direction float64) cycle.Cycle {
	rpm := direction * 30 / math.Pi / p.r
	for _, at := range p.Stroke.instants {
		phase := p.phase(p.mass*at.acceleration+direction*p.weight+p.drag, at.acceleration)
		phase.Time, phase.Speed, phase.Driven = at.time, at.speed*rpm, !p.Stroke.steady
		c = append(c, phase)
	}
	if p.Rest == 0 || p.Stroke.steady {
		return c
	}
	held := math.Abs(p.weight)
	rest := cycle.Phase{Time: p.Rest, Torque: p.r * held}
	rest.Axial, rest.Radial = p.shaftForces(effort{force: held, driving: held, torque: rest.Torque})
	if p.BrakeAtRest {
		rest.Torque = 0
	}
	return append(c, rest)
}

// phase is M2 = r·Ft + J_load·a/r. A load that drives gets no help from the losses.
func (p *physics) phase(force, acceleration float64) (phase cycle.Phase) {
	driving := force
	if force > 0 {
		driving /= p.eta
	}
	phase.Ramp = acceleration / p.r
	phase.Torque = p.r*driving + p.Inertia*phase.Ramp
	e := effort{math.Abs(force), math.Abs(driving), math.Abs(acceleration), math.Abs(phase.Torque)}
	phase.Axial, phase.Radial = p.shaftForces(e)
	return phase
}

func (p *physics) shaftForces(e effort) (axial, radial float64) {
	if p.axial != nil {
		axial = p.axial.size(p, e)
	}
	if p.radial != nil {
		radial = p.radial.size(p, e)
	}
	return axial, radial
}
