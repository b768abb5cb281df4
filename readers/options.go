package readers

import (
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/rules"
)

// Decimal is the decimal mark of a file.
type Decimal string

// The decimal marks.
const (
	DecimalFromFile Decimal = ""
	DecimalPoint    Decimal = "point"
	DecimalComma    Decimal = "comma"
)

// Options settle what a file leaves open. The zero value reads every sheet.
type Options struct {
	Sheet   string // the only sheet whose axes are read
	Decimal Decimal
	Cycles  string    // a file of segments
	Map     []Mapping // the customer's own headers
	Set     []Default // values for blank cells
}

// Mapping reads the column under Header as Column, which may carry a unit as
// in "F2rad [kN]". The Column "ignore" leaves it out.
type Mapping struct{ Header, Column string }

// Default is the Value, as it would be typed, for rows that leave Column blank.
type Default struct{ Column, Value string }

const ignoreColumn = "ignore"

// settings are Options that have been checked.
type settings struct {
	Options
	mark     number.Mark // 0 to go by the file
	defaults []preset
}

type preset struct {
	binding
	cell grid.Cell
}

// Validate reports a column, value or decimal mark that cannot be used.
func (o Options) Validate() error {
	_, err := o.compile()
	return err
}

func (o Options) compile() (*settings, error) {
	s := &settings{Options: o}
	switch o.Decimal {
	case DecimalFromFile:
	case DecimalPoint:
		s.mark = number.Point
	case DecimalComma:
		s.mark = number.Comma
	default:
		return nil, fmt.Errorf("--decimal is %q, but must be point or comma", o.Decimal)
	}
	for _, m := range o.Map {
		_, ofAxis := matchHeader(m.Column, false)
		_, ofCycle := matchHeader(m.Column, true)
		if !ofAxis && !ofCycle && m.Column != ignoreColumn {
			return nil, fmt.Errorf("--map %s=%s: %w", m.Header, m.Column, noSuchColumn(m.Column))
		}
	}
	for _, d := range o.Set {
		if err := s.addDefault(d); err != nil {
			return nil, fmt.Errorf("--set %s=%s: %w", d.Column, d.Value, err)
		}
	}
	return s, nil
}

func noSuchColumn(name string) error {
	if meant := new(Table).nearestMissing(fold(name)); meant != "" {
		return fmt.Errorf("there is no column %q; did you mean %s?", name, meant)
	}
	return fmt.Errorf(`there is no column %q; "axischeck columns" lists them`, name)
}

// addDefault replaces an earlier default for the same column.
func (s *settings) addDefault(d Default) error {
	h, ok := matchHeader(d.Column, false)
	switch {
	case !ok:
		return noSuchColumn(d.Column)
	case h.segment > 0 || h.column.part != wholeDrive:
		return fmt.Errorf("%s cannot be set for all rows", h.name())
	}
	p := preset{binding{heading: h}, grid.Cell{Text: d.Value}}
	p.setUnit(h.unit)
	var probe Row
	probe.store(&p.binding, &p.cell, "", nil, s.presetConvention())
	switch {
	case p.cell.IsBlank():
		return fmt.Errorf("%s needs a value", h.name())
	case len(probe.Problems) > 0 && probe.Problems[0].Kind == rules.AmbiguousNumber:
		return fmt.Errorf("%s can be read in two ways; write it another way or give --decimal", d.Value)
	case len(probe.Problems) > 0 && probe.Problems[0].Kind == rules.AmbiguousPercent:
		return fmt.Errorf("%s may be a share or a percentage; write it with %%", d.Value)
	case len(probe.Problems) > 0 && h.column.kind == "":
		return fmt.Errorf("%s takes %s", h.name(), strings.Join(h.column.Choices(false), ", "))
	case len(probe.Problems) > 0:
		return fmt.Errorf("%s takes a number in %s", h.name(), strings.Join(h.column.Units(), ", "))
	}
	for _, problem := range rules.NewChecker(rules.Options{}).Check(&probe.Axis).Problems {
		if problem.Kind == rules.OutOfRange {
			return fmt.Errorf("%s must be %s", h.name(), problem.Hints[0])
		}
	}
	s.defaults = append([]preset{p}, s.defaults...)
	return nil
}

// presetConvention lets --decimal settle a value of --set, but not forbid one.
func (s *settings) presetConvention() *convention {
	return &convention{evidence: func() number.Mark { return s.mark }}
}

// match reads a header cell. The user's mappings come first; ignored tells
// that one of them leaves the column out.
func (s *settings) match(text string, inCycle bool) (h heading, ok, ignored bool) {
	for _, m := range slices.Backward(s.Map) {
		tail, matches := cutHeader(text, m.Header)
		if !matches {
			continue
		}
		if m.Column == ignoreColumn {
			return h, false, true
		}
		if h, ok = matchHeader(m.Column, inCycle); ok && h.unit == "" && h.column.kind != "" {
			h.unit = unitIn(m.Header, tail, h.column)
		}
		return h, ok, false
	}
	h, ok = matchHeader(text, inCycle)
	return h, ok, false
}

// cutHeader compares without regard to case and spacing, and returns a unit in
// brackets that follows.
func cutHeader(text, header string) (tail string, matches bool) {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), "") }
	if strings.EqualFold(squeeze(text), squeeze(header)) {
		return "", true
	}
	at := strings.LastIndexAny(text, "[(")
	if at < 0 {
		return "", false
	}
	return text[at:], strings.EqualFold(squeeze(text[:at]), squeeze(header))
}

// unitIn finds the unit of a mapped header: after it, in its brackets, or as its last words.
func unitIn(header, tail string, column *Column) string {
	if tail != "" {
		return tail
	}
	if at := strings.LastIndexAny(header, "[("); at >= 0 {
		return header[at:]
	}
	for _, at := range wordBreaks(header) {
		words := strings.TrimLeft(header[at:], "/,_:- \n")
		if unit.Measures(words, column.kind) {
			return words
		}
	}
	return ""
}
