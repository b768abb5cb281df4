// Package stroke describes one movement from rest to rest, and reads it from the inputs that state it.
// Its units are SI: a stroke is in m or, if it turns, in rad. An unknown value is NaN.
package stroke

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Stroke is one movement from rest to rest.
type Stroke struct {
	Length, Time           float64
	TopSpeed, Acceleration float64 // the highest while speeding up
	Accelerate, Run, Brake float64 // s
	IsSteady               bool    // it has no rests, and no ramps that take time

	law      input.Law // "" for a trapezoid that is given by its figures
	instants []Instant
}

// Instant is a state of motion that stands for a length of time. One of no duration only marks a peak.
// Position is counted from where the way out starts, on the way back too.
type Instant struct{ Time, Position, Speed, Acceleration float64 }

// ByRamps returns the trapezoid of the given top speed and times.
func ByRamps(top, accelerate, run, brake float64) Stroke {
	return Stroke{
		Length: top * (accelerate/2 + run + brake/2), Time: accelerate + run + brake,
		TopSpeed: top, Acceleration: top / accelerate,
		Accelerate: accelerate, Run: run, Brake: brake,
		instants: trapezoid(top, accelerate, run, brake),
	}
}

// ByTime returns the trapezoid with the top speed s / (T − t_acc/2 − t_dec/2).
func ByTime(length, time, accelerate, brake float64) Stroke {
	return ByRamps(length/(time-accelerate/2-brake/2), accelerate, max(0, time-accelerate-brake), brake)
}

// ByLimits returns a trapezoid, or a triangle where the speed is not reached.
func ByLimits(length, speed, acceleration float64) Stroke {
	top := min(speed, math.Sqrt(length*acceleration))
	ramp := top / acceleration
	return ByRamps(top, ramp, max(0, length/top-ramp), ramp)
}

// ByLaw returns the stroke that follows a motion law.
func ByLaw(length, time float64, law input.Law) Stroke {
	s := Stroke{Length: length, Time: time, Accelerate: time / 2, Brake: time / 2, law: law}
	if law == input.Thirds {
		s.Accelerate, s.Run, s.Brake = time/3, time/3, time/3
	}
	s.instants = slices.Clone(profiles[law])
	for i := range s.instants {
		at := &s.instants[i]
		at.Time *= time
		at.Speed = at.Speed * length / time
		at.Acceleration = at.Acceleration * length / (time * time)
		s.TopSpeed = max(s.TopSpeed, at.Speed)
		s.Acceleration = max(s.Acceleration, at.Acceleration)
	}
	return s
}

// Steady returns the stroke that runs at one speed all day.
func Steady(speed float64) Stroke {
	return Stroke{
		Time: cycle.Day, TopSpeed: speed, Run: cycle.Day, IsSteady: true,
		instants: []Instant{{Time: cycle.Day, Speed: speed}},
	}
}

// Ramped returns a steady stroke whose rare ramps count for the peaks. Both add to the load, whichever way it acts.
func Ramped(speed, accelerate, brake float64) Stroke {
	s := Steady(speed)
	s.Accelerate, s.Brake = accelerate, brake
	s.Acceleration = speed / min(accelerate, brake)
	s.instants = append(s.instants, Instant{Speed: speed, Acceleration: s.Acceleration})
	return s
}

// Restarting returns a ramped stroke that starts and stops once in a period, and runs for all the rest of it.
func (s Stroke) Restarting(period float64) Stroke {
	ramps := min(period, s.Accelerate+s.Brake)
	s.instants = []Instant{
		{Time: period - ramps, Speed: s.TopSpeed},
		{Time: ramps, Speed: s.TopSpeed, Acceleration: s.Acceleration},
	}
	return s
}

func unknown() Stroke { return ByRamps(math.NaN(), math.NaN(), math.NaN(), math.NaN()) }

// Outline returns as few instants as a load needs that is the same at every position and speed.
// One of them stands for a whole straight ramp, and none has a position.
func (s *Stroke) Outline() []Instant { return s.instants }

// WithGentleBrake returns the stroke braking no harder than it speeds up, since friction would help a harder brake.
func (s Stroke) WithGentleBrake() Stroke {
	if s.Brake < s.Accelerate && !s.IsSteady {
		s.instants = slices.Clone(s.instants)
		s.instants[len(s.instants)-1].Acceleration = -s.Acceleration
	}
	return s
}
