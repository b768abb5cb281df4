package writers

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/report"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// Explain writes out the calculation behind an axis's result.
func Explain(w io.Writer, path string, axis *pipeline.Axis, language Language, terminal Terminal) error {
	l, t, out := language.words(), report.Terminal(terminal), bufio.NewWriter(w)
	verdict := axis.Result.Verdict
	fmt.Fprintf(out, "%s  %s\n%s\n%s: %s\n", report.Printable(l.Name(axis)), report.Printable(axis.DriveName()),
		report.Printable(l.Place(path, axis)),
		t.Paint(verdict, strings.ToUpper(l.Status(verdict))), l.Meaning(verdict))
	for _, line := range l.Basis(axis) {
		fmt.Fprintf(out, "%s\n", t.Wrap(line+".", 2))
	}
	for _, section := range l.Explain(axis) {
		fmt.Fprintf(out, "\n%s\n", section.Title)
		writeSection(out, section, l, t)
	}
	if lines := l.Remedy(axis); len(lines) > 0 {
		fmt.Fprintf(out, "\n%s\n", l.T("Other drives"))
		for _, line := range lines {
			fmt.Fprintf(out, "  %s\n", t.Wrap(line, 4))
		}
	}
	return out.Flush()
}

func writeSection(out *bufio.Writer, section words.Section, l words.Language, t report.Terminal) {
	width := 0
	for _, line := range section.Lines {
		if line.Status == rules.Skipped {
			width = max(width, utf8.RuneCountInString(line.Label))
		}
	}
	for _, line := range section.Lines {
		remark := ""
		if line.Remark != "" {
			remark = "  [" + line.Remark + "]"
		}
		if line.Status != rules.Skipped {
			fmt.Fprintf(out, "  %s: %s%s\n    %s\n", line.Label, t.Paint(line.Status, l.Status(line.Status)), remark,
				t.Wrap(line.Text, 4))
		} else {
			fmt.Fprintf(out, "  %-*s  %s\n", width, line.Label, t.Wrap(line.Text+remark, width+4))
		}
	}
}
