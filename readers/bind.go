package readers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// reading is how the records of a table are read.
type reading struct {
	layout   *layout.Table
	scope    vocabulary.Scope
	columns  []binding  // one for each cell of a record
	beyond   []binding  // those without a label, after the last
	bindings []*binding // those that are read: by segment number, then by place
	byInput  map[input]*binding
	drive    driveColumns
	inline   bool // an axis has its segments in the rows under it
	hidden   bool
	width    int  // of the header in a text file, up to any result columns
	regular  bool // the rows of a text file are as long as that
	imperial map[unit.Kind]*unit.Unit
	notes    *notes // of its sheet
}

type input struct {
	rules.Ref
	number int // as in heading.Segment
}

// driveColumns are the places of the designation and its halves; 0 for none.
type driveColumns struct{ whole, gear, motor, rival int }

// binding is one column of a table with what it means.
type binding struct {
	heading
	value.Reader
	label vocabulary.Label
	text  string
	at    ooxml.Position
	index int

	unitIndex     int       // a column that holds each row's unit, or 0
	unitNote      *unitNote // a unit above the column before it, which may reach this far
	oddOneOut     string    // the unit of the other columns of its kind, where it has none
	holdsUnits    bool      // of the column before it
	speaksOfUnits bool
	ours          bool
	isAnswer      bool // to a question of an earlier check
	borrowed      bool // its label stands in another row than the others
	feeds         int  // the read column whose formulas refer to it
	chosen        []chosenWord

	sample string
	raised int // the axes on which it raised a problem or a doubt by being unread
}

func (b *binding) fate() Fate {
	switch {
	case b.ours:
		return ""
	case b.column != nil:
		return Read
	case b.ignored || b.Class == vocabulary.Harmless:
		return Harmless
	case b.Class == vocabulary.Load:
		return UnreadLoad
	case b.raised > 0:
		return Unread
	default:
		return Harmless
	}
}

// bind gives each label of a table its meaning. It returns nil if the labels make no table of ours.
func (s *source) bind(l *layout.Table, sheet *sheet) (*Table, error) {
	t := &Table{
		File: s.external, Sheet: sheet.Name, HeaderRow: l.HeaderRow, UnitRow: l.UnitRow, Vertical: l.Vertical, LastRow: l.LastRow,
		reading: &reading{layout: l, hidden: sheet.Hidden, notes: sheet.notes, scope: vocabulary.Axes},
	}
	t.columns = make([]binding, l.Labels[len(l.Labels)-1].Index)
	for i := range t.columns {
		t.columns[i] = binding{index: i + 1, at: t.labelPlace(i + 1)}
	}
	for _, label := range l.Labels {
		t.describe(&t.columns[label.Index-1], label, sheet.legend)
	}
	s.interpret(t)
	if err := t.settleRivals(); err != nil {
		return nil, err
	}
	t.findUnitColumns()
	if t.index(); len(t.bindings) < 2 {
		return nil, nil
	}
	t.applyUnits()
	t.findHelpers()
	if s.WasText && !l.Vertical {
		t.measure(s.IsText)
	}
	return t, nil
}

func (t *Table) labelPlace(index int) ooxml.Position {
	if t.Vertical {
		return t.layout.At(t.layout.Labels[0].At.Column, index)
	}
	return t.layout.At(t.HeaderRow, index)
}

// describe gathers what stands around a label.
func (t *Table) describe(b *binding, l layout.Label, legend map[string]string) {
	b.text, _, b.isAnswer = strings.Cut(l.Text, signature.HelpMark)
	b.at, b.label.Text, b.ours, b.holdsUnits = l.At, b.text, signature.Column(l.Text) >= 0, l.Extends
	b.borrowed = l.Heads || (!t.Vertical && l.At.Row != t.HeaderRow && l.Unit == "")
	b.speaksOfUnits = hasStem(strings.ToLower(b.text), []string{"unit", "einheit"})
	if meaning := legend[b.text]; meaning != "" {
		b.label.Text, b.label.Symbol = meaning, b.text
	}
	for _, c := range l.Captions {
		switch stated := vocabulary.AnyUnitIn(c.Text); {
		case stated == c.Text || (c.Spread && c.Under):
		case c.Beside && !c.Under:
			b.label.Symbol = strings.TrimSpace(b.label.Symbol + " " + c.Text)
		case !c.Beside && (!c.Spread || words().Understands(c.Text)):
			b.label.Groups = append(b.label.Groups, c.Text)
		}
		if !c.Spread {
			b.label.Unit = cmp.Or(b.label.Unit, vocabulary.AnyUnitIn(c.Text))
		}
	}
	for i := 0; i < len(t.layout.Sample) && b.sample == ""; i++ {
		if cell := t.layout.Sample[i].Cell(b.index); cell.Merge != grid.FromLeft {
			if b.sample = strings.Clone(cell.Trimmed()); unit.Known(ownUnit(cell)) {
				b.label.Unit = cmp.Or(b.label.Unit, ownUnit(cell))
			}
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

func (s *source) readLabels(t *Table, scope vocabulary.Scope, wanted func(*binding) bool) {
	for i := range t.columns {
		if b := &t.columns[i]; b.text != "" && !b.ours && !b.holdsUnits && wanted(b) {
			b.heading = s.match(b.text, b.label, scope)
		}
	}
}

// interpret reads the labels as those of a cycle if they are, and else as those of axes.
func (s *source) interpret(t *Table) {
	every, unread := func(*binding) bool { return true }, func(b *binding) bool { return b.column == nil }
	s.readLabels(t, vocabulary.Cycles, every)
	ofCycle := t.fields(func(b *binding) bool { return b.Segment == 0 && (b.mapped || !t.layout.Scope || b.is("time")) })
	isCycle := t.fields(func(b *binding) bool { return b.Segment > 0 }) == 0 && !t.Vertical
	s.readLabels(t, vocabulary.Axes, every)
	t.findDrives()
	const motion = rules.SegmentSpeed | rules.SegmentTorque
	ofAxis := t.fields(every)
	switch timed := ofCycle.Has(rules.SegmentTime); {
	case isCycle && ofAxis.Has(rules.Drive) && timed && ofCycle&motion == motion:
		t.inline = true
		s.readLabels(t, vocabulary.Cycles, func(b *binding) bool { return b.column == nil || b.column.Field != rules.Drive })
		s.readLabels(t, vocabulary.Axes, func(b *binding) bool {
			return b.column == nil || (b.column.isSegment() && b.column.Name != b.column.Field.String() && !b.is("time"))
		})
	case t.layout.Scope || (isCycle && !ofAxis.Has(rules.Drive) && (timed && ofCycle.Has(motion) || ofCycle&motion == motion && t.lacksItsTime())):
		t.IsCycle, t.scope = true, vocabulary.Cycles
		s.readLabels(t, vocabulary.Cycles, every)
		for i := range t.columns {
			t.columns[i].ignored = t.columns[i].ignored || (t.layout.Scope && t.columns[i].column == nil)
		}
		return
	}
	if t.findMechanism() || s.setsMechanism() {
		t.scope |= vocabulary.Mechanisms
		s.readLabels(t, t.scope, func(b *binding) bool { return unread(b) || b.column.kind == unit.Speed && !b.column.isSegment() })
	}
	t.findChoices()
	t.findName()
}

func (t *Table) fields(wanted func(*binding) bool) (fields rules.Field) {
	for i := range t.columns {
		if b := &t.columns[i]; b.column != nil && wanted(b) {
			fields |= b.column.Field
		}
	}
	return fields
}

// lacksItsTime tells a cycle table with a misspelt time, whose segments must not
// vanish, from a list of steady loads.
func (t *Table) lacksItsTime() bool {
	others := t.fields(func(*binding) bool { return true }) &^ (rules.Machine | rules.Name | rules.N2 | rules.M2 | rules.N2m | rules.F2ax | rules.F2rad)
	return others == 0 && (t.File != "" || slices.ContainsFunc(t.columns, func(b binding) bool {
		return b.text != "" && b.column == nil && !b.Class.IsHarmless() && !b.ours
	}))
}

// settleRivals keeps one column for each input. Two that both have its name are an
// error; of others, the second is not read. A trace may have a time for each channel.
func (t *Table) settleRivals() error {
	type key struct {
		*Column
		segment int
	}
	rank := func(b *binding) int { return 8*one(b.mapped) + 4*one(b.Exact) + 2*one(!b.borrowed) + one(!b.Loose) }
	taken := map[key]*binding{}
	for i := range t.columns {
		b := &t.columns[i]
		if b.column == nil || (t.IsCycle && b.is("time")) {
			continue
		}
		k := key{b.column, b.Segment}
		loser := taken[k]
		switch {
		case loser == nil:
			taken[k] = b
			continue
		case b.Exact && loser.Exact && b.mapped == loser.mapped && !b.borrowed && !loser.borrowed:
			return message.TwoColumns(b.name(), t.place(loser.at), loser.text, t.place(b.at), b.text)
		case rank(b) > rank(loser):
			taken[k] = b
		default:
			loser = b
		}
		class := vocabulary.Load
		if loser.column.Field.Has(rules.Machine | rules.Name | rules.Drive) {
			class = vocabulary.Harmless
		}
		if loser.is("drive") {
			t.drive.rival = loser.index
		}
		loser.heading = heading{Meaning: vocabulary.Meaning{Class: class}}
	}
	return nil
}

func one(holds bool) int {
	if holds {
		return 1
	}
	return 0
}

func (t *Table) index() {
	t.byInput = map[input]*binding{}
	for i := range t.columns {
		b := &t.columns[i]
		if b.column == nil {
			continue
		}
		t.bindings = append(t.bindings, b)
		if key := (input{b.column.ref(), b.Segment}); t.byInput[key] == nil || b.is("drive") || (b.is("gear") && t.byInput[key].is("motor")) {
			t.byInput[key] = b
		}
		switch b.column.Name {
		case "drive":
			t.drive.whole = b.index
		case "gear":
			t.drive.gear = b.index
		case "motor":
			t.drive.motor = b.index
		}
	}
	slices.SortStableFunc(t.bindings, func(a, b *binding) int { return a.Segment - b.Segment })
}
