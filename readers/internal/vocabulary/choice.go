package vocabulary

import (
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/axischeck/axischeck/readers/internal/number"
)

var values = sync.OnceValue(func() *lexicon { return loadLexicon("values.csv") })

// Choice reads a value of a column that takes one of a few words. The value is
// "" for a word that narrows the choice without settling it.
func Choice(column, text string) (value string, known bool) {
	l := values()
	if strings.ContainsAny(text, "?<>≤≥") || strings.HasPrefix(text, "-") || len(text) > maxLength {
		return "", false
	}
	r := l.read(tokens(text))
	var found []string
	for _, name := range l.names {
		if choice, ofColumn := strings.CutPrefix(name, column+"="); ofColumn && r.has(l.parts(name)) {
			if known = true; choice != "" {
				found = append(found, choice)
			}
		}
	}
	switch {
	case r.unknown > 0 || !known:
		return "", false
	case len(found) == 0:
		return "", true
	case len(found) == 1 || (column == "mode" && slices.Contains(found, "reversing")): // "cyclic, reversing"
		return found[len(found)-1], true
	default:
		return "", false
	}
}

var blanks = strings.Fields("none keine kein keiner na ka entfaellt nil")

// IsBlank reports a dash, or a word for "none".
func IsBlank(text string) bool {
	if text == "" || len(text) > len("entfaellt.") || (text[0] >= '0' && text[0] <= '9') {
		return text == ""
	}
	if first := text[0] | 0x20; first >= 'a' && first <= 'z' && (number.IsDigit(text[len(text)-1]) || !strings.ContainsRune("nke", rune(first))) {
		return false // spares most words the folding
	}
	return strings.Trim(text, "-–—−_/. ") == "" || slices.Contains(blanks, Fold(text))
}

// IsDitto reports a mark that stands for the cell above.
func IsDitto(text string) bool {
	if text == "" || (text[0] >= '0' && text[0] < utf8.RuneSelf && text[0] != 'd') {
		return false
	}
	switch strings.Trim(text, "-–. ") {
	case `"`, `''`, "〃", "„", "“", "”", "dito", "ditto", "dto":
		return true
	default:
		return false
	}
}

// IsUnitHeader reports the header of a column that holds the units of the one before it.
func IsUnitHeader(text string) bool {
	return slices.Contains([]string{"unit", "units", "einheit", "einheiten", "einh", "uom", "unitofmeasure", "masseinheit", "dim", "me"}, Fold(text))
}
