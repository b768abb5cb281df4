package xlsx

import (
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// maxRangeCells bounds the filled cells that one formula may refer to.
const maxRangeCells = 10_000

type place struct {
	sheet *ooxml.Sheet
	ooxml.Position
}

var cellReference = regexp.MustCompile(`^(\$?)([A-Za-z]{0,3})(\$?)(\d*)$`)

// resolve returns the filled cells behind a reference or a name, and whether it is a single cell.
func (e *evaluation) resolve(reference string) (cells []grid.Cell, single, ok bool) {
	sheet, shift := e.sheet, e.shift
	if target, isName := e.names()[strings.ToLower(reference)]; isName {
		// A name that is not absolute depends on the cell that uses it.
		if reference, shift = target,
			(ooxml.Position{}); strings.Count(target, "$") != 2*(1+strings.Count(target, ":")) {
			return nil, false, false
		}
	}
	if i := strings.LastIndexByte(reference, '!'); i >= 0 {
		sheet, reference = e.sheets()[strings.ToLower(strings.Trim(reference[:i], "'"))], reference[i+1:]
	}
	area, ok := parseArea(reference, shift)
	if !ok || sheet == nil || sheet.Survey == nil || slices.ContainsFunc(sheet.Survey.Arrays, area.Overlaps) {
		return nil, false, false
	}
	rows := sheet.Survey.RowsIn(area.From.Row, area.To.Row)
	if len(rows) > maxRangeCells {
		return nil, false, false
	}
	for i := range rows {
		for _, c := range rows[i].Cells {
			if int(c.Column) >= area.From.Column && int(c.Column) <= area.To.Column {
				cells = append(cells, grid.Cell{})
				e.book.cell(&cells[len(cells)-1], sheet, &rows[i], c)
			}
		}
	}
	return cells, area.From == area.To, len(cells) <= maxRangeCells
}

// parseArea reads B7, $B$7:C9 or B:C, and moves what is not absolute.
func parseArea(reference string, shift ooxml.Position) (area ooxml.Range, ok bool) {
	from, to, isRange := strings.Cut(reference, ":")
	if !isRange {
		to = from
	}
	for _, corner := range []struct {
		text     string
		at       *ooxml.Position
		wholeRow int
	}{{from, &area.From, 1}, {to, &area.To, ooxml.MaxRows}} {
		part := cellReference.FindStringSubmatch(corner.text)
		if part == nil || part[2] == "" || (part[4] == "" && !isRange) {
			return area, false
		}
		if *corner.at = ooxml.ParsePosition(corner.text); part[1] == "" {
			corner.at.Column += shift.Column
		}
		if part[4] == "" {
			corner.at.Row = corner.wholeRow
		} else if part[3] == "" {
			corner.at.Row += shift.Row
		}
	}
	return area, area.From.Row > 0 && area.From.Column > 0 && area.Contains(area.To)
}

// definedNames leaves out a name that some sheet defines for itself.
func definedNames(w *ooxml.Workbook) map[string]string {
	names := map[string]string{}
	for name := range w.Document.Root().Child("definedNames").All("definedName") {
		key := strings.ToLower(name.Get("name"))
		if _, twice := names[key]; twice || name.Get("localSheetId") != "" {
			names[key] = ""
		} else {
			names[key] = name.Text()
		}
	}
	return names
}

func sheetsByName(w *ooxml.Workbook) map[string]*ooxml.Sheet {
	sheets := map[string]*ooxml.Sheet{}
	for _, sheet := range w.Sheets {
		sheets[strings.ToLower(sheet.Name)] = sheet
	}
	return sheets
}

var plainReference = regexp.MustCompile(`(?:^|[^\w!:$."])\$?([A-Z]{1,3}\$?\d+)\b`)

// appendFeeds notes the cells of its own row that a formula names.
func appendFeeds(feeds [][2]int, formula string, at ooxml.Position) [][2]int {
	for _, match := range plainReference.FindAllStringSubmatch(formula, -1) {
		if from := ooxml.ParsePosition(match[1]); from.Row == at.Row {
			feeds = append(feeds, [2]int{from.Column, at.Column})
		}
	}
	return feeds
}
