package schema

import (
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// settleRivals keeps one column for each input. Two that are both beyond doubt are an
// error; of others, the second is not read. A trace may have a time for each channel.
func (s *Schema) settleRivals(sheet string) error {
	holders := map[string]*Column{}
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.Input == nil || c.Adds || (s.Kind == Cycles && c.Input.Is(input.TraceTime)) {
			continue
		}
		claim := c.Name()
		if c.Input.IsSegment() {
			claim = "segment " + claim
		}
		switch holder := holders[claim]; {
		case holder == nil:
			holders[claim] = c
		case c.IsAnswer && c.Sample == "": // it was asked while the other was set aside
			s.unseat(c)
		case holder.isBeyondDoubt() && c.isBeyondDoubt() && holder.isMapped() == c.isMapped():
			return message.TwoColumns(c.Name(), holder.At.On(sheet), holder.Text, c.At.On(sheet), c.Text)
		case c.outranks(holder):
			holders[claim] = c
			s.unseat(holder)
		default:
			s.unseat(c)
		}
	}
	return nil
}

// isBeyondDoubt reports a person's decision, or our own name for a load. Nobody writes that twice by design.
func (c *Column) isBeyondDoubt() bool {
	text, _ := vocabulary.Split(c.Label)
	isOwnName := strings.TrimSpace(text) == c.Name() && strings.ContainsAny(text, "12_") && len(c.Label.Groups) == 0
	return (c.isMapped() && c.Proposal == nil) || (isOwnName && !c.borrowed)
}

// outranks goes by the first of these in which two claims differ.
func (c *Column) outranks(other *Column) bool {
	switch {
	case c.isMapped() != other.isMapped():
		return c.isMapped()
	case c.holdsWordsForFigures() != other.holdsWordsForFigures():
		return other.holdsWordsForFigures()
	case c.Exact != other.Exact:
		return c.Exact
	case c.borrowed != other.borrowed:
		return other.borrowed
	default:
		return other.Loose && !c.Loose
	}
}

func (s *Schema) unseat(loser *Column) {
	if loser.Input.Is(input.Drive) {
		s.Drive.Rival = loser.Index
	}
	switch {
	case loser.Input.Identifies():
		loser.leaveUnread(vocabulary.Harmless, ByRival)
	case loser.Input.Is(input.Ambient) && loser.holdsWordsForFigures(): // "dusty", beside the temperature
		loser.leaveUnread(vocabulary.Unknown, ByRival)
	default:
		loser.leaveUnread(vocabulary.Load, ByRival)
	}
}

func (c *Column) holdsWordsForFigures() bool {
	return c.Input.IsFigure() && !vocabulary.IsBlank(c.Sample) && !strings.ContainsAny(c.Sample, "0123456789")
}
