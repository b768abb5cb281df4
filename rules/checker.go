// Package rules checks a servo axis against the catalog. It does no I/O and
// words nothing: a finding is data.
//
// A blank input is a range, never a guess. Each rule runs at the unfavourable
// end of all ranges; where it fails there but not at the favourable end, its
// status is [Incomplete].
//
// Each rule module has a file here. The stages that they run between are packages of their own:
//
//	Axis ─ load ─▶ cycles ─ figures ─▶ Figures ─ judge ─▶ Result ─ advice, search ─▶ questions, other drives
package rules

import (
	"cmp"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/advice"
	"github.com/axischeck/axischeck/rules/internal/judge"
	"github.com/axischeck/axischeck/rules/internal/search"
)

var all = slices.Concat(speedRules, torqueRules, thermalRules, shaftRules, bearingRules, conditionRules, brakeRules)

// All lists the rules in the order of a [Result]'s findings.
func All() []*Rule { return slices.Clone(all) }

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
	judge    judge.Judge
	adviser  advice.Adviser
	searcher *search.Searcher
}

// NewChecker returns a checker with the given options.
func NewChecker(options Options) *Checker {
	c := &Checker{judge: judge.Judge{
		Rules: all, Catalog: catalog.Builtin, WarnShare: cmp.Or(options.WarnAt, DefaultWarnAt) / 100,
		Strict: options.Strict,
	}}
	if options.Catalog != nil {
		c.judge.Catalog = func() *catalog.Catalog { return options.Catalog }
	}
	c.adviser = advice.Adviser{Judge: &c.judge, Own: options.Typical}
	c.searcher = search.New(c.adviser)
	return c
}

// Check runs every rule on the axis, which it leaves unchanged.
func (c *Checker) Check(axis *Axis) Result { return c.judge.Check(axis) }

// OutlookOf turns a verdict into an outlook, for an axis that rests on something which nobody has confirmed.
func OutlookOf(axis *Axis, result *Result) *Advice { return advice.Settled(axis, result) }

// Advise works out the outlook and the questions for the axis that gave result. Only an incomplete one has any.
func (c *Checker) Advise(axis *Axis, result *Result) *Advice { return c.adviser.Advise(axis, result) }

// WithTypical fills the blanks that bear on a result with typical values. It returns nil if none has one.
func (c *Checker) WithTypical(axis *Axis, result *Result) *Typical {
	return c.adviser.WithTypical(axis, result)
}

// Suggest searches the drives of the same shape, inline or right-angle, for the
// axis that gave result. For an axis without a drive it searches all.
func (c *Checker) Suggest(axis *Axis, result *Result) *Remedy {
	return c.searcher.Suggest(axis, result)
}

// SuggestTypical searches for drives that pass with typical values in the blanks.
func (c *Checker) SuggestTypical(t *Typical) *Remedy { return c.searcher.SuggestTypical(t) }

// Size finds drives for the axis that gave result. There are none for an axis that has a drive, or no load.
func (c *Checker) Size(axis *Axis, result *Result) Sizing { return c.searcher.Size(axis, result) }
