package table

import (
	"bytes"
	"errors"
	"io"

	"github.com/axischeck/axischeck/internal/message"
)

const maxRowMB = 4

// lineGuard stands before the CSV reader. It turns every line end into \n,
// bounds the length of a row, and stops at a quotation mark that would
// silently swallow the cells or rows after it.
type lineGuard struct {
	source    io.Reader
	delimiter byte

	state     quoteState
	afterCR   bool
	stray     bool // the quoted cell holds a lone quotation mark
	divided   bool // the quoted cell holds a line end
	lines     int
	quoteLine int
	rowLength int
}

type quoteState uint8

const (
	atCellStart quoteState = iota
	unquoted
	quoted
	afterQuote // in a quoted cell, just past a quotation mark
)

func (g *lineGuard) Read(p []byte) (int, error) {
	read, err := g.source.Read(p)
	chunk := g.normalise(p[:read])
	if g.state < quoted && bytes.IndexByte(chunk, '"') < 0 {
		g.skim(chunk)
	} else {
		for i, b := range chunk {
			if !g.follow(b) {
				return i, message.OpenQuote(g.quoteLine)
			}
		}
	}
	switch {
	case g.state == quoted && (errors.Is(err, io.EOF) || g.rowLength > maxRowMB<<20):
		err = message.OpenQuote(g.quoteLine)
	case g.rowLength > maxRowMB<<20:
		err = message.Exceeds(maxRowMB, message.RowLength)
	}
	return len(chunk), err
}

func (g *lineGuard) normalise(chunk []byte) []byte {
	if !g.afterCR && bytes.IndexByte(chunk, '\r') < 0 {
		return chunk
	}
	kept := chunk[:0]
	for _, b := range chunk {
		if b == '\r' {
			kept = append(kept, '\n')
		} else if b != '\n' || !g.afterCR {
			kept = append(kept, b)
		}
		g.afterCR = b == '\r'
	}
	return kept
}

// skim passes over text without quotation marks.
func (g *lineGuard) skim(chunk []byte) {
	if len(chunk) == 0 {
		return
	}
	last := len(chunk) - 1
	g.lines += bytes.Count(chunk[:last], []byte{'\n'})
	if g.rowLength += last; bytes.IndexByte(chunk[:last], '\n') >= 0 {
		g.rowLength = last - bytes.LastIndexByte(chunk[:last], '\n')
	}
	g.follow(chunk[last])
}

// follow tracks the quoting as the lenient CSV reader will see it.
func (g *lineGuard) follow(b byte) (ok bool) {
	g.rowLength++
	endsCell := b == g.delimiter || b == '\n'
	if b == '\n' {
		g.lines++
	}
	switch {
	case g.state == quoted && b == '"':
		g.state = afterQuote
	case g.state == quoted:
		g.divided = g.divided || b == '\n'
		return !g.stray || !endsCell
	case endsCell:
		g.state = atCellStart
		if b == '\n' {
			g.rowLength = 0
		}
	case g.state == afterQuote:
		g.state, g.stray = quoted, g.stray || b != '"'
		return !g.stray || !g.divided
	case g.state == atCellStart && b == '"':
		g.state, g.stray, g.divided, g.quoteLine = quoted, false, false, g.lines+1
	default:
		g.state = unquoted
	}
	return true
}
