package ooxml

import (
	"errors"
	"io"
	"strings"

	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/signature"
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

	// HasPlaceholders tells that a program which cannot calculate has stored 0 for
	// every formula, and asks for a full calculation when the file is opened.
	HasPlaceholders bool

	texts       []string // the shared ones, then others that do not fit in their row
	runs        map[uint32][]Run
	sharedTexts uint32
	cells       int // surveyed so far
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
	return p.Workbook()
}

// Workbook reads the package as one.
func (p *Package) Workbook() (_ *Workbook, err error) {
	w := &Workbook{Package: p, runs: map[uint32][]Run{}}
	if err := w.readWorkbookPart(); err != nil {
		return nil, err
	}
	if w.StylesPart = w.Relationships.Target(w.Relationships.OfKind("styles")); !p.Has(w.StylesPart) {
		w.StylesPart = ""
	} else if w.Styles, err = p.Tree(w.StylesPart); err != nil {
		return nil, err
	}
	calculation := w.Document.Root().Child("calcPr")
	w.HasPlaceholders = calculation.Is("fullCalcOnLoad") && calculation.Get("calcId") != signature.CalculationID
	index := 0
	byID := w.Relationships.ByID()
	for entry := range w.Document.Root().Child("sheets").All("sheet") {
		relationship := byID[entry.Get(":id")]
		if relationship == nil && entry.Get(":id") != "" {
			return nil, damaged(entry.Get("name"), errors.New("the sheet is missing"))
		}
		if Kind(relationship) == "worksheet" {
			hidden := strings.HasSuffix(strings.ToLower(entry.Get("state")), "hidden")
			w.Sheets = append(w.Sheets,
				&Sheet{
					Name: entry.Get("name"), Part: w.Relationships.Target(relationship), Index: index, Hidden: hidden,
				})
		}
		index++
	}
	return w, w.readSharedTexts()
}

func (w *Workbook) readWorkbookPart() error {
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

// IsStrict reports whether the workbook uses the namespaces of ISO Strict.
func (w *Workbook) IsStrict() bool { return strings.Contains(w.Namespace(), "purl.oclc.org") }

// Namespace is the namespace of the workbook's own elements.
func (w *Workbook) Namespace() string {
	root := w.Document.Root()
	return root.Get(strings.TrimSuffix("xmlns:"+root.Prefix, ":"))
}
