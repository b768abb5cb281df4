//go:build acceptance

// Package acceptance has other programs judge what axischeck writes: the Open
// XML SDK validator, LibreOffice and Chromium. Run it with make acceptance.
package acceptance

import (
	"bytes"
	"io"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/axischeck/axischeck/cmd/internal/cli"
	"github.com/axischeck/axischeck/internal/testkit"
)

var sample = testkit.Root("samples", "plant.xlsx")

func axischeck(t *testing.T, arguments ...string) {
	t.Helper()
	var stderr bytes.Buffer
	if status := cli.Main(arguments, io.Discard, &stderr); status > 1 {
		t.Fatalf("axischeck %v: %s", arguments, &stderr)
	}
}

// check returns the annotated workbook of a list.
func check(t *testing.T, path string, flags ...string) string {
	t.Helper()
	out := t.TempDir()
	axischeck(t, append([]string{"check", path, "--out", out}, flags...)...)
	written, _ := filepath.Glob(filepath.Join(out, "*"))
	return written[0]
}

// convert has LibreOffice open the files and save them in a format, and returns the folder.
func convert(t *testing.T, format string, paths ...string) string {
	t.Helper()
	out := t.TempDir()
	arguments := []string{
		"-env:UserInstallation=file://" + t.TempDir(), "--headless", "--convert-to", format, "--outdir", out,
	}
	if output, err := exec.CommandContext(t.Context(), "soffice", append(arguments, paths...)...).
		CombinedOutput(); err != nil {
		t.Fatalf("soffice: %v: %s", err, output)
	}
	return out
}
