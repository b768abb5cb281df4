package words

import (
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// Winding names a rating row: its drive and rated speed.
func (l Language) Winding(r *catalog.Rating) string {
	return r.String() + " (" + l.Quantity(r.N1N, "rpm") + ")"
}

// Candidate names another drive, what changes, and the highest utilisation left.
func (l Language) Candidate(axis *pipeline.Axis, c rules.Candidate) string {
	details := l.Changes(axis, c.Rating)
	if c.Verdict != rules.Pass {
		details = append(details, l.Status(c.Verdict))
	}
	if Finite(c.Utilization) {
		details = append(details, l.T("highest utilisation {0}", "höchste Auslastung {0}", l.Percent(c.Utilization)))
	}
	return l.Winding(c.Rating) + ": " + strings.Join(details, l.T(", ", "; "))
}

// Changes lists how a rating row differs from the axis's drive.
func (l Language) Changes(axis *pipeline.Axis, to *catalog.Rating) []string {
	changes := []string{}
	change := func(english, german, before, after string) {
		if before != after {
			changes = append(changes, l.T(english, german)+" "+before+" → "+after)
		}
	}
	old := axis.Result.Drive
	if old.Family == nil {
		return changes
	}
	ratio, speed, mass := old.Ratio, math.NaN(), math.NaN()
	if len(old.Ratings) > 0 {
		ratio, mass = old.Ratings[0].I, old.Ratings[0].Mass
	}
	if len(old.Ratings) == 1 {
		speed = old.Ratings[0].N1N
	} else if axis.N1N.State == rules.Given {
		speed = axis.N1N.Value
	}
	change("family", "Baureihe", old.Family.Name, to.Family.Name)
	change("size", "Baugröße", l.Count(old.Size()), l.Count(to.Size()))
	change("ratio", "Übersetzung", l.Digits(ratio, 4), l.Digits(to.I, 4))
	change("motor", "Motor", old.Motor, to.Motor)
	if speed != to.N1N {
		change("winding", "Wicklung", l.Number(speed), l.Quantity(to.N1N, "rpm"))
	}
	if mass != to.Mass {
		change("mass", "Masse", l.Number(mass), l.Quantity(to.Mass, "kg"))
	}
	return changes
}

// NoSuggestion says what stands in the way when no drive passes.
func (l Language) NoSuggestion(axis *pipeline.Axis) string {
	remedy := axis.Remedy
	var obstacles []string
	var open []rules.Ref
	for i := range remedy.Obstacles {
		if f := &remedy.Obstacles[i]; f.Status == rules.Incomplete && f.Open&^rules.Drive != 0 {
			open = append(open, f.Refs()...)
		} else {
			obstacles = append(obstacles, l.Brief(f))
		}
	}
	for _, problem := range remedy.Problems {
		open = append(open, problem.Ref)
	}
	var distinct []rules.Ref
	for _, ref := range open[:min(len(open), 100)] {
		if !slices.Contains(distinct, ref) {
			distinct = append(distinct, ref)
		}
	}
	text := l.T("No listed drive passes.", "Kein gelisteter Antrieb besteht.")
	if len(distinct) > 0 {
		text += l.T(" First settle {0}.", " Zuerst {0} klären.", l.inputs(axis, distinct))
	}
	switch {
	case len(obstacles) == 0:
		return text
	case remedy.Closest == nil:
		return text + l.T(" In the way: {0}.", " Dem steht entgegen: {0}.", strings.Join(obstacles, "; "))
	default:
		return text + l.T(" In the way, on {0}: {1}.", " Dem steht bei {0} entgegen: {1}.", remedy.Closest.String(), strings.Join(obstacles, "; "))
	}
}

// Remedy says all of an axis's remedy, a line for each drive.
func (l Language) Remedy(axis *pipeline.Axis) (lines []string) {
	if axis.Remedy == nil {
		return nil
	}
	for _, c := range axis.Remedy.Suggestions {
		lines = append(lines, l.T("Would pass: ", "Würde bestehen: ")+l.Candidate(axis, c))
	}
	if len(lines) == 0 {
		lines = append(lines, l.NoSuggestion(axis))
	}
	for _, c := range axis.Remedy.NotFailing {
		lines = append(lines, l.T("Would not fail, but not pass either: ", "Würde nicht durchfallen, aber auch nicht bestehen: ")+l.Candidate(axis, c))
	}
	return lines
}

// RemedyBrief is the first suggestion, or what stands in the way of one.
func (l Language) RemedyBrief(axis *pipeline.Axis) string {
	switch {
	case axis.Remedy == nil:
		return ""
	case len(axis.Remedy.Suggestions) == 0:
		return l.NoSuggestion(axis)
	default:
		return l.Candidate(axis, axis.Remedy.Suggestions[0])
	}
}
