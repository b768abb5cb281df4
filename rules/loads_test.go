package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

func figures(axis rules.Axis) *rules.Figures { return checker.Check(&axis).Figures }

func wantFigure(t *testing.T, name string, got, want float64) {
	t.Helper()
	if !near(got, want) {
		t.Errorf("%s = %.10g, want %.10g", name, got, want)
	}
}

func threeSegments() rules.Axis {
	return onCycle(ph, segment(1, 100, 100), segment(2, -50, -50), pause(1))
}

func TestCycleFormulas(t *testing.T) {
	f := figures(threeSegments())
	wantFigure(t, "n2m", f.N2m, 200.0/4)
	wantFigure(t, "n2max", f.N2max, 100)
	wantFigure(t, "M2eff", f.M2eff, math.Sqrt(15_000.0/4))
	wantFigure(t, "M2eq", f.M2eq, math.Cbrt((100*1e6+100*125_000)/200.0))
	wantFigure(t, "M2acc", f.M2acc, 100)
	wantFigure(t, "ED", f.ED, 75)
	wantFigure(t, "M2eq at rest", figures(onCycle(ph, segment(1, 0, 70), segment(9, 0, -10))).M2eq, 70)
}

func TestRestsDropOutOfTheMeanSpeedOfALongMotion(t *testing.T) {
	for drive, from := range map[string]float64{ph: 1200, phk: 1200, phqk: 360, pkx: 360} {
		wantFigure(t, drive+" at the edge", figures(onCycle(drive, pause(50), segment(from, 100, 10), pause(50))).N2m,
			100)
		wantFigure(t, drive+" below it", figures(onCycle(drive, segment(from-1, 100, 10), pause(from-1))).N2m, 50)
	}
}

// The motion at the end of the cycle joins that at its start.
func TestDutyIsTheWorstWindowOfTheRepeatingCycle(t *testing.T) {
	cycle := []rules.Segment{segment(200, 100, 60), pause(3000), segment(100, 100, 60)}
	wantFigure(t, "ED in 20 min", figures(onCycle(ph, cycle...)).ED, 25)
	wantFigure(t, "ED in 10 min", figures(onCycle(pkx, cycle...)).ED, 50)
	// They may be a triangle, with Δn = 200 rpm, which adds J1·i²·η·Δn/(9.55·t) to each.
	first, last := 60+0.09*200/(9.55*200), 60+0.09*200/(9.55*100)
	expect(t, onCycle(ph, cycle...), "thermal.motor", rules.Pass, math.Sqrt((200*first*first+100*last*last)/1200),
		either)
}

func TestMeanSpeedsAloneDoNotSettleThePeak(t *testing.T) {
	expect(t, onCycle(ph, segment(1, 300, 10), pause(1)), "speed.peak", rules.Pass, 3000, 6000)
	expect(t, onCycle(ph, segment(1, 301, 10), pause(1)), "speed.peak", rules.Warn, 3010, 6000)
	expect(t, with(onCycle(ph, segment(1, 301, 10), pause(1)), rules.N2max, of(310)), "speed.peak", rules.Pass, 3100,
		6000)
}

func TestOneSpeedAllTheTimeIsItsOwnPeak(t *testing.T) {
	steady := with(with(mild(ph), rules.N2, of(301)), rules.M2, of(10))
	for _, axis := range []rules.Axis{steady, onCycle(ph, segment(1, 301, 10), segment(2, 301, 5))} {
		expect(t, axis, "speed.peak", rules.Pass, 3010, 6000)
		expect(t, axis, "torque.motor", rules.Skipped, either, either)
		wantFigure(t, "ED", figures(axis).ED, 100)
	}
	expect(t, with(steady, rules.M2, blank), "torque.acceleration", rules.Incomplete, math.Inf(1), 300)
}

func TestMove(t *testing.T) {
	axis := with(moving(ph), rules.TStop, of(0.1))
	expect(t, axis, "torque.acceleration", rules.Pass, 50, 300)
	expect(t, axis, "torque.emergency", rules.Pass, 130, 600)
	expect(t, axis, "torque.motor", rules.Pass, 50.0/9+0.001*1000/(9.55*0.5), 16)
	ramp := (0.955 + 0.001*100*0.9) * 100 / (9.55 * 0.5)
	expect(t, axis, "thermal.motor", rules.Pass, math.Sqrt((0.5*(30+ramp)*(30+ramp)+900+0.5*(30-ramp)*(30-ramp))/4),
		116.25)
	wantFigure(t, "inertia ratio", figures(axis).InertiaRatio, 9.55)

	// A load that drives makes braking the harder ramp.
	axis.MLoad, axis.TDec = of(-30), of(0.25)
	expect(t, axis, "torque.acceleration", rules.Pass, 70, 300)
	axis.Drive = ventilated(ph)
	expect(t, axis, "torque.motor", rules.Pass, either, 16)
}

func TestAMotorWithoutAKnownPeakTorqueIsIncomplete(t *testing.T) {
	added := rules.NewChecker(rules.Options{Catalog: roundCatalog(func(r *catalog.Record) { r.Motor = "EZ813U" })})
	axis := moving("PH521F0100 EZ813U")
	if f := find(added.Check(&axis), "torque.motor"); f.Status != rules.Incomplete || f.Reason != rules.NoMotorData {
		t.Errorf("%v for reason %d", f.Status, f.Reason)
	}
}

// The worst 10 minutes hold the whole motion of 301 s, and 299 s of rest.
func TestMoveLongerThanTheDutyWindow(t *testing.T) {
	axis := with(with(moving(pkx), rules.TRun, of(300)), rules.TRest, of(2699))
	ramp := (0.955 + 0.09) * 100 / (9.55 * 0.5)
	wantFigure(t, "ED", figures(axis).ED, 100*301.0/600)
	expect(t, axis, "thermal.motor", rules.Pass,
		math.Sqrt((0.5*(30+ramp)*(30+ramp)+300*900+0.5*(30-ramp)*(30-ramp))/600), either)
	expect(t, axis, "thermal.gear", rules.Pass, math.Sqrt((0.5*2500+300*900+0.5*100)/3000), either)
}

func TestTheLargerOfTypedAndDerivedCounts(t *testing.T) {
	for _, c := range []struct {
		field                rules.Field
		id                   string
		derived, typed, unit float64
	}{
		{rules.N2m, "speed.average", 50, 80, 10}, {rules.N2max, "speed.peak", 100, 180, 10},
		{rules.M2acc, "torque.acceleration", 100, 150, 1}, {rules.M2eq, "torque.equivalent", math.Cbrt(562_500), 95, 1},
		{rules.M2eff, "thermal.gear", math.Sqrt(3750), 90, 1},
	} {
		expect(t, with(threeSegments(), c.field, of(1)), c.id, rules.Pass, c.derived*c.unit, either)
		expect(t, with(threeSegments(), c.field, of(c.typed)), c.id, rules.Pass, c.typed*c.unit, either)
	}
	wantFigure(t, "ED", figures(with(threeSegments(), rules.ED, of(90))).ED, 90)
	expect(t, with(with(moving(ph), rules.TStop, of(0.1)), rules.M2NOT, of(700)), "torque.emergency", rules.Fail, 700,
		600)
	expect(t, with(with(moving(ph), rules.TStop, of(0.1)), rules.M2NOT, of(10)), "torque.emergency", rules.Pass, 130,
		600)
}

// The levers make M2k = (F2ax + F2rad) / 10.
func TestForcesBesideSegments(t *testing.T) {
	first, second := segment(1, 100, 10), segment(1, 100, 10)
	first.Radial, second.Axial = of(2000), of(1000)
	both := with(with(onCycle(ph, first, second), rules.X2, of(3)), rules.Y2, of(50))
	expect(t, both, "shaft.tilting_peak", rules.Pass, 200, 475)
	expect(t, both, "shaft.tilting_equivalent", rules.Pass, math.Cbrt((8e6+1e6)/2), 440)
	expect(t, both, "shaft.radial_equivalent", rules.Pass, 2000/math.Cbrt(2), 4536)

	expect(t, with(both, rules.F2rad, of(500)), "shaft.tilting_peak", rules.Pass, 200, 475)
	expect(t, with(both, rules.F2rad, of(3000)), "shaft.radial_peak", rules.Pass, 3000, 4897)
	expect(t, with(both, rules.F2rad, of(3000)), "shaft.tilting_peak", rules.Pass, 400, 475)
	expect(t, with(both, rules.F2radEq, of(1900)), "shaft.tilting_equivalent", rules.Pass, 190+100/math.Cbrt(2), 440)

	// Typed only for the axis, the axial force acts with its peak in every segment.
	radialOnly := with(with(both, rules.F2ax, of(1000)), rules.F2axEq, of(100))
	radialOnly.Segments = []rules.Segment{first, segment(1, 100, 10)}
	expect(t, radialOnly, "shaft.tilting_peak", rules.Pass, 300, 475)
	expect(t, radialOnly, "shaft.tilting_equivalent", rules.Pass, math.Cbrt((27e6+1e6)/2), 440)
	expect(t, radialOnly, "shaft.axial", rules.Pass, 100, 4150)
	expect(t, with(radialOnly, rules.F2ax, rules.Number{}), "shaft.tilting_equivalent", rules.Incomplete, math.Inf(1),
		440)
}

func TestAFindingPointsAtItsInputs(t *testing.T) {
	warm := with(with(atPoint(ph), rules.Ambient, of(35)), rules.N2max, of(500))
	for _, c := range []struct {
		axis rules.Axis
		id   string
		want []rules.Ref
	}{
		{warm, "speed.peak", []rules.Ref{{Field: rules.Ambient}, {Field: rules.N2max}}},
		{with(warm, rules.Ambient, rules.Number{}), "speed.peak", []rules.Ref{{Field: rules.Ambient}}},
		{with(atPoint(ph), rules.F2rad, of(100)), "shaft.tilting_peak", []rules.Ref{{Field: rules.X2}}},
		{
			onCycle(ph, segment(1, 10, 5), segment(1, 10, -400)), "torque.acceleration",
			[]rules.Ref{{Field: rules.SegmentTorque, Segment: 1}},
		},
		{with(threeSegments(), rules.M2acc, of(400)), "torque.acceleration", []rules.Ref{{Field: rules.M2acc}}},
	} {
		if got := find(checker.Check(&c.axis), c.id).Refs(); !slices.Equal(got, c.want) {
			t.Errorf("%s points at %v, want %v", c.id, got, c.want)
		}
	}
}
