// Package load is the first stage. It takes an axis, validates its inputs, finds its drive, and
// settles in which form the load is given. Each form ends in cycles at the gear output.
package load

import (
	"math"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/conversion"
	"github.com/axischeck/axischeck/rules/internal/drive"
	"github.com/axischeck/axischeck/rules/internal/mechanism"
	"github.com/axischeck/axischeck/rules/internal/period"
	"github.com/axischeck/axischeck/rules/internal/stated"
	"github.com/axischeck/axischeck/rules/internal/stroke"
)

// Load is what an axis asks of a drive. The later stages only read it, and may do so at the same time.
type Load struct {
	*stated.Inputs
	Form      Form
	Mechanism *mechanism.Mechanism // nil without one
	Recorded  *Recorded            // nil unless a trace has the motor's own torque

	turn   *stroke.Stated // of a move that is given by its angle
	cycles *cyclesByEnd
	states []*Load
}

// Form says in which way an axis gives its load.
type Form uint8

// The forms.
const (
	AsPoint Form = iota // an operating point: means and peaks, with no cycle
	AsSteady
	AsSegments
	AsMove
	AsMechanism
	AsTrace
	Unclear // in two ways, or in one that cannot be read
)

// Of returns the load of an axis, and the drive to check it on. It leaves the axis unchanged.
func Of(axis *input.Axis, ratings *catalog.Catalog) (*Load, drive.Drive) {
	d := stated.NewDraft(axis)
	if strings.TrimSpace(axis.Drive) == "" {
		d.Axis.Drive = axis.ChosenDrive
	}
	found := drive.Find(d, ratings)

	doubtStage(d)
	convertMotorFigures(d, found)
	conversion.ApplyGeneral(d)
	period.TakeRate(d)
	takeTotalInertia(d, ratioOfInertia(d, axis, found))
	l := &Load{Inputs: &d.Inputs, cycles: new(cyclesByEnd)}
	l.settleForm(d)
	holdMeansAgainstPeaks(d)
	l.takeSwing(d)
	switch l.Form {
	case AsTrace:
		l.readTrace(d, found)
	case AsMechanism:
		d.Imply(l.Cycles(blanks.Unfavourable).forces())
	}

	if axis.ChosenDrive != "" {
		chosen := drive.Replace(d, found, ratings)
		if !found.Is(chosen.Drive) {
			l.Recorded = nil
		}
		found = chosen
	}
	l.settleDoubts(d)
	l.splitIntoStates()
	return l, found
}

// Open returns the blanks of a mechanism that stand for a range.
func (l *Load) Open() input.Set {
	if l.Mechanism == nil {
		return input.Set{}
	}
	return l.Mechanism.Open()
}

// Unsettled returns the unknown inputs as the checks see them: the mechanism stands for its own.
func (l *Load) Unsettled() input.Set {
	isUnsettled := l.Mechanism != nil && l.Unknown().Overlaps(l.Mechanism.Shaping())
	return l.Unknown().Minus(input.OfMechanics).Plus(input.Mechanism.If(isUnsettled))
}

// HasStroke reports whether the load is given in a form that has an inertia and straight or smooth ramps.
func (l *Load) HasStroke() bool { return l.Form == AsMove || l.Form == AsMechanism }

// TellsInertia reports whether the inertia of the load is part of its form, or is typed beside it.
func (l *Load) TellsInertia() bool { return l.HasStroke() || l.Has(input.JTotal) }

// Inertia returns all of the load's at the output, with its blanks at one end. It is 0 where the load does not tell.
func (l *Load) Inertia(end blanks.End) float64 {
	if l.HasStroke() {
		return l.Cycles(end).Inertia
	}
	return l.Value(input.JTotal)
}

// IsHeld reports whether a holding torque stands beside a load that has no rests of its own to hold it in.
func (l *Load) IsHeld() bool { return l.Has(input.MHold) && !l.HasStroke() && l.Form != Unclear }

// States returns a load for each state that this one goes through. It is nil for most, which have only one.
func (l *Load) States() []*Load { return l.states }

// State describes the state of one of [Load.States].
func (l *Load) State() mechanism.State {
	if l.Mechanism == nil {
		return mechanism.State{}
	}
	return l.Mechanism.State
}

func (l *Load) splitIntoStates() {
	if l.Form != AsMechanism {
		return
	}
	for _, m := range l.Mechanism.States() {
		l.states = append(l.states, &Load{Inputs: l.Inputs, Form: l.Form, Mechanism: m, cycles: new(cyclesByEnd)})
	}
}

// Blanks returns the inputs among ids that are blank, and that one answer could fill in.
func (l *Load) Blanks(ids input.Set) input.Set {
	return ids.Minus(l.Filled()).Minus(input.OfSegment).Without(input.Drive, input.Mechanism)
}

// Changed returns the load after a change to a copy of its inputs. The change must not touch its cycles.
func (l *Load) Changed(change func(*stated.Draft)) *Load {
	d := l.Edit()
	change(d)
	return l.with(&d.Inputs)
}

func (l *Load) with(in *stated.Inputs) *Load {
	other := *l
	other.Inputs, other.states = in, nil
	for _, state := range l.states {
		other.states = append(other.states, state.with(in))
	}
	return &other
}

// WithoutDrive returns the load at the output, with nothing that speaks of its present drive.
func (l *Load) WithoutDrive() *Load {
	other := l.Changed(drive.Forget)
	other.Recorded = nil
	return other
}

// Scaled returns the load with some of its torques, forces or levers multiplied.
func (l *Load) Scaled(ids input.Set, factor float64) *Load {
	other := l.Changed(func(d *stated.Draft) {
		for id := range ids.Minus(input.OfSegment).All() {
			id.Number(&d.Axis).Value *= factor
		}
		for id := range ids.Among(input.OfSegment).All() {
			for i := range d.Axis.Segments {
				id.InSegment(&d.Axis.Segments[i]).Value *= factor
			}
		}
	})
	if ids.Overlaps(input.OfSegment.With(input.M2)) {
		other.cycles = new(cyclesByEnd)
	}
	return other
}

// Range returns the least and the most that a blank can be, as [blanks.Range] does.
func (l *Load) Range(id input.ID) (from, to float64) {
	if id != input.Y2 || l.Open().Has(input.Y2) {
		return blanks.Range(id, l.Inputs)
	}
	if l.Implied().Has(input.SegmentAxial) {
		if offset, isOpen := l.Mechanism.Offset(); isOpen {
			return 0, offset
		}
	}
	return 0, math.Inf(1)
}

// Stroke returns the stroke of a mechanism or of a move that is given by its angle, or nil.
func (l *Load) Stroke() *stroke.Stated {
	if l.Mechanism != nil {
		return &l.Mechanism.Stroke
	}
	return l.turn
}

// Typical returns the typical value of a blank, as [blanks.TypicalOf] does.
// An unbalance that has to be lifted has none: it is the load itself.
func (l *Load) Typical(id input.ID) (_ blanks.Typical, exists bool) {
	if id == input.Y2 && l.Open().Has(input.Y2) {
		return blanks.Typical{}, false
	}
	return blanks.TypicalOf(id, l.Inputs, l.motion())
}

// Usual returns the ends of what a blank usually is, as [blanks.Usual] does.
func (l *Load) Usual(id input.ID) (mild, hard blanks.Typical, exists bool) {
	return blanks.Usual(id, l.Inputs, l.motion())
}

func (l *Load) motion() (motion blanks.Motion) {
	if s := l.Stroke(); s != nil {
		motion = blanks.Motion{Length: s.Length, Time: s.Time, EvenRamp: s.EvenRamp(l.Inputs)}
	}
	if l.Mechanism != nil {
		motion.LargestPull = l.Mechanism.LargestPull()
	}
	return motion
}
