package move_test

import (
	"testing"

	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/move"
)

// It ramps with 0.955·100 / (9.55·0.5) = 20 Nm, and stops with 100 Nm.
func TestTheWayBackAndTheStopTakeTheHeldLoadIn(t *testing.T) {
	m := move.Move{
		Inertia: 0.955, Speed: 100, Load: 30, Hold: 40, Accelerate: 0.5, Run: 1, Brake: 0.25, Rest: 2, Stop: 0.1,
		Returns: true,
	}
	axistest.Near(t, "M_acc", m.AcceleratingTorque(), 50)
	axistest.Near(t, "M_dec", m.BrakingTorque(), -10)
	axistest.Near(t, "M_back", m.Back().Load, -50)
	axistest.Near(t, "M2NOT", m.Cycle().Stop.Torque, 150)
}
