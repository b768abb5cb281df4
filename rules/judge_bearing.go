package rules

import "math"

const (
	topLifeClass = 30_000 // h
	topLifeRatio = 1.5
	lifeDuty     = 40 // % for which the classes hold
)

var bearingRules = []*Rule{{
	ID: "bearing.life", Module: Bearing, Unit: "h",
	Actual: "{L10h*}", Limit: "{L10h,class} · min(1; 40 / {ED})", Runs: "a force or tilting moment given",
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
	case !within(r, topLifeRatio):
		return topLifeClass
	case !within(r, 1.25):
		return 20_000
	case within(1, r):
		return 10_000
	default:
		return 0
	}
}

// bearingLife is lenient in the top class, where the catalog promises no more
// whatever the load: life rises with the cube of r.
func bearingLife(f *Figures) outcome {
	class := f.lifeClass()
	assured := class * min(1, lifeDuty/f.ED)
	o := outcome{none, assured, Pass, WithinLimit}
	if f.axis.has(L10hRequired) {
		o = compare(f.ranged(L10hRequired, 0, endless), assured)
	}
	switch {
	case class == 0:
		return o.as(Fail, NoAssuredLife)
	case class == topLifeClass && o.status == Fail && within(o.actual, assured*math.Pow(f.lifeRatio()/topLifeRatio, 3)):
		return o.as(Warn, BeyondTopClass)
	default:
		return o
	}
}
