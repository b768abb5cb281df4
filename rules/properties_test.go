package rules_test

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
)

var (
	builtin = rules.NewChecker(rules.Options{})
	listed  = catalog.Builtin().Ratings()
)

// share draws a figure around its limit, so that every status comes up.
func share(t *rapid.T, limit float64) rules.Number {
	return of(limit * float64(rapid.IntRange(1, 120).Draw(t, "percent")) / 100)
}

func drawConditions(t *rapid.T) (rules.Axis, *catalog.Rating) {
	r := listed[rapid.IntRange(0, 1<<20).Draw(t, "row")*7919%len(listed)]
	a := rules.Axis{
		Drive: r.String(), N1N: of(r.N1N), Mounting: rules.Of(rapid.IntRange(1, 6).Draw(t, "mounting")),
		Ambient:     of(rapid.Float64Range(0, 40).Draw(t, "ambient")),
		Mode:        rules.Of(rules.OperatingMode(rapid.IntRange(0, 2).Draw(t, "mode"))),
		HoursPerDay: of(rapid.Float64Range(1, 24).Draw(t, "hours")),
		LoadChanges: of(rapid.Float64Range(0, 2000).Draw(t, "changes")),
		X2:          share(t, 30), Y2: share(t, 30), M2NOT: share(t, r.M2NOT),
	}
	if rapid.IntRange(0, 5).Draw(t, "fan") == 5 {
		a.Drive = ventilated(a.Drive)
	}
	return a, r
}

func drawPoint(t *rapid.T) rules.Axis {
	a, r := drawConditions(t)
	a.N2max, a.M2acc, a.ED = share(t, r.N1N/r.I), share(t, r.M2acc), share(t, 83)
	a.F2ax, a.F2rad, a.L10hRequired = share(t, r.Shaft.F2ax100), share(t, r.Shaft.F2rad100), share(t, 20_000)
	for _, pair := range [][2]rules.Field{
		{rules.N2m, rules.N2max}, {rules.M2eq, rules.M2acc}, {rules.M2eff, rules.M2acc}, {rules.F2axEq, rules.F2ax},
		{rules.F2radEq, rules.F2rad},
	} {
		*a.Number(pair[0]) = share(t, a.Number(pair[1]).Value/1.2)
	}
	return a
}

func drawCycle(t *rapid.T, longest float64) rules.Axis {
	a, r := drawConditions(t)
	for range rapid.IntRange(1, 5).Draw(t, "segments") {
		s := rules.Segment{
			Time: share(t, longest), Speed: share(t, r.N1N/r.I), Torque: share(t, r.M20),
			Axial: share(t, r.Shaft.F2ax100), Radial: share(t, r.Shaft.F2rad100),
		}
		s.Speed.Value *= float64(rapid.IntRange(-1, 1).Draw(t, "direction"))
		a.Segments = append(a.Segments, s)
	}
	return a
}

func drawMove(t *rapid.T) rules.Axis {
	a, r := drawConditions(t)
	a.N2max, a.MLoad, a.TAcc, a.TRun, a.TDec, a.TRest, a.TStop = share(t, r.N1N/r.I), share(t, r.M2N), share(t, 1),
		share(t, 900), share(t, 1), share(t, 900), share(t, 1)
	a.JLoad, a.MHold = share(t, r.M2N/a.N2max.Value), share(t, r.M2N)
	return a
}

func drawAxis(t *rapid.T) rules.Axis {
	switch rapid.IntRange(0, 2).Draw(t, "kind") {
	case 0:
		return drawPoint(t)
	case 1:
		return drawCycle(t, 900)
	default:
		return drawMove(t)
	}
}

func scaled(a rules.Axis, fields rules.Field, factor float64) rules.Axis {
	a.Segments = slices.Clone(a.Segments)
	for field := range fields.Each() {
		if number := a.Number(field); number != nil {
			number.Value *= factor
		}
		for i := range a.Segments {
			if number := a.Segments[i].Number(field); number != nil {
				number.Value *= factor
			}
		}
	}
	return a
}

func neverImproves(t *rapid.T, axis rules.Axis, choices ...rules.Field) {
	more := scaled(axis, rapid.SampledFrom(choices).Draw(t, "fields"), rapid.Float64Range(1, 3).Draw(t, "factor"))
	before, after := builtin.Check(&axis), builtin.Check(&more)
	for i, f := range after.Findings {
		if f.Status < before.Findings[i].Status || after.Verdict < before.Verdict {
			t.Fatalf("%s went from %v to %v, the verdict from %v to %v", f.Rule.ID, before.Findings[i].Status,
				f.Status, before.Verdict, after.Verdict)
		}
	}
}

func TestMoreForceNeverImproves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		neverImproves(t, drawAxis(t), rules.F2ax, rules.F2rad, rules.F2ax|rules.F2axEq|rules.SegmentAxial,
			rules.F2rad|rules.F2radEq|rules.SegmentRadial)
	})
}

func TestMoreTorqueAtAPointNeverImproves(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		neverImproves(t, drawPoint(t), rules.M2acc, rules.M2NOT, rules.M2acc|rules.M2eq,
			rules.M2acc|rules.M2eq|rules.M2eff)
	})
}

// Beyond the factors, this holds for the winding, the levers and the figures of a point.
func TestABlankNeverHidesAFailureNorMakesOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		axis := drawAxis(t)
		blanked := axis
		for range rapid.IntRange(1, 4).Draw(t, "blanks") {
			switch field := rapid.SampledFrom([]rules.Field{
				rules.Mounting, rules.Mode, rules.Ambient, rules.HoursPerDay, rules.LoadChanges, rules.N1N, rules.X2,
				rules.Y2,
				rules.N2m, rules.M2eq, rules.M2eff, rules.M2acc, rules.ED, rules.F2axEq, rules.F2radEq,
			}).Draw(t, "field"); field {
			case rules.Mounting:
				blanked.Mounting = rules.Input[int]{}
			case rules.Mode:
				blanked.Mode = rules.Input[rules.OperatingMode]{}
			default:
				blanked = with(blanked, field, blank)
			}
		}
		before, after := builtin.Check(&axis), builtin.Check(&blanked)
		for i, f := range after.Findings {
			if was := before.Findings[i].Status; (was == rules.Fail && f.Status < rules.Incomplete) ||
				(f.Status == rules.Fail && was != rules.Fail) {
				t.Fatalf("%s went from %v to %v", f.Rule.ID, was, f.Status)
			}
			if f.Status == rules.Incomplete && len(f.Refs()) == 0 {
				t.Fatalf("%s is incomplete and names nothing that would settle it", f.Rule.ID)
			}
		}
	})
}

func TestAnUnknownInputNeverPasses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		axis := drawAxis(t)
		before := builtin.Check(&axis)
		field := rules.Field(1) << rapid.IntRange(0, 42).Draw(t, "field")
		number := axis.Number(field)
		axis.Segments = slices.Clone(axis.Segments)
		if len(axis.Segments) > 0 && number == nil {
			number = axis.Segments[0].Number(field)
		}
		if number == nil {
			return
		}
		*number = unknown
		after := builtin.Check(&axis)
		for i, f := range after.Findings {
			if was := before.Findings[i].Status; after.Verdict < rules.Incomplete ||
				(was == rules.Fail && f.Status < rules.Incomplete) {
				t.Fatalf("with %s unknown: verdict %v, and %s went from %v to %v", field, after.Verdict, f.Rule.ID,
					was, f.Status)
			}
		}
	})
}

func feelsTheRotor(f rules.Finding) bool {
	return f.Rule.ID == "torque.motor" || f.Rule.ID == "thermal.motor"
}

// sameFigures leaves out the checks that depend on the ramps, unless withRotor is set.
func sameFigures(t *rapid.T, a, b rules.Axis, withRotor bool) {
	same := func(x, y float64) bool { return math.IsNaN(x) == math.IsNaN(y) && (near(x, y) || math.Abs(x-y) < 1e-9) }
	first, second := builtin.Check(&a), builtin.Check(&b)
	for i, f := range first.Findings {
		if g := second.Findings[i]; (withRotor || !feelsTheRotor(f)) &&
			(f.Status != g.Status || !same(f.Actual, g.Actual) || !same(f.Limit, g.Limit)) {
			t.Fatalf("%s: %v, %g against %g became %v, %g against %g", f.Rule.ID, f.Status, f.Actual, f.Limit,
				g.Status, g.Actual, g.Limit)
		}
	}
}

func TestATrapezoidAsSegmentsIsNoMilderThanAsAMove(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		asMove := with(drawMove(t), rules.TStop, blank)
		asMove.Mode = rules.Of(rules.Cyclic)
		if zero := rapid.SampledFrom([]rules.Field{0, 0, rules.TRun, rules.TRest}).Draw(t, "none"); zero != 0 {
			asMove = with(with(asMove, zero, of(0)), rules.MHold, of(0))
		}
		m, asSegments := asMove, with(asMove, rules.MoveFields, blank)
		ramp := m.JLoad.Value * m.N2max.Value / 9.55
		asSegments.Segments = []rules.Segment{
			segment(m.TAcc.Value, m.N2max.Value/2, m.MLoad.Value+ramp/m.TAcc.Value),
			segment(m.TRun.Value, m.N2max.Value, m.MLoad.Value),
			segment(m.TDec.Value, m.N2max.Value/2, m.MLoad.Value-ramp/m.TDec.Value),
			segment(m.TRest.Value, 0, m.MHold.Value),
		}
		sameFigures(t, asMove, asSegments, false)
		first, second := builtin.Check(&asMove), builtin.Check(&asSegments)
		for i, f := range first.Findings {
			if g := second.Findings[i]; feelsTheRotor(f) && !(g.Actual >= f.Actual*(1-1e-9)) {
				t.Fatalf("%s: %g as a move, %g as segments", f.Rule.ID, f.Actual, g.Actual)
			}
		}
	})
}

func TestSplittingASegmentChangesNoGearFigure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := drawCycle(t, 900)
		at, part := rapid.IntRange(0, len(whole.Segments)-1).Draw(t, "at"),
			rapid.Float64Range(0.01, 0.99).Draw(t, "part")
		split := whole
		split.Segments = slices.Insert(slices.Clone(whole.Segments), at, whole.Segments[at])
		split.Segments[at].Time.Value *= part
		split.Segments[at+1].Time.Value *= 1 - part
		sameFigures(t, whole, split, false)
	})
}

func TestRepeatingAShortCycleChangesNoFigure(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		once := drawCycle(t, 10)
		repeated := once
		repeated.Segments = slices.Repeat(once.Segments, rapid.IntRange(2, 5).Draw(t, "times"))
		sameFigures(t, once, repeated, true)
	})
}

func TestTheWorstWindowMatchesASweepSecondBySecond(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const window = 600
		axis := onCycle(pkx)
		var squares []float64
		for len(squares) <= window {
			seconds, torque := rapid.IntRange(20, 500).Draw(t, "seconds"),
				float64(rapid.IntRange(0, 9).Draw(t, "torque"))
			axis.Segments = append(axis.Segments, segment(float64(seconds), 10, torque))
			squares = append(squares, slices.Repeat([]float64{torque * torque}, seconds)...)
		}
		sum, largest := 0.0, 0.0
		for i := range len(squares) + window {
			sum += squares[i%len(squares)]
			if i >= window {
				sum -= squares[i-window]
			}
			largest = max(largest, sum)
		}
		if got, want := figures(axis).M2effMotor, math.Sqrt(largest/window); !near(got, want) {
			t.Fatalf("got %g, want %g", got, want)
		}
	})
}
