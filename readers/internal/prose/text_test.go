package prose_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/axischeck/axischeck/readers/internal/prose"
)

func fateOf(text string) string {
	said := prose.Read(text)
	var parts []string
	for _, c := range said.Conditions {
		stated := fmt.Sprintf("%.4g", c.Reading.Value)
		if !c.Input.IsFigure() {
			stated = c.Input.Words[c.Choice.Value]
		}
		parts = append(parts, c.Input.Name+"="+stated)
	}
	if said.Doubt != "" {
		parts = append(parts, "doubt")
	}
	return strings.Join(parts, " ")
}

// The texts are invented and model-labelled.
func TestTheFatesOfText(t *testing.T) {
	for want, texts := range map[string][]string{
		"ambient=50 atex=yes": {"Alle Achsen: Umgebung max. 50 °C, Ex-Zone 22"},
		"ambient=45": {
			"Ambient temperature up to 45°C", "Umgebungstemperatur: 5…45 °C", "Umgebungstemp. [°C]: 45",
			"The hall reaches 113 °F ambient in summer.", "45 °C Umgebung", "Ofenlinie 3 - Umgebung 45 °C",
		},
		"hours_per_day=24":    {"3 shifts", "Dreischichtbetrieb", "3-Schicht-Betrieb", "runs 24/7", "24 h/Tag"},
		"hours_per_day=16":    {"Betriebsdauer: 16 h/Tag", "two shifts", "16 hours per day"},
		"altitude=1800":       {"Aufstellhöhe 1800 m", "Site is 1800 m above sea level"},
		"atex=yes":            {"ATEX zone 22", "ATEX: ja", "explosionsgefährdeter Bereich"},
		"atex=no":             {"kein ATEX", "ATEX: no", "Non-ATEX area"},
		"mounting=EL5":        {"Einbaulage EL5", "Mounting position: EL5"},
		"service_factor=1.5":  {"Betriebsfaktor 1,5"},
		"L10h_required=3e+04": {"Lagerlebensdauer min. 30000 h"},
		"doubt": {
			"torques are at the motor shaft", "Alle Werte motorseitig", "Momente am Motor gemessen", "Motor torques",
			"3:1 belt stage", "zusätzlich Vorgelege i=2", "zwei Antriebe, Master/Slave", "side load 9 kN",
			"Werkstück bis 40 kg", "Pause nur 0,2 s", "Hebel 120 mm", "Produkt 180 °C", "ATEX tbd",
			"Radial force: 5000", "Aufstellhöhe 1.500 m", "Umgebung min. 5 °C",
		},
		"": {
			"wie KT 180", "Stecker 90° gedreht", "Kabel 5 m", "Motor mit Bremse", "Stecker am Motor links",
			"Stand: 12.03.2026", "Maßstab 1:10", "Lieferung 12:30", "Pos. 3 geändert",
			"Alle Werte ohne Sicherheitszuschlag.",
			"Werte am Getriebeabtrieb", "10 % Rabatt", "Zone 2 conveyor", "Projekt: A-26-0418", "2 in stock", "ATEX: -",
			"Fahrprofil jeweils 1/3 - 1/3 - 1/3", "Gearmotor output torques", "Faster bridge for 2027 model",
		},
	} {
		for _, text := range texts {
			if got := fateOf(text); got != want {
				t.Errorf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}

func FuzzText(f *testing.F) {
	f.Add("Umgebung max. 50 °C, Ex-Zone 22. 3 shifts - i=3:1")
	f.Fuzz(func(t *testing.T, text string) {
		for _, c := range prose.Read(text).Conditions {
			if math.IsNaN(c.Reading.Value) || math.IsInf(c.Reading.Value, 0) {
				t.Errorf("%q gives %v", text, c.Reading)
			}
		}
	})
}
