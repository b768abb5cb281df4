package mechanism

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

func TestNoKindIsHalfDeclared(t *testing.T) {
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		m := s.read(t, "motion=thirds")
		if m.kind.course == 0 {
			t.Error("it does not say which strokes its cycle has")
		}
		if shaft := m.shown.shaft; !shaft.axial.acts() && !shaft.radial.acts() && !m.needed.Has(input.F2rad) {
			t.Error("it names no force on the shaft, and asks for none")
		}
	})
}

var symbols = regexp.MustCompile(`\{[^}]+\}`)

// The lines are only text, so a spreadsheet engine proves that they say what the body does.
func TestEveryLineGivesItsFigure(t *testing.T) {
	sheet := excelize.NewFile()
	defer sheet.Close()
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		for _, stage := range []string{"", "stage_ratio=3 stage_efficiency=90 stage_diameter=80"} {
			m := s.read(t, "motion=cycloid "+stage)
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
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		if rises := s.energy(0.1, 0) > s.energy(0, 0); s.read(t, "motion=thirds").Lifts() != rises {
			t.Errorf("its properties must have lifts: %v", rises)
		}
	})
}

// A uniform body is worked out at one position only, so a wrong promise would hide its load.
func TestAUniformBodyIsTheSameEverywhere(t *testing.T) {
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		train := s.read(t, "motion=thirds").shown
		start := train.phase(train.moving(stroke.Instant{}, out))
		elsewhere := train.phase(train.moving(stroke.Instant{Position: 0.7, Speed: 1.3}, out))
		if train.isUniform && start != elsewhere {
			t.Errorf("it promises to be uniform, but goes from %+v to %+v", start, elsewhere)
		}
	})
}

func TestALoadMayChangeWithItsPosition(t *testing.T) {
	m := read(t, "mechanism=arm mass=0 payload=20 radius=1000 M_load=0 pivot=horizontal start_angle=-60 "+
		"angle=240 t_move=100 motion=cycloid t_rest=1 t_stop=1000")
	load := m.Cycles(blanks.Unfavourable)
	for what, torque := range map[string]float64{
		"the peak": load.Cycles[0].Sum().Torque.Value, "in a stop": load.Stop.Torque,
		"at rest": m.HoldingTorque(blanks.Unfavourable),
	} {
		if math.Abs(torque-20*g) > 0.1 {
			t.Errorf("%s the torque is %g Nm, want 196.2 Nm", what, torque)
		}
	}
}

func TestEachStateKeepsItsOwnFigures(t *testing.T) {
	states := read(t, "mechanism=winder tension=100 core_diameter=100 diameter=1000 payload=0 v_max=1").States()
	for _, state := range states {
		sum, x := state.Cycles(blanks.Unfavourable).Cycles[0].Sum(), state.State.Diameter/1000
		axistest.Near(t, "the torque", sum.Torque.Value, 100*x/2)
		axistest.Near(t, "the speed", sum.Speed.Value, 60/(math.Pi*x))
		if isBrief := x*x-0.01 < 0.0989; state.State.IsBrief != isBrief {
			t.Errorf("at %g m it is brief: %v", x, state.State.IsBrief)
		}
	}
	if len(states) < 10 {
		t.Errorf("a winder has only %d states", len(states))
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
