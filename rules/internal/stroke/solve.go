package stroke

import "math"

// figures are what a list says of a stroke, in SI units, with NaN for the rest.
// Acceleration is that of both ramps.
type figures struct {
	Length, Speed, Acceleration  float64
	Time, Accelerate, Run, Brake float64
}

// solve returns the trapezoid that has these figures. Where they do not determine it, it has NaN.
func (t figures) solve() Stroke {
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
