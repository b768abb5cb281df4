package markup

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
)

// page lays a page out as Excel does: its tables under each other, and other text in rows of its own.
type page struct {
	b      *grid.Builder
	css    map[string]string // the declarations of each class
	at     ooxml.Position
	below  covered
	tables int // that are open
	marking
	runs   []grid.Run
	spans  []bool      // for each open span, whether it strikes its text
	cell   *attributes // nil outside a cell
	inside string      // an element whose text is not shown
}

// attributes are those of an element that matter here.
type attributes struct {
	value, format, style, anchor string
	rows, columns                int
}

var (
	cssRule   = regexp.MustCompile(`\.([\w-]+)\s*\{([^}]*)\}`)
	cssFormat = regexp.MustCompile(`mso-number-format\s*:\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|((?:\\.|` +
		`[^;\\])*))`)
	cssEscape    = regexp.MustCompile(`\\([0-9A-F]{4}|.)`)
	cssHidden    = regexp.MustCompile(`display\s*:\s*none`)
	sheetAnchor  = regexp.MustCompile(`^table[1-9]\d*$`) // as LibreOffice starts a further sheet
	whiteSpaces  = regexp.MustCompile(`[ \t\r\n]+`)
	errorValue   = regexp.MustCompile(`^(#[A-Z/0]{3,}[!?]?|Err:\d+)$`)
	errCutOff    = errors.New("a table does not end")
	shownNothing = []string{"style", "script", "title", "xml", "comment"}
)

func readHTML(b *grid.Builder, content io.Reader, css string) error {
	p := &page{b: b, css: map[string]string{}, below: covered{}}
	p.addRules(css)
	b.Start("", false)
	for tokens := html.NewTokenizer(content); b.Err() == nil; {
		switch token := tokens.Next(); token {
		case html.ErrorToken:
			if p.flush(); !errors.Is(tokens.Err(), io.EOF) {
				return tokens.Err()
			}
			if p.tables > 0 {
				return errCutOff
			}
			return nil
		case html.TextToken:
			p.text(string(tokens.Text()))
		case html.StartTagToken, html.SelfClosingTagToken:
			p.open(tokens.Token())
		case html.EndTagToken:
			p.close(tokens.Token().Data)
		default:
		}
	}
	return nil
}

func (p *page) addRules(css string) {
	for _, rule := range cssRule.FindAllStringSubmatch(css, -1) {
		p.css[rule[1]] += rule[2] + ";"
	}
}

func (p *page) text(text string) {
	switch p.inside {
	case "style":
		p.addRules(text)
	case "":
		p.runs = append(p.runs, p.run(whiteSpaces.ReplaceAllString(text, " ")))
	}
}

func (p *page) read(token html.Token) *attributes {
	a := &attributes{rows: 1, columns: 1}
	for _, attribute := range token.Attr {
		switch attribute.Key {
		case "x:num", "sdval":
			a.value = attribute.Val
		case "sdnum": // two locales, then the code
			if parts := strings.SplitN(attribute.Val, ";", 3); len(parts) == 3 {
				a.format = parts[2]
			}
		case "style":
			a.style = attribute.Val + ";" + a.style
		case "class":
			for class := range strings.FieldsSeq(attribute.Val) {
				a.style += p.css[class]
			}
		case "hidden":
			a.style += "display:none;"
		case "name":
			a.anchor = attribute.Val
		case "rowspan":
			a.rows = max(1, ooxml.Index([]byte(attribute.Val)))
		case "colspan":
			a.columns = min(max(1, ooxml.Index([]byte(attribute.Val))), ooxml.MaxColumns)
		}
	}
	return a
}

func (p *page) open(token html.Token) {
	a := p.read(token)
	switch token.Data {
	case "table":
		p.flush()
		p.tables++
	case "tr":
		p.flush()
		if p.at = (ooxml.Position{Row: p.at.Row + 1}); cssHidden.MatchString(a.style) {
			p.b.Hide(p.at.Row)
		}
	case "td", "th":
		p.flush()
		p.cell, p.at.Row = a, max(p.at.Row, 1)
		p.at.Column = p.below.next(p.at)
	case "a":
		if sheetAnchor.MatchString(a.anchor) {
			p.flush()
			p.b.Start("", false)
			p.at, p.below = ooxml.Position{}, covered{}
		}
	case "br", "p", "div", "h1", "h2", "h3", "h4", "li":
		if p.cell == nil {
			p.flush()
		} else {
			p.runs = append(p.runs, p.run("\n"))
		}
	case "span", "font":
		p.spans = append(p.spans, strings.Contains(a.style, "line-through"))
		if p.spans[len(p.spans)-1] {
			p.struck++
		}
	default:
		if p.follow(token.Data, 1); slices.Contains(shownNothing, token.Data) && token.Type == html.StartTagToken {
			p.inside = cmp.Or(p.inside, token.Data)
		}
	}
}

func (p *page) close(tag string) {
	switch tag {
	case "table":
		p.flush()
		p.tables = max(0, p.tables-1)
	case "td", "th", "tr":
		p.flush()
	case "span", "font":
		if last := len(p.spans) - 1; last >= 0 {
			if p.spans[last] {
				p.follow("s", -1)
			}
			p.spans = p.spans[:last]
		}
	case p.inside:
		p.inside = ""
	default:
		p.follow(tag, -1)
	}
}

// flush ends the open cell, or a line of text outside any.
func (p *page) flush() {
	a, cell := p.cell, grid.FromRuns(p.runs, false)
	cell.Text = strings.Trim(cell.Text, " \n\u00A0")
	p.cell, p.runs, p.spans, p.marking = nil, p.runs[:0], nil, marking{}
	if a == nil {
		if cell.Text != "" {
			p.at = ooxml.Position{Row: p.at.Row + 1, Column: 1}
			p.b.Set(p.at, cell)
		}
		return
	}
	if errorValue.MatchString(cell.Text) { // LibreOffice stores a 0 with it
		cell.Kind = grid.Error
	} else if _, err := strconv.ParseFloat(a.value, 64); err == nil {
		cell.Text, cell.Kind = a.value, grid.Number
	}
	style := grid.Style{Struck: strings.Contains(a.style, "line-through")}
	if cell.Kind == grid.Number { // a text shows its unit itself
		style.Format = a.numberFormat()
	}
	style.Apply(&cell)
	p.b.Set(p.at, cell)
	p.b.Merge(p.at, a.rows, a.columns)
	p.below.add(p.at, a.rows, a.columns)
	p.at.Column += a.columns - 1
}

func (a *attributes) numberFormat() *grid.Format {
	declared := cssFormat.FindStringSubmatch(a.style)
	if declared == nil {
		return parseFormat(a.format)
	}
	return parseFormat(cssEscape.ReplaceAllStringFunc(declared[1]+declared[2]+declared[3], func(escape string) string {
		if code, err := strconv.ParseUint(escape[1:], 16, 16); err == nil && len(escape) == 5 {
			return string(rune(code))
		}
		return escape[1:]
	}))
}
