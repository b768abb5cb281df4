package words

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
)

// This file words decisions: the question behind each, and what has become of it.

// Asked gives a decision the words under which the sheet of questions and the page have it.
// One whose matter does not tell them keeps its own.
func (l Language) Asked(d readers.Answer) readers.Answer {
	ref := input.Named(d.Subject).Ref()
	switch d.Kind {
	case readers.ForMachine:
		d.About, d.Question = cmp.Or(d.Scope, l.T(signature.AllAxes)), l.Asking(ref)
	case decision.ForAll:
		d.About, d.Question = l.T(signature.AllAxes), l.T(signature.AskAll, l.ColumnTitle(ref))
	case readers.ForColumn:
		d.About, d.Question = d.Subject, l.T(signature.AskColumn)
	case readers.ForWord:
		d.About, d.Question = d.Scope, l.T(signature.AskWord, l.ColumnTitle(ref))
		if input.Named(d.Subject).IsNumber() {
			d.Question = l.T(signature.AskFigure, l.ColumnTitle(ref))
		}
	case readers.ForBlanks:
		d.About, d.Question = l.T(signature.AllAxes), l.T(signature.AskTypical)
	case decision.ForSpeeds:
		d.About, d.Question = l.T(signature.AllAxes), l.T(speedWords[d.Subject].asked)
	case decision.ForProposals:
		d.About, d.Question = l.T("Our proposals"), l.T(signature.AskAccept)
	case readers.ForRating:
		d.Question = l.T("We have added these catalog figures. Please leave them as they are.")
	case readers.ForAxis:
		d.About, d.Question = l.scopeName(&d), l.Asking(ref)
	case readers.ForCorrection:
		d.About = l.scopeName(&d)
		d.Question = l.T("%s: which value holds in place of %s?", l.ColumnTitle(ref),
			l.held(nil, ref, decision.Was(&d, decision.OnCell)))
	}
	return d
}

// AskedOf is [Language.Asked] for a decision on this axis, which it names so that no other has the same words.
func (l Language) AskedOf(axis *pipeline.Axis, d readers.Answer) readers.Answer {
	d = l.Asked(d)
	if d.Kind == readers.ForAxis || d.Kind == readers.ForCorrection {
		d.About = l.ownName(axis)
	}
	return d
}

func (l Language) scopeName(d *readers.Answer) string {
	axis := decision.AxisOf(d.Scope)
	if axis.Name == "" {
		return cmp.Or(d.About, axis.Machine, l.T("(not named)"))
	}
	return strings.TrimPrefix(axis.Machine+" / ", " / ") + axis.Name
}

// ownName adds the place to a name that an axis before it has too.
func (l Language) ownName(axis *pipeline.Axis) string {
	if axis.Name != "" && axis.Key() != axis.Machine+"\n"+axis.Name {
		return l.Name(axis) + " (" + l.line(axis) + ")"
	}
	return strings.Clone(l.Name(axis))
}

// ToConfirm returns the blank decision that confirms a doubt, with its words.
func (l Language) ToConfirm(axis *pipeline.Axis, doubt *rules.Problem) readers.Answer {
	d := axis.Confirmation(doubt)
	d.About, d.Question = l.ownName(axis), l.Doubt(axis, doubt)
	if axis.Shares(doubt) {
		d.About = l.T(signature.SeveralAxes)
	}
	return d
}

// Open lists the blank decisions that would settle a word, a unit or an earlier answer of an axis.
func (l Language) Open(axis *pipeline.Axis) (open []readers.Answer) {
	effects := axis.Effects()
	for _, d := range effects.Open {
		open = append(open, l.AskedOf(axis, d))
	}
	for i := range effects.Troubles {
		if t := &effects.Troubles[i]; t.Confirmation != nil {
			d := *t.Confirmation
			d.About, d.Question = l.ownName(axis), Sentences(l.lapse(axis, t)+".", l.T("Does it still hold?"))
			open = append(open, d)
		}
	}
	return open
}

// held words a value as [decision.Facts.Held] spells it. Without an axis, it has the method's unit.
func (l Language) held(axis *pipeline.Axis, ref rules.Ref, held string) string {
	column := readers.ColumnFor(ref)
	figure, err := strconv.ParseFloat(held, 64)
	typed, isUnreadable := strings.CutPrefix(held, decision.Unreadable)
	switch word := slices.Index(column.Input().Words, held); {
	case held == "":
		return l.T("(blank)")
	case isUnreadable:
		return `"` + ooxml.Clip(typed, maxQuoted) + `"`
	case word >= 0:
		return l.Choices(column)[word]
	case err != nil:
		return held
	case axis == nil:
		return l.WithUnit(l.Digits(figure, 6), column.Unit())
	default:
		return l.AsTyped(axis, ref, figure, 6)
	}
}

// answer words what a decision says.
func (l Language) answer(d *readers.Answer) string {
	if figure, isNumber := d.Number(); isNumber {
		return l.WithUnit(l.Digits(figure, 6), d.Unit)
	}
	column := readers.ColumnFor(input.Named(d.Subject).Ref())
	if word := slices.Index(column.Input().Words, d.Text); word >= 0 {
		return l.Choices(column)[word]
	}
	return strings.TrimSpace(ooxml.Clip(oneLine(d.Text), maxQuoted) + " " + d.Unit)
}

// Correction says one from old to new.
func (l Language) Correction(axis *pipeline.Axis, c *decision.Correction) string {
	return l.Input(axis, c.Ref) + " " + l.held(axis, c.Ref, decision.Was(&c.Decision, decision.OnCell)) + " → " +
		l.value(axis, c.Ref, axis.Value(readers.ColumnFor(c.Ref)))
}

// decided lists an axis's corrections, and the lapses that raise no problem.
func (l Language) decided(axis *pipeline.Axis) (lines []string) {
	effects := axis.Effects()
	for i := range effects.Corrections {
		lines = append(lines, l.T("Corrected: %s", l.Correction(axis, &effects.Corrections[i])))
	}
	for i := range effects.Troubles {
		if t := &effects.Troubles[i]; t.Ref == (rules.Ref{}) {
			lines = append(lines, l.T("No longer applies: %s", l.lapse(axis, t)))
		}
	}
	return lines
}

// lapse says what an answer was given for.
func (l Language) lapse(axis *pipeline.Axis, t *decision.Trouble) string {
	ref := input.Named(t.Subject).Ref()
	name, text, was := l.Input(axis, ref), l.answer(&t.Decision), decision.Was(&t.Decision, t.Changed)
	if t.Confirmation != nil {
		text = l.held(axis, ref, t.Text)
	}
	switch {
	case t.Changed == decision.OnCell:
		return l.T("%s was corrected to %s while the list had %s", name, text, l.held(axis, ref, was))
	case t.Changed == decision.OnRow && was == "":
		return l.T("%s %s seems to be another axis's", name, text)
	case t.Changed == decision.OnRow:
		return l.T("%s %s seems to be another axis's; this one had %s", name, text, l.held(axis, ref, was))
	case ref == readers.ChosenDrive && was == "":
		return l.T("%s was chosen while the list named no drive", text)
	case ref == readers.ChosenDrive:
		return l.T("%s was chosen in place of %s", text, was)
	case t.Changed == decision.OnDrive:
		return l.T("%s %s was answered for another drive", name, text)
	case t.Changed == decision.OnLoads:
		return l.T("%s %s was answered for other loads", name, text)
	case was == "":
		return l.T("%s %s was answered for another kind of load", name, text)
	default:
		return l.T(`%s %s was answered for the mechanism "%s"`, name, text, l.held(axis, input.Mechanism.Ref(), was))
	}
}

func isOfDecision(p *rules.Problem) bool {
	return p.Kind == input.UnplacedAnswer || p.Kind == input.MissingAnswer || p.Kind == input.LapsedAnswer
}

func troubleOf(axis *pipeline.Axis, p *rules.Problem) *decision.Trouble {
	troubles := axis.Effects().Troubles
	if at := slices.IndexFunc(troubles, func(t decision.Trouble) bool { return t.Ref == p.Ref }); at >= 0 {
		return &troubles[at]
	}
	return new(decision.Trouble) // a program has made the problem itself
}

// matter words a decision with what it is about.
func (l Language) matter(d *readers.Answer) string {
	subject, about := "", ooxml.Clip(oneLine(l.Asked(*d).About), maxQuoted)
	if id := input.Named(d.Subject); id != input.None && d.Kind != readers.ForColumn {
		subject = l.TitleFor(d.Subject) + " "
	}
	if about == "" {
		return `"` + subject + l.answer(d) + `"`
	}
	return l.T(`"%s" for "%s"`, subject+l.answer(d), about)
}

func (l Language) troubleBrief(axis *pipeline.Axis, p *rules.Problem) string {
	switch t := troubleOf(axis, p); t.Standing {
	case decision.Lapsed:
		return l.T("No longer applies: %s", l.lapse(axis, t))
	case decision.Missing:
		return l.T("An earlier answer is missing: %s", l.matter(&t.Decision))
	default:
		return l.T("An answer has no effect: %s", l.matter(&t.Decision))
	}
}

// decisionProblem returns "" for a problem of another kind.
func (l Language) decisionProblem(axis *pipeline.Axis, p *rules.Problem) string {
	sheet := l.T(signature.Sheets[signature.Questions])
	if p.Kind == input.ContradictedUnit {
		return l.T(`%[1]s was said to be in %[2]s, but the list states %[3]s. Say on the sheet "%[4]s" which holds.`,
			l.Input(axis, p.Ref), p.Hints[0], p.Text, sheet) +
			l.toEngineer(` Or use --map "%[2]s=%[1]s [UNIT]".`, axis.ColumnName(p.Ref), oneLine(p.Hints[1]))
	}
	if !isOfDecision(p) {
		return ""
	}
	switch t := troubleOf(axis, p); t.Standing {
	case decision.Lapsed:
		return l.T(`%s. Enter the value that holds now, or confirm this one on the sheet "%s".`,
			l.lapse(axis, t), sheet)
	case decision.Missing:
		return l.T(`This axis was last checked with the answer %s, which it no longer has. Please answer again. `+
			`If a sheet "%s" was left behind, check the whole workbook instead.`, l.matter(&t.Decision), sheet)
	case decision.Unusable:
		return l.T(`The answer %s is not understood. Choose one from the list of its cell on the sheet "%s".`,
			l.matter(&t.Decision), sheet)
	default:
		return l.T(`The answer %s cannot be placed, and may be meant for this axis. `+
			`Give it where it belongs, and clear it from its line on the sheet "%s".`, l.matter(&t.Decision), sheet)
	}
}

// wordAdvice points to the line that asks what a word means, if there is one.
func (l Language) wordAdvice(axis *pipeline.Axis, p *rules.Problem) string {
	isAsked := func(d readers.Answer) bool { return d.Kind == readers.ForWord && d.Subject == p.String() }
	if !slices.ContainsFunc(axis.Effects().Open, isAsked) {
		return ""
	}
	return l.T(`The sheet "%s" asks what the word means.`, l.T(signature.Sheets[signature.Questions]))
}

// Settled lists what the answers on a whole list have settled.
func (l Language) Settled(answers []readers.Answer) (lines []string) {
	for i := range answers {
		line := l.settled(&answers[i])
		if line != "" && answers[i].Source == readers.TakenOver {
			line += l.T(" (taken over from the earlier revision)")
		}
		if line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

func (l Language) settled(a *readers.Answer) string {
	value := l.TitleFor(a.Subject) + " = " + l.WithUnit(a.Text, a.Unit)
	switch {
	case a.SetsAside():
		return l.T(`Set aside by an answer: the column "%s"`, oneLine(a.Subject))
	case a.Kind == readers.ForColumn:
		return l.T(`Named by an answer: the column "%s" is %s`, oneLine(a.Subject), a.Mapping().Column)
	case a.Kind == readers.ForWord:
		return l.T(`Named by an answer: the word "%s" means %s`, oneLine(a.Scope), l.answer(a))
	case a.Kind == readers.ForDoubt:
		return l.T("Confirmed by an answer: %s", strings.TrimPrefix(a.About+": ", ": ")+oneLine(a.Question))
	case a.Kind == decision.ForSpeeds:
		return l.Asked(*a).Question + " " + a.Text
	case a.Kind == readers.ForRating:
		return l.T("Ratings that this workbook carries: %s", oneLine(a.About))
	case a.Kind == readers.ForBlanks:
		return l.T("Typical values for blanks, by an answer: %s", a.Text)
	case a.Kind == decision.ForAll:
		return l.T("Answered for all axes: %s", value)
	case a.Kind == readers.ForMachine:
		return l.T("Answered for the machine: %s", strings.TrimSpace(a.Scope+" "+value))
	default:
		return ""
	}
}

// Unplaced words an answer without effect.
func (l Language) Unplaced(d *readers.Answer) string {
	return l.T("An answer has no effect: %s", l.matter(d))
}
