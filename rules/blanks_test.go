package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

var blank rules.Number

func TestABlankIsARange(t *testing.T) {
	for speed, status := range map[float64]rules.Status{480: rules.Pass, 481: rules.Incomplete, 601: rules.Fail} {
		expect(t, with(with(atPoint(ph), rules.Ambient, blank), rules.N2max, of(speed)), "speed.peak", status,
			speed*10, 4800)
	}
	expect(t, with(atPoint(ph), rules.M2acc, blank), "torque.acceleration", rules.Incomplete, math.Inf(1), 300)
	expect(t, with(with(atPoint(ph), rules.M2acc, blank), rules.M2eq, of(301)), "torque.acceleration", rules.Fail,
		math.Inf(1), 300)
	expect(t, with(atPoint(ph), rules.M2eq, blank), "torque.equivalent", rules.Pass,
		math.Cbrt(100*40*40*200/(100*0.4)), 180)
	expect(t, with(atPoint(ph), rules.M2eq|rules.ED, blank), "torque.equivalent", rules.Pass, 100, 180)
	expect(t, with(with(atPoint(ph), rules.ED, blank), rules.M2eff|rules.M2acc, of(200)), "thermal.gear",
		rules.Incomplete, 200, either)
	expect(t, with(atPoint(ph), rules.F2rad, of(0)), "shaft.tilting_peak", rules.Pass, 0, 475)

	holding := with(with(with(moving(ph), rules.MLoad, of(150)), rules.TRest, of(60)), rules.MHold, blank)
	if f := expect(t, holding, "thermal.motor", rules.Incomplete, either, either); f.Open != rules.MHold {
		t.Errorf("open: %b, want M_hold", f.Open)
	}
}

func TestMotorTorqueAboveRatedSpeedIsUnknown(t *testing.T) {
	fast := with(atPoint(ph), rules.N2m|rules.N2max, of(301))
	expect(t, with(fast, rules.M2eff, of(90)), "thermal.motor", rules.Incomplete, 90, 0)
	expect(t, with(fast, rules.M2eff, of(91)), "thermal.motor", rules.Fail, 91, 0)
	expect(t, with(fast, rules.MOp, of(5)), "thermal.motor", rules.Pass, 40, 45)
}

func TestAVentilatedMotorOnItsTwinsRow(t *testing.T) {
	hot := with(with(atPoint(ventilated(ph)), rules.M2eff|rules.M2acc, of(150)), rules.ED, of(100))
	expect(t, hot, "thermal.motor", rules.Incomplete, 150, 110)
	expect(t, with(hot, rules.MOp, of(20)), "thermal.motor", rules.Pass, 150, 180)
	expect(t, with(hot, rules.MOp, of(10)), "thermal.motor", rules.Fail, 150, 90)
	expect(t, with(hot, rules.MOp, of(20)), "thermal.gear", rules.Incomplete, 150, 110.0/9*10*(0.93-0.009))
}

func TestAnAddedRowThatRisesWithSpeedIsJudgedAtStandstill(t *testing.T) {
	rising := rules.NewChecker(rules.Options{Catalog: roundCatalog(func(r *catalog.Record) { r.M2N = "150" })})
	axis := with(with(atPoint(ph), rules.N2m, blank), rules.M2eff|rules.M2acc, of(130))
	if f := find(rising.Check(&axis), "thermal.motor"); f.Status != rules.Incomplete || !near(f.Limit, 120) {
		t.Errorf("%v against %g, want incomplete against 120", f.Status, f.Limit)
	}
}

func TestAnUnknownInputIsNeverAbsent(t *testing.T) {
	for field, id := range map[rules.Field]string{
		rules.M2NOT: "torque.emergency", rules.F2ax: "shaft.axial_peak", rules.F2radEq: "shaft.radial_peak",
		rules.MOp:      "thermal.motor",
		rules.F2radNOT: "shaft.emergency_radial", rules.Altitude: "conditions.altitude",
		rules.SwingAngle: "conditions.swing",
	} {
		expect(t, with(atPoint(ph), field, unknown), id, rules.Incomplete, either, either)
	}
	expect(t, with(threeSegments(), rules.M2acc, unknown), "torque.acceleration", rules.Incomplete, math.Inf(1), 300)

	broken := onCycle(ph, segment(1, 10, 400), rules.Segment{Time: of(1), Speed: of(10), Torque: unknown})
	expect(t, broken, "torque.acceleration", rules.Fail, math.Inf(1), 300)
	expect(t, broken, "torque.equivalent", rules.Incomplete, math.Inf(1), 180)
	expect(t, broken, "speed.average", rules.Pass, 100, 3000)
}

func TestImpossibleInputsAreProblems(t *testing.T) {
	both := moving(ph)
	both.Segments = []rules.Segment{segment(1, 10, 10)}
	for _, c := range []struct {
		axis  rules.Axis
		kind  rules.ProblemKind
		field rules.Field
	}{
		{with(atPoint(ph), rules.ED, of(130)), rules.OutOfRange, rules.ED},
		{with(atPoint(ph), rules.HoursPerDay, of(25)), rules.OutOfRange, rules.HoursPerDay},
		{with(atPoint(ph), rules.M2NOT, of(math.NaN())), rules.OutOfRange, rules.M2NOT},
		{with(atPoint(ph), rules.N2m, of(201)), rules.MeanAbovePeak, rules.N2m},
		{with(atPoint(ph), rules.M2eff, of(-101)), rules.MeanAbovePeak, rules.M2eff},
		{with(atPoint(ph), rules.N1N, of(4500)), rules.UnlistedWinding, rules.N1N},
		{with(moving(ph), rules.TAcc, of(0)), rules.OutOfRange, rules.TAcc},
		{with(moving(ph), rules.TStop, of(0)), rules.OutOfRange, rules.TStop},
		{with(moving(ph), rules.TRest|rules.LoadChanges, blank), rules.MissingInMove, rules.TRest},
		{both, rules.MoveAndSegments, rules.JLoad},
		{onCycle(ph, segment(-1, 10, 10)), rules.OutOfRange, rules.SegmentTime},
		{onCycle(ph, rules.Segment{Time: of(1), Speed: of(10)}), rules.MissingInSegment, rules.SegmentTorque},
		{onCycle(ph, segment(0, 10, 10)), rules.EmptyCycle, rules.SegmentTime},
		{onCycle(ph, pause(1), pause(2)), rules.EmptyCycle, rules.SegmentTime},
		{atPoint(""), rules.NoDrive, rules.Drive},
		{atPoint("PH521F010 EZ501U"), rules.UnknownDrive, rules.Drive},
		{atPoint("P531SGSS0050 EZ501U"), rules.UnsupportedDrive, rules.Drive},
	} {
		before := slices.Clone(c.axis.Segments)
		result := checker.Check(&c.axis)
		if result.Verdict != rules.Incomplete || len(result.Problems) != 1 || result.Problems[0].Kind != c.kind ||
			result.Problems[0].Field != c.field {
			t.Errorf("%v with %+v; want incomplete with %s in %s", result.Verdict, result.Problems, c.kind, c.field)
		}
		if !slices.Equal(before, c.axis.Segments) {
			t.Errorf("%s: the caller's segments were changed", c.kind)
		}
	}
}

func TestADriveWithoutARowStillGetsItsShaftChecked(t *testing.T) {
	axis := with(atPoint("PH522F0250 EZ401U"), rules.F2rad, of(5000))
	expect(t, axis, "shaft.radial_peak", rules.Fail, 5000, 4897)
	expect(t, axis, "torque.acceleration", rules.Incomplete, either, either)
	expect(t, axis, "torque.emergency", rules.Skipped, either, either)
}
