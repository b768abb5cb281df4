package words

import (
	"math"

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
			title, l.Quantity(f.Actual, "Nm"), axis.Result.Drive.Motor)
	case rules.MissingInputs:
		return l.T("{0} is not checked without {1}. Type 0 if there is none.", "{0} ist ohne {1} nicht geprüft. Falls nicht vorhanden, bitte 0 eintragen.",
			title, l.inputs(axis, f.Refs())) + l.toEngineer(" --strict asks for it.", " --strict verlangt die Angabe.")
	}
	sentences := []string{l.T("{0} cannot be decided.", "{0} lässt sich nicht beurteilen.", title)}
	if Finite(f.Actual) && f.Limit > 0 && f.Rule.Module != rules.Bearing {
		actual, limit := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
		sentences[0] = l.T("{0} cannot be decided: at worst it is {1} against {2}.", "{0} lässt sich nicht beurteilen: im ungünstigsten Fall {1} bei zulässigen {2}.", title, actual, limit)
	}
	rest := *f
	rest.Open &^= rules.Drive
	sentences = append(sentences, l.lowered(axis, f, f.Figures))
	if refs := rest.OpenRefs(); len(refs) > 0 {
		sentences = append(sentences, l.T("Give {0}.", "Bitte {0} angeben.", l.inputs(axis, refs)))
	}
	for field := range rest.Open.Each() {
		sentences = append(sentences, l.whyNeeded(f, field))
	}
	if f.Reason == rules.TwinRowOnly {
		sentences = append(sentences, l.T("We have the ratings of this motor only without its fan, so the limit is a lower bound.",
			"Die Kennwerte dieses Motors liegen uns nur ohne Fremdlüfter vor; der Grenzwert ist daher eine Untergrenze."),
			l.toEngineer("Its own row can be added with --catalog.", "Die eigene Zeile lässt sich mit --catalog ergänzen."))
	}
	return Sentences(sentences...)
}

func (l Language) noRating(axis *pipeline.Axis) string {
	if l.Customer {
		return Sentences(l.T("We have no ratings on file for {0}, so the gear unit's speed, torque and heating remain to be held against the printed catalog.",
			"Für {0} sind bei uns keine Kennwerte hinterlegt; Drehzahl, Moment und Erwärmung des Getriebes sind noch mit dem gedruckten Katalog abzugleichen.",
			axis.DriveName()), l.LeastRatings(axis))
	}
	return Sentences(l.T(`{0} has no rating row. Copy its selection table from the catalog's PDF, run "axischeck catalog import", and check with --catalog FILE.`,
		"Für {0} liegen keine Kennwerte vor. Bitte die Auswahltabelle aus dem Katalog-PDF kopieren, mit „axischeck catalog import“ einlesen und mit --catalog DATEI prüfen.",
		axis.DriveName()), l.LeastRatings(axis), l.nearest(axis.Result.Nearest))
}

// LeastRatings says what the printed page must show for a drive without a row to pass.
func (l Language) LeastRatings(axis *pipeline.Axis) string {
	least := axis.Result.Least
	if least == nil {
		return ""
	}
	var needs []string
	for i, figure := range []float64{least.M2acc, least.M2NS, least.M2NOT, least.N1maxDB, least.N1maxZB} {
		if Finite(figure) {
			needs = append(needs, []string{"M2acc", "M2N·S", "M2NOT", "n1maxDB", "n1maxZB"}[i]+" ≥ "+l.WithUnit(l.Number(math.Ceil(figure-1e-9)), []string{"Nm", "rpm"}[i/3]))
		}
	}
	if Finite(least.Ath) && least.Ath > 0 {
		step := math.Pow(10, math.Floor(math.Log10(least.Ath))-2)
		needs = append(needs, l.Symbols("a_th ≤ ")+l.Number(math.Floor(least.Ath/step)*step))
	} else if Finite(least.Ath) {
		needs = append(needs, l.T("a stronger motor, since this one leaves the gear unit no thermal reserve", "einen stärkeren Motor, da dieser dem Getriebe keine thermische Reserve lässt"))
	}
	if len(needs) == 0 {
		return ""
	}
	return l.T("To pass, it needs {0}.", "Zum Bestehen braucht es {0}.", l.List(needs))
}

func (l Language) nearest(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return l.T("Nearest listed: {0}.", "Am ähnlichsten im Katalog: {0}.", l.List(names))
}
