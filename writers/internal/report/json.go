package report

import (
	"bufio"
	"encoding/json"
	"io"
	"strconv"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const jsonVersion = 1

// jsonWriter streams the report, an axis a line. So a file's axes come before
// its output and its error.
type jsonWriter struct {
	words.Run
	out         *bufio.Writer
	encoder     *json.Encoder
	files, axes int
}

// NewJSON returns the writer of the format in docs/report.schema.json.
func NewJSON(w io.Writer, run words.Run) Writer {
	j := &jsonWriter{Run: run, out: bufio.NewWriterSize(w, 64<<10)}
	j.encoder = json.NewEncoder(j.out)
	j.encoder.SetEscapeHTML(false)
	j.out.WriteString(`{"version":` + strconv.Itoa(jsonVersion) + `,"files":[`)
	return j
}

func (j *jsonWriter) openFile(path string) error {
	if j.files++; j.files > 1 {
		j.out.WriteByte(',')
	}
	name, err := json.Marshal(portable(path))
	j.out.WriteString("\n" + `{"path":` + string(name) + `,"axes":[` + "\n")
	return err
}

func (j *jsonWriter) Axis(axis *Axis) error {
	if j.axes++; j.axes > 1 {
		j.out.WriteByte(',')
	} else if err := j.openFile(axis.Path); err != nil {
		return err
	}
	return j.encoder.Encode(j.axis(axis))
}

// closeObject writes the members of an encoded object, and its closing brace.
func (j *jsonWriter) closeObject(members []byte, err error) error {
	if err == nil {
		j.out.WriteString("],")
		_, err = j.out.Write(members[1:])
	}
	return err
}

func (j *jsonWriter) File(file *File) error {
	if j.axes == 0 {
		if err := j.openFile(file.Path); err != nil {
			return err
		}
	}
	j.axes = 0
	end := jsonFileEnd{Warnings: []string{}, Tables: []jsonTable{}, OtherLines: file.OtherLines}
	if file.Output != "" {
		end.Output = new(portable(file.Output))
	}
	if file.Err != nil {
		end.Error = new(file.Path + ": " + j.Error(file.Err))
	}
	for _, warning := range file.Warnings {
		end.Warnings = append(end.Warnings, j.Error(warning))
	}
	for _, t := range file.Tables {
		table := jsonTable{File: t.File, Sheet: t.Sheet, HeaderRow: t.HeaderRow, Ignored: append([]string{}, t.Ignored()...)}
		for _, h := range t.Headers {
			if h.Field != "" {
				table.Used = append(table.Used, jsonColumn{h.Text, h.Field, h.Unit})
			}
		}
		end.Tables = append(end.Tables, table)
	}
	return j.closeObject(json.Marshal(end))
}

func (j *jsonWriter) Close(outcome *Outcome) error {
	tally := &outcome.Tally
	j.out.WriteByte('\n')
	if err := j.closeObject(json.Marshal(jsonEnd{
		Summary:  jsonSummary{tally[rules.Pass], tally[rules.Warn], tally[rules.Fail], tally[rules.Incomplete]},
		Baseline: outcome.Changes, Program: j.Version, Catalog: catalog.Edition,
	})); err != nil {
		return err
	}
	j.out.WriteByte('\n')
	return j.out.Flush()
}

func orNull(value float64) *float64 {
	if !words.Finite(value) {
		return nil
	}
	return &value
}

func (j *jsonWriter) axis(axis *Axis) jsonAxis {
	result := &axis.Result
	out := jsonAxis{
		Sheet: axis.Table.Sheet, Row: axis.Line, Hidden: axis.Hidden, Machine: axis.Machine, Axis: axis.Name, Drive: axis.DriveName(),
		Verdict: result.Verdict.String(), Problems: []jsonProblem{}, Suggestions: []jsonCandidate{},
	}
	if source := words.Source(result.Drive); source != "" {
		out.Source = &source
	}
	if ratio := result.Figures.InertiaRatio; ratio > 0 {
		out.InertiaRatio = orNull(ratio)
	}
	for i := range result.Findings {
		f := &result.Findings[i]
		check := jsonCheck{
			ID: f.Rule.ID, Status: f.Status.String(), Actual: orNull(f.Actual), Limit: orNull(f.Limit), Unit: f.Rule.Unit,
			Utilization: orNull(f.Utilization()), Cells: []string{}, Message: j.Finding(axis.Axis, f), Baseline: axis.Standing.Of(words.Item{Finding: f}),
		}
		for _, cell := range (words.Item{Finding: f}).Cells(axis.Axis) {
			check.Cells = append(check.Cells, cell.From(out.Sheet))
		}
		out.Checks = append(out.Checks, check)
	}
	for i := range result.Problems {
		p := &result.Problems[i]
		cell, found := axis.Cell(p.Ref)
		if !found {
			cell = axis.Anchor()
		}
		out.Problems = append(out.Problems, jsonProblem{
			cell.From(out.Sheet), axis.ColumnName(p.Ref), string(p.Kind), j.Problem(axis.Axis, p), axis.Standing.Of(words.Item{Problem: p}),
		})
	}
	if remedy := axis.Remedy; remedy != nil {
		out.Suggestions = j.candidates(axis.Axis, remedy.Suggestions)
		if len(remedy.Suggestions) == 0 {
			out.NoSuggestion = &jsonNoSuggestion{Message: j.NoSuggestion(axis.Axis), Checks: []string{}, NotFailing: j.candidates(axis.Axis, remedy.NotFailing)}
			for _, obstacle := range remedy.Obstacles {
				out.NoSuggestion.Checks = append(out.NoSuggestion.Checks, obstacle.Rule.ID)
			}
		}
	}
	return out
}

func (j *jsonWriter) candidates(axis *pipeline.Axis, candidates []rules.Candidate) []jsonCandidate {
	out := []jsonCandidate{}
	for _, c := range candidates {
		r := c.Rating
		out = append(out, jsonCandidate{r.String(), r.N1N, r.Family.Name, r.I, r.Mass, c.Verdict.String(), orNull(c.Utilization), j.Changes(axis, r), r.Source})
	}
	return out
}
