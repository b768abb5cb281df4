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
var spellUnits = strings.NewReplacer(
	"[V]", " volts", "(V)", " volts", "[V ", "[volts ", "(V ", "(volts ", "mm²]", "]", "kW", " kilowatts")

var inVolts = regexp.MustCompile(` in V(?:AC|DC)?(?:$|[^\pL])`)

// classify says what is known of a label that names no column.
func (v *vocabulary) classify(label Label) Class {
	label.Text = spellUnits.Replace(inVolts.ReplaceAllString(label.Text, " volts"))
	first := splits(label.Text)[0]
	w, stated := v.read(tokens(first.text)), cmp.Or(first.unit, label.Unit)
	all := w.without(w.cut).with(w.hinted)
	if slices.Contains(unit.Kinds(stated), unit.Rate) {
		all = all.with(v.parts("hours"))
	}
	isMass, isWeak := all.has(v.parts("mass")), all.has(v.weakLoads)
	switch {
	case all.has(v.remark):
		return Remark
	case label.Unit == "" && v.isWhollyHarmless(label.Text): // "P/N" has no unit
		return Harmless
	case unit.IsLoad(stated) && !isMass, all.has(v.loads), IsRating(first.text):
		return Load
	case isWeak && (isMass || v.speakOfLoads(label.Groups)):
		return Load
	case isWeak:
		return Unknown
	case all.has(v.harmless), w.unknown == 0 && v.isOfThePart(w.parts, stated):
		return Harmless
	default:
		return Unknown
	}
}

func (v *vocabulary) isWhollyHarmless(text string) bool {
	w := v.read(tokens(text))
	isSure := w.unknown == 0 && w.cut.isEmpty()
	return isSure && w.has(v.harmless) && w.without(v.harmless).isEmpty()
}

func (v *vocabulary) speakOfLoads(groups []string) bool {
	return slices.ContainsFunc(groups, func(group string) bool { return v.classify(Label{Text: group}) == Load })
}

// isOfThePart holds for a position, a name, or the weight of the part itself.
func (v *vocabulary) isOfThePart(p parts, stated string) bool {
	what := v.parts("mass name type machine axis material")
	if stated == "" {
		what = what.with(v.parts("place"))
	}
	return p.has(what) && p.without(what.with(v.parts("gear motor drive"))).isEmpty()
}

// Likely lists the columns that an unread label may have meant, the likeliest first.
func Likely(label Label, scope Scope) []*Column {
	const most, misspelt = 3, 100
	v, first := loaded(), splits(label.Text)[0]
	w, kinds := v.read(tokens(first.text)), unit.Kinds(cmp.Or(first.unit, label.Unit))
	all := w.with(w.hinted)
	for _, kind := range kinds {
		all = all.with(v.byUnit[kind])
	}
	scores := map[*Column]int{}
	for _, r := range v.recipes {
		if r.column.IsFigure() && (kinds == nil || slices.Contains(kinds, r.column.Kind)) {
			scores[r.column] = max(scores[r.column], v.likeness(r, all))
		}
	}
	key := Fold(first.text)
	for name, named := range v.exact {
		if isSlip(key, name) {
			scores[named[0]] = misspelt
		}
	}
	columns := keep(Columns, func(c *Column) bool { return scores[c] > 0 && c.Scope&scope != 0 })
	slices.SortStableFunc(columns, func(a, b *Column) int { return scores[b] - scores[a] })
	return columns[:min(len(columns), most)]
}

// likeness weighs the needs of a recipe that are met against those that are not. The quantity must be among them.
func (v *vocabulary) likeness(r recipe, all parts) (score int) {
	if quantity := r.needs[0].with(r.needs[len(r.needs)-1].within(v.loads)); !all.has(quantity) {
		return 0
	}
	for _, group := range r.needs {
		if all.has(group) {
			score += 3
		} else {
			score--
		}
	}
	return score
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
func NamesKindOfThing(text string) bool {
	v := loaded()
	return v.read(tokens(text)).has(v.parts("type mode application mechanism"))
}

// NamesThing reports a label that only says "name" or "description".
func NamesThing(text string) bool {
	v := loaded()
	w := v.read(tokens(text))
	return w.unknown == 0 && !w.isEmpty() && w.without(v.parts("name application drive")).isEmpty()
}
