package readers

import (
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// Table is a header with the rows under it, or labels with the columns beside them.
type Table struct {
	File      string // set only for a file of cycles
	Sheet     string // empty in a text file
	HeaderRow int
	UnitRow   int  // 0 if there is none
	IsCycle   bool // one row a segment, not an axis
	Headers   []Header

	// Vertical tells that an axis is a column, as in a form. Its labels stand from HeaderRow to LastRow.
	Vertical bool
	LastRow  int

	schema *schema.Schema // nil for a designation that stands in no table
	usage  *usage
}

// usage is what is needed while a table's records are read, and what they show.
type usage struct {
	hidden      bool
	notes       *prose.Notes // of its sheet
	cellNotes   []grid.Note  // the same, by row
	remarks     map[string]*prose.Said
	shape       shape
	phases      map[int]float64   // see [schema.Schema.Phases]
	topSpeeds   map[int32]float64 // by record, where a segment has a speed at each end
	ends        map[string]bool   // whether a text says that speeds are those at the ends
	trailColumn int               // or 0
	trailRow    *grid.Row         // of a vertical table, or nil
	quantity    int               // its column, or 0
	words       []wordCache       // by column
	unread      []tally           // by column, as far as any cell has raised something
}

// tally counts the axes on which a column raised a problem or a doubt by being unread.
type tally struct {
	axes   int
	sample string
}

// Fate says what became of a column.
type Fate string

// The fates.
const (
	Read       Fate = "read"
	Harmless   Fate = "harmless"
	Noted      Fate = "noted"       // known, and listed on each axis as not checked
	UnreadLoad Fate = "unread load" // an input problem on each axis with a value in it
	Unread     Fate = "unread"      // a doubt on each axis with a number in it
)

// Header is one label of a table, or a column of numbers that has none.
type Header struct {
	Column int // from 1
	Text   string
	Field  string // the contract name; empty for a column that is not read
	Unit   string // as the list states it

	Row     int
	Fate    Fate   // empty for the results of an earlier check
	Sample  string // its first value
	Likely  string // if it is unread or proposed, the other columns that it may be, separated by spaces
	Axes    int    // on which it raised a problem or a doubt by being unread
	Group   string // the header over it, where another column has the same Text
	Samples string // its first few values, a line each
	Reason  Reason
	Answer  string // with the reason [ByProposal]: what [Mapping.Column] would take
}

// DefaultUnit is the unit in which a column is read if the list states none.
func (h Header) DefaultUnit() string {
	unnumbered := strings.TrimSuffix(strings.TrimRight(h.Field, "0123456789"), "_")
	for _, c := range columns() {
		if c.Name == h.Field || (c.Name == unnumbered && c.Field.Has(rules.SegmentFields)) {
			return c.Unit()
		}
	}
	return ""
}

// isResult reports the title of a column of an earlier check.
func (h Header) isResult() bool { return signature.Column(h.Text) >= 0 }

// Cell is a place in an input.
type Cell struct {
	File        string // set only for a file of cycles
	Sheet       string
	Row, Column int // from 1
}

// Name returns the reference within its sheet, such as H7.
func (c Cell) Name() string { return ooxml.Position{Row: c.Row, Column: c.Column}.String() }

// From returns the reference as it is written on the given sheet: H7, or Cycles!C5.
func (c Cell) From(sheet string) string {
	name := c.Name()
	if c.Sheet != "" && (c.Sheet != sheet || c.File != "") {
		name = c.Sheet + "!" + name
	}
	if c.File != "" {
		name = c.File + "!" + name
	}
	return name
}

func (t *Table) cell(at ooxml.Position) Cell { return Cell{t.File, t.Sheet, at.Row, at.Column} }

// cellOf returns the place of a record's cell.
func (t *Table) cellOf(record, index int) Cell { return t.cell(t.schema.Layout.At(record, index)) }

func (t *Table) place(at ooxml.Position) string { return Cell{"", t.Sheet, at.Row, at.Column}.From("") }

// isOurs reports a column of earlier results. Outside a table there is none.
func (t *Table) isOurs(column int) bool { return t != nil && t.schema.Column(column).IsOurs() }

// Labels lists the texts of the table's labels. Unlike Headers, it is complete while the rows are read.
func (t *Table) Labels() (labels []string) {
	for i := 0; t.schema != nil && i < len(t.schema.Columns); i++ {
		labels = append(labels, t.schema.Columns[i].Text)
	}
	return labels
}

// Ignored lists the customer's headers that are not read.
func (t *Table) Ignored() (headers []string) {
	for _, h := range t.Headers {
		if h.Field == "" && h.Text != "" && !h.isResult() {
			headers = append(headers, h.Text)
		}
	}
	return headers
}

// Express converts a figure from the method's unit to the imperial one that the
// table uses for it. ok is false where the table is metric.
func (t *Table) Express(figure float64, methodUnit string) (_ float64, name string, ok bool) {
	if t.schema == nil || t.schema.Imperial[unit.Kind(methodUnit)] == nil {
		return figure, methodUnit, false
	}
	own := t.schema.Imperial[unit.Kind(methodUnit)]
	return own.Express(figure), own.Name, true
}

// LabelColumn is where the labels of a vertical table stand. grows tells that a
// label added at the foot of the sheet would be read as one of them.
func (t *Table) LabelColumn() (column int, grows bool) {
	return t.schema.Read[0].At.Column, t.schema.Layout.IsLast
}

// Name is the header as a [Mapping] takes it.
func (h Header) Name() string { return strings.TrimPrefix(h.Group+" / "+h.Text, " / ") }

// Reason says what a column's fate rests on.
type Reason uint8

// The reasons.
const (
	ByHeader   Reason = iota // its words, or that they are not known
	ByPerson                 // a mapping or an answer
	ByValues                 // what it holds
	ByRival                  // another column has the better claim
	ByTable                  // the other columns
	ByProposal               // ours, which no person has accepted yet
)
