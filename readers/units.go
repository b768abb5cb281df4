package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// findUnitColumns gives a column of numbers the one after it, if that holds units.
func (t *Table) findUnitColumns() {
	for i := 1; i < len(t.columns); i++ {
		b, before := &t.columns[i], &t.columns[i-1]
		if before.column == nil || before.column.kind == "" || b.column != nil || b.ignored || b.ours || t.Vertical {
			b.holdsUnits = false
			continue
		}
		units, all := t.holding(b, func(text string) bool { return unit.Measures(text, before.column.kind) && !vocabulary.IsDitto(text) })
		headed := vocabulary.IsUnitHeader(b.text) && (!b.Class.IsHarmless() || units > 0)
		if b.holdsUnits = b.holdsUnits || headed || (units > 0 && units == all); b.holdsUnits {
			before.unitIndex = b.index
		}
	}
}

// applyUnits takes each column's unit from its label and from what stands around it.
func (t *Table) applyUnits() {
	unitsBeside := map[int]bool{}
	for _, l := range t.layout.Labels {
		for _, c := range l.Captions {
			unitsBeside[c.At.Column] = unitsBeside[c.At.Column] || (c.Beside && unit.Known(c.Text))
		}
	}
	for _, l := range t.layout.Labels {
		b := &t.columns[l.Index-1]
		if b.column == nil || b.column.kind == "" {
			continue
		}
		b.Kind, b.Rising = b.column.kind, b.column.Field.Has(risingFields)
		if l.Unit != "" && !vocabulary.IsBlank(l.Unit) {
			b.State(l.Unit)
			continue
		}
		for _, stated := range b.Units {
			b.State(stated)
		}
		for _, c := range l.Captions {
			if !b.mapped || len(b.Units) == 0 {
				b.applyCaption(c, (c.Under && !c.Beside) || (c.Beside && unitsBeside[c.At.Column]))
			}
		}
	}
	t.compareUnits()
}

// applyCaption takes a unit that fits. Where units are expected, any short word that is not known counts as one.
func (b *binding) applyCaption(c layout.Caption, expected bool) {
	stated, expected := vocabulary.UnitIn(c.Text, b.Kind), expected && !c.Spread
	switch {
	case stated == "" && expected && !vocabulary.IsBlank(c.Text):
		if unit.Known(c.Text) || (len(c.Text) <= len("furlongs") && !words().Understands(c.Text)) {
			b.State(c.Text)
		} else if at := strings.LastIndexByte(c.Text, '['); at >= 0 {
			b.State(c.Text[at:])
		}
	case stated == "" || (b.Stated != "" && !expected && (stated != c.Text || c.Spread)):
	case c.Spread && (c.Under || !b.Grouped):
		if unit.Deviates(stated, b.Kind) {
			b.unitNote = &unitNote{b.Kind, strings.Trim(stated, "[]()"), c.At}
		}
	default:
		b.State(stated)
	}
}

// imperialUnits answer for the quantities of which an imperial list has no column.
var imperialUnits = map[unit.Kind]string{
	unit.Torque: "lbf·in", unit.Force: "lbf", unit.Length: "in", unit.Height: "ft", unit.Temperature: "°F",
	unit.Mass: "lb", unit.Inertia: "lb·in²", unit.Velocity: "in/s", unit.Acceleration: "in/s²",
}

// compareUnits finds the table's system of units, and any load that alone has none.
func (t *Table) compareUnits() {
	byKind, lead := map[unit.Kind][]*unit.Unit{}, 0
	for _, b := range t.bindings {
		if own := t.usualUnit(b); own != nil && imperialUnits[b.Kind] != "" {
			byKind[b.Kind], lead = append(byKind[b.Kind], own), lead+2*one(own.IsImperial())-1
		}
	}
	t.imperial = map[unit.Kind]*unit.Unit{}
	for kind, name := range imperialUnits {
		if own := byKind[kind]; len(own) > 0 && own[0].IsImperial() {
			t.imperial[kind] = own[0]
		} else if len(own) == 0 && lead > 1 {
			t.imperial[kind], _ = unit.Find(name, kind)
		}
	}
	for _, b := range t.bindings {
		own := byKind[b.Kind]
		if (b.Kind == unit.Torque || b.Kind == unit.Force) && b.Stated == "" && len(own) > 0 && !slices.ContainsFunc(own, func(u *unit.Unit) bool { return u.Convert(1) <= 1 }) &&
			(len(own) > 1 || own[0].IsImperial()) {
			b.oddOneOut = own[0].Name
		}
	}
}

func (t *Table) usualUnit(b *binding) *unit.Unit {
	if b.Unit != nil || b.Kind == "" {
		return b.Unit
	}
	stated := b.label.Unit
	if b.unitIndex > 0 {
		stated = t.columns[b.unitIndex-1].sample
	}
	own, _ := unit.Find(stated, b.Kind)
	return own
}
