package unit

import (
	"math"
	"testing"
)

func TestConversions(t *testing.T) {
	for _, c := range []struct {
		kind      Kind
		from, to  float64
		spellings []string
	}{
		{Speed, 60, 60, []string{"rpm", "RPM", "1/min", "min-1", "min⁻¹", "min^-1", "U/min", "[min−1]"}},
		{Speed, math.Pi, 30, []string{"rad/s"}},
		{Torque, 2, 2, []string{"Nm", "N·m", "N m", "N-m", "(Nm)", "in Nm"}},
		{Torque, 2, 2000, []string{"kNm", "kN·m"}},
		{Torque, 100, 11.2984829, []string{"lbf·in", "lbf-in", "in-lb", "in lbf", "lbf in", "lb.in", "in lbf·in"}},
		{Torque, 100, 135.581795, []string{"lbf·ft", "ft-lb", "lbf*ft"}},
		{Force, 1.5, 1500, []string{"kN", "KN", "in kN"}},
		{Force, 100, 444.822162, []string{"lbf", "in lbf"}},
		{Length, 2, 50.8, []string{"in", "[in]", `"`, "in in"}},
		{Length, 0.02, 20, []string{"m"}},
		{Height, 1000, 304.8, []string{"ft"}},
		{Time, 250, 0.25, []string{"ms"}},
		{Time, 2, 120, []string{"min"}},
		{Temperature, 86, 30, []string{"°F", "ºF", "℉", "deg F"}},
		{Temperature, 30, 30, []string{"°C", "℃"}},
		{Inertia, 2, 2, []string{"kg·m²", "kgm2", "kg m^2"}},
		{Inertia, 2, 0.0002, []string{"kg·cm²", "10⁻⁴ kg·m²"}},
	} {
		for _, spelling := range c.spellings {
			if unit, _ := Find(spelling, c.kind); unit == nil || math.Abs(unit.Convert(c.from)-c.to) > 1e-8*c.to {
				t.Errorf("%g %s as %s: %+v, want %g", c.from, spelling, c.kind, unit, c.to)
			}
		}
	}
}

func TestAWrongUnitIsToldFromAnUnknownOne(t *testing.T) {
	for spelling, isUnit := range map[string]bool{"Nm": true, "mm": true, "mN": false, "kg": true, "": false} {
		if unit, known := Find(spelling, Force); unit != nil || known != isUnit {
			t.Errorf("%q as a force: %+v, known %v", spelling, unit, known)
		}
	}
}
