package rules

import (
	"iter"
	"math/bits"
	"slices"
	"strings"
)

// inputTable finds the definitions.
type inputTable struct {
	all     []*Definition
	placed  []*Definition // one for each input: the parts, the fields, then the further ones
	byField [64]*Definition
	byPart  [32]*Definition
}

func indexed(all []*Definition) *inputTable {
	t := &inputTable{all: all}
	var further []*Definition
	for _, d := range slices.Backward(all) { // so that the first of a Ref wins
		switch {
		case d.Ref.Field == 0:
			d.Ref = Ref{Field: Further, Input: d.Name}
			further = slices.Insert(further, 0, d)
		case d.Ref.Part != 0:
			t.byPart[d.Ref.Part.index()] = d
		default:
			t.byField[d.Ref.Field.index()] = d
		}
	}
	for _, d := range slices.Concat(t.byPart[:], t.byField[:], further) {
		if d != nil {
			d.place, t.placed = len(t.placed), append(t.placed, d)
		}
	}
	if len(t.placed) > 64*len(inputs{}) {
		panic("rules: the type inputs needs one more word")
	}
	return t
}

// of returns the definition of a single field, or nil.
func (t *inputTable) of(f Field) *Definition {
	if f.count() != 1 {
		return nil
	}
	return t.byField[f.index()]
}

// named returns the input of an axis that has this name.
func named(name string) *Definition {
	for _, d := range definitions.all {
		if d.Name == name {
			return d
		}
	}
	panic("rules: the table in inputs.go has no input " + name)
}

// inputs is a set of an axis's inputs.
type inputs [2]uint64

// allOf returns the set of the names in a text.
func allOf(names string) (set inputs) {
	for name := range strings.FieldsSeq(names) {
		set = set.with(named(name))
	}
	return set
}

// inputsThat returns those of the table for which a condition holds.
func inputsThat(holds func(*Definition) bool) (set inputs) {
	for _, d := range definitions.placed {
		if holds(d) {
			set = set.with(d)
		}
	}
	return set
}

func (in inputs) with(d *Definition) inputs {
	in[d.place/64] |= 1 << (d.place % 64)
	return in
}

func (in inputs) has(d *Definition) bool { return in[d.place/64]&(1<<(d.place%64)) != 0 }

func (in inputs) plus(other inputs) inputs { return inputs{in[0] | other[0], in[1] | other[1]} }

func (in inputs) without(other inputs) inputs { return inputs{in[0] &^ other[0], in[1] &^ other[1]} }

func (in inputs) within(other inputs) inputs { return inputs{in[0] & other[0], in[1] & other[1]} }

func (in inputs) isEmpty() bool { return in == inputs{} }

func (in inputs) count() int { return bits.OnesCount64(in[0]) + bits.OnesCount64(in[1]) }

func (in inputs) each() iter.Seq[*Definition] {
	return func(yield func(*Definition) bool) {
		for word, rest := range in {
			for ; rest != 0; rest &= rest - 1 {
				if !yield(definitions.placed[64*word+bits.TrailingZeros64(rest)]) {
					return
				}
			}
		}
	}
}

// first returns nil for an empty set.
func (in inputs) first() *Definition {
	for d := range in.each() {
		return d
	}
	return nil
}

// in keeps those that the axis has in a state.
func (in inputs) in(state State, a *Axis) (kept inputs) {
	for d := range in.each() {
		if d.State(a) == state {
			kept = kept.with(d)
		}
	}
	return kept
}

// filled keeps those that are not blank.
func (in inputs) filled(a *Axis) inputs { return in.without(in.in(Blank, a)) }

// preset keeps those that were assumed for all axes.
func (in inputs) preset(a *Axis) (kept inputs) {
	for d := range in.each() {
		if d.IsPreset(a) {
			kept = kept.with(d)
		}
	}
	return kept
}

func (in inputs) refs() (refs []Ref) {
	for d := range in.each() {
		refs = append(refs, d.Ref)
	}
	return refs
}

// The sets that follow from the table.
var (
	axisNumbers   = inputsThat(func(d *Definition) bool { return d.number != nil })
	axisChoices   = inputsThat(func(d *Definition) bool { return d.choice != nil && d.Ref.Field != Mechanism })
	parts         = inputsThat(func(d *Definition) bool { return d.Ref.Part != 0 })
	furtherInputs = inputsThat(func(d *Definition) bool { return d.Ref.Field == Further })
)
