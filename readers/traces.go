package readers

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/rules"
)

// manyRows is from how many rising times on they are taken for time stamps.
const manyRows = 20

func risesLikeStamps(count int, time func(int) float64) bool {
	for i, run := 1, 1; i < count; i++ {
		run++
		if !(time(i) > time(i-1)) {
			run = 1
		}
		if run == manyRows {
			return true
		}
	}
	return false
}

func (r *Row) rejectDurations() {
	r.Segments[0].Time.State = rules.Unknown
	r.report(rules.Problem{Kind: rules.TimeStamps, Ref: input.SegmentTime.Ref()})
}

func (t *Table) channel(id input.ID) *schema.Column {
	return t.schema.For(id, 0)
}

// isTrace tells samples from segments. "Time" has always been read as a duration too,
// so it means stamps only beside a trace's own columns, or if it starts at 0 or rises for long.
func (g *cycleRows) isTrace() bool {
	t, times := g.Table, g.values[0]
	hasChannel := slices.ContainsFunc(t.schema.Read, func(c *schema.Column) bool { return c.Input.IsTraceChannel() })
	if hasChannel || t.schema.Layout.Scope {
		return true
	}
	if !t.schema.Has(input.TraceTime) || len(times) < 2 {
		return false
	}
	return times[0] <= 0 || risesLikeStamps(len(times), func(i int) float64 { return times[i] })
}

// giveTrace hands the samples to their axis, or else an unknown load.
func (g *cycleRows) giveTrace(axis *Row) {
	axis.adopt(&g.Row, func(sample int) int { return sample })
	axis.origins = g.origins
	if problem := g.traceProblem(); problem != nil {
		axis.Problems = append(axis.Problems, *problem)
	}
	if slices.ContainsFunc(axis.Problems, func(p rules.Problem) bool { return p.Field.Has(rules.SegmentFields) }) {
		axis.appendUnknownSegment()
		return
	}
	t, v := g.Table, g.values
	if g.clocks != nil {
		v = g.clocks.align(v)
	}
	speed := t.channel(input.SegmentSpeed)
	axis.Trace = &rules.Trace{
		Time: v[0], Speed: v[1], Torque: v[2], Axial: v[3], Radial: v[4],
		SpeedAtMotor:  speed.Input.Is(input.TraceMotorSpeed),
		TorqueAtMotor: t.channel(input.SegmentTorque).Input.Is(input.TraceMotorTorque),
	}
	if speed.Input.Is(input.TracePosition) {
		axis.Trace.Speed, axis.Trace.Position = nil, v[1]
	}
}

// channels are the inputs of a trace, in the order of cycleRows.values.
var channels = slices.Collect(input.OfSegment.All())

func (g *cycleRows) traceProblem() *rules.Problem {
	for i, id := range channels {
		if kind, sample := g.channelProblem(i); kind != "" {
			return &rules.Problem{Kind: kind, Ref: id.RefIn(sample)}
		}
	}
	return nil
}

// channelProblem finds a channel that is missing, has a gap, or does not say on which side it was recorded.
func (g *cycleRows) channelProblem(channel int) (_ rules.ProblemKind, sample int) {
	id, values := channels[channel], g.values[channel]
	c := g.Table.channel(id)
	gap := slices.IndexFunc(values, math.IsNaN)
	if gap < 0 && len(values) < len(g.origins) && g.clocks == nil {
		gap = len(values)
	}
	switch {
	case values == nil && (id == input.SegmentAxial || id == input.SegmentRadial):
		return "", 0
	case c == nil || values == nil || c.Input.Is(input.SegmentTime):
		return rules.IncompleteTrace, 0
	case (id == input.SegmentSpeed || id == input.SegmentTorque) && !c.Sided:
		return rules.IncompleteTrace, 0
	case id == input.SegmentTime && g.clocks != nil: // each channel has its own
		return "", 0
	case gap >= 0:
		return rules.IncompleteTrace, gap
	case g.clocks != nil && !g.clocks.rise(channel, len(values)):
		return rules.FallingTime, 0
	default:
		return "", 0
	}
}
