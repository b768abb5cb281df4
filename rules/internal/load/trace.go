package load

import (
	"strconv"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/trace"
)

// Recorded is the torque that a trace has recorded at the motor.
type Recorded struct {
	Peak  float64
	Rotor *cycle.Rotor
}

// claimTrace drops a trace whose samples cannot be used.
func (l *Load) claimTrace(d *stated.Draft) {
	t := d.Axis.Trace
	channels := input.SetOf(input.SegmentTime, input.SegmentSpeed, input.SegmentTorque).
		Plus(input.SegmentAxial.If(t.Axial != nil)).
		Plus(input.SegmentRadial.If(t.Radial != nil))
	for id := range channels.All() {
		d.Note(id, input.Given)
	}
	if id, problem := firstFault(t, channels); id != input.None {
		d.Report(id, problem)
		d.Axis.Trace = nil
		l.Form = Unclear
		return
	}
	l.claim(d, AsTrace, input.SegmentTime)
}

// firstFault returns None for a sound trace.
func firstFault(t *input.Trace, channels input.Set) (input.ID, input.Problem) {
	for id := range channels.All() {
		values := id.InTrace(t)
		if len(t.Time) < 2 || len(values) != len(t.Time) {
			return input.SegmentTime, input.Problem{Kind: input.IncompleteTrace}
		}
		for i, value := range values {
			if allowed, ok := input.TraceTime.Admits(value); !ok { // like every channel, it takes any sign
				problem := stated.OutOfRange(allowed)
				problem.Segment = i
				return id, problem
			}
			if id == input.SegmentTime && i > 0 && value <= values[i-1] {
				return id, input.Problem{Kind: input.FallingTime, Ref: id.RefIn(i)}
			}
		}
	}
	return input.None, input.Problem{}
}

// readTrace brings the samples to the gear output. Those at the motor need a drive for that.
func (l *Load) readTrace(d *stated.Draft, found drive.Drive) {
	t := d.Axis.Trace
	samples := trace.Samples{Time: t.Time, Speed: t.Speed, Torque: t.Torque, Axial: t.Axial, Radial: t.Radial}
	if t.Speed == nil {
		samples.Speed = trace.Speeds(t.Time, t.Position)
	}
	speedAtMotor := t.SpeedAtMotor && t.Speed != nil
	if (speedAtMotor || t.TorqueAtMotor) && len(found.Windings) == 0 {
		l.Form = Unclear
		return
	}
	switch {
	case t.TorqueAtMotor && !speedAtMotor:
		samples.Speed = scaled(samples.Speed, found.Windings[0].I)
	case speedAtMotor && !t.TorqueAtMotor:
		samples.Speed = scaled(samples.Speed, 1/found.Windings[0].I)
	}
	if t.TorqueAtMotor {
		row := found.Windings[0]
		atMotor, _ := fitToPeriod(samples, &d.Inputs)
		l.Recorded = &Recorded{atMotor.Cycles[0].Sum().Torque.Value, atMotor.Cycles[0].Rotor()}
		samples = samples.AtOutput(row.I, row.Eta, row.J1*drive.J1Unit)
	}

	atOutput, fits := fitToPeriod(samples, &d.Inputs)
	c := bySegment(atOutput).summed()
	c.Times = c.Times.Plus(input.TCycle.If(d.IsGiven(input.TCycle)))
	made := &l.cycles[blanks.Unfavourable]
	made.once.Do(func() { made.Cycles = c })
	if !fits {
		moving := strconv.FormatFloat(c.Sums[0].Moving, 'g', 4, 64)
		d.Reject(input.TCycle, stated.OutOfRange("≥ "+moving+" s"))
	}
}

func fitToPeriod(samples trace.Samples, in *stated.Inputs) (l cycle.Load, fits bool) {
	l = samples.Load()
	if !in.IsGiven(input.TCycle) {
		return l, true
	}
	fits = trace.Fit(&l, in.Value(input.TCycle))
	return l, fits
}

func scaled(values []float64, factor float64) []float64 {
	result := make([]float64, len(values))
	for i, value := range values {
		result[i] = value * factor
	}
	return result
}
