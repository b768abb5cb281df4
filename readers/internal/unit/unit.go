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
	Temperature  Kind = "°C"
	Inertia      Kind = "kg·m²"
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

// units pairs each unit with its other spellings.
var units = []struct {
	Unit
	spellings string
}{
	{Unit{Speed, "rpm", 1, 0}, "u/min upm r/min rev/min revs/min umdr/min"},
	{Unit{Speed, "1/min", 1, 0}, "/min"},
	{Unit{Speed, "min-1", 1, 0}, ""},
	{Unit{Speed, "rad/s", 30 / math.Pi, 0}, "rad/sec rads-1"},
	{Unit{Speed, "°/s", 1.0 / 6, 0}, "deg/s deg/sec grad/s °/sec"},
	{Unit{Speed, "rev/s", 60, 0}, "rps u/s r/s"},
	{Unit{Torque, "Nm", 1, 0}, "newtonmeter newtonmetre"},
	{Unit{Torque, "kNm", 1000, 0}, ""},
	{Unit{Torque, "daNm", 10, 0}, ""},
	{Unit{Torque, "Ncm", 0.01, 0}, ""},
	{Unit{Torque, "kgf·m", kilopond, 0}, "kpm mkp"},
	{Unit{Torque, "lbf·in", poundForce * inch, 0}, "inlbf lbin inlb inlbs lbsin inchlb inchlbs inchpounds inchpound poundinch poundinches lbinch"},
	{Unit{Torque, "lbf·ft", poundForce * foot, 0}, "ftlbf lbft ftlb ftlbs lbsft footpounds footpound poundfeet poundfoot footlbs"},
	{Unit{Torque, "oz·in", poundForce * inch / 16, 0}, "inoz ozfin"},
	{Unit{Force, "N", 1, 0}, "newton newtons"},
	{Unit{Force, "kN", 1000, 0}, "kilonewton"},
	{Unit{Force, "daN", 10, 0}, ""},
	{Unit{Force, "kgf", kilopond, 0}, "kp"},
	{Unit{Force, "lbf", poundForce, 0}, "lb lbs pounds pound lbsf"},
	{Unit{Force, "kip", 1000 * poundForce, 0}, "kips"},
	{Unit{Length, "mm", 1, 0}, "millimeter millimetre mm/u mm/rev mm/umdr"},
	{Unit{Length, "cm", 10, 0}, ""},
	{Unit{Length, "m", 1000, 0}, "meter metre"},
	{Unit{Length, "in", 1000 * inch, 0}, `inch inches zoll " ″ in/rev`},
	{Unit{Length, "ft", 1000 * foot, 0}, "feet"},
	{Unit{Height, "m", 1, 0}, "münn münhn müm masl meter metre"},
	{Unit{Height, "ft", foot, 0}, "feet ftasl"},
	{Unit{Time, "s", 1, 0}, "sec sek secs seconds sekunden"},
	{Unit{Time, "ms", 0.001, 0}, "msec"},
	{Unit{Time, "µs", 1e-6, 0}, "us"},
	{Unit{Time, "min", 60, 0}, ""},
	{Unit{Hours, "h", 1, 0}, "hr hrs hours std stunden"},
	{Unit{HoursADay, "h", 1, 0}, "hr hrs hours std stunden h/d h/day h/tag std/tag std/d hours/day hr/day hrs/day stunden/tag hoursperday hrsperday hperday"},
	{Unit{HoursADay, "shifts", shift, 0}, "shift schicht schichten schichtig schichtbetrieb shifts/day schichten/tag"},
	{Unit{Rate, "1/h", 1, 0}, "/h h-1 1/std /std perhour prostunde /hr 1/hr /hour perhr c/h cph"},
	{Unit{Rate, "1/min", 60, 0}, "/min min-1 permin perminute prominute cpm"},
	{Unit{Temperature, "°C", 1, 0}, "c degc gradc grdc celsius degreesc gradcelsius"},
	{Unit{Temperature, "°F", 5.0 / 9, -32}, "f degf fahrenheit degreesf"},
	{Unit{Inertia, "kg·m²", 1, 0}, ""},
	{Unit{Inertia, "kg·cm²", 1e-4, 0}, "10-4kgm2"},
	{Unit{Inertia, "kg·mm²", 1e-6, 0}, ""},
	{Unit{Inertia, "lb·in²", pound * inch * inch, 0}, "lbmin2 lbsin2"},
	{Unit{Inertia, "lb·ft²", pound * foot * foot, 0}, "lbmft2 lbsft2"},
	{Unit{Inertia, "lbf·in·s²", poundForce * inch, 0}, "lbins2 inlbs2 lbinsec2 inlbsec2 inlbfs2 lbfinsec2"},
	{Unit{Inertia, "lbf·ft·s²", poundForce * foot, 0}, "lbfts2 ftlbs2 lbftsec2 ftlbsec2 slugft2"},
	{Unit{Inertia, "oz·in²", pound * inch * inch / 16, 0}, ""},
	{Unit{Inertia, "oz·in·s²", poundForce * inch / 16, 0}, "ozinsec2 inozs2"},
	{Unit{Share, "%", 1, 0}, "percent prozent pct %ed"},
	{Unit{Angle, "°", 1, 0}, "deg degrees degree grad"},
	{Unit{Angle, "rad", 180 / math.Pi, 0}, ""},
	{Unit{Mass, "kg", 1, 0}, ""},
	{Unit{Mass, "t", 1000, 0}, ""},
	{Unit{Mass, "lb", pound, 0}, "lbs lbm pounds"},
	{Unit{Velocity, "m/s", 1, 0}, "m/sec"},
	{Unit{Velocity, "m/min", 1.0 / 60, 0}, ""},
	{Unit{Velocity, "mm/s", 0.001, 0}, "mm/sec"},
	{Unit{Velocity, "in/s", inch, 0}, "ips in/sec inch/s"},
	{Unit{Velocity, "in/min", inch / 60, 0}, "ipm"},
	{Unit{Velocity, "ft/s", foot, 0}, "fps ft/sec"},
	{Unit{Velocity, "ft/min", foot / 60, 0}, "fpm"},
	{Unit{Acceleration, "m/s²", 1, 0}, "m/sec2"},
	{Unit{Acceleration, "mm/s²", 0.001, 0}, ""},
	{Unit{Acceleration, "in/s²", inch, 0}, "in/sec2"},
	{Unit{Acceleration, "ft/s²", foot, 0}, "ft/sec2"},
	{Unit{Acceleration, "g", 9.81, 0}, ""},
	{Unit{Backlash, "arcmin", 1, 0}, "' ′ winkelminuten"},
}

// IsImperial reports a unit of the inch-pound system.
func (u *Unit) IsImperial() bool {
	return u.Name == "°F" || u.Name == "kip" || slices.ContainsFunc([]string{"lb", "in", "ft", "oz"}, func(start string) bool { return strings.HasPrefix(u.Name, start) })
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
	return names
}
