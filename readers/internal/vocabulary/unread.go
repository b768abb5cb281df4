package vocabulary

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"

	"github.com/axischeck/axischeck/readers/internal/unit"
)

// spellUnits keeps volts from being taken for a velocity, and kilowatts for a calendar week.
var spellUnits = strings.NewReplacer("[V]", " volts", "(V)", " volts", "[V ", "[volts ", "(V ", "(volts ", "mm²]", "]", "kW", " kilowatts")

var inVolts = regexp.MustCompile(` in V(?:AC|DC)?(?:$|[^\pL])`)

// classify says what is known of a label that names no column.
func (v *Vocabulary) classify(label Label) Class {
	label.Text = spellUnits.Replace(inVolts.ReplaceAllString(label.Text, " volts"))
	first := splits(label.Text)[0]
	r := v.read(tokens(first.text))
	all, stated := r.without(r.cut).with(r.hinted), cmp.Or(first.unit, label.Unit)
	if slices.Contains(unit.Kinds(stated), unit.Rate) {
		all = all.with(v.parts("hours"))
	}
	switch whole := v.read(tokens(label.Text)); {
	case all.has(v.remark):
		return Remark
	case whole.unknown == 0 && whole.cut == parts{} && whole.parts == whole.within(v.harmless) && whole.has(v.harmless) && label.Unit == "": // "P/N" has no unit
		return Harmless
	case unit.IsLoad(stated) && !all.has(v.parts("mass")), all.has(v.loads), IsRating(first.text):
		return Load
	case all.has(v.parts("mass")) && all.has(v.weakLoads):
		return Load
	case all.has(v.weakLoads) && slices.ContainsFunc(label.Groups, func(group string) bool { return v.classify(Label{Text: group}) == Load }):
		return Load
	case !all.has(v.weakLoads) && (all.has(v.harmless) || (r.unknown == 0 && v.isOfThePart(r.parts, stated))):
		return Harmless
	default:
		return Unknown
	}
}

// isOfThePart holds for a position, a name, or the weight of the part itself.
func (v *Vocabulary) isOfThePart(p parts, stated string) bool {
	what := v.parts("mass name type machine axis material")
	if stated == "" {
		what = what.with(v.parts("place"))
	}
	return p.has(what) && p.without(what.with(v.parts("gear motor drive"))) == parts{}
}

// Likely lists the columns that an unread label may have meant, the likeliest first.
func (v *Vocabulary) Likely(label Label, scope Scope) (columns []*Column) {
	const most, misspelt = 3, 100
	first := splits(label.Text)[0]
	r, key, kinds := v.read(tokens(first.text)), Fold(first.text), unit.Kinds(cmp.Or(first.unit, label.Unit))
	all := r.with(r.hinted)
	for _, kind := range kinds {
		all = all.with(v.byUnit[kind])
	}
	scores := map[*Column]int{}
	for _, rule := range v.rules {
		score := 0
		for _, group := range rule.needs {
			if all.has(group) {
				score += 3
			} else {
				score--
			}
		}
		if all.has(rule.needs[0].with(rule.needs[len(rule.needs)-1].within(v.loads))) && rule.column.Kind != "" && (kinds == nil || slices.Contains(kinds, rule.column.Kind)) {
			scores[rule.column] = max(scores[rule.column], score)
		}
	}
	for name, named := range v.exact {
		if isSlip(key, name) {
			scores[named[0]] = misspelt
		}
	}
	columns = slices.DeleteFunc(slices.Clone(v.columns), func(c *Column) bool { return scores[c] <= 0 || c.Scope&scope == 0 })
	slices.SortStableFunc(columns, func(a, b *Column) int { return scores[b] - scores[a] })
	return columns[:min(len(columns), most)]
}

// isSlip allows one slip, and two in a long name. Two swapped letters are one.
func isSlip(typed, name string) bool {
	if min(len(typed), len(name)) < 3 || max(len(typed)-len(name), len(name)-len(typed)) > 2 {
		return false
	}
	distance := levenshtein.ComputeDistance(typed, name)
	swapped := slices.Equal(slices.Sorted(slices.Values([]byte(typed))), slices.Sorted(slices.Values([]byte(name))))
	return distance == 1 || (distance == 2 && (swapped || len(typed) >= 8))
}

// NamesKindOfThing reports a label such as "Type" or "Application", whose values tell what it is.
func (v *Vocabulary) NamesKindOfThing(text string) bool {
	return v.read(tokens(text)).has(v.parts("type mode application mechanism"))
}

// NamesThing reports a label that only says "name" or "description".
func (v *Vocabulary) NamesThing(text string) bool {
	r := v.read(tokens(text))
	return r.unknown == 0 && r.parts != parts{} && r.without(v.parts("name application drive")) == parts{}
}
