package rules

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
)

const maxSuggestions = 3

// Remedy answers "what should I use instead?" for a failing axis.
type Remedy struct {
	// Suggestions pass under the same loads and conditions. The axis's own
	// family comes first, then the lightest, then the nearest ratio.
	Suggestions []Candidate

	// If nothing passes, NotFailing holds drives that warn or are incomplete,
	// and Obstacles and Problems hold what keeps the Closest drive from passing.
	// Closest is nil where no drive can matter, as with an ambient of 50 °C.
	NotFailing []Candidate
	Closest    *catalog.Rating
	Obstacles  []Finding
	Problems   []Problem
}

// Candidate is another drive as it would fare on the axis.
type Candidate struct {
	Rating      *catalog.Rating
	Verdict     Status
	Utilization float64 // the highest in [LoadModules]
}

// Suggest searches the drives of the same shape, inline or right-angle, for
// the axis that gave result.
func (c *Checker) Suggest(axis *Axis, result *Result) *Remedy {
	remedy := new(Remedy)
	for _, finding := range result.Findings {
		if finding.Rule.Module == Conditions && finding.Status == Fail {
			remedy.Obstacles = append(remedy.Obstacles, finding)
		}
	}
	if remedy.Obstacles != nil || result.Drive.Family == nil {
		return remedy
	}

	s := c.newSearch(axis, result.Drive)
	passing, notFailing := s.run()
	remedy.Suggestions = s.candidates(passing)
	if len(passing) > 0 {
		return remedy
	}
	remedy.NotFailing = s.candidates(notFailing)
	threshold := Warn
	if len(notFailing) > 0 {
		remedy.Closest = notFailing[0]
	} else {
		remedy.Closest, threshold = s.leastFailing(), Fail
	}
	if remedy.Closest != nil {
		closest := s.check(remedy.Closest)
		remedy.Problems = closest.Problems
		remedy.Obstacles = slices.DeleteFunc(closest.Findings, func(f Finding) bool { return f.Status < threshold })
	}
	return remedy
}

// search holds the state of one [Checker.Suggest].
type search struct {
	*Checker
	axis  subject
	old   catalog.Drive
	ratio float64
	units []*gearUnit
}

// gearUnit is what all rating rows with one shaft and cooling share, so that
// the shaft, bearing and conditions rules run once for all of them.
type gearUnit struct {
	winding
	status   Status
	failures int
}

func (c *Checker) newSearch(axis *Axis, old catalog.Drive) *search {
	s := &search{Checker: c, old: old, ratio: old.Ratio}
	if len(old.Ratings) > 0 {
		s.ratio = old.Ratings[0].I
	}
	const ofOldDrive = Drive | N1N | MOp
	loads := *axis
	loads.N1N, loads.MOp = Number{}, Number{}
	loads.Problems = slices.DeleteFunc(slices.Clone(axis.Problems), func(p Problem) bool { return p.Field.Has(ofOldDrive) })
	s.axis.admit(&loads)
	return s
}

func sortedByMass(c *catalog.Catalog) []*catalog.Rating {
	ratings := c.Ratings()
	slices.SortStableFunc(ratings, func(a, b *catalog.Rating) int { return cmp.Compare(a.Mass, b.Mass) })
	return ratings
}

// eligible leaves out the other shape, and the row that has just failed.
func (s *search) eligible(r *catalog.Rating) bool {
	if r.Family.RightAngle() != s.old.Family.RightAngle() {
		return false
	}
	return len(s.old.Ratings) != 1 || r != s.old.Ratings[0] || r.Shaft != s.old.Shaft
}

// run returns the best rows that pass and the best that only do not fail.
func (s *search) run() (passing, notFailing []*catalog.Rating) {
	var best [Fail][]*catalog.Rating // by verdict
	for _, ownFamily := range []bool{true, false} {
		for _, r := range s.byMass() {
			if (r.Family == s.old.Family) != ownFamily || !s.eligible(r) {
				continue
			}
			if s.settled(best[Pass], r) {
				return best[Pass], nil
			}
			wanted := Incomplete
			if len(best[Pass]) > 0 || s.settled(best[Warn], r) {
				wanted = Pass
			} else if s.settled(best[Incomplete], r) {
				wanted = Warn
			}
			if verdict := s.verdict(r, wanted); verdict <= wanted {
				best[verdict] = s.insert(best[verdict], r)
			}
		}
	}
	notFailing = slices.Concat(best[Warn], best[Incomplete])
	return best[Pass], notFailing[:min(len(notFailing), maxSuggestions)]
}

// settled reports whether neither r nor a later row can enter the list.
func (s *search) settled(list []*catalog.Rating, r *catalog.Rating) bool {
	return len(list) == maxSuggestions && s.compareWeight(list[maxSuggestions-1], r) < 0
}

func (s *search) compareWeight(a, b *catalog.Rating) int {
	if own := s.old.Family; (a.Family == own) != (b.Family == own) {
		if a.Family == own {
			return -1
		}
		return 1
	}
	return cmp.Compare(a.Mass, b.Mass)
}

func (s *search) insert(list []*catalog.Rating, r *catalog.Rating) []*catalog.Rating {
	list = append(list, r)
	slices.SortStableFunc(list, func(a, b *catalog.Rating) int {
		return cmp.Or(s.compareWeight(a, b), cmp.Compare(math.Abs(a.I-s.ratio), math.Abs(b.I-s.ratio)))
	})
	return list[:min(len(list), maxSuggestions)]
}

func (s *search) unit(r *catalog.Rating) *gearUnit {
	for _, u := range s.units {
		if f := &u.worst; f.Shaft == r.Shaft && f.Family == r.Family && f.ventilated == r.Ventilated() {
			return u
		}
	}
	u := &gearUnit{status: s.axis.bestVerdict()}
	u.prepare(&s.axis, r.Designation)
	for _, rule := range allRules {
		if !rule.needsRating() {
			var finding Finding
			s.judge(&finding, rule, &u.winding)
			u.status = max(u.status, finding.Status)
			if finding.Status == Fail {
				u.failures++
			}
		}
	}
	s.units = append(s.units, u)
	return u
}

// ratedFindings yields the findings that depend on the rating row.
func (s *search) ratedFindings(r *catalog.Rating) func(yield func(Status) bool) {
	return func(yield func(Status) bool) {
		u := s.unit(r)
		u.worst.rate(r)
		var finding Finding
		for _, rule := range allRules {
			if rule.needsRating() {
				if s.judge(&finding, rule, &u.winding); !yield(finding.Status) {
					return
				}
			}
		}
	}
}

// verdict is that of the axis on r. It stops early once that is worse than wanted.
func (s *search) verdict(r *catalog.Rating, wanted Status) Status {
	verdict := s.unit(r).status
	if verdict > wanted {
		return verdict
	}
	for status := range s.ratedFindings(r) {
		if verdict = max(verdict, status); verdict > wanted {
			break
		}
	}
	return verdict
}

// leastFailing is the row with the fewest failures; the heaviest among equals,
// since it shows best how far the catalog reaches.
func (s *search) leastFailing() (closest *catalog.Rating) {
	fewest := math.MaxInt
	for _, r := range slices.Backward(s.byMass()) {
		if !s.eligible(r) || s.unit(r).failures >= fewest {
			continue
		}
		failures := s.unit(r).failures
		for status := range s.ratedFindings(r) {
			if status == Fail {
				failures++
			}
		}
		if failures < fewest {
			closest, fewest = r, failures
		}
		if fewest == 1 {
			break
		}
	}
	return closest
}

func (s *search) check(r *catalog.Rating) Result {
	return s.evaluate(&evaluation{axis: s.axis}, catalog.Drive{Designation: r.Designation, Ratings: []*catalog.Rating{r}})
}

func (s *search) candidates(ratings []*catalog.Rating) []Candidate {
	var candidates []Candidate
	for _, r := range ratings {
		result := s.check(r)
		candidates = append(candidates, Candidate{r, result.Verdict, result.Utilization(LoadModules)})
	}
	return candidates
}
