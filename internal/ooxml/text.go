package ooxml

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/axischeck/axischeck/internal/message"
)

// Run is a stretch of a cell's text with one formatting.
type Run struct {
	Text           string
	Struck, Raised bool
	Own            bool // it has a font of its own, and not the cell's
}

// list adds a text to those of the workbook.
func (w *Workbook) list(text string, runs []Run) uint32 {
	at := uint32(len(w.texts))
	if w.texts = append(w.texts, text); runs != nil {
		w.runs[at] = runs
	}
	return at
}

func (w *Workbook) readSharedTexts() error {
	const maxTexts, maxTextsMB = 2_000_000, 100
	name := w.Relationships.Target(w.Relationships.OfKind("sharedStrings"))
	if !w.Has(name) {
		return nil
	}
	content, err := w.read(name, maxTextsMB)
	if err != nil {
		return err
	}
	var text []byte
	var runs []Run
	scanner := scanBytes(content)
	for err == nil && scanner.SkipTo("si") {
		text, runs, err = scanner.appendItem(text[:0])
		w.sharedTexts = w.list(string(text), runs) + 1
		// Each run of formatted text takes as much memory as a text of its own.
		if scanner.elements > 2*maxTexts {
			return message.Exceeds(maxTexts, message.Texts)
		}
	}
	if err = cmp.Or(err, scanner.Err()); err != nil {
		return damaged(name, err)
	}
	return nil
}

// appendItem reads a string item to its end.
func (s *Scanner) appendItem(text []byte) (_ []byte, runs []Run, err error) {
	var run Run
	for depth, inside := s.Depth(), s.Kind == Start; inside && err == nil && s.Next() && s.Depth() >= depth; {
		if s.Kind != Start && s.Kind != Empty {
			continue
		}
		switch string(s.Name) {
		case "t":
			start, inRun := len(text), s.Depth() > depth+1
			if text, err = s.appendText(text); inRun || runs != nil {
				run.Text = string(text[start:])
				runs, run = append(runs, run), Run{}
			}
		case "r":
			run = Run{}
		case "rPr":
			run.Own = true
		case "strike":
			value := s.Attributes().Get("val")
			run.Struck = value == nil || IsTrue(value)
		case "vertAlign":
			run.Raised = string(s.Attributes().Get("val")) == "superscript"
		case "rPh":
			s.Skip()
		}
	}
	return text, runs, err
}

// appendText reads the current element to its end, and appends the text in it.
func (s *Scanner) appendText(text []byte) ([]byte, error) {
	for depth, inside := s.Depth(), s.Kind == Start; inside && s.Next() && s.Depth() >= depth; {
		if s.Kind != Text {
			continue
		}
		if isPlain(s.Raw) {
			text = append(text, s.Raw...)
			continue
		}
		decoded, err := s.Text()
		if err != nil {
			return text, err
		}
		text = append(text, unescapeControls(decoded)...)
	}
	return text, nil
}

func isPlain(raw []byte) bool {
	for _, c := range raw {
		if c == '&' || c == '_' || c == '<' || c == '\r' || c >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

var (
	entity  = regexp.MustCompile(`&(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);`)
	control = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)
)

// Text decodes the current token, and refuses one that is no sound XML.
func (s *Scanner) Text() (string, error) {
	if !utf8.Valid(s.Raw) ||
		(s.Raw[0] != '<' && bytes.IndexByte(s.Raw, '&') >= 0 &&
			bytes.IndexByte(entity.ReplaceAll(s.Raw, nil), '&') >= 0) {
		return "", fmt.Errorf("the text %.20q cannot be decoded", s.Raw)
	}
	return Unescape(s.Raw), nil
}

func unescapeControls(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return control.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16) // the pattern admits hex digits only
		return string(rune(code))
	})
}

// FirstText returns what cell A1 of a sheet holds, which needs no survey.
func (w *Workbook) FirstText(sheet *Sheet) string {
	part, err := w.Open(sheet.Part)
	if err != nil {
		return ""
	}
	defer part.Close()
	s := w.newSurveyor(part)
	if s.cursor.Row = 1; !s.SkipTo("c") || string(s.Attributes().Get("r")) != "A1" || s.cell() != nil ||
		len(s.cells) == 0 {
		return ""
	}
	text, _ := w.Value(&RowFacts{values: string(s.values)}, s.cells[0])
	return text
}

// Tables returns the parts of a surveyed sheet's Excel tables.
func (w *Workbook) Tables(sheet *Sheet) (parts []string) {
	listed := sheet.Survey.Frame.Root().Child("tableParts")
	if listed == nil {
		return nil
	}
	if relationships, err := w.Package.Relationships(sheet.Part); err == nil {
		byID := relationships.ByID()
		for entry := range listed.All("tablePart") {
			parts = append(parts, relationships.Target(byID[entry.Get(":id")]))
		}
	}
	return parts
}
