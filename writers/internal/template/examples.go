package template

import (
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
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
	machine := [2]string{"machine", b.T("Example")}
	axis := func(name title, drive, values string) example {
		return exampleOf(values+" n1N=3000 mounting=EL1 ambient=25 mode=cyclic hours_per_day=16 load_changes=600",
			machine, [2]string{"axis", b.T(name)}, [2]string{"drive", drive})
	}
	segment := func(values string) example {
		return exampleOf(values, machine, [2]string{"axis", b.T("Segments")})
	}

	sheet := b.Stream(name, b.widths(linear.groups), ooxml.Position{Row: 1})
	sheet.Add(fresh.Text(signature.SheetTitle+b.T("Invented examples. This sheet is not checked."), b.Title))
	sheet.Add(fresh.Text(b.T("Each way to describe an axis has a sheet of its own. "+
		"A force that you leave blank is not checked."), 0))
	b.exampleTable(sheet, point, axis("Feeder", "PH522F0250 EZ401U",
		"n2m=55 n2max=110 M2eq=55 M2eff=42.5 M2acc=150 M2NOT=400 ED=40 F2ax=800 F2rad=1500 x2=20 y2=0"))
	b.exampleTable(sheet, atMotor, axis("Cutter", "PH522F0250 EZ401U", "n1m=900 n1max=2200 M1eff=1 M1max=2 ED=40"))
	b.exampleTable(sheet, steady,
		axis("Roller", "PH522F0250 EZ401U", "mode=continuous load_changes=1 n2=40 M2=35 M2acc=80"))
	b.exampleTable(sheet, move, axis("Swivel", "PH722F0280 EZ702U",
		"n2max=90 J_load=6 M_load=120 M_hold=0 t_acc=0.25 t_run=1 t_dec=0.25 t_rest=2 t_stop=0.1"))
	b.exampleTable(sheet, linear, axis("Gantry", "PH521F0070 EZ702U",
		"mode=reversing load_changes= mechanism=rack mass=180 diameter=60 incline=0 friction=0.02 efficiency=95 "+
			"helix_angle=0 travel=1200 t_move=1.5 motion=thirds t_rest=2 x2=25"))
	b.exampleTable(sheet, table,
		axis("Table", "PH722F0280 EZ702U",
			"load_changes= mechanism=table mass=60 diameter=800 M_load=15 angle=90 t_move=0.8 motion=cycloid "+
				"t_rest=3 supported=yes"))
	b.exampleTable(sheet, arm, axis("Tilter", "PH722F0500 EZ502U",
		"mode=reversing load_changes= mechanism=arm mass=12 arm_length=700 payload=15 pivot=horizontal start_angle=0 "+
			"M_load=3 angle=90 t_move=1.6 motion=thirds t_rest=2 x2=30"))
	b.exampleTable(sheet, winder, axis("Rewinder", "PH521F0040 EZ702U",
		"mode=continuous load_changes=4 mechanism=winder tension=120 diameter=600 core_diameter=100 payload=150 "+
			"mass=20 M_load=1 v_max=1.8 t_acc=12 t_dec=12 supported=yes"))
	b.exampleTable(sheet, cycled, axis("Segments", "PH722F0280 EZ702U", "n2max=90 M2NOT=900 x2=30 y2=0"))
	b.exampleTable(sheet, cycles,
		segment("t=0.3 n2=45 M2=420 F2rad=4000"), segment("t=1.2 n2=90 M2=150 F2rad=2500"),
		segment("t=0.3 n2=45 M2=-260 F2rad=3000"), segment("t=2"))
	sheet.End()
}

func (b *builder) exampleTable(sheet *fresh.Sheet, f form, rows ...example) {
	sheet.Add()
	sheet.Add(fresh.Text(b.T(f.name), b.Title))
	b.heading(sheet, f.groups)
	for _, row := range rows {
		var cells []excelize.Cell
		for _, column := range fieldsOf(f.groups...) {
			cell := row.cell(column.Column, b.Language)
			cell.StyleID = b.centred
			cells = append(cells, cell)
		}
		sheet.Add(cells...)
	}
}

func (e example) cell(column *readers.Column, l words.Language) excelize.Cell {
	for _, pair := range e {
		if pair[0] != column.Name {
			continue
		}
		if value, err := strconv.ParseFloat(pair[1], 64); err == nil {
			return fresh.Number(value, 0)
		}
		if choice := slices.Index(column.Choices(false), pair[1]); choice >= 0 {
			return fresh.Text(l.Choices(column)[choice], 0)
		}
		return fresh.Text(pair[1], 0)
	}
	return excelize.Cell{}
}
