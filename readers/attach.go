package readers

import (
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/rules"
)

// This file gives each axis the cycle that names it.

// matching returns the groups that name an axis. One without a machine names every
// axis of that name, and one without a name the only axis of its sheet or of the list.
func (c *cycles) matching(axis *Row) (groups []*cycleRows) {
	keys := slices.Compact([]axisKey{
		keyOf(axis.Machine, axis.Name), keyOf("", axis.Name), keyOf("", axis.Machine+"/"+axis.Name),
	})
	if axis.Name == "" {
		keys = nil
	}
	for _, key := range keys {
		if group := c.byName[key]; group != nil {
			groups = append(groups, group)
		}
	}
	if c.axes[""] == 1 {
		return append(groups,
			slices.DeleteFunc(slices.Clone(c.all), func(g *cycleRows) bool { return g.Name != "" })...)
	}
	if group := c.byName[axisKey{sheet: axis.Table.Sheet}]; group != nil && c.axes[axis.Table.Sheet] == 1 {
		groups = append(groups, group)
	}
	return groups
}

// standsAlone reports rows that cannot be joined with others of the same axis.
func (g *cycleRows) standsAlone() bool { return g.isTrace() || g.Name == "" }

// attach gives an axis its cycle. Where it is in doubt, the load becomes unknown.
func (c *cycles) attach(axis *Row) error {
	groups := c.matching(axis)
	if len(groups) == 0 {
		return nil
	}
	doubt := rules.Problem{Ref: input.Name.Ref(), Text: groups[0].Anchor().From(axis.Table.Sheet)}
	switch {
	case slices.ContainsFunc(groups, func(g *cycleRows) bool { return g.claims > 1 }):
		doubt.Kind = rules.AmbiguousCycle
	case len(axis.Segments) > 0 || (len(groups) > 1 && slices.ContainsFunc(groups, (*cycleRows).standsAlone)):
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
	r.Segments = append(r.Segments, rules.Segment{Time: unknown, Speed: unknown, Torque: unknown})
	if len(r.origins) < len(r.Segments) {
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
	r.dropTotal()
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
		row.Problems = append(row.Problems,
			rules.Problem{Kind: rules.OrphanCycle, Ref: input.Name.Ref(), Text: group.Name})
		rows = append(rows, row)
	}
	return rows
}
