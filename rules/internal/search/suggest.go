package search

import (
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/judge"
)

const maxSuggestions = 3

// Remedy answers "what should I use instead?" for a failing axis, and "what
// should I use?" for one without a drive.
type Remedy struct {
	// Suggestions pass under the same loads and conditions. The first two are the
	// least change, and the third is the lightest of the rest. Without a drive to
	// change, they are the lightest. Those that go by mass can be tuned, if any can.
	// There may be none.
	Suggestions []Candidate

	// If nothing passes, NotFailing holds drives that warn or are incomplete,
	// and Obstacles, Problems and Doubts hold what keeps the Closest drive from passing.
	// Closest is nil where no drive can matter, as with an ambient of 50 °C.
	NotFailing []Candidate
	Closest    *catalog.Rating
	Obstacles  []judge.Finding
	Problems   []input.Problem
	Doubts     []input.Problem

	// Bearing is the same drive with a bearing that clears the shaft checks, where only those fail.
	Bearing *catalog.Designation
	// Reliefs are changes to a mechanism, each of which makes its failed checks pass.
	Reliefs []Relief
	// Assumed holds the typical values with which the Suggestions were sought, where blanks kept
	// every drive from passing.
	Assumed []advice.Assumption
}

// Candidate is another drive as it would fare on the axis.
type Candidate struct {
	Rating       *catalog.Rating
	Verdict      judge.Status
	Utilization  float64 // the highest in the load modules
	InertiaRatio float64 // 0 where the load does not tell
}

// Suggest searches the drives of the same shape, inline or right-angle, for the
// axis that gave result. For an axis without a drive it searches all.
func (s *Searcher) Suggest(axis *input.Axis, result *judge.Result) *Remedy {
	remedy := s.suggestForAnyBlanks(axis, result)
	if len(remedy.Suggestions) > 0 || remedy.Closest == nil {
		return remedy
	}
	typical := s.adviser.WithTypical(axis, result)
	if typical == nil {
		return remedy
	}
	likely := s.SuggestTypical(typical)
	if len(likely.Suggestions) == 0 {
		return remedy
	}
	likely.Bearing, likely.Reliefs = remedy.Bearing, remedy.Reliefs
	return likely
}

// SuggestTypical searches with typical values in the blanks.
func (s *Searcher) SuggestTypical(t *advice.Typical) *Remedy {
	search := s.newSearch(&t.Result)
	return &Remedy{Suggestions: search.candidates(search.choose(judge.Pass)), Assumed: t.Assumed}
}

func (s *Searcher) suggestForAnyBlanks(axis *input.Axis, result *judge.Result) *Remedy {
	remedy := &Remedy{Obstacles: failingOnAnyDrive(result)}
	if remedy.Obstacles != nil || (result.Drive.Family == nil && !judge.LacksDrive(result)) {
		return remedy
	}
	search := s.newSearch(result)
	remedy.Bearing = search.strongerBearing(result)
	remedy.Reliefs = reliefs(s.judge, axis, result)
	remedy.Suggestions = search.candidates(search.choose(judge.Pass))
	if len(remedy.Suggestions) == 0 {
		search.addClosest(remedy)
	}
	return remedy
}

func failingOnAnyDrive(result *judge.Result) (findings []judge.Finding) {
	for _, finding := range result.Findings {
		if finding.Status == judge.Fail && judge.CheckOf(finding.Rule).Takes == judge.NoDrive {
			findings = append(findings, finding)
		}
	}
	return findings
}

// addClosest tells of the drives that come nearest to passing, and of what keeps them from it.
func (s *search) addClosest(remedy *Remedy) {
	notFailing := s.choose(judge.Warn)
	if len(notFailing) < maxSuggestions {
		notFailing = append(notFailing, s.choose(judge.Incomplete)...)
	}
	remedy.NotFailing = s.candidates(notFailing[:min(len(notFailing), maxSuggestions)])

	leastObstacle := judge.Warn
	if len(notFailing) > 0 {
		remedy.Closest = notFailing[0]
	} else {
		remedy.Closest, leastObstacle = s.leastFailing(), judge.Fail
	}
	if remedy.Closest == nil {
		return
	}
	closest := s.check(remedy.Closest)
	remedy.Problems, remedy.Doubts = closest.Problems, closest.Doubts
	remedy.Obstacles = slices.DeleteFunc(closest.Findings, func(f judge.Finding) bool {
		return f.Status < leastObstacle
	})
}

// strongerBearing tries the other bearings of the same unit.
func (s *search) strongerBearing(result *judge.Result) (best *catalog.Designation) {
	failed := judge.ModulesWith(judge.Fail, result)
	if failed == 0 || failed&^(judge.Shaft|judge.Bearing) != 0 {
		return nil
	}
	mildest := judge.Incomplete
	for _, option := range s.old.BearingOptions() {
		if status := s.unit(&option).worstCheck; status < mildest {
			best, mildest = &option, status
		}
	}
	return best
}

func (s *search) candidates(rows []*catalog.Rating) (candidates []Candidate) {
	for _, r := range rows {
		result := s.check(r)
		candidates = append(candidates,
			Candidate{r, result.Verdict, result.Utilization(judge.LoadModules), result.Figures.InertiaRatio})
	}
	return candidates
}
