package rules

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestTheLastPassingRungIsFoundWhateverTheGuesses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		anyExcess := rapid.OneOf(rapid.Float64Range(-5, 5), rapid.Just(none), rapid.Just(math.Inf(-1)))
		edge := rung(rapid.IntRange(-200, 300).Draw(t, "edge"))
		direction := rapid.SampledFrom([]rung{-1, 1}).Draw(t, "direction")
		passing := trial{edge - direction*rung(rapid.IntRange(0, 180).Draw(t, "below")), anyExcess.Draw(t, "mild")}
		failing := trial{edge + direction*rung(rapid.IntRange(1, 180).Draw(t, "above")), anyExcess.Draw(t, "hard")}
		got := lastPassing(passing, failing, rapid.Float64().Draw(t, "guess"), func(at rung) (trial, bool) {
			return trial{at, anyExcess.Draw(t, "excess")}, (edge-at)*direction >= 0
		})
		if got != edge {
			t.Fatalf("got %v, want %v", got.value(), edge.value())
		}
	})
}

func TestAPowerLawTakesFewTrials(t *testing.T) {
	const limit = 47.5
	trials := 0
	try := func(at rung) (trial, bool) {
		trials++
		return trial{at, 3 * math.Log(at.value()/limit)}, at.value() <= limit
	}
	passing, _ := try(rungOf(9))
	failing, _ := try(rungOf(900))
	if got := lastPassing(passing, failing, 200, try).value(); got != 47 || trials != 5 {
		t.Errorf("got %v after %d trials, want 47 after the two ends, the guess, and 47 and 48", got, trials)
	}
}
