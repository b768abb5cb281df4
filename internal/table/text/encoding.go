package text

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/axischeck/axischeck/internal/message"
)

const (
	maxMB       = 2000
	sniffLength = 256 << 10
)

// Decoded is a file of text, as UTF-8.
type Decoded struct {
	Start    string // as much as is needed to tell its format
	Raw      *io.SectionReader
	encoding encoding.Encoding // nil if it is sound UTF-8 already
}

// Decode finds out the encoding of a file. charset is the one that is declared outside it, or "".
func Decode(ctx context.Context, source *io.SectionReader, charset string) (*Decoded, error) {
	if source.Size() > maxMB<<20 {
		return nil, message.Exceeds(maxMB, message.FileSize)
	}
	d := &Decoded{Raw: source}
	if err := d.sniffEncoding(ctx, charset); err != nil {
		return nil, err
	}
	start, err := io.ReadAll(io.LimitReader(d.Content(), sniffLength))
	d.Start = string(start)
	return d, err
}

// Content reads the text from its start.
func (d *Decoded) Content() io.Reader {
	if d.encoding == nil {
		return d.bytes()
	}
	return d.encoding.NewDecoder().Reader(d.bytes())
}

func (d *Decoded) bytes() io.Reader { return io.NewSectionReader(d.Raw, 0, d.Raw.Size()) }

// Unterminated reports a file without a final line end.
func (d *Decoded) Unterminated() bool {
	tail := make([]byte, min(2, d.Raw.Size()))
	_, err := d.Raw.ReadAt(tail, d.Raw.Size()-int64(len(tail)))
	return err != nil || !bytes.ContainsAny(tail, "\r\n")
}

// sniffEncoding goes by the byte-order mark, then by the zero bytes of UTF-16.
// What is not sound UTF-8 is in the charset that it declares, or else in what most of its bytes say.
func (d *Decoded) sniffEncoding(ctx context.Context, charset string) error {
	head, err := io.ReadAll(io.LimitReader(d.bytes(), 1024))
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case err != nil:
	case starts("\xFF\xFE\x00\x00") || starts("\x00\x00\xFE\xFF"):
		d.encoding = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case starts("\xFF\xFE") || starts("\xFE\xFF") || zeros[1] > len(head)/4:
		d.encoding = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case zeros[0] > len(head)/4:
		d.encoding = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case starts("\xEF\xBB\xBF"):
		d.encoding = unicode.UTF8BOM
	default:
		isUTF8 := true
		err = d.eachChunk(ctx, func(chunk []byte) { isUTF8 = isUTF8 && utf8.Valid(chunk) })
		if !isUTF8 && err == nil {
			d.encoding, err = d.legacyEncoding(ctx, charset)
		}
	}
	return err
}

var declaredCharset = regexp.MustCompile(`(?i)(?:<meta[^>]*charset|<\?xml[^>]*encoding|` +
	`Content-Type:[^<]*?charset)\s*=\s*["']?([\w-]+)`)

func (d *Decoded) legacyEncoding(ctx context.Context, charset string) (encoding.Encoding, error) {
	const weighedMB, declaredWithin = 16, 4096
	content, err := io.ReadAll(io.LimitReader(d.bytes(), weighedMB<<20))
	if match := declaredCharset.FindSubmatch(content[:min(len(content), declaredWithin)]); match != nil {
		charset = cmp.Or(charset, string(match[1]))
	}
	declared, unknown := htmlindex.Get(charset)
	if unknown == nil && !strings.HasPrefix(strings.ToLower(charset), "utf") {
		return declared, err
	}
	if script := likeliestScript(content); script != nil || err != nil {
		return script, err
	}
	if isMostly, err := d.isMostlyUTF8(ctx); isMostly || err != nil {
		return unicode.UTF8, err
	}
	return likeliestCodePage(content), nil
}

// isMostlyUTF8 weighs the bytes that continue a character against those that cannot be UTF-8.
func (d *Decoded) isMostlyUTF8(ctx context.Context) (bool, error) {
	sound, stray := 0, 0
	err := d.eachChunk(ctx, func(chunk []byte) {
		sound += len(chunk) - utf8.RuneCount(chunk)
		stray += len(chunk) - len(bytes.ToValidUTF8(chunk, nil))
	})
	return sound > stray, err
}

// eachChunk visits all bytes, in pieces that cut no UTF-8 character in two.
func (d *Decoded) eachChunk(ctx context.Context, visit func(chunk []byte)) error {
	content, buffer, kept := d.bytes(), make([]byte, 64<<10), 0
	for {
		read, err := io.ReadFull(content, buffer[kept:])
		chunk := buffer[:kept+read]
		// Hold back the last character, which may go on in the next chunk.
		cut := len(chunk)
		for held := err != nil; !held; held = cut == len(chunk)-utf8.UTFMax || utf8.RuneStart(chunk[cut]) {
			cut--
		}
		visit(chunk[:cut])
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return nil
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		kept = copy(buffer, chunk[cut:])
	}
}
