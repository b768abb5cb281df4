package report

import (
	"strings"
	"unicode"

	"github.com/axischeck/axischeck/rules"
)

// Terminal says how to write for a person at a console.
type Terminal struct {
	Color bool
	Width int // 0 for no wrapping
}

// Paint colours a status's text.
func (t Terminal) Paint(status rules.Status, text string) string {
	if !t.Color {
		return text
	}
	return "\x1b[" + [...]string{"2", "32", "33", "1;34", "1;31"}[status] + "m" + text + "\x1b[0m"
}

// Wrap makes a text safe to print, and breaks it under a hanging indent.
func (t Terminal) Wrap(text string, indent int) string {
	text = Printable(text)
	if t.Width-indent < 30 {
		return text
	}
	var wrapped strings.Builder
	used := indent
	for i, word := range strings.Split(text, " ") {
		length := len([]rune(word))
		if i > 0 && used+1+length >= t.Width {
			wrapped.WriteString("\n" + strings.Repeat(" ", indent))
			used = indent
		} else if i > 0 {
			wrapped.WriteByte(' ')
			used++
		}
		wrapped.WriteString(word)
		used += length
	}
	return wrapped.String()
}

// Printable keeps a user's text from steering the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			return ' '
		}
		return r
	}, text)
}
