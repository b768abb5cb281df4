// Package template builds the empty axis list from the readers' own columns.
package template

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const (
	headerRow     = 3 // under the groups and the help
	validatedRows = 2000
)

// group is a run of columns under one heading.
type group struct {
	english, german string
	fields          rules.Field
}

var axisGroups = []group{
	{"Identification", "Kennzeichnung", rules.Machine | rules.Name},
	{"Gear unit and motor", "Getriebe und Motor", rules.Drive | rules.N1N | rules.MOp | rules.N1Lim},
	{"Conditions", "Einsatzbedingungen", rules.Mounting | rules.Ambient | rules.Altitude | rules.Mode | rules.HoursPerDay |
		rules.LoadChanges | rules.L10hRequired | rules.ATEX | rules.Seal | rules.SwingAngle | rules.ServiceFactor | rules.BacklashMax | rules.InertiaRatioMax},
	{"Load, first way: an operating point", "Last, erste Art: ein Betriebspunkt", rules.N2m | rules.N2max | rules.M2eq | rules.M2eff | rules.M2acc | rules.M2NOT | rules.ED},
	{"Load, second way: a move (with max. speed). Third way: segments on the next sheet", "Last, zweite Art: eine Bewegung (mit max. Drehzahl). Dritte Art: Abschnitte auf dem nächsten Blatt", rules.MoveFields},
	{"Forces on the output shaft", "Kräfte an der Abtriebswelle", rules.F2ax | rules.F2rad | rules.F2axEq | rules.F2radEq | rules.F2axNOT | rules.F2radNOT | rules.X2 | rules.Y2 | rules.M2k | rules.M2kEq},
}

var cycleGroups = []group{
	{"As in the axis list, in every row", "Wie in der Achsliste, in jeder Zeile", rules.Machine | rules.Name},
	{"One row a segment, in the order of the cycle", "Eine Zeile je Abschnitt, in der Reihenfolge des Zyklus", rules.SegmentFields},
}

type builder struct {
	words.Language
	*fresh.Workbook
	groupStyles [2]int
	centred     int
}

// Write writes the template.
func Write(w io.Writer, drives *catalog.Catalog, l words.Language) error {
	b := builder{Language: l, Workbook: fresh.New()}
	defer b.Close()
	for i, color := range []string{"D5E0EE", "B4C7E0"} {
		b.groupStyles[i] = b.Style(excelize.Style{Font: &excelize.Font{Bold: true}, Fill: fresh.Solid(color), Alignment: &excelize.Alignment{Horizontal: "center"}})
	}
	b.centred = b.Style(excelize.Style{Alignment: &excelize.Alignment{Horizontal: "center"}})
	axes, cycles, examples, lists := l.T("Axes", "Achsen"), l.T("Cycles", "Zyklen"), l.T("Examples", "Beispiele"), l.T("Drives", "Antriebe")
	for _, name := range []string{axes, cycles, examples, lists} {
		b.AddSheet(name)
	}
	b.dropDowns(axes, b.driveList(lists, drives))
	b.inputSheet(axes, axisGroups)
	b.inputSheet(cycles, cycleGroups)
	b.examples(examples)
	return b.Write(w)
}

func columnsOf(groups []group) (columns []*readers.Column) {
	for _, g := range groups {
		for _, column := range readers.Columns() {
			if column.Field.Has(g.fields) && column.Name == column.Field.String() {
				columns = append(columns, column)
			}
		}
	}
	return columns
}

func (b *builder) widths(groups []group) (widths []float64) {
	for _, column := range columnsOf(groups) {
		width := 19
		for word := range strings.FieldsSeq(b.T(column.Title, column.TitleDE)) {
			width = max(width, utf8.RuneCountInString(word)+4)
		}
		if column.Field == rules.Drive {
			width = 38
		}
		widths = append(widths, float64(width))
	}
	return widths
}

func (b *builder) inputSheet(name string, groups []group) {
	sheet := b.Stream(name, b.widths(groups), ooxml.Position{Row: headerRow, Column: 2})
	asText := b.Style(excelize.Style{NumFmt: 49})
	sheet.StyleColumn(1, asText) // a name such as 007 or 1-2 stays as typed
	sheet.StyleColumn(2, asText)
	b.heading(sheet, groups)
	sheet.End()
}

// heading writes the groups, the help and the header.
func (b *builder) heading(sheet *fresh.Sheet, groups []group) {
	var titles, help, header []excelize.Cell
	var spans [][2]int
	for i, g := range groups {
		first := len(titles) + 1
		for range columnsOf([]group{g}) {
			titles = append(titles, fresh.Text("", b.groupStyles[i%2]))
		}
		titles[first-1], spans = fresh.Text(b.T(g.english, g.german), b.groupStyles[i%2]), append(spans, [2]int{first, len(titles)})
	}
	for _, column := range columnsOf(groups) {
		title := b.T(column.Title, column.TitleDE)
		if unit := column.Unit(); unit != "" {
			if column.Field.Has(rules.LoadFields | rules.N1N | rules.MOp | rules.X2 | rules.Y2) {
				title += "\n" + column.Name
			}
			title += " [" + b.Unit(unit) + "]"
		}
		help, header = append(help, fresh.Text(b.T(column.Help, column.HelpDE), b.Help)), append(header, fresh.Text(title, b.Header))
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
	sheet.Add(fresh.Text(signature.SheetTitle+b.T("Drives with ratings", "Antriebe mit Kennwerten"), b.Workbook.Title))
	for _, drive := range slices.Compact(names) {
		sheet.Add(fresh.Text(drive, 0))
	}
	sheet.End()
	return fmt.Sprintf("%s!$A$2:$A$%d", ooxml.QuoteSheet(name), sheet.Rows)
}

func (b *builder) dropDowns(sheet, driveRange string) {
	for i, column := range columnsOf(axisGroups) {
		list := excelize.NewDataValidation(true)
		list.Sqref = ooxml.Range{From: ooxml.Position{Row: headerRow + 1, Column: i + 1}, To: ooxml.Position{Row: validatedRows, Column: i + 1}}.String()
		if choices := column.Choices(b.German); choices != nil {
			b.Track(list.SetDropList(choices))
			list.SetError(excelize.DataValidationErrorStyleStop, b.T(column.Title, column.TitleDE), strings.Join(choices, ", "))
		} else if column.Field == rules.Drive {
			list.SetSqrefDropList(driveRange) // without an error: a drive that is not listed may be typed
		} else {
			continue
		}
		b.Track(b.AddDataValidation(sheet, list))
	}
}
