package fresh

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// excelize drops control characters, and shields an _x0007_ that would stand for
// one. So our escapes pass through it with this in place of their underscore.
// A DEL in the text itself has been escaped by then.
const hiddenUnderscore = "\x7F"

func cellText(text string) string {
	text = ooxml.Clip(strings.ToValidUTF8(text, "\uFFFD"), ooxml.MaxCellLength)
	if escaped := ooxml.EscapeControls(text); escaped != text {
		return strings.ReplaceAll(escaped, "_x", hiddenUnderscore+"x")
	}
	return text
}

// archive finishes the sheets as they are saved. It puts the underscores back, and
// defines the columns, which excelize does out of order and in cubic time.
type archive struct {
	*zip.Writer
	streamed map[string]*Sheet // by part
}

func (book *Workbook) newArchive(w io.Writer) excelize.ZipWriter {
	a := archive{zip.NewWriter(w), book.streamed}
	compressor, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only on an unknown level
	a.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	return a
}

func (a archive) Create(name string) (io.Writer, error) {
	part, err := a.Writer.Create(name)
	if sheet := a.streamed[name]; sheet != nil {
		return &finisher{part, sheet.columnDefinitions()}, err
	}
	return part, err
}

func (s *Sheet) columnDefinitions() (xml []byte) {
	for i, width := range s.widths {
		xml = fmt.Appendf(xml, `<col min="%d" max="%[1]d" width="%g" style="%d" customWidth="1"/>`, i+1, width,
			s.styles[i+1])
	}
	if xml == nil {
		return nil
	}
	return fmt.Appendf(nil, "<cols>%s</cols>", xml)
}

type finisher struct {
	io.Writer
	columns []byte // until they are written
}

func (f *finisher) Write(xml []byte) (int, error) {
	length := len(xml)
	if f.columns != nil { // the head of a sheet comes in one piece
		xml = bytes.Replace(xml, []byte("<sheetData>"), append(f.columns, "<sheetData>"...), 1)
		f.columns = nil
	}
	if bytes.Contains(xml, []byte(hiddenUnderscore)) {
		xml = bytes.ReplaceAll(xml, []byte(hiddenUnderscore), []byte("_"))
	}
	_, err := f.Writer.Write(xml)
	return length, err
}
