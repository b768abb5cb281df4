package rules

import (
	"fmt"
	"math"

	"github.com/axischeck/axischeck/internal/limit"
)

// bearingRules follow the catalog's project configuration, on the life under the shaft loads.
var bearingRules = []*Rule{{
	ID: "bearing.life", Module: Bearing, Unit: "h",
	Actual: "{L10h*}", Limit: Formula(fmt.Sprintf("{L10h,class} · min(1; %d / {ED})", limit.LifeDuty)),
	Runs:  "a force or tilting moment given",
	Note:  "The classes are the catalog's; the equivalent moment, the edges and the statuses are ours.",
	needs: tiltingFields, demanded: F2ax | F2rad,
	run: bearingLife,
}}

// lifeRatio is r = M2kN / equivalent M2k.
func (f *Figures) lifeRatio() float64 {
	if f.M2kEq == 0 {
		return endless
	}
	if f.M2kEq == endless {
		return 0
	}
	return f.ratedTilting() / f.M2kEq
}

// lifeClass is the life in hours that the catalog assures at up to 40 % duty.
func (f *Figures) lifeClass() float64 {
	switch r := f.lifeRatio(); {
	case !within(r, limit.TopLife.Reserve):
		return limit.TopLife.Hours
	case !within(r, limit.MiddleLife.Reserve):
		return limit.MiddleLife.Hours
	case within(limit.LowestLife.Reserve, r):
		return limit.LowestLife.Hours
	default:
		return 0
	}
}

// bearingLife is lenient in the top class, where the catalog promises no more
// whatever the load: life rises with the cube of r.
func bearingLife(f *Figures) outcome {
	class := f.lifeClass()
	assured := class * min(1, limit.LifeDuty/f.ED)
	o := outcome{none, assured, Pass, WithinLimit}
	if f.axis.has(L10hRequired) {
		o = compare(f.ranged(L10hRequired), assured)
	}
	byCube := assured * math.Pow(f.lifeRatio()/limit.TopLife.Reserve, 3)
	switch {
	case class == 0:
		return o.as(Fail, NoAssuredLife)
	case class == limit.TopLife.Hours && o.status == Fail && within(o.actual, byCube):
		return o.as(Warn, BeyondTopClass)
	default:
		return o
	}
}
