package rules

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/axischeck/axischeck/catalog"
)

const maxSuggestions = 3

// Remedy answers "what should I use instead?" for a failing axis, and "what
// should I use?" for one without a drive.
type Remedy struct {
	// Suggestions pass under the same loads and conditions. The first two are the
	// least change, and the third is the lightest of the rest. Without a drive to
	// change, they are the lightest. Those that go by mass can be tuned, if any can.
	Suggestions []Candidate

	// If nothing passes, NotFailing holds drives that warn or are incomplete,
	// and Obstacles, Problems and Doubts hold what keeps the Closest drive from passing.
	// Closest is nil where no drive can matter, as with an ambient of 50 °C.
	NotFailing []Candidate
	Closest    *catalog.Rating
	Obstacles  []Finding
	Problems   []Problem
	Doubts     []Problem

	// Bearing is the same drive with a bearing that clears the shaft checks, where only those fail.
	Bearing *catalog.Designation
	// Reliefs are changes to a mechanism, each of which makes its failed checks pass.
	Reliefs []Relief
	// Assumed holds the typical values with which the Suggestions were sought, where blanks kept
	// every drive from passing.
	Assumed []Assumption
}

// Candidate is another drive as it would fare on the axis.
type Candidate struct {
	Rating       *catalog.Rating
	Verdict      Status
	Utilization  float64 // the highest in [LoadModules]
	InertiaRatio float64 // 0 where the load does not tell
}

// NeedsDrive reports an axis that fails, or that has loads and names no drive.
func (r *Result) NeedsDrive() bool {
	if r.Verdict == Fail {
		return true
	}
	return r.lacksDrive() && (r.Figures.load != nil || r.Figures.axis.has(M2acc|M2eq|M2eff))
}

func (r *Result) lacksDrive() bool {
	return slices.ContainsFunc(r.Problems, func(p Problem) bool { return p.Kind == NoDrive })
}

// Suggest searches the drives of the same shape, inline or right-angle, for the
// axis that gave result. For an axis without a drive it searches all.
func (c *Checker) Suggest(axis *Axis, result *Result) *Remedy {
	remedy := c.suggest(axis, result)
	if len(remedy.Suggestions) > 0 || remedy.Closest == nil {
		return remedy
	}
	if t := c.WithTypical(axis, result); t != nil {
		if found := c.SuggestTypical(t); len(found.Suggestions) > 0 {
			found.Bearing, found.Reliefs = remedy.Bearing, remedy.Reliefs
			return found
		}
	}
	return remedy
}

// SuggestTypical searches with typical values in the blanks.
func (c *Checker) SuggestTypical(t *Typical) *Remedy {
	s := c.newSearch(&t.Result)
	return &Remedy{Suggestions: s.candidates(s.choose(Pass)), Assumed: t.Assumed}
}

func (c *Checker) suggest(axis *Axis, result *Result) *Remedy {
	remedy := new(Remedy)
	for _, finding := range result.Findings {
		if finding.Rule.Module == Conditions && !finding.Rule.rated && finding.Status == Fail {
			remedy.Obstacles = append(remedy.Obstacles, finding)
		}
	}
	if remedy.Obstacles != nil || (result.Drive.Family == nil && !result.lacksDrive()) {
		return remedy
	}
	s := c.newSearch(result)
	remedy.Bearing, remedy.Reliefs = s.strongerBearing(result), c.reliefs(axis, result)
	if remedy.Suggestions = s.candidates(s.choose(Pass)); len(remedy.Suggestions) > 0 {
		return remedy
	}
	notFailing, threshold := s.choose(Warn), Warn
	if len(notFailing) < maxSuggestions {
		notFailing = append(notFailing, s.choose(Incomplete)...)
	}
	if remedy.NotFailing = s.candidates(notFailing[:min(len(notFailing), maxSuggestions)]); len(notFailing) > 0 {
		remedy.Closest = notFailing[0]
	} else {
		remedy.Closest, threshold = s.leastFailing(), Fail
	}
	if remedy.Closest != nil {
		closest := s.check(remedy.Closest)
		remedy.Problems, remedy.Doubts = closest.Problems, closest.Doubts
		remedy.Obstacles = slices.DeleteFunc(closest.Findings, func(f Finding) bool { return f.Status < threshold })
	}
	return remedy
}

func sortedByMass(c *catalog.Catalog) []*catalog.Rating {
	ratings := c.Ratings()
	slices.SortStableFunc(ratings, func(a, b *catalog.Rating) int { return cmp.Compare(a.Mass, b.Mass) })
	return ratings
}

// distance is how much of a change a drive is. Earlier entries weigh more.
type distance [7]float64

func (d distance) compare(other distance) int { return slices.Compare(d[:], other[:]) }

func count(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// distance compares family, ratio, winding, size and motor, then mass and the exact ratio.
func (s *search) distance(r *catalog.Rating) distance {
	return distance{
		count(r.Family != s.old.Family), count(!nearRatio(r.I, s.ratio)), count(!slices.Contains(s.windings, r.N1N)),
		math.Abs(float64(r.Size() - s.old.Size())), count(r.Motor != s.old.Motor), r.Mass, math.Abs(r.I - s.ratio),
	}
}

// choose returns the two least changes with that verdict, and the lightest of the rest.
// With no drive to change, it returns the three lightest.
func (s *search) choose(wanted Status) (chosen []*catalog.Rating) {
	if s.old.Family == nil {
		for r := range s.lightest(wanted, nil, endless) {
			if chosen = append(chosen, r); len(chosen) == maxSuggestions {
				break
			}
		}
		return chosen
	}
	if chosen = s.leastChanges(wanted); len(chosen) < maxSuggestions-1 {
		return chosen // there are no more
	}
	if rest := slices.Collect(s.lightest(wanted, chosen, 1)); len(rest) > 0 {
		closer := func(a, b *catalog.Rating) int { return s.distance(a).compare(s.distance(b)) }
		chosen = append(chosen, slices.MinFunc(rest, closer))
	}
	return chosen
}

// leastChanges tries only the rows that can still be one of the two.
func (s *search) leastChanges(wanted Status) []*catalog.Rating {
	const count = maxSuggestions - 1
	var least []*catalog.Rating
	var distances []distance
	for _, r := range s.byMass() {
		if !s.eligible(r) {
			continue
		}
		d := s.distance(r)
		at := sort.Search(len(least), func(i int) bool { return distances[i].compare(d) > 0 })
		if at < count && s.verdict(r, wanted) == wanted {
			least, distances = slices.Insert(least, at, r), slices.Insert(distances, at, d)
		}
	}
	return least[:min(len(least), count)]
}

// strongerBearing tries the other bearings of the same unit.
func (s *search) strongerBearing(result *Result) *catalog.Designation {
	var failed Module
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Status == Fail {
			failed |= f.Rule.Module
		}
	}
	if failed == 0 || failed&^(Shaft|Bearing) != 0 {
		return nil
	}
	var best *catalog.Designation
	mildest := Incomplete
	for _, option := range s.old.BearingOptions() {
		if status := s.unit(&option).checks; status < mildest {
			best, mildest = &option, status
		}
	}
	return best
}

func (s *search) candidates(ratings []*catalog.Rating) []Candidate {
	var candidates []Candidate
	for _, r := range ratings {
		result := s.check(r)
		candidates = append(candidates,
			Candidate{r, result.Verdict, result.Utilization(LoadModules), result.Figures.InertiaRatio})
	}
	return candidates
}
