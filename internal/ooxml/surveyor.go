package ooxml

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/message"
)

type surveyor struct {
	*Scanner
	workbook *Workbook
	survey   Survey
	cursor   Cursor
	cells    []CellFacts
	values   []byte
	masters  map[string]master // of shared formulas, by their index
}

func (w *Workbook) newSurveyor(part io.Reader) *surveyor {
	return &surveyor{
		Scanner: NewScanner(part), workbook: w, masters: map[string]master{},
		survey: Survey{Shared: map[Position]Position{}, Masters: map[Position]bool{}},
	}
}

type master struct {
	formula string
	at      Position
}

// Survey reads a sheet to its end, and so proves that it is whole.
func (w *Workbook) Survey(ctx context.Context, sheet *Sheet) error {
	part, err := w.Open(sheet.Part)
	if err != nil {
		return err
	}
	defer part.Close()
	s := w.newSurveyor(part)
	if err := s.sheet(ctx); err != nil {
		if _, worded := errors.AsType[message.Text](err); worded || ctx.Err() != nil {
			return err
		}
		if errors.Is(err, errLongToken) {
			return message.Exceeds(maxRowMB, message.RowLength)
		}
		return damaged(sheet.Name, err)
	}
	sheet.Survey = &s.survey
	return nil
}

func (s *surveyor) sheet(ctx context.Context) (err error) {
	var frame []byte
	for s.Next() {
		if frame = append(frame, s.Raw...); len(frame) > maxPartMB<<20 {
			return message.Exceeds(maxPartMB, message.PartSize)
		}
		if s.Kind == Start && s.Depth() == 2 && string(s.Name) == "sheetData" {
			if err := s.rows(ctx); err != nil {
				return err
			}
			frame = append(frame, s.Raw...)
		}
	}
	if s.Err() != nil {
		return s.Err()
	}
	if s.survey.Frame, err = Parse(frame); err != nil {
		return err
	}
	lists := slices.DeleteFunc(slices.Collect(s.survey.Frame.Descendants()),
		func(n *Node) bool { return n.Name != "sheetData" })
	if len(lists) != 1 || lists[0] != s.survey.Frame.Root().Child("sheetData") || slices.Contains(frame, 0) {
		return errors.New("it is not a worksheet")
	}
	for merge := range s.survey.Frame.Root().Child("mergeCells").All("mergeCell") {
		if area := ParseRange(merge.Get("ref")); area.From.Row > 0 && area.From.Column > 0 && area.Contains(area.To) {
			s.survey.Merges = append(s.survey.Merges, area)
			if area.To.Column <= maxFormattedColumn {
				s.survey.LastColumn = max(s.survey.LastColumn, area.To.Column)
			}
		}
	}
	return nil
}

func (s *surveyor) rows(ctx context.Context) error {
	for start := s.Offset(); s.Next() && s.Depth() >= 2; start = s.Offset() {
		if !s.Opens("row") {
			s.Skip()
		} else if err := cmp.Or(ctx.Err(), s.row()); err != nil {
			return err
		}
		if s.Offset()-start > maxRowMB<<20 {
			return message.Exceeds(maxRowMB, message.RowLength)
		}
	}
	return s.Err()
}

func (s *surveyor) row() error {
	attributes := s.Attributes()
	if err := s.cursor.EnterRow(attributes.Get("r")); err != nil || s.Kind == Empty {
		return err
	}
	hidden, stored := IsTrue(attributes.Get("hidden")), 0
	s.cells, s.values = s.cells[:0], s.values[:0]
	for s.Next() && s.Depth() >= 3 {
		if stored++; !s.Opens("c") {
			s.Skip()
		} else if err := s.cell(); err != nil {
			return err
		}
	}
	// Empty cells and the gaps between cells cost time too, if less.
	cost := max(len(s.cells), stored/2)
	if len(s.cells) > 0 {
		cost = max(cost, int(s.cells[len(s.cells)-1].Column)/10)
		s.survey.Rows = append(s.survey.Rows,
			RowFacts{int32(s.cursor.Row), hidden, slices.Clone(s.cells), string(s.values)})
	}
	if s.workbook.cells += cost; s.workbook.cells > maxCells {
		return message.Exceeds(maxCells, message.Cells)
	}
	return nil
}

func (s *surveyor) cell() error {
	var reference []byte
	var c content
	style := 0
	for name, value, rest := s.Attributes().Cut(); name != nil; name, value, rest = rest.Cut() {
		switch string(name) {
		case "r":
			reference = value
		case "s":
			style = Index(value)
		case "t":
			c.Kind, c.shared = kindOf(value), string(value) == "s"
		}
	}
	if err := s.cursor.EnterCell(reference); err != nil {
		return err
	}
	if err := s.read(&c); err != nil {
		return err
	}
	if c.Kind != blankCell {
		c.Column, c.Style = uint16(s.cursor.Column), uint16(min(max(style, 0), math.MaxUint16))
		s.cells = append(s.cells, c.CellFacts)
	}
	if c.Kind != blankCell || (style > 0 && s.cursor.Column <= maxFormattedColumn) {
		s.survey.LastColumn = max(s.survey.LastColumn, s.cursor.Column)
	}
	return nil
}

func kindOf(t []byte) CellKind {
	switch string(t) {
	case "n":
		return NumberCell
	case "b":
		return BooleanCell
	case "d":
		return DateCell
	case "e":
		return ErrorCell
	default:
		return TextCell
	}
}

// content is a cell while it is being read.
type content struct {
	CellFacts
	shared, stored bool
	formula        *formula
}

type formula struct {
	master
	array Range
}

// read reads a cell to its end and corrects the kind that it claims.
func (s *surveyor) read(c *content) (err error) {
	start := len(s.values)
	for hasContent := s.Kind == Start; hasContent && err == nil && s.Next() && s.Depth() >= 4; {
		switch {
		case s.Opens("v") && !c.listed:
			c.stored = true
			s.values, err = s.appendText(s.values)
		case s.Opens("is"):
			s.values, c.stored = s.values[:start], true
			err = s.inlineText(c)
		case s.Opens("f"):
			c.formula, err = s.formula()
		default:
			s.Skip()
		}
	}
	value := s.values[start:]
	switch {
	case c.formula != nil && !c.listed && s.lacksResult(c, value):
		s.keepFormula(c)
	case c.shared && len(value) > 0:
		c.listed, c.at = true, uint32(Index(value))
		if c.at >= s.workbook.sharedTexts {
			c.Kind, c.at = ErrorCell, s.workbook.list("#?", nil)
		}
	case len(value) > math.MaxUint16:
		c.listed, c.at = true, s.workbook.list(string(value), nil)
	}
	if c.listed {
		s.values = s.values[:start]
	} else {
		c.at, c.length = uint32(start), uint16(len(value))
	}
	if c.Kind != UncachedCell && ((c.listed && s.workbook.texts[c.at] == "") || (!c.listed && len(value) == 0)) {
		c.Kind = blankCell
	}
	return err
}

func (s *surveyor) lacksResult(c *content, value []byte) bool {
	return IsPlaceholder(string(value), c.Kind == TextCell && c.stored, s.workbook.HasPlaceholders)
}

func (s *surveyor) inlineText(c *content) (err error) {
	start := len(s.values)
	var runs []Run
	if s.values, runs, err = s.appendItem(s.values); runs != nil {
		c.listed, c.at = true, s.workbook.list(string(s.values[start:]), runs)
	}
	return err
}

func (s *surveyor) formula() (*formula, error) {
	attributes := s.Attributes()
	kind, index, area := string(attributes.Get("t")), string(attributes.Get("si")),
		ParseRange(string(attributes.Get("ref")))
	text, err := s.appendText(nil)
	f := &formula{master: master{string(text), s.cursor.Position}}
	switch {
	case kind == "shared" && f.formula != "":
		s.masters[index], s.survey.Masters[f.at] = f.master, true
	case kind == "shared":
		f.master = s.masters[index]
	case kind != "" && kind != "normal":
		f.formula, f.array = "{"+f.formula+"}", area
	}
	s.survey.Formulas = append(s.survey.Formulas, Formula{s.cursor.Position, f.formula})
	return f, err
}

func (s *surveyor) keepFormula(c *content) {
	c.Kind, c.listed, c.at = UncachedCell, true, s.workbook.list(c.formula.formula, nil)
	if area := c.formula.array; area.From != area.To && area.Contains(s.cursor.Position) {
		s.survey.Arrays = append(s.survey.Arrays, area)
	}
	if c.formula.at != s.cursor.Position {
		s.survey.Shared[s.cursor.Position] = c.formula.at
	}
}
