package table_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"github.com/axischeck/axischeck/internal/table/grid"
	kit "github.com/axischeck/axischeck/internal/testkit"
)

func TestAPageIsReadAsABrowserShowsIt(t *testing.T) {
	for cells, want := range map[string]string{
		`<td>a<td>b<tr><td>c`:                   "a|b\nc\n",
		`<td rowspan=9>a<td>b<tbody><tr><td>c`:  "a|b\nc\n",
		`<td>a<tfoot><tr><td>z<tbody><tr><td>b`: "a\nb\nz\n",
		`<td><select><option>a<option selected>b</select><td><input type=checkbox checked>`: "b|yes\n",
		`<td x:str="a"><td x:num="1.5">2<td data-value=3><td><span hidden>4</span>`:         "a|1.5|3|4\n",
		`<td x:fmla="=A1"><td x:fmla="=A1" x:num="0">0`:                                     "=A1|0\n",
		`<td>a<table><tr><td>1<td>2<tr><td>3<td>4</table><td>b`:                             "a|b\n1|2\n3|4\n",
		`<td><s>1</s><td style="text-line-through:single">2<td>1<sup>5</sup>`:               "1~|2~|1⁵\n",
		`<td sdval=2 sdnum='1031;0;0,0." kN"'>`:                                             "2[kN]\n",
	} {
		got, err := describe(t, kit.Write(t, "list.xls", "<table><tr>"+cells+"</table>"))
		if got != want || err != nil {
			t.Errorf("%s: got %q, want %q; %v", cells, got, want, err)
		}
	}
}

func TestEachNumberTakesItsOwnSectionOfAFormat(t *testing.T) {
	const thousands = `[>=1000]0.0,"kN";0"N"`
	for _, c := range []struct{ code, number, want string }{
		{thousands, "1500", "0.001 kN"}, {thousands, "900", "1 N"},
		{`0"kN";-0"daN";"-"`, "-5", "1 daN"}, {`0"kN";-0;"-"`, "-5", "1 kN"}, {`0"kN";-0;"none"`, "0", "1 kN"},
		{`[Red]0%`, "1", "100 %"},
	} {
		cell := grid.Cell{Text: c.number, Kind: grid.Number}
		grid.Style{Format: grid.ParseFormat(c.code)}.Apply(&cell)
		if got := fmt.Sprint(cell.Format.Scale, " ", cell.Format.Unit); got != c.want {
			t.Errorf("%s under %s: got %s, want %s", c.number, c.code, got, c.want)
		}
	}
}

func TestOneLongTextRepeatedIsRefused(t *testing.T) {
	long := strings.Repeat("x", 30_000)
	rows := strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 1000)
	shared := kit.Workbook(kit.Sheet{Name: "S", XML: "<sheetData>" + rows + "</sheetData>"}).
		With("sharedStrings", "sst", "<si><t>"+long+"</t></si>")
	merged := "<table><tr><td rowspan=1000>" + long + strings.Repeat("<tr><td>1", 1000) + "</table>"
	for _, path := range []string{shared.Save(t), kit.Write(t, "list.xls", merged)} {
		_, err := describe(t, path)
		kit.Contains(t, fmt.Sprint(err), "MB of text with its repeats")
	}
}

func TestOtherScriptsAreKnownByTheirBytes(t *testing.T) {
	for text, page := range map[string]encoding.Encoding{
		"Ось,Привод\nПодача стола,1": charmap.Windows1251, "轴名称,减速机\n输送机升降轴,1": simplifiedchinese.GBK,
		"軸名稱,減速機\n輸送機升降軸,1": traditionalchinese.Big5, "軸の名前,減速機\nコンベア駆動,1": japanese.ShiftJIS,
		"축 이름,감속기\n컨베이어 구동,1": korean.EUCKR, "Größe,Temp. °C\nFörderer,20°C": charmap.Windows1252,
	} {
		encoded, err := page.NewEncoder().String(text)
		kit.Must(t, err)
		got, err := describe(t, kit.Write(t, "list.csv", encoded+"\n"))
		if want := strings.ReplaceAll(text, ",", "|") + "\n"; got != want || err != nil {
			t.Errorf("got %q, want %q; %v", got, want, err)
		}
	}
}

func TestADeclaredCharsetIsHonoured(t *testing.T) {
	const table = "<table><tr><td>\xC1\xEE\xEF\xED\xE1\xF2</table>"
	for _, page := range []string{
		`<html><meta charset="windows-1253">` + table,
		"MIME-Version: 1.0\nContent-Type: text/html; charset=iso-8859-7\nContent-Transfer-Encoding: base64\n\n" +
			base64.StdEncoding.EncodeToString([]byte(table)),
	} {
		if got, err := describe(t, kit.Write(t, "list.xls", page)); got != "Αξονας\n" || err != nil {
			t.Errorf("got %q; %v", got, err)
		}
	}
}
