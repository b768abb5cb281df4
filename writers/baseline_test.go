package writers_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/writers"
)

func torque(name, value string) string {
	return strings.NewReplacer(",X,", ","+name+",", ",150,", ","+value+",").Replace(kit.Passing)
}

// compare checks a list, changes it, and checks it against the first report.
func compare(t *testing.T, format writers.Format, before, after []string) (string, bool) {
	t.Helper()
	path := list(t, append([]string{kit.Header}, before...)...)
	baseline, _ := report(t, writers.JSON, english, "", path)
	kit.Must(t, os.WriteFile(path, []byte(kit.Header+"\n"+kit.Lines(after...)), 0o666))
	content, outcome := report(t, format, english, baseline, path)
	return content, outcome.Findings
}

func TestBaseline(t *testing.T) {
	type axes = []string
	for _, c := range []struct {
		name          string
		before, after axes
		want          string
	}{
		{
			"moved", axes{torque("A", "238"), torque("B", "150")}, axes{"", torque("B", "150"), torque("A", "238")},
			"0 new, 1 known, 0 fixed\n2 axes",
		},
		{"better but failing", axes{torque("A", "238")}, axes{torque("A", "220")}, "0 new, 1 known, 0 fixed"},
		{"worse in utilisation", axes{torque("A", "238")}, axes{torque("A", "239")}, "1 new, 0 known, 0 fixed"},
		{"worse in status", axes{torque("A", "")}, axes{torque("A", "201")}, "1 new, 0 known, 0 fixed"},
		{"milder in status", axes{torque("A", "201")}, axes{torque("A", "")}, "0 new, 1 known, 0 fixed"},
		{"from warn to fail", axes{torque("A", "190")}, axes{torque("A", "201")}, "1 new, 0 known, 0 fixed"},
		{"fixed", axes{torque("A", "238")}, axes{torque("A", "190")}, "0 new, 0 known, 1 fixed\n  fixed: "},
		{"renamed", axes{torque("A", "238")}, axes{torque("B", "238")}, "1 new, 0 known, 0 fixed\n  vanished axis: "},
		{
			"namesakes swapped", axes{torque("", "238"), torque("", "300")},
			axes{torque("", "300"), torque("", "238")}, "0 new, 2 known, 0 fixed",
		},
		{
			"a second namesake fails", axes{torque("", "238"), torque("", "150")},
			axes{torque("", "238"), torque("", "238")}, "1 new, 1 known, 0 fixed",
		},
		{
			"only a problem", axes{kit.Passing}, axes{strings.Replace(kit.Passing, "EL1", "EL9", 1)},
			"1 new, 0 known, 0 fixed",
		},
		{
			"a known problem", axes{strings.Replace(kit.Passing, "EL1", "EL9", 1)},
			axes{strings.Replace(kit.Passing, "EL1", "EL9", 1)}, "0 new, 1 known, 0 fixed",
		},
		{
			"emptied", axes{strings.Replace(kit.Passing, ",400,", ",999,", 1)},
			axes{strings.Replace(kit.Passing, ",400,", ",,", 1)}, "torque.emergency (no longer checked)",
		},
		{"unreadable tonight", axes{torque("A", "238")}, axes{`"`}, "0 new, 0 known, 0 fixed\n0 axes"},
	} {
		t.Run(c.name, func(t *testing.T) {
			text, findings := compare(t, writers.Text, c.before, c.after)
			kit.Contains(t, text, c.want)
			equal(t, findings, strings.HasPrefix(c.want, "1 new"))
		})
	}
}

func TestKnownFailuresDoNotFailAJUnitReport(t *testing.T) {
	content, _ := compare(t, writers.JUnit, []string{torque("A", "238")},
		[]string{torque("A", "238"), torque("B", "238")})
	kit.Contains(t, content, `tests="2" failures="1" errors="0" skipped="1"`)
}

// The stored report stands for those that users keep: it is never made anew.
func TestABaselineOfTheFirstRelease(t *testing.T) {
	baseline := kit.Read(t, "testdata/v1.json")
	t.Chdir(t.TempDir())
	kit.Must(t, os.WriteFile("a.csv", []byte(kit.Lines(kit.Header, kit.Failing)), 0o666))
	text, outcome := report(t, writers.Text, english, "\uFEFF"+baseline, "./a.csv")
	kit.Contains(t, text, "M2 [known]", "0 new, 1 known", "vanished file: b.csv")
	equal(t, outcome.Findings, false)
}

func TestWhatIsNoBaseline(t *testing.T) {
	for content, want := range map[string]string{
		"": "not a whole JSON", `{"version":1,"files":[`: "not a whole JSON", "{}": "lacks",
		`{"version":2,"files":[]}`: "newer",
	} {
		kit.Contains(t, fmt.Sprint(writers.NewReports(english).CompareWith(strings.NewReader(content))), want)
	}
}
