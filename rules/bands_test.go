package rules_test

import (
	"math"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/rules"
)

func ventilated(drive string) string { return strings.TrimSuffix(drive, "U") + "B" }

func TestTemperatureBandsIncludeTheirUpperEdge(t *testing.T) {
	for ambient, factors := range map[float64][2]float64{
		-5: {1, 0.9}, 20: {1, 0.9}, 20.01: {1.1, 1}, 30: {1.1, 1}, 30.01: {1.25, 1.15}, 45: {1.25, 1.15},
	} {
		for i, drive := range []string{ph, ventilated(ph)} {
			axis := with(atPoint(drive), rules.Ambient, of(ambient))
			expect(t, axis, "speed.average", rules.Pass, 1000, 3000/factors[i])
			expect(t, axis, "speed.peak", rules.Pass, 2000, 6000/factors[i])
		}
	}
}

func TestRunningTimeAndMode(t *testing.T) {
	for hours, fBt := range map[float64]float64{8: 1, 8.01: 1.15, 16: 1.15, 16.01: 1.2, 24: 1.2} {
		for mode, fBop := range []float64{1, 1.25, 1.4} {
			for drive, factor := range map[string]float64{ph: 1, phk: fBop, phqk: fBop, pkx: fBop} {
				axis := with(atPoint(drive), rules.HoursPerDay, of(hours))
				axis.Mode = rules.Of(rules.OperatingMode(mode))
				expect(t, axis, "torque.equivalent", rules.Pass, 50, 180/(factor*fBt))
			}
		}
	}
}

func TestLoadChanges(t *testing.T) {
	for drive, fBZB := range map[string]float64{ph: 1, phk: 1, phqk: 1.15, pkx: 1.15} {
		expect(t, with(atPoint(drive), rules.LoadChanges, of(1000)), "torque.acceleration", rules.Pass, 100, 300)
		expect(t, with(atPoint(drive), rules.LoadChanges, of(1001)), "torque.acceleration", rules.Pass, 100, 300/fBZB)
	}
}

// At n1m = 2000 rpm, M_op = (120 − 30·2/3) / 9, and K = K0 − 0.01·a_thEL·2^p.
func TestMountingSelectsSpeedLimitAndThermalFactor(t *testing.T) {
	for _, c := range []struct {
		drive        string
		k0, power    float64
		unfavourable string
	}{{ph, 0.93, 8, ""}, {phk, 0.93, 4, "3456"}, {phqk, 0.93, 4, "3456"}, {pkx, 0.90, 8, "34"}} {
		for position := 1; position <= 6; position++ {
			axis := with(with(atPoint(c.drive), rules.N2m, of(200)), rules.ED, of(100))
			axis.Mounting = rules.Of(position)
			speed, athEL := 3000.0, 1.0
			if strings.ContainsRune(c.unfavourable, rune('0'+position)) {
				speed, athEL = 2500, 1.1
			}
			expect(t, axis, "speed.average", rules.Pass, 2000, speed)
			expect(t, axis, "thermal.gear", rules.Pass, 40, 100.0/9*10*(c.k0-0.01*athEL*c.power))
		}
	}
}

func TestALimitIsInclusive(t *testing.T) {
	expect(t, with(atPoint(ph), rules.M2acc, of(300*(1+1e-10))), "torque.acceleration", rules.Pass, either, 300)
	expect(t, with(atPoint(ph), rules.M2acc, of(300.001)), "torque.acceleration", rules.Fail, 300.001, 300)
	expect(t, with(atPoint(ph), rules.N2max, of(300)), "speed.motor", rules.Pass, 3000, 3000)
	expect(t, with(atPoint(ph), rules.N2max, of(450)), "speed.motor", rules.Warn, 4500, 3000)
	expect(t, with(atPoint(ph), rules.N2max, of(451)), "speed.motor", rules.Incomplete, 4510, 3000)
	expect(t, with(with(atPoint(ph), rules.N2max, of(451)), rules.N1Lim, of(4510)), "speed.motor", rules.Pass, 4510,
		4510)
	expect(t, with(atPoint(ph), rules.N1Lim, of(1999)), "speed.motor", rules.Fail, 2000, 1999)
}

func TestGearHeatIsCheckedAboveHalfDuty(t *testing.T) {
	expect(t, with(atPoint(ph), rules.ED, of(50)), "thermal.gear", rules.Skipped, either, either)
	expect(t, with(atPoint(ph), rules.ED, of(50.01)), "thermal.gear", rules.Pass, 40, 110.0/9*10*0.92)
}

// K = 0.93 − 0.01·5³ = −0.32.
func TestNoThermalReserveFailsEvenWithoutTorque(t *testing.T) {
	axis := with(with(atPoint(ph), rules.N2m|rules.N2max, of(500)), rules.ED, of(100))
	if f := expect(t, with(axis, rules.M2eff, of(0)), "thermal.gear", rules.Fail, 0, 0); !near(f.Figures.K, -0.32) {
		t.Errorf("K = %g", f.Figures.K)
	}
	expect(t, with(axis, rules.MOp, of(50)), "thermal.gear", rules.Fail, 40, 0)
	axis.Drive = ventilated(ph)
	expect(t, axis, "thermal.gear", rules.Incomplete, 40, 0)
}

func TestShaftLoadsFallAbove100rpm(t *testing.T) {
	loaded := with(with(atPoint(ph), rules.F2ax|rules.F2rad, of(1000)), rules.F2axEq|rules.F2radEq, of(500))
	loaded.X2, loaded.Y2 = of(3), of(10)
	for speed, d := range map[float64]float64{100: 1, 172.8: 1.2} {
		axis := with(loaded, rules.N2m, of(speed))
		expect(t, axis, "shaft.axial", rules.Pass, 500, 4150/d)
		expect(t, axis, "shaft.radial_equivalent", rules.Pass, 500, 4536/d)
		expect(t, axis, "shaft.tilting_equivalent", rules.Pass, 60, 440/d)
		expect(t, axis, "shaft.tilting_peak", rules.Pass, 120, 475)
		axis.Drive = phqk
		expect(t, axis, "shaft.axial", rules.Pass, 1000, 4150/d)
	}
}

func TestPeakAxialForce(t *testing.T) {
	for force, status := range map[float64]rules.Status{
		4150: rules.Pass, 4151: rules.Warn, 8300: rules.Warn, 8301: rules.Fail,
	} {
		expect(t, with(atPoint(ph), rules.F2ax, of(force)), "shaft.axial_peak", status, force, 4150)
	}
}

// With x2 + z2 = 100 mm, r = 440 / (F2rad / 10).
func withLifeRatio(r float64) rules.Axis {
	return with(with(atPoint(ph), rules.F2rad|rules.F2radEq, of(4400/r)), rules.X2, of(3))
}

func TestBearingLifeClasses(t *testing.T) {
	for r, life := range map[float64]float64{1.501: 30_000, 1.5: 20_000, 1.251: 20_000, 1.25: 10_000, 1: 10_000} {
		expect(t, withLifeRatio(r), "bearing.life", rules.Pass, either, life)
		expect(t, with(withLifeRatio(r), rules.ED, of(80)), "bearing.life", rules.Pass, either, life/2)
		expect(t, with(withLifeRatio(r), rules.L10hRequired, of(life)), "bearing.life", rules.Pass, life, life)
	}
	expect(t, withLifeRatio(0.999), "bearing.life", rules.Fail, either, 0)
	expect(t, with(withLifeRatio(1.5), rules.L10hRequired, of(20_001)), "bearing.life", rules.Fail, 20_001, 20_000)
	expect(t, with(withLifeRatio(2), rules.L10hRequired, of(30_001)), "bearing.life", rules.Warn, 30_001, 30_000)
	expect(t, withLifeRatio(math.Inf(1)), "bearing.life", rules.Pass, either, 30_000)
}

func TestConditions(t *testing.T) {
	for ambient, status := range map[float64]rules.Status{
		-0.1: rules.Fail, 0: rules.Pass, 40: rules.Pass, 40.1: rules.Fail,
	} {
		expect(t, with(atPoint(ph), rules.Ambient, of(ambient)), "conditions.ambient", status, ambient, either)
	}
	for altitude, status := range map[float64]rules.Status{-1200: rules.Pass, 1000: rules.Pass, 1001: rules.Fail} {
		expect(t, with(atPoint(ph), rules.Altitude, of(altitude)), "conditions.altitude", status, altitude, 1000)
	}
	for atex, status := range map[rules.Input[bool]]rules.Status{
		rules.Of(true): rules.Fail, rules.Of(false): rules.Pass, {}: rules.Skipped,
		{State: rules.Unknown}: rules.Incomplete,
	} {
		axis := atPoint(ph)
		axis.ATEX = atex
		expect(t, axis, "conditions.atex", status, either, either)
	}
	for duty, status := range map[rules.Number]rules.Status{of(60): rules.Pass, of(60.1): rules.Warn, {}: rules.Warn} {
		axis := with(atPoint(ph), rules.ED, duty)
		axis.Seal = rules.Of(rules.NBR)
		expect(t, axis, "conditions.seal", status, either, either)
		axis.Seal = rules.Of(rules.FKM)
		expect(t, axis, "conditions.seal", rules.Pass, either, either)
	}
	for angle, reason := range map[float64]rules.Reason{
		20: rules.AboveAdvisoryLimit, 20.1: rules.ShaftPositionMatters, -90: rules.ShaftPositionMatters,
		90.1: rules.WithinLimit,
	} {
		status := rules.Pass
		if angle == 20 {
			status = rules.Warn
		}
		if f := expect(t, with(atPoint(ph), rules.SwingAngle, of(angle)), "conditions.swing", status, math.Abs(angle),
			either); f.Reason != reason {
			t.Errorf("±%g°: reason %d, want %d", angle, f.Reason, reason)
		}
	}
}

func TestWarnAt(t *testing.T) {
	standard := rules.NewChecker(rules.Options{Catalog: roundCatalog()})
	for torque, want := range map[float64]rules.Status{270: rules.Pass, 270.1: rules.Warn} {
		// The motor's speed, the peak axial force and the bearing life are all at 100 %, and exempt.
		axis := with(with(atPoint(ph), rules.M2acc, of(torque)), rules.N2max, of(300))
		axis.F2ax, axis.F2axEq, axis.Y2, axis.L10hRequired = of(4150), of(100), of(0), of(30_000)
		if got := standard.Check(&axis).Verdict; got != want {
			t.Errorf("%g of 300 Nm: %v, want %v", torque, got, want)
		}
	}
}

func TestStrictAsksForWhatIsMissing(t *testing.T) {
	strict := rules.NewChecker(rules.Options{Catalog: roundCatalog(), Strict: true})
	axis := atPoint(ph)
	var incomplete []string
	for _, f := range strict.Check(&axis).Findings {
		if f.Status == rules.Incomplete {
			incomplete = append(incomplete, f.Rule.ID)
		}
	}
	want := "torque.emergency shaft.axial shaft.axial_peak shaft.radial_peak shaft.radial_equivalent " +
		"shaft.tilting_peak shaft.tilting_equivalent bearing.life"
	if got := strings.Join(incomplete, " "); got != want {
		t.Errorf("incomplete: %s\nwant: %s", got, want)
	}
	axis = with(axis, rules.M2NOT|rules.F2ax|rules.F2rad, of(0))
	if got := strict.Check(&axis).Verdict; got != rules.Pass {
		t.Errorf("with zeros typed: %v", got)
	}
}
