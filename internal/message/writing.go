package message

import "strconv"

// CannotWrite reports an output that could not be saved.
func CannotWrite(path string, cause error) Text {
	reason := Of(cause)
	text := fill("cannot write {0}: {1}; any earlier version is unchanged (is it open in Excel, or the disk full?)",
		"{0} kann nicht geschrieben werden: {2}; eine frühere Fassung bleibt unverändert (in Excel geöffnet oder Datenträger voll?)", path, reason.EN, reason.DE)
	text.cause = cause
	return text
}

// WouldOverwrite refuses to write a workbook over an input.
func WouldOverwrite(path string) Text {
	return fill("the annotated workbook would overwrite the input {0}; name another folder with --out",
		"die kommentierte Arbeitsmappe würde die Eingabedatei {0} überschreiben; bitte mit --out einen anderen Ordner angeben", path)
}

// TooLongForExcel refuses a workbook for a text file with too many rows.
func TooLongForExcel(rows int) Text {
	return fill("a worksheet holds {0} rows at most; split the list or use --no-workbook",
		"ein Arbeitsblatt fasst höchstens {0} Zeilen; bitte die Liste teilen oder --no-workbook angeben", strconv.Itoa(rows))
}

// SignatureRemoved warns that the annotated copy is not signed.
func SignatureRemoved() Text {
	return fill("a digital signature cannot survive a change: the annotated workbook is not signed",
		"eine digitale Signatur übersteht keine Änderung: die kommentierte Arbeitsmappe ist nicht signiert")
}

// NotesCapped warns that some marks have no note.
func NotesCapped(most int) Text {
	return fill("notes were capped at {0}, worst findings first; the fills and the list of findings are complete",
		"die Notizen sind auf {0} begrenzt, die schwersten Befunde zuerst; Färbung und Befundliste sind vollständig", strconv.Itoa(most))
}

// ListCapped warns that a sheet of ours is full.
func ListCapped(sheet string) Text {
	return fill(`the sheet "{0}" is full`, `das Blatt „{0}“ ist voll`, sheet).withFlags("; a JSON report lists everything", "; ein JSON-Bericht enthält alles")
}

// NoRoomForColumns warns that a sheet is used up to its last column.
func NoRoomForColumns(sheet string) Text {
	return fill(`the sheet "{0}" has no free columns for the results; they are on the added sheets`,
		`das Blatt „{0}“ hat keine freien Spalten für die Ergebnisse; sie stehen auf den angefügten Blättern`, sheet)
}

// TooManyStyles refuses a workbook that has no room for the marks' formats.
func TooManyStyles(most int) Text {
	return fill("the marks would take the workbook past Excel's {0} cell formats; clear unused formats or use --no-workbook",
		"mit den Markierungen hätte die Arbeitsmappe mehr als die {0} Zellformate, die Excel erlaubt; bitte ungenutzte Formate entfernen oder --no-workbook angeben", strconv.Itoa(most))
}

// LookNotCarriedOver says that the annotated workbook is a new one.
func LookNotCarriedOver(format string) Text {
	return fill("the original is {0}: this is a new workbook with its values, and the original's look and formulas are not carried over",
		"das Original hat das Format {0}: dies ist eine neue Arbeitsmappe mit seinen Werten; Aussehen und Formeln des Originals sind nicht übernommen", format)
}

// SharedWorkbook warns of a revision log that does not know our changes.
func SharedWorkbook() Text {
	return fill("the workbook is shared, and its revision log does not know the added sheets; stop sharing it before merging changes",
		"die Arbeitsmappe ist freigegeben, und ihr Änderungsprotokoll kennt die angefügten Blätter nicht; bitte die Freigabe vor dem Zusammenführen aufheben")
}

// AdditionsRemoved warns that a sheet of ours was replaced with what the customer had put on it.
func AdditionsRemoved(sheet string) Text {
	return fill(`the sheet "{0}" was made anew, and the table, chart or notes added to it are gone; rename a sheet to keep it`,
		`das Blatt „{0}“ wurde neu erstellt; dort eingefügte Tabellen, Diagramme oder Notizen sind entfallen. Ein umbenanntes Blatt bleibt erhalten`, sheet)
}
