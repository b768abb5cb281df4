package rules

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
)

// evaluation is the memory that one axis needs.
type evaluation struct {
	axis     subject
	first    winding
	findings []Finding
}

// winding holds the figures of an axis on one rating row.
type winding struct {
	worst   Figures
	sources sources
	best    *Figures // made when a rule first fails
}

func (w *winding) prepare(axis *subject, drive catalog.Designation) {
	w.worst = Figures{Family: drive.Family, Shaft: drive.Shaft, ventilated: drive.Ventilated()}
	w.worst.axis, w.worst.sources = axis, &w.sources
	w.worst.resolve()
}

func (w *winding) atBest() *Figures {
	if w.best == nil {
		f := &w.worst
		w.best = &Figures{Family: f.Family, Shaft: f.Shaft, ventilated: f.ventilated, end: favourable}
		w.best.axis, w.best.sources = f.axis, new(sources)
		w.best.resolve()
	}
	if w.best.motor != w.worst.motor {
		w.best.rate(w.worst.motor)
	}
	return w.best
}

func (c *Checker) evaluate(e *evaluation, drive catalog.Drive, windings []*catalog.Rating) Result {
	result := Result{Drive: drive, Problems: e.axis.Problems, Figures: &e.first.worst}
	if e.findings == nil {
		e.findings = make([]Finding, len(allRules))
	}
	result.Findings = e.findings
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
		other := c.judgeOtherWinding(&result, &e.axis, rating)
		mayBeStall = mayBeStall && other.mayBeStallTorque()
	}
	result.Doubts = append(e.axis.Doubts, c.smallFigures(&e.first, drive.Designation)...)
	result.Doubts = append(result.Doubts, c.motorSideTorque(&e.first, drive.Designation)...)
	if mayBeStall {
		result.Doubts = append(result.Doubts, Problem{Kind: StallTorque, Ref: Ref{Field: MOp}})
	}
	result.Doubts = e.axis.unconfirmed(result.Doubts)
	result.Verdict = e.axis.bestVerdict(result.Doubts, c.strict)
	for i := range result.Findings {
		result.Verdict = max(result.Verdict, result.Findings[i].Status)
	}
	return result
}

// judgeOtherWinding widens a result to one more winding that the axis leaves open.
func (c *Checker) judgeOtherWinding(result *Result, axis *subject, rating *catalog.Rating) *winding {
	other := new(winding)
	other.prepare(axis, result.Drive.Designation)
	other.worst.rate(rating)
	for i, rule := range allRules {
		if rule.needsRating() {
			var finding Finding
			c.judge(&finding, rule, other)
			result.Findings[i] = acrossWindings(result.Findings[i], finding)
		}
	}
	if result.Least != nil {
		result.Least.Ath = min(result.Least.Ath, other.worst.leastRatings(result.Drive.Ratio).Ath)
	}
	return other
}

// judge runs one rule on one winding.
func (c *Checker) judge(finding *Finding, rule *Rule, w *winding) {
	f := &w.worst
	*finding = Finding{Rule: rule, Actual: none, Limit: none, Figures: f}
	runs := rule.runs(f)
	switch {
	case !runs && c.demands(rule, f.axis):
		finding.Status, finding.Reason, finding.Open = Incomplete, MissingInputs, rule.demanded
	case !runs:
	case rule.Module == Conditions && f.axis.unknown.Has(rule.needs):
		finding.Status, finding.Reason, finding.Open = Incomplete, OpenInputs, rule.needs
	case rule.about != nil && rule.about.State(&f.axis.Axis) == Unknown:
		finding.Status, finding.Reason, finding.Open = Incomplete, OpenInputs, Further
	case (rule.Module != Conditions || rule.rated) && f.Family == nil:
		finding.Status, finding.Reason, finding.Open = Incomplete, DriveUnknown, Drive
	case rule.needsRating() && f.Rating == nil && (!rule.motor || f.motor == nil):
		finding.Status, finding.Reason, finding.Open = Incomplete, NoRating, Drive
	default:
		c.runAtBothEnds(finding, w)
	}
}

// demands reports a rule that strict checking does not let be skipped. A mechanism settles its forces, if only as 0.
func (c *Checker) demands(rule *Rule, s *subject) bool {
	settled := s.kind == mechanismLoad && !rule.demanded.Has(M2NOT)
	return c.strict && rule.demanded != 0 && !settled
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
	if !f.axis.unknown.Has(Mechanism) && f.axis.open.within(bearingOn(rule)).isEmpty() {
		finding.Open &^= Mechanism
	}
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
	rule, worst, axis := f.Rule, f.Figures, f.Figures.axis
	best := rule.run(f.best)
	failsAtBest := best.status == Fail && rule.runs(f.best)
	withoutRow := rule.motor && worst.Rating == nil
	onlyByRoughRatio := withoutRow && within(best.actual, roughRatio*best.limit)
	needsRotor := worst.hasRamps() && rule.Module != Speed
	switch {
	case failsAtBest && !onlyByRoughRatio:
		return o
	case withoutRow && (best.status == Fail || needsRotor):
		f.Open = Drive
		return o.as(Incomplete, NoRating)
	case f.restsOnTwinRow():
		f.Open |= Drive
		return o.as(Incomplete, TwinRowOnly)
	case f.Open.Has(X2|Y2) && math.IsInf(worst.X2+worst.Y2, 1): // no mean can make up for a lever without an end
		f.Open &^= (F2axEq | F2radEq | M2kEq | N2m | ED) &^ axis.unknown
	case f.Open == 0:
		f.Open = axis.unknown | axis.given&MoveFields | N2max.when(axis.kind == segmentLoad && !axis.has(N2max))
	}
	return o.as(Incomplete, OpenInputs)
}

// restsOnTwinRow reports a thermal limit that is only a lower bound, and that no typed M_op would settle.
func (f *Finding) restsOnTwinRow() bool {
	usesEstimate := !f.Rule.motor || f.Figures.MOpEstimated
	return f.Rule.Module == Thermal && f.Figures.OnTwinRow && usesEstimate && !f.Open.Has(MOp)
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
