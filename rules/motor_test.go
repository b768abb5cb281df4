package rules_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

// The invented row has J1 = 0.001 kg·m², i = 10 and η = 0.9.
func rotorTorque(change, time float64) float64 { return 0.001 * change * 10 / (9.55 * time) }

func TestRampsOfSegmentsAccelerateTheRotor(t *testing.T) {
	for name, c := range map[string]struct {
		segments     []rules.Segment
		n2max        rules.Number
		change, time float64
	}{
		"a ramp between two speeds": {
			[]rules.Segment{segment(0.01, 50, 9), segment(1, 100, 9), pause(1)}, of(100), 100, 0.01,
		},
		"two ramps meet between": {
			[]rules.Segment{segment(0.01, 20, 9), segment(0.03, 60, 9), segment(1, 100, 9), pause(1)}, of(100), 30,
			0.01,
		},
		"both steps go to the faster": {[]rules.Segment{segment(0.5, 100, 9), pause(1)}, of(100), 200, 0.5},
		"a reversal goes to the later": {
			[]rules.Segment{segment(9, 100, 9), segment(0.5, -100, 9), pause(1)}, of(100), 300, 0.5,
		},
		"a triangle": {
			[]rules.Segment{segment(0.1, 50, 9), segment(0.2, 50, 9), pause(1)}, of(98), 100, 0.1,
		},
		"no triangle": {
			[]rules.Segment{segment(0.1, 50, 9), segment(0.2, 50, 9), pause(1)}, of(97), 50, 0.1,
		},
		"a triangle for all that we know": {
			[]rules.Segment{segment(0.1, 50, 9), segment(0.2, 50, 9), pause(1)}, blank, 100, 0.1,
		},
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, with(onCycle(ph, c.segments...), rules.N2max, c.n2max), "torque.motor", rules.Pass,
				1+rotorTorque(c.change, c.time), 16)
		})
	}
}

func TestATriangleThatMayNotBeOneAsksForTheTopSpeed(t *testing.T) {
	axis := onCycle(ph, segment(0.005, 50, 9), segment(0.005, 50, 9), pause(1))
	if f := expect(t, axis, "torque.motor", rules.Incomplete, 1+rotorTorque(100, 0.005), 16); !f.Open.Has(rules.N2max) {
		t.Errorf("open: %v", f.OpenRefs())
	}
}

func TestAReversingMoveHasAReturnStroke(t *testing.T) {
	lowering := with(with(with(moving(ph), rules.MLoad, of(-20)), rules.MHold, of(100)), rules.TStop, of(0.1))
	expect(t, lowering, "torque.acceleration", rules.Pass, 100, 300)
	lowering.Mode = rules.Of(rules.Reversing)
	expect(t, lowering, "torque.acceleration", rules.Pass, 200, 300)
	expect(t, lowering, "torque.emergency", rules.Pass, 280, 600)
	wantFigure(t, "M2eff", figures(lowering).M2eff, math.Sqrt((0.5*200*200+180*180+0.5*160*160+2*100*100)/4))
	lowering.BrakeAtRest = rules.Of(true)
	wantFigure(t, "M2eff with a brake", figures(lowering).M2eff, math.Sqrt((0.5*200*200+180*180+0.5*160*160)/4))
}

func TestTheMotionOverridesAMilderModeAndFewerLoadChanges(t *testing.T) {
	axis := onCycle(pkx, segment(1, 50, 50), segment(1, -50, 50))
	expect(t, axis, "torque.equivalent", rules.Pass, 50, 180/1.4)
	expect(t, axis, "torque.acceleration", rules.Pass, 50, 300/1.15)
	expect(t, with(axis, rules.ServiceFactor, of(2)), "torque.acceleration", rules.Pass, 50, 150/1.15)
}

func TestADriveWithoutARowGetsItsMotorChecks(t *testing.T) {
	const rowless = "P731SGSS0050 KX701VF0020 MF EZ501U"
	side, _ := catalog.Parse(rowless)
	winding := side.MotorSide()[0]
	limit := winding.M20 + (winding.M2N-winding.M20)*1000/3000
	point := with(with(atPoint(rowless), rules.N1N, of(3000)), rules.M2eff, of(30))
	expect(t, point, "speed.motor", rules.Pass, 2000, 3000)
	expect(t, point, "thermal.motor", rules.Pass, 30, limit)
	expect(t, with(point, rules.M2eff, of(limit*1.029)), "thermal.motor", rules.Incomplete, either, limit)
	expect(t, with(point, rules.M2eff, of(limit*1.031)), "thermal.motor", rules.Fail, either, limit)
	expect(t, point, "torque.acceleration", rules.Incomplete, either, either)
	expect(t, moving(rowless), "torque.motor", rules.Incomplete, math.Inf(1), 16)
	expect(t, with(moving(rowless), rules.MLoad, of(150)), "torque.motor", rules.Fail, math.Inf(1), 16)

	point.ED, point.Mode, point.M2NOT = of(60), rules.Of(rules.Cyclic), of(400)
	want := rules.LeastRatings{
		M2acc: 100, M2NS: 62.5, M2NOT: 400, N1maxDB: 1000, N1maxZB: 2000, Ath: 1000 * (0.9 - 30/(limit/0.96)),
	}
	if diff := cmp.Diff(want, *checker.Check(&point).Least, cmpopts.EquateApprox(1e-9, 0)); diff != "" {
		t.Error(diff)
	}
}
