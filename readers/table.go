package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/rules"
)

// Table is a header with the rows under it.
type Table struct {
	File      string // set only for the file of --cycles
	Sheet     string // empty in a text file
	HeaderRow int
	UnitRow   int  // 0 if there is none
	IsCycle   bool // one row a segment, not an axis
	Headers   []Header

	bindings []binding // by segment number, then by column
	drive    [3]int    // the columns of each drivePart
	width    int       // of the header in a text file, up to any result columns
	hidden   bool
	remarks  []remarkColumn
	notes    []unitNote // of its sheet
}

// Header is one filled cell of a header row.
type Header struct {
	Column int // from 1
	Text   string
	Field  string // the contract name; empty for a column that is not read
	Unit   string // as the list states it

	leftOut bool // on purpose
}

// isResult reports the title of a column of an earlier check.
func (h Header) isResult() bool { return signature.Column(h.Text) >= 0 }

// Cell is a place in an input.
type Cell struct {
	File        string // set only for the file of --cycles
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

func (t *Table) cell(row, column int) Cell { return Cell{t.File, t.Sheet, row, column} }

func (t *Table) place(row, column int) string { return Cell{"", t.Sheet, row, column}.From("") }

// Ignored lists the customer's headers that are not read.
func (t *Table) Ignored() (headers []string) {
	for _, h := range t.Headers {
		if h.Field == "" && !h.isResult() {
			headers = append(headers, h.Text)
		}
	}
	return headers
}

// isResultColumn reports a column of an earlier check. The table may be nil.
func (t *Table) isResultColumn(column int) bool {
	return t != nil && slices.ContainsFunc(t.Headers, func(h Header) bool { return h.Column == column && h.isResult() })
}

func (t *Table) fields() (fields rules.Field) {
	for i := range t.bindings {
		fields |= t.bindings[i].column.Field
	}
	return fields
}

// readHeader returns the table that a row heads, or nil. Inside a table it
// takes more to be a header, so that a line "Motor | Getriebe" is not one.
func (s *settings) readHeader(row *grid.Row, inside bool) *Table {
	if strayDrive(row) > 0 { // no header has a designation
		return nil
	}
	t, own := s.bind(row, false)
	if t.drive == [3]int{} {
		if cycle, _ := s.bind(row, true); cycle.hasCycleColumns() {
			cycle.IsCycle = true
			cycle.unbind(func(b binding) bool { return !b.column.Field.Has(rules.Machine | rules.Name | rules.SegmentFields) })
			return cycle
		}
	}
	needed, hasDrive := 2, t.drive[wholeDrive] > 0 || t.drive[gearPart] > 0
	if inside || !hasDrive {
		needed = 3
	}
	if own == 0 || len(t.bindings) < needed || (!hasDrive && !t.fields().Has(rules.LoadFields)) {
		return nil
	}
	return t
}

// hasCycleColumns does not ask for all three of t, n2 and M2: with one
// misspelt, the segments must become problems and not vanish.
func (t *Table) hasCycleColumns() bool {
	const motion = rules.SegmentSpeed | rules.SegmentTorque
	fields := t.fields()
	return (fields.Has(rules.SegmentTime) && fields.Has(motion) || fields.Has(rules.Name) && fields&motion == motion) &&
		!slices.ContainsFunc(t.bindings, func(b binding) bool { return b.segment > 0 })
}

// strayDrive returns the first column with a designation, or 0.
func strayDrive(row *grid.Row) (column int) {
	return 1 + slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Kind == grid.Text && catalog.ResemblesDesignation(c.Text) })
}

// bind matches every cell of a row. own counts the matches that are not merged from above.
func (s *settings) bind(row *grid.Row, inCycle bool) (t *Table, own int) {
	t = &Table{HeaderRow: row.Number, width: len(row.Cells)}
	for i := range row.Cells {
		cell := &row.Cells[i]
		text := cell.Trimmed()
		if text == "" {
			continue
		}
		h, ok, leftOut := s.match(text, inCycle)
		if last := len(t.bindings) - 1; last >= 0 && t.bindings[last].index == i && t.bindings[last].column.kind != "" &&
			(cell.Merge == grid.FromLeft || (!ok && !leftOut && isUnitHeader(text))) {
			t.bindings[last].unitIndex = i + 1
			continue
		}
		if cell.Merge == grid.FromLeft {
			continue
		}
		t.Headers = append(t.Headers, Header{Column: i + 1, Text: text, leftOut: leftOut})
		if ok {
			b := binding{heading: h, index: i + 1, header: text}
			b.setUnit(h.unit)
			t.bindings = append(t.bindings, b)
			if cell.Merge == grid.Own {
				own++
			}
		}
	}
	if ours := slices.IndexFunc(t.Headers, Header.isResult); ours > 0 {
		t.width = t.Headers[ours-1].Column
	}
	all := slices.Clone(t.bindings)
	t.unbind(func(b binding) bool {
		return b.loose && slices.ContainsFunc(all, func(other binding) bool { return !other.loose && other.column == b.column })
	})
	return t, own
}

func (t *Table) unbind(matches func(binding) bool) {
	t.bindings, t.drive = slices.DeleteFunc(t.bindings, matches), [3]int{}
	slices.SortStableFunc(t.bindings, func(a, b binding) int { return a.segment - b.segment })
	for _, b := range t.bindings {
		if b.column.Field == rules.Drive {
			t.drive[b.column.part] = b.index
		}
	}
}

// checkColumns refuses two columns for one field.
func (t *Table) checkColumns() error {
	for i, b := range t.bindings {
		for j := i - 1; j >= 0 && t.bindings[j].segment == b.segment; j-- {
			if first := t.bindings[j]; first.column == b.column {
				return message.TwoColumns(b.name(), t.place(t.HeaderRow, first.index), first.header, t.place(t.HeaderRow, b.index), b.header)
			}
		}
	}
	return nil
}

// finish fills in what Headers says about the columns, once the units are known.
func (t *Table) finish() {
	for _, b := range t.bindings {
		at, _ := slices.BinarySearchFunc(t.Headers, b.index, func(h Header, column int) int { return h.Column - column })
		t.Headers[at].Field, t.Headers[at].Unit = b.name(), strings.Trim(strings.TrimPrefix(b.unit, "in "), "[](){} ")
	}
}

func (t *Table) warnings() (warnings []error) {
	for _, h := range t.Headers {
		if h.Field == "" && !h.leftOut && !h.isResult() {
			if warning := t.suspect(h.Text); warning != nil {
				warnings = append(warnings, message.At(t.place(t.HeaderRow, h.Column), warning))
			}
		}
	}
	if !t.IsCycle && t.drive == [3]int{} {
		warnings = append(warnings, message.At(t.place(t.HeaderRow, t.Headers[0].Column), message.NoDriveColumn()))
	}
	return warnings
}

// isPlaceholder reports the dashes that fill the cells of a line without data.
func isPlaceholder(text string) bool {
	name := fold(text)
	return (name == "" && text != `"`) || name == "na" || name == "ka" || name == "entfaellt"
}
