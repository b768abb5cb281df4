package pipeline_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/gocarina/gocsv"

	"github.com/axischeck/axischeck/catalog"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// recorder keeps everything that a run reports.
type recorder struct {
	axes  []*pipeline.Axis
	files []*pipeline.File
}

func (r *recorder) Axis(_ string, axis *pipeline.Axis) error {
	r.axes = append(r.axes, axis)
	return nil
}

func (r *recorder) File(file *pipeline.File) error {
	r.files = append(r.files, file)
	return nil
}

func run(t *testing.T, options pipeline.Options, paths ...string) *recorder {
	t.Helper()
	r := new(recorder)
	if err := pipeline.Run(t.Context(), pipeline.Find(paths, pipeline.Layout{}), options, r); err != nil {
		t.Fatal(err)
	}
	return r
}

func caseOptions(t *testing.T) pipeline.Options {
	t.Helper()
	extra, err := readers.ReadRatings(t.Context(), "testdata/cases/extra_drives.csv", readers.DecimalFromFile)
	if err != nil {
		t.Fatal(err)
	}
	return pipeline.Options{Rules: rules.Options{Catalog: catalog.Builtin().With(extra...), WarnAt: 100}}
}

var caseNames = []string{"point", "cycle", "move", "blanks", "mechanism"}

type expectation struct {
	Axis   string `csv:"axis"`
	Check  string `csv:"check"`
	Status string `csv:"status"`
	Actual string `csv:"actual"`
	Limit  string `csv:"limit"`
}

func readExpectations(t *testing.T, name string) map[[2]string]expectation {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("testdata/cases", name+".expected.csv"))
	if err != nil {
		t.Fatal(err)
	}
	var rows []expectation
	if err := gocsv.UnmarshalBytes(content, &rows); err != nil {
		t.Fatal(err)
	}
	expected := map[[2]string]expectation{}
	for _, row := range rows {
		expected[[2]string{row.Axis, row.Check}] = row
	}
	return expected
}

func agrees(got float64, want string, tolerance float64) bool {
	value, err := strconv.ParseFloat(want, 64)
	return want == "" || (err == nil && math.Abs(got-value) <= tolerance*math.Abs(value))
}

// meet compares an axis with its expectations, and strikes them off.
func meet(t *testing.T, axis *pipeline.Axis, expected map[[2]string]expectation) {
	t.Helper()
	if want := expected[[2]string{axis.Name, "verdict"}].Status; axis.Result.Verdict.String() != want {
		t.Errorf("%s: verdict %v, want %s; problems %v", axis.Name, axis.Result.Verdict, want, axis.Result.Problems)
	}
	delete(expected, [2]string{axis.Name, "verdict"})
	tolerance := 6e-6 // the expected figures have six digits
	if axis.Mechanics != nil {
		tolerance = 1e-3
	}
	for _, f := range axis.Result.Findings {
		key := [2]string{axis.Name, f.Rule.ID}
		want, listed := expected[key]
		if !listed && f.Rule.ID == "conditions.swing" && axis.Mechanics != nil &&
			axis.Mode == rules.Of(rules.Reversing) {
			continue // the second implementation takes no swing from an angle
		}
		if !listed {
			want.Status = "skipped"
		}
		if f.Status.String() != want.Status || !agrees(f.Actual, want.Actual, tolerance) ||
			!agrees(f.Limit, want.Limit, tolerance) {
			t.Errorf("%s: %v, %g against %g; want %+v", key, f.Status, f.Actual, f.Limit, want)
		}
		if f.Status >= rules.Warn && len(f.Refs()) == 0 {
			t.Errorf("%s: %v points at no input", key, f.Status)
		}
		delete(expected, key)
	}
}

func TestCasesAgreeWithASecondImplementation(t *testing.T) {
	for _, name := range caseNames {
		t.Run(name, func(t *testing.T) {
			expected := readExpectations(t, name)
			r := run(t, caseOptions(t), filepath.Join("testdata/cases", name+".csv"))
			if len(r.axes) != 80 || r.files[0].Err != nil {
				t.Fatalf("%d axes, error %v; want 80", len(r.axes), r.files[0].Err)
			}
			for _, axis := range r.axes {
				meet(t, axis, expected)
			}
			if len(expected) > 0 {
				t.Errorf("expectations without a finding: %v", expected)
			}
		})
	}
}

func TestOtherMakersWorkedExamplesGiveTheirPrintedFigures(t *testing.T) {
	var printed []struct {
		Axis      string  `csv:"axis"`
		Figure    string  `csv:"figure"`
		Value     float64 `csv:"printed"`
		Tolerance float64 `csv:"tolerance"`
	}
	kit.Must(t, gocsv.UnmarshalString(kit.Read(t, "testdata/cases/published.expected.csv"), &printed))
	axes := run(t, pipeline.Options{}, "testdata/cases/published.csv").axes
	for _, p := range printed {
		f := axes[slices.IndexFunc(axes, func(a *pipeline.Axis) bool { return a.Name == p.Axis })].Result.Figures
		got := map[string]float64{"M2acc": f.M2acc, "M2eff": f.M2eff, "n2max": f.N2max, "F2ax": f.F2ax}[p.Figure]
		if math.Abs(got/p.Value-1) > p.Tolerance {
			t.Errorf("%s %s: %g, printed %g", p.Axis, p.Figure, got, p.Value)
		}
	}
}
