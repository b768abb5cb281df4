package readers

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules"
)

// This file proposes the kind of a mechanism that the list does not name.

// kindsBySize pairs a size with the kinds that have it, the likeliest first. The first size that an axis gives counts.
var kindsBySize = []struct {
	size  input.ID
	kinds []string
}{
	{input.CoreDiameter, []string{"winder"}},
	{input.Tension, []string{"roller", "winder"}},
	{input.ArmLength, []string{"arm"}},
	{input.Stations, []string{"table"}},
	{input.Angle, []string{"table", "arm"}},
	{input.Module, []string{"rack"}},
	{input.Feed, []string{"screw", "belt"}},
	{input.Teeth, []string{"belt", "rack"}},
	{input.Diameter, []string{"belt", "rack", "conveyor"}},
}

// readKindFromSizes proposes one where no text tells it: by the headers of the sizes, or else
// by which of them there are.
func (l *List) readKindFromSizes(r *Row) {
	for _, id := range []input.ID{input.Travel, input.Diameter, input.VMax} {
		header := r.Header(id.Ref())
		said := l.saying(input.Mechanism, header)
		if id.State(&r.Axis) != rules.Blank && l.takeSaying(r, input.Mechanism, header, said) {
			return
		}
	}
	for _, by := range kindsBySize {
		if header := r.Header(by.size.Ref()); header != "" && by.size.State(&r.Axis) != rules.Blank {
			key := sayingKey{by.size, header}
			if l.sayings[key] == nil {
				l.sayings[key] = wordProposal(input.Mechanism, header, by.kinds)
			}
			l.takeSaying(r, input.Mechanism, header, l.sayings[key])
			return
		}
	}
}
