package readers

import (
	"iter"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file proposes what the words of an axis may say: one in a cell that is not known for certain,
// and its name, its remarks and the texts around it.

func (r *Row) propose(p *decision.Proposal, id input.ID) {
	const most = 200
	r.proposed = r.proposed.Plus(id.If(id != input.None))
	if len(r.proposals) < most && !slices.Contains(r.proposals, p) {
		r.proposals = append(r.proposals, p)
	}
}

func wordProposal(id input.ID, text string, values []string) *decision.Proposal {
	const most = 3
	d := Answer{
		Kind:    ForWord,
		Subject: id.String(),
		Scope:   strings.Clone(text),
		Text:    values[0],
		Source:  decision.Proposed,
	}
	return &decision.Proposal{Decision: d, Others: values[1:min(len(values), most)]}
}

// proposeWord returns the value that a word in a cell resembles, or nil.
func proposeWord(meant *vocabulary.Column, text string) *decision.Proposal {
	if vocabulary.NamesLackingKind(text) || vocabulary.IsOpen(text) || strings.Contains(text, "?") {
		return nil
	}
	if values := examples.RankWord(meant.Name, text); values != nil {
		return wordProposal(meant.ID, text, values)
	}
	return nil
}

// takeSecondWord reads the "vertikal" of "Zahnstange vertikal".
func (r *Row) takeSecondWord(record *grid.Row) {
	c := r.Table.schema.For(input.Mechanism, 0)
	if c == nil || r.Mechanics == nil {
		return
	}
	text := record.Cell(c.Index).Trimmed()
	if slices.Contains(input.Mechanism.Spec().Words, text) {
		return // our own word says no more
	}
	r.texts = append(r.texts, text)
	word := vocabulary.OrientationIn(text)
	if word == "" || r.Mechanics.Kind.Value == input.Hoist {
		return
	}
	switch said := rules.Of(word == "vertical"); {
	case r.Vertical.State == rules.Blank:
		r.Vertical = said
		r.stated = append(r.stated, statedInput{input.Orientation.Ref(), r.Table.cellOf(r.record, c.Index)})
	case r.Vertical.State == rules.Given && r.Vertical != said:
		r.Vertical.State = rules.Unknown
		r.report(rules.Problem{Kind: rules.Disagreement, Ref: input.Orientation.Ref()})
	}
}

// notePlane lets "Plane of motion: vertical" speak of the pivot of what turns.
func (r *Row) notePlane(record *grid.Row) {
	if c := r.Table.schema.For(input.Orientation, 0); c != nil && input.Angle.State(&r.Axis) != rules.Blank {
		r.texts = append(r.texts, c.Text+": "+record.Cell(c.Index).Trimmed())
	}
}

// sayable lists the inputs that a text may fill. The kind comes first, as the others depend on it.
var sayable = []input.ID{
	input.Mechanism, input.Orientation, input.Pivot, input.Supported, input.Motion, input.Mode, input.BrakeAtRest,
}

// isOpenTo reports a blank that the axis has a use for.
func (r *Row) isOpenTo(id input.ID) bool {
	m := r.Mechanics
	movesMass := m != nil &&
		(m.Kind.State != rules.Blank || m.Mass.State != rules.Blank || m.Payload.State != rules.Blank ||
			r.Tension.State != rules.Blank)
	if id.State(&r.Axis) != rules.Blank || (!movesMass && id != input.Mode) {
		return false
	}
	isOf := func(kinds ...input.Kind) bool { return slices.Contains(kinds, m.Kind.Value) }
	switch id {
	case input.Orientation:
		return m.Incline.State == rules.Blank && !isOf(input.Hoist, input.Table, input.Arm, input.Winder, input.Roller)
	case input.Pivot:
		return isOf(input.Arm, input.Table)
	case input.BrakeAtRest:
		return isOf(input.Hoist, input.Arm) || r.Vertical == rules.Of(true)
	case input.Motion:
		return m.TMove.State != rules.Blank && r.TAcc.State == rules.Blank && m.VMax.State == rules.Blank
	default:
		return true
	}
}

// readSayings goes from the axis's own words to those for the whole sheet. The first that says something counts.
func (l *List) readSayings(r *Row) {
	if r.Table.schema == nil || r.Table.IsCycle || (r.Mechanics == nil && r.Mode.State != rules.Blank) {
		return
	}
	for _, id := range sayable {
		if r.isOpenTo(id) {
			l.readSaying(r, id)
		}
		if id == input.Mechanism && r.isOpenTo(id) {
			l.readKindFromSizes(r)
		}
	}
}

func (l *List) readSaying(r *Row, id input.ID) {
	for text := range r.textsFor(id) {
		if l.takeSaying(r, id, text, l.saying(id, text)) {
			return
		}
	}
}

// takeSaying reports whether a text has filled a blank: by a person's word on it, or else by our proposal.
func (l *List) takeSaying(r *Row, id input.ID, text string, p *decision.Proposal) bool {
	value := ""
	if decided := l.source.record.Word(id, text); decided != nil {
		value = decided.Text
		r.restOn(decided)
	} else if p != nil {
		value, r.said = p.Text, r.said.With(id)
		r.propose(p, id)
	}
	if value == "" {
		return false
	}
	choice := vocabulary.For(id).Place(value)
	if choice.State == rules.Given {
		id.Choose(&r.Axis, choice)
	}
	return choice.State == rules.Given
}

type sayingKey struct {
	id   input.ID
	text string
}

// saying returns nil for a text that says nothing of an input. Texts repeat, so it remembers them.
func (l *List) saying(id input.ID, text string) *decision.Proposal {
	const remembered = 5000
	p, isKnown := l.sayings[sayingKey{id, text}]
	if isKnown {
		return p
	}
	if value := examples.Says(id.String(), text); value != "" {
		others := slices.DeleteFunc(slices.Clone(id.Spec().Words), func(word string) bool { return word == value })
		if len(others) > 2 {
			others = nil
		}
		p = wordProposal(id, text, append([]string{value}, others...))
	}
	if len(l.sayings) < remembered {
		l.sayings[sayingKey{id, strings.Clone(text)}] = p
	}
	return p
}

// textsFor yields those that may speak of the axis, the nearest first. Its name and its sheet's tell
// only what it is.
func (r *Row) textsFor(id input.ID) iter.Seq[string] {
	return func(yield func(string) bool) {
		var names, sheet []string
		if id == input.Mechanism || id == input.Orientation {
			names, sheet = []string{r.Name}, []string{r.Table.Sheet}
		}
		for _, text := range slices.Concat(r.texts, names, r.Table.usage.notes.TextsFor(r.Line), sheet) {
			if text != "" && !yield(text) {
				return
			}
		}
	}
}

// reportProposals makes a problem of them, so that the axis does not pass.
func (r *Row) reportProposals() {
	if len(r.proposals) == 0 {
		return
	}
	if r.decided == nil {
		facts := r.facts(input.Set{})
		r.decided = &decision.Effects{Axis: r.identify(&facts)}
	}
	r.decided.Proposals, r.decided.Proposed, r.decided.Said = r.proposals, r.proposed, r.said
	r.report(rules.Problem{Kind: input.Proposed, Ref: r.unreadAt(r.Anchor(), "")})
}
