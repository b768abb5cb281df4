package mechanism

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// kinds holds the declaration of each of [input.Kinds].
var kinds = map[input.Kind]*kind{
	input.Rack:      &rackKind,
	input.Belt:      &beltKind,
	input.Screw:     &screwKind,
	input.Conveyor:  &conveyorKind,
	input.Hoist:     &hoistKind,
	input.Table:     &tableKind,
	input.Wheels:    &wheelsKind,
	input.BallScrew: &screwKind,
	input.LeadScrew: &screwKind,
	input.Arm:       &armKind,
	input.Winder:    &winderKind,
	input.Roller:    &rollerKind,
}

// kind is all that sets one kind of mechanism apart.
type kind struct {
	stroke *stroke.Terms
	course course

	// takes holds the inputs that it can use, beside those of its stroke and of its shaft.
	takes input.Set
	// optional holds the inputs whose blank counts as none.
	optional input.Set
	// forShaft holds the inputs that only its forces on the gear shaft need.
	forShaft input.Set

	// settle holds its own inputs against each other, and returns those that it needs.
	// Any other that is not optional has no effect.
	settle func(*stated.Draft) (needed input.Set)
	// bodies returns its physics, for the inputs that [values.of] gives.
	// Several are states that it goes through, and each check takes the worst.
	bodies func(*values) []body
	// cases lists the values that enclose a blank which has no hardest end. It may be nil.
	cases func(values) []values
}

// course says which strokes a cycle has.
type course uint8

const (
	outAndBack course = iota + 1
	stepwise          // one way, unless it is said to reverse
	asModeSays        // the same, but a blank mode is either; it may also run steadily
	allDay
)

// body is the physics of a mechanism that has one value for each input. It works along the
// stroke: in m, kg and N or, where the stroke is an angle, in rad, kg·m² and Nm.
// The drive has to supply
//
//	F = inertia·a ± weight + drag
//
// with the weight against the way out, and the drag against the motion.
type body interface {
	properties() properties
	// resistance returns the weight and the drag in one instant.
	resistance(at stroke.Instant) (weight, drag float64)
	// shaftLoad returns what it puts on its own shaft.
	shaftLoad() shaftLoad
	// lines returns its calculation, from its masses to M2,out, with a stage too. A formula has its
	// symbols in braces: its own, those of sharedSymbols, and the names of inputs.
	lines(out effort) []Line
	// symbol returns the value of a symbol that only its own formulas have.
	symbol(name string, out effort) (value float64, isOwn bool)
}

// properties are what stays the same all along a stroke.
type properties struct {
	inertia    float64
	lever      float64 // the stroke for each radian of its shaft
	efficiency float64
	// isUniform promises that neither the resistance nor the shaft load changes with position or speed.
	// The cycle then needs far fewer instants.
	isUniform bool
	// lifts tells that the load rises on its way out. Findings then say so.
	lifts bool
	// weightAngle tells how much is known of the direction in which the weight acts.
	weightAngle weightAngle

	state State
}

// weightAngle says how a weight acts whose position may not be known.
type weightAngle uint8

const (
	asResisted    weightAngle = iota // as the body's resistance says
	alwaysAdverse                    // all of it makes each instant harder
	alwaysHelpful                    // as much of it as it takes makes each instant milder
)

// State describes one of several that a mechanism goes through. It is zero for one that has no others.
type State struct {
	Diameter float64 // of a roll, in mm
	IsBrief  bool    // it passes too soon for a mean speed or a heat to build up
}

// effort is what it takes to move a body in one instant.
type effort struct {
	stroke.Instant
	force   float64 // F
	driving float64 // Ft, which is F with the losses
	torque  float64 // at the gear output
}

// shaftLoad holds the forces on a shaft. Its zero value is none.
type shaftLoad struct {
	axial, radial shaftForce
	radialIsFloor bool    // the radial force is only the least that a typed one can be
	offset        float64 // of the axial force from the shaft's axis, in mm
	offsetIsOpen  bool    // the offset may be anything from 0 up to that
}

// shaftForce is one force in N, with the formula that a calculation shows for it.
type shaftForce struct {
	formula string
	size    func(effort) float64 // nil where there is no such force
}

func (f shaftForce) acts() bool { return f.size != nil }

func (f shaftForce) at(e effort) float64 {
	if !f.acts() {
		return 0
	}
	return f.size(e)
}

// Line is one line of a mechanism's calculation. Without a formula, its value follows from the stroke.
type Line struct{ Symbol, Formula, Unit string }
