package patch

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
)

var worksheetOrder = strings.Fields(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr
	sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells
	phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter
	rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF
	drawingHF picture oleObjects controls webPublishItems tableParts extLst`)

// Sheet is one of the customer's sheets with the changes to be made to it. Any
// marks and notes of an earlier check are removed.
type Sheet struct {
	// Results gives the cells of ours in a row, by column, and the lines of
	// text that they need. It is asked for each row in turn.
	Results func(row int) (cells []Cell, lines int)

	document      *Document
	source        *ooxml.Sheet
	root          *ooxml.Node
	relationships *ooxml.Relationships
	marks         map[int][]markedCell // by row
	notes         map[ooxml.Position][]string
	merges        map[int][]ooxml.Range // by column, then by row
	owned         map[int]bool          // the result columns
}

type markedCell struct {
	column int
	mark   Mark
}

// Sheet returns the changes to a surveyed sheet.
func (d *Document) Sheet(source *ooxml.Sheet) (*Sheet, error) {
	for _, sheet := range d.sheets {
		if sheet.source == source {
			return sheet, nil
		}
	}
	relationships, err := d.workbook.Package.Relationships(source.Part)
	if err != nil {
		return nil, err
	}
	sheet := &Sheet{
		document: d, source: source, root: source.Survey.Frame.Root(), relationships: relationships,
		marks: map[int][]markedCell{}, notes: map[ooxml.Position][]string{}, merges: map[int][]ooxml.Range{}, owned: map[int]bool{},
	}
	d.sheets = append(d.sheets, sheet)
	return sheet, nil
}

// visible returns the cell that shows at a place: the top left one of a merged range.
func (s *Sheet) visible(at ooxml.Position) ooxml.Position {
	ranges, indexed := s.merges[at.Column]
	if !indexed {
		for _, area := range s.source.Survey.Merges {
			if area.From.Column <= at.Column && at.Column <= area.To.Column {
				ranges = append(ranges, area)
			}
		}
		slices.SortFunc(ranges, func(a, b ooxml.Range) int { return cmp.Compare(a.To.Row, b.To.Row) })
		s.merges[at.Column] = ranges
	}
	if i := sort.Search(len(ranges), func(i int) bool { return ranges[i].To.Row >= at.Row }); i < len(ranges) && ranges[i].Contains(at) {
		return ranges[i].From
	}
	return at
}

// Mark fills a cell, unless it already has a greater mark.
func (s *Sheet) Mark(at ooxml.Position, mark Mark) {
	at = s.visible(at)
	row := s.marks[at.Row]
	i, found := slices.BinarySearchFunc(row, at.Column, func(cell markedCell, column int) int { return cell.column - column })
	if found {
		row[i].mark = max(row[i].mark, mark)
	} else {
		s.marks[at.Row] = slices.Insert(row, i, markedCell{at.Column, mark})
	}
}

// MaxNotes is the most notes of ours in a workbook; more make Excel crawl.
const MaxNotes = 10_000

// Note adds a paragraph to a cell's note. It reports false if that would take
// one note too many.
func (s *Sheet) Note(at ooxml.Position, paragraph string) bool {
	at = s.visible(at)
	paragraphs, exists := s.notes[at]
	if !exists && s.document.notes == MaxNotes {
		return false
	}
	if !exists {
		s.document.notes++
	}
	if len(paragraphs) <= maxParagraphs && !slices.Contains(paragraphs, paragraph) {
		s.notes[at] = append(paragraphs, paragraph)
	}
	return true
}

// FreeColumn returns the first column right of all cells, charts, pictures and controls.
func (s *Sheet) FreeColumn() int {
	const typicalWidth = 609_600 // EMU
	last, trees := s.source.Survey.LastColumn, []*ooxml.Node{s.root}
	if drawing, err := s.document.workbook.Tree(s.relationships.Target(s.relationships.OfKind("drawing"))); err == nil {
		trees = append(trees, drawing)
	}
	for _, tree := range trees {
		for anchor := range tree.Descendants() {
			if corner := cmp.Or(anchor.Child("to"), anchor.Child("from")); corner != nil {
				column, _ := strconv.Atoi(strings.TrimSpace(corner.Child("col").Text()))
				last = max(last, column+1+(anchor.Child("ext").Index("cx")+typicalWidth-1)/typicalWidth)
			}
		}
	}
	return last + 1
}

// InTable reports whether a cell lies in one of the sheet's Excel tables.
func (s *Sheet) InTable(at ooxml.Position) bool {
	for part := range s.root.Child("tableParts").All("tablePart") {
		table, _ := s.document.workbook.Tree(s.relationships.Target(s.relationships.WithID(part.Get(":id"))))
		if ooxml.ParseRange(table.Root().Get("ref")).Contains(at) {
			return true
		}
	}
	return false
}

// Own makes a column one of the result columns, and sets its width.
func (s *Sheet) Own(column int, width float64) {
	s.owned[column] = true
	columns := s.root.Ensure("cols", worksheetOrder)
	var entries []*ooxml.Node
	for entry := range columns.All("col") {
		first, last := entry.Index("min"), entry.Index("max")
		if first < column {
			entries = append(entries, entry.Clone().SetIndex("max", min(last, column-1)))
		}
		if last > column {
			entries = append(entries, entry.Clone().SetIndex("min", max(first, column+1)))
		}
	}
	entries = append(entries, columns.Fragment(string(appendColumn(nil, column, width))))
	slices.SortStableFunc(entries, func(a, b *ooxml.Node) int { return a.Index("min") - b.Index("min") })
	columns.Children = entries

	if dimension := s.root.Child("dimension"); dimension != nil && len(s.source.Survey.Rows) > 0 {
		area, rows := ooxml.ParseRange(dimension.Get("ref")), s.source.Survey.Rows
		area.To = ooxml.Position{Row: max(area.To.Row, int(rows[len(rows)-1].Number)), Column: max(area.To.Column, column)}
		area.From = ooxml.Position{Row: max(1, area.From.Row), Column: max(1, area.From.Column)}
		dimension.Set("ref", area.String())
	}
}

func appendColumn(xml []byte, column int, width float64) []byte {
	return fmt.Appendf(xml, `<col min="%d" max="%[1]d" width="%g" customWidth="1"/>`, column, width)
}

// columnStyle is the format of the cells that a column does not have.
func (s *Sheet) columnStyle(column int) int {
	for entry := range s.root.Child("cols").All("col") {
		if entry.Index("min") <= column && column <= entry.Index("max") {
			return entry.Index("style")
		}
	}
	return 0
}

// SetDataBars puts bars from 0 to 100 % on the ranges, in place of those that
// the result columns had. Call it after Own.
func (s *Sheet) SetDataBars(ranges []ooxml.Range) {
	isOurs := func(n *ooxml.Node) bool {
		if n.Name != "conditionalFormatting" {
			return false
		}
		for reference := range strings.FieldsSeq(n.Get("sqref") + " " + n.Child("sqref").Text()) {
			if area := ooxml.ParseRange(reference); s.owned[area.From.Column] && s.owned[area.To.Column] {
				n.Remove(func(rule *ooxml.Node) bool { return rule.Get("type") == "dataBar" })
			}
		}
		return n.Child("cfRule") == nil
	}
	s.root.Remove(isOurs)
	// Excel and LibreOffice save a second copy of each bar in an extension.
	extensions := s.root.Child("extLst")
	if extensions.Remove(func(extension *ooxml.Node) bool {
		formats := extension.Child("conditionalFormattings")
		return formats.Remove(isOurs) && formats.Root() == nil
	}) && extensions.Root() == nil {
		s.root.Remove(func(n *ooxml.Node) bool { return n == extensions })
	}

	priority := 0
	for element := range s.root.Descendants() {
		priority = max(priority, element.Index("priority"))
	}
	for i, area := range ranges {
		s.root.Insert(s.root.Fragment(dataBar(area, priority+1+i)), worksheetOrder)
	}
}

func dataBar(area ooxml.Range, priority int) string {
	return fmt.Sprintf(`<conditionalFormatting sqref="%s"><cfRule type="dataBar" priority="%d"><dataBar minLength="0" maxLength="100">`+
		`<cfvo type="num" val="0"/><cfvo type="num" val="1"/><color rgb="FF7F9FCC"/></dataBar></cfRule></conditionalFormatting>`, area, priority)
}
