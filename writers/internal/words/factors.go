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
	if names := l.Choices(readers.ColumnOf(rules.Mounting)); axis.Mounting.Value >= 1 &&
		axis.Mounting.Value <= len(names) {
		mounting = names[axis.Mounting.Value-1]
	}
	if names := l.Choices(readers.ColumnOf(rules.Mode)); int(f.Mode) < len(names) {
		mode = names[f.Mode]
	}
	why := func(field rules.Field, state rules.State, value string) string {
		name := l.ColumnTitle(rules.Ref{Field: field})
		if l.IsEnglish() {
			name = strings.ToLower(name)
		}
		if state != rules.Given {
			return l.T("%s not known", name)
		}
		return name + " " + value
	}
	cooling := ""
	if axis.Result.Drive.Ventilated() {
		cooling = l.T(", forced ventilation")
	}
	byMode, byChanges := why(rules.Mode, axis.Mode.State, mode),
		why(rules.LoadChanges, axis.LoadChanges.State,
			l.AsTyped(axis, rules.Ref{Field: rules.LoadChanges}, f.LoadChanges, 3))
	if shown := l.T(", as the motion shows"); f.Motion().Period > 0 {
		if axis.Mode.State == rules.Given && f.Mode > axis.Mode.Value {
			byMode += shown
		}
		if axis.LoadChanges.State == rules.Given && f.LoadChanges > axis.LoadChanges.Value {
			byChanges += shown
		}
	}
	factors := []Factor{
		{"fB_T", f.FBT, why(rules.Ambient, axis.Ambient.State, l.Quantity(axis.Ambient.Value, "°C")) + cooling},
		{"fB_op", f.FBop, byMode},
		{
			"fB_t", f.FBt, why(rules.HoursPerDay, axis.HoursPerDay.State,
				l.Quantity(axis.HoursPerDay.Value, l.T("{unit of the hours a day}"))),
		},
		{"fB_ZB", f.FBZB, byChanges},
		{"a_thEL", f.AthEL, why(rules.Mounting, axis.Mounting.State, mounting)},
		{"d", f.D, l.T("mean output speed %s", l.Quantity(f.N2m, "rpm"))},
	}
	if f.ServiceFactor != 1 {
		factors = append(factors, Factor{"SF", f.ServiceFactor, l.T("the required service factor")})
	}
	return factors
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
				symbol := factor.Symbol + " = "
				if l.Customer {
					symbol = l.T("the factor ")
				}
				reasons = append(reasons, symbol+l.Number(factor.Value)+" ("+factor.Why+")")
			}
		}
	}
	if strings.Contains(formula, "{n1maxDB}") && figures.N1maxDB < figures.Rating.N1maxDBH {
		reasons = append(reasons, l.T("the mounting position"))
	}
	if strings.Contains(formula, "{K}") && figures.K > 0 {
		reasons = append([]string{
			l.T("the thermal factor K = %s (mean input speed %s)", l.Number(figures.K), l.Quantity(figures.N1m, "rpm")),
		}, reasons...)
	}
	if len(reasons) == 0 {
		return ""
	}
	return l.T("The limit is lowered by %s.", l.List(reasons))
}
