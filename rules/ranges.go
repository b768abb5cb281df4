package rules

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/rules/internal/mechanism"
)

//go:embed ranges.csv
var rangesFile string

// usual is a line of ranges.csv.
type usual struct {
	input    *Definition
	kind     MechanismKind // "" for any
	from, to float64       // NaN without a range
	typical  float64       // NaN for a word
	word     string
	times    func(*subject) float64
}

// bases are what the numbers of a line may be multiplied by. One that is not known is NaN.
var bases = map[string]func(*subject) float64{
	"":                func(*subject) float64 { return 1 },
	"M2eff/√(ED/100)": func(s *subject) float64 { return typed(s.M2eff) / math.Sqrt(typed(s.ED)/100) },
	"M2eq·√(ED/100)":  func(s *subject) float64 { return typed(s.M2eq) * math.Sqrt(typed(s.ED)/100) },
	"n2max·ED/100":    func(s *subject) float64 { return typed(s.N2max) * typed(s.ED) / 100 },
	"m·g·diameter/2": func(s *subject) float64 {
		return (typed(s.Mechanics.Mass) + valueOrNaN(s.Mechanics.Payload)) * mechanism.Gravity * s.lever()
	},
	"1/drives":           func(s *subject) float64 { return 1 / typed(s.Drives) },
	"diameter":           func(s *subject) float64 { return typed(s.Mechanics.Diameter) },
	"largest Ft":         func(s *subject) float64 { return s.mechanism.LargestPull() },
	"time of the stroke": func(s *subject) float64 { return s.mechanism.Stroke.Time },
	"t_acc":              func(s *subject) float64 { return typed(s.TAcc) },
	"ramp of an even trapezoid": func(s *subject) float64 {
		stated := s.statedStroke()
		if !(stated.speed > 0) {
			return stated.time / 3
		}
		return min(stated.time-stated.length/stated.speed, stated.time/2)
	},
	"travel + 300 mm": func(s *subject) float64 { return s.mechanism.Stroke.Length/millimetre + 300 },
}

// typed is NaN for a blank too.
func typed(n Number) float64 {
	if n.State != Given {
		return none
	}
	return math.Abs(n.Value)
}

var usuals = readUsuals()

func readUsuals() (all []*usual) {
	reader := csv.NewReader(strings.NewReader(rangesFile))
	reader.Comment = '#'
	lines, err := reader.ReadAll()
	if err != nil {
		panic(fmt.Errorf("ranges.csv: %w", err))
	}
	number := func(text string) float64 {
		if value, err := strconv.ParseFloat(strings.Replace(text, "∞", "Inf", 1), 64); err == nil {
			return value
		}
		return none
	}
	for _, line := range lines[1:] {
		u := &usual{
			named(line[0]), MechanismKind(line[1]), number(line[2]), number(line[3]), number(line[4]), line[4],
			bases[line[5]],
		}
		if u.times == nil {
			panic("ranges.csv: ranges.go has no basis " + line[5])
		}
		all = append(all, u)
	}
	return all
}

// usualFor returns the line that holds for an input of the axis, or nil.
func (s *subject) usualFor(d *Definition) (found *usual) {
	for _, u := range usuals {
		if u.input == d && (u.kind == "" || (s.model != nil && u.kind == s.model.Kind)) {
			found = u
		}
	}
	return found
}

// hasRange reports an input of a mechanism that may be left blank.
func (s *subject) hasRange(d *Definition) bool {
	u := s.usualFor(d)
	return d == motionLaw || d == operatingMode || (u != nil && !math.IsNaN(u.from))
}

// rangeOf returns the least and the most that a blank can be; NaN for a word, or where only other inputs bound it.
func (s *subject) rangeOf(d *Definition) (from, to float64) {
	u := s.usualFor(d)
	switch hasOwn := u != nil && !math.IsNaN(u.from); {
	case d.Ref.Field == Y2 && s.model != nil && s.model.OffsetBound != nil && s.implied.Has(SegmentAxial):
		return 0, s.model.OffsetBound(s.mechanism)
	case !hasOwn && d.blank == (span{}):
		return none, none
	case !hasOwn:
		return min(d.blank.best, d.blank.worst), max(d.blank.best, d.blank.worst)
	case u.from == 0 && math.IsInf(u.to, 1):
		return 0, endless
	case d.Unit == "%":
		return u.from * u.times(s), min(u.to, 100)
	default:
		return u.from * u.times(s), u.to * u.times(s)
	}
}

// at returns an input of a mechanism; if it is open, one end of its range.
func (s *subject) at(d *Definition, e end) float64 {
	if !s.open.has(d) {
		return valueOrNaN(*s.input(d))
	}
	from, to := s.rangeOf(d)
	if d.Falling {
		return e.pick(to, from)
	}
	return e.pick(from, to)
}

// Range is what a blank was taken to lie in. Its ends are NaN where it may be anything that the other inputs allow.
type Range struct {
	Ref
	From, To float64
}

// Ranges lists the blanks that the checks were run over.
func (r *Result) Ranges() (ranges []Range) {
	s := r.Figures.axis
	for d := range r.openInputs(Pass).each() {
		if d.Ref.Field != MOp {
			from, to := s.rangeOf(d)
			ranges = append(ranges, Range{d.Ref, from, to})
		}
	}
	return ranges
}

// openInputs returns the blanks that leave a range to the checks of at least that status.
func (r *Result) openInputs(least Status) (open inputs) {
	s := r.Figures.axis
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Status >= least && f.Open != 0 {
			open = open.plus(f.blanks(s))
		}
	}
	return open
}

func (f *Finding) blanks(s *subject) (blanks inputs) {
	for field := range (f.Open &^ (s.given | s.unknown | Drive | sharedFields)).Each() {
		blanks = blanks.with(definitions.of(field))
	}
	if f.Open.Has(Mechanism) {
		blanks = blanks.plus(s.open.within(bearingOn(f.Rule)))
	}
	return blanks
}

var (
	timingInputs = allOf("motion t_rest mode")
	shaftInputs  = allOf("helix_angle pretension")
	everyInput   = inputsThat(func(*Definition) bool { return true })
)

// bearingOn returns the open inputs of a mechanism that can change a rule's figures.
func bearingOn(rule *Rule) inputs {
	switch rule.Module {
	case Speed:
		return timingInputs
	case Shaft, Bearing:
		return everyInput
	default:
		return everyInput.without(shaftInputs)
	}
}
