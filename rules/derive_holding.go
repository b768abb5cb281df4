package rules

import "math"

// HoldingTorque is the torque at the output, in Nm, that the load exerts at rest.
func (f *Figures) HoldingTorque() (torque float64) {
	if f.axis == nil {
		return 0
	}
	if m := f.axis.mechanism; m != nil {
		return m.HoldingTorque()
	}
	if f.axis.MHold.State == Given {
		return math.Abs(f.axis.MHold.Value)
	}
	for _, phase := range f.Cycle {
		if phase.Speed == 0 && math.Abs(phase.Torque) > torque {
			torque = math.Abs(phase.Torque)
		}
	}
	return torque
}
