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
