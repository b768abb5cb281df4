// Package browser drives the page in Chromium. It is a module of its own, so that the program
// does not depend on a browser's driver.
package browser

import (
	"bufio"
	"context"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// visit is a person at a page that the test has started.
type visit struct {
	*testing.T
	tab             context.Context
	program, folder string
}

func (v visit) must(err error) {
	v.Helper()
	if err != nil {
		v.Fatal(err)
	}
}

func start(t *testing.T) visit {
	t.Helper()
	v := visit{T: t, program: os.Getenv("AXISCHECK"), folder: t.TempDir()}
	server := exec.CommandContext(t.Context(), v.program, "serve", "--no-browser", "--config",
		filepath.Join(v.folder, "config.toml"))
	server.Cancel = func() error { return server.Process.Signal(os.Interrupt) }
	output, err := server.StdoutPipe()
	v.must(err)
	v.must(server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // it ends by the signal
	address, err := bufio.NewReader(output).ReadString('\n')
	v.must(err)

	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)...)
	t.Cleanup(cancel)
	v.tab, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	v.must(chromedp.Do(v.tab, chromedp.EmulateViewport(1280, 800), chromedp.Navigate(strings.TrimSpace(address))))
	_, err = chromedp.CallBrowser(v.tab, cdpbrowser.SetDownloadBehavior,
		cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: v.folder})
	v.must(err)
	return v
}

func (v visit) evaluate(script string) string {
	v.Helper()
	text, err := chromedp.Run(v.tab, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	v.must(err)
	return text
}

// settle waits until the page has swapped in its answer.
func (v visit) settle() {
	v.Helper()
	for v.evaluate(`String(document.body.ariaBusy)`) == "true" {
		time.Sleep(20 * time.Millisecond)
	}
}

// enter types into an element and presses the Enter key. No step uses the mouse.
func (v visit) enter(element chromedp.CSS, text string) {
	v.Helper()
	v.must(chromedp.Do(v.tab, chromedp.Focus(element), chromedp.KeyEvent(text+kb.Enter)))
	v.settle()
}

const seriousFindings = `axe.run().then((result) => result.violations
	.filter((finding) => ["serious", "critical"].includes(finding.impact))
	.map((finding) => finding.id + " " + finding.nodes[0].html).join("\n"))`

// shows also audits the page, and saves its picture if SCREENSHOTS names a folder.
func (v visit) shows(name, text string) {
	v.Helper()
	if shown := v.evaluate(`document.body.innerText`); !strings.Contains(shown, text) {
		v.Errorf("%s: %q is missing in:\n%s", name, text, shown)
	}
	axe, err := os.ReadFile(os.Getenv("AXE_CORE"))
	v.must(err)
	if findings := v.evaluate(string(axe) + ";" + seriousFindings); findings != "" {
		v.Errorf("%s: %s", name, findings)
	}
	if folder := os.Getenv("SCREENSHOTS"); folder != "" {
		picture, err := chromedp.Run(v.tab, chromedp.FullScreenshot(100))
		v.must(err)
		v.must(os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o666))
	}
}

func (v visit) download(link chromedp.CSS, name string) string {
	v.Helper()
	v.enter(link, "")
	for path := filepath.Join(v.folder, name); ; time.Sleep(20 * time.Millisecond) {
		if _, err := os.Stat(path); err == nil {
			return path
		}
		v.must(v.tab.Err())
	}
}

func (v visit) drop(sample string) {
	v.Helper()
	path, err := filepath.Abs(filepath.Join("..", "..", "..", "samples", sample))
	v.must(err)
	v.must(chromedp.Do(v.tab, chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{path})))
	for !strings.HasPrefix(v.evaluate("document.title"), sample) {
		time.Sleep(20 * time.Millisecond)
	}
	v.settle()
}

func TestTheFiveSteps(t *testing.T) {
	v := start(t)
	v.shows("welcome", "Will these drives hold?")
	v.drop("packer.csv")
	v.shows("first-results", "5 axes")

	v.enter("#step-columns", "")
	v.shows("columns", "Drag (N)")
	v.enter("#meaning-0", "Process force")

	v.enter("#step-questions", "")
	v.shows("questions", "Take the typical values")
	v.enter("#all-x2", "35")
	v.enter("#step-results", "")
	v.shows("results", "likely to pass")
	v.enter("#step-questions", "")
	v.enter("#typical", "")
	v.enter("#step-results", "")
	v.shows("typical", "Typical values were assumed")

	v.enter("#step-drives", "")
	v.shows("drives", "Suggested")
	v.enter(".choose", "")
	v.enter("#size", "")
	v.must(chromedp.Do(v.tab, chromedp.Reload()))
	v.shows("chosen", "Chosen")

	v.enter("#step-results", "")
	shown := v.evaluate(`[...document.querySelectorAll("#axes tbody tr")]
		.map((row) => row.querySelector("b").innerText + " " + row.querySelector(".chip").classList[1]).join(";")`)
	v.enter("#axes a", "")
	v.shows("axis", "All axes")
	v.enter("#step-download", "")
	v.shows("download", "The annotated workbook")
	v.enter("#project", "CP 12")
	v.download("#report", "report.html")
	v.download("#parts", "parts.xlsx")
	v.commandAgrees(v.download("#workbook", "packer.checked.xlsx"), strings.Split(shown, ";"))

	v.drop("packer-b.csv")
	v.must(chromedp.Do(v.tab, chromedp.SetValue(chromedp.CSS("#revision"), "1")))
	v.enter("#compare", "")
	v.shows("revision", "axes changed: 1; added: 1; gone: 1. Answers for single axes that were taken over: 4.")

	v.enter("#german", "")
	v.enter("#step-results", "")
	v.must(chromedp.Do(v.tab, chromedp.EmulateViewport(2200, 900)))
	v.shows("german", "Ergebnisse")
}

// commandAgrees holds the command's verdicts on a workbook to those that the page has shown.
func (v visit) commandAgrees(workbook string, shown []string) {
	v.Helper()
	// A finding gives the status 1.
	output, _ := exec.CommandContext(v.Context(), v.program, "check", workbook, "--no-workbook", "--format",
		"json").Output()
	var report struct {
		Files []struct {
			Axes []struct{ Axis, Verdict string }
		}
	}
	v.must(json.Unmarshal(output, &report))
	var checked []string
	for _, axis := range report.Files[0].Axes {
		checked = append(checked, axis.Axis+" "+axis.Verdict)
	}
	slices.Sort(checked)
	slices.Sort(shown)
	if !slices.Equal(checked, shown) {
		v.Errorf("the page has shown %v, and the command says %v", shown, checked)
	}
}
