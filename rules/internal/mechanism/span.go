package mechanism

import (
	"math"
	"slices"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// span is a mechanism whose blanks each leave a range. Most of them are hardest at one end.
// The others are worked out at the few points that enclose all of their range.
type span struct {
	bodies     func(*values) []body
	cases      func(values) []values // nil without any
	mild, hard values                // the same where nothing is open
	open       input.Set
	// returningRest is the rest of a mechanism that may also reverse, if it does.
	returningRest float64
}

// losses holds the inputs that help to brake while they make it harder to speed up.
var losses = input.SetOf(input.Friction, input.Efficiency, input.StageEfficiency, input.MLoad, input.LoadShare)

func (s *span) drivetrains(v *values) []drivetrain {
	bodies := s.bodies(v)
	trains := make([]drivetrain, len(bodies))
	for i, b := range bodies {
		trains[i] = newDrivetrain(v, b)
	}
	return trains
}

// drivetrainsOf returns the drivetrains of all cases and states.
func (s *span) drivetrainsOf(v values) (trains []drivetrain) {
	for _, one := range s.casesOf(v) {
		trains = append(trains, s.drivetrains(&one)...)
	}
	return trains
}

// casesOf returns the values for each case of a blank that has no hardest end.
func (s *span) casesOf(points ...values) (cases []values) {
	if s.cases == nil {
		return points
	}
	for _, v := range points {
		cases = append(cases, s.cases(v)...)
	}
	return cases
}

// hardest returns cycles whose largest figures are exceeded nowhere in the ranges.
func (s *span) hardest() cycle.Load {
	courses := s.courses(s.hard)
	slices.Reverse(courses) // the first gives the mode and the starts
	load := s.emptyLoad(&courses[0], false)
	for _, course := range courses {
		s.addCycles(&load, s.casesOf(s.hardPoints(course)...))
	}
	return load
}

// mildest returns a load whose figures are undercut nowhere in the ranges.
func (s *span) mildest() cycle.Load {
	mild := s.mild
	if s.open.Has(input.Incline) {
		mild.friction *= math.Cos(s.hard.incline)
	}
	if s.open.Overlaps(losses.With(input.Incline)) {
		mild.stroke = mild.stroke.WithGentleBrake()
	}
	if s.open.Has(input.TRest) {
		mild.rest = cycle.Day
	}
	if !s.open.Has(input.Motion, input.TRest, input.Mode) && len(s.casesOf(mild)) == 1 {
		settled := span{bodies: s.bodies, mild: mild, hard: mild}
		return settled.hardest()
	}
	load := s.emptyLoad(&mild, true)
	load.MayRestLong = s.open.Has(input.TRest)
	for _, course := range s.courses(mild) {
		s.addCycles(&load, s.casesOf(s.mildPoints(course)...))
	}
	return load
}

// emptyLoad returns all of a load but its cycles and its stop.
func (s *span) emptyLoad(v *values, isLeast bool) cycle.Load {
	load := cycle.Load{IsLeast: isLeast, Mode: cycle.Cyclic, ModeHolds: true, Starts: 1}
	for i, t := range s.drivetrainsOf(*v) {
		load.Inertia = load.Either(load.Inertia, t.totalInertia(), i == 0)
		load.LoadTorque = load.Either(load.LoadTorque, t.largestLoadTorque(), i == 0)
		load.HasAxial = load.HasAxial || t.shaft.axial.acts()
		load.HasRadial = load.HasRadial || t.shaft.radial.acts()
		load.RadialIsFloor = t.shaft.radialIsFloor
	}
	switch {
	case v.stroke.IsSteady:
		load.Mode, load.Starts = cycle.Continuous, 0
	case v.returns:
		load.Mode, load.Starts = cycle.Reversing, 2
	}
	return load
}

func (s *span) addCycles(load *cycle.Load, points []values) {
	for i := range points {
		for _, t := range s.drivetrains(&points[i]) {
			// Only the first cycle is shown, and half of a mirrored one gives the same figures.
			returns := t.values.returns && (len(load.Cycles) == 0 || !t.isMirrored())
			load.Cycles = t.appendCycles(load.Cycles, returns)
			addStop(load, &t)
		}
	}
}

// addStop keeps the hardest emergency stop or, for the mildest load, the mildest.
func addStop(load *cycle.Load, t *drivetrain) {
	duration := t.values.in.Value(input.TStop)
	if duration == 0 {
		return
	}
	own, isFirst := t.stop(duration), load.Stop == nil
	if isFirst {
		load.Stop = new(cycle.Phase)
	}
	load.Stop.Torque = load.Either(load.Stop.Torque, own.Torque, isFirst)
	load.Stop.Axial = load.Either(load.Stop.Axial, own.Axial, isFirst)
	load.Stop.Radial = load.Either(load.Stop.Radial, own.Radial, isFirst)
}

// courses returns the mechanism running one way and, if its mode is open, also reversing.
func (s *span) courses(v values) []values {
	if !s.open.Has(input.Mode) {
		return []values{v}
	}
	returning := v
	returning.returns = true
	if !s.open.Has(input.TRest) {
		returning.rest = s.returningRest
	}
	return []values{v, returning}
}

// hardPoints has the full load first. Each comes with and without the payload, and also with no
// process force and half the least friction: the light load can be the worse one.
func (s *span) hardPoints(v values) []values {
	points := []values{v}
	if s.open.Has(input.Incline) {
		points = aroundTheArc(v)
	}
	if s.lawMovesLoad() {
		points = append(points, byEachLaw(v, input.Laws)...)
	}
	if v.process != 0 || v.friction != 0 || v.frictionTorque != 0 || s.open.Overlaps(losses.With(input.Incline)) {
		points = append(points, s.lightPoints(v)...)
	}
	if s.open.Has(input.TRest) && !v.in.IsYes(input.BrakeAtRest) && s.holdingTorque(v) != 0 {
		resting := v // a long rest heats a motor that holds a load
		resting.rest = cycle.Day
		points = append(points, resting)
	}
	if v.payload != 0 {
		for _, empty := range points {
			empty.payload = 0
			points = append(points, empty)
		}
	}
	return points
}

func (s *span) lightPoints(v values) []values {
	v.process = 0
	v.friction = s.mild.friction / 2
	v.frictionTorque = s.mild.frictionTorque / 2
	points := []values{v}
	if s.open.Overlaps(losses) && v.turningInertia != 0 { // the losses and the load help to brake the turning parts
		v.efficiency, v.stage = s.mild.efficiency, s.mild.stage
		points = append(points, v)
		if s.mild.mass != v.mass {
			v.mass, v.payload, v.counterweight = s.mild.mass, s.mild.payload, s.mild.counterweight
			points = append(points, v)
		}
	}
	if s.open.Has(input.Incline) {
		for _, level := range points {
			level.incline = 0
			points = append(points, level)
		}
	}
	return points
}

func (s *span) mildPoints(v values) []values {
	points := []values{v}
	switch {
	case s.lawMovesLoad():
		points = byEachLaw(v, input.Laws)
	case s.open.Has(input.Motion):
		points = byEachLaw(v, stroke.MildestLaws)
	}
	if s.open.Has(input.TRest) && s.holdingTorque(v) != 0 { // to run may take less than to hold
		for _, restless := range points {
			restless.rest = 0
			points = append(points, restless)
		}
	}
	return points
}

// lawMovesLoad reports whether an open law decides where the load is when, so that none is the hardest or mildest.
func (s *span) lawMovesLoad() bool {
	return s.open.Has(input.Motion) && !s.bodies(&s.hard)[0].properties().isUniform
}

func byEachLaw(v values, laws []input.Law) (points []values) {
	length, time := v.stroke.Length, v.stroke.Time
	for _, law := range laws {
		v.stroke = stroke.ByLaw(length, time, law)
		points = append(points, v)
	}
	return points
}

// holdingTorque returns the most that the load exerts on the output at rest, with its payload or without.
// Of several cases, the hardest counts or, at the favourable end, the mildest.
func (s *span) holdingTorque(v values) float64 {
	var torques []float64
	for _, loaded := range s.casesOf(v) {
		empty, largest := loaded, 0.0
		empty.payload = 0
		for _, t := range slices.Concat(s.drivetrains(&loaded), s.drivetrains(&empty)) {
			largest = max(largest, t.largestHoldingTorque())
		}
		torques = append(torques, largest)
	}
	return v.end.Pick(slices.Min(torques), slices.Max(torques))
}

// aroundTheArc stands for all inclines up to that of v. Weight and drag are largest together where
// tan α = 1/μ. The tangents there and at both ends enclose the arc of sin α and cos α.
func aroundTheArc(v values) []values {
	top, worst := v.incline, worstIncline(&v)
	between := func(from, to float64) values {
		corner := v
		corner.incline = (from + to) / 2
		corner.bulge = 1/math.Cos((to-from)/2) - 1
		return corner
	}
	points := []values{between(worst, worst), between(0, worst), between(worst, top)}
	if top < math.Pi/2 {
		points = append(points, v)
	}
	return points
}

// worstIncline returns the incline, up to that of v, at which a carriage takes the most force.
func worstIncline(v *values) float64 {
	return min(v.incline, math.Atan2(math.Abs(v.moved()-v.counterweight), v.friction*v.moved()))
}
