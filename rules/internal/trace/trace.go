// Package trace turns time-stamped samples into a cycle.
package trace

import (
	"cmp"
	"math"
	"sort"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

const (
	// Slopes are taken over at least this long, so that encoder steps are no jolts.
	span      = 0.005 * (1 - 1e-6) // s
	restBelow = 0.005              // of the top speed
	toRadians = math.Pi / 30
)

// Samples have rising time stamps, and one value for each. Forces may be nil.
type Samples struct {
	Time, Speed, Torque, Axial, Radial []float64
}

// Speeds returns rpm from positions in degrees.
func Speeds(time, position []float64) []float64 {
	speeds := make([]float64, len(time))
	for i := range time {
		speeds[i] = slope(time, position, i, i) / 6
	}
	return speeds
}

// slope widens the stretch between two samples evenly until it spans 5 ms.
func slope(time, values []float64, from, to int) float64 {
	middle := (time[from] + time[to]) / 2
	if time[to]-time[from] < span {
		from, to = min(from, reach(time, from, middle-span/2)), max(to, reach(time, to, middle+span/2))
		from = min(from, reach(time, to, time[to]-span)) // at an end of the trace
		to = max(to, reach(time, from, time[from]+span))
	}
	return (values[to] - values[from]) / (time[to] - time[from])
}

// reach goes from a sample to the first that lies at or beyond a time, or to the end of the trace.
func reach(time []float64, from int, target float64) int {
	direction, room := 1, len(time)-1-from
	if target < time[from] {
		direction, room = -1, from
	}
	far := 1
	arrived := func(steps int) bool { return (time[from+direction*steps]-target)*float64(direction) >= 0 }
	for far < room && !arrived(far) {
		far *= 2
	}
	return from + direction*sort.Search(min(far, room), arrived)
}

// AtOutput converts samples from the motor: n2 = n1/i, and with N = M1 − J1·ω1′,
// M2 = N·i·η where the motor drives, else N·i/η.
func (s Samples) AtOutput(ratio, eta, j1 float64) Samples {
	out := s
	out.Speed, out.Torque = make([]float64, len(s.Time)), make([]float64, len(s.Time))
	for i := range s.Time {
		net := s.Torque[i] - j1*s.acceleration(i)*toRadians
		direction := cmp.Or(s.Speed[i], s.Speed[max(1, (i+1)%len(s.Speed))]) // a ramp starts at 0
		out.Speed[i], out.Torque[i] = s.Speed[i]/ratio, net*ratio/eta
		if net*direction > 0 {
			out.Torque[i] = net * ratio * eta
		}
	}
	return out
}

// acceleration looks to one side only where the torque jumps on the other: a
// slope across the start of a ramp would leave the rotor's torque in the load.
func (s Samples) acceleration(i int) float64 {
	const jump = 4
	before, after := reach(s.Time, i, s.Time[i]-span), reach(s.Time, i, s.Time[i]+span)
	behind, ahead := math.Abs(s.Torque[i]-s.Torque[before]), math.Abs(s.Torque[after]-s.Torque[i])
	switch {
	case after == i && s.Torque[i] == s.Torque[0] && s.Speed[i] == s.Speed[0]: // the next cycle begins
		return s.acceleration(0)
	case behind > jump*ahead && after > i:
		before = i
	case ahead > jump*behind && before < i:
		after = i
	}
	return slope(s.Time, s.Speed, before, after)
}

// Load makes each interval a phase with the mean of its speeds and the RMS of its torques.
func (s Samples) Load() cycle.Load {
	peaks := cycle.Phase{
		Speed: largest(s.Speed), Torque: largest(s.Torque), Axial: largest(s.Axial), Radial: largest(s.Radial),
	}
	phases := make(cycle.Cycle, len(s.Time)-1, len(s.Time)+1)
	for i := range phases {
		p := &phases[i]
		p.Time = s.Time[i+1] - s.Time[i]
		p.Speed = (s.Speed[i] + s.Speed[i+1]) / 2
		p.Driven = true
		p.Torque, p.Axial, p.Radial = rms(s.Torque, i), rms(s.Axial, i), rms(s.Radial, i)
		p.Ramp = math.Copysign(slope(s.Time, s.Speed, i, i+1)*toRadians, p.Torque)
		if math.Abs(p.Speed) < restBelow*peaks.Speed {
			p.Speed = 0
		}
	}
	load := cycle.Load{
		Cycles: []cycle.Cycle{append(phases, peaks)}, HasAxial: s.Axial != nil, HasRadial: s.Radial != nil,
	}
	load.Mode, load.Starts = phases.Direction()
	return load
}

// rms keeps the sign of the mean, for the plot.
func rms(values []float64, i int) float64 {
	if values == nil {
		return 0
	}
	a, b := values[i], values[i+1]
	return math.Copysign(math.Sqrt((a*a+b*b)/2), a+b)
}

func largest(values []float64) (size float64) {
	for _, value := range values {
		size = max(size, math.Abs(value))
	}
	return size
}

// Fit shortens or lengthens the rests of a trace's cycle to a period. Without
// any it adds one, which holds the last torque. It fails if the motion alone takes longer.
func Fit(load *cycle.Load, period float64) bool {
	c := load.Cycles[0]
	sums := c.Sum()
	has, wanted := sums.Time-sums.Moving, period-sums.Moving
	if wanted < -1e-6*period {
		return false
	}
	wanted = max(wanted, 0)
	if has < 1e-9*period {
		last := c[len(c)-2]
		c = append(c, cycle.Phase{Time: wanted, Torque: last.Torque, Axial: last.Axial, Radial: last.Radial})
	} else {
		for i := range c {
			if c[i].Speed == 0 {
				c[i].Time *= wanted / has
			}
		}
	}
	load.Cycles[0] = c
	load.Mode, load.Starts = c.Direction()
	return true
}
