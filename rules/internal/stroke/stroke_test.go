package stroke

import (
	"math"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
)

// Each law's acceleration as its definition gives it, with the peak and the top speed from the literature.
var closedForms = map[input.Law]struct {
	acceleration func(z float64) float64
	peak, top    float64
}{
	input.Triangle: {func(z float64) float64 { return math.Copysign(4, 0.5-z) }, 4, 2},
	input.Thirds:   {func(z float64) float64 { return 4.5 * (1 - math.Floor(3*z)) }, 4.5, 1.5},
	input.Sine:     {func(z float64) float64 { return pi * pi / 2 * math.Cos(pi*z) }, 4.9348, 1.5708},
	input.Cycloid:  {func(z float64) float64 { return 2 * pi * math.Sin(2*pi*z) }, 6.2832, 2},
	input.Poly5:    {func(z float64) float64 { return 60*z - 180*z*z + 120*z*z*z }, 5.7735, 1.875},
	input.ModifiedSine: {func(z float64) float64 {
		if z < 0.125 || z > 0.875 {
			return 5.5280 * math.Sin(4*pi*z)
		}
		return 5.5280 * math.Sin(4*pi/3*z+pi/3)
	}, 5.5280, 1.7596},
	input.ModifiedTrapezoid: {func(z float64) float64 {
		inHalf := math.Mod(z, 0.5)
		return math.Copysign(4.8881, 0.5-z) * math.Sin(4*pi*min(inHalf, 0.5-inHalf, 0.125))
	}, 4.8881, 2},
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Errorf("%s is %g, want %g", what, got, want)
	}
}

// The force is that of a level rack with friction and losses, which has kinks and changes its sign.
func TestEachLawMeetsItsClosedForm(t *testing.T) {
	const steps = 60_000
	type sums struct{ travel, squares, cubes float64 }
	add := func(s *sums, at Instant) {
		force := 100*at.Acceleration + 196
		force = max(force, force/0.7)
		s.travel += at.Time * at.Speed
		s.squares += at.Time * force * force
		s.cubes += at.Time * at.Speed * math.Pow(math.Abs(force), 3)
	}
	for law, form := range closedForms {
		t.Run(string(law), func(t *testing.T) {
			stroke := ByLaw(1, 1, law)
			near(t, "the peak", stroke.Acceleration, form.peak, 2e-5)
			near(t, "the top speed", stroke.TopSpeed, form.top, 3e-5)
			var want sums
			speed := 0.0
			for i := range steps {
				a := form.acceleration((float64(i) + 0.5) / steps)
				add(&want, Instant{Time: 1.0 / steps, Speed: speed + a/steps/2, Acceleration: a})
				speed += a / steps
			}
			for _, instants := range [][]Instant{stroke.Outline(), stroke.Samples()} {
				var got sums
				for _, at := range instants {
					add(&got, at)
				}
				near(t, "the travel", got.travel, want.travel, 1e-4)
				near(t, "the quadratic mean", math.Sqrt(got.squares), math.Sqrt(want.squares), 5e-4)
				near(t, "the cubic mean", math.Cbrt(got.cubes), math.Cbrt(want.cubes), 5e-4)
			}
		})
	}
}

// ∫cos φ·ω dt is sin φ, whatever the motion.
func TestSamplesKnowTheirPositions(t *testing.T) {
	const angle = 8.0
	strokes := []Stroke{ByTime(angle, 2, 0.3, 0.7)}
	for _, law := range input.Laws {
		strokes = append(strokes, ByLaw(angle, 2, law))
	}
	for _, stroke := range strokes {
		var integral, lowest float64
		for _, at := range stroke.Samples() {
			integral += math.Cos(at.Position) * at.Speed * at.Time
			lowest = min(lowest, math.Cos(at.Position))
		}
		near(t, "the integral", integral, math.Sin(angle), 1e-6)
		near(t, "the lowest cosine", lowest, -1, 1e-3)
	}
}

func TestAShortStrokeDoesNotReachItsSpeed(t *testing.T) {
	near(t, "the top speed", ByLimits(1, 5, 4).TopSpeed, 2, 1e-12)
	near(t, "the time", ByLimits(3, 2, 4).Time, 2, 1e-12)
	near(t, "the top speed by time", ByTime(3, 2, 0.25, 0.75).TopSpeed, 2, 1e-12)
}
