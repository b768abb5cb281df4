package readers

import (
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/rules"
)

// This file proposes figures: one in a remark for a blank, as in "E-stop 900 Nm", and the sense of a "1.500".

// mention is a remark that names figures.
type mention struct {
	*prose.Said
	at Cell
}

// readMentions drops the doubt of a remark whose figures have all found their inputs.
// One that a person has confirmed is left as it is.
func (l *List) readMentions(r *Row) {
	if len(r.mentions) == 0 || r.Table.schema.Kind != schema.Axes {
		return
	}
	for _, m := range r.mentions {
		at := slices.IndexFunc(r.Doubts, func(p rules.Problem) bool {
			cell, _ := r.Cell(p.Ref)
			return p.Kind == rules.UnreadText && cell == m.at
		})
		if at < 0 || l.confirmationOfDoubt(r, &r.Doubts[at]) != nil {
			continue
		}
		isSettled := m.HasOnlyFigures()
		for _, figure := range m.Figures {
			isSettled = l.takeFigure(r, figure, m) && isSettled
		}
		if isSettled {
			r.Doubts = slices.Delete(r.Doubts, at, at+1)
		}
	}
}

// takeFigure reports whether the axis has the figure afterwards, or a person has said that it is none.
func (l *List) takeFigure(r *Row, figure prose.Figure, m mention) bool {
	id := r.inputFor(figure, m.Figures)
	reader := value.For(id)
	reader.State(figure.Unit)
	reading, problem := reader.Read(&grid.Cell{Text: figure.Number}, "", &l.source.convention)
	isPlain := problem == nil && !reading.IsOpen
	decided := l.source.record.Word(id, figure.Words)
	switch {
	case decided != nil && decision.SaysNothing(decided):
		return true
	case id.State(&r.Axis) != rules.Blank:
		return figure.IsKnown && isPlain && *id.Number(&r.Axis) == rules.Of(reading.Value)
	case decided != nil:
		r.restOn(decided)
	case !isPlain || !r.hasUseFor(id):
		return false
	default:
		p := wordProposal(id, figure.Words, []string{spellFigure(reading.Value, id)})
		r.propose(p, id)
		r.said = r.said.Plus(id.Alone().Among(prose.Coefficients)) // these have a range, in which it may pass anyway
		decided = &p.Decision
	}
	new(presetOf(decided)).store(r, l.source.settings)
	r.stated = append(r.stated, statedInput{id.Ref(), m.at})
	return true
}

// inputFor lets a peak torque settle what a plain speed and a lasting torque are, as it does among columns.
func (r *Row) inputFor(figure prose.Figure, all []prose.Figure) input.ID {
	isPeak := func(other prose.Figure) bool { return other.Input == input.M2acc }
	hasPeak := r.M2.State == rules.Blank && (r.M2acc.State != rules.Blank || slices.ContainsFunc(all, isPeak))
	switch {
	case hasPeak && figure.Input == input.N2:
		return input.N2max
	case hasPeak && figure.Input == input.M2:
		return input.M2eff
	default:
		return figure.Input
	}
}

// workedOut holds the figures that follow from a mechanism, a move or segments.
var workedOut = input.SetOf(input.N2, input.M2, input.N2m, input.N2max, input.M2eq, input.M2eff, input.M2acc,
	input.ED, input.N1m, input.N1max, input.M1eff, input.M1max)

// hasUseFor keeps a figure from turning a sound load into half of another.
func (r *Row) hasUseFor(id input.ID) bool {
	isMove := r.isMove()
	switch {
	case input.OnlyOfMechanism.Has(id):
		return r.Mechanics != nil
	case input.OfMove.Has(id):
		return r.Mechanics != nil || isMove
	default:
		return !workedOut.Has(id) || (r.Mechanics == nil && !isMove && len(r.Segments) == 0)
	}
}

// takeAmbiguous proposes to read a "1.500" as 1500, where another cell of its row, such as a price, is written so.
// Only inputs prove a file's decimal mark, since those cells may come from another source.
func (r *Row) takeAmbiguous(e *entry) bool {
	id, mark := e.column.Input.ID, number.Mark(0)
	if e.record == nil || e.column.Input.IsSegment() || e.column.Adds || e.convention.Evidence() != 0 {
		return false
	}
	for i := range e.record.Cells {
		mark |= value.Proof(&e.record.Cells[i])
	}
	asInRow := &value.Convention{Evidence: func() number.Mark { return mark }}
	reading, problem := e.column.Numbers.Read(e.cell, e.unit, asInRow)
	const leastWithThousands = 1000 // a position such as 1.1 must not make a force of 1.5 N
	if problem != nil || number.Parse(e.cell.Trimmed()).Value(mark) < leastWithThousands {
		return false
	}
	if reading.IsOpen || (reading.Unit == nil && e.notes.On(e.column.Numbers.Kind) != nil) {
		return false
	}
	words := e.column.Text + ": " + e.cell.Trimmed()
	decided := e.decisions.Word(id, words)
	if decided == nil {
		p := wordProposal(id, words, []string{spellFigure(reading.Value, id)})
		r.propose(p, id)
		decided = &p.Decision
	}
	if decision.SaysNothing(decided) {
		return false
	}
	r.restOn(decided)
	new(presetOf(decided)).store(r, new(settings))
	return true
}

func (l *List) noteWordsInUse(r *Row) {
	for _, d := range r.shared {
		if d.Kind == ForWord {
			l.wordsInUse[d] = true
		}
	}
}

// warnOfIdleFigures tells of each that was accepted for words which the list no longer has.
func (l *List) warnOfIdleFigures() {
	for _, d := range l.source.record.InForce(ForWord) {
		isFigure := input.Named(d.Subject).IsNumber() && !decision.SaysNothing(d)
		if isFigure && !l.wordsInUse[d] && d.Source != decision.Remembered {
			l.warn(atAnswer(d, "", message.UnplacedAnswer(d.Text, d.Scope)))
		}
	}
}

// spellFigure writes one with the method's unit, so that it reads the same with either decimal mark.
func spellFigure(figure float64, id input.ID) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(figure, 'g', 6, 64), 64) // it reads what it writes
	text := strconv.FormatFloat(rounded, 'f', -1, 64)
	if number.Parse(text).Ambiguous() {
		text += "0"
	}
	return strings.TrimSuffix(text+" "+id.Spec().Unit, " 1")
}
