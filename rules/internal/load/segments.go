package load

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/segments"
	"github.com/axischeck/axischeck/rules/internal/stated"
)

func validateSegments(d *stated.Draft) {
	lasts := false
	for i := range d.Axis.Segments {
		validateSegment(d, i)
		lasts = lasts || d.Axis.Segments[i].Time != input.Of(0.0)
	}
	moves := d.Has(input.SegmentSpeed)
	if !lasts || !moves {
		d.RejectInSegment(input.SegmentTime, 0, input.Problem{Kind: input.EmptyCycle})
	}
	if !moves {
		for _, id := range []input.ID{input.SegmentSpeed, input.SegmentTorque} {
			id.InSegment(&d.Axis.Segments[0]).State = input.Unknown
			d.Note(id, input.Unknown)
		}
	}
}

// validateSegment needs a time, and a speed and a torque together or neither.
func validateSegment(d *stated.Draft, i int) {
	segment := &d.Axis.Segments[i]
	var filled input.Set
	for id := range input.OfSegment.All() {
		number := id.InSegment(segment)
		if allowed, ok := id.Admits(number.Value); number.State == input.Given && !ok {
			d.RejectInSegment(id, i, stated.OutOfRange(allowed))
		}
		d.Note(id, number.State)
		filled = filled.Plus(id.If(number.State != input.Blank))
	}
	motion := input.SetOf(input.SegmentSpeed, input.SegmentTorque)
	needed := motion.If(filled.Overlaps(motion)).With(input.SegmentTime)
	for id := range needed.Minus(filled).All() {
		d.RejectInSegment(id, i, input.Problem{Kind: input.MissingInSegment})
	}
}

func segmentsTime(in *stated.Inputs) (total float64) {
	for _, segment := range in.Axis.Segments {
		total += stated.ValueOf(segment.Time)
	}
	return total
}

func segmentCycles(in *stated.Inputs, end blanks.End) *Cycles {
	phases := make(cycle.Cycle, len(in.Axis.Segments))
	for i, s := range in.Axis.Segments {
		phases[i] = cycle.Phase{
			Time: stated.ValueOf(s.Time), Speed: stated.ValueOf(s.Speed), Torque: stated.ValueOf(s.Torque),
			Axial: stated.ValueOf(s.Axial), Radial: stated.ValueOf(s.Radial),
		}
	}
	topSpeed := end.Pick(0, math.Inf(1))
	if in.IsGiven(input.N2max) {
		topSpeed = in.Size(input.N2max)
	}
	c := bySegment(segments.Load(phases, topSpeed))
	c.HasAxial, c.HasRadial = in.Has(input.SegmentAxial), in.Has(input.SegmentRadial)
	return c
}

// bySegment returns cycles that rest on the columns of segments or of a trace.
func bySegment(l cycle.Load) *Cycles {
	return &Cycles{
		Load: l, Times: input.SegmentTime.Alone(), Speeds: input.SegmentSpeed.Alone(),
		Torques: input.SegmentTorque.Alone(),
	}
}

func steadyCycles(in *stated.Inputs) *Cycles {
	allDay := cycle.Cycle{{Time: cycle.Day, Speed: in.Value(input.N2), Torque: in.Value(input.M2)}}
	return &Cycles{
		Load: segments.Load(allDay, 0), Times: input.N2.Alone(), Speeds: input.N2.Alone(), Torques: input.M2.Alone(),
	}
}

// holdInPauses lets each pause hold the load, unless a brake does, or it has a larger torque of its own.
func holdInPauses(d *stated.Draft) {
	if !d.IsGiven(input.MHold) || d.IsYes(input.BrakeAtRest) {
		return
	}
	for i := range d.Axis.Segments {
		s := &d.Axis.Segments[i]
		isReadable := s.Speed.State == s.Torque.State && s.Speed.State != input.Unknown
		if isReadable && s.Speed.Value == 0 && math.Abs(s.Torque.Value) < d.Size(input.MHold) {
			s.Speed, s.Torque = input.Of(0.0), d.Number(input.MHold)
		}
	}
}
