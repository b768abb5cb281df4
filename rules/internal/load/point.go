package load

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// holdMeansAgainstPeaks rejects a mean above its peak, and the peak with it: either may be the wrong one.
func holdMeansAgainstPeaks(d *stated.Draft) {
	holdAgainstPeak(d, input.M2k, input.M2kEq)
	holdAgainstPeak(d, input.N2max, input.N2m)
	holdAgainstPeak(d, input.M2acc, input.M2eq, input.M2eff)
	holdAgainstPeak(d, input.F2ax, input.F2axEq)
	holdAgainstPeak(d, input.F2rad, input.F2radEq)
}

func holdAgainstPeak(d *stated.Draft, peak input.ID, means ...input.ID) {
	if !d.IsGiven(peak) {
		return
	}
	highest := d.Size(peak)
	for _, mean := range means {
		if d.IsGiven(mean) && !limit.Within(d.Size(mean), highest) {
			d.Reject(mean, input.Problem{Kind: input.MeanAbovePeak, Other: peak.Field()})
			d.Distrust(peak)
		}
	}
}

// convertMotorFigures brings figures at the motor to the output as the catalog does: n2 = n1/i and M2 = M1·i·η.
func convertMotorFigures(d *stated.Draft, found drive.Drive) {
	ratio, efficiency := math.NaN(), math.NaN()
	if len(found.Windings) > 0 {
		ratio, efficiency = found.Windings[0].I, found.Windings[0].Eta
	}
	holdAgainstMotorPeak(d, input.N1max, input.N1m)
	holdAgainstMotorPeak(d, input.M1max, input.M1eff)
	convertSpeed(d, input.N2m, input.N1m, ratio)
	convertSpeed(d, input.N2max, input.N1max, ratio)

	// A torque that is typed for the output wins, since the motor's includes its rotor.
	if d.Has(input.M1max) && !d.Has(input.M2acc) {
		peak := d.Size(input.M1max) * ratio * efficiency
		if d.Value(input.M1max) < 0 { // it may be braking, and then the losses add to what the gear unit bears
			peak = d.Size(input.M1max) * ratio / efficiency
		}
		d.Derive(input.M2acc, stated.NumberOf(peak), input.M1max)
	}
	if d.Has(input.M1eff) && !d.Has(input.M2eff) {
		rms := d.Size(input.M1eff) * ratio * efficiency
		if d.IsGiven(input.M2acc) {
			rms = min(rms, d.Size(input.M2acc))
		}
		d.Derive(input.M2eff, stated.NumberOf(rms), input.M1eff)
	}
}

func holdAgainstMotorPeak(d *stated.Draft, peak, mean input.ID) {
	if d.IsGiven(mean) && d.IsGiven(peak) && !limit.Within(d.Size(mean), d.Size(peak)) {
		d.Reject(mean, stated.OutOfRange("≤ "+stated.Hint(d.Size(peak))+" "+peak.Spec().Unit))
		d.Distrust(peak)
	}
}

// convertSpeed takes the larger of a speed at the motor and the one that is typed for the output.
func convertSpeed(d *stated.Draft, atOutput, atMotor input.ID, ratio float64) {
	if !d.Has(atMotor) {
		return
	}
	converted, typed := d.Size(atMotor)/ratio, d.Size(atOutput)
	if d.IsGiven(atOutput) && limit.Finite(converted) && !drive.NearRatio(converted, typed) {
		d.Report(atMotor, input.Problem{Kind: input.Disagreement, Hints: []string{stated.Hint(typed * ratio)}})
	}
	if !d.Has(atOutput) || converted > typed {
		d.Derive(atOutput, stated.NumberOf(converted), atMotor)
	}
}
