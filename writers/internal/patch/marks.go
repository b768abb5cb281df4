package patch

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/axischeck/axischeck/internal/ooxml"
)

// Mark is the fill of a cell behind a finding. A greater one wins.
type Mark uint8

// The marks.
const (
	NoMark Mark = iota
	Teal
	Amber
	Blue
	Red
)

// markColors are each a step away from Excel's own, so that no customer's cell
// has them by chance. Stored workbooks carry them, so they may never change.
var markColors = [...]string{Teal: "B4E6E1", Amber: "FFD967", Blue: "9DC3E7", Red: "FF9B9A"}

// Color returns the mark's colour as RRGGBB.
func (m Mark) Color() string { return markColors[m] }

// A marked cell must remember its own fill through sorting, new rows and other
// spreadsheet programs. So it is given a named cell style that is its former
// style with its former fill, and the mark overrides that fill. The name is
// "axischeck mark 1 (Normal)", with the former style in brackets.
const markStyle = "axischeck mark "

type markKey struct {
	style int
	mark  Mark
}

// Unmark returns the format that a cell had before it was marked.
func (s *Styles) Unmark(style int) int { return s.Mark(style, NoMark) }

// Mark returns a cell's format with the given mark in place of any earlier one.
func (s *Styles) Mark(style int, mark Mark) int {
	key := markKey{style, mark}
	result, known := s.marks[key]
	if !known {
		if result = s.unmarked(style); mark != NoMark {
			result = s.marked(result, mark)
		}
		s.marks[key] = result
	}
	return result
}

func (s *Styles) unmarked(style int) int {
	format := s.cells.at(style)
	name := s.parentName(format.Index("xfId"))
	remembers, filled := strings.HasPrefix(name, markStyle), s.isMarkFill(format.Index("fillId"))
	if (!remembers && !filled) || s.isResult(style) {
		return style
	}
	restored, fill := format.Clone(), 0
	if remembers {
		fill = s.parents.at(format.Index("xfId")).Index("fillId")
		parent, _ := s.parentNamed(formerName(name))
		restored.SetIndex("xfId", parent)
	}
	if filled { // otherwise the customer has chosen a fill since
		restored.SetIndex("fillId", fill)
	}
	return s.cells.place(restored)
}

func formerName(name string) string {
	_, former, _ := strings.Cut(name, "(")
	return former[:max(0, strings.LastIndexByte(former, ')'))]
}

func (s *Styles) isMarkFill(fill int) bool {
	color := strings.ToUpper(s.fills.at(fill).Child("patternFill").Child("fgColor").Get("rgb"))
	return len(color) >= 6 && slices.Contains(markColors[:], color[len(color)-6:])
}

func (s *Styles) marked(style int, mark Mark) int {
	format := s.cells.at(style).Clone()
	format.SetIndex("xfId", s.memoryOf(format)).SetIndex("fillId", s.fill(mark.Color())).Set("applyFill", "1")
	return s.cells.place(format)
}

// memory is what a named style remembers.
type memory struct {
	style string
	fill  int
}

// memoryOf returns the named style that remembers a format's style and fill.
func (s *Styles) memoryOf(format *ooxml.Node) int {
	if s.memories == nil {
		s.memories = map[memory]int{}
		for _, style := range s.names.items {
			var used int
			if _, err := fmt.Sscanf(style.Get("name"), markStyle+"%d", &used); err == nil {
				parent := style.Index("xfId")
				s.memories[memory{
					formerName(style.Get("name")), s.parents.at(parent).Index("fillId"),
				}], s.lastMemory = parent, max(s.lastMemory, used)
			}
		}
	}
	key := memory{cmp.Or(s.parentName(format.Index("xfId")), "Normal"), format.Index("fillId")}
	if _, known := s.memories[key]; !known {
		s.lastMemory++
		parent := s.parents.at(format.Index("xfId")).Clone().SetIndex("fillId", key.fill).Set("applyFill", "1")
		s.memories[key] = s.addParent(ooxml.Clip(fmt.Sprintf("%s%d (%s)", markStyle, s.lastMemory, key.style), 255),
			parent)
	}
	return s.memories[key]
}
