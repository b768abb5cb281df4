package rules_test

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

// enumerate checks the axis on every other row of its shape, and sorts the rows
// that reach each verdict.
func enumerate(axis rules.Axis, old *catalog.Rating) (byVerdict [rules.Fail + 1][]*catalog.Rating) {
	for _, r := range listed {
		if r != old && r.Family.RightAngle() == old.Family.RightAngle() {
			axis.Drive, axis.N1N, axis.MOp = r.String(), of(r.N1N), blank
			verdict := builtin.Check(&axis).Verdict
			byVerdict[verdict] = append(byVerdict[verdict], r)
		}
	}
	foreign := func(r *catalog.Rating) int {
		if r.Family == old.Family {
			return 0
		}
		return 1
	}
	for _, ratings := range byVerdict {
		slices.SortStableFunc(ratings, func(a, b *catalog.Rating) int {
			return cmp.Or(foreign(a)-foreign(b), cmp.Compare(a.Mass, b.Mass), cmp.Compare(math.Abs(a.I-old.I), math.Abs(b.I-old.I)))
		})
	}
	return byVerdict
}

func firstThree(candidates []rules.Candidate, want []*catalog.Rating) bool {
	return slices.EqualFunc(candidates, want[:min(3, len(want))], func(c rules.Candidate, r *catalog.Rating) bool { return c.Rating == r })
}

func TestSuggestionsMatchPlainEnumeration(t *testing.T) {
	var withSuggestions, withFallbacks, withNothing int
	rapid.Check(t, func(t *rapid.T) {
		axis := scaled(drawAxis(t), rules.M2acc|rules.M2eq|rules.M2eff|rules.SegmentTorque|rules.JLoad, float64(rapid.IntRange(1, 8).Draw(t, "overload")))
		if rapid.IntRange(0, 4).Draw(t, "lever") == 4 {
			axis.X2 = blank
		}
		axis.MOp = of(1)
		result := builtin.Check(&axis)
		if result.Verdict != rules.Fail {
			return
		}
		remedy, all := builtin.Suggest(&axis, &result), enumerate(axis, result.Drive.Ratings[0])
		switch notFailing := slices.Concat(all[rules.Warn], all[rules.Incomplete]); {
		case !firstThree(remedy.Suggestions, all[rules.Pass]):
			t.Fatalf("suggested %v, want %v", remedy.Suggestions, all[rules.Pass])
		case len(all[rules.Pass]) > 0:
			withSuggestions++
		case !firstThree(remedy.NotFailing, notFailing) || len(remedy.Obstacles) == 0:
			t.Fatalf("not failing %v with %d obstacles, want %v", remedy.NotFailing, len(remedy.Obstacles), notFailing)
		case len(notFailing) > 0:
			withFallbacks++
		default:
			withNothing++
		}
	})
	if min(withSuggestions, withFallbacks, withNothing) < 5 {
		t.Errorf("too few of some kind: %d with suggestions, %d with fallbacks, %d with nothing", withSuggestions, withFallbacks, withNothing)
	}
}

func TestAFailedConditionStandsInTheWayOfEveryDrive(t *testing.T) {
	axis := with(atPoint("PH522F0250 EZ401U"), rules.Altitude, of(2000))
	result := builtin.Check(&axis)
	remedy := builtin.Suggest(&axis, &result)
	if len(remedy.Suggestions)+len(remedy.NotFailing) > 0 || len(remedy.Obstacles) != 1 || remedy.Obstacles[0].Rule.ID != "conditions.altitude" {
		t.Errorf("remedy %+v", remedy)
	}
}

func TestAddedRowsAreSuggested(t *testing.T) {
	axis := with(with(atPoint(pkx), rules.F2ax|rules.F2axEq, of(3000)), rules.Y2, of(0))
	result := checker.Check(&axis)
	if got := checker.Suggest(&axis, &result).Suggestions; len(got) != 2 || got[0].Rating.String() != phk || !near(got[0].Utilization, 3000.0/4150) {
		t.Errorf("suggested %+v, want the PHK and the PHQK", got)
	}
}
