// Package figures is the second stage. From a load and a drive it works out the means, peaks, forces
// and factors that the rules compare with the ratings, and records which inputs stand behind each.
package figures

import (
	"cmp"
	"math"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/blanks"
	"github.com/axischeck/axischeck/rules/internal/load"
)

var endless = math.Inf(1)

// Figures are the loads and factors of an axis on one winding, with all blanks
// at the same end of their ranges. A figure without an end is +Inf. Units are
// those of the axis.
type Figures struct {
	Family *catalog.Family // nil for an unknown drive
	Shaft  *catalog.Shaft  // nil for an unknown drive
	Rating *catalog.Rating // nil without a rating row

	Cycle []load.Phase // the segments, or those that a move stands for

	N2m, N2max, M2eq, M2eff, M2acc, M2NOT, ED float64
	F2ax, F2axEq, F2axNOT                     float64
	F2rad, F2radEq, F2radNOT                  float64
	X2, Y2                                    float64
	M2k, M2kEq, M2kNOT                        float64 // tilting moments

	FBT   float64 // temperature factor
	FBop  float64 // operating-mode factor
	FBt   float64 // running-time factor
	FBZB  float64 // load-change factor
	AthEL float64 // mounting factor
	D     float64 // speed factor of the shaft loads

	ServiceFactor float64             // 1 unless typed
	Mode          input.OperatingMode // the higher of the typed one and what the motion shows
	LoadChanges   float64             // the same, in 1/h

	// The rest needs a rating; the motor's figures are also known without one.
	N1m, N1max   float64
	N1maxDB      float64 // for this mounting
	K            float64 // thermal factor
	MOp          float64 // typed, or else the estimate
	MOpGear      float64 // what the gear's thermal limit is based on
	M2effMotor   float64 // M2eff as the motor feels it: worst window, rotor included
	MotorPeak    float64 // the motor's peak torque on the ramps
	InertiaRatio float64 // J/(i²·J1); 0 where the load does not tell its inertia

	MOpEstimated bool
	OnTwinRow    bool // a ventilated motor on the row of its convection twin

	load       *load.Load
	cycles     *load.Cycles
	end        blanks.End
	ventilated bool
	motor      *catalog.Rating
	open       input.Set
	origins    *origins
}

// unknownFamily stands in for the cycle constants of a drive that is not known.
var unknownFamily = catalog.Family{DutyWindow: endless, RestRuleFrom: endless}

// Of returns the figures of a load on a gear unit, with its blanks at one end.
// [Figures.Rate] adds those that depend on the winding.
func Of(l *load.Load, unit *catalog.Designation, end blanks.End) *Figures {
	f := &Figures{
		Family: unit.Family, Shaft: unit.Shaft,
		load: l, cycles: l.Cycles(end), end: end, ventilated: unit.Ventilated(),
		open: l.Unsettled(), origins: new(origins),
	}
	f.setMeansAndPeaks()
	f.setForces()
	f.setFactors()
	f.leaveOpen(input.MHold.If(l.Has(input.BrakeTorque) && l.Form != load.AsMechanism))
	return f
}

// Load returns the load that the figures are of.
func (f *Figures) Load() *load.Load { return f.load }

// Cycles returns the cycles of the load at the figures' end. It is nil for an operating point.
func (f *Figures) Cycles() *load.Cycles { return f.cycles }

// End returns the end at which the blanks are.
func (f *Figures) End() blanks.End { return f.end }

// Motor returns the rating row or, without one, what the motor alone tells. It is nil for an unknown drive.
func (f *Figures) Motor() *catalog.Rating { return f.motor }

// Open returns the inputs that are blank or unknown, and so leave a figure a range.
func (f *Figures) Open() input.Set { return f.open }

// Constants returns the family or, for an unknown drive, one that has no duty window and no rest rule.
func (f *Figures) Constants() *catalog.Family { return cmp.Or(f.Family, &unknownFamily) }
