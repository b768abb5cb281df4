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
	head   []grid.Row
	judge  Judge
	blocks []block // top to bottom
}

// block is a stretch of rows that does not have one axis a row.
type block struct {
	*Table
	first, last int
	records     []grid.Row
}

// NewPlan looks through the [Head] of a sheet.
func NewPlan(sheet *grid.Sheet, head []grid.Row, judge Judge) *Plan {
	p := &Plan{sheet: sheet, head: head, judge: judge}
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

// WalkHead hands it only the top, and then lets go of that.
func (p *Plan) WalkHead(visitor Visitor) error {
	head := p.head
	p.head = nil
	return p.walk(func(yield func(*grid.Row, error) bool) {
		for i := range head {
			if !yield(&head[i], nil) {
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
	err := w.Table(b.Table)
	for i := 0; i < len(b.records) && err == nil; i++ {
		err = w.Record(&b.records[i])
	}
	return 1, err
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
