package readers

import (
	"cmp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// accountForTheRest makes sure that nothing on the record which may be a load
// goes unmentioned. Only what is known to be harmless is passed over.
func (r *Row) accountForTheRest(record *grid.Row) {
	t := r.Table
	for i := range record.Cells {
		cell := &record.Cells[i]
		if cell.Text == "" || cell.Merge == grid.FromLeft || (i < len(t.columns) && !t.columns[i].isFree()) {
			continue
		}
		if b := t.column(i + 1); !t.isHelper(b, record) {
			r.accountFor(b, cell)
		}
	}
}

// column also serves those beyond the last label.
func (t *Table) column(index int) *binding {
	if index <= len(t.columns) {
		return &t.columns[index-1]
	}
	for next := len(t.columns) + len(t.beyond) + 1; next <= index; next++ {
		t.beyond = append(t.beyond, binding{index: next, at: t.labelPlace(next)})
	}
	return &t.beyond[index-len(t.columns)-1]
}

func (r *Row) accountFor(b *binding, cell *grid.Cell) {
	problem := rules.Problem{Kind: rules.UnreadColumn, Text: cell.Trimmed()}
	harmless := b.Class == vocabulary.Harmless || (b.Class == vocabulary.Remark && !layout.IsFigure(cell))
	switch {
	case harmless && !value.HasLoad(cell), cell.Struck && !r.Struck, b.speaksOfUnits && unit.Known(problem.Text):
		return
	case harmless:
	case b.Class == vocabulary.Load && !saysNo(cell), layout.IsFigure(cell) && value.HasLoad(cell):
		problem.Kind = rules.UnreadLoad
	case !value.HasFigure(cell) && !value.HasLoad(cell):
		return
	}
	b.raised, b.sample = b.raised+1, cmp.Or(b.sample, strings.Clone(problem.Text))
	problem.Ref = r.unreadAt(r.Table.cell(r.Table.layout.At(r.record, b.index)), b.text)
	if problem.Kind == rules.UnreadLoad {
		r.Problems = append(r.Problems, problem)
	} else {
		r.Doubts = append(r.Doubts, problem)
	}
}

// saysNo reports a blank, or a "no" that is no number: zone 0 is the worst of all.
func saysNo(cell *grid.Cell) bool {
	word, _ := vocabulary.Choice("yes", cell.Trimmed())
	return vocabulary.IsBlank(cell.Trimmed()) || (word == "no" && (cell.Kind == grid.Boolean || !layout.IsFigure(cell)))
}

// heedStatements doubts a blank for which a title or a footnote has a value.
func (r *Row) heedStatements() {
	for _, s := range r.Table.notes.statements {
		if r.Number(s.column.Field).State == rules.Blank || r.Assumed.Has(s.column.Field) {
			r.Doubts = append(r.Doubts, rules.Problem{Kind: rules.UnreadColumn, Ref: r.unreadAt(r.Table.cell(s.at), ""), Text: s.text})
		}
	}
}

// strayFigures is how many numbers beside a designation make it an axis.
const strayFigures = 5

// strayAxis returns the axis that a designation outside any table stands for, if
// it has figures beside it or under it.
func (s *source) strayAxis(sheet *sheet, row *grid.Row, column int, below []grid.Row) *Row {
	under := 0
	for i := range below {
		under += one(layout.IsFigure(below[i].Cell(column)))
	}
	if max(layout.Figures(row, strayFigures), under) < strayFigures {
		return nil
	}
	r := &Row{Table: &Table{File: s.external, Sheet: sheet.Name}, Line: row.Number, Hidden: row.Hidden || sheet.Hidden}
	r.Drive = row.Cell(column).Trimmed()
	r.Problems = []rules.Problem{{Kind: rules.StrayAxis, Ref: r.unreadAt(Cell{s.external, sheet.Name, row.Number, column}, ""), Text: r.Drive}}
	return r
}

// findHelpers notes the columns from which the formulas of read columns take their numbers.
func (t *Table) findHelpers() {
	for i := range t.layout.Sample {
		for _, feed := range t.layout.Sample[i].Feeds {
			if feed[0] > 0 && t.column(feed[1]).column != nil && t.column(feed[0]).Class == vocabulary.Unknown {
				t.column(feed[0]).feeds = feed[1]
			}
		}
	}
}

// isHelper reports a number that went into the read column which it feeds, or that equals it.
func (t *Table) isHelper(b *binding, record *grid.Row) bool {
	return b.feeds > 0 && (slices.Contains(record.Feeds, [2]int{b.index, b.feeds}) || record.Cell(b.index).Text == record.Cell(b.feeds).Text)
}
