package rules

import (
	"iter"
	"slices"

	"github.com/axischeck/axischeck/catalog"
)

// These two rules are ours, and not the catalog's.
const (
	tunableInertiaRatio = 10  // where the axis names no limit
	mostMassForFewTypes = 1.5 // times that of the lightest drive for the axis
)

// canBeTuned holds for every drive if the load does not tell its inertia.
func (s *search) canBeTuned(r *catalog.Rating) bool {
	load, limit := s.axis.loads[unfavourable], float64(tunableInertiaRatio)
	if s.axis.InertiaRatioMax.State == Given {
		limit = s.axis.InertiaRatioMax.Value
	}
	return load == nil || within(load.inertiaRatio(r), limit)
}

// lightest yields by mass the drives with that verdict that can be tuned, or if there is none, the others.
// It ends at a multiple of the first one's mass.
func (s *search) lightest(wanted Status, except []*catalog.Rating, times float64) iter.Seq[*catalog.Rating] {
	return func(yield func(*catalog.Rating) bool) {
		heaviest, found := endless, false
		for _, tunable := range []bool{true, false} {
			for _, r := range s.byMass() {
				isTried := r.Mass <= heaviest && s.canBeTuned(r) == tunable && s.eligible(r)
				if !isTried || slices.Contains(except, r) || s.verdict(r, wanted) != wanted {
					continue
				}
				if heaviest, found = min(heaviest, times*r.Mass), true; !yield(r) {
					return
				}
			}
			if found {
				return
			}
		}
	}
}

// Sizing holds the drives that an axis without one may be given.
type Sizing struct {
	// Ratings pass, and are by mass. They can be tuned if any can, and none is
	// more than 1.5 times as heavy as the lightest.
	Ratings []*catalog.Rating
	// Assumed holds the typical values with which they pass. It is nil if they pass whatever the blanks hold.
	Assumed []Assumption
}

// Size finds them for the axis that gave result. There are none for an axis that has a drive, or no load.
func (c *Checker) Size(axis *Axis, result *Result) Sizing {
	if !result.lacksDrive() || !result.NeedsDrive() {
		return Sizing{}
	}
	sure := c.sizingSearch(result)
	typical := c.WithTypical(axis, result)
	if typical == nil {
		return Sizing{Ratings: slices.Collect(sure.lightest(Pass, nil, mostMassForFewTypes))}
	}
	likely := slices.Collect(c.sizingSearch(&typical.Result).lightest(Pass, nil, mostMassForFewTypes))
	isUnsure := func(r *catalog.Rating) bool { return sure.verdict(r, Pass) != Pass }
	if passing := slices.DeleteFunc(slices.Clone(likely), isUnsure); len(passing) > 0 {
		return Sizing{Ratings: passing}
	}
	return Sizing{likely, typical.Assumed}
}

// sizingSearch passes over doubts: they stay on the axis, whichever drive it gets.
func (c *Checker) sizingSearch(result *Result) *search {
	s := c.newSearch(result)
	s.axis.Doubts = nil
	return s
}
