package words

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// Finding says a finding in full: the figure, the limit, what lowered the
// limit, and what would help.
func (l Language) Finding(axis *pipeline.Axis, f *rules.Finding) string {
	var statement string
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
		statement = Sentences(l.comparison(f), l.lowered(axis, f, figures), l.estimate(f))
	}
	if f.Status == rules.Pass || f.Reason == rules.MeanSpeedsOnly || f.Reason == rules.BeyondTopClass {
		return statement
	}
	return Sentences(statement, l.atWorst(axis, f), l.Title(checks[f.Rule.ID].advice))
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
	case f.Status == rules.Fail && f.Rule.Advisory:
		return l.T("{0} {1} is more than twice the rated {2} ({3}).", "{0} {1} beträgt mehr als das Doppelte des Nennwerts {2} ({3}).", title, actual, limit, share)
	case f.Status == rules.Fail:
		return l.T("{0} {1} exceeds the permitted {2} ({3}).", "{0} {1} überschreitet die zulässigen {2} ({3}).", title, actual, limit, share)
	case f.Reason == rules.AboveAdvisoryLimit && math.IsInf(value, 1):
		return l.T("{0} is open and may be above the rated {1}.", "{0} ist offen und kann über dem Nennwert {1} liegen.", title, limit)
	case f.Reason == rules.AboveAdvisoryLimit:
		return l.T("{0} {1} is above the rated {2} ({3}).", "{0} {1} liegt über dem Nennwert {2} ({3}).", title, actual, limit, share)
	case f.Reason == rules.MeanSpeedsOnly:
		return l.T("{0} {1} is within the permitted {2} ({3}), but segments hold mean speeds, and twice this, as in a triangular move, would fail. Give n2max.",
			"{0} {1} liegt innerhalb der zulässigen {2} ({3}), aber Abschnitte enthalten mittlere Drehzahlen, und das Doppelte wie bei einer Dreiecksfahrt wäre zu viel. Bitte n2max angeben.",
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
		duty = l.T("Above 40 % duty the life shrinks by 40/ED (ED = {0}).", "Über 40 % Einschaltdauer sinkt die Lebensdauer um 40/ED (ED = {0}).", l.Quantity(f.Figures.ED, "%"))
	}
	switch {
	case assured == 0:
		return l.T("No bearing life is assured: the equivalent tilting moment is above its rating.",
			"Keine Lagerlebensdauer ist zugesichert: Das äquivalente Kippmoment liegt über seinem Nennwert.")
	case f.Status == rules.Fail:
		return Sentences(l.T("The required bearing life of {0} exceeds the assured life ({1}).", "Die geforderte Lagerlebensdauer von {0} übersteigt die zugesicherte ({1}).",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case f.Reason == rules.BeyondTopClass:
		return Sentences(l.T("The required bearing life of {0} is more than the catalog assures at any load ({1}). Ask the manufacturer.",
			"Die geforderte Lagerlebensdauer von {0} ist mehr, als der Katalog bei jeder Last zusichert ({1}). Bitte beim Hersteller rückfragen.",
			l.Quantity(required, "h"), l.Life(assured)), duty)
	case math.IsNaN(required):
		return l.T("The assured bearing life is {0}.", "Die zugesicherte Lagerlebensdauer beträgt {0}.", l.Life(assured))
	default:
		return l.T("The assured bearing life ({0}) covers the required {1}.", "Die zugesicherte Lagerlebensdauer ({0}) deckt die geforderten {1}.", l.Life(assured), l.Quantity(required, "h"))
	}
}

func (l Language) estimate(f *rules.Finding) string {
	if f.Rule.Module == rules.Thermal && (f.Figures.MOpEstimated || (f.Figures.OnTwinRow && f.Rule.ID == "thermal.gear")) {
		return l.T("M_op is estimated.", "M_op ist geschätzt.")
	}
	return ""
}

// atWorst says that a warning or failure stands on a blank.
func (l Language) atWorst(axis *pipeline.Axis, f *rules.Finding) string {
	switch {
	case f.Open == 0:
		return ""
	case f.Status == rules.Fail:
		return l.T("No value of {0} would make it pass.", "Kein Wert für {0} ließe die Prüfung bestehen.", l.inputs(axis, f.OpenRefs()))
	default:
		return l.T("This is the worst case for the open {0}.", "Das ist der ungünstigste Fall für die offene Angabe {0}.", l.inputs(axis, f.OpenRefs()))
	}
}

// inputs names inputs with their cells: "x2 (R7) and y2".
func (l Language) inputs(axis *pipeline.Axis, refs []rules.Ref) string {
	const most = 6
	var names []string
	for _, ref := range refs[:min(len(refs), most)] {
		name := axis.ColumnName(ref)
		if cell, ok := axis.Cell(ref); ok {
			name += " (" + cell.From(axis.Table.Sheet) + ")"
		}
		names = append(names, name)
	}
	if names = slices.Compact(names); len(refs) > most {
		names = append(names, l.T("more", "weitere"))
	}
	return l.List(names)
}

// Brief says a finding in a few words.
func (l Language) Brief(f *rules.Finding) string {
	title := l.Check(f.Rule)
	value, bound, _ := f.Quoted()
	switch {
	case f.Status == rules.Incomplete:
		return title + ": " + l.Status(f.Status)
	case f.Reason == rules.MeanSpeedsOnly:
		return title + l.T(": give n2max", ": n2max angeben")
	case f.Rule.Module == rules.Bearing && bound == 0:
		return title + l.T(": none assured", ": keine zugesichert")
	case f.Rule.Module == rules.Bearing:
		return l.T("{0}: {1} required, {2} assured", "{0}: {1} gefordert, {2} zugesichert", title, l.Quantity(value, "h"), l.Life(bound))
	case !Finite(value):
		return title + ": " + l.Status(f.Status)
	}
	actual, limit := l.Pair(value, bound, f.Rule.Unit)
	switch {
	case math.IsNaN(bound):
		return title + " " + actual
	case value > bound:
		return title + " " + actual + " > " + limit
	case f.Rule.Module == rules.Conditions:
		return title + " " + actual + " < " + limit
	default:
		return title + " " + actual + l.T(" of ", " von ") + limit
	}
}
