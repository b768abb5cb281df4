package table

import (
	"bytes"
	"cmp"
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
)

// keptCells is the size up to which a sheet is decoded only once.
const keptCells = 50_000

// workbook joins the values that excelize reads with the facts of the survey.
type workbook struct {
	*ooxml.Workbook
	decoder    *cellDecoder
	formats    []*Format
	calculator *calculator
}

func (f *File) openWorkbook(ctx context.Context) (err error) {
	if f.Workbook, err = ooxml.OpenWorkbook(f.source, f.source.Size()); err != nil {
		return err
	}
	sharedStrings, err := f.Workbook.SharedStrings()
	if err != nil {
		return err
	}
	properties, _ := f.Workbook.Read("docProps/core.xml") // a workbook need not have any
	f.WasText = bytes.Contains(properties, []byte(signature.FromText))
	w := &workbook{f.Workbook, newCellDecoder(sharedStrings), numberFormats(f.Workbook.Styles), newCalculator(f)}
	for _, part := range w.Sheets {
		sheet := &Sheet{Name: part.Name, Hidden: part.Hidden, Part: part, Ours: w.isOurs(part), Rows: func(func(*Row, error) bool) {}}
		if !sheet.Ours {
			if err := w.Survey(ctx, part); err != nil {
				return err
			}
		}
		f.Sheets = append(f.Sheets, sheet)
	}
	// Only now can a formula look at any sheet.
	for _, sheet := range f.Sheets {
		if !sheet.Ours {
			sheet.Rows = w.rows(ctx, sheet.Part)
		}
	}
	return nil
}

func (w *workbook) isOurs(sheet *ooxml.Sheet) bool {
	first := w.decoder.start(w.FirstCell(sheet))
	first.done.Wait()
	return first.err == nil && len(first.values[0]) > 0 && strings.HasPrefix(first.values[0][0], signature.SheetTitle)
}

func (w *workbook) rows(ctx context.Context, sheet *ooxml.Sheet) iter.Seq2[*Row, error] {
	size := 0
	for _, row := range sheet.Survey.Rows {
		size += int(row.Cells[len(row.Cells)-1].Column)
	}
	stream := func(yield func(*Row, error) bool) {
		if err := w.read(ctx, sheet, yield); err != nil {
			yield(nil, message.At(sheet.Name, err))
		}
	}
	if size > keptCells/len(w.Sheets) || len(sheet.Survey.Merges) > keptCells/100 {
		return stream
	}
	var kept []Row
	var failure error
	for row, err := range stream {
		if failure = err; err == nil {
			kept = append(kept, Row{row.Number, row.Hidden, slices.Clone(row.Cells)})
		}
	}
	return func(yield func(*Row, error) bool) {
		for i := range kept {
			if !yield(&kept[i], nil) {
				return
			}
		}
		if failure != nil {
			yield(nil, failure)
		}
	}
}

func (w *workbook) read(ctx context.Context, sheet *ooxml.Sheet, yield func(*Row, error) bool) error {
	merges := newMerges(sheet.Survey.Merges)
	var row Row
	for slice := range w.decoder.decode(w.Slices(sheet)) {
		if slice.err != nil {
			return slice.err
		}
		for i, facts := range slice.rows {
			row.Number, row.Hidden = int(facts.Number), facts.Hidden
			if err := cmp.Or(ctx.Err(), w.fill(&row, sheet, facts.Cells, slice.values[i])); err != nil {
				return err
			}
			merges.spread(&row)
			if !yield(&row, nil) {
				return nil
			}
		}
	}
	return nil
}

func (w *workbook) fill(row *Row, sheet *ooxml.Sheet, cells []ooxml.CellFacts, values []string) error {
	row.Cells = append(row.Cells[:0], make([]Cell, cells[len(cells)-1].Column)...)
	for _, facts := range cells {
		at := ooxml.Position{Row: row.Number, Column: int(facts.Column)}
		cell := Cell{Kind: cellKinds[facts.Kind]}
		if at.Column <= len(values) {
			cell.Text = values[at.Column-1]
		}
		if err := checkLength(cell.Text, at); err != nil {
			return err
		}
		if cell.Kind == NoResult {
			cell = w.calculator.calculate(sheetCell{sheet, at}, 0)
		} else if cell.Text == "" {
			cell = Cell{Text: "#?", Kind: Error}
		}
		if cell.Kind == Number && int(facts.Style) < len(w.formats) {
			if cell.Format = w.formats[facts.Style]; cell.Format != nil && cell.Format.date {
				cell.Kind, cell.Format = Date, nil
			}
		}
		row.Cells[at.Column-1] = cell
	}
	return nil
}

var cellKinds = [...]Kind{
	ooxml.NumberCell: Number, ooxml.TextCell: Text, ooxml.BooleanCell: Boolean,
	ooxml.DateCell: Date, ooxml.ErrorCell: Error, ooxml.UncachedCell: NoResult,
}
