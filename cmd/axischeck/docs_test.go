package main

import (
	"flag"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

var update = flag.Bool("update", false, "rewrite the generated tables in docs/")

func output(t *testing.T, arguments ...string) string {
	t.Helper()
	content, err := exec.Command("axischeck", arguments...).Output()
	testkit.Must(t, err)
	return string(content)
}

func TestDocsHoldTheTablesOfTheCode(t *testing.T) {
	for page, command := range map[string]string{"method.md": "rules", "columns.md": "columns"} {
		path := testkit.Root("docs", page)
		start, end := "<!-- axischeck "+command+" --markdown -->\n", "<!-- end -->"
		content := testkit.Read(t, path)
		before, rest, _ := strings.Cut(content, start)
		_, after, _ := strings.Cut(rest, end)
		if want := before + start + output(t, command, "--markdown") + end + after; *update {
			testkit.Must(t, os.WriteFile(path, []byte(want), 0o666))
		} else if content != want {
			t.Errorf("docs/%s is out of date: run make docs", page)
		}
	}
}

func TestEveryFlagOfCheckIsInTheDocsAndIsAConfigKey(t *testing.T) {
	page := testkit.Read(t, testkit.Root("docs", "commands.md"))
	flags := regexp.MustCompile(`(?m)^ +(?:-\w, )?--([a-z-]+)`).FindAllStringSubmatch(output(t, "check", "--help"), -1)
	if len(flags) < 19 {
		t.Fatalf("found only %d flags", len(flags))
	}
	for _, match := range flags {
		if name := match[1]; name != "help" && name != "config" {
			testkit.Contains(t, page, "`--"+name)
			complaint, _ := exec.Command("axischeck", "check", "--config", testkit.Write(t, "a.toml", name+" = []")).
				CombinedOutput()
			if strings.Contains(string(complaint), "unknown key") {
				t.Errorf("%s", complaint)
			}
		}
	}
}
