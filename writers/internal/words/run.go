package words

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/catalog"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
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
	var defaults, mappings, cycles, catalogs []string
	for _, d := range read.Set {
		defaults = append(defaults, r.titleOf(d.Column)+" = "+d.Value)
	}
	for _, m := range read.Map {
		mappings = append(mappings, m.Header+" = "+strings.Replace(r.titleOf(m.Column), "ignore", r.T("left out", "ausgelassen"), 1))
	}
	for _, file := range append([]readers.CycleFile{{Path: read.Cycles}}, read.CycleFiles...) {
		if file.Path != "" {
			cycles = append(cycles, filepath.Base(file.Path))
		}
	}
	for _, path := range r.Catalogs {
		catalogs = append(catalogs, filepath.Base(path))
	}
	if r.Customer && catalogs != nil {
		catalogs = []string{r.T("yes; each axis names its source", "ja; jede Achse nennt ihre Quelle")}
	}
	add(r.T("Assumed for blanks", "Für leere Zellen gesetzt"), defaults...)
	add(r.T("Headers mapped", "Zugeordnete Überschriften"), mappings...)
	add(r.T("Only the sheet", "Nur das Blatt"), read.Sheet)
	add(r.T("Decimal mark", "Dezimalzeichen"), r.T(string(read.Decimal), strings.NewReplacer("point", "Punkt", "comma", "Komma").Replace(string(read.Decimal))))
	add(r.T("Cycles from", "Zyklen aus"), cycles...)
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

// ForCustomer returns the run in the customer's wording.
func (r Run) ForCustomer() Run {
	r.Customer = true
	return r
}

// Tasks counts what the customer has to do.
type Tasks struct{ Answers, Corrections, Doubts int }

// Add counts the items of an axis.
func (t *Tasks) Add(items []Item) {
	for _, item := range items {
		switch {
		case item.Question != nil:
			t.Answers++
		case item.Problem != nil:
			t.Corrections++
		case item.Doubt != nil:
			t.Doubts++
		}
	}
}

// Tasks says them in one line, with the axes that need another drive or load.
func (l Language) Tasks(t Tasks, failing int) string {
	var parts []string
	add := func(count int, one, many phrase) {
		if count == 1 {
			parts = append(parts, l.Title(one))
		} else if count > 1 {
			parts = append(parts, l.T(many.EN, many.DE, l.Count(count)))
		}
	}
	add(t.Answers, both("give 1 answer", "1 Antwort eintragen"), both("give {0} answers", "{0} Antworten eintragen"))
	add(t.Corrections, both("make 1 correction", "1 Korrektur vornehmen"), both("make {0} corrections", "{0} Korrekturen vornehmen"))
	add(t.Doubts, both("confirm 1 entry", "1 Angabe bestätigen"), both("confirm {0} entries", "{0} Angaben bestätigen"))
	add(failing, both("review 1 axis that fails", "1 nicht bestandene Achse überarbeiten"), both("review {0} axes that fail", "{0} nicht bestandene Achsen überarbeiten"))
	if len(parts) == 0 {
		return l.T("No answer and no correction is needed.", "Es sind keine Antworten und keine Korrekturen nötig.")
	}
	return l.T("Please {0}.", "Bitte {0}.", l.List(parts))
}

// Worked names the formulas that we worked out, since they were saved without a result.
func (l Language) Worked(w WorkedCells) []string {
	cells, count := w.Names, w.Count
	if count == 0 {
		return nil
	}
	if count > len(cells) {
		cells = append(slices.Clip(cells), "…")
	}
	return []string{l.T("Formulas that were saved without a result, and that we worked out ({0}): {1}", "Formeln, die ohne Ergebnis gespeichert waren und die wir berechnet haben ({0}): {1}",
		l.Count(count), strings.Join(cells, ", "))}
}

// WorkedCells gathers those of a list.
type WorkedCells struct {
	Names []string
	Count int
}

// Add takes in those of an axis.
func (w *WorkedCells) Add(axis *pipeline.Axis) {
	const named = 30
	for _, cell := range axis.Worked {
		if w.Count++; w.Count <= named {
			w.Names = append(w.Names, cell.From(""))
		}
	}
}
