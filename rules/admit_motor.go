package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

var (
	meanMotorSpeed  = named("n1m")
	topMotorSpeed   = named("n1max")
	rmsMotorTorque  = named("M1eff")
	peakMotorTorque = named("M1max")
	motorInputs     = allOf("n1m n1max M1eff M1max")
)

// admitAtMotor converts the figures at the motor as the catalog does: n2 = n1/i and M2 = M1·i·η.
func (s *subject) admitAtMotor(windings []*catalog.Rating) {
	if motorInputs.filled(&s.Axis).isEmpty() {
		return
	}
	ratio, efficiency := none, none
	if len(windings) > 0 {
		ratio, efficiency = windings[0].I, windings[0].Eta
	}
	s.admitMotorMean(meanMotorSpeed, topMotorSpeed)
	s.admitMotorMean(rmsMotorTorque, peakMotorTorque)
	s.adoptSpeed(N2m, meanMotorSpeed, ratio)
	s.adoptSpeed(N2max, topMotorSpeed, ratio)

	// A torque that is typed for the output wins, since the motor's includes its rotor.
	if s.M1max.State != Blank && s.M2acc.State == Blank {
		s.adopt(M2acc, numberOf(sizeOf(s.M1max)*ratio*efficiency), peakMotorTorque.Ref)
	}
	if s.M1eff.State != Blank && s.M2eff.State == Blank {
		rms := sizeOf(s.M1eff) * ratio * efficiency
		if s.M2acc.State == Given {
			rms = min(rms, sizeOf(s.M2acc))
		}
		s.adopt(M2eff, numberOf(rms), rmsMotorTorque.Ref)
	}
}

func sizeOf(n Number) float64 { return math.Abs(valueOrNaN(n)) }

// admitMotorMean rejects a mean above its peak, and the peak with it.
func (s *subject) admitMotorMean(meanInput, peakInput *Definition) {
	mean, peak := s.input(meanInput), s.input(peakInput)
	if mean.State == Given && peak.State == Given && !within(sizeOf(*mean), sizeOf(*peak)) {
		s.reject(&mean.State, outOfRange(meanInput.Ref, "≤ "+plain(sizeOf(*peak))+" "+peakInput.Unit))
		peak.State = Unknown
	}
}

// adoptSpeed takes the larger of a speed at the motor and the one that is typed for the output.
func (s *subject) adoptSpeed(field Field, input *Definition, ratio float64) {
	atMotor, typed := s.input(input), *s.Number(field)
	if atMotor.State == Blank {
		return
	}
	converted := sizeOf(*atMotor) / ratio
	if typed.State == Given && finite(converted) && !nearRatio(converted, sizeOf(typed)) {
		s.report(Problem{Kind: Disagreement, Ref: input.Ref, Hints: []string{plain(sizeOf(typed) * ratio)}})
	}
	if typed.State == Blank || converted > sizeOf(typed) {
		s.adopt(field, numberOf(converted), input.Ref)
	}
}
