package search

import (
	"iter"
	"math"
	"slices"
	"sort"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// choose returns the two least changes with that verdict, and the lightest of the rest.
// With no drive to change, it returns the three lightest.
func (s *search) choose(wanted judge.Status) (chosen []*catalog.Rating) {
	if s.old.Family == nil {
		for r := range s.lightest(wanted, nil, math.Inf(1)) {
			chosen = append(chosen, r)
			if len(chosen) == maxSuggestions {
				break
			}
		}
		return chosen
	}
	chosen = s.leastChanges(wanted, maxSuggestions-1)
	if len(chosen) < maxSuggestions-1 {
		return chosen // there are no more
	}
	if rest := slices.Collect(s.lightest(wanted, chosen, 1)); len(rest) > 0 {
		closer := func(a, b *catalog.Rating) int { return s.distance(a).compare(s.distance(b)) }
		chosen = append(chosen, slices.MinFunc(rest, closer))
	}
	return chosen
}

// leastChanges tries only the rows that can still be among the first count.
func (s *search) leastChanges(wanted judge.Status, count int) []*catalog.Rating {
	var least []*catalog.Rating
	var distances []distance
	for _, r := range s.byMass() {
		if !s.isEligible(r) {
			continue
		}
		d := s.distance(r)
		at := sort.Search(len(least), func(i int) bool { return distances[i].compare(d) > 0 })
		if at < count && s.gets(wanted, r) {
			least = slices.Insert(least, at, r)
			distances = slices.Insert(distances, at, d)
		}
	}
	return least[:min(len(least), count)]
}

// distance is how much of a change a drive is. Earlier entries weigh more.
type distance [7]float64

func (d distance) compare(other distance) int { return slices.Compare(d[:], other[:]) }

func (s *search) distance(r *catalog.Rating) distance {
	return distance{
		oneIf(r.Family != s.old.Family),
		oneIf(!drive.NearRatio(r.I, s.ratio)),
		oneIf(!slices.Contains(s.windings, r.N1N)),
		math.Abs(float64(r.Size() - s.old.Size())),
		oneIf(r.Motor != s.old.Motor),
		r.Mass,
		math.Abs(r.I - s.ratio),
	}
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// lightest yields by mass the drives with that verdict that can be tuned or, if there is none, the others.
// It ends at a multiple of the first one's mass.
func (s *search) lightest(wanted judge.Status, except []*catalog.Rating, times float64) iter.Seq[*catalog.Rating] {
	return func(yield func(*catalog.Rating) bool) {
		heaviest, found := math.Inf(1), false
		for _, tunable := range []bool{true, false} {
			for _, r := range s.byMass() {
				isTried := r.Mass <= heaviest && s.canBeTuned(r) == tunable && s.isEligible(r)
				if !isTried || slices.Contains(except, r) || !s.gets(wanted, r) {
					continue
				}
				if !yield(r) {
					return
				}
				heaviest, found = min(heaviest, times*r.Mass), true
			}
			if found {
				return
			}
		}
	}
}

// tunableInertiaRatio is the most where the axis names no limit. It is ours, and not the catalog's.
const tunableInertiaRatio = 10

// mostInertiaRatio returns the limit that the axis names, or else ours.
func mostInertiaRatio(l *load.Load) float64 {
	if l.IsGiven(input.InertiaRatioMax) {
		return l.Value(input.InertiaRatioMax)
	}
	return tunableInertiaRatio
}

// inertiaRatio returns that of the load on a row. It is 0 if the load does not tell its inertia.
func (s *search) inertiaRatio(r *catalog.Rating) float64 {
	return figures.InertiaRatio(s.load.Inertia(blanks.Unfavourable), r)
}

func (s *search) canBeTuned(r *catalog.Rating) bool {
	return limit.Within(s.inertiaRatio(r), s.mostInertiaRatio)
}
