package readers_test

import (
	"slices"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func TestAUnitNamedElsewherePutsBareNumbersInDoubt(t *testing.T) {
	const header, axis = "drive,F2rad", drive + ",15"
	for _, c := range []struct {
		name, cell, note string
		lines            []string
	}{
		{"title", "B4", "A1", []string{"Achsliste Linie 4 - alle Kräfte in kN", "", header, axis}},
		{"footnote", "B2", "A4", []string{header, axis, "", "* All forces in kN."}},
		{"banner", "B3", "A2", []string{header, "Forces (kN)", axis}},
		{"legend in two cells", "B4", "C1", []string{"Forces:,,lbf", "", header, axis}},
		{"any quantity", "B4", "A1", []string{"Einheiten: daN", "", header, axis}},
		{"a unit that is a word too", "B4", "A1", []string{"Lasten in kg", "", header, axis}},
		{"heading over a group", "C3", "B1", []string{",Forces [kN]", "drive,F2ax,F2rad", drive + ",1,15"}},
		{
			"heading that is a header too", "D3", "C1",
			[]string{"Axis,Drive,Forces [kN]", "axis,drive,F2ax,F2rad", "X," + drive + ",1,15"},
		},
		{
			"description of another column", "C3", "B2",
			[]string{"drive,F2ax,F2rad", ",Both forces in kN", drive + ",1,15"},
		},
		{"remark", "B2", "C2", []string{header + ",Remark", axis + ",force in kN", axis + ",checked"}},
		{"column of units", "B2", "D2", []string{header + ",Qty,Force unit", axis + ",1,kN", axis + ",1,N"}},
		{"title far down", "B304", "A301", append(make([]string, 300), "Forces in kN", "", header, axis)},
	} {
		o := read(t, text(t, c.lines...))
		if got := o.problems(); got != c.cell+" unit_elsewhere" || o.rows[0].F2rad.State != rules.Unknown ||
			o.rows[0].Problems[0].Hints[0] != c.note {
			t.Errorf("%s: problems %q, %+v", c.name, got, o.rows[0].Problems)
		}
	}
}

func TestANoteReachesItsOwnKindOfQuantityOnly(t *testing.T) {
	for _, c := range [][2]string{
		{"torques in lbf ft", "B4"}, {"Drehzahlen in rad/s", "C4"}, {"Alle Maße in m", "D4"},
		{"Dimensions [in]", "D4"}, {"Zeiten in min", "E4"},
		{"Temperatures in °F", "F4"}, {"inertia in kgcm²", "G4"},
	} {
		o := read(t, text(t, c[0], "", "drive,M2acc,n2max,x2,t_acc,ambient,J_load,F2rad", drive+",1,1,1,1,1,1,1"))
		equal(t, c[0]+": "+o.problems(), c[0]+": "+c[1]+" unit_elsewhere")
	}
}

func TestOtherMentionsOfUnitsChangeNothing(t *testing.T) {
	for _, title := range []string{
		"Forces in N; torques in Nm; speeds in 1/min; Maße in mm",
		"Values checked by Dan", "Cable length in m",
		"Min force and min time in line 4", "Payload in kg", "Units: N / Nm / 1/min / m", "kN Automation",
	} {
		o := read(t, text(t, title, "", kit.Header+",Insulation class,Remark",
			kit.Passing+",F,"+`"`+title+`"`, kit.Failing))
		sameAsPlain(t, o)
	}
}

func TestAnInputIsNoRemark(t *testing.T) {
	equal(t, read(t, text(t, "axis,drive,F2rad", "Force test (kN),"+drive+",15")).problems(), "")
}

func TestAStatedUnitSettlesANote(t *testing.T) {
	settled := readers.Options{
		Map: []readers.Mapping{{Header: "F2ax_NOT", Column: "F2ax_NOT [N]"}},
		Set: []readers.Default{{Column: "F2rad_NOT", Value: "4"}},
	}
	o := read(t, text(t, "Forces in kN", "", "drive,F2ax [kN],F2rad,F2ax_NOT", drive+",1,2 N,3"), settled)
	a := o.rows[0]
	equal(t, o.problems(), "")
	equal(t, [4]float64{a.F2ax.Value, a.F2rad.Value, a.F2axNOT.Value, a.F2radNOT.Value}, [4]float64{1000, 2, 3, 4})
}

func TestANoteHoldsForItsOwnSheet(t *testing.T) {
	o := read(t, kit.Workbook(
		kit.Sheet{Name: "Axes", XML: kit.Rows("axis,drive,t_acc", "A,"+drive+",", "B,"+drive+",1")},
		kit.Sheet{Name: "Cycles", XML: kit.Rows("axis,t,n2,M2", "A,500,60,40", "Times in ms")}).Save(t))
	equal(t, o.problems(), "Cycles!B2 unit_elsewhere")
	equal(t, o.rows[1].TAcc, rules.Of(1.0))
}

func TestAFootnoteFarDownCounts(t *testing.T) {
	withAxes := func(count int, header string) string {
		return text(t, slices.Concat([]string{header}, slices.Repeat([]string{drive + ",15"}, count),
			[]string{"All forces in kN"})...)
	}
	kit.Contains(t, read(t, withAxes(1100, "drive,F2rad")).problems(), "B2 unit_elsewhere")
	equal(t, read(t, withAxes(1100, "drive,F2rad [kN]")).problems(), "")
	refused(t, withAxes(100_100, "drive,F2rad"), readers.Options{}, "A100102", "move it to the top")
}

func TestAFootnoteFarDownReachesAnEarlierTable(t *testing.T) {
	lines := slices.Concat([]string{"drive,F2rad", drive + ",15", "axis,drive,M2acc"},
		slices.Repeat([]string{"X," + drive + ",150"}, 1100))
	equal(t, read(t, text(t, append(lines, "All forces in kN")...)).problems(), "B2 unit_elsewhere")
}

func TestNotesAroundAHeaderCountFarDownToo(t *testing.T) {
	for _, top := range [][]string{
		{"Axis,Drive,Forces [kN]", "axis,drive,F2ax,F2rad"},
		{"axis,drive,F2ax,F2rad", ",,Both forces in kN"},
		{"axis,drive,F2ax [kN],F2rad", "Forces in kN"},
	} {
		o := read(t, text(t,
			slices.Concat(slices.Repeat([]string{"Preface"}, 1100), top, []string{"X," + drive + ",1,15"})...))
		equal(t, o.problems(), "D1103 unit_elsewhere")
	}
}
