package readers_test

import (
	"fmt"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func TestTheHeaderMayStandAnywhereAndRepeat(t *testing.T) {
	title := strings.Repeat("Machine,Saw\n", 198)
	reversed := func(line string) string {
		cells := strings.Split(line, ",")
		return cells[18] + "," + strings.Join(cells[:18], ",")
	}
	o := read(t, text(t, title+",Axis,Drive,Load,Load", ",,"+kit.Header, ",,"+kit.Passing, "", "Antrieb",
		reversed(kit.Header), reversed(kit.Failing)))
	sameAsPlain(t, o)
	equal(t, fmt.Sprint(o.lines(), len(o.Tables)), "[201 205] 2")
}

func TestUnitsInTheHeaderUnderItOrInTheCell(t *testing.T) {
	for name, lines := range map[string][]string{
		"header":                  {"drive,F2rad [kN]", drive + ",1.5"},
		"row under it":            {"drive,F2rad", "-,[kN]", drive + ",1.5"},
		"labelled row":            {"axis,drive,F2rad", "Unit,,kN", "X," + drive + ",1.5"},
		"row above it":            {",kN", "drive,F2rad", drive + ",1.5"},
		"header above it":         {"Antrieb,Radialkraft [kN],Achse", "drive,F2rad,axis", drive + ",1.5"},
		"cell":                    {"drive,F2rad", drive + ",1.5kN"},
		"cell over header":        {"drive,F2rad [lbf]", drive + ",1500 N"},
		"column beside it":        {"drive,F2rad,Einheit", drive + ",1.5,kN"},
		"column without a header": {"drive,F2rad,,axis", drive + ",1.5,kN,X"},
		"under descriptions": {
			"axis,drive,F2ax,n2m,F2rad",
			"Its name,Type with motor,Push on the shaft,Average over time,Pull of the belt", ",,,,kN",
			"X," + drive + ",,,1.5",
		},
		"in a description": {"drive,F2rad", ",Pull of the belt in kN", drive + ",1.5"},
		"under a banner":   {"axis,drive,F2rad", "Line 4", ",,kN", "X," + drive + ",1.5"},
		"a later section":  {"drive,F2rad [lbf]", drive + ",9", ",kN", drive + ",1.5"},
		"later, with 1/min": {
			"drive,n1N,n2m,n2max,F2rad", drive + ",3000,1,2,9", ",1/min,1/min,1/min,kN", drive + ",3000,1,2,1.5",
		},
		"repeated header": {"drive,F2rad,axis", ",kN", drive + ",9", "drive,F2rad,axis", drive + ",1.5"},
	} {
		o := read(t, text(t, lines...))
		if got := o.rows[len(o.rows)-1].F2rad; got != rules.Of(1500.0) || o.problems() != "" ||
			o.rows[0].Drive != drive {
			t.Errorf("%s: %v in %d axes, problems %q", name, got, len(o.rows), o.problems())
		}
	}
}

func TestADoubtfulUnitIsAProblem(t *testing.T) {
	equal(t, read(t, text(t, "drive,F2rad [mN]", drive+",15", drive+",")).problems(), "B2 unknown_unit")
	equal(t, read(t, text(t, "drive,F2rad", ",mN", drive+",15")).problems(), "B3 unknown_unit")
	equal(t, read(t, text(t, "axis,drive,F2rad", "Unit,,mN", "X,"+drive+",15")).problems(), "C3 unknown_unit")
	equal(t, read(t, text(t, ",mN", "drive,F2rad", drive+",15")).problems(), "B3 unknown_unit")
	equal(t, read(t, text(t, "drive,F2rad MN,M2acc_Nmm", drive+",15,15")).problems(),
		"B2 unknown_unit; C2 unknown_unit")
	mapped := readers.Options{Map: []readers.Mapping{{Header: "Riemenzug in mN", Column: "F2rad"}}}
	equal(t, read(t, text(t, "drive,Riemenzug in mN", drive+",15"), mapped).problems(), "B2 unknown_unit")
	equal(t, read(t, text(t, "drive,F2rad (Nm)", drive+",15")).problems(), "B2 wrong_unit")
	equal(t, read(t, text(t, "drive,F2rad [N]", ",kN", drive+",15")).problems(), "B3 conflicting_units")
}

func TestTwoColumnsForOneField(t *testing.T) {
	path := text(t, "drive,M2acc,M2acc*", drive+",200,150")
	refused(t, path, readers.Options{}, "B1", "C1", "M2acc", "--map")
	equal(t, read(t, path, readers.Options{Map: []readers.Mapping{{Header: "M2acc", Column: "ignore"}}}).rows[0].M2acc,
		rules.Of(150.0))
}

func TestMap(t *testing.T) {
	o := read(t, text(t, "Typ,Riemenzug [kN],Schub in kN,Hebel", drive+",1.5,2,3"),
		readers.Options{Map: []readers.Mapping{
			{Header: "typ", Column: "drive"}, {Header: "Riemenzug", Column: "F2rad"},
			{Header: "Schub in kN", Column: "F2ax"}, {Header: "Hebel", Column: "x2 [cm]"},
		}})
	a := o.rows[0]
	equal(t, fmt.Sprint(a.Drive, a.F2rad.Value, a.F2ax.Value, a.X2.Value), drive+"1500 2000 30")
	kit.Contains(t, fmt.Sprint(readers.Options{Map: []readers.Mapping{{Header: "A", Column: "F2rda"}}}.Validate()),
		"did you mean F2rad")
}

func TestSegmentsMayBeNumberedFromZero(t *testing.T) {
	a := read(t, text(t, "drive,t_1,n2_1,M2_1,t_0,n2_0,M2_0", drive+",1,50,30,2,50,900")).rows[0]
	equal(t, fmt.Sprint(times(a), a.Segments[0].Torque.Value), "[2 1] 900")
	equal(t, a.ColumnName(rules.Ref{Field: rules.SegmentTorque}), "M2_0")
}

func TestSetFillsBlanksOnly(t *testing.T) {
	options := readers.Options{
		Set: []readers.Default{
			{Column: "y2", Value: "9"}, {Column: "y2", Value: "1 in"}, {Column: "t_stop", Value: "0,2"},
			{Column: "M2NOT", Value: "5"},
		},
	}
	o := read(t, text(t, "axis,drive,y2,J_load", "A,"+drive+",,", "B,"+drive+",7,1", "C,"+drive+",tbd,", "Cable,,,"),
		options)
	equal(t, len(o.rows), 3)
	equal(t, fmt.Sprint(o.rows[0].Y2, o.rows[1].Y2, o.rows[2].Y2.State == rules.Unknown), "{25.4 1} {7 1} true")
	equal(t, fmt.Sprint(o.rows[0].TStop, o.rows[1].TStop), "{0 0} {0.2 1}")
	equal(t, o.rows[0].Assumed, rules.Y2|rules.M2NOT)
	for value, want := range map[readers.Default]string{
		{Column: "mode", Value: "fast"}: "continuous, cyclic", {Column: "x2", Value: "1.500"}: "--decimal",
		{Column: "x2", Value: "3 kN"}: "mm",
		{Column: "t_1", Value: "1"}:   "cannot be set", {Column: "x2"}: "needs a value",
		{Column: "ED", Value: "130"}: "0 … 100 %",
	} {
		kit.Contains(t, fmt.Sprint(readers.Options{Set: []readers.Default{value}}.Validate()), want)
	}
}

func TestGearAndMotorInTwoColumns(t *testing.T) {
	equal(t, read(t, text(t, "Getriebe;Motor", "PH522F0250;EZ401U")).rows[0].Drive, drive)
	o := read(t, text(t, "drive,motor", "PH522F0250,EZ401U", drive+",EZ401U", drive+",2.5 kW", drive+",EZ501U"))
	equal(t, o.rows[0].Drive+o.rows[2].Drive, drive+drive)
	equal(t, o.problems(), "A5 two_drives")
}

func TestTheLinesOfABillOfMaterials(t *testing.T) {
	o := read(t, text(t, "axis,drive,ambient,M2acc",
		"no load,"+drive+",,", "no drive,,,150", "open,tbd,,tbd", "misspelt,PH522F025 EZ401U,,",
		"other family,K202VF0340 EZ303U,,",
		"Cable,Cable for EZ401U,25,", "Controller,SD6A26,,-", "Motor,Getriebe,,", "Total,,,450", "",
		",,,All torques at the output"))
	equal(t, fmt.Sprint(o.lines(), o.OtherLines), "[2 3 4 5 6] 5")
}

func TestADriveOutsideAnyTableIsWarnedOf(t *testing.T) {
	o := read(t, kit.Workbook(kit.Sheet{Name: "A", XML: kit.Rows(kit.Header, kit.Passing)},
		kit.Sheet{Name: "B", XML: kit.Rows("Typ,Last", drive+",7")}).Save(t))
	kit.Contains(t, o.warnings(), "B!A2", "was not checked")
}

func TestAnAxisWithoutADriveIsNeitherATotalNorADescription(t *testing.T) {
	o := read(t, text(t, "axis,drive,n2max,M2acc,F2rad", "X,open,to be defined,to be defined,to be defined",
		"Total feed,,50,40,", "Summe: 2 Achsen,,,40,"))
	equal(t, fmt.Sprint(o.lines(), o.OtherLines), "[2 3] 1")
}
