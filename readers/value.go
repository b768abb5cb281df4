package readers

import (
	"math"
	"strconv"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// convention knows the decimal mark of a file.
type convention struct {
	forced   number.Mark
	evidence func() number.Mark // asked only for a number that is ambiguous by itself
}

// read returns the value that a number has in this file.
func (c *convention) read(n number.Number) (float64, rules.ProblemKind) {
	mark := c.forced
	switch {
	case n.Fits == 0:
		return 0, rules.NotANumber
	case mark != 0 && n.Fits&mark == 0:
		return 0, rules.WrongDecimalMark
	case !n.Ambiguous():
		mark = n.Fits
	case mark == 0:
		if mark = c.evidence(); mark == 0 || mark == number.Either {
			return 0, rules.AmbiguousNumber
		}
	}
	return n.Value(mark), ""
}

// plain returns the number in a cell and the unit that stands with it.
func (c *convention) plain(cell *grid.Cell) (value float64, unitText string, problem rules.ProblemKind) {
	switch cell.Kind {
	case grid.Text:
		n := number.Parse(cell.Trimmed())
		value, problem = c.read(n)
		return value, n.Rest, problem
	case grid.Number:
		value, err := strconv.ParseFloat(cell.Trimmed(), 64)
		if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
			return 0, "", rules.NotANumber
		}
		if cell.Format != nil {
			return value * cell.Format.Scale, cell.Format.Unit, ""
		}
		return value, "", ""
	default:
		return 0, "", unreadable(cell)
	}
}

func unreadable(cell *grid.Cell) rules.ProblemKind {
	switch cell.Kind {
	case grid.Date:
		return rules.DateForNumber
	case grid.Error:
		return rules.ErrorValue
	case grid.NoResult:
		return rules.NoFormulaResult
	default:
		return rules.NotANumber
	}
}

// binding ties a column of a table to a field.
type binding struct {
	heading
	index       int // the column, from 1
	unitIndex   int // a column that holds each row's unit, or 0
	header      string
	converter   *unit.Unit // nil without a stated unit
	unitProblem rules.ProblemKind
}

// setUnit applies a unit from the header or from the row of units.
func (b *binding) setUnit(text string) {
	if text == "" || b.column.kind == "" {
		return
	}
	converter, problem := findUnit(text, b.column.kind)
	if b.unitProblem != "" || (b.converter != nil && converter != nil && converter.Convert(1) != b.converter.Convert(1)) {
		b.unit, b.unitProblem = b.unit+" / "+text, rules.ConflictingUnits
		return
	}
	b.unit, b.converter, b.unitProblem = text, converter, problem
}

func findUnit(text string, kind unit.Kind) (*unit.Unit, rules.ProblemKind) {
	switch converter, known := unit.Find(text, kind); {
	case converter != nil:
		return converter, ""
	case known:
		return nil, rules.WrongUnit
	default:
		return nil, rules.UnknownUnit
	}
}

// number reads a cell in the method's unit. A unit in the cell, or beside it,
// wins over that of the column. The problem lacks its place.
func (b *binding) number(cell *grid.Cell, beside string, notes []unitNote, c *convention) (float64, *rules.Problem) {
	value, unitText, kind := c.plain(cell)
	if kind != "" {
		return 0, &rules.Problem{Kind: kind, Text: cell.Trimmed()}
	}
	converter, kind := b.converter, b.unitProblem
	if unitText == "" {
		unitText = beside
	}
	if unitText != "" {
		converter, kind = findUnit(unitText, b.column.kind)
	} else if kind != "" {
		unitText = b.unit
	}
	switch note := noteOn(notes, b.column.kind); {
	case kind == rules.UnknownUnit && cell.Kind == grid.Text && !startsLikeUnit(unitText) && unitText != b.unit:
		return 0, &rules.Problem{Kind: rules.NotANumber, Text: cell.Trimmed()}
	case kind != "":
		return 0, &rules.Problem{Kind: kind, Text: unitText, Hints: b.column.Units()}
	case converter != nil:
		return converter.Convert(value), nil
	case note != nil:
		return 0, &rules.Problem{Kind: rules.UnitElsewhere, Text: note.unit, Hints: []string{note.at.String(), b.header}}
	case b.column.kind == unit.Share && value > 0 && value <= 1:
		// A percent cell that lost its format; read as 0.4 % it would skip the thermal check.
		return 0, &rules.Problem{Kind: rules.AmbiguousPercent, Text: cell.Trimmed()}
	default:
		return value, nil
	}
}

// startsLikeUnit tells "5 kp" from "5-7" and "5?".
func startsLikeUnit(text string) bool {
	return text[0]|0x20 >= 'a' && text[0]|0x20 <= 'z' || text[0] >= 0x80 || text[0] == '1'
}
