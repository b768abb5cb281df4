package vocabulary

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/axischeck/axischeck/readers/internal/unit"
	"github.com/axischeck/axischeck/readers/internal/vocabulary/data"
	"github.com/axischeck/axischeck/rules"
)

// Scope says in which kinds of table a column is read. Several can be joined with |.
type Scope uint8

// The scopes.
const (
	Axes Scope = 1 << iota
	Mechanisms
	Cycles

	AnyAxis = Axes | Mechanisms
)

// Column is something that a label can mean.
type Column struct {
	*rules.Definition
	Kind  unit.Kind // "" for words
	Scope Scope
}

// Columns holds one for each input of the rules.
var Columns = func() (all []*Column) {
	for _, d := range rules.Inputs() {
		c := &Column{Definition: d, Kind: unit.Kind(d.Unit), Scope: Axes}
		switch {
		case c.IsSegment():
			c.Scope = Cycles
		case d.Ref.Part != 0 || d.Ref.Field == rules.Supported || d.OfMechanism:
			c.Scope = Mechanisms
		case c.Holds(rules.Machine | rules.Name):
			c.Scope |= Cycles
		}
		all = append(all, c)
	}
	return all
}()

// Named returns the column of a name, which must exist. Of two, it is the axis's and not the segment's.
func Named(name string) *Column { return namedIn(name, AnyAxis|Cycles) }

func namedIn(name string, scope Scope) *Column {
	for _, c := range Columns {
		if c.Name == name && c.Scope&scope != 0 {
			return c
		}
	}
	panic("vocabulary: the table of inputs has no column " + name)
}

// Is reports the column of one of these names. Like the other tests, it is false for nil.
func (c *Column) Is(names ...string) bool { return c != nil && slices.Contains(names, c.Name) }

// Holds reports a column for one of these fields.
func (c *Column) Holds(fields rules.Field) bool { return c != nil && c.Ref.Field.Has(fields) }

// IsSegment reports a column of a segment or a trace.
func (c *Column) IsSegment() bool { return c.Holds(rules.SegmentFields) }

// IsFigure reports a column of numbers.
func (c *Column) IsFigure() bool { return c != nil && c.Kind != "" }

// IsTraceChannel reports one that only a trace has, its time aside.
func (c *Column) IsTraceChannel() bool { return c.Is("n1", "M1", "position") }

// Identifies reports a name or a drive.
func (c *Column) Identifies() bool { return c.Holds(rules.Machine | rules.Name | rules.Drive) }

var usualSizes = sync.OnceValue(func() map[*Column][2]float64 {
	sizes := map[*Column][2]float64{}
	for _, line := range data.Records("usual.csv") {
		from, fromErr := strconv.ParseFloat(line[1], 64)
		to, toErr := strconv.ParseFloat(line[2], 64)
		if err := cmp.Or(fromErr, toErr); err != nil {
			panic(fmt.Errorf("usual.csv: %w", err))
		}
		sizes[Named(line[0])] = [2]float64{from, to}
	}
	return sizes
})

// IsUsual reports a number of the size that the column's values usually have.
func (c *Column) IsUsual(value float64) bool {
	sizes, known := usualSizes()[c]
	return !known || (sizes[0] <= math.Abs(value) && math.Abs(value) <= sizes[1])
}

// IsAtOutput reports a load that would be another at the motor.
func (c *Column) IsAtOutput() bool {
	turns := c.IsFigure() && slices.Contains([]unit.Kind{unit.Speed, unit.Torque, unit.Inertia}, c.Kind)
	return turns && !c.IsAtMotor()
}

// IsAtMotor reports a figure of the motor's.
func (c *Column) IsAtMotor() bool {
	return c.Is("n1N", "M_op", "n1_lim", "n1", "M1", "n1m", "n1max", "M1eff", "M1max")
}

// IsCondition reports an input that a text can state for several axes at once.
func (c *Column) IsCondition() bool {
	return c.Is("ambient", "altitude", "hours_per_day", "load_changes", "L10h_required", "service_factor",
		"backlash_max")
}
