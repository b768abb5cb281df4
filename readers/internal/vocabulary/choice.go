package vocabulary

import (
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/rules"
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
	case len(found) == 1:
		return found[0], true
	case slices.Contains(found, "reversing"): // "cyclic, reversing"
		return "reversing", true
	default:
		return "", false
	}
}

// Place returns the place of a text among the words of a column.
func (c *Column) Place(text string) rules.Input[int] {
	list := c.Name
	if slices.Contains(c.Words, "yes") {
		list = "yes"
	}
	switch word, known := Choice(list, text); {
	case !known:
		return rules.Input[int]{State: rules.Unknown}
	case word == "":
		return rules.Input[int]{}
	default:
		return rules.Of(slices.Index(c.Words, word))
	}
}
