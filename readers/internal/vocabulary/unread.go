package vocabulary

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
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
	isLoad := all.has(v.loads) || (unit.IsLoad(stated) && !isMass)
	switch {
	case v.isNoted(w, label.Groups), w.has(v.parts("stiffness")), w.without(w.cut).has(v.parts("noted")) && !isLoad:
		return Noted
	case (all.has(v.parts("power")) || powerUnits.Has(strings.Trim(label.Unit, "[]()"))) && !isLoad &&
		!all.has(v.harmless):
		return Power
	case all.has(v.remark) && !all.has(v.loads):
		return Remark
	case label.Text == "#", label.Unit == "" && v.isWhollyHarmless(label.Text): // "P/N" has no unit
		return Harmless
	case isLoad, IsRating(first.text):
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

var powerUnits = data.List("power unit")

// isNoted reports a label that one of those recipes fits, by itself or with its groups.
func (v *vocabulary) isNoted(own wording, groups []string) bool {
	own = v.withoutSlashedO(own, search{})
	supplied, _ := v.fromGroups(groups, own)
	return slices.ContainsFunc(v.notedRecipes, func(r recipe) bool {
		return r.fits(own) || (!own.isEmpty() && r.fits(own.adding(supplied)))
	})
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

// Misspelt returns the column whose name or title a label nearly is, or nil.
func Misspelt(text string) *Column {
	key, names := Fold(splits(text)[0].text), loaded().exact
	for _, name := range slices.Sorted(maps.Keys(names)) {
		if isSlip(key, name) {
			return names[name][0]
		}
	}
	return nil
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

// NamesThing reports a label that only says "name" or "application".
func NamesThing(text string) bool { return saysOnly(text, "name application drive") }

// DescribesThing reports one that may hold names too, such as "Description" or "Assembly".
func DescribesThing(text string) bool {
	return saysOnly(text, "description remark assembly ident") && Mentions(text, "description assembly")
}

// SaysRunning reports a label that only says "run", perhaps with "time".
func SaysRunning(text string) bool {
	return saysOnly(text, "operating time duration") && Mentions(text, "operating")
}

// SaysEmergency reports a label that says nothing but an emergency stop.
func SaysEmergency(text string) bool { return saysOnly(text, "emergency") }

// SaysStanding reports one that only says "standing".
func SaysStanding(text string) bool { return saysOnly(text, "standing") }

func saysOnly(text, parts string) bool {
	v := loaded()
	w := v.read(tokens(text))
	return w.unknown == 0 && !w.isEmpty() && w.without(v.parts(parts)).isEmpty()
}

// SpeaksOfMotor reports a label that, with its symbol and groups, names the motor's side and not the output.
func SpeaksOfMotor(label Label) bool {
	v := loaded()
	w := v.read(tokens(splits(label.Text)[0].text + " " + label.Symbol))
	_, binding := v.fromGroups(label.Groups, w)
	all := w.with(w.hinted).with(binding)
	return all.has(v.motor) && !all.has(v.output) && !w.has(v.gear)
}

// Mentions reports a text with a word of one of these parts, as words.csv names them.
func Mentions(text, names string) bool {
	v := loaded()
	w := v.read(tokens(text))
	return w.without(w.cut).with(w.hinted).has(v.parts(names))
}

// telling pairs the parts that show a condition, whatever else a sentence says, with that condition.
var telling = []struct {
	part      string
	condition input.ID
}{
	{"ambient", input.Ambient}, {"altitude", input.Altitude}, {"life", input.L10hRequired},
	{"daily", input.HoursPerDay}, {"changes", input.LoadChanges}, {"safety", input.ServiceFactor},
	{"backlash", input.BacklashMax},
}

// InProse says what a figure in a sentence is, by its unit and the words before and after it.
func InProse(before, after, unitText string) Meaning {
	isDaily := slices.Equal(unit.Kinds(unitText), []unit.Kind{unit.HoursADay})
	if strings.ContainsFunc(before, unicode.IsLetter) || isDaily {
		if m := Read(Label{Text: before, Unit: unitText}, AnyAxis); m.Input.IsFigure() {
			return m
		}
	}
	for _, pair := range telling {
		c := For(pair.condition)
		fits := unit.Measures(unitText, c.Kind) || (unitText == "" && c.Kind == unit.Pure)
		if fits && (Mentions(before+" "+after, pair.part) || (isDaily && c.Is(input.HoursPerDay))) {
			return Meaning{Input: c}
		}
	}
	return Meaning{}
}
