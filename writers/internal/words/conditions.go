package words

import "github.com/axischeck/axischeck/rules"

func (l Language) condition(f *rules.Finding) string {
	title, passed := l.Check(f.Rule), f.Status == rules.Pass
	actual, limit := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
	switch f.Rule.ID {
	case "conditions.atex":
		if passed {
			return l.T("Explosion protection is not required.", "Explosionsschutz ist nicht gefordert.")
		}
		return l.T("Explosion protection is required, but none of these families is offered for it.", "Explosionsschutz ist gefordert, wird aber für keine dieser Baureihen angeboten.")
	case "conditions.backlash", "conditions.inertia_ratio":
		if passed {
			return l.T("{0} {1} is within the required {2}.", "{0} {1} hält die geforderten {2} ein.", title, actual, limit)
		}
		return l.T("{0} {1} is above the required {2}.", "{0} {1} liegt über den geforderten {2}.", title, actual, limit)
	case "conditions.seal":
		if passed {
			return l.T("The shaft seal suits the duty.", "Der Wellendichtring passt zur Einschaltdauer.")
		}
		return l.T("The NBR shaft seal runs at {0} duty, above 60 %.", "Der NBR-Wellendichtring läuft mit {0} Einschaltdauer, also über 60 %.", l.Quantity(f.Figures.ED, "%"))
	case "conditions.swing":
		if f.Reason == rules.ShaftPositionMatters {
			return l.T("The output swings by ±{0}. Up to ±90°, the position of the output shaft matters when it lies horizontally.",
				"Der Abtrieb schwenkt um ±{0}. Bis ±90° kommt es bei waagerechter Abtriebswelle auf deren Stellung an.", actual)
		} else if passed {
			return l.T("The output swings by ±{0}, more than ±90°.", "Der Abtrieb schwenkt um ±{0}, also mehr als ±90°.", actual)
		}
		return l.T("The output reverses over only ±{0} (±20° or less).", "Der Abtrieb reversiert über nur ±{0} (±20° oder weniger).", actual)
	}
	valid := l.T("up to {0}", "bis {0}", l.Quantity(1000, "m"))
	if f.Rule.Unit != "m" {
		valid = l.T("from {0} to {1}", "von {0} bis {1}", l.Quantity(0, "°C"), l.Quantity(40, "°C"))
	}
	if passed {
		return l.T("{0} {1} is within the range of the ratings ({2}).", "{0} {1} liegt im Geltungsbereich der Kennwerte ({2}).", title, actual, valid)
	}
	return l.T("{0} {1}: the catalog has no ratings for this, only {2}. The drive may still be suitable.",
		"{0} {1}: Dafür hat der Katalog keine Kennwerte; sie gelten {2}. Der Antrieb kann trotzdem geeignet sein.", title, actual, valid)
}
