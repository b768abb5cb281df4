// Package text reads delimited text in any common encoding.
package text

import (
	"cmp"
	"context"
	"io"
	"regexp"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const (
	maxRows   = 5_000_000
	sniffRows = 250
	sureScore = 4 // known headers in one row that settle the search
)

// HeaderScore rates a row as a header. It settles the delimiter.
type HeaderScore func(cells []grid.Cell) int

// dialect is how a text file separates its cells.
type dialect struct {
	delimiter byte
	declared  bool // by a first line "sep=", which a spreadsheet does not show
}

// Table returns the text as a sheet.
func (d *Decoded) Table(ctx context.Context, score HeaderScore) (*grid.Sheet, error) {
	if strings.HasPrefix(d.Start, "%PDF") || strings.Count(d.Start, "\x00") > len(d.Start)/100 {
		return nil, message.NotATable()
	}
	format := sniffDialect(ctx, d.Start, score)
	return &grid.Sheet{Rows: func(yield func(*grid.Row, error) bool) {
		if err := format.read(ctx, d.Content(), yield); err != nil {
			yield(nil, err)
		}
	}, HasOnlyMark: func(mark byte) bool { return format.hasOnlyMark(d.Content(), mark) }}, nil
}

var declaration = regexp.MustCompile(`(?i)^"?sep=([,;\t|:~^])"?[,;\t ]*[\r\n]`)

// sniffDialect picks the delimiter under which some row is the best header, or
// the first cells of the rows are. Counting delimiters would be misled by decimal
// commas and by titles, so the rows that one splits only break a tie.
func sniffDialect(ctx context.Context, start string, score HeaderScore) dialect {
	if declared := declaration.FindStringSubmatch(start); declared != nil {
		return dialect{declared[1][0], true}
	}
	best, bestScore, mostSplit := dialect{delimiter: ','}, 0, 0
	for _, delimiter := range []byte("\t;,|") {
		if strings.IndexByte(start, delimiter) < 0 {
			continue
		}
		candidate, across := dialect{delimiter: delimiter}, 0
		var labels []grid.Cell
		// what can be read is enough
		_ = candidate.read(ctx, strings.NewReader(start), func(row *grid.Row, _ error) bool {
			if across = max(across, score(row.Cells)); len(row.Cells) > 1 {
				labels = append(labels, row.Cells[0])
			}
			return row.Number < sniffRows && across < sureScore
		})
		if top := max(across, score(labels)); top > bestScore || (top == bestScore && len(labels) > mostSplit) {
			best, bestScore, mostSplit = candidate, top, len(labels)
		}
	}
	return best
}

func (d dialect) read(ctx context.Context, text io.Reader, yield func(*grid.Row, error) bool) error {
	s := splitter{source: text, delimiter: d.delimiter}
	var row grid.Row
	if d.declared {
		row.Number = -1
	}
	for {
		more, err := s.next(&row)
		if row.Number++; row.Number%256 == 0 {
			err = cmp.Or(err, ctx.Err())
		}
		if err != nil || !more {
			return err
		}
		if err := checkSize(&row, s.rowLength); err != nil {
			return err
		}
		if row.Number > 0 && (len(row.Cells) > 1 || row.Cells[0].Text != "") && !yield(&row, nil) {
			return nil
		}
	}
}

func checkSize(row *grid.Row, length int) error {
	switch {
	case row.Number > maxRows:
		return message.Exceeds(maxRows, message.Rows)
	case length > maxRowMB<<20:
		return message.Exceeds(maxRowMB, message.RowLength)
	case len(row.Cells) > ooxml.MaxColumns:
		return message.Exceeds(ooxml.MaxColumns, message.Columns)
	}
	for i := 0; length > ooxml.MaxCellLength && i < len(row.Cells); i++ {
		if err := grid.CheckLength(row.Cells[i].Text, ooxml.Position{Row: row.Number, Column: i + 1}); err != nil {
			return err
		}
	}
	return nil
}
