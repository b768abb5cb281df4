package patch

import (
	"slices"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// dropStaleCalculationChain removes Excel's list of formula cells if the
// customer has typed a formula into a cell that is now replaced. Excel rebuilds
// a missing list, but a stale one brings up a repair prompt.
func (d *Document) dropStaleCalculationChain() {
	relationship := d.workbook.Relationships.OfKind("calcChain")
	if relationship == nil {
		return
	}
	entries := slices.Collect(d.workbook.Document.Root().Child("sheets").All("sheet"))
	isReplaced := func(sheetID int, at ooxml.Position) bool {
		has := func(sheet *ooxml.Sheet) bool { return entries[sheet.Index].Index("sheetId") == sheetID }
		return slices.ContainsFunc(d.replaced, has) || slices.ContainsFunc(d.sheets, func(s *Sheet) bool {
			return (s.owned[at.Column] || s.ownedRows[at.Row]) && has(s.source)
		})
	}
	chain, err := d.workbook.Tree(d.workbook.Relationships.Target(relationship))
	stale, sheetID := err != nil && len(d.replaced) > 0, 0
	for cell := range chain.Root().All("c") {
		if cell.Get("i") != "" { // else that of the cell before
			sheetID = cell.Index("i")
		}
		stale = stale || isReplaced(sheetID, ooxml.ParsePosition(cell.Get("r")))
	}
	if stale {
		d.unrelate(d.workbook.Relationships, relationship)
	}
}
