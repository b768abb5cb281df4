package rules_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
)

func inputNamed(name string) *rules.Definition {
	inputs := rules.Inputs()
	return inputs[slices.IndexFunc(inputs, func(d *rules.Definition) bool { return d.Name == name })]
}

// filled returns the axis with a number, or with the word at that place.
func filled(axis rules.Axis, name string, value float64) rules.Axis {
	if axis.Mechanics != nil {
		axis.Mechanics = new(*axis.Mechanics)
	}
	if d := inputNamed(name); d.Words != nil {
		d.Choose(&axis, rules.Of(int(value)))
	} else {
		*d.Number(&axis) = of(value)
	}
	return axis
}

// drawOpenMechanism has its masses and its stroke, and any of the other inputs.
func drawOpenMechanism(t *rapid.T) rules.Axis {
	between := func(from, to float64) rules.Number {
		return of(from + (to-from)*float64(rapid.IntRange(0, 100).Draw(t, "part"))/100)
	}
	maybe := func(from, to float64) rules.Number {
		if rapid.Bool().Draw(t, "blank") {
			return blank
		}
		return between(from, to)
	}
	kind := rapid.SampledFrom([]rules.MechanismKind{"rack", "belt", "conveyor", "hoist", "wheels", "table", "screw"}).
		Draw(t, "kind")
	m := &rules.Mechanics{
		Kind: rules.Of(kind), Mass: between(5, 250), Payload: maybe(0, 80), Diameter: between(40, 160),
		TMove: between(1.5, 5),
	}
	a := rules.Axis{
		Drive: "PH522F0250 EZ401U", Mechanics: m, Ambient: maybe(10, 40), TRest: maybe(0, 9), X2: maybe(0, 60),
	}
	if rapid.Bool().Draw(t, "ramps") {
		a.TAcc, a.TDec = between(0.1, 0.7), between(0.05, 0.7)
	}
	if rapid.Bool().Draw(t, "stage") {
		a.StageRatio, a.StageDiameter, a.Drives = between(0.8, 2), between(60, 120), of(2)
	}
	if kind == "table" {
		m.Diameter, m.Angle, a.X2 = between(300, 1500), between(20, 180), blank
		return a
	}
	m.Travel, m.Efficiency, m.ProcessForce, m.Counterweight = between(50, 400), maybe(80, 100), maybe(0, 300),
		maybe(0, 50)
	if kind != "hoist" {
		m.Incline, m.Friction = maybe(0, 10), maybe(0, 0.15)
	}
	switch kind {
	case "conveyor":
		m.Counterweight = blank
	case "screw":
		m.Feed, m.Travel, a.JLoad, a.X2 = between(20, 60), between(10, 50), between(0, 0.3), blank
	}
	return a
}

// drawValues fills the blanks that the checks were run over, often at their ends.
func drawValues(t *rapid.T, axis rules.Axis, ranges []rules.Range) rules.Axis {
	for _, r := range ranges {
		part := rapid.SampledFrom([]float64{0, 1, 0.02, 0.2, 0.5, 0.79, 0.97}).Draw(t, r.String())
		switch words := inputNamed(r.String()).Words; {
		case words != nil:
			axis = filled(axis, r.String(), part*float64(len(words)-1))
		case math.IsInf(r.To, 1):
			axis = filled(axis, r.String(), math.Pow(part, 4)*5000)
		case !math.IsNaN(r.To):
			axis = filled(axis, r.String(), max(r.From+part*(r.To-r.From), 1e-6))
		}
	}
	return axis
}

func TestACheckThatIsSettledWithBlanksIsSoEverywhereInTheirRanges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		axis := drawOpenMechanism(t)
		open := builtin.Check(&axis)
		for range 12 {
			point := drawValues(t, axis, open.Ranges())
			for i, f := range builtin.Check(&point).Findings {
				was := open.Findings[i]
				passed := was.Status == rules.Pass || was.Status == rules.Warn
				if (passed && f.Status == rules.Fail) || (was.Status == rules.Fail && f.Status != rules.Fail) {
					t.Fatalf("%s: %v with blanks, but %v at a point", f.Rule.ID, was.Status, f.Status)
				}
				least, _, _ := was.AtBest()
				if f.Actual > was.Actual*1.001 || (was.Status == rules.Fail && f.Actual < least*0.999) {
					t.Fatalf("%s: %g is outside %g to %g", f.Rule.ID, f.Actual, least, was.Actual)
				}
			}
		}
	})
}

func answered(axis rules.Axis, questions []rules.Question, leftOut int) rules.Axis {
	for i, q := range questions {
		switch {
		case i == leftOut:
		case q.Typical.Word != "":
			axis = filled(axis, q.String(), float64(slices.Index(inputNamed(q.String()).Words, q.Typical.Word)))
		default:
			axis = filled(axis, q.String(), q.Typical.Value)
		}
	}
	return axis
}

func TestTypicalAnswersSettleAnAxisAsItsOutlookSaidAndNoneCanBeLeftOut(t *testing.T) {
	outlooks := 0
	rapid.Check(t, func(t *rapid.T) {
		axis := drawOpenMechanism(t)
		result := builtin.Check(&axis)
		advice := builtin.Advise(&axis, &result)
		if advice == nil || advice.Outlook == rules.Skipped || advice.Spread.LeavesOutCurve {
			return
		}
		outlooks++
		verdict := func(axis rules.Axis) rules.Status { return builtin.Check(&axis).Verdict }
		if got := verdict(answered(axis, advice.Questions, -1)); got == rules.Incomplete ||
			(got == rules.Fail) != (advice.Outlook == rules.Fail) {
			t.Fatalf("the outlook was %v, but the answers give %v", advice.Outlook, got)
		}
		for i, q := range advice.Questions {
			if got := verdict(answered(axis, advice.Questions, i)); got != rules.Incomplete {
				t.Fatalf("%v without %s", got, q.String())
			}
			if q.Edge.State == rules.Given &&
				verdict(filled(*advice.Typical.Axis, q.String(), q.Edge.Value)) > rules.Warn {
				t.Fatalf("it does not pass at the edge of %s, %g", q.String(), q.Edge.Value)
			}
		}
	})
	if outlooks < 20 {
		t.Errorf("only %d axes had an outlook", outlooks)
	}
}

func TestTheWorstInclineLiesWhereItsTangentIsOneOverTheFriction(t *testing.T) {
	axis := gantry(func(_ *rules.Axis, m *rules.Mechanics) { m.Incline, m.Friction = blank, of(0.3) })
	expect(t, axis, "torque.acceleration", rules.Pass, 0.05*(200+981*math.Hypot(1, 0.3)), either)
}

func asked(advice *rules.Advice) string {
	var texts []string
	for _, q := range advice.Questions {
		texts = append(texts, q.String())
		if q.Typical != nil {
			texts = append(texts, fmt.Sprint(q.Typical.Value, q.Edge.Value))
		}
	}
	return strings.Join(texts, " ")
}

func TestAQuestionHasItsTypicalValueAndItsEdge(t *testing.T) {
	axis := gantry(func(a *rules.Axis, m *rules.Mechanics) { a.X2, m.Friction, m.Efficiency = blank, blank, blank })
	result := checker.Check(&axis)
	advice := checker.Advise(&axis, &result)
	if got := asked(advice); !strings.HasPrefix(got, "x2 40 ") || len(advice.Questions) != 1 ||
		!advice.OnlyShaftIsOpen {
		t.Fatalf("asked %s", got)
	}
	beyond := filled(*advice.Typical.Axis, "x2", advice.Questions[0].Edge.Value*1.11)
	if verdict := checker.Check(&beyond).Verdict; verdict != rules.Fail {
		t.Errorf("%v beyond the edge", verdict)
	}

	own := rules.NewChecker(rules.Options{Catalog: roundCatalog(), Typical: &rules.Axis{X2: of(25)}})
	if got := asked(own.Advise(&axis, &result)); !strings.HasPrefix(got, "x2 25 ") {
		t.Errorf("with a firm's own value: %s", got)
	}
	axis.Problems = []rules.Problem{{Kind: rules.UnreadLoad, Ref: rules.Ref{Field: rules.Unread}}}
	result = checker.Check(&axis)
	if checker.Advise(&axis, &result).Outlook != rules.Skipped {
		t.Error("an outlook beside an unread load")
	}
}

func TestTypicalValuesOfAnOperatingPoint(t *testing.T) {
	axis := rules.Axis{Drive: "PH522F0250 EZ401U", N2max: of(100), M2eff: of(30), M2acc: of(200)}
	result := builtin.Check(&axis)
	got := map[string]float64{}
	for _, a := range builtin.WithTypical(&axis, &result).Assumed {
		got[a.String()] = a.Value
	}
	if text := fmt.Sprint(got); text != "map[ED:60 M2eq:38.7 ambient:30 hours_per_day:16 n1N:3000 n2m:45]" {
		t.Error(text)
	}
}

func TestAChosenDriveGetsTheLoadAtTheOutput(t *testing.T) {
	axis := mild("PH522F0250 EZ401U")
	axis.N1N, axis.N1m, axis.N1max, axis.M1eff, axis.M1max, axis.ED = of(3000), of(900), of(2000), of(5), of(8), of(40)
	before := builtin.Check(&axis)
	axis.ChosenDrive = "PH722F0280 EZ702U (3000 rpm)"
	after := builtin.Check(&axis)
	if after.Drive.Name != "PH722F0280 EZ702U" || after.Verdict != rules.Pass ||
		!near(after.Figures.M2acc, before.Figures.M2acc) {
		t.Errorf("%s: %v with %g Nm", after.Drive.Name, after.Verdict, after.Figures.M2acc)
	}
	axis.ChosenDrive = "PH7"
	if got := told(builtin.Check(&axis).Problems); got != "chosen_drive unknown_drive" {
		t.Error(got)
	}
}

func questionsFor(axis rules.Axis) (names []string, outlook rules.Status) {
	result := checker.Check(&axis)
	advice := checker.Advise(&axis, &result)
	for _, q := range advice.Questions {
		names = append(names, q.String())
	}
	return names, advice.Outlook
}

func TestTheMotorsCurveAndTheHoldingTorqueAreNotAskedWhileTheLoadIsUnknown(t *testing.T) {
	axis := moving(ph)
	axis.JLoad, axis.MHold = blank, blank
	if got, _ := questionsFor(axis); !slices.Equal(got, []string{"J_load"}) {
		t.Errorf("asked for %v", got)
	}
}

func TestWhatRunsOnAfterItsRampGetsAnOutlook(t *testing.T) {
	roll, conveyor := moving(ph), mild(ph)
	roll.TRun, roll.TRest = blank, blank
	conveyor.TAcc, conveyor.Supported = of(1), rules.Of(true)
	conveyor.Mechanics = &rules.Mechanics{
		Kind: rules.Of(rules.MechanismKind("conveyor")), Mass: of(50), Diameter: of(100), VMax: of(0.5), Incline: of(0),
	}
	for name, axis := range map[string]rules.Axis{"roll": roll, "conveyor": conveyor} {
		axis.LoadChanges = blank
		for mode, want := range map[rules.OperatingMode]rules.Status{
			rules.Continuous: rules.Pass, rules.Cyclic: rules.Skipped,
		} {
			axis.Mode = rules.Of(mode)
			if got, outlook := questionsFor(axis); !slices.Contains(got, "t_run") || outlook != want {
				t.Errorf("%s in mode %v: asked for %v, with the outlook %v", name, mode, got, outlook)
			}
		}
	}
}

func TestAnOutlookLeavesOutAShaftWhoseLeverHasNoTypicalValue(t *testing.T) {
	axis := rules.Axis{Drive: "PH721F0100 EZ802U", TAcc: of(12), Mechanics: &rules.Mechanics{
		Kind: rules.Of(input.Winder), Diameter: of(500), VMax: of(1), Payload: of(50),
	}}
	axis.Tension, axis.CoreDiameter = of(200), of(150)
	result := builtin.Check(&axis)
	advice := builtin.Advise(&axis, &result)
	if advice.Outlook != rules.Pass || !advice.Spread.LeavesOutShaft || !strings.Contains(asked(advice), "x2") {
		t.Errorf("%v, %+v, asks %s", advice.Outlook, advice.Spread, asked(advice))
	}
	if verdict := builtin.WithTypical(&axis, &result).Result.Verdict; verdict != rules.Incomplete {
		t.Errorf("typical values alone give %v", verdict)
	}
}

func TestAScrewWithoutItsInertiaIsTakenForAUsualOne(t *testing.T) {
	axis := rules.Axis{Drive: "PH321F0050 EZ302U", TAcc: of(0.2), Mechanics: &rules.Mechanics{
		Kind: rules.Of(input.BallScrew), Mass: of(85), Feed: of(20), VMax: of(0.15), Travel: of(1300),
	}}
	result := builtin.Check(&axis)
	advice := builtin.Advise(&axis, &result)
	// It is 1600 mm long and 40 mm thick.
	if advice.Outlook != rules.Pass || !strings.Contains(asked(advice), "J_load 0.00316") {
		t.Errorf("%v, asks %s", advice.Outlook, asked(advice))
	}
}

func TestAnAxisThatWaitsForTheMotorsCurveIsTooCloseToCall(t *testing.T) {
	axis := rules.Axis{
		Drive: "PH322F0280 EZ301U", N1N: of(3000), N2m: of(60), N2max: of(170), M2eff: of(16), M2acc: of(42),
	}
	result := builtin.Check(&axis)
	advice := builtin.Advise(&axis, &result)
	if !advice.Spread.IsClose || !advice.Spread.LeavesOutCurve || !strings.Contains(asked(advice), "n1_lim") {
		t.Errorf("%+v, asks %s", advice.Spread, asked(advice))
	}
}

func TestAnArmWithOnlyItsPayloadIsTakenToWeighHalfAsMuch(t *testing.T) {
	axis := rules.Axis{Drive: "PH722F0200 EZ702U", Mechanics: &rules.Mechanics{
		Kind: rules.Of(input.Arm), Payload: of(22), Radius: of(400), Angle: of(90), TMove: of(1.5),
	}}
	result := builtin.Check(&axis)
	advice := builtin.Advise(&axis, &result)
	if advice.Outlook != rules.Pass || !strings.Contains(asked(advice), "mass 11 ") {
		t.Errorf("%v, asks %s", advice.Outlook, asked(advice))
	}
}
