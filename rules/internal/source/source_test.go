package source_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/source"
)

func TestAFactorCountsOnlyWhereItLowersALimit(t *testing.T) {
	all := source.All(source.Of(input.M2eq), source.FBT, source.FBt, source.FBop, source.FBZB, source.D, source.Duty)
	const mild = "n2m=100 ED=40 ambient=20 hours_per_day=8 mode=continuous load_changes=1000 "
	for change, want := range map[string][]input.ID{
		"":                           {input.M2eq},
		"ambient=21 hours_per_day=9": {input.M2eq, input.Ambient, input.HoursPerDay},
		"n2m=101 ED=41":              {input.M2eq, input.N2m, input.ED},
	} {
		l, d := load.Of(axistest.Axis(mild+change), axistest.Catalog())
		axistest.Same(t, change, all(figures.Of(l, &d.Designation, blanks.Unfavourable)), want...)
	}
}
