package pipeline

import (
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
)

// This file checks an axis that rests on proposals, or that has open cells. It is worked out with
// the proposals and without those cells, but gets only an outlook from that.

func isProposed(p rules.Problem) bool { return p.Kind == input.Proposed }

func isReservation(p rules.Problem) bool { return p.Kind == input.Proposed || p.Kind == input.OpenCell }

// provisional returns the axis as proposed and with blanks for its open cells, and what it is held back by.
func provisional(axis *rules.Axis) (_ *rules.Axis, reservations []rules.Problem) {
	if !slices.ContainsFunc(axis.Problems, isReservation) {
		return axis, nil
	}
	other := input.Copy(axis)
	other.Problems = nil
	for _, p := range axis.Problems {
		if !isReservation(p) {
			other.Problems = append(other.Problems, p)
			continue
		}
		reservations = append(reservations, p)
		if p.Kind == input.OpenCell {
			input.At(p.Ref).Clear(&other)
		}
	}
	return &other, reservations
}

// certain returns the axis without anything that is proposed.
func (a *Axis) certain() *rules.Axis {
	other := input.Copy(&a.Axis)
	other.Problems = slices.DeleteFunc(slices.Clone(a.Problems), isProposed)
	proposed := a.Effects().Proposed
	if proposed.Overlaps(input.OfSegment) {
		other.Segments = nil
	}
	for id := range proposed.Minus(input.OfSegment).All() {
		id.Clear(&other)
	}
	return &other
}

// dropNeedlessProposals spares a person those that a text has made for blanks, where the axis
// passes whatever these hold.
func (j *job) dropNeedlessProposals(a *Axis) {
	effects := a.Effects()
	areAllForBlanks := len(effects.Proposals) == effects.Said.Len()
	if len(effects.Proposals) == 0 || !areAllForBlanks {
		return
	}
	certain := a.certain()
	said, _ := provisional(&a.Axis)
	if without := j.checker.Check(certain).Verdict; without <= rules.Warn && j.checker.Check(said).Verdict <= without {
		a.Axis = *certain
		effects.Proposals, effects.Proposed, effects.Said = nil, input.Set{}, input.Set{}
	}
}

// takeAsProposed lets the proposals count for the verdict. It returns the doubt that is left of them, if any.
func (a *Axis) takeAsProposed() []rules.Problem {
	at := slices.IndexFunc(a.Problems, isProposed)
	if at < 0 {
		return nil
	}
	doubts := []rules.Problem{a.Problems[at]}
	a.Problems = slices.DeleteFunc(slices.Clone(a.Problems), isProposed)
	return doubts
}

// warnOf comes after the check, so that the search for other drives does not take the doubts for obstacles.
func (a *Axis) warnOf(doubts []rules.Problem) {
	if len(doubts) > 0 {
		a.Result.Doubts = slices.Concat(a.Result.Doubts, doubts)
		a.Result.Verdict = max(a.Result.Verdict, rules.Warn)
	}
}

// keepFromPassing turns the verdict on the provisional axis into an outlook. A fail stays if it needs no reservation.
func (j *job) keepFromPassing(a *Axis, asRead *rules.Axis, reservations []rules.Problem) {
	worked, result := a.Axis, a.Result
	a.Axis = *asRead
	a.Result.Problems = slices.Concat(reservations, result.Problems)
	if result.Verdict == rules.Fail && j.checker.Check(a.certain()).Verdict == rules.Fail {
		return
	}
	a.Result.Verdict = rules.Incomplete
	if result.Verdict != rules.Incomplete {
		a.Advice = rules.OutlookOf(&worked, &result)
	}
	for _, p := range reservations {
		if p.Kind == input.OpenCell {
			a.ask(p.Ref)
		}
	}
}

// noteProposals gathers those of a list, one on each matter.
func (j *job) noteProposals(axes []Axis) {
	for i := range axes {
		for _, p := range axes[i].Effects().Proposals {
			matter := decision.MatterOf(&p.Decision)
			if !j.proposed[matter] && len(j.proposed) < decision.MostProposals {
				j.proposed[matter] = true
				j.file.Proposed = append(j.file.Proposed, p.Decision)
			}
		}
	}
}
