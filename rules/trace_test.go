package rules_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/axischeck/axischeck/rules"
)

// sampled records a rack of 400 kg with friction, out and back, every millisecond.
func sampled(acceleration func(t float64) float64, atMotor bool) *rules.Trace {
	const r, step = 0.05, 0.001
	trace, speed := &rules.Trace{SpeedAtMotor: atMotor, TorqueAtMotor: atMotor}, 0.0
	for i := range 8001 {
		direction, t := 1-2*float64(i/4000%2), float64(i%4000)*step
		a, torque := 0.0, 0.0
		if t < 2 {
			a = acceleration(t)
			torque = direction * r * (400*a + 0.1*400*9.81)
		}
		rpm := direction * speed / r * 30 / math.Pi
		if atMotor && torque*rpm > 0 {
			rpm, torque = 10*rpm, torque/9+0.001*10*direction*a/r
		} else if atMotor {
			rpm, torque = 10*rpm, torque*0.09+0.001*10*direction*a/r
		}
		trace.Time, trace.Speed, trace.Torque = append(trace.Time, float64(i)*step), append(trace.Speed, rpm),
			append(trace.Torque, torque)
		if t < 2 {
			speed += acceleration(t+step/2) * step
		} else {
			speed = 0
		}
	}
	return trace
}

func TestAMechanismSampledIntoATraceGivesItsFiguresAgain(t *testing.T) {
	heavy := func(a *rules.Axis, m *rules.Mechanics) {
		m.Mass, m.Friction, a.Supported, a.X2 = of(400), of(0.1), rules.Of(true), blank
	}
	cycloid := func(a *rules.Axis, m *rules.Mechanics) {
		*a = with(*a, rules.TAcc|rules.TRun|rules.TDec, blank)
		m.VMax, m.Travel, m.TMove, m.Motion = blank, of(1000), of(2), rules.Of[rules.MotionLaw]("cycloid")
	}
	for name, c := range map[string]struct {
		axis         rules.Axis
		acceleration func(float64) float64
	}{
		"trapezoid": {gantry(heavy), func(t float64) float64 { return []float64{2, 0, 0, -2}[int(2*t+1e-9)] }},
		"cycloid":   {gantry(heavy, cycloid), func(t float64) float64 { return math.Pi / 2 * math.Sin(math.Pi*t) }},
	} {
		for _, atMotor := range []bool{false, true} {
			traced := mild(ph)
			traced.Trace = sampled(c.acceleration, atMotor)
			list := func(f *rules.Figures) []float64 {
				if atMotor { // as recorded, the motor is eased by the losses while it brakes
					f.M2effMotor = 0
				}

				return []float64{f.N2m, f.N2max, f.M2eq, f.M2eff, f.M2acc, f.MotorPeak, f.M2effMotor}
			}
			if diff := cmp.Diff(list(figures(c.axis)), list(figures(traced)),
				cmpopts.EquateApprox(0.01, 0)); diff != "" {
				t.Errorf("%s, at the motor %v: %s", name, atMotor, diff)
			}
		}
	}
}

func traced(time, speed, torque []float64) rules.Axis {
	a := mild(ph)
	a.Trace = &rules.Trace{Time: time, Speed: speed, Torque: torque}
	return a
}

func TestATracesPeriodFitsItsRests(t *testing.T) {
	axis := traced([]float64{0, 1, 2, 4}, []float64{0, 100, 0.1, 0}, []float64{30, 40, 0, 0})
	wantFigure(t, "ED", figures(axis).ED, 50)
	wantFigure(t, "M2acc", figures(axis).M2acc, 40)
	wantFigure(t, "M2eff", figures(axis).M2eff, math.Sqrt((1250+800)/4.0))
	wantFigure(t, "ED in 8 s", figures(with(axis, rules.TCycle, of(8))).ED, 25)
	if tooShort := with(axis, rules.TCycle,
		of(1.9)); told(checker.Check(&tooShort).Problems) != "t_cycle out_of_range" {
		t.Error("the motion alone takes 2 s")
	}
	if repeated := traced([]float64{0, 1, 1}, []float64{1, 1, 1},
		[]float64{1, 1, 1}); told(checker.Check(&repeated).Problems) != "t falling_time" {
		t.Error("a stamp repeats")
	}
}

func TestEncoderStepsAreNoJolts(t *testing.T) {
	axis := traced(nil, nil, nil)
	for i := range 10_001 {
		time := float64(i) / 10_000
		axis.Trace.Time, axis.Trace.Torque = append(axis.Trace.Time, time), append(axis.Trace.Torque, 9)
		axis.Trace.Position = append(axis.Trace.Position, math.Round(time*61*6/0.01)*0.01)
	}
	if f := figures(axis); math.Abs(f.N2max-61) > 0.4 || f.MotorPeak > 1.2 {
		t.Errorf("n2max %g, motor peak %g", f.N2max, f.MotorPeak)
	}
}
