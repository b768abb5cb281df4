package table

import (
	"bufio"
	"context"
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
)

const (
	maxTextMB   = 2000
	maxTextRows = 5_000_000
)

func (f *File) openText(ctx context.Context, head []byte, score HeaderScore) error {
	if f.source.Size() > maxTextMB<<20 {
		return message.Exceeds(maxTextMB, message.FileSize)
	}
	decode, err := sniffEncoding(head, f.content())
	if err != nil {
		return err
	}
	start, err := io.ReadAll(io.LimitReader(decode(f.content()), sniffLength))
	if err != nil {
		return err
	}
	format, err := sniffDialect(string(start), score)
	if err != nil {
		return err
	}
	tail := make([]byte, min(2, f.source.Size()))
	if _, err := f.source.ReadAt(tail, f.source.Size()-int64(len(tail))); err != nil {
		return err
	}
	f.WasText, f.Unterminated = true, !strings.ContainsAny(string(tail), "\r\n")
	f.Sheets = []*Sheet{{Rows: func(yield func(*Row, error) bool) {
		if err := format.read(ctx, decode(f.content()), yield); err != nil {
			yield(nil, err)
		}
	}}}
	return nil
}

// dialect is how a text file separates its cells.
type dialect struct {
	delimiter byte
	declared  bool // by a first line "sep=", which a spreadsheet does not show
}

func (d dialect) reader(text io.Reader) *csv.Reader {
	records := csv.NewReader(bufio.NewReaderSize(&lineGuard{source: text, delimiter: d.delimiter}, 64<<10))
	records.Comma, records.FieldsPerRecord = rune(d.delimiter), -1
	records.LazyQuotes = true // for 5" pipe; lineGuard catches the quotes that do harm
	records.ReuseRecord = true
	return records
}

func (d dialect) read(ctx context.Context, text io.Reader, yield func(*Row, error) bool) error {
	records := d.reader(text)
	var row Row
	lastLine := 0
	if d.declared {
		row.Number = -1
	}
	for count := 0; ; count++ {
		record, err := records.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil && count%256 == 0 {
			err = ctx.Err()
		}
		if err != nil {
			return err
		}
		// Empty lines are rows of a sheet; line breaks inside a cell are not.
		firstLine, _ := records.FieldPos(0)
		row.Number += firstLine - lastLine
		lastLine, _ = records.FieldPos(len(record) - 1)
		lastLine += strings.Count(record[len(record)-1], "\n")

		if err := row.fill(record); err != nil {
			return err
		}
		if row.Number > 0 && !yield(&row, nil) {
			return nil
		}
	}
}

func (r *Row) fill(record []string) error {
	if r.Number > maxTextRows {
		return message.Exceeds(maxTextRows, message.Rows)
	}
	if len(record) > ooxml.MaxColumns {
		return message.Exceeds(ooxml.MaxColumns, message.Columns)
	}
	if cap(r.Cells) < len(record) {
		r.Cells = make([]Cell, len(record))
	}
	r.Cells = r.Cells[:len(record)]
	for i, text := range record {
		r.Cells[i].Text = text
		if len(text) > ooxml.MaxCellLength {
			if err := checkLength(text, ooxml.Position{Row: r.Number, Column: i + 1}); err != nil {
				return err
			}
		}
	}
	return nil
}
