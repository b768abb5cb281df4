package mechanism

import (
	"cmp"
)

// Stage is a belt, chain or gear stage between the gear unit and the mechanism.
type Stage struct {
	Ratio, Efficiency float64
	Diameter          float64 // of its wheel on the gear shaft; 0 where its pull does not count
}

// direct is what a mechanism on the gear shaft has in place of a stage.
var direct = &Stage{Ratio: 1, Efficiency: 1}

// stagePull is twice the force along the span, which covers chains, toothed belts and V-belts.
var stagePull = &ShaftForce{
	Formula: "2 · 2 · abs({M2,out}) / {d_stage}",
	Acts:    func(m *Mechanism) bool { return m.Stage.Diameter != 0 },
	size:    func(p *physics, e effort) float64 { return 2 * 2 * e.torque / p.Stage.Diameter },
}

// Gearing returns the stage, or one that changes nothing.
func (m *Mechanism) Gearing() *Stage { return cmp.Or(m.Stage, direct) }

// ShaftForces returns those that reach the gear shaft; nil for one that does not.
func (m *Mechanism) ShaftForces() (axial, radial *ShaftForce) {
	if m.Stage != nil {
		return nil, m.acting(stagePull)
	}
	return m.acting(m.Axial), m.acting(m.Radial)
}

func (m *Mechanism) acting(force *ShaftForce) *ShaftForce {
	if m.Supported || force == nil || (force.Acts != nil && !force.Acts(m)) {
		return nil
	}
	return force
}
