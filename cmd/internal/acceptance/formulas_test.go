//go:build acceptance

package acceptance

import (
	"fmt"
	"html"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/internal/testkit"
)

// operands fill A1 to L1: numbers, a blank, a word, a number as text, a truth value, and formulas with a stored result.
const operands = `<row r="1"><c r="A1"><v>12.5</v></c><c r="B1"><v>-3</v></c><c r="C1"><v>0</v></c><c r="D1">` +
	`<v>450</v></c><c r="E1"><v>0.125</v></c><c r="F1"><v>2</v></c>` +
	`<c r="H1" t="inlineStr"><is><t>none</t></is></c><c r="I1" t="inlineStr"><is><t>7</t></is></c><c r="J1" t="b">` +
	`<v>1</v></c>` +
	`<c r="K1"><f>D1*2</f><v>900</v></c><c r="L1" t="str"><f>""</f><v></v></c></row>`

// functions holds those that are worked out, and some that must be refused.
var functions = map[int][]string{
	1: strings.Fields("ABS SQRT SIGN EXP LN LOG10 SIN COS TAN ATAN RADIANS DEGREES INT"),
	2: strings.Fields("POWER ROUND MOD"),
	3: strings.Fields("SUM SUMSQ MAX MIN AVERAGE COUNT"),
}

type generator struct{ *rand.Rand }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g generator) operand() string {
	if g.IntN(12) == 0 {
		return g.pick("G1", "H1", "I1", "J1", "L1", `""`, `"5"`, "TRUE", "A1:B1")
	}
	return g.pick("A1", "B1", "C1", "$D$1", "E1", "F1", "K1", "2", "0.5", "1000", "1.005", "2.5", "1E-3", "PI()", "3")
}

func (g generator) expression(depth int) string {
	if depth == 0 {
		return g.operand()
	}
	next := func() string { return g.expression(g.IntN(depth)) }
	switch g.IntN(11) {
	case 0:
		return g.pick("-", "+", "--") + next()
	case 1:
		return "(" + next() + ")" + g.pick("", "", "%")
	case 2, 3:
		return g.pick(functions[1]...) + "(" + next() + ")"
	case 4:
		return g.pick(functions[2]...) + "(" + next() + "," + g.pick("0", "1", "2", "-1", "0.5", next()) + ")"
	case 5:
		return g.pick(functions[3]...) + "(" + g.pick("A1:F1", "D1:H1", "F1:L1", "G1:H1", "G1", next()) +
			g.pick("", ","+next()) + ")"
	case 6:
		return "IF(" + next() + g.pick("=", "<>", "<", ">", "<=", ">=") + next() + "," + next() + "," + next() + ")"
	default:
		return next() + g.pick("+", "-", "*", "/", "+", "-", "*", "/", "^", "&") + next()
	}
}

func TestTheFormulasThatWeWorkOutAgreeWithLibreOffice(t *testing.T) {
	const count = 20_000
	g, formulas := generator{rand.New(rand.NewPCG(1, 2))}, make([]string, count)
	var rows strings.Builder
	for i := range formulas {
		formulas[i] = g.expression(1 + i%4)
		fmt.Fprintf(&rows, `<row r="%d"><c r="A%[1]d"><f>%s</f></c></row>`, i+2, html.EscapeString(formulas[i]))
	}
	path := testkit.Workbook(testkit.Sheet{
		Name: "Formulas", XML: "<sheetData>" + operands + rows.String() + "</sheetData>",
	}).Save(t)
	ours, theirs := cellsOf(t, path), cellsOf(t, filepath.Join(convert(t, "xlsx", path), filepath.Base(path)))
	worked, used := 0, map[string]int{}
	for i, formula := range formulas {
		at := place{0, ooxml.Position{Row: i + 2, Column: 1}}
		if ours[at].Kind == grid.NoResult {
			continue
		}
		worked++
		for _, name := range regexp.MustCompile(`[A-Z0-9]+\(`).FindAllString(formula, -1) {
			used[name]++
		}
		if ours[at].Text != theirs[at].Text && !isNear(ours[at].Text, theirs[at].Text) {
			t.Errorf("=%s gives %q, and in LibreOffice %q", formula, ours[at].Text, theirs[at].Text)
		}
	}
	t.Logf("%d of %d formulas worked out, with %v", worked, count, used)
	if worked < count/2 || len(used) != 21 {
		t.Errorf("want at least half, with 21 functions")
	}
}
