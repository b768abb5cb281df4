package words

import (
	"strings"
	"unicode"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// Outlook says how an incomplete axis would end with usual values; "" if that is not known.
// It gives a load and a span, so that no one takes the figure for a chance.
func (l Language) Outlook(axis *pipeline.Axis) string {
	outlook, _ := axis.Outlook()
	if outlook == rules.Skipped {
		return ""
	}
	spread := &axis.Advice.Spread
	lead := l.T("likely to pass")
	switch {
	case spread.IsClose:
		lead = l.T("too close to call")
	case outlook == rules.Fail:
		lead = l.T("likely to fail")
	}
	var details []string
	if load := l.loadSpan(spread); load != "" && (outlook == rules.Pass || spread.Most > 1 || spread.IsClose) {
		details = append(details, load)
	}
	if spread.LeavesOutCurve {
		details = append(details, l.T("decided by the motor's curve, which is not known"))
	} else if spread.Deciding != nil {
		details = append(details, l.T("decided by: %s", l.Check(spread.Deciding)))
	}
	if spread.LeavesOutShaft {
		details = append(details, l.T("the shaft is left out, as its load is not known"))
	}
	return strings.TrimSuffix(lead+": "+strings.Join(details, "; "), ": ")
}

func (l Language) loadSpan(spread *rules.Spread) string {
	least, most := l.Percent(spread.Least), l.Percent(spread.Most)
	switch {
	case !Finite(spread.Most):
		return ""
	case least == most:
		return l.T("load %s", most)
	default:
		return l.T("load %s to %s", strings.TrimRightFunc(least, func(r rune) bool { return !unicode.IsDigit(r) }),
			most)
	}
}
