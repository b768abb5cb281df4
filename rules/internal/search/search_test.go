package search_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/search"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// peakTorque is a rule of the test's own: the peak is at most half the rating.
var peakTorque = judge.Declare(judge.Torque, []judge.Check{{
	ID: "test", Reads: source.Of(input.M2acc),
	Run: func(f *figures.Figures) judge.Outcome { return judge.Compare(f.M2acc, f.Rating.M2acc/2) },
}})

func setUp(ratings func() *catalog.Catalog, axis *input.Axis) (*search.Searcher, *judge.Result) {
	j := &judge.Judge{Rules: peakTorque, Catalog: ratings, WarnShare: 1}
	return search.New(advice.Adviser{Judge: j}), new(j.Check(axis))
}

func TestSizingStartsAtTheLightestDriveThatPasses(t *testing.T) {
	axis := axistest.Axis("M2acc=400")
	axis.Drive = ""
	searcher, result := setUp(catalog.Builtin, axis)
	lightest := math.Inf(1)
	for _, r := range catalog.Builtin().Ratings() {
		if r.M2acc >= 800 {
			lightest = min(lightest, r.Mass)
		}
	}
	sized := searcher.Size(axis, result).Ratings
	if len(sized) == 0 || sized[0].Mass != lightest {
		t.Fatalf("got %v, want a drive of %g kg first", sized, lightest)
	}
	for _, r := range sized {
		if r.M2acc < 800 || r.Mass > 1.5*lightest {
			t.Errorf("%v does not belong", r)
		}
	}
}

// It lifts at 1 m/s² on a drum of 100 mm, so 150 Nm allow 150 / (0.05 · 10.81) = 277.5 kg.
func TestWithNoOtherDriveThereIsStillARelief(t *testing.T) {
	axis := axistest.Axis("mechanism=hoist mass=400 diameter=100 efficiency=100 travel=2000 v_max=1 accel=1 t_rest=1")
	searcher, result := setUp(axistest.Catalog, axis)
	remedy := searcher.Suggest(axis, result)
	want := []search.Relief{{input.Mass.Ref(), 270}}
	if len(remedy.Suggestions) > 0 || !slices.Equal(remedy.Reliefs, want) {
		t.Errorf("%+v", remedy)
	}
}
