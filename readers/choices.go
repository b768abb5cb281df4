package readers

import (
	"strings"

	"github.com/axischeck/axischeck/rules"
)

type choice struct{ english, german, alsoKnownAs string }

// choices lists the words of each column in the order of their values.
var choices = map[rules.Field][]choice{
	rules.Mounting: {{"EL1", "EL1", "1"}, {"EL2", "EL2", "2"}, {"EL3", "EL3", "3"}, {"EL4", "EL4", "4"}, {"EL5", "EL5", "5"}, {"EL6", "EL6", "6"}},
	rules.Mode: {
		rules.Continuous: {"continuous", "Dauerbetrieb", "continuous operation,Dauer,kontinuierlich"},
		rules.Cyclic:     {"cyclic", "Zyklusbetrieb", "cyclic operation,cyclical,Zyklus,zyklisch,Taktbetrieb"},
		rules.Reversing:  {"reversing", "Reversierbetrieb", "reversing operation,reversierend"},
	},
	rules.ATEX: {{"no", "nein", "n,false,falsch,0"}, {"yes", "ja", "y,j,x,true,wahr,1"}},
	rules.Seal: {rules.NBR: {"NBR", "NBR", ""}, rules.FKM: {"FKM", "FKM", "FPM,Viton"}},
}

type choiceKey struct {
	field rules.Field
	word  string
}

var choiceValues = func() map[choiceKey]int {
	values := map[choiceKey]int{}
	for field, list := range choices {
		for value, c := range list {
			for _, word := range append(strings.Split(c.alsoKnownAs, ","), c.english, c.german) {
				if word != "" {
					values[choiceKey{field, word}], values[choiceKey{field, fold(word)}] = value, value
				}
			}
		}
	}
	return values
}()

// setChoice stores one of a column's words, or marks the input unknown.
func setChoice(axis *rules.Axis, field rules.Field, word string) (known bool) {
	value, known := choiceValues[choiceKey{field, word}]
	if !known && !strings.ContainsAny(word, "?/<>≤≥") && !strings.HasPrefix(word, "-") {
		value, known = choiceValues[choiceKey{field, fold(word)}]
	}
	state := rules.Given
	if !known {
		state = rules.Unknown
	}
	switch field {
	case rules.Mounting:
		axis.Mounting = rules.Input[int]{Value: value + 1, State: state}
	case rules.Mode:
		axis.Mode = rules.Input[rules.OperatingMode]{Value: rules.OperatingMode(value), State: state}
	case rules.ATEX:
		axis.ATEX = rules.Input[bool]{Value: value == 1, State: state}
	default:
		axis.Seal = rules.Input[rules.SealMaterial]{Value: rules.SealMaterial(value), State: state}
	}
	return known
}
