package words

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/limit"

	"github.com/axischeck/axischeck/internal/i18n"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// ColumnTitle is our title for an input.
func (l Language) ColumnTitle(ref rules.Ref) string {
	column := readers.ColumnFor(ref)
	return l.TitleOf(column)
}

var unitAtEnd = regexp.MustCompile(`\s*\[[^\]]*\]\s*\*?$`)

// Input names an input: to the engineer by its column, to the customer by their header or else our title.
func (l Language) Input(axis *pipeline.Axis, ref rules.Ref) string {
	if !l.Customer && ref.Field != rules.Unread {
		return axis.ColumnName(ref)
	}
	header, title := axis.Header(ref), l.ColumnTitle(ref)
	if strings.HasPrefix(header, title+"\n") { // the template's, with a symbol under it
		return title
	}
	if strings.HasSuffix(strings.TrimRight(header, "* "), "]") {
		header = unitAtEnd.ReplaceAllString(header, "")
	}
	return cmp.Or(ooxml.Clip(oneLine(header), maxQuoted), title)
}

// inputs names inputs with their cells: "x2 (R7) and y2".
func (l Language) inputs(axis *pipeline.Axis, refs []rules.Ref) string {
	const most = 6
	var names []string
	for _, ref := range refs[:min(len(refs), most)] {
		name := l.Input(axis, ref)
		if cell, ok := CellOf(axis, ref); ok {
			name += " (" + cell.From(axis.Table.Sheet) + ")"
		}
		names = append(names, name)
	}
	if names = slices.Compact(names); len(refs) > most {
		names = append(names, l.T("more"))
	}
	return l.List(names)
}

// CellOf returns the cell of an input: the list's own, or the one that the workbook has for its answer.
func CellOf(axis *pipeline.Axis, ref rules.Ref) (readers.Cell, bool) {
	if cell, ok := axis.Cell(ref); ok {
		return cell, true
	}
	for _, q := range axis.Questions {
		if q.Ref == ref && q.Cell != nil {
			return *q.Cell, true
		}
	}
	return readers.Cell{}, false
}

// Help says what belongs in a column.
func (l Language) Help(ref rules.Ref) string {
	column := readers.ColumnFor(ref)
	return l.HelpOf(column)
}

// AnswerTitle heads a column that is added for an answer, with the unit of the list's own system.
func (l Language) AnswerTitle(axis *pipeline.Axis, ref rules.Ref) string {
	title := l.ColumnTitle(ref)
	if _, unit := l.For(axis).Express(0, readers.ColumnFor(ref).Unit()); unit != "" {
		title += " [" + l.Unit(unit) + "]"
	}
	return title + signature.HelpMark + l.Help(ref)
}

// Question asks for a blank, and names the checks that wait for it.
func (l Language) Question(axis *pipeline.Axis, q *pipeline.Question) string {
	ask := l.T("Please give %s.", l.inputs(axis, []rules.Ref{q.Ref}))
	if l.Customer {
		ask = l.T(`Please fill in "%s".`, l.Input(axis, q.Ref))
	}
	if q.Field == rules.Drive {
		return Sentences(l.T("The row has loads but no drive."), ask)
	}
	help := l.Help(q.Ref)
	if !strings.HasSuffix(help, "?") {
		help += "."
	}
	if words := l.Choices(readers.ColumnFor(q.Ref)); words != nil {
		help += l.T(" One of: ") + strings.Join(words, ", ") + "."
	}
	var titles []string
	var background string
	for _, f := range waiting(&axis.Result, q.Ref) {
		titles, background = append(titles, l.Check(f.Rule)), cmp.Or(background, l.For(axis).whyNeeded(f, q.Field))
	}
	waits := ""
	if len(titles) > 3 {
		waits = l.T("%s checks wait for it.", l.Count(len(titles)))
	} else if len(titles) > 0 {
		waits = l.T("Needed for: %s.", l.List(titles))
	}
	return Sentences(ask, help, background, waits)
}

// waiting lists the checks that a blank keeps from their result.
func waiting(result *rules.Result, blank rules.Ref) (findings []*rules.Finding) {
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Status == rules.Incomplete && f.Open.Has(blank.Field) {
			findings = append(findings, f)
		}
	}
	return findings
}

// whyNeeded says why an input that is usually optional is needed here.
func (l Language) whyNeeded(f *rules.Finding, field rules.Field) string {
	switch {
	case f.Reason == rules.MissingInputs:
		return l.T("Type 0 if there is none.")
	case field == rules.N1Lim:
		return l.T("The motor reaches %s, more than %s times its rated speed.", l.Quantity(f.Actual, "rpm"),
			l.Number(limit.FieldWeakening))
	case field == rules.MOp && f.Figures.OnTwinRow:
		return l.T("For a ventilated motor our estimate is only a lower bound.")
	case field == rules.MOp && Finite(f.Figures.N1m):
		return l.T("The mean motor speed of %s is above the rated speed, where it cannot be estimated.",
			l.Quantity(f.Figures.N1m, "rpm"))
	case field == rules.Y2:
		return l.toEngineer("For a force on the shaft axis, type 0 or use --set y2=0.")
	default:
		return ""
	}
}

// TitleOf is our title for a column.
func (l Language) TitleOf(column *readers.Column) string { return l.T(Phrase(column.Title)) }

// HelpOf says what belongs in a column.
func (l Language) HelpOf(column *readers.Column) string { return l.T(Phrase(column.Help)) }

// Choices lists the values of a column that takes one of a few words.
func (l Language) Choices(column *readers.Column) (words []string) {
	for _, word := range column.Choices(false) {
		words = append(words, l.T(i18n.Value(word)))
	}
	return words
}
