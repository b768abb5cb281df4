package main

import (
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n\\$ (.*?)\n(.*?)```")
	shellWord    = regexp.MustCompile(`"[^"]*"|\S+`)
)

func TestTheWalkShowsRealOutput(t *testing.T) {
	blocks := consoleBlock.FindAllStringSubmatch(testkit.Read(t, testkit.Root("docs", "walk.md")), -1)
	if len(blocks) < 4 {
		t.Fatalf("the walk has %d commands", len(blocks))
	}
	folder := t.TempDir()
	testkit.Must(t, os.CopyFS(folder, os.DirFS(testkit.Root("samples"))))
	t.Chdir(folder)
	for _, block := range blocks {
		got := typed(t, block[1])
		for line := range strings.Lines(block[2]) {
			testkit.Contains(t, got, strings.Split(strings.TrimSuffix(line, "\n"), "…")...)
		}
	}
}

// typed returns what a command of the walk prints, whatever its status.
func typed(t *testing.T, command string) string {
	t.Helper()
	words := shellWord.FindAllString(command, -1)
	for i := range words {
		words[i] = strings.Trim(words[i], `"`)
	}
	if words[0] == "cat" {
		return testkit.Read(t, words[1])
	}
	printed, _ := exec.Command(words[0], words[1:]...).Output()
	return string(printed)
}
