package load

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// takeTotalInertia settles what an inertia that is given as a total stands for. A move takes it as its own, or
// the larger of the two. A mechanism does so with its parts. Beside torques it gives only the inertia ratio.
func takeTotalInertia(d *stated.Draft, found drive.Drive) {
	if !d.Has(input.J1Load, input.JTotal) {
		return
	}
	ratio := math.NaN()
	if len(found.Windings) > 0 {
		ratio = found.Windings[0].I
	}
	hasMechanism := d.Has(input.Mechanism)
	isMove := !hasMechanism && (d.HasAny(ofMotion) || !hasFigures(&d.Inputs))
	if !isMove || d.Has(input.JTotal) {
		conversion.InertiaAtMotor(input.JTotal, ratio).Apply(d)
	} else {
		conversion.InertiaAtMotor(input.JLoad, ratio).Apply(d)
	}
	isPartLarger := d.Has(input.JLoad) && !(d.Value(input.JTotal) > d.Value(input.JLoad))
	if isMove && d.Has(input.JTotal) && !isPartLarger {
		d.Derive(input.JLoad, d.Number(input.JTotal), input.JTotal)
	}
}
