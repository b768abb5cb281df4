package figures

import (
	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/rules/internal/cycle"
	"github.com/axischeck/axischeck/rules/internal/drive"
)

// Rate works out the figures that depend on the winding, in place of those of any earlier one.
func (f *Figures) Rate(winding *catalog.Rating) {
	f.motor = winding
	f.OnTwinRow = f.ventilated && !winding.Ventilated()
	f.N1m = f.N2m * winding.I
	f.N1max = f.N2max * winding.I
	if drive.IsRow(winding) {
		f.Rating = winding
		f.InertiaRatio = cycle.Of(InertiaRatio(f.Inertia(), winding)).Value
		f.N1maxDB = winding.N1maxDBH
		if f.AthEL > 1 {
			f.N1maxDB = winding.N1maxDBV
		}
	}
	f.setThermalLimits()
	f.setMotorTorques()
}

// setMotorTorques takes the larger of what is typed for the motor and what the load gives.
func (f *Figures) setMotorTorques() {
	f.M2effMotor, f.MotorPeak = f.M2eff, 0
	switch {
	case f.load.Recorded != nil && f.cycles != nil:
		f.takeRecordedTorques()
	case f.cycles != nil:
		f.addRotor()
	}
	f.MotorPeak = max(f.MotorPeak, f.orEndless(f.load.Size(input.M1max)))
	f.M2effMotor = max(f.M2effMotor, f.orEndless(f.load.Size(input.M1eff))*f.motor.I*f.motor.Eta)
}

func (f *Figures) takeRecordedTorques() {
	recorded := f.load.Recorded
	f.MotorPeak = recorded.Peak
	f.M2effMotor = recorded.Rotor.RMS(0, f.Family.DutyWindow) * f.motor.I * f.motor.Eta
	if f.load.Has(input.M2eff) {
		f.M2effMotor = max(f.M2effMotor, f.sizeWithin(input.M2eff, input.Range{Worst: f.M2acc}))
	}
}

// addRotor adds the rotor's own inertia to the load. Without a row, that is anything from 0 up.
func (f *Figures) addRotor() {
	r, c := f.motor, f.cycles
	inertia := f.end.Pick(0, endless)
	if drive.IsRow(r) {
		inertia = r.J1 * drive.J1Unit * r.I * r.I * r.Eta
	}
	window, heat := f.Family.DutyWindow, 0.0
	if c.MayRestLong {
		window = endless
	}
	for i, rotor := range c.Rotors {
		f.MotorPeak = c.Either(f.MotorPeak, f.orEndless(rotor.Peak(inertia))/(r.I*r.Eta), i == 0)
		heat = c.Either(heat, f.orEndless(rotor.RMS(inertia, window)), i == 0)
	}
	f.M2effMotor = max(f.M2effMotor, heat)
}

// InertiaRatio returns the ratio of a load's inertia to that of a row's motor: J/(i²·J1).
func InertiaRatio(inertia float64, r *catalog.Rating) float64 {
	return inertia / (r.I * r.I * r.J1 * drive.J1Unit)
}

// HasRamps reports whether the load tells how fast its speed changes.
func (f *Figures) HasRamps() bool { return f.cycles != nil && f.cycles.Rotors[0].Driven() }

// MotorSpeedLimit returns a typed n1_lim, or else the motor's rated speed.
func (f *Figures) MotorSpeedLimit() float64 {
	if f.load.Has(input.N1Lim) {
		return f.sizeOf(input.N1Lim)
	}
	return f.motor.N1N
}
