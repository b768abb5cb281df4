package input

import (
	"iter"
	"math/bits"
)

// Set is a set of inputs. Its zero value is empty.
type Set struct{ low, high uint64 }

// This stops compiling once there are more inputs than a Set has bits.
const _ = 128 - uint(idCount)

// SetOf returns the set of the given inputs.
func SetOf(ids ...ID) Set { return Set{}.With(ids...) }

// span returns the inputs from first to last.
func span(first, last ID) (s Set) {
	for id := first; id <= last; id++ {
		s = s.With(id)
	}
	return s
}

// Alone returns the set that holds only this input.
func (id ID) Alone() Set { return Set{1 << id, 1 << (id - 64)} } // a shift by 64 or more gives 0

// If returns the set that holds only this input if the condition holds, and the empty set otherwise.
func (id ID) If(condition bool) Set { return id.Alone().If(condition) }

// If returns s if the condition holds, and the empty set otherwise.
func (s Set) If(condition bool) Set {
	if condition {
		return s
	}
	return Set{}
}

// With returns s and the given inputs.
func (s Set) With(ids ...ID) Set {
	for _, id := range ids {
		s = s.Plus(id.Alone())
	}
	return s
}

// Without returns s less the given inputs.
func (s Set) Without(ids ...ID) Set { return s.Minus(SetOf(ids...)) }

// Plus returns the inputs that are in either set.
func (s Set) Plus(other Set) Set { return Set{s.low | other.low, s.high | other.high} }

// Minus returns the inputs of s that are not in other.
func (s Set) Minus(other Set) Set { return Set{s.low &^ other.low, s.high &^ other.high} }

// Among returns the inputs that are in both sets.
func (s Set) Among(other Set) Set { return Set{s.low & other.low, s.high & other.high} }

// Where returns the inputs of s for which a condition holds.
func (s Set) Where(holds func(ID) bool) (kept Set) {
	for id := range s.All() {
		kept = kept.Plus(id.If(holds(id)))
	}
	return kept
}

// Has reports whether s holds at least one of the given inputs.
func (s Set) Has(ids ...ID) bool { return s.Overlaps(SetOf(ids...)) }

// Overlaps reports whether the two sets have an input in common.
func (s Set) Overlaps(other Set) bool { return !s.Among(other).IsEmpty() }

// Covers reports whether s holds every input of other.
func (s Set) Covers(other Set) bool { return other.Minus(s).IsEmpty() }

// IsEmpty reports whether s holds no input.
func (s Set) IsEmpty() bool { return s == Set{} }

// Len returns the number of inputs in s.
func (s Set) Len() int { return bits.OnesCount64(s.low) + bits.OnesCount64(s.high) }

// First returns the input with the lowest ID, or [None] for the empty set.
func (s Set) First() ID {
	switch {
	case s.low != 0:
		return ID(bits.TrailingZeros64(s.low))
	case s.high != 0:
		return ID(64 + bits.TrailingZeros64(s.high))
	default:
		return None
	}
}

// All yields the inputs in the order of their IDs.
func (s Set) All() iter.Seq[ID] {
	return func(yield func(ID) bool) {
		for word, rest := range [...]uint64{s.low, s.high} {
			for ; rest != 0; rest &= rest - 1 {
				if !yield(ID(64*word + bits.TrailingZeros64(rest))) {
					return
				}
			}
		}
	}
}
