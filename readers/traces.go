package readers

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/rules"
)

// manyRows is from how many rising times on they are taken for time stamps.
const manyRows = 20

func risesLikeStamps(count int, time func(int) float64) bool {
	for i, run := 1, 1; i < count; i++ {
		if run++; !(time(i) > time(i-1)) {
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
	r.Problems = append(r.Problems, rules.Problem{Kind: rules.TimeStamps, Ref: rules.Ref{Field: rules.SegmentTime}})
}

func (t *Table) channel(field rules.Field) *binding {
	return t.byInput[input{Ref: rules.Ref{Field: field}}]
}

// isTrace tells samples from segments. "Time" has always been read as a duration too,
// so it means stamps only beside a trace's own columns, or if it starts at 0 or rises for long.
func (g *cycleRows) isTrace() bool {
	t, times := g.Table, g.values[0]
	if slices.ContainsFunc(t.bindings, func(b *binding) bool { return b.is("n1") || b.is("M1") || b.is("position") }) || t.layout.Scope {
		return true
	}
	return t.has("time") && len(times) > 1 && (times[0] <= 0 || risesLikeStamps(len(times), func(i int) float64 { return times[i] }))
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
	speed := t.channel(rules.SegmentSpeed)
	axis.Trace = &rules.Trace{
		Time: v[0], Speed: v[1], Torque: v[2], Axial: v[3], Radial: v[4], SpeedAtMotor: speed.is("n1"), TorqueAtMotor: t.channel(rules.SegmentTorque).is("M1"),
	}
	if speed.is("position") {
		axis.Trace.Speed, axis.Trace.Position = nil, v[1]
	}
}

// traceProblem finds a channel that is missing, has a gap, or does not say on which side it was recorded.
func (g *cycleRows) traceProblem() *rules.Problem {
	for i, field := range slices.Collect(rules.SegmentFields.Each()) {
		b, values := g.Table.channel(field), g.values[i]
		gap := slices.IndexFunc(values, math.IsNaN)
		if gap < 0 && len(values) < len(g.origins) && g.clocks == nil {
			gap = len(values)
		}
		switch {
		case i >= 3 && values == nil:
		case b == nil || values == nil || b.is("t") || ((i == 1 || i == 2) && !b.Sided):
			return &rules.Problem{Kind: rules.IncompleteTrace, Ref: rules.Ref{Field: field}}
		case gap >= 0 && (i > 0 || g.clocks == nil):
			return &rules.Problem{Kind: rules.IncompleteTrace, Ref: rules.Ref{Field: field, Segment: gap}}
		case g.clocks != nil && i > 0 && !g.clocks.rise(i, len(values)):
			return &rules.Problem{Kind: rules.FallingTime, Ref: rules.Ref{Field: field}}
		}
	}
	return nil
}

// clocks holds a time column for each channel: the nearest one to its left.
type clocks struct {
	columns [5]*binding
	times   [5][]float64
}

// newClocks returns nil for a table with a single time column.
func newClocks(t *Table) *clocks {
	var c clocks
	var clock *binding
	count := 0
	for _, b := range t.bindings {
		if b.is("time") {
			clock, count = b, count+1
		} else if i := slices.Index(slices.Collect(rules.SegmentFields.Each()), b.column.Field); i > 0 {
			c.columns[i] = cmp.Or(clock, t.channel(rules.SegmentTime))
		}
	}
	if count < 2 {
		return nil
	}
	return &c
}

func (c *clocks) read(record *grid.Row, convention *value.Convention) {
	for i := 0; c != nil && i < len(c.columns); i++ {
		if b := c.columns[i]; b != nil && !record.Cell(b.index).IsBlank() {
			reading, problem := b.Read(record.Cell(b.index), "", convention)
			if problem != nil {
				reading.Value = math.NaN()
			}
			c.times[i] = append(c.times[i], reading.Value)
		}
	}
}

func (c *clocks) rise(channel, samples int) bool {
	times := c.times[channel]
	for i := 1; i < len(times); i++ {
		if !(times[i] > times[i-1]) {
			return false
		}
	}
	return len(times) == samples
}

// align brings all channels to the stamps of all, so that none loses a peak. Before
// its first sample and after its last, a channel holds that value.
func (c *clocks) align(values [5][]float64) (aligned [5][]float64) {
	const sameInstant = 1e-9 // s
	stamps := slices.Concat(c.times[:]...)
	slices.Sort(stamps)
	aligned[0] = slices.CompactFunc(stamps, func(a, b float64) bool { return math.Abs(a-b) < sameInstant })
	for i := 1; i < len(values); i++ {
		times, next := c.times[i], 0
		for j := 0; values[i] != nil && j < len(aligned[0]); j++ {
			for next < len(times)-1 && times[next] < aligned[0][j] {
				next++
			}
			sample := values[i][next]
			if next > 0 && times[next] > aligned[0][j] {
				sample += (values[i][next-1] - sample) * (times[next] - aligned[0][j]) / (times[next] - times[next-1])
			}
			aligned[i] = append(aligned[i], sample)
		}
	}
	return aligned
}
