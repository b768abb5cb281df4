// Package judge is the third stage. It runs rules on the figures of an axis, and gives the verdict.
//
// A blank input is a range, never a guess. Each rule runs at the unfavourable end of all ranges.
// Where it fails there but not at the favourable end, its status is [Incomplete].
package judge

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Judge holds the rules and the settings under which they run. It is safe for concurrent use.
type Judge struct {
	Rules     []*Rule
	Catalog   func() *catalog.Catalog
	WarnShare float64 // the utilisation above which a passing check warns
	Strict    bool    // a missing emergency torque or shaft force is incomplete, not skipped
}

// Check runs every rule on an axis, which it leaves unchanged.
func (j *Judge) Check(axis *input.Axis) Result {
	result := j.CheckLoad(load.Of(axis, j.Catalog()))
	if result.Least != nil {
		result.Nearest = j.Catalog().Nearest(result.Drive.Name)
	}
	return result
}

// CheckLoad runs every rule on a load and a drive.
func (j *Judge) CheckLoad(l *load.Load, d drive.Drive) Result {
	trials := trialsOn(l, d)
	first := trials[0]
	result := Result{
		Drive: d.Drive, Problems: l.Axis.Problems, Figures: explain.Of(first.Figures),
		Findings: make([]Finding, len(j.Rules)),
	}
	for i, rule := range j.Rules {
		result.Findings[i] = j.onEachWinding(rule, trials)
	}
	if d.Family != nil && len(d.Ratings) == 0 {
		result.Least = leastRatings(trials, d.Ratio)
	}
	result.Doubts = unconfirmed(l,
		slices.Concat(l.Axis.Doubts, j.smallFigures(first), j.motorSideTorque(first), stallTorque(trials)))
	result.Verdict = j.bestVerdict(l, result.Doubts)
	for i := range result.Findings {
		result.Verdict = max(result.Verdict, result.Findings[i].Status)
	}
	return result
}

// BestVerdict returns the best that a load can get on a gear unit, whatever the rules say.
func (j *Judge) BestVerdict(t *Trial) Status {
	l := t.Load()
	return j.bestVerdict(l, unconfirmed(l, slices.Concat(l.Axis.Doubts, j.smallFigures(t))))
}

func (j *Judge) bestVerdict(l *load.Load, doubts []input.Problem) Status {
	switch {
	case len(l.Axis.Problems) > 0 || !l.Unsettled().IsEmpty() || (j.Strict && len(doubts) > 0):
		return Incomplete
	case len(doubts) > 0:
		return Warn
	default:
		return Pass
	}
}

// Run runs one rule. Where the load goes through several states, the worst of them counts.
func (j *Judge) Run(rule *Rule, t *Trial) Finding {
	if t.states == nil {
		return j.runInOneState(rule, t)
	}
	worst := j.runInOneState(rule, t.states[0])
	for _, state := range t.states[1:] {
		if finding := j.runInOneState(rule, state); finding.isWorseThan(&worst) {
			worst = finding
		}
	}
	return worst
}

func (j *Judge) runInOneState(rule *Rule, t *Trial) Finding {
	finding := Finding{Rule: rule, Actual: NoFigure, Limit: NoFigure, Figures: explain.Of(t.Figures)}
	check, l, runs := rule.check, t.Load(), rule.runs(t.Figures)
	switch {
	case !runs && j.demands(check, l):
		finding.waitFor(check.Demands, MissingInputs)
	case !runs:
	case rule.isRequirement() && l.Unknown().Overlaps(check.Needs):
		finding.waitFor(check.Needs, OpenInputs)
	case check.Takes != NoDrive && t.Family == nil:
		finding.waitFor(input.Drive.Alone(), DriveUnknown)
	case (check.Takes == RatingRow && t.Rating == nil) || (check.Takes == Motor && t.Motor() == nil):
		finding.waitFor(input.Drive.Alone(), NoRating)
	default:
		j.runAtBothEnds(&finding, t)
		if check.IsLasting && l.State().IsBrief && finding.Status >= Incomplete && limit.Finite(finding.Actual) {
			finding.Status, finding.Reason = Warn, OnlyBriefly
		}
	}
	return finding
}

// demands reports whether strict checking does not let a rule be skipped.
// A mechanism settles its forces, if only as 0.
func (j *Judge) demands(check *Check, l *load.Load) bool {
	isSettled := l.Form == load.AsMechanism && !check.Demands.Has(input.M2NOT)
	return j.Strict && !check.Demands.IsEmpty() && !isSettled
}

func (j *Judge) runAtBothEnds(finding *Finding, t *Trial) {
	rule := finding.Rule
	inputs := rule.inputs(t.Figures)
	open := inputs.Among(t.Open())
	if !t.Load().Unsettled().Has(input.Mechanism) && openInMechanism(rule, t.Load()).IsEmpty() {
		open = open.Without(input.Mechanism)
	}

	o := rule.check.Run(t.Figures)
	switch {
	case o.Status == Pass && rule.measuresLoad() && !limit.Within(o.Actual, o.Limit*j.WarnShare):
		o = o.As(Warn, NearLimit)
	case o.Reason == NoMotorData:
		open = input.Drive.Alone()
	case o.Reason == BeyondMotorCurve && limit.Finite(o.Actual):
		open = open.With(input.N1Lim)
	case o.Status == Fail:
		finding.best = t.atBest()
		reason, deciding := whyOpen(rule, t, open)
		if reason != NotApplicable {
			o, open = o.As(Incomplete, reason), deciding
		}
	}
	finding.Status, finding.Reason, finding.Actual, finding.Limit = o.Status, o.Reason, o.Actual, o.Limit
	finding.setGiven(inputs.Among(t.Load().Given()))
	finding.setOpen(open)
}

// roughRatio is the miss that the rounded ratio of a designation may account for.
const roughRatio = 1.03

// whyOpen takes a rule that fails at the unfavourable end. If that does not settle it,
// it returns why, and the inputs that would. Otherwise the reason is NotApplicable.
func whyOpen(rule *Rule, t *Trial, open input.Set) (Reason, input.Set) {
	l, best := t.Load(), rule.check.Run(t.atBest())
	failsAtBest := best.Status == Fail && rule.runs(t.atBest())
	lacksRow := rule.check.Takes == Motor && t.Rating == nil
	onlyByRoughRatio := lacksRow && limit.Within(best.Actual, roughRatio*best.Limit)
	needsRotor := t.HasRamps() && rule.Module != Speed
	switch {
	case failsAtBest && !onlyByRoughRatio:
		return NotApplicable, open
	case lacksRow && (best.Status == Fail || needsRotor):
		return NoRating, input.Drive.Alone()
	case restsOnTwinRow(rule, t.Figures) && !open.Has(input.MOp):
		return TwinRowOnly, open.With(input.Drive)
	case open.Has(input.X2, input.Y2) && math.IsInf(t.X2+t.Y2, 1):
		// No mean can make up for a lever without an end.
		means := input.SetOf(input.F2axEq, input.F2radEq, input.M2kEq, input.N2m, input.ED)
		return OpenInputs, open.Minus(means.Minus(l.Unknown()))
	case open.IsEmpty():
		topSpeed := input.N2max.If(l.Form == load.AsSegments && !l.Has(input.N2max))
		return OpenInputs, l.Unsettled().Plus(l.Given().Among(input.OfMove)).Plus(topSpeed)
	default:
		return OpenInputs, open
	}
}

// restsOnTwinRow reports whether a thermal limit is only the lower bound that the convection twin gives.
func restsOnTwinRow(rule *Rule, f *figures.Figures) bool {
	usesEstimate := rule.check.Takes != Motor || f.MOpEstimated
	return rule.Module == Thermal && f.OnTwinRow && usesEstimate
}
