package table

import (
	"bytes"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/axischeck/axischeck/internal/message"
)

const (
	sniffLength = 256 << 10
	sniffRows   = 250
	sureScore   = 4 // known headers in one row that settle the search
)

type decoder func(io.Reader) io.Reader

func decoderOf(e encoding.Encoding) decoder {
	return func(raw io.Reader) io.Reader { return e.NewDecoder().Reader(raw) }
}

// sniffEncoding goes by the byte-order mark, then by the zero bytes of UTF-16.
// Anything else is UTF-8 or Windows-1252, as most of the whole file says.
func sniffEncoding(head []byte, content io.Reader) (decoder, error) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xFF\xFE\x00\x00") || starts("\x00\x00\xFE\xFF"):
		return decoderOf(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)), nil
	case starts("\xFF\xFE") || starts("\xFE\xFF") || zeros[1] > len(head)/4:
		return decoderOf(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), nil
	case zeros[0] > len(head)/4:
		return decoderOf(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)), nil
	case starts("\xEF\xBB\xBF"):
		return decoderOf(unicode.UTF8BOM), nil
	}
	switch sound, stray, err := weighUTF8(content); {
	case stray == 0:
		return func(raw io.Reader) io.Reader { return raw }, err
	case sound > stray:
		return decoderOf(unicode.UTF8), err
	default:
		return decoderOf(charmap.Windows1252), err
	}
}

// weighUTF8 counts the bytes that continue a character, and those that cannot be UTF-8.
func weighUTF8(content io.Reader) (sound, stray int, err error) {
	buffer, kept := make([]byte, 64<<10), 0
	for {
		read, err := io.ReadFull(content, buffer[kept:])
		chunk := buffer[:kept+read]
		// Hold back the last character, which may go on in the next chunk.
		cut := len(chunk)
		for held := err != nil; !held; held = cut == len(chunk)-utf8.UTFMax || utf8.RuneStart(chunk[cut]) {
			cut--
		}
		if sound += cut - utf8.RuneCount(chunk[:cut]); !utf8.Valid(chunk[:cut]) {
			stray += cut - len(bytes.ToValidUTF8(chunk[:cut], nil))
		}
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			return sound, stray, nil
		}
		if err != nil {
			return 0, 0, err
		}
		kept = copy(buffer, chunk[cut:])
	}
}

var (
	declaration = regexp.MustCompile(`(?i)^"?sep=([,;\t|:~^])"?[,;\t ]*[\r\n]`)
	markup      = regexp.MustCompile(`(?i)^\s*<(\?xml|!doctype|html|table)`)
)

// sniffDialect picks the delimiter under which some row is the best header.
// Counting delimiters would be misled by decimal commas and by titles.
func sniffDialect(start string, score HeaderScore) (dialect, error) {
	switch {
	case markup.MatchString(start):
		return dialect{}, message.OtherFormat("HTML/XML")
	case strings.HasPrefix(start, "%PDF") || strings.Count(start, "\x00") > len(start)/100:
		return dialect{}, message.NotATable()
	}
	if declared := declaration.FindStringSubmatch(start); declared != nil {
		return dialect{declared[1][0], true}, nil
	}
	best, bestScore := dialect{delimiter: ','}, 0
	for _, delimiter := range []byte(",;\t|") {
		if strings.IndexByte(start, delimiter) < 0 {
			continue
		}
		candidate := dialect{delimiter: delimiter}
		records := candidate.reader(strings.NewReader(start))
		for rows, top := 0, 0; rows < sniffRows && top < sureScore; rows++ {
			record, err := records.Read()
			if err != nil {
				break
			}
			if top = max(top, score(record)); top > bestScore {
				best, bestScore = candidate, top
			}
		}
	}
	return best, nil
}
