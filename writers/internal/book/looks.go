package book

import (
	"math"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/patch"
	"github.com/axischeck/axischeck/writers/internal/words"
)

var marks = [...]patch.Mark{rules.Warn: patch.Amber, rules.Incomplete: patch.Blue, rules.Fail: patch.Red}

// VerdictColor is the fill behind a verdict, as RRGGBB. Blue is kept for the cells that need an answer.
func VerdictColor(status rules.Status) string {
	switch status {
	case rules.Pass:
		return "C6E7C8"
	case rules.Incomplete:
		return "D9CFEA"
	default:
		return marks[status].Color()
	}
}

// looks are the cell formats of our cells.
type looks struct {
	title, section, header, prose, label, indented int
	answer, takenOver, asked, blue, teal, rowTitle int
	text, right, link                              int
	count, percent, life, factor                   int
	figures                                        [3]int // by decimals
	verdict                                        [rules.Fail + 1]int
}

func newLooks(styles *patch.Styles) looks {
	number := func(format string) int { return styles.Add(patch.Look{Format: format, Border: true}) }
	l := looks{
		title:   styles.Add(patch.Look{Bold: true, Size: 14, Color: fresh.Navy}),
		section: styles.Add(patch.Look{Bold: true, Size: 12, Color: fresh.Navy}),
		header: styles.Add(patch.Look{
			Bold: true, Wrap: true, Color: fresh.White, Fill: fresh.Navy, Align: "center",
		}),
		prose:     styles.Add(patch.Look{Wrap: true}),
		label:     styles.Add(patch.Look{Wrap: true, Bold: true}),
		indented:  styles.Add(patch.Look{Wrap: true, Indent: true}),
		text:      styles.Add(patch.Look{Wrap: true, Border: true, Indent: true}),
		answer:    styles.Add(patch.Look{Border: true, Align: "center", Answer: true}),
		takenOver: styles.Add(patch.Look{Border: true, Align: "center", Answer: true, Color: "6B4FA0"}),
		asked: styles.Add(patch.Look{
			Border: true, Wrap: true, Align: "center", Answer: true, Fill: patch.Blue.Color(),
		}),
		teal:     styles.Add(patch.Look{Bold: true, Border: true, Align: "center", Fill: patch.Teal.Color()}),
		blue:     styles.Add(patch.Look{Bold: true, Border: true, Align: "center", Fill: patch.Blue.Color()}),
		rowTitle: styles.Add(patch.Look{Bold: true, Wrap: true, Color: fresh.White, Fill: fresh.Navy}),
		right:    styles.Add(patch.Look{Border: true, Align: "right"}),
		link:     styles.Add(patch.Look{Border: true, Wrap: true, Indent: true, Underline: true, Color: "0B57B0"}),
		count:    styles.Add(patch.Look{Format: "0", Border: true, Align: "center"}),
		percent:  number(`0\ %`), life: number(`"> "#,##0" h"`), factor: number("0.00"),
		figures: [3]int{number("#,##0"), number("0.0"), number("0.00")},
	}
	for _, status := range words.Verdicts {
		l.verdict[status] = styles.Add(patch.Look{
			Bold: true, Border: true, Align: "center", Fill: VerdictColor(status),
		})
	}
	return l
}

// figure shows a number with three digits.
func (l *looks) figure(value float64) patch.Cell {
	switch size := math.Abs(value); {
	case size > 0 && size < 10:
		return patch.Number(value, l.figures[2])
	case size > 0 && size < 100:
		return patch.Number(value, l.figures[1])
	default:
		return patch.Number(value, l.figures[0])
	}
}

// share shows a utilisation; one without an end is no number.
func (l *looks) share(value float64) patch.Cell {
	if math.IsInf(value, 1) {
		return patch.Text("∞", l.right)
	}
	return patch.Number(value, l.percent)
}

func (a *Annotator) verdict(status rules.Status) patch.Cell {
	return patch.Text(a.Verdict(status), a.looks.verdict[status])
}

func (a *Annotator) text(text string) patch.Cell { return patch.Text(text, a.looks.text) }
