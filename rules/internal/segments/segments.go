// Package segments turns segments of mean speed into a cycle, by finding out
// how much the speed changes in each.
package segments

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

const (
	sameSpeed    = 0.02
	trianglePeak = 1.96 // times the mean speed
)

// Load takes over the phases and gives them their ramps. topSpeed is the highest
// that the axis may reach; it tells a triangle from two steps.
func Load(phases cycle.Cycle, topSpeed float64) cycle.Load {
	all := make(ring, len(phases))
	for i := range phases {
		all[i] = &phases[i]
	}
	// A segment of no duration may mark a speed that is touched, but cannot change the speed.
	changes := all.changes(topSpeed)
	for i, change := range changes {
		if change != 0 && all[i].Time == 0 {
			all = slices.DeleteFunc(all, func(p *cycle.Phase) bool { return p.Time == 0 })
			changes = all.changes(topSpeed)
			break
		}
	}
	for i, change := range changes {
		if p := all[i]; change != 0 {
			p.Ramp, p.Driven = math.Copysign(change/(cycle.RPMPerRadian*p.Time), p.Torque), true
		}
	}
	load := cycle.Load{Cycles: []cycle.Cycle{phases}}
	load.Mode, load.Starts = phases.Direction()
	return load
}

// ring holds the segments of a repeating cycle.
type ring []*cycle.Phase

func (r ring) index(i int) int     { return (i + 2*len(r)) % len(r) }
func (r ring) speed(i int) float64 { return r[r.index(i)].Speed }

// isRamp holds for a moving segment whose speed lies strictly between its neighbours'.
func (r ring) isRamp(i int) bool {
	return r.speed(i) != 0 && (r.speed(i)-r.speed(i-1))*(r.speed(i+1)-r.speed(i)) > 0
}

// edge is the speed at which a ramp meets its neighbour.
func (r ring) edge(ramp, neighbour int) float64 {
	if !r.isRamp(neighbour) {
		return r.speed(neighbour)
	}
	a, b := r[ramp], r[r.index(neighbour)]
	return (a.Speed*b.Time + b.Speed*a.Time) / (a.Time + b.Time)
}

// startsTriangle holds for the first of exactly two segments of one speed between rests.
func (r ring) startsTriangle(i int, topSpeed float64) bool {
	a, b := r.speed(i), r.speed(i+1)
	faster := max(math.Abs(a), math.Abs(b))
	betweenRests := r.speed(i-1) == 0 && r.speed(i+2) == 0
	ofOneSpeed := a*b > 0 && math.Abs(a-b) <= sameSpeed*faster
	return betweenRests && ofOneSpeed && topSpeed >= trianglePeak*faster*(1-1e-9)
}

// changes returns |Δn| for each segment.
func (r ring) changes(topSpeed float64) []float64 {
	changes := make([]float64, len(r))
	for i := range r {
		switch step := math.Abs(r.speed(i+1) - r.speed(i)); {
		case r.isRamp(i):
			changes[i] = math.Abs(r.edge(i, i+1) - r.edge(i, i-1))
		case r.isRamp(i + 1):
		case math.Abs(r.speed(i)) > math.Abs(r.speed(i+1)):
			changes[i] += step
		default:
			changes[r.index(i+1)] += step
		}
	}
	for i := range r {
		if r.startsTriangle(i, topSpeed) {
			changes[i], changes[r.index(i+1)] = 2*math.Abs(r.speed(i)), 2*math.Abs(r.speed(i+1))
		}
	}
	return changes
}
