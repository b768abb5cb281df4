package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/efp"

	"github.com/axischeck/axischeck/internal/ooxml"
)

const (
	// Calculating loads whole sheets, at some 30 times their size.
	maxCalculatedMB = 20
	maxFormulaDepth = 200
)

type sheetCell struct {
	sheet *ooxml.Sheet
	ooxml.Position
}

// calculate works out a formula that was saved without its result. The
// calculator takes some errors for 0, so a result counts only if everything
// that the formula refers to is sound.
func (w *workbook) calculate(at sheetCell) Cell { return w.calculateAt(at, 0) }

func (w *workbook) calculateAt(at sheetCell, depth int) Cell {
	if cell, done := w.calculated[at]; done {
		return cell
	}
	if w.Unpacked > maxCalculatedMB<<20 || depth > maxFormulaDepth {
		return Cell{Text: "=…", Kind: NoResult}
	}
	formula, err := w.values.GetCellFormula(at.sheet.Name, at.String())
	cell := Cell{Text: "=" + formula, Kind: NoResult}
	w.calculated[at] = cell // which also ends a circular reference
	if err != nil || formula == "" || !w.isSound(at.sheet, formula, depth) {
		return cell
	}
	result, err := w.values.CalcCellValue(at.sheet.Name, at.String(), rawValues)
	switch _, notNumber := strconv.ParseFloat(result, 64); {
	case strings.HasPrefix(result, "#"):
		cell = Cell{Text: result, Kind: Error}
	case err != nil || result == "":
	case notNumber == nil:
		cell = Cell{Text: result, Kind: Number}
	default:
		cell = Cell{Text: result}
	}
	w.calculated[at] = cell
	return cell
}

func (w *workbook) isSound(sheet *ooxml.Sheet, formula string, depth int) bool {
	parser := efp.ExcelParser()
	for _, token := range parser.Parse(formula) {
		switch {
		case token.TSubType == efp.TokenSubTypeError:
			return false
		case token.TType == efp.TokenTypeFunction && slices.Contains(hiddenReferences, strings.ToUpper(token.TValue)):
			return false
		case token.TSubType == efp.TokenSubTypeRange && !w.referenceIsSound(sheet, token.TValue, depth+1):
			return false
		}
	}
	return true
}

// hiddenReferences are the functions whose inputs cannot be read off the formula.
var hiddenReferences = []string{"INDIRECT", "OFFSET"}

func (w *workbook) referenceIsSound(sheet *ooxml.Sheet, reference string, depth int) bool {
	for _, name := range w.values.GetDefinedName() {
		if strings.EqualFold(name.Name, reference) {
			return depth <= maxFormulaDepth && w.isSound(sheet, name.RefersTo, depth)
		}
	}
	if i := strings.LastIndexByte(reference, '!'); i >= 0 {
		name := strings.Trim(reference[:i], "'")
		found := slices.IndexFunc(w.Sheets, func(s *ooxml.Sheet) bool { return strings.EqualFold(s.Name, name) })
		if found < 0 {
			return false
		}
		sheet, reference = w.Sheets[found], reference[i+1:]
	}
	area := ooxml.ParseRange(reference)
	if strings.Contains(reference, ":") && area.From.Row == 0 && area.From.Column > 0 { // whole columns
		area.From.Row, area.To.Row = 1, ooxml.MaxRows
	}
	if sheet.Survey == nil || area.From.Row == 0 || area.From.Column == 0 || !area.Contains(area.To) {
		return false
	}
	for _, row := range sheet.Survey.RowsIn(area.From.Row, area.To.Row) {
		for _, facts := range row.Cells {
			at := sheetCell{sheet, ooxml.Position{Row: int(row.Number), Column: int(facts.Column)}}
			if !area.Contains(at.Position) {
				continue
			}
			// Text such as 1.500 would be read by the calculator's convention, not the file's.
			if facts.Kind == ooxml.ErrorCell || (facts.Kind == ooxml.TextCell && w.holdsNumberAsText(at)) {
				return false
			}
			if facts.Kind == ooxml.UncachedCell && w.calculateAt(at, depth).Kind >= Error {
				return false
			}
		}
	}
	return true
}

func (w *workbook) holdsNumberAsText(at sheetCell) bool {
	text, err := w.values.GetCellValue(at.sheet.Name, at.String(), rawValues)
	return err != nil || (strings.ContainsAny(text, ".,") && strings.Trim(text, "0123456789.,+- ") == "")
}
