package load

import (
	"math"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// takeTotalInertia settles what an inertia that is given as a total stands for. A move takes it as its own, or
// the larger of the two. A mechanism does so with its parts. Beside torques it gives only the inertia ratio.
func takeTotalInertia(d *stated.Draft, ratio float64) {
	if !d.Has(input.J1Load, input.JTotal) {
		return
	}
	isSteadyButStarts := d.Has(input.M2) && period.StartsOften(&d.Inputs)
	isMove := !d.Has(input.Mechanism) && (d.HasAny(ofMotion) || !hasFigures(&d.Inputs) || isSteadyButStarts)
	target := input.JTotal
	if isMove && !d.Has(input.JTotal) {
		target = input.JLoad
	}
	conversion.InertiaAtMotor(target, ratio).Apply(d)
	isPartLarger := d.Has(input.JLoad) && !(d.Value(input.JTotal) > d.Value(input.JLoad))
	if isMove && d.Has(input.JTotal) && !isPartLarger {
		d.Derive(input.JLoad, d.Number(input.JTotal), input.JTotal)
	}
}

// ratioOfInertia returns the ratio for which an inertia at the motor was worked out: that of the drive that
// the list names, or else a typed one. A drive that was chosen later says nothing of it.
func ratioOfInertia(d *stated.Draft, listed *input.Axis, found drive.Drive) float64 {
	switch hasOwnDrive := strings.TrimSpace(listed.Drive) != ""; {
	case hasOwnDrive && len(found.Windings) > 0:
		return found.Windings[0].I
	case listed.Ratio.State == input.Given:
		return listed.Ratio.Value
	case !hasOwnDrive && d.IsGiven(input.J1Load):
		d.Reject(input.J1Load, input.Problem{Kind: input.NeedsRatio})
	}
	return math.NaN()
}
