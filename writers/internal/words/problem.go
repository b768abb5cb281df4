package words

import (
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

const maxQuoted = 60

// Problem says what is wrong with an input, and how to mend it.
func (l Language) Problem(axis *pipeline.Axis, p *rules.Problem) string {
	column, text := axis.ColumnName(p.Ref), ooxml.Clip(p.Text, maxQuoted)
	if sentence := l.cellProblem(p, column, text); sentence != "" {
		return sentence
	}
	if sentence := l.loadProblem(axis, p, column, text); sentence != "" {
		return sentence
	}
	return l.driveProblem(axis, p, text)
}

func (l Language) cellProblem(p *rules.Problem, column, text string) string {
	hints := strings.Join(p.Hints, ", ")
	switch p.Kind {
	case rules.NotANumber:
		return l.T(`{0}: "{1}" is not a number.`, "{0}: „{1}“ ist keine Zahl.", column, text)
	case rules.AmbiguousNumber:
		return l.T(`{0}: in "{1}" the mark may be a decimal or a thousands mark, and the file does not settle it. Use --decimal point or --decimal comma.`,
			"{0}: In „{1}“ kann das Zeichen Dezimal- oder Tausendertrenner sein, und die Datei klärt es nicht. Bitte --decimal point oder --decimal comma angeben.", column, text)
	case rules.WrongDecimalMark:
		return l.T(`{0}: "{1}" does not have the decimal mark that --decimal names.`, "{0}: „{1}“ hat nicht das mit --decimal angegebene Dezimalzeichen.", column, text)
	case rules.AmbiguousPercent:
		return l.T(`{0}: "{1}" may be a share of 1 or a percentage. Write it with %, such as 40 %, or put [%] in the header.`,
			"{0}: „{1}“ kann ein Anteil von 1 oder ein Prozentwert sein. Bitte mit % schreiben, etwa 40 %, oder [%] in die Überschrift setzen.", column, text)
	case rules.DateForNumber:
		return l.T("{0}: the cell holds a date or a time of day. Format it as a number and type the value again.",
			"{0}: Die Zelle enthält ein Datum oder eine Uhrzeit. Bitte als Zahl formatieren und den Wert neu eingeben.", column)
	case rules.ErrorValue:
		return l.T("{0}: the cell holds the error {1}.", "{0}: Die Zelle enthält den Fehlerwert {1}.", column, text)
	case rules.NoFormulaResult:
		return l.T("{0}: the formula {1} was saved without a result and could not be worked out. Open the file in a spreadsheet program and save it.",
			"{0}: Die Formel {1} wurde ohne Ergebnis gespeichert und ließ sich nicht berechnen. Bitte die Datei in der Tabellenkalkulation öffnen und speichern.", column, text)
	case rules.UnknownUnit:
		return l.T(`{0}: "{1}" is not a known unit. Use {2}.`, "{0}: „{1}“ ist keine bekannte Einheit. Möglich sind {2}.", column, text, hints)
	case rules.WrongUnit:
		return l.T(`{0}: "{1}" is a unit of the wrong kind. Use {2}.`, "{0}: Die Einheit „{1}“ passt nicht zu dieser Größe. Möglich sind {2}.", column, text, hints)
	case rules.ConflictingUnits:
		return l.T(`{0}: the header rows state different units ("{1}"). Keep one.`, "{0}: Die Kopfzeilen nennen verschiedene Einheiten („{1}“). Bitte nur eine angeben.", column, text)
	case rules.UnknownChoice:
		return l.T(`{0}: "{1}" is not one of {2}.`, "{0}: „{1}“ ist keiner der Werte {2}.", column, text, strings.Join(readers.ColumnOf(p.Field).Choices(l.German), ", "))
	case rules.ShiftedRow:
		return l.T("The row has more cells than the header, so its values may stand in the wrong columns. Is there a decimal comma without quotation marks?",
			"Die Zeile hat mehr Zellen als die Überschrift; die Werte stehen möglicherweise in falschen Spalten. Steht ein Dezimalkomma ohne Anführungszeichen darin?")
	case rules.OutOfRange:
		return l.T("{0}: the value is impossible; it must be {1}.", "{0}: Der Wert ist unmöglich; erlaubt ist {1}.", column, hints)
	default:
		return ""
	}
}

func (l Language) loadProblem(axis *pipeline.Axis, p *rules.Problem, column, text string) string {
	switch p.Kind {
	case rules.UnitElsewhere:
		cell, _ := axis.Cell(p.Ref)
		note := strings.TrimSuffix(cell.From(axis.Table.Sheet), cell.Name()) + p.Hints[0] // on the sheet of that cell
		return l.T(`{0} has no unit, but {2} names {1}. Put its unit in the header, or use --map "{3}={0} [UNIT]".`,
			`{0} hat keine Einheit, aber {2} nennt {1}. Bitte die Einheit in die Überschrift setzen oder --map "{3}={0} [EINHEIT]" angeben.`, column, text, note, p.Hints[1])
	case rules.MeanAbovePeak:
		return l.T("{0} is above its peak {1}. One of the two is wrong, so neither is used.",
			"{0} liegt über dem Spitzenwert {1}. Einer der beiden Werte ist falsch, daher wird keiner verwendet.", column, l.inputs(axis, []rules.Ref{{Field: p.Other}}))
	case rules.MissingInMove:
		return l.T("{0} is blank, but a move needs it. Only M_hold and t_stop may be blank.", "{0} ist leer, wird aber für eine Bewegung gebraucht. Nur M_hold und t_stop dürfen leer bleiben.", column)
	case rules.MissingInSegment:
		return l.T("{0} is blank. A segment needs a time, and both or neither of speed and torque.", "{0} ist leer. Ein Abschnitt braucht eine Zeit sowie Drehzahl und Moment oder keines von beiden.", column)
	case rules.EmptyCycle:
		return l.T("The cycle has no duration, or no segment with speed and torque.", "Der Zyklus hat keine Dauer oder keinen Abschnitt mit Drehzahl und Moment.")
	case rules.MoveAndSegments:
		return l.T("The axis has both a move and segments. Keep one of them.", "Die Achse hat sowohl eine Bewegung als auch Abschnitte. Bitte nur eines von beiden angeben.")
	case rules.OrphanCycle:
		return l.T(`The segments for "{0}" belong to no axis. Spell machine and axis as in the axis list.`,
			"Die Abschnitte für „{0}“ gehören zu keiner Achse. Bitte Maschine und Achse wie in der Achsliste schreiben.", text)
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

func (l Language) driveProblem(axis *pipeline.Axis, p *rules.Problem, text string) string {
	switch p.Kind {
	case rules.NoDrive:
		return l.T("The row has load data but no drive.", "Die Zeile enthält Lastdaten, aber keinen Antrieb.")
	case rules.UnknownDrive:
		return Sentences(l.T(`"{0}" is not a known type designation.`, "„{0}“ ist keine bekannte Typenbezeichnung.", text), l.nearest(p.Hints))
	case rules.UnsupportedDrive:
		return l.T(`"{0}" is not supported: only PH, PHV, PHK, PHQK and PKX are checked.`, "„{0}“ wird nicht unterstützt: Geprüft werden nur PH, PHV, PHK, PHQK und PKX.", text)
	case rules.UnlistedWinding:
		return l.T("n1N: {0} is not listed with this rated speed, only with {1}.", "n1N: {0} ist mit dieser Nenndrehzahl nicht gelistet, nur mit {1}.",
			axis.DriveName(), l.WithUnit(l.List(p.Hints), "rpm"))
	case rules.TwoDrives:
		return l.T("The gear and motor columns name another drive: {0}.", "Die Spalten Getriebe und Motor nennen einen anderen Antrieb: {0}.", text)
	default:
		return string(p.Kind)
	}
}
