package vocabulary

import (
	"cmp"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

// besideRecipe is a line of beside.csv.
type besideRecipe struct {
	recipe
	neighbours []neighbour
	isSure     bool
}

// neighbour is satisfied by any one of its columns or, if it is unwanted, by none.
type neighbour struct {
	columns    []input.ID
	isUnwanted bool
}

// neighboursOf reads a text such as "t_acc|t_dec !M2". A name stands for the axis's column and for the segment's.
func neighboursOf(text string) (neighbours []neighbour) {
	for field := range strings.FieldsSeq(text) {
		names, isUnwanted := strings.CutPrefix(field, "!")
		n := neighbour{isUnwanted: isUnwanted}
		for name := range strings.SplitSeq(names, "|") {
			n.columns = append(n.columns, namesakesOf(named(name))...)
		}
		neighbours = append(neighbours, n)
	}
	return neighbours
}

func namesakesOf(column *Column) (ids []input.ID) {
	for _, c := range Columns {
		if c.Name == column.Name {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

var besideRecipes = sync.OnceValue(func() (all []besideRecipe) {
	for _, line := range data.Records("beside.csv") {
		r := besideRecipe{loaded().recipeOf(line[2], line[3]), neighboursOf(line[1]), line[4] == "sure"}
		r.column = named(line[0])
		all = append(all, r)
	}
	return all
})

func (r *besideRecipe) suits(has func(...input.ID) bool) bool {
	for _, n := range r.neighbours {
		if has(n.columns...) == n.isUnwanted {
			return false
		}
	}
	return !has(namesakesOf(r.column)...)
}

// ReadBeside reads a label that only its neighbours make plain. has tells which columns the table has.
func ReadBeside(label Label, has func(...input.ID) bool) Meaning {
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
