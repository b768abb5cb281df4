package schema

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/lazy"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file lets the rest of a table settle what a label alone leaves open.

// column returns the first that is read under one of these names, or nil.
func (s *Schema) column(names ...string) *Column {
	for i := range s.Columns {
		if c := &s.Columns[i]; c.Input.Is(names...) && !c.Input.IsSegment() {
			return c
		}
	}
	return nil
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
	isSpare := c.Input.Is("machine") || (c.Input.Is("axis") && s.column("axis") != c)
	return isSpare && !c.Exact && !c.isMapped()
}

func (c *Column) settleAs(name string) {
	c.Input, c.Exact, c.Reason = vocabulary.Named(name), false, ByTable
}

// settleByNeighbours takes a lasting torque beside a peak for the RMS torque. A speed that has no
// steady torque beside it is then the top speed or, beside that, the mean.
func (s *Schema) settleByNeighbours() {
	torque, peak := s.column("M2"), s.column("M2acc")
	hasPeak := peak != nil && !peak.mentions("starting")
	if torque.isOpenToNeighbours() && hasPeak && !s.Has("M2eff") &&
		(torque.mentions("continuous duration") || !s.Has("n2")) {
		torque.settleAs("M2eff")
	}
	s.settleLoadTorque()
	switch speed := s.column("n2"); {
	case !speed.isOpenToNeighbours() || s.Has("M2") || !s.Has("M2eff", "M2eq", "M2acc", "J_load"):
	case !s.Has("n2max"):
		speed.settleAs("n2max")
	case !s.Has("n2m", "J_load"):
		speed.settleAs("n2m")
	}
}

// settleLoadTorque takes a lasting torque beside an inertia that is accelerated for the load torque of
// that move. Where nothing speaks of a move, a load torque is the steady load.
func (s *Schema) settleLoadTorque() {
	lasting, load := s.column("M2"), s.column("M_load")
	isAccelerated := s.Has("J_load", "angle") && s.Has("t_acc", "t_move")
	isSteady := s.Has("n2") && !s.Has("J_load", "t_acc", "t_run", "t_dec", "M_hold", "mechanism", "mass")
	switch {
	case isAccelerated && lasting.isOpenToNeighbours() && !s.Has("M_load", "M2acc", "M2eff"):
		lasting.settleAs("M_load")
	case isSteady && load.isOpenToNeighbours() && !load.mentions("friction") && !s.Has("M2", "M2eff", "M2eq"):
		load.settleAs("M2")
		load.Guessed = !s.Has("M2acc")
	}
}

// settleMechanism takes a load beside a carriage for its payload. Beside a screw, a thrust is the
// process force and a pitch the lead.
func (s *Schema) settleMechanism() {
	masses := countOf(s.Columns, func(c Column) bool { return c.Input.Is("mass") })
	hasScrew := slices.ContainsFunc(s.Columns, func(c Column) bool {
		return c.mentions("screw") || (c.Input.Is("mechanism") && s.holding(&c, isScrew).any())
	})
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case masses == 2 && c.Input.Is("mass") && c.isOpenToNeighbours() && c.mentions("load") && !s.Has("payload"):
			c.settleAs("payload")
		case hasScrew && c.Input.Is("F2ax") && !c.Exact && !c.Sided && !s.Has("F_process", "M2acc", "M2"):
			c.settleAs("F_process")
		case hasScrew && c.IsOpen() && c.mentions("pitch") && !s.Has("feed"):
			asLead := c.Label
			asLead.Text = "screw " + asLead.Text
			if m := vocabulary.Read(asLead, s.scope); m.Input.Is("feed") {
				c.verdict = verdict{m, ByTable}
			}
		}
	}
}

func isScrew(text string) bool {
	kind, _ := vocabulary.Choice("mechanism", text)
	return strings.HasSuffix(kind, "screw")
}

// guess reads the labels that one unknown word has voided, if no other column has a claim to their input.
func (s *Schema) guess() {
	guesses := map[*Column]vocabulary.Meaning{}
	claims := map[*vocabulary.Column]int{}
	for i := range s.Columns {
		c := &s.Columns[i]
		claims[c.Input]++
		if c.Fate() <= UnreadLoad && c.Reason == ByLabel && c.Text != "" {
			guesses[c] = vocabulary.Guess(c.Label, s.scope)
			claims[guesses[c].Input]++
		}
	}
	for c, meaning := range guesses {
		// A bare torque or speed would start a second load, of which the unknown word may be all that tells.
		if meaning.Input != nil && claims[meaning.Input] == 1 && !meaning.Input.Is("M2", "n2", "mass", "payload") {
			c.verdict = verdict{meaning, ByTable}
		}
	}
}

// guessMasses takes any further weight in a table of mechanisms for one that is moved.
func (s *Schema) guessMasses() {
	for i := range s.Columns {
		c := &s.Columns[i]
		if !c.isUnreadWeight() {
			continue
		}
		input := "payload"
		if !s.Has("mass") && (!c.mentions("payload harmless") || c.mentions("including")) {
			input = "mass"
		}
		mayHoldOthers := input == "payload" && s.Has("payload") && vocabulary.MentionsTotal(c.Text)
		if !mayHoldOthers {
			m := vocabulary.Meaning{Input: vocabulary.Named(input), Units: []string{c.statedUnit()}, Guessed: true}
			c.verdict = verdict{m, ByTable}
		}
	}
}

// isUnreadWeight leaves out that of one piece among several, and pounds or g that may be no mass.
func (c *Column) isUnreadWeight() bool {
	kinds := unit.Kinds(c.statedUnit())
	isWeight := slices.Contains(kinds, unit.Mass) && (len(kinds) == 1 || c.mentions("mass payload"))
	isFree := c.IsOpen() && c.Reason == ByLabel && c.Fate() != Noted
	return isFree && isWeight && c.isMass() && !vocabulary.IsPerPiece(c.Text) &&
		!c.mentions("force radial axial counterweight least limit")
}

// describesMotion reports a table of mechanisms that has no column for their kind, or one of moves by their angles.
func (s *Schema) describesMotion(labels []candidates) (movesMass, turnsInertia bool) {
	possible := s.possibleInputs(labels)
	mayHave := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return possible[vocabulary.Named(name)] })
	}
	hasLinearSpeed := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofMechanism.Input.Is("v_max") && l.ofAxis.Input == nil
	})
	hasTorque := s.Has("M2acc", "M2eff", "M2eq", "M2", "M1max", "M1eff", "J_load")
	hasStroke := mayHave("travel", "angle") || hasLinearSpeed || (mayHave("t_move") && !hasTorque)
	isWholeMove := s.Has("n2max", "n2") && s.Has("t_run")
	return hasStroke && mayHave("mass", "payload"), mayHave("J_load") && mayHave("angle", "t_move") && !isWholeMove
}

// possibleInputs lists what the labels would be read, or guessed, as in a table of mechanisms.
func (s *Schema) possibleInputs(labels []candidates) map[*vocabulary.Column]bool {
	possible := map[*vocabulary.Column]bool{}
	for i, l := range labels {
		m := l.ofMechanism.Meaning
		if m.Input == nil && !m.Class.IsHarmless() {
			m = vocabulary.Guess(s.Columns[i].Label, vocabulary.AnyAxis)
		}
		possible[m.Input] = true
	}
	return possible
}

// findNamedKinds notes the kind of mechanism that a label speaks of, as "Pinion diameter" does.
func (s *Schema) findNamedKinds() {
	if own := s.column("mechanism"); (own != nil && !own.IsAnswer) || s.holdsMoves() {
		return
	}
	for i := range s.Columns {
		if c := &s.Columns[i]; !c.IsAnswer &&
			c.Input.Is("diameter", "feed", "screw_length", "v_max", "angle", "helix_angle", "mass", "payload") {
			c.Names = vocabulary.KindNamedBy(c.Label)
		}
	}
}

// findOrientation reads a column that holds nothing but "horizontal" and "vertical".
func (s *Schema) findOrientation() {
	s.giveToFirst("orientation", func(c *Column) bool {
		isFree := c.IsOpen() || (c.Input.Is("mounting", "incline") && !c.isMapped()) || s.isSpareName(c)
		return isFree && !c.mentions("gear motor shaft") && s.holding(c, vocabulary.IsOrientation).every()
	})
}

var (
	phoneNumber = lazy.Pattern(`^(?:\+|\(?0\d)[\d ()/-]{6,}$`)
	notedCode   = lazy.Pattern(`(?i)^(?:IP ?\d\dK?|PT ?1000?|KTY[ \d-]*|RAL ?\d{4})$`)
)

// refuteByValues knows a fax number under "Fax", names under "Motion", and a degree of
// protection, a sensor or a colour by its code.
func (s *Schema) refuteByValues() {
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case c.Reason != ByLabel || c.Input.Identifies():
		case c.Input.Is("F2ax") && s.holding(c, phoneNumber().MatchString).every():
			c.leaveUnread(vocabulary.Harmless, ByValues)
		case c.Input.Is("motion") && s.namesAxes(c):
			c.become("axis")
		case s.holding(c, notedCode().MatchString).every():
			c.leaveUnread(vocabulary.Noted, ByValues)
		}
	}
}

// namesAxes reports a column of words before the drive's, none of them a motion law, where no other has the names.
func (s *Schema) namesAxes(c *Column) bool {
	return c.Index < s.driveIndex() && !s.Has("axis") && s.holding(c, wordOf("motion", rules.Unknown)).every()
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
	isTime := func(c *Column) bool { return meanings[c].Input.Holds(rules.SegmentTime) }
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
				m.Input = vocabulary.Named("t")
			}
			numbered := verdict{m, ByTable}
			labels[c.Index-1] = candidates{numbered, numbered, numbered}
		}
	}
}

// findRamps notes a label that gives both ramps, and a deceleration that may only repeat the acceleration.
func (s *Schema) findRamps() {
	ramp := s.column("t_acc")
	s.HasBothRamps = ramp != nil && !ramp.IsAnswer && ramp.mentions("accel") && ramp.mentions("decel")
	accel := s.column("accel")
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

// TellsOrientation reports a "vertical" among the mountings of mechanisms.
func (s *Schema) TellsOrientation(c *Column, text string) bool {
	isFree := s.scope&vocabulary.Mechanisms != 0 && !s.Has("orientation")
	return isFree && vocabulary.IsOrientation(text) && !c.mentions("gear motor shaft")
}

// readBeside reads the labels that a neighbour makes plain, as a ramp does "Run [s]". A swing
// beside the time of a stroke is its angle, and no longer the swing that the bearings are checked for.
func (s *Schema) readBeside() {
	for i := range s.Columns {
		c := &s.Columns[i]
		isSwing := c.Input.Is("swing_angle") && c.isOpenToNeighbours() && !isBothWays(c.Text) &&
			!s.holding(c, isBothWays).any()
		if isFree := c.IsOpen() && c.Reason == ByLabel; !isFree && !isSwing {
			continue
		}
		if m := vocabulary.ReadBeside(c.Label, s.Has); m.Input != nil {
			c.verdict = verdict{m, ByTable}
		}
	}
}

func isBothWays(text string) bool {
	return strings.Contains(text, "±") || strings.Contains(text, "+/-")
}
