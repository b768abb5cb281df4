// Package source lets a rule declare what its formulas rest on, so that a finding can point at cells.
package source

import (
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
	"github.com/axischeck/axischeck/rules/internal/figures"
	"github.com/axischeck/axischeck/rules/internal/load"
)

// Source names the figures or inputs behind one term of a formula. A factor counts only where it lowers a limit.
type Source func(*figures.Figures) input.Set

// Of returns the source of terms that are these figures or inputs on every axis.
func Of(ids ...input.ID) Source {
	set := input.SetOf(ids...)
	return func(*figures.Figures) input.Set { return set }
}

// All returns the source of several terms together.
func All(sources ...Source) Source {
	return func(f *figures.Figures) (set input.Set) {
		for _, s := range sources {
			set = set.Plus(s(f))
		}
		return set
	}
}

// FBT is the source of the temperature factor.
func FBT(f *figures.Figures) input.Set { return input.Ambient.If(f.FBT > 1) }

// FBt is the source of the running-time factor.
func FBt(f *figures.Figures) input.Set { return input.HoursPerDay.If(f.FBt > 1) }

// FBop is the source of the operating-mode factor. There is none where the motion itself shows the mode.
func FBop(f *figures.Figures) input.Set { return input.Mode.If(f.FBop > 1 && f.Mode > f.LeastMode()) }

// FBZB is the source of the load-change factor. There is none where the motion itself has that many changes.
func FBZB(f *figures.Figures) input.Set {
	return input.LoadChanges.If(f.FBZB > 1 && limit.Within(f.Cycles().LeastChanges(), limit.FewLoadChanges))
}

// D is the source of the speed factor of the shaft loads.
func D(f *figures.Figures) input.Set { return input.N2m.If(f.D > 1) }

// Duty is the source of a duty that is high enough to matter.
func Duty(f *figures.Figures) input.Set { return input.ED.If(f.ED > limit.LifeDuty) }

// N1maxDB is the source of the continuous input speed that the mounting allows.
func N1maxDB(f *figures.Figures) input.Set { return input.Mounting.If(f.N1maxDB < f.Rating.N1maxDBH) }

// K is the source of the thermal factor.
func K(f *figures.Figures) input.Set {
	return FBT(f).Plus(input.Mounting.If(f.AthEL > 1)).With(input.N2m)
}

// MOp is the source of the motor's continuous torque.
func MOp(f *figures.Figures) input.Set { return input.N2m.If(f.MOpEstimated).Plus(typedOrOpenMOp(f)) }

// MOpGear is the source of the motor torque on which the gear unit's thermal limit is based.
func MOpGear(f *figures.Figures) input.Set { return typedOrOpenMOp(f).If(!f.OnTwinRow) }

func typedOrOpenMOp(f *figures.Figures) input.Set {
	estimateIsRange := f.OnTwinRow || !limit.Within(f.N1m, f.Motor().N1N)
	return input.MOp.If(!f.MOpEstimated || estimateIsRange)
}

// MotorPeak is the source of the motor's peak torque on the ramps of a cycle.
func MotorPeak(f *figures.Figures) input.Set {
	c, l := f.Cycles(), f.Load()
	if c == nil {
		return input.Set{}
	}
	ramps := input.SetOf(input.SegmentTime, input.N2max).If(l.Form == load.AsSegments)
	return c.Torques.Plus(c.Speeds.Among(l.Unsettled())).Plus(ramps)
}

// Inertia is the source of the load's inertia.
func Inertia(f *figures.Figures) input.Set {
	if !f.Load().HasStroke() {
		return input.JTotal.Alone()
	}
	return f.Cycles().Torques.Among(input.SetOf(input.JLoad, input.Mechanism))
}

// Held is the source of the torque that the load exerts at rest.
func Held(f *figures.Figures) input.Set {
	if f.Load().Form == load.AsMechanism {
		return input.Mechanism.Alone()
	}
	return input.MHold.Alone()
}

// LoadTorque is the source of the torque that the load takes beside its inertia.
func LoadTorque(f *figures.Figures) input.Set {
	if f.Load().HasStroke() {
		return f.Cycles().Torques.Without(input.TAcc, input.TDec)
	}
	return input.SetOf(input.MHold, input.M2acc)
}

// CheckedAxial is the source of the axial force that the family's catalog holds against its rating.
func CheckedAxial(f *figures.Figures) input.Set {
	if f.Family.ChecksPeakAxial {
		return input.F2ax.Alone()
	}
	return input.F2axEq.Alone()
}

// M2k is the source of the peak tilting moment.
func M2k(f *figures.Figures) input.Set { return tilting(f, input.F2ax, input.F2rad).With(input.M2k) }

// M2kEq is the source of the equivalent tilting moment. Beside a force by segment, the other acts with its peak.
func M2kEq(f *figures.Figures) input.Set {
	axial, radial := input.F2axEq, input.F2radEq
	switch byAxial, byRadial := f.Load().Has(input.SegmentAxial), f.Load().Has(input.SegmentRadial); {
	case byRadial && !byAxial:
		axial = input.F2ax
	case byAxial && !byRadial:
		radial = input.F2rad
	}
	return tilting(f, axial, radial).With(input.M2kEq)
}

// tilting leaves out an axial force that has no lever.
func tilting(f *figures.Figures, axial, radial input.ID) input.Set {
	ofAxial := input.Y2.If(f.F2ax > 0).With(axial)
	ofRadial := input.X2.If(f.F2rad > 0).With(radial)
	return ofAxial.If(f.Y2 > 0).Plus(ofRadial)
}

// M2kNOT is the source of the tilting moment in an emergency stop.
func M2kNOT(f *figures.Figures) input.Set {
	return input.Y2.If(f.F2axNOT > 0).Plus(input.X2.If(f.F2radNOT > 0)).With(input.F2axNOT, input.F2radNOT)
}
