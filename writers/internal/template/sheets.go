package template

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

type title = signature.Title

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

func both(english, german string) title { return title{EN: english, DE: german} }

var (
	identification = both("Identification", "Kennzeichnung")
	drive          = both("Gear unit and motor", "Getriebe und Motor")
	conditions     = both("Conditions", "Einsatzbedingungen")
	forces         = both("Forces on the output shaft", "Kräfte an der Abtriebswelle")
	load           = both("Load", "Last")
	link           = both("As in the axis list, in every row", "Wie in der Achsliste, in jeder Zeile")

	shaft   = of(forces, "F2ax F2rad x2 y2")
	bearing = of(both("Bearing", "Lagerung"), "supported x2")
)

// short is the form of one way to describe an axis.
func short(name, lead title, own ...group) form {
	return form{name, lead, append([]group{of(drive, "machine axis drive* n1N"), of(conditions, "mounting ambient* mode hours_per_day* load_changes")}, own...)}
}

var axes = form{name: both("Axes", "Achsen"), groups: []group{
	of(identification, "machine axis"),
	of(drive, "drive n1N M_op n1_lim"),
	of(conditions, "mounting ambient altitude mode hours_per_day load_changes L10h_required atex seal swing_angle service_factor backlash_max inertia_ratio_max"),
	of(both("Load, first way: an operating point", "Last, erste Art: ein Betriebspunkt"), "n2m n2max M2eq M2eff M2acc M2NOT ED"),
	of(both("Load, second way: a move (with max. speed). Other ways: see the other sheets", "Last, zweite Art: eine Bewegung (mit max. Drehzahl). Weitere Arten: siehe die anderen Blätter"),
		"J_load M_load M_hold t_acc t_run t_dec t_rest t_stop"),
	of(forces, "F2ax F2rad F2ax_eq F2rad_eq F2ax_NOT F2rad_NOT x2 y2 M2k M2k_eq"),
}}

var cycles = form{name: both("Cycles", "Zyklen"), groups: []group{
	of(link, "machine axis*"), {both("One row a segment, in the order of the cycle", "Eine Zeile je Abschnitt, in der Reihenfolge des Zyklus"), "t* n2* M2* F2ax F2rad", true},
}}

var (
	point = short(both("Operating point", "Betriebspunkt"), both("You know the speeds and torques at the gear output.", "Sie kennen die Drehzahlen und Momente am Abtrieb."),
		of(load, "n2m* n2max* M2eq* M2eff* M2acc* M2NOT ED*"), shaft)
	steady = short(both("Steady load", "Dauerlast"), both("The axis runs all day at one speed and torque.", "Die Achse läuft den ganzen Tag mit gleicher Drehzahl und gleichem Moment."),
		of(load, "n2* M2* M2acc M2NOT"), shaft)
	move = short(both("Move", "Bewegung"), both("An inertia is speeded up, moved and braked.", "Eine Drehmasse wird beschleunigt, bewegt und abgebremst."),
		of(load, "n2max* J_load* M_load* M_hold t_acc* t_run* t_dec* t_rest* t_stop"), shaft)
	linear = short(both("Linear axis", "Linearachse"), both("A rack, belt, screw, conveyor or hoist moves a mass.", "Zahnstange, Riemen, Spindel, Förderer oder Hubwerk bewegen eine Masse."),
		of(both("Mechanism (diameter or feed; a screw needs the load inertia)", "Mechanik (Durchmesser oder Vorschub; eine Spindel braucht das Lastträgheitsmoment)"),
			"mechanism* mass* payload counterweight diameter* feed incline* friction* efficiency* F_process helix_angle pretension J_load"),
		of(both("Stroke: the travel, with move time and law, or with speed and acceleration", "Hub: der Weg, mit Verfahrzeit und Gesetz oder mit Geschwindigkeit und Beschleunigung"),
			"travel* t_move motion v_max accel t_rest* t_stop brake_at_rest"), bearing)
	table = short(both("Rotary table", "Drehtisch"), both("A table turns in steps.", "Ein Tisch dreht im Takt."),
		of(both("Mechanism", "Mechanik"), "mechanism* mass* diameter* payload radius M_load*"),
		of(both("Step", "Takt"), "angle* t_move* motion* t_rest* t_stop"), of(bearing.title, "supported x2 y2"))
	cycled = short(both("Axes with cycles", "Achsen mit Zyklus"),
		both("The load of each axis stands on the sheet Cycles or Traces, under its name.", "Die Last jeder Achse steht unter ihrem Namen auf dem Blatt Zyklen oder Aufzeichnungen."),
		of(load, "n2max M2NOT t_cycle"), shaft)
	traces = form{name: both("Traces", "Aufzeichnungen"), groups: []group{
		of(link, "machine axis*"), {both("One row a sample, at the gear output", "Eine Zeile je Messpunkt, am Abtrieb"), "time* n2* M2* F2ax F2rad", true},
	}}
)

var forms = []form{axes, cycles, point, steady, move, linear, table, cycled, traces}

// typical holds common values, where a column's own help has none.
var typical = map[string]title{
	"n1N":           both("3000", "3000"),
	"ambient":       both("20 to 40", "20 bis 40"),
	"hours_per_day": both("8, 16 or 24", "8, 16 oder 24"),
	"x2":            both("20 to 80", "20 bis 80"),
	"t_stop":        both("0.05 to 0.5", "0,05 bis 0,5"),
	"accel":         both("1 to 20", "1 bis 20"),
	"pretension":    both("the peak pull or a little more", "die größte Zugkraft oder etwas mehr"),
}
