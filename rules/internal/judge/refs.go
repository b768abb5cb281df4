package judge

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/explain"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Refs lists the inputs to point at: for an incomplete finding those that
// would settle it, otherwise those behind it.
func (f *Finding) Refs() []input.Ref {
	if f.Status == Incomplete || f.Fields == 0 {
		return f.OpenRefs()
	}
	return f.GivenRefs()
}

// GivenRefs lists the inputs in Fields, segment by segment.
func (f *Finding) GivenRefs() []input.Ref {
	l := explain.Plain(f.Figures).Load()
	pick := segmentsWhere(func(n input.Number) bool { return n.State == input.Unknown || n.Value != 0 })
	if f.Rule.check.IsPeak || len(l.Axis.Segments) > maxSegmentRefs {
		pick = largestSegment
	}
	return refsTo(l, pick, withMechanismAs(weighingInMechanism(f.Rule, l), f.given.AsIn(f.Fields), l))
}

// OpenRefs lists the inputs in Open, segment by segment.
func (f *Finding) OpenRefs() []input.Ref {
	l := explain.Plain(f.Figures).Load()
	pick := segmentsWhere(func(n input.Number) bool { return n.State == input.Unknown })
	ofMechanism := l.Unknown().Among(shapingOf(l)).Plus(openInMechanism(f.Rule, l))
	return refsTo(l, pick, withMechanismAs(ofMechanism, f.open.AsIn(f.Open), l))
}

// withMechanismAs lists some inputs. Where the mechanism is among them, its own come first in its place.
func withMechanismAs(own, ids input.Set, l *load.Load) []input.ID {
	if !ids.Has(input.Mechanism) || l.Form != load.AsMechanism {
		return slices.Collect(ids.All())
	}
	return slices.AppendSeq(slices.Collect(own.All()), ids.Without(input.Mechanism).All())
}

func shapingOf(l *load.Load) input.Set {
	if l.Mechanism == nil {
		return input.Set{}
	}
	return l.Mechanism.Shaping()
}

// weighingInMechanism returns the given inputs of a mechanism that weigh most in a rule's figures.
func weighingInMechanism(rule *Rule, l *load.Load) input.Set {
	return l.Given().Among(shapingOf(l)).Where(func(id input.ID) bool {
		return id.Spec().Loads&rule.aspect() != 0 && l.Value(id) != 0
	})
}

// openInMechanism returns the blanks of a mechanism that can change a rule's figures.
func openInMechanism(rule *Rule, l *load.Load) input.Set {
	if l.Mechanism == nil {
		return input.Set{}
	}
	return l.Mechanism.OpenFor(rule.aspect())
}

// blanks returns the inputs that leave the finding a range, and that a person could fill in.
func (f *Finding) blanks() input.Set {
	l := explain.Plain(f.Figures).Load()
	ofMechanism := openInMechanism(f.Rule, l).If(f.open.Has(input.Mechanism))
	return l.Blanks(f.open).Plus(ofMechanism)
}

// refsTo lists the cells of some inputs, with those of the segments last.
// An input that was worked out from another points at that one.
func refsTo(l *load.Load, pick segmentPicker, ids []input.ID) []input.Ref {
	var ofAxis, ofSegments []input.Ref
	for _, id := range ids {
		if input.OfSegment.Has(id) {
			for _, place := range placesOf(id, &l.Axis, pick) {
				ofSegments = append(ofSegments, id.RefIn(place))
			}
			continue
		}
		for _, source := range l.Sources(id) {
			if ref := source.Ref(); !slices.Contains(ofAxis, ref) {
				ofAxis = append(ofAxis, ref)
			}
		}
	}
	return append(ofAxis, ofSegments...)
}

// placesOf returns the segments or the sample of a trace at which a finding points for one input.
func placesOf(id input.ID, axis *input.Axis, pick segmentPicker) []int {
	if axis.Trace != nil {
		return []int{largestAt(id.InTrace(axis.Trace))}
	}
	if len(axis.Segments) == 0 {
		return nil
	}
	column := make([]input.Number, len(axis.Segments))
	for i := range axis.Segments {
		column[i] = *id.InSegment(&axis.Segments[i])
	}
	return pick(column)
}

// maxSegmentRefs is the longest cycle for which a finding points at every segment.
const maxSegmentRefs = 24

// segmentPicker chooses among the values that the segments have for one input.
type segmentPicker func(column []input.Number) (places []int)

func largestSegment(column []input.Number) []int {
	values := make([]float64, len(column))
	for i, number := range column {
		values[i] = number.Value
	}
	return []int{largestAt(values)}
}

func segmentsWhere(matters func(input.Number) bool) segmentPicker {
	return func(column []input.Number) (places []int) {
		for i, number := range column {
			if matters(number) && len(places) < maxSegmentRefs {
				places = append(places, i)
			}
		}
		return places
	}
}

func largestAt(values []float64) (at int) {
	for i, value := range values {
		if math.Abs(value) > math.Abs(values[at]) {
			at = i
		}
	}
	return at
}
