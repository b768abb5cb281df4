package readers

import (
	"cmp"
	"fmt"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
)

// DoubtKey names a doubt by what its cell holds, so that a confirmation lapses when that changes.
// A doubt that several axes have from one cell has one key.
func (r *Row) DoubtKey(doubt *rules.Problem) string { return r.doubtKey(doubt, r.Key()) }

func (r *Row) doubtKey(doubt *rules.Problem, axis string) string {
	parts := []string{string(doubt.Kind), doubt.Text}
	if r.Shares(doubt) {
		return decision.Checksum(parts...)
	}
	parts = append(parts, axis, r.ColumnName(doubt.Ref))
	switch id := input.At(doubt.Ref); {
	case input.OfSegment.Has(id) && doubt.Segment < len(r.Segments):
		parts = append(parts, fmt.Sprintf("%.6g", id.InSegment(&r.Segments[doubt.Segment]).Value))
	case id.IsNumber() && !input.OfSegment.Has(id):
		axis := r.Axis // it may get Mechanics
		parts = append(parts, fmt.Sprintf("%.6g", id.Number(&axis).Value))
	}
	return decision.Checksum(parts...)
}

// Confirmation returns the blank answer that confirms a doubt. Unlike one with [Row.DoubtKey],
// it stays with its axis when rows that share a name change places.
func (r *Row) Confirmation(doubt *rules.Problem) Answer {
	answer := Answer{Kind: ForDoubt, Subject: r.doubtKey(doubt, decision.NameKey(r.Machine, r.Name))}
	if !r.Shares(doubt) {
		axis, _ := r.Identity()
		answer.Scope = axis.Inputs
	}
	return answer
}

// Shares reports whether a doubt comes from a header or from a text outside the axis.
func (r *Row) Shares(doubt *rules.Problem) bool {
	switch doubt.Kind {
	case rules.UnknownWord, rules.MotorSide:
		return doubt.Text != ""
	case rules.UnreadText:
		cell, _ := r.Cell(doubt.Ref)
		if r.Table.Vertical {
			return cell.Column != r.record || cell.Row < r.Table.HeaderRow || cell.Row > r.Table.LastRow
		}
		return cell.Row != r.record
	default:
		return false
	}
}

// Confirm notes those of the doubts that the list's answers confirm, and returns those answers.
// Unlike the rest of a list, it may be used on any goroutine.
func (l *List) Confirm(r *Row, doubts []rules.Problem) (used []*Answer) {
	if !l.source.record.HasConfirmations() {
		return nil
	}
	for i := range doubts {
		if answer := l.confirmationOfDoubt(r, &doubts[i]); answer != nil {
			r.Confirmed, used = append(r.Confirmed, doubts[i]), append(used, answer)
		}
	}
	return used
}

func (l *List) confirmationOfDoubt(r *Row, doubt *rules.Problem) *Answer {
	if !l.source.record.HasConfirmations() {
		return nil
	}
	return cmp.Or(l.confirmationOf(r, r.Confirmation(doubt)), l.confirmationByKey(r, doubt))
}

// confirmationOf returns the answer to a blank confirmation, or nil. Where the name does not tell
// the axis, its inputs must be the same.
func (l *List) confirmationOf(r *Row, blank Answer) *Answer {
	for _, d := range l.source.record.Confirmations(blank.Subject) {
		isTold := l.census.IsAlone(&decision.Axis{Machine: r.Machine, Name: r.Name}) &&
			(r.Name != "" || d.Source != TakenOver)
		if (isTold || d.Scope == blank.Scope) && decision.MayConfirm(d, r.Name) {
			return d
		}
	}
	return nil
}

// confirmationByKey finds one of a program or an older release. Its key counts rows that share a name,
// so for those it is not taken over.
func (l *List) confirmationByKey(r *Row, doubt *rules.Problem) *Answer {
	for _, d := range l.source.record.Confirmations(r.DoubtKey(doubt)) {
		isTold := d.Source != TakenOver || (r.Name != "" && r.namesakes == 0)
		if isTold && d.Scope == "" && decision.MayConfirm(d, r.Name) {
			return d
		}
	}
	return nil
}
