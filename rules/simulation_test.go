package rules_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/axistest"
	"github.com/axischeck/axischeck/rules/internal/newton"
)

// trial draws the inputs of one axis, and builds the same machine from point masses.
type trial struct {
	random *rand.Rand
	inputs string
}

func (t *trial) say(inputs string) { t.inputs += " " + inputs }

func (t *trial) draw(name string, from, to float64) float64 {
	value := from + (to-from)*t.random.Float64()
	t.say(fmt.Sprint(name, "=", value))
	return value
}

func (t *trial) maybe(name string, from, to float64) float64 {
	if t.random.IntN(2) == 0 {
		return 0
	}
	return t.draw(name, from, to)
}

// loading says how much of its payload, its friction and its process force a machine has.
type loading struct{ payload, friction, process float64 }

// The method takes each figure from the worst of these.
var loadings = []loading{{1, 1, 1}, {0, 1, 1}, {1, 0.5, 0}, {0, 0.5, 0}}

// rig is a machine in each loading, with the turn of its shaft in one stroke.
type rig struct {
	machine func(loading) newton.Machine
	turn    float64
	oneWay  bool
}

const degree = math.Pi / 180

// forces returns those on the shaft from the pull that drives a carriage, with and without the losses.
type forces func(pull, net, mass float64, m newton.Moment) (axial, radial float64)

func (t *trial) carriage(radius, incline float64, shaft forces) rig {
	mass, payload, counterweight := t.draw("mass", 5, 300), t.maybe("payload", 1, 200), 0.0
	if incline > 0 {
		counterweight = t.maybe("counterweight", 1, 200)
	}
	friction, process := t.draw("friction", 0, 0.3), t.maybe("F_process", 10, 900)
	efficiency := t.draw("efficiency", 60, 100) / 100
	sin, cos := math.Sincos(incline * degree)
	along := func(way float64) func(float64) newton.Vector {
		return func(angle float64) newton.Vector {
			return newton.Vector{X: way * angle * radius * cos, Z: way * angle * radius * sin}
		}
	}
	return rig{turn: t.draw("travel", 200, 3000) / 1000 / radius, machine: func(l loading) newton.Machine {
		moved := mass + l.payload*payload
		return newton.Machine{
			Particles:  []newton.Particle{{Mass: moved, At: along(1)}, {Mass: counterweight, At: along(-1)}},
			Drag:       radius * (l.friction*friction*moved*newton.Gravity*cos + l.process*process),
			Efficiency: efficiency,
			Shaft: func(m newton.Moment) (axial, radial float64) {
				return shaft(math.Abs(m.Driving)/radius, math.Abs(m.Net)/radius, moved, m)
			},
		}
	}}
}

func (t *trial) onWheel(shaft forces) rig {
	return t.carriage(t.draw("diameter", 40, 300)/2000, t.maybe("incline", 1, 89), shaft)
}

func rackRig(t *trial) rig {
	helix := t.draw("helix_angle", 0, 25) * degree
	return t.onWheel(func(pull, _, _ float64, _ newton.Moment) (axial, radial float64) {
		normal := pull / (math.Cos(20*degree) * math.Cos(helix))
		return normal * math.Cos(20*degree) * math.Sin(helix), math.Hypot(pull, normal*math.Sin(20*degree))
	})
}

func beltRig(t *trial) rig {
	slack := t.draw("pretension", 100, 2000)
	return t.onWheel(func(pull, _, _ float64, _ newton.Moment) (axial, radial float64) {
		return 0,
			slack + slack + pull
	})
}

func conveyorRig(t *trial) rig {
	r := beltRig(t)
	r.oneWay = true
	return r
}

func wheelsRig(t *trial) rig {
	count := float64(2 + t.random.IntN(5))
	t.say(fmt.Sprint("wheels=", count))
	return t.onWheel(func(pull, _, mass float64, _ newton.Moment) (axial, radial float64) {
		return 0, math.Hypot(pull, mass*newton.Gravity/count)
	})
}

func screwRig(t *trial) rig {
	lead := t.draw("feed", 10, 50) / 1000
	return t.carriage(lead/(2*math.Pi), t.maybe("incline", 1, 89),
		func(_, net, _ float64, _ newton.Moment) (axial, radial float64) { return net, 0 })
}

// hoistRig leaves the counterweight's share of the shaft force to a case by hand: the method only bounds it.
func hoistRig(t *trial) rig {
	reeving := float64(1 + t.random.IntN(3))
	t.say(fmt.Sprint("incline= reeving=", reeving))
	return t.carriage(t.draw("diameter", 100, 300)/2000/reeving, 90,
		func(pull, _, _ float64, m newton.Moment) (axial, radial float64) {
			if m.Forces[1].Z != 0 {
				return 0, math.NaN()
			}
			return 0, pull / reeving
		})
}

// pivoted places masses around a pivot, and gives the forces of their motion on it.
type pivoted struct {
	isLevel    bool
	start, way float64
}

func (p pivoted) particle(mass, radius, offset float64) newton.Particle {
	return newton.Particle{Mass: mass, At: func(angle float64) newton.Vector {
		sin, cos := math.Sincos(p.start + offset + p.way*angle)
		if p.isLevel {
			return newton.Vector{X: radius * cos, Z: radius * sin}
		}
		return newton.Vector{X: radius * cos, Y: radius * sin}
	}}
}

// ring returns an even ring or disc, as rings of equal area with two opposite masses each.
func (p pivoted) ring(mass, inner, outer float64) (particles []newton.Particle) {
	const rings = 4
	for i := range rings {
		radius := math.Sqrt(inner*inner + (float64(i)+0.5)/rings*(outer*outer-inner*inner))
		particles = append(particles, p.particle(mass/2/rings, radius, 0), p.particle(mass/2/rings, radius, math.Pi))
	}
	return particles
}

// shaft adds the weight and the swirl on a level pivot by their sizes, as they may point the same way.
func (p pivoted) shaft(weight float64) func(newton.Moment) (axial, radial float64) {
	return func(m newton.Moment) (axial, radial float64) {
		total := m.Total()
		if p.isLevel {
			return 0, weight + math.Hypot(total.X, total.Z-weight)
		}
		return total.Z, math.Hypot(total.X, total.Y)
	}
}

func armRig(t *trial) rig {
	mass, payload, length := t.draw("mass", 2, 50), t.maybe("payload", 1, 50), t.draw("arm_length", 300, 1200)/1000
	radius, friction, angle := t.draw("radius", 100, 1300)/1000, t.draw("M_load", 0, 20), t.draw("angle", -270, 270)
	p := pivoted{t.random.IntN(3) > 0, t.draw("start_angle", -180, 180) * degree, math.Copysign(1, angle)}
	t.say(map[bool]string{true: "pivot=horizontal", false: "pivot=vertical"}[p.isLevel])
	return rig{turn: math.Abs(angle) * degree, machine: func(l loading) newton.Machine {
		const pieces = 16
		particles := []newton.Particle{p.particle(l.payload*payload, radius, 0)}
		for i := range pieces {
			particles = append(particles, p.particle(mass/pieces, (float64(i)+0.5)/pieces*length, 0))
		}
		return newton.Machine{
			Particles: particles, Drag: l.friction * friction, Efficiency: 1,
			Shaft: p.shaft((mass + l.payload*payload) * newton.Gravity),
		}
	}}
}

func tableRig(t *trial) rig {
	mass, payload, rim := t.draw("mass", 20, 200), t.maybe("payload", 1, 200), t.draw("diameter", 800, 1500)/2000
	radius, friction, p := t.draw("radius", 50, 400)/1000, t.draw("M_load", 0, 20), pivoted{way: 1}
	return rig{turn: t.draw("angle", 20, 180) * degree, oneWay: true, machine: func(l loading) newton.Machine {
		return newton.Machine{
			Particles: slices.Concat(p.ring(mass, 0, rim), p.ring(l.payload*payload, radius, radius)),
			Drag:      l.friction * friction, Efficiency: 1, Shaft: p.shaft(0),
		}
	}}
}

var rigs = map[string]func(*trial) rig{
	"rack": rackRig, "belt": beltRig, "conveyor": conveyorRig, "wheels": wheelsRig, "hoist": hoistRig,
	"screw": screwRig, "ball_screw": screwRig, "lead_screw": screwRig, "arm": armRig, "table": tableRig,
}

// smoothLaws give the share of a stroke that is done after a share of its time.
var smoothLaws = map[string]func(float64) float64{
	"sine":    func(x float64) float64 { return (1 - math.Cos(math.Pi*x)) / 2 },
	"cycloid": func(x float64) float64 { return x - math.Sin(2*math.Pi*x)/(2*math.Pi) },
	"poly5":   func(x float64) float64 { return x * x * x * (10 - 15*x + 6*x*x) },
}

// stroke returns the legs of one that is 1 long.
func (t *trial) stroke() []newton.Leg {
	name := []string{"sine", "cycloid", "poly5", "", ""}[t.random.IntN(5)]
	if law := smoothLaws[name]; law != nil {
		t.say("motion=" + name)
		time := t.draw("t_move", 0.5, 4)
		return []newton.Leg{{Time: time, Angle: func(at float64) float64 { return law(at / time) }}}
	}
	up, run, down := t.draw("t_acc", 0.1, 1), t.draw("t_run", 0.1, 2), t.draw("t_dec", 0.1, 1)
	top := 1 / (up/2 + run + down/2)
	return []newton.Leg{
		{Time: up, Angle: func(at float64) float64 { return top * at * at / (2 * up) }},
		{Time: run, Angle: func(at float64) float64 { return top * (up/2 + at) }},
		{Time: down, Angle: func(at float64) float64 { return 1 - top*(down-at)*(down-at)/(2*down) }},
	}
}

func (t *trial) cycle(r rig) (legs []newton.Leg) {
	stroke, rest := t.stroke(), t.draw("t_rest", 0.1, 5)
	add := func(from, to float64) {
		for _, leg := range stroke {
			angle := func(at float64) float64 { return from + (to-from)*leg.Angle(at) }
			legs = append(legs, newton.Leg{Time: leg.Time, Angle: angle})
		}
		legs = append(legs, newton.Leg{Time: rest, Angle: func(float64) float64 { return to }})
	}
	add(0, r.turn)
	if r.oneWay {
		t.say("mode=cyclic")
	} else {
		add(r.turn, 0)
	}
	return legs
}

// gearing returns what puts a machine behind the gear output, at times through a chain.
func (t *trial) gearing() func(newton.Machine) newton.Machine {
	flywheel, ratio := t.draw("J_load", 0.001, 0.1), t.maybe("stage_ratio", 1.5, 4)
	if ratio == 0 {
		return func(m newton.Machine) newton.Machine {
			m.Flywheel, m.Ratio = flywheel, 1
			return m
		}
	}
	efficiency, sprocket := t.draw("stage_efficiency", 85, 100)/100, t.draw("stage_diameter", 50, 150)/2000
	return func(m newton.Machine) newton.Machine {
		m.Flywheel, m.Ratio, m.Efficiency = flywheel, ratio, m.Efficiency*efficiency
		m.Shaft = func(at newton.Moment) (axial, radial float64) { return 0, 2 * math.Abs(at.Output) / sprocket }
		return m
	}
}

func worstOf(a, b newton.Figures) newton.Figures {
	return newton.Figures{
		TopSpeed: max(a.TopSpeed, b.TopSpeed), MeanSpeed: max(a.MeanSpeed, b.MeanSpeed),
		PeakTorque: max(a.PeakTorque, b.PeakTorque), RMSTorque: max(a.RMSTorque, b.RMSTorque),
		EquivalentTorque: max(a.EquivalentTorque, b.EquivalentTorque),
		Axial:            max(a.Axial, b.Axial), Radial: max(a.Radial, b.Radial),
	}
}

func (t *trial) simulateStrokes(build func(*trial) rig) (worst newton.Figures) {
	r := build(t)
	legs, geared := t.cycle(r), t.gearing()
	for _, l := range loadings {
		worst = worstOf(worst, geared(r.machine(l)).Run(legs...))
	}
	return worst
}

// simulateWeb starts a roll from rest at many of its diameters, and then runs it steadily.
func (t *trial) simulateWeb(winds bool) (worst newton.Figures) {
	tension, speed, friction := t.draw("tension", 20, 900), t.draw("v_max", 0.2, 5), t.maybe("M_load", 0.1, 5)
	ramp, mass, full := t.draw("t_acc", 1, 10), t.draw("mass", 2, 80), t.draw("diameter", 300, 1200)/2000
	t.say(fmt.Sprint("t_dec=", ramp))
	core, payload := full, 0.0
	if winds {
		core, payload = t.draw("core_diameter", 70, 200)/2000, t.draw("payload", 20, 900)
	} else {
		t.say("supported=yes")
	}
	geared, p := t.gearing(), pivoted{isLevel: true, way: 1}
	for step := range 9 {
		radius := core + (full-core)*float64(step)/8
		wound := payload * (radius*radius - core*core) / max(full*full-core*core, 1e-9)
		m := geared(newton.Machine{
			Particles: slices.Concat(p.ring(mass, core, core), p.ring(wound, core, radius)),
			Drag:      tension*radius + friction, Efficiency: 1,
			Shaft: func(at newton.Moment) (axial, radial float64) {
				if !winds {
					return 0, 0
				}
				return 0, at.Total().Z + tension
			},
		})
		start := m.Run(newton.Leg{Time: ramp,
			Angle: func(at float64) float64 { return speed / radius * at * at / 2 / ramp }})
		steady := m.Run(newton.Leg{Time: 1, Angle: func(at float64) float64 { return speed / radius * at }})
		steady.PeakTorque, steady.Radial = start.PeakTorque, start.Radial
		worst = worstOf(worst, steady)
	}
	return worst
}

func (t *trial) simulate(kind string) newton.Figures {
	if kind == "winder" || kind == "roller" {
		return t.simulateWeb(kind == "winder")
	}
	return t.simulateStrokes(rigs[kind])
}

// A figure may be 1 % below that of the simulation, for the size of the steps on both sides, and 2 % above it.
func TestEveryKindAgreesWithASimulation(t *testing.T) {
	for seed, kind := range wordsOf("mechanism") {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(uint64(seed), 0))
			for range 40 {
				one := trial{random, "incline=0 mechanism=" + kind}
				want := one.simulate(kind)
				compareWithSimulation(t, one.inputs, want)
			}
		})
	}
}

func compareWithSimulation(t *testing.T, inputs string, want newton.Figures) {
	t.Helper()
	result := rules.NewChecker(rules.Options{Catalog: axistest.Catalog()}).Check(axistest.Axis(inputs))
	if len(result.Problems) > 0 {
		t.Fatalf("%s: %v", inputs, result.Problems)
	}
	f := result.Figures
	for name, pair := range map[string][2]float64{
		"n2max": {f.N2max, want.TopSpeed}, "n2m": {f.N2m, want.MeanSpeed}, "M2acc": {f.M2acc, want.PeakTorque},
		"M2eff": {f.M2eff, want.RMSTorque}, "M2eq": {f.M2eq, want.EquivalentTorque},
		"F2ax": {f.F2ax, want.Axial}, "F2rad": {f.F2rad, want.Radial},
	} {
		got, want := pair[0], pair[1]
		if isNear := got >= 0.99*want-0.01 && got <= 1.02*want+0.01; !isNear && !math.IsNaN(want) {
			t.Errorf("%s is %.5g, but %.5g in the simulation of %s", name, got, want, inputs)
		}
	}
}
