package rules_test

import (
	"math"
	"os"
	"slices"
	"testing"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/internal/testkit"
	"github.com/axischeck/axischeck/rules"
)

func TestMain(m *testing.M) { os.Exit(testkit.Seed(m)) }

// Invented drives with round ratings, one a family, so that every expected figure
// can be worked out on paper. All have i = 10, η = 0.9, M2N = 90, M20 = 120, S = 2,
// a_th = 10, M2acc = 300, M2NOT = 600, n1maxDBH = 3000, n1maxDBV = 2500,
// n1maxZB = 6000, J1 = 10 and n1N = 3000.
const (
	ph   = "PH521F0100 EZ501U"
	phk  = "PH521F0050 K102VF0020 EZ501U"
	phqk = "PHQ531SFSS0050 K102VF0020 EZ501U"
	pkx  = "P531SGSS0050 KX501VF0020 MF EZ501U"
)

// The shaft of PH 5: z2 = 97, F2ax100 = 4150, F2rad100 = 4536, F2radacc = 4897, M2k100 = 440, M2kacc = 475.

func roundCatalog(change ...func(*catalog.Record)) *catalog.Catalog {
	var ratings []*catalog.Rating
	for _, name := range []string{ph, phk, phqk, pkx} {
		d, _ := catalog.Parse(name)
		record := catalog.Record{
			Family: d.Family.Name, Gear: d.Gear, Motor: d.Motor, N1N: "3000", I: "10", Eta: "0.9", M2N: "90",
			M20: "120", S: "2", Ath: "10",
			M2acc: "300", M2NOT: "600", N1maxDBH: "3000", N1maxDBV: "2500", N1maxZB: "6000", J1: "10", Backlash: "3",
			C2: "10", Mass: "10",
		}
		for _, apply := range change {
			apply(&record)
		}
		rating, err := record.Rating()
		if err != nil {
			panic(err)
		}
		ratings = append(ratings, rating)
	}
	return new(catalog.Catalog).With(ratings...)
}

var checker = rules.NewChecker(rules.Options{Catalog: roundCatalog(), WarnAt: 100})

func of(value float64) rules.Number { return rules.Of(value) }

var unknown = rules.Number{State: rules.Unknown}

// mild is an axis without a load, under conditions that make every factor 1.
func mild(drive string) rules.Axis {
	return rules.Axis{
		Drive: drive, Mounting: rules.Of(1), Ambient: of(20), Mode: rules.Of(rules.Continuous), HoursPerDay: of(8),
		LoadChanges: of(10),
	}
}

func atPoint(drive string) rules.Axis {
	a := mild(drive)
	a.N2m, a.N2max, a.M2eq, a.M2eff, a.M2acc, a.ED = of(100), of(200), of(50), of(40), of(100), of(40)
	return a
}

func onCycle(drive string, segments ...rules.Segment) rules.Axis {
	a := mild(drive)
	a.Segments = segments
	return a
}

// moving ramps with T = 0.955·100 / (9.55·0.5) = 20 Nm.
func moving(drive string) rules.Axis {
	a := mild(drive)
	a.JLoad, a.N2max, a.MLoad, a.MHold = of(0.955), of(100), of(30), of(0)
	a.TAcc, a.TRun, a.TDec, a.TRest = of(0.5), of(1), of(0.5), of(2)
	return a
}

func segment(time, speed, torque float64) rules.Segment {
	return rules.Segment{Time: of(time), Speed: of(speed), Torque: of(torque)}
}

func pause(time float64) rules.Segment { return rules.Segment{Time: of(time)} }

// with returns the axis with numeric inputs set.
func with(axis rules.Axis, fields rules.Field, value rules.Number) rules.Axis {
	for field := range fields.Each() {
		*axis.Number(field) = value
	}
	return axis
}

func find(result rules.Result, id string) *rules.Finding {
	return &result.Findings[slices.IndexFunc(result.Findings, func(f rules.Finding) bool { return f.Rule.ID == id })]
}

// either is an expected figure that is not compared.
var either = math.NaN()

func near(got, want float64) bool {
	return math.IsNaN(want) || got == want || math.Abs(got-want) <= 1e-9*math.Abs(want)
}

func expect(t *testing.T, axis rules.Axis, id string, status rules.Status, actual, limit float64) *rules.Finding {
	t.Helper()
	f := find(checker.Check(&axis), id)
	if f.Status != status || !near(f.Actual, actual) || !near(f.Limit, limit) {
		t.Errorf("%s on %s: %v, %.10g against %.10g; want %v, %.10g against %.10g", id, axis.Drive, f.Status, f.Actual,
			f.Limit, status, actual, limit)
	}
	return f
}
