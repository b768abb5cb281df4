package schema

import (
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// candidates are what a label would mean in each kind of table.
type candidates struct{ ofCycle, ofAxis, ofMechanism verdict }

// readLabels reads each label once for each kind of table. Designations count as the label of an axis.
func readLabels(s *Schema, mappings Mappings) []candidates {
	labels := make([]candidates, len(s.Columns))
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.Text == "" || c.Reason != ByLabel {
			labels[i] = candidates{c.verdict, c.verdict, c.verdict}
			continue
		}
		labels[i] = candidates{
			ofCycle:     mappings.read(c.Text, c.Label, vocabulary.Cycles),
			ofAxis:      mappings.read(c.Text, c.Label, vocabulary.Axes),
			ofMechanism: mappings.read(c.Text, c.Label, vocabulary.AnyAxis),
		}
	}
	s.findDrives(labels)
	return labels
}

const motion = rules.SegmentSpeed | rules.SegmentTorque

// kindOf takes the labels for those of a cycle if they are, and else for those of axes.
func (s *Schema) kindOf(labels []candidates, inCycleFile bool) Kind {
	var ofCycle, ofAxis rules.Field
	numbered := false
	for _, l := range labels {
		numbered = numbered || l.ofCycle.Segment > 0
		if l.ofCycle.Input != nil {
			ofCycle |= l.ofCycle.Input.Ref.Field
		}
		if l.ofAxis.Input != nil {
			ofAxis |= l.ofAxis.Input.Ref.Field
		}
	}
	timed, moves := ofCycle.Has(rules.SegmentTime), ofCycle&motion == motion
	switch {
	case s.holdsRatings():
		return Ratings
	case s.Layout.Scope:
		return Cycles
	case numbered || s.Layout.Vertical:
		return Axes
	case ofAxis.Has(rules.Drive) && timed && moves:
		return AxesWithSegments
	case ofAxis.Has(rules.Drive):
		return Axes
	case timed && ofCycle.Has(motion), moves && s.lacksItsTime(labels, ofAxis, inCycleFile):
		return Cycles
	default:
		return Axes
	}
}

func (s *Schema) holdsRatings() bool {
	symbols := 0
	for i := range s.Columns {
		if vocabulary.IsRating(s.Columns[i].Text) {
			symbols++
		}
	}
	return symbols >= ratingsInAHeader && !s.Layout.Vertical
}

// lacksItsTime tells a cycle table with a misspelt time, whose segments must not
// vanish, from a list of steady loads.
func (s *Schema) lacksItsTime(labels []candidates, ofAxis rules.Field, inCycleFile bool) bool {
	const ofSteadyLoad = rules.Machine | rules.Name | rules.N2 | rules.M2 | rules.N2m | rules.F2ax | rules.F2rad
	mayBeTime := false
	for i, l := range labels {
		isUnknown := l.ofAxis.Input == nil && !l.ofAxis.Class.IsHarmless()
		mayBeTime = mayBeTime || (isUnknown && s.Columns[i].Text != "" && !s.Columns[i].IsOurs())
	}
	return ofAxis&^ofSteadyLoad == 0 && (inCycleFile || mayBeTime)
}

// giveMeanings picks from what each label would mean, and lets values speak where a label does not.
func (s *Schema) giveMeanings(labels []candidates, hasMechanism bool) {
	for i, l := range labels {
		s.Columns[i].verdict = s.pick(l)
	}
	if s.Kind == Cycles {
		s.scope = vocabulary.Cycles
		return
	}
	s.scope = vocabulary.Axes
	if s.findMechanism(labels) || hasMechanism {
		s.scope = vocabulary.AnyAxis
		for i, l := range labels {
			if c := &s.Columns[i]; c.mayBeOfMechanism() {
				c.verdict = l.ofMechanism
			}
		}
	}
	s.findChoices()
	s.findName()
}

func (s *Schema) pick(l candidates) verdict {
	switch {
	case s.Layout.Scope && l.ofCycle.Input == nil:
		return verdict{Reason: ByExport}
	case s.Kind == Cycles:
		return l.ofCycle
	case s.Kind == AxesWithSegments && l.isOfSegment():
		return l.ofCycle
	default:
		return l.ofAxis
	}
}

func (l *candidates) isOfSegment() bool {
	input := l.ofCycle.Input
	return input != nil && !input.IsTraceChannel() && !l.ofAxis.Input.Holds(rules.Drive)
}

// mayBeOfMechanism holds for a speed too, which there is that of the mass.
func (c *Column) mayBeOfMechanism() bool {
	if c.Input == nil {
		return c.Reason == ByLabel
	}
	return c.Input.Kind == unit.Speed && !c.Input.IsSegment()
}
