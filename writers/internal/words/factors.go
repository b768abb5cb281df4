package words

import (
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Factor is a factor with the reason for its value.
type Factor struct {
	Symbol string
	Value  float64
	Why    string
}

// Factors lists the factors of an evaluation.
func (l Language) Factors(axis *pipeline.Axis, f *rules.Figures) []Factor {
	mounting, mode := "", ""
	if names := readers.ColumnOf(rules.Mounting).Choices(l.German); axis.Mounting.Value >= 1 && axis.Mounting.Value <= len(names) {
		mounting = names[axis.Mounting.Value-1]
	}
	if names := readers.ColumnOf(rules.Mode).Choices(l.German); int(axis.Mode.Value) < len(names) {
		mode = names[axis.Mode.Value]
	}
	why := func(field rules.Field, state rules.State, value string) string {
		name := l.T(strings.ToLower(l.Field(field)), l.Field(field))
		if state != rules.Given {
			return l.T("{0} not known", "{0} nicht bekannt", name)
		}
		return name + " " + value
	}
	cooling := ""
	if axis.Result.Drive.Ventilated() {
		cooling = l.T(", forced ventilation", ", Fremdbelüftung")
	}
	return []Factor{
		{"fB_T", f.FBT, why(rules.Ambient, axis.Ambient.State, l.Quantity(axis.Ambient.Value, "°C")) + cooling},
		{"fB_op", f.FBop, why(rules.Mode, axis.Mode.State, mode)},
		{"fB_t", f.FBt, why(rules.HoursPerDay, axis.HoursPerDay.State, l.Quantity(axis.HoursPerDay.Value, l.T("", "h")))},
		{"fB_ZB", f.FBZB, why(rules.LoadChanges, axis.LoadChanges.State, l.Quantity(axis.LoadChanges.Value, "1/h"))},
		{"a_thEL", f.AthEL, why(rules.Mounting, axis.Mounting.State, mounting)},
		{"d", f.D, l.T("mean output speed {0}", "mittlere Abtriebsdrehzahl {0}", l.Quantity(f.N2m, "rpm"))},
	}
}

// lowered names the factors in a limit's formula that are above 1.
func (l Language) lowered(axis *pipeline.Axis, f *rules.Finding, figures *rules.Figures) string {
	formula := string(f.Rule.Limit)
	if strings.Contains(formula, "{K}") {
		formula += "{fB_T}{a_thEL}"
	}
	var reasons []string
	if strings.Contains(formula, "{fB") || strings.Contains(formula, "{d}") {
		for _, factor := range l.Factors(axis, figures) {
			if factor.Value > 1 && strings.Contains(formula, "{"+factor.Symbol+"}") {
				reasons = append(reasons, factor.Symbol+" = "+l.Number(factor.Value)+" ("+factor.Why+")")
			}
		}
	}
	if strings.Contains(formula, "{n1maxDB}") && figures.N1maxDB < figures.Rating.N1maxDBH {
		reasons = append(reasons, l.T("the mounting position (n1maxDBV)", "die Einbaulage (n1maxDBV)"))
	}
	if strings.Contains(formula, "{K}") && figures.K > 0 {
		reasons = append([]string{l.T("K = {0} (mean input speed {1})", "K = {0} (mittlere Eintriebsdrehzahl {1})", l.Number(figures.K), l.Quantity(figures.N1m, "rpm"))}, reasons...)
	}
	if len(reasons) == 0 {
		return ""
	}
	return l.T("The limit is lowered by {0}.", "Der Grenzwert ist gemindert durch {0}.", l.List(reasons))
}
