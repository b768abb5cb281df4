package rules

import (
	"math"
	"sync"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// prober tries variants of one axis. It uses the same memory for each, so what it returns holds only until the next.
type prober struct {
	*Checker
	evaluation evaluation
	drive      catalog.Drive
	windings   []*catalog.Rating
	store      cycle.Store
}

var probers = sync.Pool{New: func() any { return new(prober) }}

// borrowProber returns one that must be given back.
func (c *Checker) borrowProber() *prober {
	p, _ := probers.Get().(*prober)
	p.Checker = c
	return p
}

func (p *prober) giveBack() { probers.Put(p) }

// load takes in a variant.
func (p *prober) load(axis *Axis) {
	p.store.Reset()
	p.evaluation = evaluation{findings: p.evaluation.findings}
	p.evaluation.axis.store = &p.store
	p.drive, p.windings = p.admit(&p.evaluation, axis)
}

// check runs every rule on a variant.
func (p *prober) check(axis *Axis) Result {
	p.load(axis)
	return p.evaluate(&p.evaluation, p.drive, p.windings)
}

// passes reports a loaded variant with no problem and no check beyond a warning, and its highest
// utilisation. That takes only the unfavourable end, and no finding.
func (p *prober) passes() (passes bool, highest float64) {
	s, w := &p.evaluation.axis, &p.evaluation.first
	passes = len(s.Problems) == 0 && s.unknown == 0
	for _, rating := range p.windings {
		*w = winding{}
		w.prepare(s, p.drive.Designation)
		w.worst.rate(rating)
		for _, rule := range allRules {
			if !rule.runs(&w.worst) {
				continue
			}
			o := rule.run(&w.worst)
			if passes = passes && o.status < Incomplete; rule.measuresLoad() && o.actual/o.limit > highest {
				highest = o.actual / o.limit
			}
		}
	}
	return passes, highest
}

// besideTheLoad are the inputs that can change without the load being worked out again.
const besideTheLoad = X2 | Y2 | Ambient | HoursPerDay

// vary returns a test of the values of one input.
func (p *prober) vary(axis *Axis, a Assumption) func(rung) (trial, bool) {
	p.load(axis)
	return func(at rung) (trial, bool) {
		if a.Value = at.value(); a.Field.Has(besideTheLoad) {
			a.applyTo(&p.evaluation.axis.Axis)
		} else {
			p.load(assuming(axis, []Assumption{a}))
		}
		passes, highest := p.passes()
		return trial{at, math.Log(highest)}, passes
	}
}
