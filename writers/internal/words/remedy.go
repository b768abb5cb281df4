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
	if c.InertiaRatio > 0 {
		details = append(details, l.T("inertia ratio %s", l.Digits(c.InertiaRatio, 2)))
	}
	if Finite(c.Utilization) {
		details = append(details, l.T("highest utilisation %s", l.Percent(c.Utilization)))
	}
	return l.Winding(c.Rating) + ": " + strings.Join(details, l.T("{between figures}, "))
}

// Changes lists how a rating row differs from the axis's drive.
func (l Language) Changes(axis *pipeline.Axis, to *catalog.Rating) []string {
	changes := []string{}
	change := func(what Phrase, before, after string) {
		if before == "?" || before == "" {
			changes = append(changes, l.T(what)+" "+after)
		} else if before != after {
			changes = append(changes, l.T(what)+" "+before+" → "+after)
		}
	}
	old := axis.Result.Drive
	if old.Family == nil {
		change("ratio", "", l.Digits(to.I, 4))
		change("mass", "", l.Quantity(to.Mass, "kg"))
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
	change("family", old.Family.Name, to.Family.Name)
	change("size", l.Count(old.Size()), l.Count(to.Size()))
	change("ratio", l.Digits(ratio, 4), l.Digits(to.I, 4))
	change("motor", old.Motor, to.Motor)
	if Finite(speed) && speed != to.N1N {
		change("winding", l.Number(speed), l.Quantity(to.N1N, "rpm"))
	}
	if mass != to.Mass {
		change("mass", l.Number(mass), l.Quantity(to.Mass, "kg"))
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
			obstacles = append(obstacles, l.For(axis).Brief(f))
		}
	}
	for _, problem := range slices.Concat(remedy.Problems, remedy.Doubts) {
		open = append(open, problem.Ref)
	}
	var distinct []rules.Ref
	for _, ref := range open[:min(len(open), 100)] {
		if !slices.Contains(distinct, ref) {
			distinct = append(distinct, ref)
		}
	}
	text := l.T("No listed drive passes.")
	if len(distinct) > 0 {
		text = l.T("No drive can be confirmed before this is settled: %s.", l.inputs(axis, distinct))
	}
	switch {
	case len(obstacles) == 0:
		return text
	case remedy.Closest == nil:
		return text + l.T(" The reason holds for all of them: %s.", strings.Join(obstacles, "; "))
	default:
		return text + l.T(" The nearest is %s, with this left: %s.", remedy.Closest.String(),
			strings.Join(obstacles, "; "))
	}
}

// Remedy says all of an axis's remedy, a line for each drive.
func (l Language) Remedy(axis *pipeline.Axis) (lines []string) {
	if axis.Remedy == nil {
		return nil
	}
	if other := axis.Remedy.Bearing; other != nil {
		lines = append(lines,
			l.T("The same drive with bearing %s carries the shaft load: %s", other.Shaft.Bearing, other.String()))
	}
	for _, c := range axis.Remedy.Suggestions {
		lines = append(lines, l.wouldPass(axis)+l.Candidate(axis, c))
	}
	if len(axis.Remedy.Suggestions) == 0 {
		lines = append(lines, l.NoSuggestion(axis))
	}
	for _, c := range axis.Remedy.NotFailing {
		lead := l.T("Possible, with a warning: ")
		if c.Verdict == rules.Incomplete {
			lead = l.T("A candidate, once the open points are settled: ")
		}
		lines = append(lines, lead+l.Candidate(axis, c))
	}
	return lines
}

// RemedyBrief is the first suggestion, or what stands in the way of one.
func (l Language) RemedyBrief(axis *pipeline.Axis) string {
	switch {
	case axis.Remedy == nil:
		return ""
	case axis.Remedy.Bearing != nil:
		return strings.Join(l.Remedy(axis)[:2], "\n")
	case len(axis.Remedy.Suggestions) == 0:
		return l.NoSuggestion(axis)
	case axis.Remedy.Assumed != nil:
		return l.wouldPass(axis) + l.Candidate(axis, axis.Remedy.Suggestions[0])
	default:
		return l.Candidate(axis, axis.Remedy.Suggestions[0])
	}
}

func (l Language) wouldPass(axis *pipeline.Axis) string {
	if axis.Remedy.Assumed != nil || axis.Typical != nil {
		return l.T("Would pass with typical values in the blanks: ")
	}
	return l.T("Would pass: ")
}

// lighter names a drive that sizing has passed over, and says why.
func (l Language) lighter(sizing *rules.Sizing) string {
	c := sizing.Lighter
	return l.T("%s would carry the load with only %s, but its inertia ratio of %s is above %s", l.Winding(c.Rating),
		l.Quantity(c.Rating.Mass, "kg"), l.Digits(c.InertiaRatio, 2), l.Number(sizing.MostInertiaRatio))
}
