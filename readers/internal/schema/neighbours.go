package schema

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file lets the rest of a table settle what a label alone leaves open.

// column returns the first that is read as one of these inputs, or nil.
func (s *Schema) column(ids ...input.ID) *Column {
	for i := range s.Columns {
		if c := &s.Columns[i]; c.Input.Is(ids...) {
			return c
		}
	}
	return nil
}

// states is [Schema.Has] without the columns that an earlier check has added, and that are still blank.
func (s *Schema) states(ids ...input.ID) bool {
	return slices.ContainsFunc(s.Columns, func(c Column) bool {
		return c.Input.Is(ids...) && (!c.IsAnswer || c.Sample != "")
	})
}

// mentions looks at a label with its groups.
func (c *Column) mentions(parts string) bool {
	return vocabulary.Mentions(strings.Join(append([]string{c.Label.Text}, c.Label.Groups...), " "), parts)
}

// isOpenToNeighbours leaves out our own names, and what the user has mapped.
func (c *Column) isOpenToNeighbours() bool {
	return c != nil && !c.isMapped() && !c.IsAnswer && vocabulary.Fold(c.Text) != vocabulary.Fold(c.Input.Name)
}

// isSpareName reports a label such as "Linear system", or "Axis direction" after "Axis", that only resembles
// that of a name. The axes' own names stay, even if they are "Hoist" or "Vertical".
func (s *Schema) isSpareName(c *Column) bool {
	isSpare := c.Input.Is(input.Machine) || (c.Input.Is(input.Name) && s.column(input.Name) != c)
	return isSpare && !c.Exact && !c.isMapped()
}

func (c *Column) settleAs(id input.ID) {
	c.Input, c.Exact, c.Reason = vocabulary.For(id), false, ByTable
}

// settleByNeighbours takes a lasting torque beside a peak for the RMS torque. A speed that has no
// steady torque beside it is then the top speed or, beside that, the mean.
func (s *Schema) settleByNeighbours() {
	torque, peak := s.column(input.M2), s.column(input.M2acc)
	hasPeak := peak != nil && !peak.mentions("starting")
	if torque.isOpenToNeighbours() && hasPeak && !s.Has(input.M2eff) &&
		(torque.mentions("continuous duration") || !s.states(input.N2, input.SegmentSpeed)) {
		torque.settleAs(input.M2eff)
	}
	s.settleLoadTorque()
	switch speed := s.column(input.N2); {
	case !speed.isOpenToNeighbours() || s.Has(input.M2, input.SegmentTorque) ||
		!s.Has(input.M2eff, input.M2eq, input.M2acc, input.JLoad):
	case !s.Has(input.N2max):
		speed.settleAs(input.N2max)
	case !s.Has(input.N2m, input.JLoad):
		speed.settleAs(input.N2m)
	}
}

// settleLoadTorque takes a lasting torque beside an inertia that is accelerated for the load torque of
// that move. Where nothing speaks of a move, a load torque is the steady load.
func (s *Schema) settleLoadTorque() {
	lasting, load := s.column(input.M2), s.column(input.MLoad)
	isAccelerated := s.Has(input.JLoad, input.Angle) && s.Has(input.TAcc, input.TMove)
	isSteady := s.Has(input.N2, input.SegmentSpeed) &&
		!s.Has(input.JLoad, input.TAcc, input.TRun, input.TDec, input.MHold, input.Mechanism, input.Mass)
	switch {
	case isAccelerated && lasting.isOpenToNeighbours() && !s.Has(input.MLoad, input.M2acc, input.M2eff):
		lasting.settleAs(input.MLoad)
	case isSteady && load.isOpenToNeighbours() && !load.mentions("friction") &&
		!s.Has(input.M2, input.SegmentTorque, input.M2eff, input.M2eq):
		load.settleAs(input.M2)
		load.isUnsure = !s.Has(input.M2acc)
	}
}

// settleTimes reads "Run [s]" beside a ramp, and "Standing [s]" beside a stroke. A swing beside the
// time of a stroke may be its angle, and no longer the swing that the bearings are checked for.
func (s *Schema) settleTimes() {
	for i := range s.Columns {
		c := &s.Columns[i]
		var text, stated string
		if c.IsOpen() && c.Reason == ByLabel {
			text, stated = vocabulary.Split(c.Label)
		}
		isTime := stated != "" && unit.Measures(stated, unit.Time)
		switch {
		case isTime && s.Has(input.TAcc) && !s.Has(input.TRun) && vocabulary.SaysRunning(text):
			c.reading = reading{vocabulary.Meaning{Input: vocabulary.For(input.TRun), Units: []string{stated}}, ByTable}
		case isTime && s.Has(input.TMove, input.TAcc, input.VMax) && !s.Has(input.TRest) &&
			vocabulary.SaysStanding(text):
			c.reading = reading{
				vocabulary.Meaning{Input: vocabulary.For(input.TRest), Units: []string{stated}},
				ByTable,
			}
		case c.Input.Is(input.SwingAngle) && !c.isMapped() && !c.IsAnswer && c.Text != c.Input.Name &&
			s.Has(input.TMove) &&
			!s.Has(input.Angle, input.Travel, input.VMax) && !isBothWays(c.Text) && !s.holding(c, isBothWays).any():
			c.settleAs(input.Angle)
			c.isUnsure = true
		}
	}
}

func isBothWays(text string) bool {
	return strings.ContainsRune(text, '±') || strings.Contains(text, "+/-")
}

var (
	phoneNumber = regexp.MustCompile(`^(?:\+|\(?0\d)[\d ()/-]{6,}$`)
	notedCode   = regexp.MustCompile(`(?i)^(?:IP ?\d\dK?|PT ?1000?|KTY[ \d-]*|RAL ?\d{4})$`)
)

// refuteByValues knows a running number under "N.", a fax number under "Fax", names under "Motion", and a degree of
// protection, a sensor or a colour by its code under another label.
func (s *Schema) refuteByValues() {
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case c.Reason == ByLabel && s.countsMachines(c):
			c.leaveUnread(vocabulary.Harmless, ByValues)
		case c.Reason != ByLabel || c.Input.Identifies() || c.Input.Is(input.Protection):
		case s.isRunningNumber(c),
			c.Input.Is(input.F2ax, input.SegmentAxial) && s.holding(c, phoneNumber.MatchString).every():
			c.leaveUnread(vocabulary.Harmless, ByValues)
		case c.Input.Is(input.Travel, input.Angle) && isBothWays(c.Text), // it may be half the stroke
			c.IsOpen() && s.scope&vocabulary.Mechanisms != 0 && vocabulary.IsOrientation(strings.Trim(c.Text, "? ")):
			c.leaveUnread(vocabulary.Load, ByValues)
		case c.Input.Is(input.Payload) && vocabulary.IsOfOnePiece(c.Text) && !s.Has(input.PieceMass):
			c.settleAs(input.PieceMass)
			c.isUnsure = true
		case c.Input.Is(input.Motion) && s.namesAxes(c):
			c.become(input.Name)
		case c.Fate() == Unread && s.holdsLoadsInText(c):
			c.leaveUnread(vocabulary.Remark, ByValues)
		case c.Input.Is(input.ED) && c.Index < s.driveIndex() && s.holdsOnlyWords(c): // "Duty" says what it does
			c.leaveUnread(vocabulary.Unknown, ByValues)
		case s.holding(c, notedCode.MatchString).every():
			c.leaveUnread(vocabulary.Noted, ByValues)
		}
	}
}

func (s *Schema) holdsOnlyWords(c *Column) bool {
	return s.holding(c, func(text string) bool { return isWordy(text) && !vocabulary.IsOpen(text) }).every() &&
		!c.holdsFigure()
}

// countsMachines reports numbers under "Qty per machine" or "Line total", which name none.
func (s *Schema) countsMachines(c *Column) bool {
	isSum := func(word string) bool { return vocabulary.IsQuantityHeader(word) || vocabulary.IsTotal(word) }
	return c.Input.Is(input.Machine) && c.holdsFigure() && slices.ContainsFunc(vocabulary.Words(c.Text), isSum)
}

// namesAxes reports words before the drive's column, which its input does not know, where no other has the names.
func (s *Schema) namesAxes(c *Column) bool {
	return c.Index < s.driveIndex() && !s.Has(input.Name) && s.holding(c, wordOf(c.Input.ID, rules.Unknown)).every()
}

// findSegmentGroups numbers the segments that stand side by side, each under a group header.
func (s *Schema) findSegmentGroups(labels []candidates) {
	var groups [][]*Column
	meanings := map[*Column]vocabulary.Meaning{}
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.group() == "" || c.Reason != ByLabel || labels[i].ofAxis.Reason != ByLabel ||
			labels[i].ofCycle.Segment > 0 {
			continue
		}
		m := vocabulary.Read(vocabulary.Label{Text: c.Label.Text, Unit: c.Label.Unit}, vocabulary.Cycles)
		if !m.Input.IsSegment() || m.Input.IsTraceChannel() || vocabulary.SpeaksOfMotor(c.Label) {
			continue
		}
		if last := len(groups) - 1; last < 0 || groups[last][0].group() != c.group() {
			groups = append(groups, nil)
		}
		groups[len(groups)-1], meanings[c] = append(groups[len(groups)-1], c), m
	}
	isTime := func(c *Column) bool { return meanings[c].Input.Holds(input.SegmentTime) }
	groups = slices.DeleteFunc(groups, func(group []*Column) bool {
		return countOf(group, isTime) != 1 || vocabulary.MentionsTotal(group[0].group()) ||
			group[0].mentions("emergency")
	})
	if countOf(groups, func(group []*Column) bool { return len(group) >= 3 }) < 2 {
		return
	}
	for number, group := range groups {
		for _, c := range group {
			m := meanings[c]
			if m.Segment, m.Grouped = number+2, len(c.Label.Groups) > 0; isTime(c) {
				m.Input = vocabulary.For(input.SegmentTime)
			}
			numbered := reading{m, ByTable}
			labels[c.Index-1] = candidates{numbered, numbered, numbered}
		}
	}
}

// findRamps notes a label that gives both ramps, and a deceleration that may only repeat the acceleration.
func (s *Schema) findRamps() {
	ramp := s.column(input.TAcc)
	s.HasBothRamps = ramp != nil && !ramp.IsAnswer && ramp.mentions("accel") && ramp.mentions("decel")
	accel := s.column(input.Accel)
	for i := 0; i < len(s.Columns) && accel != nil; i++ {
		c := &s.Columns[i]
		if c.IsOpen() && c.mentions("decel") && c.statedUnit() == accel.statedUnit() {
			c.repeats = accel.Index
		}
	}
}

func (c *Column) statedUnit() string { return cmp.Or(vocabulary.AnyUnitIn(c.Text), c.Label.Unit) }

// group is the nearest text over a label that is no unit.
func (c *Column) group() string {
	for _, caption := range c.captions {
		if !caption.Under && !caption.Beside && !unit.Known(caption.Text) {
			return caption.Text
		}
	}
	return ""
}
