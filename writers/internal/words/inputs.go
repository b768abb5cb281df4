package words

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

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
	return title + signature.HelpMark + l.Asking(ref)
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

// Idle lists the inputs of an axis's own cells and answers that have no effect on it.
func Idle(axis *pipeline.Axis) []rules.Ref {
	return slices.DeleteFunc(axis.Result.Idle(), func(ref rules.Ref) bool {
		return slices.ContainsFunc(axis.Typical, func(a rules.Assumption) bool { return a.Ref == ref })
	})
}

// idle says which inputs have no effect, if there are any.
func (l Language) idle(axis *pipeline.Axis) []string {
	var names []string
	for _, ref := range Idle(axis) {
		names = append(names, l.Input(axis, ref))
	}
	if names == nil {
		return nil
	}
	return []string{l.T("Read, but without effect on this axis: %s", strings.Join(names, ", "))}
}
