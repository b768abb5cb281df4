package rules_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/rules/internal/axistest"
)

// plausible draws a machine as it really is. Its values reach beyond the usual spans.
type plausible struct {
	random    *rand.Rand
	inputs    string
	omissions string // what its list leaves blank
}

func (p *plausible) between(from, to float64) float64 { return from + (to-from)*p.random.Float64() }

func (p *plausible) spread(from, to float64) float64 {
	return math.Exp(p.between(math.Log(from), math.Log(to)))
}

func (p *plausible) oneOf(words ...string) string { return words[p.random.IntN(len(words))] }

func (p *plausible) state(name string, value float64) { p.inputs += fmt.Sprint(" ", name, "=", value) }

// mayOmit states an input that every second list leaves blank.
func (p *plausible) mayOmit(name, value string) {
	p.inputs += " " + name + "=" + value
	if p.random.IntN(2) == 0 {
		p.omissions += " " + name + "="
	}
}

func (p *plausible) mayOmitNumber(name string, value float64) { p.mayOmit(name, fmt.Sprint(value)) }

func (p *plausible) drawCarriage(kind string) {
	friction, efficiency := p.spread(0.003, 0.2), p.between(86, 98)
	size, travel := "diameter", p.spread(300, 4000)
	p.state("mass", p.spread(20, 1500))
	switch kind {
	case "conveyor":
		friction = p.between(0.03, 0.45)
		p.inputs += " mode=cyclic supported=yes"
	case "wheels":
		friction = p.spread(0.005, 0.08)
	case "ball_screw":
		size, travel, efficiency = "feed", travel/5, p.between(82, 95)
	case "lead_screw":
		size, travel, efficiency = "feed", travel/10, p.between(27, 50)
	case "rack":
		p.state("helix_angle", 19.53)
	case "belt":
		p.state("pretension", p.spread(300, 2000))
	}
	if size == "feed" {
		p.state("feed", p.between(20, 50))
		p.state("J_load", p.spread(0.0005, 0.01))
	} else {
		p.state("diameter", p.between(50, 200))
	}
	if kind != "hoist" {
		p.inputs += " incline=0"
		p.mayOmitNumber("friction", friction)
	}
	p.mayOmitNumber("efficiency", efficiency)
	p.state("travel", travel)
}

func (p *plausible) drawRotor(kind string) {
	mass, reach := p.spread(10, 300), p.between(300, 900)
	if kind == "arm" {
		mass /= 6
		p.state("arm_length", reach)
		p.state("payload", mass*p.between(0.3, 2))
		p.inputs += " pivot=horizontal start_angle=" + p.oneOf("0", "-90", "-30")
	} else {
		p.state("diameter", 2*reach)
	}
	p.state("mass", mass)
	p.state("angle", p.between(45, 180))
	p.mayOmitNumber("M_load", p.spread(0.002, 0.03)*mass*9.81*reach/1000)
}

func drawPlausible(random *rand.Rand) *plausible {
	p := &plausible{random: random}
	kind := p.oneOf("rack", "belt", "conveyor", "wheels", "hoist", "ball_screw", "lead_screw", "table", "arm")
	p.inputs = "mounting=EL1 mechanism=" + kind
	if kind == "table" || kind == "arm" {
		p.drawRotor(kind)
	} else {
		p.drawCarriage(kind)
	}
	time := p.spread(0.5, 5)
	p.state("t_move", time)
	p.mayOmit("motion", p.oneOf("thirds", "thirds", "triangle", "sine", "cycloid", "poly5", "modified_sine"))
	p.mayOmitNumber("t_rest", time*p.spread(0.3, 5))
	p.mayOmitNumber("ambient", p.between(18, 40))
	p.mayOmit("hours_per_day", p.oneOf("8", "16", "24"))
	if kind != "conveyor" && kind != "table" && kind != "ball_screw" && kind != "lead_screw" {
		p.mayOmitNumber("x2", p.between(15, 75))
	}
	return p
}

// band holds the true utilisations that a study admits.
type band struct{ from, to float64 }

// onSomeDrive looks for a drive whose true utilisation is in a band. It returns the true verdict.
func (p *plausible) onSomeDrive(ratings []*catalog.Rating, b band) (listed *rules.Axis, verdict rules.Status) {
	for range 60 {
		rating := ratings[p.random.IntN(len(ratings))]
		whole, listed := axistest.Axis(p.inputs), axistest.Axis(p.inputs+p.omissions)
		whole.Drive, whole.N1N = rating.String(), of(rating.N1N)
		listed.Drive, listed.N1N = whole.Drive, whole.N1N
		result := builtin.Check(whole)
		load := result.Utilization(rules.LoadModules)
		if load >= b.from && load <= b.to && result.Verdict != rules.Incomplete {
			return listed, result.Verdict
		}
	}
	return nil, rules.Skipped
}

// study counts outlooks.
type study struct{ outlooks, wrongWithoutSpans, firm, wrong float64 }

func studyOutlooks(b band) (s study) {
	random, ratings := rand.New(rand.NewPCG(1, 2)), catalog.Builtin().Ratings()
	for s.outlooks < 1000 {
		listed, verdict := drawPlausible(random).onSomeDrive(ratings, b)
		if listed == nil {
			continue
		}
		result := builtin.Check(listed)
		if advice := builtin.Advise(listed, &result); advice != nil && advice.Outlook != rules.Skipped {
			s.count(!advice.Spread.IsClose, (advice.Outlook == rules.Fail) != (verdict == rules.Fail))
		}
	}
	return s
}

func (s *study) count(isFirm, isWrong bool) {
	s.outlooks++
	if isWrong {
		s.wrongWithoutSpans++
	}
	if isFirm {
		s.firm++
	}
	if isFirm && isWrong {
		s.wrong++
	}
}

// The figures that this logs stand in docs/blanks.md.
func TestAFirmOutlookIsSeldomWrong(t *testing.T) {
	t.Parallel()
	for b, leastFirm := range map[band]float64{{0.25, 2}: 0.45, {0.5, 1.5}: 0.35} {
		s := studyOutlooks(b)
		t.Logf("%v: %+v", b, s)
		if s.firm < leastFirm*s.outlooks || s.wrong > 0.07*s.firm {
			t.Errorf("%v: at least %g must be firm, and at most 0.07 of those wrong", b, leastFirm)
		}
	}
}
