package rules

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

var (
	stageRatio      = named("stage_ratio")
	stageEfficiency = named("stage_efficiency")
	stageDiameter   = named("stage_diameter")
	loadShare       = named("load_share")
	stageInputs     = allOf("stage_ratio stage_efficiency stage_diameter")
)

// hasStage takes a ratio of 1 for a stage only if it has a diameter.
func (s *subject) hasStage() bool {
	if s.StageRatio.State != Blank && s.StageRatio != Of(1.0) {
		return true
	}
	return s.StageDiameter.State != Blank && !stageDiameter.IsPreset(&s.Axis)
}

// doubtStage doubts a stage beside figures for the output: they may be meant at the load.
func (s *subject) doubtStage() {
	if !s.hasStage() {
		return
	}
	typed := M2acc | M2eq | M2eff | M2
	if s.Mechanics == nil || s.Mechanics.Kind.State == Blank {
		typed |= JLoad | MLoad
	}
	if s.has(typed) || len(s.Segments) > 0 {
		s.doubt(Problem{Kind: StageBesideLoad, Ref: stageInputs.filled(&s.Axis).first().Ref})
	}
}

// stagePulls reports a stage whose pull on the gear shaft has to be worked out.
func (s *subject) stagePulls() bool { return s.Supported != Of(true) && !s.has(F2rad) }

// neededForStage lists what a stage needs.
func (s *subject) neededForStage() inputs {
	if s.stagePulls() {
		return stageInputs
	}
	return inputs{}.with(stageRatio).with(stageEfficiency)
}

func (s *subject) stage(e end) *mechanism.Stage {
	if !s.hasStage() {
		return nil
	}
	stage := &mechanism.Stage{Ratio: s.gearing(), Efficiency: s.at(stageEfficiency, e) / 100}
	if s.stagePulls() {
		stage.Diameter = valueOrNaN(s.StageDiameter) * millimetre
	}
	return stage
}

// gearing is how many times the gear output turns for one turn of the mechanism.
func (s *subject) gearing() float64 { return cmp.Or(valueOrNaN(s.StageRatio), 1) }

// hasSeveralDrives holds for a number that cannot be read, too.
func (s *subject) hasSeveralDrives() bool { return s.Drives.State != Blank && s.Drives != Of(1.0) }

// admitShare rejects a share that would leave some of the load to no drive.
func (s *subject) admitShare() {
	if s.LoadShare.State != Given {
		return
	}
	if !s.hasSeveralDrives() && loadShare.IsPreset(&s.Axis) {
		s.LoadShare = Number{}
	} else if least := 100 / s.Drives.Value; s.Drives.State == Given && s.LoadShare.Value < (1-sameFigure)*least {
		s.reject(&s.LoadShare.State, outOfRange(loadShare.Ref, "≥ "+plain(math.Floor(least))+" %"))
	}
}

// share is the part of the load that one drive takes.
func (s *subject) share(e end) float64 { return cmp.Or(s.at(loadShare, e)/100, 1) }

// IsForOneDrive reports typed torques beside several drives. They were taken as those of one.
func (r *Result) IsForOneDrive() bool {
	s := r.Figures.axis
	return s.kind != mechanismLoad && s.Drives.Value > 1
}
