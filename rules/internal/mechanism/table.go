package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var tableKind = kind{
	stroke: stroke.Rotary, course: stepwise,
	takes: input.SetOf(input.Mass, input.Payload, input.Diameter, input.Radius, input.MLoad, input.JLoad,
		input.Pivot),
	optional: input.SetOf(input.Payload, input.JLoad, input.Supported),
	settle:   settleTable,
	bodies:   func(v *values) []body { return []body{newTable(v)} },
}

// settleTable drops a preset y2: it says nothing of where this table's payload sits.
// On a level shaft, y2 is the lever of the whole weight, whatever bearings the table has.
func settleTable(d *stated.Draft) input.Set {
	d.Drop(d.Presets().Among(input.Y2.Alone()))
	d.TakeSwingAsReversing()
	return settlePivot(d).With(input.Mass, input.Diameter, input.MLoad).
		Plus(input.Radius.If(d.Value(input.Payload) != 0)).
		Plus(input.Y2.If(mayBeLevel(&d.Inputs)))
}

// table is an even disc with a payload on it. Its shaft is upright unless the pivot says otherwise.
type table struct {
	rotor
	rim      float64 // the radius of the disc
	gyration float64 // the payload's radius of gyration
}

func newTable(v *values) *table {
	t := &table{rotor{values: v, isLevel: mayBeLevel(v.in)}, v.wheelRadius(), v.of(input.Radius) * cycle.Millimetre}
	t.inertia = v.mass*t.rim*t.rim/2 + cycle.Product(v.payload, t.gyration*t.gyration)
	if t.isLevel {
		t.unbalance = v.moved() * math.Abs(v.of(input.Y2)) * cycle.Millimetre
	}
	return t
}

// properties has the weight at its worst in each instant: step by step, a table comes to every angle.
func (t *table) properties() properties {
	p := properties{inertia: t.inertia, lever: 1, efficiency: 1, isUniform: !t.isLevel}
	if t.isLevel {
		p.weightAngle, p.lifts = alwaysAdverse, t.unbalance > 0
	}
	return p
}

func (t *table) resistance(stroke.Instant) (weight, drag float64) {
	return t.weight(), t.frictionTorque
}

// shaftLoad takes the payload on an upright shaft to be anywhere from balanced to all on one side.
func (t *table) shaftLoad() shaftLoad {
	if t.isLevel {
		return t.levelShaftLoad()
	}
	load := shaftLoad{axial: t.axialWeight()}
	if t.payload != 0 {
		load.offset = 1000 * t.gyration * t.payload / t.moved()
		load.offsetIsOpen = true
	}
	return load
}

func (t *table) lines(out effort) []Line {
	lines := []Line{{"m", "{mass} + {payload}", "kg"}, {"r_m", "", "m"}}
	if t.isLevel {
		lines = append(lines, Line{"U", "{m} · {e}", "kg·m"}, Line{"M_weight", "{g} · {U}", "Nm"})
	}
	return append(lines, t.turningLines("{mass} · {r_m}^2 / 2 + {payload} · {radius}^2", out)...)
}

func (t *table) symbol(name string, out effort) (float64, bool) {
	switch name {
	case "r_m":
		return t.rim, true
	case "radius":
		return t.gyration, true
	case "e":
		return math.Abs(t.of(input.Y2)) * cycle.Millimetre, true
	default:
		return t.rotor.symbol(name, out)
	}
}
