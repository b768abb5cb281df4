package mechanism

import "github.com/axischeck/axischeck/rules/internal/cycle"

// Lines returns the calculation from the masses to torque and forces, for the way out with the full load.
func (m *Mechanism) Lines() []Line {
	t := &m.shown
	lines := t.body.lines(t.hardestStart())
	if t.shaft.axial.acts() {
		lines = append(lines, Line{"F2ax,out", t.shaft.axial.formula, "N"})
	}
	if t.shaft.radial.acts() {
		lines = append(lines, Line{"F2rad,out", t.shaft.radial.formula, "N"})
	}
	return lines
}

// Symbol returns the value of a symbol in [Mechanism.Lines].
func (m *Mechanism) Symbol(name string) (value float64, isKnown bool) {
	t := &m.shown
	start := t.hardestStart()
	if value, isOwn := t.body.symbol(name, start); isOwn {
		return value, true
	}
	if shared := sharedSymbols[name]; shared != nil {
		return shared(t, start), true
	}
	return 0, false
}

// sharedSymbols holds the symbols that the formulas of every kind may use.
var sharedSymbols = map[string]func(*drivetrain, effort) float64{
	"g":          func(*drivetrain, effort) float64 { return cycle.Gravity },
	"m":          func(t *drivetrain, _ effort) float64 { return t.values.moved() },
	"mass":       func(t *drivetrain, _ effort) float64 { return t.values.mass },
	"payload":    func(t *drivetrain, _ effort) float64 { return t.values.payload },
	"share":      func(t *drivetrain, _ effort) float64 { return t.values.share },
	"c":          func(t *drivetrain, _ effort) float64 { return t.values.counterweight },
	"friction":   func(t *drivetrain, _ effort) float64 { return t.values.friction },
	"M_friction": func(t *drivetrain, _ effort) float64 { return t.values.frictionTorque },
	"F_process":  func(t *drivetrain, _ effort) float64 { return t.values.process },
	"η_m":        func(t *drivetrain, _ effort) float64 { return t.values.efficiency },
	"u":          func(t *drivetrain, _ effort) float64 { return t.values.stage.ratio },
	"η_stage":    func(t *drivetrain, _ effort) float64 { return t.values.stage.efficiency },
	"d_stage":    func(t *drivetrain, _ effort) float64 { return t.values.stage.diameter },
	"v":          func(t *drivetrain, _ effort) float64 { return t.values.stroke.TopSpeed },
	"a":          func(t *drivetrain, _ effort) float64 { return t.values.stroke.Acceleration },
	"J_turning":  func(t *drivetrain, _ effort) float64 { return t.values.turningInertia },
	"J":          func(t *drivetrain, _ effort) float64 { return t.totalInertia() },
	"F":          func(_ *drivetrain, e effort) float64 { return e.force },
	"Ft":         func(_ *drivetrain, e effort) float64 { return e.driving },
	"M2,out":     func(_ *drivetrain, e effort) float64 { return e.torque },
	"F2ax,out":   func(t *drivetrain, e effort) float64 { return t.shaft.axial.at(e) },
	"F2rad,out":  func(t *drivetrain, e effort) float64 { return t.shaft.radial.at(e) },
}
