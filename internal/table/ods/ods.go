// Package ods reads the values, number formats, notes, merges and hidden rows of an
// OpenDocument spreadsheet.
package ods

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

const maxStylesMB = 32

type reader struct {
	*ooxml.Scanner
	*grid.Builder
	styles
	columnStyles []string
	row          int
	rowStyle     string // of cells that have none
	note         string // of the last cell
	hadParagraph bool   // in the last cell
	failure      error
}

// Read reads every sheet.
func Read(ctx context.Context, p *ooxml.Package, fileSize int64) ([]*grid.Sheet, error) {
	if kind, _ := p.Read("mimetype"); !bytes.Contains(kind, []byte("opendocument.spreadsheet")) {
		return nil, message.NotATable()
	}
	if manifest, _ := p.Read("META-INF/manifest.xml"); bytes.Contains(manifest, []byte("encryption-data")) {
		return nil, message.Encrypted()
	}
	var common *ooxml.Node
	if p.Has("styles.xml") {
		document, err := p.Tree("styles.xml")
		if err != nil {
			return nil, err
		}
		common = document.Root().Child("styles")
	}
	content, err := p.Open("content.xml")
	if err != nil {
		return nil, err
	}
	defer content.Close()
	return readContent(grid.NewBuilder(ctx, fileSize), content, common)
}

func readContent(builder *grid.Builder, content io.Reader, common *ooxml.Node) ([]*grid.Sheet, error) {
	r := &reader{
		Scanner: ooxml.NewScanner(content), Builder: builder,
		styles: styles{map[string]style{}, map[string]string{}, map[string]*grid.Format{}},
	}
	r.add(common)
	for r.failure == nil && r.Builder.Err() == nil && r.Next() {
		switch {
		case r.Opens("automatic-styles"):
			r.ownStyles()
		case r.Opens("table"):
			r.Start(r.get(":name"), r.byName[r.get(":style-name")].hidden)
			r.row, r.columnStyles = 0, nil
		case r.Opens("table-column"):
			count := min(r.count(":number-columns-repeated"), ooxml.MaxColumns-len(r.columnStyles))
			r.columnStyles = append(r.columnStyles,
				slices.Repeat([]string{r.get(":default-cell-style-name")}, count)...)
		case r.Opens("table-row"):
			r.readRow()
		case r.Opens("shapes") || r.Opens("tracked-changes") || r.Opens("dde-links"):
			r.Skip()
		}
	}
	if err := cmp.Or(r.failure, r.Scanner.Err()); err != nil {
		return nil, message.Damaged(err)
	}
	return r.Finish()
}

func (r *reader) get(name string) string { return ooxml.Unescape(r.Attributes().Get(name)) }
func (r *reader) count(name string) int  { return max(1, ooxml.Index(r.Attributes().Get(name))) }

func (r *reader) ownStyles() {
	xml := slices.Clone(r.Raw)
	for depth, inside := r.Depth(), r.Kind == ooxml.Start; inside && len(xml) < maxStylesMB<<20 &&
		r.Next(); inside = r.Depth() >= depth {
		xml = append(xml, r.Raw...)
	}
	var document *ooxml.Node
	if document, r.failure = ooxml.Parse(xml); r.failure == nil {
		r.add(document.Root())
	}
}

type placedCell struct {
	grid.Cell
	column int
}

func (r *reader) readRow() {
	repeated, visibility := r.count(":number-rows-repeated"), r.get(":visibility")
	r.rowStyle = r.get(":default-cell-style-name")
	var cells []placedCell
	for depth, inside, column := r.Depth(), r.Kind == ooxml.Start, 1; inside && r.Next() && r.Depth() >= depth; {
		if !r.Opens("table-cell") && !r.Opens("covered-table-cell") {
			continue
		}
		count := r.count(":number-columns-repeated")
		r.Merge(ooxml.Position{Row: r.row + 1, Column: column}, r.count(":number-rows-spanned"),
			r.count(":number-columns-spanned"))
		cell := r.readCell(column)
		r.Note(ooxml.Position{Row: r.row + 1, Column: column}, r.note)
		for i := 0; i < count && cell.Text != "" && len(cells) <= ooxml.MaxColumns; i++ {
			cells = append(cells, placedCell{cell, column + i})
		}
		column += count
	}
	for i := 1; i <= repeated && len(cells) > 0 && r.Builder.Err() == nil; i++ {
		for _, cell := range cells {
			r.Set(ooxml.Position{Row: r.row + i, Column: cell.column}, cell.Cell)
		}
		if visibility == "collapse" || visibility == "filter" {
			r.Hide(r.row + i)
		}
	}
	r.row += repeated
}

func (r *reader) readCell(column int) grid.Cell {
	name := cmp.Or(r.get(":style-name"), r.rowStyle)
	if name == "" && column <= len(r.columnStyles) {
		name = r.columnStyles[column-1]
	}
	look, kind, formula := r.resolve(name), r.get(":value-type"), r.get(":formula")
	isError, storedText := r.get("calcext:value-type") == "error", r.get(":string-value")
	stored := cmp.Or(r.get(":value"), r.get(":boolean-value"), r.get(":date-value"), r.get(":time-value"))
	shown := grid.FromRuns(r.readText(), look.Struck)
	cell := grid.Cell{Text: stored, Kind: grid.Number}
	switch {
	case isError || (formula != "" && grid.ShowsError(shown.Text)):
		cell = grid.Cell{Text: cmp.Or(shown.Text, "#?"), Kind: grid.Error}
	case kind == "boolean":
		cell = grid.Cell{Text: strings.NewReplacer("true", "1", "false", "0").Replace(stored), Kind: grid.Boolean}
	case kind == "date" || kind == "time":
		cell = grid.Cell{Text: cmp.Or(shown.Text, stored), Kind: grid.Date}
	case kind == "percentage" && look.Format == nil:
		look.Format = grid.ParseFormat("0%")
	case shown.Text == "" && storedText != "":
		cell = grid.Cell{Text: storedText}
	case kind == "string" || stored == "":
		cell, look.Struck = shown, false
	}
	if formula != "" { // a program that calculates also writes what the cell shows
		cell = cell.AsResult(formula[strings.IndexByte(formula, ':')+1:], !r.hadParagraph)
	}
	look.Apply(&cell)
	return cell
}

// readNote reads an annotation to its end, less its author and date.
func (r *reader) readNote() string {
	var text strings.Builder
	for depth, inside := r.Depth(), r.Kind == ooxml.Start; inside && r.Next() && r.Depth() >= depth; {
		switch {
		case r.Kind == ooxml.Text && r.Depth() > depth:
			text.WriteString(ooxml.Unescape(r.Raw))
		case r.Opens("p") || r.Opens("line-break"):
			text.WriteByte('\n')
		case r.Opens("s") || r.Opens("tab"):
			text.WriteByte(' ')
		case r.Kind == ooxml.Start && r.Depth() == depth+1:
			r.Skip()
		}
	}
	return text.String()
}

// readText reads a cell to its end.
func (r *reader) readText() (runs []grid.Run) {
	open := []grid.Run{{}}
	add := func(text string) {
		run := open[len(open)-1]
		run.Text = text
		runs = append(runs, run)
	}
	r.hadParagraph, r.note = false, ""
	for depth, inside := r.Depth(), r.Kind == ooxml.Start; inside && r.failure == nil && r.Next() &&
		r.Depth() >= depth; {
		switch {
		case r.Kind == ooxml.Text && r.Depth() > depth:
			var text string
			text, r.failure = r.Text()
			add(text)
		case r.Opens("p") || r.Opens("line-break"):
			if r.hadParagraph {
				add("\n")
			}
			r.hadParagraph = true
		case r.Opens("s") || r.Opens("tab"):
			add(strings.Repeat(" ", min(r.count(":c"), 100)))
		case r.Opens("span") && r.Kind == ooxml.Start:
			open = append(open, r.byName[r.get(":style-name")].run())
		case r.Kind == ooxml.End && string(r.Name) == "span":
			open = open[:max(1, len(open)-1)]
		case r.Opens("annotation"):
			r.note = r.readNote()
		case r.Kind == ooxml.Start && r.Depth() == depth+1: // a drawing
			r.Skip()
		}
	}
	return runs
}
