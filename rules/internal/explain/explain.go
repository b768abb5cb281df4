// Package explain shows figures to a person: as steps of a calculation, as the numbers in a
// formula, and as the course of a cycle. It works nothing out that a rule depends on.
package explain

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Figures are the loads and factors of an axis on one winding, with all blanks
// at the same end of their ranges. A figure without an end is +Inf.
type Figures figures.Figures

// Of returns figures with the methods that show them.
func Of(f *figures.Figures) *Figures { return (*Figures)(f) }

// Plain is the inverse of [Of].
func Plain(f *Figures) *figures.Figures { return (*figures.Figures)(f) }

// HoldingTorque is the torque at the output, in Nm, that the load exerts at rest.
func (f *Figures) HoldingTorque() (torque float64) { return Plain(f).HoldingTorque() }

// Knows reports whether the axis has the figure F2ax, F2rad or M2k at all. One that it lacks is 0.
func (f *Figures) Knows(figure input.Field) bool {
	l := Plain(f).Load()
	switch figure {
	case input.F2ax.Field():
		return l.HasAny(load.Axial)
	case input.F2rad.Field():
		return l.HasAny(load.Radial)
	default:
		return l.HasAny(load.Tilting)
	}
}

// Optional lists the inputs of a mechanism whose blank counts as none, or as no.
func (f *Figures) Optional() []input.Ref {
	if m := Plain(f).Load().Mechanism; m != nil {
		return m.Optional().Refs()
	}
	return nil
}

// ThermalLimits returns the RMS torques that the gear unit and the motor would
// bear at another mean speed, all else being equal. The figures need a rating.
func (f *Figures) ThermalLimits(n2m float64) (gear, motor float64) {
	other := Plain(f).AtMeanSpeed(n2m)
	return other.GearHeatLimit(), other.MotorHeatLimit()
}
