package unit

import (
	"fmt"
	"maps"
	"math"
	"strings"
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

// The figures are what 1 of each unit is in the method's own, to six digits.
func TestEveryUnitHasItsFactor(t *testing.T) {
	want := map[Kind]string{
		Speed: "1 1 1 9.5493 0.166667 60", Torque: "1 1000 10 0.01 9.80665 0.112985 1.35582 0.00706155",
		Force: "1 1000 10 9.80665 4.44822 4448.22", Length: "1 10 1000 25.4 304.8", Height: "1 0.3048",
		Time: "1 0.001 1e-06 60", Hours: "1", HoursADay: "1 8", Rate: "1 60", Cadence: "1 0.0166667",
		Temperature:  "1 -17.2222",
		Inertia:      "1 0.0001 1e-06 0.00029264 0.0421401 0.112985 1.35582 0.0980665 1.829e-05 0.00706155",
		MotorInertia: "10000 1 0.01 2.9264 421.401 1129.85 13558.2 980.665 0.1829 70.6155",
		Stiffness:    "1 0.0166667 0.000290888 0.290888 0.112985",
		Share:        "1", Angle: "1 57.2958", Mass: "1 1000 0.453592 0.001",
		Velocity:     "1 0.0166667 0.001 1.66667e-05 0.0254 0.000423333 0.3048 0.00508",
		Acceleration: "1 0.001 0.0254 0.3048 9.81", Backlash: "1",
	}
	got := map[Kind]string{}
	for _, u := range units {
		got[u.Kind] = strings.TrimSpace(fmt.Sprintf("%s %.6g", got[u.Kind], u.Convert(1)))
		if back := u.Express(u.Convert(7)); math.Abs(back-7) > 1e-9 {
			t.Errorf("7 %s come back as %g", u.Name, back)
		}
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
