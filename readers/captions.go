package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// captions weighs a row that may say what the numbers mean. It has no
// designation, and words where the numbers belong. A row of units has known
// units among them. One that only describes the columns is no axis either.
// named tells that it has something in the axis or drive column.
func (t *Table) captions(row *grid.Row) (hasUnits, describes, named bool) {
	words := 0
	var phrases []string // distinct ones: descriptions differ, "to be defined" repeats
	for i := range t.bindings {
		b := &t.bindings[i]
		cell := row.Cell(b.index)
		text := cell.Trimmed()
		if cell.Merge == grid.FromAbove || text == "" {
			continue
		}
		switch {
		case b.column.kind == "":
			named = named || (b.column.Field.Has(rules.Name|rules.Drive) && !isPlaceholder(text) && !isUnitHeader(text))
		case isUnit(text, b.column.kind):
			hasUnits = true
		case cell.Kind != grid.Text || number.Parse(text).Fits != 0:
			return false, false, named
		case cell.Merge == grid.Own && !isPlaceholder(text):
			if words++; isPhrase(text) && !slices.Contains(phrases, text) {
				phrases = append(phrases, text)
			}
		}
	}
	if catalog.ResemblesDesignation(t.driveText(row)) {
		return false, false, named
	}
	return hasUnits, (words > 0 && !named) || (len(phrases) > 2 && len(phrases) > words/2), named
}

// isPhrase tells a description from a unit that we do not know.
func isPhrase(text string) bool { return len(text) > 8 || strings.Count(text, " ") > 1 }

// applyUnits takes the units that a row states. From the row above the header,
// which may be anything, it takes only those of the right kind.
func (t *Table) applyUnits(row *grid.Row, fittingOnly bool) {
	for i := range t.bindings {
		b := &t.bindings[i]
		cell := row.Cell(b.index)
		text := b.statedUnit(cell.Trimmed(), t.IsCycle)
		if _, known := unit.Find(text, b.column.kind); unit.Measures(text, b.column.kind) || (!fittingOnly && (known || cell.Merge == grid.Own) && !isPlaceholder(text)) {
			b.setUnit(text)
		}
	}
	t.finish()
}

// statedUnit finds the unit in a caption: all of it, or the end of a description.
func (b *binding) statedUnit(caption string, inCycle bool) string {
	if isUnit(caption, b.column.kind) {
		return caption
	}
	if h, isHeader := matchHeader(caption, inCycle); isHeader && h.sameField(b.heading) {
		return h.unit
	}
	if !isPhrase(caption) {
		return caption
	}
	at := max(strings.LastIndexAny(caption, "[("), strings.LastIndex(caption, " in "))
	if at >= 0 && (caption[at] == '[' || isUnit(strings.TrimPrefix(caption[at:], " in "), b.column.kind)) {
		return strings.TrimSpace(caption[at:])
	}
	return ""
}

// continuedAt returns the table as it goes on under a new row of units.
func (t *Table) continuedAt(row *grid.Row) *Table {
	next := *t
	next.HeaderRow, next.UnitRow, next.Headers, next.bindings = row.Number, 0, slices.Clone(t.Headers), slices.Clone(t.bindings)
	for i := range next.bindings {
		if b := &next.bindings[i]; b.statedUnit(row.Cell(b.index).Trimmed(), t.IsCycle) != "" && !isPlaceholder(row.Cell(b.index).Trimmed()) {
			b.unit, b.converter, b.unitProblem = "", nil, ""
		}
	}
	next.applyUnits(row, false)
	return &next
}

// inheritUnits serves a header that is repeated without its row of units.
func (t *Table) inheritUnits(earlier *Table) {
	if slices.EqualFunc(t.bindings, earlier.bindings, func(a, b binding) bool { return a.index == b.index && a.header == b.header }) {
		t.bindings = earlier.bindings
		t.finish()
	}
}
