package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

func hasProblem(result rules.Result, kind rules.ProblemKind) bool {
	return slices.ContainsFunc(result.Problems, func(p rules.Problem) bool { return p.Kind == kind })
}

func TestStrictCheckingMakesADoubtIncomplete(t *testing.T) {
	axis := with(atPoint(ph), rules.M2NOT|rules.F2ax|rules.F2rad|rules.X2|rules.Y2, of(10))
	strict := rules.NewChecker(rules.Options{Catalog: roundCatalog(), Strict: true})
	sound := strict.Check(&axis).Verdict
	axis.Doubts = []rules.Problem{{Kind: rules.UnreadColumn}}
	if got := strict.Check(&axis).Verdict; sound != rules.Pass || got != rules.Incomplete {
		t.Errorf("%v without the doubt, and %v with it", sound, got)
	}
}

func TestATraceNeedsEachOfItsSamples(t *testing.T) {
	two := []float64{1, 2}
	for name, trace := range map[string]*rules.Trace{
		"one sample":  {Time: two[:1], Speed: two[:1], Torque: two[:1]},
		"no torque":   {Time: two, Speed: two},
		"short speed": {Time: two, Speed: two[:1], Torque: two},
		"short force": {Time: two, Speed: two, Torque: two, Radial: two[:1]},
	} {
		axis := mild(ph)
		axis.Trace = trace
		if !hasProblem(checker.Check(&axis), rules.IncompleteTrace) {
			t.Errorf("%s: it was taken", name)
		}
	}
}

func TestOnlyATraceAtTheMotorNeedsAKnownDrive(t *testing.T) {
	for _, trace := range []rules.Trace{{}, {SpeedAtMotor: true}, {TorqueAtMotor: true}} {
		trace.Time, trace.Speed, trace.Torque = []float64{0, 1}, []float64{50, 50}, []float64{20, 20}
		axis := mild("no such drive")
		axis.Trace = &trace
		isKnown := checker.Check(&axis).Figures.M2acc == 20
		if isKnown == (trace.SpeedAtMotor || trace.TorqueAtMotor) {
			t.Errorf("%+v: known is %v", trace, isKnown)
		}
	}
}

func TestAPeriodMustHoldTheMotionOfATrace(t *testing.T) {
	for period, fits := range map[float64]bool{0.5: false, 4: true} {
		axis := mild(ph)
		axis.TCycle = of(period)
		axis.Trace = &rules.Trace{Time: []float64{0, 1}, Speed: []float64{50, 50}, Torque: []float64{20, 20}}
		if hasProblem(checker.Check(&axis), rules.OutOfRange) == fits {
			t.Errorf("%v s: fits is not %v", period, fits)
		}
	}
}

// With y2 = 50 mm and no radial force, M2k = F2ax/10.
func TestATypedAxialForceAboveItsSegmentsCountsInTheMoments(t *testing.T) {
	pushing := segment(1, 100, 20)
	pushing.Axial = of(100)
	axis := onCycle(ph, pushing)
	axis.Y2, axis.F2ax, axis.F2axEq = of(50), of(900), of(600)
	if f := checker.Check(&axis).Figures; !near(f.M2k, 90) || !near(f.M2kEq, 60) {
		t.Errorf("M2k is %v and M2k,eq %v, want 90 and 60", f.M2k, f.M2kEq)
	}
}

func level(kind rules.MechanismKind) rules.Axis {
	axis := mild(ph)
	axis.Supported, axis.TAcc, axis.TRun, axis.TDec, axis.TRest = rules.Of(true), of(1), of(100), of(1), of(1)
	axis.Mechanics = &rules.Mechanics{
		Kind: rules.Of(kind), Mass: of(100), Diameter: of(100), VMax: of(0.5), Incline: of(0), Friction: of(0.1),
		Efficiency: of(100),
	}
	return axis
}

func TestAMechanismReversesHoweverLongItsCycle(t *testing.T) {
	axis := level("rack")
	axis.TRest = of(5000)
	if got := checker.Check(&axis).Figures.Mode; got != rules.Reversing {
		t.Errorf("its mode is %v", got)
	}
}

func TestOnlyAConveyorRunsSteadilyOnASpeedAlone(t *testing.T) {
	for kind, want := range map[rules.MechanismKind]rules.Status{"conveyor": rules.Pass, "belt": rules.Incomplete} {
		axis := with(level(kind), rules.TAcc|rules.TRun|rules.TDec|rules.TRest, blank)
		if got := checker.Check(&axis).Verdict; got != want {
			t.Errorf("%s: %v, want %v", kind, got, want)
		}
	}
}

func TestAFeedThatCannotBeReadLeavesTheLeverUnknown(t *testing.T) {
	axis := level("rack")
	axis.Mechanics.Feed = unknown
	expect(t, axis, "torque.acceleration", rules.Incomplete, either, either)
}

// The estimate is (M20 + (M2N − M20)·n1m/n1N)/9 at a known speed, and the lesser end at an open one.
func TestTheMotorsTorqueOnARowThatRisesWithSpeed(t *testing.T) {
	rising := rules.NewChecker(rules.Options{Catalog: roundCatalog(func(r *catalog.Record) { r.M2N = "150" })})
	for _, c := range []struct {
		checker *rules.Checker
		speed   rules.Number
		want    float64
	}{{rising, of(100), 130.0 / 9}, {rising, blank, 120.0 / 9}, {checker, blank, 100.0 / 9}} {
		axis := with(atPoint(ph), rules.N2m, c.speed)
		if got := c.checker.Check(&axis).Figures.MOp; !near(got, c.want) {
			t.Errorf("at %v: %v, want %v", c.speed, got, c.want)
		}
	}
}

func TestOfTwoWindingsThatPassTheWorseIsQuoted(t *testing.T) {
	weaker := roundCatalog(func(r *catalog.Record) { r.N1N, r.M2acc = "4500", "200" }).Ratings()
	for _, ratings := range []*catalog.Catalog{
		roundCatalog().With(weaker...),
		roundCatalog(func(r *catalog.Record) { r.N1N = "6000" }).With(weaker...),
	} {
		axis := atPoint(ph)
		f := find(rules.NewChecker(rules.Options{Catalog: ratings}).Check(&axis), "torque.acceleration")
		if f.Limit != 200 || !f.Open.Has(rules.N1N) {
			t.Errorf("the limit is %v, and %v is open", f.Limit, f.Open)
		}
	}
}

func TestTheUtilizationOfAModule(t *testing.T) {
	for name, c := range map[string]struct {
		axis   rules.Axis
		module rules.Module
		want   float64
	}{
		"the highest of its own":  {atPoint(ph), rules.Torque, 100.0 / 300},
		"of a failure":            {with(atPoint(ph), rules.M2acc, of(450)), rules.Torque, 1.5},
		"none while one is open":  {with(atPoint(ph), rules.M2acc, blank), rules.Torque, math.NaN()},
		"none if all are skipped": {atPoint(ph), rules.Shaft, math.NaN()},
	} {
		result := checker.Check(&c.axis)
		if got := result.Utilization(c.module); !near(got, c.want) || math.IsNaN(got) != math.IsNaN(c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestAVentilatedMotorIsOnItsTwinsRowOnlyWithoutOneOfItsOwn(t *testing.T) {
	own := rules.NewChecker(rules.Options{Catalog: roundCatalog(func(r *catalog.Record) { r.Motor = "EZ501B" })})
	axis := atPoint("PH521F0100 EZ501B")
	if !checker.Check(&axis).Figures.OnTwinRow || own.Check(&axis).Figures.OnTwinRow {
		t.Error("the row was mistaken")
	}
}

// A quarter of a turn in a second is 15 rpm. A position is the output's, whatever is said of the speed.
func TestATraceOfPositionsPassesWithoutAPeriod(t *testing.T) {
	axis := mild(ph)
	axis.Trace = &rules.Trace{
		Time: []float64{0, 1}, Position: []float64{0, 90}, Torque: []float64{20, 20}, SpeedAtMotor: true,
	}
	if result := checker.Check(&axis); result.Verdict != rules.Pass || !near(result.Figures.N2max, 15) {
		t.Errorf("%v at %v rpm", result.Verdict, result.Figures.N2max)
	}
}

func TestTheHoldingTorqueCountsOnlyWhereItActs(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*rules.Axis)
		counts bool
	}{
		"at rest":         {func(*rules.Axis) {}, true},
		"without a rest":  {func(a *rules.Axis) { a.TRest = of(0) }, false},
		"under a brake":   {func(a *rules.Axis) { a.BrakeAtRest = rules.Of(true) }, false},
		"on the way back": {func(a *rules.Axis) { a.TRest, a.Mode = of(0), rules.Of(rules.Reversing) }, true},
	} {
		axis := with(moving(ph), rules.MHold, of(10))
		c.change(&axis)
		if got := find(checker.Check(&axis), "torque.acceleration").Fields.Has(rules.MHold); got != c.counts {
			t.Errorf("%s: counts is %v", name, got)
		}
	}
}
