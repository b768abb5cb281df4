// Package unit converts the units that people write into those of the method.
package unit

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Kind is a physical quantity, named by the unit in which the method takes it.
type Kind string

// The kinds of quantity.
const (
	Speed       Kind = "rpm"
	Torque      Kind = "Nm"
	Force       Kind = "N"
	Length      Kind = "mm"
	Height      Kind = "m"
	Time        Kind = "s"
	Hours       Kind = "h"
	HoursADay   Kind = "h/d"
	Rate        Kind = "1/h"
	Temperature Kind = "°C"
	Inertia     Kind = "kg·m²"
	Share       Kind = "%"
	Angle       Kind = "°"
)

// Unit converts a value to the method's unit.
type Unit struct {
	Kind           Kind
	Name           string
	factor, offset float64
}

// Convert returns the value in the method's unit.
func (u *Unit) Convert(value float64) float64 { return (value + u.offset) * u.factor }

const (
	poundForce = 4.4482216152605 // N
	inch       = 0.0254          // m
)

// units pairs each unit with its other spellings.
var units = []struct {
	Unit
	spellings string
}{
	{Unit{Speed, "rpm", 1, 0}, "u/min upm r/min rev/min umdr/min"},
	{Unit{Speed, "1/min", 1, 0}, "/min"},
	{Unit{Speed, "min-1", 1, 0}, ""},
	{Unit{Speed, "rad/s", 30 / math.Pi, 0}, "rad/sec rads-1"},
	{Unit{Torque, "Nm", 1, 0}, ""},
	{Unit{Torque, "kNm", 1000, 0}, ""},
	{Unit{Torque, "lbf·in", poundForce * inch, 0}, "inlbf lbin inlb inlbs lbsin"},
	{Unit{Torque, "lbf·ft", poundForce * inch * 12, 0}, "ftlbf lbft ftlb ftlbs lbsft"},
	{Unit{Force, "N", 1, 0}, "newton"},
	{Unit{Force, "kN", 1000, 0}, ""},
	{Unit{Force, "lbf", poundForce, 0}, "lb lbs"},
	{Unit{Length, "mm", 1, 0}, ""},
	{Unit{Length, "cm", 10, 0}, ""},
	{Unit{Length, "m", 1000, 0}, ""},
	{Unit{Length, "in", 1000 * inch, 0}, `inch inches zoll "`},
	{Unit{Height, "m", 1, 0}, "münn münhn müm masl"},
	{Unit{Height, "ft", 12 * inch, 0}, "feet"},
	{Unit{Time, "s", 1, 0}, "sec sek"},
	{Unit{Time, "ms", 0.001, 0}, "msec"},
	{Unit{Time, "min", 60, 0}, ""},
	{Unit{Hours, "h", 1, 0}, "hr hrs hours std stunden"},
	{Unit{HoursADay, "h", 1, 0}, "hr hrs hours std stunden h/d h/day h/tag std/tag hours/day"},
	{Unit{Rate, "1/h", 1, 0}, "/h h-1 1/std /std perhour prostunde"},
	{Unit{Rate, "1/min", 60, 0}, "/min min-1"},
	{Unit{Temperature, "°C", 1, 0}, "c degc gradc"},
	{Unit{Temperature, "°F", 5.0 / 9, -32}, "f degf"},
	{Unit{Inertia, "kg·m²", 1, 0}, ""},
	{Unit{Inertia, "kg·cm²", 1e-4, 0}, "10-4kgm2"},
	{Unit{Share, "%", 1, 0}, "percent prozent"},
	{Unit{Angle, "°", 1, 0}, "deg degrees grad"},
}

var bySpelling = func() map[string][]*Unit {
	index := map[string][]*Unit{}
	for i := range units {
		for _, spelling := range append(strings.Fields(units[i].spellings), normalise(units[i].Name)) {
			index[spelling] = append(index[spelling], &units[i].Unit)
		}
	}
	return index
}()

// Find returns the unit of that kind, or nil. known tells a unit of another
// kind from a word that is no unit at all.
func Find(text string, kind Kind) (unit *Unit, known bool) {
	candidates := bySpelling[normalise(text)]
	// "in kN" is kN, but "in lbf" is a torque.
	if rest, ok := strings.CutPrefix(strings.TrimLeft(text, "[( "), "in "); ok && (candidates == nil || kind == Force) {
		candidates = bySpelling[normalise(rest)]
	}
	for _, candidate := range candidates {
		if candidate.Kind == kind {
			return candidate, true
		}
	}
	return nil, len(candidates) > 0
}

// unconverted are units that are met in lists, but not read.
var unconverted = map[Kind][]string{
	Speed:       strings.Fields("1/s /s s-1 rps °/s deg/s"),
	Torque:      strings.Fields("danm ncm nmm mnm kpm kgfm kgfcm ozin"),
	Force:       strings.Fields("dan mn kp kgf kg t kip kips"),
	Temperature: strings.Fields("k"),
	Inertia:     strings.Fields("gcm2 kgmm2 lbin2 lbft2"),
}

// Measures reports a unit of that kind, whether or not it can be converted.
func Measures(text string, kind Kind) bool {
	unit, _ := Find(text, kind)
	return unit != nil || slices.Contains(unconverted[kind], normalise(text))
}

// Deviates reports one of those that is not the method's own.
func Deviates(text string, kind Kind) bool {
	unit, _ := Find(text, kind)
	return (unit == nil || unit.factor != 1) && Measures(text, kind)
}

var (
	alsoWords = strings.Fields(`m in min ft f k t kg lb lbs "`)
	alsoNames = strings.Fields("Dan DAN KP MN")
)

// HasOtherMeaning reports a spelling that is also a word, a name, or a unit of
// something else.
func HasOtherMeaning(text string) bool {
	return slices.Contains(alsoWords, normalise(text)) || slices.Contains(alsoNames, strings.Trim(text, "[]()."))
}

// Names lists the units of a kind.
func Names(kind Kind) (names []string) {
	for _, unit := range units {
		if unit.Kind == kind {
			names = append(names, unit.Name)
		}
	}
	return names
}

var degreeSigns = strings.NewReplacer("º", "°", "˚", "°")

func normalise(text string) string {
	text = strings.ToLower(norm.NFKC.String(degreeSigns.Replace(text)))
	var spelling []rune
	for i, r := range text {
		switch {
		case unicode.IsSpace(r) || strings.ContainsRune("·⋅•*×.^_±[](){}", r):
		case r == '−' || r == '–' || r == '-':
			// A hyphen is a product in lbf-in and a minus in min-1.
			if next := strings.TrimLeft(text[i:], "−–-"); next == "" || !unicode.IsLetter(rune(next[0])) {
				spelling = append(spelling, '-')
			}
		default:
			spelling = append(spelling, r)
		}
	}
	return string(spelling)
}
