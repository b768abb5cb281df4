package readers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/value"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// preset is a value for the rows that leave its column blank.
type preset struct {
	column schema.Column
	cell   grid.Cell
	from   *Answer // nil for one that is only tried
}

func (p *preset) store(r *Row, s *settings) {
	r.store(&entry{
		column: &p.column, cell: &p.cell, convention: s.presetConvention(), words: new(wordCache), decisions: s.record,
	})
}

// presetOf returns that of a usable decision.
func presetOf(d *Answer) preset {
	p := preset{cell: decision.Cell(d), from: d}
	p.column.Input = vocabulary.For(input.Named(d.Subject))
	p.column.Sided, p.column.Numbers.Reader = true, value.For(p.column.Input.ID)
	p.column.Numbers.State(d.Unit)
	return p
}

func newPreset(column, text string) (preset, error) {
	meaning := named(column, vocabulary.AnyAxis)
	switch {
	case meaning.Input == nil:
		return preset{}, noSuchColumn(column)
	case meaning.Segment > 0 || meaning.Input.Is(input.GearColumn, input.MotorColumn):
		return preset{}, fmt.Errorf("%s cannot be set for all rows", meaning.Name())
	}
	p := preset{cell: grid.Cell{Text: text}}
	p.column.Meaning, p.column.Numbers.Reader = meaning, value.For(meaning.Input.ID)
	for _, stated := range meaning.Units {
		p.column.Numbers.State(stated)
	}
	return p, nil
}

// AxisOf returns an axis that has nothing but these values.
func AxisOf(values []Default) (*rules.Axis, error) {
	var s settings
	var row Row
	for _, d := range values {
		if err := s.validate(d); err != nil {
			return nil, err
		}
		p, _ := newPreset(d.Column, d.Value) // it is valid
		p.store(&row, &s)
	}
	return &row.Axis, nil
}

// validate tries the value on an axis that has nothing else.
func (s *settings) validate(d Default) error {
	p, err := newPreset(d.Column, d.Value)
	if err != nil {
		return err
	}
	meant := p.column.Input
	if p.cell.IsBlank() {
		return fmt.Errorf("%s needs a value", meant.Name)
	}
	var probe Row
	p.store(&probe, s)
	for _, problem := range rules.NewChecker(rules.Options{}).Check(&probe.Axis).Problems {
		switch {
		case problem.Kind == rules.OutOfRange:
			return fmt.Errorf("%s must be %s", meant.Name, problem.Hints[0])
		case len(probe.Problems) == 0:
		case problem.Kind == rules.AmbiguousNumber:
			return fmt.Errorf("%s can be read in two ways; write it another way or give --decimal", p.cell.Text)
		case problem.Kind == rules.AmbiguousPercent:
			return fmt.Errorf("%s may be a share or a percentage; write it with %%", p.cell.Text)
		case meant.IsFigure():
			units := cmp.Or(strings.Join(unit.Names(meant.Kind), ", "), "plain digits")
			return fmt.Errorf("%s takes a number in %s", meant.Name, units)
		default:
			return fmt.Errorf("%s takes %s", meant.Name, strings.Join(meant.Words, ", "))
		}
	}
	return nil
}

// presetConvention lets --decimal settle a value of --set, but not forbid one.
func (s *settings) presetConvention() *value.Convention {
	return &value.Convention{Evidence: func() number.Mark { return s.mark }}
}

func (p preset) isMechanism() bool { return p.column.Input.Is(input.Mechanism) }

// applyDefaults sets the kind of mechanism first, since the other presets depend on it.
func (s *settings) applyDefaults(r *Row) {
	if len(s.defaults) == 0 {
		return
	}
	isMove := r.isMove()
	for _, kindOnly := range []bool{true, false} {
		for i := range s.defaults {
			if p := &s.defaults[i]; p.isMechanism() == kindOnly && p.appliesTo(r, isMove) {
				p.store(r, s)
				r.restOn(p.from)
				p.column.Input.ID.MarkPreset(&r.Axis)
			}
		}
	}
	r.Assumed = r.Preset
}

// isMove reports an axis that has any input of one.
func (r *Row) isMove() bool {
	return !input.OfMove.Where(func(id input.ID) bool { return id.State(&r.Axis) != rules.Blank }).IsEmpty()
}

// appliesTo leaves the inputs of a move or mechanism to rows that have one:
// elsewhere they would turn a sound load into half of another.
func (p *preset) appliesTo(r *Row, isMove bool) bool {
	meant := p.column.Input
	hasKind := r.Mechanics != nil && r.Mechanics.Kind.State != rules.Blank
	switch {
	case meant.ID.State(&r.Axis) != rules.Blank:
		return false
	case p.isMechanism():
		return r.Mechanics != nil
	case meant.IsOfMechanics(), meant.OfMechanism:
		return hasKind
	case meant.HoldsAny(input.OfMove):
		return isMove || hasKind
	default:
		return true
	}
}

// restOn notes a decision that has given the axis a value, if the workbook is to keep it.
func (r *Row) restOn(d *Answer) {
	const mostColumns = 100
	switch {
	case d == nil || d.Source == decision.Flag || d.Source == decision.Proposed:
	case d.Kind != ForColumn:
		r.shared = slices.Insert(r.shared, 0, d)
	case len(r.shared) < mostColumns:
		r.shared = append(r.shared, d)
	}
}
