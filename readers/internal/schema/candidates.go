package schema

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file ranks what one column may mean, by its label, its unit and its values.

// candidate is one meaning that a column may have. Without an input it is one of the other meanings of [examples].
type candidate struct {
	examples.Score
	input *vocabulary.Column
	unit  string // that is proposed, where the sheet states none
}

// open is a column that the vocabulary has not settled.
type open struct {
	*Column
	text, unit string // its label without the unit
	isAtMotor  bool
	hasPieces  bool // its table counts them
	isMoved    bool // it is a weight in a table of mechanisms
	amongUnits bool // most of its table's labels state one
	figures    []float64
	words      []string
	candidates []candidate // the best first
}

func (s *Schema) openColumn(c *Column) *open {
	o := &open{Column: c, isAtMotor: vocabulary.MaySpeakOfMotor(c.Label), hasPieces: s.Has(input.Pieces)}
	withUnits := countOf(s.Columns, func(c Column) bool { return c.hasUnit })
	o.amongUnits = 2*withUnits > countOf(s.Columns, Column.holdsFigure)
	o.text, o.unit = vocabulary.Split(c.Label)
	if next := s.Column(c.Index + 1); o.unit == "" && !s.Layout.Vertical && next.IsOpen() && unit.Known(next.Sample) {
		o.unit = next.Sample
	}
	o.isMoved = s.scope&vocabulary.Mechanisms != 0 && c.isMass() && unit.Measures(o.unit, unit.Mass) &&
		!c.mentions("force radial axial counterweight least limit")
	for _, cell := range valuesOf(s.Layout.Sample, c.Index).cells() {
		n, _ := number.Cut(vocabulary.WithoutHedge(cell.Trimmed()))
		switch {
		case vocabulary.IsOpen(cell.Trimmed()):
		case cell.Kind == grid.Date || cell.Kind == grid.Boolean:
			o.words = append(o.words, cell.Text)
		case n.Fits == number.Either || (n.Fits != 0 && cell.Kind == grid.Number):
			o.figures = append(o.figures, n.Value(number.Point))
		case n.Fits != 0:
			o.figures = append(o.figures, n.Value(n.Fits))
		default:
			o.words = append(o.words, cell.Trimmed())
		}
	}
	return o
}

func (c Column) holdsFigure() bool { return c.Sample != "" && c.Sample[0] >= '0' && c.Sample[0] <= '9' }

func (o *open) holdsFigures() bool { return len(o.figures) > 0 && len(o.figures) >= len(o.words) }

// rank weighs the examples against the unit and the values.
func (o *open) rank(remembered []decision.Mapping) {
	scores := o.scores(remembered)
	for _, meaning := range []string{examples.Harmless, examples.Noted, examples.Power, examples.Quantity} {
		c := candidate{Score: scores[meaning]}
		if c.Meaning = meaning; unit.IsLoad(o.unit) && meaning != examples.Noted {
			c.Value /= 2
		}
		o.candidates = append(o.candidates, c)
	}
	for _, meant := range vocabulary.Columns {
		if meant.IsSegment() || meant.Identifies() || meant.Is(input.ChosenDrive) {
			continue
		}
		c := candidate{Score: scores[meant.Name], input: meant}
		c.Meaning = meant.Name
		if fit := o.fit(&c); fit > 0 {
			c.Value *= fit
			o.candidates = append(o.candidates, c)
		}
	}
	slices.SortStableFunc(o.candidates, func(a, b candidate) int { return cmp.Compare(b.Value, a.Value) })
}

// scores takes the best of the label alone and with its group, and adds a little for its symbol.
func (o *open) scores(remembered []decision.Mapping) map[string]examples.Score {
	const withGroup, ofSymbol, byVocabulary, bySlip = 0.9, 0.2, 0.8, 0.5
	scores := map[string]examples.Score{}
	raise := func(s examples.Score, weight float64) {
		if s.Value *= weight; s.Value > scores[s.Meaning].Value {
			scores[s.Meaning] = s
		}
	}
	for _, s := range examples.RankLabel(o.text) {
		raise(s, 1)
	}
	for _, group := range o.Label.Groups[:min(len(o.Label.Groups), 1)] {
		if !o.isInForm() {
			for _, s := range examples.RankLabel(group + " " + o.text) {
				raise(s, withGroup)
			}
		}
	}
	if o.Label.Symbol != "" {
		for _, s := range examples.RankLabel(o.Label.Symbol) {
			own := cmp.Or(scores[s.Meaning], examples.Score{Meaning: s.Meaning})
			own.Value = max(own.Value+ofSymbol*s.Value, withGroup*s.Value*float64(min(len(o.Label.Symbol), 10))/10)
			scores[s.Meaning] = own
		}
	}
	if known := vocabulary.Read(o.Label, vocabulary.AnyAxis); known.Input != nil {
		raise(examples.Score{Meaning: known.Input.Name, Value: byVocabulary}, 1)
	}
	if meant := vocabulary.Misspelt(o.text); meant != nil {
		raise(examples.Score{Meaning: meant.Name, Value: bySlip}, 1)
	}
	for _, m := range remembered {
		header, _ := vocabulary.Split(vocabulary.Label{Text: m.Header})
		if meant := vocabulary.Read(vocabulary.Label{Text: m.Column}, vocabulary.AnyAxis).Input; meant != nil {
			raise(examples.Score{Meaning: meant.Name, Value: examples.Likeness(o.text, header)}, 1)
		}
	}
	o.share(scores)
	return scores
}

// share lets inputs draw on each other's examples, which tell a quantity better than its side, or
// whether it is that of one piece.
func (o *open) share(scores map[string]examples.Score) {
	lend := func(from, to string) {
		if scores[from].Value > scores[to].Value {
			scores[to] = examples.Score{Meaning: to, Value: scores[from].Value}
		}
	}
	for output, motor := range atTheMotor {
		switch {
		case motor == decision.Ignore:
		case o.isAtMotor:
			lend(output.String(), motor)
		case !inertias.Has(output):
			lend(motor, output.String())
		}
	}
	const ofAnyWeight = 0.5
	if payload := input.Payload.String(); o.isMoved && !vocabulary.IsPer(o.Text) {
		scores[payload] = examples.Score{Meaning: payload, Value: max(scores[payload].Value, ofAnyWeight)}
	}
	if !vocabulary.IsPer(o.Text) && !o.hasPieces {
		lend(input.PieceMass.String(), input.Payload.String())
		delete(scores, input.PieceMass.String())
	}
}

// isInForm reports a label under a heading that is the same for a whole section, and so says little.
func (c *Column) isInForm() bool {
	return slices.ContainsFunc(c.captions, func(caption layout.Caption) bool {
		return caption.At.Column <= c.At.Column && caption.At.Row < c.At.Row-1 && !caption.Spread
	})
}

// seldom holds the inputs that few lists give. They have as many examples as any, and would win too often.
var seldom = input.SetOf(input.TStop, input.M2NOT, input.F2axNOT, input.F2radNOT, input.M2eq, input.F2axEq,
	input.F2radEq, input.M2k, input.M2kEq, input.Y2, input.StartAngle)

// fit returns the factor by which unit, values and side bear a meaning out; 0 rules it out.
func (o *open) fit(c *candidate) float64 {
	const unlikelySize, otherSide, seldomGiven = 0.45, 0.6, 0.65
	meant := c.input
	switch {
	case !meant.IsFigure():
		return o.fitOfWords(meant)
	case meant.Is(input.Protection):
		return o.fitOfCodes()
	case o.rulesOut(c):
		return 0
	}
	fit := o.fitOfUnit(c)
	if !o.isWeightOf(meant) && !o.findLikelySize(c) {
		fit *= unlikelySize
	}
	if !o.isAtMotor && meant.IsAtMotor() {
		fit *= otherSide
	}
	if seldom.Has(meant.ID) && !vocabulary.Mentions(o.text, "emergency") {
		fit *= seldomGiven
	}
	return fit
}

func (o *open) rulesOut(c *candidate) bool {
	const plainStage = 0.4
	meant := c.input
	switch {
	case !o.holdsFigures(), o.isAtMotor && meant.IsAtOutput():
		return true
	case input.OfStage.Has(meant.ID) && c.Value < plainStage:
		return true
	case meant.Kind == unit.Length && vocabulary.Mentions(o.text, "diameter") &&
		!strings.HasSuffix(meant.Name, "diameter"):
		return true
	default:
		found, _ := unit.Find(o.unit, meant.Kind)
		isNoForce := meant.Kind == unit.Force && found == nil // "kg" may be meant as one, but cannot be read so
		return o.unit != "" && (isNoForce || !unit.Measures(o.unit, meant.Kind)) && !o.isWeightOf(meant)
	}
}

// isWeightOf reports a mass that is given as a force.
func (o *open) isWeightOf(meant *vocabulary.Column) bool {
	return meant.Kind == unit.Mass && vocabulary.SaysWeight(o.text) && unit.Measures(o.unit, unit.Force)
}

// fitOfUnit is lower for a column that would need one, and more so where the others have theirs.
func (o *open) fitOfUnit(c *candidate) float64 {
	const unsaid, leftOut = 0.85, 0.55
	if o.unit == "" {
		c.unit = vocabulary.ImpliedUnit(o.text, c.input)
	}
	switch {
	case o.unit != "" || c.unit != "" || c.input.Kind == unit.Pure:
		return 1
	case o.amongUnits:
		return leftOut
	default:
		return unsaid
	}
}

// otherUnits are those that a bare number may be in, where the method's own makes it unlikely.
var otherUnits = map[unit.Kind][]string{unit.Length: {"m"}, unit.Velocity: {"m/min", "mm/s"}, unit.Time: {"ms"}}

// findLikelySize reports whether the middle value has one, if need be in another unit.
func (o *open) findLikelySize(c *candidate) bool {
	figures := slices.DeleteFunc(slices.Sorted(slices.Values(o.figures)), func(f float64) bool { return f == 0 })
	if len(figures) == 0 {
		return true
	}
	isLikelyIn := func(name string) bool {
		middle := figures[len(figures)/2]
		if found, _ := unit.Find(name, c.input.Kind); found != nil {
			middle = found.Convert(middle)
		}
		return c.input.IsLikely(middle)
	}
	stated := cmp.Or(o.unit, c.unit)
	if isLikely := isLikelyIn(stated); isLikely || stated != "" {
		return isLikely
	}
	if at := slices.IndexFunc(otherUnits[c.input.Kind], isLikelyIn); at >= 0 {
		c.unit = otherUnits[c.input.Kind][at]
	}
	return c.unit != ""
}

// fitOfWords wants most cells to be words of the input, or to resemble them.
func (o *open) fitOfWords(meant *vocabulary.Column) float64 {
	fitting := countOf(o.words, func(word string) bool {
		return meant.Place(word).State == rules.Given || examples.Says(meant.Name, word) != ""
	})
	if o.unit != "" || len(o.figures) > len(o.words) || fitting == 0 || 2*fitting < len(o.words) {
		return 0
	}
	return 1
}

func (o *open) fitOfCodes() float64 {
	if len(o.words) > 0 && countOf(o.words, value.IsIPCode) == len(o.words) {
		return 1
	}
	return 0
}

// best returns the first candidate that suits, or nil.
func (o *open) best(suits func(*candidate) bool) *candidate {
	for i := range o.candidates {
		if suits(&o.candidates[i]) {
			return &o.candidates[i]
		}
	}
	return nil
}

func isNoInput(c *candidate) bool { return c.input == nil }

// bar is the score that a meaning must beat. A unit of a load says that the column is one, whatever it is called.
func (o *open) bar() float64 {
	const withLoadUnit, withUnit, withWords, bare, ofNoInput = 0.0, 0.13, 0.3, 0.27, 0.9
	least := bare
	switch {
	case o.isMoved:
		return 0
	case !o.holdsFigures():
		least = withWords
	case unit.IsLoad(o.unit):
		least = withLoadUnit
	case o.unit != "":
		least = withUnit
	}
	return max(least, ofNoInput*o.best(isNoInput).Value)
}
