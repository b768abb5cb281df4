package words

import (
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// Section is a part of an axis's calculation.
type Section struct {
	Title string
	Lines []Line
}

// Line is a label, what stands after it, and a remark.
type Line struct {
	Label, Text, Remark string
	Status              rules.Status // set for the line that closes a check
}

const maxListedSegments = 50

// Explain writes out the calculation that gave an axis its result.
func (l Language) Explain(axis *pipeline.Axis) []Section {
	figures := axis.Result.Figures
	sections := []Section{
		{l.T("Inputs", "Eingaben"), l.inputLines(axis)},
		{l.T("Cycle", "Zyklus"), l.cycleLines(axis)},
		{l.T("Ratings", "Kennwerte"), l.ratingLines(axis)},
		{l.T("Factors", "Faktoren"), l.factorLines(axis)},
		{l.T("Derived figures (* marks the application's)", "Abgeleitete Größen (* kennzeichnet die der Anwendung)"), l.stepLines(figures)},
		{l.T("Checks", "Prüfungen"), l.checkLines(axis)},
		{l.T("Estimated or left open", "Geschätzt oder offen"), l.openLines(axis)},
	}
	return slices.DeleteFunc(sections, func(s Section) bool { return len(s.Lines) == 0 })
}

// Exact shows a figure with enough digits to redo a calculation.
func (l Language) Exact(value float64) string { return l.Digits(value, 5) }

func (l Language) inputLines(axis *pipeline.Axis) (lines []Line) {
	for _, column := range readers.Columns() {
		if column.Field.Has(rules.Machine|rules.Name|rules.SegmentFields) || column.Name != column.Field.String() {
			continue
		}
		value, state := l.inputValue(axis, column)
		if state == rules.Blank {
			continue
		}
		if state == rules.Unknown {
			value = l.T("unreadable", "unlesbar")
		}
		where := "--set"
		if cell, ok := axis.Cell(rules.Ref{Field: column.Field}); ok && !axis.Assumed.Has(column.Field) {
			where = cell.From(axis.Table.Sheet)
		}
		lines = append(lines, Line{Label: column.Name, Text: value, Remark: where + ", " + l.Field(column.Field)})
	}
	return lines
}

func (l Language) inputValue(axis *pipeline.Axis, column *readers.Column) (string, rules.State) {
	if number := axis.Number(column.Field); number != nil {
		return l.WithUnit(l.Digits(number.Value, 7), column.Unit()), number.State
	}
	words := column.Choices(l.German)
	switch {
	case column.Field == rules.Mounting:
		return words[max(0, axis.Mounting.Value-1)], axis.Mounting.State
	case column.Field == rules.Mode:
		return words[axis.Mode.Value], axis.Mode.State
	case column.Field == rules.Seal:
		return words[axis.Seal.Value], axis.Seal.State
	case column.Field == rules.ATEX && axis.ATEX.Value:
		return words[1], axis.ATEX.State
	case column.Field == rules.ATEX:
		return words[0], axis.ATEX.State
	case axis.Drive == "":
		return "", rules.Blank
	default:
		return axis.Drive, rules.Given
	}
}

func (l Language) cycleLines(axis *pipeline.Axis) (lines []Line) {
	cycle := axis.Result.Figures.Cycle
	for i, phase := range cycle[:min(len(cycle), maxListedSegments)] {
		parts := []string{"t = " + l.WithUnit(l.Exact(phase.Time), "s"), "n2 = " + l.WithUnit(l.Exact(phase.Speed), "rpm"), "M2 = " + l.WithUnit(l.Exact(phase.Torque), "Nm")}
		if phase.Axial != 0 || phase.Radial != 0 {
			parts = append(parts, "F2ax = "+l.WithUnit(l.Exact(phase.Axial), "N"), "F2rad = "+l.WithUnit(l.Exact(phase.Radial), "N"))
		}
		line := Line{Label: l.Count(i + 1), Text: strings.Join(parts, "; "), Remark: l.T("from the move", "aus der Bewegung")}
		if cell, ok := axis.Cell(rules.Ref{Field: rules.SegmentTime, Segment: i}); ok {
			line.Remark = l.T("from ", "ab ") + cell.From(axis.Table.Sheet)
		} else if len(axis.Segments) > 0 {
			line.Remark = ""
		}
		lines = append(lines, line)
	}
	if more := len(cycle) - maxListedSegments; more > 0 {
		lines = append(lines, Line{Label: "…", Text: l.T("{0} more segments, all of which count", "{0} weitere Abschnitte, die alle eingehen", l.Count(more))})
	}
	return lines
}

func (l Language) ratingLines(axis *pipeline.Axis) (lines []Line) {
	drive := axis.Result.Drive
	for _, r := range drive.Ratings {
		lines = append(lines, Line{Label: "n1N = " + l.Number(r.N1N), Remark: r.Motor + ", " + l.T("source: ", "Quelle: ") + r.Source, Text: l.assignments(
			"i η M2N M20 S a_th M2acc M2NOT n1maxDBH n1maxDBV n1maxZB J1/10⁻⁴", r.I, r.Eta, r.M2N, r.M20, r.S, r.Ath, r.M2acc, r.M2NOT, r.N1maxDBH, r.N1maxDBV, r.N1maxZB, r.J1)})
	}
	if s := drive.Shaft; s != nil {
		lines = append(lines, Line{Label: l.T("Shaft", "Welle"), Remark: l.T("{0} {1}, bearing {2}", "{0} {1}, Lager {2}", s.Series, l.Count(s.Size), s.Bearing),
			Text: l.assignments("z2 F2ax100 F2rad100 F2radacc M2k100 M2kacc", s.Z2, s.F2ax100, s.F2rad100, s.F2radAcc, s.M2k100, s.M2kAcc)})
	}
	return lines
}

func (l Language) assignments(symbols string, values ...float64) string {
	parts := strings.Fields(symbols)
	for i := range parts {
		parts[i] += " = " + l.Exact(values[i])
	}
	return strings.Join(parts, "; ")
}

func (l Language) factorLines(axis *pipeline.Axis) (lines []Line) {
	if axis.Result.Drive.Family == nil {
		return nil
	}
	for _, factor := range l.Factors(axis, axis.Result.Figures) {
		lines = append(lines, Line{Label: factor.Symbol, Text: l.Exact(factor.Value), Remark: factor.Why + l.T(", family ", ", Baureihe ") + axis.Result.Drive.Family.Name})
	}
	return lines
}

// worked shows a formula in symbols, then in numbers, then its value.
func (l Language) worked(formula rules.Formula, figures *rules.Figures, value float64, unit string) string {
	result := l.WithUnit(l.Exact(value), unit)
	if formula == "" {
		return result
	}
	if l.German {
		formula = rules.Formula(strings.ReplaceAll(string(formula), "9.55", "9,55"))
	}
	if !strings.Contains(string(formula), " ") {
		return formula.String() + " = " + result
	}
	return formula.String() + " = " + formula.Fill(figures, func(value float64) string {
		if value < 0 {
			return "(" + l.Exact(value) + ")"
		}
		return l.Exact(value)
	}) + " = " + result
}

func (l Language) stepLines(figures *rules.Figures) (lines []Line) {
	for _, step := range figures.Steps() {
		lines = append(lines, Line{Label: step.Symbol, Text: l.worked(step.Formula, figures, step.Value, step.Unit), Remark: l.origin(step)})
	}
	return lines
}

func (l Language) origin(step rules.Step) string {
	switch step.Origin {
	case rules.AsTyped:
		return l.T("as typed", "wie eingegeben")
	case rules.WorstCase:
		return l.T("not known: the worst case", "nicht bekannt: der ungünstigste Fall")
	case rules.Largest:
		return l.T("the largest of the cycle", "Höchstwert des Zyklus")
	case rules.BySegment:
		return l.T("the cubic mean of the segments' moments", "kubischer Mittelwert der Momente aller Abschnitte")
	case rules.WorstWindow:
		return l.T("the largest in any duty window of the repeating cycle (ours)", "Höchstwert über alle Zeitfenster des wiederholten Zyklus (unsere Regel)")
	case rules.WithRotor:
		return l.T("as M2eff*, with J1·i²·η added to J_load (ours)", "wie M2eff*, mit J1·i²·η zusätzlich zu J_load (unsere Regel)")
	case rules.Estimate:
		return l.T("estimated (ours)", "geschätzt (unsere Regel)")
	case rules.FromTable:
		return l.T("30 000 h for r > 1.5, 20 000 h for r > 1.25, 10 000 h for r ≥ 1", "30 000 h für r > 1,5; 20 000 h für r > 1,25; 10 000 h für r ≥ 1")
	default:
		if step.Symbol == "λ" {
			return l.T("inertia ratio", "Trägheitsverhältnis")
		}
		return ""
	}
}

func (l Language) checkLines(axis *pipeline.Axis) (lines []Line) {
	for i := range axis.Result.Findings {
		f := &axis.Result.Findings[i]
		if f.Status == rules.Skipped {
			continue
		}
		head := Line{Label: f.Rule.ID, Text: l.Finding(axis, f), Status: f.Status}
		if f.Rule.Ours {
			head.Remark = l.T("our rule", "unsere Regel")
		}
		if f.Rule.Limit != "" && f.Figures.Rating != axis.Result.Figures.Rating {
			head.Remark = Sentences(head.Remark, "n1N = "+l.Number(f.Figures.Rating.N1N))
		}
		lines = append(lines, head)
		if f.Rule.Actual != "" && !math.IsNaN(f.Actual) {
			lines = append(lines, Line{Text: l.T("actual: ", "Istwert: ") + l.worked(f.Rule.Actual, f.Figures, f.Actual, f.Rule.Unit)})
		}
		if f.Rule.Limit != "" && !math.IsNaN(f.Limit) && f.Reason != rules.NoThermalReserve {
			lines = append(lines, Line{Text: l.T("limit: ", "Grenzwert: ") + l.worked(f.Rule.Limit, f.Figures, f.Limit, f.Rule.Unit)})
		}
	}
	return lines
}

func (l Language) openLines(axis *pipeline.Axis) (lines []Line) {
	result := &axis.Result
	for i := range result.Problems {
		line := Line{Label: l.T("Problem", "Fehler"), Text: l.Problem(axis, &result.Problems[i])}
		if cell, ok := axis.Cell(result.Problems[i].Ref); ok {
			line.Remark = cell.From(axis.Table.Sheet)
		}
		lines = append(lines, line)
	}
	if result.Figures.MOpEstimated {
		lines = append(lines, Line{Label: "M_op", Text: l.T("Estimated from the selection table; the motor's curve would be exact.", "Aus der Auswahltabelle geschätzt; genau wäre die Motorkennlinie.")})
	}
	var open rules.Field
	for i := range result.Findings {
		open |= result.Findings[i].Open
	}
	var names []string
	for field := range (open &^ rules.Drive).Each() {
		names = append(names, field.String())
	}
	if len(names) > 0 {
		lines = append(lines, Line{Label: l.T("Open", "Offen"), Text: l.T("{0}: the figures above are the worst case.", "{0}: Die Werte oben gelten für den ungünstigsten Fall.", strings.Join(names, ", "))})
	}
	if skipped := l.NotChecked(result); skipped != "" {
		lines = append(lines, Line{Label: l.Verdict(rules.Skipped), Text: skipped})
	}
	return lines
}
