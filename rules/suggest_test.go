package rules_test

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

// enumerate checks the axis on every other row of its shape, and sorts the rows
// that reach each verdict.
func enumerate(axis rules.Axis, old *catalog.Rating, motor string) (byVerdict [rules.Fail + 1][]*catalog.Rating) {
	isSluggish := map[*catalog.Rating]int{}
	for _, r := range listed {
		if r != old && r.Family.RightAngle() == old.Family.RightAngle() {
			axis.Drive, axis.N1N, axis.MOp = r.String(), of(r.N1N), blank
			result := builtin.Check(&axis)
			byVerdict[result.Verdict] = append(byVerdict[result.Verdict], r)
			if result.Figures.InertiaRatio > 10 {
				isSluggish[r] = 1
			}
		}
	}
	change := func(r *catalog.Rating) []float64 {
		differs := map[bool]float64{true: 1}
		return []float64{
			differs[r.Family != old.Family], differs[math.Abs(r.I-old.I) > 0.05*old.I], differs[r.N1N != old.N1N],
			math.Abs(float64(r.Size() - old.Size())), differs[r.Motor != motor], r.Mass, math.Abs(r.I - old.I),
		}
	}
	for _, ratings := range byVerdict {
		slices.SortStableFunc(ratings, func(a, b *catalog.Rating) int { return slices.Compare(change(a), change(b)) })
		slices.SortStableFunc(ratings[min(2, len(ratings)):], func(a, b *catalog.Rating) int {
			return cmp.Or(isSluggish[a]-isSluggish[b], cmp.Compare(a.Mass, b.Mass))
		})
	}
	return byVerdict
}

func firstThree(candidates []rules.Candidate, want []*catalog.Rating) bool {
	return slices.EqualFunc(candidates, want[:min(3, len(want))], func(c rules.Candidate, r *catalog.Rating) bool {
		return c.Rating == r
	})
}

func TestSuggestionsMatchPlainEnumeration(t *testing.T) {
	var withSuggestions, withFallbacks, withNothing int
	rapid.Check(t, func(t *rapid.T) {
		axis := scaled(drawAxis(t), rules.M2acc|rules.M2eq|rules.M2eff|rules.SegmentTorque|rules.JLoad,
			float64(rapid.IntRange(1, 8).Draw(t, "overload")))
		if rapid.IntRange(0, 4).Draw(t, "lever") == 4 {
			axis.X2 = blank
		}
		axis.MOp = of(0.5)
		result := builtin.Check(&axis)
		if result.Verdict != rules.Fail {
			return
		}
		remedy, all := builtin.Suggest(&axis, &result), enumerate(axis, result.Drive.Ratings[0], result.Drive.Motor)
		switch notFailing := slices.Concat(all[rules.Warn], all[rules.Incomplete]); {
		case remedy.Assumed != nil && len(all[rules.Pass]) == 0: // sought with typical values
		case !firstThree(remedy.Suggestions, all[rules.Pass]):
			t.Fatalf("suggested %v, want %v", remedy.Suggestions, all[rules.Pass])
		case len(all[rules.Pass]) > 0:
			withSuggestions++
		case !firstThree(remedy.NotFailing, notFailing) || len(remedy.Obstacles)+len(remedy.Doubts) == 0:
			t.Fatalf("not failing %v with %d obstacles, want %v", remedy.NotFailing, len(remedy.Obstacles), notFailing)
		case len(notFailing) > 0:
			withFallbacks++
		default:
			withNothing++
		}
	})
	if min(withSuggestions, withFallbacks, withNothing) < 5 {
		t.Errorf("too few of some kind: %d with suggestions, %d with fallbacks, %d with nothing", withSuggestions,
			withFallbacks, withNothing)
	}
}

func TestAFailedConditionStandsInTheWayOfEveryDrive(t *testing.T) {
	axis := with(atPoint("PH522F0250 EZ401U"), rules.Altitude, of(2000))
	result := builtin.Check(&axis)
	remedy := builtin.Suggest(&axis, &result)
	if len(remedy.Suggestions)+len(remedy.NotFailing) > 0 || len(remedy.Obstacles) != 1 ||
		remedy.Obstacles[0].Rule.ID != "conditions.altitude" {
		t.Errorf("remedy %+v", remedy)
	}
}

func TestAddedRowsAreSuggested(t *testing.T) {
	axis := with(with(atPoint(pkx), rules.F2ax|rules.F2axEq, of(3000)), rules.Y2, of(0))
	result := checker.Check(&axis)
	if got := checker.Suggest(&axis, &result).Suggestions; len(got) != 2 || got[0].Rating.String() != phk ||
		!near(got[0].Utilization, 3000.0/4150) {
		t.Errorf("suggested %+v, want the PHK and the PHQK", got)
	}
}

func TestTheNextMotorOnTheSameGearUnitComesFirst(t *testing.T) {
	axis := with(with(atPoint("PH522F0250 EZ401U"), rules.M2acc, of(230)), rules.N2m|rules.N2max, of(100))
	result := builtin.Check(&axis)
	if first := builtin.Suggest(&axis, &result).Suggestions[0].Rating; first.Gear != "PH522F0250" ||
		first.Motor == "EZ401U" {
		t.Errorf("suggested %v", first)
	}
}

func TestAnAxisWithoutADriveGetsTheLightestOfAnyFamily(t *testing.T) {
	axis := atPoint("")
	result := builtin.Check(&axis)
	var masses []float64
	for _, r := range listed {
		if on := with(atPoint(r.String()), rules.N1N, of(r.N1N)); builtin.Check(&on).Verdict == rules.Pass {
			masses = append(masses, r.Mass)
		}
	}
	slices.Sort(masses)
	got := builtin.Suggest(&axis, &result).Suggestions
	if result.Verdict != rules.Incomplete || !result.NeedsDrive() ||
		!slices.EqualFunc(got, masses[:3], func(c rules.Candidate, kg float64) bool { return c.Rating.Mass == kg }) {
		t.Errorf("%v with %v, want the masses %v", result.Verdict, got, masses[:3])
	}
}

func TestAStrongerBearingIsNamedWhereOnlyTheShaftFails(t *testing.T) {
	axis := with(with(atPoint(pkx), rules.F2ax, of(3000)), rules.Y2, of(0))
	result := checker.Check(&axis)
	if got := checker.Suggest(&axis, &result).Bearing; got == nil ||
		got.String() != "P531SGDS0050 KX501VF0020 MF EZ501U" {
		t.Errorf("named %v", got)
	}
	axis.M2acc = of(400)
	result = checker.Check(&axis)
	if checker.Suggest(&axis, &result).Bearing != nil {
		t.Error("a bearing does not help the torque")
	}
}

// With -race this holds what a load works out only when a search asks for it.
func TestOneResultServesSeveralSearchesAtOnce(t *testing.T) {
	axis := onCycle(ph, segment(900, 100, 400), pause(900))
	result := builtin.Check(&axis)
	counts := make([]int, 4)
	var searches sync.WaitGroup
	for i := range counts {
		searches.Go(func() { counts[i] = len(builtin.Suggest(&axis, &result).Suggestions) })
	}
	searches.Wait()
	if slices.Min(counts) == 0 || slices.Min(counts) != slices.Max(counts) {
		t.Errorf("they found %v drives", counts)
	}
}
