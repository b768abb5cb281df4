package drive_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

func TestInputsAreHeldAgainstTheDrive(t *testing.T) {
	for inputs, want := range map[string]input.ProblemKind{
		"n1N=3000 ratio=10.2 M_op=12": "", "n1N=4500": input.UnlistedWinding, "ratio=12": input.Disagreement,
		"M_op=90": input.OutputTorque,
	} {
		d := stated.NewDraft(axistest.Axis(inputs))
		found := drive.Find(d, axistest.Catalog())
		var got input.ProblemKind
		for _, p := range d.Axis.Problems {
			got += p.Kind
		}
		if got != want || len(found.Windings) != 1 {
			t.Errorf("%s: %q with %d windings, want %q", inputs, got, len(found.Windings), want)
		}
	}
}

func TestAChosenDriveKeepsOnlyWhatIsStillTrue(t *testing.T) {
	for chosen, want := range map[string][]input.ID{
		axistest.Drive:                 {input.N1N, input.MOp, input.N1Lim, input.M1max},
		"PH521F0050 EZ501U (3000 rpm)": {input.N1N, input.N1Lim},
		"PH521F0100 EZ502U":            nil,
	} {
		axis := axistest.Axis("n1N=3000 M_op=10 n1_lim=4000 ratio=10 M1max=8")
		axis.ChosenDrive = chosen
		d := stated.NewDraft(axis)
		drive.Replace(d, drive.Find(d, axistest.Catalog()), axistest.Catalog())
		axistest.Same(t, chosen, d.Given(), want...)
	}
}
