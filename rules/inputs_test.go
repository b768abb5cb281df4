package rules

import (
	"reflect"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

// Coldest is the other end of the input "ambient", and no column.
var undeclared = []string{"Coldest"}

func TestEveryValueOfAnAxisIsDeclaredOnce(t *testing.T) {
	axis := &Axis{Mechanics: new(Mechanics), Segments: make([]Segment, 1)}
	keptBy := map[*State][]string{}
	for _, d := range definitions.placed {
		if d.text == nil {
			keptBy[d.state(axis)] = append(keptBy[d.state(axis)], d.Name)
		}
	}
	for _, holder := range []reflect.Value{
		reflect.ValueOf(axis), reflect.ValueOf(axis.Mechanics), reflect.ValueOf(&axis.Segments[0]),
	} {
		for member, value := range holder.Elem().Fields() {
			if value.Kind() != reflect.Struct || slices.Contains(undeclared, member.Name) {
				continue
			}
			state, _ := reflect.TypeAssert[*State](value.FieldByName("State").Addr())
			if names := keptBy[state]; len(names) != 1 {
				t.Errorf("%s needs one entry in inputs.go, and has %q", member.Name, names)
			}
		}
	}
}

func TestNoInputIsHalfDeclared(t *testing.T) {
	for _, d := range definitions.all {
		isNumber := d.number != nil || d.part != nil || d.segment != nil
		switch {
		case d.Title == "" || d.Help == "":
			t.Errorf("%s needs a title and a help", d.Name)
		case !isNumber && d.text == nil && d.choice == nil:
			t.Errorf("%s does not say where it is kept", d.Name)
		case isNumber != (d.Unit != ""):
			t.Errorf("%s: a number, and only a number, has a unit", d.Name)
		case (d.choice != nil) != (len(d.Words) > 1):
			t.Errorf("%s: a choice, and only a choice, has words", d.Name)
		}
		for place := range d.Words {
			var axis Axis
			d.Choose(&axis, Of(place))
			if d.Choice(&axis) != Of(place) {
				t.Errorf("%s has no value of its own for %q", d.Name, d.Words[place])
			}
		}
	}
}

// An input that is declared and then forgotten would be read, and change nothing.
func TestEveryFurtherInputIsUsed(t *testing.T) {
	ofLoad := motorInputs.plus(shapingInputs).plus(allOf("cycle_rate orientation drives chosen_drive"))
	for d := range furtherInputs.without(ofLoad).each() {
		if !slices.ContainsFunc(allRules, func(r *Rule) bool { return r.about == d }) {
			t.Errorf("no rule is about %s, and no load takes it", d.Name)
		}
	}
}

func TestNoKindOfMechanismIsHalfDeclared(t *testing.T) {
	for _, m := range models {
		switch {
		case !m.needs.has(mass) || m.needs.within(leverInputs).isEmpty():
			t.Errorf("%s must need a mass, and a diameter or a feed", m.Kind)
		case m.Runs == 0:
			t.Errorf("%s does not say how it runs", m.Kind)
		case m.Axial == nil && m.Radial == nil:
			t.Errorf("%s names no force on the shaft", m.Kind)
		}
		for _, force := range []*mechanism.ShaftForce{m.Axial, m.Radial} {
			if force == nil {
				continue
			}
			for _, symbol := range symbolPattern().FindAllString(force.Formula, -1) {
				if mechanismSymbols[symbol[1:len(symbol)-1]] == nil {
					t.Errorf("%s: explain_mechanism.go has no symbol %s", m.Kind, symbol)
				}
			}
		}
	}
}
