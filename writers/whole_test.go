package writers_test

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/axischeck/axischeck/internal/ooxml"
	kit "github.com/axischeck/axischeck/internal/testkit"
)

func tree(t *testing.T, xml string) *ooxml.Node {
	t.Helper()
	document, err := ooxml.Parse([]byte(xml))
	kit.Must(t, err)
	return document.Root()
}

func xmlOf(n *ooxml.Node) string { return string(n.AppendXML(nil)) }

// holds checks that each element two levels down is still there, letter for letter.
func holds(t *testing.T, name, before, after string, except ...string) {
	t.Helper()
	for section := range tree(t, before).All("") {
		if slices.Contains(except, section.Name) {
			continue
		}
		entries := slices.Collect(section.All(""))
		if len(entries) == 0 && section.Get("count") == "" && section.Name != "definedNames" {
			entries = append(entries, section)
		}
		for _, entry := range entries {
			if !strings.Contains(after, xmlOf(entry)) &&
				!strings.Contains(after, strings.Replace(xmlOf(entry), "/>", "></"+entry.Prefix+entry.Name+">", 1)) {
				t.Errorf("%s lost %.200s", name, xmlOf(entry))
			}
		}
	}
}

// cells maps each cell to its XML, without its place and format, and to its format without the fill.
func cells(t *testing.T, parts kit.Parts, sheet string) map[ooxml.Position][2]string {
	t.Helper()
	formats := slices.Collect(tree(t, parts["xl/styles.xml"]).Child("cellXfs").All("xf"))
	all := map[ooxml.Position][2]string{}
	var cursor ooxml.Cursor
	for row := range tree(t, parts[sheet]).Child("sheetData").All("row") {
		kit.Must(t, cursor.EnterRow(row.Attributes.Get("r")))
		all[cursor.Position] = [2]string{row.Get("hidden") + row.Get("outlineLevel"), row.Get("s")}
		for cell := range row.All("c") {
			kit.Must(t, cursor.EnterCell(cell.Attributes.Get("r")))
			format := formats[cell.Index("s")].Clone().Unset("fillId").Unset("applyFill").Unset("xfId")
			all[cursor.Position] = [2]string{
				xmlOf(cell.Unset("r").Unset("s")), strings.ReplaceAll(xmlOf(format), " />", "/>"),
			}
		}
	}
	return all
}

var shapes = regexp.MustCompile(`(?s)<v:shape .*?</v:shape>`)

func nothingIsLost(t *testing.T, path string) {
	t.Helper()
	output := annotate(t, path, english)
	equal(t, filepath.Ext(output), filepath.Ext(path))
	before, after := kit.Unzip(t, path), kit.Unzip(t, output)
	changedSheets := 0
	for name, content := range before {
		switch kept := after[name]; {
		case kept == content:
		case strings.Contains(content, "sheetData"):
			changedSheets++
			holds(t, name, content, kept, "sheetData", "dimension", "cols")
			now := cells(t, after, name)
			for at, cell := range cells(t, before, name) {
				if now[at] != cell {
					t.Errorf("%v was %v, and is %v", at, cell, now[at])
				}
			}
		case strings.HasSuffix(name, ".vml"):
			kit.Contains(t, kept, shapes.FindAllString(content, -1)...)
		case strings.HasSuffix(name, ".rels") ||
			slices.Contains([]string{"[Content_Types].xml", "xl/workbook.xml", "xl/styles.xml", "xl/comments1.xml"},
				name):
			holds(t, name, content, kept)
		default:
			t.Errorf("%s was changed", name)
		}
	}
	if changedSheets == 0 {
		t.Error("no sheet was annotated")
	}
}

// checkingTwiceIsCheckingOnce allows only the input's name and checksum to differ.
func checkingTwiceIsCheckingOnce(t *testing.T, path string) {
	t.Helper()
	once := annotate(t, path, english)
	twice := annotate(t, once, english)
	equal(t, filepath.Base(twice), filepath.Base(once))
	origin := regexp.MustCompile(`[0-9a-f]{64}|>[^<>]*\.xls[xm]<`)
	first, second := kit.Unzip(t, once), kit.Unzip(t, twice)
	for _, parts := range []kit.Parts{first, second} {
		for name, content := range parts {
			parts[name] = origin.ReplaceAllString(content, "")
		}
	}
	if diff := cmp.Diff(first, second); diff != "" {
		t.Errorf("(-once +twice):\n%.3000s", diff)
	}
}

func TestTheSampleComesBackWhole(t *testing.T) {
	nothingIsLost(t, sample)
	checkingTwiceIsCheckingOnce(t, sample)
	checkingTwiceIsCheckingOnce(t, kit.AxisList(mixed...).Save(t))
}

func TestPublicWorkbooksComeBackWhole(t *testing.T) {
	for _, path := range kit.PublicWorkbooks(t) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			nothingIsLost(t, path)
			checkingTwiceIsCheckingOnce(t, path)
		})
	}
}

func TestProtectionAndColumnFormatsSurvive(t *testing.T) {
	const protection = `<sheetProtection password="CC1A" sheet="1"/>`
	parts := kit.Workbook(kit.Sheet{
		Name: "Axes", XML: `<cols><col min="2" max="16384" width="20" hidden="1"/></cols>` + kit.Rows(mixed...) +
			protection,
	})
	sheet := kit.Unzip(t, annotate(t, parts.Save(t), english))[kit.FirstSheet]
	kit.Contains(t, sheet, protection+"<conditionalFormatting",
		`<col min="2" max="19" width="20" hidden="1"/><col min="20" max="20" width="27" customWidth="1"/>`,
		`<col min="30" max="16384" width="20" hidden="1"/>`)
}

func TestACustomersSheetWithOurNameIsKept(t *testing.T) {
	path := kit.Workbook(kit.Sheet{Name: "check summary", XML: kit.Rows("ours, not theirs")},
		kit.Sheet{Name: "Check findings", XML: kit.Rows(mixed...)}).Save(t)
	b := open(t, annotate(t, annotate(t, path, english), english))
	equal(t, strings.Join(b.GetSheetList(), ","),
		"check summary,Check findings,Check summary (axischeck),Check findings (axischeck),Check calculation")
	equal(t, b.value("check summary", "A1")+b.value("Check findings", "U3"), "oursFail")
}

func TestASignatureIsRemovedWithAWarning(t *testing.T) {
	parts := kit.AxisList(mixed...).Replace(t, "_rels/.rels", "</R",
		`<Relationship Id="s" `+
			`Type="http://schemas.openxmlformats.org/package/2006/relationships/digital-signature/origin" `+
			`Target="_xmlsignatures/origin.sigs"/></R`)
	parts["_xmlsignatures/origin.sigs"], parts["_xmlsignatures/sig1.xml"] = "", "<Signature/>"
	file := tryAnnotate(t, parts.Save(t), t.TempDir(), english).file
	kit.Contains(t, fmt.Sprint(file.Warnings), "digital signature")
	equal(t, strings.Contains(fmt.Sprint(kit.Unzip(t, file.Output)), "_xmlsignatures"), false)
}
