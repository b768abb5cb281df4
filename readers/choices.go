package readers

import (
	"slices"

	"github.com/axischeck/axischeck/internal/i18n"

	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// choices lists the words of each column in the order of their values. The
// vocabulary knows the others.
var choices = map[string][]string{
	"mounting":  {"EL1", "EL2", "EL3", "EL4", "EL5", "EL6"},
	"mode":      {"continuous", "cyclic", "reversing"},
	"yes":       {"no", "yes"},
	"seal":      {"NBR", "FKM"},
	"mechanism": {"rack", "belt", "screw", "conveyor", "hoist", "table"},
	"motion": {
		"triangle", "thirds", "sine", "cycloid", "poly5",
		"modified_sine", "modified_trapezoid",
	},
}

func (c *Column) choiceList() string {
	if c.Field.Has(rules.ATEX | rules.BrakeAtRest | rules.Supported) {
		return "yes"
	}
	return c.Name
}

// Choices lists the values of a column that takes one of a few words.
func (c *Column) Choices(german bool) (words []string) {
	for _, choice := range choices[c.choiceList()] {
		if german {
			words = append(words, i18n.German.Say(i18n.Value(choice)))
		} else {
			words = append(words, choice)
		}
	}
	return words
}

// choose returns the place of a word among the column's choices.
func (c *Column) choose(text string) rules.Input[int] {
	word, known := vocabulary.Choice(c.choiceList(), text)
	switch {
	case !known:
		return rules.Input[int]{State: rules.Unknown}
	case word == "":
		return rules.Input[int]{}
	default:
		return rules.Of(slices.Index(c.Choices(false), word))
	}
}

func (r *Row) setChoice(c *Column, choice rules.Input[int]) {
	yes := rules.Input[bool]{Value: choice.Value == 1, State: choice.State}
	switch c.Field {
	case rules.Mounting:
		r.Mounting = rules.Input[int]{Value: choice.Value + 1, State: choice.State}
	case rules.Mode:
		r.Mode = rules.Input[rules.OperatingMode]{Value: rules.OperatingMode(choice.Value), State: choice.State}
	case rules.Seal:
		r.Seal = rules.Input[rules.SealMaterial]{Value: rules.SealMaterial(choice.Value), State: choice.State}
	case rules.ATEX:
		r.ATEX = yes
	case rules.BrakeAtRest:
		r.BrakeAtRest = yes
	case rules.Supported:
		r.Supported = yes
	default:
		if word := choices[c.Name][choice.Value]; c.Part == 0 {
			r.mechanics().Kind = rules.Input[rules.MechanismKind]{Value: rules.MechanismKind(word), State: choice.State}
		} else {
			r.mechanics().Motion = rules.Input[rules.MotionLaw]{Value: rules.MotionLaw(word), State: choice.State}
		}
	}
}

func (r *Row) mechanics() *rules.Mechanics {
	if r.Mechanics == nil {
		r.Mechanics = new(rules.Mechanics)
	}
	return r.Mechanics
}

// Choice returns the place of the axis's value among a column's [Column.Choices].
func (r *Row) Choice(c *Column) rules.Input[int] {
	yes := func(input rules.Input[bool]) rules.Input[int] {
		return rules.Input[int]{Value: one(input.Value), State: input.State}
	}
	word := func(text string, state rules.State) rules.Input[int] {
		return rules.Input[int]{Value: max(0, slices.Index(c.Choices(false), text)), State: state}
	}
	switch {
	case c.Field == rules.Mounting:
		return rules.Input[int]{Value: max(0, r.Mounting.Value-1), State: r.Mounting.State}
	case c.Field == rules.Mode:
		return rules.Input[int]{Value: int(r.Mode.Value), State: r.Mode.State}
	case c.Field == rules.Seal:
		return rules.Input[int]{Value: int(r.Seal.Value), State: r.Seal.State}
	case c.Field == rules.ATEX:
		return yes(r.ATEX)
	case c.Field == rules.BrakeAtRest:
		return yes(r.BrakeAtRest)
	case c.Field == rules.Supported:
		return yes(r.Supported)
	case r.Mechanics == nil:
		return rules.Input[int]{}
	case c.Part == 0:
		return word(string(r.Mechanics.Kind.Value), r.Mechanics.Kind.State)
	default:
		return word(string(r.Mechanics.Motion.Value), r.Mechanics.Motion.State)
	}
}
