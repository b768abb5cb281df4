package threshold

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func TestTheLastPassingNumberIsFoundWhateverTheGuesses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		anyExcess := rapid.OneOf(rapid.Float64Range(-5, 5), rapid.Just(math.NaN()), rapid.Just(math.Inf(-1)))
		edge := Number(rapid.IntRange(-200, 300).Draw(t, "edge"))
		direction := rapid.SampledFrom([]Number{-1, 1}).Draw(t, "direction")
		passing := Point{edge - direction*Number(rapid.IntRange(0, 180).Draw(t, "below")), anyExcess.Draw(t, "mild")}
		failing := Point{edge + direction*Number(rapid.IntRange(1, 180).Draw(t, "above")), anyExcess.Draw(t, "hard")}
		got := LastPassing(passing, failing, rapid.Float64().Draw(t, "guess"), func(at Number) (Point, bool) {
			return Point{at, anyExcess.Draw(t, "excess")}, (edge-at)*direction >= 0
		})
		if got != edge {
			t.Fatalf("got %v, want %v", got.Value(), edge.Value())
		}
	})
}

func TestAPowerLawTakesFewTrials(t *testing.T) {
	const limit = 47.5
	trials := 0
	try := func(at Number) (Point, bool) {
		trials++
		return Point{at, 3 * math.Log(at.Value()/limit)}, at.Value() <= limit
	}
	passing, _ := try(Below(9))
	failing, _ := try(Below(900))
	if got := LastPassing(passing, failing, 200, try).Value(); got != 47 || trials != 5 {
		t.Errorf("got %v after %d trials, want 47 after the two ends, the guess, and 47 and 48", got, trials)
	}
}
