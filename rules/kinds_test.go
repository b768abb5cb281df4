package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

func wordsOf(name string) []string {
	inputs := rules.Inputs()
	return inputs[slices.IndexFunc(inputs, func(d *rules.Definition) bool { return d.Name == name })].Words
}

// Each moves 100 kg at 2 m/s² with r = 50 mm. Level, that takes 200 N.
func TestTheTorqueAndForcesOfEachKindByHand(t *testing.T) {
	const weight = 100 * 9.81
	pressure := math.Tan(20 * math.Pi / 180)
	screw := func(a *rules.Axis, m *rules.Mechanics) {
		m.Feed, m.Efficiency, a.JLoad = of(100*math.Pi), of(50), of(0.1)
	}
	asWeb := func(a *rules.Axis, m *rules.Mechanics) {
		a.Tension, m.Efficiency, m.Friction, m.Incline, a.TRun, a.TRest = of(400), blank, blank, blank, blank, blank
	}
	cases := map[rules.MechanismKind]struct {
		change                func(*rules.Axis, *rules.Mechanics)
		torque, axial, radial float64
	}{
		"rack": {
			func(_ *rules.Axis, m *rules.Mechanics) { m.HelixAngle, m.Efficiency = of(45), of(80) },
			12.5, 250, 250 * math.Sqrt(1+2*pressure*pressure),
		},
		"belt": {
			func(_ *rules.Axis, m *rules.Mechanics) {
				m.Pretension, m.Friction, m.ProcessForce = of(500), of(0.1), of(30)
			},
			0.05 * (230 + weight/10), 0, 1230 + weight/10,
		},
		"conveyor": {
			func(_ *rules.Axis, m *rules.Mechanics) { m.Pretension, m.Incline = of(500), of(30) },
			0.05 * (200 + weight/2), 0, 1200 + weight/2,
		},
		"screw":      {screw, 20 + 0.1*40, 200, 0},
		"ball_screw": {screw, 20 + 0.1*40, 200, 0},
		"lead_screw": {screw, 20 + 0.1*40, 200, 0},
		"wheels": {
			func(_ *rules.Axis, m *rules.Mechanics) { m.Friction = of(0.1) },
			0.05 * (200 + weight/10), 0, math.Hypot(200+weight/10, weight/2),
		},
		"hoist": {
			func(_ *rules.Axis, m *rules.Mechanics) { m.Counterweight = of(40) },
			0.05 * (280 + 0.6*weight), 0, 280 + 0.6*weight + 2*40*(9.81+2),
		},
		"table": {
			func(a *rules.Axis, m *rules.Mechanics) {
				m.Efficiency, m.VMax, m.Payload, m.Radius = blank, blank, of(50), of(200)
				a.MLoad, a.N2max = of(3), of(30/math.Pi)
			},
			(0.125+2)*2 + 3, 1.5 * weight, 0,
		},
		"arm": { // all of it sits at 500 mm, and it starts level
			func(a *rules.Axis, m *rules.Mechanics) {
				m.Efficiency, m.VMax, m.Diameter, m.Radius, a.StartAngle = blank, blank, blank, of(500), of(0)
				a.MLoad, a.N2max, a.UprightPivot = of(3), of(30/math.Pi), rules.Of(false)
				a.TRun, m.Angle = blank, of(90)
			},
			25*2 + 3 + weight/2, 0, weight + 50*math.Sqrt(1+4),
		},
		"winder": {
			func(a *rules.Axis, m *rules.Mechanics) {
				asWeb(a, m)
				m.Mass, m.Payload, a.CoreDiameter = blank, of(100), of(50)
			},
			400*0.05 + 100*(0.01+0.0025)/8*40, 0, weight + 400,
		},
		"roller": {
			func(a *rules.Axis, m *rules.Mechanics) {
				asWeb(a, m)
				a.F2rad = of(1900)
			},
			400*0.05 + 0.25*40, 0, 1900,
		},
	}
	for _, word := range wordsOf("mechanism") {
		kind := rules.MechanismKind(word)
		c, isWorked := cases[kind]
		if !isWorked {
			t.Fatalf("%s needs a case that is worked by hand", kind)
		}
		axis := gantry(c.change)
		axis.Mechanics.Kind = rules.Of(kind)
		result := checker.Check(&axis)
		f := result.Figures
		if len(result.Problems) > 0 || !near(f.M2acc, c.torque) || !near(f.F2ax, c.axial) || !near(f.F2rad, c.radial) {
			t.Errorf("%s: %g Nm, %g N and %g N, want %g, %g and %g; %v",
				kind, f.M2acc, f.F2ax, f.F2rad, c.torque, c.axial, c.radial, result.Problems)
		}
	}
}

// The drive has i = 10 and η = 0.9.
func TestATraceReachesTheOutputFromEitherSide(t *testing.T) {
	for _, c := range []struct {
		speedAtMotor, torqueAtMotor bool
		speed, torque               float64
	}{{false, false, 1000, 5}, {true, false, 100, 5}, {false, true, 1000, 45}, {true, true, 100, 45}} {
		axis := mild(ph)
		axis.Trace = &rules.Trace{
			Time: []float64{0, 1, 2}, Speed: []float64{1000, 1000, 1000}, Torque: []float64{5, 5, 5},
			SpeedAtMotor: c.speedAtMotor, TorqueAtMotor: c.torqueAtMotor,
		}
		if f := checker.Check(&axis).Figures; !near(f.N2max, c.speed) || !near(f.M2acc, c.torque) {
			t.Errorf("%+v: %g rpm and %g Nm", c, f.N2max, f.M2acc)
		}
	}
}
