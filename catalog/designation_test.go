package catalog

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"
)

var designations = []struct{ typed, family, name, bearing string }{
	{"PH522F0250 EZ401U", "PH", "PH522F0250 EZ401U", "S"},
	{" ph522 f 0250_ez401u ", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250\u00A0EZ401UDAPM4O096", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250 EZ401 B", "PH", "PH522F0250 EZ401B", "S"},
	{"STÖBER PH522F0250/EZ401U mit Bremse", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250 EZ401U D AP M4 O 096", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250 EZ401U (6000 rpm)", "PH", "PH522F0250 EZ401U", "S"},
	{"PH1032F0240EZ805U", "PH", "PH1032F0240 EZ805U", "S"},
	{"PHV933F0910 EZ703U", "PHV", "PHV933F0910 EZ703U", "S"},
	{"PH821F0070K202VF0340EZ303U", "PHK", "PH821F0070 K202VF0340 EZ303U", "S"},
	{"PHQ531SFVS0055 K102VF0100 EZ401U", "PHQK", "PHQ531SFVS0055 K102VF0100 EZ401U", "V"},
	{"PHQ1231F0060 K913VF0950 EZ802U", "PHQK", "PHQ1231F0060 K913VF0950 EZ802U", "S"},
	{"p731spzs0050kx701vf0030mfez703b", "PKX", "P731SPZS0050 KX701VF0030 MF EZ703B", "Z"},
}

func TestParse(t *testing.T) {
	for _, c := range designations {
		d, err := Parse(c.typed)
		if err != nil || d.Family.Name != c.family || d.String() != c.name || d.Shaft.Bearing != c.bearing {
			t.Errorf("Parse(%q) = %v, %v; want %+v", c.typed, d, err, c)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for typed, want := range map[string]error{
		"":                                      ErrMalformed,
		"PH522F0250":                            ErrMalformed,
		"PH522F0250 EZ401":                      ErrMalformed,
		"PH522F0250 EZ401 Bremse":               ErrMalformed,
		"PH522F0250 EZ501U -> EZ401U":           ErrMalformed,
		"PH522F0250 EZ501U/EZ401U":              ErrMalformed,
		"PH522F0250 EZ501U oder 401U":           ErrMalformed,
		"PH522F0250 EZ401U alt":                 ErrMalformed,
		"PH522F0250 EZ401U 6000":                ErrMalformed,
		"PH522F025O EZ401U":                     ErrMalformed,
		"PH622F0250 EZ401U":                     ErrMalformed, // no size 6
		"PHQ731SFVS0055 K202VF0115 EZ401U":      ErrMalformed, // V is for sizes 4 and 5
		"P231SGDS0050 KX301VF0010 MF EZ301U":    ErrMalformed, // D starts at size 3
		"P731SGZR0050 KX701VF0030 MF EZ703U":    ErrMalformed, // never Z with R
		"P731SGSS0050 KX701VF0030 EZ703U":       ErrMalformed,
		"PH522F0250 EZ401U / PH722F0280 EZ702U": ErrMalformed,
		"P731SGSS0050 EZ703U":                   ErrUnsupported,
		"P321SGR0050 EZ301U":                    ErrUnsupported,
		"PHQ731SFSS0220 EZ501U":                 ErrUnsupported,
		"PH721F0040 KX701VF0010 MF EZ501U":      ErrUnsupported,
		"K202VF0340 EZ303U":                     ErrUnsupported,
	} {
		if _, err := Parse(typed); !errors.Is(err, want) {
			t.Errorf("Parse(%q): %v, want %v", typed, err, want)
		}
	}
}

func TestResemblesDesignation(t *testing.T) {
	for text, want := range map[string]bool{
		"PH522": true, "PH522F025 EZ401U": true, "Getriebemotor PH522F0250 EZ401U": true, "K202VF0340 EZ303U": true,
		"EZ401U":          true,
		"Power cable 5 m": false, "Cable for EZ401U": false, "SD6A26TEX": false, "Pos 100": false, "P-0012345": false,
	} {
		if got := ResemblesDesignation(text); got != want {
			t.Errorf("ResemblesDesignation(%q) = %v", text, got)
		}
	}
}

func FuzzDesignation(f *testing.F) {
	for _, c := range designations {
		f.Add(c.typed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		d, err := Parse(text)
		if err != nil {
			return
		}
		d.Winding = 0
		if again, err := Parse(d.String()); err != nil || again != d {
			t.Errorf("%q reads as %v, which reads as %v, %v", text, d, again, err)
		}
		if !ResemblesDesignation(text) {
			t.Errorf("%q is a designation, but would be taken for another line", text)
		}
	})
}

func TestTheWindingAfterAName(t *testing.T) {
	for _, tail := range []string{
		" (6000 rpm)", " (6000 1/min)", ", 6.000 U/min", " (6000 rpm): motor EZ301U → EZ401U, highest utilisation 80 %",
	} {
		if d, err := Parse("PH521F0100 EZ401U" + tail); err != nil || d.Winding != 6000 {
			t.Errorf("%q: winding %g, %v", tail, d.Winding, err)
		}
	}
}

func TestAnEarlierPHQ8HasLowerPeakLoads(t *testing.T) {
	for gear, want := range map[string][2]float64{"PHQ821F0055": {27778, 3500}, "PHQ831SFSS0055": {33333, 4183}} {
		if d, _ := Parse(gear + " K402VF0100 EZ501U"); [2]float64{d.Shaft.F2radAcc, d.Shaft.M2kAcc} != want {
			t.Errorf("%s: %+v", gear, d.Shaft)
		}
	}
}

func TestBearingOptions(t *testing.T) {
	for name, want := range map[string]string{
		"P731SGSR0050 KX701VF0030 MF EZ703U": "[P731SGDR0050 KX701VF0030 MF EZ703U]",
		"PHQ531F0055 K102VF0100 EZ401U":      "[PHQ531SFVS0055 K102VF0100 EZ401U]",
		"PH522F0250 EZ401U":                  "[]",
	} {
		if d, _ := Parse(name); fmt.Sprint(d.BearingOptions()) != want {
			t.Errorf("%s: %v", name, d.BearingOptions())
		}
	}
}

func TestTheMotorSideIsCloseToEveryBuiltInRow(t *testing.T) {
	for _, r := range Builtin().Ratings() {
		sides := r.MotorSide()
		side := sides[slices.IndexFunc(sides, func(s *Rating) bool { return s.N1N == r.N1N })]
		if side.Eta != r.Eta || math.Abs(side.I/r.I-1) > 0.02 || math.Abs(side.M2N/r.M2N-1) > 0.06 ||
			math.Abs(side.M20/r.M20-1) > 0.06 {
			t.Errorf("%v: η %g, i %g, M2N %g, M20 %g", r, side.Eta, side.I, side.M2N, side.M20)
		}
	}
}
