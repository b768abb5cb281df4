package fresh

import (
	"bytes"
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

// archive puts the underscores back as the sheets are saved.
type archive struct{ *zip.Writer }

func newArchive(w io.Writer) excelize.ZipWriter {
	a := archive{zip.NewWriter(w)}
	compressor, _ := flate.NewWriter(nil, flate.BestSpeed) // fails only on an unknown level
	a.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		compressor.Reset(w)
		return compressor, nil
	})
	return a
}

func (a archive) Create(name string) (io.Writer, error) {
	part, err := a.Writer.Create(name)
	if !strings.HasPrefix(name, "xl/worksheets/") {
		return part, err
	}
	return underscoreRestorer{part}, err
}

type underscoreRestorer struct{ io.Writer }

func (r underscoreRestorer) Write(xml []byte) (int, error) {
	if bytes.Contains(xml, []byte(hiddenUnderscore)) {
		xml = bytes.ReplaceAll(xml, []byte(hiddenUnderscore), []byte("_"))
	}
	return r.Writer.Write(xml)
}
