package mechanism

import (
	"math"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// drivetrain is a body as the gear output feels it, through its stage.
type drivetrain struct {
	values *values
	body   body
	properties
	shaft shaftLoad // on the gear shaft
}

func newDrivetrain(v *values, b body) drivetrain {
	t := drivetrain{values: v, body: b, properties: b.properties()}
	t.lever *= 1 / v.stage.ratio
	t.efficiency *= v.stage.efficiency
	switch {
	case v.stage.exists:
		t.shaft = v.stage.shaftLoad()
	case !v.in.IsYes(input.Supported):
		t.shaft = b.shaftLoad()
	}
	return t
}

// The directions of a stroke.
const (
	out  = 1.0
	back = -1.0
)

// instants returns the states of motion on the way out.
func (t *drivetrain) instants() []stroke.Instant {
	if t.isUniform {
		return t.values.stroke.Outline()
	}
	return t.values.stroke.Samples()
}

// totalInertia returns all the inertia that the gear output feels.
func (t *drivetrain) totalInertia() float64 {
	return t.values.turningInertia + t.inertia*t.lever*t.lever
}

// moving returns the effort in an instant of a stroke.
func (t *drivetrain) moving(at stroke.Instant, direction float64) effort {
	if direction == back {
		at.Position = t.values.stroke.Length - at.Position
	}
	weight, drag := t.body.resistance(at)
	weightless := t.inertia*at.Acceleration + drag
	if t.weightAngle == asResisted {
		return t.supplying(weightless+direction*weight, at)
	}
	lower, higher := t.supplying(weightless-math.Abs(weight), at), t.supplying(weightless+math.Abs(weight), at)
	isHigherHarder := !(math.Abs(higher.torque) < math.Abs(lower.torque))
	switch {
	case t.weightAngle == alwaysHelpful && lower.torque*higher.torque <= 0:
		return effort{Instant: at}
	case isHigherHarder == (t.weightAngle == alwaysAdverse):
		return higher
	default:
		return lower
	}
}

// heldWeight returns the size of the weight that acts for certain or, where it is adverse, that may.
func (t *drivetrain) heldWeight(at stroke.Instant) float64 {
	if t.weightAngle == alwaysHelpful {
		return 0
	}
	weight, _ := t.body.resistance(at)
	return math.Abs(weight)
}

// opposed returns the effort in an instant in which inertia, weight and drag all act against the drive.
func (t *drivetrain) opposed(at stroke.Instant) effort {
	_, drag := t.body.resistance(at)
	return t.supplying(t.inertia*math.Abs(at.Acceleration)+t.heldWeight(at)+drag, at)
}

// supplying returns the effort for a force: M2 = r·Ft + J_load·a/r. A load that drives gets no help from the losses.
func (t *drivetrain) supplying(force float64, at stroke.Instant) effort {
	e := effort{Instant: at, force: force, driving: force}
	if force > 0 {
		e.driving /= t.efficiency
	}
	e.torque = t.lever*e.driving + t.values.turningInertia*(at.Acceleration/t.lever)
	return e
}

// holding returns the effort at rest in a position.
func (t *drivetrain) holding(position float64) effort {
	at := stroke.Instant{Position: position}
	held := t.heldWeight(at)
	return effort{Instant: at, force: held, driving: held, torque: t.lever * held}
}

// largestHoldingTorque returns the torque at rest in the worst position of the stroke.
func (t *drivetrain) largestHoldingTorque() (largest float64) {
	for _, at := range t.instants() {
		largest = max(largest, t.holding(at.Position).torque)
	}
	return largest
}

// largestLoadTorque returns the most that weight and drag take together, at any constant speed.
func (t *drivetrain) largestLoadTorque() (largest float64) {
	for _, at := range t.instants() {
		at.Acceleration = 0
		largest = max(largest, t.opposed(at).torque)
	}
	return largest
}

// largestPull returns |Ft| on the steepest ramp, with the full load against it.
func (t *drivetrain) largestPull() (largest float64) {
	for _, at := range t.instants() {
		largest = max(largest, t.opposed(at).driving)
	}
	return largest
}

// hardestStart returns the effort at the highest acceleration on the way out.
func (t *drivetrain) hardestStart() effort {
	peak := t.values.stroke.Acceleration
	if t.isUniform {
		return t.moving(stroke.Instant{Acceleration: peak}, out)
	}
	var hardest effort
	for _, at := range t.instants() {
		e := t.moving(at, out)
		if !(at.Acceleration < peak*(1-1e-9)) && !(math.Abs(e.torque) < math.Abs(hardest.torque)) {
			hardest = e
		}
	}
	return hardest
}

func (t *drivetrain) phase(e effort) cycle.Phase {
	return cycle.Phase{Time: e.Time, Torque: e.torque, Axial: t.shaft.axial.at(e), Radial: t.shaft.radial.at(e)}
}

// appendCycles adds one cycle. A steady load that reverses has one for each way.
func (t *drivetrain) appendCycles(cycles []cycle.Cycle, returns bool) []cycle.Cycle {
	instants := t.instants()
	size := len(instants) + 1
	switch {
	case !returns:
		return append(cycles, t.appendStroke(make(cycle.Cycle, 0, size), instants, out))
	case t.values.stroke.IsSteady:
		return append(cycles, t.appendStroke(nil, instants, out), t.appendStroke(nil, instants, back))
	default:
		c := t.appendStroke(make(cycle.Cycle, 0, 2*size), instants, out)
		return append(cycles, t.appendStroke(c, instants, back))
	}
}

// appendStroke adds a stroke and the rest after it.
func (t *drivetrain) appendStroke(c cycle.Cycle, instants []stroke.Instant, direction float64) cycle.Cycle {
	v, rpm := t.values, direction*30/math.Pi/t.lever
	for _, at := range instants {
		phase := t.phase(t.moving(at, direction))
		phase.Speed = at.Speed * rpm
		phase.Ramp = at.Acceleration / t.lever
		phase.Driven = !v.stroke.IsSteady || at.Acceleration != 0
		c = append(c, phase)
	}
	if v.stroke.IsSteady {
		return c
	}
	if direction == out {
		return t.appendRest(c, v.stroke.Length)
	}
	return t.appendRest(c, 0)
}

// appendRest adds the rest in a position. The gear unit bears the weight there even if the
// rest takes no time, or if a brake relieves the motor.
func (t *drivetrain) appendRest(c cycle.Cycle, position float64) cycle.Cycle {
	rest := t.phase(t.holding(position))
	isMotorRelieved := t.values.rest == 0 || t.values.in.IsYes(input.BrakeAtRest)
	if isMotorRelieved && rest.Torque != 0 {
		c = append(c, rest)
		rest.Torque = 0
	}
	if t.values.rest == 0 {
		return c
	}
	rest.Time = t.values.rest
	return append(c, rest)
}

// isMirrored reports whether the way back loads the drive as the way out does, in a cycle
// that is too short for any family's duty window or rest rule.
func (t *drivetrain) isMirrored() bool {
	const shortestRestRule = 360 // s
	isShort := 2*(t.values.stroke.Time+t.values.rest) < shortestRestRule
	return isShort && t.isUniform && t.holding(0).force == 0
}

// stop returns an emergency stop from the top speed, in the worst position.
func (t *drivetrain) stop(duration float64) (stop cycle.Phase) {
	top := t.values.stroke.TopSpeed
	for _, at := range t.instants() {
		own := t.phase(t.opposed(stroke.Instant{Position: at.Position, Speed: top, Acceleration: top / duration}))
		stop.Torque = max(stop.Torque, own.Torque)
		stop.Axial = max(stop.Axial, own.Axial)
		stop.Radial = max(stop.Radial, own.Radial)
		if t.isUniform {
			break
		}
	}
	return stop
}
