package readers

import (
	"math"
	"slices"
	"strings"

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
		var previous *cycleRows
		var segment Row
		err := s.walk(sh, handlers{
			table: func(t *Table) error {
				if previous = nil; t.IsCycle {
					onTable(t)
				}
				return nil
			},
			axis: func(t *Table, record *grid.Row) error {
				if !t.IsCycle {
					return nil
				}
				if s.read(&segment, t, record); len(segment.Segments) == 0 {
					segment.Segments, segment.origins = []rules.Segment{{}}, []origin{{t, int32(record.Number), 0}}
				}
				previous = c.group(&segment, owner, previous)
				previous.add(&segment, c.count)
				previous.clocks.read(record, &s.convention)
				if c.count++; c.count > maxCycleRows {
					return message.Exceeds(maxCycleRows, message.CycleRows)
				}
				return nil
			},
		})
		if err != nil {
			return err
		}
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
		segment.Problems = append(segment.Problems, rules.Problem{Kind: rules.UnnamedSegment, Ref: rules.Ref{Field: rules.SegmentTime}})
		return previous
	}
	key := keyOf(segment.Machine, segment.Name)
	if key.name == "" {
		key = axisKey{sheet: t.File + t.Sheet}
	}
	if c.byName[key] == nil {
		group := &cycleRows{Row: Row{Table: t, Line: segment.Line, Hidden: segment.Hidden, record: segment.record}, clocks: newClocks(t)}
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
	return rules.Segment{Time: decode(v[0], i), Speed: decode(v[1], i), Torque: decode(v[2], i), Axial: decode(v[3], i), Radial: decode(v[4], i)}
}

// matching returns the groups that name an axis. One without a machine names every
// axis of that name, and one without a name the only axis of its sheet or of the list.
func (c *cycles) matching(axis *Row) (groups []*cycleRows) {
	keys := slices.Compact([]axisKey{keyOf(axis.Machine, axis.Name), keyOf("", axis.Name), keyOf("", axis.Machine+"/"+axis.Name)})
	if axis.Name == "" {
		keys = nil
	}
	for _, key := range keys {
		if group := c.byName[key]; group != nil {
			groups = append(groups, group)
		}
	}
	if c.axes[""] == 1 {
		return append(groups, slices.DeleteFunc(slices.Clone(c.all), func(g *cycleRows) bool { return g.Name != "" })...)
	}
	if group := c.byName[axisKey{sheet: axis.Table.Sheet}]; group != nil && c.axes[axis.Table.Sheet] == 1 {
		groups = append(groups, group)
	}
	return groups
}

// attach gives an axis its cycle. Where it is in doubt, the load becomes unknown.
func (c *cycles) attach(axis *Row) error {
	groups := c.matching(axis)
	if len(groups) == 0 {
		return nil
	}
	doubt := rules.Problem{Ref: rules.Ref{Field: rules.Name}, Text: groups[0].Anchor().From(axis.Table.Sheet)}
	switch {
	case slices.ContainsFunc(groups, func(g *cycleRows) bool { return g.claims > 1 }):
		doubt.Kind = rules.AmbiguousCycle
	case len(axis.Segments) > 0 || (len(groups) > 1 && slices.ContainsFunc(groups, func(g *cycleRows) bool { return g.isTrace() || g.Name == "" })):
		doubt.Kind = rules.TwoCycles
	case groups[0].isTrace():
		groups[0].giveTrace(axis)
		return nil
	default:
		return axis.takeSegments(groups)
	}
	axis.Problems = append(axis.Problems, doubt)
	axis.appendUnknownSegment()
	return nil
}

func (r *Row) appendUnknownSegment() {
	unknown := rules.Number{State: rules.Unknown}
	if r.Segments = append(r.Segments, rules.Segment{Time: unknown, Speed: unknown, Torque: unknown}); len(r.origins) < len(r.Segments) {
		r.origins = append(r.origins, origin{})
	}
}

// takeSegments keeps the order of the sheet where some rows name the machine and some do not.
func (r *Row) takeSegments(groups []*cycleRows) error {
	var order []int32
	for _, g := range groups {
		order = append(order, g.order...)
	}
	if len(order) > maxSegments {
		return message.At(groups[0].Anchor().From(""), message.Exceeds(maxSegments, message.Segments))
	}
	slices.Sort(order)
	r.Segments, r.origins = make([]rules.Segment, len(order)), make([]origin, len(order))
	for _, g := range groups {
		place := func(i int) int {
			at, _ := slices.BinarySearch(order, g.order[i])
			return at
		}
		for i := range g.order {
			r.Segments[place(i)], r.origins[place(i)] = g.segment(i), g.origins[i]
		}
		r.adopt(&g.Row, place)
	}
	if risesLikeStamps(len(r.Segments), func(i int) float64 { return r.Segments[i].Time.Value }) {
		r.rejectDurations()
	}
	return nil
}

// orphans returns the cycles that no axis answers to, each as an axis without a drive.
func (c *cycles) orphans() (rows []Row) {
	for _, group := range c.all {
		if group.claims > 0 {
			continue
		}
		row := Row{Table: group.Table, Line: group.Line, Hidden: group.Hidden, record: group.record}
		row.Machine, row.Name = group.Machine, group.Name
		if group.isTrace() || row.takeSegments([]*cycleRows{group}) != nil {
			row.appendUnknownSegment()
		}
		row.Problems = append(row.Problems, rules.Problem{Kind: rules.OrphanCycle, Ref: rules.Ref{Field: rules.Name}, Text: group.Name})
		rows = append(rows, row)
	}
	return rows
}
