package words

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Finding says a finding in full: the figure, the limit, what lowered the
// limit, and what would help.
func (l Language) Finding(axis *pipeline.Axis, f *rules.Finding) string {
	var statement string
	l = l.For(axis)
	switch {
	case f.Status == rules.Skipped:
		return l.T("Not checked: %s.", cmp.Or(l.topic(checks[f.Rule.ID].skipped), l.Check(f.Rule)))
	case f.Status == rules.Incomplete:
		return l.incomplete(axis, f)
	case f.Rule.Module == rules.Conditions:
		statement = l.condition(axis, f)
	case f.Rule.ID == "brake.hold":
		statement = l.brakeAtRest(f)
	case f.Rule.Module == rules.Bearing:
		statement = l.bearing(f)
	default:
		_, _, figures := f.Quoted()
		statement = Sentences(l.comparison(f), l.state(f), l.cause(axis, f), l.lowered(axis, f, figures), l.estimate(f))
	}
	if f.Status == rules.Pass || f.Reason == rules.MeanSpeedsOnly || f.Reason == rules.BeyondTopClass ||
		f.Reason == rules.OnlyBriefly {
		return statement
	}
	advice, reliefs := adviceFor(f), l.reliefs(axis, f)
	for i := range axis.Result.Findings { // each is said once for an axis
		other := &axis.Result.Findings[i]
		if other == f {
			break
		}
		if other.Status == f.Status && adviceFor(other) == advice {
			advice = ""
		}
		if other.Status == rules.Fail {
			reliefs = ""
		}
	}
	if f.WouldPassAtMotor() {
		statement += l.T(" It would pass if the speed were the motor's. If it is, say so in its header.")
	}
	return Sentences(statement, l.withRotor(f), l.atWorst(axis, f), l.T(advice), reliefs)
}

func adviceFor(f *rules.Finding) Phrase {
	advice := checks[f.Rule.ID].advice
	if advice == closer && f.Status == rules.Fail && f.Open.Has(rules.X2) { // it fails even at the shoulder
		return lessForce
	}
	return advice
}

// state says at which diameter of a roll a finding is at its worst.
func (l Language) state(f *rules.Finding) string {
	diameter := f.Figures.Motion().Diameter
	switch {
	case !(diameter > 0):
		return ""
	case f.Reason == rules.OnlyBriefly:
		return l.T("That is at a diameter of %s, and only in the first tenth of the web.", l.Quantity(diameter, "mm"))
	default:
		return l.T("That is at a diameter of %s.", l.Quantity(diameter, "mm"))
	}
}

// withRotor says that a peak torque of the motor's is more than the gear unit gets.
func (l Language) withRotor(f *rules.Finding) string {
	if f.Status != rules.Fail || f.Rule.ID != "torque.acceleration" ||
		!slices.Contains(f.GivenRefs(), input.M1max.Ref()) {
		return ""
	}
	return l.T("The motor's own rotor takes part of this torque, so the peak at the output may be lower. " +
		"Give that if you have it.")
}

func (l Language) brakeAtRest(f *rules.Finding) string {
	needed, brake, _ := f.Quoted()
	held := needed / limit.LeastBrakeReserve
	text := l.T("The brake has %s, and the load takes %s at the motor.", l.Quantity(brake, "Nm"),
		l.Quantity(held, "Nm"))
	switch f.Status {
	case rules.Fail:
		return Sentences(text, l.T("A brake needs at least %s times the load.", l.Number(limit.LeastBrakeReserve)))
	case rules.Warn:
		return Sentences(text, l.T("With less than %s times that, it may not stop a load that is already moving.",
			l.Number(limit.SafeBrakeReserve)))
	default:
		return text
	}
}

// cause says what a mechanism does to load the drive.
func (l Language) cause(axis *pipeline.Axis, f *rules.Finding) string {
	motion := f.Figures.Motion()
	if f.Status == rules.Pass || axis.Tension.State != rules.Blank || !(motion.Mass > 0) ||
		!Finite(motion.Speed+motion.Acceleration) ||
		!f.Fields.Has(rules.Mechanism) {
		return ""
	}
	mass, speed, acceleration := l.Quantity(motion.Mass, "kg"), l.Quantity(motion.Speed, "m/s"),
		l.Quantity(motion.Acceleration, "m/s²")
	if motion.Turns {
		speed, acceleration = l.Quantity(f.Figures.N2max, "rpm"), l.Quantity(motion.Acceleration, "rad/s²")
	}
	switch {
	case f.Rule.Module == rules.Brake:
		return ""
	case f.Rule.Module == rules.Speed || motion.Steady:
		return l.T("It comes from moving %s at %s.", mass, speed)
	case strings.Contains(f.Rule.ID, "emergency"):
		return l.T("It comes from stopping %s from %s in %s.", mass, speed, l.Quantity(axis.TStop.Value, "s"))
	case motion.Lifts:
		return l.T("It comes from lifting and accelerating %s at %s.", mass, acceleration)
	default:
		return l.T("It comes from accelerating %s at %s.", mass, acceleration)
	}
}

// reliefs names the changes to a mechanism with which its failed checks pass.
func (l Language) reliefs(axis *pipeline.Axis, f *rules.Finding) string {
	if f.Status != rules.Fail || axis.Remedy == nil || len(axis.Remedy.Reliefs) == 0 {
		return ""
	}
	var ways []string
	for _, relief := range axis.Remedy.Reliefs {
		figure := l.Quantity(relief.Value, readers.ColumnFor(relief.Ref).Unit())
		ways = append(ways, l.T(reliefWords[input.At(relief.Ref)], figure))
	}
	return l.T("This drive would pass with %s.", strings.Join(ways, l.T(", or with ")))
}

var reliefWords = map[input.ID]Phrase{
	input.Mass:    "a mass of up to %s",
	input.Payload: "a payload of up to %s",
	input.Accel:   "an acceleration of up to %s",
	input.TAcc:    "ramps of %s or longer",
	input.TMove:   "a stroke of %s or longer, its ramps in proportion",
}

func (l Language) comparison(f *rules.Finding) string {
	value, bound, figures := f.Quoted()
	title, share := l.Check(f.Rule), l.Percent(value/bound)
	actual, limit := l.Pair(value, bound, f.Rule.Unit)
	switch {
	case figures.K <= 0 && f.Reason == rules.NoThermalReserve:
		return l.T("At a mean input speed of %s the gear unit has no thermal reserve (K = %s): "+
			"%s RMS torque against a limit of 0.",
			l.Quantity(figures.N1m, "rpm"), l.Number(figures.K), actual)
	case f.Status == rules.Fail && f.Rule.Advisory && f.Rule.Module == rules.Shaft:
		return l.T("%s %s is more than twice the rated %s (%s).", title, actual, limit, share)
	case f.Status == rules.Fail || f.Reason == rules.OnlyBriefly:
		return l.T("%s %s exceeds the permitted %s (%s).", title, actual, limit, share)
	case f.Reason == rules.AboveAdvisoryLimit && math.IsInf(value, 1):
		return l.T("%s is open and may be above the rated %s.", title, limit)
	case f.Reason == rules.AboveAdvisoryLimit:
		return l.T("%s %s is above the rated %s (%s).", title, actual, limit, share)
	case f.Reason == rules.MeanSpeedsOnly:
		return l.T("%s %s is within the permitted %s (%s), but segments hold mean speeds, and twice this, as in a "+
			"triangular move, would fail. Please give the highest speed.",
			title, actual, limit, share)
	case f.Reason == rules.NearLimit:
		return l.T("%s %s is close to the permitted %s (%s).", title, actual, limit, share)
	default:
		return l.T("%s %s is within the permitted %s (%s).", title, actual, limit, l.Percent(f.Utilization()))
	}
}

func (l Language) bearing(f *rules.Finding) string {
	required, assured := f.Actual, f.Limit
	if f.Status == rules.Fail && (math.IsInf(required, 1) || math.IsInf(f.Figures.M2kEq, 1)) {
		required, assured, _ = f.AtBest()
	}
	duty := ""
	if f.Figures.ED > limit.LifeDuty && assured > 0 {
		duty = l.T("The life shrinks above %s duty, which here is %s.", l.Quantity(limit.LifeDuty, "%"),
			l.Quantity(f.Figures.ED, "%"))
	}
	switch {
	case assured == 0:
		return l.T("The catalog gives no bearing life: the equivalent tilting moment is above its rating.")
	case f.Status == rules.Fail:
		return Sentences(l.T("The required bearing life of %s exceeds what the catalog gives (%s).",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case f.Reason == rules.BeyondTopClass:
		return Sentences(l.T("The required bearing life of %s is more than the catalog gives at any load (%s). "+
			"Ask the manufacturer.",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case math.IsNaN(required):
		return l.T("By the catalog, the bearing life is %s.", l.Life(assured))
	default:
		return l.T("By the catalog, the bearing life covers the required %s.", l.Quantity(required, "h"))
	}
}

func (l Language) estimate(f *rules.Finding) string {
	if f.Rule.Module == rules.Thermal &&
		(f.Figures.MOpEstimated || (f.Figures.OnTwinRow && f.Rule.ID == "thermal.gear")) {
		return l.T("The motor's continuous torque is estimated.")
	}
	return ""
}

// atWorst says that a warning or failure stands on a blank.
func (l Language) atWorst(axis *pipeline.Axis, f *rules.Finding) string {
	switch {
	case f.Open == 0:
		return ""
	case f.Status == rules.Fail:
		return l.T("It fails whatever is entered for %s.", l.inputs(axis, f.OpenRefs()))
	default:
		return l.T("This is the worst case for the open %s.", l.inputs(axis, f.OpenRefs()))
	}
}

// Brief says a finding in a few words.
func (l Language) Brief(f *rules.Finding) string {
	title := l.Check(f.Rule)
	value, bound, _ := f.Quoted()
	switch {
	case f.Status == rules.Incomplete:
		return title + ": " + l.Status(f.Status)
	case f.Reason == rules.MeanSpeedsOnly:
		return title + l.T(": give the highest speed")
	case f.Rule.ID == "brake.hold":
		wanted := value
		if f.Status == rules.Warn {
			wanted *= limit.SafeBrakeReserve / limit.LeastBrakeReserve
		}
		return l.T("%s: it has %s, and should have %s", title, l.Quantity(bound, "Nm"), l.Quantity(wanted, "Nm"))
	case f.Rule.Module == rules.Bearing && bound == 0:
		return title + l.T(": none by the catalog")
	case f.Rule.Module == rules.Bearing:
		return l.T("%s: %s required, %s by the catalog", title, l.Quantity(value, "h"), l.Life(bound))
	case !Finite(value):
		return title + ": " + l.Status(f.Status)
	}
	actual, most := l.Pair(value, bound, f.Rule.Unit)
	switch {
	case math.IsNaN(bound):
		return title + " " + actual
	case f.Rule.Ours && f.Rule.Module == rules.Conditions && (f.Rule.Unit == "m" || f.Rule.Unit == "°C"):
		return title + " " + actual + l.T(": no ratings in the catalog")
	case value > bound:
		return title + " " + actual + " > " + most
	case f.Rule.Module == rules.Conditions:
		return title + " " + actual + " < " + most
	default:
		return title + " " + actual + l.T(" of ") + most
	}
}
