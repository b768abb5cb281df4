package schema

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// candidates are what a label would mean in each kind of table.
type candidates struct{ ofCycle, ofAxis, ofMechanism reading }

// readLabels reads each label once for each kind of table. Designations count as the label of an axis.
func readLabels(s *Schema) []candidates {
	labels := make([]candidates, len(s.Columns))
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.Text == "" || c.Reason != ByLabel {
			labels[i] = candidates{c.reading, c.reading, c.reading}
			continue
		}
		labels[i] = candidates{
			ofCycle:     readLabel(c.Decided, c.Label, vocabulary.Cycles),
			ofAxis:      readLabel(c.Decided, c.Label, vocabulary.Axes),
			ofMechanism: readLabel(c.Decided, c.Label, vocabulary.AnyAxis),
		}
	}
	s.findOnlyDrive(labels)
	s.findDrives(labels)
	s.findSegmentGroups(labels)
	s.findSpeedsAtBothEnds(labels)
	return labels
}

func (l candidates) isTime() bool {
	return l.ofCycle.Input.Holds(input.SegmentTime) && l.ofCycle.Segment == 0
}

var motion = input.SetOf(input.SegmentSpeed, input.SegmentTorque)

// kindOf takes the labels for those of a cycle if they are, and else for those of axes.
func (s *Schema) kindOf(labels []candidates, inCycleFile bool) Kind {
	var ofCycle, ofAxis input.Set
	numbered := false
	for _, l := range labels {
		numbered = numbered || l.ofCycle.Segment > 0
		if l.ofCycle.Input != nil {
			ofCycle = ofCycle.With(l.ofCycle.Input.ID.Input())
		}
		if l.ofAxis.Input != nil {
			ofAxis = ofAxis.With(l.ofAxis.Input.ID.Input())
		}
	}
	timed, moves := ofCycle.Has(input.SegmentTime), ofCycle.Covers(motion)
	switch {
	case s.holdsRatings(labels):
		return Ratings
	case s.Layout.Scope:
		return Cycles
	case numbered || s.Layout.Vertical, ofAxis.Has(input.Drive) && countOf(labels, candidates.isTime) > 2:
		return Axes
	case ofAxis.Has(input.Drive) && timed && moves:
		return AxesWithSegments
	case ofAxis.Has(input.Drive):
		return Axes
	case timed && ofCycle.Overlaps(motion), moves && s.lacksItsTime(labels, ofAxis, inCycleFile):
		return Cycles
	default:
		return Axes
	}
}

// ofRatings are the inputs whose labels a table of ratings has too.
var ofRatings = input.SetOf(input.Drive, input.N1N, input.M2acc, input.M2NOT, input.Ratio, input.BacklashMax)

// holdsRatings wants the catalog's symbols, and no load or name of an axis beside them.
func (s *Schema) holdsRatings(labels []candidates) bool {
	symbols := countOf(s.Columns, func(c Column) bool { return vocabulary.IsRating(c.Text) })
	ofAxes := countOf(labels, func(l candidates) bool {
		meant := l.ofAxis.Input
		return meant != nil && !meant.HoldsAny(ofRatings) && (meant.IsLoad || meant.Is(input.Name))
	})
	return symbols >= ratingsInAHeader && ofAxes < 2 && !s.Layout.Vertical
}

// isOurs tells a table of axes or cycles from one that only has some of our words.
func (s *Schema) isOurs(inCycleFile bool) bool {
	switch {
	case s.Kind == Cycles:
		return len(s.Read) >= 2 && (inCycleFile || s.firmLoads() > 0 || s.readsMostColumns())
	case s.HasDrive():
		hasLoads := func(c Column) bool { return s.holdsLoadsInText(&c) }
		return len(s.Read) >= 2 || s.unknownFigures() >= 2 || slices.ContainsFunc(s.Columns, hasLoads)
	default:
		named := s.column(input.Name)
		return s.firmLoads() >= 2 || (s.firmLoads() == 1 && named != nil && named.Exact && s.readsMostColumns())
	}
}

// firmLoads counts the loads whose labels leave no doubt: a letter or two may mean anything.
func (s *Schema) firmLoads() int {
	const longestSymbol = 3
	return countOf(s.Read, func(c *Column) bool {
		isFirm := len(vocabulary.Fold(c.Text)) > longestSymbol || c.isMapped() || (c.Exact && c.Sided) ||
			c.Label.Unit != ""
		isLoad := c.Input.IsLoad && c.Input.Kind != unit.Time && c.Input.Kind != unit.Share
		return isFirm && (isLoad || c.Input.IsOfMechanics())
	})
}

func (s *Schema) readsMostColumns() bool {
	return len(s.Read) > countOf(s.Columns, func(c Column) bool { return c.Text != "" && c.Fate() == Unread })
}

// unknownFigures counts the columns of numbers that may be loads.
func (s *Schema) unknownFigures() int {
	return countOf(s.Columns, func(c Column) bool {
		return c.Fate() <= UnreadLoad &&
			slices.ContainsFunc(valuesOf(s.Layout.Sample, c.Index).cells(), layout.IsFigure)
	})
}

// weighNeighbours lets the rest of the table speak on a column: beside a mechanism,
// a mass is a load unless it is the drive's own.
func (s *Schema) weighNeighbours() {
	movesMass := s.scope&vocabulary.Mechanisms != 0
	for i := range s.Columns {
		c := &s.Columns[i]
		if movesMass && c.IsOpen() && c.Fate() != Noted && c.isMass() {
			c.Class = vocabulary.Load
		}
		if c.isMapped() && c.Input.IsAtOutput() {
			isNumbered := c.Segment > 0 && numberOf(c) != "" // the 1 of "n1" counts segments there
			c.CrossesSides = !isNumbered && vocabulary.SpeaksOfMotor(c.Label)
		}
	}
}

func (c *Column) isMass() bool {
	isMass := vocabulary.Mentions(c.Text, "mass") || slices.Contains(unit.Kinds(c.statedUnit()), unit.Mass)
	return isMass && !vocabulary.Mentions(c.Text, "gear motor drive")
}

// lacksItsTime tells a cycle table with a misspelt time, whose segments must not
// vanish, from a list of steady loads.
func (s *Schema) lacksItsTime(labels []candidates, ofAxis input.Set, inCycleFile bool) bool {
	ofSteadyLoad := input.SetOf(input.Machine, input.Name, input.N2, input.M2, input.N2m, input.F2ax, input.F2rad)
	mayBeTime := false
	for i, l := range labels {
		isUnknown := l.ofAxis.Input == nil && !l.ofAxis.Class.IsHarmless()
		mayBeTime = mayBeTime || (isUnknown && s.Columns[i].Text != "" && !s.Columns[i].IsOurs())
	}
	return ofSteadyLoad.Covers(ofAxis) && (inCycleFile || mayBeTime)
}

// giveMeanings picks from what each label would mean, and lets values speak where a label does not.
func (s *Schema) giveMeanings(labels []candidates, facts Facts) {
	for i, l := range labels {
		s.Columns[i].reading = s.pick(l)
	}
	if s.Kind == Cycles {
		s.scope = vocabulary.Cycles
		return
	}
	s.scope = vocabulary.Axes
	movesMass, turnsInertia := s.describesMotion(labels)
	if s.findMechanism(labels, movesMass) || facts.HasMechanism || movesMass || turnsInertia {
		s.scope = vocabulary.AnyAxis
		for i, l := range labels {
			if c := &s.Columns[i]; c.mayBeOfMechanism() {
				c.reading = l.ofMechanism
			}
		}
		s.findWeights()
		s.settleMechanism()
		s.settleOtherWays()
		s.findPivot()
		s.findOrientation()
	}
	s.findTotalInertia()
	s.refuteByValues()
	s.settleByNeighbours()
	s.settleTimes()
	s.findNamedKinds()
	s.findChoices()
	s.findName(facts.HasCycles)
}

func (s *Schema) pick(l candidates) reading {
	switch {
	case s.Layout.Scope && l.ofCycle.Input == nil:
		return reading{Reason: ByExport}
	case s.Kind == Cycles:
		return l.ofCycle
	case s.Kind == AxesWithSegments && l.isOfSegment():
		return l.ofCycle
	default:
		return l.ofAxis
	}
}

func (l *candidates) isOfSegment() bool {
	meant := l.ofCycle.Input
	return meant != nil && !meant.IsTraceChannel() && !l.ofAxis.Input.Holds(input.Drive)
}

// mayBeOfMechanism holds for a speed too, which there is that of the mass.
func (c *Column) mayBeOfMechanism() bool {
	if c.Input == nil {
		return c.Reason == ByLabel
	}
	return c.Input.Kind == unit.Speed && !c.Input.IsSegment() && c.Reason != ByValues
}
