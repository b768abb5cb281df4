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
	drive, windings := e.axis.findDrive(c.catalog)
	e.axis.settleLoad(windings)
	e.axis.doubtUnused()
	result := c.evaluate(e, drive, windings)
	if drive.Family != nil && len(drive.Ratings) == 0 {
		result.Nearest = c.catalog.Nearest(drive.Name)
	}
	return result
}

// ruleCount is len(allRules).
const ruleCount = 26

// evaluation keeps what one axis needs in a single allocation.
type evaluation struct {
	axis     subject
	first    winding
	findings [ruleCount]Finding
}

// winding holds the figures of an axis on one rating row.
type winding struct {
	worst   Figures
	sources sources
	best    *Figures // made when a rule first fails
}

func (w *winding) prepare(axis *subject, drive catalog.Designation) {
	w.worst = Figures{Family: drive.Family, Shaft: drive.Shaft, ventilated: drive.Ventilated(), axis: axis, sources: &w.sources}
	w.worst.resolve()
}

func (w *winding) atBest() *Figures {
	if w.best == nil {
		f := &w.worst
		w.best = &Figures{Family: f.Family, Shaft: f.Shaft, ventilated: f.ventilated, axis: f.axis, sources: new(sources), end: favourable}
		w.best.resolve()
	}
	if w.best.motor != w.worst.motor {
		w.best.rate(w.worst.motor)
	}
	return w.best
}

func (c *Checker) evaluate(e *evaluation, drive catalog.Drive, windings []*catalog.Rating) Result {
	result := Result{Drive: drive, Problems: e.axis.Problems, Figures: &e.first.worst, Findings: e.findings[:]}
	e.first.prepare(&e.axis, drive.Designation)
	if len(windings) > 0 {
		e.first.worst.rate(windings[0])
	}
	for i, rule := range allRules {
		c.judge(&result.Findings[i], rule, &e.first)
	}
	if drive.Family != nil && len(drive.Ratings) == 0 {
		result.Least = new(e.first.worst.leastRatings(drive.Ratio))
	}
	mayBeStall := e.first.mayBeStallTorque()
	for _, rating := range windings[min(1, len(windings)):] {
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
		if mayBeStall = mayBeStall && other.mayBeStallTorque(); result.Least != nil {
			result.Least.Ath = min(result.Least.Ath, other.worst.leastRatings(drive.Ratio).Ath)
		}
	}
	result.Doubts = append(e.axis.Doubts, c.smallFigures(&e.first, drive.Designation)...)
	if mayBeStall {
		result.Doubts = append(result.Doubts, Problem{Kind: StallTorque, Ref: Ref{Field: MOp}})
	}
	result.Verdict = e.axis.bestVerdict(result.Doubts, c.strict)
	for i := range result.Findings {
		result.Verdict = max(result.Verdict, result.Findings[i].Status)
	}
	return result
}

// judge runs one rule on one winding.
func (c *Checker) judge(finding *Finding, rule *Rule, w *winding) {
	f := &w.worst
	*finding = Finding{Rule: rule, Actual: none, Limit: none, Figures: f}
	runs := rule.runs(f)
	switch {
	case !runs && c.strict && rule.demanded != 0 && !f.axis.accountsFor(rule.demanded):
		finding.Status, finding.Reason, finding.Open = Incomplete, MissingInputs, rule.demanded
	case !runs:
	case rule.Module == Conditions && f.axis.unknown.Has(rule.needs):
		finding.Status, finding.Reason, finding.Open = Incomplete, OpenInputs, rule.needs
	case (rule.Module != Conditions || rule.rated) && f.Family == nil:
		finding.Status, finding.Reason, finding.Open = Incomplete, DriveUnknown, Drive
	case rule.needsRating() && f.Rating == nil && (!rule.motor || f.motor == nil):
		finding.Status, finding.Reason, finding.Open = Incomplete, NoRating, Drive
	default:
		c.runAtBothEnds(finding, w)
	}
}

// accountsFor reports a mechanism that settles these forces, if only as 0.
func (s *subject) accountsFor(forces Field) bool {
	return s.kind == mechanismLoad && !forces.Has(M2NOT)
}

// runAtWorst gives a rule's outcome at the unfavourable end.
func (c *Checker) runAtWorst(rule *Rule, f *Figures) outcome {
	o := rule.run(f)
	if o.status == Pass && rule.measuresLoad() && !within(o.actual, o.limit*c.warnShare) {
		return o.as(Warn, NearLimit)
	}
	return o
}

func (c *Checker) runAtBothEnds(finding *Finding, w *winding) {
	rule, f := finding.Rule, &w.worst
	o, inputs := c.runAtWorst(rule, f), rule.reads.inputs(f)
	finding.Fields, finding.Open = inputs&f.axis.given, inputs&w.sources.open
	switch {
	case o.reason == NoMotorData:
		finding.Open = Drive
	case o.reason == BeyondMotorCurve && finite(o.actual):
		finding.Open |= N1Lim
	case o.status == Fail:
		finding.best = w.atBest()
		o = finding.weigh(o)
	}
	finding.Status, finding.Reason, finding.Actual, finding.Limit = o.status, o.reason, o.actual, o.limit
}

// roughRatio is the miss that the rounded ratio of a designation may account for.
const roughRatio = 1.03

// weigh turns a failure into an open question where the favourable end has none.
func (f *Finding) weigh(o outcome) outcome {
	rule, worst := f.Rule, f.Figures
	best, withoutRow := rule.run(f.best), rule.motor && worst.Rating == nil
	switch {
	case best.status == Fail && rule.runs(f.best) && (!withoutRow || !within(best.actual, roughRatio*best.limit)):
		return o
	case withoutRow && (best.status == Fail || (worst.hasRamps() && rule.Module != Speed)):
		f.Open = Drive
		return o.as(Incomplete, NoRating)
	case rule.Module == Thermal && worst.OnTwinRow && !f.Open.Has(MOp) && (!rule.motor || worst.MOpEstimated):
		f.Open |= Drive
		return o.as(Incomplete, TwinRowOnly)
	case f.Open.Has(X2|Y2) && math.IsInf(worst.X2+worst.Y2, 1): // no mean can make up for a lever without an end
		f.Open &^= (F2axEq | F2radEq | M2kEq | N2m | ED) &^ worst.axis.unknown
	case f.Open == 0:
		f.Open = worst.axis.unknown | worst.axis.given&MoveFields | N2max.when(worst.axis.kind == segmentLoad && !worst.axis.has(N2max))
	}
	return o.as(Incomplete, OpenInputs)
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
