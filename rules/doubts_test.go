package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

func told(problems []rules.Problem) string {
	var all []string
	for _, p := range problems {
		all = append(all, p.String()+" "+string(p.Kind))
	}
	return strings.Join(all, "; ")
}

func bare(axis rules.Axis, fields rules.Field) rules.Axis {
	axis.Bare = fields
	return axis
}

func TestDoubts(t *testing.T) {
	pulled := with(atPoint(ph), rules.X2, of(0))
	reversing := with(moving(ph), rules.MHold, of(38))
	reversing.Mode = rules.Of(rules.Reversing)
	preset := with(atPoint(ph), rules.X2, of(20))
	preset.Preset = rules.X2
	bySegment := with(onCycle(ph, segment(1, 10, 10), rules.Segment{Time: of(1), Radial: of(15)}), rules.X2, of(0))
	for want, axes := range map[string][]rules.Axis{
		"F2rad small_figure": {
			bare(with(pulled, rules.F2rad, of(15)), rules.F2rad), bare(bySegment, rules.SegmentRadial),
		},
		"x2 small_figure": {
			bare(with(with(pulled, rules.F2rad, of(2000)), rules.X2, of(0.2)), rules.X2|rules.F2rad),
		},
		"M_op stall_torque":          {with(with(atPoint(ph), rules.N2m|rules.N2max, of(300)), rules.MOp, of(12.6))},
		"M_hold lowering_stroke":     {reversing},
		"x2 unused_input":            {with(pulled, rules.X2, of(20))},
		"y2 unused_input":            {with(with(pulled, rules.F2rad, of(100)), rules.Y2, of(20))},
		"L10h_required unused_input": {with(pulled, rules.L10hRequired, of(20_000))},
		"": {
			with(pulled, rules.F2rad, of(15)), bare(with(pulled, rules.F2rad, of(2)), rules.F2rad),
			bare(with(pulled, rules.F2rad, of(25)), rules.F2rad),
			with(reversing, rules.MHold, of(37.5)), preset, with(atPoint(ph), rules.MOp, of(15)),
		},
	} {
		for i, axis := range axes {
			result, strictly := checker.Check(&axis),
				rules.NewChecker(rules.Options{Catalog: roundCatalog(), Strict: true}).Check(&axis)
			if got := told(result.Doubts); got != want || (result.Verdict == rules.Warn) != (want != "") ||
				strictly.Verdict != rules.Incomplete {
				t.Errorf("%q, axis %d: %v with %q", want, i, result.Verdict, got)
			}
		}
	}
}

func TestInputsThatThisDriveCannotHave(t *testing.T) {
	for want, axis := range map[string]rules.Axis{
		"M_op output_torque": with(atPoint(ph), rules.MOp, of(16.7)),
		"ratio disagreement": with(atPoint(ph), rules.Ratio, of(10.6)),
		"n1N disagreement":   with(atPoint(ph+" (6000 rpm)"), rules.N1N, of(3000)),
		"drive no_motor":     atPoint("PH521F0100"),
		"n2 two_loads":       with(moving(ph), rules.N2|rules.M2, of(10)),
		"":                   with(with(atPoint(ventilated(ph)), rules.MOp, of(33)), rules.Ratio, of(10.5)),
	} {
		if got := told(checker.Check(&axis).Problems); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}

func TestARangeOfAmbientsIsCheckedAtBothEnds(t *testing.T) {
	axis := atPoint(ph)
	axis.Coldest = of(-5)
	expect(t, axis, "conditions.ambient", rules.Fail, -5, 0)
}

func TestOneBlankIsOneQuestion(t *testing.T) {
	axis := with(with(atPoint(ph), rules.F2rad, of(1000)), rules.L10hRequired, of(10_000))
	if result := checker.Check(&axis); fmt.Sprint(result.Questions()) != "[x2]" {
		t.Errorf("questions: %v", result.Questions())
	}
}
