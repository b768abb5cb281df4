package schema

import (
	"regexp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// This file finds the column that names the axes, whatever it is called.

// findName leaves alone a list in our own words, and a column that plainly has the names.
func (s *Schema) findName(hasCycles bool) {
	if first := &s.Columns[0]; s.Layout.Vertical && first.borrowed && first.IsOpen() { // the row over the columns
		first.leaveUnread(vocabulary.Harmless, ByValues)
		if !s.Has(input.Name) {
			first.become(input.Name)
		}
	}
	named := s.column(input.Name)
	// Cycles may refer to the numbers.
	if named != nil && (named.Exact || named.isMapped() || hasCycles || s.holding(named, isWordy).most()) {
		return
	}
	best, most := named, 0.0
	for i := range s.Columns {
		c := &s.Columns[i]
		if score := s.scoreAsName(c); score > most && (named == nil || s.holding(c, isWordy).most()) {
			best, most = c, score
		}
	}
	if best != named && named != nil {
		named.leaveUnread(vocabulary.Harmless, ByValues)
	}
	if best != named {
		best.become(input.Name)
	}
}

// scoreAsName is 0 for a column that cannot be the one. Words that differ count most, and then the label and the place.
func (s *Schema) scoreAsName(c *Column) float64 {
	const ofWords, ofPlace, least = 0.3, 0.25, 0.45
	isFree := (c.IsOpen() && c.Fate() != Noted) || (c.Input.Is(input.Machine) && !c.Exact && !c.isMapped()) ||
		(c.Input.Is(input.Name) && !c.isMapped())
	if !isFree || c.Text == "" || c.IsAnswer || c.SpeaksOfUnits || !s.holding(c, isName).every() ||
		!s.holdsDifferentTexts(c) {
		return 0
	}
	isPlain := vocabulary.NamesThing(c.Label.Text) || vocabulary.DescribesThing(c.Label.Text)
	score := 0.0
	for _, ranked := range examples.RankLabel(c.Label.Text) {
		if ranked.Meaning == input.Name.String() {
			score = ranked.Value
		}
	}
	if isPlain || (s.Layout.Vertical && c.borrowed) {
		score = max(score, least)
	}
	if s.holding(c, isWordy).most() {
		score += ofWords
	}
	isFigure := func(other Column) bool { return other.Input.IsFigure() }
	switch isAlone := len(s.Layout.Sample) == 1; {
	case isAlone && s.Layout.Vertical && score < least+ofWords:
		return 0
	case isAlone && c.Input.Is(input.Machine), !isPlain && c.Fate() == Prose:
		return 0
	case !slices.ContainsFunc(s.Columns[:c.Index-1], isFigure):
		score += ofPlace
	}
	if score < least {
		return 0
	}
	return score
}

func (s *Schema) holdsDifferentTexts(c *Column) bool {
	cells, different := valuesOf(s.Layout.Sample, c.Index).cells(), map[string]bool{}
	for _, cell := range cells {
		different[cell.Trimmed()] = true
	}
	return 2*len(different) > len(cells) || s.Kind == AxesWithSegments
}

// isName tells one from a remark, which would lose its fate as the name of an axis.
func isName(text string) bool {
	const longest = 60
	said := prose.Read(text)
	return len(text) <= longest && said.IsHarmless() && !catalog.ResemblesDesignation(text) &&
		!motorName.MatchString(text) && !layout.IsFigure(&grid.Cell{Text: text})
}

var word = regexp.MustCompile(`\pL{4}|\pL\p{Ll}{2}`)

// isWordy tells "Pusher" from "M101".
func isWordy(text string) bool { return word.MatchString(text) }
