// Package xls reads the values, number formats, notes, merges and hidden rows of Excel
// 97 to 2003 workbooks, as Microsoft's [MS-XLS] describes them.
package xls

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/richardlehane/mscfb"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// Older names the formats before Excel 97.
const Older = "Excel 95 or older"

const (
	maxMB = 200
	biff8 = 0x0600
)

type font struct{ struck, raised bool }

type sheetEntry struct {
	name   string
	offset int
	hidden bool
}

type workbook struct {
	*grid.Builder
	sheets  []sheetEntry
	texts   []text
	fonts   []font
	formats map[int]*grid.Format
	styles  []grid.Style
	pending *pendingText

	from1904   bool           // its dates count from that year
	calculated bool           // a program that can calculate has saved it
	object     int            // the drawing object that was named last
	noteTexts  map[int]string // by object
}

// pendingText is a formula whose result follows in a record of its own.
type pendingText struct {
	at                ooxml.Position
	style             grid.Style
	awaitsCalculation bool
}

// Read reads every worksheet.
func Read(ctx context.Context, source *io.SectionReader) ([]*grid.Sheet, error) {
	if source.Size() > maxMB<<20 {
		return nil, message.Exceeds(maxMB, message.FileSize)
	}
	stream, err := workbookStream(source)
	if err != nil {
		return nil, err
	}
	return readStream(ctx, stream)
}

func workbookStream(source *io.SectionReader) ([]byte, error) {
	container, err := mscfb.New(source)
	if err != nil {
		return nil, message.Damaged(err)
	}
	var found *mscfb.File
	for _, entry := range container.File {
		switch name := strings.ToLower(entry.Name); {
		case len(entry.Path) > 0:
		case name == "encryptedpackage":
			return nil, message.Encrypted()
		case name == "workbook", name == "book" && found == nil: // the stream itself tells its version
			found = entry
		}
	}
	if found == nil {
		return nil, message.NotATable()
	}
	stream := make([]byte, min(max(found.Size, 0), source.Size()))
	if _, err := io.ReadFull(found, stream); err != nil {
		return nil, message.Damaged(err)
	}
	return stream, nil
}

func readStream(ctx context.Context, stream []byte) ([]*grid.Sheet, error) {
	w := &workbook{
		Builder: grid.NewBuilder(ctx, int64(len(stream))), formats: map[int]*grid.Format{}, noteTexts: map[int]string{},
	}
	end, err := w.substream(stream, 0, w.global)
	for _, sheet := range slices.SortedFunc(slices.Values(w.sheets), func(a, b sheetEntry) int {
		return a.offset - b.offset
	}) {
		if err == nil && (sheet.offset < end || sheet.offset > len(stream)) {
			err = message.Damaged(fmt.Errorf("the sheet %s is missing", sheet.name))
		}
		if err == nil {
			w.Start(sheet.name, sheet.hidden)
			end, err = w.substream(stream, sheet.offset, w.cells)
		}
	}
	if err != nil {
		return nil, err
	}
	return w.Finish()
}

// substream visits the records from a BOF to its EOF, less those of embedded charts, and returns where it ends.
func (w *workbook) substream(stream []byte, offset int, visit func(*record)) (int, error) {
	for rest, depth := stream[offset:], 0; w.Err() == nil; {
		r, after, ok := nextRecord(rest)
		switch rest = after; {
		case !ok || (depth == 0 && r.kind != recordBOF):
			return 0, message.Damaged(io.ErrUnexpectedEOF)
		case r.kind == recordPassword:
			return 0, message.Encrypted()
		case r.kind == recordBOF && offset == 0 && r.index(2) != biff8:
			return 0, message.OtherFormat(Older)
		case r.kind == recordBOF:
			depth++
		case r.kind == recordEOF && depth == 1:
			return len(stream) - len(rest), nil
		case r.kind == recordEOF:
			depth--
		case depth == 1:
			if visit(r); r.short {
				return 0, message.Damaged(fmt.Errorf("a record of type %#x is cut short", r.kind))
			}
		}
	}
	return 0, w.Err()
}

func (w *workbook) global(r *record) {
	switch r.kind {
	case recordSheet:
		offset, state, kind := r.index(4), r.index(1), r.index(1)
		if name := r.text(1).String(); kind == 0 {
			w.sheets = append(w.sheets, sheetEntry{name, offset, state&3 != 0})
		}
	case record1904:
		w.from1904 = r.index(2) == 1
	case recordCalculated:
		w.calculated = true
	case recordFont:
		if len(w.fonts) == 4 { // there is no font of that number
			w.fonts = append(w.fonts, font{})
		}
		w.fonts = append(w.fonts, font{struck: r.whole(8)>>16&8 != 0, raised: r.index(2) == 1})
	case recordFormat:
		id := r.index(2)
		w.formats[id] = grid.ParseFormat(r.text(2).String())
	case recordCellFormat:
		struck, id := at(w.fonts, r.index(2)).struck, r.index(2)
		format, isOwn := w.formats[id]
		if !isOwn {
			format = grid.BuiltinFormat(id)
		}
		w.styles = append(w.styles, grid.Style{Format: format, Struck: struck})
	case recordTexts:
		r.skip(4)
		for count := r.index(4); len(w.texts) < count && len(r.data)+len(r.more) > 0 && !r.short; {
			w.texts = append(w.texts, r.text(2))
		}
	}
}

func at[T font | grid.Style](list []T, i int) (item T) {
	if i < len(list) {
		return list[i]
	}
	return item
}

func (w *workbook) cells(r *record) {
	const hiddenFlag = 0x20
	switch r.kind {
	case recordRow:
		number := r.index(2) + 1
		if r.skip(10); r.index(2)&hiddenFlag != 0 {
			w.Hide(number)
		}
	case recordMerges:
		for count := r.index(2); count > 0 && !r.short; count-- {
			top, bottom, left, right := r.index(2), r.index(2), r.index(2), r.index(2)
			w.Merge(ooxml.Position{Row: top + 1, Column: left + 1}, bottom-top+1, right-left+1)
		}
	case recordString:
		if w.pending != nil {
			stored := grid.Cell{Text: r.text(2).String()}
			w.put(w.pending.at, w.pending.style, stored.AsResult("", w.pending.awaitsCalculation))
		}
		w.pending = nil
	case recordObject, recordObjectText, recordNote:
		w.note(r)
	case recordManyRK:
		for place := r.position(); len(r.data) >= 8; place.Column++ {
			w.put(place, at(w.styles, r.index(2)), grid.NumberCell(r.rk()))
		}
	case recordNumber, recordRK, recordBoolError, recordFormula, recordLabel, recordRichLabel, recordSharedText:
		w.cell(r, r.position(), at(w.styles, r.index(2)))
	}
}

func (r *record) position() ooxml.Position {
	return ooxml.Position{Row: r.index(2) + 1, Column: r.index(2) + 1}
}

func (w *workbook) put(place ooxml.Position, style grid.Style, cell grid.Cell) {
	style.Apply(&cell)
	if w.from1904 && cell.Kind == grid.Date {
		cell.Text = from1900(cell.Text)
	}
	w.Set(place, cell)
}

func (w *workbook) cell(r *record, place ooxml.Position, style grid.Style) {
	var t text
	switch r.kind {
	case recordNumber:
		w.put(place, style, grid.NumberCell(math.Float64frombits(r.whole(8))))
	case recordRK:
		w.put(place, style, grid.NumberCell(r.rk()))
	case recordBoolError:
		w.put(place, style, truthOrError(r.index(1), r.index(1) != 0))
	case recordFormula:
		w.result(r, place, style)
	case recordSharedText:
		if i := r.index(4); i < len(w.texts) {
			t = w.texts[i]
		} else {
			r.short = true
		}
	default:
		if t = r.text(2); r.kind == recordRichLabel {
			t.fonts = r.fonts(r.index(2))
		}
	}
	cell := grid.FromRuns(w.runs(t), style.Struck)
	w.put(place, grid.Style{Format: style.Format}, cell)
}

// result reads what a formula last gave: a number, unless its top bytes are all set.
func (w *workbook) result(r *record, place ooxml.Position, style grid.Style) {
	const isText, isTruth, isError, calculateOnLoad = 0, 1, 2, 2
	bits := r.whole(8)
	awaitsCalculation := r.index(2)&calculateOnLoad != 0 || !w.calculated
	var stored grid.Cell
	switch kind := bits & 0xFF; {
	case bits>>48 != 0xFFFF:
		stored = grid.NumberCell(math.Float64frombits(bits))
	case kind == isText:
		w.pending = &pendingText{place, style, awaitsCalculation}
		return
	case kind == isTruth || kind == isError:
		stored = truthOrError(int(bits>>16&0xFF), kind == isError)
	}
	w.put(place, style, stored.AsResult("", awaitsCalculation))
}

// from1900 counts a date of the 1904 system as a new workbook does. A time of day stays as it is.
func from1900(days string) string {
	const daysBetween = 1462
	if value, err := strconv.ParseFloat(days, 64); err == nil && value >= 1 {
		return grid.NumberCell(value + daysBetween).Text
	}
	return days
}

// note follows the three records of a note: its object, that object's text, and its cell.
func (w *workbook) note(r *record) {
	switch r.kind {
	case recordObject:
		r.skip(6)
		w.object = r.index(2)
	case recordObjectText:
		w.noteTexts[w.object] = r.objectText()
	default:
		place := r.position()
		r.skip(2)
		w.Note(place, w.noteTexts[r.index(2)])
	}
	r.short = false // the cells do not depend on it
}

var errorValues = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!", 0x2A: "#N/A",
}

func truthOrError(code int, isError bool) grid.Cell {
	if isError {
		return grid.Cell{Text: cmp.Or(errorValues[code], "#?"), Kind: grid.Error}
	}
	return grid.Cell{Text: strconv.Itoa(min(code, 1)), Kind: grid.Boolean}
}

func (w *workbook) runs(t text) (runs []grid.Run) {
	var run grid.Run
	from := 0
	for _, change := range append(slices.Clip(t.fonts), [2]int{len(t.characters), 0}) {
		to := min(max(change[0], from), len(t.characters))
		run.Text = string(utf16.Decode(t.characters[from:to]))
		f := at(w.fonts, change[1])
		runs, run, from = append(runs, run), grid.Run{Struck: f.struck, Raised: f.raised, Own: true}, to
	}
	return runs
}
