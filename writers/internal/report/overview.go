package report

import (
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/book"
	"github.com/axischeck/axischeck/writers/internal/fresh"
	"github.com/axischeck/axischeck/writers/internal/words"
)

const overviewHeaderRow = 2

// overview is one workbook for all files: a sheet of files and a sheet of axes.
type overview struct {
	words.Run
	out                        io.Writer
	book                       *fresh.Workbook
	files, axes                *fresh.Sheet
	text, count, percent, life int
	verdicts                   [rules.Fail + 1]int
	axisColumns, leftOut       int
}

// NewOverview returns the writer of the xlsx report.
func NewOverview(w io.Writer, run words.Run) Writer {
	o := &overview{Run: run, out: w, book: fresh.New()}
	top := &excelize.Alignment{Vertical: "top"}
	o.text = o.book.Style(excelize.Style{
		Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "left", Indent: 1, WrapText: true},
	})
	o.count = o.book.Style(excelize.Style{Alignment: &excelize.Alignment{Vertical: "top", Horizontal: "center"}})
	o.percent = o.book.Style(excelize.Style{Alignment: top, CustomNumFmt: new(`0\ %`)})
	o.life = o.book.Style(excelize.Style{Alignment: top, CustomNumFmt: new(`"> "#,##0" h "`)})
	for _, verdict := range words.Verdicts {
		o.verdicts[verdict] = o.book.Style(excelize.Style{
			Alignment: top, Font: &excelize.Font{Bold: true}, Fill: fresh.Solid(book.VerdictColor(verdict)),
		})
	}
	o.book.Track(o.book.SetDocProps(&excelize.DocProperties{Title: signature.OverviewTitle, Creator: "axischeck"}))

	titles := []string{o.T("File"), o.T("Axes")}
	for _, verdict := range words.Verdicts {
		titles = append(titles, o.Verdict(verdict))
	}
	o.files = o.start(o.T("Files"), []float64{44, 10, 17, 17, 17, 17, 70}, append(titles, o.T("Error and warnings")))

	titles = []string{o.T("Verdict"), o.T("File"), o.T("Place"), o.T("Machine"), o.T("Axis"), o.T("Drive")}
	for _, module := range words.LoadModules {
		titles = append(titles, o.Module(module))
	}
	titles = append(titles, o.T("Bearing life"), o.T("Findings"), o.T("Suggested drive"))
	o.axisColumns = len(titles)
	o.axes = o.start(o.T("Axes"), []float64{17, 40, 18, 18, 18, 38, 14, 15, 14, 14, 20, 56, 50}, titles)
	return o
}

func (o *overview) start(name string, widths []float64, titles []string) *fresh.Sheet {
	o.book.AddSheet(name)
	o.book.FitToWidth(name)
	sheet := o.book.Stream(name, widths, ooxml.Position{Row: overviewHeaderRow})
	sheet.Add(fresh.Text(signature.SheetTitle+name, o.book.Title))
	sheet.Add(fresh.Texts(o.book.Header, titles...)...)
	return sheet
}

func number(value float64, style int) excelize.Cell {
	if !words.Finite(value) {
		return excelize.Cell{}
	}
	return fresh.Number(value, style)
}

func (o *overview) Axis(axis *Axis) error {
	if o.axes.Rows == ooxml.MaxRows {
		o.leftOut++
		return nil
	}
	result := &axis.Result
	cells := append([]excelize.Cell{fresh.Text(o.Verdict(result.Verdict), o.verdicts[result.Verdict])},
		fresh.Texts(o.text, axis.Path, o.Place("", axis.Axis), axis.Machine, axis.Name, axis.DriveName())...)
	for _, module := range words.LoadModules {
		cells = append(cells, number(axis.Shown().Utilization(module), o.percent))
	}
	life := number(words.RoundLife(result.AssuredLife()), o.life)
	if result.AssuredLife() == 0 {
		life = fresh.Text(o.T("none"), o.count)
	}
	findings := o.Briefs(axis.Axis, words.Items(axis.Axis))
	if axis.Standing.AllKnown() {
		findings = append(findings, o.T("(all known from the baseline)"))
	}
	o.axes.Add(append(cells, life, fresh.Text(strings.Join(findings, "\n"), o.text),
		fresh.Text(o.RemedyBrief(axis.Axis), o.text))...)
	return nil
}

func (o *overview) tallyRow(name string, tally *words.Tally, remarks []string) {
	cells := []excelize.Cell{fresh.Text(name, o.text), fresh.Number(float64(tally.Total()), o.count)}
	for _, verdict := range words.Verdicts {
		cells = append(cells, fresh.Number(float64(tally[verdict]), o.count))
	}
	o.files.Add(append(cells, fresh.Text(strings.Join(remarks, "\n"), o.text))...)
}

func (o *overview) File(file *File) error {
	var remarks []string
	if file.Err != nil {
		remarks = append(remarks, o.T("Error: ")+o.Error(file.Err))
	}
	for _, warning := range file.Warnings {
		remarks = append(remarks, o.Error(warning))
	}
	o.tallyRow(file.Path, &file.Tally, remarks)
	return nil
}

func (o *overview) Close(outcome *Outcome) error {
	defer o.Abandon()
	o.axes.Filter(overviewHeaderRow, 1, o.axisColumns)
	o.axes.End()
	o.files.Filter(overviewHeaderRow, 1, 3+len(words.Verdicts))
	o.files.Add()
	o.tallyRow(o.T("All files"), &outcome.Tally, nil)
	o.files.Add()
	notes := []string{o.Disclaimer()}
	if o.leftOut > 0 {
		notes = append(notes, o.T("The sheet of axes is full: %s are not listed.", o.Count(o.leftOut)))
	}
	if outcome.Changes != nil {
		notes = append(notes, ChangeLines(o.Language, outcome.Changes)...)
	}
	for _, line := range o.Settings() {
		notes = append(notes, line.Label+": "+line.Text)
	}
	for _, note := range notes {
		o.files.Add(fresh.Text(note, 0))
	}
	o.files.End()
	return o.book.Write(o.out)
}

// Abandon removes the temporary files that excelize keeps for a long sheet.
func (o *overview) Abandon() { _ = o.book.Close() }
