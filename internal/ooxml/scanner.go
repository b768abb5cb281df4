// Package ooxml takes a workbook apart without rewriting it: its zip parts,
// their XML as raw tokens or small trees, and a survey of each sheet.
package ooxml

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
)

// TokenKind is the kind of a [Scanner]'s current token.
type TokenKind uint8

// The token kinds.
const (
	Text  TokenKind = iota // character data, CDATA included
	Start                  // <a>
	Empty                  // <a/>
	End                    // </a>
	Other                  // a comment or an instruction
)

const (
	maxToken = 4 << 20
	maxDepth = 256
)

var errLongToken = errors.New("an XML token is longer than 4 MB")

// Scanner splits XML into tokens whose raw bytes add up to the input. It
// checks that elements nest and close, so a cut-off part is an error.
type Scanner struct {
	Kind TokenKind
	Raw  []byte // valid until the next token
	Name []byte // without its prefix

	source   io.Reader
	buffer   []byte
	position int
	dropped  int64 // bytes that have left the buffer
	nameEnd  int
	open     []byte // the names of the open elements, back to back
	starts   []int  // where each of them starts in open
	elements int
	err      error
}

// NewScanner reads XML from source.
func NewScanner(source io.Reader) *Scanner {
	return &Scanner{source: source, buffer: make([]byte, 0, 32<<10)}
}

func scanBytes(content []byte) *Scanner { return &Scanner{buffer: content} }

// Err returns what ended the scan early.
func (s *Scanner) Err() error { return s.err }

// Offset is the place in the input just past the current token.
func (s *Scanner) Offset() int64 { return s.dropped + int64(s.position) }

// Depth counts the open elements, the current one included if it is a Start.
func (s *Scanner) Depth() int { return len(s.starts) }

// Opens reports whether the token starts an element of that name, empty or not.
func (s *Scanner) Opens(name string) bool {
	return (s.Kind == Start || s.Kind == Empty) && string(s.Name) == name
}

// Next advances to the next token.
func (s *Scanner) Next() bool {
	for s.err == nil {
		rest := s.buffer[s.position:]
		if length := tokenLength(rest); length > 0 {
			return s.take(rest[:length])
		}
		if s.source != nil {
			s.refill()
			continue
		}
		if len(s.starts) > 0 || s.elements == 0 || bytes.HasPrefix(rest, []byte("<")) {
			s.err = io.ErrUnexpectedEOF
		}
		return s.err == nil && len(rest) > 0 && s.take(rest)
	}
	return false
}

func (s *Scanner) refill() {
	s.dropped += int64(s.position)
	kept := copy(s.buffer, s.buffer[s.position:])
	s.buffer, s.position = s.buffer[:kept], 0
	if kept >= maxToken {
		s.err = errLongToken
		return
	}
	s.buffer = slices.Grow(s.buffer, max(kept, 1))
	read, err := s.source.Read(s.buffer[kept:cap(s.buffer)])
	s.buffer = s.buffer[:kept+read]
	if errors.Is(err, io.EOF) {
		s.source = nil
	} else if err != nil {
		s.err = err
	}
}

// tokenLength returns 0 or less if the token is not complete.
func tokenLength(text []byte) int {
	if len(text) < 2 {
		return 0
	}
	if text[0] != '<' {
		return bytes.IndexByte(text, '<')
	}
	switch text[1] {
	case '?':
		return lengthThrough(text, "?>")
	case '!':
		if bytes.HasPrefix(text, []byte("<![")) {
			return lengthThrough(text, "]]>")
		}
		return lengthThrough(text, "-->")
	}
	var quote byte
	for i, c := range text {
		switch {
		case c > '>': // most are letters
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '>':
			return i + 1
		case c == '"' || c == '\'':
			quote = c
		}
	}
	return 0
}

func lengthThrough(text []byte, closer string) int {
	if i := bytes.Index(text, []byte(closer)); i >= 0 {
		return i + len(closer)
	}
	return 0
}

func (s *Scanner) take(raw []byte) bool {
	s.position += len(raw)
	s.Raw, s.Name = raw, nil
	switch {
	case raw[0] != '<' || (raw[1] == '!' && raw[2] == '['):
		s.Kind = Text
	case raw[1] == '?' || raw[1] == '!':
		s.Kind = Other
	case raw[1] == '/':
		s.Kind = End
		name, last := s.readName(2), len(s.starts)-1
		if last < 0 || !bytes.Equal(name, s.open[s.starts[last]:]) {
			s.err = fmt.Errorf("unexpected </%.40s>", name)
			return false
		}
		s.open, s.starts = s.open[:s.starts[last]], s.starts[:last]
	default:
		name := s.readName(1)
		if len(s.Name) == 0 || len(s.starts) == maxDepth || (s.elements > 0 && len(s.starts) == 0) {
			s.err = fmt.Errorf("unexpected <%.40s>", name)
			return false
		}
		s.Kind = Empty
		s.elements++
		if raw[len(raw)-2] != '/' {
			s.Kind = Start
			s.starts, s.open = append(s.starts, len(s.open)), append(s.open, name...)
		}
	}
	return true
}

// readName sets Name and returns it with its prefix.
func (s *Scanner) readName(from int) []byte {
	local, end := from, from
	for ; s.Raw[end] > ' ' && s.Raw[end] != '>' && s.Raw[end] != '/'; end++ {
		if s.Raw[end] == ':' {
			local = end + 1
		}
	}
	s.Name, s.nameEnd = s.Raw[local:end], end
	return s.Raw[from:end]
}

// Attributes returns the attributes of the current Start or Empty token.
func (s *Scanner) Attributes() Attributes {
	end := len(s.Raw) - 1
	if s.Kind == Empty {
		end--
	}
	return s.Raw[min(s.nameEnd, end):end]
}

// SkipTo reads on to the next element of that name, and reports whether there is one.
func (s *Scanner) SkipTo(name string) bool {
	for s.Next() {
		if s.Opens(name) {
			return true
		}
	}
	return false
}

// Skip reads to the end of the current element.
func (s *Scanner) Skip() {
	for depth, inside := s.Depth(), s.Kind == Start; inside; {
		inside = s.Next() && s.Depth() >= depth
	}
}
