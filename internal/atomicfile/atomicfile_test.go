package atomicfile

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/axischeck/axischeck/internal/testkit"
)

func TestTheTargetChangesOnlyOnSuccess(t *testing.T) {
	path := testkit.Write(t, "report.json", "earlier")
	for _, c := range []struct {
		err  error
		want string
	}{{errors.New("disk full"), "earlier"}, {nil, "new"}} {
		err := Write(path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, c.err)
		})
		files, _ := os.ReadDir(filepath.Dir(path))
		if got := testkit.Read(t, path); !errors.Is(err, c.err) || got != c.want || len(files) != 1 {
			t.Errorf("error %v, content %q and %d files; want %v, %q and 1", err, got, len(files), c.err, c.want)
		}
	}
}
