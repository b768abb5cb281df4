package catalog

import (
	"errors"
	"math"
	"slices"
	"testing"
)

func TestAllRowsAreEmbedded(t *testing.T) {
	byFamily := map[string]int{}
	for _, r := range Builtin().Ratings() {
		if byFamily[r.Family.Name]++; r.Source != BuiltinSource {
			t.Errorf("%s: source %q", r, r.Source)
		}
	}
	got := []int{
		byFamily["PH"], byFamily["PHV"], byFamily["PHK"], byFamily["PHQK"], byFamily["PKX"], len(tables().shafts),
		len(tables().motors),
	}
	if want := []int{441, 24, 413, 13, 0, 39, 17}; !slices.Equal(got, want) {
		t.Errorf("rows of PH, PHV, PHK, PHQK, PKX, shafts, motors = %v, want %v", got, want)
	}
}

// rounding is the most that two printed digits can be off: 10.5 as 11.
const rounding = 0.05

func TestOneWindingHasOneTorqueBehindEveryGear(t *testing.T) {
	type winding struct {
		motor string
		n1N   float64
	}
	torques := map[winding][][2]float64{}
	for _, r := range Builtin().Ratings() {
		key := winding{r.Motor, r.N1N}
		torques[key] = append(torques[key], [2]float64{r.M2N / (r.I * r.Eta), r.M20 / (r.I * r.Eta)})
	}
	for key, all := range torques {
		for i, name := range []string{"M2N", "M20"} {
			slices.SortFunc(all, func(a, b [2]float64) int { return int(1e6 * (a[i] - b[i])) })
			if median := all[len(all)/2][i]; all[0][i] < (1-rounding)*median ||
				all[len(all)-1][i] > (1+rounding)*median {
				t.Errorf("%v: %s/(i·η) runs from %.3g to %.3g", key, name, all[0][i], all[len(all)-1][i])
			}
		}
	}
}

func TestRatingsAreOrdered(t *testing.T) {
	for _, r := range Builtin().Ratings() {
		if r.M2N > r.M20 || r.M2acc > r.M2NOT || r.N1maxDBH > r.N1maxZB || r.S < 1 {
			t.Errorf("%s: want M2N ≤ M20, M2acc ≤ M2NOT, n1maxDB ≤ n1maxZB and S ≥ 1: %+v", r, r.Record())
		}
		if implied := r.M2acc / (r.I * r.Eta); implied > (1+rounding)*r.Mmax {
			t.Errorf("%s: M2acc takes %.3g Nm from a motor with Mmax %g", r, implied, r.Mmax)
		}
	}
}

// M2k = F2rad·(z2 + x2), with x2 at mid-shaft for P and 0 for a flange.
func TestTiltingMomentsFollowFromRadialForces(t *testing.T) {
	midShaft := map[int]float64{2: 11, 3: 14, 4: 18, 5: 29, 7: 41, 8: 41, 9: 52.5}
	for _, s := range tables().shafts {
		if s.LastGeneration != 0 { // its peak loads are from another catalog, with another z2
			continue
		}
		lever := s.Z2
		if s.Series == "P" {
			lever += midShaft[s.Size]
		}
		for _, pair := range [][2]float64{{s.F2rad100, s.M2k100}, {s.F2radAcc, s.M2kAcc}} {
			if moment := pair[0] * lever / 1000; math.Abs(moment-pair[1]) > max(0.6, 0.002*pair[1]) {
				t.Errorf("%s %d %s: %g N gives %.1f Nm, listed %g", s.Series, s.Size, s.Bearing, pair[0], moment,
					pair[1])
			}
		}
	}
}

func TestFindKeepsWindingsApartAndFallsBackOnTheTwin(t *testing.T) {
	for name, want := range map[string][]float64{
		"PH522F0250 EZ401U":                  {3000, 6000},
		"PH522F0250 EZ401B":                  {3000, 6000},
		"PH522SFSS0250 EZ401U":               {3000, 6000},
		"PH522SFSR0250 EZ401U":               nil, // reduced backlash needs its own row
		"P731SGSS0050 KX701VF0030 MF EZ703U": nil,
	} {
		drive, err := Builtin().Find(name)
		var got []float64
		for _, r := range drive.Ratings {
			got = append(got, r.N1N)
		}
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: windings %v, %v; want %v", name, got, err, want)
		}
	}
}

func sampleRecord(t *testing.T) Record {
	t.Helper()
	drive, err := Builtin().Find("PH522F0250 EZ401U")
	if err != nil {
		t.Fatal(err)
	}
	return drive.Ratings[0].Record()
}

func TestAddedRowsWinAndLeaveTheBuiltinOnesAlone(t *testing.T) {
	record := sampleRecord(t)
	record.M2acc = "111"
	override, _ := record.Rating()
	record.Motor, record.M2acc = "EZ401B", "222"
	ventilated, _ := record.Rating()
	extended := Builtin().With(override, ventilated)

	for _, c := range []struct {
		in   *Catalog
		name string
		want float64
	}{
		{extended, "PH522F0250 EZ401U", 111}, {extended, "PH522F0250 EZ401B", 222},
		{Builtin(), "PH522F0250 EZ401B", 200},
	} {
		if drive, _ := c.in.Find(c.name); len(drive.Ratings) != 2 || drive.Ratings[0].M2acc != c.want {
			t.Errorf("%s: %d windings, M2acc %g; want 2 and %g", c.name, len(drive.Ratings), drive.Ratings[0].M2acc,
				c.want)
		}
	}
	if n := len(extended.Ratings()); n != 892 {
		t.Errorf("%d rows, want 892", n)
	}
}

func TestABadRatingNamesItsColumn(t *testing.T) {
	for column, spoil := range map[string]func(*Record){
		"M2acc":    func(r *Record) { r.M2acc = "" },
		"M2N":      func(r *Record) { r.M2N = "0" },
		"a_th":     func(r *Record) { r.Ath = "-1" },
		"S":        func(r *Record) { r.S = "NaN" },
		"M2NOT":    func(r *Record) { r.M2NOT = "Inf" },
		"J1":       func(r *Record) { r.J1 = "1/2" },
		"eta":      func(r *Record) { r.Eta = "93" },
		"i_exact":  func(r *Record) { r.I = "250" },
		"n1maxDBV": func(r *Record) { r.N1maxDBV = "9000" },
		"family":   func(r *Record) { r.Family = "PHK" },
		"gear":     func(r *Record) { r.Gear = "PH622F0250" },
	} {
		record := sampleRecord(t)
		spoil(&record)
		_, err := record.Rating()
		if bad, ok := errors.AsType[*RecordError](err); !ok || bad.Column != column {
			t.Errorf("%s: got %v", column, err)
		}
	}
}

func TestNearestHintsAtTheIntendedDrive(t *testing.T) {
	if hints := Builtin().Nearest("PH522F025 EZ401U"); !slices.Contains(hints, "PH522F0250 EZ401U") {
		t.Errorf("hints %v", hints)
	}
	if hints := Builtin().Nearest("Power cable 5 m"); hints != nil {
		t.Errorf("hints %v for a cable", hints)
	}
}
