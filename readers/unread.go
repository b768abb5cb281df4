package readers

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// accountForTheRest makes sure that nothing on the record which may be a load goes unmentioned.
func (r *Row) accountForTheRest(record *grid.Row) {
	for c, cell := range r.Table.schema.OpenCells(record) {
		if isStruckOut := cell.Struck && !r.Struck; cell.Merge != grid.FromLeft && !isStruckOut {
			r.accountFor(c, record)
		}
	}
	if c := r.Table.schema.For(input.Name, 0); c != nil &&
		(value.HasLoad(record.Cell(c.Index)) || namesMass(r.Name)) {
		r.readRemark(r.Name, r.Table.cellOf(r.record, c.Index))
	}
	if r.Table.Vertical {
		r.accountForMargin(record)
	}
}

// accountForMargin doubts a figure that stands to the right of a form's value, alone or in a remark.
func (r *Row) accountForMargin(record *grid.Row) {
	s := r.Table.schema
	isStray := func(other grid.Row) bool { return other.Number == record.Number+1 && !s.IsAxis(&other) }
	stray := slices.IndexFunc(s.Layout.Sample, isStray)
	for _, c := range s.Read {
		for _, remark := range c.Remarks() {
			doubt := r.Table.usage.said(remark.Text).Doubt
			if c.Input.IsFigure() && vocabulary.IsOpen(remark.Text) {
				doubt = c.Text + " " + remark.Text
			}
			r.doubtText(doubt, r.Table.cell(remark.At))
		}
		if stray >= 0 && c.Input.IsFigure() {
			if other := &s.Layout.Sample[stray]; layout.IsFigure(other.Cell(c.Index)) {
				r.doubtText(c.Text+" "+other.Cell(c.Index).Trimmed(), r.Table.cellOf(other.Number, c.Index))
			}
		}
	}
}

func (r *Row) accountFor(c *schema.Column, record *grid.Row) {
	cell := record.Cell(c.Index)
	if c.Fate() == schema.Noted && !schema.SaysNo(cell) {
		r.noted = append(r.noted, c)
	}
	if c.Class == vocabulary.Power {
		r.power = cell.Trimmed()
	}
	text, at := cell.Trimmed(), r.Table.cellOf(r.record, c.Index)
	switch kind := c.Concern(record); {
	case kind != "":
		r.raise(c, kind, cell)
	case c.Fate() != schema.Noted && prose.PutsAtMotor(c.Text, text) && r.hasFigureAtOutput():
		r.doubtText(c.Text+": "+text, at)
	case c.HoldsProse(cell), r.Mechanics != nil && !layout.IsFigure(cell) && namesMass(text),
		value.HasLoad(cell) && len(r.Table.usage.said(text).Figures) > 0:
		r.readRemark(text, at)
	}
}

func namesMass(text string) bool { return strings.Contains(text, "kg") }

func (r *Row) raise(c *schema.Column, kind rules.ProblemKind, cell *grid.Cell) {
	problem := rules.Problem{Kind: kind, Ref: r.unreadIn(c, r.record), Text: cell.Trimmed()}
	r.Table.usage.count(c.Index, problem.Text)
	if kind == rules.UnreadLoad {
		r.report(problem)
	} else {
		r.doubt(problem)
	}
}

func (u *usage) count(index int, sample string) {
	u.unread = append(u.unread, make([]tally, max(0, index-len(u.unread)))...)
	raised := &u.unread[index-1]
	if raised.axes == 0 {
		raised.sample = strings.Clone(sample)
	}
	raised.axes++
}

// Noted lists the headers of the requirements and properties that the axis has, and that are not checked.
func (r *Row) Noted() (headers []string) {
	for _, c := range r.noted {
		headers = append(headers, c.Text)
	}
	return headers
}

// doubtPower raises a power that may be all that the axis says of its load.
func (r *Row) doubtPower() {
	hasLoad := r.Mechanics != nil || r.Trace != nil || len(r.Segments) > 0 ||
		slices.ContainsFunc([]rules.Number{r.M2acc, r.M2eq, r.M2eff, r.M2, r.JLoad, r.JTotal, r.J1Load, r.GD2, r.M1eff,
			r.M1max},
			func(n rules.Number) bool { return n.State != rules.Blank })
	for _, c := range r.noted {
		if c.Class == vocabulary.Power && !hasLoad {
			r.raise(c, rules.UnreadColumn, &grid.Cell{Text: r.power})
		}
	}
}
