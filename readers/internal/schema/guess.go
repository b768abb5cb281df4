package schema

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file reads, mostly with a doubt, the labels that would else stay unread.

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
		if meaning.Input != nil && claims[meaning.Input] == 1 &&
			!meaning.Input.Is(input.M2, input.SegmentTorque, input.N2, input.SegmentSpeed, input.Mass, input.Payload) {
			c.reading = reading{meaning, ByTable}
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
		id := input.Payload
		if !s.Has(input.Mass) && (!c.mentions("payload harmless") || c.mentions("including")) {
			id = input.Mass
		}
		mayHoldOthers := id == input.Payload && s.Has(input.Payload) && vocabulary.MentionsTotal(c.Text)
		if !mayHoldOthers {
			m := vocabulary.Meaning{Input: vocabulary.For(id), Units: []string{c.statedUnit()}, Guessed: true}
			c.reading = reading{m, ByTable}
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

// readBeside reads the labels that a neighbour makes plain, as a ramp does "Run [s]". A swing
// beside the time of a stroke is its angle, and no longer the swing that the bearings are checked for.
func (s *Schema) readBeside() {
	for i := range s.Columns {
		c := &s.Columns[i]
		isSwing := c.Input.Is(input.SwingAngle) && c.isOpenToNeighbours() && !isBothWays(c.Text) &&
			!s.holding(c, isBothWays).any()
		if isFree := c.IsOpen() && c.Reason == ByLabel; !isFree && !isSwing {
			continue
		}
		if m := vocabulary.ReadBeside(c.Label, s.Has); m.Input != nil {
			c.reading = reading{m, ByTable}
		}
	}
}

func isBothWays(text string) bool {
	return strings.Contains(text, "±") || strings.Contains(text, "+/-")
}
