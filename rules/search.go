package rules

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
)

// search tries one axis's load on many rating rows.
type search struct {
	*Checker
	axis     subject
	old      catalog.Drive
	ratio    float64   // of the old drive; without one, what the axis asks for, or 0
	windings []float64 // those that are no change
	units    []*gearUnit
}

// gearUnit is what all rating rows with one shaft and cooling share, so that
// the shaft, bearing and conditions rules run once for all of them.
type gearUnit struct {
	winding
	checks, status Status // the worst of those rules; and with problems and doubts
	failures       int
}

func (c *Checker) newSearch(result *Result) *search {
	s := &search{Checker: c, axis: *result.Figures.axis, old: result.Drive, ratio: result.Drive.Ratio}
	for _, r := range s.old.Ratings {
		s.ratio, s.windings = r.I, append(s.windings, r.N1N)
	}
	switch {
	case s.old.Family == nil && s.axis.Ratio.State == Given:
		s.ratio = s.axis.Ratio.Value
	case s.old.Family == nil || len(s.windings) > 0:
	case s.axis.N1N.State == Given:
		s.windings = []float64{s.axis.N1N.Value}
	default:
		for _, r := range s.old.MotorSide() {
			s.windings = append(s.windings, r.N1N)
		}
	}
	a := &s.axis
	a.forgetDrive()
	a.Unsided = 0 // a torque is no less sure for being tried on a larger drive
	if len(ofKind(a.Doubts, MotorSide)) == 0 {
		a.Doubts = slices.Clip(slices.Concat(a.Doubts, ofKind(result.Doubts, MotorSide)))
	}
	return s
}

// eligible leaves out the other shape, and the row that has just failed.
func (s *search) eligible(r *catalog.Rating) bool {
	switch {
	case s.old.Family == nil:
		return s.ratio == 0 || nearRatio(s.ratio, r.I)
	case r.Family.RightAngle() != s.old.Family.RightAngle():
		return false
	default:
		return len(s.old.Ratings) != 1 || r != s.old.Ratings[0] || r.Shaft != s.old.Shaft
	}
}

func (s *search) unit(d *catalog.Designation) *gearUnit {
	for _, u := range s.units {
		if f := &u.worst; f.Shaft == d.Shaft && f.Family == d.Family && f.ventilated == d.Ventilated() {
			return u
		}
	}
	u := new(gearUnit)
	u.prepare(&s.axis, *d)
	for _, rule := range allRules {
		if !rule.needsRating() {
			var finding Finding
			if s.judge(&finding, rule, &u.winding); finding.Status == Fail {
				u.failures++
			}
			u.checks = max(u.checks, finding.Status)
		}
	}
	if u.status = u.checks; u.status < Fail {
		doubts := s.axis.unconfirmed(append(s.axis.Doubts, s.smallFigures(&u.winding, *d)...))
		u.status = max(u.checks, s.axis.bestVerdict(doubts, s.strict))
	}
	s.units = append(s.units, u)
	return u
}

// ratedRules are those that read the row, with the motor's last: its figures cost more.
var ratedRules = slices.SortedStableFunc(
	slices.Values(slices.DeleteFunc(All(), func(r *Rule) bool { return !r.needsRating() })),
	func(a, b *Rule) int { return cmp.Compare(count(a.motor || a.rated), count(b.motor || b.rated)) })

// statuses yields those of the rules that read the row. Unless exact is set, an
// incomplete one may come as a failure, which spares the favourable end.
func (s *search) statuses(r *catalog.Rating, exact bool) iter.Seq[Status] {
	return func(yield func(Status) bool) {
		u, hasMotor := s.unit(&r.Designation), false
		u.worst.rateGear(r)
		for _, rule := range ratedRules {
			if (rule.motor || rule.rated) && !hasMotor {
				u.worst.rateMotor()
				hasMotor = true
			}
			var finding Finding
			if exact || !rule.runs(&u.worst) {
				s.judge(&finding, rule, &u.winding)
			} else {
				finding.Status = s.runAtWorst(rule, &u.worst).status
			}
			if !yield(finding.Status) {
				return
			}
		}
	}
}

// verdict is that of the axis on r. It stops early once that is worse than wanted.
func (s *search) verdict(r *catalog.Rating, wanted Status) Status {
	u := s.unit(&r.Designation)
	verdict := u.status
	if verdict > wanted || (wanted < Incomplete && !within(u.worst.M2acc, r.M2acc)) {
		return Fail
	}
	for status := range s.statuses(r, wanted == Incomplete) {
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
		if !s.eligible(r) || s.unit(&r.Designation).failures >= fewest {
			continue
		}
		failures := s.unit(&r.Designation).failures
		for status := range s.statuses(r, true) {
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
	rows := []*catalog.Rating{r}
	return s.evaluate(&evaluation{axis: s.axis}, catalog.Drive{Designation: r.Designation, Ratings: rows}, rows)
}
