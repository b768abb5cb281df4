package message

import (
	"errors"
	"strconv"

	"github.com/axischeck/axischeck/internal/i18n"
)

// OtherFormat refuses a spreadsheet format that is not read.
func OtherFormat(name string) Text {
	return fill("this is %s, which cannot be read; open it and save it as an Excel workbook (.xlsx)", name)
}

// Encrypted refuses a workbook with a password to open.
func Encrypted() Text {
	return fill("this workbook is encrypted; open it, remove the password (File > Info > Protect Workbook) and save " +
		"it as .xlsx")
}

// Frameset refuses a page that only points at its sheets.
func Frameset() Text {
	return fill("this file only points at its sheets, which are in a folder beside it; " +
		"open it in Excel with that folder in place, and save it as .xlsx")
}

// NotATable refuses a file that is neither a workbook nor text.
func NotATable() Text {
	return fill("this is neither an Excel workbook nor a text table; save the axis list as .xlsx or .csv")
}

// Empty refuses a file without content.
func Empty() Text { return fill("the file is empty") }

// Damaged refuses a workbook that cannot be read to its end.
func Damaged(cause error) Text {
	return fill("the workbook is damaged or cut off (%s); get a new copy, or repair it in Excel and save it again",
		cause.Error()).because(cause)
}

// Limit names a limit on the size of an input.
type Limit = i18n.Phrase

// The limits.
const (
	FileSize     Limit = "MB of file size"
	UnpackedSize Limit = "MB of unpacked size"
	PartSize     Limit = "MB unpacked in one part beside the cells"
	Rows         Limit = "rows"
	Columns      Limit = "columns"
	Cells        Limit = "cells"
	Texts        Limit = "different texts"
	TextSize     Limit = "MB of text with its repeats, for a file of this size"
	Sheets       Limit = "sheets"
	CellLength   Limit = "characters in a cell"
	RowLength    Limit = "MB in a row"
	Segments     Limit = "segments for an axis"
	CycleRows    Limit = "rows of cycles"
	ComparedAxes Limit = "axes in an earlier revision"
)

// Exceeds refuses an input that is past a limit.
func Exceeds(most int, limit Limit) Text {
	return nest("past the limit of %s %s; split the list or remove what it does not need",
		verbatim(strconv.Itoa(most)), fill(limit))
}

// OpenQuote refuses text in which a quotation mark swallows other cells.
func OpenQuote(line int) Text {
	return fill(`line %s: a cell starts with a quotation mark that is not closed at the cell's end; `+
		`close it, or double it ("")`, strconv.Itoa(line))
}

// NoAxisTable refuses a file in which no header was found.
func NoAxisTable() Text {
	return fill(`no axis found: no row has a "drive" header and another known column; ` +
		`name your own headers with --map "HEADER=drive"`)
}

// NoAxis refuses a file whose tables hold no axis.
func NoAxis() Text {
	return fill("no axis found: no row under the header has a drive or load data")
}

// NoFiles refuses a folder or pattern without a file to check.
func NoFiles() Text {
	return fill("no axis found: there is no .xlsx, .xlsm, .xls, .ods, .csv or .tsv file to check (a .checked " +
		"workbook is checked only when it is named)")
}

// NoSuchSheet refuses a --sheet that the workbook lacks.
func NoSuchSheet(name, names string) Text {
	return fill(`there is no sheet "%s"; the sheets are %s`, name, names)
}

// TwoColumns refuses a table with two columns for one field.
func TwoColumns(field, firstCell, firstHeader, secondCell, secondHeader string) Text {
	return fill(`%[2]s ("%[3]s") and %[4]s ("%[5]s") are both the column %[1]s; `+
		`rename one, or leave it out with --map "HEADER=ignore"`,
		field, firstCell, firstHeader, secondCell, secondHeader)
}

// NoCycleTable refuses a --cycles file without segments.
func NoCycleTable() Text {
	return fill(`no cycle table found: segments need the columns t, n2 and M2, and a trace time, a speed and a ` +
		`torque; name channels with --map "CHANNEL=n2 [rpm]"`)
}

// LateCycleTable refuses a cycle table that starts too far down.
func LateCycleTable(rows int) Text {
	return fill("a cycle table must start in the first %s rows; move it to a sheet of its own", strconv.Itoa(rows))
}

// LateText refuses a list with a note so far down that the axes above it have been checked without it.
func LateText(rows int) Text {
	return fill("this text may bear on the axes above it, but stands below row %s; move it to the top of the sheet",
		strconv.Itoa(rows))
}

// NoDriveColumn warns of a table of loads without drives.
func NoDriveColumn() Text {
	return fill("this table has no drive column").
		withFlags(`; if it has one under another header, name it with --map "HEADER=drive"`)
}

// StrayDrive warns of a designation that is no axis's drive.
func StrayDrive(text string) Text {
	return fill(`"%s" looks like a drive, but is no axis's drive and was not checked`, text)
}

// StrayDrives does the same for those of a column.
func StrayDrives(count, lastRow int, first string) Text {
	return fill(`%s designations down to row %s, from "%s" on, are no axis's drive and were not checked`,
		strconv.Itoa(count), strconv.Itoa(lastRow), first)
}

// MaybeCutOff warns of a text file that ends in the middle of a row.
func MaybeCutOff() Text {
	return fill("the file ends in the middle of this row and may be cut off")
}

// NoRatingTable refuses a --catalog file that lacks columns.
func NoRatingTable(missing string) Text {
	return fill(`no rating table found: the header lacks %s; "axischeck catalog export" writes a file to start from`,
		missing)
}

// NoRatings refuses a --catalog file without rows.
func NoRatings() Text {
	return fill("the rating table has no rows")
}

// BadRating refuses a rating that is blank or out of range.
func BadRating(row int, column, value, want string) Text {
	if value == "" {
		return fill("row %s: %s is blank, but must be %s", strconv.Itoa(row), column, want)
	}
	return fill(`row %s: %s is "%s", but must be %s`, strconv.Itoa(row), column, value, want)
}

// UnreadableRating refuses a rating that is not plainly a number.
func UnreadableRating(row int, column, value string) Text {
	return fill(`row %s: %s is "%s", which is not a plain number (a date, a unit, or a mark that --decimal must `+
		`settle?)`, strconv.Itoa(row), column, value)
}

// TwoRatings refuses a row that repeats another.
func TwoRatings(row, earlier int) Text {
	return fill("row %s rates the same gear, motor and n1N as row %s; remove one", strconv.Itoa(row),
		strconv.Itoa(earlier))
}

// TwoRatingColumns refuses a rating table with two columns of one name.
func TwoRatingColumns(name, firstCell, secondCell string) Text {
	return fill("%[2]s and %[3]s are both the column %[1]s; remove one", name, firstCell, secondCell)
}

// ShiftedRating refuses a rating row with more cells than the header.
func ShiftedRating(row int) Text {
	return fill("row %s has more cells than the header; is there a decimal comma without quotation marks?",
		strconv.Itoa(row))
}

// UnreadColumn warns of a column whose values may be loads or conditions.
func UnreadColumn(header, likely string, axes int) Text {
	text := fill(`the column "%s" was not read (axes with a value in it: %s)`, header, strconv.Itoa(axes))
	switch {
	case header == "":
		return fill("this column has numbers but no header, and was not read (axes with a value in it: %s)",
			strconv.Itoa(axes))
	case likely == "":
		return text.withFlags(`; name it with --map "%[1]s=COLUMN", or leave it out with --map "%[1]s=ignore"`, header)
	default:
		return text.withFlags(`; it looks like %[2]s: use --map "%[1]s=%[2]s", or leave it out with --map `+
			`"%[1]s=ignore"`, header, likely)
	}
}

// IsUnreadColumn reports the warning of [UnreadColumn] on one with a header, whichever that is.
func IsUnreadColumn(warning error) bool { return errors.Is(warning, UnreadColumn("header", "", 0)) }

// UnknownAnswer warns of one on the sheet of questions that has no effect.
func UnknownAnswer(text string) Text {
	return fill(`the answer "%s" is not understood, and has no effect; choose one from the cell's list`, text)
}

// TooManyAxes refuses a list that is too long for the page.
func TooManyAxes(most int) Text {
	return fill("the page takes up to %s axes in a file; check this one with the command", strconv.Itoa(most))
}

// TooManyFiles refuses one more file on the page.
func TooManyFiles(most int) Text {
	return fill("the page takes up to %s files; remove one first", strconv.Itoa(most))
}

// NothingGiven says that a form came without its file or text.
func NothingGiven() Text { return fill("no file was chosen, and no text was pasted") }

// Cancelled says that a change was taken back.
func Cancelled() Text { return fill("cancelled; nothing has changed") }

// UnplacedAnswer warns of one for which the list has nothing.
func UnplacedAnswer(text, about string) Text {
	if about == "" {
		return fill(`the answer "%s" belongs to no question; it is kept, but has no effect`, text)
	}
	return fill(`the answer "%s" for "%s" cannot be placed for certain; it is kept, but has no effect`, text, about)
}

// ClearedAnswer warns of one that an earlier check had.
func ClearedAnswer(text string) Text {
	return fill(`the answer "%s" has been cleared, and the list is now checked without it`, text)
}

// ChangedAnswer warns of a cell that holds another one than an earlier check had.
func ChangedAnswer(was string) Text {
	return fill(`the answer was "%s" at the last check, and is now another; if that is a slip, put it back`, was)
}

// MoreEditedAnswers counts those that are not named.
func MoreEditedAnswers(count int, cell string) Text {
	return fill("further answers have been cleared or changed, from %s on: %s", cell, strconv.Itoa(count))
}

// OverruledAnswer warns of one that has no effect in this run.
func OverruledAnswer(text, about string) Text {
	return fill(`the answer "%s" for "%s" has no effect, as a setting of this check says otherwise`, text, about)
}

// CopyOfQuestions warns of a second sheet of questions.
func CopyOfQuestions(copied, counted string) Text {
	return fill(`the sheet "%s" is a copy of "%s", and its answers are not read`, copied, counted)
}

// BesideAnswers warns of a text on the sheet of questions that stands in none of its columns.
func BesideAnswers(text string) Text {
	return fill(`"%s" does not stand in the column for answers; it is not read, and the new sheet will not have it`,
		text)
}

// NotTakenOver warns of answers that stay behind in the earlier revision.
func NotTakenOver(earlier, names string) Text {
	return fill("%s has answers that were not taken over, as their axis or machine is gone or cannot be told "+
		"from another: %s", earlier, names)
}

// EachOthersRevision refuses a circle of revisions.
func EachOthersRevision(later, earlier string) Text {
	return fill("%[2]s cannot be the earlier revision of %[1]s, as it follows that list itself", later, earlier)
}
