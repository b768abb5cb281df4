package schema_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/table/grid"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers/internal/layout"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

const drive = "PH522F0250 EZ401U"

// collector keeps the schema and the records of the last table of a sheet.
type collector struct {
	facts   schema.Facts
	last    *schema.Schema
	records []grid.Row
}

func (c *collector) Table(t *layout.Table) (err error) {
	c.facts.Table, c.facts.Earlier, c.records = t, c.last, nil
	c.last, err = schema.Of(c.facts)
	return err
}

func (c *collector) Record(record *grid.Row) error {
	c.records = append(c.records, *record)
	return nil
}

func (c *collector) Line(*grid.Row, []grid.Row) error { return nil }

func collect(facts schema.Facts, lines ...string) (*collector, error) {
	sheet, rows := kit.Grid(strings.Split(strings.ReplaceAll(strings.Join(lines, "\n"), "@", drive), "\n")...)
	judge, legend := schema.NewJudge(facts.Decisions).For(rows)
	facts.Legend = legend
	c := &collector{facts: facts}
	return c, layout.NewPlan(sheet, rows, judge).Walk(c)
}

// decide takes an @ for a designation.
func decide(t *testing.T, facts schema.Facts, lines ...string) *collector {
	t.Helper()
	c, err := collect(facts, lines...)
	kit.Must(t, err)
	if c.last == nil {
		t.Fatalf("no table in %q", lines)
	}
	return c
}

var fateNames = map[schema.Fate]string{
	schema.Unread: "?", schema.UnreadLoad: "!", schema.Prose: "prose", schema.Harmless: "-", schema.SetAside: "aside",
}

// meanings gives each column's input with its unit, or else its fate.
func meanings(s *schema.Schema) string {
	var all []string
	for _, c := range s.Columns {
		switch {
		case c.Input == nil:
			all = append(all, fateNames[c.Fate()])
		case c.Numbers.Unit != nil:
			all = append(all, c.Name()+":"+c.Numbers.Unit.Name)
		default:
			all = append(all, c.Name())
		}
	}
	return strings.Join(all, " ")
}

func TestKindsOfTable(t *testing.T) {
	for header, want := range map[string]schema.Kind{
		"axis|drive|n2max|M2acc":        schema.Axes,
		"axis|n2|M2":                    schema.Axes,
		"axis|drive|t_1|n2_1|M2_1":      schema.Axes,
		"axis|drive|t|n2|M2":            schema.AxesWithSegments,
		"axis|t|n2|M2":                  schema.Cycles,
		"time|n1|M1":                    schema.Cycles,
		"axis|Dauerr|n2|M2":             schema.Cycles,
		"gear|motor|M2N|M20|a_th|M2acc": schema.Ratings,
	} {
		if got := decide(t, schema.Facts{}, header, "1|2|3|4|5").last.Kind; got != want {
			t.Errorf("%s is of kind %d, want %d", header, got, want)
		}
	}
}

func TestMeaningsUnitsAndFates(t *testing.T) {
	for _, c := range []struct{ sheet, want string }{
		{"drive|F2rad [kN]|Price|Remark|Zork [N]|Foo\n@|1|2|x|3|4", "drive F2rad:kN - prose ! ?"},
		{"drive|F2rad|x2\n|kN|in\n@|1|2", "drive F2rad:kN x2:in"},
		{"drive|F2rad|Unit|x2\n@|1|kN|2", "drive F2rad aside x2"},
		{"Article|n2max|M2acc\n@|1|2", "drive n2max M2acc"},
		{"Drive|Order text|n2max|M2acc\nservo|@|1|2", "axis drive n2max M2acc"},
		{"gear|Foo|n2max\nPH522F0250|EZ401U|1", "gear motor n2max"},
		{"drive|Foo|Bar|n2max\n@|EL5|reversing|1", "drive mounting mode n2max"},
		{"Geared motor|Name|n2max\n@|Saw|1", "drive axis n2max"},
		{"drive|Speed|Weight\n@|1|2", "drive n2 -"},
		{"drive|Type|Speed [m/s]|Weight\n@|rack|1|2", "drive mechanism v_max:m/s mass"},
		{"drive|Mechanics|n2max\n@|Miller|1", "drive axis n2max"},
		{"drive|Mechanics|Weight\n@|belt|1", "drive mechanism mass"},
		{"drive|Foo|Weight\n@|belt|1", "drive axis -"},
		{"drive|Type|n2max\n@|belt|1", "drive axis n2max"},
		{"drive|Type|Weight\n@|belt|1\n@|a|1\n@|b|1", "drive - -"},
		{"drive|Duty|n2max\n@|reversing|1", "drive mode n2max"},
		{"drive|Supplier|n2max\n@|EL5|1", "drive - n2max"},
		{"drive|Foo|n2max\n@|EL5|1\n@|other|1", "drive axis n2max"},
		{"drive|Old type|n2max|ED\n@|@|1|1", "drive ? n2max ED"},
		{"drive|F2rad|<|x2\n@|1|kN|2", "drive F2rad aside x2"},
		{"drive|F2rad|Unit|x2\n@|1|furlongs|2", "drive F2rad aside x2"},
		{"drive|F2rad|axis\n@|1|N", "drive F2rad axis"},
		{"drive|F2rad|ME|x2\n@|1|Stk|2", "drive F2rad - x2"},
		{"drive|Peak torque|M2acc\n@|1|2", "drive ! M2acc"},
		{"drive|Peak torque|Max. torque\n@|1|2", "drive M2acc !"},
		{"drive|n2max|Check: verdict\n@|1|Pass", "drive n2max aside"},
		{"Mb = peak torque\n\ndrive|Mb|n2max|ED\n@|1|2|3", "drive M2acc n2max ED"},
		{"drive|F2rad|x2\n|kN|mm\n@|1|2\ndrive|F2rad|x2\n@|1|2", "drive F2rad:kN x2:mm"},
		{"drive|F2rad [kN]|x2\n@|1|2\n|N|cm\n@|1|2", "drive F2rad:N x2:cm"},
	} {
		if got := meanings(decide(t, schema.Facts{}, c.sheet).last); got != c.want {
			t.Errorf("%q gives %s, want %s", c.sheet, got, c.want)
		}
	}
}

func TestAMappingWinsAndIsTheReason(t *testing.T) {
	mappings := mapped(decision.Mapping{Header: "Pull", Column: "F2rad"},
		decision.Mapping{Header: "F2rad", Column: decision.Ignore})
	s := decide(t, schema.Facts{Decisions: mappings}, "Article|Pull [kN]|F2rad|n2max|Foo", "@|1|2|3|4").last
	if got, want := meanings(s), "drive F2rad:kN aside n2max ?"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for i, want := range []schema.Reason{
		schema.ByValues, schema.ByMapping, schema.ByMapping, schema.ByLabel, schema.ByLabel,
	} {
		if s.Columns[i].Reason != want {
			t.Errorf("column %d has the reason %d, want %d", i+1, s.Columns[i].Reason, want)
		}
	}
}

func TestTwoColumnsOfOneNameAreAnError(t *testing.T) {
	_, err := collect(schema.Facts{Sheet: "Axes"}, "drive|M2acc|M2acc [Nm]", "@|1|2")
	kit.Contains(t, fmt.Sprint(err), "Axes!B1", "Axes!C1")
}

func TestWhatAnOpenCellRaises(t *testing.T) {
	for _, c := range []struct {
		header, text string
		want         rules.ProblemKind
	}{
		{"Price", "950", ""},
		{"Price", "950 Nm", rules.UnreadLoad},
		{"Remark", "as before", ""},
		{"Remark", "950", rules.UnreadColumn},
		{"Foo", "blue", ""},
		{"Foo", "about 8 or so", rules.UnreadColumn},
		{"Unit of force", "kN", ""},
		{"Foo", "950", rules.UnreadColumn},
		{"Foo", "950 Nm", rules.UnreadLoad},
		{"Shock load", "yes", rules.UnreadLoad},
		{"Shock load", "no", ""},
		{"Shock load", "-", ""},
		{"Hazardous zone", "0", rules.UnreadLoad},
	} {
		table := decide(t, schema.Facts{}, "drive|n2max|"+c.header, "@|1|"+c.text)
		if got := table.last.Column(3).Concern(&table.records[0]); got != c.want {
			t.Errorf("%q under %q raises %q, want %q", c.text, c.header, got, c.want)
		}
	}
}

func TestWhichRecordsAreAxes(t *testing.T) {
	for record, want := range map[string]bool{
		"X|@||": true, "X||150|": true, "X||tbd|": true, "X|||9": true,
		"X|Cable||": false, "X||-|": false, "Total||150|": false, "||tbd|": false,
	} {
		table := decide(t, schema.Facts{}, "axis|drive|M2acc|Belt pull", "A|@|1|", record)
		if got := table.last.IsAxis(&table.records[1]); got != want {
			t.Errorf("%q: got %t", record, got)
		}
	}
}

func TestAColumnThatAloneHasNoUnit(t *testing.T) {
	for header, want := range map[string]string{
		"F2ax|F2rad [kN]|F2rad_eq [kN]": "kN",
		"F2ax|F2rad [lbf]|x2":           "lbf",
		"F2ax|F2rad [kN]|x2":            "",
		"F2ax|F2rad [kN]|F2rad_eq [N]":  "",
	} {
		s := decide(t, schema.Facts{}, "drive|"+header, "@|1|2|3").last
		if got := s.Column(2).Numbers.OddOneOut; got != want {
			t.Errorf("%s: got %q, want %q", header, got, want)
		}
	}
}

func TestAWordWhereUnitsStandIsAUnit(t *testing.T) {
	for caption, want := range map[string]string{
		"kN": "kN", "klb": "klb", "peak": "", "as in the drawing": "", "at most [klb]": "[klb]",
	} {
		s := decide(t, schema.Facts{}, "drive|F2rad|x2", "|"+caption+"|mm", "@|1|2").last
		if got := s.Column(2).Numbers.Stated; got != want {
			t.Errorf("%q under a force states %q, want %q", caption, got, want)
		}
	}
}

func TestTheSystemOfUnits(t *testing.T) {
	for header, want := range map[string]string{
		"F2rad [lbf]|x2 [in]|M2acc": "lbf·in", "F2rad [lbf]|x2 [mm]|M2acc": "", "F2rad|x2|M2acc [lbf·ft]": "lbf·ft",
		"F2rad [lbf]|x2 [in]|M2acc [Nm]|y2 [in]": "",
	} {
		got := ""
		if own := decide(t, schema.Facts{}, "drive|"+header, "@|1|2|3").last.Imperial[unit.Torque]; own != nil {
			got = own.Name
		}
		if got != want {
			t.Errorf("%s: torques are told in %q, want %q", header, got, want)
		}
	}
}

func TestAMappingWithoutAUnitTakesTheOneUnderItsLabel(t *testing.T) {
	for column, want := range map[string]string{"F2rad": "drive F2rad:kN x2:mm", "F2rad [N]": "drive F2rad x2:mm"} {
		facts := schema.Facts{Decisions: mapped(decision.Mapping{Header: "Foo", Column: column})}
		if got := meanings(decide(t, facts, "drive|Foo|x2", "|kN|mm", "@|1|2").last); got != want {
			t.Errorf("as %s: %s, want %s", column, got, want)
		}
	}
}

func TestALoadThatFeedsAFormulaIsStillUnread(t *testing.T) {
	for header, want := range map[string]rules.ProblemKind{"Foo": "", "Zork [N]": rules.UnreadLoad} {
		c := decide(t, schema.Facts{}, "drive|F2rad|x2|"+header, "@|7|2|7")
		helper := c.last.Column(4)
		helper.Feeds = 2
		if got := helper.Concern(&c.records[0]); got != want {
			t.Errorf("%s raises %q, want %q", header, got, want)
		}
	}
}

func TestAFalseIsANoAndAZeroIsNot(t *testing.T) {
	if !schema.SaysNo(&grid.Cell{Text: "0", Kind: grid.Boolean}) || schema.SaysNo(&grid.Cell{Text: "0"}) {
		t.Error("they were not told apart")
	}
}

func mapped(mappings ...decision.Mapping) *decision.Record {
	return decision.NewRecord(decision.OfMappings(mappings, decision.Flag),
		func(*decision.Decision) bool { return true })
}
