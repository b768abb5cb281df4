package readers_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func TestEverySheetWithATableIsRead(t *testing.T) {
	parts := kit.Workbook(kit.Sheet{Name: "Cover", XML: kit.Rows("Order 7")},
		kit.Sheet{Name: "A", XML: kit.Rows(kit.Header, kit.Passing)},
		kit.Sheet{Name: "B", XML: kit.Rows(kit.Header, kit.Failing)}, kit.Sheet{Name: "Empty", XML: "<sheetData/>"})
	path := parts.Replace(t, "xl/workbook.xml", `name="B"`, `name="B" state="hidden"`).Save(t)
	o := read(t, path)
	sameAsPlain(t, o)
	equal(t, [2]bool{o.rows[0].Hidden, o.rows[1].Hidden}, [2]bool{false, true})
	equal(t, read(t, path, readers.Options{Sheet: "b"}).rows[0].Name, "Y")
	refused(t, path, readers.Options{Sheet: "C"}, `no sheet "C"`, "Cover, A, B")
}

func TestMergedHiddenAndFarRows(t *testing.T) {
	rows := kit.Rows(kit.Header, "Line 4", kit.Passing, kit.Failing[3:])
	rows = strings.NewReplacer(`<row r="4">`, `<row r="4" hidden="1">`, "</sheetData>",
		`<row r="1048576"><c r="A1048576" s="0"/></row></sheetData>`).Replace(rows)
	o := read(t, kit.Workbook(kit.Sheet{
		Name: "A", XML: rows + `<mergeCells><mergeCell ref="A3:A4"/><mergeCell ref="A2:S2"/></mergeCells>`,
	}).Save(t))
	sameAsPlain(t, o)
	equal(t, fmt.Sprint(o.rows[1].Hidden, o.OtherLines), "true 1")
}

func TestHeadersMergedOverTheRowOfUnits(t *testing.T) {
	merges := `<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:B2"/><mergeCell ref="C1:C2"/><mergeCell ` +
		`ref="D3:E3"/></mergeCells>`
	a := read(t, kit.Workbook(kit.Sheet{
		Name: "A", XML: kit.Rows("machine,axis,drive,F2ax,F2rad", ",,,kN,kN", "M,X,"+drive+",2") + merges,
	}).Save(t)).rows[0]
	equal(t, [2]float64{a.F2ax.Value, a.F2rad.Value}, [2]float64{2000, 2000})
}

// A long sheet is decoded in slices, which must not shift a row that has no number.
func TestLongSheetsWithAndWithoutReferences(t *testing.T) {
	lines := []string{"drive,n2m"}
	for i := range 6000 {
		lines = append(lines, fmt.Sprintf("%s,%d", drive, i+2))
	}
	rows := kit.Rows(lines...)
	for _, xml := range []string{rows, regexp.MustCompile(` r="\w+"`).ReplaceAllString(rows, "")} {
		o := read(t, kit.Workbook(kit.Sheet{Name: "A", XML: xml}).Save(t))
		equal(t, len(o.rows), 6000)
		equal(t, slices.IndexFunc(o.rows, func(r readers.Row) bool { return r.N2m.Value != float64(r.Line) }), -1)
	}
}

const formats = `<numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;kN&quot;"/><numFmt numFmtId="165" ` +
	`formatCode="0\ \%"/>` +
	`<numFmt numFmtId="166" formatCode="dd/mm/yy"/><numFmt numFmtId="167" formatCode="0.0,&quot; kN&quot;"/>` +
	`<numFmt numFmtId="168" formatCode="_-* #,##0.00_-;[Red]\-* #,##0.00_-;_-* &quot;-&quot;??_-;_-@_-"/><numFmt ` +
	`numFmtId="169" formatCode="0.00E+00"/>` +
	`<numFmt numFmtId="170" formatCode="[$-407]General"/><numFmt numFmtId="171" formatCode="#,##0.00\ _€"/></numFmts>` +
	`<cellXfs><xf numFmtId="1"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="14"/><xf ` +
	`numFmtId="166"/><xf numFmtId="167"/>` +
	`<xf numFmtId="168"/><xf numFmtId="169"/><xf numFmtId="170"/><xf numFmtId="171"/></cellXfs>`

func TestWhatARawValueDoesNotTell(t *testing.T) {
	for _, c := range []struct{ column, cell, want string }{
		{"F2rad", `><v>1.625</v>`, "1.625"},
		{"F2rad", ` t="inlineStr"><is><t>1.625</t></is>`, "ambiguous_number"},
		{"F2rad", ` t="s"><v>0</v>`, "12.5"},
		{"F2rad", ` t="s"><v>1</v>`, "blank"},
		{"F2rad", ` t="s"><v>2</v>`, "error_value"},
		{"ED", ` s="1"><v>0.4</v>`, "40"},
		{"ED [%]", ` s="1"><v>0.4</v>`, "40"},
		{"ED", ` s="3"><v>40</v>`, "40"},
		{"F2rad", ` s="1"><v>0.4</v>`, "wrong_unit"},
		{"F2rad", ` s="2"><v>1.5</v>`, "1500"},
		{"F2rad", ` s="6"><v>1500</v>`, "1500"},
		{"F2rad", ` s="7"><v>15</v>`, "15"},
		{"F2rad", ` s="8"><v>15</v>`, "15"},
		{"F2rad", ` s="9"><v>15</v>`, "15"},
		{"F2rad", ` s="10"><v>15</v>`, "15"},
		{"F2rad", ` s="4"><v>46143</v>`, "date"},
		{"F2rad", ` s="5"><v>46143</v>`, "date"},
		{"F2rad", ` t="d"><v>2026-05-01</v>`, "date"},
		{"F2rad", ` t="b"><v>1</v>`, "not_a_number"},
		{"F2rad", `><v>NaN</v>`, "not_a_number"},
		{"F2rad", ` t="e"><f>1/0</f><v>#DIV/0!</v>`, "error_value"},
		{"F2rad", `><f>1+1</f><v>7</v>`, "7"},
		{"F2rad", `><f>C2*3</f><v>0</v>`, "6"},
		{"F2rad", ` t="str"><f>""</f><v></v>`, "blank"},
		{"F2rad", `><f>SUM(C2:D2)*Other!A1</f>`, "60"},
		{"F2rad", `><f>SUM(C2:E2)</f><v/>`, "no_formula_result"},
		{"F2rad", `><f>SUM(Other!A:A)</f>`, "10"},
		{"F2rad", `><f>SUM(U1:ZZ1048576)</f>`, "no_formula_result"},
		{"F2rad", `><f>IF(C2&gt;1,ROUND(PI()*(1+C2),1),0)</f>`, "9.4"},
		{"F2rad", `><f>INDIRECT("C2")</f>`, "no_formula_result"},
		{"F2rad", `><f>NOSUCH(1)</f>`, "no_formula_result"},
		{"F2rad", `><f>Gone!A1+1</f>`, "no_formula_result"},
		{"F2rad", `><f>[1]Other!A1</f>`, "no_formula_result"},
		{"F2rad", `><f>B2+1</f>`, "no_formula_result"},
		{"F2rad", `><f>Z9</f>`, "no_formula_result"},
		{"F2rad", `><f>SUM(F2)</f>`, "no_formula_result"},
		{"F2rad", `><f>C2/0</f>`, "no_formula_result"},
	} {
		cells := `<c r="B2"` + c.cell +
			`</c><c r="C2"><v>2</v></c><c r="D2"><f>C2*2</f></c><c r="E2" t="e"><v>#REF!</v></c><c r="F2">` +
			`<f>1/0</f></c>`
		rows := strings.Replace(kit.Rows("drive,"+c.column, drive+",0"), `<c r="B2"><v>0</v></c>`, cells, 1)
		parts := kit.Workbook(kit.Sheet{Name: "A", XML: rows}, kit.Sheet{Name: "Other", XML: kit.Rows("10")}).
			With("styles", "styleSheet", formats).With("sharedStrings", "sst",
			"<si><r><t>12,</t></r><r><t>5</t></r></si><si><t/></si>")
		row := read(t, parts.Replace(t, "xl/workbook.xml", "</sheets>", `</sheets><calcPr fullCalcOnLoad="1"/>`).
			Save(t)).rows[0]
		got := fmt.Sprint(row.F2rad.Value + row.ED.Value)
		if len(row.Problems) > 0 {
			got = string(row.Problems[0].Kind)
		} else if row.F2rad.State+row.ED.State == rules.Blank {
			got = "blank"
		}
		if got != c.want {
			t.Errorf("%s with <c%s: %s, want %s", c.column, c.cell, got, c.want)
		}
	}
}

func TestADamagedWorkbookIsAnErrorNotAShorterList(t *testing.T) {
	whole := kit.AxisList(kit.Header, kit.Passing, kit.Failing)
	sheet := whole[kit.FirstSheet]
	for name, xml := range map[string]string{
		"cut after a row":   sheet[:strings.Index(sheet, `<row r="3">`)],
		"cut inside a tag":  sheet[:len(sheet)-60],
		"unknown entity":    strings.Replace(sheet, "<t>X</t>", "<t>&nbsp;</t>", 1),
		"in the last row":   strings.Replace(sheet, "<t>Y</t>", "<t>\xFF</t>", 1),
		"wrong nesting":     strings.Replace(sheet, `</row><row r="3">`, `<row r="3">`, 1),
		"rows out of order": strings.Replace(sheet, `<row r="3">`, `<row r="1">`, 1),
		"empty":             "",
	} {
		t.Run(name, func(t *testing.T) {
			whole[kit.FirstSheet] = xml
			refused(t, whole.Save(t), readers.Options{}, "damaged")
		})
	}
	delete(whole, kit.FirstSheet)
	refused(t, whole.Save(t), readers.Options{}, "damaged")

	archive := kit.AxisList(kit.Header, kit.Passing, kit.Failing).Zip(t)
	for length := 4; length < len(archive); length += 37 {
		refused(t, kit.Write(t, "a.xlsx", archive[:length]), readers.Options{}, "damaged")
	}
}

func TestLimitsOfWorkbooks(t *testing.T) {
	sheet := func(old, replacement string) string {
		return kit.AxisList(kit.Header, kit.Passing).Replace(t, kit.FirstSheet, old, replacement).Save(t)
	}
	refused(t, sheet("</sheetData>", `<row r="1048577"/></sheetData>`), readers.Options{}, "1048576 rows")
	refused(t, sheet(`r="S2"`, `r="XFE2"`), readers.Options{}, "16384 columns")
	refused(t, sheet("<t>X<", "<t>"+strings.Repeat("x", 40_000)+"<"), readers.Options{}, "B2", "32767 characters")

	var wide strings.Builder
	for row := 3; row < 25_000; row++ {
		fmt.Fprintf(&wide, `<row><c r="XFD%d"><v>1</v></c></row>`, row)
	}
	refused(t, sheet("</sheetData>", wide.String()+"</sheetData>"), readers.Options{}, "40000000 cells")

	// The size that a zip entry claims is refused before anything is unpacked.
	archive := kit.AxisList(kit.Header, kit.Passing).Zip(t)
	entry := strings.LastIndex(string(archive), "PK\x01\x02")
	copy(archive[entry+24:], "\x00\x00\x00\xF0")
	refused(t, kit.Write(t, "a.xlsx", archive), readers.Options{}, "2000 MB of unpacked size")
}

func TestANumberAsANameReadsAsItShows(t *testing.T) {
	equal(t, read(t, kit.AxisList("axis,drive", "1.1000000000000001,"+drive).Save(t)).rows[0].Name, "1.1")
}
