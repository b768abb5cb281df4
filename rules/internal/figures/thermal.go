package figures

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/blanks"
)

// setThermalLimits works out M_op and K.
func (f *Figures) setThermalLimits() {
	estimate := f.EstimatedMOp()
	if f.Rating != nil {
		f.K = f.Family.K0 - f.Rating.Ath*f.heating()
	}
	if f.OnTwinRow && f.end == blanks.Favourable {
		// The fan adds an unknown amount to the twin's torque and cooling.
		estimate, f.K = endless, f.Family.K0
	}
	f.leaveOpen(input.MOp.Alone())
	f.MOpEstimated = !f.load.Has(input.MOp)
	f.MOp = estimate
	if !f.MOpEstimated {
		f.MOp = f.sizeOf(input.MOp)
	}
	f.MOpGear = f.MOp
	if f.OnTwinRow {
		f.MOpGear = estimate
	}
}

// heating is what a_th is multiplied by in K = K0 − a_th/1000 · a_thEL · fB_T · (n1m/1000)^p.
func (f *Figures) heating() float64 {
	return f.AthEL * f.FBT * math.Pow(f.N1m/1000, f.Family.SpeedExponent) / 1000
}

// EstimatedMOp interpolates the motor's continuous torque between standstill
// and rated speed: (M20 + (M2N − M20)·n1m/n1N) / (i·η). Above the rated speed
// it lies anywhere between 0 and the rated torque.
func (f *Figures) EstimatedMOp() float64 {
	r := f.motor
	output := r.M20 + (r.M2N-r.M20)*f.N1m/r.N1N
	switch {
	case !limit.Within(f.N1m, r.N1N):
		output = f.end.Pick(r.M2N, 0)
	case r.M2N > r.M20 && f.Behind(input.N2m.Alone()).Overlaps(f.open):
		// An added row may rise with speed, which swaps the ends of an open n2m.
		output = f.end.Pick(r.M2N, r.M20)
	}
	return output / (r.I * r.Eta)
}

// HeatsGear reports whether the duty is so high that the catalog checks the gear unit's heat.
func (f *Figures) HeatsGear() bool { return !limit.Within(f.ED, limit.ThermalDuty) }

// GearHeatLimit returns the RMS torque that the gear unit bears: M_op·i·K, or 0 where K is not above 0.
func (f *Figures) GearHeatLimit() float64 {
	if f.K <= 0 {
		return 0
	}
	return f.MOpGear * f.Rating.I * f.K
}

// MotorHeatLimit returns the RMS torque at the output that the motor bears: M_op·i·η.
func (f *Figures) MotorHeatLimit() float64 { return f.MOp * f.motor.I * f.motor.Eta }

// StallLimit returns the torque at the output that the motor holds at rest for any time: M20.
// A fan adds an unknown amount to that of the twin.
func (f *Figures) StallLimit() float64 {
	if f.OnTwinRow {
		return f.end.Pick(endless, f.motor.M20)
	}
	return f.motor.M20
}

// AtMeanSpeed returns the thermal figures at another mean speed, all else being equal.
func (f *Figures) AtMeanSpeed(n2m float64) *Figures {
	other := *f
	other.N2m = n2m
	other.N1m = n2m * f.motor.I
	other.setThermalLimits()
	return &other
}
