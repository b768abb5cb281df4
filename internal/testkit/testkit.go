// Package testkit makes the files that the tests of several packages need.
package testkit

import (
	"archive/zip"
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"html"
	"io"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// An axis that passes, and the same with too much acceleration torque, in column M.
const (
	Header = "machine,axis,drive,n1N,mounting,ambient,mode,hours_per_day,n2m,n2max,M2eq,M2eff,M2acc,M2NOT,ED,F2ax," +
		"F2rad,x2,y2"
	Passing = "Saw,X,PH522F0250 EZ401U,3000,EL1,25,cyclic,16,60.5,110,55,42.5,150,400,40,800,1500,20,10"
	Failing = "Saw,Y,PH522F0250 EZ401U,3000,EL1,25,cyclic,16,60.5,110,55,42.5,238,400,40,800,1500,20,10"
)

// Seed makes the property tests repeatable. A -rapid.seed on the command line wins.
func Seed(m *testing.M) int {
	if err := cmp.Or(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "500"),
		flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
	return m.Run()
}

// Root returns a path below the root of the module.
func Root(elements ...string) string {
	_, file, _, _ := runtime.Caller(0)
	root, _ := filepath.Abs(filepath.Join(file, "..", "..", "..")) // under Wine, that adds the drive
	return filepath.Join(append([]string{root}, elements...)...)
}

// PublicWorkbooks lists third-party workbooks that have an axis list on their
// first sheet. They are not part of the project, so the test is skipped without them.
func PublicWorkbooks(tb testing.TB) []string {
	tb.Helper()
	folder := cmp.Or(os.Getenv("AXISCHECK_WORKBOOKS"), Root("..", "shared", "workbooks"))
	paths, _ := filepath.Glob(filepath.Join(folder, "*.xls?"))
	if len(paths) == 0 {
		tb.Skip("no third-party workbooks: set AXISCHECK_WORKBOOKS to a folder of them")
	}
	return paths
}

// Write puts a file in a new temporary folder and returns its path.
func Write[T string | []byte](tb testing.TB, name string, content T) string {
	tb.Helper()
	path := filepath.Join(tb.TempDir(), name)
	Must(tb, os.WriteFile(path, []byte(content), 0o666))
	return path
}

// Read returns the content of a file.
func Read(tb testing.TB, path string) string {
	tb.Helper()
	content, err := os.ReadFile(path)
	Must(tb, err)
	return string(content)
}

// Must ends the test on an error.
func Must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// Contains checks that a text holds each of the parts.
func Contains(tb testing.TB, text string, parts ...string) {
	tb.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			tb.Errorf("%q is missing in:\n%.3000s", part, text)
		}
	}
}

// Lines joins lines, each with its end.
func Lines(lines ...string) string { return strings.Join(lines, "\n") + "\n" }

// Parts are the contents of a zip file by name.
type Parts map[string]string

// Unzip reads a zip file.
func Unzip(tb testing.TB, path string) Parts {
	tb.Helper()
	archive, err := zip.OpenReader(path)
	Must(tb, err)
	defer archive.Close()
	parts := Parts{}
	for _, file := range archive.File {
		part, err := file.Open()
		Must(tb, err)
		content, err := io.ReadAll(part)
		Must(tb, err)
		parts[file.Name] = string(content)
	}
	return parts
}

// Zip packs the parts.
func (p Parts) Zip(tb testing.TB) []byte {
	tb.Helper()
	content, err := p.Bytes()
	Must(tb, err)
	return content
}

// Bytes does the same outside a test.
func (p Parts) Bytes() ([]byte, error) {
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, p[name])
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return content.Bytes(), err
}

// Save writes the parts as list.xlsx in a new temporary folder.
func (p Parts) Save(tb testing.TB) string {
	tb.Helper()
	return Write(tb, "list.xlsx", p.Zip(tb))
}

// Replace changes the first occurrence of a text in a part, which must have it.
func (p Parts) Replace(tb testing.TB, name, old, replacement string) Parts {
	tb.Helper()
	if !strings.Contains(p[name], old) {
		tb.Fatalf("%s lacks %q", name, old)
	}
	p[name] = strings.Replace(p[name], old, replacement, 1)
	return p
}

// Names and namespaces of a workbook.
const (
	FirstSheet    = "xl/worksheets/sheet1.xml"
	Namespace     = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	contentType   = "application/vnd.openxmlformats-officedocument.spreadsheetml."
)

// Sheet is a worksheet's name and what stands inside its root element.
type Sheet struct{ Name, XML string }

// Workbook returns the least that makes a workbook. It has no styles part.
func Workbook(sheets ...Sheet) Parts {
	const list = `<Relationships ` +
		`xmlns="http://schemas.openxmlformats.org/package/2006/relationships">%s</Relationships>`
	parts := Parts{
		"_rels/.rels": fmt.Sprintf(list,
			`<Relationship Id="rId1" Type="`+relationships+`/officeDocument" Target="xl/workbook.xml"/>`),
	}
	var types, entries, links string
	for i, sheet := range sheets {
		n := strconv.Itoa(i + 1)
		parts["xl/worksheets/sheet"+n+".xml"] = `<worksheet xmlns="` + Namespace + `">` + sheet.XML + `</worksheet>`
		types += `<Override PartName="/xl/worksheets/sheet` + n + `.xml" ContentType="` + contentType +
			`worksheet+xml"/>`
		entries += `<sheet name="` + html.EscapeString(sheet.Name) + `" sheetId="` + n + `" r:id="rId` + n + `"/>`
		links += `<Relationship Id="rId` + n + `" Type="` + relationships + `/worksheet" Target="worksheets/sheet` +
			n + `.xml"/>`
	}
	parts["xl/workbook.xml"] = `<workbook xmlns="` + Namespace + `" xmlns:r="` + relationships + `"><sheets>` +
		entries + `</sheets></workbook>`
	parts["xl/_rels/workbook.xml.rels"] = fmt.Sprintf(list, links)
	parts["[Content_Types].xml"] = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default ` +
		`Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `sheet.main+xml"/>` + types + `</Types>`
	return parts
}

// AxisList returns a workbook with one sheet, Axes, of comma-separated lines.
func AxisList(lines ...string) Parts { return Workbook(Sheet{"Axes", Rows(lines...)}) }

// With adds a part that the workbook refers to, such as its styles.
func (p Parts) With(kind, root, xml string) Parts {
	const links, types = "xl/_rels/workbook.xml.rels", "[Content_Types].xml"
	p["xl/"+kind+".xml"] = `<` + root + ` xmlns="` + Namespace + `">` + xml + `</` + root + `>`
	p[links] = strings.Replace(p[links], "</R",
		`<Relationship Id="`+kind+`" Type="`+relationships+`/`+kind+`" Target="`+kind+`.xml"/></R`, 1)
	p[types] = strings.Replace(p[types], "</T",
		`<Override PartName="/xl/`+kind+`.xml" ContentType="`+contentType+kind+`+xml"/></T`, 1)
	return p
}

// Rows turns comma-separated lines into a sheetData element. A
// number becomes `<c r="M2"><v>150</v></c>` and any other text an inline string.
func Rows(lines ...string) string {
	var xml strings.Builder
	xml.WriteString("<sheetData>")
	for i, line := range lines {
		fmt.Fprintf(&xml, `<row r="%d">`, i+1)
		for j, text := range strings.Split(line, ",") {
			at := ooxml.Position{Row: i + 1, Column: j + 1}
			if _, err := strconv.ParseFloat(text, 64); err == nil {
				fmt.Fprintf(&xml, `<c r="%s"><v>%s</v></c>`, at, text)
			} else if text != "" {
				fmt.Fprintf(&xml, `<c r="%s" t="inlineStr"><is><t>%s</t></is></c>`, at, html.EscapeString(text))
			}
		}
		xml.WriteString("</row>")
	}
	return xml.String() + "</sheetData>"
}
