package readers

import (
	"context"
	"errors"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// Headers reads a list for what becomes of its columns. Of a file in which no table
// is recognised, it returns the widest of the first rows as headers that are not read.
func Headers(ctx context.Context, path string, options Options) ([]*Table, error) {
	l, err := Open(ctx, path, options)
	if err != nil {
		return nil, err
	}
	defer l.Close()
	for _, err = range l.Rows() {
		if err != nil {
			break
		}
	}
	if len(l.Tables) > 0 && (err == nil || errors.Is(err, message.NoAxis())) {
		return l.Tables, nil
	}
	if !errors.Is(err, message.NoAxisTable()) {
		return nil, err
	}
	for _, sh := range l.source.sheets {
		if t := unrecognised(sh); len(t.Headers) > 0 {
			l.Tables = append(l.Tables, t)
		}
	}
	if len(l.Tables) == 0 {
		return nil, err
	}
	return l.Tables, nil
}

func unrecognised(sh *sheet) *Table {
	const searchedRows = 20
	t := &Table{Sheet: sh.Name}
	for row, err := range sh.Rows {
		if err != nil || row.Number > searchedRows {
			break
		}
		var headers []Header
		for i, cell := range row.Cells {
			if cell.Kind == grid.Text && !cell.IsBlank() && !isBareNumber(cell) {
				headers = append(headers, Header{Column: i + 1, Row: row.Number, Text: strings.Clone(cell.Trimmed()), Fate: Unread})
			}
		}
		if len(headers) > len(t.Headers) {
			t.HeaderRow, t.Headers = row.Number, headers
		} else if row.Number == t.HeaderRow+1 {
			for i, h := range t.Headers {
				t.Headers[i].Sample = strings.Clone(row.Cell(h.Column).Trimmed())
			}
		}
	}
	return t
}
