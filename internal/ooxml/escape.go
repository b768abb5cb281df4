package ooxml

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// MaxCellLength is Excel's limit on the characters in a cell.
const MaxCellLength = 32767

// AppendCellText appends text so that a spreadsheet shows exactly that text.
func AppendCellText(xml []byte, text string) []byte {
	for i := range len(text) {
		if needsCare[text[i]] {
			return appendEscaped(xml, EscapeControls(text), false)
		}
	}
	if !utf8.ValidString(text) {
		return appendEscaped(xml, text, false)
	}
	return append(xml, text...)
}

// needsCare holds the bytes that may start something to escape.
var needsCare = func() (bytes [256]bool) {
	for b := range bytes {
		bytes[b] = (b < ' ' && b != '\n') || strings.IndexByte("_&<>\x7F\xEF", byte(b)) >= 0
	}
	return bytes
}()

// EscapeControls writes control characters as _xHHHH_, and
// shields anything that already looks like such an escape.
func EscapeControls(text string) string {
	var escaped []byte
	plain := 0
	for i, r := range text {
		if (r < ' ' && r != '\n' && r != '\t') || r == 0x7F || r == 0xFFFE || r == 0xFFFF ||
			(r == '_' && looksEscaped(text[i:])) {
			escaped = fmt.Appendf(escaped, "%s_x%04X_", text[plain:i], r)
			plain = i + utf8.RuneLen(r)
		}
	}
	return string(escaped) + text[plain:]
}

// looksEscaped does not ask for the closing underscore: the escape of the
// next character may supply it.
func looksEscaped(text string) bool {
	return len(text) >= 7 && text[1] == 'x' && strings.Trim(text[2:6], "0123456789ABCDEFabcdef") == ""
}

// Clip shortens text to at most limit characters as Excel counts them.
func Clip(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	length, cut := 0, 0
	for i, r := range text {
		if length < limit {
			cut = i
		}
		if length += utf16.RuneLen(r); length > limit {
			return text[:cut] + "…"
		}
	}
	return text
}

func appendEscaped(xml []byte, text string, inAttribute bool) []byte {
	xml = slices.Grow(xml, len(text))
	for _, r := range text {
		switch {
		case r == '&':
			xml = append(xml, "&amp;"...)
		case r == '<':
			xml = append(xml, "&lt;"...)
		case r == '>':
			xml = append(xml, "&gt;"...)
		case inAttribute && (r == '"' || r == '\n' || r == '\t'):
			xml = fmt.Appendf(xml, "&#%d;", r)
		case r < ' ' && r != '\n' && r != '\t':
			xml = append(xml, ' ')
		default:
			xml = utf8.AppendRune(xml, r)
		}
	}
	return xml
}

// Unescape decodes character data or an attribute's value.
func Unescape(raw []byte) string {
	if data, isCDATA := strings.CutPrefix(string(raw), "<![CDATA["); isCDATA {
		return strings.TrimSuffix(data, "]]>")
	}
	return html.UnescapeString(strings.ReplaceAll(string(raw), "\r\n", "\n"))
}
