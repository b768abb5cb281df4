package decision

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// Stored is what the sheets of an earlier check hold.
type Stored struct {
	Decisions []Decision
	// Questions holds the sheets of questions that count.
	Questions []*grid.Sheet
	Warnings  []error
}

// Read finds the decisions on a file's sheet of questions, and the heading on its summary.
func Read(sheets []*grid.Sheet, isYes func(*Decision) bool) (s Stored, err error) {
	s.chooseSheets(sheets)
	var lines []line
	for _, sheet := range s.Questions {
		found, err := s.linesOn(sheet)
		if err != nil {
			return s, err
		}
		lines = append(lines, found...)
	}
	s.Decisions = accept(withoutConflicts(identify(lines)), isYes)
	// A header that is named with its unit wins over the bare one, wherever its line is sorted to.
	slices.SortStableFunc(s.Decisions, func(a, b Decision) int { return cmp.Compare(brackets(&a), brackets(&b)) })
	for _, sheet := range sheets {
		if sheet.Ours && signature.Sheet(sheet.Name) == signature.Summary {
			s.readHeading(sheet)
		}
	}
	return s, nil
}

func brackets(d *Decision) int {
	if d.Kind != ForColumn {
		return 0
	}
	return strings.Count(d.Subject, "[") + strings.Count(d.Subject, "(")
}

// chooseSheets takes the copies that have our name, or all if none has.
func (s *Stored) chooseSheets(sheets []*grid.Sheet) {
	var others []*grid.Sheet
	for _, sheet := range sheets {
		switch {
		case !sheet.Asks:
		case signature.Sheet(sheet.Name) == signature.Questions:
			s.Questions = append(s.Questions, sheet)
		default:
			others = append(others, sheet)
		}
	}
	if s.Questions == nil {
		s.Questions = others
		return
	}
	for _, other := range others {
		s.Warnings = append(s.Warnings, message.CopyOfQuestions(other.Name, s.Questions[0].Name))
	}
}

func (s *Stored) readHeading(summary *grid.Sheet) {
	for row, err := range summary.Rows {
		if err != nil || row.Number > signature.TopRows {
			return
		}
		for _, part := range signature.Heading {
			if text := row.Cell(2).Trimmed(); says(row.Cell(1).Trimmed(), part.Label) && text != "" {
				s.Decisions = append(s.Decisions,
					Decision{Kind: ForHeading, Subject: part.Name, Text: strings.Clone(text), Source: OnSheet})
			}
		}
	}
}

// line is one of the sheet of questions. Its decision has the words and the answer, but no matter yet.
type line struct {
	Decision
	key *hiddenKey // nil without one
}

// columns are the places of what a person sees.
type columns struct{ about, question, note, answer, unit int }

var asWritten = columns{1, 2, 3, 4, 5}

// headsIn returns the columns that a row names, and whether it is a row of heads. A head that was
// typed over is taken to stand where it stood.
func headsIn(row *grid.Row) (c columns, isHead bool) {
	find := func(heads ...i18n.Phrase) int {
		return 1 + slices.IndexFunc(row.Cells, func(cell grid.Cell) bool {
			return slices.ContainsFunc(heads, func(head i18n.Phrase) bool { return says(cell.Trimmed(), head) })
		})
	}
	c.question = find(signature.QuestionHead)
	if c.question == 0 {
		c.answer = find(signature.AnswerHead)
		return c, c.answer > 0 && find(signature.UnitHead, signature.NoteHead) > 0
	}
	c.about, c.note = find(signature.SubjectHeads...), find(signature.NoteHead)
	c.answer, c.unit = find(signature.AnswerHead), find(signature.UnitHead)
	return c, max(c.note, c.answer, c.unit) > 0
}

// or fills the places that no head has named, where another column is not known to stand there.
func (c columns) or(earlier columns) columns {
	shift := c.question - earlier.question
	if c.question == 0 {
		shift = c.answer - earlier.answer
	}
	named := []int{c.about, c.question, c.note, c.answer, c.unit}
	place := func(own, former int) int {
		if own > 0 || slices.Contains(named, former+shift) {
			return own
		}
		return former + shift
	}
	return columns{
		place(c.about, earlier.about), place(c.question, earlier.question), place(c.note, earlier.note),
		place(c.answer, earlier.answer), place(c.unit, earlier.unit),
	}
}

// firstColumns goes by the first row of heads, since a sort may put lines above it. Without any, it goes by a key.
func firstColumns(sheet *grid.Sheet) columns {
	byKey := asWritten
	for row, err := range sheet.Rows {
		if err != nil {
			break
		}
		if c, isHead := headsIn(row); isHead {
			return c.or(asWritten)
		}
		if at, key := keyIn(row); key != nil {
			byKey = columns{at - 5, at - 4, at - 3, at - 2, at - 1}
		}
	}
	return byKey
}

func (s *Stored) linesOn(sheet *grid.Sheet) (lines []line, err error) {
	c := firstColumns(sheet)
	for _, note := range sheet.Notes {
		s.warnOfStray(sheet, note.At, note.Text)
	}
	for row, err := range sheet.Rows {
		if err != nil {
			return nil, err
		}
		keyColumn, key := keyIn(row)
		l := line{key: key}
		if heads, isHead := headsIn(row); isHead {
			c = heads.or(asWritten)
		} else {
			l.Decision = c.read(row, keyColumn)
			l.sheet = sheet.Name
		}
		if l.Question != "" {
			s.warnOfStrayTexts(sheet, row, c, keyColumn)
			s.warnOfSlip(sheet, row, c)
		}
		lines = append(lines, l)
	}
	return lines, nil
}

func (c columns) read(row *grid.Row, keyColumn int) Decision {
	text := func(column int) string {
		if cell := row.Cell(column); cell.Merge != grid.FromLeft && column != keyColumn {
			return strings.Clone(cell.Trimmed())
		}
		return ""
	}
	d := Decision{About: text(c.about), Question: text(c.question), Text: text(c.answer), Unit: text(c.unit)}
	d.Source, d.at = OnSheet, ooxml.Position{Row: row.Number, Column: max(1, c.answer)}
	switch cell := row.Cell(c.answer); {
	case cell.Struck:
		d.Text, d.Unit = "", ""
	case d.Text == "":
	case cell.Kind == grid.Boolean:
		d.Text = strings.ToUpper(strconv.FormatBool(d.Text != "0"))
	case cell.Kind == grid.Date:
		d.Text += "?" // a number that the spreadsheet has made a date is none
	case cell.Kind == grid.Number:
		d.isNumber = true
		if cell.Format != nil && cell.Format.Unit != "" {
			figure, _ := d.Number()
			SetNumber(&d, figure*cell.Format.Scale)
			d.Unit = cell.Format.Unit
		}
	}
	return d
}

// warnOfStrayTexts names what stands on a line outside our columns, as the new sheet will not have it.
func (s *Stored) warnOfStrayTexts(sheet *grid.Sheet, row *grid.Row, c columns, keyColumn int) {
	ours := []int{c.about, c.question, c.note, c.answer, c.unit, keyColumn}
	for i := range row.Cells {
		cell := &row.Cells[i]
		if cell.IsBlank() || cell.Merge == grid.FromLeft ||
			(keyColumn > 0 && i+1 > keyColumn && isOffered(row, keyColumn)) ||
			slices.Contains(ours, i+1) {
			continue
		}
		if !isMeaning(cell.Trimmed()) {
			s.warnOfStray(sheet, ooxml.Position{Row: row.Number, Column: i + 1}, cell.Trimmed())
		}
	}
}

// warnOfSlip names a figure that has been typed over the note or the unit beside a blank answer.
func (s *Stored) warnOfSlip(sheet *grid.Sheet, row *grid.Row, c columns) {
	for _, column := range []int{c.note, c.unit} {
		text := row.Cell(column).Trimmed()
		isFigure := number.Parse(text).Fits != 0 && !strings.HasPrefix(text, "1/")
		if isFigure && row.Cell(c.answer).IsBlank() {
			s.warnOfStray(sheet, ooxml.Position{Row: row.Number, Column: column}, text)
		}
	}
}

// isOffered reports a line that has the entries of its drop-down after its key.
func isOffered(row *grid.Row, keyColumn int) bool {
	return strings.Contains(row.Cell(keyColumn).Text, "&proposed=")
}

func (s *Stored) warnOfStray(sheet *grid.Sheet, at ooxml.Position, text string) {
	const most, longest = 20, 300
	if len(s.Warnings) < most {
		s.Warnings = append(s.Warnings, message.At(at.On(sheet.Name), message.BesideAnswers(ooxml.Clip(text, longest))))
	}
}

// isMeaning reports an entry of the hidden list behind the drop-down, which a sort may put beside a line.
func isMeaning(text string) bool {
	return says(text, signature.SetAside) ||
		slices.ContainsFunc(input.Specs(), func(spec *input.Spec) bool { return says(text, i18n.Phrase(spec.Title)) })
}
