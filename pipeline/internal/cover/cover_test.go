package cover

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
)

func TestNoChoiceHasFewerTypes(t *testing.T) {
	const typeCount = 9
	random, types := rand.New(rand.NewPCG(1, 2)), catalog.Builtin().Ratings()[:typeCount]
	for range 500 {
		var options [][]*catalog.Rating
		var sets []uint
		for range 1 + random.IntN(12) {
			own, set := []*catalog.Rating{}, uint(0)
			for _, at := range random.Perm(typeCount)[:1+random.IntN(4)] {
				own, set = append(own, types[at]), set|1<<at
			}
			options, sets = append(options, own), append(sets, set)
		}
		least := typeCount
		for choice := range uint(1 << typeCount) {
			if !slices.ContainsFunc(sets, func(set uint) bool { return set&choice == 0 }) {
				least = min(least, bits.OnesCount(choice))
			}
		}
		chosen := Choose(options, nil)
		if got := len(slices.Compact(slices.SortedFunc(slices.Values(chosen), lighter))); got != least {
			t.Fatalf("%b: %d types, but %d would do", sets, got, least)
		}
	}
}

func TestATypeThatIsPresentComesFirst(t *testing.T) {
	types := slices.SortedFunc(slices.Values(catalog.Builtin().Ratings()[:2]), lighter)
	if got := Choose([][]*catalog.Rating{types}, types[1:]); got[0] != types[1] {
		t.Errorf("got %s", got[0])
	}
}
