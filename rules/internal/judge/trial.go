package judge

import (
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Trial is a load on a drive, with its figures at both ends of the blanks.
type Trial struct {
	*figures.Figures // at the unfavourable end

	unit   *catalog.Designation
	best   *figures.Figures // made when a rule first fails
	states []*Trial         // nil for a load that has only one
}

// NewTrial puts a load on a gear unit, as yet without a winding.
func NewTrial(l *load.Load, unit *catalog.Designation) *Trial {
	t := &Trial{Figures: figures.Of(l, unit, blanks.Unfavourable), unit: unit}
	for _, state := range l.States() {
		t.states = append(t.states, NewTrial(state, unit))
	}
	return t
}

// Rate gives the trial a winding. Findings on an earlier one then no longer have their figures.
func (t *Trial) Rate(winding *catalog.Rating) {
	t.Figures.Rate(winding)
	for _, state := range t.states {
		state.Rate(winding)
	}
}

func (t *Trial) atBest() *figures.Figures {
	if t.best == nil {
		t.best = figures.Of(t.Load(), t.unit, blanks.Favourable)
	}
	if t.best.Motor() != t.Motor() {
		t.best.Rate(t.Motor())
	}
	return t.best
}

// trialsOn returns one trial for each winding that the axis leaves open, or a single one without any.
func trialsOn(l *load.Load, d drive.Drive) []*Trial {
	unit := d.Designation
	if len(d.Windings) == 0 {
		return []*Trial{NewTrial(l, &unit)}
	}
	trials := make([]*Trial, len(d.Windings))
	for i, winding := range d.Windings {
		trials[i] = NewTrial(l, &unit)
		trials[i].Rate(winding)
	}
	return trials
}

func (j *Judge) onEachWinding(rule *Rule, trials []*Trial) Finding {
	finding := j.Run(rule, trials[0])
	if rule.check.DependsOnWinding() {
		for _, other := range trials[1:] {
			finding = acrossWindings(finding, j.Run(rule, other))
		}
	}
	return finding
}

// acrossWindings treats the winding as one more range: it keeps the figures of
// the worse finding, and fails only if both do.
func acrossWindings(worse, milder Finding) Finding {
	if milder.isWorseThan(&worse) {
		worse, milder = milder, worse
	}
	switch {
	case milder.Status == Fail:
		worse.best = milder.best
	case worse.Status == Fail:
		worse.waitFor(worse.open.Plus(milder.open), OpenInputs)
		if milder.Utilization() > worse.Utilization() {
			worse.Actual, worse.Limit, worse.Figures = milder.Actual, milder.Limit, milder.Figures
		}
	}
	if !math.IsNaN(worse.Limit) && (worse.Limit != milder.Limit || worse.Actual != milder.Actual) {
		worse.setOpen(worse.open.With(input.N1N))
	}
	return worse
}

func leastRatings(trials []*Trial, ratio float64) *figures.LeastRatings {
	least := trials[0].Least(ratio)
	for _, other := range trials[1:] {
		least.Ath = min(least.Ath, other.Least(ratio).Ath)
	}
	return &least
}
