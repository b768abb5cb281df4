package input

import (
	"reflect"
	"slices"
	"testing"
)

// Coldest is the other end of the input "ambient", and no column.
var undeclared = []string{"Coldest"}

func TestEveryValueOfAnAxisIsDeclaredOnce(t *testing.T) {
	axis := &Axis{Mechanics: new(Mechanics), Segments: make([]Segment, 1)}
	keptBy := map[*State][]ID{}
	for id := range All.All() {
		if id.IsChoice() {
			state := id.Spec().choice.state(axis)
			keptBy[state] = append(keptBy[state], id)
		} else if number := id.Number(axis); number != nil {
			keptBy[&number.State] = append(keptBy[&number.State], id)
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
			if ids := keptBy[state]; len(ids) != 1 {
				t.Errorf("%s needs one entry in table.go, and has %q", member.Name, ids)
			}
		}
	}
}

func TestNoInputIsHalfDeclared(t *testing.T) {
	for _, s := range table {
		isNumber := s.number != nil || s.part != nil || s.segment != nil
		switch {
		case s.Title == "" || s.Help == "":
			t.Errorf("%s needs a title and a help", s.Name)
		case !isNumber && s.text == nil && s.choice == nil:
			t.Errorf("%s does not say where it is kept", s.Name)
		case isNumber != (s.Unit != ""):
			t.Errorf("%s: a number, and only a number, has a unit", s.Name)
		case (s.choice != nil) != (len(s.Words) > 1):
			t.Errorf("%s: a choice, and only a choice, has words", s.Name)
		case Named(s.Name) != s.ID && !OfSegment.Has(s.ID):
			t.Errorf("two inputs are named %s", s.Name)
		}
		for place := range s.Words {
			var axis Axis
			s.ID.Choose(&axis, Of(place))
			if s.ID.Choice(&axis) != Of(place) {
				t.Errorf("%s has no value of its own for %q", s.Name, s.Words[place])
			}
		}
	}
}

func TestEveryInputSurvivesItsReleasedSpelling(t *testing.T) {
	for id := range All.All() {
		var axis Axis
		id.MarkPreset(&axis)
		if At(id.Ref()) != id || id.Ref().String() != id.String() || Presets(&axis) != id.Alone() {
			t.Errorf("%s is %+v, and as a preset %v", id, id.Ref(), Presets(&axis).Refs())
		}
		if fields := id.Alone().Fields(); fields != id.Field() || !All.AsIn(fields).Has(id) {
			t.Errorf("%s has the fields %b", id, fields)
		}
		if hasOwn := id >= Machine && id <= Mechanism; hasOwn != (InFields(id.Field()) == id.Alone()) {
			t.Errorf("the field of %s stands for %v", id, InFields(id.Field()).Refs())
		}
	}
}

func TestASetHoldsInputsFromBothOfItsWords(t *testing.T) {
	set := SetOf(LoadShare, Mass, Supported, N2m).Without(N2m)
	if got := slices.Collect(set.All()); !slices.Equal(got, []ID{Mass, Supported, LoadShare}) || set.Len() != 3 {
		t.Errorf("it holds %v", got)
	}
	if set.Has(N2m, None) || !set.Has(N2m, LoadShare) || !All.Covers(set) || set.Covers(All) {
		t.Error("it is wrong about what it holds")
	}
}
