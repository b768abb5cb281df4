package stroke

import "math"

// gauss holds the nodes of four-point Gauss quadrature from 0 to 1.
var gauss = [4]struct{ place, weight float64 }{
	{0.0694318442029737, 0.1739274225687269}, {0.3300094782075719, 0.3260725774312731},
	{0.6699905217924281, 0.3260725774312731}, {0.9305681557970263, 0.1739274225687269},
}

// piece is a stretch of a stroke without a kink. at gives its motion at a time from its start.
type piece struct {
	duration float64
	at       func(t float64) (speed, acceleration float64)
}

// travel integrates the speed between two times.
func (p piece) travel(from, to float64) (length float64) {
	for _, node := range gauss {
		speed, _ := p.at(from + node.place*(to-from))
		length += node.weight * (to - from) * speed
	}
	return length
}

func (s *Stroke) pieces() []piece {
	if c, isSmooth := curves[s.law]; isSmooth {
		return c.pieces(s.Length, s.Time)
	}
	up, top, down := s.instants[0].Acceleration, s.TopSpeed, s.instants[2].Acceleration
	return []piece{
		{s.Accelerate, func(t float64) (float64, float64) { return top * t / s.Accelerate, up }},
		{s.Run, func(float64) (float64, float64) { return top, 0 }},
		{s.Brake, func(t float64) (float64, float64) { return top * (1 - t/s.Brake), down }},
	}
}

// Samples returns instants with their positions, for a load that changes with position or speed.
// They lie so close that a peak of cos(position) between two of them is missed by less than 0.1 %.
func (s *Stroke) Samples() (samples []Instant) {
	if s.IsSteady || math.IsNaN(s.Length) {
		return s.instants
	}
	const (
		sliceLength = 0.2 // rad
		leastSlices = 2
		mostSlices  = 2000
	)
	position := 0.0
	for _, p := range s.pieces() {
		if p.duration == 0 {
			continue
		}
		slices := min(max(math.Ceil(s.TopSpeed*p.duration/sliceLength), leastSlices), mostSlices)
		samples = p.appendSamples(samples, position, int(slices))
		position = samples[len(samples)-1].Position
	}
	return samples
}

// appendSamples integrates each slice of the piece, and marks both ends of the piece.
func (p piece) appendSamples(samples []Instant, position float64, slices int) []Instant {
	add := func(start, t, weight float64) {
		speed, acceleration := p.at(t)
		samples = append(samples, Instant{weight, position + p.travel(start, t), speed, acceleration})
	}
	add(0, 0, 0)
	step := p.duration / float64(slices)
	for i := range slices {
		start := float64(i) * step
		for _, node := range gauss {
			add(start, start+node.place*step, node.weight*step)
		}
		position += p.travel(start, start+step)
	}
	add(p.duration, p.duration, 0)
	return samples
}
