package search

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// How many times as heavy as another a sized drive may be. These are ours, and not the catalog's.
const (
	mostMassForFewTypes = 1.5 // so that several axes share a type
	mostMassForTuning   = 3   // for a lower inertia ratio, without a word on the lighter drive
)

// Sizing holds the drives that an axis without one may be given.
type Sizing struct {
	// Ratings pass, and are by mass. They can be tuned, and none is more than 1.5 times as heavy as the lightest.
	// Where none can be tuned, it is the one with the least inertia ratio, up to three times the least mass.
	Ratings []*catalog.Rating
	// Assumed holds the typical values with which they pass. It is nil if they pass whatever the blanks hold.
	Assumed []advice.Assumption

	// MostInertiaRatio is the limit up to which a drive counts as one that can be tuned.
	MostInertiaRatio float64
	// IsUntunable tells that no drive which passes is within that limit.
	IsUntunable bool
	// Lighter passes too, with less than a third of the mass, but cannot be tuned. It is nil for most.
	Lighter *Candidate
}

// Size finds drives for the axis that gave result. There are none for an axis that has a drive, or no load.
func (s *Searcher) Size(axis *input.Axis, result *judge.Result) Sizing {
	if !judge.LacksDrive(result) || !result.NeedsDrive() {
		return Sizing{}
	}
	forAnyBlanks := s.sizingSearch(result)
	typical := s.adviser.WithTypical(axis, result)
	if typical == nil {
		return forAnyBlanks.size()
	}
	sizing := s.sizingSearch(&typical.Result).size()
	isUnsure := func(r *catalog.Rating) bool { return !forAnyBlanks.gets(judge.Pass, r) }
	if sure := slices.DeleteFunc(slices.Clone(sizing.Ratings), isUnsure); len(sure) > 0 {
		sizing.Ratings = sure
	} else {
		sizing.Assumed = typical.Assumed
	}
	return sizing
}

// sizingSearch passes over doubts, which stay on the axis whichever drive it gets.
// It also passes over the check of the inertia ratio, since sizing weighs that itself,
// and over the requirements on which all drives fare the same.
func (s *Searcher) sizingSearch(result *judge.Result) *search {
	search := s.newSearch(result)
	search.load = search.load.Changed(func(d *stated.Draft) {
		d.Axis.Doubts = nil
		d.Drop(d.Given().Among(input.SetOf(input.InertiaRatioMax, input.Protection, input.SwingAngle)))
	})
	return search
}

func (s *search) size() Sizing {
	sizing := Sizing{
		Ratings: slices.Collect(s.lightest(judge.Pass, nil, mostMassForFewTypes)), MostInertiaRatio: s.mostInertiaRatio,
	}
	if len(sizing.Ratings) == 0 {
		return sizing
	}
	first := sizing.Ratings[0]
	if !s.canBeTuned(first) {
		lower := func(a, b *catalog.Rating) int { return cmp.Compare(s.inertiaRatio(a), s.inertiaRatio(b)) }
		best := slices.MinFunc(slices.Collect(s.lightest(judge.Pass, nil, mostMassForTuning)), lower)
		sizing.Ratings, sizing.IsUntunable = []*catalog.Rating{best}, true
		return sizing
	}
	for _, r := range s.byMass() {
		if r.Mass*mostMassForTuning >= first.Mass {
			break
		}
		if s.isEligible(r) && s.gets(judge.Pass, r) {
			sizing.Lighter = &s.candidates([]*catalog.Rating{r})[0]
			break
		}
	}
	return sizing
}
