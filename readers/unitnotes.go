package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
)

// unitNote is a unit other than the method's that a title, footnote or remark
// names, as in "all forces in kN". Nothing says which columns it holds for, so
// it puts every number of its kind in doubt that has no unit of its own.
type unitNote struct {
	kind unit.Kind
	unit string
	at   ooxml.Position
}

func noteOn(notes []unitNote, kind unit.Kind) *unitNote {
	if i := slices.IndexFunc(notes, func(n unitNote) bool { return n.kind == kind }); i >= 0 {
		return &notes[i]
	}
	return nil
}

// quantities holds the word stems that show what a text speaks of.
var quantities = []struct {
	kind  unit.Kind
	stems []string
}{
	{unit.Force, strings.Fields("force kraft kräft kraeft loads lasten f2")},
	{unit.Torque, strings.Fields("torque moment m2")},
	{unit.Speed, strings.Fields("speed drehzahl n2")},
	{unit.Length, strings.Fields("dimensions lengths distance lever maße masse längen abstand abständ hebel x2 y2")},
	{unit.Height, strings.Fields("altitude höhe")},
	{unit.Time, strings.Fields("time duration zeit dauer")},
	{unit.Temperature, strings.Fields("temp ambient umgebung")},
	{unit.Inertia, strings.Fields("inertia trägheit j_l")},
}

var (
	unitStems   = []string{"unit", "einheit"}
	anyQuantity = append(strings.Fields("value wert angabe figure"), unitStems...)
)

func hasStem(lower string, stems []string) bool {
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(lower, stem) })
}

// appendNotes adds the units that a text names. It or its context must say of what.
func appendNotes(notes []unitNote, text, context string, at ooxml.Position) []unitNote {
	subject := strings.ToLower(context + text)
	ofAny := hasStem(subject, anyQuantity)
	for _, q := range quantities {
		if named := hasStem(subject, q.stems); (named || ofAny) && noteOn(notes, q.kind) == nil {
			if found := unitWord(text, q.kind, named); found != "" {
				notes = append(notes, unitNote{q.kind, found, at})
			}
		}
	}
	return notes
}

var wordSeparators = strings.NewReplacer("[", " [", "(", " (", ",", " ", ";", " ", ":", " ", "=", " ", "!", " ")

// unitWord finds a unit that follows no figure: "force 500 kN" says nothing
// about the columns. One with another meaning, such as "min", needs its
// quantity named, and "in" or a bracket before it.
func unitWord(text string, kind unit.Kind, named bool) string {
	words, before := strings.Fields(wordSeparators.Replace(text)), ""
	for i, word := range words {
		if kind == unit.Torque && i+1 < len(words) && word != "in" && unit.Deviates(word+words[i+1], kind) { // lbf ft
			word += " " + words[i+1]
		}
		introduced := len(words) == 1 || strings.EqualFold(before, "in") || strings.ContainsAny(word[:1], "[(")
		if !isFigure(before) && unit.Deviates(word, kind) && (named && introduced || !unit.HasOtherMeaning(word)) {
			return strings.Trim(word, "[]().*")
		}
		before = word
	}
	return ""
}

func isFigure(text string) bool { return number.Parse(strings.TrimLeft(text, "[(")).IsBare() }

// appendLineNotes reads a title or a footnote. A cell goes on from the one
// before it, as in "Forces: | kN". The table is nil above the first header.
func (t *Table) appendLineNotes(notes []unitNote, row *grid.Row) []unitNote {
	before := ""
	for i := range row.Cells {
		if cell := &row.Cells[i]; cell.Merge == grid.Own && !cell.IsBlank() && !t.isResultColumn(i+1) {
			if cell.Kind == grid.Text {
				notes = appendNotes(notes, before+" "+cell.Text, "", ooxml.Position{Row: row.Number, Column: i + 1})
			}
			before = cell.Text
		}
	}
	return notes
}

// noteTaker gathers the notes of a sheet from the rows that are no axis.
type noteTaker struct {
	found      []unitNote
	withHeader []unitNote // as they would be if the last header only named groups of columns
	headerAt   int
	bare       []binding // for each kind, a column without a unit whose axes have been handed on
}

// handOn records that the axes of a table are being read.
func (n *noteTaker) handOn(t *Table) {
	for _, b := range t.bindings {
		if b.unit == "" && b.unitIndex == 0 && !slices.ContainsFunc(n.bare, func(other binding) bool { return other.column.kind == b.column.kind }) {
			n.bare = append(n.bare, b)
		}
	}
}

// take reads a row for the table from here on, which is nil above the first
// header. A note that comes too late for axes that it puts in doubt is an error.
func (n *noteTaker) take(role rowRole, t *Table, row *grid.Row) error {
	known := len(n.found)
	if role == headerRow {
		if n.headerAt > 0 && n.headerAt == row.Number-1 {
			n.found = n.withHeader
		}
		n.withHeader, n.headerAt = t.appendLineNotes(slices.Clip(n.found), row), row.Number
	} else {
		n.found = t.appendLineNotes(n.found, row)
	}
	if t != nil {
		t.notes = n.found
	}
	for _, b := range n.bare {
		if note := noteOn(n.found[known:], b.column.kind); note != nil {
			return message.At(t.place(note.at.Row, note.at.Column), message.LateUnit(note.unit, b.header, b.name()))
		}
	}
	return nil
}

// remarkColumn is a column that is not read, but may name a unit.
type remarkColumn struct {
	index   int
	unitsOf string // if it may hold bare units: its header, and that of the column before it
}

// remarkColumns includes those without a header, up to one past the last.
func (t *Table) remarkColumns() (remarks []remarkColumn) {
	headers, left := t.Headers, ""
	for index := 1; index <= t.Headers[len(t.Headers)-1].Column+1; index++ {
		var h Header
		if len(headers) > 0 && headers[0].Column == index {
			h, headers = headers[0], headers[1:]
		}
		if h.Field == "" && !h.leftOut && !h.isResult() && !slices.ContainsFunc(t.bindings, func(b binding) bool { return b.unitIndex == index }) {
			remark := remarkColumn{index: index}
			if h.Text == "" || hasStem(strings.ToLower(h.Text), unitStems) {
				remark.unitsOf = h.Text + " " + left + " "
			}
			remarks = append(remarks, remark)
		}
		left = h.Field + " " + h.Text
	}
	return remarks
}

// notesFor returns the notes of the sheet, and those in the remarks on one axis.
func (t *Table) notesFor(row *grid.Row) []unitNote {
	notes := slices.Clip(t.notes)
	for _, remark := range t.remarks {
		if text := row.Cell(remark.index).Text; text != "" && (remark.unitsOf != "" || strings.ContainsAny(text, " [(:")) {
			notes = appendNotes(notes, text, remark.unitsOf, ooxml.Position{Row: row.Number, Column: remark.index})
		}
	}
	return notes
}
