// Package load is the first stage. It takes an axis, validates its inputs, finds its drive, and
// settles in which form the load is given. Each form ends in cycles at the gear output.
package load

import (
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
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
	period.TakeRate(d)
	l := &Load{Inputs: &d.Inputs, cycles: new(cyclesByEnd)}
	l.settleForm(d)
	holdMeansAgainstPeaks(d)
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
	doubtUnused(d, l.Form)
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
	isUnsettled := l.Mechanism != nil && l.Unknown().Overlaps(mechanism.Shaping)
	return l.Unknown().Minus(input.OfMechanics).Plus(input.Mechanism.If(isUnsettled))
}

// TellsInertia reports whether the load is given in a form that has an inertia and straight or smooth ramps.
func (l *Load) TellsInertia() bool { return l.Form == AsMove || l.Form == AsMechanism }

// States returns a load for each state that this one goes through. It is nil for most, which have only one.
func (l *Load) States() (states []*Load) {
	if l.Form != AsMechanism {
		return nil
	}
	for _, m := range l.Mechanism.States() {
		states = append(states, &Load{Inputs: l.Inputs, Form: l.Form, Mechanism: m, cycles: new(cyclesByEnd)})
	}
	return states
}

// Blanks returns the inputs among ids that are blank, and that one answer could fill in.
func (l *Load) Blanks(ids input.Set) input.Set {
	return ids.Minus(l.Filled()).Minus(input.OfSegment).Without(input.Drive, input.Mechanism)
}

// Changed returns the load after a change to a copy of its inputs. The change must not touch its cycles.
func (l *Load) Changed(change func(*stated.Draft)) *Load {
	d := l.Edit()
	change(d)
	other := *l
	other.Inputs = &d.Inputs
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
	if id == input.Y2 && l.Implied().Has(input.SegmentAxial) {
		if offset, isOpen := l.Mechanism.Offset(); isOpen {
			return 0, offset
		}
	}
	return blanks.Range(id, l.Inputs)
}

// Stroke returns the stroke of a mechanism or of a move that is given by its angle, or nil.
func (l *Load) Stroke() *stroke.Stated {
	if l.Mechanism != nil {
		return &l.Mechanism.Stroke
	}
	return l.turn
}

// Typical returns the typical value of a blank, as [blanks.TypicalOf] does.
func (l *Load) Typical(id input.ID) (_ blanks.Typical, exists bool) {
	var motion blanks.Motion
	if s := l.Stroke(); s != nil {
		motion = blanks.Motion{Length: s.Length, Time: s.Time, EvenRamp: s.EvenRamp(l.Inputs)}
	}
	if l.Mechanism != nil {
		motion.LargestPull = l.Mechanism.LargestPull()
	}
	return blanks.TypicalOf(id, l.Inputs, motion)
}
