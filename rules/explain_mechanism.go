package rules

import (
	"iter"
	"math"

	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// mechanismSymbols are in SI units.
var mechanismSymbols = map[string]func(*mechanism.Mechanism) float64{
	"m":          func(m *mechanism.Mechanism) float64 { return m.Mass + m.Payload },
	"mass":       func(m *mechanism.Mechanism) float64 { return m.Mass },
	"payload":    func(m *mechanism.Mechanism) float64 { return m.Payload },
	"c":          func(m *mechanism.Mechanism) float64 { return m.Counterweight },
	"r_m":        func(m *mechanism.Mechanism) float64 { return m.Radius },
	"radius":     func(m *mechanism.Mechanism) float64 { return m.Gyration },
	"v":          func(m *mechanism.Mechanism) float64 { return m.Stroke.TopSpeed },
	"a":          func(m *mechanism.Mechanism) float64 { return m.Stroke.Acceleration },
	"g":          func(*mechanism.Mechanism) float64 { return mechanism.Gravity },
	"sin α":      func(m *mechanism.Mechanism) float64 { return math.Sin(m.Incline) },
	"cos α":      func(m *mechanism.Mechanism) float64 { return math.Round(math.Cos(m.Incline)*1e12) / 1e12 },
	"tan β":      func(m *mechanism.Mechanism) float64 { return math.Tan(m.Helix) },
	"cos β":      func(m *mechanism.Mechanism) float64 { return math.Cos(m.Helix) },
	"tan 20°":    func(*mechanism.Mechanism) float64 { return math.Tan(math.Pi / 9) },
	"friction":   func(m *mechanism.Mechanism) float64 { return m.Friction },
	"F_process":  func(m *mechanism.Mechanism) float64 { return m.Process },
	"pretension": func(m *mechanism.Mechanism) float64 { return m.Pretension },
	"η_m":        func(m *mechanism.Mechanism) float64 { return m.Efficiency },
	"J":          func(m *mechanism.Mechanism) float64 { return m.TotalInertia() },
	"F":          func(m *mechanism.Mechanism) float64 { force, _ := m.Outward(); return force },
	"Ft": func(m *mechanism.Mechanism) float64 {
		force, _ := m.Outward()
		return max(force, force/m.Efficiency)
	},
}

// mechanismSteps goes from the mass to torque and forces, for the way out with the full load.
func (f *Figures) mechanismSteps() []Step {
	m := f.axis.mechanism
	_, out := m.Outward()
	step := func(symbol string, formula Formula, unit string) Step {
		if formula == "" {
			return Step{symbol, "", f.symbol(symbol), unit, FromStroke}
		}
		return Step{symbol, formula, f.symbol(symbol), unit, ByFormula}
	}
	steps := []Step{step("m", "{mass} + {payload}", "kg"), step("r_m", "", "m")}
	if m.Turns {
		steps = append(steps, step("v", "", "rad/s"), step("a", "", "rad/s²"),
			step("J", "{J_load} + {mass} · {r_m}^2 / 2 + {payload} · {radius}^2", "kg·m²"),
			Step{"M2,out", "{J} · {a} + abs({M_load})", out.Torque, "Nm", ByFormula})
	} else {
		driving := step("Ft", "{F} / {η_m}", "N")
		if driving.Value < 0 {
			driving.Formula = "{F}"
		}
		steps = append(steps, step("v", "", "m/s"), step("a", "", "m/s²"),
			step("J", "{J_load} + ({m} + {c}) · {r_m}^2", "kg·m²"),
			step("F",
				"({m} + {c}) · {a} + ({m} − {c}) · {g} · {sin α} + {friction} · {m} · {g} · {cos α} + {F_process}",
				"N"), driving,
			Step{"M2,out", "{r_m} · {Ft} + {J_load} · {a} / {r_m}", out.Torque, "Nm", ByFormula})
	}
	if f.load.HasAxial {
		steps = append(steps, Step{"F2ax,out", Formula(m.Axial.Formula), out.Axial, "N", ByFormula})
	}
	if f.load.HasRadial {
		steps = append(steps, Step{"F2rad,out", Formula(m.Radial.Formula), out.Radial, "N", ByFormula})
	}
	return steps
}

// Motion describes the load in the terms in which it was given.
type Motion struct {
	Mass         float64 // kg that a mechanism moves; else 0
	Speed        float64 // its top speed in m/s, or rad/s for a table
	Acceleration float64 // its highest in m/s², or rad/s² for a table
	Steady       bool    // it runs all day, so its start is not checked
	Turns, Lifts bool    // of a mechanism: its load turns like a table, or rises
	Recorded     float64 // the length of a trace in s; else 0
	Period       float64 // of the cycle in s; 0 without one
}

// Motion returns what the load does.
func (f *Figures) Motion() Motion {
	s := f.axis
	motion := Motion{Steady: s.kind == steadyLoad, Period: f.sums().Time}
	m := s.mechanism
	if m != nil {
		motion.Turns, motion.Lifts = m.Turns, m.Vertical || s.Mechanics.Incline.Value > 0
	}
	if s.kind == mechanismLoad {
		motion.Mass, motion.Steady = m.Mass+m.Payload, m.Stroke.IsSteady()
		motion.Speed, motion.Acceleration = m.Stroke.TopSpeed, m.Stroke.Acceleration
	}
	if s.Trace != nil {
		motion.Recorded = s.Trace.Time[len(s.Trace.Time)-1] - s.Trace.Time[0]
	}
	return motion
}

// Course yields the corners of speed and torque over one cycle with the full
// load. The Time of each is counted from the cycle's start. A mechanism's torque keeps its sign on the way back.
func (f *Figures) Course() iter.Seq[Phase] {
	return func(yield func(Phase) bool) {
		if f.load == nil {
			return
		}
		time := 0.0
		for _, p := range f.load.Cycles[0] {
			from, to := f.corners(p, time)
			if p.Time != 0 && (!yield(from) || !yield(to)) {
				return
			}
			time += p.Time
		}
	}
}

func (f *Figures) corners(p cycle.Phase, start float64) (from, to Phase) {
	change := 0.0
	if f.axis.kind == moveLoad || f.axis.kind == mechanismLoad {
		change = p.Ramp * p.Time / 2 * cycle.RPMPerRadian
	}
	if f.axis.kind == mechanismLoad && p.Speed < 0 {
		change, p.Torque = -change, -p.Torque
	}
	from = Phase{start, p.Speed - change, p.Torque, p.Axial, p.Radial}
	to = Phase{start + p.Time, p.Speed + change, p.Torque, p.Axial, p.Radial}
	return from, to
}
