package cycle

import "math"

// Rotor condenses a cycle to what the motor's checks need. A search tries
// hundreds of motors, and none of them has to go through the phases again.
type Rotor struct {
	extremes []demand
	whole    heat
	blocks   []heat // only of a long cycle
	grain    float64
}

// demand is the size of a phase's torque and of its ramp.
type demand struct{ torque, ramp float64 }

// heat is Σt·(M + J·ramp)² as a polynomial in the rotor's inertia J.
type heat struct{ time, constant, linear, square float64 }

func (h *heat) add(p *Phase) {
	h.time += p.Time
	h.constant += p.Time * p.Torque * p.Torque
	h.linear += 2 * p.Time * p.Torque * p.Ramp
	h.square += p.Time * p.Ramp * p.Ramp
}

func (h *heat) at(inertia float64) float64 {
	if math.IsInf(inertia, 1) {
		return h.constant + Product(h.square, inertia)
	}
	return max(0, h.constant+inertia*(h.linear+inertia*h.square))
}

const (
	shortestWindow = 600 // s

	// Beyond so many phases, short ones are joined into blocks of up to blockTime.
	exactPhases = 10_000
	blockTime   = 0.25 // s
)

// Rotor prepares the cycle for the motor's checks.
func (c Cycle) Rotor() *Rotor {
	r := &Rotor{extremes: c.extremes()}
	for i := range c {
		r.whole.add(&c[i])
	}
	if len(c) > exactPhases {
		r.grain = blockTime
	}
	for i := 0; i < len(c) && r.whole.time > shortestWindow; i++ {
		if i == 0 || r.blocks[len(r.blocks)-1].time+c[i].Time > r.grain {
			r.blocks = append(r.blocks, heat{})
		}
		r.blocks[len(r.blocks)-1].add(&c[i])
	}
	return r
}

// extremes leaves out the driven phases that ask less, in both respects, than
// the one with the most torque or the one with the steepest ramp.
func (c Cycle) extremes() []demand {
	var strongest, steepest demand
	driven := false
	for i := range c {
		if d := c[i].demand(); c[i].Driven {
			driven = true
			if d.torque > strongest.torque {
				strongest = d
			}
			if d.ramp > steepest.ramp || (d.ramp == steepest.ramp && d.torque > steepest.torque) {
				steepest = d
			}
		}
	}
	if !driven {
		return nil
	}
	extremes := []demand{strongest, steepest}
	for i := range c {
		d := c[i].demand()
		isCovered := strongest.covers(d) || steepest.covers(d) || extremes[len(extremes)-1].covers(d)
		if c[i].Driven && !isCovered {
			extremes = append(extremes, d)
		}
	}
	return extremes
}

func (p *Phase) demand() demand { return demand{math.Abs(p.Torque), math.Abs(p.Ramp)} }

func (d demand) covers(other demand) bool { return d.torque >= other.torque && d.ramp >= other.ramp }

// Driven reports whether any phase counts for the peak torque.
func (r *Rotor) Driven() bool { return len(r.extremes) > 0 }

// Peak is the largest |M| + J·|ramp| of the driven phases, with the rotor's
// inertia J as the output feels it.
func (r *Rotor) Peak(inertia float64) (peak float64) {
	for _, d := range r.extremes {
		peak = max(peak, d.torque+Product(inertia, d.ramp))
	}
	return peak
}

// RMS is the quadratic mean of M + J·ramp; for a cycle longer than the window,
// the largest in any window. Over blocks the window takes in one more at each
// end, so that the figure errs upward.
func (r *Rotor) RMS(inertia, window float64) float64 {
	if r.blocks == nil || r.whole.time <= window*(1+1e-9) {
		return math.Sqrt(r.whole.at(inertia) / r.whole.time)
	}
	shares := make([]share, len(r.blocks))
	for i := range r.blocks {
		shares[i] = share{r.blocks[i].time, r.blocks[i].at(inertia)}
	}
	return math.Sqrt(largestSum(shares, window+2*r.grain) / window)
}

// SteelBarInertia returns that of a solid bar about its own axis, in SI units.
func SteelBarInertia(length, diameter float64) float64 {
	const density = 7850 // kg/m³
	return math.Pi / 32 * density * length * math.Pow(diameter, 4)
}
