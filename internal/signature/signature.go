// Package signature holds the texts by which a later check knows what an
// earlier one wrote. Stored workbooks carry them, so none may ever change.
package signature

import "strings"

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

// Title is a heading in English and German.
type Title struct{ EN, DE string }

// Columns are the titles of the result columns, in their order.
var Columns = [...]Title{
	{"Check: verdict", "Prüfung: Ergebnis"},
	{"Check: speed utilisation", "Prüfung: Auslastung Drehzahl"},
	{"Check: torque utilisation", "Prüfung: Auslastung Drehmoment"},
	{"Check: thermal utilisation", "Prüfung: Auslastung thermisch"},
	{"Check: shaft utilisation", "Prüfung: Auslastung Welle"},
	{"Check: assured bearing life", "Prüfung: Lagerlebensdauer"},
	{"Check: findings", "Prüfung: Befunde"},
	{"Check: not checked", "Prüfung: nicht geprüft"},
	{"Check: suggested drive", "Prüfung: Antriebsvorschlag"},
	{"Check: axis", "Prüfung: Achse"}, // only where a verdict could be taken for another axis's
}

// Sheets are the names of the summary, findings and calculation sheets.
var Sheets = [...]Title{
	{"Check summary", "Prüfübersicht"},
	{"Check findings", "Prüfbefunde"},
	{"Check calculation", "Prüfberechnung"},
}

// SheetSuffix follows one of Sheets where the customer has a sheet of that name.
const SheetSuffix = " (axischeck"

// Column returns the place of a header among Columns, or -1.
func Column(header string) int { return find(Columns[:], header) }

// Sheet returns the place of a sheet's name among Sheets, or -1.
func Sheet(name string) int {
	name, _, _ = strings.Cut(name, SheetSuffix)
	return find(Sheets[:], name)
}

func find(titles []Title, text string) int {
	for i, title := range titles {
		if text == title.EN || text == title.DE {
			return i
		}
	}
	return -1
}

// CalculationID marks a request to recalculate as ours, which leaves the stored results trusted.
const CalculationID = "1001"

// HelpMark starts the line of help in the header of a column that asks for an answer.
const HelpMark = "\n» "
