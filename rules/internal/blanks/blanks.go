// Package blanks says what an input that is left blank may be, and what it typically is.
// The figures are those of ranges.csv.
package blanks

import (
	"math"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// End selects one end of the range that every blank leaves open. All figures
// are worked out once for each end, so that no rule has to know about blanks.
type End uint8

// The ends.
const (
	Unfavourable End = iota
	Favourable
)

// Pick returns the value that belongs to this end.
func (e End) Pick(best, worst float64) float64 {
	if e == Unfavourable {
		return worst
	}
	return best
}

// HasRange reports whether an input that a mechanism needs may be left blank.
func HasRange(id input.ID, in *stated.Inputs) bool {
	l := lineFor(id, in)
	return l.hasRange() || (l != nil && id.IsChoice())
}

// Range returns the least and the most that a blank can be.
// Both are NaN for a word, and where only other inputs bound it.
func Range(id input.ID, in *stated.Inputs) (from, to float64) {
	l, declared := lineFor(id, in), id.Spec().Blank
	switch {
	case !l.hasRange() && declared == (input.Range{}):
		return math.NaN(), math.NaN()
	case !l.hasRange():
		return min(declared.Best, declared.Worst), max(declared.Best, declared.Worst)
	case l.from == 0 && math.IsInf(l.to, 1):
		return l.from, l.to
	}
	basis := l.basis(in, Motion{})
	if id.Spec().Unit == "%" {
		return l.from * basis, min(l.to, 100)
	}
	return l.from * basis, l.to * basis
}

// At returns one end of a blank's range.
func At(id input.ID, in *stated.Inputs, end End) float64 {
	from, to := Range(id, in)
	if id.Spec().Falling {
		return end.Pick(to, from)
	}
	return end.Pick(from, to)
}

// Motion holds what the typical values need to know of a stroke, in SI units.
type Motion struct {
	Length, Time float64
	EvenRamp     float64 // the time of each ramp, if both are equal
	LargestPull  float64
}

// Typical is the typical value of a blank: a number, or else one of the input's words.
type Typical struct {
	Value float64
	Word  string
}

// TypicalOf returns the typical value of a blank. It is NaN where it rests on an input that has no value.
func TypicalOf(id input.ID, in *stated.Inputs, motion Motion) (_ Typical, exists bool) {
	l := lineFor(id, in)
	switch {
	case l == nil:
		return Typical{}, false
	case id.IsChoice():
		return Typical{math.NaN(), l.word}, true
	}
	basis := l.basis(in, motion)
	if basis == 1 || id == input.TDec { // these have the digits that someone typed
		return Typical{Value: l.typical * basis}, true
	}
	return Typical{Value: threeDigits(l.typical * basis)}, true
}

// Usual returns the mild and the hard end of what a blank usually is. Most have no such span.
func Usual(id input.ID, in *stated.Inputs, motion Motion) (mild, hard Typical, exists bool) {
	l := lineFor(id, in)
	if l == nil || l.mild == "" {
		return mild, hard, false
	}
	if id.IsChoice() {
		return Typical{math.NaN(), l.mild}, Typical{math.NaN(), l.hard}, true
	}
	basis := l.basis(in, motion)
	return Typical{Value: parse(l.mild) * basis}, Typical{Value: parse(l.hard) * basis}, limit.Finite(basis)
}

// threeDigits rounds a value as a person would type it.
func threeDigits(value float64) float64 {
	short, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64) // it reads what it writes
	return short
}

// HasTypical reports whether a typical value can stand in for an input on some kind of axis.
// A size that is only estimated for one kind, such as an arm's own mass, does not count.
func HasTypical(id input.ID) bool {
	return slices.ContainsFunc(lines[id], func(l *line) bool { return l.kind == "" || l.hasRange() })
}

// Ease ranks the inputs by how easily a customer can give them. It is -1 for one without a typical value.
func Ease(id input.ID) int {
	ease := -1
	for _, l := range lines[id] {
		ease = l.number
	}
	return ease
}
