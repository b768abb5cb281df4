package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

var screwKind = kind{
	stroke: stroke.Linear, course: outAndBack,
	takes: carriageTakes.With(input.ScrewLength), optional: carriageOptional,
	settle: settleScrew,
	bodies: func(v *values) []body { return []body{&screw{onIncline(v, v.leadRadius())}} },
}

// settleScrew needs the screw's own inertia: as J_load, or by its diameter and length.
func settleScrew(d *stated.Draft) input.Set {
	if !d.Typed().Has(input.Feed) {
		conversion.PitchAsLead.Apply(d)
	}
	needed := settleGuide(d).With(input.Feed)
	if d.Has(input.ScrewLength) || (d.Has(input.Diameter) && !d.Has(input.JLoad, input.JTotal)) {
		return needed.With(input.Diameter, input.ScrewLength)
	}
	return needed.Plus(input.JLoad.If(!d.Has(input.JTotal)))
}

// screw is a carriage on a nut. Its feed gives the travel, and its diameter only its inertia.
type screw struct{ carriage }

func (*screw) shaftLoad() shaftLoad {
	return shaftLoad{axial: shaftForce{"abs({F})", func(e effort) float64 { return math.Abs(e.force) }}}
}

// screwInertia returns the inertia of a solid bar of steel, as the gear output feels it.
// It is 0 without a screw_length.
func screwInertia(in *stated.Inputs) float64 {
	length := in.Value(input.ScrewLength) * cycle.Millimetre
	diameter := in.Value(input.Diameter) * cycle.Millimetre
	return cycle.SteelBarInertia(length, diameter) / (Gearing(in) * Gearing(in))
}

var screwInertiaLine = Line{
	"J_turning", "max({J_load}; {π/32} · 7850 · {screw_length} / 1000 · {d_screw}^4 / {u}^2)", "kg·m²",
}
