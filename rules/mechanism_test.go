package rules_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/rules"
)

// gantry moves 100 kg on a 100 mm pinion to 1 m/s in 0.5 s.
func gantry(change ...func(*rules.Axis, *rules.Mechanics)) rules.Axis {
	a := mild(ph)
	a.TAcc, a.TRun, a.TDec, a.TRest, a.X2 = of(0.5), of(1), of(0.5), of(2), of(10)
	a.Mechanics = &rules.Mechanics{
		Kind: rules.Of[rules.MechanismKind]("rack"), Mass: of(100), Diameter: of(100), Incline: of(0), Friction: of(0),
		Efficiency: of(100), HelixAngle: of(0), VMax: of(1),
	}
	for _, apply := range change {
		apply(&a, a.Mechanics)
	}
	return a
}

func drawMechanism(t *rapid.T) rules.Axis {
	return gantry(func(a *rules.Axis, m *rules.Mechanics) {
		a.Drive, a.N1N, a.TStop = "PH522F0250 EZ501U", of(3000), share(t, 0.5)
		m.Mass, m.Payload, m.Diameter, m.VMax = share(t, 300), share(t, 100), share(t, 150), share(t, 0.5)
		m.Incline, m.Friction, m.Efficiency = share(t, 75), share(t, 0.2), share(t, 83)
		m.Kind.Value = rapid.SampledFrom([]rules.MechanismKind{"rack", "belt", "conveyor"}).Draw(t,
			"kind")
		switch m.Kind.Value {
		case "rack":
			m.HelixAngle = share(t, 20)
		default:
			m.Pretension = share(t, 1000)
		}
		if law := rapid.SampledFrom([]rules.MotionLaw{"", "sine", "poly5", "thirds"}).Draw(t, "law"); law != "" {
			*a = with(*a, rules.TAcc|rules.TRun|rules.TDec, blank)
			m.VMax, m.Motion, m.Travel, m.TMove = blank, rules.Of(law), share(t, 300), share(t, 2)
		}
	})
}

func changed(axis rules.Axis, change func(*rules.Mechanics)) rules.Axis {
	axis.Mechanics = new(*axis.Mechanics)
	change(axis.Mechanics)
	return axis
}

func TestMoreMassNeverImprovesAVerdict(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		light := drawMechanism(t)
		heavy := changed(light, func(m *rules.Mechanics) { m.Mass.Value += share(t, 300).Value })
		if before, after := builtin.Check(&light), builtin.Check(&heavy); after.Verdict < before.Verdict ||
			len(before.Problems) > 0 {
			t.Fatalf("%v became %v; problems %v", before.Verdict, after.Verdict, before.Problems)
		}
	})
}

func TestTheDiameterAndItsFeedGiveTheSameResult(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		axis := drawMechanism(t)
		sameFigures(t, axis, changed(axis, func(m *rules.Mechanics) {
			m.Feed, m.Diameter = of(math.Pi*m.Diameter.Value), blank
		}), true)
	})
}

func TestALevelRackWithoutFrictionEqualsItsMove(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rack := gantry(func(a *rules.Axis, m *rules.Mechanics) {
			m.Mass, m.Diameter, m.VMax, a.Supported, a.X2 = share(t, 900), share(t, 150), share(t, 2), rules.Of(true),
				blank
			a.TAcc, a.TRun, a.TDec, a.TRest, a.TStop, a.Mode = share(t, 1), share(t, 1), share(t, 1), share(t, 3),
				share(t, 1), rules.Of(rules.Reversing)
		})
		m, r := rack.Mechanics, rack.Mechanics.Diameter.Value/2000
		typed := with(rack, rules.MLoad|rules.MHold, of(0))
		typed.Mechanics, typed.JLoad, typed.N2max = nil, of(m.Mass.Value*r*r), of(m.VMax.Value/r*30/math.Pi)
		want := checker.Check(&typed)
		for i, f := range checker.Check(&rack).Findings {
			// The move has the catalog's 9.55 for 60/2π.
			if g := want.Findings[i]; (f.Status == rules.Skipped) != (g.Status == rules.Skipped) ||
				math.Abs(f.Actual-g.Actual) > 2e-4*g.Actual || math.Abs(f.Limit-g.Limit) > 1e-6 {
				t.Fatalf("%s: %g against %g, as a move %g against %g", f.Rule.ID, f.Actual, f.Limit, g.Actual, g.Limit)
			}
		}
	})
}

func TestAnEmptyCarCanBeWorseThanAFullOne(t *testing.T) {
	lift := gantry(func(_ *rules.Axis, m *rules.Mechanics) {
		m.Kind.Value, m.Payload, m.Counterweight, m.Incline, m.HelixAngle = "hoist", of(200), of(300), blank, blank
	})
	expect(t, lift, "torque.acceleration", rules.Pass, 0.05*(400*2+200*9.81), 300)
}

func TestWhatAMechanismLacksOrCannotUse(t *testing.T) {
	for want, change := range map[string]func(*rules.Axis, *rules.Mechanics){
		"mass missing_in_load":        func(_ *rules.Axis, m *rules.Mechanics) { m.Mass = blank },
		"mechanism missing_in_load":   func(_ *rules.Axis, m *rules.Mechanics) { m.Kind.State = rules.Blank },
		"feed disagreement":           func(_ *rules.Axis, m *rules.Mechanics) { m.Feed = of(300) },
		"travel disagreement":         func(_ *rules.Axis, m *rules.Mechanics) { m.Travel = of(1600) },
		"n2max disagreement":          func(a *rules.Axis, _ *rules.Mechanics) { a.N2max = of(100) },
		"t_move out_of_range":         func(_ *rules.Axis, m *rules.Mechanics) { m.TMove = of(0.9) },
		"M_load not_of_mechanism":     func(a *rules.Axis, _ *rules.Mechanics) { a.MLoad = of(5) },
		"pretension not_of_mechanism": func(_ *rules.Axis, m *rules.Mechanics) { m.Pretension = of(5) },
		"mechanism two_loads": func(a *rules.Axis, _ *rules.Mechanics) {
			a.Segments = []rules.Segment{segment(1, 1, 1)}
		},
		"": func(a *rules.Axis, m *rules.Mechanics) {
			a.MLoad, m.Feed, m.Travel, m.Pretension, m.Motion = of(0), of(314), of(1500), of(900),
				rules.Of[rules.MotionLaw]("sine")
			m.Preset = part("pretension") | part("motion")
		},
	} {
		axis := gantry(change)
		if result := checker.Check(&axis); told(result.Problems) != want ||
			(result.Verdict == rules.Incomplete) != (want != "") {
			t.Errorf("%v with %q, want %q", result.Verdict, told(result.Problems), want)
		}
	}
}

func part(name string) rules.Part {
	parts := slices.Collect(rules.AllParts.Each())
	return parts[slices.IndexFunc(parts, func(p rules.Part) bool { return p.String() == name })]
}

// The motor's 16 Nm allow 16·9 = 144 Nm, less 0.09 kg·m² of rotor at 40 rad/s²: 1404 kg.
func TestTheLargestMassAndTheShortestRampThatPass(t *testing.T) {
	axis := gantry(func(a *rules.Axis, m *rules.Mechanics) {
		m.Mass, a.Supported, a.X2, a.TRest = of(1500), rules.Of(true), blank, of(20)
	})
	result := checker.Check(&axis)
	if got := checker.Suggest(&axis, &result).Reliefs; len(got) != 2 || got[0].String() != "mass" ||
		got[0].Value != 1400 || got[1].Value != 0.54 {
		t.Errorf("%v with reliefs %#v", result.Verdict, got)
	}
}
