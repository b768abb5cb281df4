package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// HeldTorque returns the largest torque of gravity at the output, which a brake must hold. Only a mechanism or a
// holding torque tells it. Without one it may be as large as a move's load torque, and else anything.
func (f *Figures) HeldTorque() float64 {
	switch l := f.load; {
	case l.Form == load.AsMechanism:
		return f.orEndless(l.Mechanism.HoldingTorque(f.end))
	case l.Form == load.AsMove:
		return f.orEndless(math.Abs(l.Move(f.end).Hold))
	case l.IsGiven(input.MHold):
		return f.HoldingTorque()
	default:
		return f.end.Pick(0, endless)
	}
}

// LoadTorque returns the most that the load takes at the output beside its inertia.
// Where only torques are typed, that lies between what is held and the peak.
func (f *Figures) LoadTorque() float64 {
	if f.load.HasStroke() {
		return f.orEndless(f.cycles.LoadTorque)
	}
	return f.end.Pick(f.HeldTorque(), f.M2acc)
}

// Inertia returns all of the load's at the output, in kg·m². It is NaN where it rests on an unknown input.
func (f *Figures) Inertia() float64 { return f.load.Inertia(f.end) }

// LoadShareOfInertia returns λ = J/(J + J1·i²), the part of a brake's torque that goes on to the load.
func (f *Figures) LoadShareOfInertia() float64 {
	ratio := InertiaRatio(f.Inertia(), f.Rating)
	if math.IsNaN(ratio) {
		return f.end.Pick(0, 1)
	}
	return ratio / (ratio + 1)
}

// BrakedTorque returns what the gear unit bears while the brake stops the axis:
// λ·M_brake·i/η + (1 − λ)·|load torque|.
func (f *Figures) BrakedTorque() float64 {
	share, r := f.LoadShareOfInertia(), f.Rating
	return share*f.load.Value(input.BrakeTorque)*r.I/r.Eta + cycle.Product(1-share, f.LoadTorque())
}
