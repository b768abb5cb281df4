package xlsx

import (
	"cmp"
	"strconv"
	"strings"
	"sync"

	"github.com/xuri/efp"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const maxFormulaDepth = 200

// calculator works out formulas that were saved without a result, as far as they are
// arithmetic on numbers. excelize cannot serve: it gets blanks, text and stored results wrong.
type calculator struct {
	book   *workbook
	names  func() map[string]string
	sheets func() map[string]*ooxml.Sheet
	done   map[place]grid.Cell
	depth  int
}

func newCalculator(w *workbook) *calculator {
	return &calculator{
		book: w, done: map[place]grid.Cell{},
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
	value, ok := e.expression(0)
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
	return i >= len(e.tokens) || e.tokens[i].TType == efp.TokenTypeArgument ||
		e.tokens[i].TSubType == efp.TokenSubTypeStop
}

// expression works out the tokens up to the first operator that binds less than a rank.
func (e *evaluation) expression(rank int) (float64, bool) {
	left, ok := e.operand()
	for ok && len(e.tokens) > 0 && e.tokens[0].TType == efp.TokenTypeOperatorInfix {
		operator, known := operators[e.tokens[0].TValue]
		if !known || operator.rank < rank {
			break
		}
		e.take()
		var right float64
		right, ok = e.expression(operator.rank + 1)
		left = operator.apply(left, right)
		ok = ok && isUsable(left)
	}
	return left, ok
}

// condition has exactly one comparison, and gives 1 or 0.
func (e *evaluation) condition() (float64, bool) {
	left, ok := e.expression(0)
	comparison := e.take()
	right, rightOK := e.expression(0)
	ok = ok && rightOK && comparison.TSubType == efp.TokenSubTypeLogical
	if strings.Contains(comparison.TValue, []string{"<", "=", ">"}[1+cmp.Compare(shown(left), shown(right))]) {
		return 1, ok
	}
	return 0, ok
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
	case token.TType == efp.TokenTypeOperatorPrefix || token.TType == efp.TokenTypeNoop ||
		token.TSubType == efp.TokenSubTypeMath && token.TValue == "+":
		if value, ok = e.operand(); token.TValue == "-" {
			value = -value
		}
	case token.TType == efp.TokenTypeSubexpression && token.TSubType == efp.TokenSubTypeStart:
		value, ok = e.expression(0)
		ok = ok && e.take().TSubType == efp.TokenSubTypeStop
	case token.TType == efp.TokenTypeFunction && token.TSubType == efp.TokenSubTypeStart:
		value, ok = e.call(strings.ToUpper(token.TValue))
	case token.TSubType == efp.TokenSubTypeNumber:
		value, ok = finite(token.TValue)
	case token.TSubType == efp.TokenSubTypeRange:
		if cells, single, _ := e.resolve(token.TValue); single && len(cells) == 1 && cells[0].Kind == grid.Number &&
			!cells[0].Struck {
			value, ok = finite(cells[0].Text)
		}
	}
	for ; len(e.tokens) > 0 && e.tokens[0].TType == efp.TokenTypeOperatorPostfix; e.take() {
		value /= 100
	}
	return value, ok
}

func (e *evaluation) call(name string) (float64, bool) {
	function, known := functions[name]
	var values []float64
	for more := !e.endsExpression(0); known && more; {
		var value float64
		switch {
		case function.arguments == anyNumber && e.tokens[0].TSubType == efp.TokenSubTypeRange && e.endsExpression(1):
			values, known = e.appendRange(values, e.take().TValue)
		case name == "IF" && len(values) == 0:
			value, known = e.condition()
			values = append(values, value)
		default:
			value, known = e.expression(0)
			values = append(values, value)
		}
		if more = len(e.tokens) > 1 && e.tokens[0].TType == efp.TokenTypeArgument; more {
			e.take()
		}
	}
	if !known || e.take().TSubType != efp.TokenSubTypeStop ||
		(len(values) != function.arguments && (function.arguments != anyNumber || len(values) == 0)) {
		return 0, false
	}
	value := function.apply(values)
	return value, isUsable(value)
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
	return value, err == nil && isUsable(value)
}
