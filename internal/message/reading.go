package message

import "strconv"

// OtherFormat refuses a spreadsheet format that is not read.
func OtherFormat(name string) Text {
	return fill("this is {0}, which cannot be read; open it and save it as an Excel workbook (.xlsx)",
		"das Format {0} kann nicht gelesen werden; bitte öffnen und als Excel-Arbeitsmappe (.xlsx) speichern", name)
}

// Encrypted refuses a workbook with a password to open.
func Encrypted() Text {
	return fill("this workbook is encrypted; open it, remove the password (File > Info > Protect Workbook) and save it as .xlsx",
		"die Arbeitsmappe ist verschlüsselt; bitte öffnen, das Kennwort entfernen (Datei > Informationen > Arbeitsmappe schützen) und als .xlsx speichern")
}

// NotATable refuses a file that is neither a workbook nor text.
func NotATable() Text {
	return fill("this is neither an Excel workbook nor a text table; save the axis list as .xlsx or .csv",
		"die Datei ist weder eine Excel-Arbeitsmappe noch eine Texttabelle; bitte die Achsliste als .xlsx oder .csv speichern")
}

// Empty refuses a file without content.
func Empty() Text { return fill("the file is empty", "die Datei ist leer") }

// Damaged refuses a workbook that cannot be read to its end.
func Damaged(cause error) Text {
	text := fill("the workbook is damaged or cut off ({0}); get a new copy, or repair it in Excel and save it again",
		"die Arbeitsmappe ist beschädigt oder unvollständig ({0}); bitte neu anfordern oder in Excel reparieren und erneut speichern", cause.Error())
	text.cause = cause
	return text
}

// Limit names a limit on the size of an input.
type Limit struct{ en, de string }

// The limits.
var (
	FileSize     = Limit{"MB of file size", "MB Dateigröße"}
	UnpackedSize = Limit{"MB of unpacked size", "MB entpackter Größe"}
	PartSize     = Limit{"MB unpacked in one part beside the cells", "MB entpackt in einem Teil außerhalb der Zellen"}
	Rows         = Limit{"rows", "Zeilen"}
	Columns      = Limit{"columns", "Spalten"}
	Cells        = Limit{"cells", "Zellen"}
	Texts        = Limit{"different texts", "verschiedenen Texten"}
	CellLength   = Limit{"characters in a cell", "Zeichen je Zelle"}
	RowLength    = Limit{"MB in a row", "MB je Zeile"}
	Segments     = Limit{"segments for an axis", "Abschnitten je Achse"}
	CycleRows    = Limit{"rows of cycles", "Zykluszeilen"}
)

// Exceeds refuses an input that is past a limit.
func Exceeds(most int, limit Limit) Text {
	return fill("past the limit of {0} {1}; split the list or remove what it does not need",
		"die Grenze von {0} {2} ist überschritten; bitte die Liste teilen oder Unnötiges entfernen", strconv.Itoa(most), limit.en, limit.de)
}

// OpenQuote refuses text in which a quotation mark swallows other cells.
func OpenQuote(line int) Text {
	return fill(`line {0}: a cell starts with a quotation mark that is not closed at the cell's end; close it, or double it ("")`,
		`Zeile {0}: eine Zelle beginnt mit einem Anführungszeichen, das am Zellende nicht geschlossen wird; bitte schließen oder verdoppeln ("")`, strconv.Itoa(line))
}

// NoAxisTable refuses a file in which no header was found.
func NoAxisTable() Text {
	return fill(`no axis found: no row has a "drive" header and another known column; name your own headers with --map "HEADER=drive"`,
		`keine Achse gefunden: keine Zeile enthält die Überschrift „Antrieb“ und eine weitere bekannte Spalte; eigene Überschriften mit --map "ÜBERSCHRIFT=drive" zuordnen`)
}

// NoAxis refuses a file whose tables hold no axis.
func NoAxis() Text {
	return fill("no axis found: no row under the header has a drive or load data",
		"keine Achse gefunden: keine Zeile unter der Überschrift enthält einen Antrieb oder Lastdaten")
}

// NoFiles refuses a folder or pattern without a file to check.
func NoFiles() Text {
	return fill("no axis found: there is no .xlsx, .xlsm, .xls, .ods, .csv or .tsv file to check (a .checked workbook is checked only when it is named)",
		"keine Achse gefunden: keine .xlsx-, .xlsm-, .xls-, .ods-, .csv- oder .tsv-Datei zu prüfen (eine .checked-Mappe wird nur geprüft, wenn sie einzeln genannt ist)")
}

// NoSuchSheet refuses a --sheet that the workbook lacks.
func NoSuchSheet(name, names string) Text {
	return fill(`there is no sheet "{0}"; the sheets are {1}`, `das Blatt „{0}“ gibt es nicht; vorhanden sind {1}`, name, names)
}

// TwoColumns refuses a table with two columns for one field.
func TwoColumns(field, firstCell, firstHeader, secondCell, secondHeader string) Text {
	return fill(`{1} ("{2}") and {3} ("{4}") are both the column {0}; rename one, or leave it out with --map "HEADER=ignore"`,
		`{1} („{2}“) und {3} („{4}“) sind beide die Spalte {0}; bitte eine umbenennen oder mit --map "ÜBERSCHRIFT=ignore" auslassen`,
		field, firstCell, firstHeader, secondCell, secondHeader)
}

// NoCycleTable refuses a --cycles file without segments.
func NoCycleTable() Text {
	return fill(`no cycle table found: segments need the columns t, n2 and M2, and a trace time, a speed and a torque; name channels with --map "CHANNEL=n2 [rpm]"`,
		`keine Zyklustabelle gefunden: Abschnitte brauchen die Spalten t, n2 und M2, eine Aufzeichnung time, Drehzahl und Moment; Kanäle mit --map "KANAL=n2 [1/min]" zuordnen`)
}

// LateCycleTable refuses a cycle table that starts too far down.
func LateCycleTable(rows int) Text {
	return fill("a cycle table must start in the first {0} rows; move it to a sheet of its own",
		"eine Zyklustabelle muss in den ersten {0} Zeilen beginnen; bitte auf ein eigenes Blatt verschieben", strconv.Itoa(rows))
}

// LateUnit refuses a list whose unit is named only far down the sheet.
func LateUnit(unit, header, field string) Text {
	return fill(`this note names {0}, but the column "{1}" has no unit; put its unit in the header, or use --map "{1}={2} [UNIT]"`,
		`dieser Hinweis nennt {0}, aber die Spalte „{1}“ hat keine Einheit; bitte die Einheit in die Überschrift setzen oder --map "{1}={2} [EINHEIT]" angeben`,
		unit, header, field)
}

// NoDriveColumn warns of a table of loads without drives.
func NoDriveColumn() Text {
	return fill("this table has no drive column", "diese Tabelle hat keine Antriebsspalte").
		withFlags(`; if it has one under another header, name it with --map "HEADER=drive"`, `; eine mit anderer Überschrift lässt sich mit --map "ÜBERSCHRIFT=drive" zuordnen`)
}

// StrayDrive warns of a designation outside the drive column of any table.
func StrayDrive(text string) Text {
	return fill(`"{0}" looks like a drive, but stands under no drive header and was not checked`,
		`„{0}“ sieht wie ein Antrieb aus, steht aber unter keiner Antriebsüberschrift und wurde nicht geprüft`, text)
}

// MaybeCutOff warns of a text file that ends in the middle of a row.
func MaybeCutOff() Text {
	return fill("the file ends in the middle of this row and may be cut off",
		"die Datei endet mitten in dieser Zeile und ist möglicherweise unvollständig")
}

// NoRatingTable refuses a --catalog file that lacks columns.
func NoRatingTable(missing string) Text {
	return fill(`no rating table found: the header lacks {0}; "axischeck catalog export" writes a file to start from`,
		`keine Kennwerttabelle gefunden: in der Überschrift fehlt {0}; „axischeck catalog export“ schreibt eine Vorlage`, missing)
}

// NoRatings refuses a --catalog file without rows.
func NoRatings() Text {
	return fill("the rating table has no rows", "die Kennwerttabelle enthält keine Zeilen")
}

// BadRating refuses a rating that is blank or out of range.
func BadRating(row int, column, value, want string) Text {
	if value == "" {
		return fill("row {0}: {1} is blank, but must be {2}", "Zeile {0}: {1} ist leer, erwartet wird {2}", strconv.Itoa(row), column, want)
	}
	return fill(`row {0}: {1} is "{2}", but must be {3}`, `Zeile {0}: {1} ist „{2}“, erwartet wird {3}`, strconv.Itoa(row), column, value, want)
}

// UnreadableRating refuses a rating that is not plainly a number.
func UnreadableRating(row int, column, value string) Text {
	return fill(`row {0}: {1} is "{2}", which is not a plain number (a date, a unit, or a mark that --decimal must settle?)`,
		`Zeile {0}: {1} ist „{2}“ und keine reine Zahl (Datum, Einheit oder ein Trennzeichen, das --decimal klären muss?)`, strconv.Itoa(row), column, value)
}

// TwoRatings refuses a row that repeats another.
func TwoRatings(row, earlier int) Text {
	return fill("row {0} rates the same gear, motor and n1N as row {1}; remove one",
		"Zeile {0} beschreibt dasselbe Getriebe, denselben Motor und dieselbe n1N wie Zeile {1}; bitte eine entfernen", strconv.Itoa(row), strconv.Itoa(earlier))
}

// TwoRatingColumns refuses a rating table with two columns of one name.
func TwoRatingColumns(name, firstCell, secondCell string) Text {
	return fill("{1} and {2} are both the column {0}; remove one", "{1} und {2} sind beide die Spalte {0}; bitte eine entfernen", name, firstCell, secondCell)
}

// ShiftedRating refuses a rating row with more cells than the header.
func ShiftedRating(row int) Text {
	return fill("row {0} has more cells than the header; is there a decimal comma without quotation marks?",
		"Zeile {0} hat mehr Zellen als die Überschrift; steht ein Dezimalkomma ohne Anführungszeichen darin?", strconv.Itoa(row))
}

// UnreadColumn warns of a column whose values may be loads or conditions.
func UnreadColumn(header, likely string, axes int) Text {
	text := fill(`the column "{0}" was not read (axes with a value in it: {1})`, `die Spalte „{0}“ wurde nicht gelesen (Achsen mit einem Wert darin: {1})`, header, strconv.Itoa(axes))
	switch {
	case header == "":
		return fill("this column has numbers but no header, and was not read (axes with a value in it: {0})",
			"diese Spalte hat Zahlen, aber keine Überschrift, und wurde nicht gelesen (Achsen mit einem Wert darin: {0})", strconv.Itoa(axes))
	case likely == "":
		return text.withFlags(`; name it with --map "{0}=COLUMN", or leave it out with --map "{0}=ignore"`,
			`; mit --map "{0}=SPALTE" zuordnen oder mit --map "{0}=ignore" auslassen`, header)
	default:
		return text.withFlags(`; it looks like {1}: use --map "{0}={1}", or leave it out with --map "{0}=ignore"`,
			`; sie ähnelt {1}: mit --map "{0}={1}" zuordnen oder mit --map "{0}=ignore" auslassen`, header, likely)
	}
}
