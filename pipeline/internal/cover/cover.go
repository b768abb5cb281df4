// Package cover chooses few types of drive for many axes. That is the set cover problem: it starts
// from a greedy choice, and searches for a better one for a fixed number of steps. Nothing in it
// depends on the order of the axes.
package cover

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"github.com/axischeck/axischeck/catalog"
)

const maxSteps = 100_000

// candidate is a type, with one bit for each axis that can take it.
type candidate struct {
	*catalog.Rating
	serves *big.Int
}

func lighter(a, b *catalog.Rating) int {
	if a.Mass != b.Mass || a == b {
		return cmp.Compare(a.Mass, b.Mass)
	}
	return cmp.Or(cmp.Compare(a.N1N, b.N1N), cmp.Compare(a.I, b.I), cmp.Compare(a.String(), b.String()))
}

// Choose returns one of its options for each axis. Types that are present cost nothing.
func Choose(options [][]*catalog.Rating, present []*catalog.Rating) []*catalog.Rating {
	isPresent := func(r *catalog.Rating) bool { return slices.Contains(present, r) }
	var needs [][]*catalog.Rating
	for _, own := range options {
		if !slices.ContainsFunc(own, isPresent) {
			needs = append(needs, slices.SortedFunc(slices.Values(own), lighter))
		}
	}
	slices.SortFunc(needs, func(a, b []*catalog.Rating) int {
		return cmp.Or(cmp.Compare(len(a), len(b)), slices.CompareFunc(a, b, lighter))
	})
	types := slices.Concat(fewest(slices.CompactFunc(needs, slices.Equal)), present)
	slices.SortFunc(types, lighter)

	chosen := make([]*catalog.Rating, len(options))
	for i, own := range options {
		chosen[i] = types[slices.IndexFunc(types, func(r *catalog.Rating) bool { return slices.Contains(own, r) })]
	}
	return chosen
}

func fewest(needs [][]*catalog.Rating) (types []*catalog.Rating) {
	all := candidates(needs)
	open := new(big.Int)
	for i := range needs {
		open.SetBit(open, i, 1)
	}
	s := search{candidates: widest(all), steps: maxSteps}
	s.best = s.greedy(open)
	s.improve(open, nil)

	// Each type gives way to the lightest that serves the axes which are left to it.
	for i := range s.best {
		own := new(big.Int).Set(open)
		for _, other := range slices.Concat(s.best[:i], s.best[i+1:]) {
			own.AndNot(own, other.serves)
		}
		c := all[slices.IndexFunc(all, func(other candidate) bool { return includes(other.serves, own) })]
		s.best[i] = c
		types = append(types, c.Rating)
	}
	return types
}

// candidates returns the types that some axis may have, lightest first.
func candidates(needs [][]*catalog.Rating) (all []candidate) {
	serves := map[*catalog.Rating]*big.Int{}
	for axis, own := range needs {
		for _, r := range own {
			if serves[r] == nil {
				serves[r] = new(big.Int)
				all = append(all, candidate{r, serves[r]})
			}
			serves[r].SetBit(serves[r], axis, 1)
		}
	}
	slices.SortFunc(all, func(a, b candidate) int { return lighter(a.Rating, b.Rating) })
	return all
}

// widest leaves out each type whose axes another serves too.
func widest(all []candidate) (kept []candidate) {
	byCount := func(a, b candidate) int { return count(b.serves) - count(a.serves) }
	for _, c := range slices.SortedStableFunc(slices.Values(all), byCount) {
		if !slices.ContainsFunc(kept, func(other candidate) bool { return includes(other.serves, c.serves) }) {
			kept = append(kept, c)
		}
	}
	return kept
}

func includes(set, subset *big.Int) bool { return without(subset, set).Sign() == 0 }

func without(set, other *big.Int) *big.Int { return new(big.Int).AndNot(set, other) }

func count(set *big.Int) (members int) {
	for _, word := range set.Bits() {
		members += bits.OnesCount(uint(word))
	}
	return members
}

type search struct {
	candidates, best []candidate
	steps            int // that are left
}

func (s *search) greedy(open *big.Int) (taken []candidate) {
	for open.Sign() != 0 {
		c := slices.MinFunc(s.candidates, func(a, b candidate) int {
			return count(without(open, a.serves)) - count(without(open, b.serves))
		})
		taken = append(taken, c)
		open = without(open, c.serves)
	}
	return taken
}

// improve tries each type for the first open axis, which has the fewest options.
func (s *search) improve(open *big.Int, taken []candidate) {
	if open.Sign() == 0 {
		s.best = slices.Clone(taken)
		return
	}
	first := int(open.TrailingZeroBits())
	for _, c := range s.candidates {
		if c.serves.Bit(first) == 1 && len(taken)+1 < len(s.best) && s.steps > 0 {
			s.steps--
			s.improve(without(open, c.serves), append(taken, c))
		}
	}
}
