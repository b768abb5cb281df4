package drive

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// doubtNameplate doubts figures of the drive's own that its ratings cannot explain.
func doubtNameplate(d *stated.Draft, drive Drive) {
	if len(drive.Windings) == 0 {
		return
	}
	r := drive.Windings[0]
	ownStall := r.M20 / (r.I * r.Eta)
	most := TorqueAllowance(drive.Ventilated() && !r.Ventilated())

	// A standstill torque is a rating, at the motor or at the output. Any other figure may be a load at rest.
	stall := d.Size(input.MStall)
	isNear := func(rating float64) bool { return stall >= rating/TorqueAllowance(false) && stall <= most*rating }
	if d.IsGiven(input.MStall) && stall != 0 && !isNear(ownStall) && !isNear(r.M20) {
		d.Axis.Doubts = append(d.Axis.Doubts, input.Problem{
			Kind: input.UnexplainedStall, Ref: input.MStall.Ref(), Hints: []string{stated.Hint(ownStall)},
		})
	}

	// The largest brakes that such motors are built with hold some four times their standstill torque.
	const mostBrake = 6
	isDoubted := slices.ContainsFunc(d.Axis.Doubts, func(p input.Problem) bool { return p.Kind == input.BrakeAtOutput })
	if d.Value(input.BrakeTorque) > mostBrake*ownStall && !isDoubted {
		d.Doubt(input.BrakeTorque, input.BrakeAtOutput, input.None)
	}
}
