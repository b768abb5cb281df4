package prose

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Figure is one whose words resemble the label of an input.
type Figure struct {
	Input        input.ID
	Number, Unit string
	Words        string // the figure with its label
	IsKnown      bool   // that label is, for certain
}

// Coefficients holds the inputs that need no unit in a text.
var Coefficients = input.SetOf(input.Friction, input.Efficiency)

// HasOnlyFigures reports a text that has no word beside its figures and its conditions.
// In any other, something may qualify them, as in "150 Nm per side".
func (s *Said) HasOnlyFigures() bool {
	return s.doubts == len(s.Figures) && !strings.ContainsFunc(s.rest, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r)
	})
}

// noteFigure keeps one whose label has a likely meaning. It may not be denied or hedged, nor stand at the motor.
func (s *Said) noteFigure(f Figure, label, clause string) {
	words := vocabulary.Words(clause)
	isDenied := slices.ContainsFunc(words, negations.Has) && !vocabulary.Mentions(clause, "emergency") // "Not-Halt"
	isAtMotor := strings.Contains(strings.ToLower(clause), "motor")
	saysLittle := len(vocabulary.Fold(label)) < 2
	if isDenied || isAtMotor || saysLittle || slices.ContainsFunc(words, hedges.Has) {
		return
	}
	if f.Input, f.IsKnown = likelyInput(strings.Trim(label, " /@"), f.Unit); f.Input != input.None {
		s.rest = strings.Replace(s.rest, f.Words, " ", 1)
		f.Words = strings.ReplaceAll(strings.Trim(f.Words, " /@"), "\u2024", ".")
		s.Figures = append(s.Figures, f)
		s.OfOne = s.OfOne || (!s.OfAll && oneAxis.OccurIn(strings.ToLower(clause)))
	}
}

func likelyInput(label, unitText string) (_ input.ID, isKnown bool) {
	const plainly = 0.45
	fits := func(meant *vocabulary.Column) bool {
		if unitText == "" {
			return meant.HoldsAny(Coefficients)
		}
		return meant.IsFigure() && !meant.IsSegment() && !meant.IsAtMotor() && unit.Measures(unitText, meant.Kind)
	}
	if known := vocabulary.Read(vocabulary.Label{Text: label, Unit: unitText}, vocabulary.AnyAxis); fits(known.Input) {
		return known.Input.ID, !known.Loose
	}
	if !unit.IsLoad(unitText) {
		return input.None, false
	}
	for _, score := range examples.RankLabel(label) {
		id := input.Named(score.Meaning)
		if score.Value >= plainly && id != input.None && fits(vocabulary.For(id)) {
			return id, false
		}
	}
	return input.None, false
}

// readFigures takes each figure with the words before it, or else with those after it.
func (s *Said) readFigures(clause string) {
	from, found := 0, quantity.FindAllStringSubmatchIndex(clause, -1)
	for i, at := range found {
		figure, unitText, end := clause[at[2]:at[3]], "", at[3]
		if at[4] >= 0 && unit.Known(clause[at[4]:at[5]]) {
			unitText, end = clause[at[4]:at[5]], at[5]
		}
		if figure == "1" && unitText == "/min" { // the unit 1/min, with no figure
			continue
		}
		isLast := strings.Trim(clause[end:], ". ") == ""
		before, isLabelled := lastLabel(clause[from:at[2]])
		meaning := vocabulary.InProse(before, clause[end:], unitText)
		switch {
		case meaning.Input.IsCondition() && (unitText != "" || isLabelled || meaning.Input.Kind == unit.Pure):
			s.addFigure(meaning.Input, clause, figure, cmp.Or(unitText, strings.Join(meaning.Units, "")))
		case meaning.Input != nil && isLabelled, isMechanical(unitText, clause),
			unitText == "" && mayBeBareLoad(figure, before),
			isLast && !namesPlaceOrType(before) && (needsNoUnit(meaning.Input) || vocabulary.SaysEmergency(before)):
			s.doubt(clause)
			label, words := before, clause[from:end]
			if found[0][2] == 0 { // each label follows its figure, as in "42 Nm cont / 120 Nm peak"
				next := max(end, startOf(found[i+1:], len(clause)))
				label, words = clause[end:next], clause[at[2]:next]
			}
			s.noteFigure(Figure{Number: figure, Unit: unitText, Words: words}, label, clause)
		}
		from = end
	}
}

// needsNoUnit reports an input whose label makes a figure of any number after it, as in "Ambient 80".
func needsNoUnit(meant *vocabulary.Column) bool {
	ofLoads := []unit.Kind{unit.Torque, unit.Force, unit.Speed, unit.Mass}
	return meant.IsCondition() || meant.HoldsAny(Coefficients) ||
		(meant.IsFigure() && slices.Contains(ofLoads, meant.Kind))
}

// mayBeBareLoad reports the 250 of "payload now 250". A single digit counts something, four are a year or
// a code, and a number after capitals is a type, as in "KT 240".
func mayBeBareLoad(figure, before string) bool {
	digits := len(strings.TrimLeftFunc(figure, func(r rune) bool { return !unicode.IsDigit(r) }))
	return (digits == 2 || digits == 3) && !endsInCapitals(before) &&
		vocabulary.Mentions(before, "payload mass torque force peak") && !vocabulary.Mentions(before, "harmless")
}

// namesPlaceOrType reports the words before the number of "Halle 4" or "KT 240".
func namesPlaceOrType(before string) bool {
	return endsInCapitals(before) || vocabulary.IsBlank(vocabulary.WithoutSurroundings(before))
}

func endsInCapitals(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(text, " -"))
	return unicode.IsUpper(last)
}

func startOf(quantities [][]int, none int) int {
	if len(quantities) == 0 {
		return none
	}
	return quantities[0][2]
}

// lastLabel returns the words between the last two colons, and whether they end in one.
func lastLabel(text string) (label string, isLabelled bool) {
	label = strings.TrimRight(text, ":= ")
	isLabelled = strings.ContainsAny(text[len(label):], ":=")
	return label[strings.LastIndexByte(label, ':')+1:], isLabelled
}

// isMechanical reports the unit of a load or a time, or another mechanical one in a clause that is not about
// cables, prices and the like.
func isMechanical(unitText, clause string) bool {
	kinds := unit.Kinds(unitText)
	switch {
	case len(kinds) == 0 || slices.Contains([]string{"n", "in", "c", "f", "C", "F", "T", "S", "M", "US"}, unitText):
		return false
	case unit.IsLoad(unitText), kinds[0] == unit.Time:
		return true
	case kinds[0] == unit.Share:
		return vocabulary.Mentions(clause, "duty load torque force speed efficiency safety")
	default:
		return !vocabulary.Mentions(clause, "harmless")
	}
}
