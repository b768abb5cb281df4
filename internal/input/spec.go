package input

import (
	"fmt"
	"math"
	"slices"
)

// Spec declares one input: what it is called, which values it takes, and where an axis keeps it.
type Spec struct {
	ID    ID
	Name  string // of its column
	Fills ID     // the input that this is a further column for; None for most

	Unit        string   // "1" for a plain number, and "" for a text or a word
	Words       []string // the values of an input that takes one of a few
	Title, Help string   // in English

	IsLoad      bool // a value in it makes a row an axis, even without a drive
	Rising      bool // a larger value is never milder
	Falling     bool // a smaller one is never milder
	IsBound     bool // it is itself a bound, so that "max." or "min." before it adds nothing
	OfMechanism bool // only a mechanism has it, though [Mechanics] does not keep it

	Blank Range  // what it may be where it has no value
	Loads Aspect // of a mechanism's input: the findings that point at it

	valid validity

	// One of these says where the value is kept.
	text    func(*Axis) *string
	number  func(*Axis) *Number
	part    func(*Mechanics) *Number
	segment func(*Segment) *Number
	choice  *choice
}

// Range holds the values that a blank may have, from the favourable end to the unfavourable one.
type Range struct{ Best, Worst float64 }

var endless = math.Inf(1)

// Aspect is a side of the load on a drive. Several can be joined with |.
type Aspect uint8

// The aspects.
const (
	Speeds Aspect = 1 << iota
	Torques
	Forces // on the output shaft
)

// Specs lists the declarations in the order of the docs.
func Specs() []*Spec { return slices.Clone(table) }

var specs = func() (byID [idCount]*Spec) {
	byID[None] = new(Spec)
	for _, spec := range table {
		if byID[spec.ID] != nil {
			panic(fmt.Sprintf("input: %s in table.go needs an ID of its own", spec.Name))
		}
		byID[spec.ID] = spec
	}
	if missing := slices.Index(byID[:], nil); missing >= 0 {
		panic(fmt.Sprintf("input: the ID after that of %s needs an entry in table.go", byID[missing-1].Name))
	}
	return byID
}()

// Spec returns the declaration of the input. That of [None] is empty.
func (id ID) Spec() *Spec { return specs[id] }

// Input returns the input that a column gives a value to. For most, that is the column's own.
func (id ID) Input() ID {
	if fills := id.Spec().Fills; fills != None {
		return fills
	}
	return id
}

// IsText reports whether the input is a name or a designation.
func (id ID) IsText() bool { return id.Spec().text != nil }

// IsChoice reports whether the input takes one of a few words.
func (id ID) IsChoice() bool { return id.Spec().choice != nil }

// IsNumber reports whether the input is a number.
func (id ID) IsNumber() bool { return id.Spec().Unit != "" }

// inMechanics reports whether the value is kept in an axis's Mechanics, which it may lack.
func (id ID) inMechanics() bool { return id == Mechanism || (Mass <= id && id <= Motion) }

// State tells whether an axis has a value for the input. An input of the segments is always blank.
func (id ID) State(a *Axis) State {
	spec := id.Spec()
	switch {
	case spec.number != nil:
		return spec.number(a).State
	case id.inMechanics() && a.Mechanics == nil:
		return Blank
	case spec.part != nil:
		return spec.part(a.Mechanics).State
	case spec.choice != nil:
		return *spec.choice.state(a)
	case spec.text != nil && *spec.text(a) != "":
		return Given
	default:
		return Blank
	}
}

// SetState changes the state of a number or a choice, and keeps its value.
func (id ID) SetState(a *Axis, state State) {
	if id.inMechanics() {
		a.mechanics()
	}
	if choice := id.Spec().choice; choice != nil {
		*choice.state(a) = state
	} else {
		id.Number(a).State = state
	}
}

// Number returns where an axis keeps a numeric input, or nil for any other. That of a segment is
// in the axis's last segment. An axis without Mechanics gets them if the input is kept there.
func (id ID) Number(a *Axis) *Number {
	spec := id.Spec()
	switch {
	case spec.number != nil:
		return spec.number(a)
	case spec.part != nil:
		return spec.part(a.mechanics())
	case spec.segment != nil && len(a.Segments) > 0:
		return spec.segment(&a.Segments[len(a.Segments)-1])
	default:
		return nil
	}
}

// InSegment returns where a segment keeps one of [OfSegment], or nil for any other input.
func (id ID) InSegment(s *Segment) *Number {
	if kept := id.Spec().segment; kept != nil {
		return kept(s)
	}
	return nil
}

// InTrace returns a trace's samples for one of [OfSegment]. Positions stand in for missing speeds.
func (id ID) InTrace(t *Trace) []float64 {
	if id == SegmentSpeed && t.Speed == nil {
		return t.Position
	}
	return [...][]float64{t.Time, t.Speed, t.Torque, t.Axial, t.Radial}[id-SegmentTime]
}

// Choice returns the place of an axis's value among the input's words: -1 for a value that is none of them.
func (id ID) Choice(a *Axis) Input[int] {
	state := id.State(a)
	if !id.IsChoice() || state == Blank {
		return Input[int]{}
	}
	return Input[int]{Value: id.Spec().choice.place(a), State: state}
}

// Choose gives an axis the value at a place among the input's words.
func (id ID) Choose(a *Axis, place Input[int]) {
	if id.inMechanics() {
		a.mechanics()
	}
	id.Spec().choice.set(a, place)
}

// choice reaches an input that takes one of a few values, by their places.
type choice struct {
	state func(*Axis) *State
	place func(*Axis) int
	set   func(*Axis, Input[int])
}

func oneOf[T comparable](kept func(*Axis) *Input[T], values ...T) *choice {
	return &choice{
		state: func(a *Axis) *State { return &kept(a).State },
		place: func(a *Axis) int { return slices.Index(values, kept(a).Value) },
		set:   func(a *Axis, chosen Input[int]) { *kept(a) = Input[T]{values[chosen.Value], chosen.State} },
	}
}

var noOrYes = []string{"no", "yes"}

func words[T ~string](values []T) (spelt []string) {
	for _, value := range values {
		spelt = append(spelt, string(value))
	}
	return spelt
}
