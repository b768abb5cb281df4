package prose

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
)

// Notes is what stands on a sheet outside its axes, and may hold for all of them.
type Notes struct {
	Units      UnitNotes
	Statements []Statement
}

// Statement is a condition or a load with its value, as in a title block.
type Statement struct {
	Input *vocabulary.Column
	Text  string
	At    ooxml.Position
}

// ReadLine takes in a title or a footnote. A cell goes on from the one before it, as in "Forces: | kN".
func (n *Notes) ReadLine(row *grid.Row, isOurs func(column int) bool) {
	before := ""
	for _, column := range layout.Filled(row) {
		if isOurs(column) {
			continue
		}
		cell, at := row.Cell(column), ooxml.Position{Row: row.Number, Column: column}
		label, stated := before, cell
		if cell.Kind == grid.Text {
			n.Units = n.Units.With(before+" "+cell.Text, "", at)
			if head, tail, found := strings.Cut(cell.Text, ":"); found {
				label, stated = head, &grid.Cell{Text: tail}
			}
		}
		if label != "" && layout.IsFigure(stated) {
			n.state(label, stated, at)
		}
		before = cell.Text
	}
}

func (n *Notes) state(label string, stated *grid.Cell, at ooxml.Position) {
	input := vocabulary.Read(vocabulary.Label{Text: label}, vocabulary.Axes).Input
	isNew := !slices.ContainsFunc(n.Statements, func(s Statement) bool { return s.Input == input })
	if input != nil && input.Rising && isNew {
		n.Statements = append(n.Statements,
			Statement{input, strings.TrimRight(label, ": ") + ": " + stated.Trimmed(), at})
	}
}

// ReadCaptions takes in the groups and descriptions around a header.
func (n *Notes) ReadCaptions(t *layout.Table) {
	captions := slices.Clone(t.Notes)
	for _, l := range t.Labels {
		captions = append(captions, l.Captions...)
	}
	for _, c := range captions {
		if !c.Spread && !unit.Known(c.Text) {
			n.Units = n.Units.With(c.Text, "", c.At)
		}
	}
}
