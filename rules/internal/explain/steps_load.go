package explain

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// converted holds the inputs that a list may say in another way.
var converted = input.SetOf(input.Payload, input.Diameter, input.Feed, input.Angle, input.JLoad, input.JTotal)

// formSteps goes from the inputs of a move or a mechanism to its torques.
func (c calculation) formSteps() (steps []Step) {
	l := c.Load()
	for id := range converted.Among(l.Given()).All() {
		if sources := l.Sources(id); len(sources) > 1 || sources[0] != id {
			steps = append(steps, Step{id.String(), "", l.Value(id), id.Spec().Unit, Converted})
		}
	}
	switch l.Form {
	case load.AsMove:
		steps = append(steps, c.moveSteps()...)
	case load.AsMechanism:
		steps = append(steps, c.mechanismSteps()...)
	}
	if l.Source(input.TRest) != input.TRest && l.IsGiven(input.TRest) {
		rest := l.Value(input.TRest)
		if l.Form == load.AsMove {
			rest = moveOf(c.Figures).Rest
		}
		steps = append(steps, Step{"t_rest", "", rest, "s", FromPeriod})
	}
	return steps
}

func (c calculation) moveSteps() []Step {
	steps := []Step{
		c.formula("M_acc", "{M_load} + {J_load} · {n2max} / (9.55 · {t_acc})", "Nm"),
		c.formula("M_dec", "{M_load} − {J_load} · {n2max} / (9.55 · {t_dec})", "Nm"),
	}
	if c.hasReturnStroke() {
		steps = append(steps, c.formula("M_back", "", "Nm").from(ReturnStroke))
	}
	return steps
}

func (c calculation) mechanismSteps() (steps []Step) {
	m := c.Load().Mechanism
	if share := m.Share(c.End()); share != 1 {
		steps = append(steps, Step{"load_share", "", 100 * share, "%", OfOneDrive})
	}
	for _, line := range m.Lines() {
		step := c.formula(line.Symbol, Formula(line.Formula), line.Unit)
		if line.Formula == "" {
			step = step.from(FromStroke)
		}
		steps = append(steps, step)
	}
	return steps
}

// pointSteps gives the means, the peaks and the duty.
func (c calculation) pointSteps() []Step {
	meanSpeed := c.formula("n2m*", "{Σ|n|t} / {Σt}", "rpm")
	if c.Family != nil && limit.Within(c.Family.RestRuleFrom, timing(c.Figures).Moving) {
		meanSpeed.Formula = "{Σ|n|t} / {Σt,moving}"
	}
	duty := c.formula("ED", "100 · {Σt,moving} / {Σt}", "%")
	if c.isLongCycle() {
		duty = duty.from(WorstWindow)
	}
	steps := []Step{
		c.unlessTyped(input.N2m, meanSpeed),
		c.peak(input.N2max, "n2max*", "rpm"),
		c.cubicMean(input.M2eq, "M2eq*", "∛({Σ|n|t|M|³} / {Σ|n|t})", "Nm"),
		c.unlessTyped(input.M2eff, c.formula("M2eff*", "√({ΣtM²} / {Σt})", "Nm")),
		c.peak(input.M2acc, "M2acc*", "Nm"),
		c.unlessTyped(input.ED, duty),
	}
	if c.Load().Has(input.M2NOT, input.TStop) {
		steps = append(steps, c.unlessTyped(input.M2NOT, c.stopStep()))
	}
	return steps
}

func (c calculation) stopStep() Step {
	const braking = "{J_load} · abs({n2max}) / (9.55 · {t_stop})"
	switch {
	case c.Load().Form == load.AsMechanism:
		return c.formula("M2NOT*", "", "Nm").from(EmergencyStop)
	case c.hasReturnStroke():
		return c.formula("M2NOT*", braking+" + max(abs({M_load}); abs({M_back}))", "Nm")
	default:
		return c.formula("M2NOT*", braking+" + abs({M_load})", "Nm")
	}
}
