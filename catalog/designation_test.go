package catalog

import (
	"errors"
	"testing"
)

var designations = []struct{ typed, family, name, bearing string }{
	{"PH522F0250 EZ401U", "PH", "PH522F0250 EZ401U", "S"},
	{" ph522 f 0250_ez401u ", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250\u00A0EZ401UDAPM4O096", "PH", "PH522F0250 EZ401U", "S"},
	{"PH522F0250 EZ401 B", "PH", "PH522F0250 EZ401B", "S"},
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
		"PH522": true, "PH522F025 EZ401U": true, "Getriebemotor PH522F0250 EZ401U": true, "K202VF0340 EZ303U": true, "EZ401U": true,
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
		if again, err := Parse(d.String()); err != nil || again != d {
			t.Errorf("%q reads as %v, which reads as %v, %v", text, d, again, err)
		}
		if !ResemblesDesignation(text) {
			t.Errorf("%q is a designation, but would be taken for another line", text)
		}
	})
}
