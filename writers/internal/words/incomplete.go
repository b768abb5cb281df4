package words

import (
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

func (l Language) incomplete(axis *pipeline.Axis, f *rules.Finding) string {
	title := l.Check(f.Rule)
	switch f.Reason {
	case rules.DriveUnknown:
		return l.T("{0} cannot be checked without a known drive.", "{0}: ohne bekannten Antrieb nicht prüfbar.", title)
	case rules.NoRating:
		return title + ": " + l.noRating(axis)
	case rules.NoMotorData:
		return l.T("{0} is {1}, but the limit of the motor {2} is not known. Compare it with the motor's data sheet.",
			"{0} beträgt {1}, aber der Grenzwert des Motors {2} ist nicht bekannt. Bitte mit dem Motordatenblatt vergleichen.",
			title, l.Quantity(f.Actual, "Nm"), f.Figures.Rating.Motor)
	case rules.MissingInputs:
		return l.T("{0} is not checked, and --strict asks for {1}. Type 0 if there is none.",
			"{0} ist nicht geprüft, und --strict verlangt {1}. Falls nicht vorhanden, bitte 0 eintragen.", title, l.inputs(axis, f.Refs()))
	}
	opening := l.T("{0} cannot be decided.", "{0} lässt sich nicht beurteilen.", title)
	if Finite(f.Actual) && f.Limit > 0 && f.Rule.Module != rules.Bearing {
		actual, limit := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
		opening = l.T("{0} cannot be decided: at worst it is {1} against {2}.", "{0} lässt sich nicht beurteilen: im ungünstigsten Fall {1} bei zulässigen {2}.", title, actual, limit)
	}
	rest := *f
	rest.Open &^= rules.Drive
	settle := ""
	if refs := rest.OpenRefs(); len(refs) > 0 {
		settle = l.T("Give {0}.", "Bitte {0} angeben.", l.inputs(axis, refs))
	}
	return Sentences(opening, l.lowered(axis, f, f.Figures), settle, l.background(f))
}

func (l Language) noRating(axis *pipeline.Axis) string {
	return Sentences(l.T(`{0} has no rating row. Copy its row from the printed catalog into a file from "axischeck catalog export", and check with --catalog FILE.`,
		"Für {0} liegen keine Kennwerte vor. Bitte die Zeile aus dem gedruckten Katalog in eine Datei aus „axischeck catalog export“ übertragen und mit --catalog DATEI prüfen.",
		axis.DriveName()), l.nearest(axis.Result.Nearest))
}

func (l Language) nearest(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return l.T("Nearest listed: {0}.", "Am ähnlichsten im Katalog: {0}.", l.List(names))
}

// background says why an input that is usually optional is needed here.
func (l Language) background(f *rules.Finding) string {
	switch {
	case f.Rule.Module == rules.Thermal && f.Figures.OnTwinRow && (f.Reason == rules.TwinRowOnly || f.Figures.MOpEstimated):
		return l.T("The ventilated motor is judged by the row of its convection twin, so the estimated limit is only a lower bound; its own row can be added with --catalog.",
			"Der fremdbelüftete Motor wird nach der Zeile des konvektionsgekühlten beurteilt, der geschätzte Grenzwert ist also nur eine Untergrenze; die eigene Zeile lässt sich mit --catalog ergänzen.")
	case f.Open.Has(rules.MOp) && f.Figures.MOpEstimated && Finite(f.Figures.N1m):
		return l.T("The mean motor speed of {0} is above the rated speed, where M_op cannot be estimated: read it from the motor's curve.",
			"Die mittlere Motordrehzahl von {0} liegt über der Nenndrehzahl, wo sich M_op nicht schätzen lässt: bitte der Motorkennlinie entnehmen.", l.Quantity(f.Figures.N1m, "rpm"))
	case f.Open.Has(rules.Y2):
		return l.T("For a force on the shaft axis, type 0 or use --set y2=0.", "Für eine Kraft in der Wellenachse 0 eintragen oder --set y2=0 angeben.")
	default:
		return l.estimate(f)
	}
}
