package rules

import (
	"strconv"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/trace"
)

// record is the torque that a trace recorded at the motor.
type record struct {
	peak  float64
	rotor *cycle.Rotor
}

func (s *subject) readTrace(windings []*catalog.Rating) {
	t := s.Trace
	samples := trace.Samples{Time: t.Time, Speed: t.Speed, Torque: t.Torque, Axial: t.Axial, Radial: t.Radial}
	if t.Speed == nil {
		samples.Speed = trace.Speeds(t.Time, t.Position)
	}
	speedAtMotor := t.SpeedAtMotor && t.Speed != nil
	if (speedAtMotor || t.TorqueAtMotor) && len(windings) == 0 {
		s.kind = unclearLoad
		return
	}
	switch {
	case t.TorqueAtMotor && !speedAtMotor:
		samples.Speed = scaled(samples.Speed, windings[0].I)
	case speedAtMotor && !t.TorqueAtMotor:
		samples.Speed = scaled(samples.Speed, 1/windings[0].I)
	}
	if t.TorqueAtMotor {
		atMotor, _ := s.fitted(samples)
		s.recorded = &record{atMotor.Cycles[0].Sum().Torque.Value, atMotor.Cycles[0].Rotor()}
		samples = samples.AtOutput(windings[0].I, windings[0].Eta, windings[0].J1*j1Unit)
	}
	atOutput, fits := s.fitted(samples)
	l := &load{Load: atOutput, times: SegmentTime | TCycle&s.given, speeds: SegmentSpeed, torques: SegmentTorque}
	s.loads[unfavourable] = l.prepared(traceLoad)
	if !fits {
		moving := strconv.FormatFloat(l.sums[0].Moving, 'g', 4, 64)
		s.reject(&s.TCycle.State, outOfRange(field(TCycle), "≥ "+moving+" s"))
	}
}

func (s *subject) fitted(samples trace.Samples) (l cycle.Load, fits bool) {
	l = samples.Load()
	fits = s.TCycle.State != Given || trace.Fit(&l, s.TCycle.Value)
	return l, fits
}

func scaled(values []float64, factor float64) []float64 {
	result := make([]float64, len(values))
	for i, value := range values {
		result[i] = value * factor
	}
	return result
}
