package signature_test

import (
	"testing"

	"github.com/axischeck/axischeck/internal/signature"
)

// Stored workbooks carry these titles, so a catalog may not reword them.
func TestTheTitlesOfReleasedWorkbooksAreStillKnown(t *testing.T) {
	for place, titles := range [][]string{
		{"Check: verdict", "Prüfung: Ergebnis"},
		{"Check: speed utilisation", "Prüfung: Auslastung Drehzahl"},
		{"Check: torque utilisation", "Prüfung: Auslastung Drehmoment"},
		{"Check: thermal utilisation", "Prüfung: Auslastung thermisch"},
		{"Check: shaft utilisation", "Prüfung: Auslastung Welle"},
		{"Check: assured bearing life", "Prüfung: Lagerlebensdauer"},
		{"Check: findings", "Prüfung: Befunde"},
		{"Check: not checked", "Prüfung: nicht geprüft"},
		{"Check: suggested drive", "Prüfung: Antriebsvorschlag"},
		{"Check: axis", "Prüfung: Achse"},
	} {
		for _, title := range titles {
			if got := signature.Column(title); got != place {
				t.Errorf("the column %q is number %d, want %d", title, got, place)
			}
		}
	}
	for place, names := range [][]string{
		{"Check summary", "Prüfübersicht"},
		{"Check findings", "Prüfbefunde (axischeck)"},
		{"Check calculation", "Prüfberechnung"},
	} {
		for _, name := range names {
			if got := signature.Sheet(name); got != place {
				t.Errorf("the sheet %q is number %d, want %d", name, got, place)
			}
		}
	}
}
