package stated

import (
	"math"
	"slices"
	"strconv"

	"github.com/axischeck/axischeck/internal/input"
)

// Draft holds inputs that are still being validated. It keeps their states and sets in step.
type Draft struct{ Inputs }

var (
	ofMechanics = input.OfMechanics.With(input.Mechanism)
	numbers     = input.All.Minus(input.OfSegment).Minus(ofMechanics).Where(input.ID.IsNumber)
	choices     = input.All.Minus(ofMechanics).Where(input.ID.IsChoice)
)

// NewDraft copies an axis and validates each of its inputs by itself.
// Those of a mechanism or of segments are left to the load, which may have no use for them.
func NewDraft(axis *input.Axis) *Draft {
	d := new(Draft)
	d.Axis, d.presets = input.Copy(axis), input.Presets(axis)
	d.clip()
	for id := range numbers.Plus(choices).Plus(ofMechanics.If(axis.Mechanics != nil)).All() {
		d.Note(id, id.State(&d.Axis))
	}
	d.Validate(numbers)
	for id := range choices.Among(d.given).All() {
		if words := id.Spec().Words; id.Choice(&d.Axis).Value < 0 {
			d.Reject(id, OutOfRange(words[0]+" … "+words[len(words)-1]))
		}
	}
	return d
}

// Edit returns a draft whose changes leave in as it is.
func (in *Inputs) Edit() *Draft {
	d := &Draft{*in}
	d.Axis = input.Copy(&in.Axis)
	d.clip()
	return d
}

// clip makes an append to any of its lists copy that list.
func (d *Draft) clip() {
	d.Axis.Problems = slices.Clip(d.Axis.Problems)
	d.Axis.Doubts = slices.Clip(d.Axis.Doubts)
	d.standIns = slices.Clip(d.standIns)
}

// Note adds an input to the set of its state. An input of the segments can be in both sets.
func (d *Draft) Note(id input.ID, state input.State) {
	switch state {
	case input.Given:
		d.given = d.given.With(id)
	case input.Unknown:
		d.unknown = d.unknown.With(id)
	}
}

func (d *Draft) setState(id input.ID, state input.State) {
	id.SetState(&d.Axis, state)
	d.given = d.given.Without(id)
	d.unknown = d.unknown.Without(id)
	d.Note(id, state)
}

// Set gives a numeric input another value.
func (d *Draft) Set(id input.ID, value input.Number) {
	*id.Number(&d.Axis) = value
	d.setState(id, value.State)
}

// Derive gives a numeric input the value that follows from others. Findings then point at those.
func (d *Draft) Derive(id input.ID, value input.Number, sources ...input.ID) {
	d.Set(id, value)
	d.Redirect(id, sources...)
}

// Redirect lets findings and problems point at other inputs in place of id.
func (d *Draft) Redirect(id input.ID, sources ...input.ID) {
	var cells []input.ID
	for _, source := range sources {
		cells = append(cells, d.Sources(source)...)
	}
	d.standIns = append(d.standIns, standIn{id, cells})
}

// TakeSwingAsReversing lets a typed swing say that a rotary axis runs out and back.
func (d *Draft) TakeSwingAsReversing() {
	if d.Typed().Has(input.SwingAngle) && d.Value(input.SwingAngle) != 0 && !d.RunsIn(input.Reversing) {
		d.Axis.Mode = input.Of(input.Reversing)
		d.Note(input.Mode, input.Given)
		d.Redirect(input.Mode, input.SwingAngle)
	}
}

// Unpreset notes that an input's value is now the axis's own.
func (d *Draft) Unpreset(id input.ID) { d.presets = d.presets.Without(id) }

// Imply notes inputs that the load brings along.
func (d *Draft) Imply(ids input.Set) { d.implied = d.implied.Plus(ids) }

// Drop makes inputs blank.
func (d *Draft) Drop(ids input.Set) {
	for id := range ids.Among(d.Filled()).All() {
		d.setState(id, input.Blank)
	}
}

// Distrust makes an input unknown, where the problem is reported at another.
func (d *Draft) Distrust(id input.ID) { d.setState(id, input.Unknown) }

// Reject makes an input unknown, and reports why.
func (d *Draft) Reject(id input.ID, problem input.Problem) {
	d.Distrust(id)
	d.Report(id, problem)
}

// RejectInSegment makes an input of one segment unknown, and reports why.
func (d *Draft) RejectInSegment(id input.ID, segment int, problem input.Problem) {
	id.InSegment(&d.Axis.Segments[segment]).State = input.Unknown
	d.Note(id, input.Unknown)
	problem.Segment = segment
	d.Report(id, problem)
}

// Report adds a problem with an input. The problem's Segment is kept.
func (d *Draft) Report(id input.ID, problem input.Problem) {
	ref := d.Source(id).Ref()
	ref.Segment = problem.Segment
	problem.Ref = ref
	d.Axis.Problems = append(d.Axis.Problems, problem)
}

// Doubt adds a doubt about an input. other is the input that it has to be seen beside, or None.
func (d *Draft) Doubt(id input.ID, kind input.ProblemKind, other input.ID) {
	d.Axis.Doubts = append(d.Axis.Doubts, input.Problem{Kind: kind, Ref: id.Ref(), Other: other.Field()})
}

// Validate rejects the given numbers among ids that their inputs cannot have.
func (d *Draft) Validate(ids input.Set) {
	for id := range ids.Among(d.given).All() {
		if !id.IsNumber() {
			continue
		}
		if allowed, ok := id.Admits(d.Value(id)); !ok {
			d.Reject(id, OutOfRange(allowed))
		}
	}
}

// Require rejects the blanks among ids.
func (d *Draft) Require(ids input.Set, kind input.ProblemKind) {
	for id := range ids.Minus(d.Filled()).All() {
		d.Reject(id, input.Problem{Kind: kind})
	}
}

// SameFigure is how far two statements of one figure may be apart, as a share of it.
const SameFigure = 0.02

// Agree rejects a given input that is too far from what the others give. slack widens what is allowed.
func (d *Draft) Agree(id input.ID, derived, slack float64) {
	size := d.Size(id)
	if d.IsGiven(id) && math.Abs(size-derived) > SameFigure*max(derived, size)+slack {
		hint := strconv.FormatFloat(derived, 'g', 6, 64)
		problem := input.Problem{Kind: input.Disagreement, Hints: []string{hint}}
		if d.Source(id) != id { // the figure is not in the unit of the cell that is blamed
			problem.Hints = nil
		}
		d.Reject(id, problem)
	}
}

// OutOfRange returns the problem of a value that is not among those allowed.
func OutOfRange(allowed string) input.Problem {
	return input.Problem{Kind: input.OutOfRange, Hints: []string{allowed}}
}

// Hint writes a number as the hint of a problem holds it.
func Hint(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }
