package segments

import (
	"testing"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

func TestATriangleIsTwoSegmentsOfOneSpeedBetweenRests(t *testing.T) {
	for _, c := range []struct {
		speeds []float64
		want   bool
	}{
		{[]float64{100, 100, 0}, true},
		{[]float64{100, 100 * (1 - 0.9*sameSpeed), 0}, true},
		{[]float64{100, 100 * (1 - 1.1*sameSpeed), 0}, false},
		{[]float64{100, 100, 50, 0}, false},
		{[]float64{100, -100, 0}, false},
		{[]float64{0, 0, 0}, false},
	} {
		var all ring
		for _, speed := range c.speeds {
			all = append(all, &cycle.Phase{Time: 1, Speed: speed})
		}
		if got := all.startsTriangle(0, 200); got != c.want {
			t.Errorf("%v: %v", c.speeds, got)
		}
	}
}
