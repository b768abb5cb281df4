package report

import (
	"encoding/xml"
	"io"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases    []junitCase `xml:"testcase"`
	Warnings string      `xml:"system-err,omitempty"`
}

type junitCase struct {
	Name    string       `xml:"name,attr"`
	Class   string       `xml:"classname,attr"`
	Failure *junitDetail `xml:"failure"`
	Error   *junitDetail `xml:"error"`
	Skipped *junitDetail `xml:"skipped"`
	Output  string       `xml:"system-out,omitempty"`
}

type junitDetail struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

// junitWriter holds the whole report, as the format puts its counts first.
type junitWriter struct {
	words.Language
	out    io.Writer
	report junitSuites
	suite  junitSuite
	names  map[[2]string]int
}

// NewJUnit returns the writer of one suite a file and one test case an axis.
func NewJUnit(w io.Writer, run words.Run) Writer {
	return &junitWriter{
		Language: run.Language, out: w, report: junitSuites{Name: "axischeck"}, names: map[[2]string]int{},
	}
}

func (j *junitWriter) Axis(axis *Axis) error {
	c := junitCase{Name: j.Name(axis.Axis), Class: className(axis.Path, axis.Table.Sheet)}
	// CI systems show test cases of one name as one.
	key := [2]string{c.Class, c.Name}
	if j.names[key]++; j.names[key] > 1 {
		c.Name += " #" + strconv.Itoa(j.names[key])
	}
	items := words.Items(axis.Axis)
	lines := []string{axis.DriveName() + " (" + j.Place(axis.Path, axis.Axis) + ")"}
	for _, item := range items {
		lines = append(lines,
			j.Status(item.Status)+" "+item.ID(axis.Axis)+" "+cellList(axis, item)+": "+j.Item(axis.Axis, item))
	}
	detail := &junitDetail{
		strings.Join(j.Briefs(axis.Axis, items), "; "), axis.Result.Verdict.String(),
		strings.Join(append(lines, j.Remedy(axis.Axis)...), "\n"),
	}
	switch verdict := axis.Result.Verdict; {
	case axis.Standing.AllKnown():
		c.Skipped, c.Output = &junitDetail{Message: j.T("known: ") + detail.Message}, detail.Text
		j.suite.Skipped++
	case verdict >= rules.Incomplete:
		c.Failure = detail
		j.suite.Failures++
	case verdict == rules.Warn || detail.Message != "":
		c.Output = detail.Text
	}
	j.suite.Cases = append(j.suite.Cases, c)
	return nil
}

func (j *junitWriter) File(file *File) error {
	suite := &j.suite
	suite.Name = portable(file.Path)
	if file.Err != nil {
		suite.Cases = append(suite.Cases, junitCase{
			Name: suite.Name, Class: className(file.Path, ""), Error: &junitDetail{Message: j.Error(file.Err)},
		})
		suite.Errors++
	}
	for _, warning := range file.Warnings {
		suite.Warnings += j.Error(warning) + "\n"
	}
	suite.Tests = len(suite.Cases)
	total := &j.report.junitCounts
	*total = junitCounts{
		total.Tests + suite.Tests, total.Failures + suite.Failures, total.Errors + suite.Errors,
		total.Skipped + suite.Skipped,
	}
	j.report.Suites, j.suite = append(j.report.Suites, *suite), junitSuite{}
	clear(j.names)
	return nil
}

func (j *junitWriter) Close(*Outcome) error {
	content, err := xml.MarshalIndent(j.report, "", "  ")
	if err == nil {
		_, err = io.WriteString(j.out, xml.Header+string(content)+"\n")
	}
	return err
}

// className has one dot at most. Jenkins shows what stands before it as the package, and the rest as the class.
func className(path, sheet string) string {
	withoutDots := strings.NewReplacer(".", "_")
	return strings.TrimSuffix(withoutDots.Replace(strings.TrimPrefix(portable(path), "./"))+"."+
		withoutDots.Replace(sheet), ".")
}
