package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var rackKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes, optional: carriageOptional, forShaft: input.HelixAngle.Alone(),
	settle: settleOnWheel,
	bodies: func(v *values) []body {
		return []body{&rack{onIncline(v, v.wheelRadius()), math.Abs(v.of(input.HelixAngle)) * cycle.Degree}}
	},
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
