package writers_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
	kit "github.com/axischeck/axischeck/internal/testkit"
)

// repairFaults lists what makes Excel offer a repair, although the Open XML validator lets it pass.
func repairFaults(t *testing.T, parts kit.Parts) (faults []string) {
	t.Helper()
	if parts["xl/workbook.xml"] == "" {
		return nil
	}
	content := parts.Zip(t)
	workbook, err := ooxml.OpenWorkbook(bytes.NewReader(content), int64(len(content)))
	kit.Must(t, err)
	var formulas, tables []string
	for name := range workbook.Document.Root().Child("definedNames").All("definedName") {
		formulas = append(formulas, name.Text())
	}
	for _, sheet := range workbook.Sheets {
		kit.Must(t, workbook.Survey(t.Context(), sheet))
		faults = append(faults, mergeFaults(sheet)...)
		formulas = append(formulas, formulasOf(sheet)...)
		for _, part := range workbook.Tables(sheet) {
			table := tree(t, parts[part])
			tables = append(tables, strings.ToLower(table.Get("displayName")))
			faults = append(faults, tableFaults(workbook, sheet, table)...)
		}
	}
	for _, formula := range formulas {
		faults = append(faults, formulaFaults(formula, workbook.Sheets, tables)...)
	}
	for format := range workbook.Styles.Root().Child("numFmts").All("numFmt") {
		if code := format.Get("formatCode"); localisedCode.MatchString(quotedText.ReplaceAllString(code, "")) {
			faults = append(faults, "the format "+code+" is localised")
		}
	}
	return faults
}

var (
	localisedCode = regexp.MustCompile(`(?i)\[(rot|blau|grün|rouge|rosso|rojo|rood)\]|#\.##0|TT|JJ|Standard`)
	quotedText    = regexp.MustCompile(`"[^"]*"`)
	quotedSheet   = regexp.MustCompile(`'(?:[^']|'')+'!`)
	tableInUse    = regexp.MustCompile(`([\pL_][\pL\d_.]*)\[`)
	plainName     = regexp.MustCompile(`^[\pL_][\pL\d_.]*$`)
)

func formulasOf(sheet *ooxml.Sheet) (formulas []string) {
	for _, formula := range sheet.Survey.Formulas {
		formulas = append(formulas, formula.Text)
	}
	for node := range sheet.Survey.Frame.Descendants() {
		if strings.HasPrefix(node.Name, "formula") || node.Name == "hyperlink" {
			formulas = append(formulas, node.Text()+node.Get("location"))
		}
	}
	return formulas
}

func mergeFaults(sheet *ooxml.Sheet) (faults []string) {
	for i, area := range sheet.Survey.Merges {
		if slices.ContainsFunc(sheet.Survey.Merges[:i], area.Overlaps) {
			faults = append(faults, sheet.Name+": the merge "+area.String()+" overlaps another")
		}
	}
	return faults
}

func tableFaults(workbook *ooxml.Workbook, sheet *ooxml.Sheet, table *ooxml.Node) (faults []string) {
	at, seen := ooxml.ParseRange(table.Get("ref")).From, map[string]bool{}
	for column := range table.Child("tableColumns").All("tableColumn") {
		name := strings.ReplaceAll(column.Get("name"), "_x000a_", "\n")
		if table.Get("headerRowCount") != "0" && name != workbook.Text(sheet, at) {
			faults = append(faults, "the table column "+name+" differs from its header cell")
		}
		if seen[strings.ToLower(name)] {
			faults = append(faults, "the table column "+name+" stands twice")
		}
		seen[strings.ToLower(name)] = true
		at.Column++
	}
	return faults
}

func formulaFaults(formula string, sheets []*ooxml.Sheet, tables []string) (faults []string) {
	bare := quotedSheet.ReplaceAllStringFunc(quotedText.ReplaceAllString(formula, ""),
		func(string) string { return "!" })
	for _, sheet := range sheets {
		isUnquoted := !plainName.MatchString(sheet.Name) && strings.Contains(bare, sheet.Name+"!")
		if isUnquoted || (strings.Contains(bare, "'") && !strings.Contains(bare, "[")) {
			faults = append(faults, "a sheet's name is not quoted in "+formula)
		}
	}
	for _, match := range tableInUse.FindAllStringSubmatch(bare, -1) {
		if !slices.Contains(tables, strings.ToLower(match[1])) {
			faults = append(faults, "the table "+match[1]+" is gone")
		}
	}
	return faults
}

func TestEachCauseOfARepairIsFound(t *testing.T) {
	const cells = `<sheetData><row><c><f>Gone[a]+My sheet!A1</f></c></row></sheetData>`
	const merges = `<mergeCells><mergeCell ref="A2:B3"/><mergeCell ref="B3:C4"/></mergeCells>`
	parts := kit.Workbook(kit.Sheet{Name: "My sheet", XML: cells + merges}).
		With("styles", "styleSheet", `<numFmts><numFmt formatCode="#.##0;[ROT]0"/></numFmts>`)
	kit.Contains(t, fmt.Sprint(repairFaults(t, parts)), "overlaps", "not quoted", "Gone is gone", "localised")
	table := kit.Unzip(t, "testdata/formats/table-title-other-case.xlsx").
		Replace(t, "xl/tables/table1.xml", `name="axis"`, `name="Machine"`)
	kit.Contains(t, fmt.Sprint(repairFaults(t, table)), "differs from its header", "stands twice")
}
