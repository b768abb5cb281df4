package patch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
)

// reference finds a cell, a range or whole columns in a formula, with their sheet if it is named.
var reference = regexp.MustCompile(`(?:('(?:[^']|'')+'|[\pL\pN_.]+)!)?\$?\b([A-Z]{1,` +
	`3})(?:\$?(\d+)\b)?(?::\$?([A-Z]{1,3})\$?(\d*))?`)

// dependence is how far a formula rests on results of ours.
type dependence int

const (
	independent dependence = iota
	overlapping            // a range of the customer's reaches over them
	direct
)

// askToRecalculate has the customer's formulas follow our new results when the workbook
// is opened. LibreOffice follows no such request, so a direct one also loses its stored result.
func (d *Document) askToRecalculate() error {
	if len(d.replaced) == 0 {
		return nil
	}
	most := independent
	for name := range d.workbook.Document.Root().Child("definedNames").All("definedName") {
		if !strings.HasPrefix(name.Get("name"), "_xlnm.") {
			most = max(most, d.dependence(name.Text(), nil))
		}
	}
	for _, source := range d.workbook.Sheets {
		if source.Survey == nil || slices.Contains(d.replaced, source) {
			continue
		}
		for _, formula := range source.Survey.Formulas {
			degree := d.dependence(formula.Text, source)
			if most = max(most, degree); degree == direct {
				sheet, err := d.Sheet(source)
				if err != nil {
					return err
				}
				sheet.outdated[formula.Position] = true
			}
		}
	}
	if most > independent && !d.workbook.HasPlaceholders {
		d.workbook.Document.Root().Ensure("calcPr", workbookOrder).Set("calcId", signature.CalculationID).
			Set("fullCalcOnLoad", "1")
	}
	return nil
}

func (d *Document) dependence(formula string, home *ooxml.Sheet) (most dependence) {
	if strings.Contains(formula, "[") && signature.NamesColumn(formula) {
		return direct
	}
	for _, parts := range reference.FindAllStringSubmatch(formula, -1) {
		name, fromColumn, fromRow, toColumn, toRow := parts[1], parts[2], parts[3], parts[4], parts[5]
		if fromRow == "" && toColumn == "" {
			continue // a function's name
		}
		source := d.sheetNamed(name, home)
		if toColumn == "" {
			toColumn, toRow = fromColumn, fromRow
		}
		if slices.Contains(d.replaced, source) {
			return direct
		}
		if sheet := d.bySource[source]; sheet != nil {
			columns := share(sheet.owned, ooxml.ParsePosition(fromColumn+"1").Column,
				ooxml.ParsePosition(toColumn+"1").Column)
			most = max(most, columns, share(sheet.ownedRows, ooxml.Index([]byte(fromRow)), ooxml.Index([]byte(toRow))))
			if fromRow == "" && len(sheet.ownedRows) > 0 {
				most = max(most, overlapping)
			}
		}
	}
	return most
}

// share tells whether none, some or all of a span of lines are ours.
func share(ours map[int]bool, from, to int) dependence {
	count := 0
	for line := range ours {
		if from <= line && line <= to {
			count++
		}
	}
	switch {
	case count == 0:
		return independent
	case count <= to-from:
		return overlapping
	}
	return direct
}

func (d *Document) sheetNamed(name string, home *ooxml.Sheet) *ooxml.Sheet {
	if name == "" {
		return home
	}
	return d.byName[strings.ToLower(strings.ReplaceAll(strings.Trim(name, "'"), "''", "'"))]
}

// findNamedColumns gives each sheet the last column in which a formula names a single cell, if that
// is within reach of our own.
func (d *Document) findNamedColumns() map[*ooxml.Sheet]int {
	const reach = 60
	last := map[*ooxml.Sheet]int{}
	for _, home := range d.workbook.Sheets {
		for i := 0; home.Survey != nil && i < len(home.Survey.Formulas); i++ {
			for _, parts := range reference.FindAllStringSubmatch(home.Survey.Formulas[i].Text, -1) {
				source, column := d.sheetNamed(parts[1], home), ooxml.ParsePosition(parts[2]+parts[3]).Column
				if source != nil && source.Survey != nil && parts[3] != "" && parts[4] == "" &&
					column <= source.Survey.LastColumn+reach {
					last[source] = max(last[source], column)
				}
			}
		}
	}
	return last
}
