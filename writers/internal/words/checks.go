package words

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules"
)

// checkWords name a check, say what would help, and name what is left out when it is skipped.
type checkWords struct{ title, advice, skipped Phrase }

const (
	slower Phrase = "Lower the speed or choose a smaller ratio."
	closer Phrase = "Lower the force, move it closer to the shaft shoulder, support it separately, or choose a " +
		"larger size."
	lessForce   Phrase = "Lower the force, take it on a separate bearing, or choose a larger size."
	gentlerStop Phrase = "Lengthen the emergency stop or choose a larger size."

	lowDuty         Phrase = "gear heating (duty ≤ %s)"
	axialForce      Phrase = "axial force"
	radialForce     Phrase = "radial force"
	tiltingMoment   Phrase = "tilting moment"
	emergencyForces Phrase = "emergency forces"
)

var checks = map[string]checkWords{
	"speed.average": {title: "Mean input speed", advice: slower},
	"speed.peak":    {title: "Peak input speed", advice: slower},
	"speed.motor": {
		title:  "Peak motor speed",
		advice: "The motor's torque falls off there: check its curve, or choose a faster winding or a smaller ratio.",
	},
	"torque.acceleration": {title: "Acceleration torque", advice: "Lengthen the ramps or choose a larger drive."},
	"torque.equivalent":   {title: "Equivalent torque", advice: "Lower the load or choose a larger gear unit."},
	"torque.emergency":    {"Emergency-stop torque", gentlerStop, "emergency-stop torque"},
	"torque.motor": {"Motor peak torque",
		"Lengthen the ramps or choose a larger motor.",
		"motor peak torque"},
	"thermal.gear": {"RMS output torque (gear heating)",
		"Lower the mean speed, the load or the duty, or choose a larger drive.",
		lowDuty},
	"thermal.motor": {
		title:  "RMS output torque (motor heating)",
		advice: "Lower the load or the duty, let a brake hold a load at rest, or choose a larger or ventilated motor.",
	},
	"thermal.standstill": {
		title: "Holding torque (motor heating)", advice: "Let a brake hold the load at rest, or choose a larger motor.",
		skipped: "holding at rest",
	},
	"shaft.axial":              {"Axial force", lessForce, axialForce},
	"shaft.axial_peak":         {"Peak axial force", lessForce, axialForce},
	"shaft.radial_peak":        {"Peak radial force", lessForce, radialForce},
	"shaft.radial_equivalent":  {"Equivalent radial force", lessForce, radialForce},
	"shaft.tilting_peak":       {"Peak tilting moment", closer, tiltingMoment},
	"shaft.tilting_equivalent": {"Equivalent tilting moment", closer, tiltingMoment},
	"shaft.emergency_axial":    {"Emergency-stop axial force", gentlerStop, "emergency axial force"},
	"shaft.emergency_radial":   {"Emergency-stop radial force", gentlerStop, "emergency radial force"},
	"shaft.emergency_tilting":  {"Emergency-stop tilting moment", gentlerStop, emergencyForces},
	"bearing.life":             {"Bearing life", closer, "bearing life"},
	"conditions.ambient": {"Ambient temperature",
		"Ask the manufacturer for ratings at this temperature.", "ambient"},
	"conditions.altitude": {"Altitude",
		"Ask the manufacturer for ratings at this altitude.", "altitude"},
	"conditions.atex": {"Explosion protection",
		"Ask the manufacturer for another series.", "ATEX"},
	"conditions.seal": {"Shaft seal", "FKM is recommended.", "seal"},
	"conditions.swing": {"Swing angle",
		"Ask the manufacturer.", "swing"},
	"conditions.backlash": {"Backlash",
		"Choose a gear unit with less backlash.", "backlash"},
	"conditions.inertia_ratio": {"Inertia ratio",
		"Choose a larger ratio or a larger motor.", "inertia ratio"},
	"conditions.stiffness":  {"Torsional stiffness", "Choose a larger gear unit.", "stiffness"},
	"conditions.protection": {"Protection", "Shield the drive, or ask the manufacturer.", "protection"},
	"brake.hold":            {"Holding by the brake", "Choose a stronger brake or a larger ratio.", "the brake"},
	"brake.stop": {"Stop by the brake", "Choose a weaker brake or a larger gear unit.",
		"a stop by the brake"},
}

// Check is the title of a check.
func (l Language) Check(rule *rules.Rule) string { return l.T(checks[rule.ID].title) }

// NotChecked lists what the skipped checks leave out.
func (l Language) NotChecked(result *rules.Result) string {
	var topics []string
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Status == rules.Skipped {
			topic := checks[f.Rule.ID].skipped
			if f.Rule.ID == "torque.motor" && result.Figures.Motion().Steady {
				topic = "the start from rest"
			}
			if topic == emergencyForces { // stands for the two before it
				topics = topics[:max(0, len(topics)-2)]
			}
			isImplied := f.Rule.ID == "brake.stop" && result.Findings[i-1].Status == rules.Skipped
			if topic != "" && !isImplied {
				topics = append(topics, l.topic(topic))
			}
		}
	}
	return strings.Join(slices.Compact(topics), ", ")
}

// Disclaimer says what this check is not.
func (l Language) Disclaimer() string {
	return l.T("This is a check against the catalog, not the manufacturer's approval. " +
		"axischeck is not affiliated with STOBER.")
}

// Assumptions are the rules of our own that shape every result.
func (l Language) Assumptions() []string {
	return []string{
		l.T("A force, an emergency torque or a condition such as the altitude that is left out is not checked, and " +
			"its row says so. For any other blank, a check passes only if it passes for every value that the blank " +
			"could have."),
		l.T("Unless it is given, the motor's continuous torque is our estimate from the selection table, not the " +
			"motor's curve."),
		l.T("Ours, and not the catalog's: the checks of motor speed, motor heating, peak axial force, ambient, " +
			"altitude, backlash, stiffness, protection, inertia ratio and the brake, how bearing life is judged, " +
			"and the loads of mechanisms and traces."),
	}
}

// NotCovered says what a pass does not cover.
func (l Language) NotCovered() []string {
	return []string{
		l.T("The ratings assume class 12.9 screws, H7 pilots that carry the radial forces, and a gear surface of at " +
			"most 90 °C."),
		l.T("Several forces must be added as vectors before they are typed. " +
			"PKX radial ratings refer to the middle of the shaft."),
		l.T("The axial rating holds without a radial force; both together are judged only through the tilting moment."),
		l.T("Of a mechanism, the rack, belt or screw itself is not checked, nor a stage after the gear unit, nor the " +
			"slip of wheels."),
		l.T("The motor's peak torque over speed, the drive controller and the wear of a brake are not checked."),
		l.T("The catalog prescribes these checks away from the nominal point. " +
			"Here they run everywhere, and most drives do not pass at rated torque and rated speed with 100 % duty."),
	}
}

// SkippedSet has a bit for each skipped check, and one for a steady load. NotChecked depends on nothing else.
func SkippedSet(result *rules.Result) (set uint64) {
	for i := range result.Findings {
		if result.Findings[i].Status == rules.Skipped {
			set |= 1 << i
		}
	}
	if result.Figures.Motion().Steady {
		set |= 1 << 63
	}
	return set
}

// topic says what a skipped check leaves out.
func (l Language) topic(skipped Phrase) string {
	if skipped == lowDuty {
		return l.T(skipped, l.Quantity(limit.ThermalDuty, "%"))
	}
	return l.T(skipped)
}
