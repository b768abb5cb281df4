package text

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const (
	maxRowMB  = 4
	chunkSize = 32 << 10
)

// splitter cuts text into cells. encoding/csv cannot serve: whether a quotation
// mark opens a cell or is a ditto mark shows only further on.
type splitter struct {
	source    io.Reader // nil at its end
	delimiter byte
	text      string // read, but not yet split; all line ends are \n
	afterCR   bool
	buffer    []byte
	lines     int
	rowLength int
}

// errShort tells that the text so far ends within the row.
var errShort = errors.New("more text is needed")

// next fills in the cells of the next row.
func (s *splitter) next(row *grid.Row) (more bool, err error) {
	for {
		if s.text == "" && s.source == nil {
			return false, nil
		}
		if s.rowLength, err = s.split(row); !errors.Is(err, errShort) {
			s.lines += strings.Count(s.text[:s.rowLength], "\n")
			s.text = s.text[s.rowLength:]
			return true, err
		}
		if len(s.text) > maxRowMB<<20 {
			return false, message.Exceeds(maxRowMB, message.RowLength)
		}
		if err := s.fill(); err != nil {
			return false, err
		}
	}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

func (s *splitter) fill() error {
	kept := len(s.text)
	s.buffer = append(slices.Grow(s.buffer[:0], 2*kept+chunkSize), s.text...)
	read, err := io.ReadFull(s.source, s.buffer[kept:2*kept+chunkSize])
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		s.source, err = nil, nil
	}
	chunk := s.buffer[kept : kept+read]
	if s.afterCR || bytes.IndexByte(chunk, '\r') >= 0 {
		text := string(chunk)
		if s.afterCR {
			text = strings.TrimPrefix(text, "\n")
		}
		s.afterCR = strings.HasSuffix(text, "\r")
		read = copy(chunk, lineEnds.Replace(text))
	}
	s.text = string(s.buffer[:kept+read])
	return err
}

func (s *splitter) endsCell(at int) bool {
	return at == len(s.text) || s.text[at] == s.delimiter || s.text[at] == '\n'
}

// split returns the length of the first row.
func (s *splitter) split(row *grid.Row) (length int, err error) {
	row.Cells = row.Cells[:0]
	for text, at := s.text, 0; ; at++ {
		var value string
		start := at
		if at < len(text) && text[at] == '"' {
			if value, at, err = s.quoted(at); err != nil {
				return 0, err
			}
		} else {
			for at < len(text) && text[at] != s.delimiter && text[at] != '\n' {
				at++
			}
			value = text[start:at]
		}
		row.Cells = append(row.Cells, grid.Cell{Text: value})
		switch {
		case at == len(text) && s.source != nil:
			return 0, errShort
		case at == len(text):
			return at, nil
		case text[at] == '\n':
			return at + 1, nil
		}
	}
}

// quoted reads the cell that starts with a quotation mark, and returns where it ends.
func (s *splitter) quoted(start int) (value string, end int, err error) {
	closing, stray := start+1, false
	for ; ; closing++ {
		next := strings.IndexByte(s.text[closing:], '"')
		if closing += next; (next < 0 || closing+1 == len(s.text)) && s.source != nil && len(s.text) <= maxRowMB<<20 {
			return "", 0, errShort
		}
		if next < 0 {
			closing = -1
			break
		}
		if s.endsCell(closing + 1) {
			break
		}
		if s.text[closing+1] == '"' {
			closing++
		} else {
			stray = true // as in "5" pipe", which does no harm within one cell
		}
	}
	inside := s.text[start+1 : max(start+1, closing)]
	divided := strings.IndexByte(inside, s.delimiter) >= 0
	broken := closing < 0 || (stray && (divided || strings.Contains(inside, "\n"))) ||
		(divided && s.swallowsAxis(inside))
	switch {
	case s.endsCell(start+1) && (broken || (divided && s.endsCell(closing-1))):
		return `"`, start + 1, nil
	case broken:
		return "", 0, message.OpenQuote(s.lines + 1 + strings.Count(s.text[:start], "\n"))
	default:
		return strings.ReplaceAll(inside, `""`, `"`), closing + 1, nil
	}
}

// swallowsAxis reports a quoted cell with a line that has a designation and a row's worth of separators.
func (s *splitter) swallowsAxis(inside string) bool {
	const rowsWorth = 4
	for line := range strings.SplitSeq(inside, "\n") {
		cells := strings.Split(line, string(s.delimiter))
		// Prose has a space after its commas.
		if len(cells)-strings.Count(line, string(s.delimiter)+" ") > rowsWorth &&
			slices.ContainsFunc(cells, catalog.ResemblesDesignation) {
			return true
		}
	}
	return false
}
