package table

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/efp"
	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
)

const (
	// Calculating loads whole sheets, at some 30 times their size.
	maxCalculatedMB = 20
	maxFormulaDepth = 200
	maxRangeCells   = 200_000 // excelize builds every cell of a range, empty or not
)

type sheetCell struct {
	sheet *ooxml.Sheet
	ooxml.Position
}

// calculator works out the formulas that were saved without their results.
type calculator struct {
	*ooxml.Workbook
	values     *excelize.File // nil if the workbook is too large or cannot be opened
	open       func()
	calculated map[sheetCell]Cell
}

func newCalculator(f *File) *calculator {
	c := &calculator{Workbook: f.Workbook, calculated: map[sheetCell]Cell{}}
	c.open = sync.OnceFunc(func() {
		if c.Unpacked > maxCalculatedMB<<20 {
			return
		}
		if values, err := excelize.OpenReader(f.content()); err == nil {
			c.values, f.closers = values, append(f.closers, values)
		}
	})
	return c
}

// calculate returns a formula's result. excelize takes some errors for 0, so a
// result counts only if everything that the formula refers to is sound.
func (c *calculator) calculate(at sheetCell, depth int) Cell {
	if cell, done := c.calculated[at]; done {
		return cell
	}
	if c.open(); c.values == nil || depth > maxFormulaDepth {
		return Cell{Text: "=…", Kind: NoResult}
	}
	formula, err := c.values.GetCellFormula(at.sheet.Name, at.String())
	cell := Cell{Text: "=" + formula, Kind: NoResult}
	c.calculated[at] = cell // which also ends a circular reference
	if err != nil || formula == "" || !c.isSound(at.sheet, formula, depth) {
		return cell
	}
	result, err := c.values.CalcCellValue(at.sheet.Name, at.String(), rawValues)
	switch _, notNumber := strconv.ParseFloat(result, 64); {
	case err != nil || result == "" || result[0] == '#' || len(result) > ooxml.MaxCellLength:
	case notNumber == nil:
		cell = Cell{Text: result, Kind: Number}
	default:
		cell = Cell{Text: result}
	}
	c.calculated[at] = cell
	return cell
}

func (c *calculator) isSound(sheet *ooxml.Sheet, formula string, depth int) bool {
	parser := efp.ExcelParser()
	for _, token := range parser.Parse(formula) {
		switch {
		case token.TSubType == efp.TokenSubTypeError:
			return false
		case token.TType == efp.TokenTypeFunction && token.TSubType == efp.TokenSubTypeStart &&
			!slices.Contains(functions, strings.TrimPrefix(strings.ToUpper(token.TValue), "_XLFN.")):
			return false
		case token.TSubType == efp.TokenSubTypeRange && !c.referenceIsSound(sheet, token.TValue, depth+1):
			return false
		}
	}
	return true
}

// functions are those that are worked out. Others hide what they refer to, as
// INDIRECT does, or can take gigabytes, as REPT can.
var functions = strings.Fields(`ABS ACOS AND ASIN ATAN AVERAGE CEILING CHOOSE CONCAT CONCATENATE COS COUNT DEGREES EXP FALSE FLOOR
	HLOOKUP IF IFERROR INDEX INT ISBLANK ISNUMBER LEFT LN LOG LOG10 LOOKUP LOWER MATCH MAX MID MIN MOD NOT OR PI POWER PRODUCT RADIANS
	RIGHT ROUND ROUNDDOWN ROUNDUP SIGN SIN SQRT SUM SUMIF SUMPRODUCT SUMSQ TAN TRIM TRUE TRUNC UPPER VLOOKUP XLOOKUP`)

func (c *calculator) referenceIsSound(sheet *ooxml.Sheet, reference string, depth int) bool {
	for _, name := range c.values.GetDefinedName() {
		if strings.EqualFold(name.Name, reference) {
			return depth <= maxFormulaDepth && c.isSound(sheet, name.RefersTo, depth)
		}
	}
	if i := strings.LastIndexByte(reference, '!'); i >= 0 {
		name := strings.Trim(reference[:i], "'")
		found := slices.IndexFunc(c.Sheets, func(s *ooxml.Sheet) bool { return strings.EqualFold(s.Name, name) })
		if found < 0 {
			return false
		}
		sheet, reference = c.Sheets[found], reference[i+1:]
	}
	if sheet.Survey == nil {
		return false
	}
	area := ooxml.ParseRange(reference)
	if rows := sheet.Survey.Rows; strings.Contains(reference, ":") && area.From.Row == 0 && len(rows) > 0 { // whole columns
		area.From.Row, area.To.Row = 1, int(rows[len(rows)-1].Number)
	}
	if area.From.Row == 0 || area.From.Column == 0 || !area.Contains(area.To) ||
		(area.To.Row-area.From.Row+1)*(area.To.Column-area.From.Column+1) > maxRangeCells {
		return false
	}
	for _, row := range sheet.Survey.RowsIn(area.From.Row, area.To.Row) {
		for _, facts := range row.Cells {
			at := sheetCell{sheet, ooxml.Position{Row: int(row.Number), Column: int(facts.Column)}}
			if !area.Contains(at.Position) {
				continue
			}
			// Text such as 1.500 would be read by the calculator's convention, not the file's.
			if facts.Kind == ooxml.ErrorCell || (facts.Kind == ooxml.TextCell && c.holdsNumberAsText(at)) {
				return false
			}
			if facts.Kind == ooxml.UncachedCell && c.calculate(at, depth).Kind == NoResult {
				return false
			}
		}
	}
	return true
}

func (c *calculator) holdsNumberAsText(at sheetCell) bool {
	text, err := c.values.GetCellValue(at.sheet.Name, at.String(), rawValues)
	return err != nil || (strings.ContainsAny(text, ".,") && strings.Trim(text, "0123456789.,+- ") == "")
}
