package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var rackKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes, optional: carriageOptional, forShaft: input.HelixAngle.Alone(),
	settle: settleRack,
	bodies: func(v *values) []body {
		helix, radius := math.Abs(v.of(input.HelixAngle))*cycle.Degree, v.wheelRadius()
		if isSizedByOpenHelix(v) && !v.takesTeethAsStraight {
			radius /= math.Cos(steepestHelix(v.in))
		}
		return []body{&rack{onIncline(v, radius), helix}}
	},
	// The larger pinion takes more torque, and the smaller one turns faster.
	cases: func(v values) []values {
		if isSizedByOpenHelix(&v) {
			straight := v
			straight.takesTeethAsStraight = true
			return []values{v, straight}
		}
		return []values{v}
	},
}

// settleRack needs the helix angle for the diameter too, where only teeth and module give that.
func settleRack(d *stated.Draft) input.Set {
	byModule := conversion.TeethAndModule
	if d.Has(input.HelixAngle) || !byModule.IsStated(&d.Inputs) {
		return settleOnWheel(d).Plus(input.HelixAngle.If(byModule.IsStated(&d.Inputs)))
	}
	conversion.TeethAndPitch.Apply(d)
	size := d.Typed().Among(input.SetOf(input.Diameter, input.Feed))
	if size.IsEmpty() {
		return settleOnWheel(d).With(input.HelixAngle)
	}
	straight := d.Value(input.Teeth) * d.Value(input.Module)
	if size.First() == input.Feed {
		straight *= math.Pi
	}
	d.Agree(size.First(), min(max(d.Value(size.First()), straight), straight/math.Cos(steepestHelix(&d.Inputs))), 0)
	return settleFeed(d).Plus(settleGuide(d)).With(input.Teeth, input.Module)
}

// isSizedByOpenHelix reports whether the diameter is that of straight teeth, while they may be helical.
func isSizedByOpenHelix(v *values) bool {
	return v.open.Has(input.HelixAngle) && v.in.Source(input.Diameter) == input.Teeth
}

func steepestHelix(in *stated.Inputs) float64 {
	return blanks.At(input.HelixAngle, in, blanks.Unfavourable) * cycle.Degree
}

// rack is a carriage that a pinion on the gear shaft drives.
type rack struct {
	carriage
	helix float64
}

// pressureAngle is the usual angle of the flanks of the teeth.
const pressureAngle = 20 * cycle.Degree

func (r *rack) shaftLoad() shaftLoad {
	across := math.Hypot(1, math.Tan(pressureAngle)/math.Cos(r.helix))
	load := shaftLoad{offset: 1000 * r.radius, radial: shaftForce{
		"abs({Ft}) · √(1 + ({tan 20°} / {cos β})^2)",
		func(e effort) float64 { return math.Abs(e.driving) * across },
	}}
	if r.helix != 0 {
		along := math.Tan(r.helix)
		load.axial = shaftForce{"abs({Ft}) · {tan β}", func(e effort) float64 { return math.Abs(e.driving) * along }}
	}
	return load
}

func (r *rack) symbol(name string, out effort) (float64, bool) {
	switch name {
	case "tan β":
		return math.Tan(r.helix), true
	case "cos β":
		return math.Cos(r.helix), true
	case "tan 20°":
		return math.Tan(pressureAngle), true
	default:
		return r.carriage.symbol(name, out)
	}
}
