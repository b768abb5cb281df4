package writers

import (
	"fmt"
	"io"
	"strings"

	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/words"
)

// Rules lists every check with its formula, as text or as the table of the docs.
func Rules(w io.Writer, markdown bool) error {
	var out strings.Builder
	if markdown {
		out.WriteString("| Check | Actual | Limit | Runs | Notes |\n|---|---|---|---|---|\n")
	}
	for _, rule := range rules.All() {
		ours := ""
		if rule.Ours {
			ours = " [ours]"
		}
		if markdown {
			fmt.Fprintf(&out, "| `%s`%s | %s | %s | %s | %s |\n", rule.ID, ours, code(rule.Actual), code(rule.Limit),
				rule.Runs, rule.Note)
			continue
		}
		fmt.Fprintf(&out, "%s%s: %s\n", rule.ID, ours, words.Language{}.Check(rule))
		if rule.Limit != "" {
			fmt.Fprintf(&out, "    %s ≤ %s  [%s]\n", rule.Actual, rule.Limit, rule.Unit)
		}
		fmt.Fprintf(&out, "    %s\n", words.Sentences("Runs: "+rule.Runs+".", rule.Note))
	}
	if !markdown {
		out.WriteString("\nA star marks the application's figure. [ours] marks a check that the catalog does not " +
			"prescribe.\n" +
			"\"axischeck explain FILE AXIS\" works the symbols out for one axis.\n")
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func code(formula rules.Formula) string {
	if formula == "" {
		return ""
	}
	return "`" + formula.String() + "`"
}

// Columns lists the input columns, as text or as the table of the docs.
func Columns(w io.Writer, language Language, markdown bool) error {
	var out strings.Builder
	l := language.words()
	if markdown {
		out.WriteString("| Column | Also | Units (default first) or values | Meaning |\n|---|---|---|---|\n")
	}
	for _, c := range readers.Columns() {
		name, values := c.Name, strings.Join(append(c.Units(), l.Choices(c)...), ", ")
		if c.Field.Has(rules.SegmentFields) && c.Name == c.Field.String() {
			name += "_1"
		}
		if markdown {
			fmt.Fprintf(&out, "| `%s` | %s; %s | %s | %s |\n", name, c.Title, c.TitleDE, values, c.Help)
		} else {
			fmt.Fprintf(&out, "%-14s %s\n", name,
				strings.TrimSuffix(l.TitleOf(c)+": "+l.HelpOf(c)+" ("+values+")", " ()"))
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}
