// Package unit converts the units that people write into those of the method.
package unit

import (
	"math"
	"slices"
	"strings"
)

// Kind is a physical quantity, named by the unit in which the method takes it.
type Kind string

// The kinds of quantity.
const (
	Speed        Kind = "rpm"
	Torque       Kind = "Nm"
	Force        Kind = "N"
	Length       Kind = "mm"
	Height       Kind = "m"
	Time         Kind = "s"
	Hours        Kind = "h"
	HoursADay    Kind = "h/d"
	Rate         Kind = "1/h"
	Cadence      Kind = "1/min"
	Temperature  Kind = "°C"
	Inertia      Kind = "kg·m²"
	MotorInertia Kind = "kg·cm²"
	Stiffness    Kind = "Nm/arcmin"
	Share        Kind = "%"
	Angle        Kind = "°"
	Mass         Kind = "kg"
	Velocity     Kind = "m/s"
	Acceleration Kind = "m/s²"
	Backlash     Kind = "arcmin"
	Pure         Kind = "1" // a number without a unit
)

// Unit converts a value to the method's unit.
type Unit struct {
	Kind           Kind
	Name           string
	factor, offset float64
}

// Convert returns the value in the method's unit.
func (u *Unit) Convert(value float64) float64 { return (value + u.offset) * u.factor }

const (
	poundForce = 4.4482216152605 // N
	inch       = 0.0254          // m
	foot       = 12 * inch
	pound      = 0.45359237 // kg
	kilopond   = 9.80665    // N
	shift      = 8          // h
)

// units have their other spellings in the vocabulary's units.csv.
var units = withMotorInertias([]Unit{
	{Speed, "rpm", 1, 0},
	{Speed, "1/min", 1, 0},
	{Speed, "min-1", 1, 0},
	{Speed, "rad/s", 30 / math.Pi, 0},
	{Speed, "°/s", 1.0 / 6, 0},
	{Speed, "rev/s", 60, 0},
	{Torque, "Nm", 1, 0},
	{Torque, "kNm", 1000, 0},
	{Torque, "daNm", 10, 0},
	{Torque, "Ncm", 0.01, 0},
	{Torque, "kgf·m", kilopond, 0},
	{Torque, "lbf·in", poundForce * inch, 0},
	{Torque, "lbf·ft", poundForce * foot, 0},
	{Torque, "oz·in", poundForce * inch / 16, 0},
	{Force, "N", 1, 0},
	{Force, "kN", 1000, 0},
	{Force, "daN", 10, 0},
	{Force, "kgf", kilopond, 0},
	{Force, "lbf", poundForce, 0},
	{Force, "kip", 1000 * poundForce, 0},
	{Length, "mm", 1, 0},
	{Length, "cm", 10, 0},
	{Length, "m", 1000, 0},
	{Length, "in", 1000 * inch, 0},
	{Length, "ft", 1000 * foot, 0},
	{Height, "m", 1, 0},
	{Height, "ft", foot, 0},
	{Time, "s", 1, 0},
	{Time, "ms", 0.001, 0},
	{Time, "µs", 1e-6, 0},
	{Time, "min", 60, 0},
	{Hours, "h", 1, 0},
	{HoursADay, "h", 1, 0},
	{HoursADay, "shifts", shift, 0},
	{Rate, "1/h", 1, 0},
	{Rate, "1/min", 60, 0},
	{Cadence, "1/min", 1, 0},
	{Cadence, "1/h", 1.0 / 60, 0},
	{Temperature, "°C", 1, 0},
	{Temperature, "°F", 5.0 / 9, -32},
	{Inertia, "kg·m²", 1, 0},
	{Inertia, "kg·cm²", 1e-4, 0},
	{Inertia, "kg·mm²", 1e-6, 0},
	{Inertia, "lb·in²", pound * inch * inch, 0},
	{Inertia, "lb·ft²", pound * foot * foot, 0},
	{Inertia, "lbf·in·s²", poundForce * inch, 0},
	{Inertia, "lbf·ft·s²", poundForce * foot, 0},
	{Inertia, "kgf·cm·s²", kilopond / 100, 0},
	{Inertia, "oz·in²", pound * inch * inch / 16, 0},
	{Inertia, "oz·in·s²", poundForce * inch / 16, 0},
	{Share, "%", 1, 0},
	{Angle, "°", 1, 0},
	{Angle, "rad", 180 / math.Pi, 0},
	{Mass, "kg", 1, 0},
	{Mass, "t", 1000, 0},
	{Mass, "lb", pound, 0},
	{Velocity, "m/s", 1, 0},
	{Velocity, "m/min", 1.0 / 60, 0},
	{Velocity, "mm/s", 0.001, 0},
	{Velocity, "mm/min", 0.001 / 60, 0},
	{Velocity, "in/s", inch, 0},
	{Velocity, "in/min", inch / 60, 0},
	{Velocity, "ft/s", foot, 0},
	{Velocity, "ft/min", foot / 60, 0},
	{Acceleration, "m/s²", 1, 0},
	{Acceleration, "mm/s²", 0.001, 0},
	{Acceleration, "in/s²", inch, 0},
	{Acceleration, "ft/s²", foot, 0},
	{Acceleration, "g", 9.81, 0},
	{Mass, "g", 0.001, 0},
	{Backlash, "arcmin", 1, 0},
	{Stiffness, "Nm/arcmin", 1, 0},
	{Stiffness, "Nm/°", 1.0 / 60, 0},
	{Stiffness, "Nm/rad", math.Pi / (180 * 60), 0},
	{Stiffness, "kNm/rad", 1000 * math.Pi / (180 * 60), 0},
	{Stiffness, "lbf·in/arcmin", poundForce * inch, 0},
})

// withMotorInertias adds each unit of inertia once more, for the method's smaller unit at the motor.
func withMotorInertias(all []Unit) []Unit {
	for _, u := range all {
		if u.Kind == Inertia {
			all = append(all, Unit{MotorInertia, u.Name, u.factor / 1e-4, 0})
		}
	}
	return all
}

// AsWeight returns the unit in which a force gives the mass that weighs so much.
func (u *Unit) AsWeight() *Unit {
	gravity := 9.81
	if !strings.HasSuffix(u.Name, "N") { // these are defined as the weight of a mass
		gravity = kilopond
	}
	return &Unit{Mass, u.Name, u.factor / gravity, 0}
}

// IsImperial reports a unit of the inch-pound system.
func (u *Unit) IsImperial() bool {
	startsName := func(start string) bool { return strings.HasPrefix(u.Name, start) }
	return slices.ContainsFunc([]string{"°F", "kip", "lb", "in", "ft", "oz"}, startsName)
}

// Express is the inverse of Convert.
func (u *Unit) Express(value float64) float64 { return value/u.factor - u.offset }

// Names lists the units of a kind.
func Names(kind Kind) (names []string) {
	for _, unit := range units {
		if unit.Kind == kind {
			names = append(names, unit.Name)
		}
	}
	if own := slices.Index(names, string(kind)); own > 0 {
		names = slices.Insert(slices.Delete(names, own, own+1), 0, string(kind))
	}
	return names
}

// HasImperial reports a kind that the inch-pound system measures in another unit.
func HasImperial(kind Kind) bool {
	return slices.ContainsFunc(units, func(u Unit) bool { return u.Kind == kind && u.IsImperial() })
}
