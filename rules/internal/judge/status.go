package judge

import (
	"math"

	"github.com/axischeck/axischeck/internal/limit"
)

// Status is the outcome of a check or the verdict of an axis. Worse is greater.
type Status uint8

// The statuses.
const (
	Skipped Status = iota
	Pass
	Warn
	Incomplete
	Fail
)

func (s Status) String() string {
	return [...]string{"skipped", "pass", "warn", "incomplete", "fail"}[s]
}

// Reason says why a finding has its status.
type Reason uint8

// The reasons.
const (
	NotApplicable        Reason = iota // skipped
	WithinLimit                        // passed
	ShaftPositionMatters               // passed, with advice
	NearLimit                          // above the warning threshold
	AboveAdvisoryLimit                 // above a limit that only warns
	MeanSpeedsOnly                     // the true peak speed may be too high
	BeyondTopClass                     // more bearing life than the catalog ever assures
	AboveLimit                         // failed
	NoThermalReserve                   // K ≤ 0
	NoAssuredLife                      // r < 1
	OpenInputs                         // the inputs in Open decide
	MissingInputs                      // strict checking asks for the inputs in Open
	TwinRowOnly                        // only the convection twin's row is at hand
	NoRating                           // the drive has no rating row
	NoMotorData                        // the motor's peak torque is not known
	DriveUnknown                       // the designation cannot be used
	BeyondMotorCurve                   // so far above the rated speed that n1_lim is needed
	OnlyBriefly                        // above a limit of lasting loads only while a roll leaves its core
	NeedsOption                        // passed, if the motor is ordered with an option
)

// Outcome is what a rule makes of one set of figures. A figure that it does not have is NaN.
type Outcome struct {
	Actual, Limit float64
	Status        Status
	Reason        Reason
}

// NoFigure stands for a figure that an outcome or a finding does not have.
var NoFigure = math.NaN()

// Compare passes a figure that is within its limit, and fails any other.
func Compare(actual, most float64) Outcome {
	if limit.Within(actual, most) {
		return Outcome{actual, most, Pass, WithinLimit}
	}
	return Outcome{actual, most, Fail, AboveLimit}
}

// WithoutFigures returns the outcome of a check that compares nothing.
func WithoutFigures(status Status, reason Reason) Outcome {
	return Outcome{NoFigure, NoFigure, status, reason}
}

// As returns the same figures with another status.
func (o Outcome) As(status Status, reason Reason) Outcome {
	o.Status, o.Reason = status, reason
	return o
}
