package ooxml

import (
	"fmt"
	"io"
	"iter"
)

// sliceSize is the bytes of XML, or the cells with their gaps, after which the
// survey starts a new slice of rows.
const sliceSize = 128 << 10

// cut is where a slice of rows starts in the XML of its sheet.
type cut struct {
	offset   int64
	afterRow int
}

// Slice is a run of whole rows that can be decoded by itself.
type Slice struct {
	XML      []byte     // a sheetData element
	AfterRow int        // the number of the row before its first
	Rows     []RowFacts // those with a filled cell
}

func newSlice(afterRow int) Slice {
	if afterRow == 0 {
		return Slice{XML: []byte("<sheetData>")}
	}
	// The empty row lets those after it do without a number of their own.
	return Slice{XML: fmt.Appendf(nil, `<sheetData><row r="%d"/>`, afterRow), AfterRow: afterRow}
}

// Slices yields the rows of a surveyed sheet, then any error.
func (w *Workbook) Slices(sheet *Sheet) iter.Seq2[Slice, error] {
	return func(yield func(Slice, error) bool) {
		part, err := w.Open(sheet.Part)
		if err != nil {
			yield(Slice{}, err)
			return
		}
		defer part.Close()
		cuts := sheet.Survey.cuts
		if len(cuts) > 0 {
			_, err = io.CopyN(io.Discard, part, cuts[0].offset)
		}
		for ; len(cuts) > 1 && err == nil; cuts = cuts[1:] {
			slice := newSlice(cuts[0].afterRow)
			slice.Rows = sheet.Survey.RowsIn(cuts[0].afterRow+1, cuts[1].afterRow)
			start, length := len(slice.XML), int(cuts[1].offset-cuts[0].offset)
			slice.XML = append(slice.XML, make([]byte, length+len(endOfSlice))...)
			copy(slice.XML[start+length:], endOfSlice)
			if _, err = io.ReadFull(part, slice.XML[start:start+length]); err == nil && len(slice.Rows) > 0 && !yield(slice, nil) {
				return
			}
		}
		if err != nil {
			yield(Slice{}, damaged(sheet.Name, err))
		}
	}
}

// endOfSlice has a last, empty row: reaching it proves that all before it was decoded.
const endOfSlice = "<row/></sheetData>"

// FirstCell returns a slice with the first cell of a sheet, which needs no survey.
func (w *Workbook) FirstCell(sheet *Sheet) Slice {
	slice := newSlice(0)
	slice.Rows = []RowFacts{{Number: 1}}
	part, err := w.Open(sheet.Part)
	if err != nil {
		return slice
	}
	defer part.Close()
	s := NewScanner(part)
	if s.SkipTo("c") && s.Kind == Start && string(s.Attributes().Get("r")) == "A1" {
		slice.XML = append(append(slice.XML, "<row>"...), s.Raw...)
		for depth := s.Depth(); s.Depth() >= depth && len(slice.XML) < sliceSize && s.Next(); {
			slice.XML = append(slice.XML, s.Raw...)
		}
		slice.XML = append(slice.XML, "</row>"...)
	}
	slice.XML = append(slice.XML, endOfSlice...)
	return slice
}
