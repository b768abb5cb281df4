package readers

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/decision"
	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/message"
	"github.com/axischeck/axischeck/internal/number"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file opens a list's record of decisions, and places them.

// decisions translates the options.
func (o *Options) decisions() []Answer {
	all := slices.Concat(o.Answers, decision.OfMappings(o.Map, decision.Flag))
	for _, d := range o.Set {
		all = append(all, Answer{Kind: decision.ForAll, Subject: d.Column, Text: d.Value, Source: decision.Flag})
	}
	return all
}

// follow makes these the decisions by which a file is read.
func (s *settings) follow(decisions []Answer) {
	for i := range decisions {
		spellInput(&decisions[i])
	}
	s.record = decision.NewRecord(decisions, isUsable)
	s.judge, s.defaults = schema.NewJudge(s.record), nil
	for _, d := range s.record.InForce(decision.ForAll) {
		s.defaults = append(s.defaults, presetOf(d))
	}
}

func givesValue(d *Answer) bool {
	return d.Kind == ForMachine || d.Kind == ForAxis || d.Kind == decision.ForAll || d.Kind == ForCorrection
}

// spellInput puts the input's own name into the subject, so that each spelling is the same matter.
func spellInput(d *Answer) {
	if (!givesValue(d) && d.Kind != ForWord) || input.Named(d.Subject) != input.None {
		return
	}
	if p, err := newPreset(d.Subject, d.Text); err == nil {
		d.Subject, d.Unit = p.column.Input.Name, cmp.Or(d.Unit, p.column.Numbers.Stated)
	}
}

// isUsable reports whether a decision is understood. A value that is none shows on each axis that it is for.
func isUsable(d *Answer) bool {
	id := input.Named(d.Subject)
	switch {
	case d.Kind == ForColumn:
		return isValid(d.Mapping())
	case d.Kind == ForDoubt:
		return saysYes(d)
	case d.Kind == ForBlanks || d.Kind == decision.ForSpeeds || d.Kind == decision.ForProposals:
		word, _ := vocabulary.YesOrNo(d.Text)
		return word != "" || saysYes(d)
	case d.Kind == ForRating:
		_, isSound := decision.Rating(d)
		return isSound
	case d.Kind == ForWord && id.IsNumber():
		return number.Parse(d.Text).Fits != 0 || decision.SaysNothing(d)
	case d.Kind == ForWord:
		return id.IsChoice() && (vocabulary.For(id).Place(d.Text).State == rules.Given || decision.SaysNothing(d))
	case d.Kind == ForCorrection && (id == input.Name || id == input.Machine):
		return false
	case givesValue(d):
		return input.All.Minus(input.OfSegment).Has(id)
	default:
		return true
	}
}

func saysYes(d *Answer) bool {
	word, _ := vocabulary.YesOrNo(d.Text)
	return word == "yes" || decision.SaysAsMeant(d)
}

// readDecisions adds those that the file holds itself.
func (s *source) readDecisions() (err error) {
	if s.external != "" {
		return nil
	}
	s.stored, err = decision.Read(s.Sheets, saysYes)
	if err == nil && len(s.stored.Decisions) > 0 {
		s.follow(slices.Concat(s.decisions(), s.stored.Decisions))
	}
	return err
}

// placeDecisions reads the list once ahead if need be, on all its sheets, and warns of each decision without effect.
func (l *List) placeDecisions() {
	record := l.source.record
	l.assumesTypical = slices.ContainsFunc(record.InForce(ForBlanks), saysYes)
	l.census, l.counted = decision.NewCensus(), decision.NewCensus()
	// After an error nothing can be placed. The reading proper reports it.
	if l.takeCensus() == nil {
		record.Place(l.census)
	}
	l.Warnings = append(l.Warnings, l.source.stored.Warnings...)
	for _, d := range record.Kept() {
		switch record.Standing(d) {
		case decision.Unusable:
			l.warn(atAnswer(d, d.Subject, message.UnknownAnswer(cmp.Or(d.Text, d.Unit))))
		case decision.Unplaced:
			l.warn(atAnswer(d, "", message.UnplacedAnswer(withUnit(d), subjectOf(d))))
		}
	}
}

// withUnit quotes an answer as it was given.
func withUnit(d *Answer) string { return strings.TrimSpace(d.Text + " " + d.Unit) }

// placeOf names the cell of an answer on the sheet of questions. Any other has no place.
func placeOf(d *Answer) string {
	if sheet, at := decision.AnswerCell(d); at.Row > 0 {
		return at.On(sheet)
	}
	return ""
}

// atAnswer puts an answer's cell before a warning, or else the other place if there is one.
func atAnswer(d *Answer, other string, warning error) error {
	place := cmp.Or(placeOf(d), other)
	if place == "" {
		return warning
	}
	return message.At(place, warning)
}

// subjectOf names what a decision was about.
func subjectOf(d *Answer) string {
	switch d.Kind {
	case ForColumn:
		return d.Subject
	case ForAxis, ForCorrection:
		axis := decision.AxisOf(d.Scope)
		return cmp.Or(strings.TrimSpace(axis.Machine+" "+axis.Name), d.About)
	default:
		return cmp.Or(d.About, d.Scope, d.Question)
	}
}

func (l *List) takeCensus() error {
	if !slices.ContainsFunc(l.source.sheets, func(sh *sheet) bool { return sh.isChecked }) {
		if !l.source.record.NeedsCensus() {
			return nil
		}
		return l.count(func(*Row) {})
	}
	l.parted = newPartedTrails()
	err := l.count(l.parted.note)
	if l.parted.settle() && err == nil { // a trail tells which inputs identify its axis
		l.census = decision.NewCensus()
		err = l.count(l.parted.mend)
	}
	return err
}

// count reads all axes into the census, and shows each to visit first.
func (l *List) count(visit func(*Row)) (err error) {
	record, keys := l.source.record, namesakes{}
	addAxis := func(r *Row) error {
		visit(r)
		if !record.HasAxes() && !record.HasConfirmations() && l.parted == nil {
			l.census.AddMachine(r.Machine)
			return nil
		}
		keys.number(r)
		facts := r.facts(r.answersInCells(r.trail))
		l.census.AddAxis(new(r.identify(&facts)))
		return nil
	}
	addColumns := func(t *Table) {
		for i := range t.schema.Columns {
			label := t.schema.Columns[i].Subject(t.usage.notes.Units)
			l.census.AddColumn(record, label)
			if answer, flag := record.Overruled(label); answer != nil && !saySame(answer, flag) {
				l.warnOfOverruled(answer, answer.Mapping().Column)
			}
		}
	}
	for _, sh := range l.source.sheets {
		reader := sheetReader{source: l.source, sheet: sh, emit: addAxis, onTable: addColumns}
		reader.parted = l.parted
		if readErr := reader.run(); l.source.selects(sh.Sheet) {
			err = cmp.Or(err, readErr)
		}
	}
	for _, t := range l.Tables { // those of the files of cycles
		addColumns(t)
	}
	return err
}

func saySame(a, b *Answer) bool {
	one, other := named(a.Mapping().Column, vocabulary.AnyAxis), named(b.Mapping().Column, vocabulary.AnyAxis)
	return one.Input == other.Input && one.Segment == other.Segment && slices.Equal(one.Units, other.Units)
}

// warnOfOverruled tells once of an answer that gives way to a flag or a config.
func (l *List) warnOfOverruled(d *Answer, said string) {
	if !l.overruled[d] {
		l.overruled[d] = true
		l.warn(atAnswer(d, "", message.OverruledAnswer(said, subjectOf(d))))
	}
}

// namesakes counts the axes that have had each key so far.
type namesakes map[uint64]int

func (n namesakes) number(r *Row) {
	if len(n) < MaxKeys {
		key := maphash.String(keySeed, strings.ToLower(r.sharedKey()))
		r.namesakes = n[key]
		n[key]++
	}
}

// MaxKeys is how many axes of a list are told from their namesakes by [Row.Key].
const MaxKeys = 50_000

var keySeed = maphash.MakeSeed()
