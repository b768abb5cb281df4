package mechanism

import (
	"math"
	"testing"
)

// Each law's acceleration as its definition gives it, with the peak and the top speed from the literature.
var closedForms = map[Law]struct {
	acceleration func(z float64) float64
	peak, top    float64
}{
	Triangle: {func(z float64) float64 { return math.Copysign(4, 0.5-z) }, 4, 2},
	Thirds:   {func(z float64) float64 { return 4.5 * (1 - math.Floor(3*z)) }, 4.5, 1.5},
	Sine:     {func(z float64) float64 { return pi * pi / 2 * math.Cos(pi*z) }, 4.9348, 1.5708},
	Cycloid:  {func(z float64) float64 { return 2 * pi * math.Sin(2*pi*z) }, 6.2832, 2},
	Poly5:    {func(z float64) float64 { return 60*z - 180*z*z + 120*z*z*z }, 5.7735, 1.875},
	ModifiedSine: {func(z float64) float64 {
		if z < 0.125 || z > 0.875 {
			return 5.5280 * math.Sin(4*pi*z)
		}
		return 5.5280 * math.Sin(4*pi/3*z+pi/3)
	}, 5.5280, 1.7596},
	ModifiedTrapezoid: {func(z float64) float64 {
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

// A level rack with friction and losses has kinks and sign changes in its torque.
func TestEachLawMeetsItsClosedForm(t *testing.T) {
	const steps = 60_000
	for law, form := range closedForms {
		t.Run(string(law), func(t *testing.T) {
			stroke := ByLaw(1, 1, law)
			near(t, "the peak", stroke.Acceleration, form.peak, 2e-5)
			near(t, "the top speed", stroke.TopSpeed, form.top, 3e-5)
			var speed, travel, squares, cubes float64
			for i := range steps {
				a := form.acceleration((float64(i) + 0.5) / steps)
				force := 100*a + 0.2*100*Gravity
				torque, mean := max(force, force/0.7), speed+a/steps/2
				speed, travel, squares, cubes = speed+a/steps, travel+mean/steps, squares+torque*torque/steps,
					cubes+mean*math.Pow(math.Abs(torque), 3)/steps
			}
			sums := Mechanism{
				Model: Models[0], Mass: 100, Radius: 1, Friction: 0.2, Efficiency: 0.7, Stroke: stroke,
			}.Cycle().Cycles[0].Sum()
			near(t, "the travel", sums.Travel*pi/30, travel, 1e-4)
			near(t, "M2eff", math.Sqrt(sums.Squares), math.Sqrt(squares), 5e-4)
			near(t, "M2eq", sums.Torque.Mean(sums.Travel).Value, math.Cbrt(cubes/travel), 5e-4)
		})
	}
}

func TestAShortStrokeDoesNotReachItsSpeed(t *testing.T) {
	near(t, "the top speed", ByLimits(1, 5, 4).TopSpeed, 2, 1e-12)
	near(t, "the time", ByLimits(3, 2, 4).Time, 2, 1e-12)
	near(t, "the top speed by time", ByTime(3, 2, 0.25, 0.75).TopSpeed, 2, 1e-12)
}

func TestOnlyAShortMirroredCycleIsHalved(t *testing.T) {
	for rest, strokes := range map[float64]float64{170: 1, 180: 2} {
		m := Mechanism{
			Model: Models[0], Mass: 10, Payload: 5, Radius: 0.05, Efficiency: 1, Stroke: ByLaw(1, 2, Thirds),
			Returns: true, Rest: rest,
		}
		if got := m.Cycle().Cycles[1].Sum().Time; math.Abs(got-strokes*(2+rest)) > 1e-9 {
			t.Errorf("with a rest of %g s, the empty cycle takes %g s", rest, got)
		}
	}
}
