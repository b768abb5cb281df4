// Package rules checks a servo axis against the catalog. It does no I/O and
// words nothing: a finding is data.
//
// A blank input is a range, never a guess. Each rule runs at the unfavourable
// end of all ranges; where it fails there but not at the favourable end, its
// status is [Incomplete].
package rules

import (
	"math"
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
}

// Checker evaluates axes. It is safe for concurrent use.
type Checker struct {
	catalog   *catalog.Catalog
	warnShare float64
	strict    bool
	byMass    func() []*catalog.Rating
}

// NewChecker returns a checker with the given options.
func NewChecker(options Options) *Checker {
	c := &Checker{catalog: options.Catalog, warnShare: options.WarnAt / 100, strict: options.Strict}
	if c.catalog == nil {
		c.catalog = catalog.Builtin()
	}
	if options.WarnAt == 0 {
		c.warnShare = DefaultWarnAt / 100.0
	}
	c.byMass = sync.OnceValue(func() []*catalog.Rating { return sortedByMass(c.catalog) })
	return c
}

// Check runs every rule on the axis, which it leaves unchanged.
func (c *Checker) Check(axis *Axis) Result {
	e := new(evaluation)
	e.axis.admit(axis)
	drive := e.axis.findDrive(c.catalog)
	result := c.evaluate(e, drive)
	if drive.Family != nil && len(drive.Ratings) == 0 {
		result.Nearest = c.catalog.Nearest(drive.Name)
	}
	return result
}

// evaluation keeps what one axis needs in a single allocation.
type evaluation struct {
	axis  subject
	first winding
}

// winding holds the figures of an axis on one rating row.
type winding struct {
	worst Figures
	trace trace
	best  *Figures // made when a rule first fails
}

func (w *winding) prepare(axis *subject, drive catalog.Designation) {
	w.worst = Figures{Family: drive.Family, Shaft: drive.Shaft, ventilated: drive.Ventilated(), axis: axis, trace: &w.trace}
	w.worst.resolve()
}

func (w *winding) atBest() *Figures {
	if w.best == nil {
		f := &w.worst
		w.best = &Figures{Family: f.Family, Shaft: f.Shaft, ventilated: f.ventilated, axis: f.axis, trace: new(trace), end: favourable}
		w.best.resolve()
	}
	if w.best.Rating != w.worst.Rating {
		w.best.rate(w.worst.Rating)
	}
	return w.best
}

func (c *Checker) evaluate(e *evaluation, drive catalog.Drive) Result {
	result := Result{Drive: drive, Problems: e.axis.Problems, Figures: &e.first.worst, Findings: make([]Finding, len(allRules))}
	e.first.prepare(&e.axis, drive.Designation)
	if len(drive.Ratings) > 0 {
		e.first.worst.rate(drive.Ratings[0])
	}
	for i, rule := range allRules {
		c.judge(&result.Findings[i], rule, &e.first)
	}
	for _, rating := range drive.Ratings[min(1, len(drive.Ratings)):] {
		other := new(winding)
		other.prepare(&e.axis, drive.Designation)
		other.worst.rate(rating)
		for i, rule := range allRules {
			if rule.needsRating() {
				var finding Finding
				c.judge(&finding, rule, other)
				result.Findings[i] = acrossWindings(result.Findings[i], finding)
			}
		}
	}

	result.Verdict = e.axis.bestVerdict()
	for i := range result.Findings {
		result.Verdict = max(result.Verdict, result.Findings[i].Status)
	}
	return result
}

// judge runs one rule on one winding.
func (c *Checker) judge(finding *Finding, rule *Rule, w *winding) {
	f := &w.worst
	*finding = Finding{Rule: rule, Actual: none, Limit: none, Figures: f}
	runs := (rule.needs == 0 || f.axis.has(rule.needs)) && (rule.applies == nil || rule.applies(f))
	switch {
	case !runs && c.strict && rule.demanded != 0:
		finding.Status, finding.Reason, finding.Open = Incomplete, MissingInputs, rule.demanded
	case !runs:
	case rule.Module == Conditions && f.axis.unknown.Has(rule.needs):
		finding.Status, finding.Reason, finding.Open = Incomplete, OpenInputs, rule.needs
	case rule.Module != Conditions && f.Family == nil:
		finding.Status, finding.Reason, finding.Open = Incomplete, DriveUnknown, Drive
	case rule.needsRating() && f.Rating == nil:
		finding.Status, finding.Reason, finding.Open = Incomplete, NoRating, Drive
	default:
		c.runAtBothEnds(finding, w)
	}
}

func (c *Checker) runAtBothEnds(finding *Finding, w *winding) {
	rule, f := finding.Rule, &w.worst
	o := rule.run(f)
	inputs := w.trace.expand(o.uses)
	finding.Fields, finding.Open = inputs&f.axis.given, inputs&w.trace.open
	switch o.status {
	case Pass:
		if rule.measuresLoad() && !within(o.actual, o.limit*c.warnShare) {
			o = o.as(Warn, NearLimit)
		}
	case Incomplete:
		finding.Open = Drive
	case Fail:
		finding.best = w.atBest()
		if (rule.applies != nil && !rule.applies(finding.best)) || rule.run(finding.best).status != Fail {
			o = o.as(Incomplete, OpenInputs)
			if finding.Open.Has(X2 | Y2) { // no mean can make up for a lever without an end
				finding.Open &^= (F2axEq | F2radEq | N2m | ED) &^ f.axis.unknown
			}
			if rule.Module == Thermal && f.OnTwinRow && !finding.Open.Has(MOp) && (rule.applies != nil || f.MOpEstimated) {
				o.reason, finding.Open = TwinRowOnly, finding.Open|Drive
			} else if finding.Open == 0 {
				finding.Open = f.axis.unknown | f.axis.given&MoveFields
			}
		}
	default:
	}
	finding.Status, finding.Reason, finding.Actual, finding.Limit = o.status, o.reason, o.actual, o.limit
}

// acrossWindings treats the winding as one more range: it keeps the figures of
// the worse finding, and fails only if both do.
func acrossWindings(a, b Finding) Finding {
	if b.Status > a.Status || (b.Status == a.Status && b.Utilization() > a.Utilization()) {
		a, b = b, a
	}
	if a.Status == Fail && b.Status != Fail {
		a.Status, a.Reason, a.Open = Incomplete, OpenInputs, a.Open|b.Open
		if b.Utilization() > a.Utilization() {
			a.Actual, a.Limit, a.Figures = b.Actual, b.Limit, b.Figures
		}
	} else if a.Status == Fail {
		a.best = b.best
	}
	if !math.IsNaN(a.Limit) && (a.Limit != b.Limit || a.Actual != b.Actual) {
		a.Open |= N1N
	}
	return a
}
