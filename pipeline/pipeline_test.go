package pipeline_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
)

// lists writes files of uneven length, so that later ones finish first.
func lists(t *testing.T, lengths ...int) (paths []string) {
	t.Helper()
	for _, length := range lengths {
		paths = append(paths, testkit.Write(t, "list.csv", testkit.Header+strings.Repeat("\n"+testkit.Passing, length)))
	}
	return paths
}

func TestResultsComeInInputOrderWhateverTheJobs(t *testing.T) {
	lengths := []int{2000, 1, 0, 700, 64, 3, 129}
	paths := lists(t, lengths...)
	for _, jobs := range []int{1, 2, 16} {
		r := run(t, pipeline.Options{Jobs: jobs}, paths...)
		for i, length := range lengths {
			if r.files[i].Path != paths[i] || (r.files[i].Err != nil) != (length == 0) {
				t.Fatalf("%d jobs: file %d is %+v", jobs, i, r.files[i])
			}
			for row := range length {
				if r.axes[row].Line != row+2 {
					t.Fatalf("%d jobs: axis %d of file %d is from row %d", jobs, row, i, r.axes[row].Line)
				}
			}
			r.axes = r.axes[length:]
		}
	}
}

// annotator calls a function in place of writing.
type annotator struct{ add, finish func() error }

func (a annotator) Add(*pipeline.Axis) error     { return a.add() }
func (a annotator) Finish(context.Context) error { return a.finish() }

func succeed() error { return nil }

func annotating(
	start func() annotator,
) func(context.Context, *pipeline.File, *readers.List) (pipeline.Annotator, error) {
	return func(context.Context, *pipeline.File, *readers.List) (pipeline.Annotator, error) { return start(), nil }
}

func TestNoMoreFilesRunThanThereAreJobs(t *testing.T) {
	var running, excess atomic.Int32
	r := run(t, pipeline.Options{Jobs: 3, Annotate: annotating(func() annotator {
		if running.Add(1) > 3 {
			excess.Add(1)
		}
		return annotator{succeed, func() error { running.Add(-1); return nil }}
	})}, lists(t, slices.Repeat([]int{200}, 30)...)...)
	if excess.Load() > 0 || len(r.files) != 30 {
		t.Errorf("%d of %d files started beyond the budget", excess.Load(), len(r.files))
	}
}

func TestAFaultInOneFileLeavesTheOthersAlone(t *testing.T) {
	plans := []annotator{
		{func() error { panic("in a library") }, succeed},
		{func() error { return errors.New("disk full") }, succeed},
		{succeed, succeed},
	}
	r := run(t, pipeline.Options{Jobs: 1, Annotate: annotating(func() (next annotator) {
		next, plans = plans[0], plans[1:]
		return next
	})}, lists(t, 1000, 5, 7)...)
	testkit.Contains(t, fmt.Sprint(r.files[0].Err, r.files[1].Err, r.files[2].Err), "in a library", "disk full <nil>")
	if len(r.axes) != 12 || r.files[1].Output != "" || r.files[2].Output == "" {
		t.Errorf("%d axes, outputs %q and %q", len(r.axes), r.files[1].Output, r.files[2].Output)
	}
}

// stopper calls stop at the first axis.
type stopper struct {
	recorder
	stop func() error
}

func (s *stopper) Axis(path string, axis *pipeline.Axis) error {
	return errors.Join(s.recorder.Axis(path, axis), s.stop())
}

func TestARunStopsWhenCancelledOrWhenTheReporterFails(t *testing.T) {
	files := pipeline.Find(lists(t, slices.Repeat([]int{3000}, 20)...), pipeline.Layout{})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	broken := errors.New("broken pipe")
	for want, s := range map[error]*stopper{
		broken:           {stop: func() error { return broken }},
		context.Canceled: {stop: func() error { cancel(); return nil }},
	} {
		runCtx := ctx
		if errors.Is(want, broken) {
			runCtx = t.Context()
		}
		if err := pipeline.Run(runCtx, files, pipeline.Options{Jobs: 2}, s); !errors.Is(err, want) ||
			len(s.axes) >= 3000 || len(s.files) > 0 {
			t.Errorf("%v after %d axes and %d files, want %v early", err, len(s.axes), len(s.files), want)
		}
	}
}

func tree(t *testing.T, names ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, name := range names {
		testkit.Must(t, os.MkdirAll(filepath.Dir(name), 0o777))
		testkit.Must(t, os.WriteFile(name, []byte("x"), 0o666))
	}
}

func planned(layout pipeline.Layout, paths ...string) string {
	var lines []string
	for _, file := range pipeline.Find(paths, layout) {
		lines = append(lines, filepath.ToSlash(file.Path+" > "+file.Output))
	}
	return strings.Join(lines, "\n")
}

func TestFindMirrorsATreeWithoutCollisions(t *testing.T) {
	tree(t, "in/a.csv", "in/a.tsv", "in/a.xlsx", "in/a.xlsm", "in/a.checked.xlsx", "in/~$a.xlsx", "in/._a.xlsx",
		"in/notes.txt",
		"in/ratings.csv", "in/sub/B.XLSX", "in/sub/old.xls", "in/.git/c.csv", "other/a.xlsx")
	testkit.Must(t, os.WriteFile("in/report.csv", []byte("file,sheet,row,machine,axis,drive,verdict,speed"), 0o666))
	got := planned(pipeline.Layout{Out: "out", OtherInputs: []string{"in/ratings.csv"}}, "in", "other/*.xlsx",
		"./in/a.csv")
	want := `in/a.csv > out/a.csv.checked.xlsx
in/a.tsv > out/a.tsv.checked.xlsx
in/a.xlsm > out/a.checked.xlsm
in/a.xlsx > out/a.checked.xlsx
in/sub/B.XLSX > out/sub/B.checked.xlsx
in/sub/old.xls > out/sub/old.checked.xlsx
other/a.xlsx > out/a-2.checked.xlsx`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNoOutputReplacesAnInput(t *testing.T) {
	tree(t, "a.xlsx", "a.checked.xlsx", "b.checked (2).xlsx")
	got := planned(pipeline.Layout{}, "a.xlsx", "a.checked.xlsx", "b.checked (2).xlsx")
	testkit.Contains(t, got, "a.xlsx > a-2.checked.xlsx", "b.checked (2).xlsx > b (2).checked.xlsx")
	testkit.Contains(t, planned(pipeline.Layout{Out: "out"}, "a.checked.xlsx"), "> out/a.checked.xlsx")
}

func TestOnlyTheWholeInfixIsTakenOutOfAName(t *testing.T) {
	tree(t, "a.checkedlist.csv", "b.CHECKED_v2.xlsx")
	testkit.Contains(t, planned(pipeline.Layout{}, "a.checkedlist.csv", "b.CHECKED_v2.xlsx"),
		"> a.checkedlist.checked.xlsx", "> b_v2.checked.xlsx")
}
