package words

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

const maxQuoted = 60

// Problem says what is wrong with an input, and how to mend it.
func (l Language) Problem(axis *pipeline.Axis, p *rules.Problem) string {
	l = l.For(axis)
	column, text := l.Input(axis, p.Ref), ooxml.Clip(p.Text, maxQuoted)
	if sentence := l.cellProblem(p, column, text); sentence != "" {
		return sentence
	}
	if sentence := l.loadProblem(axis, p, column, text); sentence != "" {
		return sentence
	}
	return cmp.Or(l.cycleProblem(axis, p, column, text), l.driveProblem(axis, p, column, text))
}

func (l Language) cellProblem(p *rules.Problem, column, text string) string {
	hints := strings.Join(p.Hints, ", ")
	switch p.Kind {
	case rules.NotANumber:
		return l.T(`{0}: "{1}" is not a number.`, "{0}: „{1}“ ist keine Zahl.", column, text)
	case rules.AmbiguousNumber:
		return l.T(`{0}: in "{1}" the mark may be a decimal or a thousands mark, and the file does not settle it. Write it without a thousands mark, or with another number of decimals.`,
			"{0}: In „{1}“ kann das Zeichen Dezimal- oder Tausendertrenner sein, und die Datei klärt es nicht. Bitte ohne Tausendertrenner oder mit einer anderen Stellenzahl schreiben.", column, text) +
			l.toEngineer(" Or use --decimal point or --decimal comma.", " Oder --decimal point bzw. --decimal comma angeben.")
	case rules.WrongDecimalMark:
		return l.T(`{0}: "{1}" has another decimal mark than the one set for this list.`, "{0}: „{1}“ hat ein anderes Dezimalzeichen als für diese Liste eingestellt.", column, text) +
			l.toEngineer(" See --decimal.", " Siehe --decimal.")
	case rules.AmbiguousPercent:
		return l.T(`{0}: "{1}" may be a share of 1 or a percentage. Write it with %, such as 40 %, or put [%] in the header.`,
			"{0}: „{1}“ kann ein Anteil von 1 oder ein Prozentwert sein. Bitte mit % schreiben, etwa 40 %, oder [%] in die Überschrift setzen.", column, text)
	case rules.DateForNumber:
		return l.T("{0}: the cell holds a date or a time of day. Format it as a number and type the value again.",
			"{0}: Die Zelle enthält ein Datum oder eine Uhrzeit. Bitte als Zahl formatieren und den Wert neu eingeben.", column)
	case rules.ErrorValue:
		return l.T("{0}: the cell holds the error {1}.", "{0}: Die Zelle enthält den Fehlerwert {1}.", column, text)
	case rules.NoFormulaResult:
		return l.T("{0}: the formula {1} was saved without a result and could not be worked out. Open the file in a spreadsheet program and save it once.",
			"{0}: Die Formel {1} wurde ohne Ergebnis gespeichert und ließ sich nicht berechnen. Bitte die Datei in der Tabellenkalkulation öffnen und einmal speichern.", column, text)
	case rules.UnknownUnit:
		return l.T(`{0}: "{1}" is not a known unit. Use {2}.`, "{0}: „{1}“ ist keine bekannte Einheit. Möglich sind {2}.", column, text, hints)
	case rules.WrongUnit:
		return l.T(`{0}: "{1}" is a unit of the wrong kind. Use {2}.`, "{0}: Die Einheit „{1}“ passt nicht zu dieser Größe. Möglich sind {2}.", column, text, hints)
	case rules.ConflictingUnits:
		return l.T(`{0}: its header and format state different units ("{1}"). Keep one.`, "{0}: Überschrift und Format nennen verschiedene Einheiten („{1}“). Bitte nur eine angeben.", column, text)
	case rules.UnknownChoice:
		return l.T(`{0}: "{1}" is not one of {2}.`, "{0}: „{1}“ ist keiner der Werte {2}.", column, text, strings.Join(readers.ColumnFor(p.Ref).Choices(l.German), ", "))
	case rules.ShiftedRow:
		return l.T("The row does not have as many cells as the header, so its values may stand in the wrong columns. Is there a comma or a line break without quotation marks?",
			"Die Zeile hat nicht so viele Zellen wie die Überschrift; die Werte stehen möglicherweise in falschen Spalten. Steht ein Komma oder ein Zeilenumbruch ohne Anführungszeichen darin?")
	case rules.RaisedText:
		return l.T(`{0}: "{1}" has a raised figure, which may be a power or a footnote. Type the plain number.`,
			"{0}: „{1}“ enthält eine hochgestellte Ziffer, die Potenz oder Fußnote sein kann. Bitte die reine Zahl eintragen.", column, text)
	case rules.StruckOut:
		return l.T(`{0}: "{1}" is struck through, and so no value. Delete it, or enter the value that holds.`,
			"{0}: „{1}“ ist durchgestrichen und zählt nicht. Bitte löschen oder den gültigen Wert eintragen.", column, text)
	case rules.NoReference:
		return l.T("{0} is in {1}, which is no torque without its reference.", "{0} ist in {1} angegeben; ohne Bezugswert ist das kein Moment.", column, text) +
			l.toEngineer(` Give that in --map, as in "CHANNEL=M1 [% of 12.5 Nm]" or "CHANNEL=M1 [1.2 Nm/A]".`, ` Bitte in --map angeben, etwa "KANAL=M1 [% von 12.5 Nm]" oder "KANAL=M1 [1.2 Nm/A]".`)
	case rules.OutOfRange:
		return l.T("{0}: the value is impossible; it must be {1}.", "{0}: Der Wert ist unmöglich; erlaubt ist {1}.", column,
			strings.Replace(hints, "t_acc + t_dec", l.T("both ramps together", "beide Rampen zusammen"), 1))
	default:
		return ""
	}
}

func (l Language) loadProblem(axis *pipeline.Axis, p *rules.Problem, column, text string) string {
	switch p.Kind {
	case rules.UnitElsewhere:
		cell, _ := axis.Cell(p.Ref)
		note := strings.TrimSuffix(cell.From(axis.Table.Sheet), cell.Name()) + p.Hints[0] // on the sheet of that cell
		return l.T("{0} has no unit, but {2} names {1}. Put its unit in the header.", "{0} hat keine Einheit, aber {2} nennt {1}. Bitte die Einheit in die Überschrift setzen.", column, text, note) +
			l.toEngineer(` Or use --map "{1}={0} [UNIT]".`, ` Oder --map "{1}={0} [EINHEIT]" angeben.`, column, p.Hints[1])
	case rules.UnreadLoad:
		return l.T(`"{0}" has the value {1}, which looks like a load or a condition but was not read. Enter it in the column where it belongs, or tell us that it does not act on the drive.`,
			"„{0}“ hat den Wert {1}. Das sieht nach einer Last oder Bedingung aus, wurde aber nicht gelesen. Bitte in die passende Spalte eintragen oder uns mitteilen, dass es den Antrieb nicht betrifft.",
			l.headerOrCell(axis, p.Ref), text) + l.mapAdvice(axis, p.Ref)
	case rules.StrayAxis:
		return l.T("{0} has figures beside it, but no header says what they are, so nothing was checked. Put it in a table with headers.",
			"Neben {0} stehen Zahlen, aber keine Überschrift sagt, was sie bedeuten; geprüft wurde daher nichts. Bitte in eine Tabelle mit Überschriften übernehmen.", text)
	case rules.Disagreement:
		given, _ := strconv.ParseFloat(p.Hints[0], 64) // the rules wrote it
		return l.T("{0} does not agree with the other entries, which give {1}. Correct it, or leave it blank.",
			"{0} passt nicht zu den übrigen Angaben, aus denen sich {1} ergibt. Bitte korrigieren oder leer lassen.", column, l.quantity(given, readers.ColumnFor(p.Ref).Unit(), 4))
	case rules.NotOfMechanism:
		return l.T("{0} does not apply to this kind of mechanism. Leave it blank.", "{0} gilt für diese Mechanik nicht. Bitte leer lassen.", column)
	case rules.TwoLoads:
		return l.T("The axis gives its load in two ways, one of them through {0}. Keep one.", "Die Last der Achse ist auf zwei Arten angegeben, einmal über {0}. Bitte nur eine behalten.", column)
	case rules.MeanAbovePeak:
		return l.T("{0} is above its peak {1}. One of the two is wrong, so neither is used.",
			"{0} liegt über dem Spitzenwert {1}. Einer der beiden Werte ist falsch, daher wird keiner verwendet.", column, l.inputs(axis, []rules.Ref{{Field: p.Other}}))
	case rules.MissingInMove, rules.MissingInLoad:
		return l.T("{0} is blank, but the load cannot be worked out without it.", "{0} ist leer, wird aber zur Berechnung der Last gebraucht.", column)
	default:
		return ""
	}
}

func (l Language) cycleProblem(axis *pipeline.Axis, p *rules.Problem, column, text string) string {
	switch p.Kind {
	case rules.TimeStamps:
		return l.T("{0} rises from row to row, so it most likely holds time stamps and not durations. Head it \"time\" if it does.",
			"{0} steigt von Zeile zu Zeile und enthält wohl Zeitstempel statt Dauern. Falls ja, bitte mit „Zeit“ überschreiben.", column)
	case rules.FallingTime:
		return l.T("The time stamps fall or repeat at {0}. They must rise.", "Die Zeitstempel fallen oder wiederholen sich bei {0}. Sie müssen steigen.", l.inputs(axis, []rules.Ref{p.Ref}))
	case rules.IncompleteTrace:
		return l.T("The trace cannot be used at {0}. Each sample needs a time stamp, a speed or position, and a torque, and the headers must say whether those are at the motor or the output.",
			"Die Aufzeichnung ist bei {0} nicht verwertbar. Jeder Messpunkt braucht Zeitstempel, Drehzahl oder Position und Moment, und die Überschriften müssen sagen, ob am Motor oder am Abtrieb.",
			l.inputs(axis, []rules.Ref{p.Ref})) + l.toEngineer(` Name them with --map "CHANNEL=n1", n2, M1 or M2.`, ` Zuordnen mit --map "KANAL=n1", n2, M1 oder M2.`)
	case rules.MissingInSegment:
		return l.T("{0} is blank. A segment needs a time, and both or neither of speed and torque.", "{0} ist leer. Ein Abschnitt braucht eine Zeit sowie Drehzahl und Moment oder keines von beiden.", column)
	case rules.EmptyCycle:
		return l.T("The cycle has no duration, or no segment with speed and torque.", "Der Zyklus hat keine Dauer oder keinen Abschnitt mit Drehzahl und Moment.")
	case rules.MoveAndSegments:
		return l.T("The axis has both a move and segments. Keep one of them.", "Die Achse hat sowohl eine Bewegung als auch Abschnitte. Bitte nur eines von beiden angeben.")
	case rules.OrphanCycle:
		return l.T(`The segments for "{0}" belong to no axis. Spell machine and axis as in the axis list.`,
			"Die Abschnitte für „{0}“ gehören zu keiner Achse. Bitte Maschine und Achse wie in der Achsliste schreiben.", text) +
			l.toEngineer(" A file without an axis column takes --cycles AXIS=FILE.", " Eine Datei ohne Achsspalte braucht --cycles ACHSE=DATEI.")
	case rules.UnnamedSegment:
		return l.T("This segment names no axis. If it goes on with the cycle above it, repeat the name.",
			"Dieser Abschnitt nennt keine Achse. Falls er den Zyklus darüber fortsetzt, bitte den Namen wiederholen.")
	case rules.AmbiguousCycle:
		return l.T("The segments at {0} fit more than one axis. Give them a machine, or rename an axis.",
			"Die Abschnitte ab {0} passen zu mehreren Achsen. Bitte die Maschine angeben oder eine Achse umbenennen.", text)
	case rules.TwoCycles:
		return l.T("The axis has segments in its own row and at {0}. Keep one set.", "Die Achse hat Abschnitte in ihrer Zeile und ab {0}. Bitte nur einen Satz behalten.", text)
	default:
		return ""
	}
}

func (l Language) driveProblem(axis *pipeline.Axis, p *rules.Problem, column, text string) string {
	switch p.Kind {
	case rules.NoDrive:
		return l.T("The row has load data but no drive.", "Die Zeile enthält Lastdaten, aber keinen Antrieb.")
	case rules.UnknownDrive:
		return Sentences(l.T(`"{0}" is not a known type designation of one gear unit with one motor.`, "„{0}“ ist keine bekannte Typenbezeichnung für ein Getriebe mit einem Motor.", text), l.nearest(p.Hints))
	case rules.NoMotor:
		return Sentences(l.T(`"{0}" is a gear unit without a motor. Add the motor, such as EZ501U.`, "„{0}“ ist ein Getriebe ohne Motor. Bitte den Motor ergänzen, etwa EZ501U.", text), l.nearest(p.Hints))
	case rules.OutputTorque:
		most, _ := strconv.ParseFloat(p.Hints[0], 64) // the rules wrote it
		return l.T("{0} is more than this motor can give ({1} at the very most). It is most likely an output torque; enter the torque at the motor's shaft.",
			"{0} ist mehr, als dieser Motor leisten kann (allerhöchstens {1}). Vermutlich ist es ein Abtriebsmoment; bitte das Moment an der Motorwelle eintragen.", column, l.Quantity(most, "Nm"))
	case rules.UnsupportedDrive:
		return l.T(`"{0}" is not supported: only PH, PHV, PHK, PHQK and PKX are checked.`, "„{0}“ wird nicht unterstützt: Geprüft werden nur PH, PHV, PHK, PHQK und PKX.", text)
	case rules.UnlistedWinding:
		return l.T("{2}: {0} is not listed with this rated speed, only with {1}.", "{2}: {0} ist mit dieser Nenndrehzahl nicht gelistet, nur mit {1}.",
			axis.DriveName(), l.WithUnit(l.List(p.Hints), "rpm"), column)
	case rules.TwoDrives:
		return l.T("A further column names another drive: {0}. Keep one.", "Eine weitere Spalte nennt einen anderen Antrieb: {0}. Bitte nur einen angeben.", text)
	default:
		return string(p.Kind)
	}
}
