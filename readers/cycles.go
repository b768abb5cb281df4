package readers

import (
	"math"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/rules"
)

const (
	maxSegments  = 100_000
	maxCycleRows = 5_000_000
)

// cycles holds the rows of all cycle tables, sorted to the axes they belong to.
type cycles struct {
	byName map[axisKey]*cycleRows
	all    []*cycleRows
	count  int

	axes map[string]int // on each sheet, and under "" in all
}

// cycleRows are the segments or samples under one machine and axis name.
type cycleRows struct {
	Row                 // their names, origins, problems and doubts
	values [5][]float64 // by segment field; nil for a column without any value
	order  []int32      // of each among all cycle rows
	clocks *clocks
	claims int // the axes that answer to these names
}

// In cycleRows.values, a blank is NaN and an unknown value infinite.
func encode(n rules.Number) float64 {
	return [...]float64{rules.Blank: math.NaN(), rules.Given: n.Value, rules.Unknown: math.Inf(1)}[n.State]
}

func decode(values []float64, i int) rules.Number {
	switch {
	case i >= len(values) || math.IsNaN(values[i]):
		return rules.Number{}
	case math.IsInf(values[i], 0):
		return rules.Number{State: rules.Unknown}
	default:
		return rules.Of(values[i])
	}
}

// axisKey is a machine and an axis name, without regard to case and spacing.
// Rows that name no axis have the sheet whose only axis they belong to.
type axisKey struct{ machine, name, sheet string }

func keyOf(machine, name string) axisKey {
	plain := func(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }
	return axisKey{machine: plain(machine), name: plain(name)}
}

// collect reads the cycle tables of a file. Rows without a name get that of owner.
func (c *cycles) collect(s *source, owner string, onTable func(*Table)) error {
	for _, sh := range s.sheets {
		if !sh.hasCycles {
			continue
		}
		r := cycleReader{cycles: c, source: s, owner: owner, onTable: onTable}
		if err := s.walk(sh, handlers{table: r.table, axis: r.record}); err != nil {
			return err
		}
	}
	return nil
}

// cycleReader sorts the rows of one sheet's cycle tables.
type cycleReader struct {
	*cycles
	source   *source
	owner    string
	onTable  func(*Table)
	previous *cycleRows
	segment  Row // reused from row to row
}

func (r *cycleReader) table(t *Table) error {
	r.previous = nil
	if t.IsCycle {
		r.onTable(t)
	}
	return nil
}

func (r *cycleReader) record(t *Table, record *grid.Row) error {
	if !t.IsCycle {
		return nil
	}
	segment := &r.segment
	r.source.read(segment, t, record)
	if len(segment.Segments) == 0 {
		segment.Segments, segment.origins = []rules.Segment{{}}, []origin{{t, int32(record.Number), 0}}
	}
	r.previous = r.group(segment, r.owner, r.previous)
	if len(r.previous.origins) == 0 {
		segment.readLines(nil)
	}
	r.previous.add(segment, r.count)
	r.previous.clocks.read(record, &r.source.convention)
	r.count++
	if r.count > maxCycleRows {
		return message.Exceeds(maxCycleRows, message.CycleRows)
	}
	return nil
}

// group finds the rows that a segment goes with. One without a name most likely
// goes on with the cycle above it, so that cycle gets it, as a problem.
func (c *cycles) group(segment *Row, owner string, previous *cycleRows) *cycleRows {
	t := segment.Table
	if segment.Name == "" && owner != "" {
		segment.Name = owner
		if machine, name, found := strings.Cut(owner, "/"); found {
			segment.Machine, segment.Name = strings.TrimSpace(machine), strings.TrimSpace(name)
		}
	}
	switch {
	case previous != nil && segment.Name == previous.Name && segment.Machine == previous.Machine:
		return previous
	case previous != nil && segment.Name == "" && previous.Name != "":
		segment.Segments[0].Time.State = rules.Unknown
		segment.Problems = append(segment.Problems,
			rules.Problem{Kind: rules.UnnamedSegment, Ref: input.SegmentTime.Ref()})
		return previous
	}
	key := keyOf(segment.Machine, segment.Name)
	if key.name == "" {
		key = axisKey{sheet: t.File + t.Sheet}
	}
	if c.byName[key] == nil {
		group := &cycleRows{
			Row:    Row{Table: t, Line: segment.Line, Hidden: segment.Hidden, record: segment.record},
			clocks: newClocks(t),
		}
		group.Machine, group.Name = strings.Clone(segment.Machine), strings.Clone(segment.Name)
		c.byName[key], c.all = group, append(c.all, group)
	}
	return c.byName[key]
}

func (g *cycleRows) add(segment *Row, order int) {
	at := len(g.origins)
	g.adopt(segment, func(int) int { return at })
	s := &segment.Segments[0]
	for i, n := range [...]rules.Number{s.Time, s.Speed, s.Torque, s.Axial, s.Radial} {
		if n.State != rules.Blank {
			for len(g.values[i]) < at {
				g.values[i] = append(g.values[i], math.NaN())
			}
			g.values[i] = append(g.values[i], encode(n))
		}
	}
	g.origins, g.order = append(g.origins, segment.origins[0]), append(g.order, int32(order))
}

func (g *cycleRows) segment(i int) rules.Segment {
	v := &g.values
	return rules.Segment{
		Time: decode(v[0], i), Speed: decode(v[1], i), Torque: decode(v[2], i), Axial: decode(v[3], i),
		Radial: decode(v[4], i),
	}
}
