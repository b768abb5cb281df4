package rules

import (
	"cmp"
	"slices"
)

// Module groups the rules by what they protect. Several can be joined with |.
type Module uint8

// The rule modules.
const (
	Speed Module = 1 << iota
	Torque
	Thermal
	Shaft
	Bearing
	Conditions

	// LoadModules are those whose utilisation says how hard a drive works.
	LoadModules = Speed | Torque | Thermal | Shaft
)

// Rule is one check, with the text that the help and the docs show for it.
type Rule struct {
	ID            string
	Module        Module
	Unit          string
	Actual, Limit Formula // empty where the rule is no comparison
	Runs          string  // when it is not skipped
	Note          string  // what the formulas leave unsaid
	Ours          bool    // not prescribed by the catalog
	Advisory      bool    // its limit may be exceeded with a warning

	needs    Field       // runs if one of these is not blank; always if there are none
	about    *Definition // a further input: it runs if that is not blank, and points at it
	cites    *Definition // a further input that it reads where the axis has it
	demanded Field       // what strict checking asks for in place of a skip
	applies  func(*Figures) bool
	peak     bool    // one segment decides, not all
	motor    bool    // reads only the motor's side, and so runs without a rating row
	rated    bool    // a condition that reads the rating row
	also     Formula // symbols that it reads beside those of its formulas
	run      func(*Figures) outcome

	reads *ruleSources
}

var allRules = slices.Concat(speedRules, torqueRules, thermalRules, shaftRules, bearingRules, conditionRules)

// All lists the rules in the order of [Result.Findings].
func All() []*Rule { return slices.Clone(allRules) }

// needsRating reports whether the rule reads the rating row.
func (r *Rule) needsRating() bool { return r.rated || r.Module&(Speed|Torque|Thermal) != 0 }

// runs reports whether the axis has what the rule is about.
func (r *Rule) runs(f *Figures) bool {
	switch {
	case r.needs != 0 && !f.axis.has(r.needs):
		return false
	case r.about != nil && r.about.State(&f.axis.Axis) == Blank:
		return false
	default:
		return r.applies == nil || r.applies(f)
	}
}

// measuresLoad reports whether the rule's utilisation says how hard the drive works.
func (r *Rule) measuresLoad() bool { return !r.Advisory && r.Module&LoadModules != 0 }

// outcome is what a rule makes of one set of figures.
type outcome struct {
	actual, limit float64
	status        Status
	reason        Reason
}

const tolerance = 1e-9

// within reports whether actual ≤ limit, allowing for rounding. NaN is not within.
func within(actual, limit float64) bool { return actual <= limit*(1+tolerance) }

func compare(actual, limit float64) outcome {
	if within(actual, limit) {
		return outcome{actual, limit, Pass, WithinLimit}
	}
	return outcome{actual, limit, Fail, AboveLimit}
}

func (o outcome) as(status Status, reason Reason) outcome {
	o.status, o.reason = status, reason
	return o
}

// further returns the further input that the rule reads, or nil.
func (r *Rule) further() *Definition { return cmp.Or(r.about, r.cites) }
