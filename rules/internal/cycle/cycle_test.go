package cycle

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-9*want) && got != want {
		t.Errorf("%s: got %g, want %g", what, got, want)
	}
}

func TestTheWorstWindow(t *testing.T) {
	c := Cycle{{Time: 3, Speed: 1}, {Time: 5}, {Time: 1, Speed: 1}, {Time: 1}}
	for window, moving := range map[float64]float64{2: 2, 4: 3, 5: 4, 10: 4, 25: 12} {
		near(t, fmt.Sprint("in ", window), c.Duty(window), moving/window)
	}
}

func TestTheRotorsPeakIsThatOfTheHardestPhaseForItsInertia(t *testing.T) {
	rotor := Cycle{
		{Torque: 10, Ramp: 1, Driven: true}, {Torque: 8, Ramp: 4, Driven: true}, {Torque: 1, Ramp: 6, Driven: true},
		{Torque: 2, Ramp: 6, Driven: true}, {Torque: 99},
	}.Rotor()
	for inertia, want := range map[float64]float64{0: 10, 1: 12, 10: 62} {
		near(t, fmt.Sprint("with ", inertia), rotor.Peak(inertia), want)
	}
}

func TestTheRotorsHeat(t *testing.T) {
	rotor := Cycle{{Time: 1, Torque: 2, Ramp: 1}, {Time: 3}}.Rotor()
	near(t, "with 4", rotor.RMS(4, 600), 3)
	near(t, "without an end", rotor.RMS(math.Inf(1), 600), math.Inf(1))
}

// Blocks of 0.25 s widen the window by one at each end.
func TestBlocksErrUpwardByLittle(t *testing.T) {
	c := slices.Repeat(Cycle{{Time: 0.125, Torque: 1}}, 2*exactPhases)
	near(t, "the RMS", c.Rotor().RMS(0, 600), math.Sqrt(600.5/600))
	near(t, "the blocks", float64(len(c.Rotor().blocks)), exactPhases)
}

func TestAnEndlessRotorHeatsOnlyOnARamp(t *testing.T) {
	near(t, "steady", Cycle{{Time: 1, Torque: 3}}.Rotor().RMS(math.Inf(1), 600), 3)
	near(t, "on a ramp", Cycle{{Time: 1, Torque: 3, Ramp: 1}}.Rotor().RMS(math.Inf(1), 600), math.Inf(1))
}

func TestWhatIsUnknownStaysSo(t *testing.T) {
	unknown := math.NaN()
	moving := Cycle{{Time: 1, Speed: unknown}}.Sum().Moving
	if !math.IsNaN(Product(unknown, 0)) || !math.IsNaN(Product(0, unknown)) || !math.IsNaN(moving) {
		t.Errorf("got %v, %v and %v", Product(unknown, 0), Product(0, unknown), moving)
	}
}
