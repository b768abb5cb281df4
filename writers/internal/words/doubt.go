package words

import (
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Doubt says what may have been misunderstood.
func (l Language) Doubt(axis *pipeline.Axis, d *rules.Problem) string {
	l = l.For(axis)
	column, text := l.Input(axis, d.Ref), ooxml.Clip(d.Text, maxQuoted)
	switch d.Kind {
	case rules.UnreadColumn:
		return l.T(`"{0}" has the value {1}, which was not read. If it is a load or a condition of the drive, enter it in the column where it belongs.`,
			"„{0}“ hat den Wert {1}, der nicht gelesen wurde. Falls es eine Last oder Bedingung des Antriebs ist, bitte in die passende Spalte eintragen.",
			l.headerOrCell(axis, d.Ref), text) + l.mapAdvice(axis, d.Ref)
	case rules.SmallFigure:
		read, meant := "N", "kN"
		if d.Field.Has(rules.X2 | rules.Y2) {
			read, meant = "mm", "m"
		}
		return l.T("{0} has no unit and was read in {1}, which makes it very small. In {2} it would not pass. Put its unit in the header.",
			"{0} hat keine Einheit und wurde in {1} gelesen; so ist der Wert sehr klein. In {2} würde er nicht bestehen. Bitte die Einheit in die Überschrift setzen.", column, read, meant)
	case rules.UnitElsewhere:
		return l.T("{0} has no unit and was read in {1}, but its neighbours are in {2}. Put its unit in the header.",
			"{0} hat keine Einheit und wurde in {1} gelesen, die Nachbarspalten sind aber in {2}. Bitte die Einheit in die Überschrift setzen.", column, readers.ColumnFor(d.Ref).Unit(), text)
	case rules.StallTorque:
		return l.T("{0} is far above our estimate for this speed. Is it the stall torque? It should be read from the motor's curve at the mean speed.",
			"{0} liegt weit über unserer Schätzung für diese Drehzahl. Ist es das Stillstandsmoment? Gemeint ist der Wert der Motorkennlinie bei mittlerer Drehzahl.", column)
	case rules.LoweringStroke:
		return l.T("{0} is well above {1}, so the typed stroke seems to be the one that lowers. For a reversing axis, give the stroke that lifts.",
			"{0} liegt deutlich über {1}; angegeben ist also wohl die Abwärtsfahrt. Für eine reversierende Achse bitte die Aufwärtsfahrt angeben.", column, l.Input(axis, rules.Ref{Field: d.Other}))
	case rules.UnusedInput:
		if d.Other == 0 {
			return l.T("{0} was not used, and the load as given does not bear it out. Please check it.", "{0} wurde nicht verwendet, und die angegebene Last bestätigt den Wert nicht. Bitte prüfen.", column)
		}
		return l.T("{0} is given, but has no effect without {1}. Is that missing?", "{0} ist angegeben, bleibt aber ohne {1} wirkungslos. Fehlt diese Angabe?",
			column, l.Input(axis, rules.Ref{Field: d.Other}))
	default:
		return l.Problem(axis, d)
	}
}

func (l Language) headerOrCell(axis *pipeline.Axis, ref rules.Ref) string {
	if cell, _ := axis.Cell(ref); axis.Header(ref) == "" {
		return cell.From(axis.Table.Sheet)
	}
	return l.Input(axis, ref)
}

func (l Language) mapAdvice(axis *pipeline.Axis, ref rules.Ref) string {
	if axis.Header(ref) == "" {
		return ""
	}
	return l.toEngineer(` --map "{0}=COLUMN" reads it, and --map "{0}=ignore" leaves it out.`, ` --map "{0}=SPALTE" liest die Spalte, --map "{0}=ignore" lässt sie aus.`, oneLine(axis.Header(ref)))
}
