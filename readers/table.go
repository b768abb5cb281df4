package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers/internal/unit"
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

	*reading
}

// Fate says what became of a column.
type Fate string

// The fates.
const (
	Read       Fate = "read"
	Harmless   Fate = "harmless"
	UnreadLoad Fate = "unread load" // an input problem on each axis with a value in it
	Unread     Fate = "unread"      // a doubt on each axis with a number in it
)

// Header is one label of a table, or a column of numbers that has none.
type Header struct {
	Column int // from 1
	Text   string
	Field  string // the contract name; empty for a column that is not read
	Unit   string // as the list states it

	Row    int
	Fate   Fate   // empty for the results of an earlier check
	Sample string // its first value
	Likely string // if it is unread, the columns that it may be, separated by spaces
	Axes   int    // on which it raised a problem or a doubt by being unread
}

// DefaultUnit is the unit in which a column is read if the list states none.
func (h Header) DefaultUnit() string {
	for _, c := range columns {
		if number, _ := strings.CutPrefix(h.Field, c.Name+"_"); h.Field == c.Name || (c.isSegment() && number != h.Field && strings.Trim(number, "0123456789") == "") {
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

func (t *Table) place(at ooxml.Position) string { return Cell{"", t.Sheet, at.Row, at.Column}.From("") }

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
	if t.reading == nil || t.imperial[unit.Kind(methodUnit)] == nil {
		return figure, methodUnit, false
	}
	own := t.imperial[unit.Kind(methodUnit)]
	return own.Express(figure), own.Name, true
}

// headers sums up what became of each column, once all records are read.
func (t *Table) headers() (headers []Header) {
	for i := range len(t.columns) + len(t.beyond) {
		c := t.column(i + 1)
		h := Header{Column: c.at.Column, Row: c.at.Row, Text: c.text, Fate: c.fate(), Sample: c.sample, Axes: c.raised}
		if c.column != nil {
			h.Field, h.Unit = c.name(), strings.Trim(strings.TrimPrefix(c.Stated, "in "), "[](){} ")
		} else if h.Fate == Unread || h.Fate == UnreadLoad {
			h.Likely = t.likely(c)
		}
		if (c.text != "" && !c.holdsUnits) || c.raised > 0 {
			headers = append(headers, h)
		}
	}
	return headers
}

func (t *Table) likely(c *binding) string {
	var names []string
	for _, entry := range words().Likely(c.label, t.scope) {
		if other := words().columns[entry]; !slices.ContainsFunc(t.bindings, func(b *binding) bool { return b.column == other }) {
			names = append(names, other.Name)
		}
	}
	return strings.Join(names, " ")
}

// warnings has one for each column that was not read, however many rows it has.
func (t *Table) warnings() (warnings []error) {
	for _, h := range t.Headers {
		if likely, _, _ := strings.Cut(h.Likely, " "); h.Axes > 0 && h.Fate != Harmless {
			warnings = append(warnings, message.At(t.place(ooxml.Position{Row: h.Row, Column: h.Column}), message.UnreadColumn(h.Text, likely, h.Axes)))
		}
	}
	if !t.IsCycle && t.drive == (driveColumns{}) {
		warnings = append(warnings, message.At(t.place(t.bindings[0].at), message.NoDriveColumn()))
	}
	return warnings
}

// LabelColumn is where the labels of a vertical table stand. grows tells that a
// label added at the foot of the sheet would be read as one of them.
func (t *Table) LabelColumn() (column int, grows bool) {
	return t.bindings[0].at.Column, t.layout.IsLast
}
