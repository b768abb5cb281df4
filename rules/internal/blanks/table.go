package blanks

import (
	"cmp"
	_ "embed"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

//go:embed ranges.csv
var rangesFile string

// line is one line of ranges.csv.
type line struct {
	number     int
	kind       input.Kind // "" for any
	from, to   float64    // NaN without a range
	typical    float64    // NaN for a word
	word       string
	mild, hard string // the ends of the usual span, as numbers or words; "" without one
	basis      basis
}

func (l *line) hasRange() bool { return l != nil && !math.IsNaN(l.from) }

// basis is what the numbers of a line are multiplied by. It is NaN where it is not known.
type basis func(*stated.Inputs, Motion) float64

// bases holds each basis by its text in the column "times".
var bases = map[string]basis{
	"": func(*stated.Inputs, Motion) float64 { return 1 },
	"M2eff/√(ED/100)": func(in *stated.Inputs, _ Motion) float64 {
		return typed(in, input.M2eff) / math.Sqrt(typed(in, input.ED)/100)
	},
	"M2eq·√(ED/100)": func(in *stated.Inputs, _ Motion) float64 {
		return typed(in, input.M2eq) * math.Sqrt(typed(in, input.ED)/100)
	},
	"n2max·ED/100": func(in *stated.Inputs, _ Motion) float64 {
		return typed(in, input.N2max) * typed(in, input.ED) / 100
	},
	"m·g·diameter/2": func(in *stated.Inputs, _ Motion) float64 {
		return (typed(in, input.Mass) + in.Value(input.Payload)) * cycle.Gravity * (typed(in, input.Diameter) / 2000)
	},
	"m·g·length": func(in *stated.Inputs, _ Motion) float64 {
		length := max(in.Value(input.ArmLength), in.Value(input.Radius)) * cycle.Millimetre
		return (typed(in, input.Mass) + in.Value(input.Payload)) * cycle.Gravity * cmp.Or(length, math.NaN())
	},
	"rim or radius": func(in *stated.Inputs, _ Motion) float64 {
		return max(typed(in, input.Diameter)/2, in.Value(input.Radius))
	},
	"1/drives":                  func(in *stated.Inputs, _ Motion) float64 { return 1 / typed(in, input.Drives) },
	"diameter":                  func(in *stated.Inputs, _ Motion) float64 { return typed(in, input.Diameter) },
	"payload":                   func(in *stated.Inputs, _ Motion) float64 { return typed(in, input.Payload) },
	"radius":                    func(in *stated.Inputs, _ Motion) float64 { return typed(in, input.Radius) },
	"t_acc":                     func(in *stated.Inputs, _ Motion) float64 { return typed(in, input.TAcc) },
	"largest Ft":                func(_ *stated.Inputs, m Motion) float64 { return m.LargestPull },
	"time of the stroke":        func(_ *stated.Inputs, m Motion) float64 { return m.Time },
	"ramp of an even trapezoid": func(_ *stated.Inputs, m Motion) float64 { return m.EvenRamp },
	"travel + 300 mm":           func(_ *stated.Inputs, m Motion) float64 { return screwLength(m) },
	"a usual screw":             usualScrewInertia,
}

// screwLength is in mm, and leaves room for the nut and the bearings.
func screwLength(m Motion) float64 { return m.Length/cycle.Millimetre + 300 }

// usualScrewInertia takes a screw as thick as its lead, and slender enough neither to whip nor to buckle.
func usualScrewInertia(in *stated.Inputs, m Motion) float64 {
	const thinnest, thickest, slenderness = 25, 80, 40
	length := screwLength(m)
	diameter := min(max(thinnest, typed(in, input.Feed), length/slenderness), thickest)
	return cycle.SteelBarInertia(length*cycle.Millimetre, diameter*cycle.Millimetre)
}

// typed returns the size of an input, or NaN if it has no value.
func typed(in *stated.Inputs, id input.ID) float64 {
	if !in.IsGiven(id) {
		return math.NaN()
	}
	return in.Size(id)
}

var lines = readLines()

func readLines() map[input.ID][]*line {
	reader := csv.NewReader(strings.NewReader(rangesFile))
	reader.Comment = '#'
	records, err := reader.ReadAll()
	if err != nil {
		panic(fmt.Errorf("ranges.csv: %w", err))
	}
	all := map[input.ID][]*line{}
	for number, record := range records[1:] {
		id := input.Named(record[0])
		l := &line{
			number: number, kind: input.Kind(record[1]), from: parse(record[2]), to: parse(record[3]),
			typical: parse(record[4]), word: record[4], mild: record[5], hard: record[6],
			basis: bases[record[7]],
		}
		if id == input.None || l.basis == nil || (l.kind != "" && !slices.Contains(input.Kinds, l.kind)) {
			panic(fmt.Errorf("ranges.csv: %q names an input, a kind or a basis that does not exist", record))
		}
		all[id] = append(all[id], l)
	}
	return all
}

func parse(text string) float64 {
	value, err := strconv.ParseFloat(strings.Replace(text, "∞", "Inf", 1), 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

// lineFor returns the line that holds for an input of an axis, or nil.
func lineFor(id input.ID, in *stated.Inputs) (found *line) {
	for _, l := range lines[id] {
		if l.kind == "" || l.kind == input.KindOf(&in.Axis) {
			found = l
		}
	}
	return found
}
