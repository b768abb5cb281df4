package mechanism

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// stage is a belt, chain or gear stage between the gear unit and the mechanism.
type stage struct {
	exists            bool
	ratio, efficiency float64 // 1 where there is none
	diameter          float64 // of its wheel on the gear shaft; 0 where its pull does not count
	isFloor           bool    // a radial force is typed, so only the bare pull is held against it
}

// HasStage reports whether an axis has a stage. A ratio of 1 is one only if it has a diameter or losses.
func HasStage(in *stated.Inputs) bool {
	changesSpeed := in.Has(input.StageRatio) && in.Value(input.StageRatio) != 1
	hasLosses := in.Typed().Has(input.StageEfficiency) && in.Value(input.StageEfficiency) != 100
	return changesSpeed || hasLosses || in.Typed().Has(input.StageDiameter)
}

// bearsOnGearShaft reports whether the mechanism's own forces reach the gear shaft.
func bearsOnGearShaft(in *stated.Inputs) bool { return !in.IsYes(input.Supported) && !HasStage(in) }

// Gearing returns how many times the gear output turns for one turn of the mechanism.
func Gearing(in *stated.Inputs) float64 { return cmp.Or(in.Value(input.StageRatio), 1) }

// stagePulls reports whether the pull of a stage on the gear shaft has to be worked out.
// Neither the mechanism's own bearings nor a typed force take it away.
func stagePulls(in *stated.Inputs) bool { return !in.IsYes(input.StageSupported) }

func neededForStage(in *stated.Inputs) input.Set {
	return input.StageDiameter.If(stagePulls(in)).With(input.StageRatio, input.StageEfficiency)
}

func stageOf(v *values) stage {
	if !HasStage(v.in) {
		return stage{ratio: 1, efficiency: 1}
	}
	s := stage{exists: true, ratio: Gearing(v.in), efficiency: v.of(input.StageEfficiency) / 100}
	if stagePulls(v.in) {
		s.diameter = v.of(input.StageDiameter) * cycle.Millimetre
		s.isFloor = v.in.Has(input.F2rad)
	}
	return s
}

// shaftLoad is twice the force along the span, which covers chains, toothed belts and V-belts.
func (s stage) shaftLoad() shaftLoad {
	if s.diameter == 0 {
		return shaftLoad{}
	}
	if s.isFloor {
		return shaftLoad{radialIsFloor: true, radial: shaftForce{
			"2 · abs({M2,out}) / {d_stage}", func(e effort) float64 { return 2 * math.Abs(e.torque) / s.diameter },
		}}
	}
	return shaftLoad{radial: shaftForce{
		"2 · 2 · abs({M2,out}) / {d_stage}",
		func(e effort) float64 { return 2 * 2 * math.Abs(e.torque) / s.diameter },
	}}
}
