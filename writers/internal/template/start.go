package template

import (
	"cmp"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/writers/internal/fresh"
)

// start is the page on which the template opens. It says which sheet to fill in.
func (b *builder) start(name string) {
	text := b.Style(excelize.Style{
		Alignment: &excelize.Alignment{Vertical: "center", WrapText: true, Indent: 1, Horizontal: "left"},
	})
	link := b.Style(excelize.Style{
		Font:      &excelize.Font{Bold: true, Color: "0B57B0", Underline: "single"},
		Alignment: &excelize.Alignment{Vertical: "center", Indent: 1, Horizontal: "left"},
	})
	const firstRow = 4
	choices := []form{linear, table, arm, winder, point, atMotor, steady, move, cycled, axes}
	for i, f := range choices {
		b.Track(b.SetCellHyperLink(name, ooxml.Position{Row: firstRow + i, Column: 2}.String(),
			ooxml.QuoteSheet(b.T(f.name))+"!A1", "Location"))
	}
	b.FitToWidth(name)
	sheet := b.Stream(name, []float64{78, 26}, ooxml.Position{})
	sheet.Add(fresh.Text(signature.SheetTitle+b.T("Which sheet to fill in"), b.Title))
	sheet.Next.Height = 48
	sheet.Add(fresh.Text(b.T("Give each axis one row, on the sheet that fits what you know of it. Leave the other "+
		"sheets empty, and leave blank what you do not know. The sheet Examples shows each kind filled in."), text))
	sheet.Merge(1, 2)
	sheet.Add(fresh.Text(b.T("Your axis"), b.Header), fresh.Text(b.T("Sheet"), b.Header))
	for _, f := range choices {
		sheet.Next.Height = 26
		lead := cmp.Or(f.lead, "You want all conditions and requirements in one wide table.")
		sheet.Add(fresh.Text(b.T(lead), text), fresh.Text(b.T(f.name), link))
	}
	sheet.End()
}
