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
	"github.com/axischeck/axischeck/rules"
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
	if named != nil && (named.Exact || named.isMapped() || hasCycles || s.holdsOwnNames(named)) {
		return
	}
	best, most := named, 0.0
	for i := range s.Columns {
		c := &s.Columns[i]
		if score := s.scoreAsName(c); score > most && (named == nil || s.holdsOwnNames(c)) {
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

// holdsOwnNames tells "Pusher" from "M101", and from the "Axis 1" that a form prints over its columns.
func (s *Schema) holdsOwnNames(c *Column) bool {
	return s.holding(c, isWordy).most() && (!c.borrowed || !s.holding(c, numbered.MatchString).every())
}

var numbered = regexp.MustCompile(`^\pL+ ?\d$`)

// scoreAsName is 0 for a column that cannot be the one. Words that differ count most, and then the label and the place.
func (s *Schema) scoreAsName(c *Column) float64 {
	const ofWords, ofPlace, least = 0.3, 0.25, 0.45
	if !s.isFreeForNames(c) || !s.holdsDifferentNames(c) {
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

func (s *Schema) isFreeForNames(c *Column) bool {
	switch {
	case c.Text == "" || c.IsAnswer || c.SpeaksOfUnits || c.isMapped():
		return false
	case c.IsOpen():
		return c.Fate() != Noted
	default:
		return c.Input.Is(input.Name) || (c.Input.Is(input.Machine) && !c.Exact) || s.holdsPlaces(c)
	}
}

// holdsPlaces reports an "Einbauort" that says where in the machine a drive sits, and not in which position.
func (s *Schema) holdsPlaces(c *Column) bool {
	return c.Input.Is(input.Mounting) && c.isOpenToNeighbours() && len(s.Layout.Sample) > 1 &&
		s.holding(c, wordOf(input.Mounting, rules.Unknown)).most()
}

// holdsDifferentNames passes over the lines that have nothing else, such as footnotes.
func (s *Schema) holdsDifferentNames(c *Column) bool {
	isLine := func(row grid.Row) bool { return len(layout.Filled(&row)) < 2 }
	cells := valuesOf(slices.DeleteFunc(slices.Clone(s.Layout.Sample), isLine), c.Index).cells()
	different := map[string]bool{}
	for _, cell := range cells {
		if cell.Kind != grid.Text || !isName(cell.Trimmed()) {
			return false
		}
		different[cell.Trimmed()] = true
	}
	return 2*len(different) > len(cells) || (s.Kind == AxesWithSegments && len(cells) > 0)
}

// isName tells one from a remark, which would lose its fate as the name of an axis.
func isName(text string) bool {
	const longest = 60
	said := prose.Read(text)
	return len(text) <= longest && said.IsHarmless() && !catalog.ResemblesDesignation(text) &&
		!motorName.MatchString(text) && !layout.IsFigure(&grid.Cell{Text: text})
}

var word = regexp.MustCompile(`\pL{4}|\pL\p{Ll}{2}`)

func isWordy(text string) bool { return word.MatchString(text) }
