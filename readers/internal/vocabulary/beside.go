package vocabulary

import (
	"cmp"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

// besideRecipe is a line of beside.csv.
type besideRecipe struct {
	recipe
	neighbours []string
	isSure     bool
}

var besideRecipes = sync.OnceValue(func() (all []besideRecipe) {
	for _, line := range data.Records("beside.csv") {
		r := besideRecipe{loaded().recipeOf(line[2], line[3]), strings.Fields(line[1]), line[4] == "sure"}
		r.column = Named(line[0])
		all = append(all, r)
	}
	return all
})

func (r *besideRecipe) suits(has func(names ...string) bool) bool {
	for _, neighbour := range r.neighbours {
		names, isUnwanted := strings.CutPrefix(neighbour, "!")
		if has(strings.Split(names, "|")...) == isUnwanted {
			return false
		}
	}
	return !has(r.column.Name)
}

// ReadBeside reads a label that only its neighbours make plain. has tells which columns the table has.
func ReadBeside(label Label, has func(names ...string) bool) Meaning {
	if len(label.Text) > maxLength {
		return Meaning{}
	}
	v, first := loaded(), splits(label.Text)[0]
	w, stated := v.read(tokens(first.text)), cmp.Or(first.unit, label.Unit)
	_, binding := v.fromGroups(label.Groups, w)
	for _, r := range besideRecipes() {
		fits := r.fits(w.adding(binding), parts{}) && unit.Measures(stated, r.column.Kind)
		if fits && r.suits(has) {
			return Meaning{Input: r.column, Units: []string{stated}, Guessed: !r.isSure}
		}
	}
	return Meaning{}
}
