// Package signature holds the texts by which a later check knows what an
// earlier one wrote. Stored workbooks carry them, so none may ever change.
package signature

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/axischeck/axischeck/internal/i18n"
)

// SheetTitle starts cell A1 of every sheet of ours. Such a sheet is never read
// as an axis list.
const SheetTitle = "axischeck · "

// The lines around our part of a cell's note.
const (
	NoteStart = "— axischeck —"
	NoteEnd   = "———"
)

// Workbook is the infix in the name of an annotated workbook.
const Workbook = ".checked"

// FromText is the description, among its document properties, of a workbook
// that was made from a text file.
const FromText = "Made by axischeck from a text file"

// ReportHeader starts a CSV report.
const ReportHeader = "file,sheet,row,machine,axis,drive,verdict,"

// Title is a heading. A later check knows it in every language.
type Title = i18n.Phrase

// Columns are the titles of the result columns, in their order.
var Columns = [...]Title{
	"Check: verdict",
	"Check: speed utilisation",
	"Check: torque utilisation",
	"Check: thermal utilisation",
	"Check: shaft utilisation",
	"Check: assured bearing life",
	"Check: findings",
	"Check: not checked",
	"Check: suggested drive",
	"Check: axis",         // only where a verdict could be taken for another axis's
	"Check: answers used", // hidden, and only where a row rests on one
}

// Trail is the place of that hidden column among Columns.
const Trail = 10

// Sheets are the names of the summary, findings and calculation sheets, and of the sheet of questions.
var Sheets = [...]Title{
	"Check summary",
	"Check findings",
	"Check calculation",
	"Check questions",
}

// SheetSuffix follows one of Sheets where the customer has a sheet of that name.
const SheetSuffix = " (axischeck"

// Column returns the place of a header among Columns, or -1.
func Column(header string) int { return columnPlaces().of(header) }

// Sheet returns the place of a sheet's name among Sheets, or -1.
func Sheet(name string) int {
	name, _, _ = strings.Cut(name, SheetSuffix)
	return sheetPlaces().of(name)
}

// places finds a title by its text in any language. As in Excel, case does not count.
type places map[string]int

var (
	columnPlaces = sync.OnceValue(func() places { return placesOf(Columns[:]) })
	sheetPlaces  = sync.OnceValue(func() places { return placesOf(Sheets[:]) })
)

func placesOf(titles []Title) places {
	found := places{}
	for place, title := range titles {
		for _, text := range i18n.InEveryLanguage(title) {
			found[strings.ToLower(text)] = place
		}
	}
	return found
}

func (p places) of(text string) int {
	if place, found := p[strings.ToLower(text)]; found {
		return place
	}
	return -1
}

// NamesColumn reports a text that holds the title of a result column.
func NamesColumn(text string) bool {
	for title := range columnPlaces() {
		if strings.Contains(strings.ToLower(text), title) {
			return true
		}
	}
	return false
}

// CalculationID marks a request to recalculate as ours, which leaves the stored results trusted.
const CalculationID = "1001"

// HelpMark starts the line of help in the header of a column that asks for an answer.
const HelpMark = "\n» "

// The sheet of questions is known by its title, and its answers by these words.
const (
	QuestionsTitle Title = "Questions for you"
	SetAside       Title = "does not act on the drive"
	AsMeant        Title = "As meant"
	SaysNothing    Title = "says nothing of this"
	AddTo          Title = "add to"
)

// Its columns are known by their heads.
const (
	QuestionHead Title = "Question"
	NoteHead     Title = "Note"
	AnswerHead   Title = "Your answer"
	UnitHead     Title = "Unit"
)

// SubjectHeads are those of its first column.
var SubjectHeads = []Title{"Machine", "Column", "Axis", "Drive", "Word", "About"}

// Its lines are known by these words, where they have lost their keys.
const (
	AllAxes     Title = "All axes"
	SeveralAxes Title = "Several axes"
	AskAmbient  Title = "How warm does it get around the drives?"
	AskAltitude Title = "How high above sea level does the machine stand?"
	AskHours    Title = "How many hours a day does the machine run?"
	AskColumn   Title = "What does this column hold, and in which unit?"
	AskTypical  Title = "May typical values stand in for what is left blank?"
	AskAccept   Title = "We propose a reading for what we do not know for certain. Are all proposals below right?"
	AskWord     Title = `What does this word mean as "%s"?`
	AskFigure   Title = `Which value does this text give for "%s"?`
	AskAll      Title = `Which value holds where "%s" is left blank?`
)

// The places among Sheets of those that are read again.
const (
	Summary   = 0
	Questions = 3
)

// TopRows is how far down a sheet is searched for its title, and the summary for its heading.
const TopRows = 20

// Heading lists the parts of the summary's heading.
var Heading = []struct {
	Name  string
	Label Title
}{{"project", "Project"}, {"customer", "Customer"}, {"date", "Date"}}

// MarkStyle starts the name of the hidden style of a marked cell: "axischeck mark 1 asked (Normal)".
// Its roles follow the number, and the cell's former style stands in brackets.
const MarkStyle = "axischeck mark "

// The roles of a marked cell.
const (
	Asked    = " asked"    // it was blank, and is to take an answer
	Unlocked = " unlocked" // by the mark, and only as long as it has it
)

// HasRole reports a style of that kind which names the role.
func HasRole(style, role string) bool {
	own, _, _ := strings.Cut(style, "(")
	return strings.HasPrefix(own, MarkStyle) && strings.Contains(own, role)
}

// HeadsQuestions reports the title of the sheet of questions, which unlike our other sheets is read again.
func HeadsQuestions(title string) bool {
	own, isOurs := strings.CutPrefix(strings.TrimSpace(title), SheetTitle)
	return isOurs && slices.Contains(i18n.InEveryLanguage(QuestionsTitle), own)
}

// AreHeadsOfQuestions reports a row with all four heads of that sheet, which no customer's own has by chance.
func AreHeadsOfQuestions(texts []string) bool {
	lacks := func(head Title) bool {
		isIn := func(text string) bool { return slices.Contains(texts, text) }
		return !slices.ContainsFunc(i18n.InEveryLanguage(head), isIn)
	}
	return !slices.ContainsFunc([]Title{AnswerHead, QuestionHead, NoteHead, UnitHead}, lacks)
}

var hiddenKey = regexp.MustCompile(`^(machine (ambient|altitude|hours_per_day)|confirm [0-9a-f]{20})\b|&question=`)

// LooksLikeKey reports the hidden key of a line on that sheet.
func LooksLikeKey(text string) bool { return hiddenKey.MatchString(text) }

// PartsHeader is the first line of a parts list.
const PartsHeader = "drive,n1N,quantity,axes,note"
