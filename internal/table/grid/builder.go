package grid

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
)

// maxHeld bounds the cells of a file that is held in memory. The gaps in a row count.
const maxHeld = 5_000_000

// Builder collects the sheets of a format that cannot be read row by row.
type Builder struct {
	Sheets  []*Sheet
	ctx     context.Context
	rows    map[int]*Row
	bySheet []map[int]*Row
	held    int
	text    TextBudget
	err     error
}

// NewBuilder returns a builder that fails once ctx is done.
func NewBuilder(ctx context.Context, fileSize int64) *Builder {
	return &Builder{ctx: ctx, text: NewTextBudget(fileSize)}
}

// Err returns the first limit that was passed.
func (b *Builder) Err() error { return cmp.Or(b.err, b.ctx.Err()) }

// Start begins the next sheet.
func (b *Builder) Start(name string, hidden bool) {
	if len(b.Sheets) == MaxSheets/10 {
		b.err = cmp.Or(b.err, error(message.Exceeds(MaxSheets/10, message.Sheets)))
		return
	}
	sheet, rows := &Sheet{Name: b.freeName(name), Hidden: hidden}, map[int]*Row{}
	sheet.Rows = func(yield func(*Row, error) bool) {
		merges := NewMerges(sheet.Merges)
		var row Row
		for _, number := range slices.Sorted(maps.Keys(rows)) {
			row = Row{Number: number, Hidden: rows[number].Hidden, Cells: append(row.Cells[:0], rows[number].Cells...)}
			if b.ctx.Err() != nil {
				yield(nil, b.ctx.Err())
				return
			}
			if merges.Spread(&row); len(rows[number].Cells) > 0 && !yield(&row, nil) {
				return
			}
		}
	}
	b.Sheets, b.bySheet, b.rows = append(b.Sheets, sheet), append(b.bySheet, rows), rows
}

// freeName returns a name that the sheet can keep in an xlsx file.
func (b *Builder) freeName(name string) string {
	const longest = 31
	name = strings.Trim(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`[]:*?/\`, r) || unicode.IsControl(r) {
			return '_'
		}
		return r
	}, strings.ToValidUTF8(name, "_")), "' ")
	name = cmp.Or(name, "Sheet"+strconv.Itoa(len(b.Sheets)+1))
	free := ooxml.Clip(name, longest)
	for n := len(b.Sheets); slices.ContainsFunc(b.Sheets, func(s *Sheet) bool {
		return strings.EqualFold(s.Name, free)
	}); n++ {
		free = ooxml.Clip(name, longest-8) + " " + strconv.Itoa(n+1)
	}
	return free
}

func (b *Builder) row(at ooxml.Position) *Row {
	switch {
	case b.err != nil:
	case b.rows == nil || at.Row < 1 || at.Column < 1:
		b.err = message.Damaged(errors.New("a cell stands outside any sheet"))
	case at.Row > ooxml.MaxRows:
		b.err = message.Exceeds(ooxml.MaxRows, message.Rows)
	case at.Column > ooxml.MaxColumns:
		b.err = message.Exceeds(ooxml.MaxColumns, message.Columns)
	case b.held > maxHeld:
		b.err = message.Exceeds(maxHeld, message.Cells)
	}
	if b.err != nil {
		return nil
	}
	if b.rows[at.Row] == nil {
		b.rows[at.Row] = new(Row)
		b.held++
	}
	return b.rows[at.Row]
}

// Set puts a cell on the current sheet, unless it is empty.
func (b *Builder) Set(at ooxml.Position, cell Cell) {
	if cell.Text == "" {
		return
	}
	if row := b.row(at); row != nil {
		gap := max(0, at.Column-len(row.Cells))
		row.Cells, b.held = append(row.Cells, make([]Cell, gap)...), b.held+max(gap, 1)
		row.Cells[at.Column-1] = cell
		b.err = cmp.Or(CheckLength(cell.Text, at), b.text.Spend(len(cell.Text), 1))
	}
}

// Hide hides a row of the current sheet.
func (b *Builder) Hide(number int) {
	if row := b.row(ooxml.Position{Row: number, Column: 1}); row != nil {
		row.Hidden = true
	}
}

// Merge joins so many rows and columns from a cell on.
func (b *Builder) Merge(at ooxml.Position, rows, columns int) {
	if rows > 0 && columns > 0 && rows+columns > 2 && b.row(at) != nil {
		to := ooxml.Position{Row: min(at.Row+rows-1, ooxml.MaxRows), Column: min(at.Column+columns-1, ooxml.MaxColumns)}
		sheet := b.Sheets[len(b.Sheets)-1]
		sheet.Merges, b.held = append(sheet.Merges, ooxml.Range{From: at, To: to}), b.held+1
	}
}

// Note puts a note on a cell of the current sheet.
func (b *Builder) Note(at ooxml.Position, text string) {
	if text != "" && b.row(at) != nil {
		b.Sheets[len(b.Sheets)-1].AddNote(at, text)
		b.held, b.err = b.held+1, b.text.Spend(len(text), 1)
	}
}

// Finish returns the sheets, or the first limit that was passed.
func (b *Builder) Finish() ([]*Sheet, error) {
	for i, sheet := range b.Sheets {
		rows := b.bySheet[i]
		sheet.Merges = withoutOverlaps(sheet.Merges)
		for _, area := range sheet.Merges {
			repeats := min(area.To.Row-area.From.Row, len(rows))
			b.err = cmp.Or(b.err, b.text.Spend(len(rows[area.From.Row].Cell(area.From.Column).Text), repeats))
		}
	}
	return b.Sheets, b.Err()
}
