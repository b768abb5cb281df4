package rules_test

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/axistest"
)

const (
	// aLift raises 100 kg at 1 m/s² on a drum of 200 mm, which takes 108.1 Nm.
	aLift = "mechanism=hoist mass=100 diameter=200 efficiency=100 travel=1000 v_max=0.3 accel=1 t_rest=10 x2=30 "
	// aChain halves that torque, on a sprocket of 50 mm.
	aChain = "stage_ratio=2 stage_efficiency=100 stage_diameter=50 "
	// aTrolley has 1200 kg, and hardly any pull.
	aTrolley = "mechanism=wheels mass=1200 diameter=200 incline=0 friction=0 efficiency=100 travel=1 t_move=100 " +
		"motion=thirds t_rest=1 x2=30 "
	// aStep takes 0.4 s, all of it with 100 Nm.
	aStep = "J_load=1.91 n2max=100 M_load=0 M_hold=0 t_acc=0.2 t_run=0 t_dec=0.2 "
	// aSlowArm has 20 kg at 1 m, and no inertia to speak of.
	aSlowArm = "mechanism=arm mass=0 payload=20 radius=1000 M_load=0 t_move=1000 motion=thirds t_rest=1 supported=yes "
	// aRollFeed takes 5 Nm while it runs, and 105 Nm on its ramps.
	aRollFeed = "mechanism=roller mass=100 diameter=200 tension=50 v_max=1 t_acc=0.1 t_dec=0.1 supported=yes "
)

func TestTheRightFigureByHand(t *testing.T) {
	const lifting = 108.1
	for _, c := range []struct {
		why, inputs, check string
		actual             float64
	}{
		{"a chain pulls on a supported drum's gear", aLift + aChain + "supported=yes", "shaft.radial_peak",
			2 * lifting / 0.05},
		{"a typed force counts", aLift + aChain + "F2rad=3000", "shaft.radial_peak", 3000},
		{"but not below the bare pull", aLift + aChain + "F2rad=100", "shaft.radial_peak", lifting / 0.05},
		{"one drive has two wheels", aTrolley, "shaft.radial_peak", 600 * 9.81},
		{"each of several drives has one", aTrolley + "drives=4 load_share=30", "shaft.radial_peak", 360 * 9.81},
		{"a count of wheels shares the weight", aTrolley + "drives=2 load_share=50 wheels=6", "shaft.radial_peak",
			200 * 9.81},
		{"a reeving halves the torque", aLift + "reeving=2", "torque.acceleration", lifting / 2},
		{"and the force", aLift + "reeving=2", "shaft.radial_peak", 1081.0 / 2},
		{"one stroke in a period", aStep + "t_cycle=1.6 mode=cyclic", "speed.average", 125},
		{"two if it reverses", aStep + "t_cycle=1.6 mode=reversing", "speed.average", 250},
		{"or swings", aStep + "t_cycle=1.6 mode=cyclic swing_angle=100", "speed.average", 250},
		{"or may reverse", aStep + "t_cycle=1.6", "speed.average", 250},
		{"also beside a longer rest", aStep + "t_cycle=1.6 t_rest=1", "speed.average", 250},
		{"a motor that brakes", "n1m=400 n1max=1000 M1eff=3 M1max=-9 ED=60", "torque.acceleration", 100},
		{"one that drives", "n1m=400 n1max=1000 M1eff=3 M1max=9 ED=60", "torque.acceleration", 81},
		{"an arm swings by half its angle", anArm + aStage, "conditions.swing", 90},
		{"so does any axis that reverses", aPoint + "mode=reversing angle=30", "conditions.swing", 15},
		{"a held load is a peak", aPoint + "M_hold=80", "torque.acceleration", 80},
		{"also behind a brake", aMove + "M_hold=250 mode=cyclic brake_at_rest=yes", "torque.acceleration", 250},
		{"and stalls the motor", aPoint + "M_hold=80", "thermal.standstill", 80},
		{"a level table lifts its unbalance", aTable + "pivot=horizontal y2=100 t_move=1000", "torque.acceleration",
			3 + 58.86},
		{"which may be out at its payload", aTable + "pivot=horizontal radius=500 t_move=1000", "torque.acceleration",
			3 + 294.3},
		{"an arm that goes up from 60°", aSlowArm + "pivot=horizontal start_angle=60 angle=30", "torque.acceleration",
			98.1},
		{"one that goes down from there", aSlowArm + "pivot=horizontal start_angle=60 angle=-60", "torque.acceleration",
			196.2},
		{
			"a braked arm rests on the gear unit",
			aSlowArm + "pivot=horizontal start_angle=-180 angle=180 t_move=2 motion=sine brake_at_rest=yes",
			"torque.acceleration", 196.2,
		},
		{"one that starts anywhere", aSlowArm + "pivot=horizontal angle=5", "torque.acceleration", 196.2},
		{"a total inertia stays that of the full roll", aWinder + "J_total=1", "torque.acceleration", 25 + 2.6*0.8},
		{"a roller's ramps heat it", aRollFeed + "t_cycle=0.4", "thermal.gear", math.Sqrt((105*105 + 5*5) / 2.0)},
		{"twice a period if it reverses", aRollFeed + "t_cycle=0.4 mode=reversing", "thermal.gear", 105},
		{"its web pulls on it", aRollFeed + "supported= F2rad=10 mass=1", "shaft.radial_peak", 50},
		{"and so does its weight", aRollFeed + "supported= F2rad=60", "shaft.radial_peak", 981},
		{"a swing of 0 is none", aStep + "t_cycle=1.6 mode=cyclic swing_angle=0", "speed.average", 125},
		{"wheels that are all driven", aTrolley + "drives=4 load_share=45 wheels=4", "shaft.radial_peak", 540 * 9.81},
		{"a brake holds the weight", aLift + "brake_torque=30", "brake.hold", 1.6 * 9.81},
		{"and stops the load", aLift + "brake_torque=30", "brake.stop", 30*10/0.9/1.1 + 98.1/11},
	} {
		result := checked(c.inputs)
		if got := find(result, c.check).Actual; len(result.Problems) > 0 || !(math.Abs(got/c.actual-1) < 1e-3) {
			t.Errorf("%s: %s is %g, want %g; %v", c.why, c.check, got, c.actual, result.Problems)
		}
	}
}

func TestTheRightStatus(t *testing.T) {
	const fast = "J_load=1 n2max=340 M_load=0 M_hold=0 t_run=0 t_dec=5 t_rest=9 n1N=3000 "
	for _, c := range []struct {
		inputs, check string
		status        rules.Status
	}{
		{aLift + aChain + "stage_supported=yes", "shaft.radial_peak", rules.Skipped},
		{fast + "t_acc=5", "speed.motor", rules.Warn},
		{fast + "t_acc=0.3", "speed.motor", rules.Incomplete},
		{fast + "t_acc=0.3 n2max=325", "speed.motor", rules.Warn},
		{aPoint + "M_hold=125", "thermal.standstill", rules.Fail},
		{aPoint + "M_hold=125 brake_at_rest=yes", "thermal.standstill", rules.Skipped},
		{aLift + "brake_torque=15.6", "brake.hold", rules.Fail},
		{aLift + "brake_torque=15.8", "brake.hold", rules.Warn},
		{aLift + "brake_torque=26.6", "brake.hold", rules.Pass},
		{aPoint + "brake_torque=9", "brake.hold", rules.Incomplete},
		{aLift + "brake_torque=60", "brake.stop", rules.Fail},
		{aPoint + "stiffness_min=10", "conditions.stiffness", rules.Pass},
		{aPoint + "stiffness_min=10.1", "conditions.stiffness", rules.Fail},
		{aPoint + "protection=55", "conditions.protection", rules.Pass},
		{aPoint + "protection=65", "conditions.protection", rules.Pass},
		{aPoint + "protection=56", "conditions.protection", rules.Warn},
		{aPoint + "protection=66", "conditions.protection", rules.Warn},
		{aPoint + "protection=47", "conditions.protection", rules.Fail},
		// The gear unit may turn at 250 rpm for long. A tenth of this web is wound at 184 mm.
		{aWinder + "ambient=20 mounting=EL1 v_max=2", "speed.average", rules.Warn},
		{aWinder + "ambient=20 mounting=EL1 v_max=3", "speed.average", rules.Fail},
	} {
		if got := find(checked(c.inputs), c.check).Status; got != c.status {
			t.Errorf("%s is %v, want %v, on %s", c.check, got, c.status, c.inputs)
		}
	}
}

func TestWhatMustNotPassInSilence(t *testing.T) {
	for _, c := range []struct {
		inputs string
		at     input.ID
		kind   input.ProblemKind
	}{
		{aLift + aChain + "F2rad=100 stage_diameter=", input.StageDiameter, input.MissingInLoad},
		{aLift + "stage_ratio=1 stage_efficiency=90", input.StageDiameter, input.MissingInLoad},
		{aLift + "stage_efficiency=60", input.StageRatio, input.MissingInLoad},
		{"n2=30 M2=50 J_total=500 stroke_rate=60", input.N2, input.TwoLoads},
		{
			"mechanism=conveyor mass=800 diameter=200 supported=yes v_max=0.5 load_changes=3600",
			input.Travel, input.MissingInLoad,
		},
		{aTrolley + "counterweight=2000", input.Counterweight, input.NotOfMechanism},
		{aLift + "load_share=50", input.Drives, input.MissingInLoad},
		{aLift + "diameter= feed=628 reeving=2", input.Feed, input.FeedBesideReeving},
		{aLift + "J_total=2", input.JTotal, input.TotalAboveParts},
		{aLift + "teeth=20 pitch=5", input.Teeth, input.Disagreement},
		{aLift + "pieces=3", input.PieceMass, input.MissingInLoad},
		{aStep + "t_cycle=0.7 mode=reversing", input.TCycle, input.ShortPeriod},
		{aMove + "J_load=0", input.JLoad, input.ZeroInertia},
		{aMove + "J_load= J1_load=0.02", input.J1Load, input.TinyInertia},
		{aPoint + "M_stall=50", input.MStall, input.UnexplainedStall},
		{aPoint + "M_hold=0 brake_torque=200", input.BrakeTorque, input.BrakeAtOutput},
		{aTable + "orientation=vertical", input.Pivot, input.MissingInLoad},
		{anArm + "angle= t_move= motion= n2max=5 t_acc=1 t_run=1 t_dec=1", input.Angle, input.MissingInLoad},
		{anArm + "radius=50", input.Radius, input.NearPivot},
		{aWinder + "payload=", input.Payload, input.MissingInLoad},
		{aWinder + "pivot=vertical", input.Pivot, input.NotOfMechanism},
		{aWinder + "motion=thirds", input.Motion, input.NotOfMechanism},
		{"n2=30 M2=50 J_total=500 load_changes=3600", input.N2, input.TwoLoads},
		{aRollFeed + "t_cycle=0.1", input.TCycle, input.ShortPeriod},
		{aRollFeed + "stroke_rate=600", input.StrokeRate, input.ShortPeriod},
		{anArm + "swing_angle=100", input.SwingAngle, input.Disagreement},
		{aRollFeed + "mass= t_acc= t_dec= brake_torque=9", input.Mass, input.MissingInLoad},
		{aRollFeed + "mass= t_acc= t_dec= inertia_ratio_max=5", input.Mass, input.MissingInLoad},
		{aRollFeed + "mode=cyclic", input.TCycle, input.MissingInLoad},
		{aRollFeed + "t_cycle=1 t_acc= t_dec=", input.TAcc, input.MissingInLoad},
		{aRollFeed + "mass= payload=0 J_load=0.001", input.Mass, input.MissingInLoad},
		{aRollFeed + "supported=", input.F2rad, input.MissingInLoad},
	} {
		result := checked(c.inputs)
		isWanted := func(p rules.Problem) bool { return p.Kind == c.kind && input.At(p.Ref) == c.at }
		if raised := slices.Concat(result.Problems, result.Doubts); !slices.ContainsFunc(raised, isWanted) {
			t.Errorf("%s: got %v, want %s at %s", c.inputs, raised, c.kind, c.at)
		}
	}
}

func TestEachOtherWayGivesWhatTheOlderWayDoes(t *testing.T) {
	const belt = "mechanism=belt pretension=400 " + aGuide
	for _, c := range []struct {
		axis, older, other string
		cell               input.ID
	}{
		{belt, "feed=320", "teeth=32 pitch=10", input.Teeth},
		{aRack + "helix_angle=36.869897645844 diameter= ", "diameter=75", "teeth=20 module=3", input.Module},
		{belt, "diameter=90", "wheel_radius=45", input.WheelRadius},
		{aTable + "angle= ", "angle=45", "stations=8", input.Stations},
		{aRack, "payload=23", "payload=5 pieces=6 piece_mass=3", input.Pieces},
		{aHoist + "supported=yes ", "diameter=50", "reeving=2", input.Reeving},
		{aRack + "t_rest= ", "cycle_rate=10", "stroke_rate=20", input.StrokeRate},
		{aMove + "J_load= ", "J_load=2", "J1_load=200", input.J1Load},
		{aMove + "J_load= ", "J_load=2", "GD2=8", input.GD2},
		{aMove, "J_load=2", "J_total=2", input.JTotal},
		{aHoist, "J_load=0.025", "J_total=0.15", input.JTotal},
	} {
		older, other := checked(c.axis+c.older), checked(c.axis+c.other)
		pointsAtCell := false
		for i, f := range other.Findings {
			want := older.Findings[i]
			if f.Status != want.Status || !near(f.Actual, want.Actual) || len(other.Problems) > 0 {
				t.Errorf("%s: %s is %g, but %g with %s; %v", c.other, f.Rule.ID, f.Actual, want.Actual, c.older,
					other.Problems)
			}
			pointsAtCell = pointsAtCell || slices.Contains(f.Refs(), c.cell.Ref())
		}
		if !pointsAtCell {
			t.Errorf("%s: no finding points at %s", c.other, c.cell)
		}
	}
}

func TestAnInertiaAtTheMotorKeepsItsOwnRatio(t *testing.T) {
	axis := axistest.Axis(aMove + "J_load= J1_load=200")
	axis.Drive, axis.ChosenDrive = "", axistest.Drive
	if result := round.Check(axis); result.Verdict != rules.Incomplete {
		t.Errorf("without a ratio it is %v", result.Verdict)
	}
	axis.Ratio = of(20)
	axistest.Near(t, "the inertia ratio", round.Check(axis).Figures.InertiaRatio, 0.02*20*20/0.1)
}

func TestAPauseHoldsTheHeldLoad(t *testing.T) {
	axis := axistest.Axis("M_hold=90")
	axis.Segments = []rules.Segment{segment(1, 20, 30), pause(2), segment(1, 0, 0), segment(1, 0, 95)}
	axis.BrakeTorque = of(20)
	result := round.Check(axis)
	axistest.Near(t, "M2eff", result.Figures.M2eff, math.Sqrt((30*30+3*90*90+95*95)/5.0))
	axistest.Near(t, "the brake's need", find(result, "brake.hold").Actual, 1.6*9.5)
}

func TestSegmentsMustFitTheirRateOfStrokes(t *testing.T) {
	for rate, problems := range map[string]int{"20": 0, "55": 1} {
		axis := axistest.Axis("stroke_rate=" + rate)
		axis.Segments = []rules.Segment{segment(1, 40, 30), pause(5)}
		if got := round.Check(axis).Problems; len(got) != problems {
			t.Errorf("at %s strokes a minute: %v", rate, got)
		}
	}
}

func TestSegmentsMustBearOutTheirInertia(t *testing.T) {
	for inertia, doubts := range map[string]int{"0.5": 0, "5": 1} {
		axis := axistest.Axis("n2max=60 J_total=" + inertia)
		axis.Segments = []rules.Segment{segment(0.1, 30, 50), segment(1, 60, 20), segment(0.1, 30, -10), pause(1)}
		if got := round.Check(axis).Doubts; len(got) != doubts {
			t.Errorf("with %s kg·m²: %v", inertia, got)
		}
	}
}

func TestABlankLawCoversEveryLawOfAnArm(t *testing.T) {
	const arm = aSlowArm + "pivot=horizontal start_angle=-90 angle=180 t_move=6 t_rest=0 motion="
	open := checked(arm).Figures
	for _, law := range wordsOf("motion") {
		if f := checked(arm + law).Figures; f.M2eff > open.M2eff || f.M2acc > open.M2acc || f.M2eq > open.M2eq {
			t.Errorf("%s takes more than a blank law allows for", law)
		}
	}
}

// Magne-Power prints 15 lbf·ft and 255 rpm, and Sjogren 10 lbf·in.
func TestPublishedUnwinders(t *testing.T) {
	const poundFoot = 1.3558179
	first := checked("mechanism=winder payload=0 tension=53.378659 v_max=1.016 core_diameter=76.2 diameter=762").Figures
	axistest.Near(t, "the torque", first.M2acc/poundFoot, 15)
	axistest.Near(t, "the speed", math.Round(first.N2max), 255)
	second := checked("mechanism=winder payload=0 tension=17.792886 v_max=1 core_diameter=50 diameter=127").Figures
	axistest.Near(t, "the second torque", second.M2acc/poundFoot*12, 10)
}

func TestAWinderWithoutADriveIsAskedForItsLever(t *testing.T) {
	axis := axistest.Axis(aWinder)
	axis.Drive = ""
	result := builtin.Check(axis)
	questions := builtin.Advise(axis, &result).Questions
	if !slices.ContainsFunc(questions, func(q rules.Question) bool { return q.Ref == input.X2.Ref() }) {
		t.Errorf("it is asked %v", questions)
	}
}

func TestAChosenDriveWithTheSameMotorAndRatioKeepsTheMotorsTorques(t *testing.T) {
	axis := axistest.Axis("n1N=3000 n1m=500 n1max=1500 M1eff=8 M1max=30 ED=40 M2acc=100 M2eff=40")
	axis.Drive, axis.ChosenDrive = "PH522F0250 EZ501U", "PH722F0250 EZ501U"
	if f := find(builtin.Check(axis), "torque.motor"); f.Status != rules.Fail || f.Actual != 30 {
		t.Errorf("the motor's peak is %g, and %v", f.Actual, f.Status)
	}
	axis.ChosenDrive = "PH722F0500 EZ501U"
	if doubts := builtin.Check(axis).Doubts; len(doubts) != 2 {
		t.Errorf("at another ratio, both torques are dropped with the doubts %v", doubts)
	}
}

func TestAPresetGivesWayToWhatTheRowSays(t *testing.T) {
	for _, c := range []struct {
		inputs, value string
		preset        input.ID
	}{
		{aStep + "load_changes=7000", "3", input.TRest},
		{aRollFeed + "t_rest=0.1", "10", input.LoadChanges},
		{aRollFeed + "supported=", "0", input.F2rad},
		{anArm + "pivot=", "vertical", input.Pivot},
	} {
		with := axistest.Axis(c.inputs + " " + c.preset.String() + "=" + c.value)
		with.Preset, with.Presets = c.preset.Field(), []string{c.preset.String()}
		got, want := round.Check(with), checked(c.inputs)
		if got.Verdict != want.Verdict || got.Figures.M2eff != want.Figures.M2eff {
			t.Errorf("%s: a preset %s makes it %v with %g Nm", c.inputs, c.preset, got.Verdict, got.Figures.M2eff)
		}
	}
}
