package pipeline

import (
	"slices"

	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// judge gives an axis its result, its advice and its remedy.
func (j *job) judge(a *Axis) {
	if j.sized != nil {
		a.Sizing = j.sized[a.Key()]
	}
	a.Result = j.checker.Check(&a.Axis)
	if a.confirmations = j.list.Confirm(&a.Row, a.Result.Doubts); a.confirmations != nil {
		a.Result = j.checker.Check(&a.Axis)
	}
	if a.Result.Verdict == rules.Incomplete && (j.AssumeTypical || j.list.AssumesTypical()) {
		a.assume(j.checker.WithTypical(&a.Axis, &a.Result))
	}
	// Until a stray designation stands in a table, there is nothing to ask of it.
	isStray := slices.ContainsFunc(a.Problems, func(p rules.Problem) bool {
		return p.Kind == rules.StrayAxis || p.Kind == rules.OrphanCycle
	})
	if a.Result.Verdict == rules.Incomplete && !isStray {
		a.Advice = j.checker.Advise(&a.Axis, &a.Result)
		for _, q := range a.Advice.Questions {
			if j.Size && q.Field == rules.Drive && a.Result.NeedsDrive() {
				a.IsUnsized = true
				continue
			}
			a.Questions = append(a.Questions, Question{Ref: q.Ref, Typical: q.Typical, Edge: q.Edge})
		}
	}
	switch outlook, _ := a.Outlook(); {
	case j.NoSuggest || a.Result.Verdict < rules.Incomplete:
	case a.Result.NeedsDrive():
		a.Remedy = j.checker.Suggest(&a.Axis, &a.Result)
	case outlook == rules.Fail:
		if remedy := j.checker.SuggestTypical(a.Advice.Typical); len(remedy.Suggestions) > 0 {
			a.Remedy = remedy
		}
	}
}

// assume takes the typical values for the verdict, which is then a warning at best.
func (a *Axis) assume(typical *rules.Typical) {
	if typical != nil {
		a.typed = new(a.Axis)
		a.Axis, a.Result, a.Typical = *typical.Axis, typical.Result, typical.Assumed
		a.Result.Verdict = max(a.Result.Verdict, rules.Warn)
	}
}

func (j *job) noteConfirmations(axes []Axis) {
	for i := range axes {
		for _, answer := range axes[i].confirmations {
			j.confirmed[answer.Subject] = true
		}
	}
}

// sumUpAnswers leaves out the confirmations that have lapsed.
func (j *job) sumUpAnswers() {
	j.file.Answers = slices.DeleteFunc(j.list.Answers(), func(a readers.Answer) bool {
		return a.Kind == readers.ForDoubt && !j.confirmed[a.Subject]
	})
	seen := map[string]bool{}
	for _, t := range j.list.Tables {
		for _, h := range t.Headers {
			isUnread := h.Fate == readers.Unread || h.Fate == readers.UnreadLoad
			if isUnread && h.Axes > 0 && h.Text != "" && !seen[h.Name()] {
				seen[h.Name()], j.file.Unread = true, append(j.file.Unread, UnreadColumn{Header: h.Name()})
			}
		}
	}
}

// WithOwnDrive checks the axis once more, without the drive that was chosen for it.
func (a *Axis) WithOwnDrive(options rules.Options) *Axis {
	checker, own := rules.NewChecker(options), &Axis{Row: a.Row}
	own.ChosenDrive = ""
	own.Result = checker.Check(&own.Axis)
	own.Advice = checker.Advise(&own.Axis, &own.Result)
	return own
}
