package readers

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"github.com/axischeck/axischeck/internal/input"
	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/table/grid"
	"github.com/axischeck/axischeck/readers/internal/prose"
	"github.com/axischeck/axischeck/readers/internal/schema"
	"github.com/axischeck/axischeck/readers/internal/vocabulary"
	"github.com/axischeck/axischeck/rules"
)

// This file applies what remarks, notes, titles and footnotes say to the axes that they speak for.

// statedInput is a condition that was read from a text.
type statedInput struct {
	ref  rules.Ref
	cell Cell
}

// FromText lists the conditions that were read from a title, a footnote, a remark or a note.
// [Row.Cell] has their places.
func (r *Row) FromText() (refs []rules.Ref) {
	for _, stated := range r.stated {
		refs = append(refs, stated.ref)
	}
	return refs
}

// said remembers the remarks of a table, which mostly repeat.
func (u *usage) said(text string) *prose.Said {
	const remembered = 1000
	said := u.remarks[text]
	if said == nil {
		said = new(prose.Read(text))
		if len(u.remarks) < remembered {
			u.remarks[strings.Clone(text)] = said
		}
	}
	return said
}

// readRemark takes in a text on the axis's own record. There it may not contradict a value.
func (r *Row) readRemark(text string, at Cell) {
	const mostTexts = 5
	if len(r.texts) < mostTexts {
		r.texts = append(r.texts, text)
	}
	said := r.Table.usage.said(text)
	doubt, isContradicted := said.Doubt, false
	for _, c := range said.Conditions {
		if r.Table.IsCycle || (!r.state(c, at) && r.isMilderThan(c)) {
			doubt, isContradicted = cmp.Or(doubt, text), true
		}
	}
	r.doubtText(doubt, at)
	if len(said.Figures) > 0 && !isContradicted {
		r.mentions = append(r.mentions, mention{said, at})
	}
}

func (r *Row) doubtText(text string, at Cell) {
	const most = 5
	if text != "" && len(r.Doubts) < most {
		r.doubt(rules.Problem{Kind: rules.UnreadText, Ref: r.unreadAt(at, ""), Text: text})
	}
}

// state gives the axis a condition that it leaves blank.
func (r *Row) state(c prose.Condition, at Cell) (wasBlank bool) {
	if c.Input.ID.State(&r.Axis) != rules.Blank {
		return false
	}
	if c.Input.IsFigure() {
		*c.Input.ID.Number(&r.Axis) = rules.Of(c.Reading.Value)
	} else {
		c.Input.ID.Choose(&r.Axis, c.Choice)
	}
	if c.Input.Holds(input.Ambient) {
		r.Coldest = c.Reading.Low()
	}
	r.stated = append(r.stated, statedInput{c.Input.Ref(), at})
	return true
}

// isMilderThan reports a value of the axis that a condition would make worse.
func (r *Row) isMilderThan(c prose.Condition) bool {
	if !c.Input.IsFigure() {
		return c.Input.ID.Choice(&r.Axis) != c.Choice
	}
	own := c.Input.ID.Number(&r.Axis).Value
	return own != c.Reading.Value && (own < c.Reading.Value) == c.Input.Rising
}

// readLines takes in the lines of the sheet that speak for the axis, and then those of a cover sheet.
func (r *Row) readLines(covers []*sheet) {
	if len(r.Table.usage.notes.Lines)+len(covers) == 0 {
		return
	}
	setBy := map[*vocabulary.Column]*prose.Line{}
	for _, line := range r.Table.usage.notes.Lines {
		if isNear := line.From <= r.Line && r.Line <= line.To; isNear || line.MayBeFar {
			at := r.Table.cell(line.At)
			if !line.OfSides || r.hasFigureAtOutput() {
				r.doubtText(line.Doubt, at)
			}
			r.readConditions(line, at, isNear, setBy)
			if len(line.Figures) > 0 && !line.OfOne && r.Table.schema != nil {
				r.mentions = append(r.mentions, mention{&line.Said, at})
			}
		}
	}
	for _, cover := range covers {
		for _, line := range cover.notes.Lines {
			r.readConditions(line, Cell{Sheet: cover.Name, Row: line.At.Row, Column: line.At.Column}, true, setBy)
		}
	}
}

// readConditions reads a line's conditions if it surely speaks for the axis, and doubts them if it only may.
// Of two lines that are equally near, the second is a doubt if it is the worse.
func (r *Row) readConditions(line *prose.Line, at Cell, isNear bool, setBy map[*vocabulary.Column]*prose.Line) {
	isSure := isNear && !r.Table.IsCycle && (!line.OfOne || line.To-line.From < ooxml.MaxRows)
	for i, c := range line.Conditions {
		at.Column = line.CellOf(i).Column
		switch earlier := setBy[c.Input]; {
		case isSure && r.state(c, at):
			setBy[c.Input] = line
		case c.Input.ID.State(&r.Axis) == rules.Blank, earlier != nil && earlier.From == line.From && r.isMilderThan(c):
			r.doubtText(c.Words, at)
		}
	}
}

// cellNotes returns the notes on the cells of the axis's record.
func (r *Row) cellNotes() []grid.Note {
	notes, from, to := r.Table.usage.cellNotes, r.record, r.record
	if r.Table.Vertical {
		from, to = r.Table.HeaderRow, r.Table.LastRow
	}
	notes = notesIn(notes, from, to)
	if !r.Table.Vertical || len(notes) == 0 {
		return notes
	}
	isOwn := func(note grid.Note) bool { return note.At.Column == r.record || len(r.Table.schema.Layout.Sample) == 1 }
	return slices.DeleteFunc(slices.Clone(notes), func(note grid.Note) bool { return !isOwn(note) })
}

func notesIn(notes []grid.Note, from, to int) []grid.Note {
	first := sort.Search(len(notes), func(i int) bool { return notes[i].At.Row >= from })
	return notes[first:max(first, sort.Search(len(notes), func(i int) bool { return notes[i].At.Row > to }))]
}

func (r *Row) readCellNotes() {
	for _, note := range r.cellNotes() {
		r.readRemark(note.Text, r.Table.cell(note.At))
	}
}

// unitNotes returns the notes on units that hold for a record: those of the sheet, and those in its
// own remarks and notes.
func (r *Row) unitNotes(record *grid.Row) prose.UnitNotes {
	s, notes := r.Table.schema, slices.Clip(r.Table.usage.notes.Units)
	for c, cell := range s.OpenCells(record) {
		switch text := cell.Text; {
		case c.SpeaksOfUnits:
			notes = notes.With(text, c.Text+" ", s.Layout.At(record.Number, c.Index))
		case strings.ContainsAny(text, " [(:"):
			notes = notes.With(text, "", s.Layout.At(record.Number, c.Index))
		}
	}
	for _, note := range r.cellNotes() {
		notes = notes.WithCellNote(note)
	}
	return notes
}

// hasFigureAtOutput reports a load that a word on the motor's side would put in doubt.
func (r *Row) hasFigureAtOutput() bool {
	isInDoubt := func(c *schema.Column) bool {
		isTorque := c.Input.Is(input.M2, input.M2eff, input.M2acc, input.M2NOT, input.SegmentTorque)
		isContradicted := isTorque && r.Table.usage.notes.MotorSide() != ""
		return c.Input.IsAtOutput() && r.filled.Has(c.InputID()) && (!c.Sided || isContradicted)
	}
	return r.Table.IsCycle || !r.filled.Overlaps(input.SetOf(input.M1eff, input.M1max)) ||
		slices.ContainsFunc(r.Table.schema.Read, isInDoubt)
}
