package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var beltKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes, optional: carriageOptional, forShaft: input.Pretension.Alone(),
	settle: settleOnWheel,
	bodies: newBelt,
}

var conveyorKind = kind{
	stroke: stroke.Linear, course: asModeSays,
	takes: carriageTakes, optional: carriageOptional, forShaft: input.Pretension.Alone(),
	settle: func(d *stated.Draft) input.Set { return settleOnWheel(d).With(input.Mode) },
	bodies: newBelt,
}

// belt is a carriage that a pulley on the gear shaft drives.
type belt struct {
	carriage
	pretension float64 // in one span
}

func newBelt(v *values) []body {
	return []body{&belt{onIncline(v, v.wheelRadius()), v.of(input.Pretension)}}
}

func (b *belt) shaftLoad() shaftLoad {
	return shaftLoad{radial: shaftForce{
		"2 · {pretension} + abs({Ft})",
		func(e effort) float64 { return 2*b.pretension + math.Abs(e.driving) },
	}}
}

func (b *belt) symbol(name string, out effort) (float64, bool) {
	if name == "pretension" {
		return b.pretension, true
	}
	return b.carriage.symbol(name, out)
}
