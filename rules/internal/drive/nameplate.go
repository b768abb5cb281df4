package drive

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// doubtMotorSide doubts figures at the motor that its ratings cannot explain.
func doubtMotorSide(d *stated.Draft, drive Drive) {
	if len(drive.Windings) == 0 {
		return
	}
	r := drive.Windings[0]
	doubtStallTorque(d, r, TorqueAllowance(drive.Ventilated() && !r.Ventilated()))

	// The largest brakes that such motors are built with hold some four times their standstill torque.
	const mostBrake = 6
	if d.Value(input.BrakeTorque) > mostBrake*motorStallTorque(r) {
		doubtOnce(d, input.BrakeTorque, input.BrakeAtOutput)
	}

	// In kg·m², a load of up to 200 times the rotor's inertia has such a number.
	const leastInertia = 0.02
	if inertia := d.Value(input.J1Load); inertia > 0 && inertia < leastInertia*r.J1 {
		doubtOnce(d, input.J1Load, input.TinyInertia)
	}
}

func motorStallTorque(r *catalog.Rating) float64 { return r.M20 / (r.I * r.Eta) }

// doubtStallTorque takes a rating, at the motor or at the output. Any other figure may be a load at rest.
func doubtStallTorque(d *stated.Draft, r *catalog.Rating, allowance float64) {
	stall := d.Size(input.MStall)
	isNear := func(rating float64) bool { return stall >= rating/TorqueAllowance(false) && stall <= allowance*rating }
	if d.IsGiven(input.MStall) && stall != 0 && !isNear(motorStallTorque(r)) && !isNear(r.M20) {
		d.Axis.Doubts = append(d.Axis.Doubts, input.Problem{
			Kind: input.UnexplainedStall, Ref: input.MStall.Ref(), Hints: []string{stated.Hint(motorStallTorque(r))},
		})
	}
}

// doubtOnce keeps a chosen drive from repeating the doubt of the listed one.
func doubtOnce(d *stated.Draft, id input.ID, kind input.ProblemKind) {
	if !slices.ContainsFunc(d.Axis.Doubts, func(p input.Problem) bool { return p.Kind == kind }) {
		d.Doubt(id, kind, input.None)
	}
}
