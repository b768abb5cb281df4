package readers

import (
	"slices"
	"strconv"
	"sync"

	"github.com/axischeck/axischeck/internal/i18n"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// Column describes one input column. This one table drives the matching of
// headers, the template and the docs.
type Column struct {
	Name           string // the contract name, as --set and --map take it
	Field          rules.Field
	Part           rules.Part // of a mechanism
	Title, TitleDE string
	Help, HelpDE   string
	kind           unit.Kind
}

// Columns lists the columns of an axis table, then those of a segment and of a trace.
func Columns() []*Column { return slices.Clone(columns) }

// ColumnOf returns the column of a field.
func ColumnOf(field rules.Field) *Column { return ColumnFor(rules.Ref{Field: field}) }

// ColumnFor returns the column of an input.
func ColumnFor(ref rules.Ref) *Column {
	for _, c := range columns {
		if c.Field == ref.Field && c.Part == ref.Part {
			return c
		}
	}
	return unreadColumn
}

var unreadColumn = define(rules.Unread, "", "Not read", "")

// Unit is the unit that the column has unless the list states another.
func (c *Column) Unit() string {
	if c.kind == unit.Pure {
		return ""
	}
	return string(c.kind)
}

// Units lists the units that the column accepts.
func (c *Column) Units() []string { return unit.Names(c.kind) }

func (c *Column) isSegment() bool { return c.Field.Has(rules.SegmentFields) }

func (c *Column) ref() rules.Ref { return rules.Ref{Field: c.Field, Part: c.Part} }

// loadFields are those that make a row an axis, even without a drive.
const loadFields = rules.LoadFields | rules.N2 | rules.M2 | rules.M2k | rules.M2kEq

// risingFields are never milder for being larger.
const risingFields = rules.Ambient | rules.Altitude | rules.HoursPerDay | rules.LoadChanges | rules.L10hRequired | rules.ED | rules.N2m | rules.N2max |
	rules.M2eq | rules.M2eff | rules.M2acc | rules.M2NOT | rules.F2ax | rules.F2rad | rules.F2axEq | rules.F2radEq | rules.F2axNOT | rules.F2radNOT |
	rules.X2 | rules.Y2 | rules.M2k | rules.M2kEq | rules.ServiceFactor

func define(field rules.Field, kind unit.Kind, title, help i18n.Phrase) *Column {
	return &Column{field.String(), field, 0, string(title), i18n.German.Say(title), string(help), i18n.German.Say(help), kind}
}

func (c *Column) named(name string) *Column {
	c.Name = name
	return c
}

func part(name string, kind unit.Kind, title, help i18n.Phrase) *Column {
	c := define(rules.Mechanism, kind, title, help).named(name)
	for p := range rules.AllParts.Each() {
		if p.String() == name {
			c.Part = p
		}
	}
	return c
}

// dictionary ties the vocabulary to the columns.
type dictionary struct {
	*vocabulary.Vocabulary
	columns map[*vocabulary.Column]*Column
}

var words = sync.OnceValue(func() dictionary {
	d := dictionary{columns: map[*vocabulary.Column]*Column{}}
	var entries []*vocabulary.Column
	for _, c := range columns {
		entry := &vocabulary.Column{Name: c.Name, Titles: i18n.InEveryLanguage(i18n.Phrase(c.Title)), Kind: c.kind, Scope: vocabulary.Axes}
		switch {
		case c.isSegment():
			entry.Scope = vocabulary.Cycles
		case c.Part != 0 || c.Field == rules.Supported:
			entry.Scope = vocabulary.Mechanisms
		case c.Field.Has(rules.Machine | rules.Name):
			entry.Scope |= vocabulary.Cycles
		}
		entries, d.columns[entry] = append(entries, entry), c
	}
	d.Vocabulary = vocabulary.New(entries)
	return d
})

// heading is what a label means.
type heading struct {
	vocabulary.Meaning
	column          *Column // nil if it is not read
	mapped, ignored bool
}

func (d dictionary) read(label vocabulary.Label, scope vocabulary.Scope) heading {
	m := d.Read(label, scope)
	return heading{Meaning: m, column: d.columns[m.Column]}
}

func (h *heading) name() string {
	if h.Segment > 0 {
		return h.column.Name + "_" + strconv.Itoa(h.Segment-1)
	}
	return h.column.Name
}

func (h *heading) is(name string) bool { return h.column != nil && h.column.Name == name }

func columnNamed(name string) *Column {
	return columns[slices.IndexFunc(columns, func(c *Column) bool { return c.Name == name })]
}
