package readers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/number"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/rules"
)

type preset struct {
	binding
	cell grid.Cell
}

// addDefault replaces an earlier default for the same column.
func (s *settings) addDefault(d Default) error {
	h := named(d.Column, anyAxis)
	switch {
	case h.column == nil:
		return noSuchColumn(d.Column)
	case h.Segment > 0 || h.is("gear") || h.is("motor"):
		return fmt.Errorf("%s cannot be set for all rows", h.name())
	}
	p := preset{binding{heading: h, Reader: value.Reader{Kind: h.column.kind}}, grid.Cell{Text: d.Value}}
	for _, stated := range h.Units {
		p.State(stated)
	}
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
		return fmt.Errorf("%s takes a number in %s", h.name(), cmp.Or(strings.Join(h.column.Units(), ", "), "plain digits"))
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
func (s *settings) presetConvention() *value.Convention {
	return &value.Convention{Evidence: func() number.Mark { return s.mark }}
}

func (s *settings) setsMechanism() bool {
	return slices.ContainsFunc(s.defaults, func(p preset) bool { return p.is("mechanism") })
}

// applyDefaults leaves the inputs of a move or mechanism to rows that have one:
// elsewhere they would turn a sound load into half of another.
func (s *settings) applyDefaults(r *Row) {
	if len(s.defaults) == 0 {
		return
	}
	isMove := slices.ContainsFunc(slices.Collect(rules.MoveFields.Each()), func(f rules.Field) bool { return r.Number(f).State != rules.Blank })
	for _, kindOnly := range []bool{true, false} {
		for i := range s.defaults {
			p := &s.defaults[i]
			field, hasKind := p.column.Field, r.Mechanics != nil && r.Mechanics.Kind.State != rules.Blank
			switch {
			case p.is("mechanism") != kindOnly || r.State(p.column) != rules.Blank:
			case kindOnly && r.Mechanics == nil, p.column.Part != 0 && !hasKind, field.Has(rules.MoveFields) && !isMove && !hasKind:
			case p.column.Part != 0:
				r.store(&p.binding, &p.cell, "", nil, s.presetConvention())
				r.Mechanics.Preset |= p.column.Part
			default:
				r.store(&p.binding, &p.cell, "", nil, s.presetConvention())
				r.Assumed, r.Preset = r.Assumed|field, r.Preset|field
			}
		}
	}
}

// State tells whether the axis has a value for a column that is no segment's.
func (r *Row) State(c *Column) rules.State {
	states := map[bool]rules.State{true: rules.Given}
	switch {
	case c.Field == rules.Mechanism && r.Mechanics == nil:
		return rules.Blank
	case c.kind != "":
		return r.number(c.ref()).State
	case c.Field == rules.Machine:
		return states[r.Machine != ""]
	case c.Field == rules.Name:
		return states[r.Name != ""]
	case c.Field == rules.Drive:
		return states[r.Drive != ""]
	default:
		return r.Choice(c).State
	}
}
