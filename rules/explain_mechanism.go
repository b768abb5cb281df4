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
	"u":          func(m *mechanism.Mechanism) float64 { return m.Gearing().Ratio },
	"η_stage":    func(m *mechanism.Mechanism) float64 { return m.Gearing().Efficiency },
	"d_stage":    func(m *mechanism.Mechanism) float64 { return m.Gearing().Diameter },
	"J_turning":  func(m *mechanism.Mechanism) float64 { return m.Inertia },
	"M_friction": func(m *mechanism.Mechanism) float64 { return m.FrictionTorque },
	"M2,out":     func(m *mechanism.Mechanism) float64 { _, out := m.Outward(); return out.Torque },
	"J":          func(m *mechanism.Mechanism) float64 { return m.TotalInertia() },
	"F":          func(m *mechanism.Mechanism) float64 { force, _ := m.Outward(); return force },
	"Ft": func(m *mechanism.Mechanism) float64 {
		force, _ := m.Outward()
		return max(force, force/(m.Efficiency*m.Gearing().Efficiency))
	},
}

// mechanismFormulas are those that a stage changes.
type mechanismFormulas struct{ tableInertia, tableTorque, inertia, driving, torque Formula }

var (
	directFormulas = mechanismFormulas{
		tableInertia: "{J_load} + {mass} · {r_m}^2 / 2 + {payload} · {radius}^2",
		tableTorque:  "{J} · {a} + {M_friction}",
		inertia:      "{J_turning} + ({m} + {c}) · {r_m}^2",
		driving:      "{F} / {η_m}",
		torque:       "{r_m} · {Ft} + {J_turning} · {a} / {r_m}",
	}
	stageFormulas = mechanismFormulas{
		tableInertia: "{J_load} + ({mass} · {r_m}^2 / 2 + {payload} · {radius}^2) / {u}^2",
		tableTorque:  "(({J} − {J_load}) · {u} · {a} + {M_friction} / {u}) / {η_stage} + {J_load} · {u} · {a}",
		inertia:      "{J_turning} + ({m} + {c}) · ({r_m} / {u})^2",
		driving:      "{F} / ({η_m} · {η_stage})",
		torque:       "{r_m} / {u} · {Ft} + {J_turning} · {a} · {u} / {r_m}",
	}
)

func (f *Figures) step(symbol string, formula Formula, unit string) Step {
	if formula == "" {
		return Step{symbol, "", f.symbol(symbol), unit, FromStroke}
	}
	return Step{symbol, formula, f.symbol(symbol), unit, ByFormula}
}

// mechanismSteps goes from the mass to torque and forces, for the way out with the full load.
func (f *Figures) mechanismSteps() (steps []Step) {
	m, formulas := f.axis.mechanism, &directFormulas
	if m.Stage != nil {
		formulas = &stageFormulas
	}
	if f.axis.share(f.end) != 1 {
		steps = append(steps, Step{"load_share", "", 100 * f.axis.share(f.end), "%", OfOneDrive})
	}
	steps = append(steps, f.step("m", "{mass} + {payload}", "kg"), f.step("r_m", "", "m"))
	if m.Turns {
		steps = append(steps, f.step("v", "", "rad/s"), f.step("a", "", "rad/s²"),
			f.step("J", formulas.tableInertia, "kg·m²"), f.step("M2,out", formulas.tableTorque, "Nm"))
	} else {
		steps = append(steps, f.linearSteps(formulas)...)
	}
	_, out := m.Outward()
	axial, radial := m.ShaftForces()
	if axial != nil {
		steps = append(steps, Step{"F2ax,out", Formula(axial.Formula), out.Axial, "N", ByFormula})
	}
	if radial != nil {
		steps = append(steps, Step{"F2rad,out", Formula(radial.Formula), out.Radial, "N", ByFormula})
	}
	return steps
}

func (f *Figures) linearSteps(formulas *mechanismFormulas) []Step {
	const force = "({m} + {c}) · {a} + ({m} − {c}) · {g} · {sin α} + {friction} · {m} · {g} · {cos α} + {F_process}"
	steps := []Step{f.step("v", "", "m/s"), f.step("a", "", "m/s²")}
	if f.axis.ScrewLength.State != Blank {
		steps = append(steps, f.step("J_turning",
			"max({J_load}; {π/32} · 7850 · {screw_length} / 1000 · {d_screw}^4 / {u}^2)", "kg·m²"))
	}
	driving := f.step("Ft", formulas.driving, "N")
	if driving.Value < 0 {
		driving.Formula = "{F}"
	}
	return append(steps, f.step("J", formulas.inertia, "kg·m²"), f.step("F", force, "N"), driving,
		f.step("M2,out", formulas.torque, "Nm"))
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
