package pipeline_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// told lists the verdict of an axis, and all that keeps it from a pass.
func told(r *rules.Result) string {
	items := []string{r.Verdict.String()}
	for _, p := range slices.Concat(r.Problems, r.Doubts) {
		items = append(items, string(p.Kind))
	}
	for _, f := range r.Findings {
		if f.Status > rules.Pass && len(r.Problems) == 0 {
			items = append(items, fmt.Sprintf("%s=%.0f", f.Rule.ID, f.Actual))
		}
	}
	return strings.Join(items, " ")
}

// The files are invented.
func TestMechanicsThatAreEasilyMisjudged(t *testing.T) {
	for file, start := range map[string]string{
		"stage-supported":                   "fail shaft.radial_peak=9126",
		"four-driven-wheels":                "fail shaft.radial_peak=5902",
		"reversing-period":                  "fail thermal.gear=118",
		"table-on-level-shaft":              "fail thermal.motor=304",
		"brake-too-strong":                  "fail brake.stop=751",
		"peak-torque-far-above-rated-speed": "incomplete speed.motor=4480",
		"stiffness":                         "fail conditions.stiffness=200",
		"holding-beside-point":              "pass",
		"holding-too-much":                  "fail thermal.standstill=130",
		"angle-as-range":                    "incomplete both_ways",
		"size-heavy-trolley":                "warn hard_to_tune",
		"angle-both-ways":                   "incomplete both_ways",
		"part-beside-stations":              "incomplete missing_in_load",
		"crank":                             "incomplete lacking_mechanism",
		"strokes-or-cycles":                 "warn strokes_or_cycles",
		"motor-torque-both-ways":            "fail torque.acceleration=1054",
		"two-ip-codes":                      "fail conditions.protection=NaN",
	} {
		r := run(t, pipeline.Options{Size: true}, filepath.Join("testdata/mechanics", file+".csv"))
		if got := told(&r.axes[0].Result); !strings.HasPrefix(got+" ", start+" ") {
			t.Errorf("%s: got %q, want it to start with %q", file, got, start)
		}
	}
}
