package words

import (
	"math"
	"strings"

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
		return l.T("Not checked: {0}.", "Nicht geprüft: {0}.", l.Title(checks[f.Rule.ID].skipped))
	case f.Status == rules.Incomplete:
		return l.incomplete(axis, f)
	case f.Rule.Module == rules.Conditions:
		statement = l.condition(f)
	case f.Rule.Module == rules.Bearing:
		statement = l.bearing(f)
	default:
		_, _, figures := f.Quoted()
		statement = Sentences(l.comparison(f), l.cause(axis, f), l.lowered(axis, f, figures), l.estimate(f))
	}
	if f.Status == rules.Pass || f.Reason == rules.MeanSpeedsOnly || f.Reason == rules.BeyondTopClass {
		return statement
	}
	advice := checks[f.Rule.ID].advice
	if advice == closer && f.Status == rules.Fail && f.Open.Has(rules.X2) { // it fails even at the shoulder
		advice = lessForce
	}
	return Sentences(statement, l.atWorst(axis, f), l.Title(advice), l.reliefs(axis, f))
}

// cause says what a mechanism does to load the drive.
func (l Language) cause(axis *pipeline.Axis, f *rules.Finding) string {
	motion := f.Figures.Motion()
	if f.Status == rules.Pass || !(motion.Mass > 0) || !Finite(motion.Speed+motion.Acceleration) || !f.Fields.Has(rules.Mechanism) {
		return ""
	}
	mass, speed, acceleration := l.Quantity(motion.Mass, "kg"), l.Quantity(motion.Speed, "m/s"), l.Quantity(motion.Acceleration, "m/s²")
	if axis.Mechanics.Kind.Value == "table" {
		speed, acceleration = l.Quantity(f.Figures.N2max, "rpm"), l.Quantity(motion.Acceleration, "rad/s²")
	}
	switch {
	case f.Rule.Module == rules.Speed || motion.Steady:
		return l.T("It comes from moving {0} at {1}.", "Ursache: {0} werden mit {1} bewegt.", mass, speed)
	case strings.Contains(f.Rule.ID, "emergency"):
		return l.T("It comes from stopping {0} from {1} in {2}.", "Ursache: {0} werden aus {1} in {2} gestoppt.", mass, speed, l.Quantity(axis.TStop.Value, "s"))
	case axis.Mechanics.Kind.Value == "hoist" || axis.Mechanics.Incline.Value > 0:
		return l.T("It comes from lifting and accelerating {0} at {1}.", "Ursache: {0} werden gehoben und mit {1} beschleunigt.", mass, acceleration)
	default:
		return l.T("It comes from accelerating {0} at {1}.", "Ursache: {0} werden mit {1} beschleunigt.", mass, acceleration)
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
		ways = append(ways, l.T(reliefWords[relief.String()].EN, reliefWords[relief.String()].DE, figure))
	}
	return l.T("This drive would pass with {0}.", "Dieser Antrieb bestünde mit {0}.", strings.Join(ways, l.T(", or with ", " oder mit ")))
}

var reliefWords = map[string]phrase{
	"mass":    both("a mass of up to {0}", "höchstens {0} Masse"),
	"payload": both("a payload of up to {0}", "höchstens {0} Nutzlast"),
	"accel":   both("an acceleration of up to {0}", "höchstens {0} Beschleunigung"),
	"t_acc":   both("ramps of {0} or longer", "Rampen von mindestens {0}"),
	"t_move":  both("a stroke of {0} or longer, its ramps in proportion", "einer Verfahrzeit von mindestens {0} bei entsprechend längeren Rampen"),
}

func (l Language) comparison(f *rules.Finding) string {
	value, bound, figures := f.Quoted()
	title, share := l.Check(f.Rule), l.Percent(value/bound)
	actual, limit := l.Pair(value, bound, f.Rule.Unit)
	switch {
	case figures.K <= 0 && f.Reason == rules.NoThermalReserve:
		return l.T("At a mean input speed of {0} the gear unit has no thermal reserve (K = {1}): {2} RMS torque against a limit of 0.",
			"Bei {0} mittlerer Eintriebsdrehzahl hat das Getriebe keine thermische Reserve (K = {1}): {2} Effektivmoment bei Grenzwert 0.",
			l.Quantity(figures.N1m, "rpm"), l.Number(figures.K), actual)
	case f.Status == rules.Fail && f.Rule.Advisory && f.Rule.Module == rules.Shaft:
		return l.T("{0} {1} is more than twice the rated {2} ({3}).", "{0} {1} beträgt mehr als das Doppelte des Nennwerts {2} ({3}).", title, actual, limit, share)
	case f.Status == rules.Fail:
		return l.T("{0} {1} exceeds the permitted {2} ({3}).", "{0} {1} überschreitet die zulässigen {2} ({3}).", title, actual, limit, share)
	case f.Reason == rules.AboveAdvisoryLimit && math.IsInf(value, 1):
		return l.T("{0} is open and may be above the rated {1}.", "{0} ist offen und kann über dem Nennwert {1} liegen.", title, limit)
	case f.Reason == rules.AboveAdvisoryLimit:
		return l.T("{0} {1} is above the rated {2} ({3}).", "{0} {1} liegt über dem Nennwert {2} ({3}).", title, actual, limit, share)
	case f.Reason == rules.MeanSpeedsOnly:
		return l.T("{0} {1} is within the permitted {2} ({3}), but segments hold mean speeds, and twice this, as in a triangular move, would fail. Please give the highest speed.",
			"{0} {1} liegt innerhalb der zulässigen {2} ({3}), aber Abschnitte enthalten mittlere Drehzahlen, und das Doppelte wie bei einer Dreiecksfahrt wäre zu viel. Bitte die höchste Drehzahl angeben.",
			title, actual, limit, share)
	case f.Reason == rules.NearLimit:
		return l.T("{0} {1} is close to the permitted {2} ({3}).", "{0} {1} liegt nahe an den zulässigen {2} ({3}).", title, actual, limit, share)
	default:
		return l.T("{0} {1} is within the permitted {2} ({3}).", "{0} {1} liegt innerhalb der zulässigen {2} ({3}).", title, actual, limit, l.Percent(f.Utilization()))
	}
}

func (l Language) bearing(f *rules.Finding) string {
	required, assured := f.Actual, f.Limit
	if f.Status == rules.Fail && (math.IsInf(required, 1) || math.IsInf(f.Figures.M2kEq, 1)) {
		required, assured, _ = f.AtBest()
	}
	duty := ""
	if f.Figures.ED > 40 && assured > 0 {
		duty = l.T("The life shrinks above 40 % duty, which here is {0}.", "Die Lebensdauer sinkt über 40 % Einschaltdauer; hier sind es {0}.", l.Quantity(f.Figures.ED, "%"))
	}
	switch {
	case assured == 0:
		return l.T("The catalog gives no bearing life: the equivalent tilting moment is above its rating.",
			"Der Katalog nennt keine Lagerlebensdauer: Das äquivalente Kippmoment liegt über seinem Nennwert.")
	case f.Status == rules.Fail:
		return Sentences(l.T("The required bearing life of {0} exceeds what the catalog gives ({1}).", "Die geforderte Lagerlebensdauer von {0} übersteigt den Katalogwert ({1}).",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case f.Reason == rules.BeyondTopClass:
		return Sentences(l.T("The required bearing life of {0} is more than the catalog gives at any load ({1}). Ask the manufacturer.",
			"Die geforderte Lagerlebensdauer von {0} ist mehr, als der Katalog selbst bei kleinster Last nennt ({1}). Bitte beim Hersteller rückfragen.",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case math.IsNaN(required):
		return l.T("By the catalog, the bearing life is {0}.", "Die Lagerlebensdauer nach Katalog beträgt {0}.", l.Life(assured))
	default:
		return l.T("By the catalog, the bearing life covers the required {0}.", "Die Lagerlebensdauer nach Katalog deckt die geforderten {0}.", l.Quantity(required, "h"))
	}
}

func (l Language) estimate(f *rules.Finding) string {
	if f.Rule.Module == rules.Thermal && (f.Figures.MOpEstimated || (f.Figures.OnTwinRow && f.Rule.ID == "thermal.gear")) {
		return l.T("The motor's continuous torque is estimated.", "Das Motordauermoment ist geschätzt.")
	}
	return ""
}

// atWorst says that a warning or failure stands on a blank.
func (l Language) atWorst(axis *pipeline.Axis, f *rules.Finding) string {
	switch {
	case f.Open == 0:
		return ""
	case f.Status == rules.Fail:
		return l.T("It fails whatever is entered for {0}.", "Das gilt unabhängig von der Angabe {0}.", l.inputs(axis, f.OpenRefs()))
	default:
		return l.T("This is the worst case for the open {0}.", "Das ist der ungünstigste Fall für die offene Angabe {0}.", l.inputs(axis, f.OpenRefs()))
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
		return title + l.T(": give the highest speed", ": höchste Drehzahl angeben")
	case f.Rule.Module == rules.Bearing && bound == 0:
		return title + l.T(": none by the catalog", ": keine nach Katalog")
	case f.Rule.Module == rules.Bearing:
		return l.T("{0}: {1} required, {2} by the catalog", "{0}: {1} gefordert, {2} nach Katalog", title, l.Quantity(value, "h"), l.Life(bound))
	case !Finite(value):
		return title + ": " + l.Status(f.Status)
	}
	actual, limit := l.Pair(value, bound, f.Rule.Unit)
	switch {
	case math.IsNaN(bound):
		return title + " " + actual
	case f.Rule.Ours && f.Rule.Module == rules.Conditions && (f.Rule.Unit == "m" || f.Rule.Unit == "°C"):
		return title + " " + actual + l.T(": no ratings in the catalog", ": keine Kennwerte im Katalog")
	case value > bound:
		return title + " " + actual + " > " + limit
	case f.Rule.Module == rules.Conditions:
		return title + " " + actual + " < " + limit
	default:
		return title + " " + actual + l.T(" of ", " von ") + limit
	}
}
