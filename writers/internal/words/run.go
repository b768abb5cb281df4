package words

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/rules"
)

// Run is what an output says about how it was made.
type Run struct {
	Language
	Version  string
	Options  pipeline.Options
	Catalogs []string
}

// Settings lists the settings that shape the results, and the catalog and program behind them.
func (r Run) Settings() []Line {
	read, check := r.Options.Read, r.Options.Rules
	strict := r.T("no: a missing emergency torque or shaft force is listed as not checked", "nein: fehlendes Not-Aus-Moment und fehlende Wellenkräfte gelten als nicht geprüft")
	if check.Strict {
		strict = r.T("yes: a missing emergency torque or shaft force is incomplete", "ja: fehlendes Not-Aus-Moment und fehlende Wellenkräfte gelten als unvollständig")
	}
	lines := []Line{
		{Label: r.T("Warning above", "Warnung über"), Text: r.Digits(cmp.Or(check.WarnAt, rules.DefaultWarnAt), 6) + r.T(" % of a limit", " % eines Grenzwerts")},
		{Label: r.T("Strict", "Streng"), Text: strict},
	}
	add := func(label string, values ...string) {
		if text := strings.Join(values, "; "); text != "" {
			lines = append(lines, Line{Label: label, Text: text})
		}
	}
	var defaults, mappings, catalogs []string
	for _, d := range read.Set {
		defaults = append(defaults, d.Column+" = "+d.Value)
	}
	for _, m := range read.Map {
		mappings = append(mappings, m.Header+" = "+m.Column)
	}
	for _, path := range r.Catalogs {
		catalogs = append(catalogs, filepath.Base(path))
	}
	add(r.T("Assumed for blanks", "Für leere Zellen gesetzt"), defaults...)
	add(r.T("Headers mapped", "Zugeordnete Überschriften"), mappings...)
	add(r.T("Only the sheet", "Nur das Blatt"), read.Sheet)
	add(r.T("Decimal mark", "Dezimalzeichen"), r.T(string(read.Decimal), strings.NewReplacer("point", "Punkt", "comma", "Komma").Replace(string(read.Decimal))))
	if read.Cycles != "" {
		add(r.T("Cycles from", "Zyklen aus"), filepath.Base(read.Cycles))
	}
	add(r.T("Catalog edition", "Katalogausgabe"), catalog.Edition)
	add(r.T("Added ratings", "Ergänzte Kennwerte"), catalogs...)
	add(r.T("Program", "Programm"), strings.TrimSpace("axischeck "+r.Version))
	return lines
}

// Verdicts are the verdicts, worst first.
var Verdicts = []rules.Status{rules.Fail, rules.Incomplete, rules.Warn, rules.Pass}

// LoadModules are the modules that have a utilisation, in the order of every output.
var LoadModules = [...]rules.Module{rules.Speed, rules.Torque, rules.Thermal, rules.Shaft}

// Tally counts axes by verdict.
type Tally [rules.Fail + 1]int

// Total counts them all.
func (t *Tally) Total() (total int) {
	for _, count := range t {
		total += count
	}
	return total
}

// Tally says the counts in one line.
func (l Language) Tally(t *Tally) string {
	var parts []string
	for _, verdict := range Verdicts {
		parts = append(parts, l.Count(t[verdict])+" "+l.T(verdict.String(), strings.Replace(l.Status(verdict), "Warnung", "mit Warnung", 1)))
	}
	return l.Axes(t.Total()) + ": " + strings.Join(parts, ", ")
}

// Unmarked says which lines were no axis and how many axes were hidden.
func (l Language) Unmarked(otherLines, hidden int) (lines []string) {
	if otherLines > 0 {
		lines = append(lines, l.T("Lines that are no axis (no drive designation, no load data): {0}", "Zeilen, die keine Achse sind (keine Typenbezeichnung, keine Lastdaten): {0}", l.Count(otherLines)))
	}
	if hidden > 0 {
		lines = append(lines, l.T("Axes that are hidden or filtered out, and were checked too: {0}", "Ausgeblendete oder weggefilterte Achsen, die mitgeprüft wurden: {0}", l.Count(hidden)))
	}
	return lines
}
