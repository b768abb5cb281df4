package markup

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// page lays a page out as Excel does: its tables under each other, and other text in rows of its own.
type page struct {
	b       *grid.Builder
	css     styleSheet
	formats map[string]*grid.Format // by code
	row     int                     // the last one in use
	line    content                 // text outside the tables, until its row ends
}

var (
	sheetAnchor = regexp.MustCompile(`^table[1-9]\d*$`) // as LibreOffice starts a further sheet
	errCutOff   = errors.New("a table does not end")
)

func readHTML(b *grid.Builder, source io.Reader, css string) error {
	markup, err := io.ReadAll(source)
	if err != nil {
		return err
	}
	if isCutOff(markup) {
		return errCutOff
	}
	document, err := html.Parse(bytes.NewReader(markup))
	if err != nil {
		return err
	}
	p := &page{b: b, css: styleSheet{}, formats: map[string]*grid.Format{}}
	p.css.add(css)
	for node := range document.Descendants() {
		switch {
		case is(node, "frameset"):
			return message.Frameset()
		case is(node, "style") && node.FirstChild != nil:
			p.css.add(node.FirstChild.Data)
		}
	}
	b.Start("", false)
	p.flow(document)
	p.endLine()
	return nil
}

// isCutOff reports a page that ends inside a table. A browser would mend it, and rows would be lost.
func isCutOff(markup []byte) bool {
	lower := bytes.ToLower(markup)
	start := bytes.LastIndex(lower, []byte("<table"))
	closes := func(tag string) bool { return bytes.Contains(lower[start:], []byte(tag)) }
	return start >= 0 && !slices.ContainsFunc([]string{"</table", "</body", "</html"}, closes)
}

func is(node *html.Node, tags ...string) bool {
	return node.Type == html.ElementNode && slices.Contains(tags, node.Data)
}

// flow lays out what stands outside the cells.
func (p *page) flow(parent *html.Node) {
	for node := range parent.ChildNodes() {
		switch {
		case p.b.Err() != nil:
			return
		case node.Type == html.TextNode:
			p.line.addText(node.Data, marks{})
		case is(node, "table"):
			p.endLine()
			p.table(node)
		case is(node, "a") && sheetAnchor.MatchString(attribute(node, "name")):
			p.endLine()
			p.b.Start("", false)
			p.row = 0
			p.flow(node)
		case is(node, blocks...):
			p.endLine()
			p.flow(node)
			p.endLine()
		case !is(node, shownNothing...):
			p.flow(node)
		}
	}
}

func (p *page) endLine() {
	if cell := p.line.cell(); cell.Text != "" {
		p.row++
		p.b.Set(ooxml.Position{Row: p.row, Column: 1}, cell)
	}
	p.line = content{}
}

// table follows the table model of the HTML standard: a span ends with its row group, and the foot comes last.
// A table within a cell follows the outer one.
func (p *page) table(table *html.Node) {
	var groups, feet, inner []*html.Node
	var columns []look
	for child := range table.ChildNodes() {
		switch {
		case is(child, "caption"):
			p.flow(child)
			p.endLine()
		case is(child, "colgroup"):
			columns = p.appendColumns(columns, child)
		case is(child, "thead", "tbody"):
			groups = append(groups, child)
		case is(child, "tfoot"):
			feet = append(feet, child)
		}
	}
	for _, group := range append(groups, feet...) {
		inner = append(inner, p.rowGroup(group, columns)...)
	}
	for _, nested := range inner {
		p.table(nested)
	}
}

func (p *page) appendColumns(columns []look, group *html.Node) []look {
	for _, column := range children(group, "col") {
		count := min(max(1, span(column, "span")), ooxml.MaxColumns-len(columns))
		columns = append(columns, slices.Repeat([]look{{format: p.css.lookOf(column).format}}, count)...)
	}
	return columns
}

func children(parent *html.Node, tags ...string) (found []*html.Node) {
	for child := range parent.ChildNodes() {
		if is(child, tags...) {
			found = append(found, child)
		}
	}
	return found
}

// span reads the digits that an attribute starts with; 1 without any.
func span(element *html.Node, key string) int {
	text := strings.TrimSpace(attribute(element, key))
	digits := text[:len(text)-len(strings.TrimLeft(text, "0123456789"))]
	if count := ooxml.Index([]byte(digits)); count >= 0 {
		return count
	}
	return 1
}

// rowGroup returns the tables that stand within its cells.
func (p *page) rowGroup(group *html.Node, columns []look) (inner []*html.Node) {
	const widest = 1000 // as the standard has it
	rows, below := children(group, "tr"), covered{}
	for i, row := range rows {
		p.row++
		at, ofRow := ooxml.Position{Row: p.row}, p.css.lookOf(row)
		if ofRow.isHidden() {
			p.b.Hide(at.Row)
		}
		for _, cell := range children(row, "td", "th") {
			if p.b.Err() != nil {
				return nil
			}
			at.Column = below.next(at)
			l := p.css.lookOf(cell).over(ofRow)
			if at.Column <= len(columns) {
				l = l.over(columns[at.Column-1])
			}
			inner = append(inner, p.cell(cell, at, l)...)
			left := len(rows) - i
			down, across := min(cmp.Or(span(cell, "rowspan"), left), left), min(max(1, span(cell, "colspan")), widest)
			p.b.Merge(at, down, across)
			below.add(at, down, across)
			at.Column += across - 1
		}
	}
	return inner
}
