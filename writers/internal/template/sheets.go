package template

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

type title = words.Phrase

// group is a run of columns under one heading. A star follows the name of a needed one.
type group struct {
	title
	names      string
	ofSegments bool
}

func of(heading title, names string) group { return group{title: heading, names: names} }

// form is a sheet to fill in.
type form struct {
	name   title
	lead   title // above the sketch; without one, there is no sketch
	groups []group
}

// field is a column of a form.
type field struct {
	*readers.Column
	needed bool
}

func fieldsOf(groups ...group) (fields []field) {
	columns := readers.Columns()
	for _, g := range groups {
		for name := range strings.FieldsSeq(g.names) {
			name, needed := strings.CutSuffix(name, "*")
			at := slices.IndexFunc(columns, func(c *readers.Column) bool {
				return c.Name == name && c.Field.Has(rules.SegmentFields) == g.ofSegments
			})
			fields = append(fields, field{columns[at], needed})
		}
	}
	return fields
}

const (
	identification title = "Identification"
	drive          title = "Gear unit and motor"
	conditions     title = "Conditions"
	forces         title = "Forces on the output shaft"
	load           title = "Load"
	link           title = "As in the axis list, in every row"
)

var (
	shaft = of(forces, "F2ax F2rad x2 y2")
	stage = of("Only with a stage after the gear unit, or several drives",
		"stage_ratio stage_efficiency stage_diameter stage_supported drives load_share")
	bearing = of("Bearing", "supported x2")
)

// short is the form of one way to describe an axis.
func short(name, lead title, own ...group) form {
	return form{
		name, lead, append([]group{
			of(drive, "machine axis drive* n1N"),
			of(conditions, "mounting ambient* mode hours_per_day* load_changes stiffness_min protection"),
		}, own...),
	}
}

var axes = form{name: "Axes", groups: []group{
	of(identification, "machine axis"),
	of(drive, "drive n1N M_op n1_lim brake_torque"),
	of(conditions,
		"mounting ambient altitude mode hours_per_day load_changes L10h_required atex seal swing_angle "+
			"service_factor backlash_max stiffness_min protection inertia_ratio_max"),
	of("Load, first way: an operating point", "n2m n2max M2eq M2eff M2acc M2NOT ED"),
	of("Load, second way: a move (with max. speed). Other ways: see the other sheets",
		"J_load M_load M_hold t_acc t_run t_dec t_rest t_stop"),
	of(forces, "F2ax F2rad F2ax_eq F2rad_eq F2ax_NOT F2rad_NOT x2 y2 M2k M2k_eq"),
}}

var cycles = form{name: "Cycles", groups: []group{
	of(link, "machine axis*"), {"One row a segment, in the order of the cycle", "t* n2* M2* F2ax F2rad", true},
}}

var (
	point = short("Operating point", "You know the speeds and torques at the gear output.",
		of(load, "n2m* n2max* M2eq* M2eff* M2acc* M2NOT ED*"), shaft)
	atMotor = short("At the motor", "You have a sizing report with the speeds and torques of the motor.",
		of(load, "n1m* n1max* M1eff* M1max* ED* cycle_rate"), shaft)
	steady = short("Steady load", "The axis runs all day at one speed and torque.",
		of(load, "n2* M2* M2acc M2NOT"), shaft)
	move = short("Move", "An inertia is speeded up, moved and braked.",
		of(load, "n2max* J_load* M_load* M_hold t_acc* t_run* t_dec* t_rest t_cycle t_stop"), shaft)
	linear = short("Linear axis", "A rack, belt, screw, conveyor, hoist or wheels move a mass.",
		of("Mechanism (diameter or feed; a screw needs both, and its length)",
			"mechanism* mass* payload counterweight diameter* feed incline friction efficiency F_process "+
				"helix_angle pretension screw_length reeving wheels J_load"),
		of("Stroke: the travel, with move time and law, or with speed and acceleration",
			"travel* t_move motion v_max accel t_rest cycle_rate t_stop brake_at_rest brake_torque"), bearing, stage)
	table = short("Rotary table", "A table turns in steps.",
		of("Mechanism", "mechanism* mass* diameter* payload radius M_load pivot"),
		of("Step", "angle* t_move* motion t_rest cycle_rate t_stop"), of(bearing.title, "supported x2 y2"), stage)
	arm = short("Swivel arm", "An arm swings out and back.",
		of("Mechanism", "mechanism* mass* arm_length* payload radius pivot* start_angle M_load"),
		of("Swing", "angle* t_move* motion t_rest cycle_rate t_stop brake_at_rest brake_torque"), bearing, stage)
	winder = short("Winder or roller", "A web is wound or unwound at its centre, or runs over a driven roller.",
		of("Mechanism (a roller has no core and no payload)",
			"mechanism* tension* diameter* core_diameter* payload* mass M_load"),
		of("Web", "v_max* t_acc t_dec t_stop"), of(bearing.title, "supported x2 F2rad"), stage)
	cycled = short("Axes with cycles",
		"The load of each axis stands on the sheet Cycles or Traces, under its name.",
		of(load, "n2max M2NOT t_cycle"), shaft)
	traces = form{name: "Traces", groups: []group{
		of(link, "machine axis*"), {"One row a sample, at the gear output", "time* n2* M2* F2ax F2rad", true},
	}}
)

var forms = []form{linear, table, arm, winder, point, atMotor, steady, move, cycled, cycles, traces, axes}

// typical holds common values, where a column's own help has none.
var typical = map[input.ID]title{
	input.N1N:         "3000",
	input.Ambient:     "20 to 40",
	input.HoursPerDay: "8, 16 or 24",
	input.X2:          "20 to 80",
	input.TStop:       "0.05 to 0.5",
	input.Accel:       "1 to 20",
	input.Pretension:  "the peak pull or a little more",
}
