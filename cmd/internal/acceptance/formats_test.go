//go:build acceptance

package acceptance

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/internal/testkit"
)

const xml2003 = "xml:MS Excel 2003 XML"

type place struct {
	sheet int
	ooxml.Position
}

// seen is what the readers learn of a cell.
type seen struct {
	grid.Cell
	hidden bool
}

func cellsOf(t *testing.T, path string) map[place]seen {
	t.Helper()
	file, err := table.Open(t.Context(), path, func([]grid.Cell) int { return 0 })
	testkit.Must(t, err)
	defer file.Close()
	cells := map[place]seen{}
	for i, sheet := range file.Sheets {
		for row, err := range sheet.Rows {
			testkit.Must(t, err)
			for j, cell := range row.Cells {
				if !cell.IsBlank() {
					cells[place{i, ooxml.Position{Row: row.Number, Column: j + 1}}] = seen{cell, row.Hidden}
				}
			}
		}
	}
	return cells
}

func isNear(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return errX == nil && errY == nil && math.Abs(x-y) <= 1e-9*max(math.Abs(x), math.Abs(y), 1e-3)
}

func (s seen) String() string {
	format := ""
	if s.Format != nil && s.Kind == grid.Number {
		format = fmt.Sprint(s.Format.Unit, s.Format.Scale)
	}
	return fmt.Sprintf("kind %d, merge %d, hidden %v, struck %v, format %q", s.Kind, s.Merge, s.hidden, s.Struck,
		format)
}

func (s seen) agreesWith(other seen) bool {
	oneLine := func(text string) string { return strings.Join(strings.Fields(text), " ") }
	return s.String() == other.String() &&
		(s.Kind == grid.Date || s.Kind == grid.Error || oneLine(s.Text) == oneLine(other.Text) ||
			isNear(s.Text, other.Text))
}

// isLostOnExport knows what LibreOffice 7.4 does not write into the file.
func isLostOnExport(extension string, want, got seen) bool {
	switch {
	case got.agreesWith(want):
		return false
	case want.Kind == grid.Boolean: // becomes whatever its format shows
		return got.Text != ""
	case want.Kind == grid.Error:
		return got.Text == want.Text
	case extension == "xls": // a formula's text that it has not calculated
		return want.Kind == grid.Text && got.Text == "0"
	case extension == "xml": // a number format of one's own
		return want.Format != nil && got.Format == nil && isNear(got.Text, want.Text)
	}
	return false
}

// Each list goes through LibreOffice once more as xlsx, so that both sides have its results of the formulas.
func TestEveryFormatGivesTheCellsOfItsWorkbook(t *testing.T) {
	var originals []string
	for _, pattern := range []string{"as-typed", "customers"} {
		lists, _ := filepath.Glob(testkit.Root("pipeline", "testdata", pattern, "*.xlsx"))
		originals = append(originals, lists...)
	}
	originals = append(originals, sample)
	t.Run("ours", func(t *testing.T) { compareFormats(t, originals, "ods", "xls", xml2003, "html") })
	t.Run("public", func(t *testing.T) { compareFormats(t, testkit.PublicWorkbooks(t), "ods", "xls", xml2003, "html") })
}

// beyondExport is what LibreOffice's XML export stumbles over: repeated rows, a long run of empty
// columns, and a chart's own table.
var beyondExport = regexp.MustCompile(`(?s) table:number-(columns-repeated="\d{3,}|rows-repeated="\d+)"|<draw:frame ` +
	`.*?</draw:frame>`)

// flatSources has LibreOffice save the workbooks as flat files, from which it then writes each format.
func flatSources(t *testing.T, originals []string) []string {
	t.Helper()
	for i, path := range originals {
		originals[i] = withoutSparklineDates(t, path)
	}
	sources, _ := filepath.Glob(filepath.Join(convert(t, "fods", originals...), "*"))
	for _, source := range sources {
		testkit.Must(t, os.WriteFile(source, []byte(beyondExport.ReplaceAllString(testkit.Read(t, source), "")), 0o666))
	}
	return sources
}

// sheetLinks are the overview and the headings that LibreOffice adds to a page.
var sheetLinks = regexp.MustCompile(`<h1>.*</h1>|<A HREF="#table\d+">.*</A>`)

// gapAfterMerge makes the XML export miscount its columns.
var gapAfterMerge = regexp.MustCompile(`<table:covered-table-cell/>\s*<table:table-cell/>`)

// asPage keeps the cells that a web page shows, in the order of reading. A page has no addresses.
func asPage(cells map[place]seen) map[place]seen {
	page := map[place]seen{}
	for _, at := range slices.SortedFunc(maps.Keys(cells), func(a, b place) int {
		return cmp.Or(a.sheet-b.sheet, a.Row-b.Row, a.Column-b.Column)
	}) {
		if cell := cells[at]; !cell.hidden && cell.Merge == grid.Own {
			page[place{0, ooxml.Position{Row: len(page) + 1, Column: 1}}] = cell
		}
	}
	return page
}

func compareFormats(t *testing.T, originals []string, formats ...string) {
	t.Helper()
	sources := flatSources(t, originals)
	references, compared, excused := convert(t, "xlsx", sources...), 0, 0
	for _, format := range formats {
		folder := convert(t, format, sources...)
		extension, _, _ := strings.Cut(format, ":")
		for _, source := range sources {
			stem := strings.TrimSuffix(filepath.Base(source), "fods")
			saved := filepath.Join(folder, stem+extension)
			if extension == "html" {
				saved = testkit.Write(t, "page.xls", sheetLinks.ReplaceAllString(testkit.Read(t, saved), ""))
			}
			want, got := cellsOf(t, filepath.Join(references, stem+"xlsx")), cellsOf(t, saved)
			if extension == "html" || (extension == "xml" && gapAfterMerge.MatchString(testkit.Read(t, source))) {
				want, got = asPage(want), asPage(got)
			}
			maps.DeleteFunc(want, func(at place, cell seen) bool {
				lost := isLostOnExport(extension, cell, got[at])
				if lost {
					delete(got, at)
					excused++
				}
				return lost
			})
			all := maps.Clone(want)
			maps.Copy(all, got)
			differing := slices.DeleteFunc(slices.Collect(maps.Keys(all)), func(at place) bool {
				return got[at].agreesWith(want[at])
			})
			compared += len(all)
			if len(differing) > 0 {
				at := slices.MinFunc(differing, func(a, b place) int {
					return cmp.Or(a.sheet-b.sheet, a.Row-b.Row, a.Column-b.Column)
				})
				t.Errorf("%s%s: %d of %d cells differ; sheet %d %v is %q (%v), want %q (%v)",
					stem, extension, len(differing), len(all), at.sheet, at.Position, got[at].Text, got[at],
					want[at].Text, want[at])
			}
		}
	}
	t.Logf("%d cells of %d workbooks compared; LibreOffice lost something of %d more", compared, len(sources), excused)
}
