package schema

import (
	"cmp"
	"maps"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Judge tells the layout what the texts of a sheet are. It remembers them, and is not safe for concurrent use.
type Judge struct {
	decisions *decision.Record
	legend    map[string]string
	known     map[string]sense
	isLenient bool
}

// sense adds to that of the layout what tells a header.
type sense struct {
	layout.Sense
	isDrive, ofCycle, isRating bool
}

// NewJudge returns a judge that follows a person's decisions.
func NewJudge(decisions *decision.Record) *Judge {
	return &Judge{decisions: decisions, known: map[string]sense{}}
}

// For returns the judge of a sheet, and what that sheet's legend says.
func (j *Judge) For(head []grid.Row) (*Judge, map[string]string) {
	legend := layout.Legend(head, j)
	maps.DeleteFunc(legend, func(label, meaning string) bool { return !explains(label, meaning) })
	return &Judge{decisions: j.decisions, legend: legend, known: j.known}, legend
}

// Lenient returns a judge to whom a text is a label if it resembles one.
func (j *Judge) Lenient() *Judge {
	return &Judge{decisions: j.decisions, legend: j.legend, known: map[string]sense{}, isLenient: true}
}

// resembled returns the sense of a text that is no known label. A symbol is none: it only goes with one.
func resembled(text string) (s sense) {
	const least, shortest, longest = 0.15, 5, 80
	words, _ := vocabulary.Split(vocabulary.Label{Text: text})
	if len(words) < shortest || len(words) > longest || layout.IsFigure(&grid.Cell{Text: text}) ||
		catalog.ResemblesDesignation(text) {
		return s
	}
	if prose.PutsAtMotor("", text) { // it heads a section, and must not be lost as a label without a value
		return s
	}
	best := examples.RankLabel(words)
	if len(best) == 0 || best[0].Value < least || input.Named(best[0].Meaning) == input.None {
		return s
	}
	meant := vocabulary.For(input.Named(best[0].Meaning))
	s.Key, s.Figure = vocabulary.Fold(text), !meant.Identifies()
	s.Vital, s.isDrive = s.Figure, meant.Holds(input.Drive)
	return s
}

// explains tells an entry of a legend from a line such as "Plant | Line 7". Our own names need none.
func explains(label, meaning string) bool {
	own := vocabulary.Read(vocabulary.Label{Text: label}, vocabulary.AnyAxis)
	stated := vocabulary.Read(vocabulary.Label{Text: meaning}, vocabulary.AnyAxis)
	isOpen := !own.Exact && (own.Input == nil || own.Input.IsFigure())
	return isOpen && (stated.Input != nil || stated.Class != vocabulary.Unknown)
}

// NamesRecord reports a designation.
func (j *Judge) NamesRecord(text string) bool { return catalog.ResemblesDesignation(text) }

// Sense is part of [layout.Judge].
func (j *Judge) Sense(text string) layout.Sense { return j.sense(text).Sense }

func (j *Judge) sense(text string) sense {
	const remembered, longest = 50_000, 400
	text = cmp.Or(j.legend[text], text)
	s, known := j.known[text]
	if known || text == "" || len(text) > longest {
		return s
	}
	s = j.senseOf(text)
	if len(j.known) < remembered {
		j.known[strings.Clone(text)] = s
	}
	return s
}

func (j *Judge) senseOf(text string) (s sense) {
	name, _, _ := strings.Cut(text, signature.HelpMark)
	label, decided := vocabulary.Label{Text: name}, j.decisions.Column(decision.Label{Text: name})
	ofAxis := readLabel(decided, label, vocabulary.AnyAxis)
	ofCycle := readLabel(decided, label, vocabulary.Cycles)
	s.Aside = unit.Known(text) && !ofCycle.Exact && !ofAxis.Exact
	s.Ours, s.isRating = signature.Column(text) >= 0, vocabulary.IsRating(text)
	read := ofAxis
	if read.Input == nil {
		read = ofCycle
	}
	mode, _ := vocabulary.Choice(input.Mode, text)
	isValue := mode != "" && !read.Exact && read.Reason != ByMapping // a row of "Dauer (continuous)" is no header
	if j.isLenient && !s.Ours && !s.Aside && !isValue && read.Reason != ByMapping {
		if isSymbol := len(name) < 4 && !read.Input.Identifies(); read.Input == nil || isSymbol {
			return resembled(name)
		}
	}
	if read.Input == nil || s.Ours || s.Aside || isValue {
		return s
	}
	s.Key, s.Figure = read.Name(), read.Input.IsFigure()
	s.Vital = read.Input.IsLoad || read.Input.IsOfMechanics()
	s.isDrive = read.Input.Holds(input.Drive) || read.Input.Is(input.ChosenDrive)
	s.ofCycle = ofCycle.Segment == 0 && ofCycle.Input.HoldsAny(motion.With(input.SegmentTime))
	s.Heading = s.isDrive || s.ofCycle
	return s
}

// ratingsInAHeader is how many of the catalog's symbols make a table of ratings.
const ratingsInAHeader = 3

// Heads takes more inside a table, so that a line "Motor | Getriebe" is no header.
// Designations below stand in for the label of a drive.
func (j *Judge) Heads(texts []string, where layout.Setting) bool {
	var ratings, ofCycle int
	var hasDrive, hasFigure bool
	inputs := map[string]bool{}
	for _, text := range texts {
		s := j.sense(text)
		if s.isRating {
			ratings++
		}
		if s.Key == "" || inputs[s.Key] {
			continue
		}
		if s.ofCycle {
			ofCycle++
		}
		inputs[s.Key], hasDrive, hasFigure = true, hasDrive || s.isDrive, hasFigure || s.Figure
	}
	if where.RightOverRecords && len(texts) > 2 { // whatever it says, so that it can be mapped
		return true
	}
	needed := 3
	if !where.InTable && (hasDrive || where.OverRecords) {
		needed = 2
	}
	return ofCycle >= 2 || ratings >= ratingsInAHeader || ((hasDrive || hasFigure) && len(inputs) >= needed)
}

// Score rates cells as labels, to settle the delimiter of a text file.
func (j *Judge) Score(cells []grid.Cell) (score int) {
	seen := map[string]bool{}
	for i := range cells {
		// Under the wrong delimiter a whole header is one cell, which may pass for a column with a remark.
		text := cells[i].Trimmed()
		if layout.IsFigure(&cells[i]) || strings.ContainsAny(text, ";\t") || strings.Count(text, ",") > 4 ||
			seen[text] {
			continue
		}
		seen[text] = true
		if j.sense(text).Key != "" || (len(cells) > 2 && j.NamesRecord(text)) {
			score++
		}
	}
	return score
}
