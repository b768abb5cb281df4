package readers

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// read fills r from a record of a table.
func (s *source) read(r *Row, t *Table, record *grid.Row) {
	*r = Row{Table: t, Line: record.Number, record: record.Number}
	r.Hidden, r.Struck = record.Hidden || t.usage.hidden, t.schema.IsStruck(record)
	if t.Vertical {
		r.Column, r.Line = record.Number, r.Anchor().Row
	}
	e := entry{notes: r.unitNotes(record), convention: &s.convention, decisions: s.record, record: record}
	r.trail, r.trailOwner = t.usage.trailOf(record)
	for _, c := range t.schema.Read {
		e.column, e.cell, e.words = c, record.Cell(c.Index), &t.usage.words[c.Index-1]
		if e.isFilled() {
			e.unit = unitBeside(c, record)
			r.take(&e)
		} else if beside := record.Cell(c.Numbers.UnitColumn); layout.IsFigure(beside) {
			r.raise(t.schema.Column(c.Numbers.UnitColumn), rules.UnreadLoad, beside)
		}
	}
	for _, c := range t.schema.Proposed {
		if !vocabulary.IsBlank(record.Cell(c.Index).Trimmed()) {
			r.propose(c.Proposal, c.InputID())
		}
	}
	r.noteBlankEnd(record)
	r.takeNamedKind(record)
	r.takeSecondWord(record)
	r.notePlane(record)
	if t.schema.HasBothRamps && r.TDec.State == rules.Blank {
		r.TDec = r.TAcc
	}
	r.Drive = t.schema.DriveText(record)
	r.mergedDrive = record.Cell(max(t.schema.Drive.Whole, t.schema.Drive.Gear)).Merge == grid.FromAbove
	if other := t.schema.OtherDrive(record, r.Drive); other != "" {
		r.report(rules.Problem{Kind: rules.TwoDrives, Ref: input.Drive.Ref(), Text: other})
	}
	r.quantity = record.Cell(t.usage.quantity).Trimmed()
	r.accountForTheRest(record)
	r.readCellNotes()
	t.usage.shape.check(r, record)
}

// takeNamedKind gives a mechanism the kind that the labels of its filled cells speak of.
func (r *Row) takeNamedKind(record *grid.Row) {
	if r.Mechanics == nil || r.Mechanics.Kind.State != rules.Blank {
		return
	}
	var named []string
	for _, c := range r.Table.schema.Read {
		if c.Names != "" && !vocabulary.IsBlank(record.Cell(c.Index).Trimmed()) {
			named = append(named, string(c.Names))
		}
	}
	if kind := vocabulary.OneKind(named); kind != "" {
		r.Mechanics.Kind = rules.Of(kind)
	}
}

// entry is a cell of a column that is read, with all that it takes to read it.
type entry struct {
	column     *schema.Column
	cell       *grid.Cell
	unit       string // from the cell beside it
	notes      prose.UnitNotes
	convention *value.Convention
	words      *wordCache
	decisions  *decision.Record
	record     *grid.Row // nil for a value that stands in no table
}

// isFilled takes a dash for a blank, except in a name, and so it does an ambient of "dry".
func (e *entry) isFilled() bool {
	if e.cell.Kind != grid.Text || e.column.Input.Holds(input.Machine, input.Name) {
		return !e.cell.IsBlank()
	}
	if e.column.Input.Holds(input.Ambient) {
		return !vocabulary.IsBlank(vocabulary.WithoutSurroundings(e.cell.Trimmed()))
	}
	return !vocabulary.IsBlank(e.cell.Trimmed())
}

func (e *entry) isOpen() bool { return e.cell.Kind == grid.Text && vocabulary.IsOpen(e.cell.Trimmed()) }

func unitBeside(c *schema.Column, record *grid.Row) string {
	if c.Numbers.UnitColumn == 0 {
		return ""
	}
	if cell := record.Cell(c.Numbers.UnitColumn); cell.Merge != grid.FromLeft && !vocabulary.IsBlank(cell.Trimmed()) {
		return cell.Trimmed()
	}
	return ""
}

// take stores a filled cell of the row's record, and keeps where it came from.
func (r *Row) take(e *entry) {
	c := e.column
	if e.cell.Struck && !r.Struck && !c.Input.Identifies() {
		r.doubt(rules.Problem{Kind: rules.StruckOut, Ref: r.unreadIn(c, r.record), Text: e.cell.Trimmed()})
		return
	}
	if c.Input.IsSegment() && !r.endsInSegment(c.Segment) {
		r.Segments = append(r.Segments, rules.Segment{})
		r.origins = append(r.origins, origin{r.Table, int32(r.record), int32(c.Segment)})
	}
	r.store(e)
	r.noteFilled(e)
	if c.MayCountStrokes() {
		r.doubt(rules.Problem{Kind: input.StrokesOrCycles, Ref: c.Input.Ref(), Text: c.Text})
	}
	if e.cell.Worked {
		r.Worked = append(r.Worked, r.Table.cellOf(r.record, c.Index))
	}
}

func (r *Row) noteFilled(e *entry) {
	c := e.column
	id := c.Input.ID.Input().Alone()
	r.filled = r.filled.Plus(id)
	if c.IsAnswer || e.cell.Asked {
		r.asked = r.asked.Plus(id)
	}
	r.restOn(c.Decided.Decision)
}

func (r *Row) endsInSegment(number int) bool {
	return len(r.origins) > 0 && int(r.origins[len(r.origins)-1].segment) == number
}

// store reads one filled cell. That of a segment goes into the last one.
func (r *Row) store(e *entry) {
	meant := e.column.Input
	ref := meant.Ref()
	if meant.IsSegment() {
		ref.Segment = len(r.Segments) - 1
	}
	var problem *rules.Problem
	switch {
	case e.isOpen() && !meant.Identifies() && !meant.Is(input.ChosenDrive) && !meant.IsSegment():
		meant.ID.SetState(&r.Axis, rules.Unknown)
		problem = &rules.Problem{Kind: input.OpenCell, Text: e.cell.Trimmed()}
	case meant.IsFigure():
		problem = r.storeNumber(e, ref)
	case meant.Holds(input.Machine):
		r.Machine = shownName(e.cell)
	case meant.Holds(input.Name):
		r.Name = shownName(e.cell)
	case meant.Is(input.ChosenDrive) && e.isOpen():
	case meant.Is(input.ChosenDrive):
		r.ChosenDrive = e.cell.Trimmed()
	case meant.Holds(input.Drive):
		problem = r.storeDrive(e.cell)
	default:
		problem = r.storeWord(e)
	}
	if problem != nil {
		problem.Ref = ref
		r.report(*problem)
	}
}

func (r *Row) storeDrive(cell *grid.Cell) *rules.Problem {
	r.Drive = cell.Trimmed()
	switch {
	case cell.Kind >= grid.Error:
		return &rules.Problem{Kind: value.Unreadable(cell), Text: r.Drive}
	case cell.Struck && !r.Struck:
		return &rules.Problem{Kind: rules.StruckOut, Text: r.Drive}
	default:
		return nil
	}
}

func (r *Row) storeWord(e *entry) *rules.Problem {
	meant, text := e.column.Input, e.column.Word(e.cell.Trimmed())
	if e.cell.Kind >= grid.Date {
		meant.ID.Choose(&r.Axis, rules.Input[int]{State: rules.Unknown})
		return &rules.Problem{Kind: value.Unreadable(e.cell), Text: text}
	}
	switch decided := e.decisions.Word(meant.ID, text); {
	case decided == nil:
	case decision.SaysNothing(decided):
		return nil
	default:
		text = decided.Text
	}
	choice, proposal := e.words.read(meant, text)
	if proposal != nil && r.Table != nil && !e.column.IsAnswer && e.column.Index > 0 {
		choice = meant.Place(proposal.Text)
		r.propose(proposal, meant.ID)
	}
	if choice.State != rules.Blank {
		meant.ID.Choose(&r.Axis, choice)
	}
	if choice.State == rules.Blank && meant.Is(input.Mounting) && r.Table != nil &&
		r.Table.schema.TellsOrientation(e.column, text) {
		orientation := vocabulary.For(input.Orientation)
		orientation.ID.Choose(&r.Axis, orientation.Place(text))
	}
	if choice.State == rules.Unknown && meant.Is(input.Mechanism) && vocabulary.NamesLackingKind(text) {
		return &rules.Problem{Kind: input.LackingMechanism, Text: text}
	}
	if choice.State == rules.Unknown {
		return &rules.Problem{Kind: rules.UnknownChoice, Text: text}
	}
	return nil
}

// wordCache remembers the few words that a column has.
type wordCache []cachedWord

type cachedWord struct {
	text     string
	choice   rules.Input[int]
	proposal *decision.Proposal // for one that is not known
}

func (cache *wordCache) read(meant *vocabulary.Column, text string) (rules.Input[int], *decision.Proposal) {
	const remembered = 16
	for _, word := range *cache {
		if word.text == text {
			return word.choice, word.proposal
		}
	}
	word := cachedWord{text: strings.Clone(text), choice: meant.Place(text)}
	if word.choice.State == rules.Unknown {
		word.proposal = proposeWord(meant, text)
	}
	if len(*cache) < remembered {
		*cache = append(*cache, word)
	}
	return word.choice, word.proposal
}

func (r *Row) storeNumber(e *entry, ref rules.Ref) *rules.Problem {
	kept := e.column.Input.ID.Number(&r.Axis)
	reading, problem := e.column.Numbers.Read(e.cell, e.unit, e.convention)
	if problem == nil && reading.Unit == nil && reading.Value != 0 {
		problem = r.admitBare(e, ref)
	}
	if problem != nil && problem.Kind == rules.AmbiguousNumber && r.takeAmbiguous(e) {
		return nil
	}
	if problem != nil {
		*kept = rules.Number{State: rules.Unknown}
		return problem
	}
	if e.column.Numbers.IsPeriod && reading.Value != 0 {
		reading.Value = 60 / reading.Value
	}
	switch {
	case e.column.Input.IsSegment() && e.column.Index == r.Table.schema.EndSpeeds:
		r.takeEndSpeed(kept, reading.Value)
	case !e.column.Adds || kept.State == rules.Blank:
		*kept = rules.Of(reading.Value)
	case input.Sums.Has(e.column.Input.ID):
		kept.Value += reading.Value
	case *kept != rules.Of(reading.Value): // two columns for one input, and this row fills both
		*kept = rules.Number{State: rules.Unknown}
		return &rules.Problem{Kind: rules.Disagreement}
	}
	if e.column.Input.Is(input.Ambient) {
		r.Coldest = reading.Low()
	}
	if !e.column.Sided {
		r.Unsided |= ref.Field
	}
	if e.column.CrossesSides {
		r.doubtOnce(rules.Problem{Kind: rules.MotorSide, Ref: ref, Text: e.column.Text})
	}
	if reading.IsOpen { // the axis may still fail at that end
		return &rules.Problem{Kind: rules.OpenRange, Text: e.cell.Trimmed()}
	}
	return nil
}

// admitBare holds a number without a unit against the units that stand elsewhere.
func (r *Row) admitBare(e *entry, ref rules.Ref) *rules.Problem {
	numbers := &e.column.Numbers
	r.Bare |= ref.Field
	if note := cmp.Or(numbers.UnitNote, e.notes.On(numbers.Kind)); note != nil {
		return &rules.Problem{
			Kind: rules.UnitElsewhere, Text: note.Unit, Hints: []string{note.At.String(), e.column.Text},
		}
	}
	if numbers.OddOneOut != "" {
		r.doubt(rules.Problem{Kind: rules.UnitElsewhere, Ref: ref, Text: numbers.OddOneOut})
	}
	return nil
}

// shownName undoes the 17 digits with which Excel stores an axis named 1.1.
func shownName(cell *grid.Cell) string {
	if cell.Kind == grid.Number {
		if value, err := strconv.ParseFloat(cell.Text, 64); err == nil {
			return strconv.FormatFloat(value, 'f', -1, 64)
		}
	}
	return cell.Trimmed()
}
