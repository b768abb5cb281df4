// Package newton is a second check of the mechanisms, for the tests. It follows point masses through small
// steps of time, and takes each force from their change of momentum. It uses no other code of this project.
package newton

import "math"

// Gravity is in m/s², and pulls towards −Z.
const Gravity = 9.81

// Vector is in a fixed frame whose Z points up.
type Vector struct{ X, Y, Z float64 }

func (v Vector) plus(w Vector) Vector   { return Vector{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }
func (v Vector) times(k float64) Vector { return Vector{v.X * k, v.Y * k, v.Z * k} }
func (v Vector) minus(w Vector) Vector  { return v.plus(w.times(-1)) }
func (v Vector) dot(w Vector) float64   { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Particle is a mass in kg, with its place for each angle of the mechanism's own shaft.
type Particle struct {
	Mass float64
	At   func(angle float64) Vector
}

// Machine is a mechanism behind a gear output.
type Machine struct {
	Particles  []Particle
	Drag       float64 // Nm at its shaft, against the motion
	Efficiency float64 // while the drive does work on it
	Ratio      float64 // turns of the gear output for one of its shaft
	Flywheel   float64 // kg·m² at the gear output
	// Shaft returns the axial and the radial force on the gear shaft.
	Shaft func(Moment) (axial, radial float64)
}

// Moment holds what acts in one step of time.
type Moment struct {
	Forces       []Vector // that carry and move each particle
	Net, Driving float64  // Nm at the mechanism's shaft, without and with the losses
	Output       float64  // Nm at the gear output
}

// Total returns the sum of the forces.
func (m Moment) Total() (sum Vector) {
	for _, force := range m.Forces {
		sum = sum.plus(force)
	}
	return sum
}

// Leg is a part of a cycle: the angle of the mechanism's shaft over time.
type Leg struct {
	Time  float64
	Angle func(time float64) float64
}

// Figures sum a cycle up, at the gear output: in rpm, Nm and N.
type Figures struct {
	TopSpeed, MeanSpeed                     float64
	PeakTorque, RMSTorque, EquivalentTorque float64
	Axial, Radial                           float64
}

// Run follows a machine through the legs of a cycle.
func (m Machine) Run(legs ...Leg) (f Figures) {
	const steps = 400
	var time, turned, squares, cubes float64
	for _, leg := range legs {
		dt := leg.Time / steps
		for step := range steps {
			from := float64(step) * dt
			before, now, after := leg.Angle(from), leg.Angle(from+dt/2), leg.Angle(from+dt)
			moment := m.moment(before, now, after, dt/2)
			speed, torque := math.Abs(after-before)/dt*m.Ratio*30/math.Pi, math.Abs(moment.Output)
			axial, radial := m.Shaft(moment)

			f.TopSpeed, f.PeakTorque = max(f.TopSpeed, speed), max(f.PeakTorque, torque)
			f.Axial, f.Radial = max(f.Axial, axial), max(f.Radial, radial)
			time += dt
			turned += speed * dt
			squares += torque * torque * dt
			cubes += torque * torque * torque * speed * dt
		}
	}
	f.MeanSpeed, f.RMSTorque, f.EquivalentTorque = turned/time, math.Sqrt(squares/time), math.Cbrt(cubes/turned)
	return f
}

// moment takes three angles that are dt apart. The shaft's torque does the work of all forces on a small turn.
func (m Machine) moment(before, now, after, dt float64) (moment Moment) {
	const turn = 1e-5
	for _, p := range m.Particles {
		coming, going := p.At(now).minus(p.At(before)).times(1/dt), p.At(after).minus(p.At(now)).times(1/dt)
		force := going.minus(coming).times(p.Mass / dt).plus(Vector{Z: p.Mass * Gravity})
		moment.Forces = append(moment.Forces, force)
		moment.Net += force.dot(p.At(now+turn).minus(p.At(now-turn))) / (2 * turn)
	}
	if after != before {
		moment.Net += math.Copysign(m.Drag, after-before)
	}
	moment.Driving = moment.Net
	if doesWork := moment.Net*(after-before) > 0; doesWork {
		moment.Driving /= m.Efficiency
	}
	moment.Output = moment.Driving/m.Ratio + m.Flywheel*m.Ratio*(after-2*now+before)/(dt*dt)
	return moment
}
