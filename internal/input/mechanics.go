package input

// Mechanics is a load given by masses and a stroke. Masses are in kg, lengths in
// mm and angles in degrees. Its ramps, rests and turning parts are those of [Axis].
type Mechanics struct {
	Kind Input[Kind]

	Mass, Payload, Counterweight Number
	Diameter, Feed               Number // Feed is the travel of one turn
	Radius                       Number // of gyration, of a table's payload
	Incline, Friction            Number
	ProcessForce                 Number // N
	Efficiency                   Number // %
	HelixAngle                   Number
	Pretension                   Number // N in one span

	Travel, Angle Number // one stroke
	VMax, Accel   Number // m/s, m/s²
	TMove         Number
	Motion        Input[Law]

	Preset Part // not typed for this axis, but assumed for all
}

// Kind is a kind of mechanism, by the name that a list gives it.
type Kind string

// The kinds of mechanism.
const (
	Rack      Kind = "rack"
	Belt      Kind = "belt"
	Screw     Kind = "screw"
	Conveyor  Kind = "conveyor"
	Hoist     Kind = "hoist"
	Table     Kind = "table"
	Wheels    Kind = "wheels"
	BallScrew Kind = "ball_screw"
	LeadScrew Kind = "lead_screw"
	Arm       Kind = "arm"
	Winder    Kind = "winder"
	Roller    Kind = "roller"
)

// Kinds lists the kinds of mechanism. A new one goes at the end, since their places are released.
var Kinds = []Kind{Rack, Belt, Screw, Conveyor, Hoist, Table, Wheels, BallScrew, LeadScrew, Arm, Winder, Roller}

// Law is a motion law, by the name that a list gives it.
type Law string

// The motion laws.
const (
	Triangle          Law = "triangle"
	Thirds            Law = "thirds"
	Sine              Law = "sine"
	Cycloid           Law = "cycloid"
	Poly5             Law = "poly5"
	ModifiedSine      Law = "modified_sine"
	ModifiedTrapezoid Law = "modified_trapezoid"
)

// Laws lists the motion laws.
var Laws = []Law{Triangle, Thirds, Sine, Cycloid, Poly5, ModifiedSine, ModifiedTrapezoid}

// mechanics returns the axis's Mechanics, and gives it empty ones if it has none.
func (a *Axis) mechanics() *Mechanics {
	if a.Mechanics == nil {
		a.Mechanics = new(Mechanics)
	}
	return a.Mechanics
}

// Copy returns an axis whose inputs can be changed without changing those of a.
func Copy(a *Axis) Axis {
	other := *a
	if a.Mechanics != nil {
		other.Mechanics = new(*a.Mechanics)
	}
	other.Segments = append(a.Segments[:0:0], a.Segments...)
	return other
}

// KindOf returns the kind of an axis's mechanism, or "" where it is blank or cannot be read.
func KindOf(a *Axis) Kind {
	if Mechanism.State(a) != Given {
		return ""
	}
	return a.Mechanics.Kind.Value
}
