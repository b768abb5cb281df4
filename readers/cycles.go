package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/rules"
)

const (
	maxSegments  = 100_000
	maxCycleRows = 500_000
)

// cycles holds the rows of all cycle tables, sorted to the axes they belong to.
type cycles struct {
	byName map[axisKey]*cycleRows
	all    []*cycleRows
	count  int
}

// cycleRows are the segments under one machine and axis name.
type cycleRows struct {
	Row
	order  []int // of each segment among all cycle rows
	claims int   // the axes that answer to these names
}

// axisKey is a machine and an axis name, without regard to case and spacing.
type axisKey [2]string

func keyOf(machine, name string) axisKey {
	plain := func(text string) string { return strings.ToLower(strings.Join(strings.Fields(text), " ")) }
	return axisKey{plain(machine), plain(name)}
}

// collect reads the cycle tables of a file.
func (c *cycles) collect(s *source, onTable func(*Table)) error {
	for _, sheet := range s.Sheets {
		var previous *cycleRows
		err := s.walk(sheet, func(role rowRole, t *Table, row *grid.Row) (err error) {
			switch {
			case role == outsideRow || !t.IsCycle:
			case role == headerRow:
				onTable(t)
				previous = nil
			case role == axisRow:
				var segment Row
				s.read(&segment, t, row)
				previous, err = c.add(&segment, previous)
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// add files one row of a cycle table. A row without a name most likely goes on
// with the cycle above it, so that cycle gets it, as a problem.
func (c *cycles) add(segment *Row, previous *cycleRows) (*cycleRows, error) {
	group := previous
	if segment.Name == "" && previous != nil && previous.Name != "" {
		segment.Segments[0].Time.State = rules.Unknown
		segment.Problems = append(segment.Problems, rules.Problem{Kind: rules.UnnamedSegment, Ref: rules.Ref{Field: rules.SegmentTime}})
	} else {
		group = c.group(segment)
	}
	group.appendSegments(segment, 0, 1)
	group.order = append(group.order, c.count)
	if c.count++; c.count > maxCycleRows {
		return nil, message.Exceeds(maxCycleRows, message.CycleRows)
	}
	if len(group.Segments) > maxSegments {
		return nil, message.At(segment.Anchor().From(""), message.Exceeds(maxSegments, message.Segments))
	}
	return group, nil
}

func (c *cycles) group(segment *Row) *cycleRows {
	key := keyOf(segment.Machine, segment.Name)
	if group := c.byName[key]; group != nil {
		return group
	}
	group := &cycleRows{Row: Row{Table: segment.Table, Line: segment.Line, Hidden: segment.Hidden}}
	group.Machine, group.Name = segment.Machine, segment.Name
	c.byName[key], c.all = group, append(c.all, group)
	return group
}

// appendSegments takes over some segments of another row, with their problems.
func (r *Row) appendSegments(from *Row, first, count int) {
	for _, problem := range from.Problems {
		if !problem.Field.Has(rules.SegmentFields) {
			problem.Field = rules.SegmentTime
		}
		if problem.Segment >= first && problem.Segment < first+count {
			problem.Segment += len(r.Segments) - first
			r.Problems = append(r.Problems, problem)
		}
	}
	r.Segments = append(r.Segments, from.Segments[first:first+count]...)
	r.origins = append(r.origins, from.origins[first:first+count]...)
}

// matching returns the groups that name an axis. One without a machine names
// every axis of that name.
func (c *cycles) matching(axis *Row) (groups []*cycleRows) {
	if axis.Name == "" {
		return nil
	}
	for _, key := range slices.Compact([]axisKey{keyOf(axis.Machine, axis.Name), keyOf("", axis.Name)}) {
		if group := c.byName[key]; group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}

// attach gives an axis its cycle. Where it is in doubt, the load becomes unknown.
func (c *cycles) attach(axis *Row) {
	groups := c.matching(axis)
	if len(groups) == 0 {
		return
	}
	doubt := rules.Problem{Ref: rules.Ref{Field: rules.Name}, Text: groups[0].Anchor().From(axis.Table.Sheet)}
	switch {
	case slices.ContainsFunc(groups, func(g *cycleRows) bool { return g.claims > 1 }):
		doubt.Kind = rules.AmbiguousCycle
	case len(axis.Segments) > 0:
		doubt.Kind = rules.TwoCycles
	case len(groups) == 1:
		axis.appendSegments(&groups[0].Row, 0, len(groups[0].Segments))
		return
	default: // some rows name the machine and some do not: keep the order of the sheet
		a, b := groups[0], groups[1]
		for i, j := 0, 0; i < len(a.order) || j < len(b.order); {
			if j == len(b.order) || (i < len(a.order) && a.order[i] < b.order[j]) {
				axis.appendSegments(&a.Row, i, 1)
				i++
			} else {
				axis.appendSegments(&b.Row, j, 1)
				j++
			}
		}
		return
	}
	unknown := rules.Number{State: rules.Unknown}
	axis.Problems = append(axis.Problems, doubt)
	axis.Segments = append(axis.Segments, rules.Segment{Time: unknown, Speed: unknown, Torque: unknown})
	axis.origins = append(axis.origins, origin{})
}

// orphans returns the cycles that no axis answers to, each as an axis without a drive.
func (c *cycles) orphans() (rows []Row) {
	for _, group := range c.all {
		if group.claims == 0 {
			group.Problems = append(group.Problems, rules.Problem{Kind: rules.OrphanCycle, Ref: rules.Ref{Field: rules.Name}, Text: group.Name})
			rows = append(rows, group.Row)
		}
	}
	return rows
}
