package schema

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// Concern says what a cell of an open column raises on its axis: [rules.UnreadLoad],
// the doubt [rules.UnreadColumn], or "". Only what is known to be harmless is passed over,
// and prose, which has fates of its own.
func (c *Column) Concern(record *grid.Row) rules.ProblemKind {
	cell, fate := record.Cell(c.Index), c.Fate()
	isHarmless := fate == Harmless
	switch {
	case fate == Noted, c.repeats > 0 && cell.Text == record.Cell(c.repeats).Text:
		return ""
	case c.isHelperIn(record), fate == Prose && !layout.IsFigure(cell), isHarmless && !value.HasLoad(cell):
		return ""
	case c.statesCondition(cell):
		return ""
	case c.SpeaksOfUnits && unit.Known(cell.Trimmed()):
		return ""
	case isHarmless:
		return rules.UnreadColumn
	case fate == UnreadLoad && !SaysNo(cell), layout.IsFigure(cell) && value.HasLoad(cell):
		return rules.UnreadLoad
	case value.HasFigure(cell) || value.HasLoad(cell):
		return rules.UnreadColumn
	default:
		return ""
	}
}

// statesCondition reports a remark such as "3 shifts", which only looks like a figure with its unit.
func (c *Column) statesCondition(cell *grid.Cell) bool {
	return c.Fate() == Prose && cell.Kind == grid.Text && len(prose.Read(cell.Text).Conditions) > 0
}

// SaysNo reports a blank, or a "no" that is no number: zone 0 is the worst of all.
func SaysNo(cell *grid.Cell) bool {
	word, _ := vocabulary.YesOrNo(cell.Trimmed())
	isWord := cell.Kind == grid.Boolean || !layout.IsFigure(cell)
	return vocabulary.IsBlank(cell.Trimmed()) || (word == "no" && isWord)
}

// isHelperIn reports a number that went into the read column which it feeds, or that equals it.
func (c *Column) isHelperIn(record *grid.Row) bool {
	if c.Feeds == 0 || c.Class != vocabulary.Unknown {
		return false
	}
	return slices.Contains(record.Feeds, [2]int{c.Index, c.Feeds}) ||
		record.Cell(c.Index).Text == record.Cell(c.Feeds).Text
}

// HoldsProse reports a cell whose words get the fates of text. Under a harmless label,
// only a sentence does, or a word on explosive atmospheres.
func (c *Column) HoldsProse(cell *grid.Cell) bool {
	const wordsInASentence = 4
	if cell.Kind != grid.Text || layout.IsFigure(cell) {
		return c.statesCondition(cell)
	}
	return c.Fate() == Prose || c.Fate() == Unread || strings.Count(cell.Text, " ") >= wordsInASentence ||
		prose.NamesHazard(cell.Text)
}
