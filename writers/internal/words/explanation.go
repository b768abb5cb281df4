package words

import (
	"math"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/limit"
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
	figures := shownFigures(&axis.Result)
	sections := []Section{
		{l.T("Inputs"), l.inputLines(axis)},
		{l.T("Cycle"), l.cycleLines(axis)},
		{l.T("Ratings"), l.ratingLines(axis)},
		{l.T("Factors"), l.factorLines(axis)},
		{l.T("Derived figures (* marks the application's)"), l.stepLines(figures)},
		{l.T("Checks"), l.checkLines(axis)},
		{l.T("Estimated or left open"), l.openLines(axis)},
	}
	for _, section := range sections[2:6] {
		for i := range section.Lines {
			if line := &section.Lines[i]; line.Status == rules.Skipped {
				line.Label, line.Text = l.Symbols(line.Label), l.Symbols(line.Text)
			}
		}
	}
	return slices.DeleteFunc(sections, func(s Section) bool { return len(s.Lines) == 0 })
}

// Exact shows a figure with enough digits to redo a calculation.
func (l Language) Exact(value float64) string { return l.Digits(value, 5) }

func (l Language) inputLines(axis *pipeline.Axis) (lines []Line) {
	for _, column := range readers.Columns() {
		ref := column.Input().Ref
		if column.Field.Has(rules.Machine|rules.Name|rules.SegmentFields) || column.Name != ref.String() ||
			axis.State(column) == rules.Blank {
			continue
		}
		line := Line{Label: l.Input(axis, ref), Text: l.InputValue(axis, column), Remark: l.originOf(axis, column)}
		if title := l.ColumnTitle(ref); title != line.Label {
			line.Remark += ", " + title
		}
		lines = append(lines, line)
	}
	return append(lines, l.leftOutLines(axis)...)
}

// originOf says where an input has its value from.
func (l Language) originOf(axis *pipeline.Axis, column *readers.Column) string {
	ref := column.Input().Ref
	switch cell, hasCell := axis.Cell(ref); {
	case slices.ContainsFunc(axis.Typical, func(a rules.Assumption) bool { return a.Ref == ref }):
		return l.T("typical value")
	case column.Input().IsPreset(&axis.Axis):
		return l.preset()
	case !hasCell:
		return l.T("from an answer or a header")
	case slices.Contains(axis.Worked, cell):
		return cell.From(axis.Table.Sheet) + l.T(", a formula without a stored result that we worked out")
	default:
		return cell.From(axis.Table.Sheet)
	}
}

// preset says where a value came from that no cell holds.
func (l Language) preset() string {
	if l.Customer {
		return l.T("assumed")
	}
	return "--set"
}

// leftOutLines says which blanks of a mechanism count as none.
func (l Language) leftOutLines(axis *pipeline.Axis) []Line {
	optional := axis.Result.Figures.Optional()
	var names []string
	for _, column := range readers.Columns() {
		if slices.Contains(optional, column.Input().Ref) && axis.State(column) == rules.Blank {
			names = append(names, l.TitleFor(column.Name))
		}
	}
	if len(names) == 0 {
		return nil
	}
	return []Line{{Label: l.T("Blank"), Text: strings.Join(names, ", "), Remark: l.T("taken as none, or no")}}
}

// InputValue shows an input that the axis has, in the unit of its column.
func (l Language) InputValue(axis *pipeline.Axis, column *readers.Column) string {
	switch words := l.Choices(column); {
	case axis.State(column) == rules.Unknown:
		return l.T("unreadable")
	case column.Field == rules.Drive:
		return axis.Drive
	case input.At(column.Input().Ref) == input.Protection:
		return ipCode(axis)
	case words != nil:
		return words[axis.Choice(column).Value]
	case column.Input().Unit == "":
		return axis.ChosenDrive
	}
	figure := column.Input().Number(&axis.Axis).Value
	inMethodUnit := l.WithUnit(l.Digits(figure, 7), column.Unit())
	if _, unit := axis.AsTyped(column.Input().Ref, figure); unit != column.Unit() {
		return l.AsTyped(axis, column.Input().Ref, figure, 7) + " [" + inMethodUnit + "]"
	}
	return inMethodUnit
}

func (l Language) cycleLines(axis *pipeline.Axis) (lines []Line) {
	cycle := axis.Result.Figures.Cycle
	for i, phase := range cycle[:min(len(cycle), maxListedSegments)] {
		parts := []string{
			"t = " + l.WithUnit(l.Exact(phase.Time), "s"), "n2 = " + l.WithUnit(l.Exact(phase.Speed), "rpm"),
			"M2 = " + l.WithUnit(l.Exact(phase.Torque), "Nm"),
		}
		if phase.Axial != 0 || phase.Radial != 0 {
			parts = append(parts, "F2ax = "+l.WithUnit(l.Exact(phase.Axial), "N"),
				"F2rad = "+l.WithUnit(l.Exact(phase.Radial), "N"))
		}
		line := Line{Label: l.Count(i + 1), Text: strings.Join(parts, "; "), Remark: l.T("from the move")}
		if cell, ok := axis.Cell(rules.Ref{Field: rules.SegmentTime, Segment: i}); ok {
			line.Remark = l.T("from ") + cell.From(axis.Table.Sheet)
		} else if axis.JLoad.State == rules.Blank {
			line.Remark = ""
		}
		lines = append(lines, line)
	}
	if more := len(cycle) - maxListedSegments; more > 0 {
		lines = append(lines, Line{Label: "…", Text: l.T("%s more segments, all of which count", l.Count(more))})
	}
	return lines
}

func (l Language) ratingLines(axis *pipeline.Axis) (lines []Line) {
	drive := axis.Result.Drive
	for _, r := range drive.Ratings {
		lines = append(lines, Line{Label: "n1N = " + l.Number(r.N1N),
			Remark: r.Motor + ", " + l.T("source: ") + l.source(r.Source), Text: l.assignments(
				"i η M2N M20 S a_th M2acc M2NOT n1maxDBH n1maxDBV n1maxZB J1/10⁻⁴", r.I, r.Eta, r.M2N, r.M20, r.S,
				r.Ath,
				r.M2acc, r.M2NOT, r.N1maxDBH, r.N1maxDBV, r.N1maxZB, r.J1)})
	}
	if s := drive.Shaft; s != nil {
		lines = append(lines,
			Line{Label: l.T("Shaft"), Remark: l.T("%s %s, bearing %s", s.Series, l.Count(s.Size), s.Bearing),
				Text: l.assignments("z2 F2ax100 F2rad100 F2radacc M2k100 M2kacc", s.Z2, s.F2ax100, s.F2rad100,
					s.F2radAcc,
					s.M2k100, s.M2kAcc)})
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
	for _, factor := range l.Factors(axis, shownFigures(&axis.Result)) {
		lines = append(lines, Line{
			Label: factor.Symbol, Text: l.Exact(factor.Value),
			Remark: factor.Why + l.T(", family ") + axis.Result.Drive.Family.Name,
		})
	}
	return lines
}

// worked shows a formula in symbols, then in numbers, then its value.
func (l Language) worked(formula rules.Formula, figures *rules.Figures, value float64, unit string) string {
	result := l.WithUnit(l.Exact(value), unit)
	if formula == "" {
		return result
	}
	formula = rules.Formula(strings.ReplaceAll(string(formula), "9.55", l.Number(9.55)))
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

// shownFigures returns figures that follow from each other. Those of a winder as a whole are the largest of
// all its diameters, so it is shown at one.
func shownFigures(result *rules.Result) *rules.Figures {
	for i := range result.Findings {
		if f := &result.Findings[i]; f.Rule.ID == "torque.acceleration" && f.Figures.Motion().Diameter > 0 {
			return f.Figures
		}
	}
	return result.Figures
}

func (l Language) stepLines(figures *rules.Figures) (lines []Line) {
	for _, step := range figures.Steps() {
		lines = append(lines, Line{
			Label: step.Symbol, Text: l.worked(step.Formula, figures, step.Value, step.Unit), Remark: l.origin(step),
		})
	}
	return lines
}

func (l Language) origin(step rules.Step) string {
	switch step.Origin {
	case rules.AsTyped:
		return l.T("as typed")
	case rules.WorstCase:
		return l.T("not known: the worst case")
	case rules.Largest:
		return l.T("the largest of the cycle")
	case rules.BySegment:
		return l.T("the cubic mean of the segments' moments")
	case rules.WorstWindow:
		return l.T("the largest in any duty window of the repeating cycle (ours)")
	case rules.WithRotor:
		return l.T("with the torque that accelerates the rotor (ours)")
	case rules.ReturnStroke:
		return l.T("the load on the return stroke, where the holding torque acts the other way (ours)")
	case rules.EmergencyStop:
		return l.T("stopping from the top speed, against weight and friction (ours)")
	case rules.Recorded:
		return l.T("as recorded at the motor")
	case rules.LargerOfTwo:
		return l.T("the larger of the typed and the derived figure")
	case rules.OfOneDrive:
		return l.T("the masses and forces below are multiplied by it (ours)")
	case rules.FromPeriod:
		return l.T("what the cycle leaves after its strokes (ours)")
	case rules.Converted:
		return l.T("from the inputs that say it in another way")
	case rules.Estimate:
		return l.T("estimated (ours)")
	case rules.FromTable:
		return l.T("%s h for r > %s, %s h for r > %s, %s h for r ≥ %s",
			l.Number(limit.TopLife.Hours), l.Number(limit.TopLife.Reserve),
			l.Number(limit.MiddleLife.Hours), l.Number(limit.MiddleLife.Reserve),
			l.Number(limit.LowestLife.Hours), l.Number(limit.LowestLife.Reserve))
	default:
		return l.T(stepWords[step.Symbol])
	}
}

var stepWords = map[string]Phrase{
	"λ":         "inertia ratio",
	"n2max*":    "follows from the angle and the times (ours)",
	"m":         "mass and payload",
	"r_m":       "half the diameter, or the feed over 2π; over the reeving, if there is one",
	"v":         "top speed of the stroke",
	"a":         "highest acceleration of the stroke",
	"J":         "inertia at the output",
	"J_turning": "of the screw; u is the ratio of a stage",
	"F":         "speeding up on the way out; c is the counterweight",
	"Ft":        "with the losses, unless the load drives",
	"U":         "unbalance: each mass times its distance from the pivot",
	"φ":         "where the arm stands when it speeds up hardest; 0 is level",
	"M_weight":  "torque of the weight; where its angle is not known, the largest",
	"x":         "diameter of the roll; a winder is checked at each, and shown at its highest torque",
	"λ_B":       "the load's share of all the inertia",
	"F2ax,out":  "in that instant",
	"F2rad,out": "in that instant",
	"M2,out": "in that instant; the figures below are the largest of the whole cycle with and without payload, " +
		"and with less friction",
}

func (l Language) checkLines(axis *pipeline.Axis) (lines []Line) {
	for i := range axis.Result.Findings {
		f := &axis.Result.Findings[i]
		if f.Status == rules.Skipped {
			continue
		}
		head := Line{Label: f.Rule.ID, Text: l.Finding(axis, f), Status: f.Status}
		if l.Customer {
			head.Label = l.Check(f.Rule)
		}
		if f.Rule.Ours {
			head.Remark = l.T("our rule")
		}
		if f.Figures.Rating != nil && f.Figures.Rating != axis.Result.Figures.Rating {
			head.Remark = Sentences(head.Remark, "n1N = "+l.Number(f.Figures.Rating.N1N))
		}
		lines = append(lines, head)
		if f.Rule.Actual != "" && !math.IsNaN(f.Actual) {
			lines = append(lines,
				Line{Text: l.T("actual: ") + l.worked(f.Rule.Actual, f.Figures, f.Actual, f.Rule.Unit)})
		}
		if f.Rule.Limit != "" && !math.IsNaN(f.Limit) && f.Reason != rules.NoThermalReserve {
			lines = append(lines, Line{Text: l.T("limit: ") + l.worked(f.Rule.Limit, f.Figures, f.Limit, f.Rule.Unit)})
		}
	}
	return lines
}

func (l Language) openLines(axis *pipeline.Axis) (lines []Line) {
	result := &axis.Result
	for i := range result.Problems {
		line := Line{Label: l.T("Problem"), Text: l.Problem(axis, &result.Problems[i])}
		if cell, ok := axis.Cell(result.Problems[i].Ref); ok {
			line.Remark = cell.From(axis.Table.Sheet)
		}
		lines = append(lines, line)
	}
	for i := range result.Doubts {
		lines = append(lines, Line{Label: l.T("Doubt"), Text: l.Doubt(axis, &result.Doubts[i])})
	}
	for _, idle := range l.idle(axis) {
		lines = append(lines, Line{Label: l.T("No effect"), Text: idle + "."})
	}
	if result.Figures.MOpEstimated {
		lines = append(lines, Line{
			Label: l.TitleFor(input.MOp.String()),
			Text:  l.T("Estimated from the selection table; the motor's curve would be exact."),
		})
	}
	var names []string
	for _, r := range result.Ranges() {
		names = append(names, l.Input(axis, r.Ref)+" "+l.span(axis, r))
	}
	if outlook := l.Outlook(axis); outlook != "" {
		lines = append(lines, Line{
			Label: l.T("Outlook"),
			Text:  l.T("%s. Typical values: %s.", Capital(outlook), l.Assumed(axis, axis.Advice.Typical.Assumed)),
		})
	}
	if len(names) > 0 {
		lines = append(lines,
			Line{Label: l.T("Open"), Text: l.T("%s: the figures above are the worst case.", strings.Join(names, "; "))})
	}
	if skipped := WithNoted(l.NotChecked(result), axis); skipped != "" {
		lines = append(lines, Line{Label: l.Verdict(rules.Skipped), Text: skipped})
	}
	return lines
}
