package rules_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/axistest"
)

// round knows only the drive of axistest, and warns only above a limit.
var round = rules.NewChecker(rules.Options{Catalog: axistest.Catalog(), WarnAt: 100})

func checked(inputs string) rules.Result { return round.Check(axistest.Axis(inputs)) }

const (
	aPoint   = "n2m=40 n2max=100 M2eq=30 M2eff=25 M2acc=60 ED=60 "
	aMove    = "J_load=1 n2max=100 M_load=10 M_hold=5 t_acc=0.3 t_run=1 t_dec=0.3 t_rest=1 "
	aStroke  = "travel=900 t_move=2 motion=thirds t_rest=1 "
	aGuide   = "mass=50 incline=20 friction=0.1 efficiency=90 " + aStroke
	aTurn    = "M_load=3 angle=90 t_move=1 motion=thirds t_rest=1 "
	aWeb     = "tension=100 diameter=500 v_max=1 t_acc=5 t_dec=5 "
	aStage   = "stage_ratio=2 stage_efficiency=90 stage_diameter=80 "
	aRack    = "mechanism=rack diameter=100 helix_angle=10 " + aGuide
	aHoist   = "mechanism=hoist mass=50 diameter=100 efficiency=90 " + aStroke
	aTable   = "mechanism=table mass=50 diameter=800 payload=10 radius=300 " + aTurn
	anArm    = "mechanism=arm mass=5 arm_length=600 payload=4 pivot=horizontal start_angle=0 " + aTurn
	aWinder  = "mechanism=winder core_diameter=100 payload=80 " + aWeb
	onWheels = "mechanism=wheels diameter=200 " + aGuide
)

func loadsOfEveryKind(t *testing.T) (axes []*rules.Axis) {
	t.Helper()
	mechanisms := []string{
		aRack, aHoist, aTable, anArm, aWinder, onWheels,
		"mechanism=belt diameter=100 pretension=400 " + aGuide,
		"mechanism=conveyor diameter=100 pretension=400 mode=cyclic " + aGuide,
		"mechanism=screw feed=20 J_load=0.001 " + aGuide,
		"mechanism=ball_screw feed=20 diameter=30 screw_length=1200 " + aGuide,
		"mechanism=lead_screw feed=20 J_load=0.001 " + aGuide,
		"mechanism=roller mass=20 F2rad=50 " + aWeb,
		"mechanism=conveyor diameter=100 pretension=400 mass=50 incline=20 friction=0.1 efficiency=90 v_max=1 ",
		aRack + "incline=90 friction= ", aTable + "pivot=horizontal y2=50 ", anArm + "pivot=vertical start_angle= ",
	}
	all := []string{
		aPoint, aPoint + "F2rad=500 F2ax=200", aMove, aMove + "mode=reversing", "n2=50 M2=30",
		"n1m=400 n1max=1000 M1eff=3 M1max=7 ED=60", aMove + "n2max= t_run= angle=300 t_move=1.5",
	}
	for _, m := range mechanisms {
		all = append(all, m, m+aStage, m+"supported=yes", m+"drives=2 load_share=60")
	}
	for _, inputs := range all {
		axes = append(axes, axistest.Axis(inputs))
	}
	for _, kind := range wordsOf("mechanism") {
		if !slices.ContainsFunc(mechanisms,
			func(m string) bool { return strings.HasPrefix(m, "mechanism="+kind+" ") }) {
			t.Errorf("%s needs an axis here", kind)
		}
	}
	onSegments, onTrace := axistest.Axis(""), axistest.Axis("")
	onSegments.Segments = []rules.Segment{segment(1, 50, 40), segment(2, 100, 20), pause(2)}
	onTrace.Trace = &rules.Trace{Time: []float64{0, 1, 2, 3}, Speed: []float64{0, 90, 0, 0},
		Torque: []float64{9, 5, 3, 0}}
	return append(axes, onSegments, onTrace)
}

// outcome is the checks and the figures of a result.
func outcome(r *rules.Result) string {
	var told strings.Builder
	for _, f := range r.Findings {
		fmt.Fprintf(&told, "%v %v %.9g %.9g;", f.Status, f.Reason, f.Actual, f.Limit)
	}
	fmt.Fprint(&told, r.Figures.InertiaRatio, r.Figures.Mode, r.Figures.LoadChanges, r.Figures.ED)
	return told.String()
}

// withEachValue returns an axis with each word of an input, or with numbers of every size.
func withEachValue(axis *rules.Axis, id input.ID) (axes []rules.Axis) {
	for place := range id.Spec().Words {
		other := input.Copy(axis)
		id.Choose(&other, input.Of(place))
		axes = append(axes, other)
	}
	for _, value := range []float64{0.02, 0.7, 2, 19, 55, 99, 900, 3000, 9e6, 100} {
		if _, isAdmitted := id.Admits(value); isAdmitted && id.IsNumber() {
			other := input.Copy(axis)
			*id.Number(&other) = input.Of(value)
			axes = append(axes, other)
		}
	}
	return axes
}

func isOfAxis(id input.ID) bool {
	return id < input.GearColumn && !input.OfSegment.Has(id) && (id.IsChoice() || id.IsNumber())
}

func TestEveryInputHasAnEffectOrIsNamedAsHavingNone(t *testing.T) {
	t.Parallel()
	for _, axis := range loadsOfEveryKind(t) {
		axis.Drive, axis.N1N = "PH821F0070 K202VF0200 EZ501U", of(3000) // its family has a factor for each condition
		before := builtin.Check(axis)
		if len(before.Problems) > 0 {
			t.Fatalf("%s: %v", typed(axis), before.Problems)
		}
		for _, spec := range input.Specs() {
			id := spec.ID
			if !isOfAxis(id) || id == input.Drives { // the parts list counts those
				continue
			}
			if hasEffect, isNamed := effectOf(axis, id); hasEffect == isNamed {
				t.Errorf("%s has an effect: %v, and is named as having none: %v, on %s", id, hasEffect, isNamed,
					typed(axis))
			}
		}
	}
}

// effectOf goes by the first sound value that changes a check, or is said not to. Failing that,
// an input has an effect if it is held against the others, so that some value is queried.
func effectOf(axis *rules.Axis, id input.ID) (hasEffect, isNamed bool) {
	before, isQueried := builtin.Check(axis), false
	for _, other := range withEachValue(axis, id) {
		after := builtin.Check(&other)
		isQueried = isQueried || len(after.Problems) > 0 || len(after.Doubts) > len(before.Doubts)
		hasEffect, isNamed = outcome(&after) != outcome(&before), slices.Contains(after.Idle(), id.Ref())
		if len(after.Problems) == 0 && (hasEffect || isNamed) {
			return hasEffect, isNamed
		}
	}
	return isQueried, false
}

func typed(axis *rules.Axis) (inputs []string) {
	for _, spec := range input.Specs() {
		switch id := spec.ID; {
		case !isOfAxis(id) || id.State(axis) != input.Given:
		case id.IsChoice():
			inputs = append(inputs, spec.Name+"="+spec.Words[id.Choice(axis).Value])
		default:
			inputs = append(inputs, fmt.Sprint(spec.Name, "=", id.Number(axis).Value))
		}
	}
	return inputs
}
