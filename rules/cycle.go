package rules

import (
	"math"
	"sort"
)

// Phase is a segment as it enters the formulas: a blank is 0 and an unknown
// value is NaN.
type Phase struct {
	Time, Speed, Torque, Axial, Radial float64
}

type cycle []Phase

// quantity picks one value of a phase.
type quantity func(Phase) float64

func speedOf(p Phase) float64  { return p.Speed }
func torqueOf(p Phase) float64 { return p.Torque }
func axialOf(p Phase) float64  { return p.Axial }
func radialOf(p Phase) float64 { return p.Radial }

func one(Phase) float64             { return 1 }
func absoluteSpeed(p Phase) float64 { return math.Abs(p.Speed) }
func squaredTorque(p Phase) float64 { return p.Torque * p.Torque }

// motion is 1 while the output turns and 0 at rest.
func motion(p Phase) float64 { return min(1, math.Ceil(math.Abs(p.Speed))) }

func valueOrNaN(n Number) float64 {
	switch n.State {
	case Given:
		return n.Value
	case Unknown:
		return math.NaN()
	default:
		return 0
	}
}

func cycleOf(segments []Segment) cycle {
	phases := make(cycle, len(segments))
	for i, s := range segments {
		phases[i] = Phase{valueOrNaN(s.Time), valueOrNaN(s.Speed), valueOrNaN(s.Torque), valueOrNaN(s.Axial), valueOrNaN(s.Radial)}
	}
	return phases
}

// derived turns the result of a formula into an input: NaN is unknown, from 0 up.
func derived(value float64) Number {
	if math.IsNaN(value) {
		return Number{State: Unknown}
	}
	return Of(value)
}

// integral is Σ t·q.
func (c cycle) integral(q quantity) (sum float64) {
	for _, phase := range c {
		sum += product(phase.Time, q(phase))
	}
	return sum
}

// peak is the largest |q|. If a value is unknown, so is the peak, and its
// Value is a lower bound.
func (c cycle) peak(q quantity) Number {
	peak := Of(0.0)
	for _, phase := range c {
		if value := math.Abs(q(phase)); math.IsNaN(value) {
			peak.State = Unknown
		} else {
			peak.Value = max(peak.Value, value)
		}
	}
	return peak
}

// cubes is Σ|n|·t·|q|³.
func (c cycle) cubes(q quantity) float64 {
	return c.integral(func(p Phase) float64 {
		value := math.Abs(q(p))
		return product(math.Abs(p.Speed), value*value*value)
	})
}

// cubicMean is ∛(Σ|n|·t·|q|³ / Σ|n|·t), or the peak if nothing moves.
func (c cycle) cubicMean(q quantity) Number {
	travel := c.integral(absoluteSpeed)
	if travel == 0 {
		return c.peak(q)
	}
	return derived(math.Cbrt(c.cubes(q) / travel))
}

// speedTime is the time over which the mean speed is taken: all of it, or the
// moving time alone once that reaches restRuleFrom.
func (c cycle) speedTime(restRuleFrom float64) float64 {
	if moving := c.integral(motion); within(restRuleFrom, moving) {
		return moving
	}
	return c.integral(one)
}

// windowMean is the largest mean of q over any stretch of the repeating cycle
// that lasts window. A cycle no longer than that has its plain mean.
func (c cycle) windowMean(q quantity, window float64) float64 {
	period, total := c.integral(one), c.integral(q)
	if math.IsNaN(period+total) || within(period, window) {
		return total / period
	}
	starts, sums := make([]float64, len(c)+1), make([]float64, len(c)+1)
	for i, phase := range c {
		starts[i+1] = starts[i] + phase.Time
		sums[i+1] = sums[i] + product(phase.Time, q(phase))
	}
	sumUpTo := func(t float64) float64 {
		laps := math.Floor(t / period)
		t -= laps * period
		i := min(max(sort.SearchFloat64s(starts, t), 1), len(c)) - 1
		return laps*total + sums[i] + product(t-starts[i], q(c[i]))
	}
	// The sum is piecewise linear in the window's position, so it peaks
	// where the window starts or ends with a phase.
	largest := 0.0
	for i, start := range starts[:len(c)] {
		largest = max(largest, sumUpTo(start+window)-sums[i], sums[i]-sumUpTo(start-window))
	}
	return largest / window
}

// product is a·b, where 0 wins over an endless factor: a lever does not
// matter without a force.
func product(a, b float64) float64 {
	if (a == 0 && math.IsInf(b, 0)) || (b == 0 && math.IsInf(a, 0)) {
		return 0
	}
	return a * b
}
