package vocabulary_test

import (
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/i18n"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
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

func labelledHeaders(tb testing.TB) map[string]string {
	tb.Helper()
	labels := map[string]string{}
	for line := range strings.Lines(kit.Read(tb, "testdata/headers.txt")) {
		if cells := strings.Split(strings.TrimSpace(line), ";"); line[0] != '#' {
			for _, header := range cells[1:] {
				labels[header] = cells[0]
			}
		}
	}
	return labels
}

func TestHeadersLeadToTheirColumns(t *testing.T) {
	for header, want := range labelledHeaders(t) {
		if got := meaningOf(header, vocabulary.Axes); got != want {
			t.Errorf("%s: %q reads as %s", want, header, got)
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
	for header := range labelledHeaders(f) {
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
