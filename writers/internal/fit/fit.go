// Package fit estimates the room that wrapped text needs. Rows get their height
// from it, since not every spreadsheet program fits them when it opens a file.
package fit

import (
	"strings"
	"unicode/utf8"
)

// Heights in points.
const (
	LineHeight   = 15
	MaxRowHeight = 409
)

// Lines estimates how many lines a text takes when it wraps at a width in characters.
func Lines(text string, width int) (lines int) {
	width = max(width, 1)
	for paragraph := range strings.SplitSeq(text, "\n") {
		lines++
		if len(paragraph) <= width {
			continue
		}
		used := -1
		for word := range strings.FieldsSeq(paragraph) {
			length := utf8.RuneCountInString(word)
			if used > 0 && used+1+length > width {
				lines, used = lines+1, -1
			}
			used += 1 + length
			lines, used = lines+(used-1)/width, (used-1)%width+1
		}
	}
	return lines
}

// Height is that of a row with so many lines.
func Height(lines int) int { return min(lines*LineHeight+2, MaxRowHeight) }
