package readers_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

func withoutMachine(line string) string { return line[strings.IndexByte(line, ',')+1:] }

func TestASectionRowNamesTheMachine(t *testing.T) {
	for _, section := range []string{"Saw", "Machine: Saw", "Maschine: Saw,,,", "Anlage:,Saw"} {
		sameAsPlain(t, read(t,
			text(t, withoutMachine(kit.Header), section, withoutMachine(kit.Passing), withoutMachine(kit.Failing))))
	}
	o := read(t, text(t, withoutMachine(kit.Header), "Saw", withoutMachine(kit.Passing), "", "Press",
		withoutMachine(kit.Failing)))
	equal(t, o.rows[0].Machine+" "+o.rows[1].Machine, "Saw Press")
}

func TestALegendExplainsTheHeaders(t *testing.T) {
	header := strings.NewReplacer("M2acc", "Tp", "F2rad", "Q", "n2max", "nS").Replace(kit.Header)
	for _, legend := range [][]string{
		{"Legend", "Tp,Peak output torque [Nm]", "Q,Radial force [N]", "nS,Max. output speed [rpm]"},
		{"Legende:", "Tp = Spitzenmoment in Nm", "Q = Querkraft in N", "nS = Höchstdrehzahl in 1/min"},
		{"Tp: peak torque (Nm); Q: radial force (N); nS: top speed (rpm)"},
		{"Symbol,Meaning,Unit", "Tp,peak torque,Nm", "Q,radial force,N", "nS,top speed,rpm"},
	} {
		table := []string{header, kit.Passing, kit.Failing}
		sameAsPlain(t, read(t, kit.AxisList(append(append(table, ""), legend...)...).Save(t)))
		sameAsPlain(t, read(t, kit.AxisList(append(append(legend, ""), table...)...).Save(t)))
	}
	inKN := read(t,
		kit.AxisList(header, strings.Replace(kit.Passing, "1500", "1.5", 1), "", "Tp,Peak torque", "Q,Radial force,kN",
			"nS,Top speed").Save(t))
	equal(t, inKN.rows[0].F2rad, rules.Of(1500.0))
}

func TestAFormIsOneAxisInTheRowOfItsDesignation(t *testing.T) {
	o := read(t, text(t, "Anfrage", "", "Achse:;Hub", "Antrieb:;"+drive, "Lasten", "Spitzenmoment:;1,2;kNm",
		"Querkraft:;150;daN", "Höchstdrehzahl:;600;°/s", "Schichten:;2"))
	a := o.rows[0]
	equal(t, fmt.Sprint(len(o.rows), a.Line, a.Name, a.M2acc.Value, a.F2rad.Value, a.N2max.Value, a.HoursPerDay.Value,
		o.problems()), "1 4Hub1200 1500 100 16")
}

func TestSegmentsMayStandUnderTheirAxis(t *testing.T) {
	o := read(t, text(t, "Achse;Antrieb;Dauer [s];Drehzahl;Moment", "X;"+drive+";0,2;50;120", ";;1;100;40", ";;2;0;0",
		"Y;"+drive, ";;3;10;20"))
	equal(t, fmt.Sprint(len(o.rows), len(o.rows[0].Segments), len(o.rows[1].Segments), o.problems()), "2 3 1")
}

func TestValuesInWords(t *testing.T) {
	o := read(t, text(t, "drive;mode;mounting;ambient;F2ax;F2rad;hours_per_day",
		"STÖBER PH522F0250/EZ401U;S1;horizontal;max. 40;keine;–;3-schichtig",
		drive+" (6000 rpm);Aussetzbetrieb;EL3;-5…40 °C;none;300 kgf;8"))
	first, second := o.rows[0], o.rows[1]
	equal(t, o.problems(), "")
	equal(t, fmt.Sprint(first.Mode, first.Mounting, first.Ambient, first.F2ax, first.F2rad, first.HoursPerDay),
		fmt.Sprint(rules.Of(rules.Continuous), rules.Input[int]{}, rules.Of(40.0), rules.Number{}, rules.Number{},
			rules.Of(24.0)))
	equal(t, fmt.Sprintf("%v %.0f", second.Mode.State == rules.Blank, second.F2rad.Value), "true 2942")
	checker := rules.NewChecker(rules.Options{})
	for _, finding := range checker.Check(&second.Axis).Findings {
		if finding.Rule.ID == "conditions.ambient" {
			equal(t, finding.Status, rules.Fail)
		}
	}
}

func TestCodePagesThatTheBytesTellApart(t *testing.T) {
	for page, name := range map[*charmap.Charmap]string{
		charmap.Macintosh: "Säge Süd", charmap.CodePage850: "Säge Süd", charmap.Windows1250: "Zdvih příčníku",
		charmap.Windows1252: "Säge Süd",
	} {
		content, err := page.NewEncoder().String("axis;drive;ambient [°C]\n" + name + ";" + drive + ";25\n")
		kit.Must(t, err)
		o := read(t, kit.Write(t, "a.csv", content))
		equal(t, fmt.Sprint(page, o.rows[0].Name, o.rows[0].Ambient.Value, o.problems()),
			fmt.Sprint(page, name, 25, ""))
	}
}

func TestADesignationWithFiguresIsNeverDropped(t *testing.T) {
	o := read(t, kit.Workbook(kit.Sheet{Name: "Axes", XML: kit.Rows(kit.Header, kit.Passing)},
		kit.Sheet{Name: "More", XML: kit.Rows("a,"+drive+",1,2,3,4,5", "spare,"+drive+",1")}).Save(t))
	equal(t, fmt.Sprint(len(o.rows), " ", o.problems()), "2 B1 stray_axis")
}

func TestANumberInARemarkIsADoubtAndProseIsNot(t *testing.T) {
	o := read(t, text(t, kit.Header+",Note", kit.Passing+",see drawing 4711", kit.Passing+",9000",
		kit.Passing+",side load 9 kN"))
	equal(t, fmt.Sprint(len(o.rows[0].Doubts), len(o.rows[1].Doubts), len(o.rows[2].Doubts)), "0 1 1")
}

func TestScopeExports(t *testing.T) {
	exports, _ := filepath.Glob(kit.Root("..", "shared", "traces", "*.csv"))
	if len(exports) == 0 {
		t.Skip("no third-party scope exports")
	}
	for _, path := range exports {
		options := readers.Options{
			Cycles: path, Map: []readers.Mapping{
				{Header: "var_REAL32", Column: "n2 [rpm]"}, {Header: "var_INT16", Column: "M2 [% of 10 Nm]"},
			},
		}
		o := read(t, text(t, "axis,drive", "X,"+drive), options)
		figures := rules.NewChecker(rules.Options{}).Check(&o.rows[0].Axis).Figures // both channels rise from 0 to 999
		equal(t, fmt.Sprintf("%s %.1f %.1f %.1f", o.problems(), figures.N2max, figures.M2acc, figures.M2eff),
			" 999.0 99.9 57.7")
	}
}

func TestAxesThatAreNamedLikeInputsMakeNoForm(t *testing.T) {
	for _, names := range []string{"Hub Vorschub Schwenkwinkel Antrieb", "Feed Travel Incline Drive Motor"} {
		lines := []string{withoutMachine(kit.Header)}
		for name := range strings.FieldsSeq(names) {
			lines = append(lines, name+strings.TrimPrefix(kit.Failing, "Saw,Y"))
		}
		o, got := read(t, text(t, lines...)), ""
		for _, row := range o.rows {
			got += fmt.Sprint(row.Name, " ", row.M2acc.Value, " ")
		}
		equal(t, got+o.problems(), strings.ReplaceAll(names+" ", " ", " 238 "))
	}
}
