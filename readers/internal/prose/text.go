package prose

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
	"github.com/axischeck/axischeck/rules"
)

// Said is what a text says that may bear on a drive. For a harmless text it is the zero value.
type Said struct {
	Conditions  []Condition
	Figures     []Figure
	Doubt       string // the words that raise one
	OfSides     bool   // that doubt is about the motor's side
	PutsAtMotor bool   // it says that figures hold there, and gives none itself
	OfAll       bool   // it says that it holds for all axes
	OfOne       bool   // it seems to name the axis that it holds for

	doubts int
	rest   string // the words that are part of no figure and no condition
}

// Condition is one with its value.
type Condition struct {
	Input   *vocabulary.Column
	Reading value.Reading
	Choice  rules.Input[int]
	Words   string // of the value
}

// IsHarmless reports a text that changes nothing.
func (s *Said) IsHarmless() bool { return s.Doubt == "" && len(s.Conditions) == 0 }

func pattern(list string) string { return data.List(list).Pattern() }

var (
	address   = regexp.MustCompile(`(?i)\b(?:https?://|www\.)\S+|\b(?:tele)?fax[.:\s]*[+(0][\d ()/.-]{7,}`)
	clauseEnd = regexp.MustCompile(`[;\n|]|,\s|\s[-–]\s\D|[.!]\s+\p{Lu}\pL{2}`)
	// quantity matches a bound, a number or a range, and the word after it.
	quantity = regexp.MustCompile(`(?i)(?:^|[^\pL\d.,/-])((?:(?:` + pattern("up to") + `|` + pattern("at least") + `|` +
		pattern("about") + `)\.?\s*)?` + anyNumber + `(?:\s*(?:°[CF])?\s*(?:…|\.{2,3}|[-–]|` + pattern("range") +
		`)\s*` +
		anyNumber + `)?)[- ]?(1?/\pL+|°\s?[CF]\b|[\pL°%][\pL²/·^\d-]*)?`)
	ratio = regexp.MustCompile(`(?:^|[^\d:])(?:\d+(?:[.,]\d+)?\s?:\s?1|1\s?:\s?\d+(?:[.,` +
		`]\d+)?)(?:$|[^\d:])|\bi\s?=\s?\d`)
	shifts = regexp.MustCompile(`(?i)\b(?:(?:[123]|` + spokenNumbers() + `)[- ]?` + pattern("shift") +
		`\pL*|24\s?/\s?[567]\b)`)

	everyAxis     = data.List("every axis")
	oneAxis       = data.List("one axis")
	motorSide     = data.List("motor side")
	atTheMotor    = data.List("at the motor")
	mechanics     = slices.Concat(data.List("stage"), data.List("second drive"))
	references    = data.List("reference")
	bareMotorSide = data.List("bare motor side")
	leftOut       = data.List("left out")
	scales        = data.List("scale")
	explosive     = data.List("explosive")
	negations     = data.List("negation")
	hedges        = data.List("unsure")
)

const anyNumber = `[-+−±]?\d+(?:[.,' ]\d{3})*(?:[.,]\d+)?`

func spokenNumbers() string {
	return slices.Concat(slices.Collect(maps.Values(data.Lists("number ")))...).Pattern()
}

// Read gives each clause of a text its fate.
func Read(text string) (said Said) {
	const longest = 2000
	text = address.ReplaceAllString(width.Fold.String(ooxml.Clip(text, longest)), "")
	said.OfAll = everyAxis.OccurIn(strings.ToLower(text) + " ")
	for _, clause := range clauses(text) {
		conditions, rest := len(said.Conditions), said.rest
		said.rest += " " + clause
		said.readClause(clause)
		if len(said.Conditions) > conditions {
			said.rest = rest
		} else if looseFigure.MatchString(clause) {
			said.doubt(clause)
		}
	}
	return said
}

// looseFigure matches a factor, a weight, a count, a zone or a temperature without a proper unit.
var looseFigure = regexp.MustCompile(`(?i)` + strings.Join([]string{
	pattern("margin") + `.*\d`,
	`\d ?% ?(?:\pL+ )?` + pattern("share of margin"),
	`\d ?` + pattern("spoken weight") + `\b`,
	`\b(?:in|en) (?:metric |us )?(?:to|` + pattern("spoken weight") + `)(?:$|[^\pL ])`,
	`\b(?:` + pattern("unit") + `|` + pattern("note on kg") + `)\pL* ?[: ] ?t(?:$|[.;,)])`,
	`\d[ -]?` + pattern("repeats") + `\b`,
	`(?:^|\s)[-−+]?\d{2,3} ?(?-i:C)(?:$|[\s.,)])`,
	`\d ?to\.?$`,
	`\b` + pattern("dust zone") + `\b`,
}, "|"))

func clauses(text string) (all []string) {
	for {
		end := clauseEnd.FindStringIndex(text)
		if end == nil {
			return append(all, strings.TrimSpace(text))
		}
		cut := end[0] + 1
		if text[end[0]] == '.' && isAbbreviated(text[:end[0]]) {
			text = text[:end[0]] + "\u2024" + text[cut:] // a dot that ends nothing
			continue
		}
		all, text = append(all, strings.TrimSpace(text[:end[0]])), strings.TrimLeft(text[cut:], " -–")
	}
}

// isAbbreviated takes a short last word that follows no number for an abbreviation.
func isAbbreviated(text string) bool {
	const longest = 5
	words := strings.Fields(text)
	last := len(words) - 1
	return last >= 0 && len(words[last]) <= longest &&
		!strings.ContainsAny(strings.Join(words[max(0, last-1):], ""), "0123456789")
}

func (s *Said) doubt(clause string) {
	s.doubts++
	s.Doubt = cmp.Or(s.Doubt, strings.ReplaceAll(clause, "\u2024", "."))
}

func (s *Said) readClause(clause string) {
	lower := strings.ToLower(clause)
	if speaksOfMotorSide(lower) {
		s.OfSides = s.Doubt == ""
		s.PutsAtMotor = s.OfSides && putsAtMotor(lower)
		s.doubt(clause)
	}
	if mechanics.OccurIn(lower) || (ratio.MatchString(clause) && !scales.OccurIn(lower)) {
		s.doubt(clause)
	}
	if leavesLoadOpen(clause) {
		s.doubt(clause)
	}
	if explosive.OccurIn(lower) {
		s.readExplosive(clause)
	}
	if stated := shifts.FindString(clause); stated != "" {
		s.addFigure(vocabulary.For(input.HoursPerDay), clause, stated, "")
		clause = strings.Replace(clause, stated, " ", 1)
	}
	if strings.ContainsAny(clause, "0123456789") {
		s.readFigures(clause)
	}
	s.readChoice(clause)
}

// PutsAtMotor reports a cell such as "motor" under "Measured at".
func PutsAtMotor(label, text string) bool {
	const longest = 30
	return len(text) <= longest && (motorSide.Has(text) ||
		(bareMotorSide.Has(text) && references.OccurIn(strings.ToLower(label))))
}

// NamesHazard reports a text on explosive atmospheres, which counts in whatever column it stands.
func NamesHazard(text string) bool { return explosive.OccurIn(strings.ToLower(text)) }

// leavesLoadOpen reports a clause such as "payload tbd".
func leavesLoadOpen(clause string) bool {
	words := strings.Fields(clause)
	for cut := max(1, len(words)-3); cut < len(words); cut++ {
		if rest := strings.Join(words[cut:], " "); vocabulary.IsOpen(rest) || leftOut.Has(rest) {
			label, _ := lastLabel(strings.Join(words[:cut], " "))
			meaning := vocabulary.Read(vocabulary.Label{Text: label}, vocabulary.AnyAxis)
			return meaning.Input.IsFigure() || meaning.Class == vocabulary.Load
		}
	}
	return false
}

func speaksOfMotorSide(lower string) bool {
	if !motorSide.OccurIn(lower) && !strings.Contains(lower, "motor") {
		return false
	}
	ofLoads := vocabulary.Mentions(lower, "torque speed inertia load")
	ofParts := vocabulary.Mentions(lower, "harmless brake")
	isPlaced := motorSide.OccurIn(lower) || atTheMotor.OccurIn(lower)
	if isPlaced {
		return ofLoads || !ofParts || motorSide.Has(lower)
	}
	return ofLoads && vocabulary.SpeaksOfMotor(vocabulary.Label{Text: lower})
}

func putsAtMotor(lower string) bool {
	isPlaced := motorSide.OccurIn(lower) || atTheMotor.OccurIn(lower)
	isDenied := slices.ContainsFunc(vocabulary.Words(lower), negations.Has) || vocabulary.Mentions(lower, "output")
	return isPlaced && !isDenied && !strings.ContainsAny(lower, "0123456789")
}

func (s *Said) readExplosive(clause string) {
	words := strings.FieldsFunc(clause, func(r rune) bool { return !unicode.IsLetter(r) && r != '/' })
	meant := vocabulary.For(input.ATEX)
	switch {
	case slices.ContainsFunc(words, hedges.Has) || strings.Contains(clause, "?"):
		s.doubt(clause)
	case slices.ContainsFunc(words, negations.Has):
		s.add(Condition{Input: meant, Choice: meant.Place("no"), Words: clause}, clause)
	case strings.TrimRight(clause, "-–: ") == strings.TrimSpace(clause): // and not a label that is left blank
		s.add(Condition{Input: meant, Choice: meant.Place("yes"), Words: clause}, clause)
	}
}

func (s *Said) addFigure(meant *vocabulary.Column, clause, figure, unitText string) {
	reader := value.For(meant.ID)
	reader.State(unitText)
	undecided := &value.Convention{Evidence: func() number.Mark { return 0 }}
	reading, problem := reader.Read(&grid.Cell{Text: figure}, "", undecided)
	if problem != nil || reading.IsOpen {
		s.doubt(clause)
		return
	}
	s.add(Condition{Input: meant, Reading: reading, Words: figure}, clause)
}

// readChoice takes "label: word", or a label with its word last.
func (s *Said) readChoice(clause string) {
	cut := strings.LastIndexByte(clause, ':')
	if cut < 0 {
		cut = strings.LastIndexByte(clause, ' ')
	}
	if cut <= 0 {
		return
	}
	label, _ := lastLabel(clause[:cut])
	word := strings.Trim(clause[cut+1:], " .")
	meant := vocabulary.Read(vocabulary.Label{Text: label}, vocabulary.Axes).Input
	if meant.Is(input.Mounting, input.Mode, input.Seal) && word != "" && word[0] > '9' &&
		meant.Place(word).State == rules.Given {
		s.add(Condition{Input: meant, Choice: meant.Place(word), Words: word}, clause)
	}
}

func (s *Said) add(c Condition, clause string) {
	s.Conditions = append(s.Conditions, c)
	s.OfOne = s.OfOne || (!s.OfAll && oneAxis.OccurIn(strings.ToLower(clause)))
}
