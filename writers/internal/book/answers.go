package book

import (
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
	"github.com/axischeck/axischeck/internal/signature"
	"github.com/axischeck/axischeck/pipeline"
	"github.com/axischeck/axischeck/readers"
	"github.com/axischeck/axischeck/rules"
	"github.com/axischeck/axischeck/writers/internal/fit"
)

// answerLine is a column, or under a vertical table a row, that we add for the answers to one question.
type answerLine struct {
	rules.Ref
	title string
	place int
	// records holds, for each table that asks, the rows or columns of its axes that do.
	records map[*readers.Table][]int
}

// placeQuestions gives each question of an axis a cell: its own, or one in a line that is added.
func (a *Annotator) placeQuestions(axis *pipeline.Axis) error {
	for i := range axis.Questions {
		q := &axis.Questions[i]
		if cell, exists := axis.Cell(q.Ref); exists {
			if cell.File == "" {
				q.Cell = &cell
			}
			continue
		}
		if q.Field.Has(rules.SegmentFields) {
			continue
		}
		h, err := a.host(axis.Table.Sheet)
		if err != nil {
			return err
		}
		t, line := axis.Table, a.answerLine(h, axis, q.Ref)
		switch {
		case line == nil:
		case t.Vertical:
			q.Cell, line.records[t] = &readers.Cell{Sheet: t.Sheet, Row: line.place, Column: axis.Column},
				append(line.records[t], axis.Column)
		default:
			q.Cell, line.records[t] = &readers.Cell{Sheet: t.Sheet, Row: axis.Line, Column: line.place},
				append(line.records[t], axis.Line)
		}
	}
	return nil
}

// answerLine returns nil where there is no room for one.
func (a *Annotator) answerLine(h *hostSheet, axis *pipeline.Axis, ref rules.Ref) *answerLine {
	t := axis.Table
	line := &answerLine{Ref: ref, title: a.AnswerTitle(axis, ref), records: map[*readers.Table][]int{}}
	for _, other := range h.answers {
		if other.Ref == ref && (other.records[t] != nil || (!t.Vertical && !other.isRow())) {
			return other
		}
	}
	if title, _, _ := strings.Cut(line.title, signature.HelpMark); slices.Contains(t.Labels(), title) {
		return nil // the user has set that column aside, and a second one would be too
	}
	if _, grows := t.LabelColumn(); t.Vertical && grows {
		a.findFoot(h)
		h.lastRow++
		line.place = h.lastRow
	} else if !t.Vertical && h.free <= ooxml.MaxColumns-resultColumns {
		line.place = h.free
		h.free++
	} else {
		return nil
	}
	h.answers = append(h.answers, line)
	return line
}

func (line *answerLine) isRow() bool {
	for t := range line.records {
		return t.Vertical
	}
	return false
}

const answerWidth = 27

// headerLines is what the title of an answer needs.
func (line *answerLine) headerLines(width int) int { return fit.Lines(line.title, width-4) }

// offerChoices gives the answers that take a word their drop-down.
func (a *Annotator) offerChoices(h *hostSheet, line *answerLine) {
	words := a.Choices(readers.ColumnFor(line.Ref))
	for _, t := range h.tables {
		records := line.records[t.Table]
		if words == nil || records == nil {
			continue
		}
		area := ooxml.Range{
			From: ooxml.Position{Row: records[0], Column: line.place},
			To:   ooxml.Position{Row: records[len(records)-1], Column: line.place},
		}
		if t.Vertical {
			area = ooxml.Range{
				From: ooxml.Position{Row: line.place, Column: records[0]},
				To:   ooxml.Position{Row: line.place, Column: records[len(records)-1]},
			}
		}
		h.Offer(area, words)
	}
}
