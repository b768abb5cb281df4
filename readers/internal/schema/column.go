package schema

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// Column is one column of a table, with what it means and why.
type Column struct {
	Index  int            // in a record, from 1
	At     ooxml.Position // of its label
	Text   string         // of its label
	Label  vocabulary.Label
	Sample string // its first value

	reading
	Numbers  Numbers
	Decided  decision.Match     // a person's decision on it, if there is one
	Proposal *decision.Proposal // that stands in for one
	Outside  string             // the unit that stands over, under or beside its label

	SpeaksOfUnits bool                // its label does
	CrossesSides  bool                // it is mapped to the output, but its label speaks of the motor
	IsAnswer      bool                // to a question of an earlier check
	Names         rules.MechanismKind // the kind that its label speaks of, in a table with no column for that
	Feeds         int                 // the read column whose formulas refer to it

	captions []layout.Caption
	later    string // a unit from a row further down
	repeats  int    // the read column whose number says all, if it has the same
	isUnsure bool   // only its neighbours give it its meaning
	hasUnit  bool   // its label or its first cell states one
	borrowed bool   // its label stands in another row than the others
}

// reading is a column's meaning with the reason for it.
type reading struct {
	vocabulary.Meaning
	Reason Reason
}

// Reason says what a column's fate rests on.
type Reason uint8

// The reasons.
const (
	ByLabel      Reason = iota // its words, or that they are not known
	ByMapping                  // the user's
	ByValues                   // what it holds
	ByRival                    // another column has the better claim
	ByNeighbour                // it holds the units of the column before it
	ByExport                   // a channel of an oscilloscope that nobody has named
	ByTable                    // the other columns settle its label
	ByEarlierRun               // it holds our own results
)

// Fate says what becomes of a column's cells.
type Fate uint8

// The fates.
const (
	Unread     Fate = iota // a doubt on each axis with a number in it
	UnreadLoad             // a problem on each axis with a value in it
	Prose                  // harmless while it holds no number
	Harmless               // unless a cell has the unit of a load
	Noted                  // listed as not checked
	SetAside               // whatever it holds
	Read
)

// Fate follows from the meaning and its reason.
func (c *Column) Fate() Fate {
	switch {
	case c.Input != nil:
		return Read
	case slices.Contains([]Reason{ByMapping, ByNeighbour, ByExport, ByEarlierRun}, c.Reason):
		return SetAside
	case c.Class == vocabulary.Load:
		return UnreadLoad
	case c.Class == vocabulary.Remark:
		return Prose
	case c.Class == vocabulary.Noted || c.Class == vocabulary.Power:
		return Noted
	case c.Class == vocabulary.Harmless:
		return Harmless
	default:
		return Unread
	}
}

// IsOpen reports a column that is neither read nor set aside.
func (c *Column) IsOpen() bool { return c.Input == nil && c.Fate() != SetAside }

// InputID returns the input that the column fills, or none.
func (c *Column) InputID() input.ID {
	if c.Input == nil {
		return input.None
	}
	return c.Input.ID.Input()
}

// Remarks lists the texts to the right of a form's value that are no unit.
func (c *Column) Remarks() (remarks []layout.Caption) {
	for _, caption := range c.captions {
		if caption.Beside && caption.Under && !unit.Known(caption.Text) {
			remarks = append(remarks, caption)
		}
	}
	return remarks
}

// IsOurs reports the results of an earlier check.
func (c *Column) IsOurs() bool { return c.Reason == ByEarlierRun }

func (c *Column) isMapped() bool { return c.Reason == ByMapping }

// become reads a column as an input for what it holds.
func (v *reading) become(id input.ID) {
	*v = reading{vocabulary.Meaning{Input: vocabulary.For(id), Loose: true}, ByValues}
}

func (v *reading) leaveUnread(class vocabulary.Class, reason Reason) {
	*v = reading{vocabulary.Meaning{Class: class}, reason}
}

// describe gathers what stands around each label.
func describe(facts Facts, proposed proposals) []Column {
	t := facts.Table
	columns := make([]Column, t.Labels[len(t.Labels)-1].Index)
	for i := range columns {
		columns[i] = Column{Index: i + 1, At: labelPlace(t, i+1)}
	}
	repeated, symbols := repeatedLabels(t, facts.Earlier), symbolColumns(t)
	for _, l := range t.Labels {
		c := &columns[l.Index-1]
		c.takeLabel(l)
		if earlier := repeated[l.Index]; earlier != nil {
			c.captions, c.later = earlier.captions, cmp.Or(c.later, earlier.later)
		}
		c.borrowed = l.Heads || (!t.Vertical && l.At.Row != t.HeaderRow && c.later == "")
		if meaning := facts.Legend[c.Text]; meaning != "" {
			c.Label.Text, c.Label.Symbol = meaning, c.Text
		}
		c.takeSymbols(symbols)
		c.takeCaptions()
		c.takeSample(t.Sample)
		c.hasUnit = c.Label.Unit != "" || strings.ContainsAny(c.Text, "[(")
		if !facts.Decisions.IsEmpty() && c.Text != "" && c.Reason == ByLabel {
			c.takeDecision(facts.Decisions.Column(c.Subject(facts.UnitNotes)))
		}
		if c.Proposal = proposed.byColumn[c.Index]; c.Proposal != nil {
			c.Decided = decision.Match{Decision: &c.Proposal.Decision, KnowsUnit: true}
		}
		c.Label.Suits = valuesOf(t.Sample, c.Index).suit
	}
	return columns
}

// takeDecision lets an answer lapse whose label has since got a bracket that is no unit, as in "Gripper (x8)".
func (c *Column) takeDecision(m decision.Match) {
	isAnswer := m.Decision != nil && m.Source != decision.Flag && m.Source != decision.Configured
	if !isAnswer || m.Tail == "" || vocabulary.AnyUnitIn(m.Tail) != "" {
		c.Decided = m
	}
}

func labelPlace(t *layout.Table, index int) ooxml.Position {
	if t.Vertical {
		return t.At(t.Labels[0].At.Column, index)
	}
	return t.At(t.HeaderRow, index)
}

// repeatedLabels pairs the labels of a header that has no captions with the same labels
// of the header before it, if most of them are the same.
func repeatedLabels(t *layout.Table, before *Schema) map[int]*Column {
	hasCaptions := slices.ContainsFunc(t.Labels, func(l layout.Label) bool { return len(l.Captions) > 0 })
	if before == nil || hasCaptions {
		return nil
	}
	if t.Vertical || before.Layout.Vertical {
		return nil
	}
	earlier := map[string][]*Column{}
	for _, l := range before.Layout.Labels {
		earlier[l.Text] = append(earlier[l.Text], before.Column(l.Index))
	}
	pairs := map[int]*Column{}
	for _, l := range t.Labels {
		if same := earlier[l.Text]; len(same) > 0 {
			pairs[l.Index], earlier[l.Text] = same[0], same[1:]
		}
	}
	if own := countOf(t.Labels, func(l layout.Label) bool { return !layout.IsAdded(l.Text) }); 2*len(pairs) <= own {
		return nil
	}
	return pairs
}

// clockLabel is what the time columns of an oscilloscope's export hold.
const clockLabel = "time [ms]"

func (c *Column) takeLabel(l layout.Label) {
	c.Text, _, c.IsAnswer = strings.Cut(l.Text, signature.HelpMark)
	if l.Clock {
		c.Text = clockLabel
	}
	c.SpeaksOfUnits = vocabulary.SpeaksOfUnits(c.Text)
	c.At, c.Label.Text, c.captions, c.later = l.At, c.Text, l.Captions, l.Later
	switch {
	case signature.Column(l.Text) >= 0:
		c.Reason = ByEarlierRun
	case l.Extends:
		c.Reason = ByNeighbour
	}
}

// symbolColumns finds those of a form that have a "W" or an "l" among their texts, while another has its units.
func symbolColumns(t *layout.Table) map[int]bool {
	units := map[int]share{}
	for _, l := range t.Labels {
		for _, caption := range l.Captions {
			if held := units[caption.At.Column]; caption.Beside {
				held.all++
				held.matching += countOf([]string{caption.Text}, unit.Known)
				units[caption.At.Column] = held
			}
		}
	}
	symbols, hasUnits := map[int]bool{}, false
	for column, held := range units {
		symbols[column], hasUnits = held.any() && !held.most(), hasUnits || held.most()
	}
	if !hasUnits {
		return nil
	}
	return symbols
}

func (c *Column) takeSymbols(symbols map[int]bool) {
	isSymbol := func(caption layout.Caption) bool { return caption.Beside && symbols[caption.At.Column] }
	if at := slices.IndexFunc(c.captions, isSymbol); at >= 0 && !c.captions[at].Under {
		c.Label.Symbol = c.captions[at].Text
		c.captions = slices.Delete(slices.Clone(c.captions), at, at+1)
	}
}

// takeCaptions sorts them into symbols, groups and a unit.
func (c *Column) takeCaptions() {
	for _, caption := range c.captions {
		stated := vocabulary.AnyUnitIn(caption.Text)
		switch {
		case stated == caption.Text, caption.Spread && caption.Under:
		case caption.Beside && !caption.Under:
			c.Label.Symbol = strings.TrimSpace(c.Label.Symbol + " " + caption.Text)
		case caption.Beside:
		case !caption.Spread || vocabulary.Understands(caption.Text):
			c.Label.Groups = append(c.Label.Groups, caption.Text)
		}
		if !caption.Spread {
			c.Label.Unit = cmp.Or(c.Label.Unit, stated)
		}
	}
}

func (c *Column) takeSample(sample []grid.Row) {
	for i := 0; i < len(sample) && c.Sample == ""; i++ {
		cell := sample[i].Cell(c.Index)
		if cell.Merge == grid.FromLeft {
			continue
		}
		c.Sample = strings.Clone(cell.Trimmed())
		if own := ownUnit(cell); unit.Known(own) {
			c.Label.Unit = cmp.Or(c.Label.Unit, own)
		}
	}
}

// ownUnit is the unit in a cell or its format.
func ownUnit(cell *grid.Cell) string {
	if cell.Format != nil {
		return cell.Format.Unit
	}
	if n := number.Parse(cell.Trimmed()); n.Fits != 0 && cell.Kind == grid.Text {
		return n.Rest
	}
	return ""
}
