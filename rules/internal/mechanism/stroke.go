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
