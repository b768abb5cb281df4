package unit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

// unconvertedKinds are of the units that are met in lists, but not read.
var bySpelling, unconvertedKinds = loadSpellings()

func loadSpellings() (known map[string][]*Unit, unconverted map[string]Kind) {
	known, unconverted = map[string][]*Unit{}, map[string]Kind{}
	type key struct {
		kind Kind
		name string
	}
	others := map[key][]string{}
	for _, line := range data.Records("units.csv") {
		kind, name, spellings := Kind(line[0]), line[1], strings.Fields(line[2])
		if name == "?" {
			for _, spelling := range spellings {
				unconverted[spelling] = kind
			}
			continue
		}
		if !slices.Contains(Names(kind), name) {
			panic("units.csv: unit.go has no factor for " + name)
		}
		others[key{kind, name}] = append(others[key{kind, name}], spellings...)
		if kind == Inertia {
			others[key{MotorInertia, name}] = others[key{kind, name}]
		}
	}
	for i, u := range units {
		for _, spelling := range append(others[key{u.Kind, u.Name}], normalise(u.Name)) {
			known[spelling] = append(known[spelling], &units[i])
		}
	}
	return known, unconverted
}

// spelt returns the units of that spelling. "in kN" is kN, but "in lbf" may be a torque too.
func spelt(text string) []*Unit {
	if len(text) > longestSpelling {
		return nil
	}
	candidates := bySpelling[normalise(text)]
	if rest, ok := strings.CutPrefix(strings.TrimLeft(text, "[( "), "in "); ok {
		return slices.Concat(candidates, bySpelling[normalise(rest)])
	}
	return candidates
}

const longestSpelling = 32

// Find returns the unit of that kind, or nil. known tells a unit of another
// kind from a word that is no unit at all.
func Find(text string, kind Kind) (unit *Unit, known bool) {
	candidates := spelt(text)
	for _, candidate := range candidates {
		if candidate.Kind == kind {
			return candidate, true
		}
	}
	if scaled := findScaled(text, kind); scaled != nil {
		return scaled, true
	}
	return nil, len(candidates) > 0
}

// reference matches an optional share, a number, a unit, and an optional "/A".
var reference = regexp.MustCompile(`(?i)^[\[(\s]*` +
	`(?:(%|` + data.List("per mille").Pattern() + `)\s*(?:` + data.List("of").Pattern() + `|,|\*)\s*)?` +
	`(\d+(?:[.,]\d+)?)\s*([^\d\s/\])][^/\])]*)(?:/A)?[\])\s]*$`)

// findScaled reads a torque with its reference: "% of 12.5 Nm", "‰ of 12.5 Nm", "1.2 Nm/A" or "0.01 Nm".
func findScaled(text string, kind Kind) *Unit {
	if kind != Torque || !strings.ContainsAny(text, "0123456789") {
		return nil
	}
	part := reference.FindStringSubmatch(text)
	if part == nil || !strings.ContainsAny(text, "[(%‰") {
		return nil
	}
	base, _ := Find(part[3], kind)
	factor, _ := strconv.ParseFloat(strings.Replace(part[2], ",", ".", 1), 64) // the pattern admits numbers only
	if base == nil || factor == 0 {
		return nil
	}
	if part[1] == "%" {
		factor /= 100
	} else if part[1] != "" {
		factor /= 1000
	}
	return &Unit{kind, base.Name, factor * base.factor, 0}
}

// Kinds lists the kinds that have a unit of that spelling.
func Kinds(text string) (kinds []Kind) {
	for _, unit := range spelt(text) {
		kinds = append(kinds, unit.Kind)
	}
	return kinds
}

// Known reports a unit of any kind, whether or not it can be converted.
func Known(text string) bool {
	return text != "" &&
		(len(spelt(text)) > 0 || findScaled(text, Torque) != nil || unconvertedKinds[normalise(text)] != "")
}

// IsLoad reports a unit that only a speed, torque, force, inertia or temperature has.
func IsLoad(text string) bool {
	kinds := Kinds(text)
	if len(kinds) == 0 || slices.Contains(kinds, Mass) {
		return false
	}
	isOneLetter := slices.Contains([]string{"c", "f", "g"}, normalise(text))
	return !isOneLetter && slices.Contains([]Kind{Speed, Torque, Force, Inertia, Temperature, Acceleration}, kinds[0])
}

// NeedsReference reports a torque that is given as a share or a current.
func NeedsReference(text string) bool {
	return data.List("relative torque").Has(normalise(text))
}

// Measures reports a unit of that kind, whether or not it can be converted.
func Measures(text string, kind Kind) bool {
	unit, _ := Find(text, kind)
	return unit != nil || (kind != "" && unconvertedKinds[normalise(text)] == kind)
}

// Deviates reports one of those that is not the method's own.
func Deviates(text string, kind Kind) bool {
	unit, _ := Find(text, kind)
	return (unit == nil || unit.factor != 1) && Measures(text, kind)
}

var (
	alsoWords = data.List("unit or word")
	alsoNames = data.List("unit or name")
)

// HasOtherMeaning reports a spelling that is also a word, a name, or a unit of
// something else.
func HasOtherMeaning(text string) bool {
	return slices.Contains(alsoWords, normalise(text)) || slices.Contains(alsoNames, strings.Trim(text, "[]()."))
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
