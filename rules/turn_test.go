package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

// turned is the move of moving by its angle: 600°/s for 1.5 s, in 2 s with its ramps.
func turned() rules.Axis {
	a := moving(ph)
	a.N2max, a.TRun, a.Mechanics = blank, blank, &rules.Mechanics{Angle: of(900), TMove: of(2)}
	return a
}

func TestAMoveByItsAngleHasTheFiguresOfTheSameMoveByItsSpeed(t *testing.T) {
	thirds := moving(ph)
	thirds.N2max, thirds.TAcc, thirds.TRun, thirds.TDec = of(112.5), of(2.0/3), of(2.0/3), of(2.0/3)
	for name, c := range map[string]struct {
		change func(*rules.Axis)
		twin   rules.Axis
	}{
		"time":  {func(*rules.Axis) {}, moving(ph)},
		"speed": {func(a *rules.Axis) { a.N2max, a.Mechanics.TMove = of(100), blank }, moving(ph)},
		"law": {func(a *rules.Axis) {
			a.TAcc, a.TDec, a.Mechanics.Motion = blank, blank, rules.Of(rules.MotionLaw("thirds"))
		}, thirds},
	} {
		axis := turned()
		c.change(&axis)
		got, want := checker.Check(&axis), checker.Check(&c.twin)
		if got.Verdict != rules.Pass || len(got.Problems)+len(got.Doubts) > 0 {
			t.Errorf("%s: %v with %v and %v", name, got.Verdict, got.Problems, got.Doubts)
		}
		for i, f := range got.Findings {
			if w := want.Findings[i]; f.Status != w.Status || math.Abs(f.Actual-w.Actual) > 1e-9*w.Actual {
				t.Errorf("%s: %s is %v at %v, want %v at %v", name, f.Rule.ID, f.Status, f.Actual, w.Status, w.Actual)
			}
		}
	}
}

func TestAMoveByItsAngleIsAskedForItsRampsAndGetsAnOutlook(t *testing.T) {
	for _, law := range []rules.Input[rules.MotionLaw]{{}, rules.Of(rules.MotionLaw("cycloid"))} {
		axis := turned()
		axis.TAcc, axis.TDec, axis.Mechanics.Motion = blank, blank, law
		got, outlook := questionsFor(axis)
		if !slices.Equal(got, []string{"t_acc", "t_dec"}) || outlook != rules.Pass {
			t.Errorf("%v: asked for %v, with the outlook %v", law, got, outlook)
		}
		if doubts := checker.Check(&axis).Doubts; (len(doubts) == 1) != (law.State == rules.Given) {
			t.Errorf("%v: doubts %v", law, doubts)
		}
	}
}

func TestAMoveByItsAngleDoesNotPassOnInputsThatCannotBe(t *testing.T) {
	for name, change := range map[string]func(*rules.Axis){
		"another speed":    func(a *rules.Axis) { a.N2max = of(50) },
		"ramps too long":   func(a *rules.Axis) { a.TAcc = of(1.8) },
		"unreadable angle": func(a *rules.Axis) { a.Mechanics.Angle = unknown },
		"no angle":         func(a *rules.Axis) { a.Mechanics.Angle = of(0) },
		"no time":          func(a *rules.Axis) { a.Mechanics.TMove = blank },
		"no rest":          func(a *rules.Axis) { a.TRest, a.LoadChanges = blank, blank },
	} {
		axis := turned()
		change(&axis)
		if got := checker.Check(&axis).Verdict; got != rules.Incomplete {
			t.Errorf("%s: %v", name, got)
		}
	}
}
