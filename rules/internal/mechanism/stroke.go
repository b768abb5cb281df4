package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Stroke is one movement from rest to rest, in m or, for a table, in rad.
type Stroke struct {
	Length, Time           float64
	TopSpeed, Acceleration float64 // the highest while speeding up
	Accelerate, Run, Brake float64 // s

	instants []instant
	steady   bool
}

// ByRamps is a trapezoid of the given top speed and times.
func ByRamps(top, accelerate, run, brake float64) Stroke {
	return Stroke{
		Length: top * (accelerate/2 + run + brake/2), Time: accelerate + run + brake, TopSpeed: top,
		Acceleration: top / accelerate,
		Accelerate:   accelerate, Run: run, Brake: brake, instants: trapezoid(top, accelerate, run, brake),
	}
}

// ByTime is a trapezoid with the top speed s / (T − t_acc/2 − t_dec/2).
func ByTime(length, time, accelerate, brake float64) Stroke {
	return ByRamps(length/(time-accelerate/2-brake/2), accelerate, max(0, time-accelerate-brake), brake)
}

// ByLimits is a trapezoid, or a triangle where the speed is not reached.
func ByLimits(length, speed, acceleration float64) Stroke {
	top := min(speed, math.Sqrt(length*acceleration))
	ramp := top / acceleration
	return ByRamps(top, ramp, max(0, length/top-ramp), ramp)
}

// ByLaw follows a known motion law.
func ByLaw(length, time float64, law Law) Stroke {
	s := Stroke{
		Length: length, Time: time, Accelerate: time / 2, Brake: time / 2,
		instants: make([]instant, len(profiles[law])),
	}
	if law == Thirds {
		s.Accelerate, s.Run, s.Brake = time/3, time/3, time/3
	}
	for i, unit := range profiles[law] {
		at := instant{unit.time * time, unit.speed * length / time, unit.acceleration * length / (time * time)}
		s.instants[i], s.TopSpeed, s.Acceleration = at, max(s.TopSpeed, at.speed), max(s.Acceleration, at.acceleration)
	}
	return s
}

// Steady runs at one speed all day.
func Steady(speed float64) Stroke {
	return Stroke{
		Time: cycle.Day, TopSpeed: speed, Run: cycle.Day, instants: []instant{{cycle.Day, speed, 0}}, steady: true,
	}
}

// IsSteady reports a stroke without ramps or rests.
func (s *Stroke) IsSteady() bool { return s.steady }

// Trapezoid is what is known of one, and NaN for the rest. Acceleration is that of both ramps.
type Trapezoid struct {
	Length, Speed, Acceleration  float64
	Time, Accelerate, Run, Brake float64
}

// Solve works out what follows from the known figures. Where they do not determine it, the stroke has NaN.
func (t Trapezoid) Solve() Stroke {
	const longestChain = 3
	fill := func(figure *float64, value float64) {
		if math.IsNaN(*figure) {
			*figure = value
		}
	}
	s, a := t.Length, t.Acceleration
	for range longestChain {
		fill(&t.Speed, a*t.Accelerate)
		fill(&t.Speed, a*t.Brake)
		fill(&t.Speed, a*(t.Time-t.Run)/2)
		fill(&t.Speed, (a*t.Time-math.Sqrt(max(0, a*a*t.Time*t.Time-4*a*s)))/2)
		fill(&t.Speed, (math.Sqrt(a*a*t.Run*t.Run+4*a*s)-a*t.Run)/2)
		fill(&t.Speed, 2*s/(t.Time+t.Run))
		fill(&t.Accelerate, t.Speed/a)
		fill(&t.Brake, t.Speed/a)
		fill(&t.Time, t.Accelerate+t.Run+t.Brake)
		fill(&t.Time, 2*s/t.Speed-t.Run)
		fill(&t.Time, s/t.Speed+(t.Accelerate+t.Brake)/2)
		fill(&t.Run, t.Time-t.Accelerate-t.Brake)
		fill(&t.Run, 2*s/t.Speed-t.Time)
		fill(&t.Accelerate, t.Time-t.Run-t.Brake)
		fill(&t.Brake, t.Time-t.Run-t.Accelerate)
	}
	return ByRamps(t.Speed, t.Accelerate, max(0, t.Run), t.Brake)
}
