package search

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// mostMassForFewTypes is how many times as heavy as the lightest a sized drive may be.
// It is ours, and not the catalog's.
const mostMassForFewTypes = 1.5

// Sizing holds the drives that an axis without one may be given.
type Sizing struct {
	// Ratings pass, and are by mass. They can be tuned if any can, and none is
	// more than 1.5 times as heavy as the lightest.
	Ratings []*catalog.Rating
	// Assumed holds the typical values with which they pass. It is nil if they pass whatever the blanks hold.
	Assumed []advice.Assumption
}

// Size finds drives for the axis that gave result. There are none for an axis that has a drive, or no load.
func (s *Searcher) Size(axis *input.Axis, result *judge.Result) Sizing {
	if !judge.LacksDrive(result) || !result.NeedsDrive() {
		return Sizing{}
	}
	forAnyBlanks := s.sizingSearch(result)
	typical := s.adviser.WithTypical(axis, result)
	if typical == nil {
		return Sizing{Ratings: forAnyBlanks.lightestPassing()}
	}
	likely := s.sizingSearch(&typical.Result).lightestPassing()
	isUnsure := func(r *catalog.Rating) bool { return !forAnyBlanks.gets(judge.Pass, r) }
	if sure := slices.DeleteFunc(slices.Clone(likely), isUnsure); len(sure) > 0 {
		return Sizing{Ratings: sure}
	}
	return Sizing{likely, typical.Assumed}
}

// sizingSearch passes over doubts: they stay on the axis, whichever drive it gets.
func (s *Searcher) sizingSearch(result *judge.Result) *search {
	search := s.newSearch(result)
	search.load = search.load.Changed(func(d *stated.Draft) { d.Axis.Doubts = nil })
	return search
}

func (s *search) lightestPassing() []*catalog.Rating {
	return slices.Collect(s.lightest(judge.Pass, nil, mostMassForFewTypes))
}
