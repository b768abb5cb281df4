package rules

import (
	"fmt"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/load"
	"github.com/axischeck/axischeck/rules/internal/source"
)

// bearingRules follow the catalog's project configuration, on the life under the shaft loads.
var bearingRules = judge.Declare(Bearing, []judge.Check{{
	ID: "bearing.life", Unit: "h", Runs: "a force or tilting moment given",
	Actual: "{L10h*}", Limit: Formula(fmt.Sprintf("{L10h,class} · min(1; %d / {ED})", limit.LifeDuty)),
	Note:  "The classes are the catalog's; the equivalent moment, the edges and the statuses are ours.",
	Needs: load.Tilting, Demands: eitherForce,
	Reads: source.All(source.Of(input.L10hRequired), source.M2kEq, source.D, source.Duty), Takes: judge.GearUnit,
	Run: bearingLife,
}})

// bearingLife is lenient in the top class, where the catalog promises no more
// whatever the load: life rises with the cube of r.
func bearingLife(f *figures.Figures) judge.Outcome {
	class := f.LifeClass()
	assured := class * min(1, limit.LifeDuty/f.ED)
	o := judge.Compare(f.RequiredLife(), assured)
	byCube := assured * math.Pow(f.LifeRatio()/limit.TopLife.Reserve, 3)
	switch {
	case class == 0:
		return o.As(Fail, NoAssuredLife)
	case !f.Load().Has(input.L10hRequired):
		return o.As(Pass, WithinLimit)
	case class == limit.TopLife.Hours && o.Status == Fail && limit.Within(o.Actual, byCube):
		return o.As(Warn, BeyondTopClass)
	default:
		return o
	}
}
