package pipeline_test

import (
	"math"
	"path/filepath"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
)

const cleanList = "testdata/as-typed/clean.csv"

func sameResults(t *testing.T, path, reference string) {
	t.Helper()
	got, want := run(t, pipeline.Options{}, path), run(t, pipeline.Options{}, reference)
	if file := got.files[0]; len(got.axes) != len(want.axes) || file.Err != nil || len(file.Warnings) > 0 {
		t.Fatalf("%d axes, want %d; error %v, warnings %v", len(got.axes), len(want.axes), file.Err, file.Warnings)
	}
	near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-3*b || math.IsNaN(a) && math.IsNaN(b) }
	for i, axis := range got.axes {
		clean := want.axes[i]
		if axis.Machine != clean.Machine || axis.Name != clean.Name || axis.DriveName() != clean.DriveName() ||
			axis.Result.Verdict != clean.Result.Verdict {
			t.Errorf("axis %d is %s/%s on %s: %v %v", i, axis.Machine, axis.Name, axis.DriveName(),
				axis.Result.Verdict, axis.Result.Problems)
		}
		for j, f := range axis.Result.Findings {
			if c := clean.Result.Findings[j]; f.Status != c.Status || !near(f.Actual, c.Actual) ||
				!near(f.Limit, c.Limit) {
				t.Errorf("%s %s: %v, %g against %g; want %v, %g against %g", axis.Name, f.Rule.ID, f.Status, f.Actual,
					f.Limit, c.Status, c.Actual, c.Limit)
			}
		}
	}
}

func TestListsAsPeopleSaveThemGiveTheCleanResults(t *testing.T) {
	paths, _ := filepath.Glob("testdata/as-typed/*")
	if len(paths) != 8 {
		t.Fatalf("%d files, want 8", len(paths))
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { sameResults(t, path, cleanList) })
	}
}

func TestPublicWorkbooksGiveTheCleanResults(t *testing.T) {
	for _, path := range testkit.PublicWorkbooks(t) {
		t.Run(filepath.Base(path), func(t *testing.T) { sameResults(t, path, cleanList) })
	}
}

func TestBothSamplesHoldTheSamePlant(t *testing.T) {
	sameResults(t, testkit.Root("samples", "plant.xlsx"), testkit.Root("samples", "plant.csv"))
}
