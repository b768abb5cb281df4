package mechanism

import "math"

// Kind is a kind of mechanism, by the name that a list gives it.
type Kind string

// Model is all that sets one kind of mechanism apart.
type Model struct {
	Kind Kind

	// These hold names of inputs, beside those of the stroke.
	Needs    string
	ForShaft string // needed too, unless the mechanism has bearings of its own
	Takes    string // may be blank

	Runs     Course
	Turns    bool // the load turns with the output, and its stroke is an angle
	Vertical bool // whatever the incline says
	ByLead   bool // the feed gives its travel, and the diameter does not

	Axial, Radial *ShaftForce // nil where it puts none on the gear shaft
	// Offset is how far from the shaft axis the axial force acts, in mm; nil for on it.
	Offset func(*Mechanism) float64
	// OffsetBound serves where that is not known, and says how far it may be.
	OffsetBound func(*Mechanism) float64
}

// Course says which strokes a cycle has.
type Course uint8

// The courses.
const (
	OutAndBack Course = iota + 1
	OneWay
	AsModeSays // one way unless it reverses; it may also run steadily
)

// ShaftForce is a force that a mechanism puts on the gear shaft.
type ShaftForce struct {
	Formula string                // as a calculation shows it
	Acts    func(*Mechanism) bool // nil for always
	size    func(*physics, effort) float64
}

// effort is what moves the load in one instant, by its size.
type effort struct {
	force, driving float64 // F, and Ft with the losses
	acceleration   float64
	torque         float64 // at the gear output
}

const (
	linear  = "payload counterweight diameter feed F_process J_load incline friction"
	onGuide = "mass efficiency incline friction "
)

var beltPull = &ShaftForce{
	Formula: "2 · {pretension} + abs({Ft})",
	size:    func(p *physics, e effort) float64 { return 2*p.Pretension + e.driving },
}

// Models holds the kinds. A new one goes at the end, since their places are released.
var Models = []*Model{
	{
		Kind: "rack", Needs: onGuide + "diameter", ForShaft: "helix_angle", Takes: linear, Runs: OutAndBack,
		Axial: &ShaftForce{
			Formula: "abs({Ft}) · {tan β}",
			Acts:    func(m *Mechanism) bool { return m.Helix != 0 },
			size:    func(p *physics, e effort) float64 { return e.driving * p.tanHelix },
		},
		Radial: &ShaftForce{
			Formula: "abs({Ft}) · √(1 + ({tan 20°} / {cos β})^2)",
			size:    func(p *physics, e effort) float64 { return e.driving * p.toothForce },
		},
		Offset: func(m *Mechanism) float64 { return 1000 * m.Radius },
	},
	{
		Kind: "belt", Needs: onGuide + "diameter", ForShaft: "pretension", Takes: linear, Runs: OutAndBack,
		Radial: beltPull,
	},
	screw("screw"),
	{
		Kind: "conveyor", Needs: onGuide + "diameter mode", ForShaft: "pretension", Takes: linear, Runs: AsModeSays,
		Radial: beltPull,
	},
	{
		Kind: "hoist", Needs: "mass efficiency diameter", Takes: linear, Runs: OutAndBack, Vertical: true,
		Radial: &ShaftForce{
			Formula: "abs({Ft}) + 2 · {c} · ({g} + {a})",
			size: func(p *physics, e effort) float64 {
				return e.driving + 2*p.Counterweight*(Gravity+e.acceleration)
			},
		},
	},
	{
		Kind: "table", Needs: "mass diameter M_load radius", Takes: "payload J_load", Runs: OneWay, Turns: true,
		Axial: &ShaftForce{
			Formula: "{m} · {g}",
			size:    func(p *physics, _ effort) float64 { return (p.Mass + p.Payload) * Gravity },
		},
		OffsetBound: func(m *Mechanism) float64 { return 1000 * m.Gyration * m.Payload / (m.Mass + m.Payload) },
	},
	{
		Kind: "wheels", Needs: onGuide + "diameter", Takes: linear, Runs: OutAndBack,
		Radial: &ShaftForce{
			Formula: "√({Ft}^2 + ({m} · {g} / 2)^2)",
			size:    func(p *physics, e effort) float64 { return math.Hypot(e.driving, (p.Mass+p.Payload)*Gravity/2) },
		},
	},
	screw("ball_screw"),
	screw("lead_screw"),
}

func screw(kind Kind) *Model {
	return &Model{
		Kind: kind, Needs: onGuide + "feed J_load", Takes: linear + " screw_length", Runs: OutAndBack, ByLead: true,
		Axial: &ShaftForce{Formula: "abs({F})", size: func(_ *physics, e effort) float64 { return e.force }},
	}
}

// ScrewInertia is that of a solid bar of steel.
func ScrewInertia(length, diameter float64) float64 {
	const steel = 7850 // kg/m³
	return math.Pi / 32 * steel * length * math.Pow(diameter, 4)
}

// Kinds lists the names of the Models.
func Kinds() (kinds []Kind) {
	for _, model := range Models {
		kinds = append(kinds, model.Kind)
	}
	return kinds
}
