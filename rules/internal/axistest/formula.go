package axistest

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

var spelling = strings.NewReplacer(
	"·", "*", "−", "-", ";", ",", "√", "SQRT", "abs", "ABS", "max", "MAX", "min", "MIN", "cos", "COS", "sin", "SIN",
	" ", "")

// Operand writes a number as [Evaluate] takes it.
func Operand(value float64) string { return "(" + strconv.FormatFloat(value, 'f', -1, 64) + ")" }

// Evaluate works a filled formula out with a spreadsheet engine, which shares no code with the rules.
func Evaluate(sheet *excelize.File, formula string) (float64, error) {
	expression := spelling.Replace(formula)
	if cubed, isRoot := strings.CutPrefix(expression, "∛"); isRoot {
		expression = cubed + "^(1/3)"
	}
	if err := sheet.SetCellFormula("Sheet1", "A1", expression); err != nil {
		return 0, err
	}
	text, err := sheet.CalcCellValue("Sheet1", "A1", excelize.Options{RawCellValue: true})
	if err != nil {
		return 0, err
	}
	return strconv.ParseFloat(text, 64)
}
