package book

import (
	"bytes"
	"context"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const measuredRows = 2000

// workbookFromText builds the plain workbook of a text file, which is then
// annotated like any other.
func workbookFromText(ctx context.Context, list *readers.List, l words.Language) (*ooxml.Workbook, error) {
	shape, err := measure(list)
	if err != nil {
		return nil, err
	}
	book, name := fresh.New(), l.T("Axes", "Achsen")
	defer book.Close()
	book.AddSheet(name)
	book.Track(book.SetDocProps(&excelize.DocProperties{Creator: "axischeck", Description: signature.FromText}))
	sheet, lastColumn := book.Stream(name, shape.widths, shape.frozen), 0
	body := book.Style(excelize.Style{Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center"}})
	var cells []excelize.Cell
	err = list.TypedRows(func(row *grid.Row, isHeader bool) error {
		if row.Number > ooxml.MaxRows {
			return message.TooLongForExcel(ooxml.MaxRows)
		}
		style := 0
		if isHeader {
			style = book.Header
		} else if row.Number > shape.frozen.Row {
			style = body
		}
		cells = cells[:0]
		for i, cell := range row.Cells {
			if cell.Text == "" {
				cells = append(cells, excelize.Cell{})
				continue
			}
			cells, lastColumn = append(cells, fresh.Text(cell.Text, style)), max(lastColumn, i+1)
			if cell.Kind == grid.Number {
				cells[i].Value, _ = strconv.ParseFloat(cell.Text, 64) // the reader wrote it
			}
		}
		sheet.Rows = row.Number - 1
		sheet.Add(cells...)
		return nil
	})
	if err != nil {
		return nil, err
	}
	// The filter takes in the result columns, so that sorting keeps a row together.
	sheet.Filter(shape.frozen.Row, 1, min(lastColumn+resultColumns, ooxml.MaxColumns))
	sheet.End()

	var content bytes.Buffer
	if err := book.Write(&content); err != nil {
		return nil, err
	}
	workbook, err := ooxml.OpenWorkbook(bytes.NewReader(content.Bytes()), int64(content.Len()))
	if err != nil {
		return nil, err
	}
	return workbook, workbook.Survey(ctx, workbook.Sheets[0])
}

type textShape struct {
	widths []float64
	frozen ooxml.Position // the header row
}

var errMeasured = errors.New("measured enough")

// measure fits the columns to the header and the rows under it, not to a title above.
func measure(list *readers.List) (shape textShape, err error) {
	const narrowest, widest, filterButton = 7, 60, 3
	err = list.TypedRows(func(row *grid.Row, isHeader bool) error {
		if isHeader && shape.frozen.Row == 0 {
			shape.frozen.Row = row.Number
		}
		if shape.frozen.Row == 0 {
			return nil
		}
		if row.Number > shape.frozen.Row+measuredRows {
			return errMeasured
		}
		for i, cell := range row.Cells {
			if i == len(shape.widths) {
				shape.widths = append(shape.widths, narrowest)
			}
			for line := range strings.SplitSeq(cell.Text, "\n") {
				length := float64(utf8.RuneCountInString(line))*1.1 + 1.5
				if isHeader {
					length += filterButton
				}
				shape.widths[i] = max(shape.widths[i], float64(int(min(length, widest))))
			}
		}
		return nil
	})
	switch {
	case err != nil && !errors.Is(err, errMeasured):
		return shape, err
	case shape.frozen.Row == 0:
		return shape, message.NoAxisTable()
	default:
		return shape, nil
	}
}
