//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

// The run cannot end by itself: it waits for its output to be read.
func TestASignalLeavesEarlierOutputsAndNoPartialFile(t *testing.T) {
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		list := testkit.Write(t, "list.csv", testkit.Header+strings.Repeat("\n"+testkit.Passing, 20_000))
		report := testkit.Write(t, "last.json", "earlier")
		command := exec.Command("axischeck", "check", list, "--format", "json", "--report", report, "--out",
			filepath.Dir(report))
		stdout, err := command.StdoutPipe()
		testkit.Must(t, err)
		testkit.Must(t, command.Start())
		_, err = stdout.Read(make([]byte, 1))
		testkit.Must(t, err)
		testkit.Must(t, command.Process.Signal(signal))
		_ = command.Wait()

		left, _ := os.ReadDir(filepath.Dir(report))
		if code := command.ProcessState.ExitCode(); code != 2 || len(left) != 1 ||
			testkit.Read(t, report) != "earlier" {
			t.Errorf("%v: status %d, and left %v", signal, code, left)
		}
	}
}

// A limit on the size of files fails a write as a full disk does.
func TestAFullDiskLeavesTheEarlierWorkbook(t *testing.T) {
	earlier := testkit.Write(t, "plant.checked.xlsx", "earlier")
	output, _ := exec.Command("sh", "-c",
		`trap '' XFSZ; ulimit -f 8; axischeck check "$0" --out "$1"; echo "status $?"`,
		testkit.Root("samples", "plant.xlsx"), filepath.Dir(earlier)).CombinedOutput()
	testkit.Contains(t, string(output), "cannot write "+earlier, "status 2")
	if left, _ := os.ReadDir(filepath.Dir(earlier)); len(left) != 1 || testkit.Read(t, earlier) != "earlier" {
		t.Errorf("left %v", left)
	}
}
