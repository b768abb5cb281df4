package stroke

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
)

// HardestLaw is at least as hard as any other in every figure, for a load that is the same everywhere.
const HardestLaw = input.Cycloid

// MildestLaws have the least acceleration, the least top speed and the least heat.
var MildestLaws = []input.Law{input.Triangle, input.Thirds, input.Sine}

// curve is the first half of a stroke of length 1 in time 1. The second half mirrors it.
type curve struct {
	at     func(z float64) (speed, acceleration float64)
	peakAt float64 // where the acceleration is highest
}

const (
	pi                    = math.Pi
	modifiedSinePeak      = 4 * pi * pi / (pi + 4)
	modifiedTrapezoidPeak = 8 * pi / (pi + 2)
)

var curves = map[input.Law]curve{
	input.Sine:              {sine, 0},
	input.Cycloid:           {cycloid, 0.25},
	input.Poly5:             {poly5, 0.5 - math.Sqrt(3)/6},
	input.ModifiedSine:      {modifiedSine, 0.125},
	input.ModifiedTrapezoid: {modifiedTrapezoid, 0.25},
}

func sine(z float64) (speed, acceleration float64) {
	return pi / 2 * math.Sin(pi*z), pi * pi / 2 * math.Cos(pi*z)
}

func cycloid(z float64) (speed, acceleration float64) {
	return 1 - math.Cos(2*pi*z), 2 * pi * math.Sin(2*pi*z)
}

func poly5(z float64) (speed, acceleration float64) {
	return 30 * z * z * (1 - z) * (1 - z), 60*z - 180*z*z + 120*z*z*z
}

// modifiedSine rises in a sine quarter up to z = 1/8, and falls in one three times as long.
func modifiedSine(z float64) (speed, acceleration float64) {
	const peak, quarter = modifiedSinePeak, modifiedSinePeak / (4 * pi)
	if z <= 0.125 {
		return quarter * (1 - math.Cos(4*pi*z)), peak * math.Sin(4*pi*z)
	}
	angle := 4 * pi / 3 * (z - 0.125)
	return quarter * (1 + 3*math.Sin(angle)), peak * math.Cos(angle)
}

// modifiedTrapezoid holds its peak from z = 1/8 to 3/8, between two sine quarters.
func modifiedTrapezoid(z float64) (speed, acceleration float64) {
	const peak, quarter = modifiedTrapezoidPeak, modifiedTrapezoidPeak / (4 * pi)
	switch {
	case z <= 0.125:
		return quarter * (1 - math.Cos(4*pi*z)), peak * math.Sin(4*pi*z)
	case z <= 0.375:
		return quarter + peak*(z-0.125), peak
	default:
		angle := 4 * pi * (z - 0.375)
		return quarter*(1+math.Sin(angle)) + peak/4, peak * math.Cos(angle)
	}
}

// profiles holds each law's stroke of length 1 in time 1.
var profiles = func() map[input.Law][]Instant {
	all := map[input.Law][]Instant{
		input.Triangle: trapezoid(2, 0.5, 0, 0.5),
		input.Thirds:   trapezoid(1.5, 1.0/3, 1.0/3, 1.0/3),
	}
	for law, c := range curves {
		all[law] = c.profile()
	}
	return all
}()

// profile integrates each eighth of the stroke, at whose ends the laws have their
// kinks. Instants of no duration mark the peaks.
func (c curve) profile() (instants []Instant) {
	add := func(z, weight float64) {
		speed, acceleration := c.at(z)
		instants = append(instants, Instant{Time: weight, Speed: speed, Acceleration: acceleration})
	}
	add(c.peakAt, 0)
	for eighth := range 4 {
		for _, node := range gauss {
			add((float64(eighth)+node.place)/8, node.weight/8)
		}
	}
	add(0.5, 0)
	for _, mirrored := range slices.Backward(instants[:len(instants)-1]) {
		mirrored.Acceleration = -mirrored.Acceleration
		instants = append(instants, mirrored)
	}
	return instants
}

// pieces cuts a stroke of this curve at its kinks and at the peaks of its acceleration.
func (c curve) pieces(length, time float64) (pieces []piece) {
	cuts := []float64{c.peakAt, 1 - c.peakAt}
	for eighth := range 9 {
		cuts = append(cuts, float64(eighth)/8)
	}
	slices.Sort(cuts)
	for i, to := range cuts[1:] {
		from := cuts[i]
		pieces = append(pieces, piece{(to - from) * time, func(t float64) (speed, acceleration float64) {
			z := from + t/time
			speed, acceleration = c.at(min(z, 1-z))
			if from >= 0.5 {
				acceleration = -acceleration
			}
			return speed * length / time, acceleration * length / (time * time)
		}})
	}
	return pieces
}

func trapezoid(top, accelerate, run, brake float64) []Instant {
	return []Instant{
		{Time: accelerate, Speed: top / 2, Acceleration: top / accelerate},
		{Time: run, Speed: top},
		{Time: brake, Speed: top / 2, Acceleration: -top / brake},
	}
}
