package readers

import (
	"slices"
	"sync"

	"github.com/axischeck/axischeck/internal/i18n"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// Column describes one input column. The columns follow from [rules.Inputs].
type Column struct {
	Name           string // the contract name, as --set and --map take it
	Field          rules.Field
	Part           rules.Part // of a mechanism
	Title, TitleDE string
	Help, HelpDE   string

	input *rules.Definition
}

var columns = sync.OnceValue(func() (all []*Column) {
	for _, input := range rules.Inputs() {
		all = append(all, newColumn(input))
	}
	return all
})

func newColumn(input *rules.Definition) *Column {
	return &Column{
		Name: input.Name, Field: input.Ref.Field, Part: input.Ref.Part, input: input,
		Title: input.Title, TitleDE: i18n.German.Say(i18n.Phrase(input.Title)),
		Help: input.Help, HelpDE: i18n.German.Say(i18n.Phrase(input.Help)),
	}
}

// Columns lists the columns of an axis table, then those of a segment and of a trace.
func Columns() []*Column { return slices.Clone(columns()) }

// ColumnOf returns the column of a field.
func ColumnOf(field rules.Field) *Column { return ColumnFor(rules.Ref{Field: field}) }

// ColumnFor returns the column of an input.
func ColumnFor(ref rules.Ref) *Column {
	ref.Segment = 0
	for _, c := range columns() {
		if c.input.Ref == ref {
			return c
		}
	}
	return unreadColumn()
}

var unreadColumn = sync.OnceValue(func() *Column {
	const title i18n.Phrase = "Not read"
	return newColumn(&rules.Definition{
		Name: rules.Unread.String(), Ref: rules.Ref{Field: rules.Unread}, Title: string(title),
	})
})

// Input returns the definition of the column's input.
func (c *Column) Input() *rules.Definition {
	if c.input == nil { // the caller has made the column
		return ColumnFor(rules.Ref{Field: c.Field, Part: c.Part}).input
	}
	return c.input
}

// Unit is the unit that the column has unless the list states another.
func (c *Column) Unit() string {
	if unit.Kind(c.Input().Unit) == unit.Pure {
		return ""
	}
	return c.Input().Unit
}

// Units lists the units that the column accepts.
func (c *Column) Units() []string { return unit.Names(unit.Kind(c.Input().Unit)) }

// Choices lists the values of a column that takes one of a few words.
func (c *Column) Choices(german bool) (words []string) {
	for _, word := range c.Input().Words {
		if german {
			word = i18n.German.Say(i18n.Value(word))
		}
		words = append(words, word)
	}
	return words
}

// State tells whether the axis has a value for a column that is no segment's.
func (r *Row) State(c *Column) rules.State { return c.Input().State(&r.Axis) }

// Choice returns the place of the axis's value among a column's [Column.Choices].
func (r *Row) Choice(c *Column) rules.Input[int] { return c.Input().Choice(&r.Axis) }

// Value is what an axis has in a column: a number in the column's [Column.Unit], or a text.
// The number's state holds for both.
type Value struct {
	Number rules.Number
	Text   string
}

// Value returns what the axis has in a column which is no segment's, and no name.
func (r *Row) Value(c *Column) Value {
	value := Value{Number: rules.Number{State: r.State(c)}}
	switch input := c.Input(); {
	case value.Number.State != rules.Given:
	case c.Field == rules.Drive:
		value.Text = r.Drive
	case input.Ref == ChosenDrive:
		value.Text = r.ChosenDrive
	case input.Words != nil:
		value.Text = input.Words[r.Choice(c).Value]
	case input.Unit != "":
		value.Number = *input.Number(&r.Axis)
	}
	return value
}

// IsAnnotated reports whether an earlier check has written the workbook.
func (l *List) IsAnnotated() bool {
	return slices.ContainsFunc(l.source.Sheets, func(s *grid.Sheet) bool { return s.Ours })
}
