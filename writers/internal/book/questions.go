package book

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/patch"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// This file writes the sheet of questions. Its columns are those that the readers expect.

// questionLine is a line of the sheet, with the answer that it has so far.
type questionLine struct {
	readers.Answer
	hint string
	row  int
}

// questionList holds the lines by the kind of their answer, those with an answer first.
type questionList struct {
	name   string
	byKind map[readers.AnswerKind][]*questionLine
	byKey  map[string]*questionLine
}

// add returns the line on that matter, and whether it is new.
func (q *questionList) add(answer readers.Answer) (line *questionLine, isNew bool) {
	const most = 100_000
	matter := answer.Key()
	if answer.Kind == readers.ForColumn {
		matter = string(answer.Kind) + answer.Subject
	}
	if line = q.byKey[matter]; line != nil {
		return line, false
	}
	line = &questionLine{Answer: answer, row: firstQuestionRow + len(q.byKind[answer.Kind])}
	if len(q.byKey) < most {
		q.byKey[matter], q.byKind[answer.Kind] = line, append(q.byKind[answer.Kind], line)
	}
	return line, true
}

const (
	answerColumn = 4
	// firstQuestionRow follows the title, its lead, a heading and a header. The lines for the
	// machines come first, so that their rows are known while the axes pass by.
	firstQuestionRow = 5
)

func (a *Annotator) startQuestions() {
	a.questions = questionList{
		name: a.sheetName(questionSheet), byKind: map[readers.AnswerKind][]*questionLine{},
		byKey: map[string]*questionLine{},
	}
	for _, answer := range a.list.Answers() {
		line, _ := a.questions.add(answer)
		a.word(line)
	}
}

// word gives a line its words, where they follow from its key.
func (a *Annotator) word(line *questionLine) {
	switch line.Kind {
	case readers.ForMachine:
		line.About = cmp.Or(line.Scope, a.T("All axes"))
		if at := slices.IndexFunc(readers.Columns(), func(c *readers.Column) bool {
			return c.Name == line.Subject
		}); at >= 0 {
			line.Question = a.Asking(readers.Columns()[at].Input().Ref)
		}
	case readers.ForColumn:
		line.About, line.Question = line.Subject, a.T("What does this column hold, and in which unit?")
	case readers.ForBlanks:
		line.About, line.Question = a.T("All axes"), a.T("May typical values stand in for what is left blank?")
	case readers.ForRating:
		line.Question = a.T("We have added these catalog figures. Please leave them as they are.")
	}
}

func (a *Annotator) askForMachine(axis *pipeline.Axis, q *pipeline.Question) *readers.Cell {
	line, isNew := a.questions.add(readers.Answer{Kind: readers.ForMachine, Subject: q.String(), Scope: axis.Machine})
	if isNew {
		line.Scope = strings.Clone(line.Scope)
		_, line.Unit, _ = axis.Table.Express(0, readers.ColumnFor(q.Ref).Unit())
		a.word(line)
	}
	if line.hint == "" && q.Typical != nil {
		line.hint = a.T("Typical: %s.", a.Assumption(axis, q.Typical))
	}
	return &readers.Cell{Sheet: a.questions.name, Row: line.row, Column: answerColumn}
}

// unitProblems are those that the unit of a column settles.
var unitProblems = []rules.ProblemKind{
	rules.UnknownUnit, rules.WrongUnit, rules.ConflictingUnits, rules.UnitElsewhere, rules.AmbiguousPercent,
	rules.NoReference, rules.SmallFigure,
}

// gatherQuestions takes in an axis's doubts, and its columns whose unit is in question.
func (a *Annotator) gatherQuestions(axis *pipeline.Axis, items []words.Item) {
	for _, item := range items {
		p := cmp.Or(item.Problem, item.Doubt)
		if p == nil || item.IsUnreadColumn(axis) {
			continue
		}
		isAboutColumn := slices.Contains(unitProblems, p.Kind) || p.Kind == rules.UnknownWord ||
			p.Kind == rules.MotorSide
		header := axis.Header(p.Ref)
		if isAddedToIt := p.Kind == rules.UnknownWord && len(p.Hints) > 0; isAddedToIt {
			header = p.Text
		}
		if isAboutColumn && header != "" {
			line, _ := a.questions.add(readers.Answer{
				Kind: readers.ForColumn, Subject: header, Scope: axis.ColumnName(p.Ref),
			})
			line.hint = a.T(`Now read as "%s". Answer only if that, or its unit, is not right.`, a.ColumnTitle(p.Ref))
			a.word(line)
		}
		if item.Doubt != nil {
			if line, isNew := a.questions.add(readers.Answer{
				Kind: readers.ForDoubt, Subject: axis.DoubtKey(p),
			}); isNew {
				line.About, line.Question = a.DoubtSubject(axis, p), a.Doubt(axis, p)
			}
		}
	}
}

// gatherColumns adds those that were not read, each with a sample.
func (a *Annotator) gatherColumns() {
	samples := map[string]string{}
	for _, t := range a.list.Tables {
		for _, h := range t.Headers {
			samples[h.Name()] = cmp.Or(samples[h.Name()], h.Sample)
		}
	}
	for _, column := range a.file.Unread {
		line, _ := a.questions.add(readers.Answer{Kind: readers.ForColumn, Subject: column.Header})
		a.word(line)
	}
	for _, line := range a.questions.byKind[readers.ForColumn] {
		if sample := samples[line.Subject]; sample != "" {
			line.hint = words.Sentences(a.T(`For example "%s".`, ooxml.Clip(sample, 60)), line.hint)
		}
	}
}

// questionPage lays the sheet out. Two hidden columns hold each line's key, and the meanings of the drop-down.
type questionPage struct {
	*Annotator
	sheet    *patch.AddedSheet
	meanings []string
}

var questionWidths = []float64{26, 62, 32, 26, 12, 0, 0}

// questionSheet returns nil where there is nothing to ask, and nothing to keep.
func (a *Annotator) questionSheet() *patch.AddedSheet {
	if a.gatherColumns(); len(a.questions.byKey) == 0 && a.earlier[questionSheet] == nil {
		return nil
	}
	p := questionPage{Annotator: a, sheet: a.document.NewSheet(patch.Layout{
		Widths: questionWidths, HeaderRows: 1, Replaces: a.earlier[questionSheet],
	})}
	if len(a.questions.byKind[readers.ForColumn]) > 0 {
		p.meanings = a.Meanings()
	}
	a.title(p.sheet, signature.QuestionsTitle)
	lead := a.T("Please fill in the blue cells, and send the file back. Your answers stay on this sheet. " +
		"Questions on a single axis are in blue cells of your own list.")
	if len(a.questions.byKey) == 0 {
		lead = a.T("There is nothing more to ask on this sheet.")
	}
	p.sheet.AddTall(32, patch.Text(lead, a.looks.prose))
	p.sheet.Merge(1, 5)
	p.section(readers.ForMachine, "For the whole machine", "Machine")
	p.section(readers.ForColumn, "Your columns", "Column")
	p.section(readers.ForDoubt, "Please confirm", "Axis")
	p.section(readers.ForBlanks, "Typical values", "Axis")
	p.section(readers.ForRating, "Added ratings", "Drive")
	for _, meaning := range p.meanings {
		p.sheet.Add(append(make([]patch.Cell, len(questionWidths)-1), patch.Text(meaning, 0))...)
	}
	for i, column := range a.file.Unread {
		line, _ := a.questions.add(readers.Answer{Kind: readers.ForColumn, Subject: column.Header})
		a.file.Unread[i].Cell = &readers.Cell{Sheet: a.questions.name, Row: line.row, Column: answerColumn}
	}
	return p.sheet
}

func (p *questionPage) section(kind readers.AnswerKind, title, subject words.Phrase) {
	lines := p.questions.byKind[kind]
	if len(lines) == 0 {
		return
	}
	p.sheet.AddTall(28, patch.Text(p.T(title), p.looks.section))
	p.header(p.sheet, p.T(subject), p.T("Question"), p.T("Note"), p.T("Your answer"), p.T("Unit"))
	for _, line := range lines {
		p.line(line)
	}
}

func (p *questionPage) line(line *questionLine) {
	style, unit := p.looks.asked, p.text(p.Unit(line.Unit))
	if line.IsGiven() {
		style = p.looks.answer
	}
	if line.Kind == readers.ForColumn {
		unit = patch.Text(line.Unit, style)
	}
	answer := patch.Text(line.Text, style)
	if figure, isNumber := line.Number(); isNumber {
		answer = patch.Number(figure, style)
	}
	p.sheet.Add(p.text(line.About), p.text(line.Question), p.text(p.note(line)), answer, unit,
		patch.Text(line.Key(), 0))
	line.row = p.sheet.Rows()
	switch line.Kind {
	case readers.ForColumn:
		last := p.firstMeaningRow() + len(p.meanings) - 1
		p.sheet.Offer(answerColumn, fmt.Sprintf("$G$%d:$G$%d", p.firstMeaningRow(), last))
	case readers.ForDoubt:
		p.sheet.Offer(answerColumn, `"`+p.T(signature.AsMeant)+`"`)
	}
}

// firstMeaningRow is the one after all sections.
func (p *questionPage) firstMeaningRow() int {
	const aboveSections, aboveLines = 2, 2
	return aboveSections + aboveLines*len(p.questions.byKind) + len(p.questions.byKey) + 1
}

func (p *questionPage) note(line *questionLine) string {
	holds := func(a readers.Answer) bool { return a.Subject == line.Subject }
	switch {
	case line.Kind == readers.ForDoubt && line.IsGiven() && !slices.ContainsFunc(p.file.Answers, holds):
		return p.T("No longer applies: the entry has changed.")
	case line.Source == readers.TakenOver:
		return p.T("This answer was taken over from the earlier revision.")
	case line.Kind == readers.ForDoubt && !line.IsGiven():
		return p.T(`Choose "%s", or correct your list.`, p.T(signature.AsMeant))
	default:
		return line.hint
	}
}
