// Package signature holds the texts by which a later check knows what an
// earlier one wrote. Stored workbooks carry them, so none may ever change.
package signature

import (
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
	"Check: axis", // only where a verdict could be taken for another axis's
}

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
)

// Questions is the place of that sheet among Sheets.
const Questions = 3

// HeadsQuestions reports the title of the sheet of questions, which unlike our other sheets is read again.
func HeadsQuestions(title string) bool {
	own, isOurs := strings.CutPrefix(strings.TrimSpace(title), SheetTitle)
	return isOurs && slices.Contains(i18n.InEveryLanguage(QuestionsTitle), own)
}

// PartsHeader is the first line of a parts list.
const PartsHeader = "drive,n1N,quantity,axes,note"
