package rules_test

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

func kindsOf(problems []rules.Problem) string {
	var kinds []string
	for _, p := range problems {
		kinds = append(kinds, p.String()+" "+string(p.Kind))
	}
	return strings.Join(kinds, "; ")
}

func noted(axis rules.Axis) string {
	result := checker.Check(&axis)
	return kindsOf(slices.Concat(result.Problems, result.Doubts))
}

func TestTwoStatementsOfAFigureMayBeTwoPercentApart(t *testing.T) {
	const turning = 600 / math.Pi // rpm at 1 m/s
	byThirds := gantry(func(a *rules.Axis, m *rules.Mechanics) {
		m.VMax, m.Travel, m.TMove, m.Motion = blank, of(1000), of(3), rules.Of[rules.MotionLaw]("thirds")
		a.TAcc, a.TRun, a.TDec = of(1), of(1), of(1)
	})
	bySine := gantry(func(a *rules.Axis, m *rules.Mechanics) {
		m.VMax, m.Travel, m.TMove, m.Motion = blank, of(1000), of(3), rules.Of[rules.MotionLaw]("sine")
		a.TAcc, a.TRun, a.TDec = of(1.5), of(0.0029), of(1.5)
	})
	for i, c := range []struct {
		axis rules.Axis
		want string
	}{
		{with(gantry(), rules.N2max, of(turning*1.019)), ""},
		{with(gantry(), rules.N2max, of(turning*1.022)), "n2max disagreement"},
		{byThirds, ""},
		{with(byThirds, rules.TDec, of(0.9)), "t_dec disagreement"},
		{bySine, ""},
		{with(bySine, rules.TRun, of(0.0032)), "t_run disagreement"},
		{with(atPoint(ph), rules.N1N, of(3002.9)), ""},
		{with(atPoint(ph), rules.N1N, of(3003.2)), "n1N unlisted_winding"},
	} {
		if got := noted(c.axis); got != c.want {
			t.Errorf("case %d: got %q, want %q", i, got, c.want)
		}
	}
}

func TestAForceIsSmallUnderHalfAPercentOfItsRating(t *testing.T) {
	for field, rating := range map[rules.Field]float64{
		rules.F2ax: 4150, rules.F2rad: 4897, rules.F2axNOT: 2 * 4150, rules.F2radNOT: 2 * 4536,
		rules.SegmentAxial: 4150, rules.SegmentRadial: 4897,
	} {
		for share, isSmall := range map[float64]bool{0.0049: true, 0.0051: false} {
			axis := with(onCycle(ph, segment(1, 50, 20)), rules.X2|rules.Y2, of(0))
			axis.Bare = field
			*cmp.Or(axis.Number(field), axis.Segments[0].Number(field)) = of(share * rating)
			if got := noted(axis); strings.Contains(got, "small_figure") != isSmall {
				t.Errorf("%s at %g of its rating: %q", field, share, got)
			}
		}
	}
}

func TestATablesPayloadBoundsTheOffsetOfItsWeight(t *testing.T) {
	axis := gantry(func(a *rules.Axis, m *rules.Mechanics) {
		m.Kind, m.Efficiency, m.VMax = rules.Of[rules.MechanismKind]("table"), blank, blank
		m.Payload, m.Radius, a.MLoad, a.N2max = of(25), of(200), of(1), of(10)
	})
	if got := checker.Check(&axis).Figures.Y2; !near(got, 200*25.0/125) {
		t.Errorf("y2 is %g", got)
	}
}

func TestAMechanismWithBearingsOfItsOwnLoadsNoShaft(t *testing.T) {
	axis := gantry(func(a *rules.Axis, m *rules.Mechanics) { a.Supported, m.HelixAngle = rules.Of(true), of(20) })
	for corner := range checker.Check(&axis).Figures.Course() {
		if corner.Axial != 0 || corner.Radial != 0 {
			t.Fatalf("%+v", corner)
		}
	}
}

func TestAScrewGoesByItsLeadAndNotItsDiameter(t *testing.T) {
	axis := gantry(func(a *rules.Axis, m *rules.Mechanics) {
		m.Kind, m.Feed, m.Diameter, a.JLoad = rules.Of[rules.MechanismKind]("screw"), of(600), of(32), of(0)
	})
	if f := checker.Check(&axis).Figures; noted(axis) != "x2 unused_input" || !near(f.N2max, 100) {
		t.Errorf("%g rpm; %s", f.N2max, noted(axis))
	}
}

func TestAMotorsRecordedTorqueHeatsItAsRecorded(t *testing.T) {
	axis := mild(ph)
	axis.Trace = &rules.Trace{
		Time: []float64{0, 1, 2}, Speed: []float64{1000, 1000, 1000}, Torque: []float64{5, 5, 5},
		SpeedAtMotor: true, TorqueAtMotor: true,
	}
	expect(t, axis, "thermal.motor", rules.Pass, 5*10*0.9, either)
	axis.Drive = "no drive"
	if f := checker.Check(&axis).Figures; !math.IsInf(f.M2acc, 1) {
		t.Errorf("without a ratio the output torque is %g", f.M2acc)
	}
}

func TestTheOtherFiveFiguresBoundTheEquivalentTorque(t *testing.T) {
	axis := with(atPoint(ph), rules.M2eq, blank)
	if got := checker.Check(&axis).Figures.M2eq; !near(got, math.Cbrt(100*40*40*200/(100*0.4))) {
		t.Errorf("M2eq is %g", got)
	}
	axis = with(axis, rules.M2eff, of(0))
	if got := checker.Check(&axis).Figures.M2eq; got != 100 {
		t.Errorf("beside an RMS torque of 0, M2eq is %g", got)
	}
}
