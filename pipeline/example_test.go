package pipeline_test

import (
	"context"
	"fmt"
	"log"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// failures prints each failed check, and a drive that would pass.
type failures struct{}

func (failures) Axis(_ string, axis *pipeline.Axis) error {
	for _, f := range axis.Result.Findings {
		if f.Status == rules.Fail {
			fmt.Printf("%s: %s at %.0f %%; try %s\n", axis.Name, f.Rule.ID, 100*f.Utilization(),
				axis.Remedy.Suggestions[0].Rating)
		}
	}
	return nil
}

// File stops the run at a file that could not be checked.
func (failures) File(file *pipeline.File) error { return file.Err }

func ExampleRun() {
	files := pipeline.Find([]string{"testdata/as-typed/clean.csv"}, pipeline.Layout{})
	if err := pipeline.Run(context.Background(), files, pipeline.Options{}, failures{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Y: torque.acceleration at 119 %; try PH522F0250 EZ501U
	// Tisch: shaft.tilting_peak at 131 %; try PH822F0280 EZ702U
}
