package readers

import (
	"cmp"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Answer is a decision that a person has taken about a list. The workbook keeps it: that for one
// axis in a cell of that axis, and any other on the sheet of questions.
type Answer struct {
	Kind AnswerKind
	// Subject and Scope say what it is about; see the kinds.
	Subject, Scope string
	Text, Unit     string // as typed
	// About and Question are the words under which the sheet of questions has it.
	About, Question string
	Source          AnswerSource

	cell     Cell // on the sheet of questions
	isNumber bool
}

// AnswerKind says what an answer settles.
type AnswerKind string

// The kinds of answer. Stored workbooks carry them.
const (
	// ForMachine is a value for the column Subject, in the axes of the machine Scope that leave it blank.
	ForMachine AnswerKind = "machine"
	// ForAxis is the same for the axis whose [Row.Key] is Scope.
	ForAxis AnswerKind = "axis"
	// ForColumn is what [Mapping.Column] takes, for the header Subject. With only a Unit, the column is Scope.
	ForColumn AnswerKind = "column"
	// ForDoubt confirms the doubt whose [Row.DoubtKey] is Subject.
	ForDoubt AnswerKind = "confirm"
	// ForBlanks lets typical values stand in for all blanks.
	ForBlanks AnswerKind = "typical"
	// ForRating is a rating row that was added to the catalog. See [RatingAnswer].
	ForRating AnswerKind = "rating"
)

// AnswerSource says where an answer comes from. Of two on the same matter, the greater wins.
type AnswerSource int8

// The sources.
const (
	TakenOver AnswerSource = iota - 2 // from an earlier revision of the list
	OnSheet
	Fresh
)

// Key names what the answer is about, as the sheet of questions stores it.
func (a *Answer) Key() string {
	return string(a.Kind) + " " + url.QueryEscape(a.Subject) + " " + url.QueryEscape(a.Scope)
}

// AnswerTo returns the blank answer of a key, and whether that is one.
func AnswerTo(key string) (Answer, bool) {
	parts := strings.Split(strings.TrimSpace(key)+"  ", " ") // a cell loses the blanks at its end
	subject, subjectErr := url.QueryUnescape(parts[1])
	scope, scopeErr := url.QueryUnescape(parts[2])
	a := Answer{Kind: AnswerKind(parts[0]), Subject: subject, Scope: scope}
	isKind := slices.Contains([]AnswerKind{ForMachine, ForAxis, ForColumn, ForDoubt, ForBlanks, ForRating}, a.Kind)
	return a, isKind && subjectErr == nil && scopeErr == nil
}

// IsGiven tells an answer from a line that is left blank.
func (a *Answer) IsGiven() bool { return a.Text != "" || (a.Kind == ForColumn && a.Unit != "") }

// Number returns the answer's figure, if it is a plain one.
func (a *Answer) Number() (float64, bool) {
	n := number.Parse(a.Text)
	if value, err := strconv.ParseFloat(a.Text, 64); a.isNumber && err == nil {
		return value, true
	}
	return n.Value(n.Fits), n.IsBare() && !n.Ambiguous()
}

// SetsAside reports whether the answer says that a column does not act on the drive.
func (a *Answer) SetsAside() bool {
	return a.Kind == ForColumn &&
		(strings.EqualFold(a.Text, schema.Ignore) || saysInAnyLanguage(a.Text, signature.SetAside))
}

func (a *Answer) saysYes() bool {
	word, _ := vocabulary.YesOrNo(a.Text)
	return word == "yes" || saysInAnyLanguage(a.Text, signature.AsMeant)
}

func saysInAnyLanguage(text string, phrase i18n.Phrase) bool {
	return slices.ContainsFunc(i18n.InEveryLanguage(phrase), func(own string) bool {
		return strings.EqualFold(own, text)
	})
}

// Mapping returns what an answer for a column says.
func (a *Answer) Mapping() Mapping {
	column := cmp.Or(a.Text, a.Scope)
	switch {
	case a.SetsAside():
		column = schema.Ignore
	case a.Unit != "" && !strings.HasSuffix(column, "]"):
		column += " [" + strings.Trim(a.Unit, "[]") + "]"
	}
	return Mapping{a.Subject, column}
}

// The columns of the sheet of questions.
const (
	aboutColumn = iota + 1
	questionColumn
	_
	answerColumn
	unitColumn
	keyColumn
)

// answersOn reads the lines of a sheet of ours that have a key and an answer.
func answersOn(sheet *grid.Sheet) (answers []Answer, err error) {
	if !sheet.Ours {
		return nil, nil
	}
	for row, err := range sheet.Rows {
		if err != nil {
			return nil, err
		}
		if first := row.Cell(1).Trimmed(); strings.HasPrefix(first, signature.SheetTitle) &&
			!signature.HeadsQuestions(first) {
			return nil, nil
		}
		if a, isKey := AnswerTo(row.Cell(keyColumn).Text); isKey && a.takeFrom(row, sheet.Name) {
			answers = append(answers, a)
		}
	}
	return answers, nil
}

func (a *Answer) takeFrom(row *grid.Row, sheet string) bool {
	text := func(column int) string { return strings.Clone(row.Cell(column).Trimmed()) }
	a.Text, a.Unit, a.About, a.Question = text(answerColumn), text(unitColumn), text(aboutColumn), text(questionColumn)
	a.Source, a.cell = OnSheet, Cell{Sheet: sheet, Row: row.Number, Column: answerColumn}
	switch cell := row.Cell(answerColumn); {
	case cell.Struck:
		return false
	case cell.Kind == grid.Date:
		a.Text += "?" // a number that the spreadsheet has made a date is none
	default:
		a.isNumber = cell.Kind == grid.Number
	}
	return a.IsGiven()
}
