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
		return l.T("%s cannot be checked without a known drive.", title)
	case rules.NoRating:
		return title + ": " + l.noRating(axis)
	case rules.NoMotorData:
		return l.T("%s is %s, but the limit of the motor %s is not known. Compare it with the motor's data sheet.",
			title, l.Quantity(f.Actual, "Nm"), axis.Result.Drive.Motor)
	case rules.MissingInputs:
		return l.T("%s is not checked without %s. Type 0 if there is none.",
			title, l.inputs(axis, f.Refs())) + l.toEngineer(" --strict asks for it.")
	}
	sentences := []string{l.T("%s cannot be decided.", title)}
	if Finite(f.Actual) && f.Limit > 0 && f.Rule.Module != rules.Bearing {
		actual, limit := l.Pair(f.Actual, f.Limit, f.Rule.Unit)
		sentences[0] = l.T("%s cannot be decided: at worst it is %s against %s.", title, actual, limit)
	}
	rest := *f
	rest.Open &^= rules.Drive
	sentences = append(sentences, l.lowered(axis, f, f.Figures))
	if refs := rest.OpenRefs(); len(refs) > 0 {
		sentences = append(sentences, l.T("Give %s.", l.inputs(axis, refs)))
	}
	for field := range rest.Open.Each() {
		sentences = append(sentences, l.whyNeeded(f, field))
	}
	if f.Reason == rules.TwinRowOnly {
		sentences = append(sentences,
			l.T("We have the ratings of this motor only without its fan, so the limit is a lower bound."),
			l.toEngineer("Its own row can be added with --catalog."))
	}
	return Sentences(sentences...)
}

func (l Language) noRating(axis *pipeline.Axis) string {
	if l.Customer {
		return Sentences(l.T("We have no ratings on file for %s, so the gear unit's speed, torque and heating remain "+
			"to be held against the printed catalog.",
			axis.DriveName()), l.LeastRatings(axis))
	}
	return Sentences(l.T(`%s has no rating row. Copy its selection table from the catalog's PDF, run "axischeck `+
		`catalog import", and check with --catalog FILE.`,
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
			needs = append(needs, []string{"M2acc", "M2N·S", "M2NOT", "n1maxDB", "n1maxZB"}[i]+" ≥ "+
				l.WithUnit(l.Number(math.Ceil(figure-1e-9)), []string{"Nm", "rpm"}[i/3]))
		}
	}
	if Finite(least.Ath) && least.Ath > 0 {
		step := math.Pow(10, math.Floor(math.Log10(least.Ath))-2)
		needs = append(needs, l.Symbols("a_th ≤ ")+l.Number(math.Floor(least.Ath/step)*step))
	} else if Finite(least.Ath) {
		needs = append(needs, l.T("a stronger motor, since this one leaves the gear unit no thermal reserve"))
	}
	if len(needs) == 0 {
		return ""
	}
	return l.T("To pass, it needs %s.", l.List(needs))
}

func (l Language) nearest(names []string) string {
	if len(names) == 0 {
		return ""
	}
	return l.T("Nearest listed: %s.", l.List(names))
}
