package pipeline

import (
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// judge gives an axis its result, its advice and its remedy.
func (j *job) judge(a *Axis) {
	if j.sized != nil {
		a.Sizing = j.sized[a.Key()]
	}
	j.dropNeedlessProposals(a)
	if j.AsProposed {
		doubts := a.takeAsProposed()
		defer a.warnOf(doubts)
	}
	worked, reservations := provisional(&a.Axis)
	if reservations == nil {
		j.checkAxis(a, j.AssumeTypical || j.list.AssumesTypical())
		return
	}
	asRead := a.Axis
	a.Axis = *worked
	j.checkAxis(a, false)
	j.keepFromPassing(a, &asRead, reservations)
}

func (j *job) checkAxis(a *Axis, assumesTypical bool) {
	a.Result = j.checker.Check(&a.Axis)
	if a.Sizing != nil && a.Sizing.IsUntunable && a.InertiaRatioMax.State == rules.Blank {
		a.doubtInertiaRatio()
		a.Result = j.checker.Check(&a.Axis)
	}
	a.confirmations = j.list.Confirm(&a.Row, a.Result.Doubts)
	if a.confirmations != nil {
		a.Result = j.checker.Check(&a.Axis)
	}
	if a.Result.Verdict == rules.Incomplete && assumesTypical {
		a.assume(j.checker.WithTypical(&a.Axis, &a.Result))
	}
	if a.Result.Verdict == rules.Incomplete && !a.isStray() {
		j.advise(a)
		a.askAgain()
	}
	if a.Result.Verdict >= rules.Incomplete && !j.NoSuggest {
		a.Remedy = j.remedy(a)
	}
}

// doubtInertiaRatio keeps a sized drive that is hard to tune from a clean pass.
func (a *Axis) doubtInertiaRatio() {
	a.Doubts = append(slices.Clip(a.Doubts), rules.Problem{Kind: input.HardToTune, Ref: readers.ChosenDrive})
}

// isStray reports whether the axis is a designation or a cycle outside any table of axes.
// There is nothing to ask of it until it stands in one.
func (a *Axis) isStray() bool {
	return slices.ContainsFunc(a.Problems, func(p rules.Problem) bool {
		return p.Kind == rules.StrayAxis || p.Kind == rules.OrphanCycle
	})
}

// advise gives an axis its outlook and its questions. Sizing does not ask for a drive.
func (j *job) advise(a *Axis) {
	a.Advice = j.checker.Advise(&a.Axis, &a.Result)
	for _, q := range a.Advice.Questions {
		if j.Size && q.Field == rules.Drive && a.Result.NeedsDrive() {
			a.IsUnsized = true
			continue
		}
		a.Questions = append(a.Questions, Question{Ref: q.Ref, Typical: q.Typical, Edge: q.Edge})
	}
}

// askAgain keeps a question open whose answer cannot be used, or is lost.
func (a *Axis) askAgain() {
	effects := a.Effects()
	again := effects.Reasked
	for i := range a.Result.Problems {
		again = again.Plus(input.At(a.Result.Problems[i].Ref).Alone().Among(effects.InCells.Plus(effects.OfMachine)))
	}
	for id := range again.Without(input.ChosenDrive, input.Drive).All() {
		a.ask(id.Ref())
	}
}

func (a *Axis) ask(ref rules.Ref) {
	if !slices.ContainsFunc(a.Questions, func(q Question) bool { return q.Ref == ref }) {
		a.Questions = append(a.Questions, Question{Ref: ref})
	}
}

// remedy searches other drives for an axis that fails, is likely to, or has none. It is nil for any other.
func (j *job) remedy(a *Axis) *rules.Remedy {
	if a.Result.NeedsDrive() {
		return j.checker.Suggest(&a.Axis, &a.Result)
	}
	if outlook, _ := a.Outlook(); outlook != rules.Fail {
		return nil
	}
	remedy := j.checker.SuggestTypical(a.Advice.Typical)
	if len(remedy.Suggestions) == 0 {
		return nil
	}
	return remedy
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
		for _, answer := range slices.Concat(axes[i].confirmations, axes[i].Effects().Confirmations) {
			j.confirmed[decision.MatterOf(answer)] = true
		}
	}
}

// sumUpAnswers leaves out those that have had no effect.
func (j *job) sumUpAnswers() {
	record, _ := j.list.Decisions()
	for _, d := range record.Kept() {
		hasLapsed := d.Kind == readers.ForDoubt && !j.confirmed[decision.MatterOf(d)]
		if record.Standing(d) == decision.Holding && !hasLapsed {
			j.file.Answers = append(j.file.Answers, *d)
		} else if !hasLapsed {
			j.file.Unplaced = append(j.file.Unplaced, *d)
		}
	}
	seen := map[string]bool{}
	for _, t := range j.list.Tables {
		for _, h := range t.Headers {
			isUnread := h.Fate == readers.Unread || h.Fate == readers.UnreadLoad
			if isUnread && h.Axes > 0 && h.Text != "" && !seen[h.Name()] {
				seen[h.Name()] = true
				j.file.Unread = append(j.file.Unread, UnreadColumn{Header: h.Name()})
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
