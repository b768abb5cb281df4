package readers

import (
	"regexp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/rules"
)

// totalWords stand alone or before a colon: "Total Pack" is a machine.
var totalWords = regexp.MustCompile(`(?i)^((sub|grand )?totals?|sum|(zwischen|gesamt)?summe|gesamt)\s*(:|$)`)

// startsTotal spares the pattern for a designation, which starts with P.
func startsTotal(text string) bool { return text[0]|0x20 != 'p' && totalWords.MatchString(text) }

// isAxis tells an axis from the other lines of a bill of materials: it has a
// drive designation or load data.
func (t *Table) isAxis(row *grid.Row) bool {
	named, hasWords := false, false
	for i := range t.bindings {
		b := &t.bindings[i]
		cell := row.Cell(b.index)
		switch {
		case cell.IsBlank():
		case b.column.Field == rules.Drive && cell.Kind >= grid.Error:
			return true
		case b.column.Field.Has(rules.Drive | rules.Name):
			named = named || cell.Merge != grid.FromLeft
		case !b.column.Field.Has(rules.LoadFields) || (cell.Merge == grid.FromLeft && cell.Kind == grid.Text):
		case cell.Kind != grid.Text || number.Parse(cell.Trimmed()).Fits != 0:
			return !t.isTotal(row)
		default:
			hasWords = hasWords || !isPlaceholder(cell.Trimmed())
		}
	}
	return (named && hasWords && !t.isTotal(row)) || catalog.ResemblesDesignation(t.driveText(row))
}

// isTotal reports a line that sums up the columns above it. That of a cycle
// sums only the times.
func (t *Table) isTotal(row *grid.Row) bool {
	if drive := t.driveText(row); drive != "" && !startsTotal(drive) {
		return false
	}
	if t.IsCycle && slices.ContainsFunc(t.bindings, func(b binding) bool {
		return b.column.Field.Has(rules.SegmentFields&^rules.SegmentTime) && !row.Cell(b.index).IsBlank()
	}) {
		return false
	}
	for i := range row.Cells {
		if !row.Cells[i].IsBlank() && row.Cells[i].Merge == grid.Own {
			return startsTotal(row.Cells[i].Trimmed())
		}
	}
	return false
}
