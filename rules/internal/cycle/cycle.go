// Package cycle is the form in which every kind of load reaches the rules, and
// the means and peaks that the method takes from it. Speeds are in rpm, torques
// in Nm, forces in N and times in s, all at the gear output. An unknown value is NaN.
package cycle

import (
	"math"
	"slices"
)

// RPMPerRadian is 60/2π as the catalog rounds it.
const RPMPerRadian = 9.55

// Gravity is g in m/s².
const Gravity = 9.81

// The factors from the units of the inputs to SI.
const (
	Millimetre = 1e-3
	Degree     = math.Pi / 180
	Minute     = 60
	Hour       = 60 * Minute
	Day        = 24 * Hour // the length of a steady load
)

// Phase is a stretch of constant load. One of no duration only marks a peak.
type Phase struct {
	Time, Speed, Torque, Axial, Radial float64

	// Ramp is the change of speed in rad/s², with the sign under which the
	// rotor's torque adds to Torque.
	Ramp float64
	// Driven tells that the phase counts for the motor's peak torque.
	Driven bool
}

// Cycle is a run of phases that repeats.
type Cycle []Phase

// Mode is how a load runs, from the mildest way up.
type Mode uint8

// The modes.
const (
	Continuous Mode = iota
	Cyclic
	Reversing
)

// Load is what an axis does, as one or more cycles.
type Load struct {
	// Cycles are alternatives: for each figure, the largest counts.
	Cycles      []Cycle
	IsLeast     bool // the least of each figure counts instead
	MayRestLong bool // a rest may be of any length, so no window bounds the heat from below
	// Stop is the emergency stop, if the load describes one.
	Stop *Phase

	HasAxial, HasRadial bool
	RadialIsFloor       bool    // the cycles hold only the least that a typed radial force can be
	Inertia             float64 // kg·m²; 0 if the load does not tell
	LoadTorque          float64 // the most that it takes beside its inertia, if it tells that
	Starts              int     // in one cycle

	Mode      Mode // the least that the motion shows
	ModeHolds bool // even in a cycle that is longer than the duty window
}

// Peak is a largest size. If a value was unknown, it is a lower bound.
type Peak struct {
	Value   float64
	Unknown bool
}

// Add raises the peak to the size of a value.
func (p *Peak) Add(value float64) {
	value = math.Abs(value)
	if value > p.Value {
		p.Value = value
	} else if math.IsNaN(value) {
		p.Unknown = true
	}
}

// Cubic gathers the peak and the cubic mean of a torque or force.
type Cubic struct {
	Peak
	Cubes float64 // Σ|n|·t·|q|³
}

// Add takes in a value that acts over the given |n|·t.
func (c *Cubic) Add(value, travel float64) {
	c.Peak.Add(value)
	c.Cubes += Product(travel, math.Abs(value*value*value))
}

// Mean is ∛(Σ|n|·t·|q|³ / Σ|n|·t), or the peak if nothing moves.
func (c *Cubic) Mean(travel float64) Peak {
	if travel == 0 {
		return c.Peak
	}
	return Of(math.Cbrt(c.Cubes / travel))
}

// Of returns the peak of one value.
func Of(value float64) (p Peak) {
	p.Add(value)
	return p
}

// Sums holds what the method's formulas need of a cycle.
type Sums struct {
	Time, Moving          float64 // Σt, and the part of it with n ≠ 0
	Travel                float64 // Σ|n|·t
	Squares               float64 // Σt·M²
	Speed                 Peak
	Torque, Axial, Radial Cubic
}

// Sum goes through the cycle once.
func (c Cycle) Sum() (s Sums) {
	for i := range c {
		p := &c[i]
		travel := math.Abs(p.Speed) * p.Time
		s.Time += p.Time
		s.Moving += p.Time * p.motion()
		s.Travel += travel
		s.Squares += p.Time * p.Torque * p.Torque
		s.Speed.Add(p.Speed)
		s.Torque.Add(p.Torque, travel)
		s.Axial.Add(p.Axial, travel)
		s.Radial.Add(p.Radial, travel)
	}
	return s
}

// motion is 1 while the output turns and 0 at rest.
func (p *Phase) motion() float64 {
	if p.Speed == 0 || math.IsNaN(p.Speed) {
		return p.Speed
	}
	return 1
}

// Direction returns the least mode of a cycle with signed speeds, and its
// starts: the moving phases after a rest or after the other direction.
func (c Cycle) Direction() (mode Mode, starts int) {
	var forward, backward bool
	before := math.NaN()
	for _, p := range slices.Backward(c) {
		before = p.Speed
		if p.Time != 0 {
			break
		}
	}
	for _, p := range c {
		if p.Time == 0 {
			continue
		}
		if math.Abs(p.Speed) > 0 && before*p.Speed <= 0 {
			starts++
		}
		if p.Speed == 0 {
			mode = Cyclic
		}
		forward, backward, before = forward || p.Speed > 0, backward || p.Speed < 0, p.Speed
	}
	if forward && backward {
		mode = Reversing
	}
	return mode, starts
}

// Product is a·b, where 0 wins over an endless factor: a lever does not matter without a force.
func Product(a, b float64) float64 {
	product := a * b
	if math.IsNaN(product) && !math.IsNaN(a) && !math.IsNaN(b) {
		return 0
	}
	return product
}

// Either returns the one of two cycles' figures that counts. first tells that there is only b so far.
func (l *Load) Either(a, b float64, first bool) float64 {
	if l.IsLeast && !first {
		return min(a, b)
	}
	return max(a, b)
}
