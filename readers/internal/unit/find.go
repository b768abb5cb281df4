package unit

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

var bySpelling = func() map[string][]*Unit {
	index := map[string][]*Unit{}
	for i := range units {
		for _, spelling := range append(strings.Fields(units[i].spellings), normalise(units[i].Name)) {
			index[spelling] = append(index[spelling], &units[i].Unit)
		}
	}
	return index
}()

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

var reference = regexp.MustCompile(`(?i)^[\[(\s]*(?:(%|‰|per ?mille|promille)\s*(?:of|von|,|\*)\s*)?(\d+(?:[.,]\d+)?)\s*([^\d\s/\])][^/\])]*)(?:/A)?[\])\s]*$`)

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
	return text != "" && (len(spelt(text)) > 0 || findScaled(text, Torque) != nil || unconvertedKinds[normalise(text)] != "")
}

// IsLoad reports a unit that only a speed, torque, force, inertia or temperature has.
func IsLoad(text string) bool {
	kinds := Kinds(text)
	return len(kinds) > 0 && !slices.Contains(kinds, Mass) && slices.Contains([]Kind{Speed, Torque, Force, Inertia, Temperature, Acceleration}, kinds[0]) &&
		!slices.Contains([]string{"c", "f", "g"}, normalise(text))
}

// NeedsReference reports a torque that is given as a share or a current.
func NeedsReference(text string) bool {
	return slices.Contains([]string{"%", "‰", "permille", "promille", "a", "arms", "01%"}, normalise(text))
}

// unconvertedKinds are units that are met in lists, but not read: they can mean two things.
var unconvertedKinds = map[string]Kind{
	"1/s": Speed, "/s": Speed, "s-1": Speed, "nmm": Torque, "mnm": Torque, "kgm": Torque, "kgcm": Torque, "kgfcm": Torque, "‰": Torque,
	"mn": Force, "kg": Force, "t": Force, "k": Temperature, "gcm2": Inertia,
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
	alsoWords = strings.Fields(`m in min ft f k t kg lb lbs " c g s us rad shift shifts schicht schichten hours stunden std hr hrs`)
	alsoNames = strings.Fields("Dan DAN KP MN")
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
