package words

import (
	"fmt"

	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

func (l Language) condition(axis *pipeline.Axis, f *rules.Finding) string {
	title, passed := l.Check(f.Rule), f.Status == rules.Pass
	actual, bound := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
	switch f.Rule.ID {
	case "conditions.atex":
		if passed {
			return l.T("Explosion protection is not required.")
		}
		return l.T("Explosion protection is required, but none of these families is offered for it.")
	case "conditions.seal":
		if passed {
			return l.T("The shaft seal suits the duty.")
		}
		return l.T("The NBR shaft seal runs at %s duty, above %s.", l.Quantity(f.Figures.ED, "%"),
			l.Quantity(limit.NBRDuty, "%"))
	case "conditions.swing":
		if f.Reason == rules.ShaftPositionMatters {
			return l.T("The output swings by ±%s. Up to ±%s°, the position of the output shaft matters when it lies "+
				"horizontally.", actual, l.Count(limit.PartSwing))
		} else if passed {
			return l.T("The output swings by ±%s, more than ±%s°.", actual, l.Count(limit.PartSwing))
		}
		return l.T("The output reverses over only ±%s (±%s° or less).", actual, l.Count(limit.NarrowSwing))
	case "conditions.stiffness":
		return l.T("The required stiffness is %s, and the gear unit has %s.", actual, bound)
	case "conditions.protection":
		return l.protection(ipCode(axis), f)
	case "conditions.altitude":
		return l.ratedRange(f, l.T("up to %s", l.Quantity(limit.MaxAltitude, "m")))
	case "conditions.ambient":
		return l.ratedRange(f,
			l.T("from %s to %s", l.Quantity(limit.MinAmbient, "°C"), l.Quantity(limit.MaxAmbient, "°C")))
	default:
		if passed {
			return l.T("%s %s is within the required %s.", title, actual, bound)
		}
		return l.T("%s %s is above the required %s.", title, actual, bound)
	}
}

func ipCode(axis *pipeline.Axis) string { return fmt.Sprintf("IP%02.0f", axis.Protection.Value) }

func (l Language) protection(code string, f *rules.Finding) string {
	switch {
	case f.Status == rules.Fail:
		return l.T("%s is required, but the gear unit has IP65, and the motor at most IP66.", code)
	case f.Status == rules.Warn:
		return l.T("%s is required. Only the motor can have that: the gear unit has IP65.", code)
	case f.Reason == rules.NeedsOption:
		return l.T("%s is met if the motor is ordered with the option IP66.", code)
	default:
		return l.T("%s is met.", code)
	}
}

// ratedRange says whether a condition lies where the ratings are valid.
func (l Language) ratedRange(f *rules.Finding, valid string) string {
	title := l.Check(f.Rule)
	actual, _ := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
	if f.Status == rules.Pass {
		return l.T("%s %s is within the range of the ratings (%s).", title, actual, valid)
	}
	return l.T("%s %s: the catalog has no ratings for this, only %s. The drive may still be suitable.", title, actual,
		valid)
}
