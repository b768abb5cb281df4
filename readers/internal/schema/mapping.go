package schema

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Mapping reads the column under Header as Column, which may carry a unit, or sets it aside.
type Mapping struct{ Header, Column string }

// Ignore is the Column of a mapping that sets its column aside.
const Ignore = "ignore"

// Mappings are the user's. A later one wins.
type Mappings []Mapping

// read says what a label means. text is the label as it stands, whatever a legend says of it.
func (all Mappings) read(text string, label vocabulary.Label, scope vocabulary.Scope) reading {
	for _, m := range slices.Backward(all) {
		if tail, matches := m.matches(text, label.Groups); matches {
			meaning := m.meaning(tail, scope)
			if meaning.Input == nil && m.Column != Ignore { // it is meant for another kind of table
				return reading{Meaning: meaning}
			}
			return reading{meaning, ByMapping}
		}
	}
	return reading{Meaning: vocabulary.Read(label, scope)}
}

func (m Mapping) matches(text string, groups []string) (tail string, matches bool) {
	tail, matches = cutHeader(text, m.Header)
	for i := 0; !matches && i < len(groups); i++ {
		tail, matches = cutHeader(groups[i]+" / "+text, m.Header)
	}
	return tail, matches
}

// meaning takes the unit from the mapping's column, else from the tail of the label, else from its header.
func (m Mapping) meaning(tail string, scope vocabulary.Scope) vocabulary.Meaning {
	if scope&vocabulary.Axes != 0 {
		scope = vocabulary.AnyAxis
	}
	meaning := vocabulary.Read(vocabulary.Label{Text: m.Column}, scope)
	meaning.Sided = true
	if meaning.Input != nil && len(meaning.Units) == 0 {
		if stated := cmp.Or(tail, unitIn(m.Header, meaning.Input.Kind)); stated != "" {
			meaning.Units = []string{stated}
		}
	}
	return meaning
}

// cutHeader compares without regard to case and spacing, and returns a unit in
// brackets that follows.
func cutHeader(text, header string) (tail string, matches bool) {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if strings.EqualFold(squeeze(text), squeeze(header)) {
		return "", true
	}
	at := strings.LastIndexAny(text, "[(")
	if at < 0 {
		return "", false
	}
	return text[at:], strings.EqualFold(squeeze(text[:at]), squeeze(header))
}

// unitIn finds the unit of a mapped header: in its brackets, or as its last words.
func unitIn(header string, kind unit.Kind) string {
	if at := strings.LastIndexAny(header, "[("); at >= 0 && (header[at] == '[' || unit.Known(header[at:])) {
		return header[at:]
	}
	return vocabulary.UnitIn(header, kind)
}
