// Package template builds the empty axis list from the readers' own columns.
package template

import (
	_ "embed"
	"fmt"
	_ "image/png" // for excelize to measure the sketch
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const validatedRows = 2000

//go:embed sketch.png
var sketch []byte

type builder struct {
	words.Language
	*fresh.Workbook
	groupStyles           [2]int
	centred, needed, lead int
}

// Write writes the template.
func Write(w io.Writer, drives *catalog.Catalog, l words.Language) error {
	b := builder{Language: l, Workbook: fresh.New()}
	defer b.Close()
	for i, color := range []string{"D5E0EE", "B4C7E0"} {
		b.groupStyles[i] = b.Style(excelize.Style{
			Font: &excelize.Font{Bold: true}, Fill: fresh.Solid(color),
			Alignment: &excelize.Alignment{Horizontal: "center"},
		})
	}
	b.centred = b.Style(excelize.Style{Alignment: &excelize.Alignment{Horizontal: "center"}})
	b.needed = b.Style(excelize.Style{
		Font: &excelize.Font{Bold: true, Color: fresh.White}, Fill: fresh.Solid("1E6B4F"),
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center", WrapText: true},
	})
	b.lead = b.Style(excelize.Style{
		Font:      &excelize.Font{Size: 12, Color: fresh.Navy},
		Alignment: &excelize.Alignment{Vertical: "center", WrapText: true, Indent: 1, Horizontal: "left"},
	})
	b.AddSheet(l.T("Start"))
	for _, f := range forms {
		b.AddSheet(b.T(f.name))
	}
	examples, lists := l.T("Examples"), l.T("Drives")
	b.AddSheet(examples)
	b.AddSheet(lists)
	driveRange := b.driveList(lists, drives)
	for _, f := range forms {
		b.inputSheet(f, driveRange)
	}
	b.examples(examples)
	b.start(l.T("Start"))
	return b.Write(w)
}

func (b *builder) widths(groups []group) (widths []float64) {
	for _, column := range fieldsOf(groups...) {
		width := 19
		for word := range strings.FieldsSeq(b.TitleOf(column.Column)) {
			width = max(width, utf8.RuneCountInString(word)+4)
		}
		if column.Field == rules.Drive {
			width = 38
		}
		widths = append(widths, float64(width))
	}
	return widths
}

func (b *builder) inputSheet(f form, driveRange string) {
	name, frozen := b.T(f.name), ooxml.Position{Row: 3, Column: 2}
	headerRow, isShort := frozen.Row, f.lead != ""
	if isShort {
		headerRow, frozen = headerRow+1, ooxml.Position{}
		b.Track(b.AddPictureFromBytes(name, "D1",
			&excelize.Picture{Extension: ".png", File: sketch, Format: &excelize.GraphicOptions{
				ScaleX: 0.5, ScaleY: 0.5, Positioning: "oneCell", AltText: b.T("x2, y2 and the incline"),
			}}))
	}
	b.dropDowns(name, fieldsOf(f.groups...), headerRow, driveRange)
	sheet := b.Stream(name, b.widths(f.groups), frozen)
	asText := b.Style(excelize.Style{NumFmt: 49})
	sheet.StyleColumn(1, asText) // a name such as 007 or 1-2 stays as typed
	sheet.StyleColumn(2, asText)
	if isShort {
		sheet.Next.Height = 130
		sheet.Add(fresh.Text(b.T(f.lead)+
			b.T("\n\nGreen columns with a star are needed. Leave blank what you do not know: "+
				"the check asks for it if it matters."), b.lead))
		sheet.Merge(1, 3)
	}
	b.heading(sheet, f.groups)
	sheet.End()
}

// heading writes the groups, the help and the header.
func (b *builder) heading(sheet *fresh.Sheet, groups []group) {
	var titles, help, header []excelize.Cell
	var spans [][2]int
	for i, g := range groups {
		first := len(titles) + 1
		for range fieldsOf(g) {
			titles = append(titles, fresh.Text("", b.groupStyles[i%2]))
		}
		titles[first-1], spans = fresh.Text(b.T(g.title), b.groupStyles[i%2]), append(spans, [2]int{first, len(titles)})
	}
	for _, f := range fieldsOf(groups...) {
		text := b.HelpOf(f.Column)
		if values, known := typical[input.At(f.Input().Ref)]; known {
			text += b.T("; typically ") + b.T(values)
		}
		help, header = append(help, fresh.Text(text, b.Workbook.Help)), append(header, b.header(f))
	}
	sheet.Add(titles...)
	for _, span := range spans {
		sheet.Merge(span[0], span[1])
	}
	sheet.Add(help...)
	sheet.Add(header...)
}

// driveList writes the designations and returns the range that holds them.
func (b *builder) driveList(name string, drives *catalog.Catalog) string {
	var names []string
	for _, rating := range drives.Ratings() {
		names = append(names, rating.String())
	}
	slices.Sort(names)
	sheet := b.Stream(name, []float64{60}, ooxml.Position{Row: 1})
	sheet.Add(fresh.Text(signature.SheetTitle+b.T("Drives with ratings"), b.Title))
	for _, drive := range slices.Compact(names) {
		sheet.Add(fresh.Text(drive, 0))
	}
	sheet.End()
	return fmt.Sprintf("%s!$A$2:$A$%d", ooxml.QuoteSheet(name), sheet.Rows)
}

func (b *builder) dropDowns(sheet string, fields []field, headerRow int, driveRange string) {
	for i, column := range fields {
		list := excelize.NewDataValidation(true)
		list.Sqref = ooxml.Range{
			From: ooxml.Position{Row: headerRow + 1, Column: i + 1},
			To:   ooxml.Position{Row: validatedRows, Column: i + 1},
		}.String()
		if choices := b.Choices(column.Column); choices != nil {
			b.Track(list.SetDropList(choices))
			list.SetError(excelize.DataValidationErrorStyleStop, b.TitleOf(column.Column), strings.Join(choices, ", "))
		} else if column.Field == rules.Drive {
			list.SetSqrefDropList(driveRange) // without an error: a drive that is not listed may be typed
		} else {
			continue
		}
		b.Track(b.AddDataValidation(sheet, list))
	}
}

// hasSymbol holds the inputs whose header also shows the symbol by which the trade knows them.
var hasSymbol = input.OfMove.Plus(input.OfSegment).With(
	input.N1N, input.MOp, input.N2m, input.N2max, input.M2eq, input.M2eff, input.M2acc, input.M2NOT, input.ED,
	input.N2, input.M2, input.F2ax, input.F2rad, input.F2axEq, input.F2radEq, input.F2axNOT, input.F2radNOT,
	input.X2, input.Y2)

func (b *builder) header(f field) excelize.Cell {
	text, style := b.TitleOf(f.Column), b.Header
	if f.needed {
		text, style = text+" *", b.needed
	}
	if unit := f.Unit(); unit != "" {
		if hasSymbol.Has(input.At(f.Input().Ref)) {
			text += "\n" + f.Name
		}
		text += " [" + b.Unit(unit) + "]"
	}
	return fresh.Text(text, style)
}
