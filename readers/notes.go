package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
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

var anyQuantity = strings.Fields("value wert angabe figure unit einheit")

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

// notes is what stands on a sheet outside its axes, and may hold for all of them.
type notes struct {
	units      []unitNote
	statements []statement
}

// statement is a condition or a load with its value, as in a title block.
type statement struct {
	column *Column
	text   string
	at     ooxml.Position
}

// readLine takes in a title or a footnote. A cell goes on from the one before it, as in "Forces: | kN".
func (n *notes) readLine(row *grid.Row, isOurs func(column int) bool) {
	before := ""
	for _, column := range layout.Filled(row) {
		cell, at := row.Cell(column), ooxml.Position{Row: row.Number, Column: column}
		if isOurs(column) {
			continue
		}
		if cell.Kind == grid.Text {
			n.units = appendNotes(n.units, before+" "+cell.Text, "", at)
		}
		label, stated := before, cell
		if head, tail, found := strings.Cut(cell.Text, ":"); found && cell.Kind == grid.Text {
			label, stated = head, &grid.Cell{Text: tail}
		}
		if label != "" && layout.IsFigure(stated) && len(n.statements) < maxWarnings {
			c := words().read(vocabulary.Label{Text: label}, vocabulary.Axes).column
			if c != nil && c.Field.Has(risingFields) && !slices.ContainsFunc(n.statements, func(s statement) bool { return s.column == c }) {
				n.statements = append(n.statements, statement{c, strings.TrimRight(label, ": ") + ": " + stated.Trimmed(), at})
			}
		}
		before = cell.Text
	}
}

// readCaptions takes in the groups and descriptions around a header.
func (n *notes) readCaptions(t *layout.Table) {
	captions := slices.Clone(t.Notes)
	for _, l := range t.Labels {
		captions = append(captions, l.Captions...)
	}
	for _, c := range captions {
		if !c.Spread && !unit.Known(c.Text) {
			n.units = appendNotes(n.units, c.Text, "", c.At)
		}
	}
}

// notesFor returns the notes on units that hold for a record: those of the sheet, and those in its own remarks.
func (t *Table) notesFor(record *grid.Row) []unitNote {
	found := slices.Clip(t.notes.units)
	for i := range record.Cells {
		if i < len(t.columns) && !t.columns[i].isFree() {
			continue
		}
		context, text := "", record.Cells[i].Text
		if i < len(t.columns) && t.columns[i].speaksOfUnits {
			context = t.columns[i].text + " "
		}
		if text != "" && (context != "" || strings.ContainsAny(text, " [(:")) {
			found = appendNotes(found, text, context, t.layout.At(record.Number, i+1))
		}
	}
	return found
}
