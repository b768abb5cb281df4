// Package words turns results into an engineer's English or German. Every
// phrase stands beside its translation, so neither can be forgotten.
package words

import (
	"math"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Language selects the wording. Its zero value is English.
type Language struct{ German bool }

// T picks a phrase and puts the arguments in place of {0} to {9}.
func (l Language) T(english, german string, arguments ...string) string {
	rest := english
	if l.German {
		rest = german
	}
	if len(arguments) == 0 {
		return rest
	}
	var text strings.Builder
	for {
		before, after, found := strings.Cut(rest, "{")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		text.WriteString(arguments[after[0]-'0'])
		rest = after[2:]
	}
}

// Error words any error or warning.
func (l Language) Error(err error) string {
	text := message.Of(err)
	return l.T(text.EN, text.DE)
}

// Title picks a title.
func (l Language) Title(title signature.Title) string { return l.T(title.EN, title.DE) }

// Status is a status as a word.
func (l Language) Status(status rules.Status) string {
	return l.T(status.String(), [...]string{"nicht geprüft", "bestanden", "Warnung", "unvollständig", "nicht bestanden"}[status])
}

// Verdict is a status as it starts a cell or a line.
func (l Language) Verdict(status rules.Status) string { return Capital(l.Status(status)) }

// Meaning explains a verdict.
func (l Language) Meaning(status rules.Status) string {
	switch status {
	case rules.Fail:
		return l.T("A limit is exceeded. Do not build the axis like this.", "Ein Grenzwert ist überschritten. Die Achse so nicht bauen.")
	case rules.Incomplete:
		return l.T("An input or a rating is missing or unreadable. This is not a pass.", "Eine Angabe oder ein Kennwert fehlt oder ist unlesbar. Das gilt nicht als bestanden.")
	case rules.Warn:
		return l.T("Within the limits, but close to one, or with advice to heed.", "Innerhalb der Grenzwerte, aber knapp oder mit einem Hinweis.")
	default:
		return l.T("Every check that could run is within its limit.", "Alle ausführbaren Prüfungen liegen innerhalb der Grenzwerte.")
	}
}

// Module names a group of checks.
func (l Language) Module(module rules.Module) string {
	switch module {
	case rules.Speed:
		return l.T("Speed", "Drehzahl")
	case rules.Torque:
		return l.T("Torque", "Drehmoment")
	case rules.Thermal:
		return l.T("Thermal", "Thermisch")
	default:
		return l.T("Shaft load", "Wellenlast")
	}
}

// Field is the title of an input column.
func (l Language) Field(field rules.Field) string {
	column := readers.ColumnOf(field)
	return l.T(column.Title, column.TitleDE)
}

// Capital starts a text with a capital letter.
func Capital(text string) string {
	if text != "" && text[0] >= 'a' && text[0] <= 'z' {
		return strings.ToUpper(text[:1]) + text[1:]
	}
	return text
}

// Finite reports whether a figure is a number with an end.
func Finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

// Number shows three digits, and all that stand before the decimal mark.
func (l Language) Number(value float64) string { return l.Digits(value, 3) }

// Digits shows so many significant digits, without trailing zeros.
func (l Language) Digits(value float64, digits int) string {
	switch {
	case math.IsNaN(value):
		return "?"
	case math.IsInf(value, 1):
		return "∞"
	case value < 0:
		return "−" + l.Digits(-value, digits)
	case value == 0:
		return "0"
	}
	decimals := min(max(digits-1-int(math.Floor(math.Log10(value))), 0), 12)
	// The nudge rounds a half up, as a spreadsheet does, and not to even.
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(value*(1+1e-15), 'f', decimals, 64), ".")
	for at := len(whole) - 3; at > 0 && len(whole) > 4; at -= 3 {
		whole = whole[:at] + " " + whole[at:]
	}
	if fraction = strings.TrimRight(fraction, "0"); fraction == "" {
		return whole
	}
	return whole + l.T(".", ",") + fraction
}

// Count shows a whole number.
func (l Language) Count(n int) string { return l.Number(float64(n)) }

// Axes counts axes.
func (l Language) Axes(n int) string {
	if n == 1 {
		return l.T("1 axis", "1 Achse")
	}
	return l.T("{0} axes", "{0} Achsen", l.Count(n))
}

// Unit spells a unit.
func (l Language) Unit(unit string) string {
	if unit == "rpm" {
		return l.T(unit, "1/min")
	}
	return unit
}

// Quantity shows a figure with its unit.
func (l Language) Quantity(value float64, unit string) string {
	return l.WithUnit(l.Number(value), unit)
}

// WithUnit adds a unit to a figure.
func (l Language) WithUnit(figure, unit string) string {
	if unit == "" || unit == "°" {
		return figure + unit
	}
	return figure + " " + l.Unit(unit)
}

// Percent shows a share. One above 100 % never shows as 100 %.
func (l Language) Percent(share float64) string {
	if share > 1+1e-9 && share < 1.005 {
		return l.Digits(math.Ceil(share*1000)/10, 4) + " %"
	}
	return l.Number(math.Round(share*100)) + " %"
}

// Pair shows a figure and its limit with enough digits to tell them apart.
func (l Language) Pair(actual, limit float64, unit string) (string, string) {
	for digits := 3; ; digits++ {
		a, b := l.Digits(actual, digits), l.Digits(limit, digits)
		if a != b || digits == 7 || actual <= limit {
			return l.WithUnit(a, unit), l.WithUnit(b, unit)
		}
	}
}

// WholeHours rounds an assured bearing life down, as it is a lower bound.
func WholeHours(life float64) float64 { return math.Floor(life + 1e-6) }

// Life shows an assured bearing life.
func (l Language) Life(hours float64) string { return "> " + l.Quantity(WholeHours(hours), "h") }

// List joins words as in "a, b and c".
func (l Language) List(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + l.T(" and ", " und ") + items[len(items)-1]
}

// Sentences joins the sentences that are not empty.
func Sentences(sentences ...string) string {
	var text strings.Builder
	for _, sentence := range sentences {
		if sentence != "" && text.Len() > 0 {
			text.WriteByte(' ')
		}
		text.WriteString(sentence)
	}
	return text.String()
}
