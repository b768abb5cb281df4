// Command mksample builds samples/plant.xlsx from samples/plant.csv, in the
// manner of a customer's workbook: a title, a row of units, and the cycles on
// a sheet of their own.
package main

import (
	"encoding/csv"
	"errors"
	"log"
	"os"
	"regexp"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/readers"
)

const headerRow = 3

var segmentColumn = regexp.MustCompile(`^(t|n2|M2)_(\d+)$`)

func main() {
	if err := run("samples/plant.csv", "samples/plant.xlsx"); err != nil {
		log.Fatal(err)
	}
}

func run(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	records, err := csv.NewReader(source).ReadAll()
	if err != nil {
		return err
	}
	axes, cycles := split(records)
	book := excelize.NewFile()
	defer book.Close()
	err = book.SetSheetName("Sheet1", "Axes")
	_, noSheet := book.NewSheet("Cycles")
	return errors.Join(err, noSheet,
		writeSheet(book, "Axes", "Servo axes of an invented plant", axes),
		writeSheet(book, "Cycles", "Invented load cycles", cycles),
		book.SaveAs(to))
}

// split moves the numbered segments of each row to a table of their own.
func split(records [][]string) (axes, cycles [][]string) {
	cycles = [][]string{{"machine", "axis", "t", "n2", "M2"}}
	for i, record := range records {
		var axis []string
		for j, text := range record {
			match := segmentColumn.FindStringSubmatch(records[0][j])
			switch {
			case match == nil:
				axis = append(axis, text)
			case i == 0 || text == "":
			case match[1] == "t":
				cycles = append(cycles, []string{record[0], record[1], text})
			default:
				cycles[len(cycles)-1] = append(cycles[len(cycles)-1], text)
			}
		}
		axes = append(axes, axis)
	}
	return axes, cycles
}

func writeSheet(book *excelize.File, sheet, title string, table [][]string) error {
	titleStyle, err1 := book.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true, Size: 14, Family: "Calibri"}})
	headerStyle, err2 := book.NewStyle(&excelize.Style{
		Font:      &excelize.Font{Bold: true, Size: 11, Family: "Calibri", Color: "FFFFFF"},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"44546A"}},
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center"},
	})
	bodyStyle, err3 := book.NewStyle(&excelize.Style{
		Border:    []excelize.Border{{Type: "bottom", Style: 1, Color: "D0D4D9"}},
		Alignment: &excelize.Alignment{Horizontal: "center", Vertical: "center"},
	})
	errs := []error{
		err1, err2, err3, book.SetCellStr(sheet, "A1", title), book.SetCellStyle(sheet, "A1", "A1", titleStyle),
	}

	header := table[0]
	for j, name := range header {
		letters, _ := excelize.ColumnNumberToName(j + 1)
		cell := func(row int) string { return letters + strconv.Itoa(row) }
		unit, width := "", len(name)+3
		if at := slices.IndexFunc(readers.Columns(), func(c *readers.Column) bool { return c.Name == name }); at >= 0 {
			unit = readers.Columns()[at].Unit()
		}
		errs = append(errs, book.SetCellStr(sheet, cell(headerRow), name),
			book.SetCellStr(sheet, cell(headerRow+1), unit),
			book.SetCellStyle(sheet, cell(headerRow), cell(headerRow+1), headerStyle),
			book.SetCellStyle(sheet, cell(headerRow+2), cell(headerRow+len(table)), bodyStyle))
		for i, record := range table[1:] {
			if j >= len(record) || record[j] == "" {
				continue
			}
			if value, err := strconv.ParseFloat(record[j], 64); err == nil && unit != "" {
				errs = append(errs, book.SetCellFloat(sheet, cell(headerRow+2+i), value, -1, 64))
			} else {
				errs = append(errs, book.SetCellStr(sheet, cell(headerRow+2+i), record[j]))
			}
			width = max(width, len(record[j])*9/8+2)
		}
		errs = append(errs, book.SetColWidth(sheet, letters, letters, float64(width)))
	}
	panes := &excelize.Panes{
		Freeze: true, XSplit: 2, YSplit: headerRow + 1, TopLeftCell: "C5", ActivePane: "bottomRight",
	}
	return errors.Join(append(errs, book.SetPanes(sheet, panes))...)
}
