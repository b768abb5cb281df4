// Package search is the stage after the verdict of an axis that fails or has no drive.
// It tries the load on other drives, and a milder load on the same drive.
package search

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// Searcher searches a catalog under the settings of an adviser's judge. It is safe for concurrent use.
type Searcher struct {
	adviser advice.Adviser
	judge   *judge.Judge
	byMass  func() []*catalog.Rating

	unitRules, rowRules []*judge.Rule // those that are the same for all rows of a gear unit, and the others
}

// New returns a searcher. It sorts the catalog only when it first needs it.
func New(adviser advice.Adviser) *Searcher {
	s := &Searcher{adviser: adviser, judge: adviser.Judge}
	s.byMass = sync.OnceValue(func() []*catalog.Rating {
		rows := s.judge.Catalog().Ratings()
		slices.SortStableFunc(rows, func(a, b *catalog.Rating) int { return cmp.Compare(a.Mass, b.Mass) })
		return rows
	})
	for _, rule := range s.judge.Rules {
		if judge.CheckOf(rule).DependsOnWinding() {
			s.rowRules = append(s.rowRules, rule)
		} else {
			s.unitRules = append(s.unitRules, rule)
		}
	}
	return s
}

// search tries the load of one axis on many rating rows.
type search struct {
	*Searcher
	load             *load.Load
	old              catalog.Drive
	ratio            float64   // of the old drive; without one, what the axis asks for, or 0
	windings         []float64 // the rated speeds that are no change
	mostInertiaRatio float64   // of the inertias, with which a drive can be tuned
	units            map[unitKey]*gearUnit
}

// unitKey is what the rating rows of one gear unit share.
type unitKey struct {
	family     *catalog.Family
	shaft      *catalog.Shaft
	ventilated bool
}

// gearUnit is the load on one shaft and cooling, with the results of the rules that need no row.
type gearUnit struct {
	*judge.Trial
	worstCheck  judge.Status
	bestVerdict judge.Status // with problems and doubts
	failures    int
}

func (s *Searcher) newSearch(result *judge.Result) *search {
	l, old := judge.FiguresOf(result).Load(), result.Drive
	isMotorSide := func(doubt input.Problem) bool { return doubt.Kind == input.MotorSide }
	onAnyDrive := l.WithoutDrive().Changed(func(d *stated.Draft) {
		// A torque is no less sure for being tried on a larger drive, and no surer.
		d.Axis.Unsided = 0
		at := slices.IndexFunc(result.Doubts, isMotorSide)
		if at >= 0 && !slices.ContainsFunc(d.Axis.Doubts, isMotorSide) {
			d.Axis.Doubts = append(d.Axis.Doubts, result.Doubts[at])
		}
	})
	return &search{
		Searcher: s, load: onAnyDrive, old: old, ratio: ratioOf(old, l), windings: ratedSpeedsOf(old, l),
		mostInertiaRatio: mostInertiaRatio(l), units: map[unitKey]*gearUnit{},
	}
}

func ratioOf(d catalog.Drive, l *load.Load) float64 {
	switch {
	case len(d.Ratings) > 0:
		return d.Ratings[len(d.Ratings)-1].I
	case d.Family == nil && l.IsGiven(input.Ratio):
		return l.Value(input.Ratio)
	default:
		return d.Ratio
	}
}

func ratedSpeedsOf(d catalog.Drive, l *load.Load) (speeds []float64) {
	windings := d.Ratings
	if d.Family != nil && len(windings) == 0 {
		if l.IsGiven(input.N1N) {
			return []float64{l.Value(input.N1N)}
		}
		windings = d.MotorSide()
	}
	for _, r := range windings {
		speeds = append(speeds, r.N1N)
	}
	return speeds
}

// isEligible leaves out the other shape, and the row that has just failed.
func (s *search) isEligible(r *catalog.Rating) bool {
	switch {
	case s.old.Family == nil:
		return s.ratio == 0 || drive.NearRatio(s.ratio, r.I)
	case r.Family.RightAngle() != s.old.Family.RightAngle():
		return false
	default:
		return len(s.old.Ratings) != 1 || r != s.old.Ratings[0] || r.Shaft != s.old.Shaft
	}
}

// unit returns the load on a gear unit, which it judges only once.
func (s *search) unit(d *catalog.Designation) *gearUnit {
	key := unitKey{d.Family, d.Shaft, d.Ventilated()}
	if u, isKnown := s.units[key]; isKnown {
		return u
	}
	u := &gearUnit{Trial: judge.NewTrial(s.load, d)}
	for _, rule := range s.unitRules {
		status := s.judge.Run(rule, u.Trial).Status
		u.worstCheck = max(u.worstCheck, status)
		if status == judge.Fail {
			u.failures++
		}
	}
	u.bestVerdict = u.worstCheck
	if u.worstCheck < judge.Fail {
		u.bestVerdict = max(u.worstCheck, s.judge.BestVerdict(u.Trial))
	}
	s.units[key] = u
	return u
}

// gets reports whether the axis gets exactly this verdict on a row.
func (s *search) gets(wanted judge.Status, r *catalog.Rating) bool {
	u := s.unit(&r.Designation)
	isTooWeak := wanted < judge.Incomplete && !limit.Within(u.M2acc, r.M2acc) // this rules most rows out at once
	if u.bestVerdict > wanted || isTooWeak {
		return false
	}
	u.Rate(r)
	verdict := u.bestVerdict
	for _, rule := range s.rowRules {
		verdict = max(verdict, s.judge.Run(rule, u.Trial).Status)
		if verdict > wanted {
			return false
		}
	}
	return verdict == wanted
}

// leastFailing returns the row with the fewest failures. Among equals it is the
// heaviest, since that shows best how far the catalog reaches.
func (s *search) leastFailing() (closest *catalog.Rating) {
	fewest := math.MaxInt
	for _, r := range slices.Backward(s.byMass()) {
		if !s.isEligible(r) || s.unit(&r.Designation).failures >= fewest {
			continue
		}
		if failures := s.failuresOn(r); failures < fewest {
			closest, fewest = r, failures
		}
		if fewest == 1 {
			break
		}
	}
	return closest
}

func (s *search) failuresOn(r *catalog.Rating) int {
	u := s.unit(&r.Designation)
	u.Rate(r)
	failures := u.failures
	for _, rule := range s.rowRules {
		if s.judge.Run(rule, u.Trial).Status == judge.Fail {
			failures++
		}
	}
	return failures
}

func (s *search) check(r *catalog.Rating) judge.Result { return s.judge.CheckLoad(s.load, drive.Of(r)) }
