package vocabulary_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/i18n"
	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

func meaningOf(header string, scope vocabulary.Scope) string {
	switch h := vocabulary.Read(vocabulary.Label{Text: header}, scope); {
	case h.Input != nil:
		return h.Name()
	case h.Class.IsHarmless():
		return "harmless"
	default:
		return "-"
	}
}

func labelledHeaders(tb testing.TB, file string) map[string]string {
	tb.Helper()
	labels := map[string]string{}
	for line := range strings.Lines(kit.Read(tb, "testdata/"+file)) {
		if cells := strings.Split(strings.TrimSpace(line), ";"); line[0] != '#' {
			for _, header := range cells[1:] {
				labels[header] = cells[0]
			}
		}
	}
	return labels
}

func TestHeadersLeadToTheirColumns(t *testing.T) {
	for file, scope := range map[string]vocabulary.Scope{
		"headers.txt": vocabulary.Axes, "mechanism_headers.txt": vocabulary.AnyAxis,
	} {
		for header, want := range labelledHeaders(t, file) {
			if got := meaningOf(header, scope); got != want {
				t.Errorf("%s: %q reads as %s", want, header, got)
			}
		}
	}
}

func TestEveryNameAndTitleLeadsToItsColumn(t *testing.T) {
	for _, column := range vocabulary.Columns {
		scope := vocabulary.AnyAxis
		if column.IsSegment() {
			scope = vocabulary.Cycles
		}
		for _, name := range append(i18n.InEveryLanguage(i18n.Phrase(column.Title)), column.Name) {
			if got := meaningOf(name, scope); got != column.Name {
				t.Errorf("%q reads as %s, want %s", name, got, column.Name)
			}
		}
	}
}

func FuzzHeader(f *testing.F) {
	for header := range labelledHeaders(f, "headers.txt") {
		f.Add(header, false)
	}
	f.Fuzz(func(t *testing.T, header string, inCycle bool) {
		scope := vocabulary.AnyAxis
		if inCycle {
			scope = vocabulary.Cycles
		}
		if name := meaningOf(header, scope); name != "-" && name != "harmless" && meaningOf(name, scope) != name {
			t.Errorf("%q reads as %s, which does not read as itself", header, name)
		}
	})
}

func TestEveryWordOfAColumnIsReadInEveryLanguage(t *testing.T) {
	for _, column := range vocabulary.Columns {
		if column.IsFigure() && column.Kind != unit.Pure && len(unit.Names(column.Kind)) == 0 {
			t.Errorf("%s: unit.go has no units for %s", column.Name, column.Kind)
		}
		for place, word := range column.Words {
			for _, text := range i18n.InEveryLanguage(i18n.Value(word)) {
				if column.Place(text) != rules.Of(place) {
					t.Errorf("values.csv does not read %q as %s=%s", text, column.Name, word)
				}
			}
		}
	}
}

func TestWhatStandsAroundALabel(t *testing.T) {
	for _, c := range []struct {
		label       vocabulary.Label
		want, units string
	}{
		{vocabulary.Label{Text: "max.", Groups: []string{"Drehmoment"}}, "M2acc", ""},
		{vocabulary.Label{Text: "Peak torque", Groups: []string{"Motor"}}, "M1max", ""},
		{vocabulary.Label{Text: "Peak torque", Groups: []string{"Gear motor"}}, "M2acc", ""},
		{vocabulary.Label{Text: "Peak output torque", Groups: []string{"Motor"}}, "M2acc", ""},
		{vocabulary.Label{Text: "Peak torque", Groups: []string{"Permitted"}}, "", ""},
		{vocabulary.Label{Text: "Radial force", Groups: []string{"Emergency stop"}}, "F2rad_NOT", ""},
		{vocabulary.Label{Text: "Torque", Symbol: "T2eff"}, "M2eff", ""},
		{vocabulary.Label{Text: "Peak", Unit: "Nm"}, "M2acc", ""},
		{vocabulary.Label{Text: "Peak [rpm]"}, "n2max", "[rpm]"},
		{vocabulary.Label{Text: "F2rad in kN"}, "F2rad", "in kN"},
		{vocabulary.Label{Text: "x2 in"}, "x2", "in"},
		{vocabulary.Label{Text: "Shifts"}, "hours_per_day", "shifts"},
		{vocabulary.Label{Text: "M2_3 [kNm]"}, "M2_3", "[kNm]"},
		{vocabulary.Label{Text: "Torque 2"}, "M2_2", ""},
	} {
		m, got := vocabulary.Read(c.label, vocabulary.Axes), ""
		if m.Input != nil {
			got = m.Name()
		}
		if got != c.want || strings.Join(m.Units, " ") != c.units {
			t.Errorf("%+v reads as %q in %q, want %q in %q", c.label, got, m.Units, c.want, c.units)
		}
	}
}

func TestTermsOutsideTheHeaders(t *testing.T) {
	for name, c := range map[string]struct {
		holds   func(string) bool
		yes, no string
	}{
		"blank":  {vocabulary.IsBlank, "-|–|n/a|k. A.|Keine|entfällt", "0|no|tbd|kA1|nothing"},
		"ditto":  {vocabulary.IsDitto, `"|- " -|dito|dto.|〃`, "d|dot|1|-"},
		"total":  {vocabulary.IsTotal, "Total|Summe:|Grand total: 5|gesamt", "Total Pack|Summer|PH522F0250"},
		"rating": {vocabulary.IsRating, "M2N|a_th|n1maxZB [rpm]|M20*", "M2|n1N|M2NOT"},
		"units":  {vocabulary.IsUnitHeader, "Unit|Einh.|UoM", "Unit price|Gear unit"},
	} {
		for text := range strings.SplitSeq(c.yes+"|"+c.no, "|") {
			if want := slices.Contains(strings.Split(c.yes, "|"), text); c.holds(text) != want {
				t.Errorf("%s: %q gives %t", name, text, !want)
			}
		}
	}
}
