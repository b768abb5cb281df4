package writers

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/html"
	"github.com/axischeck/axischeck/writers/internal/report"
)

// Format is the format of a report.
type Format string

// The formats.
const (
	Text  Format = "text"
	JSON  Format = "json"
	CSV   Format = "csv"
	JUnit Format = "junit"
	HTML  Format = "html"
	XLSX  Format = "xlsx"
)

// FormatOf returns the format that a report's file name asks for.
func FormatOf(path string) (Format, error) {
	switch extension := Format(strings.TrimPrefix(strings.ToLower(filepath.Ext(path)), ".")); extension {
	case JSON, CSV, HTML, XLSX:
		return extension, nil
	case "xml":
		return JUnit, nil
	default:
		return "", fmt.Errorf("%s: a report's name must end in .json, .csv, .xml, .html or .xlsx", path)
	}
}

// Terminal says how to write for a person at a console. The zero value is plain text.
type Terminal struct {
	Color bool
	Width int // at which lines are wrapped; 0 for not at all
}

// Reports is a [pipeline.Reporter] that writes any number of reports at once.
type Reports struct {
	settings Settings
	writers  []report.Writer
	baseline *report.Baseline
	current  report.File
	outcome  report.Outcome
}

// NewReports returns a reporter that so far writes nothing.
func NewReports(settings Settings) *Reports { return &Reports{settings: settings} }

// Add adds a report. Only the text format adapts to the terminal.
func (r *Reports) Add(w io.Writer, format Format, terminal Terminal) error {
	var writer report.Writer
	switch run := r.settings.run(); format {
	case Text:
		writer = report.NewText(w, run, report.Terminal(terminal))
	case JSON:
		writer = report.NewJSON(w, run)
	case CSV:
		writer = report.NewCSV(w, run)
	case JUnit:
		writer = report.NewJUnit(w, run)
	case HTML:
		writer = html.New(w, run)
	case XLSX:
		writer = report.NewOverview(w, run)
	default:
		return fmt.Errorf("there is no format %q", format)
	}
	r.writers = append(r.writers, writer)
	return nil
}

// AddParts adds the parts list, as [CSV] or [XLSX].
func (r *Reports) AddParts(w io.Writer, format Format) error {
	if format != CSV && format != XLSX {
		return errors.New("a parts list's name must end in .csv or .xlsx")
	}
	r.writers = append(r.writers, report.NewParts(w, r.settings.run(), format == XLSX))
	return nil
}

// CompareWith reads an earlier JSON report, against which findings are then
// new, known or fixed. With nil, all are new.
func (r *Reports) CompareWith(earlier io.Reader) (err error) {
	if earlier == nil {
		r.baseline = report.EmptyBaseline()
	} else {
		r.baseline, err = report.ReadBaseline(earlier)
	}
	return err
}

// Axis implements [pipeline.Reporter].
func (r *Reports) Axis(path string, axis *pipeline.Axis) error {
	r.current.Tally[axis.Result.Verdict]++
	r.outcome.Tally[axis.Result.Verdict]++
	r.current.Worked.Add(axis)
	if axis.Hidden {
		r.current.Hidden++
	}
	entry := &report.Axis{Axis: axis, Path: path}
	if r.baseline != nil {
		entry.Standing = r.baseline.Compare(path, axis)
	}
	for _, writer := range r.writers {
		if err := writer.Axis(entry); err != nil {
			return err
		}
	}
	return nil
}

// File implements [pipeline.Reporter].
func (r *Reports) File(file *pipeline.File) error {
	entry := r.current
	entry.File, r.current = file, report.File{}
	if r.outcome.Files++; file.Err != nil {
		r.outcome.FailedFiles++
	}
	if r.baseline != nil {
		r.baseline.File(file)
	}
	for _, writer := range r.writers {
		if err := writer.File(&entry); err != nil {
			return err
		}
	}
	return nil
}

// Outcome is what a caller needs to know of a run.
type Outcome struct {
	Axes        int
	FailedFiles int  // could not be checked or written
	Findings    bool // an axis fails or is incomplete; with a baseline, newly so
}

// Close completes the reports.
func (r *Reports) Close() (Outcome, error) {
	tally := &r.outcome.Tally
	outcome := Outcome{tally.Total(), r.outcome.FailedFiles, tally[rules.Fail]+tally[rules.Incomplete] > 0}
	if r.baseline != nil {
		r.outcome.Changes = r.baseline.Changes()
		outcome.Findings = len(r.outcome.Changes.New) > 0
	}
	var err error
	for _, writer := range r.writers {
		err = errors.Join(err, writer.Close(&r.outcome))
	}
	r.writers = nil
	return outcome, err
}

// Abandon releases what the reports hold, without completing them. After Close it does nothing.
func (r *Reports) Abandon() {
	for _, writer := range r.writers {
		if holder, ok := writer.(interface{ Abandon() }); ok {
			holder.Abandon()
		}
	}
	r.writers = nil
}
