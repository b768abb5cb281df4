package trace

import (
	"math"
	"testing"
)

func TestASlopeSpansFiveMilliseconds(t *testing.T) {
	var time, position []float64
	for i := range 21 {
		time, position = append(time, float64(i)/1000), append(position, float64(i*i))
	}
	// The slope of i² from a to b is a + b in each ms.
	for sample, ends := range map[int]float64{0: 0 + 5, 10: 7 + 13, 20: 15 + 20} {
		if got := Speeds(time, position)[sample]; math.Abs(got-ends*1000/6) > 1e-6 {
			t.Errorf("sample %d: %g rpm, want %g", sample, got, ends*1000/6)
		}
	}
}

func TestUnderHalfAPercentOfTheTopSpeedIsRest(t *testing.T) {
	for creep, want := range map[float64]float64{4.9: 0, 5.1: 5.1} {
		samples := Samples{Time: []float64{0, 1, 2}, Speed: []float64{creep, creep, 1000}, Torque: []float64{1, -7, 0}}
		if first := samples.Load().Cycles[0][0]; first.Speed != want || first.Torque != -5 {
			t.Errorf("creeping at %g: %+v", creep, first)
		}
	}
}

// The speed is constant before the sample, and rises by 6000 rpm/s after it.
func TestAnAccelerationLooksAwayFromAJumpOfTheTorque(t *testing.T) {
	for steps, want := range map[[2]float64]float64{
		{4.4, 1}: 6000, {3.6, 1}: 3000, {1, 3.6}: 3000, {1, 4.4}: 0,
	} {
		s := Samples{
			Time: []float64{0, 0.01, 0.02}, Speed: []float64{0, 0, 60},
			Torque: []float64{0, steps[0], steps[0] + steps[1]},
		}
		if got := s.acceleration(1); math.Abs(got-want) > 1e-6 {
			t.Errorf("between steps of %v Nm: %g, want %g", steps, got, want)
		}
	}
}

func TestOnlyALastSampleThatRepeatsTheFirstStartsTheNextCycle(t *testing.T) {
	for last, want := range map[[2]float64]float64{{0, 5}: 6000, {0, 6}: -6000, {30, 5}: -3000} {
		s := Samples{Time: []float64{0, 0.01, 0.02}, Speed: []float64{0, 60, last[0]}, Torque: []float64{5, 9, last[1]}}
		if got := s.acceleration(2); math.Abs(got-want) > 1e-6 {
			t.Errorf("ending on %v: %g, want %g", last, got, want)
		}
	}
}
