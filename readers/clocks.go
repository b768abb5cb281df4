package readers

import (
	"cmp"
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/value"
)

// clocks holds a time column for each channel: the nearest one to its left.
type clocks struct {
	columns [5]*schema.Column
	times   [5][]float64
}

// newClocks returns nil for a table with a single time column.
func newClocks(t *Table) *clocks {
	var c clocks
	var clock *schema.Column
	count := 0
	for _, column := range t.schema.Read {
		if column.Input.Is(input.TraceTime) {
			clock, count = column, count+1
		} else if i := slices.Index(channels, column.Input.ID.Input()); i > 0 {
			c.columns[i] = cmp.Or(clock, t.channel(input.SegmentTime))
		}
	}
	if count < 2 {
		return nil
	}
	return &c
}

func (c *clocks) read(record *grid.Row, convention *value.Convention) {
	for i := 0; c != nil && i < len(c.columns); i++ {
		if column := c.columns[i]; column != nil && !record.Cell(column.Index).IsBlank() {
			reading, problem := column.Numbers.Read(record.Cell(column.Index), "", convention)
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
	aligned[0] = slices.CompactFunc(stamps, func(a, column float64) bool { return math.Abs(a-column) < sameInstant })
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
