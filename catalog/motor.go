package catalog

import (
	"maps"
	"slices"
	"sync"
)

type motor struct {
	Name string  `csv:"motor"`
	Mmax float64 `csv:"Mmax"`
}

type efficiency struct {
	Family string  `csv:"family"`
	Stages int     `csv:"stages"`
	Eta    float64 `csv:"eta"`
}

// Efficiency is η by the number of stages, or 0 for a number that the family is not built with.
func (d Designation) Efficiency() float64 {
	for _, e := range tables().efficiencies {
		if e.Family == d.Family.Name && e.Stages == d.stages {
			return e.Eta
		}
	}
	return 0
}

func peakTorque(name string) float64 {
	for _, motor := range tables().motors {
		if motor.Name == name {
			return motor.Mmax
		}
	}
	return 0
}

// winding has a motor's torques at its own shaft.
type winding struct{ n1N, stall, rated float64 }

// windings holds, by motor, the medians of M20/(i·η) and M2N/(i·η) over the built-in rows.
var windings = sync.OnceValue(func() map[string][]winding {
	rows := map[string]map[float64][]*Rating{}
	for _, r := range Builtin().ratings {
		if rows[r.Motor] == nil {
			rows[r.Motor] = map[float64][]*Rating{}
		}
		rows[r.Motor][r.N1N] = append(rows[r.Motor][r.N1N], r)
	}
	known := map[string][]winding{}
	for name, bySpeed := range rows {
		for _, n1N := range slices.Sorted(maps.Keys(bySpeed)) {
			var stall, rated []float64
			for _, r := range bySpeed[n1N] {
				stall, rated = append(stall, r.M20/(r.I*r.Eta)), append(rated, r.M2N/(r.I*r.Eta))
			}
			known[name] = append(known[name], winding{n1N, median(stall), median(rated)})
		}
	}
	return known
})

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// MotorSide says what the motor alone tells of a drive, for each of its windings:
// N1N, I as the name rounds it, Eta, M2N, M20 and Mmax. All else is 0, so these
// are no rating rows. A ventilated motor has the figures of its convection twin.
func (d Designation) MotorSide() (sides []*Rating) {
	eta := d.Efficiency()
	if eta == 0 || d.Ratio == 0 {
		return nil
	}
	d.Motor = d.convectionMotor()
	for _, w := range windings()[d.Motor] {
		sides = append(sides, &Rating{
			Designation: d, N1N: w.n1N, I: d.Ratio, Eta: eta, M2N: w.rated * d.Ratio * eta,
			M20: w.stall * d.Ratio * eta, Mmax: peakTorque(d.Motor),
		})
	}
	return sides
}
