package mechanism

import (
	"math"
	"slices"
)

// Law is a motion law, by the name that a list gives it.
type Law string

// The motion laws.
const (
	Triangle          Law = "triangle"
	Thirds            Law = "thirds"
	Sine              Law = "sine"
	Cycloid           Law = "cycloid"
	Poly5             Law = "poly5"
	ModifiedSine      Law = "modified_sine"
	ModifiedTrapezoid Law = "modified_trapezoid"
)

// Laws lists them.
var Laws = []Law{Triangle, Thirds, Sine, Cycloid, Poly5, ModifiedSine, ModifiedTrapezoid}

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

var curves = map[Law]curve{
	Sine:    {func(z float64) (float64, float64) { return pi / 2 * math.Sin(pi*z), pi * pi / 2 * math.Cos(pi*z) }, 0},
	Cycloid: {func(z float64) (float64, float64) { return 1 - math.Cos(2*pi*z), 2 * pi * math.Sin(2*pi*z) }, 0.25},
	Poly5: {func(z float64) (float64, float64) {
		return 30 * z * z * (1 - z) * (1 - z), 60*z - 180*z*z + 120*z*z*z
	}, 0.5 - math.Sqrt(3)/6},
	ModifiedSine:      {modifiedSine, 0.125},
	ModifiedTrapezoid: {modifiedTrapezoid, 0.25},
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

// instant is a state of motion that stands for a length of time.
type instant struct{ time, speed, acceleration float64 }

// gauss holds the places and weights of four-point Gauss quadrature from 0 to 1.
var gauss = [4][2]float64{
	{0.0694318442029737, 0.1739274225687269}, {0.3300094782075719, 0.3260725774312731},
	{0.6699905217924281, 0.3260725774312731}, {0.9305681557970263, 0.1739274225687269},
}

// profiles holds each law's stroke of length 1 in time 1.
var profiles = func() map[Law][]instant {
	all := map[Law][]instant{Triangle: trapezoid(2, 0.5, 0, 0.5), Thirds: trapezoid(1.5, 1.0/3, 1.0/3, 1.0/3)}
	for law, c := range curves {
		all[law] = c.sample()
	}
	return all
}()

// sample integrates each eighth of the stroke, at whose ends the laws have their
// kinks. Instants of no duration mark the peaks.
func (c curve) sample() (instants []instant) {
	add := func(z, weight float64) {
		speed, acceleration := c.at(z)
		instants = append(instants, instant{weight, speed, acceleration})
	}
	add(c.peakAt, 0)
	for eighth := range 4 {
		for _, node := range gauss {
			add((float64(eighth)+node[0])/8, node[1]/8)
		}
	}
	add(0.5, 0)
	for _, first := range slices.Backward(instants[:len(instants)-1]) {
		instants = append(instants, instant{first.time, first.speed, -first.acceleration})
	}
	return instants
}

func trapezoid(top, accelerate, run, brake float64) []instant {
	return []instant{{accelerate, top / 2, top / accelerate}, {run, top, 0}, {brake, top / 2, -top / brake}}
}
