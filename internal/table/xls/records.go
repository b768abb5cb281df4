package xls

import (
	"encoding/binary"
	"math"
	"unicode/utf16"
)

// The record types that are read.
const (
	recordFormula    = 0x0006
	recordEOF        = 0x000A
	recordNote       = 0x001C
	record1904       = 0x0022
	recordPassword   = 0x002F
	recordFont       = 0x0031
	recordContinue   = 0x003C
	recordObject     = 0x005D
	recordSheet      = 0x0085
	recordManyRK     = 0x00BD
	recordRichLabel  = 0x00D6
	recordCellFormat = 0x00E0
	recordMerges     = 0x00E5
	recordTexts      = 0x00FC
	recordSharedText = 0x00FD
	recordObjectText = 0x01B6
	recordCalculated = 0x01C1
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolError  = 0x0205
	recordString     = 0x0207
	recordRow        = 0x0208
	recordRK         = 0x027E
	recordFormat     = 0x041E
	recordBOF        = 0x0809
)

// record reads the fields of a record and of those that continue it. Past its
// end it gives zeros, and sets short.
type record struct {
	kind  int
	data  []byte
	more  [][]byte
	short bool
}

// nextRecord cuts the first record off a stream.
func nextRecord(stream []byte) (r *record, rest []byte, ok bool) {
	for len(stream) >= 4 {
		kind, length := int(binary.LittleEndian.Uint16(stream)), int(binary.LittleEndian.Uint16(stream[2:]))
		if len(stream) < 4+length || (r != nil && kind != recordContinue) {
			break
		}
		if r == nil {
			r = &record{kind: kind, data: stream[4 : 4+length]}
		} else {
			r.more = append(r.more, stream[4:4+length])
		}
		stream = stream[4+length:]
	}
	return r, stream, r != nil
}

func (r *record) refill() bool {
	for len(r.data) == 0 && len(r.more) > 0 {
		r.data, r.more = r.more[0], r.more[1:]
	}
	r.short = r.short || len(r.data) == 0
	return !r.short
}

// whole reads an unsigned number of so many bytes.
func (r *record) whole(size int) (value uint64) {
	for i := 0; i < size && r.refill(); i++ {
		value, r.data = value|uint64(r.data[0])<<(8*i), r.data[1:]
	}
	return value
}

func (r *record) index(size int) int { return int(r.whole(size)) }

func (r *record) skip(size int) {
	for size > 0 && r.refill() {
		step := min(size, len(r.data))
		r.data, size = r.data[step:], size-step
	}
}

// text is a string with the places from which each font holds.
type text struct {
	characters []uint16
	fonts      [][2]int
}

func (t text) String() string { return string(utf16.Decode(t.characters)) }

// text reads a string whose length takes so many bytes. Where a record is
// continued within the characters, the width of a character is stated anew.
func (r *record) text(lengthSize int) (t text) {
	const wide, phonetic, rich = 1, 4, 8
	length, flags := r.index(lengthSize), r.index(1)
	runs, extension := 0, 0
	if flags&rich != 0 {
		runs = r.index(2)
	}
	if flags&phonetic != 0 {
		extension = r.index(4)
	}
	for len(t.characters) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.index(1)
		}
		t.characters = append(t.characters, uint16(r.whole(1+flags&wide)))
	}
	t.fonts = r.fonts(runs)
	r.skip(extension)
	return t
}

func (r *record) fonts(count int) (fonts [][2]int) {
	for len(fonts) < count && !r.short {
		fonts = append(fonts, [2]int{r.index(2), r.index(2)})
	}
	return fonts
}

// objectText reads the text of a note, which stands in the records that continue this one.
func (r *record) objectText() string {
	r.skip(10)
	length := r.index(2)
	var characters []uint16
	for _, part := range r.more {
		if len(part) == 0 {
			break
		}
		rest, width := &record{data: part[1:]}, 1+int(part[0]&1)
		for len(rest.data) >= width && len(characters) < length {
			characters = append(characters, uint16(rest.whole(width)))
		}
	}
	return string(utf16.Decode(characters))
}

// rk reads a number in its short form: an integer or the top of a float, perhaps times 100.
func (r *record) rk() float64 {
	bits := r.whole(4)
	value := math.Float64frombits(bits &^ 3 << 32)
	if bits&2 != 0 {
		value = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		value /= 100
	}
	return value
}
