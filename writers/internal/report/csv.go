package report

import (
	"bufio"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/gocarina/gocsv"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const csvBatch = 256

// csvRow starts with the columns of signature.ReportHeader.
type csvRow struct {
	File       string `csv:"file"`
	Sheet      string `csv:"sheet"`
	Row        string `csv:"row"`
	Machine    string `csv:"machine"`
	Axis       string `csv:"axis"`
	Drive      string `csv:"drive"`
	Verdict    string `csv:"verdict"`
	Speed      string `csv:"speed_utilization"`
	Torque     string `csv:"torque_utilization"`
	Thermal    string `csv:"thermal_utilization"`
	Shaft      string `csv:"shaft_utilization"`
	Life       string `csv:"bearing_life_h"`
	Checks     string `csv:"checks"`
	Findings   string `csv:"findings"`
	Suggestion string `csv:"suggestion"`
	Source     string `csv:"rating_source"`
	Baseline   string `csv:"baseline"`
}

type csvWriter struct {
	words.Language
	out     *bufio.Writer
	rows    []csvRow
	started bool

	path, machine, source repeatedText
}

// repeatedText remembers the last text of a column that seldom changes.
type repeatedText struct{ plain, guarded string }

func (r *repeatedText) inert(text string) string {
	if text != r.plain {
		r.plain, r.guarded = text, Inert(text)
	}
	return r.guarded
}

// NewCSV returns the writer of one row an axis.
func NewCSV(w io.Writer, run words.Run) Writer {
	return &csvWriter{Language: run.Language, out: bufio.NewWriterSize(w, 64<<10)}
}

func (c *csvWriter) Axis(axis *Axis) error {
	result := &axis.Result
	row := csvRow{
		File: c.path.inert(portable(axis.Path)), Sheet: Inert(axis.Table.Sheet), Row: strconv.Itoa(axis.Line),
		Machine: c.machine.inert(axis.Machine), Axis: Inert(axis.Name), Drive: result.Drive.Name, Verdict: result.Verdict.String(),
		Speed: share(result.Utilization(rules.Speed)), Torque: share(result.Utilization(rules.Torque)),
		Thermal: share(result.Utilization(rules.Thermal)), Shaft: share(result.Utilization(rules.Shaft)),
		Source: c.source.inert(words.Source(result.Drive)),
	}
	if row.Drive == "" {
		row.Drive = Inert(axis.Drive)
	}
	if life := result.AssuredLife(); words.Finite(life) {
		row.Life = strconv.Itoa(int(words.WholeHours(life)))
	}
	if items := words.Items(axis.Axis); len(items) > 0 || axis.Trace != nil || axis.Struck {
		var ids []string
		for i := range result.Findings {
			if f := &result.Findings[i]; f.Status >= rules.Warn {
				ids = append(ids, f.Rule.ID)
			}
		}
		row.Checks, row.Findings = strings.Join(ids, " "), Inert(strings.Join(c.Briefs(axis.Axis, items), " | "))
	}
	if axis.Remedy != nil && len(axis.Remedy.Suggestions) > 0 {
		row.Suggestion = c.Winding(axis.Remedy.Suggestions[0].Rating)
	}
	if axis.Standing.AllKnown() {
		row.Baseline = string(Known)
	} else if len(axis.Standing) > 0 {
		row.Baseline = string(New)
	}
	if c.rows = append(c.rows, row); len(c.rows) == csvBatch {
		return c.flush()
	}
	return nil
}

// share has three decimals, rounded up so that no failure reads as 1.000.
func share(utilization float64) string {
	if !words.Finite(utilization) || utilization > 1e12 {
		return ""
	}
	thousandths := int64(math.Ceil(utilization*1000 - 1e-6))
	var buffer [24]byte
	text := strconv.AppendInt(buffer[:0], thousandths/1000, 10)
	point := len(text)
	text = strconv.AppendInt(text, 1000+thousandths%1000, 10) // the leading 1 keeps the zeros, and gives way to the point
	text[point] = '.'
	return string(text)
}

func (c *csvWriter) flush() (err error) {
	switch {
	case !c.started:
		err = gocsv.Marshal(c.rows, c.out)
	case len(c.rows) == csvBatch:
		// From an array, reflection reads each field without copying it.
		err = gocsv.MarshalWithoutHeaders([csvBatch]csvRow(c.rows), c.out)
	default:
		err = gocsv.MarshalWithoutHeaders(c.rows, c.out)
	}
	c.rows, c.started = c.rows[:0], true
	return err
}

func (c *csvWriter) File(*File) error { return nil }

func (c *csvWriter) Close(*Outcome) error {
	if err := c.flush(); err != nil {
		return err
	}
	return c.out.Flush()
}

// Inert keeps a spreadsheet from running a user's text as a formula, by an
// apostrophe before it. That goes for the start of the text, and for wherever a
// spreadsheet that splits at semicolons or tabs would start a cell.
func Inert(text string) string {
	var guarded []byte
	plain, atStart := 0, true
	for i := range len(text) {
		switch c := text[i]; c {
		case '=', '+', '-', '@':
			if atStart {
				guarded, plain = append(append(guarded, text[plain:i]...), '\''), i
			}
			atStart = false
		case ';', '\t', '\r', '\n':
			atStart = true
		case ' ', '"':
		default:
			atStart = false
		}
	}
	return string(guarded) + text[plain:]
}
