package rules

import (
	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/rules/internal/cycle"
)

// j1Unit is that of a rating's J1, in kg·m².
const j1Unit = 1e-4

// isRow tells a rating row from what the motor alone tells of a drive.
func isRow(r *catalog.Rating) bool { return r.J1 > 0 }

// rate works out the figures that depend on the winding.
func (f *Figures) rate(r *catalog.Rating) {
	f.rateGear(r)
	f.rateMotor()
}

func (f *Figures) rateGear(r *catalog.Rating) {
	f.motor, f.OnTwinRow = r, f.ventilated && !r.Ventilated()
	f.N1m, f.N1max = f.N2m*r.I, f.N2max*r.I
	if isRow(r) {
		f.Rating, f.N1maxDB = r, r.N1maxDBH
		if f.AthEL > 1 {
			f.N1maxDB = r.N1maxDBV
		}
	}
	f.rateThermal()
}

// rateMotor takes the larger of what is typed for the motor and what the load gives.
func (f *Figures) rateMotor() {
	f.M2effMotor, f.MotorPeak = f.M2eff, 0
	if f.load != nil {
		f.addRotor()
	}
	f.MotorPeak = max(f.MotorPeak, f.orEndless(sizeOf(f.axis.M1max)))
	f.M2effMotor = max(f.M2effMotor, f.orEndless(sizeOf(f.axis.M1eff))*f.motor.I*f.motor.Eta)
}

// addRotor adds it to the load. Without a row, its inertia is anything from 0 up.
func (f *Figures) addRotor() {
	r := f.motor
	if recorded := f.axis.recorded; recorded != nil {
		f.MotorPeak, f.M2effMotor = recorded.peak, recorded.rotor.RMS(0, f.Family.DutyWindow)*r.I*r.Eta
		if f.axis.has(M2eff) {
			f.M2effMotor = max(f.M2effMotor, f.rangedOver(M2eff, span{0, f.M2acc}))
		}
		return
	}
	rotor := f.end.pick(0, endless)
	if isRow(r) {
		rotor = r.J1 * j1Unit * r.I * r.I * r.Eta
		f.InertiaRatio = cycle.Of(f.load.inertiaRatio(r)).Value
	}
	window, heat := f.Family.DutyWindow, 0.0
	if f.load.MayRestLong {
		window = endless
	}
	for i, cycle := range f.load.rotors {
		f.MotorPeak = f.load.Either(f.MotorPeak, f.orEndless(cycle.Peak(rotor))/(r.I*r.Eta), i == 0)
		heat = f.load.Either(heat, f.orEndless(cycle.RMS(rotor, window)), i == 0)
	}
	f.M2effMotor = max(f.M2effMotor, heat)
}

func (l *load) inertiaRatio(r *catalog.Rating) float64 {
	return l.Inertia / (r.I * r.I * r.J1 * j1Unit)
}

// hasRamps reports a load that tells how fast its speed changes.
func (f *Figures) hasRamps() bool { return f.load != nil && f.load.rotors[0].Driven() }

// rateThermal works out M_op and K.
func (f *Figures) rateThermal() {
	estimate := f.estimateMOp()
	if f.Rating != nil {
		f.K = f.thermalFactor()
	}
	if f.OnTwinRow && f.end == favourable {
		// The fan adds an unknown amount to the twin's torque and cooling.
		estimate, f.K = endless, f.Family.K0
	}
	f.MOp, f.MOpEstimated = estimate, f.axis.MOp.State == Blank
	if f.MOpEstimated {
		f.sources.open |= MOp
	} else {
		f.MOp = f.ranged(MOp)
	}
	f.MOpGear = f.MOp
	if f.OnTwinRow {
		f.MOpGear = estimate
	}
}

// estimateMOp interpolates the motor's continuous torque between standstill
// and rated speed: (M20 + (M2N − M20)·n1m/n1N) / (i·η). Above the rated speed
// it lies anywhere between 0 and the rated torque.
func (f *Figures) estimateMOp() float64 {
	r := f.motor
	output := r.M20 + (r.M2N-r.M20)*f.N1m/r.N1N
	switch {
	case !within(f.N1m, r.N1N):
		output = f.end.pick(r.M2N, 0)
	case r.M2N > r.M20 && f.sources.expand(N2m).Has(f.sources.open):
		// An added row may rise with speed, which swaps the ends of an open n2m.
		output = f.end.pick(r.M2N, r.M20)
	}
	return output / (r.I * r.Eta)
}

func (f *Figures) estimateIsRange() bool { return f.OnTwinRow || !within(f.N1m, f.motor.N1N) }

// ThermalLimits returns the RMS torques that the gear unit and the motor would
// bear at another mean speed, all else being equal. The figures need a rating.
func (f *Figures) ThermalLimits(n2m float64) (gear, motor float64) {
	other, scratch := *f, *f.sources
	other.N2m, other.sources = n2m, &scratch
	other.rateGear(f.Rating)
	return gearHeat(&other).limit, motorHeat(&other).limit
}

// LeastRatings are those with which a drive without a row would pass. A figure
// is NaN where its check does not run, and +Inf where a blank leaves it open.
type LeastRatings struct {
	M2acc, M2NS, M2NOT float64 // M2NS is M2N·S
	N1maxDB, N1maxZB   float64
	Ath                float64 // the largest that passes; not above 0 if none does
}

func (f *Figures) leastRatings(ratio float64) LeastRatings {
	least := LeastRatings{
		M2acc: f.M2acc * f.FBZB * f.ServiceFactor, M2NS: f.M2eq * f.FBop * f.FBt * f.ServiceFactor, M2NOT: none,
		N1maxDB: f.N2m * ratio * f.FBT, N1maxZB: f.N2max * ratio * f.FBT, Ath: none,
	}
	if f.axis.has(M2NOT | TStop) {
		least.M2NOT = f.M2NOT
	}
	if heatsGear(f) && f.motor != nil {
		least.Ath = (f.Family.K0 - f.M2eff/(f.MOpGear*ratio)) / f.heating()
	}
	return least
}
