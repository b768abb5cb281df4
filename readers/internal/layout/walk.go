package layout

import (
	"cmp"
	"iter"
	"slices"

	"github.com/axischeck/axischeck/internal/table/grid"
)

const (
	sampleRows  = 40
	captionRows = 3 // above a header
	blockRows   = 8 // from the first row of a header to the first record
)

// Plan is what the top of a sheet shows. It serves any number of walks.
type Plan struct {
	sheet  *grid.Sheet
	judge  Judge
	blocks []block // top to bottom
}

// block is a stretch of rows that does not have one axis a row.
type block struct {
	*Table
	first, last int
	records     []grid.Row
	beside      []block    // further forms in the same rows
	strays      []grid.Row // the cells with a record's name that no record has
}

// NewPlan looks through the [Head] of a sheet.
func NewPlan(sheet *grid.Sheet, head []grid.Row, judge Judge) *Plan {
	p := &Plan{sheet: sheet, judge: judge}
	if export := scopeExport(head); export != nil {
		p.blocks = []block{*export}
	} else {
		p.blocks = p.verticalBlocks(head)
	}
	return p
}

func (p *Plan) sense(cell *grid.Cell) Sense { return p.judge.Sense(cell.Trimmed()) }

// Walk hands the sheet to the visitor.
func (p *Plan) Walk(visitor Visitor) error { return p.walk(p.sheet.Rows, visitor) }

// WalkAhead hands it the rows up to a number.
func (p *Plan) WalkAhead(visitor Visitor, lastRow int) error {
	return p.walk(func(yield func(*grid.Row, error) bool) {
		for row, err := range p.sheet.Rows {
			if (err == nil && row.Number > lastRow) || !yield(row, err) {
				return
			}
		}
	}, visitor)
}

func (p *Plan) walk(rows iter.Seq2[*grid.Row, error], visitor Visitor) error {
	w := walker{Plan: p, Visitor: visitor, blocks: p.blocks}
	for row, err := range rows {
		switch {
		case err != nil:
			return cmp.Or(w.drain(0), err)
		case len(w.queue) == 0 && w.isPlainRecord(row):
			err = w.Record(row)
		default:
			w.queue = append(w.queue, clone(row))
			err = w.drain(blockRows + sampleRows)
		}
		if err != nil {
			return err
		}
	}
	return w.drain(0)
}

// walker passes plain records straight on. Any other row waits in a queue until
// enough rows have followed to tell what it is.
type walker struct {
	*Plan
	Visitor
	blocks []block
	queue  []grid.Row
	table  *Table
}

func (w *walker) isPlainRecord(row *grid.Row) bool {
	beforeBlock := len(w.blocks) == 0 || row.Number < w.blocks[0].first
	return w.table != nil && beforeBlock && w.isData(row)
}

func (w *walker) drain(lookAhead int) error {
	for len(w.queue) > lookAhead || (len(w.queue) > 0 && w.isPlainRecord(&w.queue[0])) {
		taken, err := w.step()
		w.queue = w.queue[taken:]
		if err != nil {
			return err
		}
	}
	return nil
}

// step handles the rows at the front of the queue, and returns how many.
func (w *walker) step() (int, error) {
	row := &w.queue[0]
	if len(w.blocks) > 0 && row.Number >= w.blocks[0].first {
		return w.enterBlock(row)
	}
	if !w.isPlainRecord(row) {
		if h := w.findHeader(); h != nil {
			return h.length, w.begin(h)
		}
	}
	switch {
	case w.table == nil:
		return 1, w.Line(row, w.queue[1:])
	case w.isLaterAside(row):
		w.table = w.table.continuedAt(row, w.sample(1))
		return 1, w.Table(w.table)
	default:
		return 1, w.Record(row)
	}
}

func (w *walker) enterBlock(row *grid.Row) (int, error) {
	b := w.blocks[0]
	if row.Number < b.last {
		return 1, nil
	}
	w.blocks, w.table = w.blocks[1:], nil
	if b.Scope {
		w.table = b.Table
	}
	return 1, w.visitBlock(b)
}

func (w *walker) visitBlock(b block) error {
	err := w.Table(b.Table)
	for i := 0; i < len(b.records) && err == nil; i++ {
		err = w.Record(&b.records[i])
	}
	for i := 0; i < len(b.strays) && err == nil; i++ {
		err = w.Line(&b.strays[i], nil)
	}
	for i := 0; i < len(b.beside) && err == nil; i++ {
		err = w.visitBlock(b.beside[i])
	}
	return err
}

func (w *walker) sample(from int) []grid.Row {
	rows := w.queue[from:min(len(w.queue), from+sampleRows)]
	if next := slices.IndexFunc(rows, func(row grid.Row) bool {
		return w.heads(&row, Setting{InTable: true})
	}); next >= 0 {
		return rows[:next]
	}
	return rows
}

func (w *walker) begin(h *header) error {
	t := h.table(w.sample(h.length))
	w.table = t
	if err := w.Table(t); err != nil {
		return err
	}
	for _, row := range h.banners {
		if err := w.Record(row); err != nil {
			return err
		}
	}
	return nil
}
