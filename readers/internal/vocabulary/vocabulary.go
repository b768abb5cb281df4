// Package vocabulary says what a label means, and in which unit. It matches by
// parts: quantity, qualifier, side and unit. Its words are data, in the CSV files
// beside it.
package vocabulary

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/readers/internal/unit"
)

const maxLength = 160

// Scope says in which kinds of table a column is read. Several can be joined with |.
type Scope uint8

// The scopes.
const (
	Axes Scope = 1 << iota
	Mechanisms
	Cycles
)

// Column is something that a label can mean.
type Column struct {
	Name   string
	Titles []string
	Kind   unit.Kind // "" for words
	Scope  Scope
}

// Class is what is known of a label that is not read.
type Class uint8

// The classes.
const (
	Unknown Class = iota
	Harmless
	Load   // or a condition
	Remark // harmless as long as it holds prose
)

// IsHarmless reports a label that speaks of no load.
func (c Class) IsHarmless() bool { return c == Harmless || c == Remark }

// Meaning is what a label says.
type Meaning struct {
	Column  *Column // nil if it is not read
	Segment int     // 1 + the number after a segment's column, which may be 0
	Units   []string
	Class   Class

	Exact   bool // it is the column's own name or title
	Loose   bool // it has words that are not known, or that speak of something else
	Sided   bool // it says whether it is at the motor or the output
	Grouped bool // it took its groups to make sense of it
}

type rule struct {
	column *Column
	needs  []parts
	allows parts
}

// Vocabulary is safe for concurrent use.
type Vocabulary struct {
	*lexicon
	columns []*Column
	exact   map[string][]*Column
	rules   []rule
	byUnit  map[unit.Kind]parts

	motor, output, gear, blockers, qualifiers parts
	loads, weakLoads, harmless, remark        parts
}

// New returns the vocabulary of these columns.
func New(columns []*Column) *Vocabulary {
	l := loadLexicon("words.csv")
	v := &Vocabulary{
		lexicon: l, columns: columns, exact: map[string][]*Column{},
		motor: l.parts("motor"), output: l.parts("output"), gear: l.parts("gear"), blockers: l.parts("limit"),
		qualifiers: l.parts("peak mean rms cubic emergency accel least rated"),
		loads: l.parts("speed velocity torque force load axial radial tilting emergency temperature altitude duty changes life atex inertia " +
			"safety condition payload counterweight working pretension backlash shifts"),
		weakLoads: l.parts("peak mean rms cubic accel decel output shaft ambient swing factor cycle moved motion hours weak"),
		harmless:  l.parts("harmless ident count"), remark: l.parts("remark"),
		byUnit: map[unit.Kind]parts{
			unit.Speed: l.parts("speed"), unit.Torque: l.parts("torque"), unit.Force: l.parts("force"), unit.Length: l.parts("distance"),
			unit.Time: l.parts("time"), unit.HoursADay: l.parts("hours daily"), unit.Temperature: l.parts("temperature"),
			unit.Inertia: l.parts("inertia"), unit.Share: l.parts("share"), unit.Velocity: l.parts("velocity"), unit.Rate: l.parts("hours"),
			unit.Angle: l.parts("angle"), unit.Mass: l.parts("mass"),
		},
	}
	for _, c := range columns {
		for _, name := range append([]string{c.Name}, c.Titles...) {
			if key := Fold(name); !slices.Contains(v.exact[key], c) {
				v.exact[key] = append(v.exact[key], c)
			}
		}
	}
	for _, line := range records("columns.csv") {
		name, inCycle := strings.CutPrefix(line[0], "segment ")
		r := rule{column: columns[slices.IndexFunc(columns, func(c *Column) bool { return c.Name == name && (c.Scope == Cycles) == inCycle })]}
		r.allows = l.parts(strings.Replace(line[2], "loaded", "output ab flange gear shaft load required operating application", 1))
		for group := range strings.FieldsSeq(line[1]) {
			r.needs = append(r.needs, l.parts(strings.ReplaceAll(group, "|", " ")))
			r.allows = r.allows.with(r.needs[len(r.needs)-1])
		}
		v.rules = append(v.rules, r)
	}
	return v
}

// Label is a header with what stands around it.
type Label struct {
	Text   string
	Groups []string // over or under it
	Symbol string   // beside it
	Unit   string   // from elsewhere; it may tell the quantity
}

// Read says what a label means in a table of that scope.
func (v *Vocabulary) Read(label Label, scope Scope) Meaning {
	if len(label.Text) > maxLength {
		return Meaning{}
	}
	var fallback Meaning
	for _, s := range splits(label.Text) {
		m := v.readSplit(s, label, scope)
		if m.Column != nil && (s.unit == "" || unit.Measures(s.unit, m.Column.Kind) || m.Column.Kind == "") {
			return m
		}
		if fallback.Column == nil && s.sure {
			fallback = m
		}
	}
	if fallback.Column == nil {
		return Meaning{Class: v.classify(label)}
	}
	return fallback
}

func (v *Vocabulary) readSplit(s split, label Label, scope Scope) Meaning {
	words, stated := tokens(s.text), cmp.Or(s.unit, label.Unit)
	m := v.named(s.text, scope)
	switch {
	case m.Column != nil && !m.Sided && len(label.Groups) == 0 && (stated == "" || unit.Measures(stated, m.Column.Kind)):
	case m.Column == nil || !m.Sided:
		byParts := v.byParts(words, label, stated, scope)
		if m.Column == nil || (byParts.Column != m.Column && (byParts.Column != nil || byParts.Class == Load)) {
			m = byParts
		}
	}
	if m.Column == nil && len(words) > 1 {
		m = v.numbered(words, label, stated)
	}
	if s.unit != "" && m.Column != nil && m.Column.Kind != "" {
		m.Units = append(m.Units, s.unit)
	}
	if m.Column != nil && m.Column.Kind == unit.Length && len(m.Units) == 0 && len(words) > 1 && words[len(words)-1] == "in" {
		m.Units = []string{"in"} // after a length it is no preposition
	}
	m.Loose, m.Exact = m.Loose || (s.unit != "" && m.Column != nil && m.Column.Kind == ""), m.Exact && (s.unit == "" || m.Column.Kind != "")
	if m.Column != nil && m.Column.Kind == unit.HoursADay && len(m.Units) == 0 && v.read(words).has(v.parts("shifts")) && !v.read(words).has(v.parts("hours")) {
		m.Units = []string{"shifts"}
	}
	return m
}

// ratingNames are the catalog's symbols that would pass for segments or loads.
var ratingNames = strings.Fields("f2ax100 f2rad100 m2k100 m20 m2n n2n a_th i_exact n1maxdb n1maxdbh n1maxdbv n1maxzb")

// IsRating reports a symbol that only a table of ratings has.
func IsRating(text string) bool {
	name, _, _ := strings.Cut(text, "[")
	return slices.Contains(ratingNames, strings.ToLower(strings.Trim(name, "* \n")))
}

func pick(columns []*Column, scope Scope) *Column {
	for _, wanted := range []Scope{scope & Cycles, scope} {
		if i := slices.IndexFunc(columns, func(c *Column) bool { return c.Scope&wanted != 0 }); i >= 0 {
			return columns[i]
		}
	}
	return nil
}

// named finds a column's own name, its title, or both. A name that is a symbol counts as Sided: no group changes it.
func (v *Vocabulary) named(text string, scope Scope) Meaning {
	if IsRating(text) {
		return Meaning{}
	}
	key := Fold(text)
	if c := pick(v.exact[key], scope); c != nil && (c.Scope == Cycles || scope&Cycles == 0 || key != "n2m") {
		return Meaning{Column: c, Exact: true, Sided: key == Fold(c.Name) && (strings.ContainsAny(c.Name, "12_") || c.Name == "position")}
	}
	if title, symbol, found := strings.Cut(strings.TrimSpace(text), "\n"); found {
		if m := v.named(symbol, scope); m.Column != nil && slices.Contains(v.exact[Fold(title)], m.Column) {
			m.Sided = true
			return m
		}
	}
	for cut := len(strings.TrimRight(key, "0123456789")); cut < len(key); cut++ {
		number, err := strconv.ParseInt(key[cut:], 10, 31)
		if c := numberable(pick(v.exact[strings.Replace(key[:cut], "n2m", "n2", 1)], Cycles), v); c != nil && err == nil {
			return Meaning{Column: c, Segment: 1 + int(number), Exact: true, Sided: true}
		}
	}
	return Meaning{}
}

// numberable returns the column that a number may follow, if there is one.
func numberable(c *Column, v *Vocabulary) *Column {
	switch {
	case c == nil || c.Scope != Cycles || c.Name == "n1" || c.Name == "M1" || c.Name == "position":
		return nil
	case c.Name == "time":
		return pick(v.exact["t"], Cycles)
	default:
		return c
	}
}

// numbered reads words with the number of a segment after them.
func (v *Vocabulary) numbered(words []string, label Label, stated string) Meaning {
	number, err := strconv.ParseInt(words[len(words)-1], 10, 31)
	if err != nil {
		return Meaning{}
	}
	m := v.byParts(words[:len(words)-1], label, stated, Cycles)
	if m.Column, m.Segment = numberable(m.Column, v), 1+int(number); m.Column == nil {
		return Meaning{}
	}
	return m
}

// byParts lets groups that are wholly understood supply a part. Any group can
// put a label on the motor's side, or make it a limit.
func (v *Vocabulary) byParts(words []string, label Label, stated string, scope Scope) Meaning {
	own := v.read(words)
	if symbol := v.read(tokens(label.Symbol)); symbol.unknown == 0 && label.Symbol != "" {
		if m := v.match(own.plus(symbol), stated, scope); m.Column != nil {
			own = own.plus(symbol)
		} else {
			own.parts = own.with(symbol.within(v.motor.with(v.qualifiers).with(v.blockers)))
		}
	}
	var supplied, binding parts
	for _, group := range label.Groups {
		r := v.read(tokens(splits(group)[0].text))
		if r.has(v.output.with(v.gear)) && r.has(v.motor) || own.has(v.output) {
			r.parts = r.without(v.motor)
		}
		if binding = binding.with(r.within(v.motor.with(v.blockers))); r.unknown == 0 {
			supplied = supplied.with(r.parts)
		}
	}
	alone := v.match(own, stated, scope)
	if together := v.match(own.plus(reading{parts: supplied.with(binding)}), stated, scope); together.Column != nil && (alone.Column == nil || alone.Column.Kind != "") {
		together.Grouped = together.Column != alone.Column
		return together
	}
	if !own.has(v.qualifiers) {
		binding = binding.with(supplied.within(v.qualifiers))
	}
	if alone.Column != nil && isLoad(alone.Column.Kind) && alone.Column.Name != "n1N" && v.match(own.plus(reading{parts: binding}), stated, scope).Column != alone.Column {
		return Meaning{Class: Load}
	}
	return alone
}

func isLoad(kind unit.Kind) bool {
	return kind == unit.Speed || kind == unit.Torque || kind == unit.Force || kind == unit.Inertia
}

// match finds the one column that fits. The unit tells the quantity where the words do not.
func (v *Vocabulary) match(r reading, stated string, scope Scope) Meaning {
	found := v.fitting(r, scope)
	if kinds := unit.Kinds(stated); len(kinds) > 0 {
		fits := func(c *Column) bool { return slices.Contains(kinds, c.Kind) }
		for i := 0; i < len(kinds) && !slices.ContainsFunc(found, fits) && (r.parts != parts{} || kinds[i] == unit.HoursADay && len(kinds) == 1); i++ {
			found = append(found, slices.DeleteFunc(v.fitting(reading{parts: r.with(v.byUnit[kinds[i]]).without(v.parts("t")), unknown: r.unknown}, scope), func(c *Column) bool { return !fits(c) })...)
		}
		if slices.ContainsFunc(found, fits) {
			found = slices.DeleteFunc(found, func(c *Column) bool { return !fits(c) })
		}
	}
	if slices.ContainsFunc(found, func(c *Column) bool { return c.Scope == Cycles }) {
		found = slices.DeleteFunc(found, func(c *Column) bool { return c.Scope != Cycles })
	}
	if len(found) != 1 {
		return Meaning{}
	}
	return Meaning{Column: found[0], Loose: r.unknown > 0 || r.has(v.harmless.with(v.remark)), Sided: r.has(v.motor.with(v.output))}
}

func (v *Vocabulary) fitting(r reading, scope Scope) (found []*Column) {
	for _, rule := range v.rules {
		if rule.column.Scope&scope != 0 && r.unknown == 0 && r.without(rule.allows) == (parts{}) &&
			!slices.ContainsFunc(rule.needs, func(group parts) bool { return !r.has(group) }) && !slices.Contains(found, rule.column) {
			found = append(found, rule.column)
		}
	}
	return found
}
