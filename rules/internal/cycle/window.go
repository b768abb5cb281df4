package cycle

import (
	"math"
	"slices"
)

// share is a stretch of time with the integral of some quantity over it.
type share struct{ time, sum float64 }

// Duty is the largest share of motion in any window of the repeating cycle.
func (c Cycle) Duty(window float64) float64 {
	var runs []share
	for i := range c {
		p := &c[i]
		if i == 0 || p.motion() != c[i-1].motion() {
			runs = append(runs, share{})
		}
		runs[len(runs)-1].time += p.Time
		runs[len(runs)-1].sum += p.Time * p.motion()
	}
	return largestSum(runs, window) / window
}

// largestSum is the largest integral over any window of repeating shares. It is
// piecewise linear in the window's position, so it peaks where the window starts
// or ends with a share.
func largestSum(shares []share, window float64) float64 {
	shares = slices.DeleteFunc(shares, func(s share) bool { return s.time == 0 })
	var period share
	for _, s := range shares {
		period.time, period.sum = period.time+s.time, period.sum+s.sum
	}
	if !(period.time > 0 && period.sum < math.Inf(1)) {
		return period.sum * period.time
	}
	laps := math.Floor(window / period.time)
	window -= laps * period.time
	forward := largestFromAStart(shares, window)
	slices.Reverse(shares)
	return laps*period.sum + max(forward, largestFromAStart(shares, window))
}

func largestFromAStart(shares []share, window float64) (largest float64) {
	var inside share // the whole shares in the window
	next := 0
	for _, first := range shares {
		for inside.time+shares[next].time <= window {
			inside.time, inside.sum = inside.time+shares[next].time, inside.sum+shares[next].sum
			next = (next + 1) % len(shares)
		}
		largest = max(largest, inside.sum+shares[next].sum*(window-inside.time)/shares[next].time)
		inside.time, inside.sum = inside.time-first.time, inside.sum-first.sum
	}
	return largest
}
