package template

import (
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers/internal/fresh"
)

// example is a row as column names and values.
type example [][2]string

func exampleOf(values string, more ...[2]string) example {
	for pair := range strings.FieldsSeq(values) {
		name, value, _ := strings.Cut(pair, "=")
		more = append(more, [2]string{name, value})
	}
	return more
}

func (b *builder) examples(name string) {
	machine := [2]string{"machine", b.T("Example", "Beispiel")}
	axis := func(english, german, drive, values string) example {
		return exampleOf("n1N=3000 mounting=EL1 ambient=25 hours_per_day=16 load_changes=600 "+values,
			machine, [2]string{"axis", b.T(english, german)}, [2]string{"drive", drive}, [2]string{"mode", b.T("cyclic", "Zyklusbetrieb")})
	}
	segment := func(values string) example {
		return exampleOf(values, machine, [2]string{"axis", b.T("Segments", "Abschnitte")})
	}

	sheet := b.Stream(name, b.widths(axisGroups), ooxml.Position{Row: 1})
	sheet.Add(fresh.Text(signature.SheetTitle+b.T("Invented examples. This sheet is not checked.", "Erfundene Beispiele. Dieses Blatt wird nicht geprüft."), b.Workbook.Title))
	sheet.Add(fresh.Text(b.T("Give each axis's load in one of three ways. Leave blank what you do not know: it is never taken for 0.",
		"Geben Sie die Last jeder Achse auf eine von drei Arten an. Unbekanntes bitte leer lassen: Es wird nie als 0 gewertet."), 0))
	b.exampleTable(sheet, axisGroups,
		axis("Operating point", "Betriebspunkt", "PH522F0250 EZ401U", "n2m=55 n2max=110 M2eq=55 M2eff=42.5 M2acc=150 M2NOT=400 ED=40 F2ax=800 F2rad=1500 x2=20 y2=0"),
		axis("Move", "Bewegung", "PH722F0280 EZ702U", "n2max=90 J_load=6 M_load=120 M_hold=0 t_acc=0.25 t_run=1 t_dec=0.25 t_rest=2 t_stop=0.1"),
		axis("Segments", "Abschnitte", "PH722F0280 EZ702U", "n2max=90 M2NOT=900 x2=30 y2=0"))
	b.exampleTable(sheet, cycleGroups,
		segment("t=0.3 n2=45 M2=420 F2rad=4000"), segment("t=1.2 n2=90 M2=150 F2rad=2500"), segment("t=0.3 n2=45 M2=-260 F2rad=3000"), segment("t=2"))
	sheet.End()
}

func (b *builder) exampleTable(sheet *fresh.Sheet, groups []group, rows ...example) {
	sheet.Add()
	b.heading(sheet, groups)
	for _, row := range rows {
		var cells []excelize.Cell
		for _, column := range columnsOf(groups) {
			cell := row.cell(column)
			cell.StyleID = b.centred
			cells = append(cells, cell)
		}
		sheet.Add(cells...)
	}
}

func (e example) cell(column *readers.Column) excelize.Cell {
	for _, pair := range e {
		if pair[0] != column.Name {
			continue
		}
		if value, err := strconv.ParseFloat(pair[1], 64); err == nil {
			return fresh.Number(value, 0)
		}
		return fresh.Text(pair[1], 0)
	}
	return excelize.Cell{}
}
