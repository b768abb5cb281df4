package readers

import (
	"regexp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// totalWords stand alone or before a colon: "Total Pack" is a machine.
var totalWords = regexp.MustCompile(`(?i)^((sub|grand )?totals?|sum|(zwischen|gesamt)?summe|gesamt)\s*(:|$)`)

// startsTotal spares the pattern for a designation, which starts with P.
func startsTotal(text string) bool { return text[0]|0x20 != 'p' && totalWords.MatchString(text) }

// isAxis tells an axis from the other lines of a bill of materials: it has a
// drive designation or load data.
func (t *Table) isAxis(record *grid.Row) bool {
	named, hasWords := false, false
	for i := range t.columns[:min(len(t.columns), len(record.Cells))] {
		b, cell := &t.columns[i], &record.Cells[i]
		switch {
		case cell.IsBlank() || (b.column == nil && b.Class != vocabulary.Load):
		case b.column == nil:
			hasWords = hasWords || layout.IsFigure(cell)
		case b.column.Field == rules.Drive && cell.Kind >= grid.Error:
			return true
		case b.column.Field.Has(rules.Drive | rules.Name):
			named = named || cell.Merge != grid.FromLeft
		case b.is("mechanism") && cell.Merge != grid.FromLeft:
			return true
		case !b.column.Field.Has(loadFields) || (cell.Merge == grid.FromLeft && cell.Kind == grid.Text):
		case cell.Kind != grid.Text || number.Parse(cell.Trimmed()).Fits != 0:
			return !t.isTotal(record)
		default:
			hasWords = hasWords || !vocabulary.IsBlank(cell.Trimmed())
		}
	}
	return (named && hasWords && !t.isTotal(record)) || catalog.ResemblesDesignation(t.driveText(record))
}

// isTotal reports a line that sums up the columns above it. That of a cycle
// sums only the times.
func (t *Table) isTotal(record *grid.Row) bool {
	drive := t.driveText(record)
	switch {
	case record.Totals && !catalog.ResemblesDesignation(drive):
		return true
	case drive != "" && !startsTotal(drive):
		return false
	case (t.IsCycle || t.inline) && slices.ContainsFunc(t.bindings, func(b *binding) bool {
		return b.column.Field.Has(rules.SegmentFields&^rules.SegmentTime) && !record.Cell(b.index).IsBlank()
	}):
		return false
	}
	filled := layout.Filled(record)
	return len(filled) > 0 && startsTotal(record.Cell(filled[0]).Trimmed())
}

var machineLabel = regexp.MustCompile(`(?i)^(?:machine|maschine|anlage)\s*(?::\s*|$)`)

// sectionName returns the machine that a line names, as a single text or after a label.
func (t *Table) sectionName(line *grid.Row) (name string, labelled bool) {
	const longest = 60
	filled := layout.Filled(line)
	if len(filled) == 0 || len(filled) > 2 {
		return "", false
	}
	first, b := line.Cell(filled[0]).Trimmed(), t.column(filled[0])
	name = machineLabel.ReplaceAllString(first, "")
	switch labelled = name != first; {
	case len(filled) == 2 && name == "":
		return line.Cell(filled[1]).Trimmed(), true
	case len(filled) == 2 || len(name) > longest || startsTotal(first) || appendNotes(nil, first, "", ooxml.Position{}) != nil:
		return "", false
	case labelled || b.is("machine") || filled[0] <= t.layout.Labels[0].Index || line.Cell(filled[0]+1).Merge == grid.FromLeft:
		return name, labelled
	default:
		return "", false
	}
}
