package ooxml

import (
	"errors"
	"io"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
)

// Workbook is an opened package with its list of sheets.
type Workbook struct {
	*Package
	Part          string
	Document      *Node
	Relationships *Relationships
	StylesPart    string // "" if there is none
	Styles        *Node
	Sheets        []*Sheet // worksheets only

	emptyStrings []bool // for each shared string
	cells        int    // surveyed so far
}

// Sheet is one worksheet.
type Sheet struct {
	Name   string
	Part   string
	Index  int // among all sheets, charts included
	Hidden bool
	Survey *Survey // nil until it has been surveyed
}

// OpenWorkbook reads the structure of a workbook, but none of its sheets.
func OpenWorkbook(source io.ReaderAt, size int64) (*Workbook, error) {
	p, err := OpenPackage(source, size)
	if err != nil {
		return nil, err
	}
	w := &Workbook{Package: p}
	if err := w.readWorkbookPart(); err != nil {
		return nil, err
	}
	if w.StylesPart = w.Relationships.Target(w.Relationships.OfKind("styles")); !p.Has(w.StylesPart) {
		w.StylesPart = ""
	} else if w.Styles, err = p.Tree(w.StylesPart); err != nil {
		return nil, err
	}
	index := 0
	for entry := range w.Document.Root().Child("sheets").All("sheet") {
		relationship := w.Relationships.WithID(entry.Get(":id"))
		if relationship == nil && entry.Get(":id") != "" {
			return nil, damaged(entry.Get("name"), errors.New("the sheet is missing"))
		}
		if Kind(relationship) == "worksheet" {
			hidden := strings.HasSuffix(strings.ToLower(entry.Get("state")), "hidden")
			w.Sheets = append(w.Sheets, &Sheet{Name: entry.Get("name"), Part: w.Relationships.Target(relationship), Index: index, Hidden: hidden})
		}
		index++
	}
	return w, nil
}

func (w *Workbook) readWorkbookPart() error {
	if w.Has("mimetype") && w.Has("content.xml") {
		return message.OtherFormat("OpenDocument (.ods)")
	}
	root, err := w.Package.Relationships("")
	if err != nil {
		return err
	}
	w.Part = root.Target(root.OfKind("officeDocument"))
	switch {
	case strings.HasSuffix(w.Part, ".bin") || w.Has("xl/workbook.bin"):
		return message.OtherFormat("Excel binary (.xlsb)")
	case w.Part == "" && w.Has("xl/workbook.xml"):
		return damaged(root.Part, errors.New("it names no workbook"))
	case w.Part == "":
		return message.NotATable()
	}
	if w.Document, err = w.Tree(w.Part); err != nil {
		return err
	}
	if w.Document.Root().Name != "workbook" {
		return message.NotATable()
	}
	w.Relationships, err = w.Package.Relationships(w.Part)
	return err
}

// SharedStrings returns the part that holds the texts, or nil. It learns which
// of them are empty, so that a cell that reads as blank can be told from one
// that could not be read. Call it before surveying a sheet that uses them.
func (w *Workbook) SharedStrings() ([]byte, error) {
	const maxStrings, maxStringsMB = 2_000_000, 100
	name := w.Relationships.Target(w.Relationships.OfKind("sharedStrings"))
	if !w.Has(name) {
		return nil, nil
	}
	content, err := w.read(name, maxStringsMB)
	if err != nil {
		return nil, err
	}
	scanner := scanBytes(content)
	for scanner.Next() {
		if scanner.Opens("si") {
			w.emptyStrings = append(w.emptyStrings, !hasText(scanner))
		}
		// Each run of formatted text takes as much memory as a text of its own.
		if scanner.elements > 2*maxStrings {
			return nil, message.Exceeds(maxStrings, message.Texts)
		}
	}
	if err := scanner.Err(); err != nil {
		return nil, damaged(name, err)
	}
	return content, nil
}

// hasText reads a string item to its end.
func hasText(s *Scanner) (found bool) {
	if s.Kind == Empty {
		return false
	}
	inText := false
	for depth := s.Depth(); s.Next() && s.Depth() >= depth; {
		found = found || (inText && s.Kind == Text)
		inText = s.Kind == Start && string(s.Name) == "t"
		if s.Opens("rPh") {
			s.Skip()
		}
	}
	return found
}

// IsStrict reports whether the workbook uses the namespaces of ISO Strict.
func (w *Workbook) IsStrict() bool { return strings.Contains(w.Namespace(), "purl.oclc.org") }

// Namespace is the namespace of the workbook's own elements.
func (w *Workbook) Namespace() string {
	root := w.Document.Root()
	return root.Get(strings.TrimSuffix("xmlns:"+root.Prefix, ":"))
}
