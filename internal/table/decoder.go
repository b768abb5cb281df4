package table

import (
	"fmt"
	"iter"
	"runtime"
	"sync"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
)

// The parts of a new excelize workbook.
const (
	scratchSheet   = "Sheet1"
	scratchPart    = "xl/worksheets/sheet1.xml"
	scratchStrings = "xl/sharedStrings.xml"
)

var rawValues = excelize.Options{RawCellValue: true}

// cellDecoder has excelize decode the values of a sheet, a slice of rows at a
// time: each slice is put in as the sheet of a scratch workbook. Decoding is
// most of the work of a run, and this way it uses several cores and holds no
// sheet whole.
type cellDecoder struct {
	scratch *excelize.File
}

func newCellDecoder(sharedStrings []byte) *cellDecoder {
	scratch := excelize.NewFile()
	scratch.Sheet.Delete(scratchPart)
	if sharedStrings != nil {
		scratch.Pkg.Store(scratchStrings, sharedStrings)
	}
	return &cellDecoder{scratch}
}

// decodedSlice has the values of each of a slice's rows, once it is done.
type decodedSlice struct {
	rows   []ooxml.RowFacts
	values [][]string
	err    error
	done   sync.WaitGroup
}

func (d *cellDecoder) start(slice ooxml.Slice) *decodedSlice {
	decoded := &decodedSlice{rows: slice.Rows}
	d.scratch.Pkg.Store(scratchPart, slice.XML)
	stream, err := d.scratch.Rows(scratchSheet)
	if decoded.err = err; err == nil {
		decoded.done.Go(func() { decoded.err = message.Guard(func() error { return decoded.read(stream, slice.AfterRow) }) })
	}
	return decoded
}

// read goes by the survey's rows, since excelize ends without an error at XML
// that it cannot decode.
func (s *decodedSlice) read(stream *excelize.Rows, afterRow int) error {
	defer stream.Close()
	number := 0
	for _, facts := range s.rows {
		var values []string
		var err error
		for number < int(facts.Number) {
			if number++; !stream.Next() {
				return message.Damaged(fmt.Errorf("row %d cannot be read", facts.Number))
			}
			if number < afterRow {
				continue
			}
			if values, err = stream.Columns(rawValues); err != nil {
				return message.Damaged(err)
			}
		}
		s.values = append(s.values, values)
	}
	if !stream.Next() {
		return message.Damaged(fmt.Errorf("row %d cannot be read", number))
	}
	return nil
}

// decode yields the slices in order, and decodes a few ahead.
func (d *cellDecoder) decode(slices iter.Seq2[ooxml.Slice, error]) iter.Seq[*decodedSlice] {
	const mostAhead = 8
	return func(yield func(*decodedSlice) bool) {
		var ahead []*decodedSlice
		defer func() {
			for _, unwanted := range ahead {
				unwanted.done.Wait()
			}
		}()
		next := func() bool {
			first := ahead[0]
			ahead = ahead[1:]
			first.done.Wait()
			return yield(first)
		}
		for slice, err := range slices {
			if err != nil {
				ahead = append(ahead, &decodedSlice{err: err})
			} else {
				ahead = append(ahead, d.start(slice))
			}
			if len(ahead) > min(runtime.GOMAXPROCS(0), mostAhead) && !next() {
				return
			}
		}
		for wanted := true; wanted && len(ahead) > 0; {
			wanted = next()
		}
	}
}
