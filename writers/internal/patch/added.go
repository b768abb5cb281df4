package patch

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/writers/internal/fit"
)

// maxLinks is Excel's limit on the hyperlinks of a sheet.
const maxLinks = 65_530

var workbookOrder = strings.Fields(`fileVersion fileSharing workbookPr workbookProtection bookViews sheets
	functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr
	smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst`)

// Layout is the fixed part of an added sheet.
type Layout struct {
	Widths         []float64 // 0 hides a column
	HeaderRows     int       // frozen, and repeated on each printed page
	FrozenColumns  int
	PrintedColumns int  // 0 for all
	Filter         bool // on the last header row
	Portrait       bool
	Replaces       *ooxml.Sheet // ours of an earlier check, or nil
}

// AddedSheet is a sheet of ours. Its rows are compressed as they come.
type AddedSheet struct {
	layout Layout
	spool  *spool
	xml    []byte
	rows   int
	merges []ooxml.Range
	links  []byte
	linked int
	bars   []ooxml.Range
	offers []*ooxml.Node
}

// NewSheet starts a sheet, which [Document.Attach] adds to the workbook.
func (d *Document) NewSheet(layout Layout) *AddedSheet {
	s := &AddedSheet{layout: layout, spool: newSpool()}
	pane, split := "bottomLeft", ""
	if layout.FrozenColumns > 0 {
		pane, split = "bottomRight", fmt.Sprintf(` xSplit="%d"`, layout.FrozenColumns)
	}
	s.xml = fmt.Appendf(s.xml,
		`%s<worksheet xmlns="%s"><sheetPr%s><tabColor rgb="FF1F3A5F"/><pageSetUpPr fitToPage="1"/></sheetPr>`+
			`<sheetViews><sheetView showGridLines="0" workbookViewId="0"><pane%s ySplit="%d" topLeftCell="%s" `+
			`activePane="%s" state="frozen"/></sheetView></sheetViews>`+
			`<sheetFormatPr defaultRowHeight="%d"/><cols>`, ooxml.Declaration, d.workbook.Namespace(),
		d.codeName(layout.Replaces), split, layout.HeaderRows,
		ooxml.Position{Row: layout.HeaderRows + 1, Column: layout.FrozenColumns + 1}, pane, fit.LineHeight)
	for i, width := range layout.Widths {
		s.xml = appendColumn(s.xml, i+1, width)
	}
	s.xml = append(s.xml, "</cols><sheetData>"...)
	return s
}

// Rows counts the rows so far.
func (s *AddedSheet) Rows() int { return s.rows }

// Add appends a row that is high enough for its text, and reports false if the sheet is full.
func (s *AddedSheet) Add(cells ...Cell) bool {
	const padding = 3 // of an indented cell, in characters
	lines := 1
	for i := range cells {
		if cells[i].text != "" && s.layout.Widths[i] > 0 {
			lines = max(lines, fit.Lines(cells[i].text, int(s.layout.Widths[i])-padding))
		}
	}
	if lines == 1 {
		return s.AddTall(0, cells...)
	}
	return s.AddTall(fit.Height(lines), cells...)
}

// AddTall appends a row of a height in points, or of the usual one for 0.
func (s *AddedSheet) AddTall(height int, cells ...Cell) bool {
	if s.rows == ooxml.MaxRows {
		return false
	}
	s.rows++
	s.xml = strconv.AppendInt(append(s.xml, `<row r="`...), int64(s.rows), 10)
	if height > 0 {
		s.xml = fmt.Appendf(s.xml, `" ht="%d" customHeight="1`, min(height, fit.MaxRowHeight))
	}
	s.xml = append(s.xml, `">`...)
	for i, cell := range cells {
		if cell.Column = i + 1; cell.isNumber && i > 0 && !cells[i-1].isVoid() {
			s.xml = cell.appendNext(s.xml)
		} else {
			s.xml = cell.appendTo(s.xml, "", s.rows)
		}
	}
	if s.xml = append(s.xml, "</row>"...); len(s.xml) >= flushAt {
		s.spool.add(s.xml)
		s.xml = s.xml[:0]
	}
	return true
}

// Merge joins cells of the last row.
func (s *AddedSheet) Merge(firstColumn, lastColumn int) {
	s.merges = append(s.merges, ooxml.Range{
		From: ooxml.Position{Row: s.rows, Column: firstColumn}, To: ooxml.Position{Row: s.rows, Column: lastColumn},
	})
}

// CanLink reports whether the sheet has room for another link.
func (s *AddedSheet) CanLink() bool { return s.linked < maxLinks }

// Link makes a cell of the last row lead to a cell of another sheet.
func (s *AddedSheet) Link(column int, sheet string, target ooxml.Position) {
	if s.CanLink() {
		link := (&ooxml.Node{Name: "hyperlink"}).Set("ref", ooxml.Position{Row: s.rows, Column: column}.String())
		s.links = link.Set("location", ooxml.QuoteSheet(sheet)+"!"+target.String()).AppendXML(s.links)
		s.linked++
	}
}

// Offer puts a drop-down on a cell of the last row. choices is a list in quotes, or a range.
func (s *AddedSheet) Offer(column int, choices string) {
	at := ooxml.Position{Row: s.rows, Column: column}.String()
	for _, offer := range s.offers {
		if offer.Child("formula1").Text() == choices && len(offer.Get("sqref")) < maxReferences {
			offer.Set("sqref", offer.Get("sqref")+" "+at)
			return
		}
	}
	offer := (&ooxml.Node{Name: "dataValidation"}).Set("type", "list").Set("allowBlank", "1").Set("sqref", at)
	offer.Add("formula1").SetText(choices)
	s.offers = append(s.offers, offer)
}

// maxReferences is the length at which a list of cells goes on in another rule.
const maxReferences = 2000

// DataBars puts bars on a column, from firstRow to the last row.
func (s *AddedSheet) DataBars(column, firstRow int) {
	if firstRow <= s.rows {
		s.bars = append(s.bars, ooxml.Range{
			From: ooxml.Position{Row: firstRow, Column: column}, To: ooxml.Position{Row: s.rows, Column: column},
		})
	}
}

func (s *AddedSheet) filtered() ooxml.Range {
	return ooxml.Range{
		From: ooxml.Position{Row: s.layout.HeaderRows, Column: 1},
		To:   ooxml.Position{Row: s.rows, Column: len(s.layout.Widths)},
	}
}

func (s *AddedSheet) finish() {
	xml := append(s.xml, "</sheetData>"...)
	if s.layout.Filter {
		xml = fmt.Appendf(xml, `<autoFilter ref="%s"/>`, s.filtered())
	}
	if len(s.merges) > 0 {
		xml = append(xml, "<mergeCells>"...)
		for _, area := range s.merges {
			xml = fmt.Appendf(xml, `<mergeCell ref="%s"/>`, area)
		}
		xml = append(xml, "</mergeCells>"...)
	}
	for i, area := range s.bars {
		xml = append(xml, dataBar(area, i+1)...)
	}
	if len(s.offers) > 0 {
		xml = append(xml, "<dataValidations>"...)
		for _, offer := range s.offers {
			xml = offer.AppendXML(xml)
		}
		xml = append(xml, "</dataValidations>"...)
	}
	if s.linked > 0 {
		xml = fmt.Appendf(xml, "<hyperlinks>%s</hyperlinks>", s.links)
	}
	orientation := "landscape"
	if s.layout.Portrait {
		orientation = "portrait"
	}
	s.spool.add(fmt.Appendf(xml,
		`<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>`+
			`<pageSetup paperSize="9" fitToWidth="1" fitToHeight="0" orientation="%s"/>`+
			`<headerFooter><oddFooter>&amp;L&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter></worksheet>`,
		orientation))
}

// HasSheet reports whether a sheet other than except has that name.
func (d *Document) HasSheet(name string, except *ooxml.Sheet) bool {
	for i, entry := range slices.Collect(d.workbook.Document.Root().Child("sheets").All("sheet")) {
		if strings.EqualFold(entry.Get("name"), name) && (except == nil || except.Index != i) {
			return true
		}
	}
	return false
}

// Attach adds a sheet at the end, or in the place of the one that it replaces,
// so that references to the other sheets keep their numbers.
func (d *Document) Attach(s *AddedSheet, name string) error {
	replaces := s.layout.Replaces
	s.finish()
	root := d.workbook.Document.Root()
	if views := root.Ensure("bookViews", workbookOrder); views.Root() == nil {
		views.Add("workbookView")
	}
	sheets := root.Ensure("sheets", workbookOrder)
	entries := slices.Collect(sheets.All("sheet"))
	if replaces != nil {
		entries[replaces.Index].Set("name", name)
		d.set(part{name: replaces.Part, spooled: s.spool})
		d.defineNames(s, name, replaces.Index)
		return d.forget(replaces)
	}
	id, partName := 0, d.freeName("worksheets/sheet", ".xml")
	for _, entry := range entries {
		id = max(id, entry.Index("sheetId"))
	}
	d.refer(sheets.Add("sheet").Set("name", name).SetIndex("sheetId", id+1), root,
		d.relate(d.workbook.Relationships, "worksheet", partName))
	d.declare(partName, spreadsheetType+"worksheet+xml")
	d.set(part{name: partName, spooled: s.spool})
	d.defineNames(s, name, len(entries))
	return nil
}

func (d *Document) defineNames(s *AddedSheet, name string, index int) {
	names := d.workbook.Document.Root().Ensure("definedNames", workbookOrder)
	names.Remove(func(n *ooxml.Node) bool {
		return n.Get("localSheetId") == strconv.Itoa(index) && strings.HasPrefix(n.Get("name"), "_xlnm.")
	})
	define := func(builtIn, reference string) *ooxml.Node {
		return names.Add("definedName").Set("name", "_xlnm."+builtIn).SetIndex("localSheetId", index).SetText(reference)
	}
	sheet := ooxml.QuoteSheet(name) + "!"
	define("Print_Titles", fmt.Sprintf("%s$1:$%d", sheet, s.layout.HeaderRows))
	if s.layout.PrintedColumns > 0 {
		define("Print_Area", fmt.Sprintf("%s$A:$%s", sheet, ooxml.AppendColumn(nil, s.layout.PrintedColumns)))
	}
	if area := s.filtered(); s.layout.Filter {
		define("_FilterDatabase", fmt.Sprintf("%s$A$%d:$%s$%d", sheet, area.From.Row,
			ooxml.AppendColumn(nil, area.To.Column), area.To.Row)).Set("hidden", "1")
	}
}
