package readers

import (
	"maps"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
)

// This file notices answers that have changed places, as after a sort of their column alone.

// changedAnswers holds those that differ from the trail, by the column that they stand in and by their cell.
type changedAnswers map[string]map[string]changedAnswer

type changedAnswer struct{ was, now string }

// noteChanged holds a step of the trail against the cell or the line that it came from.
func (a *applier) noteChanged(was, line *Answer) {
	id := input.Named(was.Subject)
	switch {
	case was.Kind == ForAxis && decision.Holds(was, &a.facts):
		cell, _ := a.row.Cell(id.Ref())
		a.list.changed.note(was.Subject, cell.From(""), changedAnswer{was.Text, a.facts.Held(id)})
	case givesValue(was) && line != nil && line.Text != was.Text:
		a.list.changed.note("", placeOf(line), changedAnswer{a.heldBy(was), a.heldBy(line)})
	}
}

func (c changedAnswers) note(column, cell string, change changedAnswer) {
	if change.was == change.now || change.now == "" || cell == "" {
		return
	}
	if c[column] == nil {
		c[column] = map[string]changedAnswer{}
	}
	c[column][cell] = change
}

func (c changedAnswers) warnings() (warnings []error) {
	const named = 10
	for _, column := range slices.Sorted(maps.Keys(c)) {
		if cells := swapped(c[column]); len(cells) > 1 {
			warnings = append(warnings, message.SwappedAnswers(strings.Join(cells[:min(len(cells), named)], ", ")))
		}
	}
	return warnings
}

// swapped lists the cells that have another's answer, while another has theirs.
func swapped(changes map[string]changedAnswer) (cells []string) {
	left, arrived := map[string]bool{}, map[string]bool{}
	for _, change := range changes {
		left[change.was], arrived[change.now] = true, true
	}
	for cell, change := range changes {
		if left[change.now] && arrived[change.was] {
			cells = append(cells, cell)
		}
	}
	slices.Sort(cells)
	return cells
}
