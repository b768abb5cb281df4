package readers

import (
	"strings"
	"testing"
)

// headerExamples map a header to its column and, after a space, its unit.
var headerExamples = map[string]string{
	"M2acc": "M2acc", " m2 ACC ": "M2acc", "M2acc*": "M2acc", "M₂acc": "M2acc", "Acceleration\ntorque": "M2acc", "Beschleunigungsdrehmoment": "M2acc",
	"n2m*": "n2m", "n2m,1*": "n2_1", "n2_12": "n2_12", "M2,3*": "M2_3", "t1*": "t_1", "F2rad,2*": "F2rad_2", "F2ax_100": "F2ax_100", "Zeit 4": "t_4",
	"t_0": "t_0", "M2_0": "M2_0", "n2_00": "n2_0", "M20 [Nm]": "", "M20* [Nm]": "",
	"F2rad,eq*": "F2rad_eq", "AEQUIVALENTES MOMENT": "M2eq", "Aufstellho\u0308he": "altitude", "Hours per day": "hours_per_day", "Typenbezeichnung:": "drive",
	"F2rad [kN]": "F2rad [kN]", "Radialkraft (kN)": "F2rad (kN)", "Radialkraft in kN": "F2rad in kN", "F2rad / kN": "F2rad kN", "F2rad_kN": "F2rad kN",
	"F2rad\nkN": "F2rad kN", "M2acc* [Nm]": "M2acc [Nm]", "n2m [1/min]": "n2m [1/min]", "n2m 1/min": "n2m 1/min", "ED [%]": "ED [%]", "ED%": "ED %",
	"Radialkraft (F2rad) [kN]": "F2rad [kN]", "F2rad (peak)": "F2rad", "Antrieb / Drive": "drive", "Lastwechsel/h": "load_changes /h",
	"t_acc [min]": "t_acc [min]", "F2rad [kp]": "F2rad [kp]", "Mounting (EL1-EL6)": "mounting",
	"t_acc min": "", "M2acc permitted": "", "F2rad100": "", "M20": "", "M2N": "", "Price": "", "t": "", "": "",
}

func TestMatchHeader(t *testing.T) {
	for header, want := range headerExamples {
		got := ""
		if h, ok := matchHeader(header, false); ok {
			got = strings.TrimSpace(h.name() + " " + h.unit)
		}
		if got != want {
			t.Errorf("%q reads as %q, want %q", header, got, want)
		}
	}
}

func TestEveryNameOfAColumnLeadsToIt(t *testing.T) {
	for _, column := range columns {
		for _, name := range append(strings.Split(column.alsoKnownAs, ","), column.Name, column.Title, column.TitleDE) {
			if h, _ := matchHeader(name, column.isSegment()); name != "" && h.column != column {
				t.Errorf("%q does not lead to %s", name, column.Name)
			}
		}
	}
}

func FuzzHeader(f *testing.F) {
	for header := range headerExamples {
		f.Add(header, false)
	}
	f.Fuzz(func(t *testing.T, header string, inCycle bool) {
		h, ok := matchHeader(header, inCycle)
		if !ok {
			_ = new(Table).suspect(header)
			return
		}
		if again, ok := matchHeader(h.name(), inCycle); !ok || !again.sameField(h) {
			t.Errorf("%q reads as %s, which does not read as itself", header, h.name())
		}
	})
}
