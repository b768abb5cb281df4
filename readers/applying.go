package readers

import (
	"slices"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file applies a list's decisions to one axis.

// applier works on one row.
type applier struct {
	*decision.Effects
	list   *List
	row    *Row
	record *decision.Record
	facts  decision.Facts
	own    []*Answer // the decisions on this axis
}

// decide corrects the axis's cells, and then fills its blanks: first with its own answers, then with its machine's.
func (l *List) decide(r *Row) {
	record, answers := l.source.record, r.answersInCells(r.trail)
	if record.IsEmpty() && answers.IsEmpty() && r.trail == nil && !hasOpenMatter(r) {
		return
	}
	r.decided = &decision.Effects{InCells: answers}
	a := applier{list: l, Effects: r.decided, row: r, record: record, facts: r.facts(answers)}
	a.Axis = r.identify(&a.facts)
	a.Axis.IsShared = l.census.IsShared(&a.Axis)
	if record.HasAxes() {
		l.counted.AddAxis(&a.Axis)
		a.own = record.OfAxis(&a.Axis, l.census)
	}
	if decision.IsAnothers(r.trailOwner, &a.Axis) {
		r.displaceAnswers(nil)
	}
	a.noteUnplacedCorrections()
	a.correct()
	for turn := range decision.Turns {
		a.answer(turn)
	}
	a.lapseAnswersInCells()
	a.answerForMachine()
	a.noteUnplaced()
	a.noteEdits()
	a.noteMissing()
	a.noteOpenMatters()
	a.leaveTrail()
}

// answersInCells returns the inputs whose cells hold an answer: they stand in a column of ours, or
// an earlier check has asked for them or noted them.
func (r *Row) answersInCells(trail decision.Trail) input.Set {
	answers := r.asked.Plus(input.ChosenDrive.If(r.ChosenDrive != ""))
	for i := range trail {
		if id := input.Named(trail[i].Subject); trail[i].Kind == ForAxis && id.State(&r.Axis) != rules.Blank {
			answers = answers.With(id)
		}
	}
	return answers.Without(input.Machine, input.Name).Minus(input.OfSegment).Minus(input.Presets(&r.Axis))
}

func (r *Row) facts(answers input.Set) decision.Facts {
	facts := decision.Facts{Axis: &r.Axis, Stated: r.filled.Minus(answers).Minus(input.OfSegment)}
	if len(r.origins) > 0 && r.origins[0].table == r.Table {
		facts.Segments = r.Segments
	}
	return facts
}

func (r *Row) identify(facts *decision.Facts) decision.Axis {
	return decision.Axis{Machine: r.Machine, Name: r.Name, Key: r.Key(), Inputs: facts.Inputs()}
}

// lasting returns a decision on this axis with a scope that outlasts edits of the list.
func (a *applier) lasting(d *Answer) Answer {
	lasting := *d
	lasting.Scope = a.list.census.Scope(&a.Axis)
	return lasting
}

// asListed returns the facts without what is only assumed for all axes.
func (a *applier) asListed(id input.ID) *decision.Facts {
	if input.Presets(&a.row.Axis).Has(id) {
		return &decision.Facts{Axis: new(rules.Axis)}
	}
	return &a.facts
}

func (a *applier) correct() {
	for _, d := range a.own {
		if d.Kind != ForCorrection || !d.IsGiven() {
			continue
		}
		id := input.Named(d.Subject)
		switch listed := a.asListed(id); {
		case decision.Holds(d, listed):
			correction := decision.Correction{Decision: decision.MadeOn(a.lasting(d), listed), Ref: id.Ref()}
			a.Corrections = append(a.Corrections, correction)
			a.replace(id, d)
		case a.heldBy(d) != listed.Held(id): // else the list has taken the correction in
			a.Troubles = append(a.Troubles,
				decision.Trouble{Decision: a.lasting(d), Standing: decision.Lapsed, Changed: decision.OnCell})
		}
	}
}

// heldBy spells a decision's value as [decision.Facts.Held] would.
func (a *applier) heldBy(d *Answer) string {
	var probe Row
	new(presetOf(d)).store(&probe, a.list.source.settings)
	return (&decision.Facts{Axis: &probe.Axis}).Held(input.Named(d.Subject))
}

// replace gives an input a decision's value, whatever it had. A dash makes it a blank.
func (a *applier) replace(id input.ID, d *Answer) {
	r := a.row
	r.forget(id)
	if !vocabulary.IsBlank(d.Text) {
		new(presetOf(d)).store(r, a.list.source.settings)
	}
	if id == input.TAcc && r.Table.schema != nil && r.Table.schema.HasBothRamps && !r.filled.Has(input.TDec) {
		r.TDec = r.TAcc
	}
}

// forget makes an input a blank, and drops what its cell has raised.
func (r *Row) forget(id input.ID) {
	switch id {
	case input.Drive:
		r.Drive = ""
	case input.ChosenDrive:
		r.ChosenDrive = ""
	default:
		id.Clear(&r.Axis)
	}
	isOwn := func(p rules.Problem) bool { return p.Ref == id.Ref() }
	r.Problems, r.Doubts = slices.DeleteFunc(r.Problems, isOwn), slices.DeleteFunc(r.Doubts, isOwn)
	r.Assumed = r.Preset
}

// answer fills blanks. A fresh answer also replaces an earlier one in a cell, or takes it back.
func (a *applier) answer(turn int) {
	for _, d := range a.own {
		id := input.Named(d.Subject)
		if d.Kind != ForAxis || decision.Turn(id) != turn {
			continue
		}
		isBlank := id.State(&a.row.Axis) == rules.Blank || input.Presets(&a.row.Axis).Has(id)
		isOpen := (d.IsGiven() && isBlank) || (d.Source == Fresh && a.InCells.Has(id))
		switch changed := decision.Changed(d, &a.facts); {
		case !isOpen:
		case changed != "":
			a.lapse(d, changed)
		default:
			a.take(d)
		}
	}
}

func (a *applier) take(d *Answer) {
	id := input.Named(d.Subject)
	a.replace(id, d)
	a.Answers, a.InCells = append(a.Answers, d), a.InCells.With(id)
}

// lapse leaves the input blank. But where the axis's own answer has gone astray, it stays open until that is found.
func (a *applier) lapse(d *Answer, changed decision.Ground) {
	trouble := decision.Trouble{Decision: a.lasting(d), Standing: decision.Lapsed, Changed: changed}
	a.Troubles = append(a.Troubles, trouble)
	if changed == decision.OnRow && input.Named(d.Subject) != input.ChosenDrive {
		const stillOpen = "?"
		a.take(&Answer{Kind: ForAxis, Subject: d.Subject, Scope: d.Scope, Text: stillOpen, Source: d.Source})
	}
}

// lapseAnswersInCells holds those that still stand unchanged against the bases in the row's trail.
// A chosen drive gives way to the list's own. Any other must be typed anew, or confirmed.
func (a *applier) lapseAnswersInCells() {
	for _, step := range a.row.trail {
		id, changed := input.Named(step.Subject), decision.Changed(&step.Decision, &a.facts)
		if changed == "" || !a.standsUnchanged(&step.Decision) {
			continue
		}
		a.Trail = append(a.Trail, step)
		confirmation := decision.ConfirmationOf(&step.Decision, &a.Axis, &a.facts)
		if confirmed := a.list.confirmationOf(a.row, confirmation); confirmed != nil {
			a.Confirmations = append(a.Confirmations, confirmed)
			continue
		}
		trouble := decision.Trouble{
			Decision: step.Decision, Standing: decision.Lapsed, Changed: changed, Confirmation: &confirmation,
		}
		switch id {
		case input.ChosenDrive:
			a.row.forget(id)
			a.Troubles = append(a.Troubles, trouble)
		case input.Drive:
			a.raise(trouble, id.Ref())
		default:
			id.SetState(&a.row.Axis, rules.Unknown)
			a.raise(trouble, id.Ref())
		}
	}
}

// standsUnchanged reports an answer of the trail that its cell still holds, and that nothing has replaced.
func (a *applier) standsUnchanged(d *Answer) bool {
	id := input.Named(d.Subject)
	isReplaced := slices.ContainsFunc(a.Answers, func(other *Answer) bool { return other.Subject == d.Subject })
	return d.Kind == ForAxis && d.Text != "" && d.Text == a.facts.Held(id) && !isReplaced && !a.isCorrected(id)
}

func (a *applier) isCorrected(id input.ID) bool {
	return slices.ContainsFunc(a.Corrections, func(c decision.Correction) bool { return c.Ref == id.Ref() })
}

func (a *applier) answerForMachine() {
	r := a.row
	for _, d := range a.record.OfMachine(r.Machine) {
		id := input.Named(d.Subject)
		if id.State(&r.Axis) != rules.Blank {
			a.warnIfOverruled(d)
			continue
		}
		new(presetOf(d)).store(r, a.list.source.settings)
		a.OfMachine = a.OfMachine.With(id)
		r.restOn(d)
		if sheet, at := decision.AnswerCell(d); at.Row > 0 {
			r.stated = append(r.stated, statedInput{id.Ref(), Cell{"", sheet, at.Row, at.Column}})
		}
	}
}

// warnIfOverruled tells of an answer for a machine that gives way to another value for all axes.
func (a *applier) warnIfOverruled(d *Answer) {
	id := input.Named(d.Subject)
	if input.Presets(&a.row.Axis).Has(id) && a.facts.Held(id) != a.heldBy(d) {
		a.list.warnOfOverruled(d, d.Subject+" = "+withUnit(d))
	}
}

// leaveTrail notes what the axis rests on, for the next check of its workbook.
func (a *applier) leaveTrail() {
	for i := range a.Corrections {
		a.Trail = append(a.Trail, decision.Step{Decision: a.Corrections[i].Decision})
	}
	for id := range a.InCells.All() {
		step := Answer{Kind: ForAxis, Subject: id.String(), Text: a.facts.Held(id)}
		isNoted := func(s decision.Step) bool { return s.Kind == ForAxis && s.Subject == step.Subject }
		if step.Text != "" && !a.isCorrected(id) && !slices.ContainsFunc(a.Trail, isNoted) {
			a.Trail = append(a.Trail, decision.Step{Decision: decision.MadeOn(step, &a.facts)})
		}
	}
	for _, d := range a.row.shared { // those for columns come last, as a cell has room for only so many
		a.Trail = append(a.Trail, decision.Step{Decision: *d})
	}
}
