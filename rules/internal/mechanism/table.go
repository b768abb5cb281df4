package mechanism

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var tableKind = kind{
	stroke: stroke.Rotary, course: oneWay,
	takes:    input.SetOf(input.Mass, input.Payload, input.Diameter, input.Radius, input.MLoad, input.JLoad),
	optional: input.SetOf(input.Payload, input.JLoad, input.Supported),
	settle:   settleTable,
	bodies: func(v *values) []body {
		return []body{&table{v, v.wheelRadius(), v.of(input.Radius) * cycle.Millimetre}}
	},
}

// settleTable drops a preset y2: it says nothing of where this table's payload sits.
func settleTable(d *stated.Draft) input.Set {
	d.Drop(d.Presets().Among(input.Y2.Alone()))
	return input.Radius.If(d.Value(input.Payload) != 0).With(input.Mass, input.Diameter, input.MLoad)
}

// table is an even disc on an upright shaft, with a payload on it.
type table struct {
	*values
	rim      float64 // the radius of the disc
	gyration float64 // the payload's radius of gyration
}

func (t *table) properties() properties {
	inertia := t.mass*t.rim*t.rim/2 + cycle.Product(t.payload, t.gyration*t.gyration)
	return properties{inertia: inertia, lever: 1, efficiency: 1, isUniform: true}
}

func (t *table) resistance(stroke.Instant) (weight, drag float64) { return 0, t.frictionTorque }

// shaftLoad takes the payload to be anywhere from balanced to all on one side.
func (t *table) shaftLoad() shaftLoad {
	load := shaftLoad{axial: shaftForce{"{m} · {g}", func(effort) float64 { return t.moved() * cycle.Gravity }}}
	if t.payload != 0 {
		load.offset = 1000 * t.gyration * t.payload / t.moved()
		load.offsetIsOpen = true
	}
	return load
}

func (t *table) lines(effort) []Line {
	inertia := "{J_load} + {mass} · {r_m}^2 / 2 + {payload} · {radius}^2"
	torque := "{J} · {a} + {M_friction}"
	if t.stage.exists {
		inertia = "{J_load} + ({mass} · {r_m}^2 / 2 + {payload} · {radius}^2) / {u}^2"
		torque = "(({J} − {J_load}) · {u} · {a} + {M_friction} / {u}) / {η_stage} + {J_load} · {u} · {a}"
	}
	return []Line{
		{"m", "{mass} + {payload}", "kg"}, {"r_m", "", "m"}, {"v", "", "rad/s"}, {"a", "", "rad/s²"},
		{"J", inertia, "kg·m²"}, {"M2,out", torque, "Nm"},
	}
}

func (t *table) symbol(name string, _ effort) (float64, bool) {
	switch name {
	case "r_m":
		return t.rim, true
	case "radius":
		return t.gyration, true
	default:
		return 0, false
	}
}
