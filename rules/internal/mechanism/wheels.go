package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var wheelsKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes, optional: carriageOptional,
	settle: settleOnWheel,
	bodies: func(v *values) []body { return []body{&wheels{onIncline(v, v.wheelRadius())}} },
}

// wheels is a carriage that stands on the wheels which drive it.
type wheels struct{ carriage }

func (w *wheels) shaftLoad() shaftLoad {
	return shaftLoad{radial: shaftForce{
		"√({Ft}^2 + ({m} · {g} / 2)^2)",
		func(e effort) float64 { return math.Hypot(e.driving, w.moved()*cycle.Gravity/2) },
	}}
}
