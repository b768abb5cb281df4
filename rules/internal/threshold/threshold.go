// Package threshold finds the last value of an input with which an axis passes.
// It searches the numbers of two digits, since a person is to type the answer.
package threshold

import "math"

// Number counts the numbers of two digits: 1.0, 1.1 … 9.9, 10, 11 …
type Number int

// PerDecade is how far a Number is from ten times its value.
const PerDecade = 90

// Below returns the largest Number that is not above a value.
func Below(value float64) Number {
	decade := math.Floor(math.Log10(value))
	return Number(decade)*PerDecade + Number(value/math.Pow(10, decade-1)) - 10
}

// Value returns the number itself.
func (n Number) Value() float64 {
	decade := int(math.Floor(float64(n) / PerDecade))
	digits := float64(10 + int(n) - decade*PerDecade)
	if decade < 1 {
		return digits / math.Pow10(1-decade)
	}
	return digits * math.Pow10(decade-1)
}

// IsNextTo reports whether no Number lies between the two.
func (n Number) IsNextTo(other Number) bool { return max(n-other, other-n) <= 1 }

// Point is a value with the logarithm of how far the checks then stand above their limit.
type Point struct {
	Number
	Excess float64 // NaN if it is not known
}

// Test checks the axis with one value.
type Test func(Number) (_ Point, passes bool)

// LastPassing narrows two points down until they are neighbours, starting at a guess. Loads go roughly
// with a power of the input, so a few more guesses from the latest points mostly spare the halving.
func LastPassing(passing, failing Point, guess float64, test Test) Number {
	const guesses = 6
	latest := failing
	for tries := 0; !passing.IsNextTo(failing.Number); tries++ {
		low, high := min(passing.Number, failing.Number), max(passing.Number, failing.Number)
		at := (low + high) >> 1
		if tries < guesses && guess >= low.Value() && guess <= high.Value() {
			at = min(max(Below(guess), low+1), high-1)
		}
		next, passes := test(at)
		if passes {
			passing = next
		} else {
			failing = next
		}
		guess, latest = Crossing(latest, next), next
	}
	return passing.Number
}

// Crossing returns the value at which the power law through two points has no excess.
func Crossing(a, b Point) float64 {
	return a.Value() * math.Pow(b.Value()/a.Value(), a.Excess/(a.Excess-b.Excess))
}
