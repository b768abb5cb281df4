package readers

import (
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/rules"
)

var loadWords = regexp.MustCompile(`(?i)kraft|force|moment|torque|drehzahl|speed|axial|radial|^\W*[fmn]_?(2|ax|rad|$)|[\[(]\s*(k?Nm?|lbf|rpm|1/min)\s*[\])]`)

// conditionWords point to the conditions that can fail an axis on their own.
var conditionWords = []struct {
	field rules.Field
	words *regexp.Regexp
}{
	{rules.Ambient, regexp.MustCompile(`(?i)\btemp(\b|eratur)|umgebung|ambient|°[CF]`)},
	{rules.Altitude, regexp.MustCompile(`(?i)altitude|elevation|sea level|aufstell|meeres|ü\.? ?NH?N`)},
	{rules.ATEX, regexp.MustCompile(`(?i)atex|explosi|\bex\b`)},
}

// suspect returns a warning if an ignored header seems meant for a field that
// the table lacks: an ignored force would be a false pass.
func (t *Table) suspect(header string) error {
	name, _, _ := strings.Cut(strings.ReplaceAll(header, "(", "["), "[")
	name = fold(name)
	if ratingNames[name] || len(header) > maxHeaderLength {
		return nil
	}
	if meant := t.nearestMissing(name); meant != "" {
		return message.MisspeltHeader(header, meant)
	}
	if loadWords.MatchString(header) {
		return message.IgnoredLoad(header)
	}
	for _, c := range conditionWords {
		if !t.IsCycle && !t.fields().Has(c.field) && c.words.MatchString(header) {
			return message.MisspeltHeader(header, c.field.String())
		}
	}
	return nil
}

func (t *Table) nearestMissing(name string) (meant string) {
	least := allowedSlips(name) + 1
	consider := func(known string, h heading) {
		if max(len(known)-len(name), len(name)-len(known)) > least || len(known) < 3 {
			return
		}
		distance := levenshtein.ComputeDistance(name, known)
		if distance == 2 && sameLetters(name, known) {
			distance = 1
		}
		better := distance < least || (distance == least && h.name() < meant)
		if better && !slices.ContainsFunc(t.bindings, func(b binding) bool { return b.sameField(h) }) {
			least, meant = distance, h.name()
		}
	}
	for known, column := range headers().axis {
		consider(known, heading{column: column})
	}
	number := name[len(strings.TrimRight(name, "0123456789")):]
	for known := range headers().segment {
		if h, ok := lookup(known+number, t.IsCycle); ok {
			consider(known+number, h)
		}
	}
	return meant
}

func allowedSlips(name string) int {
	switch {
	case len(name) < 3:
		return -1
	case len(name) < 8:
		return 1
	default:
		return 2
	}
}

// sameLetters makes two swapped letters one slip.
func sameLetters(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}
