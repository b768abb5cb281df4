package xlsx

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// This file holds what is worked out: all on which the acceptance test agrees with LibreOffice.

var operators = map[string]struct {
	rank  int
	apply func(a, b float64) float64
}{
	"+": {0, add},
	"-": {0, func(a, b float64) float64 { return add(a, -b) }},
	"*": {1, func(a, b float64) float64 { return a * b }},
	"/": {1, func(a, b float64) float64 { return a / b }},
	"^": {2, power},
}

type function struct {
	arguments int
	apply     func([]float64) float64
}

// anyNumber marks the functions that also take ranges.
const anyNumber = -1

func ofOne(apply func(float64) float64) function {
	return function{1, func(v []float64) float64 { return apply(v[0]) }}
}

var functions = map[string]function{
	"ABS": ofOne(math.Abs), "SQRT": ofOne(math.Sqrt), "EXP": ofOne(math.Exp), "LN": ofOne(math.Log),
	"LOG10": ofOne(math.Log10),
	"SIN":   ofOne(math.Sin), "COS": ofOne(math.Cos), "TAN": ofOne(math.Tan), "ATAN": ofOne(math.Atan),
	"SIGN":    ofOne(func(x float64) float64 { return float64(cmp.Compare(x, 0)) }),
	"RADIANS": ofOne(func(x float64) float64 { return x * math.Pi / 180 }),
	"DEGREES": ofOne(func(x float64) float64 { return x * 180 / math.Pi }),
	"PI":      {0, func([]float64) float64 { return math.Pi }},
	"POWER":   {2, func(v []float64) float64 { return power(v[0], v[1]) }},
	"ROUND":   {2, func(v []float64) float64 { return round(v[0], v[1]) }},
	"IF":      {3, func(v []float64) float64 { return v[2-int(v[0])] }},
	"MAX":     {anyNumber, slices.Max[[]float64]},
	"MIN":     {anyNumber, slices.Min[[]float64]},
	"SUM":     {anyNumber, func(v []float64) float64 { return sum(v, 1) }},
	"SUMSQ":   {anyNumber, func(v []float64) float64 { return sum(v, 2) }},
	"AVERAGE": {anyNumber, func(v []float64) float64 { return sum(v, 1) / float64(len(v)) }},
}

// isUsable leaves out errors, and figures beyond a spreadsheet's digits.
func isUsable(value float64) bool { return math.Abs(value) < 1e15 }

// shown rounds to the 15 digits by which a spreadsheet compares.
func shown(value float64) float64 {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64) // what it formats, it parses
	return value
}

// add leaves no remainder where two figures cancel.
func add(a, b float64) float64 {
	if math.Abs(a+b) < 1e-14*math.Abs(a) {
		return 0
	}
	return a + b
}

func sum(values []float64, exponent float64) (total float64) {
	for _, value := range values {
		total = add(total, math.Pow(value, exponent))
	}
	return total
}

// power refuses what spreadsheets differ on: 0^0, and a result too small to hold.
func power(base, exponent float64) float64 {
	if value := math.Pow(base, exponent); (base == 0 && exponent != 0) || (base != 0 && math.Abs(value) > 1e-300) {
		return value
	}
	return math.NaN()
}

func round(value, digits float64) float64 {
	if digits != math.Trunc(digits) || math.Abs(digits) > 9 {
		return math.NaN()
	}
	scale := math.Pow10(int(digits))
	return math.Round(shown(value*scale)) / scale
}
