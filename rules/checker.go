// Package rules checks a servo axis against the catalog. It does no I/O and
// words nothing: a finding is data.
//
// A blank input is a range, never a guess. Each rule runs at the unfavourable
// end of all ranges; where it fails there but not at the favourable end, its
// status is [Incomplete].
//
// The files are named by the order of the work: admit an axis, derive its
// figures, judge them, explain them, advise on what is open, and search for remedies. The table in
// inputs.go declares what an axis can say.
package rules

import (
	"strings"
	"sync"

	"github.com/axischeck/axischeck/catalog"
)

// DefaultWarnAt is the utilisation in % above which a passing check warns.
const DefaultWarnAt = 90

// Options tune a [Checker]. The zero value gives the defaults.
type Options struct {
	Catalog *catalog.Catalog // nil for the built-in one
	WarnAt  float64          // %; 0 for DefaultWarnAt
	Strict  bool             // a missing emergency torque or shaft force is incomplete, not skipped
	Typical *Axis            // holds a firm's own typical values; nil for none
}

// Checker evaluates axes. It is safe for concurrent use.
type Checker struct {
	catalog   func() *catalog.Catalog
	warnShare float64
	strict    bool
	typical   *Axis
	byMass    func() []*catalog.Rating
}

// NewChecker returns a checker with the given options.
func NewChecker(options Options) *Checker {
	c := &Checker{
		catalog: catalog.Builtin, warnShare: options.WarnAt / 100, strict: options.Strict, typical: options.Typical,
	}
	if options.Catalog != nil {
		c.catalog = func() *catalog.Catalog { return options.Catalog }
	}
	if options.WarnAt == 0 {
		c.warnShare = DefaultWarnAt / 100.0
	}
	c.byMass = sync.OnceValue(func() []*catalog.Rating { return sortedByMass(c.catalog()) })
	return c
}

// Check runs every rule on the axis, which it leaves unchanged.
func (c *Checker) Check(axis *Axis) Result {
	e := new(evaluation)
	drive, windings := c.admit(e, axis)
	result := c.evaluate(e, drive, windings)
	if drive.Family != nil && len(drive.Ratings) == 0 {
		result.Nearest = c.catalog().Nearest(drive.Name)
	}
	return result
}

// admit makes the axis the evaluation's subject, and returns its drive.
func (c *Checker) admit(e *evaluation, axis *Axis) (catalog.Drive, []*catalog.Rating) {
	e.axis.admitInputs(axis)
	if strings.TrimSpace(axis.Drive) == "" {
		e.axis.Drive = axis.ChosenDrive
	}
	drive, windings := e.axis.findDrive(c.catalog())
	e.axis.admitTogether(windings)
	e.axis.settleLoad(windings)
	if axis.ChosenDrive != "" {
		drive, windings = e.axis.takeChosen(drive, c.catalog())
	}
	e.axis.doubtUnused()
	return drive, windings
}
