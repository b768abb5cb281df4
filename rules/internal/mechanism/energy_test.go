package mechanism

import (
	"math"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

const g = 9.81

// specimen is a mechanism without losses, with its energy as a textbook gives it.
type specimen struct {
	inputs string
	// energy returns the kinetic and the potential energy in J, at an angle in rad and a speed
	// in rad/s of the mechanism's own shaft. It must not use the code of the kind.
	energy func(angle, speed float64) float64
}

// subject is the specimen of one kind.
type subject struct {
	specimen
	kind input.Kind
}

// read returns it with further inputs. Its own count where both have one.
func (s subject) read(t *testing.T, further string) *Mechanism {
	t.Helper()
	return read(t, "mechanism="+string(s.kind)+" J_load=0.3 t_move=2 t_rest=1 "+further+" "+s.inputs)
}

const (
	carriageInputs = "mass=80 payload=20 counterweight=30 friction=0 efficiency=100 travel=900 "
	slopeInputs    = carriageInputs + "incline=30 "
	webRamps       = "v_max=2 t_acc=0.4 t_dec=0.7 t_move= t_rest= motion="
)

// onSlope is the energy of 100 kg that go up while 30 kg go down.
func onSlope(sin, radius float64) func(angle, speed float64) float64 {
	return func(angle, speed float64) float64 {
		v := speed * radius
		return 130*v*v/2 + 70*g*sin*angle*radius
	}
}

var screwSpecimen = specimen{slopeInputs + "feed=20", onSlope(0.5, 0.02/(2*math.Pi))}

var specimens = map[input.Kind]specimen{
	input.Rack:      {slopeInputs + "diameter=100 helix_angle=19", onSlope(0.5, 0.05)},
	input.Belt:      {slopeInputs + "diameter=80 pretension=900", onSlope(0.5, 0.04)},
	input.Conveyor:  {slopeInputs + "diameter=80 pretension=900 mode=reversing", onSlope(0.5, 0.04)},
	input.Wheels:    {slopeInputs + "diameter=200", onSlope(0.5, 0.1)},
	input.Hoist:     {carriageInputs + "diameter=200", onSlope(1, 0.1)},
	input.Screw:     screwSpecimen,
	input.BallScrew: screwSpecimen,
	input.LeadScrew: screwSpecimen,
	input.Table: {
		"mass=80 diameter=1000 payload=20 radius=400 M_load=0 angle=120",
		func(_, speed float64) float64 { return (80*0.5*0.5/2 + 20*0.4*0.4) * speed * speed / 2 },
	},
	input.Arm: {
		"mass=12 arm_length=900 payload=20 radius=700 pivot=horizontal start_angle=-20 M_load=0 angle=150",
		func(angle, speed float64) float64 {
			height := math.Sin(angle - 20*math.Pi/180)
			return (12*0.9*0.9/3+20*0.7*0.7)*speed*speed/2 + (12*0.45+20*0.7)*g*height
		},
	},
	input.Winder: {
		"tension=0 core_diameter=100 diameter=600 mass=4 payload=200 " + webRamps,
		func(_, speed float64) float64 { return (4*0.05*0.05 + 200*(0.3*0.3+0.05*0.05)/2) * speed * speed / 2 },
	},
	input.Roller: {
		"tension=0 diameter=200 mass=30 F2rad=100 " + webRamps,
		func(_, speed float64) float64 { return 30 * 0.1 * 0.1 * speed * speed / 2 },
	},
}

func read(t *testing.T, inputs string) *Mechanism {
	t.Helper()
	d := stated.NewDraft(axistest.Axis(inputs))
	m := Read(d)
	if m == nil || len(d.Axis.Problems) > 0 {
		t.Fatalf("%s: %v", inputs, d.Axis.Problems)
	}
	return m
}

func eachKind(t *testing.T, test func(t *testing.T, s subject)) {
	t.Helper()
	for _, kind := range input.Kinds {
		t.Run(string(kind), func(t *testing.T) {
			s, exists := specimens[kind]
			if !exists || kinds[kind] == nil {
				t.Fatal("it needs an entry in kinds, in kind.go, and one in specimens, in energy_test.go")
			}
			test(t, subject{s, kind})
		})
	}
}

// Without losses, the work at the output is the change of energy: up to the top speed, and over each stroke.
func TestEveryKindKeepsItsEnergy(t *testing.T) {
	motions := []string{"t_acc=0.4 t_dec=0.7", "motion=thirds", "motion=cycloid", "motion=modified_trapezoid"}
	stages := map[string]float64{"": 1, "stage_ratio=3 stage_efficiency=100 stage_diameter=90": 3}
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		for _, motion := range motions {
			for stage, ratio := range stages {
				energy := func(angle, speed float64) float64 {
					return s.energy(angle/ratio, speed/ratio) + 0.3*speed*speed/2
				}
				m := s.read(t, motion+" "+stage)
				if c := m.Cycles(blanks.Unfavourable).Cycles[0]; m.Stroke.IsSteady {
					balancePower(t, stage, c, energy)
				} else {
					balance(t, motion+" "+stage, c, energy)
				}
			}
		}
	})
}

// balance follows the gear output through a cycle. A torque counts in the direction of the motion.
func balance(t *testing.T, what string, c cycle.Cycle, energy func(angle, speed float64) float64) {
	t.Helper()
	var work, angle, speed float64
	compare := func(when string) {
		t.Helper()
		if want := energy(angle, speed) - energy(0, 0); !(math.Abs(work-want) <= 1e-4*max(1, math.Abs(want))) {
			t.Errorf("%s: %s the work is %.6g J, but the energy has changed by %.6g J", what, when, work, want)
		}
	}
	c = slices.DeleteFunc(slices.Clone(c), func(p cycle.Phase) bool { return p.Time == 0 })
	for i, p := range c {
		if i > 0 && c[i-1].Ramp > 0 && p.Ramp <= 0 {
			compare("at the top speed")
		}
		if p.Speed == 0 {
			compare("at rest")
		}
		turned := p.Speed * math.Pi / 30 * p.Time
		work += p.Torque * math.Abs(turned)
		angle += turned
		speed += p.Ramp * p.Time
	}
	compare("at the end")
}

// balancePower is for ramps that take no time: the power on them is the rate at which the energy grows.
func balancePower(t *testing.T, what string, c cycle.Cycle, energy func(angle, speed float64) float64) {
	t.Helper()
	const step = 1e-6
	ramp := c[slices.IndexFunc(c, func(p cycle.Phase) bool { return p.Ramp != 0 })]
	speed := ramp.Speed * math.Pi / 30
	growth := (energy(0, speed+ramp.Ramp*step) - energy(0, speed-ramp.Ramp*step)) / (2 * step)
	axistest.Near(t, what+": the power", ramp.Torque*speed, growth)
}

// What holds a load at rest is the slope of its potential energy.
func TestEveryKindHoldsItsWeight(t *testing.T) {
	eachKind(t, func(t *testing.T, s subject) {
		t.Helper()
		const step = 1e-6
		angle := 0.0
		for _, p := range s.read(t, "motion=thirds").Cycles(blanks.Unfavourable).Cycles[0] {
			angle += p.Speed * math.Pi / 30 * p.Time
			slope := (s.energy(angle+step, 0) - s.energy(angle-step, 0)) / (2 * step)
			if p.Speed == 0 && p.Time > 0 && !(math.Abs(math.Abs(p.Torque)-math.Abs(slope)) <= 1e-3) {
				t.Errorf("it holds %g Nm where its weight takes %g Nm", p.Torque, slope)
			}
		}
	})
}
