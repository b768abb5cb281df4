package xlsx

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/efp"
	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const maxFormulaDepth = 200

// arguments holds the functions that are worked out, with the fewest and the most
// arguments. They are those on which the acceptance test agrees with LibreOffice.
var arguments = map[string][2]int{
	"PI": {0, 0}, "ABS": {1, 1}, "SQRT": {1, 1}, "SIGN": {1, 1}, "EXP": {1, 1}, "LN": {1, 1}, "LOG10": {1, 1},
	"SIN": {1, 1}, "COS": {1, 1}, "TAN": {1, 1}, "ATAN": {1, 1}, "RADIANS": {1, 1}, "DEGREES": {1, 1},
	"POWER": {2, 2}, "ROUND": {2, 2}, "IF": {3, 3},
	"SUM": {1, anyNumber}, "SUMSQ": {1, anyNumber}, "MAX": {1, anyNumber}, "MIN": {1, anyNumber}, "AVERAGE": {1, anyNumber},
}

var operators = strings.Fields("+ - * / ^ = <> < > <= >=")

// anyNumber marks the functions that also take ranges.
const anyNumber = math.MaxInt

// calculator works out formulas that were saved without a result. excelize does
// the arithmetic, but never sees a cell: it gets blanks, text and stored results
// wrong. So each reference is replaced by its number, or the formula is refused.
type calculator struct {
	book    *workbook
	scratch func() *excelize.File
	names   func() map[string]string
	sheets  func() map[string]*ooxml.Sheet
	done    map[place]grid.Cell
	depth   int
}

func newCalculator(w *workbook) *calculator {
	return &calculator{
		book: w, done: map[place]grid.Cell{}, scratch: sync.OnceValue(func() *excelize.File { return excelize.NewFile() }),
		names:  sync.OnceValue(func() map[string]string { return definedNames(w.Workbook) }),
		sheets: sync.OnceValue(func() map[string]*ooxml.Sheet { return sheetsByName(w.Workbook) }),
	}
}

func (c *calculator) calculate(at place, formula string) grid.Cell {
	if cell, done := c.done[at]; done {
		return cell
	}
	c.done[at] = grid.Cell{Text: "=" + formula, Kind: grid.NoResult} // which also ends a circular reference
	if c.depth++; c.depth <= maxFormulaDepth && formula != "" && formula[0] != '{' && c.book.ctx.Err() == nil {
		parser := efp.ExcelParser()
		e := evaluation{calculator: c, sheet: at.sheet, tokens: parser.Parse(formula)}
		if master, shared := at.sheet.Survey.Shared[at.Position]; shared {
			e.shift = ooxml.Position{Row: at.Row - master.Row, Column: at.Column - master.Column}
		}
		if cell, ok := e.result(); ok {
			cell.Worked = true
			c.done[at] = cell
		}
	}
	c.depth--
	return c.done[at]
}

// evaluation goes through the tokens of one formula.
type evaluation struct {
	*calculator
	sheet  *ooxml.Sheet
	shift  ooxml.Position
	tokens []efp.Token
}

func (e *evaluation) result() (grid.Cell, bool) {
	if text, ok := e.text(); ok {
		return grid.Cell{Text: text}, true
	}
	value, ok := e.expression(false)
	return grid.NumberCell(value), ok && len(e.tokens) == 0
}

// text joins a formula that has nothing but texts, and & between them.
func (e *evaluation) text() (joined string, ok bool) {
	for i, token := range e.tokens {
		switch {
		case i%2 == 1 && token.TSubType == efp.TokenSubTypeConcatenation:
		case i%2 == 0 && token.TSubType == efp.TokenSubTypeText:
			joined += token.TValue
		case i%2 == 0 && token.TSubType == efp.TokenSubTypeRange:
			cells, single, _ := e.resolve(token.TValue)
			if !single || len(cells) != 1 || cells[0].Kind != grid.Text || cells[0].Struck {
				return "", false
			}
			joined += cells[0].Text
		default:
			return "", false
		}
	}
	return joined, len(e.tokens)%2 == 1 && len(joined) <= ooxml.MaxCellLength
}

func (e *evaluation) endsExpression(i int) bool {
	return i >= len(e.tokens) || e.tokens[i].TType == efp.TokenTypeArgument || e.tokens[i].TSubType == efp.TokenSubTypeStop
}

// expression works out the tokens up to the end of an argument. A condition has
// exactly one comparison, and gives 1 or 0; anything else has none.
func (e *evaluation) expression(isCondition bool) (float64, bool) {
	var text strings.Builder
	var values []float64
	comparisons := 0
	for {
		value, ok := e.operand()
		if !ok {
			return 0, false
		}
		text.WriteString(literal(value))
		if values = append(values, value); e.endsExpression(0) {
			break
		}
		operator := e.take()
		if operator.TSubType == efp.TokenSubTypeLogical {
			comparisons++
		}
		if operator.TType != efp.TokenTypeOperatorInfix || !slices.Contains(operators, operator.TValue) {
			return 0, false
		}
		text.WriteString(operator.TValue)
	}
	switch {
	case isCondition != (comparisons > 0) || comparisons > 1:
		return 0, false
	case len(values) == 1:
		return values[0], true
	default:
		return e.ask(text.String())
	}
}

func (e *evaluation) take() (token efp.Token) {
	if len(e.tokens) > 0 {
		token, e.tokens = e.tokens[0], e.tokens[1:]
	}
	return token
}

// operand includes the signs before it, which bind tighter than ^, and a % after it.
func (e *evaluation) operand() (value float64, ok bool) {
	switch token := e.take(); {
	case token.TType == efp.TokenTypeOperatorPrefix || token.TType == efp.TokenTypeNoop || token.TSubType == efp.TokenSubTypeMath && token.TValue == "+":
		if value, ok = e.operand(); token.TValue == "-" {
			value = -value
		}
	case token.TType == efp.TokenTypeSubexpression && token.TSubType == efp.TokenSubTypeStart:
		value, ok = e.expression(false)
		ok = ok && e.take().TSubType == efp.TokenSubTypeStop
	case token.TType == efp.TokenTypeFunction && token.TSubType == efp.TokenSubTypeStart:
		value, ok = e.call(strings.ToUpper(token.TValue))
	case token.TSubType == efp.TokenSubTypeNumber:
		value, ok = finite(token.TValue)
	case token.TSubType == efp.TokenSubTypeRange:
		if cells, single, _ := e.resolve(token.TValue); single && len(cells) == 1 && cells[0].Kind == grid.Number && !cells[0].Struck {
			value, ok = finite(cells[0].Text)
		}
	}
	for ; len(e.tokens) > 0 && e.tokens[0].TType == efp.TokenTypeOperatorPostfix; e.take() {
		value /= 100
	}
	return value, ok
}

func (e *evaluation) call(name string) (float64, bool) {
	count, known := arguments[name]
	var values []float64
	for more := !e.endsExpression(0); known && more; {
		if count[1] == anyNumber && e.tokens[0].TSubType == efp.TokenSubTypeRange && e.endsExpression(1) {
			values, known = e.appendRange(values, e.take().TValue)
		} else {
			var value float64
			value, known = e.expression(name == "IF" && len(values) == 0)
			values = append(values, value)
		}
		if more = len(e.tokens) > 1 && e.tokens[0].TType == efp.TokenTypeArgument; more {
			e.take()
		}
	}
	switch {
	case !known || e.take().TSubType != efp.TokenSubTypeStop || len(values) < count[0] || len(values) > count[1]:
		return 0, false
	case name == "IF":
		return values[2-int(values[0])], true
	case name == "ROUND" && (values[1] != math.Trunc(values[1]) || math.Abs(values[1]) > 9):
		return 0, false
	}
	literals := make([]string, len(values))
	for i, value := range values {
		literals[i] = literal(value)
	}
	return e.ask(name + "(" + strings.Join(literals, ",") + ")")
}

// appendRange passes over blanks and words, as a spreadsheet does. A number stored
// as text would be passed over too, though it was most likely meant to count.
func (e *evaluation) appendRange(values []float64, reference string) ([]float64, bool) {
	cells, _, ok := e.resolve(reference)
	for _, cell := range cells {
		if value, isNumber := finite(cell.Text); cell.Kind == grid.Number && isNumber && !cell.Struck {
			values = append(values, value)
		} else if cell.Kind != grid.Text || strings.ContainsAny(cell.Text, "0123456789") {
			ok = false
		}
	}
	return values, ok
}

func finite(text string) (float64, bool) {
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil && math.Abs(value) < 1e15
}

func literal(value float64) string { return "(" + strconv.FormatFloat(value, 'f', -1, 64) + ")" }

// ask has excelize work out numbers and operators, or one function of numbers.
func (c *calculator) ask(formula string) (float64, bool) {
	const sheet, cell = "Sheet1", "A1"
	if c.scratch().SetCellFormula(sheet, cell, formula) != nil {
		return 0, false
	}
	result, err := c.scratch().CalcCellValue(sheet, cell, excelize.Options{RawCellValue: true})
	value, ok := finite(strings.NewReplacer("TRUE", "1", "FALSE", "0").Replace(result))
	return value, ok && err == nil
}
