package readers

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/examples"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file works out the mean speeds of segments, where a list gives their speeds in another way.

func (l *List) settleSpeeds(r *Row) {
	if len(r.Segments) == 0 || r.Table.schema == nil {
		return
	}
	hasTopSpeed := r.N2max.State == rules.Given || r.N2.State == rules.Given
	shares := r.Table.usage.phases
	switch {
	case r.origins[0].table != nil && r.origins[0].table.schema.EndSpeeds > 0:
		r.takeTopSpeed()
	case shares != nil && hasTopSpeed && r.origins[0].table == r.Table && l.agrees(r, decision.SpeedsOfPhases):
		if r.N2max.State == rules.Blank {
			r.N2max, r.N2 = r.N2, rules.Number{}
		}
		for i := range r.Segments {
			if r.Segments[i].Torque.State != rules.Blank {
				r.Segments[i].Speed = rules.Of(shares[int(r.origins[i].segment)] * r.N2max.Value)
			}
		}
	case r.hasSpeedsAtEnds() && l.agrees(r, decision.SpeedsAtEnds):
		r.averageSpeeds()
	}
}

func (r *Row) hasSpeedsAtEnds() bool {
	at := r.origins[0]
	if at.table == nil {
		return false
	}
	texts := at.table.usage.notes.TextsFor(int(at.record))
	if c, _ := r.column(input.SegmentSpeed.Ref()); c != nil {
		texts = append(slices.Clip(texts), c.Text)
	}
	return slices.ContainsFunc(texts, func(text string) bool { return at.table.usage.saysEnds(text) })
}

func (u *usage) saysEnds(text string) bool {
	says, isKnown := u.ends[text]
	if !isKnown {
		says = examples.Says("speeds", text) == decision.SpeedsAtEnds
		u.ends[text] = says
	}
	return says
}

// averageSpeeds takes each segment to start at the speed at which the one before it ends.
func (r *Row) averageSpeeds() {
	before, top := r.Segments[len(r.Segments)-1].Speed.Value, 0.0
	for i := range r.Segments {
		speed := &r.Segments[i].Speed
		end := speed.Value
		if speed.State == rules.Given {
			speed.Value = meanSpeed(before, end)
		}
		before, top = end, max(top, math.Abs(end))
	}
	if r.N2max.State == rules.Blank {
		r.N2max = rules.Of(top)
	}
}

// meanSpeed is that of an even ramp.
func meanSpeed(start, end float64) float64 {
	if start*end < 0 { // it turns round on the way
		return (start*start + end*end) / (2 * (end - start))
	}
	return (start + end) / 2
}

// takeEndSpeed turns the speed at a segment's start into its mean.
func (r *Row) takeEndSpeed(speed *rules.Number, end float64) {
	r.Table.usage.topSpeeds[int32(r.record)] = max(math.Abs(speed.Value), math.Abs(end))
	speed.Value = meanSpeed(speed.Value, end)
}

// noteBlankEnd makes the speed of a segment unknown that has only one of its two.
func (r *Row) noteBlankEnd(record *grid.Row) {
	end := r.Table.schema.EndSpeeds
	if end == 0 || len(r.Segments) == 0 {
		return
	}
	from, to := record.Cell(end-1).Trimmed(), record.Cell(end).Trimmed()
	if vocabulary.IsBlank(from) != vocabulary.IsBlank(to) {
		r.Segments[0].Speed = rules.Number{State: rules.Unknown}
		r.report(rules.Problem{Kind: rules.OpenRange, Ref: input.SegmentSpeed.Ref(), Text: from + "…" + to})
	}
}

// takeTopSpeed gives the axis the highest speed at which a segment starts or ends, which no mean shows.
func (r *Row) takeTopSpeed() {
	if r.N2max.State == rules.Unknown {
		return
	}
	top := r.N2max.Value
	for i, at := range r.origins[:min(len(r.origins), len(r.Segments))] {
		top = max(top, math.Abs(r.Segments[i].Speed.Value), at.table.usage.topSpeeds[at.record])
	}
	r.N2max = rules.Of(top)
}

// agrees reports whether a person has said yes to a way of reading speeds. Until they answer, it is proposed.
func (l *List) agrees(r *Row, subject string) bool {
	asked := Answer{Kind: decision.ForSpeeds, Subject: subject}
	if d := l.source.record.On(&asked); d != nil && d.IsGiven() && isUsable(d) {
		r.restOn(d)
		return saysYes(d)
	}
	asked.Text, asked.Source = "yes", decision.Proposed
	r.propose(&decision.Proposal{Decision: asked, Others: []string{"no"}}, input.SegmentSpeed)
	return true
}
