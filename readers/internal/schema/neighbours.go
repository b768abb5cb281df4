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
	if s.Has("t_acc") {
		s.settleRunTime()
	}
	switch speed := s.column("n2"); {
	case !speed.isOpenToNeighbours() || s.Has("M2") || !s.Has("M2eff", "M2eq", "M2acc", "J_load"):
	case !s.Has("n2max"):
		speed.settleAs("n2max")
	case !s.Has("n2m", "J_load"):
		speed.settleAs("n2m")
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
			guess := vocabulary.Guess(c.Label, s.scope)
			if guess.Input.Is("mass") && s.Has("mass") { // a second mass rides on the first
				guess.Input = vocabulary.Named("payload")
			}
			guesses[c] = guess
			claims[guesses[c].Input]++
		}
	}
	for c, meaning := range guesses {
		// A bare torque or speed would start a second load, of which the unknown word may be all that tells.
		if meaning.Input != nil && claims[meaning.Input] == 1 && !meaning.Input.Is("M2", "n2") {
			c.verdict = verdict{meaning, ByTable}
		}
	}
}

// hasMassAndStroke reports a table of mechanisms that has no column for their kind.
func (s *Schema) hasMassAndStroke(labels []candidates) bool {
	has := func(names ...string) bool {
		return slices.ContainsFunc(s.Columns, func(c Column) bool {
			read := labels[c.Index-1].ofMechanism
			isGuessed := read.Input == nil && !read.Class.IsHarmless() &&
				vocabulary.Guess(c.Label, vocabulary.AnyAxis).Input.Is(names...)
			return read.Input.Is(names...) || isGuessed
		})
	}
	hasLinearSpeed := slices.ContainsFunc(labels, func(l candidates) bool {
		return l.ofMechanism.Input.Is("v_max") && l.ofAxis.Input == nil
	})
	return has("mass", "payload") && (has("travel", "angle") || hasLinearSpeed)
}

// findNamedKinds notes the kind of mechanism that a label speaks of, as "Pinion diameter" does.
func (s *Schema) findNamedKinds() {
	if own := s.column("mechanism"); own != nil && !own.IsAnswer {
		return
	}
	for i := range s.Columns {
		if c := &s.Columns[i]; !c.IsAnswer &&
			c.Input.Is("diameter", "feed", "screw_length", "v_max", "angle", "helix_angle") {
			c.Names = vocabulary.KindNamedBy(c.Label)
		}
	}
}

// findOrientation reads a column that holds nothing but "horizontal" and "vertical".
func (s *Schema) findOrientation() {
	s.giveToFirst("orientation", func(c *Column) bool {
		isFree := c.IsOpen() || (c.Input.Is("mounting", "incline") && !c.isMapped())
		return isFree && !c.mentions("gear motor shaft") && s.holding(c, vocabulary.IsOrientation).every()
	})
}

var (
	phoneNumber = lazy.Pattern(`^(?:\+|\(?0\d)[\d ()/-]{6,}$`)
	notedCode   = lazy.Pattern(`(?i)^(?:IP ?\d\dK?|PT ?1000?|KTY[ \d-]*|RAL ?\d{4})$`)
)

// refuteByValues knows a fax number under "Fax", and a degree of protection, a sensor or a colour by its code.
func (s *Schema) refuteByValues() {
	for i := range s.Columns {
		switch c := &s.Columns[i]; {
		case c.Reason != ByLabel || c.Input.Identifies():
		case c.Input.Is("F2ax") && s.holding(c, phoneNumber().MatchString).every():
			c.leaveUnread(vocabulary.Harmless, ByValues)
		case s.holding(c, notedCode().MatchString).every():
			c.leaveUnread(vocabulary.Noted, ByValues)
		}
	}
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

// settleRunTime takes "Run [s]" beside a ramp for the time at speed.
func (s *Schema) settleRunTime() {
	for i := 0; i < len(s.Columns) && !s.Has("t_run"); i++ {
		c := &s.Columns[i]
		stated := cmp.Or(vocabulary.AnyUnitIn(c.Text), c.Label.Unit)
		if c.IsOpen() && unit.Measures(stated, unit.Time) && vocabulary.SpeaksOnlyOfRunning(c.Label.Text) {
			c.settleAs("t_run")
			c.Units = []string{stated}
		}
	}
}
