package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
)

var (
	blanks      = data.List("blank")
	dittos      = data.List("ditto")
	unitHeaders = data.List("unit header")
	totals      = data.List("total")
	totalStems  = data.List("total stem")
	ratings     = data.List("rating")
	units       = data.List("unit")

	machineLabel = regexp.MustCompile(`(?i)^` + data.List("machine").Pattern() + `\s*(?::\s*|$)`)
)

// firstBytes marks how some words start, in either case. Most cells are told from them by that alone.
func firstBytes(words []string) (starts [256]bool) {
	for _, word := range words {
		starts[word[0]], starts[strings.ToUpper(word)[0]] = true, true
	}
	return starts
}

var blankStarts = firstBytes(blanks)

// IsBlank reports a dash, or a word for "none".
func IsBlank(text string) bool {
	const longest = 10
	switch {
	case text == "":
		return true
	case len(text) > longest || number.IsDigit(text[0]) || number.IsDigit(text[len(text)-1]):
		return false
	case text[0] < utf8.RuneSelf && unicode.IsLetter(rune(text[0])) && !blankStarts[text[0]]:
		return false
	default:
		return strings.Trim(text, "-–—−_/. ") == "" || blanks.Has(Fold(text))
	}
}

// IsDitto reports a mark that stands for the cell above.
func IsDitto(text string) bool {
	const longest = len("ditto.")
	return text != "" && len(text) <= longest && dittoStarts[text[0]] &&
		slices.Contains(dittos, strings.Trim(text, aroundDitto))
}

const aroundDitto = "-–. "

var dittoStarts = firstBytes(append(strings.Split(aroundDitto, ""), dittos...))

// IsUnitHeader reports the header of a column that holds the units of the one before it.
func IsUnitHeader(text string) bool { return unitHeaders.Has(Fold(text)) }

// SpeaksOfUnits reports a header that has a word for them.
func SpeaksOfUnits(text string) bool { return units.OccurIn(strings.ToLower(text)) }

// IsTotal reports the start of a line that sums up.
func IsTotal(text string) bool {
	word, _, _ := strings.Cut(text, ":")
	return totals.Has(strings.TrimSpace(word))
}

var quantityHeaders = data.List("quantity header")

// IsQuantityHeader reports the label of how many are ordered, as in "Qty" or "Menge [Stk]".
func IsQuantityHeader(text string) bool {
	name, _, _ := strings.Cut(strings.ReplaceAll(text, "(", "["), "[")
	return quantityHeaders.Has(Fold(name))
}

// IsRating reports a symbol that only a table of ratings has.
func IsRating(text string) bool {
	name, _, _ := strings.Cut(text, "[")
	return ratings.Has(strings.Trim(name, "* \n"))
}

// CutMachineLabel takes "Machine:" from the start of a text.
func CutMachineLabel(text string) (name string, labelled bool) {
	name = machineLabel.ReplaceAllString(text, "")
	return name, name != text
}

// MentionsTotal reports a text that has a word for a sum or for the whole cycle, and none for a part of it.
func MentionsTotal(text string) bool {
	isTotal := func(word string) bool { return totals.Has(word) || totalStems.OccurIn(word) }
	isWhole := slices.ContainsFunc(tokens(text), isTotal) || totalStems.OccurIn(text) ||
		Read(Label{Text: text}, Axes).Input.Is(input.TCycle)
	return isWhole && !Mentions(text, "rest hold")
}

var surroundings = regexp.MustCompile(`(?i)(?:^|[\s,;/]+)` + data.List("surroundings").Pattern() + `\b`)

// WithoutSurroundings leaves the temperature of "dry, 25 °C", and nothing of "dry, indoor".
func WithoutSurroundings(text string) string {
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return text
	}
	return strings.Trim(surroundings.ReplaceAllString(text, ""), " ,;/")
}

var perWords = data.List("per")

// IsPer reports a label such as "Mass each" or "Packs/min", whose figure holds for one of something.
func IsPer(text string) bool {
	return strings.Contains(WithoutUnit(Label{Text: text}).Text, "/") || slices.ContainsFunc(tokens(text), perWords.Has)
}

// IsOfOnePiece reports a label such as "Weight per part" or "Payload each".
func IsOfOnePiece(text string) bool {
	return ofOnePiece.MatchString(text) || slices.Contains(tokens(text), "each")
}

// SaysPlane reports a label that asks for the plane of a motion.
func SaysPlane(label string) bool { return data.List("plane").OccurIn(strings.ToLower(label)) }

// IsOfOneStroke reports a label such as "Cycle time per move".
func IsOfOneStroke(text string) bool { return ofOneStroke.MatchString(text) }

var ofOnePiece, ofOneStroke = perOne("one piece"), perOne("one stroke")

func perOne(list string) *regexp.Regexp {
	return regexp.MustCompile(`(?i)(?:\b` + perWords.Pattern() + `\s+|/\s*)` + data.List(list).Pattern())
}

var (
	weightWords     = data.List("weight")
	strokeWords     = data.List("strokes")
	notStrokesWords = data.List("not strokes")
)

// SaysWeight reports whether a force under a label is the weight of a mass. A "load" may be a thrust.
func SaysWeight(label string) bool { return weightWords.OccurIn(strings.ToLower(label)) }

// MayCountStrokes reports whether a rate may be of single strokes or of whole cycles.
// A press calls out and back one stroke.
func MayCountStrokes(label string) bool {
	label = strings.ToLower(label)
	return strokeWords.OccurIn(label) && !notStrokesWords.OccurIn(label)
}

// WithoutUnit returns a label as if it stated no unit.
func WithoutUnit(label Label) Label {
	label.Text, label.Unit = splits(label.Text)[0].text, ""
	return label
}

var pieceWords = data.List("piece")

// MentionsPiece reports a label that may speak of one of several things that are carried at once.
func MentionsPiece(text string) bool { return pieceWords.OccurIn(strings.ToLower(text) + " ") }

var openWords = data.List("open")

// IsOpen reports a cell that says that its value is not known yet.
func IsOpen(text string) bool {
	const longest = 30
	switch {
	case text == "" || len(text) > longest || number.IsDigit(text[0]) || strings.ContainsFunc(text, unicode.IsDigit):
		return false
	case !strings.ContainsFunc(text, func(r rune) bool { return r < 'a' || r > 'z' }): // this spares most the folding
		return openWords.Has(text)
	default:
		return strings.Trim(text, "? ") == "" || openWords.Has(Fold(text))
	}
}

var hedge = regexp.MustCompile(
	`(?i)^(?:` + data.List("about").Pattern() + `|` + data.List("up to").Pattern() + `|±)\.?\s*`)

// WithoutHedge leaves the 15 of "ca. 15".
func WithoutHedge(text string) string { return hedge.ReplaceAllString(text, "") }
