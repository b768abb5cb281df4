package load

import (
	"math"
	"sync"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// Cycles is a load as cycles, with the inputs behind them and all that does not depend on the drive.
// The first cycle gives the duty and the starts, so no other may have shorter rests.
type Cycles struct {
	cycle.Load
	Times, Speeds, Torques input.Set // the inputs behind each

	Sums   []cycle.Sums   // of each cycle
	Rotors []*cycle.Rotor // of each cycle
	Listed []Phase        // the segments, or those that a move stands for

	duties sync.Map // by window, since a search asks again for every gear unit
}

// Phase is a segment as it enters the formulas: a blank is 0 and an unknown value is NaN.
type Phase struct {
	Time, Speed, Torque, Axial, Radial float64
}

// cyclesByEnd holds the cycles at each end of the ranges. They are made when they are first needed.
type cyclesByEnd [2]struct {
	once sync.Once
	*Cycles
}

// Cycles returns the load with its blanks at one end. It is nil for an operating point.
func (l *Load) Cycles(end blanks.End) *Cycles {
	hasRanges := l.Form == AsMove || l.Form == AsSegments || !l.Open().IsEmpty()
	if !hasRanges {
		end = blanks.Unfavourable
	}
	if l.Form == AsPoint {
		return nil
	}
	made := &l.cycles[end]
	made.once.Do(func() { made.Cycles = l.newCycles(end).summed() })
	return made.Cycles
}

func (l *Load) newCycles(end blanks.End) *Cycles {
	switch l.Form {
	case AsSteady:
		return steadyCycles(l.Inputs).listing(everyPhase)
	case AsSegments:
		return segmentCycles(l.Inputs, end).listing(everyPhase)
	case AsMove:
		return l.moveCycles(end).listing(func(p cycle.Phase) bool { return p.Time != 0 })
	case AsMechanism:
		beside := func(ids ...input.ID) input.Set { return l.Given().Among(input.SetOf(ids...)).With(input.Mechanism) }
		return &Cycles{
			Load:    l.Mechanism.Cycles(end),
			Times:   beside(input.TRun, input.TRest),
			Speeds:  beside(input.N2max),
			Torques: beside(input.JLoad, input.MLoad, input.TAcc, input.TDec),
		}
	default:
		return l.unclearCycles()
	}
}

// unclearCycles returns a load that may be anything.
func (l *Load) unclearCycles() *Cycles {
	stated := l.Filled().Among(input.OfMove.Plus(input.OfSegment).Plus(ofSteady).With(input.Mechanism))
	nan := math.NaN()
	anything := cycle.Phase{Time: nan, Speed: nan, Torque: nan, Axial: nan, Radial: nan, Ramp: nan, Driven: true}
	return &Cycles{
		Load: cycle.Load{
			Cycles:   []cycle.Cycle{{anything}},
			HasAxial: l.Has(input.SegmentAxial), HasRadial: l.Has(input.SegmentRadial),
		},
		Times: stated, Speeds: stated, Torques: stated,
	}
}

func everyPhase(cycle.Phase) bool { return true }

// listing lists some phases of the first cycle.
func (c *Cycles) listing(isListed func(cycle.Phase) bool) *Cycles {
	for _, p := range c.Cycles[0] {
		if isListed(p) {
			c.Listed = append(c.Listed, Phase{p.Time, p.Speed, p.Torque, p.Axial, p.Radial})
		}
	}
	return c
}

func (c *Cycles) summed() *Cycles {
	c.Sums = make([]cycle.Sums, len(c.Cycles))
	c.Rotors = make([]*cycle.Rotor, len(c.Cycles))
	for i, one := range c.Cycles {
		c.Sums[i] = one.Sum()
		c.Rotors[i] = one.Rotor()
	}
	return c
}

// forces returns the inputs that a mechanism's shaft forces stand in for.
func (c *Cycles) forces() input.Set {
	axial := input.F2axNOT.If(c.Stop != nil).With(input.SegmentAxial)
	radial := input.F2radNOT.If(c.Stop != nil).With(input.SegmentRadial)
	return axial.If(c.HasAxial).Plus(radial.If(c.HasRadial))
}

// IsLong reports whether the cycle is longer than a duty window.
func (c *Cycles) IsLong(window float64) bool {
	time := c.Sums[0].Time
	return !math.IsNaN(time) && !limit.Within(time, window)
}

// Duty returns the share of the time in motion; of a long cycle, that of its worst window.
func (c *Cycles) Duty(window float64) float64 {
	if s := &c.Sums[0]; !c.IsLong(window) || math.IsNaN(s.Moving) {
		return s.Moving / s.Time
	}
	known, _ := c.duties.Load(window)
	duty, isKnown := known.(float64)
	if !isKnown {
		duty = c.Cycles[0].Duty(window)
		c.duties.Store(window, duty)
	}
	return duty
}

// LeastMode returns the mode that the motion shows, whatever is typed. c may be nil.
func (c *Cycles) LeastMode(window float64) input.OperatingMode {
	if c == nil || (c.IsLong(window) && !c.ModeHolds) {
		return input.Continuous
	}
	return input.OperatingMode(c.Mode)
}

// LeastChanges returns the load changes in an hour that the motion shows, whatever is typed. c may be nil.
func (c *Cycles) LeastChanges() float64 {
	if c == nil || !(c.Sums[0].Time > 0) {
		return 0
	}
	return cycle.Hour * float64(c.Starts) / c.Sums[0].Time
}
