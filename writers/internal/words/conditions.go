package words

import "github.com/axischeck/axischeck/rules"

func (l Language) condition(f *rules.Finding) string {
	title, passed := l.Check(f.Rule), f.Status == rules.Pass
	actual, limit := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
	switch f.Rule.ID {
	case "conditions.atex":
		if passed {
			return l.T("Explosion protection is not required.")
		}
		return l.T("Explosion protection is required, but none of these families is offered for it.")
	case "conditions.backlash", "conditions.inertia_ratio":
		if passed {
			return l.T("%s %s is within the required %s.", title, actual, limit)
		}
		return l.T("%s %s is above the required %s.", title, actual, limit)
	case "conditions.seal":
		if passed {
			return l.T("The shaft seal suits the duty.")
		}
		return l.T("The NBR shaft seal runs at %s duty, above 60 %%.", l.Quantity(f.Figures.ED, "%"))
	case "conditions.swing":
		if f.Reason == rules.ShaftPositionMatters {
			return l.T("The output swings by ±%s. Up to ±90°, the position of the output shaft matters when it lies horizontally.", actual)
		} else if passed {
			return l.T("The output swings by ±%s, more than ±90°.", actual)
		}
		return l.T("The output reverses over only ±%s (±20° or less).", actual)
	}
	valid := l.T("up to %s", l.Quantity(1000, "m"))
	if f.Rule.Unit != "m" {
		valid = l.T("from %s to %s", l.Quantity(0, "°C"), l.Quantity(40, "°C"))
	}
	if passed {
		return l.T("%s %s is within the range of the ratings (%s).", title, actual, valid)
	}
	return l.T("%s %s: the catalog has no ratings for this, only %s. The drive may still be suitable.", title, actual, valid)
}
