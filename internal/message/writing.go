package message

import "strconv"

// CannotWrite reports an output that could not be saved.
func CannotWrite(path string, cause error) Text {
	return nest("cannot write %s: %s; any earlier version is unchanged (is it open in Excel, or the disk full?)",
		verbatim(path), Of(cause)).because(cause)
}

// WouldOverwrite refuses to write a workbook over an input.
func WouldOverwrite(path string) Text {
	return fill("the annotated workbook would overwrite the input %s; name another folder with --out", path)
}

// TooLongForExcel refuses a workbook for a text file with too many rows.
func TooLongForExcel(rows int) Text {
	return fill("a worksheet holds %s rows at most; split the list or use --no-workbook", strconv.Itoa(rows))
}

// SignatureRemoved warns that the annotated copy is not signed.
func SignatureRemoved() Text {
	return fill("a digital signature cannot survive a change: the annotated workbook is not signed")
}

// NotesCapped warns that some marks have no note.
func NotesCapped(most int) Text {
	return fill("notes were capped at %s, worst findings first; the fills and the list of findings are complete",
		strconv.Itoa(most))
}

// ListCapped warns that a sheet of ours is full.
func ListCapped(sheet string) Text {
	return fill(`the sheet "%s" is full`, sheet).withFlags("; a JSON report lists everything")
}

// NoRoomForColumns warns that a sheet is used up to its last column.
func NoRoomForColumns(sheet string) Text {
	return fill(`the sheet "%s" has no free columns for the results; they are on the added sheets`, sheet)
}

// TooManyStyles refuses a workbook that has no room for the marks' formats.
func TooManyStyles(most int) Text {
	return fill("the marks would take the workbook past Excel's %s cell formats; "+
		"clear unused formats or use --no-workbook", strconv.Itoa(most))
}

// LookNotCarriedOver says that the annotated workbook is a new one.
func LookNotCarriedOver(format string) Text {
	return fill("the original is %s: this is a new workbook with its values, and the original's look and formulas "+
		"are not carried over", format)
}

// SharedWorkbook warns of a revision log that does not know our changes.
func SharedWorkbook() Text {
	return fill("the workbook is shared, and its revision log does not know the added sheets; " +
		"stop sharing it before merging changes")
}

// AdditionsRemoved warns that a sheet of ours was replaced with what the customer had put on it.
func AdditionsRemoved(sheet string) Text {
	return fill(`the sheet "%s" was made anew, and the table, chart or notes added to it are gone; `+
		`rename a sheet to keep it`, sheet)
}

// SheetKept warns that a sheet of ours still shows an earlier check.
func SheetKept(sheet string) Text {
	return fill(`the sheet "%s" still shows an earlier check, since formulas use a table on it; `+
		`the new results are on a sheet beside it`, sheet)
}

// NoRoomForAnswer warns of one that the workbook does not keep.
func NoRoomForAnswer(axis, input string) Text {
	return fill(`%s: there is no cell for the answer on "%s", so this workbook does not keep it; `+
		`add that line to the list`, axis, input)
}
