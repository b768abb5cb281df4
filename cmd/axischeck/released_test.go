package main

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/testkit"
)

// The files in testdata/v1 were made for or by the first release. They stand for
// those that users keep, and are never made anew.

func TestAConfigAndCatalogFilesOfTheFirstRelease(t *testing.T) {
	testkit.Contains(t, output(t, "check", "--config", filepath.Join("testdata", "v1", "night.toml")),
		"1 Achse: 0 nicht bestanden, 0 unvollständig, 0 mit Warnung, 1 bestanden", "phv.xlsx")
}

func TestATemplateOfTheFirstRelease(t *testing.T) {
	book, err := excelize.OpenFile(filepath.Join("testdata", "v1", "template.xlsx"))
	testkit.Must(t, err)
	examples, err := book.GetRows("Beispiele")
	testkit.Must(t, err)
	for sheet, rows := range map[string][][]string{"Achsen": examples[6:9], "Zyklen": examples[13:]} {
		for i := range rows {
			cell, _ := excelize.CoordinatesToCellName(1, 4+i)
			testkit.Must(t, book.SetSheetRow(sheet, cell, &rows[i]))
		}
	}
	filled := filepath.Join(t.TempDir(), "filled.xlsx")
	testkit.Must(t, book.SaveAs(filled))
	report := output(t, "check", filled)
	testkit.Contains(t, report, "3 axes: 0 fail, 0 incomplete, 0 warn, 3 pass")
	if strings.Contains(report,
		"not understood") || strings.Contains(report, "ignored") {
		t.Error(report)
	}
}

func TestAGermanWorkbookOfTheFirstRelease(t *testing.T) {
	out := t.TempDir()
	// status 1
	report, _ := exec.Command("axischeck", "check", filepath.Join("testdata", "v1", "plant.checked.xlsx"), "--out",
		out).Output()
	testkit.Contains(t, string(report), "40 axes: 6 fail, 1 incomplete, 1 warn, 32 pass")
	book, err := excelize.OpenFile(filepath.Join(out, "plant.checked.xlsx"))
	testkit.Must(t, err)
	testkit.Contains(t, strings.Join(book.GetSheetList(), ",")+".",
		"Axes,Cycles,Check summary,Check findings,Check calculation.")
	for name, content := range testkit.Unzip(t, book.Path) {
		if strings.Contains(content, "Prüfung") || strings.Contains(content, "bestanden") {
			t.Errorf("%s holds German results still", name)
		}
	}
}

// The files in testdata/second were made by the second release, and are never made anew either.
func TestFilesOfTheSecondRelease(t *testing.T) {
	in := func(name string) string { return filepath.Join("testdata", "second", name) }
	// It asked for x2 in a column of its own, which has been answered since.
	testkit.Contains(t, output(t, "check", in("answered.checked.xlsx"), "--out", t.TempDir()),
		"2 axes: 0 fail, 0 incomplete, 0 warn, 2 pass")
	// Its baseline knows the one failure, so the status is 0.
	testkit.Contains(t, output(t, "check", "--config", in("night.toml")), "[known]")
	report, _ := exec.Command("axischeck", "check", in("template.xlsx"), "--no-workbook").Output() // it has no axis
	testkit.Contains(t, string(report), "Columns used")
	if strings.Contains(string(report), "not understood") {
		t.Errorf("%s", report)
	}
}

// The files in testdata/third were made by the third release, the workbooks on its page.
func TestFilesOfTheThirdRelease(t *testing.T) {
	in := func(name string) string { return filepath.Join("testdata", "third", name) }
	for _, name := range []string{"packer.checked.xlsx", "packer-de.checked.xlsx"} {
		// One axis has no drive, so the status is 1.
		report, _ := exec.Command("axischeck", "check", in(name), "--out", t.TempDir()).Output()
		testkit.Contains(t, string(report), "5 axes: 0 fail, 1 incomplete", "ambient = 86 °F",
			`"Drag (N)" is Process force`, "PH522F0160 EZ502U in place of PH421F0050 EZ402U",
			"Typical values for blanks, by an answer: yes")
	}
	testkit.Contains(t, output(t, "check", in("rated.checked.xlsx"), "--out", t.TempDir()),
		"Ratings that this workbook carries", "1 pass")
	testkit.Contains(t, output(t, "check", in("czech.csv"), "--config", in("remembered.toml"), "--no-workbook"),
		"Otáčky = n2", "1 pass")
	testkit.Contains(t, output(t, "check", "--config", in("night.toml")), "0 new, 1 known")

	report, _ := exec.Command("axischeck", "check", in("template.xlsx"), "--no-workbook").Output() // it has no axis
	testkit.Contains(t, string(report), "Columns used")
	if strings.Contains(string(report), "not understood") {
		t.Errorf("%s", report)
	}
}
