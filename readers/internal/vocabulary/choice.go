package vocabulary

import (
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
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
	case column == "mechanism" && OneKind(found) != "": // "belt conveyor"
		return string(OneKind(found)), true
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

// IsOrientation reports "horizontal" or "vertical", with no word of a shaft beside it.
func IsOrientation(text string) bool {
	word, _ := Choice("orientation", text)
	return word != "" && !Mentions(text, "shaft output motor")
}

var kindsByName = data.Lists("names ")

// KindNamedBy returns the one kind of mechanism that a label speaks of, or "".
func KindNamedBy(label Label) rules.MechanismKind {
	text := strings.ToLower(label.Text + " " + strings.Join(label.Groups, " ") + " ")
	var named []string
	for _, kind := range Named("mechanism").Words {
		if kindsByName[kind].OccurIn(text) {
			named = append(named, kind)
		}
	}
	return OneKind(named)
}

// OneKind returns the kind on which several agree, or "". A ball screw is a screw, and a conveyor has pulleys.
func OneKind(kinds []string) rules.MechanismKind {
	for narrower, wider := range map[string]string{"ball_screw": "screw", "lead_screw": "screw", "conveyor": "belt"} {
		if slices.Contains(kinds, narrower) {
			kinds = slices.DeleteFunc(slices.Clone(kinds), func(kind string) bool { return kind == wider })
		}
	}
	if kinds = slices.Compact(kinds); len(kinds) != 1 {
		return ""
	}
	return rules.MechanismKind(kinds[0])
}
