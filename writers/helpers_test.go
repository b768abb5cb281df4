package writers_test

import (
	"bytes"
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/writers"
)

var (
	english = writers.Settings{Version: "1.2.3"}
	german  = writers.Settings{Language: writers.German}
	sample  = kit.Root("samples", "plant.xlsx")
)

// The colours of the marks.
const (
	red   = "FF9B9A"
	blue  = "9DC3E7"
	amber = "FFD967"
)

// keeper keeps what a run reports.
type keeper struct {
	axes []*pipeline.Axis
	file *pipeline.File
}

func (k *keeper) Axis(_ string, axis *pipeline.Axis) error {
	k.axes = append(k.axes, axis)
	return nil
}

func (k *keeper) File(file *pipeline.File) error {
	k.file = file
	return nil
}

func tryAnnotate(t *testing.T, path, out string, settings writers.Settings) *keeper {
	t.Helper()
	options, k := settings.Options, new(keeper)
	options.Annotate = writers.Workbooks(settings)
	kit.Must(t, pipeline.Run(t.Context(), pipeline.Find([]string{path}, pipeline.Layout{Out: out}), options, k))
	if k.file.Err == nil {
		var before kit.Parts
		if strings.HasPrefix(kit.Read(t, path), "PK") {
			before = kit.Unzip(t, path)
		}
		isSoundPackage(t, kit.Unzip(t, k.file.Output), before)
	}
	return k
}

// isSoundPackage checks that every part has a type and every relationship a target, and
// that Excel would offer no repair, unless the input had that fault too.
func isSoundPackage(t *testing.T, parts, before kit.Parts) {
	t.Helper()
	known := slices.Concat(packageFaults(t, before), repairFaults(t, before))
	for _, fault := range slices.Concat(packageFaults(t, parts), repairFaults(t, parts)) {
		if !slices.Contains(known, fault) || strings.HasSuffix(fault, ".rels has no type") {
			t.Error(fault)
		}
	}
}

func packageFaults(t *testing.T, parts kit.Parts) (faults []string) {
	t.Helper()
	exists, typed := map[string]bool{}, map[string]bool{}
	for name := range parts {
		exists[strings.ToLower("/"+name)] = true
	}
	for entry := range tree(t, cmp.Or(parts[ooxml.ContentTypes], "<Types/>")).All("") {
		name := strings.ToLower(cmp.Or(entry.Get("PartName"), "."+entry.Get("Extension")))
		if typed[name] = true; name[0] == '/' && !exists[name] {
			faults = append(faults, name+" has a type and is missing")
		}
	}
	for name, content := range parts {
		key := strings.ToLower("/" + name)
		if !typed[key] && !typed[path.Ext(key)] && !strings.HasSuffix(key, "/") {
			faults = append(faults, name+" has no type")
		}
		if path.Ext(key) != ".rels" {
			continue
		}
		for link := range tree(t, content).All("Relationship") {
			target := strings.ToLower(link.Get("Target"))
			if !path.IsAbs(target) {
				target = path.Join(key, "../..", target)
			}
			if link.Get("TargetMode") != "External" && !strings.Contains(target, "#") && !exists[target] {
				faults = append(faults, name+" leads to the missing "+target)
			}
		}
	}
	return faults
}

// annotate returns the path of a list's annotated workbook.
func annotate(t *testing.T, path string, settings writers.Settings) string {
	t.Helper()
	file := tryAnnotate(t, path, t.TempDir(), settings).file
	kit.Must(t, file.Err)
	return file.Output
}

func list(t *testing.T, lines ...string) string {
	t.Helper()
	return kit.Write(t, "list.csv", kit.Lines(lines...))
}

// report runs a check, against a baseline if there is one, and returns one report.
func report(
	t *testing.T, format writers.Format, settings writers.Settings, baseline string, paths ...string,
) (string, writers.Outcome) {
	t.Helper()
	var out bytes.Buffer
	reports := writers.NewReports(settings)
	kit.Must(t, reports.Add(&out, format, writers.Terminal{}))
	if baseline != "" {
		kit.Must(t, reports.CompareWith(strings.NewReader(baseline)))
	}
	kit.Must(t, pipeline.Run(t.Context(), pipeline.Find(paths, pipeline.Layout{}), settings.Options, reports))
	outcome, err := reports.Close()
	kit.Must(t, err)
	return out.String(), outcome
}

// book looks at a workbook through excelize, which shares no code with the patcher.
type book struct {
	*excelize.File
	t *testing.T
}

func open(t *testing.T, path string) book {
	t.Helper()
	file, err := excelize.OpenFile(path)
	kit.Must(t, err)
	t.Cleanup(func() { _ = file.Close() })
	if file.Theme == nil { // without one, excelize reports no colour
		file.Theme = excelize.NewFile().Theme
	}
	return book{file, t}
}

func (b book) value(sheet, cell string) string {
	b.t.Helper()
	value, err := b.GetCellValue(sheet, cell, excelize.Options{RawCellValue: true})
	kit.Must(b.t, err)
	return value
}

func (b book) rows(sheet string) [][]string {
	b.t.Helper()
	rows, err := b.GetRows(sheet, excelize.Options{RawCellValue: true})
	kit.Must(b.t, err)
	return rows
}

func (b book) text(sheet string) (text string) {
	for _, row := range b.rows(sheet) {
		text += strings.Join(row, "|") + "\n"
	}
	return text
}

func (b book) style(sheet, cell string) *excelize.Style {
	b.t.Helper()
	id, err := b.GetCellStyle(sheet, cell)
	kit.Must(b.t, err)
	style, err := b.GetStyle(id)
	kit.Must(b.t, err)
	return style
}

func (b book) fill(sheet, cell string) string {
	return strings.Join(b.style(sheet, cell).Fill.Color, "")
}

func (b book) notes(sheet string) map[string]string {
	b.t.Helper()
	comments, err := b.GetComments(sheet)
	kit.Must(b.t, err)
	notes := map[string]string{}
	for _, comment := range comments {
		notes[comment.Cell] = comment.Text
		for _, run := range comment.Paragraph {
			notes[comment.Cell] += run.Text
		}
	}
	return notes
}

// save is the customer saving their changes.
func (b book) save(changes ...error) string {
	b.t.Helper()
	path := filepath.Join(b.t.TempDir(), filepath.Base(b.Path))
	for _, err := range append(changes, b.SaveAs(path)) {
		kit.Must(b.t, err)
	}
	return path
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
