package schema

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Numbers says how the numbers of a column are read.
type Numbers struct {
	value.Reader
	UnitColumn int             // holds each row's unit; 0 for none
	UnitNote   *prose.UnitNote // a unit above the column before it, which may reach this far
	IsPeriod   bool            // they are the seconds that one stroke takes, for an input that counts strokes
	OddOneOut  string          // the unit of the other columns of its kind, where it has none
}

// findUnitColumns gives a column of numbers the one after it, if that holds units.
func (s *Schema) findUnitColumns() {
	for i := 1; i < len(s.Columns); i++ {
		c, before := &s.Columns[i], &s.Columns[i-1]
		isMerged := c.Reason == ByNeighbour
		mayHoldUnits := before.Input.IsFigure() && !s.Layout.Vertical
		switch {
		case mayHoldUnits && isMerged && s.holdsTheFiguresOf(c, before):
			c.reading, c.captions, c.Label = before.reading, before.captions, before.Label
			before.leaveUnread(vocabulary.Load, ByValues)
		case mayHoldUnits && (isMerged || (c.IsOpen() && s.holdsUnits(c, before.Input.Kind))):
			c.Reason, before.Numbers.UnitColumn = ByNeighbour, c.Index
		case isMerged:
			c.Reason = ByLabel
		}
	}
}

func (s *Schema) holdsUnits(c *Column, kind unit.Kind) bool {
	units := s.holding(c, func(text string) bool { return unit.Measures(text, kind) && !vocabulary.IsDitto(text) })
	counts := s.holding(c, func(text string) bool { return vocabulary.Mentions(text, "harmless") }) // pieces
	return units.every() || (vocabulary.IsUnitHeader(c.Text) && !counts.any())
}

// holdsTheFiguresOf reports the second of two columns under a merged label, if only it has numbers.
func (s *Schema) holdsTheFiguresOf(c, first *Column) bool {
	return first.Sample == "" && slices.ContainsFunc(valuesOf(s.Layout.Sample, c.Index).cells(), layout.IsFigure)
}

// questionDroppedUnits notes a column that has no unit where the table before it had one that deviates.
func (s *Schema) questionDroppedUnits(before *Schema) {
	if before == nil || before.Kind < Axes {
		return
	}
	for _, c := range s.Read {
		earlier, n := before.For(c.Input.ID.Input(), c.Segment), &c.Numbers
		if earlier == nil || n.Stated != "" || n.UnitNote != nil {
			continue
		}
		n.UnitNote = earlier.Numbers.UnitNote
		if own := earlier.Numbers.Unit; own != nil && own.Convert(1) != 1 {
			n.UnitNote = &prose.UnitNote{Kind: n.Kind, Unit: own.Name, At: earlier.At}
		}
	}
}

// applyUnits takes each column's unit from its label and from what stands around it.
func (s *Schema) applyUnits(notes prose.UnitNotes) {
	hasUnits := map[int]bool{} // the columns beside the labels of a form
	for i := range s.Columns {
		for _, caption := range s.Columns[i].captions {
			if caption.Beside && unit.Known(caption.Text) {
				hasUnits[caption.At.Column] = true
			}
		}
	}
	for _, c := range s.Read {
		if c.Input.IsFigure() {
			c.applyUnit(hasUnits, notes)
		}
	}
	s.compareUnits()
}

func (c *Column) applyUnit(hasUnits map[int]bool, notes prose.UnitNotes) {
	c.Numbers.Reader = value.For(c.Input.ID)
	if c.Input.Is(input.StrokeRate) && unit.Measures(c.statedUnit(), unit.Time) && c.statedUnit() != "min" {
		c.Numbers.Reader, c.Numbers.IsPeriod = value.For(input.TCycle), true
	}
	c.Numbers.TakesWeight = c.Input.Kind == unit.Mass && vocabulary.SaysWeight(c.Text)
	if !vocabulary.IsBlank(c.later) {
		c.Numbers.State(c.later)
		return
	}
	for _, stated := range c.Units {
		c.Numbers.State(stated)
	}
	outside := c.byCaptionsAlone(hasUnits)
	if unit.Known(outside.Stated) {
		c.Outside = outside.Stated
	}
	if c.isMapped() && len(c.Units) > 0 {
		c.holdAgainstSheet(cmp.Or(outside.UnitNote, notes.OnLabel(c.Text), notes.On(c.Numbers.Kind)))
		return
	}
	c.applyCaptions(hasUnits)
}

func (c *Column) byCaptionsAlone(hasUnits map[int]bool) Numbers {
	bare := Column{captions: c.captions, reading: c.reading, Numbers: Numbers{Reader: value.For(c.Input.ID)}}
	bare.applyCaptions(hasUnits)
	return bare.Numbers
}

func (c *Column) applyCaptions(hasUnits map[int]bool) {
	for _, caption := range c.captions {
		isUnitsPlace := caption.Under
		if caption.Beside {
			isUnitsPlace = hasUnits[caption.At.Column]
		}
		c.applyCaption(caption, isUnitsPlace && !caption.Spread)
	}
}

// applyCaption takes a unit that fits.
func (c *Column) applyCaption(caption layout.Caption, isUnitsPlace bool) {
	n := &c.Numbers
	stated := vocabulary.UnitIn(caption.Text, n.Kind)
	isOwnUnit := stated == caption.Text && !caption.Spread
	switch {
	case stated == "" && isUnitsPlace:
		n.State(unknownUnitIn(caption.Text))
	case stated == "", n.Stated != "" && !isUnitsPlace && !isOwnUnit:
	case caption.Spread && (caption.Under || !c.Grouped):
		if unit.Deviates(stated, n.Kind) {
			n.UnitNote = &prose.UnitNote{Kind: n.Kind, Unit: strings.Trim(stated, "[]()"), At: caption.At}
		}
	default:
		n.State(stated)
	}
}

// unknownUnitIn reads a text that stands where units do: there, any short word that is not known counts as one.
func unknownUnitIn(text string) string {
	const longestUnit = 8
	bracket := strings.LastIndexByte(text, '[')
	switch {
	case vocabulary.IsBlank(text):
		return ""
	case unit.Known(text), len(text) <= longestUnit && !vocabulary.Understands(text):
		return text
	case bracket >= 0:
		return text[bracket:]
	default:
		return ""
	}
}

// imperialUnits answer for the quantities of which an imperial list has no column.
var imperialUnits = map[unit.Kind]string{
	unit.Torque: "lbf·in", unit.Force: "lbf", unit.Length: "in", unit.Height: "ft", unit.Temperature: "°F",
	unit.Mass: "lb", unit.Inertia: "lb·in²", unit.Velocity: "in/s", unit.Acceleration: "in/s²",
}

// compareUnits finds the table's system of units, and any load that alone has none.
func (s *Schema) compareUnits() {
	byKind := map[unit.Kind][]*unit.Unit{}
	for _, c := range s.Read {
		if own := s.usualUnit(c); own != nil && imperialUnits[own.Kind] != "" {
			byKind[own.Kind] = append(byKind[own.Kind], own)
		}
	}
	s.Imperial = imperialOf(byKind)
	for _, c := range s.Read {
		n := &c.Numbers
		if n.Stated == "" && (n.Kind == unit.Torque || n.Kind == unit.Force) && areAllLarge(byKind[n.Kind]) {
			n.OddOneOut = byKind[n.Kind][0].Name
		}
	}
}

func imperialOf(byKind map[unit.Kind][]*unit.Unit) map[unit.Kind]*unit.Unit {
	all := slices.Concat(slices.Collect(maps.Values(byKind))...)
	imperial := countOf(all, (*unit.Unit).IsImperial)
	isImperialList := imperial > len(all)-imperial+1
	units := map[unit.Kind]*unit.Unit{}
	for kind, name := range imperialUnits {
		switch own := byKind[kind]; {
		case len(own) > 0 && own[0].IsImperial():
			units[kind] = own[0]
		case len(own) == 0 && isImperialList:
			units[kind], _ = unit.Find(name, kind)
		}
	}
	return units
}

// areAllLarge reports units that set a pattern, and beside which the method's own would read too mildly.
func areAllLarge(units []*unit.Unit) bool {
	setPattern := len(units) > 1 || (len(units) == 1 && units[0].IsImperial())
	return setPattern && !slices.ContainsFunc(units, func(u *unit.Unit) bool { return u.Convert(1) <= 1 })
}

func (s *Schema) usualUnit(c *Column) *unit.Unit {
	if c.Numbers.Unit != nil || !c.Input.IsFigure() {
		return c.Numbers.Unit
	}
	stated := c.Label.Unit
	if c.Numbers.UnitColumn > 0 {
		stated = s.Column(c.Numbers.UnitColumn).Sample
	}
	own, _ := unit.Find(stated, c.Input.Kind)
	return own
}
