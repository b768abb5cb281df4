package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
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
)

// none stands for a figure that a finding does not have.
var none = math.NaN()

// Finding is the result of one rule.
type Finding struct {
	Rule   *Rule
	Status Status
	Reason Reason

	// Actual and Limit are those of the unfavourable end: NaN where the finding
	// has no such figure, +Inf where a blank leaves it without an end.
	Actual, Limit float64

	Fields  Field    // the given inputs behind the finding
	Open    Field    // the blank or unknown inputs that leave it a range
	Figures *Figures // what it was worked out from

	best *Figures
}

// Utilization is Actual over Limit, or NaN where that has no meaning.
func (f *Finding) Utilization() float64 {
	switch {
	case f.Rule.Module == Conditions:
		return none
	case f.Limit == 0 && f.Actual == 0 && f.Status < Incomplete:
		return 0
	default:
		return f.Actual / f.Limit
	}
}

// AtBest returns the finding's figures at the favourable end of its blanks.
// Only a failed or incomplete finding has been worked out there.
func (f *Finding) AtBest() (actual, limit float64, figures *Figures) {
	if f.best == nil {
		return f.Actual, f.Limit, f.Figures
	}
	o := f.Rule.run(f.best)
	return o.actual, o.limit, f.best
}

// Quoted returns the figures to tell: those of the unfavourable end or, for a
// failure that has no end there, those of the favourable one.
func (f *Finding) Quoted() (actual, limit float64, figures *Figures) {
	if f.Status == Fail && !finite(f.Utilization()) {
		return f.AtBest()
	}
	return f.Actual, f.Limit, f.Figures
}

// Refs lists the inputs to point at: for an incomplete finding those that
// would settle it, otherwise those behind it.
func (f *Finding) Refs() []Ref {
	if f.Status == Incomplete || f.Fields == 0 {
		return f.OpenRefs()
	}
	return f.GivenRefs()
}

// GivenRefs lists the inputs in Fields, segment by segment.
func (f *Finding) GivenRefs() []Ref { return f.refs(f.Fields, false) }

// OpenRefs lists the inputs in Open, segment by segment.
func (f *Finding) OpenRefs() []Ref { return f.refs(f.Open, true) }

// Result is the evaluation of one axis.
type Result struct {
	Verdict  Status
	Drive    catalog.Drive // with the windings that were checked; zero if the drive is not known
	Findings []Finding     // one for each rule, skipped ones too
	Problems []Problem
	Figures  *Figures // at the unfavourable end, on the first winding
	Nearest  []string // listed designations close to a drive that has no rating row

	Doubts []Problem
	Least  *LeastRatings // for a drive that has no rating row
}

// Governing returns the finding with the highest utilisation in the given
// modules, advisory limits aside. It is nil if there is none, or if one check
// is incomplete and none fails: a figure would then claim more than is known.
func (r *Result) Governing(modules Module) (governing *Finding, highest float64) {
	worst := Skipped
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Rule.Module&modules == 0 || f.Status == Skipped || (f.Rule.Advisory && f.Status < Incomplete) {
			continue
		}
		worst = max(worst, f.Status)
		utilization := f.Utilization()
		if f.Status == Fail {
			actual, limit, _ := f.Quoted()
			utilization = actual / limit
		}
		if f.Status != Incomplete && utilization >= highest {
			governing, highest = f, utilization
		}
	}
	if governing == nil || worst == Incomplete {
		return nil, none
	}
	return governing, highest
}

// Utilization is that of the [Result.Governing] finding, or NaN.
func (r *Result) Utilization(modules Module) float64 {
	_, highest := r.Governing(modules)
	return highest
}

// AssuredLife is the lower bound of the bearing life in hours, or NaN.
func (r *Result) AssuredLife() float64 {
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Rule.Module == Bearing && (f.Status != Incomplete || f.Limit > 0) {
			return f.Limit
		}
	}
	return none
}

// Questions lists all blanks that keep a check from its result, each once. [Checker.Advise] asks for fewer.
func (r *Result) Questions() (blanks []Ref) {
	for i := range r.Problems {
		if p := &r.Problems[i]; p.IsBlank() {
			blanks = append(blanks, p.Ref)
		}
	}
	var waiting inputs
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status == Incomplete {
			waiting = waiting.plus(f.blanks(r.Figures.axis))
		}
	}
	return append(blanks, waiting.refs()...)
}
