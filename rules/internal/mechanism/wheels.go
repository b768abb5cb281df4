package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var wheelsKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes.With(input.WheelCount), optional: carriageOptional,
	settle: settleWheels,
	bodies: func(v *values) []body { return []body{&wheels{onIncline(v, v.wheelRadius())}} },
}

// settleWheels rejects fewer wheels than drives. It also rejects a counterweight with nothing
// to balance: that is ballast, and belongs to the mass.
func settleWheels(d *stated.Draft) input.Set {
	if d.Value(input.WheelCount) < d.Value(input.Drives) && d.IsGiven(input.WheelCount) {
		d.Reject(input.WheelCount, stated.OutOfRange("≥ "+stated.Hint(d.Value(input.Drives))))
	}
	needed := settleOnWheel(d)
	if d.Typed().Has(input.Counterweight) && d.Value(input.Counterweight) > 0 && d.Value(input.Incline) == 0 {
		d.Reject(input.Counterweight, input.Problem{Kind: input.NotOfMechanism})
	}
	return needed.Plus(input.WheelCount.If(d.Has(input.WheelCount) && bearsOnGearShaft(&d.Inputs)))
}

// wheels is a carriage that stands on the wheels which drive it.
type wheels struct{ carriage }

// shaftLoad has the weight on one wheel. Each of several drives has a wheel of its own under
// its share. A single drive has two on its axle.
func (w *wheels) shaftLoad() shaftLoad {
	weight, formula := w.moved()*cycle.Gravity, "{m} · {g}"
	switch {
	case w.in.Has(input.WheelCount) && !w.areAllDriven():
		weight, formula = weight/w.share/w.of(input.WheelCount), "{m} / {share} · {g} / {wheels}"
	case !hasSeveralDrives(w.in) && w.share == 1:
		weight, formula = weight/2, "{m} · {g} / 2"
	}
	return shaftLoad{radial: shaftForce{
		"√({Ft}^2 + (" + formula + ")^2)", func(e effort) float64 { return math.Hypot(e.driving, weight) },
	}}
}

func (w *wheels) areAllDriven() bool {
	return hasSeveralDrives(w.in) && w.in.Value(input.WheelCount) == w.in.Value(input.Drives)
}
