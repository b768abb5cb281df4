// Package move turns a trapezoidal move at the gear output into a cycle.
package move

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Move has the units of the catalog. An unknown value is NaN.
type Move struct {
	Inertia, Speed, Load, Hold   float64
	Accelerate, Run, Brake, Rest float64
	Stop                         float64 // 0 without an emergency stop

	Returns     bool // there is a return stroke
	BrakeAtRest bool // Hold is what the brake holds
}

// ramp is n / (9.55·t), so that T(t) = J·ramp.
func (m Move) ramp(time float64) float64 { return m.Speed / (cycle.RPMPerRadian * time) }

// AcceleratingTorque is M_load + T(t_acc).
func (m Move) AcceleratingTorque() float64 { return m.Load + m.Inertia*m.ramp(m.Accelerate) }

// BrakingTorque is M_load − T(t_dec).
func (m Move) BrakingTorque() float64 { return m.Load - m.Inertia*m.ramp(m.Brake) }

// Back is the return stroke, on which the holding torque acts the other way.
func (m Move) Back() Move {
	if m.Load > 0 {
		m.Load -= 2 * math.Abs(m.Hold)
	} else {
		m.Load += 2 * math.Abs(m.Hold)
	}
	return m
}

// Cycle works out each stroke as if it were the whole cycle.
func (m Move) Cycle() cycle.Load {
	load := cycle.Load{Cycles: []cycle.Cycle{m.stroke()}, Inertia: m.Inertia, Starts: 1, Mode: cycle.Cyclic}
	heaviest := math.Abs(m.Load)
	if m.Returns {
		load.Cycles = append(load.Cycles, m.Back().stroke())
		heaviest = max(heaviest, math.Abs(m.Back().Load))
	}
	load.LoadTorque = heaviest
	if m.Stop != 0 {
		load.Stop = &cycle.Phase{Torque: math.Abs(m.Inertia*m.ramp(m.Stop)) + heaviest}
	}
	return load
}

func (m Move) stroke() cycle.Cycle {
	c := cycle.Cycle{
		{
			Time: m.Accelerate, Speed: m.Speed / 2, Torque: m.AcceleratingTorque(), Ramp: m.ramp(m.Accelerate),
			Driven: true,
		},
		{Time: m.Run, Speed: m.Speed, Torque: m.Load},
		{Time: m.Brake, Speed: m.Speed / 2, Torque: m.BrakingTorque(), Ramp: -m.ramp(m.Brake), Driven: true},
		{Time: m.Rest, Torque: m.Hold},
	}
	if m.Rest == 0 || m.BrakeAtRest {
		c[3].Torque = 0
	}
	return c
}
