package readers_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	kit "github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

type outcome struct {
	*readers.List
	rows []readers.Row
	err  error
}

func tryRead(t *testing.T, path string, options readers.Options) (o outcome) {
	t.Helper()
	if o.List, o.err = readers.Open(t.Context(), path, options); o.err != nil {
		return o
	}
	for row, err := range o.Rows() {
		if o.err = err; err == nil {
			o.rows = append(o.rows, *row)
		}
	}
	kit.Must(t, o.Close())
	return o
}

func read(t *testing.T, path string, options ...readers.Options) outcome {
	t.Helper()
	o := tryRead(t, path, append(options, readers.Options{})[0])
	kit.Must(t, o.err)
	return o
}

func text(t *testing.T, lines ...string) string {
	t.Helper()
	return kit.Write(t, "list.csv", kit.Lines(lines...))
}

func (o outcome) axes() (axes []rules.Axis) {
	for _, row := range o.rows {
		axes = append(axes, row.Axis)
	}
	return axes
}

// problems lists the cell and kind of each problem.
func (o outcome) problems() string {
	var all []string
	for _, row := range o.rows {
		for _, p := range row.Problems {
			cell, _ := row.Cell(p.Ref)
			all = append(all, cell.From(row.Table.Sheet)+" "+string(p.Kind))
		}
	}
	return strings.Join(all, "; ")
}

func (o outcome) warnings() string { return fmt.Sprint(o.Warnings) }

func (o outcome) lines() (lines []int) {
	for _, row := range o.rows {
		lines = append(lines, row.Line)
	}
	return lines
}

func equal[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

// sameAsPlain checks that a file holds the passing and the failing axis, and nothing to warn of.
func sameAsPlain(t *testing.T, o outcome) {
	t.Helper()
	want := read(t, text(t, kit.Header, kit.Passing, kit.Failing))
	if diff := cmp.Diff(want.axes(), o.axes(), cmpopts.EquateApprox(1e-9, 0),
		cmpopts.IgnoreFields(rules.Axis{}, "Bare", "Unsided")); diff != "" || len(o.Warnings) > 0 {
		t.Errorf("warnings %v, axes (-want +got):\n%s", o.Warnings, diff)
	}
}

func refused(t *testing.T, path string, options readers.Options, parts ...string) {
	t.Helper()
	kit.Contains(t, fmt.Sprint(tryRead(t, path, options).err), parts...)
}

const drive = "PH522F0250 EZ401U"
