package pipeline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// This file turns what was decided for the earlier revision into decisions on the new one.

func (e *earlier) gatherAnswers() {
	census, identities := decision.NewCensus(), make([]decision.Axis, len(e.axes))
	for i, axis := range e.axes {
		identities[i], _ = axis.asTyped().Identity()
		census.AddAxis(&identities[i])
	}
	for _, answer := range slices.Concat(e.file.Answers, e.file.Unplaced) {
		e.answers = append(e.answers, decision.SurelyMeant(decision.Unkeyed(answer)))
	}
	machines := map[string]bool{}
	for i, axis := range e.axes {
		if !machines[axis.Machine] {
			machines[axis.Machine] = true
			e.answers = append(e.answers, decision.EarlierMachine(axis.Machine))
		}
		for _, trouble := range axis.Effects().Troubles {
			if trouble.Standing == decision.Missing {
				e.answers = append(e.answers, decision.Lost(&trouble.Decision))
			}
		}
		e.gatherOfAxis(axis, &identities[i], census)
	}
	for i := range e.answers {
		e.answers[i].Source = readers.TakenOver
	}
}

func (e *earlier) gatherOfAxis(axis *Axis, identity *decision.Axis, census *decision.Census) {
	for _, answer := range e.answersOf(axis) {
		answer.Scope = census.Scope(identity)
		isSure := answer.Kind == readers.ForCorrection || axis.Effects().InCells.Has(input.Named(answer.Subject))
		switch isTold := answer.Kind != readers.ForAxis || !census.HasTwin(identity); {
		case isTold && isSure:
			e.answers = append(e.answers, decision.SurelyMeant(answer))
		case isTold:
			e.answers = append(e.answers, answer)
		case isSure:
			e.ofTwins = append(e.ofTwins, answer)
		}
	}
}

func (e *earlier) answersOf(axis *Axis) (answers []readers.Answer) {
	row := axis.asTyped()
	for _, correction := range row.Effects().Corrections {
		answers = append(answers, correction.Decision)
	}
	// What has lapsed goes along with its basis. The new row then says so too, unless it has that basis again.
	for _, t := range row.Effects().Troubles {
		if t.Standing == decision.Lapsed {
			answers = append(answers, t.Decision)
		}
	}
	for _, c := range comparedColumns() {
		if !e.isAnswer(row, c.Input()) {
			continue
		}
		if row.State(c) == rules.Given {
			answers = append(answers, row.AsAnswer(c))
		} else if text := unreadableText(row, c.Input().Ref); text != "" { // so that it stays a question
			answer := row.AsAnswer(c)
			answer.Text, answer.Unit = text, ""
			answers = append(answers, answer)
		}
	}
	return answers
}

func unreadableText(row *readers.Row, ref rules.Ref) string {
	for _, p := range row.Problems {
		if p.Ref == ref && p.Kind != input.LapsedAnswer && row.Effects().InCells.Has(input.At(ref)) {
			return p.Text
		}
	}
	return ""
}

// isAnswer also counts a customer's own cell of an annotated workbook, if its input has a typical value:
// not every program keeps the mark that tells whether it was asked for.
func (e *earlier) isAnswer(row *readers.Row, of *rules.Definition) bool {
	effects := row.Effects()
	if slices.ContainsFunc(effects.Corrections, func(c decision.Correction) bool { return c.Ref == of.Ref }) {
		return false
	}
	if effects.Proposed.Has(input.At(of.Ref)) {
		return false
	}
	if effects.InCells.Has(input.At(of.Ref)) {
		return true
	}
	cell, _ := row.Cell(of.Ref)
	isOwnCell := cell.Sheet == row.Table.Sheet &&
		(cell.Column == row.Column || (row.Column == 0 && cell.Row == row.Line))
	return isOwnCell && e.file.isAnnotated && of.HasTypical() && !of.IsPreset(&row.Axis) &&
		!effects.OfMachine.Has(input.At(of.Ref))
}

// warnings tells of the answers that are not taken over. An annotated workbook's own warnings may all be about
// answers, but for those on the customer's columns. So they are passed on, unless the new list has the same.
func (e *earlier) warnings(list *readers.List) (all []error) {
	if e == nil {
		return nil
	}
	for _, warning := range e.file.Warnings {
		isSame := func(own error) bool {
			return message.WithoutPlace(own).Error() == message.WithoutPlace(warning).Error()
		}
		if e.file.isAnnotated && !message.IsUnreadColumn(warning) && !slices.ContainsFunc(list.Warnings, isSame) {
			all = append(all, message.At(e.Since, message.Of(warning).ForCustomer()))
		}
	}
	return append(all, e.leftBehind(list)...)
}

// leftBehind names the axes and machines whose answers the new list has no place for.
func (e *earlier) leftBehind(list *readers.List) []error {
	const named = 10
	record, _ := list.Decisions()
	var names []string
	for _, answer := range slices.Concat(e.ofTwins, record.LeftBehind(), e.ofFormerMachines()) {
		axis := decision.AxisOf(answer.Scope)
		name := cmp.Or(strings.TrimSpace(axis.Machine+" "+axis.Name), "–")
		if len(names) < named && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil
	}
	return []error{message.NotTakenOver(e.Since, strings.Join(names, ", "))}
}

// ofFormerMachines stands for the answers of a machine on each axis that has left it, as when that cell is emptied.
func (e *earlier) ofFormerMachines() (answers []readers.Answer) {
	for _, was := range e.Removed {
		if !was.Effects().OfMachine.IsEmpty() && e.added[decision.NameKey("", was.Name)] {
			answers = append(answers, readers.Answer{Scope: was.Key()})
		}
	}
	return answers
}
