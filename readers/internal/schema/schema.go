// Package schema decides what a table is, and what each of its columns means.
// It sees the whole table at once, so that units, values and neighbours can
// settle or refute a label. It reads no file and keeps no state.
package schema

import (
	"iter"
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Facts are all that is known of a table before its records are read.
type Facts struct {
	Table     *layout.Table
	Earlier   *Schema           // of the table right before it, or nil
	Legend    map[string]string // what the sheet says its short labels mean
	Decisions *decision.Record
	UnitNotes prose.UnitNotes // of the sheet
	Sheet     string          // for the place in an error

	MotorSide  string             // the words by which the sheet puts its figures at the motor
	Remembered []decision.Mapping // further examples, from other lists

	IsLenient    bool // proposals may make it a table of ours
	HasCycles    bool // the file has a table of them
	HasMechanism bool // one is set for all rows
	InCycleFile  bool // the file was named as one of cycles
}

// Kind says what the records of a table are.
type Kind uint8

// The kinds.
const (
	Foreign          Kind = iota // not a table of ours
	Ratings                      // the catalog's figures
	Axes                         // one axis a record
	AxesWithSegments             // an axis has its segments in the records under it
	Cycles                       // one segment or sample a record
)

// Schema is what a table means. It does not change once it is made.
type Schema struct {
	Kind    Kind
	Layout  *layout.Table
	Columns []Column  // one for each cell of a record
	Read    []*Column // by the number of their segment, then by place
	Drive   DriveColumns
	// HasBothRamps tells that the column of t_acc gives t_dec too.
	HasBothRamps bool
	// EndSpeeds is the column of the speeds at the ends of segments, or 0. The one before it has their starts.
	EndSpeeds int
	// Imperial holds the unit for each quantity that the table does not give in metric units.
	Imperial map[unit.Kind]*unit.Unit

	// Proposed holds the columns that are read, or set aside, by a proposal.
	Proposed []*Column

	open        []*Column
	labelCounts map[string]int
	scope       vocabulary.Scope
	byInput     map[inputKey]*Column
}

// DriveColumns are the places of the designation and its halves; 0 for none.
type DriveColumns struct{ Whole, Gear, Motor, Rival int }

type inputKey struct {
	id      input.ID
	segment int
}

// Of decides what a table means: first for certain, and then as if a person had accepted its proposals.
func Of(facts Facts) (*Schema, error) {
	s, err := withProposals(facts, proposals{})
	if err != nil || s.Kind == Ratings {
		return s, err
	}
	isOurs := s.isOurs(facts.InCycleFile)
	if !isOurs && !facts.IsLenient {
		s.Kind = Foreign
		return s, nil
	}
	proposed := s.propose(facts)
	if len(proposed.byColumn)+len(proposed.everyday) > 0 {
		if again, err := withProposals(facts, proposed); err == nil && again.Kind != Cycles {
			s = again
		} else { // the table stays as it is for certain
			proposed = proposals{}
		}
	}
	if !isOurs && (!s.isOurs(facts.InCycleFile) || (!s.HasDrive() && !proposed.isComplete)) {
		s.Kind = Foreign
		return s, nil
	}
	s.applyUnits(facts.UnitNotes)
	s.questionDroppedUnits(facts.Earlier)
	s.listOpen()
	return s, nil
}

func withProposals(facts Facts, proposed proposals) (*Schema, error) {
	s := &Schema{Layout: facts.Table, Columns: describe(facts, proposed)}
	labels := readLabels(s)
	s.Kind = s.kindOf(labels, facts.InCycleFile)
	if s.Kind == Ratings {
		return s, nil
	}
	s.giveMeanings(labels, facts)
	if err := s.settleRivals(facts.Sheet); err != nil {
		return nil, err
	}
	for index, class := range proposed.everyday {
		if c := s.Column(index); c.Fate() == Unread {
			c.leaveUnread(class, ByLabel)
		}
	}
	s.findUnitColumns()
	s.weighNeighbours()
	s.findRamps()
	s.index()
	s.findHelpers()
	return s, nil
}

// Column returns the column at an index, from 1. Beyond the last label it has none.
func (s *Schema) Column(index int) *Column {
	if index <= len(s.Columns) {
		return &s.Columns[index-1]
	}
	return &Column{Index: index, At: labelPlace(s.Layout, index)}
}

func (s *Schema) listOpen() {
	for i := range s.Columns {
		if c := &s.Columns[i]; c.IsOpen() {
			s.open = append(s.open, c)
		} else if c.Proposal != nil {
			s.Proposed = append(s.Proposed, c)
		}
	}
}

// OpenCells yields the filled cells of a record that are neither read nor set aside, also beyond the last label.
func (s *Schema) OpenCells(record *grid.Row) iter.Seq2[*Column, *grid.Cell] {
	return func(yield func(*Column, *grid.Cell) bool) {
		for _, c := range s.open {
			if cell := record.Cell(c.Index); cell.Text != "" && !yield(c, cell) {
				return
			}
		}
		for i := len(s.Columns); i < len(record.Cells); i++ {
			if cell := &record.Cells[i]; cell.Text != "" && !yield(s.Column(i+1), cell) {
				return
			}
		}
	}
}

// For returns the column of an input, or nil. segment is as in [vocabulary.Meaning].
func (s *Schema) For(id input.ID, segment int) *Column {
	return s.byInput[inputKey{id, segment}]
}

// Has reports whether the table has one of these columns.
func (s *Schema) Has(ids ...input.ID) bool {
	for i := range s.Columns {
		if s.Columns[i].Input.Is(ids...) {
			return true
		}
	}
	return false
}

// HasDrive reports a column for the designation or a half of it.
func (s *Schema) HasDrive() bool { return s.Drive != DriveColumns{} }

// Likely lists the other meanings of a proposal, or the input whose name an unread label misspells.
func (s *Schema) Likely(c *Column) (names []string) {
	if c.Proposal != nil {
		return c.Proposal.Others
	}
	if meant := vocabulary.Misspelt(c.Text); meant != nil && !s.Has(meant.ID) {
		return []string{meant.Name}
	}
	return nil
}

// driveOrder ranks the columns that stand for the drive's cell.
var driveOrder = []input.ID{input.MotorColumn, input.GearColumn, input.Drive}

// standsFor reports whether this column, and not another of the same input, has that input's cell.
func (c *Column) standsFor(other *Column) bool {
	return (other.Adds && !c.Adds) || slices.Index(driveOrder, c.Input.ID) > slices.Index(driveOrder, other.Input.ID)
}

func (s *Schema) index() {
	s.byInput = map[inputKey]*Column{}
	for i := range s.Columns {
		c := &s.Columns[i]
		if c.Input == nil {
			continue
		}
		s.Read = append(s.Read, c)
		key := inputKey{c.Input.ID.Input(), c.Segment}
		first := s.byInput[key]
		if first == nil || c.standsFor(first) {
			s.byInput[key] = c
		}
		switch c.Input.ID {
		case input.Drive:
			s.Drive.Whole = c.Index
		case input.GearColumn:
			s.Drive.Gear = c.Index
		case input.MotorColumn:
			s.Drive.Motor = c.Index
		}
	}
	place := func(c *Column) int {
		if c.Adds { // after the column that it adds to
			return 2*c.Segment + 1
		}
		return 2 * c.Segment
	}
	slices.SortStableFunc(s.Read, func(a, b *Column) int { return place(a) - place(b) })
}

// findHelpers notes the columns from which the formulas of read columns take their numbers.
func (s *Schema) findHelpers() {
	for i := range s.Layout.Sample {
		for _, feed := range s.Layout.Sample[i].Feeds {
			if from, to := feed[0], feed[1]; from > 0 && s.Column(to).Input != nil {
				s.Column(from).Feeds = to
			}
		}
	}
}
