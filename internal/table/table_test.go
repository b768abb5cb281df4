package table_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	kit "github.com/axischeck/axischeck/internal/testkit"
)

func open(t *testing.T, path string) (*table.File, error) {
	t.Helper()
	file, err := table.Open(t.Context(), path, func(cells []grid.Cell) int { return len(cells) })
	if err == nil {
		t.Cleanup(func() { _ = file.Close() })
	}
	return file, err
}

// describe writes a row a line. ^ marks a cell merged from above, and ~ one that is struck through.
func describe(t *testing.T, path string) (text string, err error) {
	t.Helper()
	file, err := open(t, path)
	for i := 0; err == nil && i < len(file.Sheets); i++ {
		for row, err := range file.Sheets[i].Rows {
			if err != nil {
				return text, err
			}
			var cells []string
			for _, cell := range row.Cells[:min(len(row.Cells), 50)] {
				marks := map[bool]string{true: "^"}[cell.Merge == grid.FromAbove] +
					map[bool]string{true: "~"}[cell.Struck]
				if cell.Format != nil {
					marks += "[" + cell.Format.Unit + "]"
				}
				cells = append(cells, cell.Text+marks)
			}
			if len(text) < 1<<16 {
				text += strings.Join(cells, "|") + map[bool]string{true: " hidden"}[row.Hidden] + "\n"
			}
		}
	}
	return text, err
}

// LibreOffice saved the files from one invented workbook. Its page has no hidden row, and its XML
// no format of one's own.
func TestValuesResultsFormatsMergesAndHiddenRows(t *testing.T) {
	const first, second = "Säge|X|150.5|1.5[kN]|0.4[%]\n", "Säge^|Y|301|2|0.25\n"
	const third, last = "Presse|alt~|1|1|1 hidden\n", "Invented sample data|-7\n"
	for name, want := range map[string][]string{
		"list.xls": {first + second + third + last}, "list.ods": {first + second + third + last},
		"list.html": {first + second, last}, "list.xml": {"Säge|X|150.5|1.5|0.4[%]\n" + second + third + last},
	} {
		got, err := describe(t, kit.Write(t, "export.xls", kit.Read(t, filepath.Join("testdata", name))))
		kit.Must(t, err)
		kit.Contains(t, name+"\n"+got, want...)
	}
}

func TestAFileThatIsCutOffIsRefused(t *testing.T) {
	for _, name := range []string{"list.xls", "list.ods", "list.xml", "list.html"} {
		content := kit.Read(t, filepath.Join("testdata", name))
		if text, err := describe(t, kit.Write(t, name, content[:len(content)*6/10])); err == nil {
			t.Errorf("%s reads as %q", name, text)
		}
	}
}

func TestAnErrorOnAPageIsNoZero(t *testing.T) {
	file, err := open(t,
		kit.Write(t, "page.xls", `<html><table><tr><td sdval="0">#DIV/0!</td><td x:num="0">0</td></tr></table></html>`))
	kit.Must(t, err)
	for row, err := range file.Sheets[0].Rows {
		kit.Must(t, err)
		kit.Contains(t, fmt.Sprint(row.Cells[0].Kind == grid.Error, row.Cells[1].Kind == grid.Number), "true true")
	}
}

func TestOurCellValuesAreThoseOfExcelize(t *testing.T) {
	own, _ := filepath.Glob(kit.Root("pipeline", "testdata", "[ac]*", "*.xlsx"))
	t.Run("ours", func(t *testing.T) { sameAsExcelize(t, append(own, kit.Root("samples", "plant.xlsx"))) })
	t.Run("public", func(t *testing.T) { sameAsExcelize(t, kit.PublicWorkbooks(t)) })
}

func sameAsExcelize(t *testing.T, paths []string) {
	t.Helper()
	for _, path := range paths {
		file, err := open(t, path)
		kit.Must(t, err)
		peer, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
		kit.Must(t, err)
		for _, sheet := range file.Sheets {
			ours, theirs := storedValues(t, sheet), map[ooxml.Position]string{}
			rows, err := peer.GetRows(sheet.Name)
			kit.Must(t, err)
			for i, row := range rows {
				for j, text := range row {
					if at := (ooxml.Position{Row: i + 1, Column: j + 1}); strings.TrimSpace(text) != "" {
						theirs[at] = plainNumber(text)
					}
				}
			}
			if diff := cmp.Diff(theirs, ours); diff != "" {
				t.Errorf("%s, %s (-excelize +ours):\n%.600s", filepath.Base(path), sheet.Name, diff)
			}
		}
	}
}

func storedValues(t *testing.T, sheet *grid.Sheet) map[ooxml.Position]string {
	t.Helper()
	values := map[ooxml.Position]string{}
	for row, err := range sheet.Rows {
		kit.Must(t, err)
		for i, cell := range row.Cells {
			if strings.TrimSpace(cell.Text) != "" && cell.Merge == grid.Own && !cell.Worked &&
				cell.Kind != grid.NoResult {
				values[ooxml.Position{Row: row.Number, Column: i + 1}] = plainNumber(cell.Text)
			}
		}
	}
	return values
}

func plainNumber(text string) string {
	if value, err := strconv.ParseFloat(text, 64); err == nil {
		return strconv.FormatFloat(value, 'g', 14, 64)
	}
	return text
}

// fuzzFormat wants any bytes to end in rows or in an error that is no fault of ours.
func fuzzFormat(f *testing.F, wrap func(*testing.T, []byte) []byte, seeds ...string) {
	f.Helper()
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		if _, err := describe(t, kit.Write(t, "list.xls", wrap(t, content))); err != nil &&
			strings.Contains(err.Error(), "runtime error") {
			t.Fatal(err)
		}
	})
}

func asItIs(_ *testing.T, content []byte) []byte { return content }

func FuzzXLS(f *testing.F) { fuzzFormat(f, asItIs, kit.Read(f, "testdata/list.xls")) }

func FuzzXML(f *testing.F) { fuzzFormat(f, asItIs, kit.Read(f, "testdata/list.xml")) }

func FuzzPage(f *testing.F) {
	fuzzFormat(f, asItIs, kit.Read(f, "testdata/list.html"),
		kit.Read(f, kit.Root("pipeline", "testdata", "misreads", "mhtml-saved-as-xls.xls")))
}

func FuzzODS(f *testing.F) {
	parts := kit.Unzip(f, "testdata/list.ods")
	fuzzFormat(f, func(t *testing.T, content []byte) []byte {
		t.Helper()
		return kit.Parts{"mimetype": parts["mimetype"], "content.xml": string(content)}.Zip(t)
	}, parts["content.xml"])
}
