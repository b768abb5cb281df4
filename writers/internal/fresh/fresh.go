// Package fresh builds new workbooks with excelize, in one look.
package fresh

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/writers/internal/fit"
)

// The colours of our own headings, as RRGGBB.
const (
	Navy  = "1F3A5F"
	White = "FFFFFF"
)

const titleHeight = 26

// Workbook remembers its first error, which Write returns.
type Workbook struct {
	*excelize.File
	Title, Header, Help int          // cell formats
	wraps               map[int]bool // by cell format
	sheets              int
	streamed            map[string]*Sheet // by part
	err                 error
}

// New starts a workbook without sheets. Close it when done.
func New() *Workbook {
	w := &Workbook{File: excelize.NewFile(), wraps: map[int]bool{}, streamed: map[string]*Sheet{}}
	w.SetZipWriter(w.newArchive)
	// With it, Excel warns of personal information at every save.
	w.WorkBook.WorkbookPr.FilterPrivacy = false
	w.Title = w.Style(excelize.Style{Font: &excelize.Font{Bold: true, Size: 14, Color: Navy}})
	w.Header = w.Style(excelize.Style{
		Font: &excelize.Font{Bold: true, Color: White}, Fill: Solid(Navy),
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center", WrapText: true},
	})
	w.Help = w.Style(excelize.Style{
		Font: &excelize.Font{Size: 9, Color: "4A5563"}, Fill: Solid("F1F4F8"),
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center", WrapText: true},
	})
	return w
}

// Solid is a plain fill.
func Solid(color string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}}
}

// Track notes an error of excelize.
func (w *Workbook) Track(err error) { w.err = cmp.Or(w.err, err) }

// Style adds a cell format.
func (w *Workbook) Style(style excelize.Style) int {
	if style.Font != nil {
		style.Font.Family, style.Font.Size = "Calibri", cmp.Or(style.Font.Size, 11)
	}
	id, err := w.NewStyle(&style)
	w.Track(err)
	w.wraps[id] = style.Alignment != nil && style.Alignment.WrapText
	return id
}

// AddSheet adds an empty sheet that prints in landscape.
func (w *Workbook) AddSheet(name string) {
	if w.sheets++; w.sheets == 1 {
		w.Track(w.SetSheetName("Sheet1", name))
	} else {
		_, err := w.NewSheet(name)
		w.Track(err)
	}
	w.Track(w.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), Size: new(9)}))
}

// FitToWidth makes a sheet print on one page width. Call it before Stream.
func (w *Workbook) FitToWidth(name string) {
	w.Track(w.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	w.Track(w.SetPageLayout(name, &excelize.PageLayoutOptions{FitToWidth: new(1), FitToHeight: new(0)}))
}

// Sheet takes rows from top to bottom.
type Sheet struct {
	Name   string
	Rows   int
	Next   excelize.RowOpts // of the next row alone
	widths []float64
	styles map[int]int // by column
	book   *Workbook
	stream *excelize.StreamWriter
}

// Stream starts the rows of a sheet, with everything up to a cell frozen.
func (w *Workbook) Stream(name string, widths []float64, frozen ooxml.Position) *Sheet {
	stream, err := w.NewStreamWriter(name)
	s := &Sheet{Name: name, widths: widths, styles: map[int]int{}, book: w, stream: stream}
	if w.Track(err); err != nil {
		return s
	}
	w.streamed[fmt.Sprintf("xl/worksheets/sheet%d.xml", stream.SheetID)] = s
	if frozen.Row > 0 {
		pane := "bottomLeft"
		if frozen.Column > 0 {
			pane = "bottomRight"
		}
		corner := ooxml.Position{Row: frozen.Row + 1, Column: frozen.Column + 1}
		w.Track(stream.SetPanes(&excelize.Panes{
			Freeze: true, XSplit: frozen.Column, YSplit: frozen.Row, TopLeftCell: corner.String(), ActivePane: pane,
		}))
	}
	return s
}

// Text is a cell that holds exactly that text.
func Text(text string, style int) excelize.Cell {
	if text == "" {
		return excelize.Cell{StyleID: style}
	}
	return excelize.Cell{StyleID: style, Value: cellText(text)}
}

// Number is a cell that holds a number.
func Number(value float64, style int) excelize.Cell {
	return excelize.Cell{StyleID: style, Value: value}
}

// Texts are cells of one format.
func Texts(style int, texts ...string) (cells []excelize.Cell) {
	for _, text := range texts {
		cells = append(cells, Text(text, style))
	}
	return cells
}

// StyleColumn formats the cells that a column does not have yet.
func (s *Sheet) StyleColumn(column, style int) { s.styles[column] = style }

// Add writes the next row, high enough for a title and for texts that wrap.
func (s *Sheet) Add(cells ...excelize.Cell) {
	if s.Rows++; s.book.err != nil {
		return
	}
	row, fixed := s.Next, s.Next.Height > 0
	s.Next = excelize.RowOpts{}
	values := make([]any, len(cells)) // as excelize takes them
	for i, cell := range cells {
		if cell != (excelize.Cell{}) {
			values[i] = cell
		}
		text, _ := cell.Value.(string)
		if cell.StyleID == s.book.Title {
			row.Height = titleHeight
		} else if !fixed && s.book.wraps[cell.StyleID] && i < len(s.widths) {
			if lines := fit.Lines(text, int(s.widths[i])-1); lines > 1 {
				row.Height = max(row.Height, float64(fit.Height(lines)))
			}
		}
	}
	s.book.Track(s.stream.SetRow(ooxml.Position{Row: s.Rows, Column: 1}.String(), values, row))
}

// Merge joins cells of the last row.
func (s *Sheet) Merge(firstColumn, lastColumn int) {
	if firstColumn < lastColumn {
		s.MergeRange(ooxml.Range{
			From: ooxml.Position{Row: s.Rows, Column: firstColumn}, To: ooxml.Position{Row: s.Rows, Column: lastColumn},
		})
	}
}

// MergeRange joins any cells.
func (s *Sheet) MergeRange(area ooxml.Range) {
	if s.book.err == nil {
		s.book.Track(s.stream.MergeCell(area.From.String(), area.To.String()))
	}
}

// Filter puts a filter on a header row, over all rows so far.
func (s *Sheet) Filter(headerRow, firstColumn, lastColumn int) {
	area := ooxml.Range{
		From: ooxml.Position{Row: headerRow, Column: firstColumn}, To: ooxml.Position{Row: s.Rows, Column: lastColumn},
	}
	s.book.Track(s.book.AutoFilter(s.Name, area.String(), nil))
	if s.book.err == nil { // excelize does not double an apostrophe in the sheet's name
		names := s.book.WorkBook.DefinedNames.DefinedName
		last := &names[len(names)-1]
		last.Data = ooxml.QuoteSheet(s.Name) + last.Data[strings.LastIndexByte(last.Data, '!'):]
	}
}

// End closes the rows.
func (s *Sheet) End() {
	if s.book.err == nil {
		s.book.Track(s.stream.Flush())
	}
}

// Write writes the workbook, or returns the first error in making it.
func (w *Workbook) Write(to io.Writer) error {
	if w.err != nil {
		return w.err
	}
	return w.File.Write(to)
}
