package cli

import (
	"fmt"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/inconshreveable/mousetrap"
	"github.com/mattn/go-colorable"
	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/axischeck/axischeck/writers"
)

func asTerminal(w io.Writer) (*os.File, bool) {
	file, ok := w.(*os.File)
	return file, ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// console colours and wraps only on a terminal. On an old Windows console the
// colours are translated.
func console(w io.Writer) (io.Writer, writers.Terminal) {
	file, ok := asTerminal(w)
	if !ok {
		return w, writers.Terminal{}
	}
	width, _, _ := term.GetSize(int(file.Fd()))
	return colorable.NewColorable(file), writers.Terminal{Color: os.Getenv("NO_COLOR") == "", Width: width}
}

func init() { cobra.MousetrapHelpText = "" } // or cobra refuses to be started from the Explorer

// keepWindowOpen waits for a key if the Windows Explorer started the program, as for a dropped file.
func keepWindowOpen(out io.Writer) {
	keys := int(os.Stdin.Fd())
	if !mousetrap.StartedByExplorer() || !term.IsTerminal(keys) {
		return
	}
	_, _ = fmt.Fprintln(out, "\nPress any key to close this window. / Zum Schließen eine Taste drücken.")
	if state, err := term.MakeRaw(keys); err == nil {
		defer func() { _ = term.Restore(keys, state) }()
	}
	_, _ = os.Stdin.Read(make([]byte, 1)) // whatever comes, the window may close
}

const progressAfter = time.Second

// progress draws a bar on a terminal once a run proves long. Logs go through
// it, so that they do not land in the middle of the bar.
type progress struct {
	out         io.Writer
	total       int
	files, axes atomic.Int64
	finish      func() // clears the bar

	mutex sync.Mutex
	bar   *progressbar.ProgressBar
}

func newProgress(out io.Writer, files int, wanted bool) *progress {
	p := &progress{out: out, total: files, finish: func() {}}
	if _, ok := asTerminal(out); ok && wanted {
		stop := make(chan struct{})
		var drawing sync.WaitGroup
		drawing.Go(func() { p.draw(stop) })
		p.finish = sync.OnceFunc(func() { close(stop); drawing.Wait() })
	}
	return p
}

func (p *progress) axis() { p.axes.Add(1) }
func (p *progress) file() { p.files.Add(1) }

// draw ignores the bar's errors: a run must not fail for want of one.
func (p *progress) draw(stop <-chan struct{}) {
	for wait := progressAfter; ; wait = progressAfter / 10 {
		select {
		case <-stop:
			_, _ = p.Write(nil)
			return
		case <-time.After(wait):
		}
		p.mutex.Lock()
		if p.bar == nil {
			total := p.total
			if total == 1 {
				total = -1 // the length of a single list is not known, so it spins
			}
			p.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(p.out), progressbar.OptionSetWidth(30),
				progressbar.OptionSetPredictTime(false), progressbar.OptionSetSpinnerChangeInterval(0),
				progressbar.OptionClearOnFinish())
		}
		p.bar.Describe(fmt.Sprintf("%d/%d files, %d axes", p.files.Load(), p.total, p.axes.Load()))
		_ = p.bar.Set64(p.files.Load())
		p.mutex.Unlock()
	}
}

func (p *progress) Write(line []byte) (int, error) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.bar != nil {
		_ = p.bar.Clear()
	}
	return p.out.Write(line)
}
