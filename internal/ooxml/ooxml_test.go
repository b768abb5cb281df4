package ooxml_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
	kit "github.com/axischeck/axischeck/internal/testkit"
)

func check[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestReferences(t *testing.T) {
	for reference, want := range map[string]ooxml.Position{
		"A1": {Row: 1, Column: 1}, "$AB$12": {Row: 12, Column: 28}, "XFD1048576": {Row: 1 << 20, Column: 1 << 14},
		"XFE1": {}, "A1048577": {}, "1A": {}, "A 1": {},
	} {
		check(t, reference, ooxml.ParsePosition(reference), want)
		if want.Row > 0 {
			check(t, "its name", want.String(), strings.ReplaceAll(reference, "$", ""))
		}
	}
	for other, want := range map[string]bool{"C3:D4": true, "B2": true, "A1:Z9": true, "D2:E3": false, "B4:C5": false} {
		check(t, "B2:C3 overlaps "+other, ooxml.ParseRange("B2:C3").Overlaps(ooxml.ParseRange(other)), want)
	}
	check(t, "a sheet", ooxml.QuoteSheet("d'axes"), "'d''axes'")
}

func TestTextIsEscapedAndClipped(t *testing.T) {
	for text, want := range map[string]string{
		"plain": "plain", "a<b & c": "a&lt;b &amp; c", "a\x01b": "a_x0001_b", "_x0041_": "_x005F_x0041_",
		"a\nb": "a\nb",
	} {
		check(t, text, string(ooxml.AppendCellText(nil, text)), want)
	}
	for text, want := range map[string]string{"abcd": "abcd", "äöüß": "äöüß", "abcde": "abc…", "ab😀😀": "ab…"} {
		check(t, text, ooxml.Clip(text, 4), want)
	}
}

func TestAttributes(t *testing.T) {
	attributes := ooxml.Attributes(` a="1" r:id='x' b = "2"`)
	for name, want := range map[string]string{"a": "1", ":id": "x", "b": "2", "id": ""} {
		check(t, name, string(attributes.Get(name)), want)
	}
	check(t, "with", string(attributes.With("a", `"`)), ` a="&#34;" r:id='x' b = "2"`)
	check(t, "without", string(attributes.Without("r:id")), ` a="1" b = "2"`)
}

func TestADocumentComesBackAsItWas(t *testing.T) {
	for xml, isWhole := range map[string]bool{
		`<?xml version="1.0"?><x:a xmlns:x="u"><!-- c --><x:b c="&amp;">t<![CDATA[<]]></x:b><d/></x:a>`: true,
		`<a><b></a>`: false, `<a>`: false, `<a b="`: false,
	} {
		document, err := ooxml.Parse([]byte(xml))
		check(t, xml+" parses", err == nil, isWhole)
		if err == nil {
			check(t, "written again", string(document.AppendXML(nil)), xml)
		}
	}
}

func survey(t *testing.T, rows string) (*ooxml.Workbook, error) {
	t.Helper()
	parts := kit.Workbook(kit.Sheet{Name: "S", XML: "<sheetData>" + rows + "</sheetData>"})
	content := parts.With("sharedStrings", "sst", `<si><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></si>`).Zip(t)
	workbook, err := ooxml.OpenWorkbook(bytes.NewReader(content), int64(len(content)))
	kit.Must(t, err)
	return workbook, workbook.Survey(t.Context(), workbook.Sheets[0])
}

func TestWhatACellHolds(t *testing.T) {
	for _, c := range []struct {
		xml, text string
		kind      ooxml.CellKind
	}{
		{`<c><v>1.5</v></c>`, "1.5", ooxml.NumberCell},
		{`<c t="s"><v>0</v></c>`, "ab", ooxml.TextCell},
		{`<c t="s"><v>7</v></c>`, "#?", ooxml.ErrorCell},
		{`<c t="inlineStr"><is><t>a_x000A_&lt;</t></is></c>`, "a\n<", ooxml.TextCell},
		{`<c t="b"><v>1</v></c>`, "1", ooxml.BooleanCell},
		{`<c><f>1+1</f><v>2</v></c>`, "2", ooxml.NumberCell},
		{`<c><f>1+1</f></c>`, "1+1", ooxml.UncachedCell},
	} {
		workbook, err := survey(t, "<row>"+c.xml+"</row>")
		kit.Must(t, err)
		first := ooxml.Position{Row: 1, Column: 1}
		cell, _ := workbook.Sheets[0].Survey.Cell(first)
		check(t, c.xml, cell.Kind, c.kind)
		check(t, c.xml, workbook.Text(workbook.Sheets[0], first), c.text)
	}
}

func TestASheetOutOfOrderIsDamaged(t *testing.T) {
	for rows, want := range map[string]string{
		`<row r="2"/><row r="1"/>`:                `row "1" is out of order`,
		`<row r="1"><c r="B1"/><c r="A1"/></row>`: `cell "A1" is out of order`,
		`<row r="1048577"/>`:                      "past the limit",
	} {
		_, err := survey(t, rows)
		kit.Contains(t, fmt.Sprint(err), want)
	}
}
