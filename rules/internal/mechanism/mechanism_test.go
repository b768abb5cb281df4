package mechanism

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

func TestNoKindIsHalfDeclared(t *testing.T) {
	eachKind(t, func(t *testing.T, inputs string, _ specimen) {
		t.Helper()
		m := read(t, inputs+" motion=thirds")
		if m.kind.course == 0 {
			t.Error("it does not say which strokes its cycle has")
		}
		if shaft := m.shown.shaft; !shaft.axial.acts() && !shaft.radial.acts() {
			t.Error("it names no force on the shaft")
		}
	})
}

var symbols = regexp.MustCompile(`\{[^}]+\}`)

// The lines are only text, so a spreadsheet engine proves that they say what the body does.
func TestEveryLineGivesItsFigure(t *testing.T) {
	sheet := excelize.NewFile()
	defer sheet.Close()
	eachKind(t, func(t *testing.T, inputs string, _ specimen) {
		t.Helper()
		for _, stage := range []string{"", "stage_ratio=3 stage_efficiency=90 stage_diameter=80"} {
			m := read(t, inputs+" motion=cycloid "+stage)
			for _, line := range m.Lines() {
				want := valueOf(t, m, line.Symbol)
				filled := symbols.ReplaceAllStringFunc(line.Formula, func(symbol string) string {
					return axistest.Operand(valueOf(t, m, strings.Trim(symbol, "{}")))
				})
				if got, err := axistest.Evaluate(sheet, filled); filled != "" &&
					(err != nil || math.Abs(got-want) > 1e-6) {
					t.Errorf("%s: %s = %s gives %g (%v), but the body gives %g", stage, line.Symbol, filled, got, err,
						want)
				}
			}
		}
	})
}

func valueOf(t *testing.T, m *Mechanism, symbol string) float64 {
	t.Helper()
	if value, isKnown := m.Symbol(symbol); isKnown {
		return value
	}
	if input.Named(symbol) == input.None {
		t.Fatalf("its body does not know the symbol %s", symbol)
	}
	return m.shown.values.of(input.Named(symbol))
}

func TestAKindSaysWhetherItLifts(t *testing.T) {
	eachKind(t, func(t *testing.T, inputs string, s specimen) {
		t.Helper()
		if rises := s.energy(0.1, 0) > s.energy(0, 0); read(t, inputs+" motion=thirds").Lifts() != rises {
			t.Errorf("its properties must have lifts: %v", rises)
		}
	})
}

// A uniform body is worked out at one position only, so a wrong promise would hide its load.
func TestAUniformBodyIsTheSameEverywhere(t *testing.T) {
	eachKind(t, func(t *testing.T, inputs string, _ specimen) {
		t.Helper()
		train := read(t, inputs+" motion=thirds").shown
		start := train.phase(train.moving(stroke.Instant{}, out))
		elsewhere := train.phase(train.moving(stroke.Instant{Position: 0.7, Speed: 1.3}, out))
		if train.isUniform && start != elsewhere {
			t.Errorf("it promises to be uniform, but goes from %+v to %+v", start, elsewhere)
		}
	})
}

// pendulum is 20 kg on a weightless rod of 1 m, which starts level.
type pendulum struct{ table }

func (*pendulum) properties() properties { return properties{inertia: 20, lever: 1, efficiency: 1} }

func (*pendulum) resistance(at stroke.Instant) (weight, drag float64) {
	return 20 * g * math.Cos(at.Position), 0
}

func readAs(k *kind, inputs string) *Mechanism {
	return k.read(stated.NewDraft(axistest.Axis("mechanism=table mass=0 diameter=1 M_load=0 " + inputs)))
}

func TestALoadMayChangeWithItsPosition(t *testing.T) {
	k := tableKind
	k.course = outAndBack
	k.bodies = func(v *values) []body { return []body{&pendulum{table{values: v}}} }
	m := readAs(&k, "angle=200 t_move=100 motion=cycloid t_rest=1 t_stop=1000")
	load := m.Cycles(blanks.Unfavourable)
	balance(t, "a pendulum", load.Cycles[0], func(angle, speed float64) float64 {
		return 20*speed*speed/2 + 20*g*math.Sin(angle)
	})
	for what, torque := range map[string]float64{
		"the peak": load.Cycles[0].Sum().Torque.Value, "at rest": m.HoldingTorque(), "in a stop": load.Stop.Torque,
	} {
		if math.Abs(torque-20*g) > 0.1 {
			t.Errorf("%s the torque is %g Nm, want 196.2 Nm", what, torque)
		}
	}
}

func TestEachStateKeepsItsOwnFigures(t *testing.T) {
	k := tableKind
	k.bodies = func(v *values) []body { return []body{&table{values: v}, &pendulum{table{values: v}}} }
	m := readAs(&k, "angle=90 t_move=100 motion=thirds t_rest=1")
	var held []float64
	for _, state := range m.States() {
		held = append(held, math.Round(state.HoldingTorque()))
	}
	if !slices.Equal(held, []float64{0, 196}) || len(m.Cycles(blanks.Unfavourable).Cycles) != 2 {
		t.Errorf("the states hold %v", held)
	}
}

func TestOnlyAShortMirroredCycleIsHalved(t *testing.T) {
	for rest, strokes := range map[float64]float64{170: 1, 180: 2} {
		m := read(t, "mechanism=rack mass=10 payload=5 diameter=100 incline=0 friction=0 efficiency=100 "+
			fmt.Sprint("helix_angle=0 travel=1000 t_move=2 motion=thirds t_rest=", rest))
		axistest.Near(t, "the time of the empty cycle", m.Cycles(blanks.Unfavourable).Cycles[1].Sum().Time,
			strokes*(2+rest))
	}
}
