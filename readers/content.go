package readers

import (
	"regexp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file knows a column by what it holds, where its label does not tell.

// holding counts the first values of a column, and those that match.
func (t *Table) holding(b *binding, matches func(text string) bool) (matching, all int) {
	for i := range t.layout.Sample {
		if cell := t.layout.Sample[i].Cell(b.index); cell.Merge != grid.FromLeft && !vocabulary.IsBlank(cell.Trimmed()) {
			matching, all = matching+one(cell.Kind == grid.Text && matches(cell.Trimmed())), all+1
		}
	}
	return matching, all
}

func (b *binding) isFree() bool { return b.column == nil && !b.ignored && !b.ours && !b.holdsUnits }

func (b *binding) become(name string) {
	b.heading = heading{column: columnNamed(name), Meaning: vocabulary.Meaning{Loose: true}}
}

func (t *Table) has(name string) bool {
	return slices.ContainsFunc(t.columns, func(b binding) bool { return b.is(name) })
}

var motorName = regexp.MustCompile(`(?i)^(st\pL+ber )?E[A-Z][ _]?\d{3}`)

// findDrives binds the columns that hold designations, if the table has loads or conditions to go with them.
func (t *Table) findDrives() {
	var candidates []*binding
	labelled, others := false, 0
	for i := range t.columns {
		b := &t.columns[i]
		isDrive := b.column != nil && b.column.Field == rules.Drive
		others += one(b.column != nil && !b.column.Field.Has(rules.Drive|rules.Machine|rules.Name))
		if !isDrive && !b.isFree() {
			continue
		}
		if held, _ := t.holding(b, catalog.ResemblesDesignation); held > 0 && !isDrive {
			candidates = append(candidates, b)
		} else if held > 0 && !b.is("motor") {
			labelled = true
		}
	}
	for _, b := range candidates {
		motors, _ := t.holding(b, motorName.MatchString)
		switch held, all := t.holding(b, catalog.ResemblesDesignation); {
		case motors == held && 2*held >= all && !t.has("motor") && (labelled || len(candidates) > 1):
			b.become("motor")
		case motors < held && !labelled && others >= 2:
			t.vacate("drive", "gear")
			b.become("drive")
		}
	}
}

// vacate frees the columns of these names that hold no designation.
func (t *Table) vacate(names ...string) {
	for i := range t.columns {
		if b := &t.columns[i]; slices.ContainsFunc(names, b.is) && !b.mapped {
			if held, _ := t.holding(b, catalog.ResemblesDesignation); held == 0 {
				b.heading = heading{Meaning: vocabulary.Meaning{Class: vocabulary.Harmless}}
			}
		}
	}
}

func isChoiceOf(name string) func(string) bool {
	return func(text string) bool { return text[0] > '9' && columnNamed(name).choose(text).State == rules.Given }
}

// findChoices binds a column that holds nothing but mountings, or modes.
func (t *Table) findChoices() {
	for _, name := range []string{"mounting", "mode"} {
		if t.has(name) {
			continue
		}
		for i := range t.columns {
			b := &t.columns[i]
			if isOpen := (b.isFree() && !b.Class.IsHarmless()) || (b.is("ED") && !b.mapped); isOpen && t.holdsOnlyWordsOf(b, name) {
				b.become(name)
				break
			}
		}
	}
}

// holdsOnlyWordsOf wants one word that settles the choice. The others may only narrow it.
func (t *Table) holdsOnlyWordsOf(b *binding, name string) bool {
	if settled, _ := t.holding(b, isChoiceOf(name)); settled == 0 {
		return false
	}
	held, all := t.holding(b, func(text string) bool { return text[0] > '9' && columnNamed(name).choose(text).State != rules.Unknown })
	return held == all
}

// findMechanism reports whether the table names one. A label other than the column's
// own name needs values to prove it, and a vague one a mass too: a BOM's "Mechanics" stays what it was.
func (t *Table) findMechanism() bool {
	hasMass := slices.ContainsFunc(t.columns, func(b binding) bool {
		return b.isFree() && b.text != "" && words().read(b.label, vocabulary.Mechanisms).column == columnNamed("mass")
	})
	for i := range t.columns {
		b := &t.columns[i]
		if !b.is("mechanism") && (!hasMass || t.has("mechanism") || (!b.isFree() && !b.is("mode") && !b.is("drive")) || !words().NamesKindOfThing(b.label.Text)) {
			continue
		}
		held, all := t.holding(b, isChoiceOf("mechanism"))
		switch {
		case b.is("mechanism") && (held > 0 || b.mapped || (b.Exact && (all == 0 || hasMass))):
			return true
		case b.is("mechanism"):
			b.heading = heading{}
		case held > 0 && 2*held >= all:
			b.become("mechanism")
			return true
		}
	}
	return false
}

// findName takes a column of names for those of the axes, in a list that has no
// axis column and is not in our own words.
func (t *Table) findName() {
	if first := &t.columns[0]; t.Vertical && first.borrowed && first.isFree() { // the row over the columns
		if first.Class = vocabulary.Harmless; !t.has("axis") {
			first.become("axis")
		}
	}
	if t.has("axis") || slices.ContainsFunc(t.columns, func(b binding) bool { return b.column != nil && b.column.Field == rules.Drive && b.Exact }) {
		return
	}
	for i := range t.columns {
		if b := &t.columns[i]; b.isFree() && words().NamesThing(b.label.Text) {
			b.become("axis")
			return
		}
	}
}
