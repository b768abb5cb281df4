package patch

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/testkit"
)

func surveyed(t *testing.T, content []byte) (*ooxml.Workbook, error) {
	t.Helper()
	workbook, err := ooxml.OpenWorkbook(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, err
	}
	return workbook, workbook.Survey(t.Context(), workbook.Sheets[0])
}

func wellFormed(content string) bool {
	for decoder := xml.NewDecoder(strings.NewReader(content)); ; {
		if _, err := decoder.Token(); err != nil {
			return errors.Is(err, io.EOF)
		}
	}
}

func annotated(t *testing.T, workbook *ooxml.Workbook) ([]byte, error) {
	t.Helper()
	document, err := Open(workbook)
	testkit.Must(t, err)
	sheet, err := document.Sheet(workbook.Sheets[0])
	testkit.Must(t, err)
	for _, at := range []ooxml.Position{{Row: 1, Column: 1}, {Row: 2, Column: 3}, {Row: 9, Column: 2}} {
		sheet.Mark(at, Red)
		sheet.Note(at, "note")
	}
	if column := sheet.FreeColumn(); column <= ooxml.MaxColumns {
		sheet.Own(column, 10)
		sheet.SetDataBars([]ooxml.Range{
			{From: ooxml.Position{Row: 1, Column: column}, To: ooxml.Position{Row: 9, Column: column}},
		})
		sheet.Results = func(int) ([]Cell, int) { return []Cell{{Column: column, text: "ours"}}, 2 }
	}
	var out bytes.Buffer
	err = document.Write(t.Context(), &out)
	return out.Bytes(), err
}

// Any sheet that passes the survey must come out as well-formed as it went in,
// with every filled cell in its place.
func FuzzPatcher(f *testing.F) {
	const drawing = `<xml><o:idmap data="1"/><v:shape id="_x0000_s1025" style='width:9pt'><br><x:ClientData ` +
		`ObjectType="Note"><x:Row>0</x:Row><x:Column>0</x:Column></x:ClientData></v:shape></xml>`
	f.Add("<worksheet>"+testkit.Rows("a,1", ",,2,b")+
		`<mergeCells><mergeCell ref="B2:C3"/></mergeCells><legacyDrawing r:id="v"/></worksheet>`, drawing)
	f.Add(`<?xml version="1.0"?><x:worksheet><x:dimension ref="A1"/><x:cols><x:col min="1" max="99" style="3"/>`+
		`</x:cols><x:sheetData> <x:row ht='9'><x:c><x:f>1</x:f></x:c><!-- -->`+
		`<x:c t="inlineStr"><x:is><x:t><![CDATA[<]]></x:t></x:is></x:c><x:extLst/></x:row><x:row/></x:sheetData>`+
		`<x:extLst><x:ext/></x:extLst></x:worksheet>`, "")
	f.Add("<worksheet><a><sheetData/></a>"+testkit.Rows("1")+"</worksheet>", "")
	f.Add("<worksheet>\x00"+testkit.Rows("1")+"</worksheet>", "")
	f.Add("<worksheet><sheetData/></worksheet>", "<xml></xml>")
	f.Fuzz(func(t *testing.T, sheet, drawing string) {
		parts := testkit.AxisList()
		parts[testkit.FirstSheet], parts["xl/v.vml"] = sheet, drawing
		parts["xl/worksheets/_rels/sheet1.xml.rels"] = `<Relationships><Relationship Id="v" Type="vmlDrawing" ` +
			`Target="../v.vml"/></Relationships>`
		before, err := surveyed(t, parts.Zip(t))
		if err != nil {
			return
		}
		content, err := annotated(t, before)
		testkit.Must(t, err)
		after, err := surveyed(t, content)
		testkit.Must(t, err)
		for _, row := range before.Sheets[0].Survey.Rows {
			for _, cell := range row.Cells {
				at := ooxml.Position{Row: int(row.Number), Column: int(cell.Column)}
				if kept, found := after.Sheets[0].Survey.Cell(at); !found || kept.Kind != cell.Kind {
					t.Fatalf("%v was %+v, and is %+v", at, cell, kept)
				}
			}
		}
		if patched, _ := after.Read(testkit.FirstSheet); wellFormed(sheet) && !wellFormed(string(patched)) {
			t.Fatalf("no longer well-formed: %s", patched)
		}
	})
}
