package decision

import (
	"net/url"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
)

// Effects says what decisions have done to one axis.
type Effects struct {
	Axis Axis // as the list has it
	// Answers holds those that have filled a blank, or replaced an earlier answer.
	Answers []*Decision
	// InCells holds the inputs whose cells hold an answer, or will; OfMachine those that are answered for its machine.
	InCells, OfMachine input.Set
	Corrections        []Correction
	Troubles           []Trouble
	// Proposals holds those that the axis is worked out with. Proposed holds the inputs that they have given it,
	// and Said those of them that a text has put in a blank.
	Proposals      []*Proposal
	Proposed, Said input.Set
	// Open holds blank decisions that would settle something on the axis.
	Open []Decision
	// Reasked holds the inputs whose answer is needed anew.
	Reasked input.Set
	// Confirmations holds those that keep an answer in force whose basis has changed.
	Confirmations []*Decision
	Trail         Trail
}

// IsEmpty reports whether the axis's row has nothing to tell of them.
func (e *Effects) IsEmpty() bool {
	return len(e.Answers)+len(e.Corrections)+len(e.Troubles)+len(e.Proposals) == 0
}

// Basing is [MadeOn] for an axis that has been decided on: a second correction rests on what the first did.
func (e *Effects) Basing(d Decision, f *Facts) Decision {
	for i := range e.Corrections {
		if d.Kind == ForCorrection && e.Corrections[i].Subject == d.Subject {
			d.basis = e.Corrections[i].basis
			return d
		}
	}
	return MadeOn(d, f)
}

// Correction is one that holds.
type Correction struct {
	Decision // with a scope and a basis that outlast edits
	Ref      input.Ref
}

// Trouble is a decision that has no effect on the axis, though it may be meant for it.
type Trouble struct {
	Decision
	Standing Standing // Unusable, Unplaced, Lapsed or Missing
	Changed  Ground   // for one that has lapsed
	// Ref is that of the problem which it raises, if it keeps the axis from passing.
	Ref input.Ref
	// Confirmation would keep a lapsed answer that still stands in its cell. Any other has none.
	Confirmation *Decision
}

// Trail is what a row of an annotated workbook notes in a hidden cell of its own: the answers in its
// cells with their bases, and the decisions from the sheet of questions that it was checked with.
// The cell goes wherever the row goes, so a later check sees what has changed and what is lost.
type Trail []Step

// Step is one decision of a trail.
type Step struct {
	Decision
	IsMissing bool // an earlier check has missed it, and asked again
}

const stepSeparator, ownerMark, sharedMark = "|", "of ", "#"

// Owner is the axis that a trail belongs to, as checksums.
type Owner struct {
	Name     string // "" for an axis without one
	Inputs   string
	IsShared bool // its name did not tell it from another axis
}

// OwnerName stands for an axis's name in its trail.
func OwnerName(machine, name string) string {
	if name == "" {
		return ""
	}
	return Checksum(NameKey(machine, name))[:12]
}

// EncodeTrail returns the text of the hidden cell.
func (e *Effects) EncodeTrail() string {
	const longest = 20_000
	t := e.Trail
	if len(t) == 0 {
		return ""
	}
	var text strings.Builder
	text.WriteString(ownerMark + OwnerName(e.Axis.Machine, e.Axis.Name) + "," + e.Axis.Inputs)
	if e.Axis.IsShared {
		text.WriteString(sharedMark)
	}
	text.WriteString(stepSeparator)
	for i := range t {
		facts := url.Values{"text": {t[i].Text}}
		if t[i].Unit != "" {
			facts.Set("unit", t[i].Unit)
		}
		if t[i].IsMissing {
			facts.Set("missing", "1")
		}
		if step := encode(&t[i].Decision, facts) + stepSeparator; text.Len()+len(step) <= longest {
			text.WriteString(step)
		}
	}
	return text.String()
}

// ParseTrail reads a hidden cell, and passes over what is no step.
func ParseTrail(text string) (t Trail, owner Owner) {
	if first, _, _ := strings.Cut(text, stepSeparator); strings.HasPrefix(first, ownerMark) {
		first, owner.IsShared = strings.CutSuffix(first, sharedMark)
		owner.Name, owner.Inputs, _ = strings.Cut(strings.Clone(first[len(ownerMark):]), ",")
	}
	for step := range strings.SplitSeq(text, stepSeparator) {
		if d, facts, isKey := decode(step); isKey {
			d.Text, d.Unit, d.Source = facts.Get("text"), facts.Get("unit"), OnSheet
			t = append(t, Step{d, facts.Has("missing")})
		}
	}
	return t, owner
}
