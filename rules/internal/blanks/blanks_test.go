package blanks_test

import (
	"math"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

func inputs(text string) *stated.Inputs { return &stated.NewDraft(axistest.Axis(text)).Inputs }

func TestTheUnfavourableEndIsTheHarderOne(t *testing.T) {
	for _, c := range []struct {
		id          input.ID
		axis        string
		best, worst float64
	}{
		{input.Friction, "mechanism=rack", 0, 0.35},
		{input.Friction, "mechanism=conveyor", 0, 0.5},
		{input.Efficiency, "mechanism=lead_screw", 80, 25},
		{input.LoadShare, "drives=4", 25, 100},
		{input.Radius, "diameter=800", 0, 400},
		{input.Ambient, "", 0, 40},
	} {
		axistest.Near(t, c.id.String()+" at best", blanks.At(c.id, inputs(c.axis), blanks.Favourable), c.best)
		axistest.Near(t, c.id.String()+" at worst", blanks.At(c.id, inputs(c.axis), blanks.Unfavourable), c.worst)
	}
}

func TestATypicalValueNeedsWhatItRestsOn(t *testing.T) {
	if typical, _ := blanks.TypicalOf(input.N2m, inputs("n2max=123 ED=50"), blanks.Motion{}); typical.Value != 46.1 {
		t.Errorf("n2m is typically %v", typical)
	}
	if typical, _ := blanks.TypicalOf(input.N2m, inputs("n2max=123"), blanks.Motion{}); !math.IsNaN(typical.Value) {
		t.Errorf("without a duty, n2m is typically %v", typical)
	}
	if _, exists := blanks.TypicalOf(input.Mass, inputs(""), blanks.Motion{}); exists {
		t.Error("a mass has a typical value")
	}
}
