package pipeline_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

const unsizedHeader = "machine,axis,mechanism,mass,diameter,incline,friction,efficiency,helix_angle,travel,t_move," +
	"motion,t_rest,x2,ambient,hours_per_day,mounting,inertia_ratio_max"

func unsizedRows(random *rand.Rand) (rows []string) {
	for i := range 80 {
		rows = append(rows, fmt.Sprintf("M%d,A%d,rack,%d,80,%d,0.02,95,0,%d,1.5,thirds,2,30,30,16,EL1,%s", i%8, i,
			20+random.IntN(400), 90*random.IntN(2), 200+random.IntN(900), []string{"", "", "4"}[i%3]))
	}
	return rows
}

func sized(t *testing.T, jobs int, rows []string) []*pipeline.Axis {
	t.Helper()
	list := testkit.Write(t, "new.csv", testkit.Lines(append([]string{unsizedHeader}, rows...)...))
	return run(t, pipeline.Options{Size: true, Jobs: jobs}, list).axes
}

func choices(axes []*pipeline.Axis) map[string]string {
	byAxis := map[string]string{}
	for _, axis := range axes {
		byAxis[axis.Name] = axis.ChosenDrive
	}
	return byAxis
}

func TestEverySizedDrivePassesAndCanBeTuned(t *testing.T) {
	types, lightest := map[string]bool{}, map[string]bool{}
	for _, axis := range sized(t, 1, unsizedRows(rand.New(rand.NewPCG(3, 4)))) {
		if axis.Sizing == nil || axis.Result.Verdict != rules.Pass || axis.Sizing.Assumed != nil {
			t.Fatalf("%s is %s on %q", axis.Name, axis.Result.Verdict, axis.ChosenDrive)
		}
		limit, figures := 10.0, axis.Result.Figures
		if axis.InertiaRatioMax.State == rules.Given {
			limit = axis.InertiaRatioMax.Value
		}
		if figures.InertiaRatio > limit || figures.Rating.Mass > 1.5*axis.Sizing.Ratings[0].Mass {
			t.Errorf("%s has %s, with an inertia ratio of %g", axis.Name, axis.ChosenDrive, figures.InertiaRatio)
		}
		types[axis.Machine+axis.ChosenDrive] = true
		lightest[fmt.Sprint(axis.Machine, axis.Sizing.Ratings[0], axis.Sizing.Ratings[0].N1N)] = true
	}
	if 3*len(types) > 2*len(lightest) {
		t.Errorf("%d types, and %d if each axis had its lightest", len(types), len(lightest))
	}
}

func TestSizingDependsOnNeitherOrderNorJobs(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	rows := unsizedRows(random)
	want := choices(sized(t, 1, rows))
	for jobs := range 3 {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
		if got := choices(sized(t, 1+2*jobs, rows)); !maps.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestBlanksAreSizedOnTypicalValues(t *testing.T) {
	axis := sized(t, 1, []string{"M,X,rack,100,80,0,,,,500,1,,2,,,,,"})[0]
	isLever := func(a rules.Assumption) bool { return a.Field == rules.X2 }
	if outlook, _ := axis.Outlook(); outlook != rules.Pass || !slices.ContainsFunc(axis.Sizing.Assumed, isLever) {
		t.Errorf("%s is likely to %s, on %v", axis.ChosenDrive, outlook, axis.Sizing.Assumed)
	}
}

func TestSuggestionsWithoutADriveCanBeTuned(t *testing.T) {
	rows := append([]string{unsizedHeader}, unsizedRows(rand.New(rand.NewPCG(7, 8)))...)
	for _, axis := range run(t, pipeline.Options{}, testkit.Write(t, "new.csv", testkit.Lines(rows...))).axes {
		found := axis.Remedy.Suggestions
		if len(found) != 3 || slices.ContainsFunc(found, func(c rules.Candidate) bool { return c.InertiaRatio > 10 }) {
			t.Errorf("%s: %v", axis.Name, found)
		}
	}
}
