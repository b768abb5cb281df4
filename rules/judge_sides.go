package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

// motorSideTorque is a net for sides that needs no key word. It doubts a peak torque that names no
// side and is tiny beside the drive's rating, if the axis would not pass with its torques at the motor.
func (c *Checker) motorSideTorque(w *winding, drive catalog.Designation) []Problem {
	const tiny = 0.1
	f := &w.worst
	unsided := f.axis.Unsided & f.axis.given &^ f.axis.Preset & (M2acc | M2eq | M2eff | M2 | M2NOT | SegmentTorque)
	peak := unsided & f.sources.expand(M2acc)
	if peak == 0 || f.Rating == nil || !(f.leastPeak() < tiny*f.Rating.M2acc) {
		return nil
	}
	var other winding
	other.prepare(f.axis.scaled(unsided, f.Rating.I*f.Rating.Eta), drive)
	other.worst.rate(f.Rating)
	if !c.isWorse(&other, w, Torque|Thermal, Incomplete) {
		return nil
	}
	at := Finding{Rule: &Rule{peak: true}, Figures: f}
	return []Problem{{Kind: MotorSide, Ref: at.refs(peak.first(), false)[0]}}
}

// leastPeak is the peak torque or, where that is open, the largest torque that is typed.
func (f *Figures) leastPeak() float64 {
	if finite(f.M2acc) {
		return f.M2acc
	}
	return max(math.Abs(f.axis.M2eq.Value), math.Abs(f.axis.M2eff.Value))
}

// WouldPassAtMotor reports a top speed that fails by far, and that would pass if it were the motor's.
func (f *Finding) WouldPassAtMotor() bool {
	const byFar = 3
	actual, limit, figures := f.Quoted()
	isTyped := f.Fields.Has(N2max | N2 | SegmentSpeed)
	if f.Rule.Module != Speed || !f.Rule.peak || f.Status != Fail || !isTyped {
		return false
	}
	return actual > byFar*limit && within(actual/figures.motor.I, limit)
}
