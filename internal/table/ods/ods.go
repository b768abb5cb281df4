// Package ods reads the values, number formats, merges and hidden rows of an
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
	hadParagraph bool // in the last cell
	failure      error
}

// Read reads every sheet.
func Read(ctx context.Context, p *ooxml.Package) ([]*grid.Sheet, error) {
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
	return readContent(ctx, content, common)
}

func readContent(ctx context.Context, content io.Reader, common *ooxml.Node) ([]*grid.Sheet, error) {
	r := &reader{
		Scanner: ooxml.NewScanner(content), Builder: grid.NewBuilder(ctx),
		styles: styles{map[string]style{}, map[string]*grid.Format{}},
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
	return r.Sheets, r.Builder.Err()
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
	var cells []placedCell
	for depth, inside, column := r.Depth(), r.Kind == ooxml.Start, 1; inside && r.Next() && r.Depth() >= depth; {
		if !r.Opens("table-cell") && !r.Opens("covered-table-cell") {
			continue
		}
		count := r.count(":number-columns-repeated")
		r.Merge(ooxml.Position{Row: r.row + 1, Column: column}, r.count(":number-rows-spanned"),
			r.count(":number-columns-spanned"))
		cell := r.readCell(column)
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
	name := r.get(":style-name")
	if name == "" && column <= len(r.columnStyles) {
		name = r.columnStyles[column-1]
	}
	look, kind, formula := r.resolve(name), r.get(":value-type"), r.get(":formula")
	isError, stored := r.get("calcext:value-type") == "error",
		cmp.Or(r.get(":value"), r.get(":boolean-value"), r.get(":date-value"), r.get(":time-value"))
	shown := grid.FromRuns(r.readText(), look.Struck)
	cell := grid.Cell{Text: stored, Kind: grid.Number}
	switch {
	case isError:
		cell = grid.Cell{Text: cmp.Or(shown.Text, "#?"), Kind: grid.Error}
	case kind == "" && formula != "" && shown.Text == "" && !r.hadParagraph:
		cell = grid.Cell{Text: formula[strings.IndexByte(formula, ':')+1:], Kind: grid.NoResult}
	case kind == "boolean":
		cell = grid.Cell{Text: strings.NewReplacer("true", "1", "false", "0").Replace(stored), Kind: grid.Boolean}
	case kind == "date" || kind == "time":
		cell = grid.Cell{Text: cmp.Or(shown.Text, stored), Kind: grid.Date}
	case kind == "percentage" && look.Format == nil:
		look.Format = grid.ParseFormat("0%")
	case kind == "string" || stored == "":
		cell, look.Struck = shown, false
	}
	look.Apply(&cell)
	return cell
}

// readText reads a cell to its end.
func (r *reader) readText() (runs []grid.Run) {
	open := []grid.Run{{}}
	add := func(text string) {
		run := open[len(open)-1]
		run.Text = text
		runs = append(runs, run)
	}
	r.hadParagraph = false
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
			span := r.byName[r.get(":style-name")]
			open = append(open, grid.Run{
				Struck: span.struck != "" && span.struck != "none", Raised: span.raised, Own: span.struck != "",
			})
		case r.Kind == ooxml.End && string(r.Name) == "span":
			open = open[:max(1, len(open)-1)]
		case r.Kind == ooxml.Start && r.Depth() == depth+1: // a note or a drawing
			r.Skip()
		}
	}
	return runs
}
