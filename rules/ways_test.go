package rules_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

type change = func(*rules.Axis, *rules.Mechanics)

// sameChecks holds a new way to state a load against an older one.
func sameChecks(t *testing.T, name string, newer, older rules.Axis) {
	t.Helper()
	got, want := checker.Check(&newer), checker.Check(&older)
	if len(got.Problems)+len(want.Problems) > 0 {
		t.Errorf("%s: problems %s and %s", name, told(got.Problems), told(want.Problems))
	}
	for i, w := range want.Findings {
		g := got.Findings[i]
		if w.Status != rules.Skipped && (g.Status != w.Status || !near(g.Actual, w.Actual) || !near(g.Limit, w.Limit)) {
			t.Errorf("%s, %s: %v with %g, want %v with %g", name, w.Rule.ID, g.Status, g.Actual, w.Status, w.Actual)
		}
	}
}

func hasProblems(t *testing.T, axis rules.Axis, want string) {
	t.Helper()
	if got := told(checker.Check(&axis).Problems); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// The drive has i = 10 and η = 0.9.
func atMotor() rules.Axis {
	a := with(atPoint(ph), rules.N2m|rules.N2max|rules.M2eff|rules.M2acc, blank)
	a.N1m, a.N1max, a.M1eff, a.M1max = of(1000), of(2000), of(40.0/9), of(100.0/9)
	return a
}

func TestFiguresAtTheMotorAreConverted(t *testing.T) {
	sameChecks(t, "at the motor", atMotor(), atPoint(ph))
	axis := atMotor()
	result := checker.Check(&axis)
	if got := fmt.Sprint(find(result, "torque.acceleration").Refs()); got != "[M1max]" {
		t.Errorf("the finding points at %s", got)
	}
	if got := find(result, "torque.motor").Actual; !near(got, 100.0/9) {
		t.Errorf("the motor's peak is %g", got)
	}
}

func TestFiguresAtBothSides(t *testing.T) {
	both := with(with(atMotor(), rules.M2acc, of(60)), rules.M2eff, of(30))
	expect(t, both, "torque.acceleration", rules.Pass, 60, either)
	expect(t, both, "thermal.motor", rules.Pass, 40, either)
	expect(t, with(atMotor(), rules.N2max, of(195)), "speed.peak", rules.Pass, 2000, either)
	expect(t, with(atMotor(), rules.N2max, of(205)), "speed.peak", rules.Pass, 2050, either)
	hasProblems(t, with(atMotor(), rules.N2max, of(180)), "n1max disagreement")
	both.M1eff = of(50)
	hasProblems(t, both, "M1eff out_of_range")
}

func TestOtherDrivesGetTheLoadAtTheOutput(t *testing.T) {
	axis := mild("PH522F0250 EZ401U")
	axis.N1m, axis.N1max, axis.M1eff, axis.M1max, axis.ED, axis.M2eq = of(900), of(2000), of(5), of(8), of(40), of(130)
	result := builtin.Check(&axis)
	suggestions := builtin.Suggest(&axis, &result).Suggestions
	if len(suggestions) == 0 {
		t.Fatalf("%v has no suggestion", result.Verdict)
	}
	f, rating := result.Figures, suggestions[0].Rating
	other := mild(rating.String())
	other.N1N, other.ED, other.M2eq = of(rating.N1N), axis.ED, axis.M2eq
	other.N2m, other.N2max, other.M2eff, other.M2acc = of(f.N2m), of(f.N2max), of(f.M2eff), of(f.M2acc)
	if again := builtin.Check(&other); !near(again.Utilization(rules.LoadModules), suggestions[0].Utilization) {
		t.Errorf("%g against %g", again.Utilization(rules.LoadModules), suggestions[0].Utilization)
	}
}

// Each stroke and each move takes 2 s, and each rest 2 s.
func TestThePeriodGivesTheRest(t *testing.T) {
	for name, apply := range map[string]change{
		"time":         func(a *rules.Axis, _ *rules.Mechanics) { a.TRest, a.TCycle = blank, of(8) },
		"rate":         func(a *rules.Axis, _ *rules.Mechanics) { a.TRest, a.CycleRate = blank, of(7.5) },
		"load changes": func(a *rules.Axis, _ *rules.Mechanics) { a.TRest, a.LoadChanges = blank, of(900) },
		"longer rest":  func(a *rules.Axis, _ *rules.Mechanics) { a.TRest, a.TCycle = of(30), of(8) },
		"long period":  func(a *rules.Axis, _ *rules.Mechanics) { a.TCycle = of(60) },
		"one stroke":   func(a *rules.Axis, _ *rules.Mechanics) { a.TCycle = of(4.05) },
	} {
		sameChecks(t, name, gantry(apply), gantry())
	}
	move := with(with(moving(ph), rules.TRest, blank), rules.TCycle, of(4))
	sameChecks(t, "move", move, moving(ph))
	if period := checker.Check(&move).Figures.Motion().Period; !near(period, 4) {
		t.Errorf("the period is %g", period)
	}
}

func TestAPeriodMustHoldWhatHappensInIt(t *testing.T) {
	hasProblems(t, gantry(func(a *rules.Axis, _ *rules.Mechanics) { a.CycleRate = of(20) }), "cycle_rate short_period")
	hasProblems(t, gantry(func(a *rules.Axis, _ *rules.Mechanics) { a.TRest, a.TCycle = blank, of(3.95) }), "")
	hasProblems(t, gantry(func(a *rules.Axis, _ *rules.Mechanics) { a.CycleRate, a.TCycle = of(6), of(8) }),
		"cycle_rate disagreement")
	cycle := onCycle(ph, segment(1, 100, 30), pause(1))
	hasProblems(t, with(cycle, rules.TCycle, of(1.9)), "t_cycle short_period")
	sameChecks(t, "a longer period", with(cycle, rules.TCycle, of(9)), cycle)
}

func TestARateCountsTheLoadChangesOfAnOperatingPoint(t *testing.T) {
	axis := atPoint(ph)
	axis.CycleRate = of(20)
	if got := checker.Check(&axis).Figures.LoadChanges; !near(got, 1200) {
		t.Errorf("%g load changes", got)
	}
}

func TestAnyInputsThatDetermineATrapezoidGiveIt(t *testing.T) {
	determined := 0
	for picks := range 1 << 7 {
		axis := gantry(func(a *rules.Axis, m *rules.Mechanics) {
			m.Travel, m.TMove, m.Accel = of(1500), of(2), of(2)
			for i, input := range []*rules.Number{&m.Travel, &m.TMove, &m.Accel, &m.VMax, &a.TAcc, &a.TRun, &a.TDec} {
				if picks&(1<<i) == 0 {
					*input = blank
				}
			}
		})
		if result := checker.Check(&axis); !slices.ContainsFunc(result.Problems, func(p rules.Problem) bool {
			return p.IsBlank()
		}) && picks&^0b11 != 0 {
			sameChecks(t, fmt.Sprintf("inputs %07b", picks), axis, gantry())
			determined++
		}
	}
	if determined < 70 {
		t.Errorf("only %d sets of inputs determine it", determined)
	}
}

func TestOtherWaysToStateAStroke(t *testing.T) {
	byLaw := func(time, speed rules.Number) rules.Axis {
		return gantry(func(a *rules.Axis, m *rules.Mechanics) {
			*a = with(*a, rules.TAcc|rules.TRun|rules.TDec, blank)
			m.Travel, m.TMove, m.VMax, m.Motion = of(1000), time, speed, rules.Of[rules.MotionLaw]("thirds")
		})
	}
	sameChecks(t, "law and speed", byLaw(blank, of(0.75)), byLaw(of(2), blank))
	sameChecks(t, "n2 beside ramps", with(with(moving(ph), rules.N2max, blank), rules.N2, of(100)), moving(ph))
	hasProblems(t, gantry(func(a *rules.Axis, m *rules.Mechanics) {
		a.TRun, a.TDec, m.Travel, m.TMove = blank, blank, of(1900), of(2)
	}), "travel impossible_stroke")
}

func staged(a *rules.Axis, _ *rules.Mechanics) {
	a.StageRatio, a.StageEfficiency, a.StageDiameter = of(2), of(80), of(50)
}

func TestAStageIsASmallerPinionWithAPull(t *testing.T) {
	// 200 N at 25 mm, over 80 %.
	expect(t, gantry(staged), "torque.acceleration", rules.Pass, 6.25, either)
	expect(t, gantry(staged), "shaft.radial_peak", rules.Pass, 4*6.25/0.05, either)
	supported := func(a *rules.Axis, _ *rules.Mechanics) {
		a.Supported, a.X2, a.JLoad = rules.Of(true), blank, of(0.01)
	}
	sameChecks(t, "stage", gantry(staged, supported), gantry(supported, func(_ *rules.Axis, m *rules.Mechanics) {
		m.Diameter, m.Efficiency = of(50), of(80)
	}))
	sameChecks(t, "ratio 1", gantry(func(a *rules.Axis, _ *rules.Mechanics) { a.StageRatio = of(1) }), gantry())
}

func TestAStageBeforeATable(t *testing.T) {
	table := gantry(staged, func(a *rules.Axis, m *rules.Mechanics) {
		m.Kind.Value, m.Efficiency, m.VMax, m.Diameter = "table", blank, blank, of(400)
		a.MLoad, a.N2max, a.JLoad = of(4), of(60/math.Pi), of(0.25)
	})
	// The table has 2 kg·m² and speeds up at 2 rad/s², the output at 4.
	expect(t, table, "torque.acceleration", rules.Pass, (2*2+4)/2/0.8+0.25*4, either)
}

func TestAStageBesideTorquesIsADoubt(t *testing.T) {
	for want, axis := range map[string]rules.Axis{"stage_ratio stage_beside_load": atPoint(ph), "": atMotor()} {
		axis.StageRatio = of(3)
		if want == "" {
			axis.M2eq = blank
		}
		if got := told(checker.Check(&axis).Doubts); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSeveralDrivesShareTheLoad(t *testing.T) {
	loaded := func(factor float64) change {
		return func(a *rules.Axis, m *rules.Mechanics) {
			m.Mass, m.Payload, m.Counterweight, m.ProcessForce = of(100*factor), of(50*factor), of(20*factor),
				of(90*factor)
			a.JLoad, m.Incline = of(0.01), of(30)
		}
	}
	shared := func(share float64) change {
		return func(a *rules.Axis, _ *rules.Mechanics) { a.Drives, a.LoadShare = of(2), of(share) }
	}
	sameChecks(t, "two drives", gantry(loaded(1), shared(60)), gantry(loaded(0.6)))
	hasProblems(t, gantry(shared(40)), "load_share out_of_range")
	point := atPoint(ph)
	point.Drives = of(2)
	sameChecks(t, "typed torques", point, atPoint(ph))
	if result := checker.Check(&point); !result.IsForOneDrive() {
		t.Error("the result does not say that it is for one drive")
	}
}

func TestAScrewHasItsOwnInertia(t *testing.T) {
	screw := func(inertia, length rules.Number) rules.Axis {
		return gantry(func(a *rules.Axis, m *rules.Mechanics) {
			m.Kind.Value, m.Feed, m.Diameter, m.VMax = "screw", of(20), of(40), of(0.05)
			a.JLoad, a.ScrewLength, a.X2 = inertia, length, blank
		})
	}
	const byHand = math.Pi / 32 * 7850 * 2 * 0.04 * 0.04 * 0.04 * 0.04
	sameChecks(t, "length", screw(blank, of(2000)), screw(of(byHand), blank))
	sameChecks(t, "a larger inertia", screw(of(0.01), of(2000)), screw(of(0.01), blank))
	hasProblems(t, screw(blank, blank), "screw_length missing_in_load")
}

func TestAnOrientationIsAnIncline(t *testing.T) {
	oriented := func(incline rules.Number) rules.Axis {
		return gantry(func(a *rules.Axis, m *rules.Mechanics) { a.Vertical, m.Incline = rules.Of(true), incline })
	}
	sameChecks(t, "vertical", oriented(blank), gantry(func(_ *rules.Axis, m *rules.Mechanics) { m.Incline = of(90) }))
	hasProblems(t, oriented(of(90)), "")
	hasProblems(t, oriented(of(0)), "incline disagreement")
}
