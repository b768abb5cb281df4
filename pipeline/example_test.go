package pipeline_test

import (
	"context"
	"fmt"
	"log"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// failures prints each failed check, and a drive that would pass if there is one.
type failures struct{}

func (failures) Axis(_ string, axis *pipeline.Axis) error {
	advice := "no other drive passes"
	if axis.Remedy != nil && len(axis.Remedy.Suggestions) > 0 {
		advice = fmt.Sprint("try ", axis.Remedy.Suggestions[0].Rating)
	}
	for _, f := range axis.Result.Findings {
		if f.Status == rules.Fail {
			fmt.Printf("%s: %s is %.4g %s; %s\n", axis.Name, f.Rule.ID, f.Actual, f.Rule.Unit, advice)
		}
	}
	return nil
}

// File stops the run at a file that could not be checked.
func (failures) File(file *pipeline.File) error { return file.Err }

func ExampleRun() {
	files := pipeline.Find([]string{"testdata/as-typed/clean.csv", "testdata/too-hot.csv"}, pipeline.Layout{})
	if err := pipeline.Run(context.Background(), files, pipeline.Options{}, failures{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Y: torque.acceleration is 238 Nm; try PH522F0250 EZ501U
	// Tisch: shaft.tilting_peak is 1966 Nm; try PH822F0280 EZ702U
	// Oven: conditions.ambient is 55 °C; no other drive passes
}
