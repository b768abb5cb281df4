package explain

import (
	"iter"

	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Motion describes the load in the terms in which it was given.
type Motion struct {
	Mass         float64 // kg that a mechanism moves; else 0
	Speed        float64 // its top speed in m/s, or rad/s if it turns
	Acceleration float64 // its highest in m/s², or rad/s² if it turns
	Steady       bool    // it runs all day, so its start is not checked
	Turns, Lifts bool    // of a mechanism: its load turns like a table, or rises
	Recorded     float64 // the length of a trace in s; else 0
	Diameter     float64 // in mm, of a winder's roll in the state that a finding is of; else 0
	Period       float64 // of the cycle in s; 0 without one
}

// Motion returns what the load does.
func (f *Figures) Motion() Motion {
	l := Plain(f).Load()
	motion := Motion{Steady: l.Form == load.AsSteady, Period: timing(Plain(f)).Time, Diameter: l.State().Diameter}
	if m := l.Mechanism; m != nil {
		motion.Turns, motion.Lifts = m.Stroke.Turns(), m.Lifts()
	}
	if m := l.Mechanism; l.Form == load.AsMechanism {
		motion.Mass, motion.Steady = m.Mass(), m.Stroke.IsSteady
		motion.Speed, motion.Acceleration = m.Stroke.TopSpeed, m.Stroke.Acceleration
	}
	if t := l.Axis.Trace; t != nil {
		motion.Recorded = t.Time[len(t.Time)-1] - t.Time[0]
	}
	return motion
}

// Course yields the corners of speed and torque over one cycle with the full load. The Time of
// each is counted from the cycle's start. A mechanism's torque keeps its sign on the way back.
func (f *Figures) Course() iter.Seq[load.Phase] {
	return func(yield func(load.Phase) bool) {
		cycles := Plain(f).Cycles()
		if cycles == nil {
			return
		}
		time := 0.0
		for _, p := range cycles.Cycles[0] {
			from, to := corners(Plain(f).Load(), p, time)
			if p.Time != 0 && (!yield(from) || !yield(to)) {
				return
			}
			time += p.Time
		}
	}
}

func corners(l *load.Load, p cycle.Phase, start float64) (from, to load.Phase) {
	change := 0.0
	if l.HasStroke() {
		change = p.Ramp * p.Time / 2 * cycle.RPMPerRadian
	}
	if l.Form == load.AsMechanism && p.Speed < 0 {
		change, p.Torque = -change, -p.Torque
	}
	from = load.Phase{Time: start, Speed: p.Speed - change, Torque: p.Torque, Axial: p.Axial, Radial: p.Radial}
	to = from
	to.Time, to.Speed = start+p.Time, p.Speed+change
	return from, to
}
