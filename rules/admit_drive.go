package rules

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/catalog"
)

// findDrive looks the drive up. It returns the windings that the axis leaves
// open: rating rows or, without any, what the motor alone tells.
func (s *subject) findDrive(ratings *catalog.Catalog) (drive catalog.Drive, windings []*catalog.Rating) {
	drive, err := ratings.Find(s.Drive)
	if err != nil {
		s.reportDrive(err, ratings)
		return drive, nil
	}
	if drive.Winding > 0 && s.N1N.State == Blank {
		s.N1N = Of(drive.Winding)
	} else if drive.Winding > 0 && s.N1N.State == Given && !sameWinding(drive.Winding, s.N1N.Value) {
		s.reject(&s.N1N.State,
			Problem{Kind: Disagreement, Ref: Ref{Field: N1N}, Other: Drive, Hints: []string{plain(drive.Winding)}})
	}
	if drive.Ratings = s.keepWinding(drive.Ratings); len(drive.Ratings) > 0 {
		windings = drive.Ratings
	} else {
		windings = slices.DeleteFunc(drive.MotorSide(), func(r *catalog.Rating) bool {
			return s.N1N.State == Given && !sameWinding(r.N1N, s.N1N.Value)
		})
	}
	s.holdAgainst(drive, windings)
	return drive, windings
}

func (s *subject) reportDrive(err error, ratings *catalog.Catalog) {
	at := Ref{Field: Drive}
	if slices.ContainsFunc(s.Problems, func(p Problem) bool { return p.Field.Has(Drive) || p.Kind == OrphanCycle }) {
		return
	}
	switch _, stillWrong := catalog.Parse(s.Drive + " EZ301U"); {
	case strings.TrimSpace(s.Drive) == "":
		s.report(Problem{Kind: NoDrive, Ref: at})
	case errors.Is(err, catalog.ErrUnsupported):
		s.report(Problem{Kind: UnsupportedDrive, Ref: at, Text: s.Drive})
	case stillWrong == nil:
		s.report(Problem{Kind: NoMotor, Ref: at, Text: s.Drive, Hints: ratings.Nearest(s.Drive)})
	default:
		s.report(Problem{Kind: UnknownDrive, Ref: at, Text: s.Drive, Hints: ratings.Nearest(s.Drive)})
	}
}

// sameWinding is wide enough for a speed that was typed in rad/s.
func sameWinding(listed, typed float64) bool { return math.Abs(listed-typed) <= 1e-3*listed }

func plain(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func (s *subject) keepWinding(rows []*catalog.Rating) []*catalog.Rating {
	if s.N1N.State != Given || len(rows) == 0 {
		return rows
	}
	var listed []string
	for i, row := range rows {
		if sameWinding(row.N1N, s.N1N.Value) {
			return rows[i : i+1]
		}
		listed = append(listed, plain(row.N1N))
	}
	s.reject(&s.N1N.State, Problem{Kind: UnlistedWinding, Ref: Ref{Field: N1N}, Hints: listed})
	return rows
}

// sameRatio is how far two ratios may be apart and still count as one.
const sameRatio = 0.05

func nearRatio(a, b float64) bool { return within(math.Abs(a-b), sameRatio*b) }

// mOpAllowance is how far a typed M_op may exceed what the row gives. A fan adds much.
func mOpAllowance(onTwinRow bool) float64 {
	if onTwinRow {
		return 2.5
	}
	return 1.25
}

// holdAgainst rejects a ratio or motor torque that this drive cannot have.
func (s *subject) holdAgainst(drive catalog.Drive, windings []*catalog.Rating) {
	ratio, most := drive.Ratio, 0.0
	for _, r := range windings {
		ratio, most = r.I, max(most, mOpAllowance(drive.Ventilated() && !r.Ventilated())*r.M20/(r.I*r.Eta))
	}
	if s.Ratio.State == Given && !nearRatio(s.Ratio.Value, ratio) {
		s.reject(&s.Ratio.State,
			Problem{Kind: Disagreement, Ref: Ref{Field: Ratio}, Other: Drive, Hints: []string{plain(ratio)}})
	}
	if s.MOp.State == Given && most > 0 && !within(math.Abs(s.MOp.Value), most) {
		s.reject(&s.MOp.State, Problem{Kind: OutputTorque, Ref: Ref{Field: MOp}, Hints: []string{plain(most)}})
	}
}

// ofTheDrive are the inputs that say nothing of another drive.
const ofTheDrive = Drive | N1N | MOp | N1Lim | Ratio

// forgetDrive keeps the load at the output, and nothing else of the drive.
func (s *subject) forgetDrive() {
	s.N1N, s.MOp, s.N1Lim, s.Ratio, s.M1eff, s.M1max, s.recorded = Number{}, Number{}, Number{}, Number{}, Number{},
		Number{}, nil
	s.given, s.unknown = s.given&^ofTheDrive, s.unknown&^ofTheDrive
	s.Problems = slices.DeleteFunc(slices.Clone(s.Problems), func(p Problem) bool { return p.Field.Has(ofTheDrive) })
}

var chosenDrive = named("chosen_drive")

// takeChosen puts the chosen drive in place of the axis's own. What was typed of the motor
// holds on if it is the same motor, and the rated speed if the choice names none.
func (s *subject) takeChosen(old catalog.Drive, ratings *catalog.Catalog) (catalog.Drive, []*catalog.Rating) {
	before := s.Axis
	chosen, _ := ratings.Find(s.ChosenDrive) // findDrive reports what is wrong with it
	isListed := slices.ContainsFunc(chosen.Ratings, func(r *catalog.Rating) bool {
		return sameWinding(r.N1N, before.N1N.Value)
	})
	keepsWinding := before.N1N.State == Given &&
		(sameWinding(chosen.Winding, before.N1N.Value) || (chosen.Winding == 0 && isListed))
	recorded := s.recorded
	s.forgetDrive()
	s.Drive, s.standIns = s.ChosenDrive, append(s.standIns, standIn{Drive, chosenDrive.Ref})
	kept := N1N.when(keepsWinding)
	if isSameWinding := keepsWinding || before.N1N.State == Blank; chosen.Motor == old.Motor && isSameWinding {
		kept |= N1Lim | MOp.when(nearRatio(chosen.Ratio, old.Ratio))
	}
	for field := range kept.Each() {
		*s.Number(field) = *before.Number(field)
		s.note(field, s.Number(field).State)
	}
	if chosen.Name == old.Name && old.Name != "" {
		s.M1eff, s.M1max, s.recorded = before.M1eff, before.M1max, recorded
	}
	return s.findDrive(ratings)
}
