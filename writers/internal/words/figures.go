package words

import (
	"math"
	"strconv"
	"strings"
)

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
	return whole + l.T("{decimal mark}.") + fraction
}

// Count shows a whole number.
func (l Language) Count(n int) string { return l.Number(float64(n)) }

// Axes counts axes.
func (l Language) Axes(n int) string {
	if n == 1 {
		return l.T("1 axis")
	}
	return l.T("%s axes", l.Count(n))
}

// Unit spells a unit.
func (l Language) Unit(unit string) string {
	if unit == "rpm" {
		return l.T("rpm")
	}
	return unit
}

// Express converts a figure to the unit in which the list gives such figures.
func (l Language) Express(value float64, unit string) (float64, string) {
	if l.table != nil {
		value, unit, _ = l.table.Express(value, unit)
	}
	return value, unit
}

// Quantity shows a figure with its unit. For an imperial list, that comes first and SI beside it.
func (l Language) Quantity(value float64, unit string) string { return l.quantity(value, unit, 3) }

func (l Language) quantity(value float64, unit string, digits int) string {
	text := l.WithUnit(l.Digits(value, digits), unit)
	if own, ownUnit := l.Express(value, unit); ownUnit != unit {
		return l.WithUnit(l.Digits(own, digits), ownUnit) + " [" + text + "]"
	}
	return text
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
			return l.quantity(actual, unit, digits), l.quantity(limit, unit, digits)
		}
	}
}

// WholeHours rounds an assured bearing life down, as it is a lower bound.
func WholeHours(life float64) float64 { return math.Floor(life + 1e-6) }

// RoundLife keeps two digits of it: the catalog's classes have no more.
func RoundLife(life float64) float64 {
	if !(life >= 100) {
		return WholeHours(life)
	}
	step := math.Pow(10, math.Floor(math.Log10(life+1e-6))-1)
	return math.Floor(life/step+1e-9) * step
}

// Life shows the bearing life that the catalog gives.
func (l Language) Life(hours float64) string { return "> " + l.Quantity(RoundLife(hours), "h") }
