// Package markup reads what ERP systems save under the name .xls: HTML, MHTML
// and the XML of Excel 2003.
package markup

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"net/textproto"
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/internal/table/text"
)

// The formats.
const (
	HTML  = "HTML"
	MHTML = "MHTML"
	XML   = "Excel 2003 XML"
)

const (
	maxMB     = 200
	maxPageMB = 64 // a page is held as a tree
)

var (
	mimeStart   = regexp.MustCompile(`(?i)^\s*(?:[\w-]+:.*\r?\n(?:[ \t].*\n)*){0,12}?MIME-Version:`)
	tableStart  = regexp.MustCompile(`(?im)(?:^|^\s*<.*>)\s*<table\b`)
	markupStart = regexp.MustCompile(`(?i)^\s*<(\?xml|!doctype|!--|html|table|head|body|meta|style|div|workbook|` +
		`ss:workbook)`)
)

// Recognize names the format that a text starts with, or returns "".
func Recognize(start string) string {
	switch start = start[:min(len(start), 4096)]; {
	case mimeStart.MatchString(start):
		return MHTML
	case !markupStart.MatchString(start) && !tableStart.MatchString(start):
		return ""
	case strings.Contains(start, "schemas-microsoft-com:office:spreadsheet") &&
		!strings.Contains(strings.ToLower(start), "<html"):
		return XML
	default:
		return HTML
	}
}

// Read reads every sheet.
func Read(ctx context.Context, format string, source *text.Decoded) ([]*grid.Sheet, error) {
	most := maxPageMB
	if format == XML {
		most = maxMB
	}
	if source.Raw.Size() > int64(most)<<20 {
		return nil, message.Exceeds(most, message.FileSize)
	}
	b := grid.NewBuilder(ctx, source.Raw.Size())
	var err error
	switch format {
	case XML:
		err = readXML(b, source.Content())
	case MHTML:
		err = readParts(ctx, b, source.Content())
	default:
		err = readHTML(b, source.Content(), "")
	}
	switch {
	case errors.Is(err, message.Frameset()):
		return nil, err
	case err != nil:
		return nil, message.Damaged(err)
	default:
		return b.Finish()
	}
}

// readParts makes a sheet of each page in an MHTML archive. Styles may stand in a part of their own.
func readParts(ctx context.Context, b *grid.Builder, content io.Reader) error {
	archive, err := mail.ReadMessage(content)
	if err != nil {
		return err
	}
	var pages []string
	var css string
	take := func(header textproto.MIMEHeader, body io.Reader) error {
		decoded, err := decodePart(ctx, header, body)
		if kind := strings.ToLower(header.Get("Content-Type")); strings.Contains(kind, "html") {
			pages = append(pages, decoded)
		} else if strings.Contains(kind, "css") {
			css += decoded
		}
		return err
	}
	if _, parameters, _ := mime.ParseMediaType(archive.Header.Get("Content-Type")); parameters["boundary"] == "" {
		err = take(textproto.MIMEHeader(archive.Header), archive.Body)
	} else {
		err = eachPart(multipart.NewReader(archive.Body, parameters["boundary"]), take)
	}
	for _, page := range pages {
		if err == nil && strings.Contains(strings.ToLower(page), "<table") && !strings.Contains(page, "<frameset") {
			err = readHTML(b, strings.NewReader(page), css)
		}
	}
	return err
}

func eachPart(parts *multipart.Reader, take func(textproto.MIMEHeader, io.Reader) error) error {
	for {
		part, err := parts.NextRawPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF is an archive that is cut off
			return nil
		}
		if err == nil {
			err = take(part.Header, part)
		}
		if err != nil {
			return err
		}
	}
}

func decodePart(ctx context.Context, header textproto.MIMEHeader, body io.Reader) (string, error) {
	switch strings.ToLower(header.Get("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	raw, err := io.ReadAll(body)
	if err != nil {
		return "", err
	}
	_, parameters, _ := mime.ParseMediaType(header.Get("Content-Type")) // a part need not have one
	decoded, err := text.Decode(ctx, io.NewSectionReader(bytes.NewReader(raw), 0, int64(len(raw))),
		parameters["charset"])
	if err != nil {
		return "", err
	}
	raw, err = io.ReadAll(decoded.Content())
	return string(raw), err
}

var namedFormats = map[string]string{
	"percent": "0%", "short date": "yyyy-mm-dd", "medium date": "yyyy-mm-dd", "long date": "yyyy-mm-dd",
	"general date": "yyyy-mm-dd",
	"short time":   "h:mm", "medium time": "h:mm", "long time": "h:mm", "standard": "0", "fixed": "0",
	"scientific":     "0",
	"general number": "0",
	"currency":       "0", "euro currency": "0", "yes/no": "0", "true/false": "0", "on/off": "0",
}

var (
	localColour = regexp.MustCompile(`\[\pL+ ?\d*\]`)
	localWord   = regexp.MustCompile(`(?i)\b(standard|standaard|est[aá]ndar|padrão)\b`)
	dateLetters = regexp.MustCompile(`(?i)[tjdymha]`)
)

// fromLocale rewrites a code that LibreOffice has saved in the language of a Windows locale.
func fromLocale(code string, locale int) string {
	const english, swissGerman = 0x09, 2055
	language := locale & 0x3FF
	if locale <= 0 || language == english {
		return code
	}
	code = localWord.ReplaceAllString(localColour.ReplaceAllString(code, ""), "General")
	mask := grid.MaskLiterals(code)
	if dateLetters.MatchString(strings.ReplaceAll(mask, "General", "")) {
		return grid.Day.Code
	}
	marks := map[byte]byte{',': '.', '.': ',', '\'': ','}
	if isAsian := slices.Contains([]int{0x04, 0x11, 0x12}, language); isAsian || locale == swissGerman {
		marks = map[byte]byte{'\'': ','}
	}
	rewritten := []byte(code)
	for i := range rewritten {
		rewritten[i] = cmp.Or(marks[mask[i]], rewritten[i])
	}
	return string(rewritten)
}

// parseFormat also takes the names that Excel gives some formats in these files.
func parseFormat(code string) *grid.Format {
	return grid.ParseFormat(cmp.Or(namedFormats[strings.ToLower(code)], code))
}

// covered holds, for a column, the last row that a merged cell from above reaches.
type covered map[int]int

// next returns the first free column after a place.
func (c covered) next(at ooxml.Position) int {
	for at.Column++; c[at.Column] >= at.Row; {
		at.Column++
	}
	return at.Column
}

func (c covered) add(at ooxml.Position, rows, columns int) {
	for i := 0; i < min(columns, ooxml.MaxColumns) && rows > 1; i++ {
		c[at.Column+i] = at.Row + rows - 1
	}
}
