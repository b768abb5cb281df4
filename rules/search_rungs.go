package rules

import "math"

// rung counts the numbers of two digits: 1.0, 1.1 … 9.9, 10, 11 …
type rung int

const rungsPerDecade = 90

// rungOf rounds down.
func rungOf(value float64) rung {
	decade := math.Floor(math.Log10(value))
	return rung(decade)*rungsPerDecade + rung(value/math.Pow(10, decade-1)) - 10
}

func (r rung) value() float64 {
	decade := int(math.Floor(float64(r) / rungsPerDecade))
	digits := float64(10 + int(r) - decade*rungsPerDecade)
	if decade < 1 {
		return digits / math.Pow10(1-decade)
	}
	return digits * math.Pow10(decade-1)
}

// trial is a value with the logarithm of how far the checks then stand above their limit.
type trial struct {
	rung
	excess float64 // NaN if it is not known
}

// lastPassing narrows the two down until they are neighbours, starting at a guess. Loads go roughly
// with a power of the input, so a few more guesses from the latest trials mostly spare the halving.
func lastPassing(passing, failing trial, guess float64, try func(rung) (trial, bool)) rung {
	const guesses = 6
	latest := failing
	for tries := 0; max(passing.rung-failing.rung, failing.rung-passing.rung) > 1; tries++ {
		low, high := min(passing.rung, failing.rung), max(passing.rung, failing.rung)
		at := (low + high) >> 1
		if tries < guesses && guess >= low.value() && guess <= high.value() {
			at = min(max(rungOf(guess), low+1), high-1)
		}
		next, passes := try(at)
		if passes {
			passing = next
		} else {
			failing = next
		}
		guess, latest = crossing(latest, next), next
	}
	return passing.rung
}

// crossing is the value at which the power law through two trials has no excess.
func crossing(a, b trial) float64 {
	return a.value() * math.Pow(b.value()/a.value(), a.excess/(a.excess-b.excess))
}
