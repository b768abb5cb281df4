// Package drive looks an axis's drive up in the catalog, and holds the inputs that speak of it against it.
package drive

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

// Drive is a drive with the windings that an axis leaves open. It is zero if the drive is not known.
type Drive struct {
	catalog.Drive
	// Windings are its rating rows or, where it has none, what the motor alone tells.
	Windings []*catalog.Rating
}

// Of returns the drive of one rating row.
func Of(row *catalog.Rating) Drive {
	rows := []*catalog.Rating{row}
	return Drive{catalog.Drive{Designation: row.Designation, Ratings: rows}, rows}
}

// Find returns the drive that the axis names. It reports what is wrong with that name.
func Find(d *stated.Draft, ratings *catalog.Catalog) Drive {
	found, err := ratings.Find(d.Axis.Drive)
	if err != nil {
		reportUnknown(d, err, ratings)
		return Drive{}
	}
	takeNamedWinding(d, found.Winding)
	found.Ratings = keepWinding(d, found.Ratings)
	drive := Drive{found, found.Ratings}
	if len(found.Ratings) == 0 {
		drive.Windings = slices.DeleteFunc(found.MotorSide(), func(r *catalog.Rating) bool {
			return d.IsGiven(input.N1N) && !SameWinding(r.N1N, d.Value(input.N1N))
		})
	}
	holdAgainst(d, drive)
	doubtMotorSide(d, drive)
	return drive
}

func reportUnknown(d *stated.Draft, err error, ratings *catalog.Catalog) {
	isReported := slices.ContainsFunc(d.Axis.Problems, func(p input.Problem) bool {
		return input.InFields(p.Field).Has(input.Drive) || p.Kind == input.OrphanCycle
	})
	if isReported {
		return
	}
	name := d.Axis.Drive
	_, errWithMotor := catalog.Parse(name + " EZ301U")
	switch {
	case strings.TrimSpace(name) == "":
		d.Report(input.Drive, input.Problem{Kind: input.NoDrive})
	case errors.Is(err, catalog.ErrUnsupported):
		d.Report(input.Drive, input.Problem{Kind: input.UnsupportedDrive, Text: name})
	case errWithMotor == nil:
		d.Report(input.Drive, input.Problem{Kind: input.NoMotor, Text: name, Hints: ratings.Nearest(name)})
	default:
		d.Report(input.Drive, input.Problem{Kind: input.UnknownDrive, Text: name, Hints: ratings.Nearest(name)})
	}
}

// takeNamedWinding takes a rated speed that the designation names, or holds a typed one against it.
func takeNamedWinding(d *stated.Draft, speed float64) {
	switch {
	case speed == 0:
	case !d.Has(input.N1N):
		d.Set(input.N1N, input.Of(speed))
	case d.IsGiven(input.N1N) && !SameWinding(speed, d.Value(input.N1N)):
		d.Reject(input.N1N, disagreement(speed))
	}
}

// keepWinding returns the row of the typed rated speed, or else all rows.
func keepWinding(d *stated.Draft, rows []*catalog.Rating) []*catalog.Rating {
	if !d.IsGiven(input.N1N) || len(rows) == 0 {
		return rows
	}
	var listed []string
	for i, row := range rows {
		if SameWinding(row.N1N, d.Value(input.N1N)) {
			return rows[i : i+1]
		}
		listed = append(listed, stated.Hint(row.N1N))
	}
	d.Reject(input.N1N, input.Problem{Kind: input.UnlistedWinding, Hints: listed})
	return rows
}

// holdAgainst rejects a ratio or a motor torque that this drive cannot have.
func holdAgainst(d *stated.Draft, drive Drive) {
	ratio, mostTorque := drive.Ratio, 0.0
	for _, r := range drive.Windings {
		onTwinRow := drive.Ventilated() && !r.Ventilated()
		ratio = r.I
		mostTorque = max(mostTorque, TorqueAllowance(onTwinRow)*r.M20/(r.I*r.Eta))
	}
	if d.IsGiven(input.Ratio) && !NearRatio(d.Value(input.Ratio), ratio) {
		d.Reject(input.Ratio, disagreement(ratio))
	}
	if d.IsGiven(input.MOp) && mostTorque > 0 && !limit.Within(d.Size(input.MOp), mostTorque) {
		d.Reject(input.MOp, input.Problem{Kind: input.OutputTorque, Hints: []string{stated.Hint(mostTorque)}})
	}
}

func disagreement(expected float64) input.Problem {
	return input.Problem{Kind: input.Disagreement, Other: input.Drive.Field(), Hints: []string{stated.Hint(expected)}}
}

// SameWinding reports whether a typed speed is a listed one. It allows for one that was typed in rad/s.
func SameWinding(listed, typed float64) bool { return math.Abs(listed-typed) <= 1e-3*listed }

// NearRatio reports whether a is within 5 % of b, so that the two count as one ratio.
func NearRatio(a, b float64) bool { return limit.Within(math.Abs(a-b), 0.05*b) }

// TorqueAllowance is the factor by which a typed M_op may exceed what the row gives. A fan adds much.
func TorqueAllowance(onTwinRow bool) float64 {
	if onTwinRow {
		return 2.5
	}
	return 1.25
}

// J1Unit is the unit of a rating's J1, in kg·m².
const J1Unit = 1e-4

// IsRow tells a rating row from what the motor alone tells of a drive.
func IsRow(r *catalog.Rating) bool { return r.J1 > 0 }
